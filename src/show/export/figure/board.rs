//! The stage's picture as a still: ghosts and arrows stand for its movement.

use super::shapes::{Anchor, Figure, MARGIN, Point, Shape, Stroke, between, rectangle, stroke};
use crate::show::picture::palette::{DIVISOR, FIRST, INK, MUTED, PAPER, Paint, SECOND};
use crate::show::stage::{Board, Ink, Look, Role, Timing};
use crate::show::text::Tone;
use plotters::style::RGBColor;

const SIDE: f64 = 56.0;
const RADIUS: f64 = 0.31 * SIDE;

fn colour(ink: Ink) -> RGBColor {
    let of_tone = |tone: Tone| Paint::from(tone).strong;
    match ink {
        Ink::Plain => INK,
        Ink::First => FIRST,
        Ink::Second => SECOND,
        Ink::Divisor => DIVISOR,
        Ink::New => of_tone(Tone::New),
        Ink::Zero => of_tone(Tone::Zero),
        Ink::Chain => of_tone(Tone::Chain),
        Ink::Extended => of_tone(Tone::Extended),
        Ink::Fails => of_tone(Tone::Fails),
    }
}

pub fn figure(board: &Board) -> Figure {
    let place = |(x, y): Point| (MARGIN + SIDE * x, MARGIN + SIDE * y);
    let (right, bottom) = place(board.size);
    let mut figure = Figure::new(right + MARGIN, bottom + MARGIN);
    let (width, height) = (SIDE * board.square.0 - 2.0, SIDE * board.square.1 - 2.0);
    for square in &board.squares {
        let (x, y) = place(square.at);
        figure.tile(
            rectangle((x - width / 2.0, y - height / 2.0), width, height),
            square.fill.into(),
        );
    }
    let markers = || board.markers.iter().filter(|marker| marker.timing != Timing::Before);
    let shade = |ink: Ink, look: Look| match look {
        Look::Ghost => Paint { strong: colour(ink), soft: PAPER, is_hatched: false }.mixed(0.35),
        _ => colour(ink),
    };
    for marker in markers() {
        if let Some(lead) = marker.tied_to.and_then(|at| board.markers.get(at)) {
            figure.line(place(lead.at), place(marker.at), stroke(shade(lead.ink, lead.look), 1.6));
        }
    }
    for arrow in &board.arrows {
        let (from, to) = (place(arrow.from), place(arrow.to));
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let [tip, neck] = [2.0, 11.0].map(|gap| between(to, from, (RADIUS + gap) / length));
        let (across, down) = ((tip.1 - neck.1) / 2.0, (neck.0 - tip.0) / 2.0);
        figure.line(from, neck, Stroke { dash: 3.0, ..stroke(colour(arrow.ink), 1.6) });
        let head = vec![tip, (neck.0 + across, neck.1 + down), (neck.0 - across, neck.1 - down)];
        figure.shapes.push(Shape::Area(head, colour(arrow.ink)));
    }
    for marker in markers() {
        let (at @ (x, y), radius, ring) =
            (place(marker.at), RADIUS * marker.scale, shade(marker.ink, marker.look));
        let is_solid = matches!(marker.look, Look::Solid | Look::Struck);
        let rim = if marker.look == Look::Landmark { 0.7 } else { 1.8 };
        figure.shapes.extend([
            Shape::Disc(at, radius, ring),
            Shape::Disc(at, radius - rim, if is_solid { ring } else { PAPER }),
        ]);
        let size = (1.05 * radius).min(2.7 * radius / marker.width.max(1.0));
        figure.label(at, &marker.label, size, if is_solid { PAPER } else { ring }, Anchor::Middle);
        if marker.look == Look::Struck {
            figure.line((x - radius, y + radius), (x + radius, y - radius), stroke(INK, 1.8));
        }
    }
    for label in &board.labels {
        let (size, colour) = match label.role {
            Role::Tick => (12.0, MUTED),
            Role::Corner => (14.0, MUTED),
            Role::Tag => (14.0, colour(label.ink)),
            Role::Name | Role::Term | Role::Title => (18.0, colour(label.ink)),
        };
        figure.label(place(label.at), &label.text, size, colour, Anchor::Middle);
    }
    figure.legend(&board.legend);
    figure.caption(&board.caption);
    figure
}
