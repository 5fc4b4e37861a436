//! Which of a document's formulas are the ideal. Several ideals are never merged.

use super::items::{Item, Role, Shape, names};
use super::vocabulary::is_among;
use crate::error::{Choice, Result};
use crate::read::choices::{self, MAX_CHOICES};
use crate::read::lexer::word;
use crate::read::list::is_usual_label;
use crate::read::names::guess;
use crate::read::settings::Settings;
use crate::read::source::{Source, Span, quote};
use std::collections::{HashMap, HashSet};

/// What a sentence calls its ideals, bases, rings and operators.
const OBJECTS: &str = "I J K G F V R S A B LT LM LC NF dim deg in lcm gcd rad multideg";

#[derive(Default)]
pub struct Taken {
    /// The items that are no part of it, in order.
    pub left_out: Vec<Span>,
    /// The labels that its polynomials are written with.
    pub definitions: Vec<String>,
    pub other_ideal: Option<String>,
    pub asides: Vec<String>,
}

/// The numbers of its items.
type Candidate = Vec<usize>;

pub fn take(
    source: Source,
    items: &[Item],
    has_words: bool,
    settings: &Settings,
    notes: &mut Vec<String>,
    choices: &mut Vec<Choice>,
) -> Result<Taken> {
    if let Some(item) =
        items.iter().find(|item| item.ornament.is_some() && item.shape == Shape::Equation)
    {
        let left = source.text(item.span).split('=').next().unwrap_or("").trim();
        notes.push(format!(
            "{} is read as the variable {}, given by its parameters.",
            quote(left),
            word(left).0
        ));
    }
    let has_parts = has_parts(items);
    let lists = Vec::from_iter(items.iter().filter(|item| item.shape == Shape::List));
    let is_one_list = match lists[..] {
        [] => true,
        [only] => only.label.is_none() && items.iter().all(|item| item.shape != Shape::Definition),
        _ => false,
    };
    if !has_words && !has_parts && is_one_list {
        return settings.taken(&[None]).map(|_| Taken::default());
    }
    let mut labels = HashMap::new();
    for (at, item) in items.iter().enumerate().filter(|(_, item)| item.shape == Shape::Definition) {
        labels.entry(word(item.label.unwrap_or("")).0).or_insert_with(Vec::new).push(at);
    }
    let is_mention = |item: &Item| has_words && is_mention(source, item, &labels);
    let candidates = candidates(source, items, has_parts, &is_mention, &labels);
    let called =
        Vec::from_iter(candidates.iter().map(|members| {
            items[members[0]].label.filter(|_| items[members[0]].shape == Shape::List)
        }));
    let mut other_ideal = None;
    let chosen = match (settings.taken(&called)?, &candidates[..]) {
        (_, []) => return Err(source.error(source.span_of(source.0.trim()), "These are words, and no polynomial is among them. If they are variables, list them in a line such as “variables: mass, speed”.")),
        (Some(at), [_, _, ..]) => {
            notes.push(choices::taken_note(&called, at));
other_ideal = Some(choices::key(&called, usize::from(at == 0)));
            choices.extend(settings.other_ideals(&called, Some(at)));
            &candidates[at]
        }
        (_, [only]) => only,
        (None, [_, second, ..]) => {
            let message = format!("There are {}. Choose with a line such as “take: {}”.", choices::counted(&called), choices::key(&called, 0));
            let mut offered = settings.other_ideals(&called, None);
            for ((choice, members), name) in offered.iter_mut().zip(&candidates).zip(&called) {
                let shown = source.text(items[members[0]].span.to(items[members[members.len() - 1]].span));
                choice.label += &name.map_or(format!(": {}", quote(&Vec::from_iter(shown.split_whitespace()).join(" "))), |_| String::new());
            }
            return Err(source.error(items[second[0]].span, message).offering(offered));
        }
    };
    let last = &items[chosen[chosen.len() - 1]];
    let mut after =
        source.0[last.span.end..].split([' ', ';', ',', '\n']).filter(|word| !word.is_empty());
    if let (Role::Generators, Some("and"), Some(more @ ("its" | "their" | "all"))) =
        (last.role, after.next(), after.next())
    {
        return Err(source.error(
            source.span_of(more),
            "These words add generators that Staircase does not work out. Write them out.",
        ));
    }
    let (is_kept, definitions) = with_definitions(source, items, chosen, &labels)?;
    let is_other_ideal: HashSet<&usize> = candidates.iter().flatten().collect();
    let left_out = Vec::from_iter((0..items.len()).filter(|&at| !is_kept[at]));
    let is_code = |item: &Item| {
        names(item.body).any(|name| {
            name.len() > 3
                && name != "diff"
                && !is_among(OBJECTS, &name)
                && item.body.split(&name).skip(1).any(|after| after.starts_with(['(', '[']))
        })
    };
    if let Some(&at) =
        left_out.iter().find(|&&at| items[at].body.len() < 400 && is_code(&items[at]))
    {
        return Err(source.error(items[at].span, "This looks like a command of a program that Staircase does not know, and it could change the ideal. Paste the polynomials alone."));
    }
    let mut asides = Vec::new();
    let mut is_first_stray = true;
    for at in &left_out {
        let item = &items[*at];
        if item.shape == Shape::Bare || is_mention(item) || is_other_ideal.contains(at) {
            continue;
        }
        if std::mem::take(&mut is_first_stray) {
            notes.push(format!("{} is not taken as a generator.", source.quote(item.span)));
        }
        if item.shape != Shape::List {
            asides.push(source.text(item.span).to_owned());
        }
    }
    Ok(Taken {
        other_ideal,
        asides,
        left_out: left_out.into_iter().map(|at| items[at].span).collect(),
        definitions,
    })
}

/// Whether numbered lines hold a system each, as the parts of an exercise do.
fn has_parts(items: &[Item]) -> bool {
    let is_system = |pair: &&[Item]| pair[0].starts_part && pair[1].line == pair[0].line;
    items.windows(2).filter(is_system).nth(1).is_some()
}

/// Whether it only speaks of things: `I ∩ J`, `S(f, g)`, `⟨LT(I)⟩`, or a point.
fn is_mention(source: Source, item: &Item, labels: &HashMap<String, Vec<usize>>) -> bool {
    let is_object = |name: &str| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        OBJECTS.split(' ').any(|known| known == stem)
    };
    let text = source.text(item.span);
    match item.shape {
        Shape::Definition => {
            names(item.body).all(|name| is_object(&name))
                && item.body.contains(char::is_alphabetic)
                && !item.label.is_some_and(|label| label.starts_with(['I', 'J']))
        }
        Shape::List => {
            names(text).any(|name| is_among("LT LM", &name))
                || (item.body.starts_with('(') && !item.body.contains(char::is_alphabetic))
        }
        Shape::Bare => is_object(&word(text).0),
        _ if item.role == Role::Generators => false,
        _ => {
            names(text).all(|name| is_object(&name) || labels.contains_key(&name))
                || names(text).next().is_some_and(|name| {
                    is_object(&name)
                        && name != "A"
                        && name != "B"
                        && text[word(text).1..].starts_with('(')
                })
        }
    }
}

fn candidates(
    source: Source,
    items: &[Item],
    has_parts: bool,
    is_mention: &dyn Fn(&Item) -> bool,
    labels: &HashMap<String, Vec<usize>>,
) -> Vec<Candidate> {
    // As in “Solve for x and y:”, names that a sentence holds are no members of the list beside it.
    let all = Vec::from_iter(0..items.len());
    let is_talk = |group: &[usize]| {
        group.iter().all(|&at| items[at].shape == Shape::Bare && items[at].role != Role::Generators)
            && group.iter().any(|&at| items[at].is_in_sentence)
    };
    let groups = all.chunk_by(|&a, &b| items[a].run == items[b].run && !items[b].follows_stop);
    let said = Vec::from_iter(
        groups
            .filter(|group| !is_talk(group))
            .flatten()
            .copied()
            .filter(|&at| !is_mention(&items[at])),
    );
    let (mut lists, mut generated, mut loose, mut asked, mut bare) =
        (vec![], vec![], vec![], vec![], vec![]);
    let is_list = |at: usize| items[at].shape == Shape::List;
    for run in said.chunk_by(|&a, &b| {
        let is_parted = is_list(a) || is_list(b) || (has_parts && items[b].starts_part);
        items[a].run == items[b].run && !is_parted
    }) {
        let first = &items[run[0]];
        match first.role {
            _ if first.shape == Shape::List => &mut lists,
            Role::Generators => &mut generated,
            _ if run.iter().all(|&at| items[at].shape == Shape::Bare) => &mut bare,
            Role::AskedAbout => &mut asked,
            Role::Unsaid => &mut loose,
        }
        .push(run.to_vec());
    }
    let all_are =
        |runs: &[Candidate], shape| runs.iter().flatten().all(|&at| items[at].shape == shape);
    let are_singles = loose.iter().all(|run| run.len() == 1);
    if !has_parts
        && loose.len() > 1
        && (all_are(&loose, Shape::Definition) || (are_singles && all_are(&loose, Shape::Equation)))
    {
        loose = vec![loose.concat()];
    }
    let is_named = lists.iter().any(|run| items[run[0]].label.is_some());
    let mut found = [lists, generated].concat();
    if found.is_empty() {
        found = [loose, asked, bare].into_iter().find(|runs| !runs.is_empty()).unwrap_or_default();
        found.retain(|run| {
            run.iter().any(|&at| source.text(items[at].span).contains(char::is_alphabetic))
        });
    } else if !is_named {
        let used: HashSet<String> = found
            .iter()
            .flatten()
            .flat_map(|&at| names(items[at].body))
            .filter(|name| labels.contains_key(name))
            .collect();
        let is_unused = |run: &Candidate| {
            run.iter().all(|&at| items[at].label.is_none_or(|label| !used.contains(&word(label).0)))
        };
        found.extend(loose.into_iter().filter(|run| run.len() > 1 && is_unused(run)));
    }
    crate::sorting::sort_by_key(&mut found, |run| run[0]);
    let mut seen = HashSet::new();
    found.retain(|run| {
        seen.insert(String::from_iter(
            run.iter()
                .flat_map(|&at| {
                    if is_list(at) { items[at].body } else { source.text(items[at].span) }.chars()
                })
                .filter(|c| !c.is_whitespace()),
        ))
    });
    found.truncate(MAX_CHOICES);
    found
}

/// Which items the ideal needs, and the labels of those that only define a part of it.
fn with_definitions(
    source: Source,
    items: &[Item],
    members: &[usize],
    labels: &HashMap<String, Vec<usize>>,
) -> Result<(Vec<bool>, Vec<String>)> {
    let (mut is_kept, mut definitions, mut used) =
        (vec![false; items.len()], Vec::new(), HashSet::new());
    for &at in members.iter() {
        is_kept[at] = true;
    }
    let ideals: HashSet<String> = items
        .iter()
        .filter(|item| item.shape == Shape::List)
        .filter_map(|item| Some(word(item.label?).0))
        .collect();
    let initials: HashSet<_> = labels.keys().map(|label| label.chars().next()).collect();
    let mut waiting = members.to_vec();
    while let Some(at) = waiting.pop() {
        let item = &items[at];
        for name in
            names(if item.shape == Shape::Equation { source.text(item.span) } else { item.body })
        {
            let is_derivative = |(f, x): &(&str, &str)| {
                labels.contains_key(*f) && x.starts_with(char::is_alphabetic)
            };
            let name =
                name.split_once('_').filter(is_derivative).map_or(name.clone(), |(f, _)| f.into());
            let name = name
                .strip_prefix('d')
                .filter(|f| labels.contains_key(*f))
                .map_or(name.clone(), String::from);
            if !used.insert(name.clone()) {
                continue;
            }
            let refuse =
                |span, why: &str| Err(source.error(span, format!("{} {why}", quote(&name))));
            match labels.get(&name).map(Vec::as_slice) {
                Some(&[only]) if !is_kept[only] => {
                    is_kept[only] = true;
                    waiting.push(only);
                    definitions.push(name);
                }
                Some(&[_, second, ..]) => {
                    return refuse(
                        items[second].span,
                        "is defined twice. Keep the one that is meant.",
                    );
                }
                None if ideals.contains(&name) => {
                    return refuse(
                        item.span,
                        "is an ideal, and Staircase does not combine ideals here. Write out the generators.",
                    );
                }
                None if is_usual_label(&name) && initials.contains(&name.chars().next()) => {
                    return refuse(item.span, "is never defined. Define it, or write it out.");
                }
                _ => {}
            }
        }
    }
    let letters: HashSet<&str> = used.iter().flat_map(|name| guess(name)).collect();
    let sets_letter = |(at, item): &(usize, &Item)| {
        !is_kept[*at]
            && item.role != Role::AskedAbout
            && item.shape != Shape::List
            && item.label.is_some_and(|label| letters.contains(word(label).0.as_str()))
    };
    match items.iter().enumerate().find(sets_letter) {
        Some((_, item)) => Err(source.error(item.span, format!("{} gives a value to a letter in the ideal. Put the value in, or make this equation a generator.", source.quote(item.span)))),
        None => Ok((is_kept, definitions)),
    }
}
