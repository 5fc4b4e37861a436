//! These methods read an atom that starts with a word. It may be a call, a name with a value, an
//! indexed name, or a product of variables.

use super::Cursor;
use super::atoms::lookahead;
use crate::limits::MAX_NAME_LETTERS;
use crate::math::algebra::Integer;
use crate::read::expansion::exponent_too_large;
use crate::read::lexer::{self};
use crate::read::names::is_function;
use crate::read::programs::declaration::is_field_name;
use crate::read::programs::dialect::Habit;
use crate::read::programs::slices::{bracketed, depth_change, split, with_depths};
use crate::read::programs::value::{Evaluated, Value};

/// Each module in a name such as `a.b.f` counts as this many brackets towards the limit of depth.
const LEVELS_PER_MODULE: usize = 4;

/// A `LetterPower` is one factor of a word in shorthand, such as the `x2` of `x2y`.
struct LetterPower<'w> {
    letter: &'w str,
    /// These are the digits of the exponent. There are none if the exponent is 1.
    digits: &'w str,
}

impl<'a> Cursor<'_, 'a> {
    /// Reads an atom that starts with a word. `takes_power` means what it does for `atom`.
    pub(super) fn named(&mut self, takes_power: bool) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let (mut name, length) = lexer::word(start);
        let word = &start[..length];
        if name.chars().count() > MAX_NAME_LETTERS {
            let message = format!("This name is past the limit of {MAX_NAME_LETTERS} letters.");
            return Err(self.refusal(word, message));
        }
        self.advance(length);
        if !self.machine.is_known(&name) {
            if let Some(value) = self.known_call(word, start) {
                return value;
            }
            name = self.indexed_name(name);
            if self.touches(self.machine.dialect.call_bracket()) && !self.machine.is_known(&name) {
                let arguments = self.take_bracketed()?;
                return self.machine.call(word, None, arguments, self.since(start));
            }
        }
        match self.machine.lookup(&name).cloned() {
            Some(value) => self.bound_value(value?, start),
            None => self.variable(&name, self.since(start), takes_power),
        }
    }

    /// Returns the value of a name that has just been read, and whose text begins at `start`.
    fn bound_value(&mut self, value: Value<'a>, start: &'a str) -> Evaluated<Value<'a>> {
        if let Value::Delayed(formula) = value {
            return self.machine.evaluate(formula);
        }
        // Brackets after a polynomial evaluate it at a point. After a variable, they are a factor.
        if self.touches('(') && !self.has(Habit::SquareCalls) && !self.machine.is_variable(&value) {
            let arguments = self.take_bracketed()?;
            return self.machine.apply(&value, arguments, self.since(start));
        }
        Ok(value)
    }

    /// Takes a name without a value as a variable, or as a product of variables.
    fn variable(&mut self, name: &str, text: &'a str, takes_power: bool) -> Evaluated<Value<'a>> {
        let ring = self.machine.current_ring;
        if self.machine.has_shorthand
            && !self.machine.is_known(name)
            && let Some(product) = self.shorthand_product(name, text)?
        {
            return Ok(product);
        }
        self.machine.mention(name);
        let exponent = if takes_power { self.exponent()? } else { None };
        Ok(self.machine.word(name, exponent.unwrap_or(1), text, ring))
    }

    /// Reads the rest of a call, if the word just read is a module or a function that the dialect
    /// knows. The call's text begins at `start`.
    fn known_call(&mut self, mut name: &'a str, start: &'a str) -> Option<Evaluated<Value<'a>>> {
        if let Some(member) = self.after_module_sign() {
            self.rest = member;
            return Some(self.module_member(name));
        }
        if name == "ideal" && self.rest.starts_with('<') {
            return Some(self.angled_ideal());
        }
        if is_field_name(name)
            && self.machine.builtin(name).is_none()
            && !self.rest.starts_with('(')
        {
            return Some(Err(self.machine.not_run(name)));
        }
        // Maple names a package's function as in `Groebner[Basis]`.
        if ["Groebner", "PolynomialIdeals"].contains(&name) && self.rest.starts_with('[') {
            name = self.take_bracketed().ok()?;
        }
        self.machine.builtin(name)?;

        let is_at_operand =
            self.rest.starts_with(|c: char| c.is_alphanumeric() || "{\"".contains(c));
        let arguments = if self.rest.starts_with(self.machine.dialect.call_bracket()) {
            self.take_bracketed()
        } else if is_at_operand && (self.has(Habit::BareCalls) || name == "print") {
            Ok(self.take_bare_argument())
        } else {
            // A function's name alone, such as `dim` or `S`, may be a variable.
            return None;
        };
        let text = self.since(start);
        Some(arguments.and_then(|arguments| self.machine.call(name, None, arguments, text)))
    }

    /// Returns what follows the `.` of `sp.expand` or the `:-` of `Groebner:-Basis`, if one of
    /// those signs comes next.
    fn after_module_sign(&self) -> Option<&'a str> {
        let member = self.rest.strip_prefix('.').or(self.rest.strip_prefix(":-"))?;
        let is_member = self.gap.is_empty() && member.starts_with(char::is_alphabetic);
        is_member.then_some(member)
    }

    /// Reads a member of a module, as if the module were not named.
    fn module_member(&mut self, module: &str) -> Evaluated<Value<'a>> {
        self.machine.descend(LEVELS_PER_MODULE, module)?;
        let mut inner = Cursor { machine: self.machine, ..*self };
        let value = inner.named(true);
        if value.is_ok() {
            self.rest = inner.rest;
            self.gap = inner.gap;
        }
        self.machine.depth -= LEVELS_PER_MODULE;
        value
    }

    /// Moves past the argument of a call without brackets, and returns its text.
    fn take_bare_argument(&mut self) -> &'a str {
        let argument = self.rest[..bare_argument_length(self.rest)].trim_end();
        self.advance(argument.len());
        argument
    }

    /// Reads the indices after a stem, and returns the whole name.
    ///
    /// `x(1)`, `x[1]` and `x_(1)` are the name `x_1`, and `x(1)(2)` is `x_1_2`, if that name is
    /// known or could be new. Otherwise the indices are not read, and the stem is returned.
    fn indexed_name(&mut self, stem: String) -> String {
        let has_underscore = self.rest.starts_with("_(");
        let mut rest = lookahead(if has_underscore { &self.rest[1..] } else { self.rest });
        let may_be_new = self.may_be_new_name(&stem, rest, has_underscore);
        let mut name = stem.clone();
        let mut longest = None;
        while !rest.starts_with('{')
            && let Some((contents, _)) = bracketed(rest)
            && let Some(suffix) = self.index_suffix(contents)
        {
            name.push_str(&suffix);
            rest = self.after_closer(contents, rest);
            if may_be_new || self.machine.is_known(&name) {
                longest = Some((name.clone(), rest));
            }
        }
        let Some((name, after)) = longest else { return stem };
        let (indices, _) = self.machine.script.around(after, self.rest);
        self.advance(indices.len());
        name
    }

    /// Returns whether a stem with these brackets after it could be a variable that nothing lists.
    fn may_be_new_name(&self, stem: &str, brackets: &str, has_underscore: bool) -> bool {
        let looks_indexed = has_underscore
            || brackets.starts_with('[')
            || self.machine.has_shorthand
            || stem.chars().count() == 1;
        let is_product_or_call =
            self.has(Habit::SquareCalls) && (brackets.starts_with('(') || is_function(stem));
        !self.machine.has_variables() && looks_indexed && !is_product_or_call
    }

    /// Turns `1, 2` into `_1_2`. Returns `None` unless the text is one or more natural numbers.
    fn index_suffix(&self, indices: &str) -> Option<String> {
        let mut suffix = String::new();
        for text in split(indices, ',') {
            let index = self.natural_number(text)?;
            suffix.push_str(&format!("_{index}"));
        }
        if suffix.is_empty() { None } else { Some(suffix) }
    }

    /// Returns the natural number that the text spells, or that it names.
    fn natural_number(&self, text: &str) -> Option<i64> {
        match self.machine.lookup(text) {
            Some(Ok(value)) => value.integer().filter(|&n| n >= 0),
            Some(Err(_)) => None,
            None => text.parse::<u32>().ok().map(i64::from),
        }
    }

    /// Reads a word such as `x2y` as a product of powers. Returns `None` if the word is not one.
    fn shorthand_product(&mut self, word: &str, text: &'a str) -> Evaluated<Option<Value<'a>>> {
        let Some(powers) = self.letter_powers(word) else { return Ok(None) };
        let mut product = None;
        for LetterPower { letter, digits } in powers {
            let Some(exponent) = shorthand_exponent(digits) else {
                return Err(self.refusal(text, exponent_too_large()));
            };
            let factor = self.machine.word(letter, exponent, text, self.machine.current_ring);
            product = match product {
                Some(so_far) => Some(self.machine.product(&so_far, &factor, text)?),
                None => Some(factor),
            };
        }
        Ok(product)
    }

    /// Splits a word into letters with their exponents, if each letter could be a variable.
    fn letter_powers<'w>(&self, mut word: &'w str) -> Option<Vec<LetterPower<'w>>> {
        let mut powers = Vec::new();
        while let Some(c) = word.chars().next() {
            let (letter, rest) = word.split_at(c.len_utf8());
            let is_unlisted = self.machine.has_variables() && !self.machine.is_listed(letter);
            if !c.is_alphabetic() || is_unlisted {
                return None;
            }
            word = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            let digits = &rest[..rest.len() - word.len()];
            powers.push(LetterPower { letter, digits });
        }
        Some(powers)
    }
}

/// Returns the exponent that these digits spell, or 1 if there are none. Returns `None` if the
/// exponent is too large.
fn shorthand_exponent(digits: &str) -> Option<u32> {
    let Ok(exponent) = digits.parse::<Integer>() else { return Some(1) };
    let exponent = i32::try_from(exponent).ok()?;
    Some(exponent as u32)
}

/// Returns the length of the argument of a call without brackets. The argument ends at an operator,
/// or at a closing bracket that was opened before the call.
fn bare_argument_length(text: &str) -> usize {
    let mut open_brackets = 0;
    for (at, c, depth) in with_depths(text) {
        if depth > 0 {
            continue;
        }
        open_brackets += depth_change(c);
        if open_brackets < 0 || "+-*/,=|".contains(c) {
            return at;
        }
    }
    text.len()
}
