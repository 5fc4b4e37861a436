//! Every saved figure is made of a few kinds of shape. Lengths are in pixels, and y grows downwards.

use crate::show::picture::palette::{INK, MUTED, Paint, RULE};
use crate::show::picture::{Ink, Pen, Point, between};
use crate::show::text::{Prose, Span, Text, Words};
use plotters::style::RGBColor;

/// A figure keeps this far from the edge of its paper.
pub const MARGIN: f64 = 12.0;
/// Legends and captions are set in this size.
pub const SMALL: f64 = 13.0;
/// A narrower figure would have no room for its legend.
const LEAST_WIDTH: f64 = 280.0;
const LINE_HEIGHT: f64 = 19.0;
/// No font can be measured here, so a letter is taken to be this many ems wide.
const LETTER_WIDTH: f64 = 0.5;

/// A `Stroke` is the look of a line.
#[derive(Clone, Copy)]
pub struct Stroke {
    pub colour: RGBColor,
    pub width: f64,
    /// A dash and a gap each have this length. It is 0 for an unbroken line.
    pub dash: f64,
}

impl Stroke {
    /// Makes the look of an unbroken line.
    pub fn new(colour: RGBColor, width: f64) -> Self {
        Self { colour, width, dash: 0.0 }
    }

    /// Breaks the line into dashes.
    pub fn dashed(self, dash: f64) -> Self {
        Self { dash, ..self }
    }

    /// Returns the look that a pen has on the page.
    pub fn of(pen: Pen, ink: Ink) -> Self {
        match pen {
            Pen::Grid => Self::new(RULE, 0.8),
            Pen::Axis => Self::new(MUTED, 0.8),
            Pen::Guide => Self::new(MUTED, 0.8).dashed(2.0),
            Pen::Solid => Self::new(ink.colour(), 1.8),
            Pen::Dashed => Self::new(ink.colour(), 1.8).dashed(5.0),
            Pen::Dotted => Self::new(ink.colour(), 1.8).dashed(2.0),
            Pen::Broad => Self::new(ink.colour(), 3.5),
        }
    }
}

/// An `Anchor` says which point of a label is given.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    /// The label is centred, and turned a quarter so that it reads downwards.
    Turned,
}

/// A `Shape` is something that both SVG and TikZ can draw.
pub enum Shape {
    Area(Vec<Point>, RGBColor),
    Line(Vec<Point>, Stroke),
    Disc(Point, f64, RGBColor),
    Label { at: Point, text: Text, size: f64, colour: RGBColor, anchor: Anchor },
}

/// A `Figure` lists its shapes from back to front. Its height grows as a legend is added.
pub struct Figure {
    pub width: f64,
    pub height: f64,
    pub words: Words,
    pub shapes: Vec<Shape>,
}

/// Returns the corners of a rectangle, clockwise from the top left.
pub fn rectangle((left, top): Point, width: f64, height: f64) -> [Point; 4] {
    [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]
}

impl Figure {
    /// Makes an empty figure, whose labels will be in one vocabulary.
    pub fn new(width: f64, height: f64, words: Words) -> Self {
        Self { width: width.max(LEAST_WIDTH), height, words, shapes: Vec::new() }
    }

    /// Draws a straight line.
    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.shapes.push(Shape::Line(vec![from, to], stroke));
    }

    /// Draws a closed line through some corners.
    pub fn outline(&mut self, corners: &[Point], stroke: Stroke) {
        let closed = corners.iter().chain(corners.first()).copied().collect();
        self.shapes.push(Shape::Line(closed, stroke));
    }

    /// Writes a label.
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

    /// Paints a polygon. If the paint is hatched, so is a polygon with four corners.
    pub fn tile(&mut self, corners: &[Point], paint: Paint) {
        self.shapes.push(Shape::Area(corners.into(), paint.soft));
        if paint.is_hatched
            && let &[a, b, c, d] = corners
        {
            let stroke = Stroke::new(paint.mixed(0.7), 1.0);
            for (corner, thirds) in [(a, 1.0), (a, 2.0), (a, 3.0), (c, 2.0), (c, 1.0)] {
                let share = thirds / 3.0;
                self.line(between(corner, b, share), between(corner, d, share), stroke);
            }
        }
    }

    /// Draws another figure into this one, with its top left corner at a point.
    pub fn place(&mut self, other: Self, (left, top): Point) {
        let moved = |point: &mut Point| *point = (left + point.0, top + point.1);
        for mut shape in other.shapes {
            match &mut shape {
                Shape::Area(points, _) | Shape::Line(points, _) => {
                    points.iter_mut().for_each(moved);
                }
                Shape::Disc(at, ..) | Shape::Label { at, .. } => moved(at),
            }
            self.shapes.push(shape);
        }
    }

    /// Adds a line to the legend, and returns the square in which to draw its swatch.
    pub fn key(&mut self, words: impl Into<Text>) -> [Point; 4] {
        let swatch = rectangle((MARGIN, self.height), SMALL, SMALL);
        let at = (MARGIN + 1.7 * SMALL, self.height + SMALL / 2.0);
        self.label(at, words, SMALL, INK, Anchor::Start);
        self.height += LINE_HEIGHT;
        swatch
    }

    /// Adds a line to the legend that explains a kind of line.
    pub fn line_key(&mut self, words: impl Into<Text>, stroke: Stroke) {
        let [a, b, c, d] = self.key(words);
        let left = between(a, d, 0.5);
        let right = between(b, c, 0.5);
        self.line(between(left, right, -0.3), between(left, right, 1.3), stroke);
    }

    /// Adds a line to the legend for each paint.
    pub fn legend(&mut self, entries: &[(impl Into<Paint> + Copy, Text)]) {
        for (paint, words) in entries {
            let swatch = self.key(words);
            self.tile(&swatch, (*paint).into());
        }
    }

    /// Adds small grey sentences under the figure.
    pub fn captions(&mut self, captions: &[Text]) {
        for caption in captions {
            self.paragraph(caption, SMALL, MUTED);
        }
    }

    /// Adds a text under the figure, broken into lines that fit.
    pub fn paragraph(&mut self, text: &Text, size: f64, colour: RGBColor) {
        let room = (self.width - 2.0 * MARGIN) / (LETTER_WIDTH * size);
        let mut lines = vec![Text::default()];
        let mut used = 0.0;
        for piece in unbreakable_pieces(text) {
            let width = piece.width(self.words);
            // Punctuation stays with what it follows.
            if used + width > room && width > 2.0 {
                lines.push(Text::default());
                used = 0.0;
            }
            used += width;
            let last = lines.len() - 1;
            Text(vec![piece]).add_to(&mut lines[last]);
        }
        for line in lines {
            self.label((MARGIN, self.height + size / 2.0), line, size, colour, Anchor::Start);
            self.height += (LINE_HEIGHT - 2.0) * size / SMALL;
        }
    }
}

fn unbreakable_pieces(text: &Text) -> Vec<Span> {
    let mut pieces = Vec::new();
    for span in &text.0 {
        match span {
            Span::Words(words) => {
                pieces.extend(words.split_inclusive(' ').map(|word| Span::Words(word.into())));
            }
            other => pieces.push(other.clone()),
        }
    }
    pieces
}
