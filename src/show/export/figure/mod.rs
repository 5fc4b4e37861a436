//! A diagram as plain shapes, which are written as SVG or as TikZ.

mod bars;
mod board;
mod flat;
mod pairs;
mod shapes;
mod sketch;
mod solid;
mod strip;
mod svg;
mod tikz;

use crate::error::Result;
use crate::show::picture::Scene;
use crate::show::picture::chart::Measured;
use crate::show::picture::solid::Viewpoint;
use crate::show::text::{Text, Tone, Words};
use serde::Deserialize;

/// What is on the screen, as the page was given it.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Diagram {
    Flat { scene: Scene },
    Solid { scene: Scene, from: Viewpoint },
    Board { board: crate::show::stage::Board },
    Sketch { sketch: crate::show::picture::sketch::Sketch },
    Graph { nodes: Vec<Text>, edges: Vec<(usize, usize, Tone)>, legend: Vec<(Tone, Text)> },
    Triangle { squares: Vec<(usize, usize, Tone, Text)>, legend: Vec<(Tone, Text)> },
    Bars { bars: Vec<(Text, Vec<(Tone, u32)>)>, legend: Vec<(Tone, Text)> },
    Measured { bars: Vec<(Text, Measured)>, tone: Tone, captions: Vec<Text> },
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum FigureFormat {
    Svg,
    Tikz,
}

impl Diagram {
    pub fn written(&self, format: FigureFormat, words: Words) -> Result<String> {
        let figure = match self {
            Self::Flat { scene } => flat::figure(scene),
            Self::Solid { scene, from } => solid::figure(scene, from)?,
            Self::Board { board } => board::figure(board),
            Self::Sketch { sketch } => sketch::figure(sketch),
            Self::Graph { nodes, edges, legend } => pairs::graph(nodes, edges, legend),
            Self::Triangle { squares, legend } => pairs::triangle(squares, legend),
            Self::Bars { bars, legend } => bars::stacked(bars, legend),
            Self::Measured { bars, tone, captions } => bars::measured(bars, *tone, captions),
        };
        Ok(format.of(&figure, words))
    }
}

impl FigureFormat {
    fn of(self, figure: &shapes::Figure, words: Words) -> String {
        match self {
            Self::Svg => svg::written(figure, words),
            Self::Tikz => tikz::written(figure, words),
        }
    }
}

pub fn strip(beats: &[crate::show::stage::Beat], format: FigureFormat, words: Words) -> String {
    format.of(&strip::figure(beats), words)
}

/// As TikZ, for a document that loads it.
pub fn inline(board: &crate::show::stage::Board, words: Words) -> String {
    tikz::picture(&board::figure(board), words)
}
