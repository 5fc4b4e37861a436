//! One pair of a run is played from its two polynomials to its outcome.
//!
//! The first beat takes the pair. The second gives the reason for a skip, or against one that was
//! tempting, if there is such a reason. The beats of the division follow, and the last tells the outcome.

use super::skips;
use crate::error::{Error, Result, verified};
use crate::math::algebra::Polynomial;
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Criteria, Event, Moment, Run};
use crate::math::budget::Budget;
use crate::show::buchberger::pair::{checks, headline, near_extension};
use crate::show::picture::{Ink, Shade};
use crate::show::stage::{
    Argument, Bookmarks, Calculation, Dividend, Draft, Entry, Phase, SHORT, Setting, Whereabouts,
    lowest_divisor,
};
use crate::show::text::{Card, Keyword, Math, Text, Tone, f, math, s, say};
use std::rc::Rc;

/// A sentence holds a polynomial of up to this many terms.
const MOST_TERMS_SAID: usize = 5;
/// No reader steps further into one division, and the count then fits any machine.
const MOST_LINES: usize = 1 << 30;

/// A `RunPair` is the argument for one event of a run.
pub struct RunPair {
    run: Rc<Run>,
    index: usize,
    /// This middle polynomial meets the extended criterion, but a fourth polynomial forbids the skip.
    trap: Option<(usize, Standing)>,
    /// The division has this many lines, if it is played.
    division_lines: Option<usize>,
    bookmarks: Bookmarks,
}

impl RunPair {
    /// Opens the event with this index. If `divides_anyway`, a skipped pair goes on to its division.
    pub fn new(
        run: Rc<Run>,
        index: usize,
        divides_anyway: bool,
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut this =
            Self { run, index, trap: None, division_lines: None, bookmarks: Bookmarks::default() };
        let event = this.event();
        if event.outcome.is_reduction() {
            let lines = usize::try_from(event.divisions).unwrap_or(MOST_LINES);
            this.division_lines = Some(lines.min(MOST_LINES));
            if this.run.settings().criteria == Criteria::Extended {
                let nearest = near_extension(this.before(), event.pair);
                this.trap =
                    nearest.filter(|(_, standing)| matches!(standing, Standing::Outsider { .. }));
            }
        } else if divides_anyway {
            let division = calculation(&this.run, index)?.finished(&lowest_divisor, budget)?;
            this.division_lines = Some(division.steps().len());
        }
        Ok(this)
    }

    fn event(&self) -> Event {
        self.run.record().events()[self.index]
    }

    fn before(&self) -> Moment<'_> {
        self.run.record().after(self.index)
    }

    fn after(&self) -> Moment<'_> {
        self.run.record().after(self.index + 1)
    }

    /// Counts the beats that give a reason for a skip or against one.
    fn reason_beats(&self) -> usize {
        usize::from(!self.event().outcome.is_reduction() || self.trap.is_some())
    }

    fn new_polynomial(&self) -> Option<&Polynomial> {
        self.after().polynomials().get(self.before().known)
    }

    fn phase(&self, line: usize) -> Phase {
        match line - self.reason_beats() {
            _ if line == 1 => Phase::Take,
            1 => Phase::Skip,
            2 | 3 => Phase::Form,
            _ if line == self.lines() && self.new_polynomial().is_some() => Phase::Add,
            _ => Phase::Divide,
        }
    }

    /// Lists each criterion that was tried on the pair.
    fn checklist(&self) -> Card {
        let criteria = self.run.settings().criteria;
        let label = if criteria == Criteria::None { "" } else { "Can it be skipped?" };
        Card { label: label.into(), ..checks(self.run.record(), self.index, criteria) }
    }

    fn replay(
        &mut self,
        calculation: &mut Calculation,
        line: usize,
        budget: &mut Budget,
    ) -> Result<()> {
        let total = self.division_lines.unwrap_or(0);
        if self.event().outcome.is_reduction() && line == self.lines() && total > SHORT {
            // The record has the outcome, so a long division need not be replayed for it.
            calculation.jump_to(total, self.new_polynomial().cloned().unwrap_or_default());
            return Ok(());
        }
        let wanted = line.saturating_sub(calculation.prelude() + self.reason_beats()).min(total);
        self.bookmarks.seek(calculation, wanted, total, budget)?;
        calculation.replay(&lowest_divisor, wanted, total, budget)
    }

    fn first_beat(&self, calculation: &Calculation) -> Draft {
        let mut draft = calculation.draft(1);
        if self.reason_beats() == 0 {
            draft.cards.push(self.checklist());
        } else {
            draft.question = None;
        }
        draft
    }

    fn reason_beat(&self) -> Result<Draft> {
        let mut draft = match self.trap {
            Some((via, standing)) => {
                skips::forbidden(self.before(), via, standing).ok_or_else(Error::unverified)?
            }
            None => skips::skipped(self.before()),
        };
        draft.cards.push(self.checklist());
        Ok(draft)
    }

    fn last_beat(&self, calculation: &Calculation) -> Result<Draft> {
        let Event { pair, outcome, .. } = self.event();
        let total = self.division_lines.unwrap_or(0);
        let remainder = calculation.rest(total);
        if !outcome.is_reduction() {
            let mut draft = calculation.standing(total, needless(remainder));
            draft.tone = Tone::Zero;
            draft.title = say!("What reducing {} would have shown", s(pair.i, pair.j));
            return Ok(draft);
        }
        let ring = calculation.ring;
        let recorded = self.new_polynomial().map(|new| ring.monic(new)).unwrap_or_default();
        verified(ring.monic(remainder) == recorded)?;
        let mut draft = match self.new_polynomial() {
            Some(new) => joining(calculation, total, new),
            None => {
                calculation.standing(total, "Nothing is left, so nothing joins the list.".into())
            }
        };
        draft.tone = outcome.into();
        draft.title = headline(self.run.record(), self.index);
        if self.trap.is_some() {
            draft.cards.push(self.checklist());
        }
        Ok(draft)
    }
}

impl Argument for RunPair {
    fn lines(&self) -> usize {
        match self.division_lines {
            // Three beats form the S-polynomial, and one tells the outcome.
            Some(total) => 3 + self.reason_beats() + total + 1,
            None => 2,
        }
    }

    fn setting(&self, line: usize) -> Setting<'_> {
        Setting::of_run(if line == self.lines() { self.after() } else { self.before() })
    }

    fn draft(&mut self, line: usize, budget: &mut Budget) -> Result<Draft> {
        let run = Rc::clone(&self.run);
        let mut calculation = calculation(&run, self.index)?;
        self.replay(&mut calculation, line, budget)?;
        let phase = self.phase(line);
        let mut draft = match phase {
            Phase::Take => self.first_beat(&calculation),
            Phase::Skip => self.reason_beat()?,
            _ if line == self.lines() => self.last_beat(&calculation)?,
            _ => calculation.draft(line - self.reason_beats()),
        };
        // A pair that is only skipped needs no squares for a division.
        let is_divided = self.division_lines.is_some();
        draft.picture.steady =
            if is_divided { calculation.terms() } else { calculation.terms_at_home() };
        let moment = if line == self.lines() { self.after() } else { self.before() };
        draft.whereabouts = Some(Whereabouts::new(moment, Some((self.event().pair, phase))));
        Ok(draft)
    }
}

fn calculation(run: &Run, index: usize) -> Result<Calculation<'_>> {
    let record = run.record();
    let dividend = Dividend::Pair(record.events()[index].pair);
    Calculation::new(&record.ring, record.after(index).polynomials(), dividend)
}

/// Says what the remainder of a skipped pair means.
fn needless(remainder: &Polynomial) -> Text {
    if remainder.is_zero() {
        return "The remainder is 0, so the skip saved this work.".into();
    }
    say!(
        "This remainder is not 0, yet the skip is safe. A pair needs a {}, and division finds one for certain only once the list is a Gröbner basis.",
        Keyword::Representation,
    )
}

/// Drafts the end of a division of `total` lines, whose remainder joins the list as `new`.
fn joining(calculation: &Calculation, total: usize, new: &Polynomial) -> Draft {
    let math = Math(calculation.ring);
    let k = calculation.list.len();
    let mut picture = calculation.picture();
    picture.corners.push((k, new.lt().clone()));
    picture.shade = Shade::Staircase { new: Some(k) };
    let mut markers = calculation.at_rest(new, Ink::New);
    for marker in &mut markers {
        marker.member = Some(k);
    }
    picture.add_shape(markers);

    let is_replayed = calculation.skipped < total || total == 0;
    let remainder = calculation.rest(total);
    let scaling = (remainder != new).then(|| say!(", divided by {},", math.lc(remainder)));
    let named = if new.term_count() <= MOST_TERMS_SAID {
        math![f(k), '=', math.with_lead(new)]
    } else {
        f(k)
    };
    let sentence = say!(
        "No leading {term} divides what is left. This remainder{} joins the list as {}.",
        scaling,
        named
    );

    let mut entries = if is_replayed { calculation.entries(Some(total)) } else { Vec::new() };
    entries.push(Entry { ink: Ink::New, member: Some(k), ..Entry::plain(f(k), new) });
    let mut draft = calculation.begin("", sentence, picture);
    draft.add_ink(k, Ink::New);
    draft.working = Some(calculation.working(&entries, 1, Some(new.lt())));
    draft.current = Some(new.clone());
    draft
}
