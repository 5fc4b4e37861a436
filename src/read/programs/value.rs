//! These are the values that an expression of a script can have.
//!
//! A node is always an index into the machine's `Formulas`, and a ring is an index into its rings.

use crate::error::Error;
use crate::read::source::{Source, Span};
use std::rc::Rc;

/// A `Refusal` says why a part of a script is not understood. It becomes an error only if the
/// answer needs that part.
#[derive(Clone)]
pub struct Refusal {
    error: Rc<Error>,
    /// This is `None` if the error already has its place in the text.
    span: Option<Span>,
    /// This is true if the part is the result of a command, and so is not a mistyped polynomial.
    pub is_command: bool,
}

/// An `Evaluated` is the result of evaluating a part of a script.
pub type Evaluated<T> = Result<T, Refusal>;

impl Refusal {
    /// Returns a refusal of this stretch of the script.
    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self { span: Some(span), ..Error::input(message).into() }
    }

    /// Marks the refused part as the result of a command.
    pub fn of_command(self) -> Self {
        Self { is_command: true, ..self }
    }

    /// Returns the error that the user sees, with its line and column.
    pub fn to_error(&self, source: Source) -> Error {
        match self.span {
            Some(span) => source.error(span, &self.error.message),
            None => (*self.error).clone(),
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error: Rc::new(error), span: None, is_command: false }
    }
}

/// A `Formula` is a number or a polynomial that has not been expanded yet.
#[derive(Clone, Copy)]
pub struct Formula {
    pub node: usize,
    /// A number or a free symbol has no ring.
    pub ring: Option<usize>,
    /// This is the formula's value, if the program treats it as an integer.
    pub integer: Option<i64>,
}

/// An `Ideal` is a list of generators that all lie in one ring.
#[derive(Clone, Default)]
pub struct Ideal {
    pub nodes: Rc<Vec<usize>>,
    pub ring: Option<usize>,
    /// This is true if the program has computed other generators of the same ideal. Those are not
    /// known, so the script cannot pick one of them out.
    pub is_rewritten: bool,
}

/// A `Value` is what an expression or a name stands for.
#[derive(Clone)]
pub enum Value<'a> {
    Formula(Formula),
    /// A list holds its members and its [`depth`](Value::depth).
    List(Rc<Vec<Value<'a>>>, usize),
    Ideal(Ideal),
    Ring(usize),
    /// This text is evaluated again at each use, as after Mathematica's `:=`.
    Delayed(&'a str),
}

impl<'a> Value<'a> {
    /// Returns the list with these members.
    pub fn list(members: Vec<Self>) -> Self {
        let depth = members.iter().map(Self::depth).max().unwrap_or(0) + 1;
        Self::List(Rc::new(members), depth)
    }

    /// Returns a formula that the program treats as a polynomial, even if it is a constant.
    pub fn polynomial(node: usize, ring: Option<usize>) -> Self {
        Self::Formula(Formula { node, ring, integer: None })
    }

    /// Returns an integer as a constant polynomial, and any other value as it is.
    pub fn forget_integer(self) -> Self {
        match self {
            Self::Formula(formula) => Self::polynomial(formula.node, formula.ring),
            other => other,
        }
    }

    /// Returns how deeply lists are nested in the value. It is 0 for anything but a list.
    pub fn depth(&self) -> usize {
        if let Self::List(_, depth) = self { *depth } else { 0 }
    }

    /// Returns the value as an integer, if the program treats it as one.
    pub fn integer(&self) -> Option<i64> {
        if let Self::Formula(formula) = self { formula.integer } else { None }
    }
}
