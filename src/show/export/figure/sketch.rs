//! A sketch as a figure.

use super::shapes::{Anchor, Figure, SMALL, Shape, Stroke, between, stroke};
use crate::show::picture::palette::{INK, MUTED, PAPER, Paint, RULE};
use crate::show::picture::sketch::{Item, Pen, Point, Sketch};
use crate::show::text::Tone;

const PIXELS: f64 = 3.4;
const BORDER: f64 = 40.0;

fn stroke_of(pen: Pen) -> Stroke {
    match pen {
        Pen::Grid => stroke(RULE, 0.8),
        Pen::Axis => stroke(MUTED, 0.8),
        Pen::Solid => stroke(INK, 1.8),
        Pen::Dashed => Stroke { dash: 6.0, ..stroke(INK, 1.8) },
        Pen::Dotted => Stroke { dash: 2.0, ..stroke(INK, 1.8) },
        Pen::Broad => stroke(Paint::from(Tone::Plain).strong, 3.5),
    }
}

pub fn figure(sketch: &Sketch) -> Figure {
    let side = 100.0 * PIXELS + 2.0 * BORDER;
    let mut figure = Figure::new(side, side);
    let place = |&(x, y): &Point| (BORDER + PIXELS * x, BORDER + PIXELS * (100.0 - y));
    for item in &sketch.items {
        match item {
            Item::Area { corners, tone } => {
                let corners = Vec::from_iter(corners.iter().chain(corners.first()).map(place));
                let fill = Shape::Area(corners.clone(), Paint::from(*tone).soft);
                figure.shapes.extend([fill, Shape::Line(corners, stroke(PAPER, 1.0))]);
            }
            Item::Line { points, pen, .. } => {
                figure.shapes.push(Shape::Line(points.iter().map(place).collect(), stroke_of(*pen)))
            }
            Item::Dot { at, tone: Tone::Plain } => {
                figure.shapes.push(Shape::Disc(place(at), 3.0, INK))
            }
            Item::Dot { at, tone } => figure.shapes.extend([
                Shape::Disc(place(at), 6.5, PAPER),
                Shape::Disc(place(at), 5.0, Paint::from(*tone).strong),
            ]),
            Item::Handle { at } => figure
                .shapes
                .extend([Shape::Disc(place(at), 7.0, INK), Shape::Disc(place(at), 4.0, PAPER)]),
            Item::Rank { at, rank } => {
                figure.shapes.push(Shape::Disc(place(at), 12.0, PAPER));
                figure.label(place(at), rank.to_string(), 15.0, INK, Anchor::Middle);
            }
            Item::Label { at, text, is_minor } => {
                let (size, colour) = if *is_minor { (SMALL, MUTED) } else { (15.0, INK) };
                figure.label(place(at), text, size, colour, Anchor::Middle);
            }
        }
    }
    for (pen, words) in &sketch.pens {
        figure.key(words, |figure, [a, b, c, d]| {
            figure.line(between(a, d, 0.5), between(b, c, 0.5), stroke_of(*pen))
        });
    }
    figure.legend(&sketch.tones);
    sketch.captions.iter().for_each(|caption| figure.caption(caption));
    figure
}
