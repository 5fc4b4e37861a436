//! Follows a script's statements in order: what each name means, and which ring is in force.

use super::conclusion::{Offer, Rank};
use super::declaration::Declaration;
use super::dialect::{Dialect, Habit};
use super::formulas::Formulas;
use super::script::Script;
use super::slices::{bracketed, first_word, inside, is_name, split};
use super::statements::{self, Statement};
use super::value::{Evaluated, Formula, Ideal, Refusal, Value};
use crate::math::algebra::Order;
use crate::read::lexer;
use crate::read::source::{Source, quote};
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

/// Values copied and text read again, beyond a few passes over the script.
const SPARE_WORK: usize = 1 << 21;
/// Prefixes that only time a statement.
const TIMERS: [&str; 6] = ["time ", "%time ", "@time ", "elapsedTime ", "Time ", "@show "];

pub struct Machine<'a> {
    pub script: Script<'a>,
    pub dialect: &'static Dialect,
    pub formulas: Formulas,
    /// Each with the statement that made it.
    pub rings: Vec<(Declaration, usize)>,
    pub current: Option<usize>,
    /// What a command has set for all later ones, as `SetOptions` does.
    pub defaults: Declaration,
    pub has_shorthand: bool,
    /// The names in the `R.<x, y>` that is being assigned to.
    pub angled: Option<&'a str>,
    /// For each symbol that was declared, the name that it is known by here.
    pub symbols: HashMap<String, String>,
    /// The script's own functions that could change something.
    pub procedures: HashSet<&'a str>,
    /// Statements that matter to whatever follows them.
    pub in_force: Vec<usize>,
    pub offers: Vec<Offer<'a>>,
    /// The ideal that this statement made last.
    pub newest: Option<Ideal>,
    pub doubt: Option<String>,
    /// For names that were used as symbols, the statement that later gave them a value.
    pub late: HashMap<String, Option<usize>>,
    pub depth: usize,
    /// The variables of a header line.
    given: Option<Vec<String>>,
    /// Under the ring that they belong to, if names belong to rings.
    values: HashMap<Option<usize>, HashMap<String, Evaluated<Value<'a>>>>,
    offered: HashMap<(Option<usize>, String), usize>,
    work: usize,
}

/// The first statement that was not run, and why.
pub struct Stop<'a> {
    pub statement: &'a str,
    pub why: Refusal,
}

impl<'a> Machine<'a> {
    pub fn new(source: Source<'a>, dialect: &'static Dialect, given: Option<Vec<String>>) -> Self {
        Self {
            script: Script::new(source),
            dialect,
            formulas: Formulas::default(),
            rings: Vec::new(),
            current: None,
            defaults: Declaration::with_order(if dialect.is_lex {
                Order::Lex
            } else {
                Order::Grevlex
            }),
            // Without variables, x2 is a power only in text that has no other way to write one.
            has_shorthand: dialect.has(Habit::Shorthand)
                && (given.is_some() || !source.0.contains(['*', '^'])),
            angled: None,
            symbols: HashMap::new(),
            procedures: HashSet::new(),
            in_force: Vec::new(),
            offers: Vec::new(),
            newest: None,
            doubt: None,
            late: HashMap::new(),
            depth: 0,
            given,
            values: HashMap::new(),
            offered: HashMap::new(),
            work: 0,
        }
    }

    pub fn run(&mut self) -> Option<Stop<'a>> {
        let mut from = 0;
        while let Some((statement, end, unclosed)) =
            statements::next(self.script.source.0, from, self.dialect)
        {
            self.script.statements.push(statement);
            let done = match unclosed {
                Some(bracket) => Err(self.script.refusal(bracket, "This bracket is never closed.")),
                None => self.spend(0, statement).and_then(|()| self.execute(statement)),
            };
            if let Err(why) = done {
                return Some(Stop { statement, why });
            }
            from = end;
        }
        None
    }

    fn execute(&mut self, text: &'a str) -> Evaluated<()> {
        let untimed = TIMERS
            .iter()
            .find_map(|timer| text.strip_prefix(timer))
            .filter(|rest| rest.starts_with(char::is_alphabetic));
        let mut statement = Statement::new(untimed.unwrap_or(text), self.dialect);
        // Where another sign assigns, `=` makes an equation.
        if statement.sign == "="
            && self.dialect.assigns != "="
            && !(is_name(statement.target) && statement.value.starts_with(['[', '{']))
        {
            statement = Statement::bare(statement.whole);
        }
        self.newest = None;
        if let Some(done) = (self.dialect.statement)(self, statement) {
            return done;
        } else if let Some(done) = self.housekeeping(statement) {
            return done;
        }
        let value = self.audited(statement)?;
        self.assign(statement, value)
    }

    /// Gives the statement's target its value. Without a target, the value is only offered as an answer.
    pub fn assign(
        &mut self,
        statement: Statement<'a>,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let Statement { target, operator, value: text, whole, .. } = statement;
        if target.is_empty() {
            let value = self
                .newest
                .take()
                .filter(|_| value.as_ref().is_err_and(|why| why.is_command))
                .map(Value::Ideal)
                .map_or(value, Ok);
            if !is_name(text) || self.bound(text).is_none() {
                self.offer_value(None, &value);
            }
            return Ok(());
        } else if statement.sign == ":="
            && self.dialect.has(Habit::DelayedValues)
            && is_name(target)
        {
            self.bind(target, text, value);
            self.set(target, Ok(Value::Delayed(text)));
            return Ok(());
        } else if operator.is_empty() {
            return self.destructure(target, text, value);
        } else if !is_name(target) {
            return Err(self.changes(whole));
        }
        let old = self.value(target);
        if let (Ok(Value::List(..)), "+", true) =
            (&old, operator, self.dialect.has(Habit::JoinedLists))
        {
            drop(old);
            let Value::List(more, _) = value? else { return Err(self.changes(whole)) };
            return self.alter(target, whole, &mut |members| {
                members.extend(more.iter().cloned());
                true
            });
        }
        let new = old.and_then(|old| match (operator, value?) {
            ("+", more) => self.sum(vec![old, more], whole),
            ("-", less) => self.difference(old, &less, whole),
            ("*", factor) => self.product(&old, &factor, whole),
            ("/", divisor) => self.quotient(&old, &divisor, text, whole),
            ("**" | "^", n) => self.exponent(&n, text).and_then(|n| self.power(&old, n, whole)),
            _ => Err(self.changes(whole)),
        });
        self.bind(target, whole, new);
        Ok(())
    }

    fn destructure(
        &mut self,
        target: &'a str,
        text: &'a str,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let name = first_word(target);
        if name == target || lexer::word(target).1 == target.len() {
            self.bind(target, text, value);
            return Ok(());
        } else if let Some((index, "")) = bracketed(&target[name.len()..]).filter(|_| is_name(name))
        {
            return self.assign_member(name, index, target, value);
        }
        let targets = split(inside(target).unwrap_or(target), ',');
        if (targets.len() == 1 && targets[0] == target && !target.ends_with(','))
            || target.matches(['(', '[']).count() > 8
        {
            return Err(self.changes(target));
        }
        let parts = split(inside(text).unwrap_or(text), ',');
        for (at, &part) in targets.iter().enumerate() {
            let member = value.clone().and_then(|value| match value {
                Value::List(members, _) if members.len() == targets.len() => {
                    Ok(members[at].clone())
                }
                _ => Err(self
                    .script
                    .refusal(target, "These names do not match the values one for one.")),
            });
            self.destructure(
                part,
                if parts.len() == targets.len() { parts[at] } else { target },
                member,
            )?;
        }
        Ok(())
    }

    /// `F[2] = …` changes a list, `f[2] = …` names a value, and `f(x) = …` defines a function.
    fn assign_member(
        &mut self,
        name: &'a str,
        index: &'a str,
        target: &'a str,
        value: Evaluated<Value<'a>>,
    ) -> Evaluated<()> {
        let number =
            self.value(inside(index).unwrap_or(index)).ok().and_then(|index| index.integer());
        let at =
            number.and_then(|n| usize::try_from(n.checked_sub(self.dialect.first_index)?).ok());
        match (self.bound(name), number, at) {
            (None, Some(number), _) => self.bind_as(&format!("{name}_{number}"), value),
            (None | Some(Err(_)), None, _)
                if !target[name.len()..].starts_with('[')
                    || self.dialect.has(Habit::SquareCalls) =>
            {
                self.bind(name, target, Err(self.not_run(name)))
            }
            (Some(Ok(Value::List(..))), _, Some(at)) => {
                let value = value?;
                return self.alter(name, target, &mut |members| {
                    members.get_mut(at).map(|member| *member = value.clone()).is_some()
                });
            }
            (Some(Ok(Value::Ideal(ideal))), _, Some(at))
                if !ideal.is_rewritten && at <= ideal.nodes.len() =>
            {
                let (mut ideal, member) = (ideal.clone(), self.formula(&value?, target)?);
                self.spend(ideal.nodes.len(), target)?;
                let nodes = Rc::make_mut(&mut ideal.nodes);
                nodes.splice(at..nodes.len().min(at + 1), [member.node]);
                self.bind(name, target, Ok(Value::Ideal(ideal)));
            }
            _ => return Err(self.changes(target)),
        }
        Ok(())
    }

    /// Adds the statement's value to the end of a list, or each of its members.
    pub fn append(
        &mut self,
        name: &'a str,
        statement: Statement<'a>,
        is_spread: bool,
    ) -> Evaluated<()> {
        let more = match self.audited(statement)?? {
            Value::List(members, _) if is_spread => members.to_vec(),
            value => vec![value],
        };
        self.alter(name, statement.whole, &mut |members| {
            members.extend(more.iter().cloned());
            true
        })
    }

    /// Changes a list in place, if `change` can. One that goes by a second name too is refused.
    pub fn alter(
        &mut self,
        name: &'a str,
        whole: &'a str,
        change: &mut dyn FnMut(&mut Vec<Value<'a>>) -> bool,
    ) -> Evaluated<()> {
        let scope = self.scope_of(name);
        let slot = self.values.get_mut(&scope).and_then(|values| values.get_mut(name));
        let members =
            if let Some(Ok(Value::List(members, _))) = slot { Rc::get_mut(members) } else { None };
        let Some(members) =
            members.and_then(|members| change(members).then(|| std::mem::take(members)))
        else {
            return Err(self.changes(whole));
        };
        self.spend(members.len(), whole)?;
        let list = Value::list(members);
        if list.depth() > super::script::MAX_DEPTH {
            return Err(self.changes(whole));
        }
        self.bind(name, whole, Ok(list));
        Ok(())
    }

    pub fn changes(&self, text: &str) -> Refusal {
        let message = format!(
            "Staircase does not follow how {} changes a value. Print the polynomials, and paste those.",
            quote(text)
        );
        self.script.refusal(text, message)
    }

    /// `text` is what the name now stands for, where a field or an order is read from it.
    pub fn bind(&mut self, name: &'a str, text: &'a str, value: Evaluated<Value<'a>>) {
        self.script.define(name, text);
        self.bind_as(&lexer::word(name).0, value);
    }

    fn bind_as(&mut self, name: &str, value: Evaluated<Value<'a>>) {
        self.offer_value(Some(name), &value);
        self.set(name, value);
    }

    /// Binds a name without offering its value as an answer.
    pub fn set(&mut self, name: &str, value: Evaluated<Value<'a>>) {
        let is_global =
            matches!(value, Ok(Value::Ring(_) | Value::Formula(Formula { integer: Some(_), .. })));
        let scope = if is_global { None } else { self.scope() };
        if let Some(late @ None) = self.late.get_mut(name) {
            *late = Some(self.script.now());
        }
        if let Some(local) = self
            .values
            .get_mut(&self.current)
            .filter(|_| is_global && self.dialect.has(Habit::NamesPerRing))
        {
            local.remove(name);
        }
        self.values.entry(scope).or_default().insert(name.into(), value);
    }

    /// An ideal, a list or a polynomial could be what the script is about. A name's last value counts.
    fn offer_value(&mut self, name: Option<&str>, value: &Evaluated<Value<'a>>) {
        let text = self.script.statements[self.script.now()];
        let rank = match value {
            Ok(Value::Ideal(_)) => Some(Rank::Ideal),
            Err(_)
                if name.is_some()
                    && super::slices::words(text)
                        .any(|word| word.eq_ignore_ascii_case("ideal")) =>
            {
                Some(Rank::Ideal)
            }
            Ok(Value::List(..)) => Some(Rank::List),
            Ok(Value::Formula(Formula { integer: None, node, .. })) => {
                // `x, y = R.gens()` only names the variables.
                let given = text.split_once('=').map_or(text, |(_, given)| given);
                let is_written = |name| {
                    super::slices::code_words(given).any(|word| word == name)
                        || !given.contains(['(', '.'])
                };
                self.formulas.name(*node).is_none_or(is_written).then_some(Rank::Loose)
            }
            Err(why) if !why.is_command => Some(Rank::Loose),
            _ => None,
        };
        let key = name.map(|name| (self.scope(), name.to_owned()));
        let earlier = key.as_ref().and_then(|key| self.offered.get(key)).copied();
        if rank.is_none() && earlier.is_none() {
            return;
        }
        let ideal = value.clone().and_then(|value| self.gathered(&value, text));
        let (statement, ring) = (self.script.now(), self.current);
        match (earlier, rank) {
            (Some(at), _) => {
                let offer = &mut self.offers[at];
                (offer.ideal, offer.statement, offer.ring, offer.rank) =
                    (ideal, statement, ring, rank.map_or(offer.rank, |rank| rank.min(offer.rank)));
            }
            (None, Some(rank))
                if ideal.is_ok()
                    || value.is_err()
                    || rank != Rank::List
                    || self.is_list_of_formulas(value) =>
            {
                self.offered.extend(key.map(|key| (key, self.offers.len())));
                let named = super::slices::words(text).find(|word| Some(*word) == name);
                self.offer(rank, named, ideal);
            }
            (None, _) => {}
        }
    }

    fn is_list_of_formulas(&self, value: &Evaluated<Value<'a>>) -> bool {
        matches!(value, Ok(Value::List(members, _)) if !members.iter().any(|member| matches!(member, Value::Ring(_))))
    }

    pub fn offer(&mut self, rank: Rank, name: Option<&'a str>, ideal: Evaluated<Ideal>) {
        self.offers.push(Offer {
            rank,
            name,
            ideal,
            statement: self.script.now(),
            ring: self.current,
        });
    }

    fn scope(&self) -> Option<usize> {
        self.current.filter(|_| self.dialect.has(Habit::NamesPerRing))
    }

    fn scope_of(&self, name: &str) -> Option<usize> {
        self.scope().filter(|&ring| self.bound_in(Some(ring), name).is_some())
    }

    pub fn bound_in(&self, scope: Option<usize>, name: &str) -> Option<&Evaluated<Value<'a>>> {
        self.values.get(&scope)?.get(name)
    }

    pub fn bound(&self, name: &str) -> Option<&Evaluated<Value<'a>>> {
        self.bound_in(self.scope_of(name), name)
    }

    pub fn has_values(&self) -> bool {
        !self.values.is_empty()
    }

    fn lists(&self) -> impl Iterator<Item = &Vec<String>> {
        let own =
            self.current.and_then(|ring| self.rings[ring].0.variables.as_ref().ok()?.as_ref());
        self.given.iter().chain(own)
    }

    pub fn has_variables(&self) -> bool {
        self.lists().next().is_some()
    }

    /// Whether a header line or the ring in force has this variable.
    pub fn is_listed(&self, name: &str) -> bool {
        self.lists().flatten().any(|known| known == name)
    }

    pub fn is_known(&self, name: &str) -> bool {
        self.bound(name).is_some() || self.is_listed(name)
    }

    pub fn is_variable(&self, value: &Value) -> bool {
        matches!(value, Value::Formula(formula) if self.formulas.name(formula.node).is_some())
    }

    /// Notes that a name without a value was used.
    pub fn mention(&mut self, name: &str) {
        if self.dialect.has(Habit::LateValues) && !self.late.contains_key(name) {
            self.late.insert(name.into(), None);
        }
    }

    pub fn spend(&mut self, work: usize, text: &str) -> Evaluated<()> {
        self.work += work;
        match self.work > SPARE_WORK + 4 * self.script.source.0.len() {
            true => Err(self.script.refusal(text, "Following this script is past the limit of work. Print the polynomials, and paste those.")),
            false => Ok(()),
        }
    }
}
