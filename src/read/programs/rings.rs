//! These methods record the rings and symbols that a script declares, and the names that they bring.

use super::declaration::Declaration;
use super::dialect::Habit;
use super::machine::Machine;
use super::slices::words;
use super::statements::Statement;
use super::value::{Evaluated, Ideal, Value};
use crate::math::algebra::Order;
use crate::read::source::quote;

/// One unit of work pays for counting the lines in this many bytes.
const BYTES_COUNTED_PER_UNIT: usize = 8;
/// One unit of work pays for comparing a new symbol with this many others.
const SYMBOLS_COMPARED_PER_UNIT: usize = 8;

/// A `DeclaredRing` is a ring that the script has made.
pub struct DeclaredRing {
    pub declaration: Declaration,
    /// This is the index of the statement that made the ring.
    pub statement: usize,
}

/// Returns the work that it took to make a ring, whose text starts at this offset in the script.
fn ring_cost(ring: &Declaration, offset: usize) -> usize {
    let rows = if let Ok(Order::Matrix(rows)) = &ring.order { rows.len() } else { 0 };
    // An error has had its line counted, which took a pass over the text before it.
    let has_error = ring.variables.is_err() || ring.order.is_err() || ring.field.is_err();
    let error_cost = if has_error { offset / BYTES_COUNTED_PER_UNIT } else { 0 };
    ring.count() * (1 + rows) + error_cost
}

impl<'a> Machine<'a> {
    /// Adds a ring without making it the current ring, and returns its index.
    pub fn add_ring(&mut self, declaration: Declaration, text: &str) -> Evaluated<usize> {
        let offset = self.script.span(text).start;
        self.spend(ring_cost(&declaration, offset), text)?;
        self.rings.push(DeclaredRing { declaration, statement: self.script.now() });
        Ok(self.rings.len() - 1)
    }

    /// Adds a ring, and makes it the current ring.
    pub fn declare_ring(&mut self, declaration: Declaration, text: &str) -> Evaluated<Value<'a>> {
        let ring = self.add_ring(declaration, text)?;
        self.current_ring = Some(ring);
        self.has_shorthand |= self.dialect.has(Habit::Shorthand);
        Ok(Value::Ring(ring))
    }

    /// Makes a ring the current ring, and binds the names of its variables. Returns the ring.
    pub fn use_ring(&mut self, ring: usize, text: &str) -> Evaluated<Value<'a>> {
        self.current_ring = Some(ring);
        self.mark_as_lasting();
        let names = self.rings[ring].declaration.listed_variables().cloned().unwrap_or_default();
        self.spend(names.len(), text)?;
        for name in names {
            let variable = self.word(&name, 1, text, Some(ring));
            self.set(&name, Ok(variable));
        }
        Ok(Value::Ring(ring))
    }

    /// Evaluates an expression that must be a ring, and makes that ring the current one.
    pub fn use_ring_named(&mut self, name: &'a str, text: &str) -> Evaluated<Value<'a>> {
        let ring = self.ring_named(name)?;
        self.use_ring(ring, text)
    }

    /// Evaluates an expression that must be a ring.
    pub fn ring_named(&mut self, text: &'a str) -> Evaluated<usize> {
        if let Value::Ring(ring) = self.evaluate(text)? {
            return Ok(ring);
        }
        let message = format!("{} is no ring that this script has made.", quote(text));
        Err(self.script.refusal(text, message))
    }

    /// Returns the variables of a ring as a list.
    pub fn variables_of(&mut self, ring: usize, text: &str) -> Evaluated<Value<'a>> {
        let names = self.rings[ring].declaration.variables.clone()?.unwrap_or_default();
        self.spend(names.len(), text)?;
        let mut variables = Vec::new();
        for name in &names {
            variables.push(self.word(name, 1, text, Some(ring)));
        }
        Ok(Value::list(variables))
    }

    /// Runs `R.<x, y> = …` or `P<x, y> := …`, given the name of the ring and those of its variables.
    pub fn assign_angled(
        &mut self,
        statement: Statement<'a>,
        name: &'a str,
        variables: &'a str,
    ) -> Evaluated<()> {
        self.angled_variables = Some(variables);
        let value = self.audit_and_evaluate(statement);
        self.angled_variables = None;
        let refusal = match value? {
            Ok(Value::Ring(ring)) => {
                self.bind(name, statement.value, Ok(Value::Ring(ring)));
                self.use_ring(ring, statement.target)?;
                return Ok(());
            }
            Ok(_) => self.not_run(statement.value),
            Err(refusal) => refusal,
        };
        for variable in words(variables) {
            self.set(variable, Err(refusal.clone()));
        }
        self.bind(name, statement.value, Err(refusal));
        Ok(())
    }

    /// Makes a symbol that the program calls `own_name`, and that Staircase shows as `shown_name`.
    /// The two differ after `a = Symbol('alpha')`, and they must correspond one to one.
    pub fn symbol(&mut self, own_name: &str, shown_name: &str, text: &str) -> Evaluated<Value<'a>> {
        let search_cost = self.symbols.len() / SYMBOLS_COMPARED_PER_UNIT;
        self.spend(search_cost, text)?;
        if self.symbols.iter().any(|(own, shown)| (own == own_name) != (shown == shown_name)) {
            let message = "This gives a second name to a symbol, or a second symbol to a name. Give each symbol one name.";
            return Err(self.script.refusal(text, message));
        }
        self.symbols.insert(own_name.into(), shown_name.into());
        Ok(self.word(shown_name, 1, text, None))
    }

    /// Binds each name to a symbol of that name.
    pub fn declare_symbols(&mut self, names: &[String], text: &str) -> Evaluated<()> {
        self.mark_as_lasting();
        for name in names {
            let symbol = self.symbol(name, name, text)?;
            self.set(name, Ok(symbol));
        }
        Ok(())
    }

    /// Returns the declaration of a ring, or the defaults for polynomials that have no ring.
    pub fn declaration_of(&self, ring: Option<usize>) -> &Declaration {
        match ring {
            Some(ring) => &self.rings[ring].declaration,
            None => &self.defaults,
        }
    }

    /// Adds the ring that a call's options describe, and moves the ideal into it.
    pub fn move_to_new_ring(
        &mut self,
        ideal: Ideal,
        declaration: Declaration,
        text: &str,
    ) -> Evaluated<Ideal> {
        let ring = self.add_ring(declaration, text)?;
        self.move_to_ring(ideal, ring, text)
    }
}
