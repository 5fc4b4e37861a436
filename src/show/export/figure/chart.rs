//! A saved chart is the page's own drawing, with each bar's words written above the bar.

use super::board;
use super::shapes::{Anchor, Figure, MARGIN, SMALL};
use crate::error::Result;
use crate::show::picture::chart::Bars;
use crate::show::picture::palette::INK;
use crate::show::text::{Text, Tone, Words};

const WIDTH: f64 = 552.0;
const ROW_HEIGHT: f64 = 54.0;

/// Draws a chart with its words, its legend and its captions.
pub fn figure(
    bars: &Bars,
    names: &[Text],
    legend: &[(Tone, Text)],
    captions: &[Text],
    words: Words,
) -> Result<Figure> {
    let mut figure = board::figure(&bars.board(WIDTH, ROW_HEIGHT)?, words);
    for (row, name) in names.iter().enumerate() {
        let at = (MARGIN + 6.0, MARGIN + ROW_HEIGHT * row as f64 + SMALL);
        figure.label(at, name, SMALL, INK, Anchor::Start);
    }
    figure.legend(legend);
    figure.captions(captions);
    Ok(figure)
}
