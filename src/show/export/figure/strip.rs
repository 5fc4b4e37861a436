//! A strip shows the beats of an argument side by side, each with its title and its sentence.

use super::board;
use super::shapes::{Figure, MARGIN, Stroke, rectangle};
use crate::show::picture::palette::{INK, RULE};
use crate::show::stage::Beat;
use crate::show::text::{Words, say};

const PANELS_IN_A_ROW: usize = 3;
const PANEL_WIDTH: f64 = 380.0;
const GAP: f64 = 10.0;

fn panel(beat: &Beat, words: Words) -> Figure {
    let mut panel = Figure::new(PANEL_WIDTH, MARGIN, words);
    panel.paragraph(&say!("{}. {}", beat.line, beat.title), 17.0, INK);
    let picture = board::figure(&beat.board, words);
    let corner = ((PANEL_WIDTH - picture.width) / 2.0, panel.height);
    panel.height += picture.height + 4.0;
    panel.place(picture, corner);
    panel.paragraph(&beat.sentence, 15.0, INK);
    panel
}

/// Draws the beats in rows. Their pictures must have been laid out to fit a panel.
pub fn figure(beats: &[Beat], words: Words) -> Figure {
    let width = GAP + (PANEL_WIDTH + GAP) * beats.len().min(PANELS_IN_A_ROW) as f64;
    let mut strip = Figure::new(width, GAP, words);
    for row in beats.chunks(PANELS_IN_A_ROW) {
        let panels: Vec<Figure> = row.iter().map(|beat| panel(beat, words)).collect();
        let height = panels.iter().map(|panel| panel.height).fold(0.0, f64::max) + MARGIN;
        for (at, panel) in panels.into_iter().enumerate() {
            let corner = (GAP + (PANEL_WIDTH + GAP) * at as f64, strip.height);
            strip.outline(&rectangle(corner, PANEL_WIDTH, height), Stroke::new(RULE, 1.0));
            strip.place(panel, corner);
        }
        strip.height += height + GAP;
    }
    strip
}
