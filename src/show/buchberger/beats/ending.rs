//! The ending of a run tidies the list into the reduced basis. Needless polynomials drop out, and
//! then the others are divided by one another.

use crate::error::{Error, Optional, Result, verified};
use crate::math::algebra::{Division, Field, Polynomial, Ring, Term};
use crate::math::buchberger::{Ending, Member, Run};
use crate::math::budget::Budget;
use crate::math::ideal::Size;
use crate::show::buchberger::ending::of_basis;
use crate::show::picture::{Ink, Marker, Picture};
use crate::show::stage::{Argument, Calculation, Dividend, Draft, Entry, Setting, Whereabouts};
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, f, say};
use num_traits::One;
use std::ops::Range;
use std::rc::Rc;

/// If more polynomials than this are needless, they drop out together.
const MOST_DROPS: usize = 12;
/// If the divisions take more work than this, each takes one beat. It is work and not time, so that a
/// link names the same beat on every machine.
const WORK_FOR_TAILS: u64 = 2_000_000;
const WORK_FOR_COUNTING: u64 = 2_000_000;

/// An `Act` is what one beat does. A `member` is an index into the reduced basis.
#[derive(Clone)]
enum Act {
    Survey,
    /// These entries of `Ending::dropped` drop out.
    Drop(Range<usize>),
    /// This is one beat of a division of `total` lines.
    Reduce {
        member: usize,
        beat: usize,
        total: usize,
    },
    Changed {
        member: usize,
    },
    Result,
}

/// A `RunEnding` is the argument after the last pair of a run.
pub struct RunEnding {
    run: Rc<Run>,
    acts: Vec<Act>,
}

impl RunEnding {
    /// Opens the ending of a run that is over.
    pub fn new(run: Rc<Run>) -> Result<Self> {
        let acts = Tidying::of(&run)?.acts()?;
        Ok(Self { run, acts })
    }
}

impl Argument for RunEnding {
    fn lines(&self) -> usize {
        self.acts.len()
    }

    fn setting(&self, _: usize) -> Setting<'_> {
        Setting::of_run(self.run.record().now())
    }

    fn draft(&mut self, line: usize, budget: &mut Budget) -> Result<Draft> {
        let tidying = Tidying::of(&self.run)?;
        let Ending { basis, dropped, .. } = tidying.ending;
        let mut draft = match self.acts[line - 1].clone() {
            Act::Survey => tidying.survey(),
            Act::Drop(range) => tidying.drop(range),
            Act::Reduce { member, beat, total } => {
                tidying.reduce(&basis[member], beat, total, budget)?
            }
            Act::Changed { member } => tidying.changed(&basis[member])?,
            Act::Result => tidying.result()?,
        };
        // What has dropped out stays struck, unless the list is too long to be shown whole.
        if tidying.list.len() <= Draft::MOST_MEMBERS {
            for act in &self.acts[..line] {
                let Act::Drop(range) = act else { continue };
                for &(k, _) in &dropped[range.clone()] {
                    draft.add_ink(k, Ink::Zero);
                }
            }
        }
        draft.whereabouts = Some(Whereabouts::new(self.run.record().now(), None));
        Ok(draft)
    }
}

struct Tidying<'a> {
    ring: &'a Ring,
    list: &'a [Polynomial],
    ending: &'a Ending,
}

impl<'a> Tidying<'a> {
    fn of(run: &'a Run) -> Result<Self> {
        let ending = run.ending().ok_or_else(|| Error::bug("a run has no ending yet"))?;
        Ok(Self { ring: &run.record().ring, list: run.record().polynomials(), ending })
    }

    fn math(&self) -> Math<'a> {
        Math(self.ring)
    }

    fn calculation(&self, member: &Member) -> Result<Calculation<'a>> {
        let dividend = Dividend::Polynomial(f(member.source), self.list[member.source].clone());
        Calculation::new(self.ring, self.list, dividend)
    }

    /// Chooses the greatest term after the leading one that a kept leading term divides.
    fn next_in_tail(&self, division: &Division) -> Option<(usize, usize)> {
        for (at, term) in division.rest().terms().enumerate().skip(1) {
            let mut kept = self.ending.basis.iter().map(|member| member.source);
            if let Some(k) = kept.find(|&k| self.list[k].lt().divides(term)) {
                return Some((at, k));
            }
        }
        None
    }

    fn acts(&self) -> Result<Vec<Act>> {
        let mut acts = vec![Act::Survey];
        let drops = self.ending.dropped.len();
        if drops > MOST_DROPS {
            acts.push(Act::Drop(0..drops));
        } else {
            acts.extend((0..drops).map(|at| Act::Drop(at..at + 1)));
        }
        let budget = &mut Budget::of_work(WORK_FOR_TAILS);
        for (member, kept) in self.ending.basis.iter().enumerate() {
            if kept.polynomial == self.list[kept.source] {
                continue;
            }
            let division =
                self.calculation(kept)?.finished(&|division| self.next_in_tail(division), budget);
            if let Some(division) = division.unless_cut_short()? {
                verified(self.ring.monic(division.rest()) == kept.polynomial)?;
                let total = division.steps().len();
                if total > 0 {
                    acts.extend((1..=total + 1).map(|beat| Act::Reduce { member, beat, total }));
                }
            }
            acts.push(Act::Changed { member });
        }
        acts.push(Act::Result);
        Ok(acts)
    }

    /// Takes the corners of the dropped polynomials out of a picture.
    fn minimal(&self, mut picture: Picture) -> Picture {
        picture.corners.retain(|(k, _)| self.ending.basis.iter().any(|member| member.source == *k));
        picture
    }

    fn survey(&self) -> Draft {
        let sentence = if self.ending.dropped.is_empty() {
            "The list is a Gröbner basis. No leading {term} divides another, so all of it is kept."
        } else {
            "The list is a Gröbner basis. But you can drop a polynomial if another’s leading {term} divides its own."
        };
        let picture = Picture::staircase(self.list).with_corners(self.math(), Ink::Plain);
        Draft::new("Every pair is settled", sentence, picture)
    }

    fn drop(&self, range: Range<usize>) -> Draft {
        let earlier = &self.ending.dropped[..range.start];
        let dropped = &self.ending.dropped[range];
        let mut picture = Picture::staircase(self.list);
        picture.steady = self.list.iter().map(|g| g.lt().clone()).collect();
        picture.corners.retain(|(k, _)| earlier.iter().all(|(gone, _)| gone != k));

        let title = say!("Drop {}", counted(dropped.len(), "polynomial"));
        let sentence =
            "Each has a leading {term} that a kept one divides, so the staircase stays as it is.";
        let mut draft = Draft::new(title, sentence, picture);
        if let &[(k, by)] = dropped {
            let lead = self.list[k].lt();
            let divisor = self.list[by].lt();
            draft.title = say!("Drop {}", f(k));
            draft.sentence = say!(
                "{} is a multiple of {}, so the staircase is the same without it.",
                self.math().lead(k, lead),
                self.math().lead(by, divisor)
            );
            draft.picture.add_arrow(divisor, lead, Ink::First);
            draft.inks = vec![(by, Ink::First), (k, Ink::Zero)];
        }
        for (k, lead) in &draft.picture.corners {
            let is_struck = dropped.iter().any(|(gone, _)| gone == k);
            let ink = if is_struck { Ink::Zero } else { draft.ink(*k).unwrap_or(Ink::Plain) };
            draft
                .picture
                .markers
                .push(Marker { is_struck, ..Marker::lead(self.math(), *k, lead, ink) });
        }
        draft
    }

    fn reduce(
        &self,
        member: &Member,
        beat: usize,
        total: usize,
        budget: &mut Budget,
    ) -> Result<Draft> {
        let mut calculation = self.calculation(member)?;
        calculation.replay(&|division| self.next_in_tail(division), beat - 1, total, budget)?;
        let mut draft = if beat == 1 {
            let sentence = say!(
                "A leading {term} of the list divides one of the other {terms} of {}. You can cancel that as in any division.",
                f(member.source)
            );
            let mut draft = calculation.standing(0, sentence);
            draft.picture.focus = calculation.draft(2).picture.focus;
            draft
        } else {
            calculation.draft(beat)
        };
        draft.add_ink(member.source, Ink::Plain);
        draft.title = say!("Reduce the other {terms} of {}", f(member.source));
        draft.picture = self.minimal(draft.picture);
        Ok(draft)
    }

    fn changed(&self, member: &Member) -> Result<Draft> {
        let Member { source, polynomial } = member;
        let before = &self.list[*source];
        let calculation = self.calculation(member)?;
        let mut picture = self.minimal(calculation.picture());
        picture.add_shape(calculation.at_rest(polynomial, Ink::New));

        let is_reduced = self.ring.monic(before) != *polynomial;
        let title = if is_reduced {
            say!("{} is reduced", f(*source))
        } else {
            say!("Scale {}", f(*source))
        };
        let scaling = (!before.lc().is_one())
            .then(|| say!(" Divided by {}, it is monic.", self.math().lc(before)));
        let any_more = is_reduced.then_some(" any more");
        let sentence = say!("No leading {term} divides its other {terms}{}.{}", any_more, scaling);

        let entries = [
            Entry::plain(f(*source), before),
            Entry { ink: Ink::New, ..Entry::plain("becomes", polynomial) },
        ];
        let mut draft = Draft::new(title, sentence, picture);
        draft.working = Some(calculation.working(&entries, 1, None));
        draft.current = Some(polynomial.clone());
        draft.add_ink(*source, Ink::Plain);
        Ok(draft)
    }

    fn result(&self) -> Result<Draft> {
        let picture =
            self.minimal(Picture::staircase(self.list)).with_corners(self.math(), Ink::New);
        let Card { title, lines, .. } = of_basis(&self.ending.polynomials());
        let mut card = Card { lines, ..Card::default() };
        card.aside("This basis is unique for this ideal and order. An answer that differs may be scaled, not reduced, or for another order.");
        Ok(Draft {
            tone: Tone::New,
            cards: vec![card],
            ..Draft::new(title, self.solutions()?, picture)
        })
    }

    /// Says what the leading terms of the basis tell about the solutions.
    fn solutions(&self) -> Result<Text> {
        let leads: Vec<Term> =
            self.ending.basis.iter().map(|member| member.polynomial.lt().clone()).collect();
        let size =
            Size::of(&leads, self.ring.variables.len(), &mut Budget::of_work(WORK_FOR_COUNTING));
        let numbers = if self.ring.field == Field::Rationals {
            "the complex numbers"
        } else {
            "the algebraic closure"
        };
        Ok(match size.unless_cut_short()? {
            None => "It has the same solutions as your system.".into(),
            Some(Size::Empty) => "It says 1 = 0, so your system has no solution.".into(),
            Some(Size::Infinite(_)) => say!(
                "Infinitely many {terms} are divisible by no leading {term}, so your system has infinitely many solutions over {}.",
                numbers
            ),
            Some(Size::Finite(count)) if count.is_one() => {
                "Only the {term} 1 is divisible by no leading {term}, so your system has exactly one solution.".into()
            }
            Some(Size::Finite(count)) => say!(
                "Exactly {} {terms} are divisible by no leading {term}. So your system has {} solutions over {}, counted with {}.",
                count,
                count,
                numbers,
                Keyword::Multiplicity
            ),
        })
    }
}
