//! This module draws each class of orders as a cone of weights. The cones for two variables fill a
//! square. For three variables, a triangle cuts across the cones.

use super::plane::{Plane, SIDE, TRIANGLE, clipped, in_triangle, square};
use crate::math::algebra::{Ring, Term};
use crate::math::orders::{Class, Standing, inequalities};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::{Math, Tone, say};

/// A cell smaller than this has no room for its number.
const LABELLED_AREA: f64 = 90.0;
/// A cell larger than this has room for words after its number.
const WORDED_AREA: f64 = 6.0 * LABELLED_AREA;
/// In the square, the numbers stand this far out. Cones are widest far from their tip, and the
/// arrow of a weight ends short of there.
const LABEL_DISTANCE: f64 = 84.0;
/// The names of the variables stand this far outside the picture.
const MARGIN: f64 = 6.0;

/// A `Fan` draws the weights of a system, cut into cells that choose the same leading terms.
pub struct Fan<'a> {
    pub ring: &'a Ring,
    /// These are the two or three variables whose weights are drawn.
    pub axes: &'a [usize],
    /// For each polynomial, these are the terms that could lead.
    pub candidates: &'a [Vec<Term>],
}

/// Returns the tone of a class, which tells whether the system is a basis in it.
pub fn tone(standing: Standing) -> Tone {
    match standing {
        Standing::Basis => Tone::New,
        Standing::Fails(_) => Tone::Fails,
        Standing::NotDecided => Tone::Zero,
    }
}

impl Fan<'_> {
    fn is_square(&self) -> bool {
        self.axes.len() == 2
    }

    /// Returns the corners of the cell in which these terms lead. Each inequality that they need
    /// cuts a part off the whole picture.
    fn cell(&self, leads: &[Term]) -> Vec<Point> {
        let mut corners = if self.is_square() { square() } else { unit_weights() };
        for (lead, candidates) in leads.iter().zip(self.candidates) {
            for need in inequalities(lead, candidates) {
                let row = need.row();
                corners = clipped(&corners, |weight| self.dot_product(&row, weight));
            }
        }
        corners.iter().map(|weight| self.place(weight)).collect()
    }

    /// `row` has an entry for each variable, and `weight` has one for each axis.
    fn dot_product(&self, row: &[i64], weight: &[f64]) -> f64 {
        self.axes.iter().zip(weight).map(|(&x, entry)| row[x] as f64 * entry).sum()
    }

    fn place(&self, weight: &[f64]) -> Point {
        if self.is_square() { (weight[0], weight[1]) } else { in_triangle(weight) }
    }

    /// Draws each class as a numbered cell, in the tone of its standing.
    pub fn sketch(&self, classes: &[(Class, Standing)]) -> Sketch {
        let mut sketch = Sketch::default();
        let cells: Vec<Vec<Point>> =
            classes.iter().map(|(class, _)| self.cell(&class.leads)).collect();
        for (corners, (_, standing)) in cells.iter().zip(classes) {
            sketch.items.push(Item::Area { corners: corners.clone(), tone: tone(*standing) });
        }
        for (at, (_, standing)) in classes.iter().enumerate() {
            sketch.outline(&cells[at], Pen::Axis);
            self.number_cell(&mut sketch, &cells[at], at + 1, *standing);
        }
        self.name_axes(&mut sketch);
        add_legend(&mut sketch, classes);
        sketch
    }

    fn number_cell(
        &self,
        sketch: &mut Sketch,
        corners: &[Point],
        number: usize,
        standing: Standing,
    ) {
        let (area, (x, y)) = area_and_centre(corners);
        if area > LABELLED_AREA {
            let outwards = if self.is_square() { LABEL_DISTANCE / x.max(y) } else { 1.0 };
            let has_words = standing == Standing::Basis && area > WORDED_AREA;
            let words = if has_words { ": a basis" } else { "" };
            sketch.tick((outwards * x, outwards * y), format!("{number}{words}"));
        }
    }

    fn name_axes(&self, sketch: &mut Sketch) {
        let name = |at: usize| Math(self.ring).variable(self.axes[at]);
        if self.is_square() {
            sketch.label((SIDE / 2.0, -MARGIN), say!("weight of {} →", name(0)));
            sketch.label((2.0 * MARGIN, SIDE + MARGIN), say!("↑ weight of {}", name(1)));
            return;
        }
        for (at, (x, y)) in TRIANGLE.into_iter().enumerate() {
            let outside = if y > 0.0 { y + MARGIN } else { -MARGIN };
            sketch.label((x, outside), name(at));
        }
        let caption = "The nearer a point is to a corner, the more that variable weighs.";
        sketch.captions.push(caption.into());
    }

    /// Draws one weight and the outline of its class, to be laid over the fan.
    pub fn marker(&self, weight: &[i64], leads: &[Term]) -> Vec<Item> {
        let weight: Vec<f64> = weight.iter().map(|&entry| entry as f64).collect();
        let handle = Plane::Fan(self.axes.to_vec()).handle(&weight);
        let mut sketch = Sketch::default();
        sketch.outline(&self.cell(leads), Pen::Solid);
        if self.is_square() {
            sketch.line([(0.0, 0.0), handle], Pen::Dashed);
        }
        sketch.items.push(Item::Handle { at: handle });
        sketch.items
    }
}

/// Returns the weights at the corners of the triangle.
fn unit_weights() -> Vec<Vec<f64>> {
    vec![vec![1.0, 0.0, 0.0], vec![0.0, 1.0, 0.0], vec![0.0, 0.0, 1.0]]
}

/// Explains each tone that some class has.
fn add_legend(sketch: &mut Sketch, classes: &[(Class, Standing)]) {
    let legend =
        [(Tone::New, "A basis"), (Tone::Fails, "Not a basis"), (Tone::Zero, "Not decided")];
    for (shown, words) in legend {
        if classes.iter().any(|(_, standing)| tone(*standing) == shown) {
            sketch.tones.push((shown, words.into()));
        }
    }
}

/// Returns the area and the centroid of a polygon, by adding up the signed triangles that its edges
/// form with the origin.
fn area_and_centre(corners: &[Point]) -> (f64, Point) {
    let mut area = 0.0;
    let mut across = 0.0;
    let mut up = 0.0;
    for (at, &(x, y)) in corners.iter().enumerate() {
        let (next_x, next_y) = corners[(at + 1) % corners.len()];
        let triangle = (x * next_y - next_x * y) / 2.0;
        area += triangle;
        across += triangle * (x + next_x);
        up += triangle * (y + next_y);
    }
    let centre = (across / (3.0 * area), up / (3.0 * area));
    (area.abs(), centre)
}
