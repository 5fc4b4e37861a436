//! A figure as TikZ.

use super::shapes::{Anchor, Figure, Point, Shape};
use crate::show::export::latex;
use crate::show::text::Words;
use plotters::style::RGBColor;

/// A pixel, in TeX's points.
const SCALE: f64 = 0.75;
/// LaTeX's own test for whether the document has begun.
const UNLESS_INSIDE: &str = r"\expandafter\ifx\csname @nodocument\endcsname\relax\else";

pub fn picture(figure: &Figure, words: Words) -> String {
    let mut colours: Vec<RGBColor> = Vec::new();
    let mut name = |colour: &RGBColor| {
        let known = colours.iter().position(|known| known == colour);
        colours.extend(known.is_none().then_some(colour));
        format!("stair{}", known.unwrap_or(colours.len() - 1))
    };
    let point = |(x, y): &Point| format!("({x:.1},{y:.1})");
    let path = |points: &[Point]| points.iter().map(point).collect::<Vec<_>>().join(" -- ");
    let command = |shape: &Shape| match shape {
        Shape::Area(corners, colour) => {
            format!("\\fill[{}] {} -- cycle;\n", name(colour), path(corners))
        }
        Shape::Disc(centre, radius, colour) => {
            format!("\\fill[{}] {} circle[radius={radius:.1}];\n", name(colour), point(centre))
        }
        Shape::Line(points, stroke) => {
            let dashes = match SCALE * stroke.dash {
                0.0 => String::new(),
                dash => format!(", dash pattern=on {dash}pt off {dash}pt"),
            };
            format!(
                "\\draw[{}, line width={:.2}pt{dashes}] {};\n",
                name(&stroke.colour),
                SCALE * stroke.width,
                path(points)
            )
        }
        Shape::Label { at, text, size, colour, anchor } => {
            let placing = match anchor {
                Anchor::Start => ", anchor=mid west",
                Anchor::Middle => "",
                Anchor::Turned => ", rotate=-90",
            };
            format!(
                "\\node[{}, scale={:.2}{placing}] at {} {{{}}};\n",
                name(colour),
                SCALE * size / 10.0,
                point(at),
                latex::text(text, words)
            )
        }
    };
    let commands: String = figure.shapes.iter().map(command).collect();
    let define = |(at, RGBColor(r, g, b)): (usize, &RGBColor)| {
        format!("\\definecolor{{stair{at}}}{{RGB}}{{{r},{g},{b}}}\n")
    };
    let colours: String = colours.iter().enumerate().map(define).collect();
    let (width, height) = (figure.width, figure.height + 6.0);
    format!(
        r"\begin{{tikzpicture}}[x={SCALE}pt, y=-{SCALE}pt, inner sep=0pt, line join=round, font=\fontsize{{10}}{{12}}\selectfont]
{colours}\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});
{commands}\end{{tikzpicture}}%
"
    )
}

/// A file that compiles alone too.
pub fn written(figure: &Figure, words: Words) -> String {
    let (width, height, picture) = (figure.width, figure.height + 6.0, picture(figure, words));
    let (paper_width, paper_height) = ((SCALE * width).ceil() + 2.0, (SCALE * height).ceil() + 2.0);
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
