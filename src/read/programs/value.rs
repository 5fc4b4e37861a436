//! What an expression of a script can stand for.

use crate::error::Error;
use crate::read::source::{Source, Span};
use std::rc::Rc;

/// Why a part of a script is not understood. It becomes an error only if the answer needs that part.
#[derive(Clone)]
pub struct Refusal {
    error: Rc<Error>,
    span: Option<Span>,
    /// Whether it is the result of a command, and so no mistyped polynomial.
    pub is_command: bool,
}

pub type Evaluated<T> = Result<T, Refusal>;

impl Refusal {
    pub fn at(span: Span, message: impl Into<String>) -> Self {
        Self { span: Some(span), ..Error::input(message).into() }
    }

    pub fn of_command(self) -> Self {
        Self { is_command: true, ..self }
    }

    pub fn placed(&self, source: Source) -> Error {
        self.span
            .map_or_else(|| (*self.error).clone(), |span| source.error(span, &self.error.message))
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { error: Rc::new(error), span: None, is_command: false }
    }
}

#[derive(Clone, Copy)]
pub struct Formula {
    /// Its place among the `Formulas`.
    pub node: usize,
    /// Its place among the machine's rings. A number or a symbol has none.
    pub ring: Option<usize>,
    /// Its value, if the program takes it for an integer.
    pub integer: Option<i64>,
}

#[derive(Clone, Default)]
pub struct Ideal {
    pub nodes: Rc<Vec<usize>>,
    pub ring: Option<usize>,
    /// Whether the program has computed other generators of the same ideal, which are not known.
    pub is_rewritten: bool,
}

#[derive(Clone)]
pub enum Value<'a> {
    Formula(Formula),
    /// With how deeply lists are nested in it.
    List(Rc<Vec<Value<'a>>>, usize),
    Ideal(Ideal),
    Ring(usize),
    Delayed(&'a str),
}

impl<'a> Value<'a> {
    pub fn list(members: Vec<Self>) -> Self {
        let depth = members.iter().map(Self::depth).max().unwrap_or(0) + 1;
        Self::List(Rc::new(members), depth)
    }

    pub fn depth(&self) -> usize {
        if let Self::List(_, depth) = self { *depth } else { 0 }
    }

    pub fn integer(&self) -> Option<i64> {
        if let Self::Formula(formula) = self { formula.integer } else { None }
    }
}
