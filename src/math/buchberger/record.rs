//! The record says what a run has done. It has the polynomials, and one small event for each
//! settled pair.
//!
//! Both lists only grow. So the state of the run at any earlier point is a prefix of each, and a
//! `Moment` can look back without copying anything.

use super::{Event, Outcome, Pair, Remainders, Support};
use crate::error::{Error, Result};
use crate::limits::{MAX_RUN_BYTES, MAX_RUN_POLYNOMIALS, in_megabytes, with_commas};
use crate::math::algebra::{Polynomial, Ring, Term};

/// This marks a pair that has no event yet. It is greater than the index of any event.
const UNSETTLED: u32 = u32::MAX;

/// A `Record` is the history of one run. It refers to polynomials by their index, from 0.
#[derive(Clone, Debug)]
pub struct Record {
    pub remainders: Remainders,
    pub ring: Ring,
    given_count: usize,
    /// The given polynomials come first, and then the remainders in the order of their arrival.
    polynomials: Vec<Polynomial>,
    /// Each polynomial has the mask of its leading term here.
    masks: Vec<u64>,
    sugars: Vec<u64>,
    events: Vec<Event>,
    /// Each pair has the index of its event here, at the place `Pair::age`.
    settled_at: Vec<u32>,
    /// Each appended polynomial has the index of the event that made it here.
    origins: Vec<usize>,
    /// This estimates the memory that all the polynomials take.
    bytes: usize,
    /// This is the index of the polynomial that takes the most memory. A tie goes to the newest.
    largest: usize,
    largest_bytes: usize,
}

impl Record {
    /// Starts a record in which no pair is settled. Polynomials that are 0 are left out.
    pub fn new(ring: Ring, given: impl IntoIterator<Item = Polynomial>) -> Self {
        let mut record = Self {
            remainders: Remainders::Monic,
            ring,
            given_count: 0,
            polynomials: Vec::new(),
            masks: Vec::new(),
            sugars: Vec::new(),
            events: Vec::new(),
            settled_at: Vec::new(),
            origins: Vec::new(),
            bytes: 0,
            largest: 0,
            largest_bytes: 0,
        };
        for f in given.into_iter().filter(|f| !f.is_zero()) {
            record.push(f, 0);
        }
        record.given_count = record.polynomials.len();
        record
    }

    /// Returns the polynomials that the run started with.
    pub fn given(&self) -> &[Polynomial] {
        &self.polynomials[..self.given_count]
    }

    /// Returns the given polynomials, followed by those that the run has appended.
    pub fn polynomials(&self) -> &[Polynomial] {
        &self.polynomials
    }

    /// Returns the polynomial that takes the most memory, with its index, or `None` if the list is
    /// empty.
    pub fn largest(&self) -> Option<(usize, &Polynomial)> {
        let polynomial = self.polynomials.get(self.largest)?;
        Some((self.largest, polynomial))
    }

    /// Returns one event for each settled pair, in the order in which they were settled.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// Returns the leading term of polynomial k.
    pub fn lt(&self, k: usize) -> &Term {
        self.polynomials[k].lt()
    }

    /// Returns the mask of the leading term of polynomial k, which serves to reject divisors
    /// quickly.
    pub fn mask(&self, k: usize) -> u64 {
        self.masks[k]
    }

    /// Returns the lcm of the pair's two leading terms.
    pub fn lcm(&self, pair: Pair) -> Term {
        self.lt(pair.i).lcm(self.lt(pair.j))
    }

    /// Returns the pair's S-polynomial.
    pub fn s_polynomial(&self, pair: Pair) -> Result<Polynomial> {
        self.ring.s_polynomial(&self.polynomials[pair.i], &self.polynomials[pair.j])
    }

    /// Returns the sugar degree of polynomial k, which is the degree that it would have if the
    /// system had been made homogeneous.
    pub fn sugar(&self, k: usize) -> u64 {
        self.sugars[k]
    }

    /// Returns the index of the event that appended polynomial k, or `None` if it was given.
    pub fn origin(&self, k: usize) -> Option<usize> {
        let appended = k.checked_sub(self.given_count)?;
        Some(self.origins[appended])
    }

    /// Returns a view of the record as it stood when `steps` pairs had been settled.
    pub fn after(&self, steps: usize) -> Moment<'_> {
        let appended = self.origins.partition_point(|&origin| origin < steps);
        Moment { record: self, steps, known: self.given_count + appended }
    }

    /// Returns a view of the record as it stands.
    pub fn now(&self) -> Moment<'_> {
        self.after(self.events.len())
    }

    /// Returns a copy that has forgotten everything after the first `steps` pairs.
    pub fn until(&self, steps: usize) -> Self {
        let mut record = Self::new(self.ring.clone(), self.given().to_vec());
        for k in self.given_count..self.after(steps).known {
            record.origins.extend(self.origin(k));
            record.push(self.polynomials[k].clone(), self.sugars[k]);
        }
        for &event in &self.events[..steps] {
            record.settle(event);
        }
        record
    }

    /// Settles a pair by a skip, which leaves the polynomials as they are.
    pub fn skip(&mut self, pair: Pair, outcome: Outcome) {
        let support = match outcome {
            Outcome::Chain { via } => self.support_of_links(pair, via),
            Outcome::Extended { via } => [pair.i, pair.j, via].into_iter().collect(),
            Outcome::Discarded { .. } => Support::default(),
            _ => [pair.i, pair.j].into_iter().collect(),
        };
        self.settle(Event { pair, outcome, support, divisions: 0 });
    }

    /// Returns the union of the supports of the two links through `via`.
    fn support_of_links(&self, pair: Pair, via: usize) -> Support {
        let mut union = Support::default();
        for link in pair.links(via) {
            if let Some(support) = self.now().support(link) {
                union.insert_all(&support);
            }
        }
        union
    }

    /// Returns a remainder in the form in which it would join the list.
    pub fn scaled(&self, remainder: &Polynomial) -> Polynomial {
        if self.remainders == Remainders::Monic {
            self.ring.monic(remainder)
        } else {
            remainder.clone()
        }
    }

    /// Settles a pair by its remainder. A remainder that is not 0 is appended just as it is given,
    /// so the caller must have scaled it.
    pub fn reduce(&mut self, reduction: Reduction, remainder: Polynomial) -> Result<()> {
        let Reduction { pair, mut support, divisions, sugar } = reduction;
        let mut outcome = Outcome::Zero;
        if !remainder.is_zero() {
            self.check_room_for(&remainder)?;
            outcome = Outcome::New;
            support.insert(self.polynomials.len());
            self.origins.push(self.events.len());
            self.push(remainder, sugar);
        }
        self.settle(Event { pair, outcome, support, divisions });
        Ok(())
    }

    fn check_room_for(&self, remainder: &Polynomial) -> Result<()> {
        if self.polynomials.len() >= MAX_RUN_POLYNOMIALS {
            let limit = with_commas(MAX_RUN_POLYNOMIALS);
            let message = format!("The run grew past the limit of {limit} polynomials.");
            return Err(Error::limit(message));
        }
        if self.bytes + remainder.bytes() > MAX_RUN_BYTES {
            let limit = in_megabytes(MAX_RUN_BYTES);
            let message = format!("The run's polynomials grew past the limit of {limit}.");
            return Err(Error::limit(message));
        }
        Ok(())
    }

    fn settle(&mut self, event: Event) {
        self.settled_at[event.pair.age()] = self.events.len() as u32;
        self.events.push(event);
    }

    /// Appends a polynomial, whose pairs with the earlier ones are all unsettled.
    fn push(&mut self, f: Polynomial, sugar: u64) {
        let index = self.polynomials.len();
        self.settled_at.extend(std::iter::repeat_n(UNSETTLED, index));
        self.masks.push(f.lt().mask());
        self.sugars.push(sugar.max(f.degree()));
        let bytes = f.bytes();
        self.bytes += bytes;
        if bytes >= self.largest_bytes {
            self.largest = index;
            self.largest_bytes = bytes;
        }
        self.polynomials.push(f);
    }
}

/// A `Reduction` gathers what the record needs to know about a pair's division, while that goes on.
#[derive(Clone, Copy, Debug)]
pub struct Reduction {
    pub(super) pair: Pair,
    support: Support,
    divisions: u64,
    sugar: u64,
}

impl Reduction {
    /// Starts the division of an S-polynomial that has this sugar degree.
    pub fn new(pair: Pair, sugar: u64) -> Self {
        let support = [pair.i, pair.j].into_iter().collect();
        Self { pair, support, divisions: 0, sugar }
    }

    /// Notes one line of the division, which subtracts a multiple of polynomial `divisor`.
    pub fn note_step(&mut self, record: &Record, divisor: usize, multiplier_degree: u64) {
        self.support.insert(divisor);
        self.divisions += 1;
        self.sugar = self.sugar.max(record.sugar(divisor) + multiplier_degree);
    }
}

/// A `Moment` is a record at one point in its history. The loop and its explanations ask the same
/// questions of it.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub record: &'a Record,
    /// This many pairs had been settled.
    pub steps: usize,
    /// The list had this many polynomials.
    pub known: usize,
}

impl<'a> Moment<'a> {
    /// Returns the list as it was at this moment.
    pub fn polynomials(self) -> &'a [Polynomial] {
        &self.record.polynomials[..self.known]
    }

    /// Returns the index of the pair's event, or `None` if it had not been settled.
    pub fn settled_at(self, pair: Pair) -> Option<usize> {
        let event = self.record.settled_at[pair.age()] as usize;
        (event < self.steps).then_some(event)
    }

    /// Returns whether the pair had been settled.
    pub(super) fn is_settled(self, pair: Pair) -> bool {
        self.settled_at(pair).is_some()
    }

    /// Returns the polynomials that the pair's representation uses, or `None` if it had not been
    /// settled.
    pub fn support(self, pair: Pair) -> Option<Support> {
        let event = self.settled_at(pair)?;
        Some(self.record.events[event].support)
    }

    /// Lists the pairs that had not been settled, oldest first.
    pub fn waiting(self) -> impl Iterator<Item = Pair> + 'a {
        Pair::among(self.known).filter(move |&pair| !self.is_settled(pair))
    }

    /// Returns how many pairs had not been settled.
    pub fn waiting_count(self) -> usize {
        let pair_count = self.known * self.known.saturating_sub(1) / 2;
        pair_count - self.steps
    }
}
