//! This module prepares the tokens of a list.

use super::lexer::{Kind, Token, scan};
use super::source::{Source, Span};
use super::{list, names};
use crate::error::Result;

/// In LaTeX a subscript without braces is one letter, so `a_nx` is aₙ·x.
pub fn with_short_subscripts(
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

pub fn words<'a>(
    tokens: impl IntoIterator<Item = &'a Token>,
) -> impl Iterator<Item = (&'a str, Span)> {
    tokens.into_iter().filter_map(|token| {
        if let Kind::Word(word) = &token.kind { Some((&**word, token.span)) } else { None }
    })
}

pub fn tokens(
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
