//! The ring that a document names: `ℚ[x, y]`, “over GF(5)”, “modulo 7”, `y > x`.

use super::vocabulary::is_among;
use super::{Cut, CutKind, words};
use crate::error::Result;
use crate::math::algebra::{Field, Order};
use crate::read::choices::MAX_CHOICES;
use crate::read::lexer::word;
use crate::read::programs::Declaration;
use crate::read::settings::Settings;
use crate::read::source::{Source, Span};
use crate::read::{field_text, header, names};
use crate::sorting::sort_by_key;

/// These stand for any field, and so for the usual one.
const ANY_FIELD: [&str; 7] = ["k", "K", "F", "𝔽", "𝕂", "𝕜", "𝑘"];
const LOOKAHEAD: usize = 4096;

/// What follows the name of a field that the text starts with: `Q`, `GF(7)`, `𝔽_5`, `(Z/5Z)`.
fn after_field(text: &str) -> Option<&str> {
    let (is_bracketed, start) =
        text.strip_prefix('(').map_or((false, text), |rest| (true, rest.trim_start_matches(' ')));
    let doubled =
        ["QQ", "RR", "CC", "ZZ", "GF", "FF"].iter().find_map(|name| start.strip_prefix(name));
    let mut rest =
        doubled.or_else(|| start.strip_prefix(|c: char| c.is_uppercase() || "k𝕜𝑘".contains(c)))?;
    let held = |text: &str, closer: char| {
        text.char_indices().take(64).find(|&(_, c)| c == closer).map(|(at, _)| at + 1)
    };
    if rest.starts_with("_{") || rest.starts_with('(') {
        rest = &rest[held(rest, if rest.starts_with('(') { ')' } else { '}' })?..];
    } else if let Some(modulus) =
        rest.trim_start_matches(' ').strip_prefix('/').filter(|_| start.starts_with(['Z', 'ℤ']))
    {
        rest = modulus.trim_start_matches(|c: char| c.is_ascii_digit() || " (p".contains(c));
        rest = rest
            .strip_prefix(')')
            .filter(|_| modulus.trim_start().starts_with('('))
            .unwrap_or(rest);
        rest = rest.trim_start_matches(['Z', 'ℤ']);
    } else {
        rest = rest.strip_prefix("_p").or(rest.strip_prefix("_q")).unwrap_or_else(|| {
            rest.trim_start_matches(|c: char| c.is_numeric() && !"²³⁴".contains(c) || c == '_')
        });
    }
    if is_bracketed { rest.trim_start_matches(' ').strip_prefix(')') } else { Some(rest) }
}

/// Where the `R =` starts that ends here, or else this place.
fn with_label(text: &str, at: usize) -> usize {
    let named = text[..at]
        .trim_end_matches(' ')
        .strip_suffix('=')
        .map(|name| name.trim_end_matches([' ', ':']));
    let before = named.and_then(|name| name.strip_suffix(char::is_alphabetic));
    before.filter(|before| !before.ends_with(char::is_alphanumeric)).map_or(at, str::len)
}

/// Each `field[variables]`, with its label, and with the stroke of a quotient ring.
pub fn find(source: Source, given: Option<&[String]>) -> Vec<Cut> {
    let (text, mut rings, mut reached) = (source.0, Vec::new(), 0);
    for (bracket, _) in text.match_indices('[') {
        let is_listed = |c: char| c.is_alphanumeric() || c.is_whitespace() || ",_{}.…".contains(c);
        let held = &text[bracket + 1..];
        let Some((length, ']')) = held.char_indices().take(LOOKAHEAD).find(|&(_, c)| !is_listed(c))
        else {
            continue;
        };
        let starts =
            text[reached..bracket].char_indices().rev().take(80).map(|(at, _)| reached + at);
        let is_field = |&at: &usize| {
            !text[..at].ends_with(char::is_alphanumeric)
                && after_field(&text[at..bracket])
                    .is_some_and(|rest| rest.trim_start_matches(' ').is_empty())
        };
        let Some(start) = starts
            .filter(is_field)
            .last()
            .filter(|_| held.trim_start().starts_with(char::is_alphabetic))
        else {
            continue;
        };
        if given.is_none_or(|names| names.iter().all(|name| name != text[start..bracket].trim())) {
            let end = bracket + length + 2;
            let end = text[end..]
                .trim_start_matches(' ')
                .strip_prefix('/')
                .map_or(end, |rest| text.len() - rest.len());
            rings.push(Cut {
                span: Span { start: with_label(text, start).max(reached), end },
                kind: CutKind::Setting,
            });
            reached = end;
        }
    }
    rings
}

/// The field of a ring, and its variables unless dots stand for some.
fn parts<'a>(source: Source<'a>, ring: &Cut) -> Option<(&'a str, Option<&'a str>)> {
    let (field, listed) = source.text(ring.span).split_once('[')?;
    let listed = listed.split(']').next().filter(|listed| !listed.contains(['.', '…']));
    Some((field.rsplit('=').next()?.trim(), listed))
}

/// All that the rings name.
pub fn variables(source: Source, rings: &[Cut]) -> Option<Vec<String>> {
    let lists =
        rings.iter().filter_map(|ring| header::variables(source, parts(source, ring)?.1?).ok());
    lists.reduce(|longest, other| if other.len() > longest.len() { other } else { longest })
}

/// The fields that words introduce, and those whose names can be nothing else. They join the cuts.
fn fields<'a>(source: Source<'a>, cuts: &mut Vec<Cut>) -> Vec<&'a str> {
    let (text, mut fields, mut found) = (source.0, Vec::new(), Vec::new());
    let said = Vec::from_iter(cuts.iter().map(|cut| words::bare(source, cut.span)));
    let is_said = |word: &str| said.iter().any(|other| other == word);
    let (has_elements, mut vague) = (is_said("elements"), None);
    for (at, cut) in cuts.iter().enumerate().filter(|(_, cut)| cut.kind == CutKind::Word) {
        let (word, end) =
            (said[at].as_str(), cuts.get(at + 1).map_or(text.len(), |next| next.span.start));
        let follows = |words: &str| {
            said[at.saturating_sub(2)..at].iter().any(|before| is_among(words, before))
        };
        let stretch = text[cut.span.end..end].trim_start_matches([' ', ';', '\n']);
        let named = stretch
            .strip_prefix(|c: char| "kKFp𝔽𝕂".contains(c))
            .and_then(|rest| rest.trim_start().strip_prefix('='))
            .map(str::trim_start);
        let rest = named.unwrap_or(stretch);
        let is_modulus = is_among("mod modulo characteristic char", word)
            || (follows("field") && (word == "order" || word == "size" || has_elements));
        let after = if is_modulus && rest.starts_with(|c: char| c.is_ascii_digit()) {
            Some(rest.trim_start_matches(|c: char| c.is_ascii_digit()))
        } else {
            let is_plain = rest.starts_with(['ℚ', 'ℝ', 'ℂ', 'ℤ', '𝔽'])
                || rest.starts_with("GF")
                || rest.starts_with("Z/");
            let is_introduced = is_among("over field über sur sobre", word)
                || (rest.starts_with(['F', 'Z'])
                    && rest.contains(char::is_numeric)
                    && (word == "in" || named.is_some()));
            after_field(rest).filter(|_| is_plain || is_introduced)
        };
        let is_whole = |after: &&str| {
            after.trim_start_matches(' ').chars().next().is_none_or(|c| ",;.:?)\r\n".contains(c))
                || after.starts_with(' ')
                    && !after.trim_start().starts_with(['+', '-', '−', '=', '*', '^'])
        };
        if let Some(after) = after.filter(is_whole) {
            fields.push(rest[..rest.len() - after.len()].trim());
            found.push(Span {
                start: source.span_of(stretch).start,
                end: source.span_of(after).start,
            });
        } else if is_among("finite galois boolean", word)
            && said.get(at + 1).is_some_and(|next| is_among("field ring", next))
            || word == "integers" && follows("over")
        {
            vague = vague.or(Some(source.text(cut.span)));
        }
    }
    cuts.extend(found.into_iter().map(|span| Cut { span, kind: CutKind::Setting }));
    sort_by_key(cuts, |cut| cut.span.start);
    let is_named = fields
        .iter()
        .copied()
        .chain(cuts.iter().filter_map(|cut| Some(parts(source, cut)?.0)))
        .any(|field| !ANY_FIELD.contains(&field));
    fields.extend(vague.filter(|_| !is_named));
    fields
}

/// Each `x > y > z` or `z ≺ y ≺ x` between the cuts, greatest first. They join the cuts.
fn chains(source: Source, cuts: &mut Vec<Cut>) -> Vec<(Vec<String>, Span)> {
    let (text, mut chains) = (source.0, Vec::new());
    let name = |text: &str| {
        let (name, length) = word(text);
        (names::guess(&name).len() == 1 && name.starts_with(char::is_alphabetic))
            .then_some((name, length))
    };
    let (mut reached, mut open_angles) = (0, 0);
    for (at, sign) in text.match_indices(['>', '≻', '<', '≺']) {
        if at < reached {
            continue;
        }
        let signs = if [">", "≻"].contains(&sign) { ['>', '≻'] } else { ['<', '≺'] };
        let before = text[reached..at].trim_end_matches(' ');
        let start = reached
            + before.trim_end_matches(|c: char| c.is_alphanumeric() || "_{}".contains(c)).len();
        let is_free = !text[..start].trim_end_matches(' ').ends_with(['+', '-', '−', '*', '^'])
            && (open_angles == 0 || sign != ">");
        let (mut chain, mut end, mut from) = (Vec::new(), start, start);
        while let Some((name, length)) = name(&text[from..]).filter(|_| is_free) {
            chain.push(name);
            end = from + length;
            let Some(next) = text[end..].trim_start_matches(' ').strip_prefix(signs) else { break };
            // The sign may carry the name of the order.
            let next = next.strip_prefix('_').map_or(next, |rest| {
                rest.trim_start_matches(['{', ' '])
                    .trim_start_matches(char::is_alphabetic)
                    .trim_start_matches('}')
            });
            from = text.len() - next.trim_start().len();
        }
        let after = text[end..].trim_start_matches(' ');
        let opens_list = sign == "<"
            && chain.len() == 2
            && (after.starts_with('>') || chain[0].starts_with(char::is_uppercase));
        if chain.len() > 1
            && !opens_list
            && !after.starts_with(['+', '-', '−', '*', '^', '='])
            && (!cuts.is_empty() || "≻≺".contains(sign))
        {
            if signs[0] == '<' {
                chain.reverse();
            }
            chains.push((chain, Span { start, end }));
            reached = end;
        } else {
            reached = if chain.len() > 2 { end } else { reached };
            open_angles = usize::saturating_sub(
                open_angles + usize::from(sign == "<"),
                usize::from(sign == ">"),
            );
        }
    }
    cuts.extend(chains.iter().map(|&(_, span)| Cut { span, kind: CutKind::Setting }));
    sort_by_key(cuts, |cut| cut.span.start);
    chains
}

/// Where the text names two fields, or two ways to rank the variables, a header line must choose.
pub fn declaration(
    source: Source,
    cuts: &mut Vec<Cut>,
    settings: &Settings,
) -> Result<Declaration> {
    let mut ring = Declaration::with_order(Order::Grevlex);
    let rings = Vec::from_iter(
        cuts.iter().filter(|cut| cut.kind == CutKind::Setting).filter_map(|cut| parts(source, cut)),
    );
    let named = rings
        .iter()
        .map(|ring| ring.0)
        .chain(fields(source, cuts))
        .filter(|field| !ANY_FIELD.contains(field));
    let mut distinct: Vec<Field> = Vec::new();
    for text in named {
        let field = header::field(
            source,
            text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text),
        );
        ring.larger_field = ring.larger_field.or(header::larger_field(text));
        let Ok(field) = field else {
            ring.field = field;
            break;
        };
        if !distinct.contains(&field) && distinct.len() < MAX_CHOICES {
            distinct.push(field.clone());
            let fields = Vec::from_iter(distinct.iter().map(field_text));
            let choices = fields
                .iter()
                .map(|field| settings.heading(format!("Work over {field}"), &[("field", field)]));
            let message = format!(
                "The text names several fields: {}. Choose with a line such as “field: {}”.",
                fields.join(" and "),
                fields[0]
            );
            ring.field = if distinct.len() == 1 {
                Ok(field)
            } else {
                Err(source.error(source.span_of(text), message).offering(choices.collect()))
            };
        }
    }

    let mut lists = chains(source, cuts);
    let ranked = lists.len();
    let is_word =
        |cut: &Cut, word: &str| cut.kind == CutKind::Word && words::bare(source, cut.span) == word;
    let names_them = |three: &&[Cut]| {
        is_word(&three[0], "ring") && is_word(&three[1], "in") && is_word(&three[2], "over")
    };
    let in_words = cuts
        .windows(3)
        .filter(names_them)
        .map(|three| source.0[three[1].span.end..three[2].span.start].trim_matches([' ', ';']));
    for listed in
        rings.iter().filter_map(|ring| ring.1).chain(in_words.filter(|listed| !listed.is_empty()))
    {
        match header::variables(source, listed) {
            Ok(names) => lists.push((names, source.span_of(listed))),
            Err(error) => return Ok(Declaration { variables: Err(error), ..ring }),
        }
    }
    let Some(longest) =
        lists.iter().map(|(names, _)| names).reduce(|a, b| if b.len() > a.len() { b } else { a })
    else {
        return Ok(ring);
    };
    let is_ranked = lists[..ranked].iter().any(|(names, _)| names == longest);
    let agrees = |(at, (names, _)): &(usize, &(Vec<String>, Span))| {
        let mut rest = longest.iter();
        names.iter().all(|name| {
            if is_ranked && *at >= ranked {
                longest.contains(name)
            } else {
                rest.any(|known| known == name)
            }
        })
    };
    ring.variables = match lists.iter().enumerate().find(|found| !agrees(found)) {
        None => Ok(Some(longest.clone())),
        Some((_, (other, span))) => {
            let message = format!(
                "The text has the variables as {} and as {}. List all of them, greatest first, in a line such as “variables: {0}”.",
                longest.join(", "),
                other.join(", ")
            );
            let whole = [longest, other].into_iter().filter(|names| names.len() == longest.len());
            let choices = whole.map(|names| {
                settings.heading(
                    format!("Use {}", names.join(" ≻ ")),
                    &[("variables", &names.join(", "))],
                )
            });
            Err(source.error(*span, message).offering(choices.collect()))
        }
    };
    Ok(ring)
}
