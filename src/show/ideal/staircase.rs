//! The standard terms, under the staircase of a basis.

use crate::math::algebra::{Ring, Term};
use crate::show::picture::squares;
use crate::show::picture::{Axis, Fill, MarkKind, Scene};
use crate::show::text::{Math, g, listed, math, name, say};

/// With more squares to a side than this, their terms no longer fit in them.
const MAX_LABELLED_SIDE: usize = 9;

/// What the standard terms' squares say.
#[derive(Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Labels {
    Terms,
    Degrees,
    /// The components of the leading terms, each at the far corner of its box.
    Corners,
}

pub fn scene(
    ring: &Ring,
    leads: &[Term],
    variables: &[usize],
    labels: Labels,
    components: &[Term],
) -> Scene {
    let is_drawn =
        |lead: &&Term| variables.iter().map(|&x| u64::from(lead[x])).sum::<u64>() == lead.degree();
    let axis = |&x: &usize| {
        let exponents = || leads.iter().filter(is_drawn).map(|lead| lead[x]);
        let least = if variables.len() == 3 { 3 } else { 4 };
        Axis::new(&ring.variables, x, least.max(exponents().max().unwrap_or(0) + 2), exponents())
    };
    let is_standard = |term: &Term| leads.iter().all(|lead| !lead.divides(term));
    let fill = |term: &Term| if is_standard(term) { Fill::None } else { Fill::Covered };
    let mut scene = Scene::filled(variables.iter().map(axis).collect(), &ring.unit_term(), fill);
    scene.set_legend(&[
        (Fill::None, "Standard {terms}"),
        (Fill::Covered, "Multiples of leading {terms}"),
    ]);
    scene.find_endless(&[Fill::None]);
    for (k, lead) in leads.iter().enumerate().filter(|(_, lead)| is_drawn(lead)) {
        scene.mark(lead, MarkKind::Middle, g(k), None, None);
    }
    let has_room = |axis: &Axis| axis.ticks.len() <= MAX_LABELLED_SIDE && !axis.is_compressed();
    for (k, component) in
        components.iter().enumerate().filter(|_| variables.len() == ring.variables.len())
    {
        let far = |term: Term, axis: &Axis| {
            term.with(
                axis.variable,
                component[axis.variable]
                    .checked_sub(1)
                    .unwrap_or(axis.ticks[axis.ticks.len() - 1].from),
            )
        };
        scene.mark(
            &scene.axes.iter().fold(ring.unit_term(), far),
            MarkKind::End,
            name(&format!("Q_{}", k + 1)),
            None,
            None,
        );
    }
    if labels == Labels::Degrees && variables.len() < 3 {
        scene.captions.push("Each number is a degree, so equal numbers make a diagonal.".into());
    }
    if labels != Labels::Corners && variables.len() < 3 && scene.axes.iter().all(has_room) {
        for term in Vec::from_iter(squares(&scene.axes, &ring.unit_term()).filter(is_standard)) {
            let label = if labels == Labels::Degrees {
                math![term.degree() as usize]
            } else {
                Math(ring).term(&term)
            };
            scene.mark(&term, MarkKind::Bare, label, None, None);
        }
    }
    if variables.len() == 3 && scene.endless.iter().any(Option::is_some) {
        scene.captions.push("Where they reach the side of the box, they go on without end.".into());
    }
    if variables.len() < ring.variables.len() {
        let drawn = listed(variables.iter().map(|&x| Math(ring).variable(x)));
        scene.captions.push(say!("Only the {terms} in {} are drawn.", drawn));
    }
    scene
}
