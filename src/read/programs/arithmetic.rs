//! The operators, on each kind of value and as each program means them.

use super::dialect::Habit;
use super::formulas::Node;
use super::machine::Machine;
use super::value::{Evaluated, Formula, Ideal, Value};
use crate::math::algebra::{Field, MAX_EXPONENT, Rational};
use crate::read::expansion::{EXPONENT_LIMIT, WHOLE_EXPONENT};
use crate::read::source::quote;
use crate::read::system::{MAX_POLYNOMIALS, POLYNOMIAL_LIMIT};
use std::rc::Rc;

pub const NO_QUOTIENTS: &str = "Staircase has no quotient rings, and no rings over rings. Put every variable in one ring, and the relations in the ideal.";

impl<'a> Machine<'a> {
    fn made(
        &mut self,
        node: Node,
        text: &str,
        ring: Option<usize>,
        integer: Option<i64>,
    ) -> Formula {
        Formula { node: self.formulas.add(node, self.script.span(text)), ring, integer }
    }

    pub fn number(&mut self, value: Rational, text: &str) -> Formula {
        let fits = |n: &i64| !self.dialect.has(Habit::MachineIntegers) || i32::try_from(*n).is_ok();
        let integer = i64::try_from(value.numer()).ok().filter(|n| value.is_integer() && fits(n));
        self.made(Node::Number(Box::new(value)), text, None, integer)
    }

    pub fn word(&mut self, name: &str, exponent: u32, text: &str, ring: Option<usize>) -> Formula {
        self.made(Node::Word(name.into(), exponent), text, ring, None)
    }

    pub fn formula(&self, value: &Value, text: &str) -> Evaluated<Formula> {
        match value {
            Value::Formula(formula) => Ok(*formula),
            Value::Ring(_) => Err(self.script.refusal(text, NO_QUOTIENTS).of_command()),
            _ => Err(self.not_run(text)),
        }
    }

    pub fn common_ring(
        &self,
        a: Option<usize>,
        b: Option<usize>,
        text: &str,
    ) -> Evaluated<Option<usize>> {
        match a.zip(b) {
            Some((a, b)) if a != b && self.rings[a].0 != self.rings[b].0 => Err(self
                .script
                .refusal(text, "This mixes polynomials of two rings. Write them all in one.")),
            _ => Ok(a.or(b)),
        }
    }

    /// The result of an operation on integers, which is `None` if that overflowed.
    fn checked(&self, result: Option<i64>, text: &str) -> Evaluated<Option<i64>> {
        if self.dialect.has(Habit::MachineIntegers)
            && result.is_none_or(|n| i32::try_from(n).is_err())
        {
            let message = format!(
                "In {} this overflows the integers, and gives another number. Write the number out.",
                self.dialect.name
            );
            return Err(self.script.refusal(text, message));
        }
        Ok(result)
    }

    pub fn negative(&mut self, value: &Value, text: &str) -> Evaluated<Value<'a>> {
        let Formula { node, ring, integer } = self.formula(value, text)?;
        Ok(Value::Formula(self.made(
            Node::Negative(node),
            text,
            ring,
            integer.and_then(i64::checked_neg),
        )))
    }

    pub fn sum(&mut self, parts: Vec<Value<'a>>, text: &str) -> Evaluated<Value<'a>> {
        let is_list = |part: &Value| matches!(part, Value::List(..));
        if parts.iter().any(|part| matches!(part, Value::Ideal(_))) {
            let sum = self.gathered(&Value::list(parts), text)?;
            return Ok(Value::Ideal(Ideal { is_rewritten: true, ..sum }));
        } else if parts.iter().all(is_list) && self.dialect.has(Habit::JoinedLists) {
            return self.joined(&parts, text);
        }
        let (mut nodes, mut ring, mut total) = (Vec::with_capacity(parts.len()), None, Some(0i64));
        for part in &parts {
            let part = self.formula(part, text)?;
            nodes.push(part.node);
            ring = self.common_ring(ring, part.ring, text)?;
            total = match total.zip(part.integer) {
                Some((a, b)) => self.checked(a.checked_add(b), text)?,
                None => None,
            };
        }
        Ok(Value::Formula(self.made(Node::Sum(nodes.into()), text, ring, total)))
    }

    pub fn difference(
        &mut self,
        left: Value<'a>,
        right: &Value,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        self.formula(&left, text)?;
        let right = self.negative(right, text)?;
        self.sum(vec![left, right], text)
    }

    pub fn joined(&mut self, lists: &[Value<'a>], text: &str) -> Evaluated<Value<'a>> {
        let mut members = Vec::new();
        for list in lists {
            let Value::List(list, _) = list else { return Err(self.not_run(text)) };
            self.spend(list.len(), text)?;
            members.extend(list.iter().cloned());
        }
        Ok(Value::list(members))
    }

    pub fn product(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        // A list times the ring is the ideal that it generates.
        if let (Value::Ring(ring), list) | (list, Value::Ring(ring)) = (left, right) {
            let ideal = self.gathered(list, text)?;
            return self.moved(ideal, *ring, text).map(Value::Ideal);
        }
        let (a, b) = (self.formula(left, text)?, self.formula(right, text)?);
        let integer = a
            .integer
            .zip(b.integer)
            .map_or(Ok(None), |(a, b)| self.checked(a.checked_mul(b), text))?;
        let ring = self.common_ring(a.ring, b.ring, text)?;
        Ok(Value::Formula(self.made(Node::Product([a.node, b.node]), text, ring, integer)))
    }

    pub fn quotient(
        &mut self,
        left: &Value,
        right: &Value,
        divisor: &str,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        let (a, b) = (self.formula(left, text)?, self.formula(right, text)?);
        let integers = a.integer.zip(b.integer).filter(|&(_, b)| b != 0);
        let exact = integers.filter(|&(a, b)| a.checked_rem(b) == Some(0)).map(|(a, b)| a / b);
        if integers.is_some() && exact.is_none() && self.dialect.has(Habit::MachineIntegers) {
            let message = format!(
                "{} divides these as integers, and drops the remainder. Write the integer that you mean, or a fraction such as 7/2 with no space.",
                self.dialect.name
            );
            return Err(self.script.refusal(text, message));
        }
        let ring = self.common_ring(a.ring, b.ring, text)?;
        let reciprocal = self.made(Node::Reciprocal(b.node), divisor, ring, None);
        Ok(Value::Formula(self.made(Node::Product([a.node, reciprocal.node]), text, ring, exact)))
    }

    pub fn exponent(&self, value: &Value, text: &str) -> Evaluated<u32> {
        let is_long = text.len() > 9 && text.bytes().all(|byte| byte.is_ascii_digit());
        match value.integer() {
            Some(n) if (0..=i64::from(MAX_EXPONENT)).contains(&n) => Ok(n as u32),
            n if is_long || n > Some(0) => Err(self.script.refusal(text, EXPONENT_LIMIT)),
            _ => Err(self.script.refusal(text, WHOLE_EXPONENT)),
        }
    }

    pub fn power(&mut self, base: &Value, n: u32, text: &str) -> Evaluated<Value<'a>> {
        let Formula { node, ring, integer } = self.formula(base, text)?;
        let integer = integer.map_or(Ok(None), |base| self.checked(base.checked_pow(n), text))?;
        Ok(Value::Formula(self.made(Node::Power(node, n), text, ring, integer)))
    }

    /// The member of a list or an ideal with this index.
    pub fn member(&self, whole: &Value<'a>, index: &Value, text: &str) -> Evaluated<Value<'a>> {
        let at = index
            .integer()
            .and_then(|n| usize::try_from(n.checked_sub(self.dialect.first_index)?).ok());
        let found = at.and_then(|at| match whole {
            Value::List(members, _) => members.get(at).cloned(),
            Value::Ideal(Ideal { nodes, ring, is_rewritten: false }) => {
                Some(Value::Formula(Formula { node: *nodes.get(at)?, ring: *ring, integer: None }))
            }
            _ => None,
        });
        found.ok_or_else(|| self.not_run(text))
    }

    /// All the polynomials in a value, through nested lists.
    pub fn gathered(&mut self, value: &Value<'a>, text: &str) -> Evaluated<Ideal> {
        let (mut nodes, mut whole, mut unread) = (Vec::new(), Ideal::default(), vec![value]);
        while let Some(part) = unread.pop() {
            let (count, ring) = match part {
                Value::List(members, _) => {
                    unread.extend(members.iter().rev());
                    (members.len(), None)
                }
                Value::Ideal(ideal) => {
                    nodes.extend(ideal.nodes.iter());
                    whole.is_rewritten |= ideal.is_rewritten;
                    (ideal.nodes.len(), ideal.ring)
                }
                Value::Formula(formula) => {
                    nodes.push(formula.node);
                    (0, formula.ring)
                }
                _ => {
                    return Err(self.script.refusal(
                        text,
                        format!("{} holds something that is no polynomial.", quote(text)),
                    ));
                }
            };
            self.spend(count, text)?;
            whole.ring = self.common_ring(whole.ring, ring, text)?;
            if nodes.len() > MAX_POLYNOMIALS {
                return Err(self.script.refusal(text, POLYNOMIAL_LIMIT));
            }
        }
        Ok(Ideal { nodes: Rc::new(nodes), ..whole })
    }

    /// The ideal with the same names for its variables, in another ring.
    pub fn moved(&self, ideal: Ideal, ring: usize, text: &str) -> Evaluated<Ideal> {
        let field = |ring: usize| &self.rings[ring].0.field;
        match ideal.ring.map(field) {
            Some(old) if old != field(ring) && *old != Ok(Field::Rationals) => {
                Err(self.script.refusal(text, "This carries polynomials from one field to another. Write them out in the new ring."))
            }
            _ => Ok(Ideal { ring: Some(ring), ..ideal }),
        }
    }
}
