//! The expressions that all the programs share. A call's arguments stay text until its function asks for them.

mod atoms;

use super::dialect::Habit;
use super::machine::Machine;
use super::script::MAX_DEPTH;
use super::slices::{first_word, is_name_part};
use super::value::{Evaluated, Refusal, Value};
use crate::math::algebra::Integer;
use crate::read::expansion::WHOLE_EXPONENT;
use crate::read::lexer::{stranger, superscript};
use crate::read::list::MAX_NESTING;
use crate::read::source::quote;

struct Cursor<'m, 'a> {
    machine: &'m mut Machine<'a>,
    rest: &'a str,
    /// The space that was last passed.
    gap: &'a str,
    /// Whether a space parts two members here.
    is_spaced: bool,
}

impl<'a> Machine<'a> {
    /// Commas at the top make a list.
    pub fn value(&mut self, text: &'a str) -> Evaluated<Value<'a>> {
        self.spend(text.len() / 16, text)?;
        self.nested(MAX_NESTING / MAX_DEPTH, text, |machine| {
            let mut cursor = Cursor { machine, rest: text, gap: &text[..0], is_spaced: false };
            cursor.pass(0);
            if cursor.rest.is_empty() {
                return Err(cursor.machine.script.refusal(text, "A polynomial is missing here."));
            }
            cursor.members(None, true)
        })
    }

    fn nested<T>(
        &mut self,
        levels: usize,
        text: &str,
        inner: impl FnOnce(&mut Self) -> Evaluated<T>,
    ) -> Evaluated<T> {
        if self.depth > MAX_NESTING + MAX_DEPTH {
            return Err(self.script.refusal(
                text,
                format!("These brackets are past the limit of {MAX_NESTING} deep."),
            ));
        }
        self.depth += levels;
        let result = inner(self);
        self.depth -= levels;
        result
    }
}

impl<'a> Cursor<'_, 'a> {
    fn has(&self, habit: Habit) -> bool {
        self.machine.dialect.has(habit)
    }

    /// Passes some bytes, and the space after them. A backslash may continue a line.
    fn pass(&mut self, length: usize) {
        let after = &self.rest[length..];
        self.rest = after.trim_start();
        while let Some(next) =
            self.rest.strip_prefix('\\').filter(|next| next.starts_with(['\r', '\n']))
        {
            self.rest = next.trim_start();
        }
        self.gap = &after[..after.len() - self.rest.len()];
    }

    fn take(&mut self, signs: &[&str]) -> bool {
        let found = signs.iter().find(|sign| self.rest.starts_with(**sign));
        found.inspect(|sign| self.pass(sign.len())).is_some()
    }

    /// What has been read since the rest was `start`.
    fn since(&self, start: &'a str) -> &'a str {
        start[..start.len() - self.rest.len()].trim_end()
    }

    fn unexpected(&self) -> Refusal {
        let script = &self.machine.script;
        let Some(c) = self.rest.chars().next() else {
            return script.refusal(self.rest, "Something is missing at the end of this statement.");
        };
        let found =
            if is_name_part(c) { first_word(self.rest) } else { &self.rest[..c.len_utf8()] };
        let message = match c {
            _ if is_name_part(c) && self.gap.contains('\n') => {
                "These two lines have nothing to join them. Add an operator or a comma.".into()
            }
            _ if is_name_part(c) || c == '(' => format!(
                "An operator is missing before {}, or Staircase does not run this.",
                quote(found)
            ),
            _ if "+-*/^=,;:.)]}".contains(c) => {
                format!("Staircase does not know what {} does here.", quote(found))
            }
            _ => stranger(c),
        };
        script.refusal(found, message)
    }

    /// Up to the closer, or to the end. Without a comma, a group is its one member.
    fn members(&mut self, closer: Option<char>, is_group: bool) -> Evaluated<Value<'a>> {
        let is_closed =
            |rest: &str| closer.map_or(rest.is_empty(), |closer| rest.starts_with(closer));
        let (start, mut members, mut has_comma) = (self.rest, Vec::new(), false);
        while !is_closed(self.rest) {
            // Unpacking changes only how a list is nested.
            let is_unpacked = self.has(Habit::JoinedLists) && self.take(&["*"]);
            match (self.equation()?, is_unpacked || self.take(&["..."])) {
                (Value::List(inner, _), true) => {
                    self.machine.spend(inner.len(), start)?;
                    members.extend(inner.iter().cloned());
                }
                (member, _) => members.push(member),
            }
            if self.take(&[","]) || (self.is_spaced && (self.take(&[";"]) || !self.gap.is_empty()))
            {
                has_comma = true;
            } else if !is_closed(self.rest) {
                return Err(self.unexpected());
            }
        }
        self.pass(closer.map_or(0, char::len_utf8));
        let value = if is_group && !has_comma && members.len() == 1 {
            members.remove(0)
        } else {
            Value::list(members)
        };
        match value.depth() > MAX_DEPTH {
            true => Err(self.machine.script.refusal(
                self.since(start),
                format!("These lists are past the limit of {MAX_DEPTH} deep."),
            )),
            false => Ok(value),
        }
    }

    fn bracket(&mut self, opener: char, closer: char) -> Evaluated<Value<'a>> {
        let at = &self.rest[..opener.len_utf8()];
        self.pass(at.len());
        let (rest, gap, is_spaced) =
            (self.rest, self.gap, opener == '[' && self.has(Habit::SpacedLists));
        let (value, rest, gap) = self.machine.nested(1, at, |machine| {
            let mut inner = Cursor { machine, rest, gap, is_spaced };
            Ok((inner.members(Some(closer), opener == '(')?, inner.rest, inner.gap))
        })?;
        (self.rest, self.gap) = (rest, gap);
        Ok(value)
    }

    fn equation(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut value = self.sum()?;
        if !self.rest.starts_with("=>") && self.take(&["==", "="]) {
            let right = self.sum()?;
            value = self.machine.difference(value, &right, self.since(start))?;
        }
        while self.has(Habit::SquareCalls) && self.take(&["//"]) {
            let name = first_word(self.rest);
            self.pass(name.len());
            value = self.machine.call(name, Some(value), "", self.since(start))?;
        }
        Ok(value)
    }

    fn sum(&mut self) -> Evaluated<Value<'a>> {
        let (start, first) = (self.rest, self.product()?);
        let mut others = Vec::new();
        while let Some(after) = self.rest.strip_prefix(['+', '-', '−']) {
            let starts_member = self.is_spaced && !self.gap.is_empty() && !after.starts_with(' ');
            if starts_member || after.starts_with('>') {
                break;
            }
            // A plus is passed here, since what follows it may be an ideal or a list.
            self.take(&["+"]);
            others.push(self.product()?);
        }
        if others.is_empty() {
            return Ok(first);
        }
        others.insert(0, first);
        self.machine.sum(others, self.since(start))
    }

    fn product(&mut self) -> Evaluated<Value<'a>> {
        let (start, mut value) = (self.rest, self.signed()?);
        loop {
            let is_double = self.rest.starts_with("//");
            let is_juxtaposed = self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(')
                && !self.gap.contains('\n')
                && !self.has(Habit::TightCoefficients)
                && !self.has(Habit::SpacedLists);
            if self.rest.starts_with("/.") || (is_double && !self.has(Habit::TightCoefficients)) {
                return Ok(value);
            } else if self.take(&["//", "/", "./"]) {
                let (from, divisor) = (self.rest, self.signed());
                // What a ring is divided by need not be understood for the refusal to be right.
                self.machine.formula(&value, self.since(start))?;
                value = self.machine.quotient(
                    &value,
                    &divisor?,
                    self.since(from),
                    self.since(start),
                )?;
            } else if first_word(self.rest) == "cat" && matches!(value, Value::List(..)) {
                self.pass(3);
                let more = self.signed()?;
                value = self.machine.joined(&[value, more], self.since(start))?;
            } else if is_juxtaposed
                && ["div", "mod", "if", "for", "in", "and", "or", "where"]
                    .contains(&first_word(self.rest))
            {
                return Err(self.machine.not_run(first_word(self.rest)));
            } else if self.take(&["*", ".*", "·"]) || is_juxtaposed {
                let factor = self.signed()?;
                value = self.machine.product(&value, &factor, self.since(start))?;
            } else {
                return Ok(value);
            }
        }
    }

    fn signed(&mut self) -> Evaluated<Value<'a>> {
        let (start, mut is_negative) = (self.rest, false);
        while self.rest.starts_with(['+', '-', '−']) {
            is_negative ^= !self.rest.starts_with('+');
            self.take(&["+", "-", "−"]);
        }
        let is_number = self.rest.starts_with(|c: char| c.is_ascii_digit() || c == '(');
        let mut value = self.power()?;
        if is_number && self.is_coefficient() {
            let factor = self.power()?;
            value = self.machine.product(&value, &factor, self.since(start))?;
        }
        if is_negative { self.machine.negative(&value, self.since(start)) } else { Ok(value) }
    }

    fn is_coefficient(&self) -> bool {
        self.has(Habit::TightCoefficients)
            && self.gap.is_empty()
            && self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(')
    }

    fn power(&mut self) -> Evaluated<Value<'a>> {
        let (start, base) = (self.rest, self.postfixed()?);
        let (text, sign) = (self.since(start), self.rest);
        let Some(n) = self.exponent()? else { return Ok(base) };
        if self.has(Habit::CaretIsXor) && sign.starts_with('^') && base.integer().is_some() {
            return Err(self.machine.script.refusal(
                self.since(start),
                "In Python “^” between integers is no power. Write ** for one.",
            ));
        }
        let is_glued = text.starts_with(|c: char| c.is_ascii_digit())
            && text.contains(|c: char| c.is_alphabetic() || c == '/');
        let is_run = self.machine.has_shorthand
            && first_word(text) == text
            && text.len() > 1
            && !self.machine.is_known(text)
            && text.starts_with(char::is_alphabetic);
        if (is_glued && self.machine.has_shorthand) || is_run {
            let note = format!(
                "As in Singular, “^” raises all of {}. Put * or brackets in it to raise only the last part.",
                quote(text)
            );
            self.machine.doubt.get_or_insert(note);
        }
        self.machine.power(&base, n, self.since(start))
    }

    fn exponent(&mut self) -> Evaluated<Option<u32>> {
        if let Some((n, length)) = superscript(self.rest) {
            let text = &self.rest[..length];
            self.pass(length);
            let n = self.machine.number(Integer::from(n).into(), text);
            return self.machine.exponent(&Value::Formula(n), text).map(Some);
        } else if !self.take(&["^", "**", ".^"]) {
            return Ok(None);
        }
        let start = self.rest;
        let value = match self.rest.chars().next() {
            Some('0'..='9') => Value::Formula(self.number()?),
            Some('{') => self.bracket('(', '}')?,
            Some('-') => return Err(self.machine.script.refusal(&start[..1], WHOLE_EXPONENT)),
            _ => self.atom(false)?,
        };
        if self.rest.starts_with('^') || self.rest.starts_with("**") {
            return Err(self.machine.script.refusal(
                &self.rest[..1],
                "A power of a power needs brackets: (x^2)^3 or x^(2^3).",
            ));
        } else if self.is_coefficient() {
            return Err(self.machine.script.refusal(
                self.since(start),
                "In Julia this exponent goes on into what follows. Put * between them.",
            ));
        }
        self.machine.exponent(&value, self.since(start)).map(Some)
    }
}
