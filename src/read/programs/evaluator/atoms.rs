//! These methods read atoms, which are the smallest parts of an expression, together with the
//! indices and method calls that follow them.

use super::Cursor;
use crate::read::lexer::{self, number_too_long};
use crate::read::programs::arithmetic::NO_QUOTIENTS;
use crate::read::programs::declaration::is_field_name;
use crate::read::programs::dialect::Habit;
use crate::read::programs::slices::{
    bracketed, first_word, is_name_part, split_first_word, starts_with_digit, with_depths,
};
use crate::read::programs::value::{Evaluated, Value};

/// An index, or the field before a ring's brackets, is looked for within this many bytes.
const LOOKAHEAD: usize = 64;

/// Returns as many whole characters from the start of the text as fit in `LOOKAHEAD` bytes.
pub(super) fn lookahead(text: &str) -> &str {
    (0..=LOOKAHEAD).rev().find_map(|length| text.get(..length)).unwrap_or("")
}

/// Returns the offset of the square bracket in text such as `ZZ/7[x, y]` or `GF(7)[x, y]`.
fn find_ring_bracket(text: &str) -> Option<usize> {
    for (at, c, depth) in with_depths(lookahead(text)) {
        let is_in_field = depth > 0 || is_name_part(c) || " /()".contains(c);
        if !is_in_field {
            return (c == '[').then_some(at);
        }
    }
    None
}

impl<'a> Cursor<'_, 'a> {
    /// Moves past a pair of brackets, and returns the text inside without evaluating it.
    pub(super) fn take_bracketed(&mut self) -> Evaluated<&'a str> {
        let Some((contents, _)) = bracketed(self.rest) else {
            return Err(self.machine.unclosed(&self.rest[..1]));
        };
        let after = self.after_closer(contents, self.rest);
        self.advance(self.rest.len() - after.len());
        Ok(contents)
    }

    /// Returns what follows the closing bracket in `text`, given the trimmed `contents` before it.
    pub(super) fn after_closer(&self, contents: &str, text: &'a str) -> &'a str {
        let (_, after_contents) = self.machine.script.around(contents, text);
        &after_contents.trim_start()[1..]
    }

    /// Reads an atom with its method calls and indices, as in `I.gens()[0]`.
    pub(super) fn postfixed(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut value = self.atom(true)?;
        loop {
            let method = self.rest.strip_prefix('.').map_or("", first_word);
            if !method.is_empty() && self.gap.is_empty() {
                value = self.method_call(value, method, start)?;
            } else if self.rest.starts_with('[') && (!self.is_spaced || self.gap.is_empty()) {
                value = self.index_into(&value, start)?;
            } else {
                return Ok(value);
            }
        }
    }

    /// Reads `.method` or `.method(…)`. The receiver's text begins at `start`.
    fn method_call(
        &mut self,
        receiver: Value<'a>,
        method: &'a str,
        start: &'a str,
    ) -> Evaluated<Value<'a>> {
        self.advance(".".len() + method.len());
        let has_arguments = self.rest.starts_with('(');
        let arguments = if has_arguments { self.take_bracketed()? } else { &method[..0] };
        self.machine.call(method, Some(receiver), arguments, self.since(start))
    }

    /// Reads an index, and returns that member of the list. The list's text begins at `start`.
    fn index_into(&mut self, list: &Value<'a>, start: &'a str) -> Evaluated<Value<'a>> {
        let mut index_text = self.take_bracketed()?;
        let text = self.since(start);
        // Where calls have square brackets, an index has two pairs of them.
        if self.has(Habit::SquareCalls) {
            let Some((inner, _)) = bracketed(index_text) else {
                return Err(self.machine.not_run(text));
            };
            index_text = inner;
        }
        if let Value::Ring(_) = list {
            return Err(self.refusal(text, NO_QUOTIENTS));
        }
        let index = self.machine.evaluate(index_text)?;
        self.machine.member(list, &index, text)
    }

    /// Reads a number, a name, a call, a ring or a pair of brackets.
    ///
    /// With `takes_power`, an unknown word also takes its exponent. The word may turn out to be
    /// several variables, as in `xy^2`, and then the exponent belongs to the last of them.
    pub(super) fn atom(&mut self, takes_power: bool) -> Evaluated<Value<'a>> {
        if let Some(ring) = self.bracket_ring() {
            return ring;
        }
        let Some(c) = self.rest.chars().next() else {
            return Err(self.unexpected());
        };
        if let Some(fraction) = lexer::vulgar_fraction(c) {
            let text = &self.rest[..c.len_utf8()];
            self.advance(text.len());
            return Ok(self.machine.number(fraction, text));
        }
        match c {
            '(' => self.bracket('(', ')'),
            '[' => self.bracket('[', ']'),
            '{' => self.bracket('{', '}'),
            '<' | '⟨' => self.angled_ideal(),
            '0'..='9' => self.coefficient(),
            '.' if starts_with_digit(&self.rest[1..]) => self.coefficient(),
            '"' | '\'' => Err(self.unexpected().of_command()),
            _ if c.is_alphabetic() && self.is_at_word() => self.named(takes_power),
            _ => Err(self.unexpected()),
        }
    }

    fn is_at_word(&self) -> bool {
        let (word, _) = lexer::word(self.rest);
        !word.is_empty()
    }

    /// Reads `QQ[x, y]`, or the same with any other field, if such a ring comes next.
    fn bracket_ring(&mut self) -> Option<Evaluated<Value<'a>>> {
        let read_ring = self.machine.dialect.bracket_ring?;
        let name = first_word(self.rest.strip_prefix('(').unwrap_or(self.rest));
        let meaning = self.machine.script.resolved(name).trim_start_matches('(');
        if !is_field_name(first_word(meaning)) || matches!(self.machine.lookup(name), Some(Ok(_))) {
            return None;
        }
        let bracket_at = find_ring_bracket(self.rest)?;
        let field = self.rest[..bracket_at].trim_end();
        self.advance(bracket_at);
        Some(self.take_bracketed().and_then(|contents| read_ring(self.machine, field, contents)))
    }

    /// Reads the ideal `<f, g>`, or `<P | f, g>` with its ring.
    pub(super) fn angled_ideal(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let opener = if start.starts_with('<') { '<' } else { '⟨' };
        let closer = if opener == '<' { '>' } else { '⟩' };
        let (name, after_name) = split_first_word(start[opener.len_utf8()..].trim_start());
        let after_name = after_name.trim_start();
        let mut ring = None;
        let generators = if after_name.starts_with('|') {
            if !self.machine.rings.is_empty() {
                ring = Some(self.machine.ring_named(name)?);
            }
            self.rest = after_name;
            self.bracket('|', closer)?
        } else {
            self.bracket(opener, closer)?
        };
        self.machine.ideal(&generators, ring, self.since(start))
    }

    /// Reads a number alone. The `e` of `1e5` marks a power of ten only if it is not a known name.
    pub(super) fn number(&mut self) -> Evaluated<Value<'a>> {
        let (value, length) =
            lexer::number(self.rest, &|marker| !self.machine.is_known(&marker.to_string()));
        let text = &self.rest[..length];
        let Some(value) = value else {
            return Err(self.refusal(text, number_too_long()));
        };
        self.advance(length);
        Ok(self.machine.number(value, text))
    }

    /// Reads a number. In shorthand, a denominator and a word that touch it belong to it.
    fn coefficient(&mut self) -> Evaluated<Value<'a>> {
        let start = self.rest;
        let mut number = self.number()?;
        let has_denominator = self.touches('/') && starts_with_digit(&self.rest[1..]);
        if has_denominator && (self.machine.has_shorthand || self.has(Habit::MachineIntegers)) {
            self.advance(1);
            let denominator_start = self.rest;
            let denominator = self.number()?;
            let denominator_text = self.since(denominator_start);
            // This is a fraction, so the numerator must not be divided as an integer.
            let numerator = number.forget_integer();
            let text = self.since(start);
            number = self.machine.quotient(&numerator, &denominator, denominator_text, text)?;
        }
        let touches_word = self.gap.is_empty() && self.rest.starts_with(char::is_alphabetic);
        if self.machine.has_shorthand && touches_word {
            let word = self.atom(false)?;
            return self.machine.product(&number, &word, self.since(start));
        }
        Ok(number)
    }
}
