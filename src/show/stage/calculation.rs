//! A calculation is a division that has been replayed up to some line. It keeps its last lines, for
//! the picture and the working.

use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::show::picture::Ink;
use crate::show::text::{Atom, Formula, Math, f, math};

/// A division of up to this many lines is replayed whole, so that its picture holds still.
pub const SHORT: usize = 40;
/// A longer division keeps only this many lines.
pub const KEPT: usize = 4;

/// A `Dividend` is what is divided.
#[derive(Clone)]
pub enum Dividend {
    /// The S-polynomial of a pair is formed first.
    Pair(Pair),
    /// Any other polynomial comes with the name that the working gives it.
    Polynomial(Formula, Polynomial),
}

/// A `Chooser` gives the place of the next term to cancel and its divisor, or `None` to stop.
pub type Chooser<'a> = dyn Fn(&Division) -> Option<(usize, usize)> + 'a;

/// Chooses as a run does: the greatest term that can be cancelled, and the first divisor that fits.
pub fn lowest_divisor(division: &Division) -> Option<(usize, usize)> {
    Some((division.target_place(), division.fitting().next()?))
}

/// A `Multiple` is a monomial times a polynomial of the list. The working adds it.
pub struct Multiple {
    pub member: usize,
    pub by: Monomial,
    pub value: Polynomial,
}

impl Multiple {
    /// Multiplies the polynomial with the index `member`.
    pub fn new(ring: &Ring, list: &[Polynomial], member: usize, by: Monomial) -> Result<Self> {
        Ok(Self { member, value: ring.shift(&list[member], &by)?, by })
    }

    /// Writes the multiple as in "−2x f₁". A plus sign is written only if `is_signed`.
    pub fn name(&self, math: Math, is_signed: bool) -> Formula {
        let mut by = math.monomial(&self.by);
        let mut name = Formula::default();
        if by.is_negative || is_signed {
            name.0.push(Atom::Symbol(if by.is_negative { '−' } else { '+' }));
        }
        by.is_negative = false;
        let is_one = by.powers.is_empty() && by.numerator == "1" && by.denominator.is_empty();
        if is_one {
            math![name, f(self.member)]
        } else {
            math![name, by, '\u{2009}', f(self.member)]
        }
    }
}

/// A `Trade` is one line of a division: the multiple that is added, and what stands afterwards.
pub struct Trade {
    pub multiple: Multiple,
    pub rest: Polynomial,
}

/// A `Calculation` holds the lines from `skipped + 1` on.
pub struct Calculation<'a> {
    pub ring: &'a Ring,
    pub list: &'a [Polynomial],
    pub dividend: Dividend,
    /// For a pair, these are the two multiples whose sum is the S-polynomial.
    pub halves: Vec<Multiple>,
    /// This many lines come before those that are kept, and they leave `start`.
    pub skipped: usize,
    pub start: Polynomial,
    pub trades: Vec<Trade>,
}

impl<'a> Calculation<'a> {
    /// Sets a division up, before its first line.
    pub fn new(ring: &'a Ring, list: &'a [Polynomial], dividend: Dividend) -> Result<Self> {
        let mut halves = Vec::new();
        let start = match &dividend {
            Dividend::Polynomial(_, polynomial) => polynomial.clone(),
            &Dividend::Pair(Pair { i, j }) => {
                let [u, v] = ring.s_multipliers(&list[i], &list[j]);
                halves.push(Multiple::new(ring, list, i, u)?);
                halves.push(Multiple::new(ring, list, j, ring.opposite(&v))?);
                ring.add(&halves[0].value, &halves[1].value)
            }
        };
        Ok(Self { ring, list, dividend, halves, skipped: 0, start, trades: Vec::new() })
    }

    /// Does the whole division, which tells its length and its remainder.
    pub fn finished(&self, chooser: &Chooser, budget: &mut Budget) -> Result<Division<'a>> {
        let mut division = Division::new(self.ring, self.start.clone(), self.list);
        while let Some((at, divisor)) = chooser(&division) {
            division.step_at(at, divisor, budget)?;
        }
        Ok(division)
    }

    /// Passes over the first lines, given what they leave.
    pub fn jump_to(&mut self, lines: usize, rest: Polynomial) {
        self.skipped = lines;
        self.start = rest;
    }

    /// Goes on to the line that is `wanted`, or to the last if the `total` is short.
    pub fn replay(
        &mut self,
        chooser: &Chooser,
        wanted: usize,
        total: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let kept = if total <= SHORT { 0..total } else { wanted.saturating_sub(KEPT)..wanted };
        let mut division = Division::new(self.ring, self.start.clone(), self.list);
        for (made, done) in (self.skipped..kept.end).enumerate() {
            if done == kept.start {
                self.jump_to(done, division.rest().clone());
            }
            let Some((at, divisor)) = chooser(&division) else { break };
            division.step_at(at, divisor, budget)?;
            if kept.contains(&done) {
                let by = self.ring.opposite(&division.steps()[made].quotient);
                let multiple = Multiple::new(self.ring, self.list, divisor, by)?;
                self.trades.push(Trade { multiple, rest: division.rest().clone() });
            }
        }
        Ok(())
    }

    /// Returns what stands after this many lines, which must have been replayed.
    pub fn rest(&self, lines: usize) -> &Polynomial {
        if lines == self.skipped { &self.start } else { &self.trade(lines).rest }
    }

    /// Returns a line that has been replayed. Lines count from 1.
    pub fn trade(&self, line: usize) -> &Trade {
        &self.trades[line - self.skipped - 1]
    }

    /// Counts the beats before the first line of the division. A pair needs three to form its S-polynomial.
    pub fn prelude(&self) -> usize {
        if self.halves.is_empty() { 1 } else { 3 }
    }

    /// Returns the colour that a polynomial of the list keeps throughout this division.
    pub fn ink(&self, member: usize) -> Ink {
        let pair = self.pair().unwrap_or(Pair { i: 0, j: 1 });
        if member == pair.i {
            Ink::First
        } else if member == pair.j {
            Ink::Second
        } else {
            Ink::Divisor
        }
    }

    /// Returns the pair whose S-polynomial is divided, if it is one.
    pub fn pair(&self) -> Option<Pair> {
        match self.dividend {
            Dividend::Pair(pair) => Some(pair),
            Dividend::Polynomial(..) => None,
        }
    }

    /// Lists the terms of the pair's two polynomials, and their lcm.
    pub fn terms_at_home(&self) -> Vec<Term> {
        let mut terms = Vec::new();
        for half in &self.halves {
            terms.extend(self.list[half.member].terms().cloned());
            terms.push(half.value.lt().clone());
        }
        terms
    }

    /// Lists every term that one of the replayed beats shows.
    pub fn terms(&self) -> Vec<Term> {
        let mut terms = self.terms_at_home();
        terms.extend(self.start.terms().cloned());
        for multiple in self.halves.iter().chain(self.trades.iter().map(|trade| &trade.multiple)) {
            terms.extend(multiple.value.terms().cloned());
        }
        terms
    }
}
