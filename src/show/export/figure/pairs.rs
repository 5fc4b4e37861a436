//! This module draws the two pictures of pairs that the reader can click: the graph of a set of terms,
//! and the triangle of all the pairs of a run.

use super::shapes::{Anchor, Figure, MARGIN, SMALL, Shape, Stroke, rectangle};
use crate::show::picture::Point;
use crate::show::picture::palette::{INK, PAPER, Paint};
use crate::show::text::{Text, Tone, Words, f};
use std::f64::consts::TAU;
use std::ops::Range;

const NAME_SIZE: f64 = 15.0;
const NODE_HEIGHT: f64 = 30.0;
const SQUARE_WIDTH: f64 = 52.0;
const SQUARE_HEIGHT: f64 = 32.0;
/// The names of the triangle's rows take this much room.
const NAMES_WIDTH: f64 = 30.0;

fn edge(tone: Tone) -> Stroke {
    let colour = Paint::from(tone).strong;
    match tone {
        Tone::Plain => Stroke::new(INK, 3.0),
        Tone::Zero => Stroke::new(colour, 1.0),
        Tone::Chain => Stroke::new(colour, 2.0).dashed(2.5),
        Tone::Extended => Stroke::new(colour, 3.5).dashed(7.0),
        _ => Stroke::new(colour, 2.0),
    }
}

fn node_width(node: &Text) -> f64 {
    20.0 + 8.0 * node.width()
}

/// Draws the nodes around a circle, with a line for each pair.
pub fn graph(
    nodes: &[Text],
    edges: &[(usize, usize, Tone)],
    legend: &[(Tone, Text)],
    words: Words,
) -> Figure {
    let side = MARGIN + nodes.iter().map(node_width).fold(0.0, f64::max) / 2.0;
    let radius = (24.0 * nodes.len() as f64).max(130.0);
    let mut places: Vec<Point> = Vec::new();
    for k in 0..nodes.len() {
        let angle = TAU * k as f64 / nodes.len() as f64;
        let (sin, cos) = angle.sin_cos();
        places.push((side + radius * (1.0 + sin), 28.0 + radius * (1.0 - cos)));
    }
    let lowest = places.iter().map(|&(_, y)| y).fold(0.0, f64::max);
    let mut figure = Figure::new(2.0 * (side + radius), lowest + 36.0, words);
    for &(i, j, tone) in edges {
        figure.line(places[i], places[j], edge(tone));
    }
    for (node, &(x, y)) in nodes.iter().zip(&places) {
        let width = node_width(node);
        let frame = rectangle((x - width / 2.0, y - NODE_HEIGHT / 2.0), width, NODE_HEIGHT);
        figure.shapes.push(Shape::Area(frame.into(), PAPER));
        figure.outline(&frame, Stroke::new(INK, 1.0));
        figure.label((x, y), node, NAME_SIZE, INK, Anchor::Middle);
    }
    for (tone, meaning) in legend {
        figure.line_key(meaning, edge(*tone));
    }
    figure
}

/// Draws a square for each pair, in the column of its first polynomial and the row of its second.
pub fn triangle(
    squares: &[(usize, usize, Tone, Text)],
    legend: &[(Tone, Text)],
    words: Words,
) -> Figure {
    let columns = span(squares.iter().map(|&(i, ..)| i));
    let rows = span(squares.iter().map(|&(_, j, ..)| j));
    let x = |i: usize| MARGIN + NAMES_WIDTH + SQUARE_WIDTH * ((i - columns.start) as f64 + 0.5);
    let y = |j: usize| MARGIN + SQUARE_HEIGHT * ((j - rows.start) as f64 + 0.5);
    let mut figure = Figure::new(x(columns.end), y(rows.end) + 20.0, words);
    for &(i, j, tone, ref label) in squares {
        let corner = (x(i) - SQUARE_WIDTH / 2.0, y(j) - SQUARE_HEIGHT / 2.0);
        let square = rectangle(corner, SQUARE_WIDTH - 2.0, SQUARE_HEIGHT - 2.0);
        if tone == Tone::Plain {
            figure.outline(&square, Stroke::new(Paint::from(tone).strong, 1.0).dashed(3.0));
        } else {
            figure.tile(&square, tone.into());
        }
        figure.label((x(i) - 1.0, y(j) - 1.0), label, SMALL, INK, Anchor::Middle);
    }
    for i in columns.clone() {
        figure.label((x(i), y(rows.end) - 4.0), f(i), NAME_SIZE, INK, Anchor::Middle);
    }
    for j in rows.clone() {
        figure.label((MARGIN + 13.0, y(j)), f(j), NAME_SIZE, INK, Anchor::Middle);
    }
    figure.legend(legend);
    figure
}

/// Returns the shortest range that holds all these indices.
fn span(indices: impl Iterator<Item = usize> + Clone) -> Range<usize> {
    indices.clone().min().unwrap_or(0)..indices.max().unwrap_or(0) + 1
}
