//! The classes of orders as cones of weights: in a square for two variables, on a triangle for three.

use super::plane::{Plane, TRIANGLE, clipped, in_triangle, square};
use crate::math::algebra::{Ring, Term};
use crate::math::orders::{Class, Standing, inequalities};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::{Math, Tone, say};

/// A cell smaller than this has no room for its number.
const LABELLED_AREA: f64 = 90.0;

pub struct Fan<'a> {
    pub ring: &'a Ring,
    /// Two or three variables.
    pub axes: &'a [usize],
    /// For each polynomial, the terms that could lead.
    pub candidates: &'a [Vec<Term>],
}

pub fn tone(standing: Standing) -> Tone {
    match standing {
        Standing::Basis => Tone::New,
        Standing::Fails(_) => Tone::Fails,
        Standing::NotDecided => Tone::Zero,
    }
}

impl Fan<'_> {
    fn cell(&self, leads: &[Term]) -> Vec<Point> {
        let is_square = self.axes.len() == 2;
        let triangle = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(Vec::from).into();
        let needs =
            leads.iter().zip(self.candidates).flat_map(|(lead, all)| inequalities(lead, all));
        let corners = needs.fold(if is_square { square() } else { triangle }, |corners, need| {
            let row = need.row();
            clipped(&corners, |p| self.axes.iter().zip(p).map(|(&x, w)| row[x] as f64 * w).sum())
        });
        corners.iter().map(|p| if is_square { (p[0], p[1]) } else { in_triangle(p) }).collect()
    }

    pub fn sketch(&self, classes: &[(Class, Standing)]) -> Sketch {
        let mut sketch = Sketch::default();
        let cells = Vec::from_iter(classes.iter().map(|(class, _)| self.cell(&class.leads)));
        for (corners, (_, standing)) in cells.iter().zip(classes) {
            sketch.items.push(Item::Area { corners: corners.clone(), tone: tone(*standing) });
        }
        for (at, (corners, (_, standing))) in cells.iter().zip(classes).enumerate() {
            sketch.outline(corners, Pen::Axis);
            let (area, centre) = area_and_centre(corners);
            // Cones are widest far from their tip, and the arrow ends short of there.
            let outwards = if self.axes.len() == 2 { 84.0 / centre.0.max(centre.1) } else { 1.0 };
            if area > LABELLED_AREA {
                let word = if *standing == Standing::Basis && area > 6.0 * LABELLED_AREA {
                    ": a basis"
                } else {
                    ""
                };
                sketch
                    .tick((outwards * centre.0, outwards * centre.1), format!("{}{word}", at + 1));
            }
        }
        let name = |at: usize| Math(self.ring).variable(self.axes[at]);
        if self.axes.len() == 2 {
            sketch.label((50.0, -6.0), say!("weight of {} →", name(0)));
            sketch.label((12.0, 106.0), say!("↑ weight of {}", name(1)));
        } else {
            for (at, (x, y)) in TRIANGLE.into_iter().enumerate() {
                sketch.label((x, if at == 2 { y + 6.0 } else { -6.0 }), name(at));
            }
            sketch
                .captions
                .push("The nearer a point is to a corner, the more that variable weighs.".into());
        }
        let legend =
            [(Tone::New, "A basis"), (Tone::Fails, "Not a basis"), (Tone::Zero, "Not decided")];
        let is_used = |wanted: Tone| classes.iter().any(|(_, standing)| tone(*standing) == wanted);
        sketch.tones.extend(
            legend
                .into_iter()
                .filter(|(tone, _)| is_used(*tone))
                .map(|(tone, words)| (tone, words.into())),
        );
        sketch
    }

    /// One weight and the outline of its class, to lay over the fan.
    pub fn marker(&self, weight: &[i64], leads: &[Term]) -> Vec<Item> {
        let mut sketch = Sketch::default();
        let handle = Plane::Fan(self.axes.to_vec())
            .handle(&Vec::from_iter(weight.iter().map(|&w| w as f64)));
        sketch.outline(&self.cell(leads), Pen::Solid);
        if self.axes.len() == 2 {
            sketch.line([(0.0, 0.0), handle], Pen::Dashed);
        }
        sketch.items.push(Item::Handle { at: handle });
        sketch.items
    }
}

fn area_and_centre(corners: &[Point]) -> (f64, Point) {
    let (mut area, mut across, mut up) = (0.0, 0.0, 0.0);
    for (p, q) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        let part = (p.0 * q.1 - q.0 * p.1) / 2.0;
        (area, across, up) = (area + part, across + part * (p.0 + q.0), up + part * (p.1 + q.1));
    }
    (area.abs(), (across / (3.0 * area), up / (3.0 * area)))
}
