//! This call draws the curves of a run's polynomials, as they stand at one beat.

use super::session::Start;
use crate::api::ideal::RealPlane;
use crate::error::Result;
use crate::math::buchberger::Run;
use crate::math::budget::Budget;
use crate::show::buchberger::curves;
use crate::show::picture::{Board, Ink, Room};

/// Draws the first `count` polynomials of the run. Those in `inks` are in play.
pub fn run_curves(start: &Start, count: usize, inks: &[(usize, Ink)], room: Room) -> Result<Board> {
    let budget = &mut Budget::unlimited();
    let plane = RealPlane::of(&start.system, 0, budget)?;
    let mut run = Run::new(plane.ideal.ring.clone(), plane.ideal.given.clone(), start.settings());
    run.advance_while(budget, |run| run.record().polynomials().len() < count)?;
    let list = run.record().polynomials();
    curves::board(&plane.plot(room), &list[..count.min(list.len())], inks, budget)
}
