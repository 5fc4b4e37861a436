//! Names that have two likely readings: `x2y` with its exponent flattened, and `lam`.

use super::vocabulary::could_be_one_name;
use crate::error::Result;
use crate::read::choices::by_edits;
use crate::read::lexer::{Kind, Token};
use crate::read::names::{guess, is_function, sort_naturally};
use crate::read::settings::Settings;
use crate::read::source::{Source, Span, quote};
use std::collections::{HashMap, HashSet};

/// `words` are the distinct ones among the tokens, without labels.
pub fn check(
    source: Source,
    tokens: &[&Token],
    words: &[(&str, Span)],
    declared: Option<&[String]>,
    settings: &Settings,
) -> Result<()> {
    if declared.is_none() {
        spelt_names(source, words, settings)?;
    }
    flattened(source, tokens, words, declared, settings)
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut all = Vec::from_iter(HashSet::<&str>::from_iter(names).into_iter().map(String::from));
    sort_naturally(&mut all);
    all.join(", ")
}

/// A word is a product only if its letters are variables elsewhere.
fn spelt_names(source: Source, words: &[(&str, Span)], settings: &Settings) -> Result<()> {
    let (spelt, products): (Vec<(&str, Span)>, Vec<_>) =
        words.iter().copied().partition(|(word, _)| could_be_one_name(word) && !is_function(word));
    let letters: HashSet<&str> = products.iter().flat_map(|(word, _)| guess(word)).collect();
    let is_doubtful = |word: &str| {
        let own = guess(word);
        let repeats = HashSet::<&&str>::from_iter(&own).len() < own.len();
        own.iter().filter(|name| !letters.contains(*name)).count() > usize::from(!repeats)
    };
    let Some(&(word, span)) = spelt.iter().find(|(word, _)| is_doubtful(word)) else {
        return Ok(());
    };
    let whole = listed(words.iter().flat_map(|(word, _)| {
        if could_be_one_name(word) && is_doubtful(word) { vec![*word] } else { guess(word) }
    }));
    let apart = listed(words.iter().flat_map(|(word, _)| guess(word)));
    let product = guess(word).join("·");
    let choices = vec![
        settings.heading(format!("{word} is one variable"), &[("variables", &whole)]),
        settings.heading(format!("It is the product {product}"), &[("variables", &apart)]),
    ];
    let message = format!(
        "{} looks like a word. It could be one variable, or the product {product}. List the variables in a line such as “variables: {whole}”, or take it out.",
        quote(word)
    );
    Err(source.error(span, message).offering(choices))
}

fn flattened(
    source: Source,
    tokens: &[&Token],
    words: &[(&str, Span)],
    declared: Option<&[String]>,
    settings: &Settings,
) -> Result<()> {
    if tokens.iter().any(|token| matches!(token.kind, Kind::Caret | Kind::Times))
        || declared.is_some_and(|names| names.iter().any(|name| name.contains(char::is_numeric)))
    {
        return Ok(());
    }
    let mut suffixes: HashMap<&str, HashSet<&str>> = HashMap::new();
    for (word, _) in words {
        let mut stems = HashSet::new();
        for name in guess(word) {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            // x1 is no power, and x2x3 no way to write one.
            if name.contains('_')
                || ["0", "1"].contains(&&name[stem.len()..])
                || !stems.insert(stem)
                || declared.is_some_and(|names| names.iter().all(|known| known != stem))
            {
                return Ok(());
            }
            suffixes.entry(stem).or_default().insert(&name[stem.len()..]);
        }
    }
    let mut edits = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (text, start) = (source.text(token.span), token.span.start);
        let before = at
            .checked_sub(1)
            .map(|at| tokens[at])
            .filter(|before| matches!(before.kind, Kind::Word(_) | Kind::Close(')')));
        match (&token.kind, before) {
            (Kind::Word(_), _) => {
                let places = text
                    .match_indices(|c: char| c.is_ascii_digit())
                    .filter(|(at, _)| text[..*at].ends_with(char::is_alphabetic));
                edits.extend(
                    places.map(|(at, _)| {
                        (Span { start: start + at, end: start + at }, "^".to_owned())
                    }),
                );
            }
            (Kind::Number(_), Some(before))
                if source
                    .0
                    .get(before.span.end..start)
                    .is_some_and(|gap| gap.trim_matches(' ').is_empty()) =>
            {
                edits.push((Span { start: before.span.end, end: start }, "^".into()));
            }
            _ => {}
        }
    }
    let numbered =
        Vec::from_iter(suffixes.values().filter(|all| all.iter().any(|suffix| !suffix.is_empty())));
    let is_small = numbered.iter().all(|all| all.iter().all(|suffix| suffix.len() < 2));
    let is_product =
        words.iter().any(|(word, _)| word.contains(char::is_numeric) && guess(word).len() > 1);
    let is_spaced = edits.iter().any(|(span, _)| span.start < span.end);
    let is_likely = is_spaced
        || declared.is_some()
        || source.0.contains('−')
        || (is_small
            && (is_product || numbered.len() > 1 || numbered.iter().any(|all| all.contains(""))));
    let Some(&(first, _)) = edits.first().filter(|_| is_likely) else { return Ok(()) };
    let token =
        tokens.iter().find(|token| token.span.end >= first.start).map_or(first, |token| token.span);
    let mut choices = vec![by_edits("Read the digits as exponents", source, edits)];
    let mut message = format!(
        "The digits in or after {} could be exponents that a copy from a PDF has flattened. For a power, write ^ before each.",
        source.quote(token)
    );
    if declared.is_none() && !numbered.is_empty() {
        let variables = listed(words.iter().flat_map(|(word, _)| guess(word)));
        message += &format!(" If they are indices, put the line “variables: {variables}” first.");
        choices.push(settings.heading("Read them as indices", &[("variables", &variables)]));
    }
    Err(source.error(token, message).offering(choices))
}
