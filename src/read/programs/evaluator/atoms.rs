//! The smallest parts of an expression: numbers, names, brackets and calls, with their indices and methods.

use super::Cursor;
use crate::math::algebra::Integer;
use crate::read::expansion::EXPONENT_LIMIT;
use crate::read::lexer::{self, MAX_NAME, NUMBER_LIMIT};
use crate::read::names::is_function;
use crate::read::programs::arithmetic::NO_QUOTIENTS;
use crate::read::programs::declaration::is_field_name;
use crate::read::programs::dialect::Habit;
use crate::read::programs::slices::{bracketed, first_word, is_name_part, split, with_depths};
use crate::read::programs::value::{Evaluated, Formula, Value};

/// An index, or the field before a ring's brackets, is looked for within this many bytes.
const LOOKAHEAD: usize = 64;

fn ahead(text: &str) -> &str {
    (0..=LOOKAHEAD).rev().find_map(|length| text.get(..length)).unwrap_or("")
}

impl<'a> Cursor<'_, 'a> {
    /// Passes a pair of brackets, and gives what they hold.
    fn held(&mut self) -> Evaluated<&'a str> {
        let unclosed =
            || self.machine.script.refusal(&self.rest[..1], "This bracket is never closed.");
        let (held, _) = bracketed(self.rest).ok_or_else(unclosed)?;
        let end = self.machine.script.span(held).end - self.machine.script.span(self.rest).start;
        let length = self.rest.len() - self.rest[end..].trim_start().len() + 1;
        self.pass(length);
        Ok(held)
    }

    pub(super) fn postfixed(&mut self) -> Evaluated<Value<'a>> {
        let (start, mut value) = (self.rest, self.atom(true)?);
        loop {
            let member = self.rest.strip_prefix('.').map_or("", first_word);
            if !member.is_empty() && self.gap.is_empty() {
                self.pass(1 + member.len());
                let held = if self.rest.starts_with('(') { self.held()? } else { &member[..0] };
                value = self.machine.call(member, Some(value), held, self.since(start))?;
            } else if self.rest.starts_with('[') && (!self.is_spaced || self.gap.is_empty()) {
                let mut held = self.held()?;
                if self.has(Habit::SquareCalls) {
                    held =
                        bracketed(held).ok_or_else(|| self.machine.not_run(self.since(start)))?.0;
                }
                if let Value::Ring(_) = value {
                    return Err(self.machine.script.refusal(self.since(start), NO_QUOTIENTS));
                }
                let index = self.machine.value(held)?;
                value = self.machine.member(&value, &index, self.since(start))?;
            } else {
                return Ok(value);
            }
        }
    }

    /// With `takes_power`, a word that may be several variables takes its exponent itself.
    pub(super) fn atom(&mut self, takes_power: bool) -> Evaluated<Value<'a>> {
        if let Some(ring) = self.bracket_ring() {
            return ring;
        }
        if let Some((sign, value)) = self
            .rest
            .chars()
            .next()
            .and_then(|c| Some((&self.rest[..c.len_utf8()], lexer::vulgar_fraction(c)?)))
        {
            self.pass(sign.len());
            return Ok(Value::Formula(self.machine.number(value, sign)));
        }
        match self.rest.chars().next() {
            Some('(') => self.bracket('(', ')'),
            Some('[') => self.bracket('[', ']'),
            Some('{') => self.bracket('{', '}'),
            Some('<' | '⟨') => self.angled(),
            Some('0'..='9') => self.coefficient(),
            Some('.') if self.rest[1..].starts_with(|c: char| c.is_ascii_digit()) => {
                self.coefficient()
            }
            Some('"' | '\'') => Err(self.unexpected().of_command()),
            Some(c) if c.is_alphabetic() && !lexer::word(self.rest).0.is_empty() => {
                self.named(takes_power)
            }
            _ => Err(self.unexpected()),
        }
    }

    /// `QQ[x, y]`, or the same with any other field.
    fn bracket_ring(&mut self) -> Option<Evaluated<Value<'a>>> {
        let read = self.machine.dialect.bracket_ring?;
        let name = first_word(self.rest.strip_prefix('(').unwrap_or(self.rest));
        let resolved = first_word(self.machine.script.resolved(name).trim_start_matches('('));
        if !is_field_name(resolved) || matches!(self.machine.bound(name), Some(Ok(_))) {
            return None;
        }
        let is_end = |&(_, c, depth): &(usize, char, usize)| {
            depth == 0 && (!is_name_part(c) && !" /()".contains(c))
        };
        let (at, ..) = with_depths(ahead(self.rest)).find(is_end).filter(|&(_, c, _)| c == '[')?;
        let field = self.rest[..at].trim_end();
        self.pass(at);
        Some(self.held().and_then(|held| read(self.machine, field, held)))
    }

    /// `<f, g>`, or `<P | f, g>` with its ring.
    fn angled(&mut self) -> Evaluated<Value<'a>> {
        let (start, (opener, closer)) =
            (self.rest, if self.rest.starts_with('<') { ('<', '>') } else { ('⟨', '⟩') });
        let inside = self.rest[opener.len_utf8()..].trim_start();
        let (name, mut ring) = (first_word(inside), None);
        let after = inside[name.len()..].trim_start();
        let list = if after.starts_with('|') {
            if !self.machine.rings.is_empty() {
                ring = Some(self.machine.ring_named(name)?);
            }
            self.rest = after;
            self.bracket('|', closer)?
        } else {
            self.bracket(opener, closer)?
        };
        self.machine.ideal(&list, ring, self.since(start))
    }

    pub(super) fn number(&mut self) -> Evaluated<Formula> {
        let (value, length) =
            lexer::number(self.rest, &|marker| !self.machine.is_known(&marker.to_string()));
        let text = &self.rest[..length];
        let value = value.ok_or_else(|| self.machine.script.refusal(text, NUMBER_LIMIT))?;
        self.pass(length);
        Ok(self.machine.number(value, text))
    }

    /// A number. In shorthand, a denominator and a word that touch it belong to it.
    fn coefficient(&mut self) -> Evaluated<Value<'a>> {
        let (start, mut number) = (self.rest, self.number()?);
        let is_fraction = self
            .rest
            .strip_prefix('/')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        if is_fraction
            && self.gap.is_empty()
            && (self.machine.has_shorthand || self.has(Habit::MachineIntegers))
        {
            self.pass(1);
            let (from, below) = (self.rest, Value::Formula(self.number()?));
            let above = Value::Formula(Formula { integer: None, ..number });
            let fraction =
                self.machine.quotient(&above, &below, self.since(from), self.since(start))?;
            number = self.machine.formula(&fraction, start)?;
        }
        if self.machine.has_shorthand
            && self.gap.is_empty()
            && self.rest.starts_with(char::is_alphabetic)
        {
            let word = self.atom(false)?;
            return self.machine.product(&Value::Formula(number), &word, self.since(start));
        }
        Ok(Value::Formula(number))
    }

    fn named(&mut self, takes_power: bool) -> Evaluated<Value<'a>> {
        let (start, (mut name, length)) = (self.rest, lexer::word(self.rest));
        if name.len() > MAX_NAME {
            return Err(self.machine.script.refusal(
                &start[..length],
                format!("This name is past the limit of {MAX_NAME} letters."),
            ));
        }
        self.pass(length);
        if !self.machine.is_known(&name) {
            if let Some(call) = self.called(start, &start[..length]) {
                return call;
            }
            name = self.indexed(name);
            if self.gap.is_empty()
                && self.rest.starts_with(self.opener())
                && !self.machine.is_known(&name)
            {
                let held = self.held()?;
                return self.machine.call(&start[..length], None, held, self.since(start));
            }
        }
        let text = self.since(start);
        match self.machine.bound(&name).cloned() {
            Some(Ok(Value::Delayed(formula))) => return self.machine.value(formula),
            // A polynomial with brackets after it is a polynomial at a point.
            Some(Ok(value))
                if self.gap.is_empty()
                    && self.rest.starts_with('(')
                    && !self.has(Habit::SquareCalls)
                    && !self.machine.is_variable(&value) =>
            {
                let held = self.held()?;
                return self.machine.applied(&value, held, self.since(start));
            }
            Some(value) => return value,
            None => {}
        }
        let ring = self.machine.current;
        if !self.machine.is_known(&name)
            && let Some(product) = self.shorthand(&name, text)
        {
            return product;
        }
        self.machine.mention(&name);
        let exponent = if takes_power { self.exponent()? } else { None };
        Ok(Value::Formula(self.machine.word(&name, exponent.unwrap_or(1), text, ring)))
    }

    fn opener(&self) -> char {
        if self.has(Habit::SquareCalls) { '[' } else { '(' }
    }

    /// The call, if the word is a module or a function that the dialect knows.
    fn called(&mut self, start: &'a str, mut name: &'a str) -> Option<Evaluated<Value<'a>>> {
        let is_in_module = |rest: &'a str| {
            rest.strip_prefix('.')
                .or(rest.strip_prefix(":-"))
                .filter(|rest| rest.starts_with(char::is_alphabetic))
        };
        if let Some(inner) = is_in_module(self.rest).filter(|_| self.gap.is_empty()) {
            self.rest = inner;
            let (rest, gap, is_spaced) = (self.rest, self.gap, self.is_spaced);
            let result = self.machine.nested(4, name, |machine| {
                let mut cursor = Cursor { machine, rest, gap, is_spaced };
                Ok((cursor.named(true)?, cursor.rest, cursor.gap))
            });
            return Some(result.map(|(value, rest, gap)| {
                (self.rest, self.gap) = (rest, gap);
                value
            }));
        } else if ["Groebner", "PolynomialIdeals"].contains(&name) && self.rest.starts_with('[') {
            name = self.held().ok()?;
        } else if name == "ideal" && self.rest.starts_with('<') {
            return Some(self.angled());
        } else if is_field_name(name)
            && self.machine.builtin(name).is_none()
            && !self.rest.starts_with('(')
        {
            return Some(Err(self.machine.not_run(name)));
        }
        self.machine.builtin(name)?;
        let is_operand = self.rest.starts_with(|c: char| c.is_alphanumeric() || "{\"".contains(c));
        let held = if self.rest.starts_with(self.opener()) {
            self.held()
        } else if is_operand && (self.has(Habit::BareCalls) || name == "print") {
            let is_end =
                |&(_, c, depth): &(usize, char, usize)| depth == 0 && "+-*/,=|".contains(c);
            let mut level = 0;
            let mut leaves = |c: char| {
                level += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
                level < 0
            };

            let end = with_depths(self.rest)
                .find(|found| is_end(found) || (found.2 == 0 && leaves(found.1)));
            let held = self.rest[..end.map_or(self.rest.len(), |found| found.0)].trim_end();
            self.pass(held.len());
            Ok(held)
        } else {
            // A function's name alone, such as `dim` or `S`, may be a variable.
            return None;
        };
        Some(held.and_then(|held| self.machine.call(name, None, held, self.since(start))))
    }

    /// `x(1)`, `x[1]`, `x_(1)` and `x(1)(2)` are names like `x_1`, if such a name is known or could be new.
    fn indexed(&mut self, stem: String) -> String {
        let is_lowered = self.rest.starts_with("_(");
        let (mut rest, mut name, mut found) =
            (ahead(&self.rest[usize::from(is_lowered)..]), stem.clone(), None);
        let may_be_new = !self.machine.has_variables()
            && (is_lowered
                || rest.starts_with('[')
                || self.machine.has_shorthand
                || stem.chars().count() == 1)
            && !(self.has(Habit::SquareCalls) && (rest.starts_with('(') || is_function(&stem)));
        while let Some((held, _)) = bracketed(rest).filter(|_| !rest.starts_with('{')) {
            let integer = |index: &str| match self.machine.bound(index) {
                Some(value) => value.as_ref().ok()?.integer().filter(|&n| n >= 0),
                None => index.parse::<u32>().ok().map(i64::from),
            };
            let Some(indices) = split(held, ',')
                .into_iter()
                .map(integer)
                .collect::<Option<Vec<_>>>()
                .filter(|all| !all.is_empty())
            else {
                break;
            };
            name.extend(indices.iter().map(|index| format!("_{index}")));
            let end = self.machine.script.span(held).end - self.machine.script.span(rest).start;
            rest = &rest[end..].trim_start()[1..];
            if may_be_new || self.machine.is_known(&name) {
                found = Some((name.clone(), self.machine.script.span(rest).start));
            }
        }
        let Some((name, end)) = found else { return stem };
        self.pass(end - self.machine.script.span(self.rest).start);
        name
    }

    /// A word of single letters, each with its exponent.
    fn shorthand(&mut self, mut word: &str, text: &'a str) -> Option<Evaluated<Value<'a>>> {
        let mut powers = Vec::new();
        while let Some(letter) = word.chars().next().filter(|_| self.machine.has_shorthand) {
            let (name, rest) = word.split_at(letter.len_utf8());
            if !letter.is_alphabetic()
                || (self.machine.has_variables() && !self.machine.is_listed(name))
            {
                return None;
            }
            word = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            powers.push((name, &rest[..rest.len() - word.len()]));
        }
        let mut product = None;
        for (name, digits) in powers {
            let n = digits.parse::<Integer>().map_or(Some(1), |n| i32::try_from(n).ok());
            let Some(n) = n else {
                return Some(Err(self.machine.script.refusal(text, EXPONENT_LIMIT)));
            };
            let factor =
                Value::Formula(self.machine.word(name, n as u32, text, self.machine.current));
            product = Some(product.map_or(Ok(factor.clone()), |so_far: Evaluated<Value<'a>>| {
                self.machine.product(&so_far?, &factor, text)
            }));
        }
        product
    }
}
