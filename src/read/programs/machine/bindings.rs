//! These methods bind names to values, and look them up.

use super::{Machine, Scope};
use crate::read::lexer;
use crate::read::programs::dialect::Habit;
use crate::read::programs::value::{Evaluated, Formula, Value};

impl<'a> Machine<'a> {
    /// Binds a name, and offers its value as an answer. `text` is what the name stands for when a
    /// field or an order is read from it.
    pub fn bind(&mut self, name: &'a str, text: &'a str, value: Evaluated<Value<'a>>) {
        self.script.define(name, text);
        let (spelling, _) = lexer::word(name);
        self.offer_and_set(&spelling, value);
    }

    /// Binds a name that need not be a slice of the script, and offers its value as an answer.
    pub(super) fn offer_and_set(&mut self, name: &str, value: Evaluated<Value<'a>>) {
        self.offer_value(Some(name), &value);
        self.set(name, value);
    }

    /// Binds a name without offering its value as an answer.
    pub fn set(&mut self, name: &str, value: Evaluated<Value<'a>>) {
        if let Some(first_assignment) = self.late_values.get_mut(name)
            && first_assignment.is_none()
        {
            *first_assignment = Some(self.script.now());
        }
        // Rings and integers belong to no ring, so their names are known everywhere.
        let is_global =
            matches!(value, Ok(Value::Ring(_) | Value::Formula(Formula { integer: Some(_), .. })));
        // An older value of this name in the current ring would hide the global one.
        if is_global
            && self.dialect.has(Habit::NamesPerRing)
            && let Some(local_values) = self.values.get_mut(&self.current_ring)
        {
            local_values.remove(name);
        }
        let scope = if is_global { None } else { self.current_scope() };
        self.values.entry(scope).or_default().insert(name.into(), value);
    }

    /// Returns the scope in which a polynomial would be named now.
    pub(super) fn current_scope(&self) -> Scope {
        if self.dialect.has(Habit::NamesPerRing) { self.current_ring } else { None }
    }

    /// Returns the current scope if it has this name, and the global scope otherwise.
    pub(super) fn scope_of(&self, name: &str) -> Scope {
        self.current_scope().filter(|&ring| self.lookup_in(Some(ring), name).is_some())
    }

    /// Returns what the name is bound to in this scope alone.
    pub fn lookup_in(&self, scope: Scope, name: &str) -> Option<&Evaluated<Value<'a>>> {
        self.values.get(&scope)?.get(name)
    }

    /// Returns what the name is bound to. That is a refusal if its value was not understood.
    pub fn lookup(&self, name: &str) -> Option<&Evaluated<Value<'a>>> {
        self.lookup_in(self.scope_of(name), name)
    }

    /// Returns whether the name is bound to a ring.
    pub fn is_ring_name(&self, name: &str) -> bool {
        matches!(self.lookup(name), Some(Ok(Value::Ring(_))))
    }

    /// Returns whether the name is bound to a list.
    pub fn is_list_name(&self, name: &str) -> bool {
        matches!(self.lookup(name), Some(Ok(Value::List(..))))
    }

    /// Returns whether any name has been bound.
    pub fn has_values(&self) -> bool {
        !self.values.is_empty()
    }

    /// Returns the variables of the current ring, if there is one and it lists them.
    pub fn current_variables(&self) -> Option<&Vec<String>> {
        self.rings[self.current_ring?].declaration.listed_variables()
    }

    /// Returns whether a header line or the current ring lists variables.
    pub fn has_variables(&self) -> bool {
        self.header_variables.is_some() || self.current_variables().is_some()
    }

    /// Returns whether a header line or the current ring has this variable.
    pub fn is_listed(&self, name: &str) -> bool {
        let lists = self.header_variables.iter().chain(self.current_variables());
        lists.flatten().any(|variable| variable == name)
    }

    /// Returns whether the name is bound, or is a listed variable.
    pub fn is_known(&self, name: &str) -> bool {
        self.lookup(name).is_some() || self.is_listed(name)
    }

    /// Returns whether the value is a single variable.
    pub fn is_variable(&self, value: &Value) -> bool {
        matches!(value, Value::Formula(formula) if self.formulas.name(formula.node).is_some())
    }

    /// Records that a name without a value was used, in case it gets a value later.
    pub fn mention(&mut self, name: &str) {
        if self.dialect.has(Habit::LateValues) && !self.late_values.contains_key(name) {
            self.late_values.insert(name.into(), None);
        }
    }
}
