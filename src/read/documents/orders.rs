//! The term order that a document's words name.

use super::vocabulary::is_among;
use super::{Cut, CutKind, words};
use crate::math::algebra::Order;
use crate::read::header::{WHICH_REVLEX, named_order};
use crate::read::order_text;
use crate::read::programs::Declaration;
use crate::read::settings::Settings;
use crate::read::source::{Source, Span};

/// What a word, or a part of one, says about an order.
#[derive(Clone, Copy, Default)]
struct Said {
    lex: bool,
    graded: bool,
    reverse: bool,
}

fn said(word: &str) -> Option<Said> {
    let starts = |stems: &str| stems.split(' ').any(|stem| word.starts_with(stem));
    Some(match named_order(word) {
        Some(order) => {
            Said { lex: true, graded: order != Order::Lex, reverse: order == Order::Grevlex }
        }
        None if is_among("revlex rlex invlex", word) => {
            Said { lex: true, graded: false, reverse: true }
        }
        None if starts("lexi dictionary") => Said { lex: true, ..Said::default() },
        None if starts("grad degr homogen total") || word == "deg" => {
            Said { graded: true, ..Said::default() }
        }
        None if starts("rever inver umgekehrt") || word == "rev" => {
            Said { reverse: true, ..Said::default() }
        }
        None => return None,
    })
}

/// Sets the order, or the reason why a header line must. The words that name it are marked as used.
pub fn declare(source: Source, cuts: &mut [Cut], ring: &mut Declaration, settings: &Settings) {
    let touch = |a: &Cut, b: &Cut| {
        let gap = source.0.get(a.span.end..b.span.start).unwrap_or("");
        gap.trim_matches([' ', '\n', '\r', ';']).is_empty()
            && !source.text(a.span).ends_with(['.', ':', '?'])
    };
    let about = |cut: &Cut| {
        let word = if cut.kind == CutKind::Setting {
            String::new()
        } else {
            words::bare(source, cut.span)
        };
        let both = |a: Said, b: Said| Said {
            lex: a.lex || b.lex,
            graded: a.graded || b.graded,
            reverse: a.reverse || b.reverse,
        };
        word.split('-').filter_map(said).reduce(both)
    };
    let (mut found, mut lacking): (Vec<Order>, Option<Span>) = (Vec::new(), None);
    let has_order = cuts.iter().any(|cut| words::bare(source, cut.span).starts_with("order"));
    for pair in cuts.windows(2).filter(|_| has_order) {
        let [first, second] = [0, 1].map(|at| words::bare(source, pair[at].span));
        let is_other = is_among("elimination block matrix product local graded degree", &first)
            && second.starts_with("order")
            && touch(&pair[0], &pair[1]);
        if let Some(at) = [&first, &second].iter().position(|word| word.starts_with("weight")) {
            let message =
                "The text orders by weights. Give them in a line such as “order: weights(2,1,3)”.";
            ring.order = Err(source.error(pair[at].span, message));
            return;
        }
        lacking = lacking.or(is_other.then_some(pair[0].span.to(pair[1].span)));
    }
    for phrase in cuts.chunk_by_mut(|a, b| touch(a, b) && about(a).is_some() && about(b).is_some())
    {
        let all = Vec::from_iter(phrase.iter().filter_map(about));
        if !all.iter().any(|said| said.lex) {
            continue;
        }
        let span = phrase[0].span.to(phrase[phrase.len() - 1].span);
        for cut in phrase.iter_mut() {
            cut.kind = CutKind::UsedWord;
        }
        let order = match (all.iter().any(|said| said.graded), all.iter().any(|said| said.reverse))
        {
            (false, false) => Order::Lex,
            (true, false) => Order::Grlex,
            (true, true) => Order::Grevlex,
            (false, true) => {
                ring.order = Err(source.error(
                    span,
                    format!("{WHICH_REVLEX} Choose with a line such as “order: grevlex”."),
                ));
                ring.is_reverse = true;
                return;
            }
        };
        if !found.contains(&order) {
            found.push(order.clone());
            let names = Vec::from_iter(found.iter().map(order_text));
            let message = format!(
                "The text names several orders: {}. Choose with a line such as “order: {}”.",
                names.join(" and "),
                names[0]
            );
            let choices = names
                .iter()
                .map(|name| settings.heading(format!("Use {name}"), &[("order", name)]));
            ring.order = if found.len() == 1 {
                Ok(order)
            } else {
                Err(source.error(span, message).offering(choices.collect()))
            };
        }
    }
    if let Some(span) = lacking.filter(|_| found.is_empty()) {
        ring.order = Err(source.error(
            span,
            "These words do not say which order it is. Name it in a line such as “order: lex”.",
        ));
    }
}
