//! Which of a script's ideals is meant, and that ideal as a system.

use super::dialect::Habit;
use super::functions::Builtin;
use super::machine::{Machine, Stop};
use super::slices::{code_words, words};
use super::value::{Evaluated, Ideal};
use crate::error::Result;
use crate::read::choices::{self, MAX_CHOICES};
use crate::read::header;
use crate::read::names::{self, MAX_VARIABLES, Names, Splitting};
use crate::read::settings::Settings;
use crate::read::source::{Span, quote};
use crate::read::system::{MAX_POLYNOMIALS, POLYNOMIAL_LIMIT, System};
use std::collections::HashSet;
use std::rc::Rc;

/// The likelier come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// Its basis is asked for.
    Asked,
    Ideal,
    List,
    /// One polynomial. Failing all else, these make the system together.
    Loose,
}

#[derive(Clone)]
pub struct Offer<'a> {
    pub rank: Rank,
    pub name: Option<&'a str>,
    pub ideal: Evaluated<Ideal>,
    pub statement: usize,
    /// The ring that was in force.
    pub ring: Option<usize>,
}

impl<'a> Machine<'a> {
    pub fn conclude(&self, stop: Option<Stop<'a>>, settings: &Settings) -> Result<System> {
        let (source, mut notes) = (self.script.source, Vec::new());
        let offers = self.distinct_offers();
        let names = Vec::from_iter(offers.iter().map(|offer| offer.name));
        let at = settings
            .taken(&names)
            .map_err(|error| stop.as_ref().map_or(error, |stop| stop.why.placed(source)))?;
        let Some(chosen) = offers.get(at.unwrap_or(0)) else {
            stop.map_or(Ok(()), |stop| Err(stop.why.placed(source)))?;
            return self.loose(settings);
        };
        if let Some(Stop { statement, why }) = stop {
            let rest = &source.0[self.script.span(statement).start..];
            let is_safe = chosen.rank == Rank::Asked
                || (chosen.rank == Rank::Ideal && self.leaves_alone(rest, chosen.name));
            if !is_safe {
                return Err(why.placed(source));
            } else if chosen.rank != Rank::Asked
                || code_words(rest).any(|word| self.builtin(word) == Some(Builtin::Basis))
            {
                notes.push(format!(
                    "Line {} and what follows it are not run.",
                    source.line_of(self.script.span(statement))
                ));
            }
        }
        let ideal = chosen.ideal.as_ref().map_err(|why| why.placed(source))?;
        let ring = ideal.ring.or(chosen.ring);
        if chosen.rank != Rank::Asked && self.current > ring && offers.len() == 1 {
            notes.push("A later ring is passed over. The order and field are those in which the ideal is made.".into());
        }
        let mut system = self.system(&ideal.nodes, ring, &[chosen.statement], settings, notes)?;
        if offers.len() > 1 {
            system.notes.insert(0, choices::taken_note(&names, at.unwrap_or(0)));
            system.other_ideal = Some(choices::key(&names, usize::from(at.unwrap_or(0) == 0)));
            system.choices = settings.other_ideals(&names, Some(at.unwrap_or(0)));
        }
        Ok(system)
    }

    /// The ideals that differ, the likeliest first. Lists count only where there is no ideal.
    fn distinct_offers(&self) -> Vec<&Offer<'a>> {
        let is_variables = |offer: &Offer| {
            offer.ideal.as_ref().is_ok_and(|ideal| {
                ideal.nodes.iter().all(|&node| self.formulas.name(node).is_some())
            })
        };
        let of_rank = |rank| self.offers.iter().filter(move |offer| offer.rank == rank);
        let mut ranked = Vec::from_iter(of_rank(Rank::Asked).chain(of_rank(Rank::Ideal)));
        if ranked.is_empty() {
            ranked.extend(of_rank(Rank::List).filter(|offer| !is_variables(offer)));
        }
        if ranked.is_empty() && of_rank(Rank::Loose).next().is_none() {
            ranked.extend(of_rank(Rank::List).take(1));
        }
        let mut distinct: Vec<&Offer> = Vec::new();
        for offer in ranked {
            let is_same = |other: &&Offer| {
                let (Ok(a), Ok(b)) = (&offer.ideal, &other.ideal) else {
                    return offer.ideal.is_err();
                };
                let ring = |ideal: &Ideal| ideal.ring.map(|ring| &self.rings[ring].0);
                a.nodes == b.nodes && (offer.rank != other.rank || ring(a) == ring(b))
            };
            if distinct.len() < MAX_CHOICES && !distinct.iter().any(is_same) {
                distinct.push(offer);
            }
        }
        distinct
    }

    fn loose(&self, settings: &Settings) -> Result<System> {
        let (source, mut whole, mut statements) =
            (self.script.source, Ideal::default(), Vec::new());
        for offer in self.offers.iter().filter(|offer| offer.rank == Rank::Loose) {
            let text = self.script.statements[offer.statement];
            let ideal = offer.ideal.as_ref().map_err(|why| why.placed(source))?;
            whole.ring =
                self.common_ring(whole.ring, ideal.ring, text).map_err(|why| why.placed(source))?;
            Rc::make_mut(&mut whole.nodes).extend(ideal.nodes.iter());
            statements.push(offer.statement);
            if whole.nodes.len() > MAX_POLYNOMIALS {
                return Err(self.script.refuse(text, POLYNOMIAL_LIMIT));
            }
        }
        let note = match whole.nodes.is_empty() {
            true => "It has no ideal, and no polynomial.",
            false => "It names no ideal, so every polynomial in it is taken.",
        };
        self.system(
            &whole.nodes,
            whole.ring.or(self.current),
            &statements,
            settings,
            vec![note.into()],
        )
    }

    /// `statements` are those that name the polynomials.
    pub fn system(
        &self,
        nodes: &[usize],
        ring: Option<usize>,
        statements: &[usize],
        settings: &Settings,
        mut notes: Vec<String>,
    ) -> Result<System> {
        let declaration = ring.map_or(&self.defaults, |ring| &self.rings[ring].0);
        let declared = settings.variables(declaration)?;
        // An ideal without its ring is no working script, so its words are split as if typed by hand.
        let is_fragment = ring.is_none()
            && self.symbols.is_empty()
            && !self.dialect.has(Habit::Symbolic)
            && !self.has_shorthand;
        let splitting = match (is_fragment, &declared) {
            (false, _) => Splitting::Never,
            (true, Some(_)) => Splitting::Declared,
            (true, None) => Splitting::Guessed,
        };
        let last = statements.last().copied().unwrap_or(0);
        for (word, span) in self.formulas.words(nodes) {
            if self.late.get(word).copied().flatten().is_some_and(|given| given <= last) {
                let message = format!(
                    "{} gets a value after this, which {} puts in here too. Give it the value first.",
                    quote(word),
                    self.dialect.name
                );
                return Err(self.script.source.error(span, message));
            }
        }
        notes.extend(self.doubt.clone());
        let variables =
            declared.map_or_else(|| self.occurring(nodes, is_fragment, &mut notes), Ok)?;
        let read =
            self.read_spans(statements.iter().copied().chain(ring.map(|ring| self.rings[ring].1)));
        let ring = settings.ring(variables, declaration, &mut notes)?;
        let names = Names::new(&ring.variables, splitting, settings.variable_list);
        let polynomials = self.formulas.expanded(nodes, self.script.source, &ring, &names)?;
        Ok(System {
            ring,
            polynomials,
            parametric: Default::default(),
            notes,
            is_plain_list: false,
            other_ideal: None,
            asides: Vec::new(),
            zeros: 0,
            choices: Vec::new(),
            passed_over: settings.all_but(self.script.source.in_units(read)),
        })
    }

    /// These statements, and all that they draw on.
    fn read_spans(&self, statements: impl Iterator<Item = usize>) -> Vec<Span> {
        let mut is_read = vec![false; self.script.statements.len()];
        statements.for_each(|at| is_read[at] = true);
        let last = is_read.iter().rposition(|&is_read| is_read).unwrap_or(0);
        self.in_force.iter().filter(|&&at| at < last).for_each(|&at| is_read[at] = true);
        let mut spans = Vec::new();
        for (at, statement) in self.script.statements.iter().enumerate().rev() {
            if is_read[at] {
                spans.push(self.script.span(statement));
                words(statement)
                    .filter_map(|word| self.script.definition(word))
                    .for_each(|found| is_read[found.statement] = true);
            }
        }
        spans
    }

    /// The variables, where nothing lists them.
    fn occurring(
        &self,
        nodes: &[usize],
        is_fragment: bool,
        notes: &mut Vec<String>,
    ) -> Result<Vec<String>> {
        let symbols: HashSet<&str> = self.symbols.values().map(String::as_str).collect();
        let (mut found, mut seen, mut choice) = (HashSet::new(), HashSet::new(), None);
        for (word, span) in self
            .formulas
            .words(nodes)
            .filter(|(word, _)| !names::is_function(word) && seen.insert(*word))
        {
            let refuse = |message: String| Err(self.script.source.error(span, message));
            let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
            let has_defined_sibling = stem != word && (0..10).any(|k| matches!(self.bound(&format!("{stem}{k}")), Some(Ok(value)) if !self.is_variable(value)));
            if symbols.contains(word) {
                found.insert(word);
                continue;
            } else if ["I", "Pi", "pi", "E"].contains(&word) {
                return refuse(format!(
                    "{} is a constant there, and not a rational one. If it is a variable, list the variables.",
                    quote(word)
                ));
            } else if has_defined_sibling || (!symbols.is_empty() && word != "x") {
                return refuse(format!(
                    "{} is never defined. Give it a value, or declare it as a variable.",
                    quote(word)
                ));
            }
            let letters = names::guess(word);
            if letters.len() > 1 {
                choice.get_or_insert_with(|| match is_fragment {
                    true => {
                        format!("{} is read as the product {}.", quote(word), letters.join("·"))
                    }
                    false => format!("{} is read as one variable.", quote(word)),
                });
            }
            found.extend(if is_fragment { letters } else { vec![word] });
            if found.len() > MAX_VARIABLES {
                return refuse(format!("This is past the limit of {MAX_VARIABLES} variables."));
            }
        }
        notes.extend(choice);
        // The program puts its symbols in order by its own names for them.
        let own = |name: &str| {
            self.symbols
                .iter()
                .find(|(_, known)| *known == name)
                .map_or(name, |(own, _)| own)
                .to_owned()
        };
        let mut variables = Vec::from_iter(found.into_iter().take(MAX_VARIABLES + 1).map(own));
        (self.dialect.sorting)(&mut variables);
        let variables = Vec::from_iter(
            variables.into_iter().map(|own| self.symbols.get(&own).cloned().unwrap_or(own)),
        );
        header::checked_names(&variables)
    }
}
