//! This module saves a picture. It turns the picture into a `Figure` of plain shapes, and then writes
//! those as SVG or as TikZ.

mod board;
mod chart;
mod pairs;
mod shapes;
mod sketch;
mod strip;
mod svg;
mod tikz;

use crate::error::Result;
use crate::show::picture::Board;
use crate::show::picture::chart::Bars;
use crate::show::picture::sketch::Sketch;
use crate::show::stage::Beat;
use crate::show::text::{Text, Tone, Words};
use serde::Deserialize;
use shapes::Figure;

/// A `Diagram` is what is on the screen, as the page was given it.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Diagram {
    Board {
        board: Box<Board>,
    },
    Sketch {
        sketch: Sketch,
    },
    /// This is the graph of a set of terms in Criteria.
    Graph {
        nodes: Vec<Text>,
        edges: Vec<(usize, usize, Tone)>,
        legend: Vec<(Tone, Text)>,
    },
    /// This is the triangle of the list of all pairs in Steps.
    Triangle {
        squares: Vec<(usize, usize, Tone, Text)>,
        legend: Vec<(Tone, Text)>,
    },
    /// Each bar of a chart has its words in `names`.
    Chart {
        bars: Bars,
        names: Vec<Text>,
        legend: Vec<(Tone, Text)>,
        captions: Vec<Text>,
    },
}

/// A `FigureFormat` is the kind of file that a picture is saved as.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FigureFormat {
    Svg,
    Tikz,
}

impl Diagram {
    /// Writes the diagram as a file.
    pub fn written(&self, format: FigureFormat, words: Words) -> Result<String> {
        let figure = match self {
            Self::Board { board } => board::figure(board, words),
            Self::Sketch { sketch } => sketch::figure(sketch, words),
            Self::Graph { nodes, edges, legend } => pairs::graph(nodes, edges, legend, words),
            Self::Triangle { squares, legend } => pairs::triangle(squares, legend, words),
            Self::Chart { bars, names, legend, captions } => {
                chart::figure(bars, names, legend, captions, words)?
            }
        };
        Ok(format.of(&figure))
    }
}

impl FigureFormat {
    fn of(self, figure: &Figure) -> String {
        match self {
            Self::Svg => svg::written(figure),
            Self::Tikz => tikz::written(figure),
        }
    }
}

/// Writes the beats of an argument side by side.
pub fn strip(beats: &[Beat], format: FigureFormat, words: Words) -> String {
    format.of(&strip::figure(beats, words))
}

/// Writes a board as TikZ, for a document that has loaded that package.
pub fn inline(board: &Board, words: Words) -> String {
    tikz::picture(&board::figure(board, words))
}
