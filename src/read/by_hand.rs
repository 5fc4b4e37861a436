//! A list of polynomials as people write it.

use super::denominators::Denominators;
use super::expression::{Reader, without_subscripts};
use super::lexer::{Kind, Token, scan};
use super::list;
use super::names::{self, MAX_VARIABLES, Names, Splitting};
use super::programs::Declaration;
use super::settings::Settings;
use super::source::{Source, Span};
use super::surroundings::{check_gaps, check_words};
use super::system::{MAX_POLYNOMIALS, POLYNOMIAL_LIMIT, Parametric, System};
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order, Ring};
use std::collections::HashSet;

/// Sees the polynomials' tokens, their distinct words and the declared variables, and may refuse them.
type Check = fn(Source, &[&Token], &[(&str, Span)], Option<&[String]>, &Settings) -> Result<()>;

/// What the document around a list has said about it.
pub struct Context<'a> {
    pub declaration: Declaration,
    /// In text that came from LaTeX, a gap is only where a command stood.
    pub is_latex: bool,
    /// The labels that name a part of a polynomial, and no member of the list.
    pub definitions: &'a [String],
    pub check: Option<Check>,
    pub notes: Vec<String>,
}

impl Context<'_> {
    pub fn bare(is_latex: bool) -> Self {
        Self {
            declaration: Declaration::with_order(Order::Grevlex),
            is_latex,
            definitions: &[],
            check: None,
            notes: Vec::new(),
        }
    }
}

pub fn read(text: &str, context: Context, settings: &Settings) -> Result<System> {
    let Context { declaration, is_latex, definitions, check, mut notes } = context;
    let (source, declared) = (Source(text), settings.variables(&declaration)?);
    let mut tokens = tokens(source, declared.as_deref(), &mut notes)?;
    match is_latex {
        true => tokens = with_short_subscripts(source, tokens, declared.as_deref()),
        false => check_gaps(source, &tokens)?,
    }
    let tokens = without_subscripts(tokens, declared.as_deref());
    let list::Items { members, defined } =
        list::items(source, &tokens, declared.as_deref(), definitions, &mut notes)?;
    if let Some(item) = members.get(MAX_POLYNOMIALS) {
        return Err(source.error(item[0].span, POLYNOMIAL_LIMIT));
    }
    let mut all = Vec::from_iter(
        members.iter().copied().chain(defined.iter().map(|(_, tokens)| *tokens)).flatten(),
    );
    if !defined.is_empty() {
        crate::sorting::sort_by_key(&mut all, |token| token.span.start);
    }
    let mut seen: HashSet<&str> = defined.iter().map(|(label, _)| *label).collect();
    let distinct =
        Vec::from_iter(words(all.iter().copied()).filter(|(word, _)| seen.insert(*word)));
    check.map_or(Ok(()), |check| check(source, &all, &distinct, declared.as_deref(), settings))?;
    let splitting = if declared.is_some() { Splitting::Declared } else { Splitting::Guessed };
    let variables =
        declared.map_or_else(|| occurring_variables(source, &distinct, &mut notes), Ok)?;
    let ring = settings.ring(variables, &declaration, &mut notes)?;

    let (denominators, wide) = settings.has_denominators.then(|| Denominators::new(&ring)).unzip();
    let wide = wide.as_ref().unwrap_or(&ring);
    let over_rationals = Ring { field: Field::Rationals, ..wide.clone() };
    let names = Names::new(&ring.variables, splitting, settings.variable_list);
    let mut reader = Reader::new(source, wide, &over_rationals, names);
    reader.denominators = denominators;
    defined.into_iter().try_for_each(|(label, tokens)| reader.define(label, tokens))?;
    let left_side = |item: &&[Token]| match item {
        [Token { kind: Kind::Word(name), .. }, Token { kind: Kind::Equals, .. }, ..] => {
            ring.variables.iter().position(|known| **known == **name)
        }
        _ => None,
    };
    let mut parametric = Parametric {
        coordinates: members.iter().filter_map(left_side).collect(),
        denominators: Vec::new(),
    };
    let mut polynomials =
        members.into_iter().map(|item| reader.equation(item)).collect::<Result<Vec<_>>>()?;
    if let Some(denominators) = &reader.denominators {
        [polynomials, parametric.denominators] =
            denominators.cleared(wide, &ring, &polynomials).map_err(Error::input)?;
    }
    if let Some(span) = reader.bare_fraction {
        notes.push(format!("In {}, only the number is in the denominator.", source.quote(span)));
    }
    Ok(System {
        ring,
        polynomials,
        parametric,
        notes,
        is_plain_list: true,
        other_ideal: None,
        asides: Vec::new(),
        zeros: 0,
        choices: Vec::new(),
        passed_over: Vec::new(),
    })
}

/// In LaTeX a subscript without braces is one letter, so `a_nx` is aₙ·x.
fn with_short_subscripts(
    source: Source,
    tokens: Vec<Token>,
    declared: Option<&[String]>,
) -> Vec<Token> {
    let mut split = Vec::with_capacity(tokens.len());
    for Token { kind, span } in tokens {
        let Kind::Word(word) = &kind else {
            split.push(Token { kind, span });
            continue;
        };
        let is_whole = source.text(span).contains('{')
            || declared.is_some_and(|names| {
                names.iter().any(|name| {
                    word.contains(name.as_str())
                        && name.split('_').skip(1).any(|index| index.len() > 1)
                })
            });
        let (bytes, mut start) = (word.as_bytes(), 0);
        let is_end = |&at: &usize| {
            !is_whole
                && bytes[at - 2] == b'_'
                && bytes[at - 1].is_ascii_alphabetic()
                && bytes[at].is_ascii_alphabetic()
        };
        for end in (2..bytes.len()).filter(is_end).chain([bytes.len()]) {
            split.push(Token {
                kind: Kind::Word(word[std::mem::replace(&mut start, end)..end].into()),
                span,
            });
        }
    }
    split
}

fn words<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> impl Iterator<Item = (&'a str, Span)> {
    tokens.into_iter().filter_map(|token| {
        if let Kind::Word(word) = &token.kind { Some((&**word, token.span)) } else { None }
    })
}

fn tokens(
    source: Source,
    declared: Option<&[String]>,
    notes: &mut Vec<String>,
) -> Result<Vec<Token>> {
    let scan_lines = |is_marker: &dyn Fn(char) -> bool| {
        let mut tokens = Vec::new();
        for line in source.lines().filter(|line| !line.is_empty()) {
            scan(source, line, is_marker, &mut tokens)?;
            tokens.push(Token { kind: Kind::Newline, span: source.span_of(&line[line.len()..]) });
        }
        Ok(tokens)
    };
    // 2e+3 is a number only where no variable could be meant.
    let is_taken = |name: &str, marker| {
        name.strip_prefix(marker)
            .is_some_and(|index: &str| index.bytes().all(|b| b.is_ascii_digit()))
    };
    let mut tokens = scan_lines(&|marker| {
        !declared.unwrap_or_default().iter().any(|name| is_taken(name, marker))
    })?;
    let scientific = |tokens: &[Token]| {
        let is_scientific = |token: &&Token| {
            matches!(token.kind, Kind::Number(_)) && source.text(token.span).contains(['e', 'E'])
        };
        tokens.iter().find(is_scientific).map(|token| source.quote(token.span))
    };
    if declared.is_none() && scientific(&tokens).is_some() {
        let taken = ['e', 'E'].map(|marker| {
            words(&tokens)
                .flat_map(|(word, _)| names::guess(word))
                .any(|name| is_taken(name, marker))
        });
        tokens = scan_lines(&|marker| !taken[usize::from(marker == 'E')])?;
        notes.extend(
            scientific(&tokens)
                .map(|number| format!("{number} is read as one number, with a power of ten.")),
        );
    }

    list::check_brackets(source, &tokens)?;
    let decimal_comma = tokens.windows(3).find(|three| {
        matches!((&three[0].kind, &three[2].kind), (Kind::Number(_), Kind::Number(_)))
            && source.text(Span { start: three[0].span.end, end: three[2].span.start }) == ","
    });
    if let Some(three) = decimal_comma {
        notes.push(format!(
            "The comma in {} separates two polynomials. Decimals use a point.",
            source.quote(three[0].span.to(three[2].span))
        ));
    }
    Ok(list::join_wrapped_lines(source, tokens, false, notes))
}

fn occurring_variables(
    source: Source,
    words: &[(&str, Span)],
    notes: &mut Vec<String>,
) -> Result<Vec<String>> {
    check_words(source, words)?;
    let mut found = HashSet::new();
    let mut joined = None;
    for &(word, span) in words.iter().filter(|(word, _)| !names::is_function(word)) {
        let names = names::guess(word);
        if names.len() > joined.as_ref().map_or(1, |(_, names): &(_, Vec<_>)| names.len()) {
            joined = Some((span, names.clone()));
        }
        found.extend(names);
        if found.len() > MAX_VARIABLES {
            return Err(
                source.error(span, format!("This is past the limit of {MAX_VARIABLES} variables."))
            );
        }
    }
    if let Some((span, names)) = joined {
        notes.push(format!("{} is read as the product {}.", source.quote(span), names.join("·")));
    }
    let mut variables: Vec<String> = found.iter().map(|&name| name.into()).collect();
    names::sort_naturally(&mut variables);
    let stem = |name: &'_ String| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let has_sibling = |name: &String| {
        variables
            .iter()
            .any(|other| other != name && *other != stem(name) && stem(other) == stem(name))
    };
    let may_be_power = |name: &&String| {
        stem(name) != **name
            && !name.contains('_')
            && (found.contains(stem(name).as_str()) || !has_sibling(name))
    };
    if let Some(name) = variables.iter().find(may_be_power) {
        notes.push(format!(
            "“{name}” is read as one variable. For a power, write {}^{}.",
            stem(name),
            &name[stem(name).len()..]
        ));
    }
    Ok(variables)
}
