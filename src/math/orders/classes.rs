//! The classes of orders of a system, and the test of one order from each (the thesis's algorithm 8.1).

use super::inequalities::{Feasibility, solve};
use super::leads::{candidates, inequalities};
use crate::error::{Error, ErrorKind, Optional, Result};
use crate::math::algebra::{Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Pair, Run, Settings};
use crate::math::budget::Budget;

/// A class that needs more than this waits until the others have been tried.
const FIRST_WORK: u64 = 2_000_000;
const MAX_KEPT: usize = 500;

/// All orders that choose the same leading terms.
#[derive(Clone, Debug)]
pub struct Class {
    pub leads: Vec<Term>,
    pub weight: Vec<i64>,
}

/// A depth-first search over leading terms, which drops a choice as soon as no weight makes it.
/// The class of the system's own order comes first.
pub struct Classes {
    variables: usize,
    candidates: Vec<Vec<Term>>,
    /// The choice to examine next. Empty at the end.
    path: Vec<usize>,
    pub programs_solved: usize,
}

impl Classes {
    pub fn of(ring: &Ring, system: &[Polynomial], budget: &mut Budget) -> Result<Self> {
        let candidates = system.iter().map(|f| candidates(f, budget)).collect::<Result<_>>()?;
        Ok(Self { variables: ring.variables.len(), candidates, path: vec![0], programs_solved: 0 })
    }

    pub fn next_class(&mut self, budget: &mut Budget) -> Result<Option<Class>> {
        while !self.path.is_empty() {
            let chosen = || self.candidates.iter().zip(&self.path).map(|(all, &k)| (&all[k], all));
            let needs = Vec::from_iter(chosen().flat_map(|(lead, all)| inequalities(lead, all)));
            self.programs_solved += 1;
            match solve(&needs, self.variables, budget)? {
                Feasibility::Contradiction(_) => self.move_on(),
                Feasibility::Weight(_) if self.path.len() < self.candidates.len() => {
                    self.path.push(0)
                }
                Feasibility::Weight(weight) => {
                    let leads = chosen().map(|(lead, _)| lead.clone()).collect();
                    self.move_on();
                    return Ok(Some(Class { leads, weight }));
                }
            }
        }
        Ok(None)
    }

    fn move_on(&mut self) {
        while let Some(last) = self.path.pop() {
            if self.candidates.get(self.path.len()).is_some_and(|all| last + 1 < all.len()) {
                return self.path.push(last + 1);
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Basis,
    Fails(Pair),
    NotDecided,
}

#[derive(Default)]
pub struct Survey {
    /// The first few hundred classes, and any later one that does not fail.
    pub classes: Vec<(Class, Standing)>,
    pub count: usize,
    pub programs_solved: usize,
    /// Why some classes were not reached or not decided. A bug ends the survey at once, and the
    /// caller must report it as one.
    pub stopped: Option<Error>,
}

/// Tests class after class: all of them, or until the system is a basis in one.
pub fn survey(ring: &Ring, system: &[Polynomial], wants_all: bool, budget: &mut Budget) -> Survey {
    let mut survey = Survey::default();
    if let Err(error) = survey.fill(ring, system, wants_all, budget) {
        survey.stopped = Some(error);
    }
    survey
}

impl Survey {
    pub fn found(&self) -> Option<&Class> {
        let mut classes = self.classes.iter();
        classes.find(|(_, standing)| *standing == Standing::Basis).map(|(class, _)| class)
    }

    fn fill(
        &mut self,
        ring: &Ring,
        system: &[Polynomial],
        wants_all: bool,
        budget: &mut Budget,
    ) -> Result<()> {
        let mut classes = Classes::of(ring, system, budget)?;
        while let Some(class) = classes.next_class(budget)? {
            if wants_all && self.count == MAX_KEPT {
                return Err(Error::limit(format!("Only the first {MAX_KEPT} classes are shown.")));
            }
            let mut first_try = Budget::of_work(FIRST_WORK);
            let standing = decide(ring, system, &class, &mut first_try)
                .unless_cut_short()?
                .unwrap_or(Standing::NotDecided);
            (self.count, self.programs_solved) = (self.count + 1, classes.programs_solved);
            if self.count <= MAX_KEPT || !matches!(standing, Standing::Fails(_)) {
                self.classes.push((class, standing));
            }
            if standing == Standing::Basis && !wants_all {
                return Ok(());
            }
            budget.spend(first_try.spent() as usize)?;
        }
        self.programs_solved = classes.programs_solved;
        let hard =
            self.classes.iter_mut().filter(|(_, standing)| *standing == Standing::NotDecided);
        for (class, standing) in hard {
            match decide(ring, system, class, budget) {
                Ok(decided) => *standing = decided,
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

/// Whether a list is a Gröbner basis depends only on which of its terms lead.
fn decide(
    ring: &Ring,
    system: &[Polynomial],
    class: &Class,
    budget: &mut Budget,
) -> Result<Standing> {
    let ring = ring.ordered_by(Order::Weights(class.weight.clone()));
    let system = ring.resorted(system);
    let failing = Run::new(ring, system, Settings::default()).decide(budget)?;
    Ok(failing.map_or(Standing::Basis, Standing::Fails))
}
