//! The beats of an argument side by side, each with its title and its sentence.

use super::board;
use super::shapes::{Figure, MARGIN, Point, Shape, rectangle, stroke};
use crate::show::picture::palette::{INK, Paint};
use crate::show::stage::Beat;
use crate::show::text::{Tone, say};

const ACROSS: usize = 3;
const WIDTH: f64 = 380.0;
const PICTURE_HEIGHT: f64 = 340.0;
const GAP: f64 = 10.0;

impl Figure {
    /// Draws another figure into this one, with its top left corner at a point.
    fn place(&mut self, other: Self, (left, top): Point, scale: f64) {
        let moved = |(x, y): Point| (left + scale * x, top + scale * y);
        self.shapes.extend(other.shapes.into_iter().map(|shape| match shape {
            Shape::Area(corners, colour) => {
                Shape::Area(corners.into_iter().map(moved).collect(), colour)
            }
            Shape::Line(points, stroke) => {
                Shape::Line(points.into_iter().map(moved).collect(), stroke)
            }
            Shape::Disc(centre, radius, colour) => {
                Shape::Disc(moved(centre), scale * radius, colour)
            }
            Shape::Label { at, text, size, colour, anchor } => {
                Shape::Label { at: moved(at), text, size: scale * size, colour, anchor }
            }
        }));
    }
}

fn panel(beat: &Beat) -> Figure {
    let (mut panel, picture) = (Figure::new(WIDTH, MARGIN), board::figure(&beat.board));
    panel.paragraph(&say!("{}. {}", beat.line, beat.title), 17.0, INK);
    let scale = (WIDTH / picture.width).min(PICTURE_HEIGHT / picture.height).min(1.1);
    let (corner, height) =
        (((WIDTH - scale * picture.width) / 2.0, panel.height), scale * picture.height);
    panel.place(picture, corner, scale);
    panel.height += height + 4.0;
    panel.paragraph(&beat.sentence, 15.0, INK);
    panel
}

pub fn figure(beats: &[Beat]) -> Figure {
    let mut strip = Figure::new(GAP + (WIDTH + GAP) * beats.len().min(ACROSS) as f64, GAP);
    for row in beats.chunks(ACROSS) {
        let panels = Vec::from_iter(row.iter().map(panel));
        let height =
            panels.iter().fold(0.0, |tallest: f64, panel| tallest.max(panel.height)) + MARGIN;
        for (at, panel) in panels.into_iter().enumerate() {
            let corner = (GAP + (WIDTH + GAP) * at as f64, strip.height);
            strip.outline(
                rectangle(corner, WIDTH, height),
                stroke(Paint::from(Tone::Plain).strong, 0.8),
            );
            strip.place(panel, corner, 1.0);
        }
        strip.height += height + GAP;
    }
    strip
}
