//! This module draws a `Board` as a still figure, as the page shows it once the movement is over.

use super::shapes::{Anchor, Figure, MARGIN, Shape, Stroke, rectangle};
use crate::show::picture::palette::{INK, MUTED, PAPER, Paint};
use crate::show::picture::{Area, Board, Fill, Label, Look, Placed, Point, Role, Square, Timing};
use crate::show::text::Words;
use std::f64::consts::PI;

/// This gap shows between two squares.
const GAP: f64 = 2.0;
/// Each round end of a marker is drawn with this many straight pieces.
const PIECES_OF_AN_END: u32 = 12;

/// Draws a board with its legend and its captions.
pub fn figure(board: &Board, words: Words) -> Figure {
    let (width, height) = board.size;
    let mut figure = Figure::new(width + 2.0 * MARGIN, height + 2.0 * MARGIN, words);
    figure.place(drawing(board, words), (MARGIN, MARGIN));
    for (fill, meaning) in &board.legend {
        let swatch = figure.key(meaning);
        paint(&mut figure, &swatch, *fill);
    }
    for (pen, ink, meaning) in &board.pens {
        figure.line_key(meaning, Stroke::of(*pen, *ink));
    }
    figure.captions(&board.captions);
    figure
}

fn drawing(board: &Board, words: Words) -> Figure {
    let mut figure = Figure::new(board.size.0, board.size.1, words);
    for next in &board.squares {
        square(&mut figure, next, board.square);
    }
    for rule in &board.rules {
        figure.shapes.push(Shape::Line(rule.points.clone(), Stroke::of(rule.pen, rule.ink)));
    }
    for next in &board.areas {
        area(&mut figure, next);
    }
    for line in &board.strokes {
        figure.shapes.push(Shape::Line(line.points.clone(), Stroke::of(line.pen, line.ink)));
    }
    let at_rest = board.markers.iter().filter(|marker| marker.timing != Timing::Before);
    for tied in at_rest.clone() {
        if let Some(lead) = tied.tied_to.and_then(|at| board.markers.get(at)) {
            figure.line(lead.at, tied.at, Stroke::new(lead.ink.colour(), 1.6));
        }
    }
    for next in at_rest {
        marker(&mut figure, next);
    }
    for next in &board.labels {
        label(&mut figure, next);
    }
    figure
}

fn centred((x, y): Point, (width, height): Point) -> [Point; 4] {
    rectangle((x - width / 2.0, y - height / 2.0), width, height)
}

fn paint(figure: &mut Figure, corners: &[Point], fill: Fill) {
    let paint = Paint::from(fill);
    figure.tile(corners, paint);
    if fill == Fill::Late {
        figure.outline(corners, Stroke::new(paint.strong, 1.0).dashed(2.0));
    }
}

fn square(figure: &mut Figure, square: &Square, (width, height): Point) {
    paint(figure, &centred(square.at, (width - GAP, height - GAP)), square.fill);
    if square.is_dotted {
        figure.shapes.push(Shape::Disc(square.at, 4.0, MUTED));
    }
}

fn area(figure: &mut Figure, area: &Area) {
    for outline in &area.outlines {
        match area.facing {
            Some(axis) => face(figure, &outline.corners, area.fill, axis),
            None => figure
                .shapes
                .push(Shape::Area(outline.corners.clone(), Paint::from(area.fill).soft)),
        }
    }
}

/// The top of a cube is lightest, and its two sides are shaded unlike each other.
fn face(figure: &mut Figure, corners: &[Point], fill: Fill, axis: usize) {
    let colours = Paint::from(if fill == Fill::None { Fill::Zero } else { fill });
    match (fill, axis) {
        // The cubes that were just carved away are glass, so only their edges are drawn.
        (Fill::New, _) => return figure.outline(corners, Stroke::new(colours.strong, 0.8)),
        (Fill::Late, _) => return paint(figure, corners, fill),
        (_, 0) => figure.shapes.push(Shape::Area(corners.into(), colours.mixed(0.14))),
        (_, 1) => figure.shapes.push(Shape::Area(corners.into(), colours.mixed(0.3))),
        _ => figure.tile(corners, colours),
    }
    figure.outline(corners, Stroke::new(colours.mixed(0.55), 0.7));
}

fn marker(figure: &mut Figure, marker: &Placed) {
    let colour = if marker.look == Look::Faint { MUTED } else { marker.ink.colour() };
    if marker.look == Look::Landmark {
        figure.outline(&centred(marker.at, marker.size), Stroke::new(colour, 1.2).dashed(3.0));
        return;
    }
    let is_solid = marker.look == Look::Solid;
    let outline = pill(marker.at, marker.size);
    figure.shapes.push(Shape::Area(outline.clone(), if is_solid { colour } else { PAPER }));
    figure.outline(&outline, Stroke::new(colour, 1.4));
    if !marker.label.is_empty() {
        let text_colour = if is_solid { PAPER } else { colour };
        figure.label(marker.at, &marker.label, marker.text_size, text_colour, Anchor::Middle);
    }
    if marker.is_struck {
        let [_, top_right, _, bottom_left] = centred(marker.at, marker.size);
        figure.line(bottom_left, top_right, Stroke::new(INK, 1.0));
    }
}

/// Returns the outline of a rectangle whose left and right ends are half circles.
fn pill((x, y): Point, (width, height): Point) -> Vec<Point> {
    let radius = height / 2.0;
    let mut outline = Vec::new();
    for side in [1.0, -1.0] {
        for piece in 0..=PIECES_OF_AN_END {
            let angle = PI * f64::from(piece) / f64::from(PIECES_OF_AN_END);
            let (sin, cos) = angle.sin_cos();
            outline
                .push((x + side * (width / 2.0 - radius + radius * sin), y - side * radius * cos));
        }
    }
    outline
}

fn label(figure: &mut Figure, label: &Label) {
    let (colour, anchor) = match label.role {
        Role::Tick | Role::Note => (MUTED, Anchor::Middle),
        Role::Turned => (MUTED, Anchor::Turned),
        Role::Name | Role::Tag => (label.ink.colour(), Anchor::Middle),
    };
    figure.label(label.at, &label.text, label.text_size, colour, anchor);
}
