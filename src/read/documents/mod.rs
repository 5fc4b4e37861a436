//! Text for people: a list, or a page of homework. The mathematics is found first, and then read.

mod copies;
mod doubts;
mod ideals;
mod items;
mod orders;
mod rings;
mod vocabulary;
mod words;

use super::by_hand::{self, Context};
use super::settings::Settings;
use super::source::{Source, Span, comments_in, without};
use super::surroundings::without_numbering;
use super::system::System;
use super::{latex, markdown};
use crate::error::Result;
use crate::sorting::sort_by_key;

/// A stretch that is no polynomial, and parts the formulas on its two sides.
#[derive(Clone, Copy)]
struct Cut {
    span: Span,
    kind: CutKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum CutKind {
    Word,
    /// A word that names the order or the field.
    UsedWord,
    /// A ring, a field, or variables in their order.
    Setting,
}

/// The system, and whether words were passed over to find it. The text has lost its header lines.
pub fn read(text: &str, settings: &Settings) -> Result<(System, bool)> {
    let (mut notes, mut choices) = (Vec::new(), Vec::new());
    let is_latex = latex::is_latex(text);
    let comments =
        comments_in(text, &[("#", "\n"), ("%", "\n")][..1 + usize::from(is_latex)], false);
    let mut passed_over =
        Source(text).in_units(comments.iter().map(|part| Source(text).span_of(part)).collect());
    let text = markdown::plain(
        &without(text, comments).replace(['\u{a0}', '\u{2009}', '\u{202f}'], " "),
        &mut notes,
        &mut choices,
    );
    let (text, numbered_lines) = without_numbering(&text, &mut notes);
    let (text, outside_formulas) =
        if is_latex { latex::rewritten(&text) } else { (text, Vec::new()) };
    let source = Source(&text);

    let given = settings.given_variables()?;
    let mut cuts = rings::find(source, given.as_deref());
    let known = given.clone().or_else(|| rings::variables(source, &cuts));
    let mut words =
        words::find(source, &cuts, &outside_formulas, known.as_deref(), given.is_some());
    // A word can run on into a ring, as in “l'Q[x]”, and cuts must not overlap.
    for word in &mut words {
        let next = cuts.partition_point(|ring| ring.span.start <= word.start);
        word.end = cuts.get(next).map_or(word.end, |ring| word.end.min(ring.span.start));
    }
    copies::check(source, &words, known.as_deref(), given.is_some(), settings)?;
    let has_words = !words.is_empty();
    cuts.extend(words.into_iter().map(|span| Cut { span, kind: CutKind::Word }));
    sort_by_key(&mut cuts, |cut| cut.span.start);
    let mut declaration = rings::declaration(source, &mut cuts, settings)?;
    orders::declare(source, &mut cuts, &mut declaration, settings);

    let found = items::find(source, &cuts, &numbered_lines, known.as_deref());
    let taken = ideals::take(source, &found, has_words, settings, &mut notes, &mut choices)?;
    let unused = cuts.iter().filter(|cut| cut.kind == CutKind::Word).map(|cut| cut.span);
    passed_over.extend(source.in_units(unused.chain(taken.left_out.iter().copied()).collect()));
    sort_by_key(&mut passed_over, |range| range[0]);
    if has_words
        && cuts.iter().any(|cut| cut.kind == CutKind::Word && source.text(cut.span).len() > 3)
    {
        notes.insert(
            0,
            "Of the words, only those for the ring, the order and the ideal are read.".into(),
        );
    }

    let context = Context {
        declaration,
        is_latex,
        definitions: &taken.definitions,
        check: Some(doubts::check),
        notes,
    };
    let system =
        by_hand::read(&items::only(source, &found, &cuts, &taken.left_out), context, settings)?;
    let is_plain_list = !is_latex
        && taken.definitions.is_empty()
        && cuts.is_empty()
        && taken.left_out.is_empty()
        && choices.is_empty();
    Ok((
        System {
            other_ideal: taken.other_ideal,
            asides: taken.asides,
            is_plain_list,
            choices,
            passed_over,
            ..system
        },
        has_words,
    ))
}
