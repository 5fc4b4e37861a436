//! The audit decides whether a statement is safe to pass over.
//!
//! A statement whose value is unknown does no harm, as long as it changes nothing. One that might
//! change what a name means is refused, because the ideal that is read could then be wrong.

use super::dialect::Habit;
use super::functions::Builtin;
use super::machine::{Machine, Rank};
use super::slices::{
    code_words, find_outside_brackets, first_word, is_among, is_name, is_name_part, quoted_parts,
    with_depths,
};
use super::statements::{Statement, is_lone_equals};
use super::value::{Evaluated, Refusal, Value};
use crate::read::names::is_function;
use crate::read::source::quote;

const CONTROL: &str = "for foreach while if else elif repeat try with do case proc function procedure func begin end \
    return For Foreach While If Do Repeat Define define Module Block";
const REBINDING: &str = "exec eval execute value load attach include read Read Get source input globals locals setattr \
    inject_variables assign unassign Set SetDelayed ToExpression ev keepring export exportto use alias macro global nonlocal del \
    minpoly degBound multBound noether SetOptions";
/// These commands forget values.
const RESETTING: &str = "restart clear reset kill Clear ClearAll Remove";
/// The `=` of an assignment is looked for within this many characters after a name.
const TARGET_LOOKAHEAD: usize = 80;

/// Returns whether the word belongs to a loop, a condition or the definition of a function.
pub fn is_control(word: &str) -> bool {
    is_among(CONTROL, word)
}

/// Returns whether the command runs other text, reaches names by their spelling, or changes what a
/// basis means.
pub fn is_rebinding(word: &str) -> bool {
    is_among(REBINDING, word)
}

impl<'a> Machine<'a> {
    /// Audits a command that forgets values, which is harmless only if there are none to forget.
    /// Returns `None` for any other statement.
    pub fn audit_reset(&self, statement: Statement<'a>) -> Option<Evaluated<()>> {
        let command = first_word(statement.whole);
        if !statement.target.is_empty() || !is_among(RESETTING, command) || self.is_known(command) {
            return None;
        }
        let mut names = code_words(statement.whole).skip(1).peekable();
        let has_names = names.peek().is_some();
        let forgets_nothing =
            has_names && names.all(|name| name != "all" && self.lookup(name).is_none());
        if forgets_nothing || !self.has_values() {
            return Some(Ok(()));
        }
        Some(Err(self.unfollowed_change(statement.whole)))
    }

    /// Evaluates the statement's value, if doing so would change nothing in the program.
    ///
    /// The outer refusal means that the statement is not safe, and it stops the run. The inner one
    /// means only that the value is unknown.
    pub fn audit_and_evaluate(
        &mut self,
        statement: Statement<'a>,
    ) -> Evaluated<Evaluated<Value<'a>>> {
        self.check_control(statement)?;
        self.check_inner_assignments(statement)?;
        self.check_calls(statement)?;

        let earlier_offers = self.offers.len();
        let value = self.evaluate(statement.value);
        let has_asked = self.offers[earlier_offers..].iter().any(|offer| offer.rank == Rank::Asked);
        // The evaluator may have given up before it reached a call that must not be missed.
        for word in code_words(statement.value) {
            let is_missed = match self.builtin(word) {
                Some(Builtin::Basis) => !has_asked,
                Some(Builtin::Special) => value.is_err() && word.len() > 1,
                _ => false,
            };
            if is_missed && !self.is_known(word) {
                return Err(value.err().unwrap_or_else(|| self.not_run(word)));
            }
        }
        Ok(value)
    }

    /// Refuses a loop, a condition or the definition of a function.
    fn check_control(&mut self, statement: Statement<'a>) -> Evaluated<()> {
        let keyword = [first_word(statement.whole), first_word(statement.value)]
            .into_iter()
            .find(|word| is_control(word) && !self.is_known(word) && *word != statement.target);
        let Some(keyword) = keyword else { return Ok(()) };
        if self.builtin(keyword).is_some() {
            return Ok(());
        }
        // The range in `for g in …:` may ask for a basis, and it does so before the loop begins.
        if keyword == "for"
            && let Some((_, rest)) = statement.whole.split_once(" in ")
        {
            let range_end = find_outside_brackets(rest, ":\n").unwrap_or(rest.len());
            drop(self.evaluate(&rest[..range_end]));
        }
        let message = "Staircase does not run loops, conditions or functions. Print the polynomials, and paste those.";
        Err(self.script.refusal(keyword, message))
    }

    /// Refuses an assignment inside the statement's value.
    fn check_inner_assignments(&self, statement: Statement<'a>) -> Evaluated<()> {
        let value = statement.value;
        // In the other programs, an `=` in brackets names an option or makes an equation.
        let always_assigns =
            self.dialect.has(Habit::SquareCalls) || self.dialect.has(Habit::BareCalls);
        let may_be_chained = !statement.target.is_empty() && self.dialect.assignment_sign == "=";
        let mut quotations = quoted_parts(value).peekable();
        for (at, c, depth) in with_depths(value) {
            while quotations.peek().is_some_and(|quotation| quotation.end <= at) {
                quotations.next();
            }
            let (before, rest) = value.split_at(at);
            let assigns = match c {
                '=' if is_lone_equals(value, at) => {
                    let is_compound = before.ends_with([':', '+', '-', '*', '/']);
                    is_compound || always_assigns || (depth == 0 && may_be_chained)
                }
                '+' | '-' => rest.starts_with("++") || rest == "--",
                '<' => rest.starts_with("<- "),
                ':' => self.dialect.assignment_sign == ":",
                // Magma passes `~F` by reference.
                '~' => true,
                _ => false,
            };
            let is_quoted = quotations.peek().is_some_and(|quotation| quotation.start <= at);
            if assigns && !is_quoted {
                return Err(self.unfollowed_change(statement.whole));
            }
        }
        Ok(())
    }

    /// Refuses a call of an unknown function that could change something.
    fn check_calls(&self, statement: Statement<'a>) -> Evaluated<()> {
        let mentions_list = code_words(statement.value).any(|word| self.is_list_name(word));
        for word in code_words(statement.value) {
            if self.is_unsafe_call(word, statement, mentions_list) {
                return Err(self.unknown_command(word));
            }
        }
        Ok(())
    }

    /// Returns whether a word of the statement's value calls something that could change a name.
    fn is_unsafe_call(&self, word: &str, statement: Statement<'a>, mentions_list: bool) -> bool {
        if self.procedures.contains(word) {
            return true;
        }
        let (before, after) = self.script.around(word, statement.value);
        let is_method = before.ends_with('.');
        let is_value = self.is_known(word) && !is_method;
        if is_value || self.builtin(word).is_some() || is_function(word) {
            return false;
        }
        let has_bare_calls = self.dialect.has(Habit::BareCalls);
        let is_assigned = !statement.target.is_empty();
        let has_brackets = after.trim_start_matches('!').starts_with(self.dialect.call_bracket());
        let is_prefix_command = before.is_empty()
            && (!is_assigned || has_bare_calls)
            && !self.dialect.has(Habit::SquareCalls)
            && starts_with_operand(after);
        let is_call = has_brackets || is_prefix_command;
        if is_rebinding(word) && (is_call || has_bare_calls) {
            return true;
        }
        if !is_call || self.may_be_indexed_variable(word) {
            return false;
        }
        // A library's function can change only a list that it is handed. But a call whose value is
        // not used must be made for some effect.
        let is_for_its_value = (is_assigned || !before.is_empty()) && !has_bare_calls;
        mentions_list || !is_for_its_value
    }

    /// Returns whether the word could be the stem of a variable such as `x(1)` or `ab_(1)`.
    fn may_be_indexed_variable(&self, word: &str) -> bool {
        word.chars().count() == 1 || word.ends_with('_') || self.is_known(&format!("{word}_1"))
    }

    /// Returns the refusal of a command whose effect is not known.
    pub fn unknown_command(&self, word: &str) -> Refusal {
        let message = format!(
            "Staircase does not know what {} does in {}, and it could change the ideal. Take this statement out, or paste the polynomials alone.",
            quote(word),
            self.dialect.name,
        );
        self.script.refusal(word, message)
    }

    /// Returns whether the statements that were not run can neither change the ideal of this name,
    /// nor ask for the basis of any other.
    pub fn leaves_alone(&self, unrun: &'a str, name: Option<&str>) -> bool {
        for word in code_words(unrun) {
            let (before, after) = self.script.around(word, unrun);
            let before = before.trim_end();
            let after = after.trim_start_matches(' ');
            let is_harmless = if Some(word) == name {
                !is_changed_here(before, after)
            } else if self.builtin(word) == Some(Builtin::Basis) {
                name.is_some_and(|name| is_call_on(name, before, after))
            } else {
                !is_rebinding(word) && !self.procedures.contains(word)
            };
            if !is_harmless {
                return false;
            }
        }
        true
    }
}

/// Returns whether the text is a space and then a name or a quotation, as after `load` in
/// `load "file"`.
fn starts_with_operand(text: &str) -> bool {
    text.starts_with(' ')
        && text.trim_start().starts_with(|c: char| c.is_alphabetic() || "\"'".contains(c))
}

/// Returns whether the name between these two texts is assigned to, or is passed by reference.
fn is_changed_here(before: &str, after: &str) -> bool {
    let sign = after.trim_start_matches(['+', '-', '*', '/', '^', ':']);
    let is_whole_target = sign.starts_with('=') && !sign.starts_with("==");
    let is_part_of_target = after.starts_with(['[', ',', '.', ':']) && has_equals_soon(after);
    is_whole_target || is_part_of_target || before.ends_with('~')
}

/// Returns whether an `=` follows soon on this line, as after the `F` of `F[1] = …` or `F, G = …`.
fn has_equals_soon(text: &str) -> bool {
    text.chars().take(TARGET_LOOKAHEAD).take_while(|&c| !";\n(".contains(c)).any(|c| c == '=')
}

/// Returns whether the function between these two texts is applied to this name alone, as in
/// `std(I)` or `I.groebner_basis()`.
fn is_call_on(name: &str, before: &str, after: &str) -> bool {
    if !is_name(name) {
        return false;
    }
    let arguments = after.trim_start_matches('(').trim_start();
    if let Some(rest) = arguments.strip_prefix(name) {
        let rest = rest.trim_start_matches(' ');
        if rest.is_empty() || rest.starts_with([')', ';', '\r', '\n']) {
            return true;
        }
    }
    let Some(receiver) = before.strip_suffix('.') else { return false };
    let Some(before_name) = receiver.strip_suffix(name) else { return false };
    after.starts_with("()") && !before_name.ends_with(is_name_part)
}
