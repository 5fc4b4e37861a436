//! This module reads partial derivatives: `diff(f, x)`, `∂f/∂x` and `∂/∂x (…)`, and the last two as
//! LaTeX fractions. The short forms `f_x` and `df/dx` are first rewritten as `∂f/∂x`.

use super::Parser;
use crate::error::Result;
use crate::math::algebra::Polynomial;
use crate::read::lexer::{Kind, Token};
use crate::read::list::is_usual_label;
use crate::read::names::is_declared;
use crate::read::source::Span;
use std::collections::HashSet;

const HOW_TO_WRITE: &str =
    "A derivative is written as ∂f/∂x, as ∂/∂x (x^2 y), or as diff(x^2 y, x).";

/// A `Spelling` lists the tokens around the f and the x of ∂f/∂x.
struct Spelling {
    before: &'static [Kind],
    between: &'static [Kind],
    after: &'static [Kind],
}

/// This spells `∂f/∂x`.
const WITH_SLASH: Spelling =
    Spelling { before: &[Kind::Partial], between: &[Kind::Divide, Kind::Partial], after: &[] };

/// This spells `\frac{∂f}{∂x}`.
const WITH_FRAC: Spelling = Spelling {
    before: &[Kind::Fraction, Kind::Open('}'), Kind::Partial],
    between: &[Kind::Close('}'), Kind::Open('}'), Kind::Partial],
    after: &[Kind::Close('}')],
};

impl Parser<'_> {
    /// Reads a derivative and computes it. Returns `None` if no derivative starts here.
    pub(super) fn derivative(&mut self) -> Result<Option<Polynomial>> {
        let next_kinds = [0, 1, 2].map(|at| self.rest.get(at).map(|token| &token.kind));
        let (f, x) = match next_kinds {
            [Some(Kind::Word(word)), Some(Kind::Open(')')), _] if &**word == "diff" => {
                self.diff_call()?
            }
            [Some(Kind::Partial), ..] => self.quotient(&WITH_SLASH)?,
            [Some(Kind::Fraction), Some(Kind::Open('}')), Some(Kind::Partial)] => {
                self.quotient(&WITH_FRAC)?
            }
            _ => return Ok(None),
        };
        if let Some(denominators) = &self.denominators
            && denominators.occur_in(&f)
        {
            return Err(self.source.error(self.last, "Staircase differentiates only polynomials."));
        }
        Ok(Some(self.ring.derivative(&f, x)))
    }

    /// Returns whether a derivative shows within three tokens, as it does in `\frac{∂`.
    pub(super) fn is_near_derivative(&self) -> bool {
        has_derivative(&self.rest[..self.rest.len().min(3)])
    }

    /// Reads `diff(f, x)`, and returns f and x.
    fn diff_call(&mut self) -> Result<(Polynomial, usize)> {
        // The caller has seen the word and the opening bracket.
        self.advance();
        self.advance();
        let f = self.sum()?;
        self.expect(&[Kind::Separator])?;
        let x = self.variable()?;
        self.expect(&[Kind::Close(')')])?;
        Ok((f, x))
    }

    /// Reads `∂f/∂x` or `∂/∂x f` in this spelling, and returns f and x.
    fn quotient(&mut self, spelling: &Spelling) -> Result<(Polynomial, usize)> {
        self.expect(spelling.before)?;
        let is_operand_last = self.peek() == spelling.between.first();
        let above = if is_operand_last { None } else { Some(self.operand()?) };
        self.expect(spelling.between)?;
        let x = self.variable()?;
        self.expect(spelling.after)?;
        let f = match above {
            Some(f) => f,
            None => self.operand()?,
        };
        Ok((f, x))
    }

    /// Reads what is differentiated. It must be a label or a bracket, because we could only guess
    /// where anything else ends.
    fn operand(&mut self) -> Result<Polynomial> {
        match self.peek() {
            Some(Kind::Open(_)) => self.power(),
            Some(Kind::Word(word)) => self.label(word)?.ok_or_else(|| {
                self.error_here(format!(
                    "No line such as “{word} = …” stands above. {HOW_TO_WRITE}"
                ))
            }),
            _ => Err(self.error_here(HOW_TO_WRITE)),
        }
    }

    /// Reads the one variable by which to differentiate.
    fn variable(&mut self) -> Result<usize> {
        let Some(Kind::Word(word)) = self.peek() else {
            return Err(self.error_here(HOW_TO_WRITE));
        };
        let span = self.advance();
        let variables = self.names.resolve(word).map_err(|why| self.source.error(span, why))?;
        match variables[..] {
            [x] if self.peek() != Some(&Kind::Caret) => Ok(x),
            _ => Err(self.source.error(span, "Differentiate by one variable at a time.")),
        }
    }

    /// Takes these tokens, which must come next.
    fn expect(&mut self, kinds: &[Kind]) -> Result<()> {
        for kind in kinds {
            if !self.take(kind) {
                return Err(self.error_here(HOW_TO_WRITE));
            }
        }
        Ok(())
    }
}

/// Returns whether `∂` or `diff` is among the tokens.
pub fn has_derivative(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind == Kind::Partial || token.word() == Some("diff"))
}

/// Rewrites `f_x` and `df/dx` as `∂f/∂x`, if `f` is a label and no declared variable could be meant.
pub fn with_partial_signs(tokens: Vec<Token>, declared: Option<&[String]>) -> Vec<Token> {
    let labels = usual_labels(&tokens);
    if labels.is_empty() {
        return tokens;
    }
    let short_forms = ShortForms { labels, declared };
    let mut written = Vec::with_capacity(tokens.len());
    for token in tokens {
        if !short_forms.rewrite_quotient(&mut written, &token)
            && !short_forms.rewrite_subscript(&mut written, &token)
        {
            written.push(token);
        }
    }
    written
}

/// Returns the words such as f or g1 that stand before `=`, `:` or `(`.
fn usual_labels(tokens: &[Token]) -> HashSet<Box<str>> {
    let mut labels = HashSet::new();
    for pair in tokens.windows(2) {
        if let Some(word) = pair[0].word()
            && matches!(pair[1].kind, Kind::Equals | Kind::Colon | Kind::Open(')'))
            && is_usual_label(word)
        {
            labels.insert(word.into());
        }
    }
    labels
}

/// `ShortForms` holds what is needed to tell `f_x` and `df/dx` from variables.
struct ShortForms<'a> {
    labels: HashSet<Box<str>>,
    declared: Option<&'a [String]>,
}

impl ShortForms<'_> {
    /// If `token` is the `dx` of `df/dx`, this writes it as `∂x`, and mends the `df` that is already
    /// written. Returns whether it did.
    fn rewrite_quotient(&self, written: &mut Vec<Token>, token: &Token) -> bool {
        let [.., above, Token { kind: Kind::Divide, .. }] = &written[..] else { return false };
        let Some(df) = above.word() else { return false };
        let Some(dx) = token.word() else { return false };
        let Some(f) = df.strip_prefix('d') else { return false };
        let Some(x) = dx.strip_prefix('d') else { return false };
        let may_be_variables = is_declared(self.declared, df) || is_declared(self.declared, "d");
        if may_be_variables || !self.could_differentiate(f, x) {
            return false;
        }
        let numerator = partial_of(f, above.span);
        let at = written.len() - 2;
        written.splice(at..=at, numerator);
        written.extend(partial_of(x, token.span));
        true
    }

    /// If `token` is `f_x`, this writes it as `∂f/∂x`. Returns whether it did.
    fn rewrite_subscript(&self, written: &mut Vec<Token>, token: &Token) -> bool {
        let Some(word) = token.word() else { return false };
        let Some((f, x)) = word.split_once('_') else { return false };
        let may_be_variable = is_declared(self.declared, word) || is_declared(self.declared, f);
        if may_be_variable || !self.could_differentiate(f, x) {
            return false;
        }
        written.extend(partial_of(f, token.span));
        written.push(Token { kind: Kind::Divide, span: token.span });
        written.extend(partial_of(x, token.span));
        true
    }

    fn could_differentiate(&self, f: &str, x: &str) -> bool {
        self.labels.contains(f) && x.starts_with(char::is_alphabetic)
    }
}

/// Returns the two tokens of `∂name`, both at this place.
fn partial_of(name: &str, span: Span) -> [Token; 2] {
    [Token { kind: Kind::Partial, span }, Token { kind: Kind::Word(name.into()), span }]
}
