//! These methods apply the operators to each kind of value, as each program means them.
//!
//! They only add nodes to the formulas. The value of an integer is tracked at once, however,
//! because it may be needed as an exponent or an index.

use super::dialect::Habit;
use super::formulas::Node;
use super::machine::Machine;
use super::value::{Evaluated, Formula, Ideal, Value};
use crate::limits::{MAX_EXPONENT, MAX_GIVEN_POLYNOMIALS};
use crate::math::algebra::{Field, Rational};
use crate::read::expansion::{WHOLE_EXPONENT, exponent_too_large};
use crate::read::source::quote;
use crate::read::system::too_many_polynomials;
use std::rc::Rc;

/// This message refuses a ring that is built from another ring.
pub const NO_QUOTIENTS: &str = "Staircase has no quotient rings, and no rings over rings. Put every variable in one ring, and the relations in the ideal.";

/// Every number with at most this many digits fits in a machine integer.
const MACHINE_DIGITS: usize = 9;

impl<'a> Machine<'a> {
    fn add_formula(
        &mut self,
        node: Node,
        text: &str,
        ring: Option<usize>,
        integer: Option<i64>,
    ) -> Value<'a> {
        let node = self.formulas.add(node, self.script.span(text));
        Value::Formula(Formula { node, ring, integer })
    }

    /// Returns the formula for a number.
    pub fn number(&mut self, value: Rational, text: &str) -> Value<'a> {
        let integer = match i64::try_from(value.numer()) {
            Ok(n) if value.is_integer() && !self.overflows(Some(n)) => Some(n),
            _ => None,
        };
        self.add_formula(Node::Number(Box::new(value)), text, None, integer)
    }

    /// Returns the formula for a variable, or for several run together, with an exponent on the last.
    pub fn word(
        &mut self,
        name: &str,
        exponent: u32,
        text: &str,
        ring: Option<usize>,
    ) -> Value<'a> {
        self.add_formula(Node::Word(name.into(), exponent), text, ring, None)
    }

    /// Returns the value as a formula, and refuses any other kind of value.
    pub fn expect_formula(&self, value: &Value, text: &str) -> Evaluated<Formula> {
        match value {
            Value::Formula(formula) => Ok(*formula),
            Value::Ring(_) => Err(self.script.refusal(text, NO_QUOTIENTS).of_command()),
            _ => Err(self.not_run(text)),
        }
    }

    /// Returns the value as an exponent, and refuses it if it is not a small natural number.
    pub fn expect_exponent(&self, value: &Value, text: &str) -> Evaluated<u32> {
        let is_long = text.len() > MACHINE_DIGITS && text.bytes().all(|byte| byte.is_ascii_digit());
        match value.integer() {
            Some(n) if (0..=i64::from(MAX_EXPONENT)).contains(&n) => Ok(n as u32),
            Some(n) if n > 0 => Err(self.script.refusal(text, exponent_too_large())),
            _ if is_long => Err(self.script.refusal(text, exponent_too_large())),
            _ => Err(self.script.refusal(text, WHOLE_EXPONENT)),
        }
    }

    /// Returns the ring in which two operands can be combined. Rings that are declared alike count
    /// as one.
    pub fn common_ring(
        &self,
        first: Option<usize>,
        second: Option<usize>,
        text: &str,
    ) -> Evaluated<Option<usize>> {
        if let (Some(first), Some(second)) = (first, second)
            && first != second
            && self.rings[first].declaration != self.rings[second].declaration
        {
            let message = "This mixes polynomials of two rings. Write them all in one.";
            return Err(self.script.refusal(text, message));
        }
        Ok(first.or(second))
    }

    /// Returns whether the program's integers cannot hold a number. `None` stands for a number that
    /// needs more than 64 bits.
    fn overflows(&self, number: Option<i64>) -> bool {
        self.dialect.has(Habit::MachineIntegers) && number.is_none_or(|n| i32::try_from(n).is_err())
    }

    /// Passes on the result of an operation on integers, unless it overflows in the program.
    fn check_overflow(&self, result: Option<i64>, text: &str) -> Evaluated<Option<i64>> {
        if self.overflows(result) {
            let message = format!(
                "In {} this overflows the integers, and gives another number. Write the number out.",
                self.dialect.name
            );
            return Err(self.script.refusal(text, message));
        }
        Ok(result)
    }

    /// Returns the negative of a formula.
    pub fn negative(&mut self, value: &Value, text: &str) -> Evaluated<Value<'a>> {
        let formula = self.expect_formula(value, text)?;
        let integer = formula.integer.and_then(i64::checked_neg);
        Ok(self.add_formula(Node::Negative(formula.node), text, formula.ring, integer))
    }

    /// Adds formulas or ideals, or joins lists in a program where `+` does that.
    pub fn sum(&mut self, summands: Vec<Value<'a>>, text: &str) -> Evaluated<Value<'a>> {
        if summands.iter().any(|summand| matches!(summand, Value::Ideal(_))) {
            let sum = self.gather(&Value::list(summands), text)?;
            return Ok(Value::Ideal(Ideal { is_rewritten: true, ..sum }));
        }
        let are_lists = summands.iter().all(|summand| matches!(summand, Value::List(..)));
        if are_lists && self.dialect.has(Habit::JoinedLists) {
            return self.join(&summands, text);
        }
        let mut nodes = Vec::with_capacity(summands.len());
        let mut ring = None;
        let mut total = Some(0i64);
        for summand in &summands {
            let summand = self.expect_formula(summand, text)?;
            nodes.push(summand.node);
            ring = self.common_ring(ring, summand.ring, text)?;
            total = match (total, summand.integer) {
                (Some(a), Some(b)) => self.check_overflow(a.checked_add(b), text)?,
                _ => None,
            };
        }
        Ok(self.add_formula(Node::Sum(nodes.into()), text, ring, total))
    }

    /// Subtracts one formula from another.
    pub fn difference(
        &mut self,
        left: Value<'a>,
        right: &Value,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        self.expect_formula(&left, text)?;
        let negated = self.negative(right, text)?;
        self.sum(vec![left, negated], text)
    }

    /// Concatenates lists, and refuses any other kind of value.
    pub fn join(&mut self, lists: &[Value<'a>], text: &str) -> Evaluated<Value<'a>> {
        let mut members = Vec::new();
        for list in lists {
            let Value::List(list, _) = list else { return Err(self.not_run(text)) };
            self.spend(list.len(), text)?;
            members.extend_from_slice(list);
        }
        Ok(Value::list(members))
    }

    /// Multiplies two formulas. A list times a ring is the ideal that the list generates.
    pub fn product(
        &mut self,
        left: &Value<'a>,
        right: &Value<'a>,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        if let (Value::Ring(ring), list) | (list, Value::Ring(ring)) = (left, right) {
            let ideal = self.gather(list, text)?;
            return self.move_to_ring(ideal, *ring, text).map(Value::Ideal);
        }
        let left = self.expect_formula(left, text)?;
        let right = self.expect_formula(right, text)?;
        let integer = match (left.integer, right.integer) {
            (Some(a), Some(b)) => self.check_overflow(a.checked_mul(b), text)?,
            _ => None,
        };
        let ring = self.common_ring(left.ring, right.ring, text)?;
        Ok(self.add_formula(Node::Product([left.node, right.node]), text, ring, integer))
    }

    /// Divides one formula by another. If the divisor turns out to be zero or not a constant, the
    /// error will point at `divisor_text`.
    pub fn quotient(
        &mut self,
        dividend: &Value,
        divisor: &Value,
        divisor_text: &str,
        text: &str,
    ) -> Evaluated<Value<'a>> {
        let dividend = self.expect_formula(dividend, text)?;
        let divisor = self.expect_formula(divisor, text)?;
        let integer = match (dividend.integer, divisor.integer) {
            (Some(a), Some(b)) if b != 0 => self.exact_quotient(a, b, text)?,
            _ => None,
        };
        let ring = self.common_ring(dividend.ring, divisor.ring, text)?;
        let divisor_span = self.script.span(divisor_text);
        let reciprocal = self.formulas.add(Node::Reciprocal(divisor.node), divisor_span);
        Ok(self.add_formula(Node::Product([dividend.node, reciprocal]), text, ring, integer))
    }

    /// Returns a / b if that is an integer. Refuses a division whose remainder the program drops.
    fn exact_quotient(&self, a: i64, b: i64, text: &str) -> Evaluated<Option<i64>> {
        if a.checked_rem(b) == Some(0) {
            return Ok(Some(a / b));
        }
        if self.dialect.has(Habit::MachineIntegers) {
            let message = format!(
                "{} divides these as integers, and drops the remainder. Write the integer that you mean, or a fraction such as 7/2 with no space.",
                self.dialect.name
            );
            return Err(self.script.refusal(text, message));
        }
        Ok(None)
    }

    /// Raises a formula to a power.
    pub fn power(&mut self, base: &Value, exponent: u32, text: &str) -> Evaluated<Value<'a>> {
        let base = self.expect_formula(base, text)?;
        let integer = match base.integer {
            Some(n) => self.check_overflow(n.checked_pow(exponent), text)?,
            None => None,
        };
        Ok(self.add_formula(Node::Power(base.node, exponent), text, base.ring, integer))
    }

    /// Returns the member of a list, or the generator of an ideal, that has this index.
    pub fn member(&self, whole: &Value<'a>, index: &Value, text: &str) -> Evaluated<Value<'a>> {
        let position = index.integer().and_then(|index| self.dialect.position(index));
        match (whole, position) {
            (Value::List(members, _), Some(at)) if at < members.len() => Ok(members[at].clone()),
            (Value::Ideal(ideal), Some(at)) if !ideal.is_rewritten && at < ideal.nodes.len() => {
                Ok(Value::polynomial(ideal.nodes[at], ideal.ring))
            }
            _ => Err(self.not_run(text)),
        }
    }

    /// Collects all the polynomials in a value, from left to right through nested lists.
    pub fn gather(&mut self, value: &Value<'a>, text: &str) -> Evaluated<Ideal> {
        let mut nodes = Vec::new();
        let mut ring = None;
        let mut is_rewritten = false;
        let mut unread = vec![value];
        while let Some(part) = unread.pop() {
            let mut copied = 0;
            let mut part_ring = None;
            match part {
                Value::List(members, _) => {
                    unread.extend(members.iter().rev());
                    copied = members.len();
                }
                Value::Ideal(ideal) => {
                    nodes.extend(ideal.nodes.iter());
                    is_rewritten |= ideal.is_rewritten;
                    copied = ideal.nodes.len();
                    part_ring = ideal.ring;
                }
                Value::Formula(formula) => {
                    nodes.push(formula.node);
                    part_ring = formula.ring;
                }
                Value::Ring(_) | Value::Delayed(_) => {
                    let message = format!("{} holds something that is no polynomial.", quote(text));
                    return Err(self.script.refusal(text, message));
                }
            }
            self.spend(copied, text)?;
            ring = self.common_ring(ring, part_ring, text)?;
            if nodes.len() > MAX_GIVEN_POLYNOMIALS {
                return Err(self.script.refusal(text, too_many_polynomials()));
            }
        }
        Ok(Ideal { nodes: Rc::new(nodes), ring, is_rewritten })
    }

    /// Evaluates a text, and collects all the polynomials in its value.
    pub fn gather_text(&mut self, text: &'a str) -> Evaluated<Ideal> {
        let value = self.evaluate(text)?;
        self.gather(&value, text)
    }

    /// Moves an ideal into another ring, where its variables keep their names. The two rings must
    /// have the same field, unless the old field is ℚ.
    pub fn move_to_ring(&self, ideal: Ideal, ring: usize, text: &str) -> Evaluated<Ideal> {
        if let Some(old_ring) = ideal.ring {
            let old_field = &self.rings[old_ring].declaration.field;
            let new_field = &self.rings[ring].declaration.field;
            if old_field != new_field && *old_field != Ok(Field::Rationals) {
                let message = "This carries polynomials from one field to another. Write them out in the new ring.";
                return Err(self.script.refusal(text, message));
            }
        }
        Ok(Ideal { ring: Some(ring), ..ideal })
    }
}
