//! These are the public commands. Their answers are what `--json` prints, and what the JavaScript module returns.

use crate::clock;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_POLYNOMIALS_AROUND_CHAIN, SECONDS_FOR_A_COMMAND, with_commas};
use crate::math::algebra::{Division, Polynomial, Ring, Term};
use crate::math::buchberger::{
    Criteria, Event, Outcome, Pair, Remainders, Run, Selection, Settings,
};
use crate::math::budget::Budget;
use crate::math::criteria::{Triple, Verdict, is_monotone, judge};
use crate::math::ideal::reduced_basis;
use crate::read::{
    Overrides, System, field_text, order_text, read_one_in, read_system, read_terms,
};
use serde::{Deserialize, Serialize};

/// `Options` holds the options of all the commands. Each command takes those that mean something to it.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(feature = "types", ts(optional_fields))]
#[non_exhaustive]
pub struct Options {
    /// These are the variables, greatest first, as in `x, y, z`. This option and the next two replace
    /// the text's header lines.
    pub variables: Option<String>,
    pub order: Option<String>,
    pub field: Option<String>,
    /// This says which pairs a run skips.
    pub criteria: Option<Criteria>,
    /// This says which pair a run takes next.
    pub select: Option<Selection>,
    /// This says how a remainder is scaled when it joins the list.
    pub remainders: Option<Remainders>,
    /// This is the number of polynomials around a chain.
    pub size: Option<usize>,
    /// This is a polynomial to look for in the ideal and in its radical.
    pub member: Option<String>,
    /// These are the variables to eliminate, as in `x, y`.
    pub eliminate: Option<String>,
    /// This asks for the solutions if they are finitely many, and otherwise for those in GF(p).
    pub solve: Option<bool>,
    /// This asks for the lex basis.
    pub triangular: Option<bool>,
    /// This is a second ideal, as a list of polynomials. So are the next three options.
    pub compare: Option<String>,
    pub intersect: Option<String>,
    pub quotient: Option<String>,
    pub saturate: Option<String>,
    /// This asks for the Hilbert function and polynomial.
    pub hilbert: Option<bool>,
    /// This asks for the matrix of multiplication by a polynomial, on the quotient ring.
    pub multiply: Option<String>,
    /// This is the polynomial to divide.
    pub dividend: Option<String>,
    /// These are the variables that a curve or a surface is given by, as in `t, u`.
    pub parameters: Option<String>,
    /// A run may take this many seconds. The default is 60.
    pub seconds: Option<f64>,
}

impl Options {
    /// Returns the options that replace a text's header lines.
    pub(crate) fn overrides(&self) -> Overrides<'_> {
        Overrides {
            variables: self.variables.as_deref(),
            order: self.order.as_deref(),
            field: self.field.as_deref(),
        }
    }

    /// Returns the settings for a run, with the default for each one that is not given.
    pub(crate) fn settings(&self) -> Settings {
        Settings {
            criteria: self.criteria.unwrap_or_default(),
            selection: self.select.unwrap_or_default(),
            remainders: self.remainders.unwrap_or_default(),
        }
    }

    /// Does the work within the time that these options allow.
    pub(crate) fn timed<T>(&self, work: impl FnOnce(&mut Budget) -> Result<T>) -> Result<T> {
        let seconds = self.seconds.unwrap_or(SECONDS_FOR_A_COMMAND);
        if seconds <= 0.0 || seconds.is_nan() {
            return Err(Error::input("The number of seconds must be more than 0."));
        }
        let mut budget = clock::budget(1000.0 * seconds);
        work(&mut budget).map_err(|error| naming_time_limit(error, seconds))
    }
}

/// Rewords an error so that it names the limit, if the error is that time ran out.
fn naming_time_limit(error: Error, seconds: f64) -> Error {
    if error.kind != ErrorKind::Budget {
        return error;
    }
    let message =
        format!("The run stopped at its limit of {seconds} s. Allow more seconds to go further.");
    Error { message, ..error }
}

/// A `Reading` is the answer of [`read`]: a system as it was understood.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Reading {
    pub variables: Vec<String>,
    pub order: String,
    pub field: String,
    pub polynomials: Vec<String>,
    /// There is one note for each place where the text could be read in more than one way.
    pub notes: Vec<String>,
}

/// Tells how a text is understood.
pub fn read(text: &str, options: &Options) -> Result<Reading> {
    let System { ring, polynomials, notes, .. } = read_system(text, options.overrides())?;
    let order = order_text(&ring.order);
    let field = field_text(&ring.field);
    let polynomials = ring.texts(&polynomials);
    Ok(Reading { variables: ring.variables, order, field, polynomials, notes })
}

/// A `Basis` is the answer of [`basis`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Basis {
    pub variables: Vec<String>,
    /// The basis is reduced and monic, and its smallest leading term comes first.
    pub basis: Vec<String>,
}

/// Computes the reduced Gröbner basis, by the fastest route.
pub fn basis(text: &str, options: &Options) -> Result<Basis> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let found = options.timed(|budget| reduced_basis(&ring, &polynomials, budget))?;
    Ok(Basis { basis: ring.texts(&found.basis), variables: ring.variables })
}

/// A `PairOutcome` says whether a pair gave a new polynomial, reduced to 0, or was skipped by a criterion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PairOutcome {
    New,
    Zero,
    Coprime,
    Chain,
    Extended,
}

/// A `SettledPair` is one step of a run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SettledPair {
    /// Polynomials are numbered from 1.
    pub pair: [usize; 2],
    pub outcome: PairOutcome,
    /// This is the number of the middle polynomial, for a skip that has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub via: Option<usize>,
    /// This is `M`, `F` or `B`, for a pair that the Gebauer–Möller update discards.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub rule: Option<String>,
}

/// `Steps` is the answer of [`steps`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Steps {
    pub variables: Vec<String>,
    /// These are the given polynomials, followed by those that the run added.
    pub polynomials: Vec<String>,
    pub pairs: Vec<SettledPair>,
    /// The basis is absent if the run stopped early.
    pub basis: Option<Vec<String>>,
    /// This says why the run stopped early, if it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub stopped: Option<String>,
}

/// Runs Buchberger's algorithm pair by pair. A run that meets a limit keeps its steps so far.
pub fn steps(text: &str, options: &Options) -> Result<Steps> {
    let Ran { run, polynomials, stopped } = run_steps(text, options)?;
    let record = run.record();
    Ok(Steps {
        variables: record.ring.variables.clone(),
        polynomials,
        pairs: record.events().iter().map(settled_pair).collect(),
        basis: run.ending().map(|ending| record.ring.texts(&ending.polynomials())),
        stopped,
    })
}

fn settled_pair(event: &Event) -> SettledPair {
    let outcome = match event.outcome {
        Outcome::New => PairOutcome::New,
        Outcome::Zero => PairOutcome::Zero,
        Outcome::Coprime => PairOutcome::Coprime,
        Outcome::Chain { .. } | Outcome::Discarded { .. } => PairOutcome::Chain,
        Outcome::Extended { .. } => PairOutcome::Extended,
    };
    let rule = match event.outcome {
        Outcome::Discarded { rule, .. } => Some(format!("{rule:?}")),
        _ => None,
    };
    let via = event.outcome.via().map(|k| k + 1);
    SettledPair { pair: event.pair.numbers(), outcome, via, rule }
}

/// A `Ran` is a run that has either ended or met a limit.
pub(crate) struct Ran {
    pub run: Run,
    /// These are the run's polynomials in the text form.
    pub polynomials: Vec<String>,
    pub stopped: Option<String>,
}

/// Reads a system and runs it. Meeting a limit is no error here, since the steps so far are worth having.
pub(crate) fn run_steps(text: &str, options: &Options) -> Result<Ran> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let mut run = Run::new(ring, polynomials, options.settings());
    let mut written = run.record().ring.texts(run.record().polynomials());
    let stopped = match options.timed(|budget| finish_and_write(&mut run, &mut written, budget)) {
        Ok(()) => None,
        Err(error) if matches!(error.kind, ErrorKind::Input | ErrorKind::Bug) => return Err(error),
        Err(error) => Some(error.message),
    };
    Ok(Ran { run, polynomials: written, stopped })
}

/// Finishes a run, and writes each new polynomial as soon as it is found. A swollen polynomial takes as
/// long to write as to find, so the writing has to count towards the time limit.
fn finish_and_write(run: &mut Run, written: &mut Vec<String>, budget: &mut Budget) -> Result<()> {
    while run.ending().is_none() {
        let known = written.len();
        let advanced = run.advance_while(budget, |run| run.record().polynomials().len() == known);
        let record = run.record();
        written.extend(record.ring.texts(&record.polynomials()[known..]));
        advanced?;
    }
    Ok(())
}

/// A `Check` is the answer of [`check`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Check {
    pub variables: Vec<String>,
    pub groebner: bool,
    /// This is the first pair that does not reduce to 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub pair: Option<[usize; 2]>,
    /// This is the remainder of that pair, as the division leaves it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub remainder: Option<String>,
}

/// Decides whether the polynomials are already a Gröbner basis.
pub fn check(text: &str, options: &Options) -> Result<Check> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let failure =
        options.timed(|budget| first_failure(&ring, &polynomials, options.settings(), budget))?;
    let (pair, remainder) = failure.unzip();
    Ok(Check {
        variables: ring.variables,
        groebner: pair.is_none(),
        pair: pair.map(Pair::numbers),
        remainder,
    })
}

/// Returns the first pair that does not reduce to 0, with its remainder in the text form.
fn first_failure(
    ring: &Ring,
    list: &[Polynomial],
    settings: Settings,
    budget: &mut Budget,
) -> Result<Option<(Pair, String)>> {
    let failing = Run::new(ring.clone(), list.to_vec(), settings).decide(budget)?;
    let Some(pair) = failing else { return Ok(None) };
    let s_polynomial = ring.s_polynomial(&list[pair.i], &list[pair.j])?;
    let remainder = Division::new(ring, s_polynomial, list).remainder(budget)?;
    Ok(Some((pair, ring.text(&remainder))))
}

/// A `Divided` is the answer of [`divide`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Divided {
    pub variables: Vec<String>,
    /// There is one quotient for each polynomial of the system.
    pub quotients: Vec<String>,
    pub remainder: String,
}

/// Divides by the polynomials as they are given, always with the first that fits.
pub fn divide(text: &str, options: &Options) -> Result<Divided> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let dividend = options.dividend.as_deref().ok_or_else(|| Error::input("Give a dividend."))?;
    let dividend = read_one_in(&ring, dividend).map_err(|error| error.within("the dividend"))?;
    let division =
        options.timed(|budget| Division::new(&ring, dividend, &polynomials).finish(budget))?;
    let mut quotients = vec!["0".to_owned(); polynomials.len()];
    for (k, quotient) in division.quotients().parts() {
        quotients[k] = ring.text(quotient);
    }
    Ok(Divided {
        variables: ring.variables.clone(),
        quotients,
        remainder: ring.text(division.rest()),
    })
}

/// A `Chain` is the answer of [`chain`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Chain {
    pub variables: Vec<String>,
    /// This tells whether the ends are coprime, or every term divides their lcm.
    pub buchberger: bool,
    /// For three terms, this tells whether the extended criterion holds. For more, it tells whether
    /// Buchberger's criteria or the rule of monotone degrees hold.
    pub extended: bool,
    /// This tells whether the pair of the ends can be skipped. It is absent if the theorems do not settle that.
    pub holds: Option<bool>,
    /// If the pair cannot be skipped, these polynomials show it.
    pub counterexample: Option<Vec<String>>,
}

/// Decides whether the pair of the two ends can be skipped. It can if, for all polynomials with these
/// leading terms, representations for the neighbouring pairs give one for the ends.
pub fn chain(terms: &[impl AsRef<str>], options: &Options) -> Result<Chain> {
    let GivenChain { ring, terms, size } = read_chain(terms, options)?;
    let (holds, counterexample) = match judge(&ring, &terms, size)? {
        Verdict::Holds(_) => (Some(true), None),
        Verdict::Fails(example) => (Some(false), Some(ring.texts(&example.system))),
        Verdict::NotSettled => (None, None),
    };
    let first = &terms[0];
    let last = &terms[terms.len() - 1];
    let buchberger = terms.iter().all(|middle| Triple::new(first, middle, last).buchberger());
    let extended = match &terms[..] {
        [_, middle, _] => Triple::new(first, middle, last).extended(),
        _ => buchberger || is_monotone(&terms),
    };
    Ok(Chain { variables: ring.variables, buchberger, extended, holds, counterexample })
}

/// A `GivenChain` is a chain of leading terms that has been read.
pub(crate) struct GivenChain {
    pub ring: Ring,
    pub terms: Vec<Term>,
    /// This is the number of polynomials around the chain.
    pub size: usize,
}

/// Reads the terms of a chain, and checks its size.
pub(crate) fn read_chain(texts: &[impl AsRef<str>], options: &Options) -> Result<GivenChain> {
    let size = chain_size(texts.len(), options.size)?;
    let texts: Vec<String> = texts.iter().map(|text| text.as_ref().into()).collect();
    let (ring, terms) = read_terms(&texts, options.overrides())?;
    Ok(GivenChain { ring, terms, size })
}

/// Checks and returns the number of polynomials around a chain of so many terms. By default there is
/// one polynomial for each term.
pub(crate) fn chain_size(terms: usize, size: Option<usize>) -> Result<usize> {
    if terms < 3 {
        return Err(Error::input("A chain needs at least three terms: two ends and a middle."));
    }
    let size = size.unwrap_or(terms);
    if size < terms {
        let message =
            format!("A chain of {terms} terms needs at least {terms} polynomials, not {size}.");
        return Err(Error::input(message));
    }
    if size > MAX_POLYNOMIALS_AROUND_CHAIN {
        let limit = with_commas(MAX_POLYNOMIALS_AROUND_CHAIN);
        let message = format!("This is past the limit of {limit} polynomials.");
        return Err(Error::input(message));
    }
    Ok(size)
}
