//! Partial derivatives: `diff(f, x)`, `∂f/∂x`, `∂/∂x (…)`, and both as LaTeX fractions.

use super::Reader;
use crate::error::Result;
use crate::math::algebra::Polynomial;
use crate::read::lexer::{Kind, Token};

const HOW: &str = "A derivative is written as ∂f/∂x, as ∂/∂x (x^2 y), or as diff(x^2 y, x).";

impl Reader<'_> {
    /// `None` if no derivative starts here.
    pub(super) fn derivative(&mut self) -> Result<Option<Polynomial>> {
        let kinds = [0, 1, 2].map(|at| self.rest.get(at).map(|token| &token.kind));
        let (f, x) = match kinds {
            [Some(Kind::Word(word)), Some(Kind::Open(')')), _] if &**word == "diff" => {
                self.advance();
                self.advance();
                let f = self.sum()?;
                self.expect(&[Kind::Separator])?;
                let x = self.variable()?;
                self.expect(&[Kind::Close(')')])?;
                (f, x)
            }
            [Some(Kind::Partial), ..] => {
                self.partial([&[Kind::Partial], &[Kind::Divide, Kind::Partial], &[]])?
            }
            [Some(Kind::Fraction), Some(Kind::Open('}')), Some(Kind::Partial)] => {
                let (open, close) = (Kind::Open('}'), Kind::Close('}'));
                self.partial([
                    &[Kind::Fraction, open.clone(), Kind::Partial],
                    &[close.clone(), open, Kind::Partial],
                    &[close],
                ])?
            }
            _ => return Ok(None),
        };
        match self.denominators.as_ref().is_some_and(|denominators| denominators.occur_in(&f)) {
            true => Err(self.since(self.last, "Staircase differentiates only polynomials.")),
            false => Ok(Some(self.ring.derivative(&f, x))),
        }
    }

    /// The polynomial stands above the stroke, or after the whole sign.
    fn partial(&mut self, [before, between, after]: [&[Kind]; 3]) -> Result<(Polynomial, usize)> {
        self.expect(before)?;
        let above = if self.peek() == between.first() { None } else { Some(self.operand()?) };
        self.expect(between)?;
        let x = self.variable()?;
        self.expect(after)?;
        Ok((above.map_or_else(|| self.operand(), Ok)?, x))
    }

    /// Only a label or a bracket, since the end of anything else would be a guess.
    fn operand(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Open(_)) => self.power(),
            Some(Kind::Word(word)) => self.value(word)?.ok_or_else(|| {
                self.source
                    .error(self.here(), format!("No line such as “{word} = …” stands above. {HOW}"))
            }),
            _ => Err(self.source.error(self.here(), HOW)),
        }
    }

    fn variable(&mut self) -> Result<usize> {
        let Some(Kind::Word(word)) = self.peek() else {
            return Err(self.source.error(self.here(), HOW));
        };
        let span = self.advance();
        match self.names.resolve(word).map_err(|why| self.source.error(span, why))?[..] {
            [x] if self.peek() != Some(&Kind::Caret) => Ok(x),
            _ => Err(self.source.error(span, "Differentiate by one variable at a time.")),
        }
    }

    fn expect(&mut self, kinds: &[Kind]) -> Result<()> {
        if kinds.iter().all(|kind| self.take(kind)) {
            Ok(())
        } else {
            Err(self.source.error(self.here(), HOW))
        }
    }
}

pub fn has_derivative(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| {
        token.kind == Kind::Partial || matches!(&token.kind, Kind::Word(word) if &**word == "diff")
    })
}

/// Writes `f_x` and `df/dx` as `∂f/∂x`, if `f` is a label and they are no variables.
pub fn without_subscripts(tokens: Vec<Token>, declared: Option<&[String]>) -> Vec<Token> {
    let label = |pair: &[Token]| match (&pair[0].kind, &pair[1].kind) {
        (Kind::Word(word), Kind::Equals | Kind::Colon | Kind::Open(')'))
            if crate::read::list::is_usual_label(word) =>
        {
            Some(word.clone())
        }
        _ => None,
    };
    let labels: std::collections::HashSet<_> = tokens.windows(2).filter_map(label).collect();
    if labels.is_empty() {
        return tokens;
    }
    let mut written: Vec<Token> = Vec::with_capacity(tokens.len());
    for Token { kind, span } in tokens {
        let is_free =
            |word: &str| declared.is_none_or(|names| names.iter().all(|name| name != word));
        if let (
            Kind::Word(below),
            [.., Token { kind: Kind::Word(above), .. }, Token { kind: Kind::Divide, .. }],
        ) = (&kind, &written[..])
            && let (Some(f), Some(x)) = (above.strip_prefix('d'), below.strip_prefix('d'))
            && labels.contains(f)
            && x.starts_with(char::is_alphabetic)
            && is_free(above)
            && is_free("d")
        {
            let (f, at) = (f.into(), written.len() - 2);
            let first = written[at].span;
            written.splice(
                at..=at,
                [Kind::Partial, Kind::Word(f)].map(|kind| Token { kind, span: first }),
            );
            written.extend([Kind::Partial, Kind::Word(x.into())].map(|kind| Token { kind, span }));
            continue;
        }
        let parts = if let Kind::Word(word) = &kind {
            word.split_once('_').filter(|_| is_free(word))
        } else {
            None
        };
        match parts.filter(|(f, x)| {
            labels.contains(*f) && is_free(f) && x.starts_with(char::is_alphabetic)
        }) {
            Some((f, x)) => written.extend(
                [
                    Kind::Partial,
                    Kind::Word(f.into()),
                    Kind::Divide,
                    Kind::Partial,
                    Kind::Word(x.into()),
                ]
                .map(|kind| Token { kind, span }),
            ),
            None => written.push(Token { kind, span }),
        }
    }
    written
}
