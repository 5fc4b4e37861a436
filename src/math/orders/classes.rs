//! This module lists the classes of orders that a system has, and tests whether it is a Gröbner
//! basis in each. That is algorithm 8.1 of Perry's thesis.
//!
//! Two orders are in the same class if they choose the same leading terms. Whether a list is a
//! Gröbner basis depends only on those terms, so it is enough to test one order from each class. A
//! choice of leading terms comes from an order exactly when some positive weight makes each of them
//! outweigh the other terms of its polynomial, and that is a system of linear inequalities.

use super::inequalities::{Feasibility, Inequality, solve};
use super::leads::{candidates, inequalities};
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::limits::MAX_ORDER_CLASSES;
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Pair, Run, Settings};
use crate::math::budget::Budget;

/// A class that needs more work than this waits until the others have been tried.
const FIRST_TRY_WORK: u64 = 2_000_000;

/// A `Class` stands for all the orders that choose the same leading terms.
#[derive(Clone, Debug)]
pub struct Class {
    /// Each polynomial has its leading term here.
    pub leads: Vec<Term>,
    /// This weight of the variables chooses those terms, without a tie.
    pub weight: Vec<i64>,
}

/// `Classes` lists the classes of a system, starting with that of the system's own order.
///
/// It searches depth first, choosing the leading term of one polynomial after another. It drops a
/// partial choice as soon as no weight makes it.
pub struct Classes {
    variables: usize,
    /// Each polynomial has the terms that could lead it here.
    candidates: Vec<Vec<Term>>,
    /// This is the choice to examine next, as an index into the candidates of each of the first few
    /// polynomials. It is empty when the search is over.
    choice: Vec<usize>,
    /// This many linear programs have been solved.
    pub programs_solved: usize,
}

impl Classes {
    /// Starts the search.
    pub fn of(ring: &Ring, system: &[Polynomial], budget: &mut Budget) -> Result<Self> {
        let candidates = system.iter().map(|f| candidates(f, budget)).collect::<Result<_>>()?;
        let variables = ring.variables.len();
        Ok(Self { variables, candidates, choice: vec![0], programs_solved: 0 })
    }

    /// Returns the next class, or `None` when all have been listed.
    pub fn next_class(&mut self, budget: &mut Budget) -> Result<Option<Class>> {
        while !self.choice.is_empty() {
            let conditions = self.inequalities_of_choice();
            self.programs_solved += 1;
            let Feasibility::Weight(weight) = solve(&conditions, self.variables, budget)? else {
                self.backtrack();
                continue;
            };
            if self.choice.len() < self.candidates.len() {
                self.choice.push(0);
                continue;
            }
            let leads = self.chosen_leads();
            self.backtrack();
            return Ok(Some(Class { leads, weight }));
        }
        Ok(None)
    }

    fn inequalities_of_choice(&self) -> Vec<Inequality> {
        let mut all = Vec::new();
        for (terms, &chosen) in self.candidates.iter().zip(&self.choice) {
            all.extend(inequalities(&terms[chosen], terms));
        }
        all
    }

    fn chosen_leads(&self) -> Vec<Term> {
        let choices = self.candidates.iter().zip(&self.choice);
        choices.map(|(terms, &chosen)| terms[chosen].clone()).collect()
    }

    /// Goes on to the next choice that does not extend the present one.
    fn backtrack(&mut self) {
        while let Some(chosen) = self.choice.pop() {
            let polynomial = self.choice.len();
            if let Some(terms) = self.candidates.get(polynomial)
                && chosen + 1 < terms.len()
            {
                self.choice.push(chosen + 1);
                return;
            }
        }
    }
}

/// A `Standing` says whether the system is a Gröbner basis in one class.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Basis,
    /// This pair has a non-zero remainder.
    Fails(Pair),
    /// The test met its budget or a limit.
    NotDecided,
}

/// A `Survey` is the result of testing class after class.
#[derive(Default)]
pub struct Survey {
    /// These are the first `MAX_ORDER_CLASSES` classes, and any later one that does not fail.
    pub classes: Vec<(Class, Standing)>,
    /// This many classes were tested, including those that were not kept.
    pub count: usize,
    /// This many linear programs were solved to find them.
    pub programs_solved: usize,
    /// This says why some classes were not reached or not decided. A bug ends the survey at once,
    /// and the caller must report it as one.
    pub stopped: Option<Error>,
}

/// Tests every class if `wants_all` is true. Otherwise it stops at the first class in which the
/// system is a Gröbner basis.
pub fn survey(ring: &Ring, system: &[Polynomial], wants_all: bool, budget: &mut Budget) -> Survey {
    let mut survey = Survey::default();
    if let Err(error) = survey.fill(ring, system, wants_all, budget) {
        survey.stopped = Some(error);
    }
    survey
}

impl Survey {
    /// Returns the first class in which the system is a Gröbner basis, if one was found.
    pub fn found(&self) -> Option<&Class> {
        let (class, _) = self.classes.iter().find(|(_, standing)| *standing == Standing::Basis)?;
        Some(class)
    }

    /// Gives each class a short try, and then goes back to those that needed longer.
    fn fill(
        &mut self,
        ring: &Ring,
        system: &[Polynomial],
        wants_all: bool,
        budget: &mut Budget,
    ) -> Result<()> {
        let mut classes = Classes::of(ring, system, budget)?;
        while let Some(class) = classes.next_class(budget)? {
            if wants_all && self.count == MAX_ORDER_CLASSES {
                return Err(Error::limit(format!(
                    "Only the first {MAX_ORDER_CLASSES} classes are shown."
                )));
            }
            let mut first_try = Budget::of_work(FIRST_TRY_WORK);
            let decided = decide(ring, system, &class, &mut first_try).unless_cut_short()?;
            let standing = decided.unwrap_or(Standing::NotDecided);
            self.programs_solved = classes.programs_solved;
            self.add(class, standing);
            if standing == Standing::Basis && !wants_all {
                return Ok(());
            }
            budget.spend(first_try.spent() as usize)?;
        }
        self.programs_solved = classes.programs_solved;
        self.retry_undecided(ring, system, wants_all, budget)
    }

    fn add(&mut self, class: Class, standing: Standing) {
        self.count += 1;
        let fails = matches!(standing, Standing::Fails(_));
        if self.count <= MAX_ORDER_CLASSES || !fails {
            self.classes.push((class, standing));
        }
    }

    /// Tests the undecided classes again, with all the budget that is left.
    fn retry_undecided(
        &mut self,
        ring: &Ring,
        system: &[Polynomial],
        wants_all: bool,
        budget: &mut Budget,
    ) -> Result<()> {
        for (class, standing) in &mut self.classes {
            if *standing != Standing::NotDecided {
                continue;
            }
            match decide(ring, system, class, budget) {
                Ok(decided) => *standing = decided,
                // A limit concerns only this class, so the others are still worth testing.
                Err(error) if error.kind == ErrorKind::Limit => self.stopped = Some(error),
                Err(error) => return Err(error),
            }
            if *standing == Standing::Basis && !wants_all {
                break;
            }
        }
        Ok(())
    }
}

/// Decides whether the system is a Gröbner basis under one order of the class, and so under all.
fn decide(
    ring: &Ring,
    system: &[Polynomial],
    class: &Class,
    budget: &mut Budget,
) -> Result<Standing> {
    let ring = ring.ordered_by(Order::Weights(class.weight.clone()));
    let system = ring.resorted(system);
    let mut run = Run::new(ring, system, Settings::default());
    match run.decide(budget)? {
        Some(pair) => Ok(Standing::Fails(pair)),
        None => Ok(Standing::Basis),
    }
}
