//! A division replayed up to some line, with its last lines kept for the picture and the working.

use super::Ink;
use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::show::text::{Addend, Formula, Math, f, math};

/// A division of up to this many lines is replayed whole, so that its picture holds still.
pub const SHORT: usize = 40;
/// Of a longer one, this many lines are kept.
pub const KEPT: usize = 4;

#[derive(Clone)]
pub enum Dividend {
    Pair(Pair),
    /// With the name that the working gives it.
    Polynomial(Formula, Polynomial),
}

/// The place of the next term to cancel and its divisor, unless the division is over.
pub type Chooser<'a> = &'a dyn Fn(&Division) -> Option<(usize, usize)>;

pub fn lowest_divisor(division: &Division) -> Option<(usize, usize)> {
    Some((division.target_place(), division.fitting().next()?))
}

/// A multiple of a polynomial of the list, which is added.
pub struct Multiple {
    pub member: usize,
    pub by: Monomial,
    pub value: Polynomial,
}

impl Multiple {
    pub fn new(ring: &Ring, list: &[Polynomial], member: usize, by: Monomial) -> Result<Self> {
        Ok(Self { member, value: ring.shift(&list[member], &by)?, by })
    }

    /// "−2x f₁", with a plus sign too if `is_signed`.
    pub fn name(&self, math: Math, is_signed: bool) -> Formula {
        let mut by: Addend = math.monomial(&self.by);
        let sign = if std::mem::take(&mut by.is_negative) {
            Some('−')
        } else {
            is_signed.then_some('+')
        };
        let is_one = by.powers.is_empty() && by.numerator == "1" && by.denominator.is_empty();
        let sign = Formula(Vec::from_iter(sign.map(crate::show::text::Atom::Symbol)));
        math![sign, (!is_one).then(|| math![by, '\u{2009}']), f(self.member)]
    }
}

pub struct Trade {
    pub multiple: Multiple,
    pub rest: Polynomial,
}

pub struct Calculation<'a> {
    pub ring: &'a Ring,
    pub list: &'a [Polynomial],
    pub dividend: Dividend,
    /// The multiples whose sum is the S-polynomial.
    pub halves: Vec<Multiple>,
    /// How many lines come before those that are kept, and what they leave.
    pub skipped: usize,
    pub start: Polynomial,
    pub trades: Vec<Trade>,
}

impl<'a> Calculation<'a> {
    pub fn new(ring: &'a Ring, list: &'a [Polynomial], dividend: Dividend) -> Result<Self> {
        let (halves, start) = match &dividend {
            Dividend::Polynomial(_, p) => (Vec::new(), p.clone()),
            &Dividend::Pair(Pair { i, j }) => {
                let [u, v] = ring.s_multipliers(&list[i], &list[j]);
                let halves = vec![
                    Multiple::new(ring, list, i, u)?,
                    Multiple::new(ring, list, j, ring.opposite(&v))?,
                ];
                let s = ring.add(&halves[0].value, &halves[1].value);
                (halves, s)
            }
        };
        Ok(Self { ring, list, dividend, halves, skipped: 0, start, trades: Vec::new() })
    }

    /// The whole division, for its length and its remainder.
    pub fn finished(&self, chooser: Chooser, budget: &mut Budget) -> Result<Division<'a>> {
        let mut division = Division::new(self.ring, self.start.clone(), self.list);
        while let Some((at, divisor)) = chooser(&division) {
            division.step_at(at, divisor, budget)?;
        }
        Ok(division)
    }

    /// Goes on to line `wanted` of `total` lines, or to the last if they are few.
    pub fn replay(
        &mut self,
        chooser: Chooser,
        wanted: usize,
        total: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let (skipped, end) =
            if total <= SHORT { (0, total) } else { (wanted.saturating_sub(KEPT), wanted) };
        let mut division = Division::new(self.ring, self.start.clone(), self.list);
        for (made, done) in (self.skipped..end).enumerate() {
            if done == skipped {
                (self.skipped, self.start) = (skipped, division.rest().clone());
            }
            let Some((at, divisor)) = chooser(&division) else { break };
            division.step_at(at, divisor, budget)?;
            if done >= skipped {
                let by = self.ring.opposite(&division.steps()[made].quotient);
                let multiple = Multiple::new(self.ring, self.list, divisor, by)?;
                self.trades.push(Trade { multiple, rest: division.rest().clone() });
            }
        }
        Ok(())
    }

    /// What stands after this many lines, which must have been replayed.
    pub fn rest(&self, lines: usize) -> &Polynomial {
        (lines - self.skipped).checked_sub(1).map_or(&self.start, |at| &self.trades[at].rest)
    }

    pub fn trade(&self, line: usize) -> &Trade {
        &self.trades[line - self.skipped - 1]
    }

    pub fn ink(&self, member: usize) -> Ink {
        match self.dividend {
            Dividend::Pair(pair) if member == pair.i => Ink::First,
            Dividend::Pair(pair) if member == pair.j => Ink::Second,
            Dividend::Pair(_) => Ink::Divisor,
            Dividend::Polynomial(..) => {
                [Ink::First, Ink::Second].get(member).copied().unwrap_or(Ink::Divisor)
            }
        }
    }

    pub fn inks(&self) -> Vec<(usize, Ink)> {
        self.halves.iter().map(|half| (half.member, self.ink(half.member))).collect()
    }

    /// The terms of the pair's two polynomials, and their lcm.
    pub fn terms_at_home(&self) -> Vec<Term> {
        let own = self.halves.iter().flat_map(|half| self.list[half.member].terms());
        own.chain(self.halves.first().map(|half| half.value.lt())).cloned().collect()
    }

    /// Every term that some beat shows.
    pub fn terms(&self) -> Vec<Term> {
        let multiples = self.halves.iter().chain(self.trades.iter().map(|trade| &trade.multiple));
        let own = self.halves.iter().map(|half| &self.list[half.member]);
        let polynomials = own.chain([&self.start]).chain(multiples.map(|multiple| &multiple.value));
        polynomials.flat_map(Polynomial::terms).cloned().collect()
    }
}
