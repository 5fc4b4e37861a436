//! The evaluator reads the expressions that all the programs share, by recursive descent.
//!
//! Each level of the grammar is one method of `Cursor`. From the loosest to the tightest, they are
//! `members`, `equation`, `sum`, `product`, `signed`, `power`, `postfixed` and `atom`.
//! The arguments of a call stay text until its function asks for them, because many of them are
//! options and not expressions.

mod atoms;
mod names;

use super::dialect::Habit;
use super::machine::{Machine, reading_cost};
use super::slices::{first_word, is_name_part, starts_with_digit};
use super::value::{Evaluated, Refusal, Value};
use crate::limits::{MAX_BRACKET_DEPTH, MAX_SCRIPT_DEPTH};
use crate::math::algebra::Integer;
use crate::read::expansion::WHOLE_EXPONENT;
use crate::read::lexer::{stranger, superscript};
use crate::read::source::quote;

/// Evaluating a new text counts as this many brackets, so that calls nest about `MAX_SCRIPT_DEPTH` deep.
const LEVELS_PER_TEXT: usize = MAX_BRACKET_DEPTH / MAX_SCRIPT_DEPTH;
/// After a factor, these words are operators or keywords, and not further factors.
const INFIX_WORDS: [&str; 8] = ["div", "mod", "if", "for", "in", "and", "or", "where"];

/// A `Cursor` is a position in an expression that is being evaluated.
struct Cursor<'m, 'a> {
    machine: &'m mut Machine<'a>,
    /// This is the text that has not been read. It never starts with a space.
    rest: &'a str,
    /// This is the space just before `rest`.
    gap: &'a str,
    /// This is true inside a list whose members are separated by spaces.
    is_spaced: bool,
}

impl<'a> Machine<'a> {
    /// Evaluates a slice of the script. Commas outside all brackets make a list.
    pub fn evaluate(&mut self, text: &'a str) -> Evaluated<Value<'a>> {
        self.spend(reading_cost(text), text)?;
        self.descend(LEVELS_PER_TEXT, text)?;
        let mut cursor = Cursor { machine: self, rest: text, gap: &text[..0], is_spaced: false };
        cursor.advance(0);
        let value = if cursor.rest.is_empty() {
            Err(cursor.refusal(text, "A polynomial is missing here."))
        } else {
            cursor.members(None, true)
        };
        self.depth -= LEVELS_PER_TEXT;
        value
    }

    /// Evaluates each text in turn, and stops at the first refusal.
    pub fn evaluate_all(&mut self, texts: &[&'a str]) -> Evaluated<Vec<Value<'a>>> {
        let mut values = Vec::new();
        for text in texts {
            values.push(self.evaluate(text)?);
        }
        Ok(values)
    }

    /// Adds to the depth of recursion, unless that is past its limit. On success, the caller must
    /// subtract the same levels afterwards, even if what it evaluates is refused.
    fn descend(&mut self, levels: usize, text: &str) -> Evaluated<()> {
        if self.depth > MAX_BRACKET_DEPTH + MAX_SCRIPT_DEPTH {
            let message = format!("These brackets are past the limit of {MAX_BRACKET_DEPTH} deep.");
            return Err(self.script.refusal(text, message));
        }
        self.depth += levels;
        Ok(())
    }
}

impl<'a> Cursor<'_, 'a> {
    fn has(&self, habit: Habit) -> bool {
        self.machine.dialect.has(habit)
    }

    fn refusal(&self, part: &str, message: impl Into<String>) -> Refusal {
        self.machine.script.refusal(part, message)
    }

    /// Moves past some bytes, and past the space after them. A backslash may continue a line.
    fn advance(&mut self, length: usize) {
        let after = &self.rest[length..];
        self.rest = after.trim_start();
        while let Some(next) = self.rest.strip_prefix('\\')
            && next.starts_with(['\r', '\n'])
        {
            self.rest = next.trim_start();
        }
        self.gap = &after[..after.len() - self.rest.len()];
    }

    /// Moves past the first of the signs that comes next, and returns whether there was one.
    fn take(&mut self, signs: &[&str]) -> bool {
        let Some(sign) = signs.iter().find(|sign| self.rest.starts_with(**sign)) else {
            return false;
        };
        self.advance(sign.len());
        true
    }

    /// Returns what has been read since `rest` was `start`.
    fn since(&self, start: &'a str) -> &'a str {
        start[..start.len() - self.rest.len()].trim_end()
    }

    /// Returns whether this character comes next, with no space before it.
    fn touches(&self, c: char) -> bool {
        self.gap.is_empty() && self.rest.starts_with(c)
    }

    /// Returns whether a name or a round bracket comes next.
    fn is_at_factor(&self) -> bool {
        self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(')
    }

    /// Returns whether a factor comes next that binds tightly to a number, as in Julia's `2x`.
    fn is_at_tight_factor(&self) -> bool {
        self.has(Habit::TightCoefficients) && self.gap.is_empty() && self.is_at_factor()
    }

    /// Returns whether the list ends here. A list without a closing bracket ends with the text.
    fn is_at_closer(&self, closer: Option<char>) -> bool {
        match closer {
            Some(closer) => self.rest.starts_with(closer),
            None => self.rest.is_empty(),
        }
    }

    /// Returns the refusal of whatever comes next.
    fn unexpected(&self) -> Refusal {
        let Some(c) = self.rest.chars().next() else {
            return self.refusal(self.rest, "Something is missing at the end of this statement.");
        };
        let is_word = is_name_part(c);
        let found = if is_word { first_word(self.rest) } else { &self.rest[..c.len_utf8()] };
        let message = if is_word && self.gap.contains('\n') {
            "These two lines have nothing to join them. Add an operator or a comma.".into()
        } else if is_word || c == '(' {
            format!(
                "An operator is missing before {}, or Staircase does not run this.",
                quote(found)
            )
        } else if "+-*/^=,;:.)]}".contains(c) {
            format!("Staircase does not know what {} does here.", quote(found))
        } else {
            stranger(c)
        };
        self.refusal(found, message)
    }

    /// Reads a list up to its closing bracket, or to the end of the text. With `may_be_group`, one
    /// member without a comma stands for itself, as in `(x + y)`.
    fn members(&mut self, closer: Option<char>, may_be_group: bool) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut members = Vec::new();
        let mut has_separator = false;
        while !self.is_at_closer(closer) {
            // Python unpacks a list with `*F`, and Julia with `F...`.
            let is_starred = self.has(Habit::JoinedLists) && self.take(&["*"]);
            let member = self.equation()?;
            let is_unpacked = is_starred || self.take(&["..."]);
            match member {
                Value::List(inner, _) if is_unpacked => {
                    self.machine.spend(inner.len(), start)?;
                    members.extend_from_slice(&inner);
                }
                _ => members.push(member),
            }
            if self.take_separator() {
                has_separator = true;
            } else if !self.is_at_closer(closer) {
                return Err(self.unexpected());
            }
        }
        self.advance(closer.map_or(0, char::len_utf8));
        let is_group = may_be_group && !has_separator && members.len() == 1;
        let value = if is_group { members.remove(0) } else { Value::list(members) };
        if value.depth() > MAX_SCRIPT_DEPTH {
            let message = format!("These lists are past the limit of {MAX_SCRIPT_DEPTH} deep.");
            return Err(self.refusal(self.since(start), message));
        }
        Ok(value)
    }

    /// Moves past what separates two members of a list, and returns whether there was any.
    fn take_separator(&mut self) -> bool {
        if self.take(&[","]) {
            return true;
        }
        self.is_spaced && (self.take(&[";"]) || !self.gap.is_empty())
    }

    /// Reads a pair of brackets, with the list or the group inside.
    fn bracket(&mut self, opener: char, closer: char) -> Evaluated<Value<'a>> {
        let opening = &self.rest[..opener.len_utf8()];
        self.advance(opening.len());
        let is_spaced = opener == '[' && self.has(Habit::SpacedLists);
        self.machine.descend(1, opening)?;
        let mut inner = Cursor { machine: self.machine, rest: self.rest, gap: self.gap, is_spaced };
        let value = inner.members(Some(closer), opener == '(');
        if value.is_ok() {
            self.rest = inner.rest;
            self.gap = inner.gap;
        }
        self.machine.depth -= 1;
        value
    }

    /// Reads a sum, or an equation f = g, which stands for f − g.
    fn equation(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut value = self.sum()?;
        if !self.rest.starts_with("=>") && self.take(&["==", "="]) {
            let right = self.sum()?;
            value = self.machine.difference(value, &right, self.since(start))?;
        }
        // In Mathematica, `f // Expand` is `Expand[f]`.
        while self.has(Habit::SquareCalls) && self.take(&["//"]) {
            let name = first_word(self.rest);
            self.advance(name.len());
            value = self.machine.call(name, Some(value), "", self.since(start))?;
        }
        Ok(value)
    }

    fn sum(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let first = self.product()?;
        if !self.is_at_summand() {
            return Ok(first);
        }
        let mut summands = vec![first];
        while self.is_at_summand() {
            // A minus is left for `signed`. A plus is taken here, as an ideal or a list may follow.
            self.take(&["+"]);
            summands.push(self.product()?);
        }
        self.machine.sum(summands, self.since(start))
    }

    /// Returns whether a sign comes next that continues a sum.
    fn is_at_summand(&self) -> bool {
        let Some(after) = self.rest.strip_prefix(['+', '-', '−']) else { return false };
        // In MATLAB, `[x -y]` has two members, and `[x - y]` has one.
        let starts_member = self.is_spaced && !self.gap.is_empty() && !after.starts_with(' ');
        let is_arrow = after.starts_with('>');
        !starts_member && !is_arrow
    }

    fn product(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut value = self.signed()?;
        while !self.is_at_other_slash() {
            let word = first_word(self.rest);
            let is_juxtaposed = self.is_at_factor()
                && !self.gap.contains('\n')
                && !self.has(Habit::TightCoefficients)
                && !self.has(Habit::SpacedLists);
            if self.take(&["//", "/", "./"]) {
                value = self.divide(&value, start)?;
            } else if word == "cat" && matches!(value, Value::List(..)) {
                self.advance(word.len());
                let more = self.signed()?;
                value = self.machine.join(&[value, more], self.since(start))?;
            } else if is_juxtaposed && INFIX_WORDS.contains(&word) {
                return Err(self.machine.not_run(word));
            } else if self.take(&["*", ".*", "·"]) || is_juxtaposed {
                let factor = self.signed()?;
                value = self.machine.product(&value, &factor, self.since(start))?;
            } else {
                break;
            }
        }
        Ok(value)
    }

    /// Returns whether an operator comes next that starts with a slash and is not a division.
    fn is_at_other_slash(&self) -> bool {
        self.rest.starts_with("/.")
            || (self.rest.starts_with("//") && !self.has(Habit::TightCoefficients))
    }

    /// Reads a divisor, and divides by it. The dividend's text begins at `start`.
    fn divide(&mut self, dividend: &Value<'a>, start: &'a str) -> Evaluated<Value<'a>> {
        let divisor_start = self.rest;
        let divisor = self.signed();
        let text = self.since(start);
        // The dividend is checked first, so a quotient ring is refused as one, whatever its ideal.
        self.machine.expect_formula(dividend, text)?;
        self.machine.quotient(dividend, &divisor?, self.since(divisor_start), text)
    }

    /// Reads a power with any number of signs before it.
    fn signed(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut is_negative = false;
        loop {
            if self.take(&["-", "−"]) {
                is_negative = !is_negative;
            } else if !self.take(&["+"]) {
                break;
            }
        }
        let may_be_coefficient = starts_with_digit(self.rest) || self.rest.starts_with('(');
        let mut value = self.power()?;
        if may_be_coefficient && self.is_at_tight_factor() {
            let factor = self.power()?;
            value = self.machine.product(&value, &factor, self.since(start))?;
        }
        if is_negative { self.machine.negative(&value, self.since(start)) } else { Ok(value) }
    }

    fn power(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let base = self.postfixed()?;
        let base_text = self.since(start);
        let has_caret = self.rest.starts_with('^');
        let Some(exponent) = self.exponent()? else { return Ok(base) };
        if has_caret && self.has(Habit::CaretIsXor) && base.integer().is_some() {
            let message = "In Python “^” between integers is no power. Write ** for one.";
            return Err(self.refusal(self.since(start), message));
        }
        if self.is_shorthand_product(base_text) {
            let note = format!(
                "As in Singular, “^” raises all of {}. Put * or brackets in it to raise only the last part.",
                quote(base_text)
            );
            self.machine.warning.get_or_insert(note);
        }
        self.machine.power(&base, exponent, self.since(start))
    }

    /// Returns whether the text is several factors written as one, such as `2x`, `1/2` or `xy`.
    fn is_shorthand_product(&self, text: &str) -> bool {
        if !self.machine.has_shorthand {
            return false;
        }
        if starts_with_digit(text) {
            return text.contains(|c: char| c.is_alphabetic() || c == '/');
        }
        text.starts_with(char::is_alphabetic)
            && text.len() > 1
            && first_word(text) == text
            && !self.machine.is_known(text)
    }

    /// Reads an exponent such as `^2`, `**2` or `²`, if one comes next.
    fn exponent(&mut self) -> Evaluated<Option<u32>> {
        if let Some((exponent, length)) = superscript(self.rest) {
            let text = &self.rest[..length];
            self.advance(length);
            let value = self.machine.number(Integer::from(exponent).into(), text);
            return self.machine.expect_exponent(&value, text).map(Some);
        }
        if !self.take(&["^", "**", ".^"]) {
            return Ok(None);
        }
        let start = self.rest;
        let value = match self.rest.chars().next() {
            Some('0'..='9') => self.number()?,
            // The braces of `x^{2}` group as round brackets do.
            Some('{') => self.bracket('(', '}')?,
            Some('-') => return Err(self.refusal(&start[..1], WHOLE_EXPONENT)),
            _ => self.atom(false)?,
        };
        if self.rest.starts_with('^') || self.rest.starts_with("**") {
            let message = "A power of a power needs brackets: (x^2)^3 or x^(2^3).";
            return Err(self.refusal(&self.rest[..1], message));
        }
        if self.is_at_tight_factor() {
            let message = "In Julia this exponent goes on into what follows. Put * between them.";
            return Err(self.refusal(self.since(start), message));
        }
        self.machine.expect_exponent(&value, self.since(start)).map(Some)
    }
}
