//! What the Ideal view shows beside every answer.

use super::open;
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Field, Polynomial};
use crate::math::budget::Budget;
use crate::read::Overrides;
use crate::show;
use crate::show::ideal::staircase;
use crate::show::ideal::staircase::Labels;
use crate::show::picture::curves::{self, Window};
use crate::show::picture::sketch::Sketch;
use crate::show::picture::{Scene, drawn_variables};
use crate::show::text::{Card, Formula, Math, f, g};
use serde::Serialize;

const LISTED_POLYNOMIALS: usize = 40;
const MAX_ZOOM: i32 = 12;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Overview {
    card: Card,
    dimension: i32,
    /// The first few, and how many there are.
    given: (Vec<Formula>, usize),
    basis: (Vec<Formula>, usize),
    flat: Option<Scene>,
    solid: Option<Scene>,
    has_curves: bool,
    /// A polynomial worth asking about.
    suggestion: String,
}

pub fn overview(text: &str, axes: &[String], labels: Labels) -> Result<Overview> {
    let budget = &mut Budget::unlimited();
    let ideal = open(text, Overrides::default(), budget)?;
    let (ring, size, leads) = (&ideal.ring, ideal.size(budget)?, ideal.leads());
    let list = |list: &[Polynomial]| {
        let formula = |g| Math(ring).with_lead(g);
        (list.iter().take(LISTED_POLYNOMIALS).map(formula).collect(), list.len())
    };
    let is_short = |g: &&Polynomial| g.term_count() <= 8 && g.coefficient_bits() <= 40;
    let is_new = |g: &&Polynomial| ideal.given.iter().all(|f| ring.monic(f) != **g);
    let suggestion = ideal.basis.iter().filter(is_short).find(is_new).map(|g| ring.text(g));
    let variables = drawn_variables(ring, axes);
    let drawn =
        if labels == Labels::Degrees { ideal.graded(budget)?.leads() } else { leads.clone() };
    let boxes = (labels == Labels::Corners)
        .then(|| crate::math::ideal::components(&leads, ring.variables.len(), budget))
        .transpose()
        .unless_cut_short()?
        .flatten()
        .unwrap_or_default();
    let scene = |variables: &[usize]| staircase::scene(ring, &drawn, variables, labels, &boxes);
    Ok(Overview {
        card: show::ideal::solutions::size(&ideal, &size),
        dimension: size.dimension(),

        given: list(&ideal.given),
        basis: list(&ideal.basis),
        flat: (!variables.is_empty()).then(|| scene(&variables[..variables.len().min(2)])),
        solid: (variables.len() == 3).then(|| scene(&drawn_variables(ring, &[]))),
        has_curves: variables.len() == 2 && ring.field == Field::Rationals && !leads.is_empty(),
        suggestion: suggestion
            .or(ring.variables.first().map(|x| format!("{x}^3")))
            .unwrap_or("1".into()),
    })
}

/// The curves of the given polynomials, and those of the basis.
pub fn plots(text: &str, zoom: i32) -> Result<[Sketch; 2]> {
    let budget = &mut Budget::unlimited();
    let ideal = open(text, Overrides::default(), budget)?;
    let ([across, up], Field::Rationals) =
        (&drawn_variables(&ideal.ring, &[])[..], &ideal.ring.field)
    else {
        return Err(Error::input("Curves are drawn for two variables over Q."));
    };
    let is_finite = ideal.size(budget)?.dimension() == 0;
    let solved =
        if is_finite { ideal.solve(budget).unless_cut_short()? } else { None }.unwrap_or_default();
    let points = Vec::from_iter(
        solved.points.iter().map(|point| [across, up].map(|&x| point[x].value().clone())),
    );
    let window = Window::around([*across, *up], &points, zoom.clamp(-MAX_ZOOM, MAX_ZOOM));
    let mut plot = |list: &[Polynomial], label: fn(usize) -> Formula, handle: &str| {
        let curves = list
            .iter()
            .enumerate()
            .map(|(k, curve)| (label(k), format!("{handle}{}", k + 1), curve));
        curves::sketch(&ideal.ring, &Vec::from_iter(curves), &points, &window, budget)
    };
    Ok([plot(&ideal.given, f, "f")?, plot(&ideal.basis, g, "g_")?])
}
