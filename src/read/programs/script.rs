//! A script's text, and which of its slices each name stood for, from statement to statement.

use super::value::Refusal;
use crate::error::Error;
use crate::read::source::{Source, Span};
use std::collections::HashMap;

/// How far names are followed, and calls and lists are nested.
pub const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy)]
pub struct Definition<'a> {
    pub statement: usize,
    pub value: &'a str,
}

pub struct Script<'a> {
    pub source: Source<'a>,
    /// Those that have been reached.
    pub statements: Vec<&'a str>,
    definitions: HashMap<&'a str, Vec<Definition<'a>>>,
}

impl<'a> Script<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self { source, statements: Vec::new(), definitions: HashMap::new() }
    }

    pub fn span(&self, part: &str) -> Span {
        self.source.span_of(part)
    }

    /// From the start of one slice to the end of another.
    pub fn between(&self, first: &str, last: &str) -> &'a str {
        self.source.text(self.span(first).to(self.span(last)))
    }

    /// The index of the statement that is being run.
    pub fn now(&self) -> usize {
        self.statements.len().saturating_sub(1)
    }

    pub fn refuse(&self, part: &str, message: impl Into<String>) -> Error {
        self.source.error(self.span(part), message)
    }

    /// Unlike an error it is cheap to make, as its line is not counted yet.
    pub fn refusal(&self, part: &str, message: impl Into<String>) -> Refusal {
        Refusal::at(self.span(part), message)
    }

    pub fn define(&mut self, name: &'a str, value: &'a str) {
        let statement = self.now();
        self.definitions.entry(name).or_default().push(Definition { statement, value });
    }

    /// What last gave this name a value, before the statement in which the name stands.
    pub fn definition(&self, name: &str) -> Option<Definition<'a>> {
        let (all, offset) = (self.definitions.get(name)?, self.span(name).start);
        let is_earlier =
            |found: &Definition| self.span(self.statements[found.statement]).end <= offset;
        all[..all.partition_point(is_earlier)].last().copied()
    }

    /// The text that a name stands for where it is used, or else the text itself.
    pub fn resolved(&self, mut text: &'a str) -> &'a str {
        for _ in 0..MAX_DEPTH {
            let Some(definition) = self.definition(text) else { break };
            text = definition.value;
        }
        text
    }
}
