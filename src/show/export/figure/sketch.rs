//! This module draws a `Sketch` of the Orders view as a figure.

use super::shapes::{Anchor, Figure, SMALL, Shape, Stroke};
use crate::show::picture::palette::{INK, MUTED, PAPER, Paint};
use crate::show::picture::sketch::{Item, Sketch};
use crate::show::picture::{Ink, Point};
use crate::show::text::{Tone, Words};

/// One of the sketch's hundred units is this many pixels long.
const SCALE: f64 = 3.4;
const BORDER: f64 = 40.0;

/// Draws a sketch with its legend and its captions.
pub fn figure(sketch: &Sketch, words: Words) -> Figure {
    let side = 100.0 * SCALE + 2.0 * BORDER;
    let mut figure = Figure::new(side, side, words);
    for next in &sketch.items {
        item(&mut figure, next);
    }
    for (pen, meaning) in &sketch.pens {
        figure.line_key(meaning, Stroke::of(*pen, Ink::Plain));
    }
    figure.legend(&sketch.tones);
    figure.captions(&sketch.captions);
    figure
}

fn place(&(x, y): &Point) -> Point {
    (BORDER + SCALE * x, BORDER + SCALE * (100.0 - y))
}

fn item(figure: &mut Figure, item: &Item) {
    let mut disc = |at, radius, colour| figure.shapes.push(Shape::Disc(place(at), radius, colour));
    match item {
        Item::Area { corners, tone } => {
            let corners: Vec<Point> = corners.iter().map(place).collect();
            figure.shapes.push(Shape::Area(corners.clone(), Paint::from(*tone).soft));
            figure.outline(&corners, Stroke::new(PAPER, 1.0));
        }
        Item::Line { points, pen } => {
            let points = points.iter().map(place).collect();
            figure.shapes.push(Shape::Line(points, Stroke::of(*pen, Ink::Plain)));
        }
        Item::Dot { at, tone: Tone::Plain } => disc(at, 3.0, INK),
        Item::Dot { at, tone } => {
            disc(at, 6.5, PAPER);
            disc(at, 5.0, Paint::from(*tone).strong);
        }
        Item::Handle { at } => {
            disc(at, 7.0, INK);
            disc(at, 4.0, PAPER);
        }
        Item::Rank { at, rank } => {
            disc(at, 12.0, PAPER);
            figure.label(place(at), rank.to_string(), 15.0, INK, Anchor::Middle);
        }
        Item::Label { at, text, is_minor } => {
            let (size, colour) = if *is_minor { (SMALL, MUTED) } else { (15.0, INK) };
            figure.label(place(at), text, size, colour, Anchor::Middle);
        }
    }
}
