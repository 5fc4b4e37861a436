//! The few shapes that every figure is made of. Lengths are in pixels, and y grows downwards.

use crate::show::picture::palette::{INK, MUTED, PAPER, Paint};
use crate::show::picture::{Fill, Mark, MarkKind, Scene};
use crate::show::text::{Prose, Span, Text, Tone};
use plotters::style::RGBColor;

pub type Point = (f64, f64);

pub const MARGIN: f64 = 12.0;
pub const SMALL: f64 = 13.0;
const LINE_HEIGHT: f64 = 19.0;
/// A generous mean in ems, since no font can be measured here.
const LETTER_WIDTH: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct Stroke {
    pub colour: RGBColor,
    pub width: f64,
    /// The length of a dash and of a gap, or 0.
    pub dash: f64,
}

pub fn stroke(colour: RGBColor, width: f64) -> Stroke {
    Stroke { colour, width, dash: 0.0 }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    /// Centred, and turned a quarter to read downwards.
    Turned,
}

pub enum Shape {
    Area(Vec<Point>, RGBColor),
    Line(Vec<Point>, Stroke),
    Disc(Point, f64, RGBColor),
    Label { at: Point, text: Text, size: f64, colour: RGBColor, anchor: Anchor },
}

pub struct Figure {
    pub width: f64,
    pub height: f64,
    /// From back to front.
    pub shapes: Vec<Shape>,
}

pub fn rectangle((left, top): Point, width: f64, height: f64) -> [Point; 4] {
    [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]
}

pub fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

impl Figure {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width: width.max(280.0), height, shapes: Vec::new() }
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.shapes.push(Shape::Line(vec![from, to], stroke));
    }

    pub fn outline(&mut self, corners: [Point; 4], stroke: Stroke) {
        self.shapes.push(Shape::Line([&corners[..], &corners[..1]].concat(), stroke));
    }

    pub fn label(
        &mut self,
        at: Point,
        text: impl Into<Text>,
        size: f64,
        colour: RGBColor,
        anchor: Anchor,
    ) {
        self.shapes.push(Shape::Label { at, text: text.into(), size, colour, anchor });
    }

    /// Paints a parallelogram.
    pub fn tile(&mut self, corners: [Point; 4], paint: Paint) {
        self.shapes.push(Shape::Area(corners.into(), paint.soft));
        if paint.is_hatched {
            let [a, b, c, d] = corners;
            for (corner, share) in
                [(a, 1.0 / 3.0), (a, 2.0 / 3.0), (a, 1.0), (c, 2.0 / 3.0), (c, 1.0 / 3.0)]
            {
                self.line(
                    between(corner, b, share),
                    between(corner, d, share),
                    stroke(paint.mixed(0.7), 1.0),
                );
            }
        }
    }

    /// A square of the extended region that comes too late.
    pub fn late_tile(&mut self, corners: [Point; 4]) {
        self.shapes.push(Shape::Area(corners.into(), PAPER));
        self.outline(
            corners,
            Stroke { dash: 2.0, ..stroke(Paint::from(Tone::Extended).strong, 1.0) },
        );
    }

    /// Draws a scene's links and marks, given the centre of each position.
    pub fn marks<'a>(
        &mut self,
        scene: &'a Scene,
        radius: f64,
        shown: impl Fn(&Mark) -> bool,
        centre: impl Fn(&'a [usize]) -> Point,
    ) {
        for segment in &scene.segments {
            let dash = if segment.is_dashed { 5.0 } else { 0.0 };
            self.line(
                centre(&segment.from),
                centre(&segment.to),
                Stroke { dash, ..stroke(INK, 1.5) },
            );
        }
        for (order, mark) in scene.marks.iter().enumerate().filter(|(_, mark)| shown(mark)) {
            let is_alike = |other: &&Mark| {
                (other.kind == MarkKind::Landmark) == (mark.kind == MarkKind::Landmark)
            };
            let beside = |marks: &[Mark]| {
                marks.iter().filter(|other| other.at == mark.at).filter(is_alike).count() as f64
            };
            let (before, (x, y)) = (beside(&scene.marks[..order]), centre(&mark.at));
            if mark.kind == MarkKind::Landmark {
                let colour = if mark.is_shadow { MUTED } else { INK };
                let corners = vec![(x - 4.0, y), (x, y - 4.0), (x + 4.0, y), (x, y + 4.0)];
                self.shapes.push(Shape::Area(corners, colour));
                self.label(
                    (x, y + (radius + 4.0) * (1.0 - 2.0 * before)),
                    &mark.label,
                    10.0,
                    colour,
                    Anchor::Middle,
                );
                continue;
            }
            if mark.kind == MarkKind::Bare {
                self.label((x, y), &mark.label, radius, INK, Anchor::Middle);
                continue;
            }
            let at = (x + 3.4 * radius * ((before + 0.5) / beside(&scene.marks) - 0.5), y);
            let green = Paint::from(Tone::New).strong;
            let (ring, inside, ink) = match mark.kind {
                _ if mark.is_shadow => (Paint::from(Tone::Plain).strong, PAPER, MUTED),
                MarkKind::End => (INK, INK, PAPER),
                MarkKind::New => (green, green, PAPER),
                MarkKind::Middle => (INK, PAPER, INK),
                _ => (MUTED, PAPER, MUTED),
            };
            let rim = if mark.kind == MarkKind::Other { 0.7 } else { 1.7 };
            self.shapes
                .extend([Shape::Disc(at, radius, ring), Shape::Disc(at, radius - rim, inside)]);
            self.label(
                at,
                &mark.label,
                radius * (3.0 / mark.label.width()).min(1.1),
                ink,
                Anchor::Middle,
            );
        }
    }

    /// Adds a line to the legend under the picture. `swatch` draws into the square that it is given.
    pub fn key(&mut self, words: impl Into<Text>, swatch: impl FnOnce(&mut Self, [Point; 4])) {
        swatch(self, rectangle((MARGIN, self.height), SMALL, SMALL));
        self.label(
            (MARGIN + 1.7 * SMALL, self.height + SMALL / 2.0),
            words,
            SMALL,
            INK,
            Anchor::Start,
        );
        self.height += LINE_HEIGHT;
    }

    pub fn legend(&mut self, entries: &[(impl Into<Paint> + Copy, Text)]) {
        for (paint, words) in entries {
            self.key(words, |figure, square| figure.tile(square, (*paint).into()));
        }
    }

    /// Adds what goes under a scene.
    pub fn footing(&mut self, scene: &Scene, air: Option<Fill>) {
        self.legend(&Vec::from_iter(
            scene.legend.iter().filter(|entry| Some(entry.0) != air).cloned(),
        ));
        if !scene.late.is_empty() {
            self.key("Extended, but too late", Self::late_tile);
        }
        scene.captions.iter().for_each(|caption| self.caption(caption));
    }

    pub fn caption(&mut self, caption: &Text) {
        self.paragraph(caption, SMALL, MUTED);
    }

    /// Adds lines of words, broken to fit.
    pub fn paragraph(&mut self, caption: &Text, size: f64, colour: RGBColor) {
        let room = (self.width - 2.0 * MARGIN) / (LETTER_WIDTH * size);
        let mut lines = vec![Text::default()];
        for span in &caption.0 {
            let pieces = match span {
                Span::Words(words) => words.split_inclusive(' ').map(Text::from).collect(),
                other => vec![Text(vec![other.clone()])],
            };
            for piece in pieces {
                // Punctuation stays with what it follows.
                let fits =
                    |line: &Text| line.width() + piece.width() <= room || piece.width() <= 2.0;
                match lines.last_mut() {
                    Some(line) if fits(line) => piece.add_to(line),
                    _ => lines.push(piece),
                }
            }
        }
        for line in lines {
            self.label((MARGIN, self.height + size / 2.0), line, size, colour, Anchor::Start);
            self.height += (LINE_HEIGHT - 2.0) * size / SMALL;
        }
    }
}
