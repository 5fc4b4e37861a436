//! The rings and symbols that a script declares, and the names that they bring.

use super::declaration::Declaration;
use super::dialect::Habit;
use super::machine::Machine;
use super::statements::Statement;
use super::value::{Evaluated, Ideal, Value};
use crate::read::source::quote;

impl<'a> Machine<'a> {
    /// A new ring, which is not yet in force.
    pub fn add_ring(&mut self, ring: Declaration, text: &str) -> Evaluated<usize> {
        // An error has had its line counted, which took a pass over the text before it.
        let has_error = ring.variables.is_err() || ring.order.is_err() || ring.field.is_err();
        let rows = if let Ok(crate::math::algebra::Order::Matrix(rows)) = &ring.order {
            rows.len()
        } else {
            0
        };
        self.spend(
            ring.count() * (1 + rows)
                + if has_error { self.script.span(text).start / 8 } else { 0 },
            text,
        )?;
        self.rings.push((ring, self.script.now()));
        Ok(self.rings.len() - 1)
    }

    /// A new ring, in force from here on.
    pub fn declare(&mut self, ring: Declaration, text: &str) -> Evaluated<Value<'a>> {
        let ring = self.add_ring(ring, text)?;
        self.current = Some(ring);
        self.has_shorthand |= self.dialect.has(Habit::Shorthand);
        Ok(Value::Ring(ring))
    }

    /// Puts a ring in force, and has the names of its variables stand for them.
    pub fn adopt(&mut self, ring: usize, text: &str) -> Evaluated<()> {
        self.current = Some(ring);
        self.in_force.push(self.script.now());
        let names = self.rings[ring].0.variables.clone().ok().flatten().unwrap_or_default();
        self.spend(names.len(), text)?;
        for name in names {
            let variable = Value::Formula(self.word(&name, 1, text, Some(ring)));
            self.set(&name, Ok(variable));
        }
        Ok(())
    }

    pub fn ring_named(&mut self, text: &'a str) -> Evaluated<usize> {
        match self.value(text)? {
            Value::Ring(ring) => Ok(ring),
            _ => Err(self
                .script
                .refusal(text, format!("{} is no ring that this script has made.", quote(text)))),
        }
    }

    pub fn variables_of(&mut self, ring: usize, text: &str) -> Evaluated<Value<'a>> {
        let names = self.rings[ring].0.variables.clone()?.unwrap_or_default();
        self.spend(names.len(), text)?;
        Ok(Value::list(
            names.iter().map(|name| Value::Formula(self.word(name, 1, text, Some(ring)))).collect(),
        ))
    }

    /// `R.<x, y> = …` or `P<x, y> := …`, given the name of the ring and those of its variables.
    pub fn assign_angled(
        &mut self,
        statement: Statement<'a>,
        name: &'a str,
        names: &'a str,
    ) -> Evaluated<()> {
        self.angled = Some(names);
        let value = self.audited(statement);
        self.angled = None;
        match value? {
            Ok(Value::Ring(ring)) => {
                self.bind(name, statement.value, Ok(Value::Ring(ring)));
                self.adopt(ring, statement.target)
            }
            other => {
                let why = other.err().unwrap_or_else(|| self.not_run(statement.value));
                super::slices::words(names).for_each(|name| self.set(name, Err(why.clone())));
                self.bind(name, statement.value, Err(why));
                Ok(())
            }
        }
    }

    /// A symbol that the program calls `own`, and that is known here by `name`.
    pub fn symbol(&mut self, own: &str, name: &str, text: &str) -> Evaluated<Value<'a>> {
        let is_taken = |(other, known): (&String, &String)| (other == own) != (known == name);
        self.spend(self.symbols.len() / 8, text)?;
        if self.symbols.iter().any(is_taken) {
            return Err(self.script.refusal(text, "This gives a second name to a symbol, or a second symbol to a name. Give each symbol one name."));
        }
        self.symbols.insert(own.into(), name.into());
        Ok(Value::Formula(self.word(name, 1, text, None)))
    }

    /// Has each name stand for a symbol of that name.
    pub fn declare_symbols(&mut self, names: &[String], text: &str) -> Evaluated<()> {
        self.in_force.push(self.script.now());
        names.iter().try_for_each(|name| {
            self.symbol(name, name, text).map(|symbol| self.set(name, Ok(symbol)))
        })
    }

    /// What is known of the ring of these polynomials, before a call's options are applied.
    pub fn ring_of(&self, ideal: &Ideal) -> Declaration {
        ideal.ring.map_or(&self.defaults, |ring| &self.rings[ring].0).clone()
    }

    /// The ideal in the ring that a call's options describe.
    pub fn within(&mut self, ideal: Ideal, ring: Declaration, text: &str) -> Evaluated<Ideal> {
        let ring = self.add_ring(ring, text)?;
        self.moved(ideal, ring, text)
    }
}
