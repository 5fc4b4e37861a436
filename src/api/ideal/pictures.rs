//! These calls give what the Ideal view shows beside every answer: the staircase and the curves.

use super::open;
use crate::error::{Error, Optional, Result};
use crate::math::algebra::{Field, Polynomial, Rational, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, components};
use crate::read::Overrides;
use crate::show::ideal::solutions;
use crate::show::ideal::staircase::{Labels, Staircase};
use crate::show::picture::curves::{Curve, Plot};
use crate::show::picture::window::Window;
use crate::show::picture::{Board, Ink, Pen, Room, drawn_variables};
use crate::show::text::{Card, Formula, Math, f, g, say};
use serde::Serialize;

const LISTED_POLYNOMIALS: usize = 40;
const MOST_ZOOM: i32 = 12;
/// A plot is laid out for this room, and the page scales it.
const PLOT_ROOM: Room = Room::new(250.0, 238.0);
/// Each curve of a plot has a pattern and a colour of its own, so there are at most this many.
const PENS: [(Pen, Ink); 4] = [
    (Pen::Solid, Ink::First),
    (Pen::Dashed, Ink::Second),
    (Pen::Dotted, Ink::Divisor),
    (Pen::Broad, Ink::Zero),
];

/// An `Overview` is what the view shows whatever the question is.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Overview {
    card: Card,
    dimension: i32,
    /// Each list has its first few polynomials, and their whole number.
    given: (Vec<Formula>, usize),
    basis: (Vec<Formula>, usize),
    flat: Option<Board>,
    solid: Option<Board>,
    has_curves: bool,
    /// This polynomial is worth asking about.
    suggestion: String,
}

/// Describes the ideal of a system. `axes` names the variables of the flat staircase.
pub fn overview(text: &str, axes: &[String], labels: Labels) -> Result<Overview> {
    let budget = &mut Budget::unlimited();
    let ideal = open(text, Overrides::default(), budget)?;
    let ring = &ideal.ring;
    let size = ideal.size(budget)?;
    let leads =
        if labels == Labels::Degrees { ideal.graded(budget)?.leads() } else { ideal.leads() };
    let mut boxes = Vec::new();
    if labels == Labels::Corners {
        boxes = components(&leads, ring.variables.len(), budget)
            .unless_cut_short()?
            .unwrap_or_default();
    }
    let staircase = Staircase { ring, leads: &leads, labels, components: &boxes };
    let variables = drawn_variables(ring, axes);
    let count = variables.len();
    Ok(Overview {
        card: solutions::size(&ideal, &size),
        dimension: size.dimension(),
        given: first_few(ring, &ideal.given),
        basis: first_few(ring, &ideal.basis),
        flat: (count > 0).then(|| staircase.board(&variables[..count.min(2)])),
        solid: (count == 3).then(|| staircase.board(&drawn_variables(ring, &[]))),
        has_curves: count == 2 && ring.field == Field::Rationals && !leads.is_empty(),
        suggestion: suggestion(&ideal),
    })
}

fn first_few(ring: &Ring, list: &[Polynomial]) -> (Vec<Formula>, usize) {
    let listed = list.iter().take(LISTED_POLYNOMIALS).map(|member| Math(ring).with_lead(member));
    (listed.collect(), list.len())
}

/// Suggests a short member of the basis that was not given, or else a power of a variable.
fn suggestion(ideal: &Ideal) -> String {
    for member in &ideal.basis {
        let is_short = member.term_count() <= 8 && member.coefficient_bits() <= 40;
        if is_short && ideal.given.iter().all(|given| ideal.ring.monic(given) != *member) {
            return ideal.ring.text(member);
        }
    }
    ideal.ring.variables.first().map_or("1".into(), |x| format!("{x}^3"))
}

/// A `RealPlane` is an ideal in two variables over Q, with a window that holds its real solutions.
pub struct RealPlane {
    pub ideal: Ideal,
    points: Vec<[Rational; 2]>,
    window: Window,
}

impl RealPlane {
    /// Reads a system and solves it, if it has finitely many solutions.
    pub fn of(text: &str, zoom: i32, budget: &mut Budget) -> Result<Self> {
        let ideal = open(text, Overrides::default(), budget)?;
        let drawn = drawn_variables(&ideal.ring, &[]);
        if drawn.len() != 2 || ideal.ring.field != Field::Rationals {
            return Err(Error::input("Curves are drawn for two variables over Q."));
        }
        let across = drawn[0];
        let up = drawn[1];
        let mut points = Vec::new();
        if ideal.size(budget)?.dimension() == 0
            && let Some(solved) = ideal.solve(budget).unless_cut_short()?
        {
            for point in &solved.points {
                points.push([point[across].value().clone(), point[up].value().clone()]);
            }
        }
        let window = Window::around([across, up], &points, zoom.clamp(-MOST_ZOOM, MOST_ZOOM));
        Ok(Self { ideal, points, window })
    }

    /// Returns an empty plot of this plane.
    pub fn plot(&self, room: Room) -> Plot<'_> {
        Plot { ring: &self.ideal.ring, window: &self.window, points: &self.points, room }
    }

    /// Draws the first curves of a list. On the page, each lights up with `handle` and its number.
    fn board(
        &self,
        list: &[Polynomial],
        name: fn(usize) -> Formula,
        handle: &str,
        budget: &mut Budget,
    ) -> Result<Board> {
        let mut curves = Vec::new();
        for (k, (polynomial, (pen, ink))) in list.iter().zip(PENS).enumerate() {
            curves.push(Curve {
                polynomial,
                name: name(k),
                stands_for: format!("{handle}{}", k + 1),
                pen,
                ink,
            });
        }
        let mut board = self.plot(PLOT_ROOM).board(&curves, budget)?;
        if list.len() > PENS.len() {
            board.add_caption(say!("Only the first {} curves are drawn.", PENS.len()));
        }
        Ok(board)
    }
}

/// Draws the curves of the given polynomials, and those of the basis.
pub fn plots(text: &str, zoom: i32) -> Result<[Board; 2]> {
    let budget = &mut Budget::unlimited();
    let plane = RealPlane::of(text, zoom, budget)?;
    let given = plane.board(&plane.ideal.given, f, "f", budget)?;
    let basis = plane.board(&plane.ideal.basis, g, "g_", budget)?;
    Ok([given, basis])
}
