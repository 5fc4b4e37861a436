//! This module writes a figure as TikZ.

use super::shapes::{Anchor, Figure, Shape, Stroke};
use crate::show::export::latex;
use crate::show::picture::Point;
use crate::show::text::Words;
use plotters::style::RGBColor;

/// A pixel is this many of TeX's points.
const SCALE: f64 = 0.75;
/// The last line of a legend needs this many more pixels.
const FOOT: f64 = 6.0;
/// This is LaTeX's own test for whether the document has begun.
const UNLESS_INSIDE: &str = r"\expandafter\ifx\csname @nodocument\endcsname\relax\else";

/// TikZ needs a name for each colour. A `Colours` numbers them as they come.
#[derive(Default)]
struct Colours(Vec<RGBColor>);

impl Colours {
    fn name(&mut self, colour: RGBColor) -> String {
        let known = self.0.iter().position(|&known| known == colour);
        let number = known.unwrap_or(self.0.len());
        if known.is_none() {
            self.0.push(colour);
        }
        format!("stair{number}")
    }

    fn definitions(&self) -> String {
        let mut definitions = String::new();
        for (number, RGBColor(r, g, b)) in self.0.iter().enumerate() {
            definitions += &format!("\\definecolor{{stair{number}}}{{RGB}}{{{r},{g},{b}}}\n");
        }
        definitions
    }
}

fn point((x, y): &Point) -> String {
    format!("({x:.1},{y:.1})")
}

fn path(points: &[Point]) -> String {
    points.iter().map(point).collect::<Vec<_>>().join(" -- ")
}

fn command(shape: &Shape, colours: &mut Colours, words: Words) -> String {
    match shape {
        Shape::Area(corners, colour) => {
            format!("\\fill[{}] {} -- cycle;\n", colours.name(*colour), path(corners))
        }
        Shape::Disc(centre, radius, colour) => {
            let colour = colours.name(*colour);
            format!("\\fill[{colour}] {} circle[radius={radius:.1}];\n", point(centre))
        }
        Shape::Line(points, Stroke { colour, width, dash }) => {
            let mut style = format!("{}, line width={:.2}pt", colours.name(*colour), SCALE * width);
            if *dash > 0.0 {
                style += &format!(", dash pattern=on {0}pt off {0}pt", SCALE * dash);
            }
            format!("\\draw[{style}] {};\n", path(points))
        }
        Shape::Label { at, text, size, colour, anchor } => {
            let placing = match anchor {
                Anchor::Start => ", anchor=mid west",
                Anchor::Middle => "",
                Anchor::Turned => ", rotate=-90",
            };
            let style =
                format!("{}, scale={:.2}{placing}", colours.name(*colour), SCALE * size / 10.0);
            format!("\\node[{style}] at {} {{{}}};\n", point(at), latex::text(text, words))
        }
    }
}

/// Writes one `tikzpicture`.
pub fn picture(figure: &Figure) -> String {
    let mut colours = Colours::default();
    let mut commands = String::new();
    for shape in &figure.shapes {
        commands += &command(shape, &mut colours, figure.words);
    }
    let colours = colours.definitions();
    let width = figure.width;
    let height = figure.height + FOOT;
    format!(
        r"\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, inner sep=0pt, line join=round, font=\fontsize{{10}}{{12}}\selectfont]
{colours}\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});
{commands}\end{{tikzpicture}}%
"
    )
}

/// Writes a file that can be put into a document, and that compiles alone too.
pub fn written(figure: &Figure) -> String {
    let picture = picture(figure);
    let paper_width = (SCALE * figure.width).ceil() + 2.0;
    let paper_height = (SCALE * (figure.height + FOOT)).ceil() + 2.0;
    format!(
        r"% Compile this file alone, or \input it into a document that loads tikz and amsmath.
\def\staircaseend{{}}%
{UNLESS_INSIDE}
\documentclass{{article}}
\usepackage{{amsmath,amssymb,tikz}}
\usepackage[papersize={{{paper_width}pt,{paper_height}pt}}, margin=0pt]{{geometry}}
\pagestyle{{empty}}
\def\staircaseend{{\end{{document}}}}
\begin{{document}}\noindent
\fi
{picture}\staircaseend
"
    )
}
