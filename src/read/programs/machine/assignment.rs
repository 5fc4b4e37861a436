//! These methods run assignments, such as `f = …`, `f += …`, `f, g = …` and `F[2] = …`.

use super::Machine;
use crate::limits::MAX_SCRIPT_DEPTH;
use crate::read::lexer;
use crate::read::programs::dialect::Habit;
use crate::read::programs::slices::{inside, is_name, members, split_first_word};
use crate::read::programs::statements::Statement;
use crate::read::programs::value::{Evaluated, Ideal, Refusal, Value};
use crate::read::source::quote;
use std::rc::Rc;

/// A target such as `R, (x, y)` may hold this many brackets, which bounds the recursion.
const TARGET_BRACKETS: usize = 8;

impl<'a> Machine<'a> {
    /// Gives the statement's target its value. Without a target, the value is only offered as an
    /// answer.
    pub fn assign(
        &mut self,
        statement: Statement<'a>,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let Statement { target, value: text, .. } = statement;
        if target.is_empty() {
            self.offer_expression(text, value);
            return Ok(());
        }
        if statement.sign == ":=" && self.dialect.has(Habit::DelayedValues) && is_name(target) {
            self.bind(target, text, value);
            self.set(target, Ok(Value::Delayed(text)));
            return Ok(());
        }
        if statement.operator.is_empty() {
            return self.assign_to(target, text, value);
        }
        self.assign_with_operator(statement, value)
    }

    /// Offers the value of a statement that assigns nothing.
    fn offer_expression(&mut self, text: &'a str, mut value: Evaluated<Value<'a>>) {
        // The result of `dim(ideal(f, g))` is not known, but the ideal inside it is.
        if let Some(ideal) = self.newest_ideal.take()
            && value.as_ref().is_err_and(|refusal| refusal.is_command)
        {
            value = Ok(Value::Ideal(ideal));
        }
        let only_prints_name = is_name(text) && self.lookup(text).is_some();
        if !only_prints_name {
            self.offer_value(None, &value);
        }
    }

    /// Runs an assignment such as `f += g`.
    fn assign_with_operator(
        &mut self,
        statement: Statement<'a>,
        operand: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let Statement { target, operator, whole, .. } = statement;
        if !is_name(target) {
            return Err(self.unfollowed_change(whole));
        }
        let old = self.evaluate(target);
        let is_list = matches!(old, Ok(Value::List(..)));
        if is_list && operator == "+" && self.dialect.has(Habit::JoinedLists) {
            // A list can be changed only while nothing else refers to it.
            drop(old);
            let Value::List(more, _) = operand? else {
                return Err(self.unfollowed_change(whole));
            };
            return self.extend_list(target, &more, whole);
        }
        let new = old.and_then(|old| self.apply_operator(statement, old, operand?));
        self.bind(target, whole, new);
        Ok(())
    }

    fn apply_operator(
        &mut self,
        statement: Statement<'a>,
        old: Value<'a>,
        operand: Value<'a>,
    ) -> Evaluated<Value<'a>> {
        let whole = statement.whole;
        match statement.operator {
            "+" => self.sum(vec![old, operand], whole),
            "-" => self.difference(old, &operand, whole),
            "*" => self.product(&old, &operand, whole),
            "/" => self.quotient(&old, &operand, statement.value, whole),
            "**" | "^" => {
                let exponent = self.expect_exponent(&operand, statement.value)?;
                self.power(&old, exponent, whole)
            }
            _ => Err(self.unfollowed_change(whole)),
        }
    }

    /// Assigns to a name, to an indexed name, or to a list of targets. `text` is the value's text.
    fn assign_to(
        &mut self,
        target: &'a str,
        text: &'a str,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let (name, after_name) = split_first_word(target);
        let (_, word_length) = lexer::word(target);
        if name == target || word_length == target.len() {
            self.bind(target, text, value);
            return Ok(());
        }
        if is_name(name)
            && let Some(index) = inside(after_name)
        {
            return self.assign_indexed(name, index, target, value);
        }
        self.destructure(target, text, value)
    }

    /// Runs an assignment such as `f, g = …`, one member at a time.
    fn destructure(
        &mut self,
        target: &'a str,
        text: &'a str,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let targets = members(target);
        let is_single = targets.len() == 1 && targets[0] == target && !target.ends_with(',');
        if is_single || target.matches(['(', '[']).count() > TARGET_BRACKETS {
            return Err(self.unfollowed_change(target));
        }
        let texts = members(text);
        for (at, &member_target) in targets.iter().enumerate() {
            let member = match &value {
                Ok(Value::List(list, _)) if list.len() == targets.len() => Ok(list[at].clone()),
                Ok(_) => {
                    let message = "These names do not match the values one for one.";
                    Err(self.script.refusal(target, message))
                }
                Err(refusal) => Err(refusal.clone()),
            };
            let member_text = if texts.len() == targets.len() { texts[at] } else { target };
            self.assign_to(member_target, member_text, member)?;
        }
        Ok(())
    }

    /// Assigns to a name with brackets after it. `F[2] = …` changes a list or an ideal,
    /// `f[2] = …` makes the new name `f_2`, and `f(x) = …` defines a function.
    fn assign_indexed(
        &mut self,
        name: &'a str,
        index: &'a str,
        target: &'a str,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let index_text = inside(index).unwrap_or(index);
        let index = self.evaluate(index_text).ok().and_then(|index| index.integer());
        let Some(index) = index else {
            return self.define_function(name, target);
        };
        match (self.lookup(name), self.dialect.position(index)) {
            (None, _) => {
                self.offer_and_set(&format!("{name}_{index}"), value);
                Ok(())
            }
            (Some(Ok(Value::List(..))), Some(at)) => {
                self.set_list_member(name, at, &value?, target)
            }
            (Some(Ok(Value::Ideal(ideal))), Some(at))
                if !ideal.is_rewritten && at <= ideal.nodes.len() =>
            {
                let changed = self.with_generator(ideal.clone(), at, &value?, target)?;
                self.bind(name, target, Ok(Value::Ideal(changed)));
                Ok(())
            }
            _ => Err(self.unfollowed_change(target)),
        }
    }

    /// Runs `f(x) = …`. The function is never called, so its name is bound to a refusal.
    fn define_function(&mut self, name: &'a str, target: &'a str) -> Evaluated<()> {
        let has_value = matches!(self.lookup(name), Some(Ok(_)));
        let is_index =
            target[name.len()..].starts_with('[') && !self.dialect.has(Habit::SquareCalls);
        if has_value || is_index {
            return Err(self.unfollowed_change(target));
        }
        self.bind(name, target, Err(self.not_run(name)));
        Ok(())
    }

    /// Replaces a generator, or adds one if the position is just past the end.
    fn with_generator(
        &mut self,
        mut ideal: Ideal,
        at: usize,
        value: &Value<'a>,
        text: &str,
    ) -> Evaluated<Ideal> {
        let generator = self.expect_formula(value, text)?;
        self.spend(ideal.nodes.len(), text)?;
        let nodes = Rc::make_mut(&mut ideal.nodes);
        match nodes.get_mut(at) {
            Some(node) => *node = generator.node,
            None => nodes.push(generator.node),
        }
        Ok(ideal)
    }

    /// Adds the statement's value to the end of the named list. With `is_spread`, a value that is
    /// a list adds each of its members.
    pub fn append(
        &mut self,
        name: &'a str,
        statement: Statement<'a>,
        is_spread: bool,
    ) -> Evaluated<()> {
        let more = match self.audit_and_evaluate(statement)?? {
            Value::List(members, _) if is_spread => members.to_vec(),
            value => vec![value],
        };
        self.extend_list(name, &more, statement.whole)
    }

    fn extend_list(&mut self, name: &'a str, more: &[Value<'a>], text: &'a str) -> Evaluated<()> {
        let Some(list) = self.unshared_list(name) else {
            return Err(self.unfollowed_change(text));
        };
        list.extend_from_slice(more);
        let changed = std::mem::take(list);
        self.rebind_list(name, changed, text)
    }

    fn set_list_member(
        &mut self,
        name: &'a str,
        at: usize,
        value: &Value<'a>,
        text: &'a str,
    ) -> Evaluated<()> {
        let Some(list) = self.unshared_list(name).filter(|list| at < list.len()) else {
            return Err(self.unfollowed_change(text));
        };
        list[at] = value.clone();
        let changed = std::mem::take(list);
        self.rebind_list(name, changed, text)
    }

    /// Returns the members of the named list, so that they can be changed. Returns `None` if the
    /// list has a second name too, because the change might then show under both.
    fn unshared_list(&mut self, name: &str) -> Option<&mut Vec<Value<'a>>> {
        let scope = self.scope_of(name);
        match self.values.get_mut(&scope)?.get_mut(name)? {
            Ok(Value::List(members, _)) => Rc::get_mut(members),
            _ => None,
        }
    }

    /// Binds a changed list again, which brings its depth and its offer up to date.
    fn rebind_list(
        &mut self,
        name: &'a str,
        members: Vec<Value<'a>>,
        text: &'a str,
    ) -> Evaluated<()> {
        self.spend(members.len(), text)?;
        let list = Value::list(members);
        if list.depth() > MAX_SCRIPT_DEPTH {
            return Err(self.unfollowed_change(text));
        }
        self.bind(name, text, Ok(list));
        Ok(())
    }

    /// Returns the refusal of code that changes a value in a way that the machine does not follow.
    pub fn unfollowed_change(&self, text: &str) -> Refusal {
        let message = format!(
            "Staircase does not follow how {} changes a value. Print the polynomials, and paste those.",
            quote(text)
        );
        self.script.refusal(text, message)
    }
}
