//! A wrong answer's hints, with their picture.

use crate::course::hints::{Hints, Spot, without_advice};
use crate::math::algebra::{Ring, Term};
use crate::show::picture::{Axis, Fill, MarkKind, Scene, drawn_variables};
use crate::show::text::{Card, Text};
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Help {
    pub look: Card,
    /// For up to three variables.
    pub picture: Option<Scene>,
    pub next: Card,
}

impl Help {
    /// The verdict is left with what is wrong, and its advice comes with the first hint.
    pub fn of(ring: &Ring, verdict: &mut Card, Hints { look, spot, next }: Hints) -> Self {
        let mut first = Card::labelled("Where to look");
        [look, without_advice(verdict)]
            .into_iter()
            .filter(|words: &Text| !words.is_empty())
            .for_each(|words| first.text(words));
        Self {
            look: first,
            picture: picture(ring, &spot),
            next: Card::labelled("The next line").saying(next),
        }
    }
}

fn picture(ring: &Ring, Spot { corners, is_staircase, target }: &Spot) -> Option<Scene> {
    let variables =
        Some(drawn_variables(ring, &[])).filter(|drawn| (1..=3).contains(&drawn.len()))?;
    let axis = |&x: &usize| {
        let exponents = || corners.iter().chain(target).map(|(term, _)| term[x]);
        Axis::new(&ring.variables, x, exponents().max().unwrap_or(0).max(1) + 2, exponents())
    };
    let is_covered =
        |term: &Term| *is_staircase && corners.iter().any(|(corner, _)| corner.divides(term));
    let mut scene =
        Scene::filled(variables.iter().map(axis).collect(), &ring.unit_term(), |term| {
            if is_covered(term) { Fill::Covered } else { Fill::None }
        });
    corners
        .iter()
        .for_each(|(term, label)| scene.mark(term, MarkKind::End, label.clone(), None, None));
    target
        .iter()
        .for_each(|(term, label)| scene.mark(term, MarkKind::Middle, label.clone(), None, None));
    Some(scene)
}
