//! Whether a statement can be passed over. One that might change what a name means is refused instead.

use super::conclusion::Rank;
use super::dialect::Habit;
use super::functions::{Builtin, is_among};
use super::machine::Machine;
use super::slices::{code_words, first_word, is_name, with_depths};
use super::statements::{Statement, is_lone_equals};
use super::value::{Evaluated, Refusal, Value};
use crate::read::names::is_function;
use crate::read::source::quote;

const CONTROL: &str = "for foreach while if else elif repeat try with do case proc function procedure func begin end \
    return For Foreach While If Do Repeat Define define Module Block";
/// These run other text, reach names by their spelling, or change what a basis means.
const REBINDING: &str = "exec eval execute value load attach include read Read Get source input globals locals setattr \
    inject_variables assign unassign Set SetDelayed ToExpression ev keepring export exportto use alias macro global nonlocal del \
    minpoly degBound multBound noether SetOptions";
const RESETTING: &str = "restart clear reset kill Clear ClearAll Remove";

pub fn is_control(word: &str) -> bool {
    is_among(CONTROL, word)
}

pub fn is_rebinding(word: &str) -> bool {
    is_among(REBINDING, word)
}

impl<'a> Machine<'a> {
    /// A command that forgets values does nothing while there are none to forget.
    pub fn housekeeping(
        &self,
        Statement { whole, target, .. }: Statement<'a>,
    ) -> Option<Evaluated<()>> {
        let first = first_word(whole);
        if !target.is_empty() || !is_among(RESETTING, first) || self.is_known(first) {
            return None;
        }
        let mut named = code_words(whole).skip(1).peekable();
        let is_idle =
            named.peek().is_some() && named.all(|word| word != "all" && self.bound(word).is_none());
        Some(if is_idle || !self.has_values() { Ok(()) } else { Err(self.changes(whole)) })
    }

    /// The statement's value, if working it out changes nothing. The value itself may be unknown.
    pub fn audited(&mut self, statement: Statement<'a>) -> Evaluated<Evaluated<Value<'a>>> {
        let (first, text) = (first_word(statement.whole), statement.value);
        let opens_block = [first, first_word(text)]
            .into_iter()
            .find(|word| is_control(word) && !self.is_known(word) && *word != statement.target);
        if let Some(word) = opens_block.filter(|word| self.builtin(word).is_none()) {
            // The basis in `for g in …:` is asked for before the loop begins.
            if let Some((_, range)) = statement.whole.split_once(" in ").filter(|_| word == "for") {
                let end = with_depths(range).find(|&(_, c, depth)| depth == 0 && ":\n".contains(c));
                drop(self.value(&range[..end.map_or(range.len(), |found| found.0)]));
            }
            let message = "Staircase does not run loops, conditions or functions. Print the polynomials, and paste those.";
            return Err(self.script.refusal(word, message));
        }
        self.check_signs(statement)?;
        self.check_calls(statement)?;

        let asked = self.offers.len();
        let value = self.value(text);
        let has_asked = self.offers[asked..].iter().any(|offer| offer.rank == Rank::Asked);
        let is_missed = |word: &&str| match self.builtin(word) {
            Some(Builtin::Basis) => !has_asked && !self.is_known(word),
            Some(Builtin::Special) => value.is_err() && !self.is_known(word) && word.len() > 1,
            _ => false,
        };
        match code_words(text).find(is_missed) {
            Some(word) => Err(value.err().unwrap_or_else(|| self.not_run(word))),
            None => Ok(value),
        }
    }

    /// An assignment inside an expression.
    fn check_signs(&self, Statement { value, target, whole, .. }: Statement<'a>) -> Evaluated<()> {
        // Elsewhere an `=` in brackets names an option, or makes an equation.
        let nests = self.dialect.has(Habit::SquareCalls) || self.dialect.has(Habit::BareCalls);
        let is_chained = !target.is_empty() && self.dialect.assigns == "=";
        let mut quoted = super::slices::quoted_parts(value).peekable();
        for (at, c, depth) in with_depths(value) {
            while quoted.next_if(|part| part.end <= at).is_some() {}
            let rest = &value[at..];
            let assigns = match c {
                '=' => {
                    is_lone_equals(value, at)
                        && (value[..at].ends_with([':', '+', '-', '*', '/'])
                            || nests
                            || (depth == 0 && is_chained))
                }
                '+' | '-' => rest.starts_with("++") || rest == "--",
                '<' => rest.starts_with("<- "),
                ':' => self.dialect.assigns == ":",
                '~' => true,
                _ => false,
            };
            if assigns && quoted.peek().is_none_or(|part| part.start > at) {
                return Err(self.changes(whole));
            }
        }
        Ok(())
    }

    fn check_calls(&self, Statement { value, target, .. }: Statement<'a>) -> Evaluated<()> {
        let holds_list =
            code_words(value).any(|word| matches!(self.bound(word), Some(Ok(Value::List(..)))));
        let offset = |word: &str| self.script.span(word).start - self.script.span(value).start;
        for word in code_words(value) {
            let (before, after) = (&value[..offset(word)], &value[offset(word) + word.len()..]);
            let is_method = before.ends_with('.');
            let is_call = after
                .trim_start_matches('!')
                .starts_with(if self.dialect.has(Habit::SquareCalls) { '[' } else { '(' });
            let is_operand =
                |text: &str| text.starts_with(|c: char| c.is_alphabetic() || "\"'".contains(c));
            let is_prefix = before.is_empty()
                && (target.is_empty() || self.dialect.has(Habit::BareCalls))
                && !self.dialect.has(Habit::SquareCalls)
                && after.starts_with(' ')
                && is_operand(after.trim_start());
            if self.procedures.contains(word) {
                return Err(self.unknown_command(word));
            } else if (self.is_known(word) && !is_method)
                || self.builtin(word).is_some()
                || is_function(word)
            {
                continue;
            } else if is_rebinding(word)
                && (is_call || is_prefix || self.dialect.has(Habit::BareCalls))
            {
                return Err(self.unknown_command(word));
            } else if word.chars().count() == 1
                || word.ends_with('_')
                || !(is_call || is_prefix)
                || self.is_known(&format!("{word}_1"))
            {
                continue;
            }
            // A library's function can reach only a list that it is handed. A bare call is made for its effect.
            let is_for_its_value = (!target.is_empty() || is_method || !before.is_empty())
                && !self.dialect.has(Habit::BareCalls);
            if holds_list || !is_for_its_value {
                return Err(self.unknown_command(word));
            }
        }
        Ok(())
    }

    pub fn unknown_command(&self, word: &str) -> Refusal {
        let message = format!(
            "Staircase does not know what {} does in {}, and it could change the ideal. Take this statement out, or paste the polynomials alone.",
            quote(word),
            self.dialect.name,
        );
        self.script.refusal(word, message)
    }

    /// Whether statements that were not run can neither change this name, nor ask for another basis than its own.
    pub fn leaves_alone(&self, rest: &'a str, name: Option<&str>) -> bool {
        let offset = |word: &str| self.script.span(word).start - self.script.span(rest).start;
        code_words(rest).all(|word| {
            let (before, after) = (
                rest[..offset(word)].trim_end(),
                rest[offset(word) + word.len()..].trim_start_matches(' '),
            );
            if Some(word) == name {
                let sign = after.trim_start_matches(['+', '-', '*', '/', '^', ':']);
                let is_assigned = (sign.starts_with('=') && !sign.starts_with("=="))
                    || after.starts_with(['[', ',', '.', ':']) && self.is_target(after);
                return !is_assigned && !before.ends_with('~');
            } else if self.builtin(word) != Some(Builtin::Basis) {
                return !is_rebinding(word) && !self.procedures.contains(word);
            }
            let Some(name) = name.filter(|name| is_name(name)) else { return false };
            let on_it = after.trim_start_matches('(').trim_start().strip_prefix(name);
            let is_closed = |tail: &str| {
                tail.trim_start_matches(' ').chars().next().is_none_or(|c| ");\r\n".contains(c))
            };
            let owner = before.strip_suffix('.').and_then(|before| before.strip_suffix(name));
            on_it.is_some_and(is_closed)
                || (after.starts_with("()")
                    && owner.is_some_and(|start| !start.ends_with(super::slices::is_name_part)))
        })
    }

    /// Whether an `=` follows soon on this line, as after the `F` of `F[1] = …` or `F, G = …`.
    fn is_target(&self, after: &str) -> bool {
        after.chars().take(80).take_while(|&c| !";\n(".contains(c)).any(|c| c == '=')
    }
}
