//! Everything that the stage plays is an `Argument`: a pair of a run, a division, or a proof.

use super::{Beat, Draft, Viewing};
use crate::error::Result;
use crate::math::algebra::{Polynomial, Ring};
use crate::math::buchberger::Moment;
use crate::math::budget::Budget;

/// An `Argument` is a row of beats, which are numbered from 1.
///
/// The engine opens an argument once and keeps it while the reader steps through it, in any order.
/// A short argument need not implement this trait: a `Proof` collects its beats into a `Script`,
/// which does. Implement it when there are too many beats to make them all beforehand.
pub trait Argument {
    /// Counts the beats. There is at least one.
    fn lines(&self) -> usize;

    /// Tells which polynomials a beat is about.
    fn setting(&self, line: usize) -> Setting<'_>;

    /// Says what a beat shows. It may remember its work, so that the next beat comes faster.
    fn draft(&mut self, line: usize, budget: &mut Budget) -> Result<Draft>;
}

/// A `Setting` is the list of polynomials as it stands at one beat.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub ring: &'a Ring,
    pub list: &'a [Polynomial],
    /// If the beat belongs to a run, this tells which of its pairs are done.
    pub moment: Option<Moment<'a>>,
}

impl<'a> Setting<'a> {
    /// Makes the setting of a list that belongs to no run.
    pub fn of_list(ring: &'a Ring, list: &'a [Polynomial]) -> Self {
        Self { ring, list, moment: None }
    }

    /// Makes the setting of one moment of a run.
    pub fn of_run(moment: Moment<'a>) -> Self {
        Self { ring: &moment.record.ring, list: moment.polynomials(), moment: Some(moment) }
    }
}

/// Plays the beat with this number, or the nearest that there is. Without a number it plays the last.
pub fn play(
    argument: &mut dyn Argument,
    line: Option<usize>,
    viewing: &Viewing,
    budget: &mut Budget,
) -> Result<Beat> {
    let lines = argument.lines();
    let line = line.unwrap_or(lines).clamp(1, lines);
    let draft = argument.draft(line, budget)?;
    Ok(Beat::new(draft, argument.setting(line), viewing, line, lines))
}

/// A `Script` is an argument whose beats were all made beforehand, each with its own list.
pub struct Script {
    pub(super) ring: Ring,
    pub(super) beats: Vec<(Draft, Vec<Polynomial>)>,
}

impl Argument for Script {
    fn lines(&self) -> usize {
        self.beats.len()
    }

    fn setting(&self, line: usize) -> Setting<'_> {
        let (_, list) = &self.beats[line - 1];
        Setting::of_list(&self.ring, list)
    }

    fn draft(&mut self, line: usize, _: &mut Budget) -> Result<Draft> {
        let (draft, _) = &self.beats[line - 1];
        Ok(draft.clone())
    }
}
