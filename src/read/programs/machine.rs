//! The machine runs a script's statements in order, and tracks what each name means and which ring
//! is current.
//!
//! It expands no polynomial, and computes no basis. It only collects offers, which are the values
//! that could be the ideal that the script is about. A name whose value is not understood is bound
//! to a refusal, and the run goes on. The run stops at a statement whose effect is not understood.

mod assignment;
mod bindings;
mod offers;

pub use offers::{Offer, Rank};

use super::declaration::Declaration;
use super::dialect::{Dialect, Habit};
use super::formulas::Formulas;
use super::rings::DeclaredRing;
use super::script::Script;
use super::slices::is_name;
use super::statements::{self, Found, Statement};
use super::value::{Evaluated, Ideal, Refusal, Value};
use crate::limits::MAX_SPARE_SCRIPT_WORK;
use crate::math::algebra::Order;
use crate::read::source::Source;
use std::collections::{HashMap, HashSet};

/// Each byte of the script allows this much more work, which is enough for a few passes over it.
const WORK_PER_BYTE: usize = 4;
/// One unit of work pays for reading this many bytes again.
const BYTES_READ_PER_UNIT: usize = 16;
/// These prefixes only time or show a statement.
const TIMERS: [&str; 6] = ["time ", "%time ", "@time ", "elapsedTime ", "Time ", "@show "];

/// A `Scope` is the ring that a name belongs to. It is `None` for a name that is known everywhere.
type Scope = Option<usize>;

/// A `Machine` is the state of a script that is being run.
///
/// Many of its methods take a `text`. That is the slice of the script that a refusal points at.
pub struct Machine<'a> {
    pub script: Script<'a>,
    pub dialect: &'static Dialect,
    pub formulas: Formulas,
    pub rings: Vec<DeclaredRing>,
    pub current_ring: Option<usize>,
    /// These apply where there is no ring. A command such as `SetOptions` can change them.
    pub defaults: Declaration,
    /// This is true while `x2y` is read as x²·y.
    pub has_shorthand: bool,
    /// This is the `x, y` of an `R.<x, y>` while that is being assigned to.
    pub angled_variables: Option<&'a str>,
    /// This maps the program's name for each declared symbol to the name that Staircase shows.
    pub symbols: HashMap<String, String>,
    /// These are the script's own functions that could change something.
    pub procedures: HashSet<&'a str>,
    /// These statements matter to all that follow them, as a choice of ring does.
    pub lasting_statements: Vec<usize>,
    pub offers: Vec<Offer<'a>>,
    /// This is the last ideal that the present statement has made.
    pub newest_ideal: Option<Ideal>,
    /// This note warns of the first formula that may not mean what its author intended.
    pub warning: Option<String>,
    /// This maps each name that was used as a symbol to the statement that later gave it a value.
    pub late_values: HashMap<String, Option<usize>>,
    /// This measures how deeply the evaluator has recursed.
    pub depth: usize,
    /// These are the variables that a header line lists.
    header_variables: Option<Vec<String>>,
    values: HashMap<Scope, HashMap<String, Evaluated<Value<'a>>>>,
    /// This maps each name that has made an offer to the index of that offer.
    offer_of_name: HashMap<(Scope, String), usize>,
    work: usize,
}

/// A `Stop` is the first statement that was not run, with the reason.
pub struct Stop<'a> {
    pub statement: &'a str,
    pub refusal: Refusal,
}

impl<'a> Machine<'a> {
    /// Returns a machine that has run no statement yet.
    pub fn new(
        source: Source<'a>,
        dialect: &'static Dialect,
        header_variables: Option<Vec<String>>,
    ) -> Self {
        let script = Script::new(source);
        let order = if dialect.defaults_to_lex { Order::Lex } else { Order::Grevlex };
        // Without variables, x2 is a power only in text that has no other way to write one.
        let has_shorthand = dialect.has(Habit::Shorthand)
            && (header_variables.is_some() || !script.text().contains(['*', '^']));
        Self {
            script,
            dialect,
            formulas: Formulas::default(),
            rings: Vec::new(),
            current_ring: None,
            defaults: Declaration::with_order(order),
            has_shorthand,
            angled_variables: None,
            symbols: HashMap::new(),
            procedures: HashSet::new(),
            lasting_statements: Vec::new(),
            offers: Vec::new(),
            newest_ideal: None,
            warning: None,
            late_values: HashMap::new(),
            depth: 0,
            header_variables,
            values: HashMap::new(),
            offer_of_name: HashMap::new(),
            work: 0,
        }
    }

    /// Runs the script as far as it can. Returns `None` if it ran to the end.
    pub fn run(&mut self) -> Option<Stop<'a>> {
        let mut from = 0;
        while let Some(found) = statements::next(self.script.text(), from, self.dialect) {
            self.script.statements.push(found.text);
            if let Err(refusal) = self.execute(&found) {
                return Some(Stop { statement: found.text, refusal });
            }
            from = found.end;
        }
        None
    }

    fn execute(&mut self, found: &Found<'a>) -> Evaluated<()> {
        if let Some(bracket) = found.unclosed_bracket {
            return Err(self.unclosed(bracket));
        }
        // An earlier statement may have used up the work without stopping the run.
        self.spend(0, found.text)?;
        let statement = self.parse_statement(without_timer(found.text));
        self.newest_ideal = None;
        if let Some(outcome) = (self.dialect.run_statement)(self, statement) {
            return outcome;
        }
        if let Some(outcome) = self.audit_reset(statement) {
            return outcome;
        }
        let value = self.audit_and_evaluate(statement)?;
        self.assign(statement, value)
    }

    fn parse_statement(&self, text: &'a str) -> Statement<'a> {
        let statement = Statement::new(text, self.dialect);
        // Where another sign assigns, `=` makes an equation, unless it gives a name to a list.
        let names_list = is_name(statement.target) && statement.value.starts_with(['[', '{']);
        if statement.sign == "=" && self.dialect.assignment_sign != "=" && !names_list {
            return Statement::expression(text);
        }
        statement
    }

    /// Returns the refusal of a bracket that is never closed.
    pub fn unclosed(&self, bracket: &str) -> Refusal {
        self.script.refusal(bracket, "This bracket is never closed.")
    }

    /// Records that the present statement matters to all that follow it.
    pub fn mark_as_lasting(&mut self) {
        self.lasting_statements.push(self.script.now());
    }

    /// Counts some work, and fails if the total is past the limit for a script of this length.
    pub fn spend(&mut self, work: usize, text: &str) -> Evaluated<()> {
        self.work += work;
        let limit = MAX_SPARE_SCRIPT_WORK + WORK_PER_BYTE * self.script.text().len();
        if self.work > limit {
            let message = "Following this script is past the limit of work. Print the polynomials, and paste those.";
            return Err(self.script.refusal(text, message));
        }
        Ok(())
    }
}

/// Returns the work of reading this text once more.
pub fn reading_cost(text: &str) -> usize {
    text.len() / BYTES_READ_PER_UNIT
}

fn without_timer(statement: &str) -> &str {
    match TIMERS.iter().find_map(|timer| statement.strip_prefix(timer)) {
        Some(rest) if rest.starts_with(char::is_alphabetic) => rest,
        _ => statement,
    }
}
