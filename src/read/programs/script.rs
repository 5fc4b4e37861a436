//! A `Script` holds the text, and remembers which slice of it each name stood for at each statement.
//!
//! Fields and orders are read from text and are not evaluated. So after `K = GF(7)`, the reader of
//! `K[x, y]` asks the script for the text that `K` stands for.

use super::value::Refusal;
use crate::error::Error;
use crate::limits::MAX_SCRIPT_DEPTH;
use crate::read::source::{Source, Span};
use std::collections::HashMap;

/// A `Definition` is one assignment to a name.
#[derive(Clone, Copy)]
pub struct Definition<'a> {
    /// This is the index of the statement that made the assignment.
    pub statement: usize,
    pub value: &'a str,
}

/// A `Script` is the text that is being run. Each `part` that its methods take must be a slice of
/// that text, because the address of a slice gives its place.
pub struct Script<'a> {
    pub source: Source<'a>,
    /// These are the statements that have been reached so far.
    pub statements: Vec<&'a str>,
    /// The definitions of each name are in the order of their statements.
    definitions: HashMap<&'a str, Vec<Definition<'a>>>,
}

impl<'a> Script<'a> {
    /// Returns a script of which no statement has been reached.
    pub fn new(source: Source<'a>) -> Self {
        Self { source, statements: Vec::new(), definitions: HashMap::new() }
    }

    /// Returns the whole text.
    pub fn text(&self) -> &'a str {
        self.source.0
    }

    /// Returns where a part lies in the text.
    pub fn span(&self, part: &str) -> Span {
        self.source.span_of(part)
    }

    /// Returns the text from the start of one part to the end of another.
    pub fn between(&self, first: &str, last: &str) -> &'a str {
        self.source.text(self.span(first).to(self.span(last)))
    }

    /// Returns what stands before and after `part` in `whole`, of which it must be a slice.
    pub fn around(&self, part: &str, whole: &'a str) -> (&'a str, &'a str) {
        let offset = self.span(part).start - self.span(whole).start;
        (&whole[..offset], &whole[offset + part.len()..])
    }

    /// Returns the index of the statement that is being run.
    pub fn now(&self) -> usize {
        self.statements.len().saturating_sub(1)
    }

    /// Returns an error that points at this part.
    pub fn error(&self, part: &str, message: impl Into<String>) -> Error {
        self.source.error(self.span(part), message)
    }

    /// Returns a refusal of this part. It is cheaper than an error, as its line is not counted yet.
    pub fn refusal(&self, part: &str, message: impl Into<String>) -> Refusal {
        Refusal::at(self.span(part), message)
    }

    /// Records that the name stands for this text from the present statement on.
    pub fn define(&mut self, name: &'a str, value: &'a str) {
        let statement = self.now();
        self.definitions.entry(name).or_default().push(Definition { statement, value });
    }

    /// Returns the last definition of a name before the statement in which this slice stands.
    pub fn definition(&self, name: &str) -> Option<Definition<'a>> {
        let definitions = self.definitions.get(name)?;
        let used_at = self.span(name).start;
        let earlier_count = definitions.partition_point(|definition| {
            self.span(self.statements[definition.statement]).end <= used_at
        });
        definitions[..earlier_count].last().copied()
    }

    /// Returns the text that a name stands for where it is used. Other text is returned as it is.
    pub fn resolved(&self, mut text: &'a str) -> &'a str {
        for _ in 0..MAX_SCRIPT_DEPTH {
            let Some(definition) = self.definition(text) else { break };
            text = definition.value;
        }
        text
    }
}
