//! What a run has done: its polynomials, and one small event for each settled pair.

use super::{Event, Outcome, Pair, Remainders, Support};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring, Term};

const MAX_POLYNOMIALS: usize = 3_000;
const MAX_BYTES: usize = 512 << 20;
const UNSETTLED: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub struct Record {
    pub remainders: Remainders,
    pub ring: Ring,
    given: usize,
    polynomials: Vec<Polynomial>,
    masks: Vec<u64>,
    sugars: Vec<u64>,
    events: Vec<Event>,
    /// For each pair, by age, the index of its event.
    settled_at: Vec<u32>,
    /// For each appended polynomial, the index of the event that made it.
    origins: Vec<usize>,
    bytes: usize,
    /// The size and index of the largest polynomial.
    largest: (usize, usize),
}

impl Record {
    /// Starts a record. Zeros are left out.
    pub fn new(ring: Ring, given: impl IntoIterator<Item = Polynomial>) -> Self {
        let mut record = Self {
            remainders: Remainders::Monic,
            ring,
            given: 0,
            polynomials: Vec::new(),
            masks: Vec::new(),
            sugars: Vec::new(),
            events: Vec::new(),
            settled_at: Vec::new(),
            origins: Vec::new(),
            bytes: 0,
            largest: (0, 0),
        };
        for f in given.into_iter().filter(|f| !f.is_zero()) {
            record.push(f, 0);
        }
        record.given = record.polynomials.len();
        record
    }

    pub fn given(&self) -> &[Polynomial] {
        &self.polynomials[..self.given]
    }

    pub fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }

    pub fn largest(&self) -> Option<(usize, &Polynomial)> {
        Some((self.largest.1, self.polynomials.get(self.largest.1)?))
    }

    pub fn events(&self) -> &[Event] {
        &self.events
    }

    pub fn lt(&self, k: usize) -> &Term {
        self.polynomials[k].lt()
    }

    pub fn mask(&self, k: usize) -> u64 {
        self.masks[k]
    }

    pub fn lcm(&self, pair: Pair) -> Term {
        self.lt(pair.i).lcm(self.lt(pair.j))
    }

    pub fn s_polynomial(&self, pair: Pair) -> Result<Polynomial> {
        self.ring.s_polynomial(&self.polynomials[pair.i], &self.polynomials[pair.j])
    }

    /// The degree that a polynomial would have if the system had been made homogeneous.
    pub fn sugar(&self, k: usize) -> u64 {
        self.sugars[k]
    }

    /// The index of the event that appended polynomial k, unless it was given.
    pub fn origin(&self, k: usize) -> Option<usize> {
        k.checked_sub(self.given).map(|appended| self.origins[appended])
    }

    /// The record as it stood when `steps` pairs had been settled.
    pub fn after(&self, steps: usize) -> Moment<'_> {
        let known = self.given + self.origins.partition_point(|&origin| origin < steps);
        Moment { record: self, steps, known }
    }

    pub fn now(&self) -> Moment<'_> {
        self.after(self.events.len())
    }

    /// A copy that has forgotten everything after `steps` pairs.
    pub fn until(&self, steps: usize) -> Self {
        let mut record = Self::new(self.ring.clone(), self.given().to_vec());
        for k in self.given..self.after(steps).known {
            record.origins.extend(self.origin(k));
            record.push(self.polynomials[k].clone(), self.sugars[k]);
        }
        self.events[..steps].iter().for_each(|&event| record.settle(event));
        record
    }

    /// Settles a pair by a skip, which leaves the polynomials as they are.
    pub fn skip(&mut self, pair: Pair, outcome: Outcome) {
        let support = match outcome {
            Outcome::Chain { via } => {
                let links = pair.links(via).into_iter().filter_map(|link| self.now().support(link));
                links.fold(Support::default(), |all, link| all.union(&link))
            }
            Outcome::Extended { via } => [pair.i, pair.j, via].into_iter().collect(),
            Outcome::Discarded { .. } => Support::default(),
            _ => [pair.i, pair.j].into_iter().collect(),
        };
        self.settle(Event { pair, outcome, support, divisions: 0 });
    }

    /// A remainder as it joins the list.
    pub fn scaled(&self, remainder: &Polynomial) -> Polynomial {
        if self.remainders == Remainders::Monic {
            self.ring.monic(remainder)
        } else {
            remainder.clone()
        }
    }

    /// Settles a pair by its remainder, which is appended as it is given unless it is 0.
    pub fn reduce(&mut self, reduction: Reduction, remainder: Polynomial) -> Result<()> {
        let Reduction { pair, mut support, divisions, sugar } = reduction;
        let mut outcome = Outcome::Zero;
        if !remainder.is_zero() {
            if self.polynomials.len() >= MAX_POLYNOMIALS {
                return Err(Error::limit("The run grew past the limit of 3,000 polynomials."));
            }
            if self.bytes + remainder.bytes() > MAX_BYTES {
                return Err(Error::limit("The run's polynomials grew past the limit of 512 MB."));
            }
            outcome = Outcome::New;
            support.insert(self.polynomials.len());
            self.origins.push(self.events.len());
            self.push(remainder, sugar);
        }
        self.settle(Event { pair, outcome, support, divisions });
        Ok(())
    }

    fn settle(&mut self, event: Event) {
        self.settled_at[event.pair.age()] = self.events.len() as u32;
        self.events.push(event);
    }

    fn push(&mut self, f: Polynomial, sugar: u64) {
        self.settled_at.extend(std::iter::repeat_n(UNSETTLED, self.polynomials.len()));
        self.masks.push(f.lt().mask());
        self.sugars.push(sugar.max(f.degree()));
        let bytes = f.bytes();
        self.bytes += bytes;
        self.largest = self.largest.max((bytes, self.polynomials.len()));
        self.polynomials.push(f);
    }
}

/// What is known of a pair's division while it goes on.
#[derive(Clone, Copy, Debug)]
pub struct Reduction {
    pub(super) pair: Pair,
    support: Support,
    divisions: u64,
    sugar: u64,
}

impl Reduction {
    pub fn new(pair: Pair, sugar: u64) -> Self {
        Self { pair, support: [pair.i, pair.j].into_iter().collect(), divisions: 0, sugar }
    }

    pub fn note_step(&mut self, record: &Record, divisor: usize, multiplier_degree: u64) {
        self.support.insert(divisor);
        self.divisions += 1;
        self.sugar = self.sugar.max(record.sugar(divisor) + multiplier_degree);
    }
}

/// A record at one point in its history. The loop and its explanations ask the same questions of it.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub record: &'a Record,
    pub steps: usize,
    /// How many polynomials there were.
    pub known: usize,
}

impl<'a> Moment<'a> {
    pub fn polynomials(self) -> &'a [Polynomial] {
        &self.record.polynomials[..self.known]
    }

    /// The index of the pair's event, if it had been settled.
    pub fn settled_at(self, pair: Pair) -> Option<usize> {
        Some(self.record.settled_at[pair.age()] as usize).filter(|&at| at < self.steps)
    }

    pub fn support(self, pair: Pair) -> Option<Support> {
        self.settled_at(pair).map(|at| self.record.events[at].support)
    }

    pub fn waiting(self) -> impl Iterator<Item = Pair> + 'a {
        Pair::among(self.known).filter(move |&pair| self.settled_at(pair).is_none())
    }

    pub fn waiting_count(self) -> usize {
        self.known * self.known.saturating_sub(1) / 2 - self.steps
    }
}
