//! The public commands. Their answers are what `--json` prints and what the module returns.

use crate::error::{Error, ErrorKind, Result};
use crate::math::algebra::{Division, Ring, Term};
use crate::math::buchberger::{Criteria, Outcome, Remainders, Run, Selection, Settings};
use crate::math::budget::Budget;
use crate::math::criteria::{Triple, Verdict, judge};
use crate::math::ideal::reduced_basis;
use crate::read::{
    Overrides, System, field_text, order_text, read_one_in, read_system, read_terms,
};
use serde::{Deserialize, Serialize};

pub const DEFAULT_SECONDS: f64 = 60.0;
const MAX_SIZE: usize = 2_000;

/// Each command takes the options that mean something to it.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(feature = "types", ts(optional_fields))]
#[non_exhaustive]
pub struct Options {
    /// Greatest first, as in `x, y, z`. This and the next two replace the text's header lines.
    pub variables: Option<String>,
    pub order: Option<String>,
    pub field: Option<String>,
    pub criteria: Option<Criteria>,
    pub select: Option<Selection>,
    pub remainders: Option<Remainders>,
    /// The number of polynomials around a chain.
    pub size: Option<usize>,
    /// A polynomial to look for in the ideal and in its radical.
    pub member: Option<String>,
    /// Variables to eliminate, as in `x, y`.
    pub eliminate: Option<String>,
    /// Whether to find the solutions if they are finitely many, and otherwise those in GF(p).
    pub solve: Option<bool>,
    /// Whether to give the lex basis.
    pub triangular: Option<bool>,
    /// A second ideal, as a list of polynomials. So are the next three.
    pub compare: Option<String>,
    pub intersect: Option<String>,
    pub quotient: Option<String>,
    pub saturate: Option<String>,
    /// Whether to give the Hilbert function and polynomial.
    pub hilbert: Option<bool>,
    /// A polynomial, whose matrix on the quotient ring is wanted.
    pub multiply: Option<String>,
    /// The polynomial to divide.
    pub dividend: Option<String>,
    /// The variables that a curve or a surface is given by, as in `t, u`.
    pub parameters: Option<String>,
    /// How long a run may take: 60 unless given.
    pub seconds: Option<f64>,
}

impl Options {
    pub(crate) fn overrides(&self) -> Overrides<'_> {
        Overrides {
            variables: self.variables.as_deref(),
            order: self.order.as_deref(),
            field: self.field.as_deref(),
        }
    }

    pub(crate) fn settings(&self) -> Settings {
        Settings {
            criteria: self.criteria.unwrap_or_default(),
            selection: self.select.unwrap_or_default(),
            remainders: self.remainders.unwrap_or_default(),
        }
    }

    /// Does the work in the time allowed.
    pub(crate) fn timed<T>(&self, work: impl FnOnce(&mut Budget) -> Result<T>) -> Result<T> {
        let seconds = self.seconds.unwrap_or(DEFAULT_SECONDS);
        if seconds <= 0.0 || seconds.is_nan() {
            return Err(Error::input("The number of seconds must be more than 0."));
        }
        work(&mut crate::clock::budget(1000.0 * seconds)).map_err(|error| {
            let message = format!(
                "The run stopped at its limit of {seconds} s. Allow more seconds to go further."
            );
            if error.kind == ErrorKind::Budget { Error { message, ..error } } else { error }
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Reading {
    pub variables: Vec<String>,
    pub order: String,
    pub field: String,
    pub polynomials: Vec<String>,
    /// A line for each reading that was a choice.
    pub notes: Vec<String>,
}

/// How a text is understood.
pub fn read(text: &str, options: &Options) -> Result<Reading> {
    let System { ring, polynomials, notes, .. } = read_system(text, options.overrides())?;
    let (order, field, polynomials) =
        (order_text(&ring.order), field_text(&ring.field), ring.texts(&polynomials));
    Ok(Reading { variables: ring.variables, order, field, polynomials, notes })
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Basis {
    pub variables: Vec<String>,
    /// Reduced and monic, smallest leading term first.
    pub basis: Vec<String>,
}

/// The reduced Gröbner basis, by the fastest route.
pub fn basis(text: &str, options: &Options) -> Result<Basis> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let found = options.timed(|budget| reduced_basis(&ring, &polynomials, budget))?;
    Ok(Basis { basis: ring.texts(&found.basis), variables: ring.variables })
}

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

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SettledPair {
    /// Polynomials are numbered from 1.
    pub pair: [usize; 2],
    pub outcome: PairOutcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub via: Option<usize>,
    /// `M`, `F` or `B`, for a pair that the Gebauer–Möller update discards.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub rule: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Steps {
    pub variables: Vec<String>,
    /// Those given, then those appended.
    pub polynomials: Vec<String>,
    pub pairs: Vec<SettledPair>,
    /// Absent if the run stopped early.
    pub basis: Option<Vec<String>>,
    /// Why the run stopped early, if it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub stopped: Option<String>,
}

/// Buchberger's algorithm, pair by pair. A run that meets a limit keeps its steps so far.
pub fn steps(text: &str, options: &Options) -> Result<Steps> {
    let Ran { run, polynomials, stopped } = run_steps(text, options)?;
    let (record, ring) = (run.record(), &run.record().ring);
    let pairs = record.events().iter().map(|event| {
        let (outcome, rule) = match event.outcome {
            Outcome::New => (PairOutcome::New, None),
            Outcome::Zero => (PairOutcome::Zero, None),
            Outcome::Coprime => (PairOutcome::Coprime, None),
            Outcome::Chain { .. } => (PairOutcome::Chain, None),
            Outcome::Extended { .. } => (PairOutcome::Extended, None),
            Outcome::Discarded { rule, .. } => (PairOutcome::Chain, Some(format!("{rule:?}"))),
        };
        SettledPair {
            pair: event.pair.numbers(),
            outcome,
            via: event.outcome.via().map(|k| k + 1),
            rule,
        }
    });
    Ok(Steps {
        variables: ring.variables.clone(),
        polynomials,
        pairs: pairs.collect(),
        basis: run.ending().map(|ending| ring.texts(&ending.polynomials())),
        stopped,
    })
}

pub(crate) struct Ran {
    pub run: Run,
    /// Swollen polynomials take as long to write as to find, so each is written within the time.
    pub polynomials: Vec<String>,
    pub stopped: Option<String>,
}

pub(crate) fn run_steps(text: &str, options: &Options) -> Result<Ran> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let mut run = Run::new(ring, polynomials, options.settings());
    let mut polynomials = run.record().ring.texts(run.record().polynomials());
    let finish = |budget: &mut Budget| {
        while run.ending().is_none() {
            let known = polynomials.len();
            let advanced =
                run.advance_while(budget, |run| run.record().polynomials().len() == known);
            polynomials.extend(run.record().ring.texts(&run.record().polynomials()[known..]));
            advanced?;
        }
        Ok(())
    };
    match options.timed(finish) {
        Err(error) if matches!(error.kind, ErrorKind::Input | ErrorKind::Bug) => Err(error),
        ended => Ok(Ran { run, polynomials, stopped: ended.err().map(|error| error.message) }),
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Check {
    pub variables: Vec<String>,
    pub groebner: bool,
    /// The first pair that does not reduce to 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub pair: Option<[usize; 2]>,
    /// Its remainder, as the division leaves it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub remainder: Option<String>,
}

/// Whether the polynomials are already a Gröbner basis.
pub fn check(text: &str, options: &Options) -> Result<Check> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let decide = |budget: &mut Budget| {
        let Some(pair) =
            Run::new(ring.clone(), polynomials.clone(), options.settings()).decide(budget)?
        else {
            return Ok(None);
        };
        let s = ring.s_polynomial(&polynomials[pair.i], &polynomials[pair.j])?;
        Ok(Some((
            pair.numbers(),
            ring.text(&Division::new(&ring, s, &polynomials).remainder(budget)?),
        )))
    };
    let (pair, remainder) = options.timed(decide)?.unzip();
    Ok(Check { variables: ring.variables, groebner: pair.is_none(), pair, remainder })
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Divided {
    pub variables: Vec<String>,
    /// One for each polynomial of the system.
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
    division.quotients().parts().for_each(|(k, quotient)| quotients[k] = ring.text(quotient));
    Ok(Divided {
        variables: ring.variables.clone(),
        quotients,
        remainder: ring.text(division.rest()),
    })
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Chain {
    pub variables: Vec<String>,
    /// The ends are coprime, or every term divides their lcm.
    pub buchberger: bool,
    /// The extended criterion; for more than three terms, Buchberger's or the rule of monotone degrees.
    pub extended: bool,
    /// Absent if the theorems do not settle it.
    pub holds: Option<bool>,
    pub counterexample: Option<Vec<String>>,
}

/// Whether representations of neighbours give one of the ends, for all polynomials with these leading terms.
pub fn chain(terms: &[impl AsRef<str>], options: &Options) -> Result<Chain> {
    let (ring, terms, size) = read_chain(terms, options)?;
    let (holds, counterexample) = match judge(&ring, &terms, size)? {
        Verdict::Holds(_) => (Some(true), None),
        Verdict::Fails(example) => (Some(false), Some(ring.texts(&example.system))),
        Verdict::NotSettled => (None, None),
    };
    let (first, last) = (&terms[0], &terms[terms.len() - 1]);
    let buchberger = terms.iter().all(|middle| Triple::new(first, middle, last).buchberger());
    let extended = match &terms[..] {
        [_, middle, _] => Triple::new(first, middle, last).extended(),
        _ => buchberger || crate::math::criteria::is_monotone(&terms),
    };
    Ok(Chain { variables: ring.variables, buchberger, extended, holds, counterexample })
}

pub(crate) fn read_chain(
    texts: &[impl AsRef<str>],
    options: &Options,
) -> Result<(Ring, Vec<Term>, usize)> {
    let size = chain_size(texts.len(), options.size)?;
    let texts: Vec<String> = texts.iter().map(|text| text.as_ref().into()).collect();
    let (ring, terms) = read_terms(&texts, options.overrides())?;
    Ok((ring, terms, size))
}

pub(crate) fn chain_size(terms: usize, size: Option<usize>) -> Result<usize> {
    match size.unwrap_or(terms) {
        _ if terms < 3 => {
            Err(Error::input("A chain needs at least three terms: two ends and a middle."))
        }
        size if size < terms => Err(Error::input(format!(
            "A chain of {terms} terms needs at least {terms} polynomials, not {size}."
        ))),
        size if size > MAX_SIZE => {
            Err(Error::input("This is past the limit of 2,000 polynomials."))
        }
        size => Ok(size),
    }
}
