//! The beats of a run's ending: redundant corners drop out, and then tails are reduced.

use super::calculation::{Calculation, Dividend};
use super::pair::corners;
use super::picture::{Ink, Look, Picture, Token};
use super::working::Entry;
use super::{Beat, Draft, MAX_MEMBERS, Stage};
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Division, Polynomial};
use crate::math::buchberger::{Ending, Member, Record};
use crate::math::budget::Budget;
use crate::show::buchberger::ending::of_basis;
use crate::show::text::{Card, Text, Tone, counted, f, say};
use num_traits::One;

/// More redundant corners than this drop out together.
const MAX_DROPS: usize = 12;
/// If the tails take more work than this, each is reduced in one beat. It is work and not time, so
/// that a link names the same beat on every machine.
const WORK_FOR_TAILS: u64 = 2_000_000;

enum Act<'a> {
    Survey,
    Drop(&'a [(usize, usize)]),
    /// A member, and the beat of its division from 1.
    Reduce(&'a Member, usize, usize),
    Changed(&'a Member),
    Result,
}

struct Tidying<'a> {
    stage: Stage<'a>,
    list: &'a [Polynomial],
    ending: &'a Ending,
}

pub fn beat(
    stage: Stage,
    record: &Record,
    ending: &Ending,
    line: Option<usize>,
    budget: &mut Budget,
) -> Result<Beat> {
    let tidying = Tidying { stage, list: record.polynomials(), ending };
    let acts = tidying.acts()?;
    let line = Stage::clamp(line, acts.len());
    let mut draft = match acts[line - 1] {
        Act::Survey => tidying.survey(),
        Act::Drop(dropped) => tidying.drop(dropped),
        Act::Reduce(member, beat, total) => tidying.reduce(member, beat, total, budget)?,
        Act::Changed(member) => tidying.changed(member)?,
        Act::Result => tidying.result(),
    };
    // In a list that is shown whole, what has dropped out stays struck.
    if record.polynomials().len() <= MAX_MEMBERS {
        let drops =
            acts[..line].iter().flat_map(|act| if let Act::Drop(gone) = act { *gone } else { &[] });
        draft.inks.retain(|ink| ink.1 != Ink::Zero);
        draft.inks.extend(drops.map(|&(k, _)| (k, Ink::Zero)));
    }
    Ok(stage.present(draft, record.polynomials(), line, acts.len()))
}

impl<'a> Tidying<'a> {
    fn calculation(&self, member: &Member) -> Result<Calculation<'a>> {
        let dividend = Dividend::Polynomial(f(member.source), self.list[member.source].clone());
        Calculation::new(self.stage.ring, self.list, dividend)
    }

    /// The greatest term of the tail that a kept leading term divides.
    fn next_in_tail(&self, division: &Division) -> Option<(usize, usize)> {
        let kept = || self.ending.basis.iter().map(|member| member.source);
        let divisor = |term| kept().find(|&k| self.list[k].lt().divides(term));
        division
            .rest()
            .terms()
            .enumerate()
            .skip(1)
            .find_map(|(at, term)| Some((at, divisor(term)?)))
    }

    fn acts(&self) -> Result<Vec<Act<'a>>> {
        let dropped = &self.ending.dropped;
        let mut acts = vec![Act::Survey];
        acts.extend(
            dropped
                .chunks(if dropped.len() > MAX_DROPS { dropped.len() } else { 1 })
                .map(Act::Drop),
        );
        let budget = &mut Budget::of_work(WORK_FOR_TAILS);
        for member in
            self.ending.basis.iter().filter(|member| member.polynomial != self.list[member.source])
        {
            let division =
                self.calculation(member)?.finished(&|division| self.next_in_tail(division), budget);
            if let Some(division) = division.unless_cut_short()? {
                if self.stage.ring.monic(division.rest()) != member.polynomial {
                    return Err(Error::unverified());
                }
                let total = division.steps().len();
                acts.extend(
                    (1..=total + 1)
                        .filter(|_| total > 0)
                        .map(|beat| Act::Reduce(member, beat, total)),
                );
            }
            acts.push(Act::Changed(member));
        }
        acts.push(Act::Result);
        Ok(acts)
    }

    /// The staircase of the polynomials that are kept.
    fn minimal(&self, mut picture: Picture) -> Picture {
        picture.corners.retain(|(k, _)| self.ending.basis.iter().any(|member| member.source == *k));
        picture
    }

    fn survey(&self) -> Draft {
        let sentence = match self.ending.dropped.is_empty() {
            true => {
                "The list is a Gröbner basis. No leading {term} divides another, so all of it is kept."
            }
            false => {
                "The list is a Gröbner basis. But a leading {term} that another divides adds nothing to the staircase."
            }
        };
        Draft::new("Every pair is settled", sentence, corners(self.list))
    }

    fn drop(&self, dropped: &[(usize, usize)]) -> Draft {
        let (math, mut picture) = (self.stage.math(), corners(self.list));
        let is_gone =
            |k: usize| self.ending.dropped.iter().any(|entry| entry.0 == k && k < dropped[0].0);
        picture.steady = self.list.iter().map(|g| g.lt().clone()).collect();
        picture.corners.retain(|(k, _)| !is_gone(*k));
        picture.tokens.retain(|token| token.member.is_some_and(|k| !is_gone(k)));
        for token in &mut picture.tokens {
            if dropped.iter().any(|entry| Some(entry.0) == token.member) {
                (token.look, token.ink) = (Look::Struck, Ink::Zero);
            }
        }
        let &[(k, by)] = dropped else {
            let title = say!("Drop {}", counted(dropped.len(), "polynomial"));
            return Draft::new(
                title,
                "Each has a leading {term} that a kept one divides, so the staircase stays as it is.",
                picture,
            );
        };
        picture
            .tokens
            .iter_mut()
            .filter(|token| token.member == Some(by))
            .for_each(|token| token.ink = Ink::First);
        picture.focus = Some(self.list[k].lt().clone());
        picture.links.push((self.list[by].lt().clone(), self.list[k].lt().clone(), Ink::First));
        let [lead, divisor] = [k, by].map(|k| math.lead(k, self.list[k].lt()));
        let sentence =
            say!("{} is a multiple of {}, so the staircase is the same without it.", lead, divisor);
        Draft {
            inks: vec![(by, Ink::First), (k, Ink::Zero)],
            ..Draft::new(say!("Drop {}", f(k)), sentence, picture)
        }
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
        let mut draft = match beat {
            1 => calculation.standing(
                0,
                "Its tail has a shaded {term}, which can be traded as in any division.".into(),
            ),
            _ => calculation.draft(beat),
        };
        draft.inks.extend(
            draft
                .inks
                .iter()
                .all(|ink| ink.0 != member.source)
                .then_some((member.source, Ink::Plain)),
        );
        Ok(Draft {
            title: say!("Reduce the tail of {}", f(member.source)),
            picture: self.minimal(draft.picture),
            ..draft
        })
    }

    fn changed(&self, member @ Member { source, polynomial }: &Member) -> Result<Draft> {
        let (math, before, calculation) =
            (self.stage.math(), &self.list[*source], self.calculation(member)?);
        let mut picture = self.minimal(calculation.picture());
        picture
            .add_shape(polynomial.monomials().iter().map(|m| Token::standing(math, m, Ink::New)));
        let is_reduced = self.stage.ring.monic(before) != *polynomial;
        let scaling =
            (!before.lc().is_one()).then(|| say!(" Divided by {}, it is monic.", math.lc(before)));
        let sentence = say!(
            "No {term} of its tail is shaded{}.{}",
            is_reduced.then_some(" any more"),
            scaling
        );
        let entries = [
            Entry::plain(f(*source), before, false),
            Entry { ink: Ink::New, ..Entry::plain("becomes", polynomial, false) },
        ];
        let title = if is_reduced {
            say!("{} is reduced", f(*source))
        } else {
            say!("Scale {}", f(*source))
        };
        Ok(Draft {
            working: Some(calculation.working(&entries, 1, None)),
            current: Some(polynomial.clone()),
            inks: vec![(*source, Ink::Plain)],
            ..Draft::new(title, sentence, picture)
        })
    }

    fn result(&self) -> Draft {
        let mut picture = self.minimal(corners(self.list));
        picture
            .tokens
            .retain(|token| picture.corners.iter().any(|(k, _)| Some(*k) == token.member));
        picture.tokens.iter_mut().for_each(|token| token.ink = Ink::New);
        let Card { title, lines, .. } = of_basis(&self.ending.polynomials());
        let sentence = Text::from(
            "It is unique for this ideal and order. An answer that differs may be scaled, not reduced, or for another order.",
        );
        let cards = Vec::from_iter((!lines.is_empty()).then(|| Card { lines, ..Card::default() }));
        Draft { tone: Tone::New, cards, ..Draft::new(title, sentence, picture) }
    }
}
