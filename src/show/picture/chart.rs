//! A bar chart has one row for each bar. The bar stands at the foot of its row, which leaves room
//! above it for its words.

use super::palette::{INK, MUTED, Paint, RULE};
use super::plotting::{Canvas, Drawn, Frame, Sheet, text_style, units};
use super::{Board, Fill};
use crate::error::Result;
use crate::show::text::Tone;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::{Deserialize, Serialize};

/// These lengths are in pixels.
const BAR_HEIGHT: f64 = 24.0;
const GAP_UNDER_BAR: f64 = 8.0;
const AXIS_HEIGHT: f64 = 26.0;
const TEXT_SIZE: f64 = 13.0;
const ROOM_FOR_A_TICK: f64 = 70.0;
/// The axis of measurements counts in these parts of 1, so that its labels are exact.
const PARTS: u32 = 10_000;

/// An `Estimate` is a mean, with its 95% confidence interval if the sample was large enough.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Estimate {
    pub mean: f64,
    pub interval: Option<(f64, f64)>,
}

/// A `Measured` is one bar: our own estimate, and the figure that was published.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Measured {
    pub ours: Option<Estimate>,
    pub published: Option<f64>,
    /// The axis reaches at least this far, so that charts can share a scale.
    pub axis: Option<f64>,
}

impl Measured {
    /// Returns the length of an axis that holds all these bars.
    pub fn longest<'a>(bars: impl Iterator<Item = &'a Self>) -> f64 {
        let mut longest: f64 = 0.001;
        for bar in bars {
            let end = bar.ours.map(|ours| ours.interval.map_or(ours.mean, |(_, high)| high));
            longest = [end, bar.published, bar.axis].into_iter().flatten().fold(longest, f64::max);
        }
        longest
    }
}

/// A `Bars` holds the numbers of one chart.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Bars {
    /// Each bar counts the pairs of a run by their outcomes.
    Stacked { bars: Vec<Vec<(Tone, u32)>> },
    /// Each bar is a mean with its interval, and a diamond marks the published figure.
    Measured { bars: Vec<Measured>, tone: Tone, unit: String },
}

impl Bars {
    /// Draws the chart, given its width and the height of a row in pixels.
    pub fn board(&self, width: f64, row_height: f64) -> Result<Board> {
        let rows = match self {
            Self::Stacked { bars } => bars.len(),
            Self::Measured { bars, .. } => bars.len(),
        };
        let height = row_height.clamp(30.0, 400.0) * rows as f64 + AXIS_HEIGHT;
        let canvas = Canvas::new((width.clamp(100.0, 4000.0), height), TEXT_SIZE);
        let drawn = self.draw(&(&canvas).into_drawing_area());
        canvas.finish(drawn)
    }

    fn draw<'a>(&self, sheet: &'a Sheet<'a>) -> Drawn {
        match self {
            Self::Stacked { bars } => stacked(sheet, bars),
            Self::Measured { bars, tone, unit } => measured(sheet, bars, *tone, unit),
        }
    }
}

/// Draws the axis under the bars.
fn frame<'a>(
    sheet: &Sheet<'a>,
    longest: u32,
    rows: usize,
    label: &dyn Fn(&u32) -> String,
) -> Drawn<Frame<'a>> {
    let mut frame = ChartBuilder::on(sheet)
        .margin_left(units(6.0))
        .margin_right(units(26.0))
        .x_label_area_size(units(AXIS_HEIGHT))
        .build_cartesian_2d(0..longest.max(1), 0..rows as u32)?;
    let (width, _) = sheet.dim_in_pixel();
    frame
        .configure_mesh()
        .disable_mesh()
        .x_labels(width as usize / units(ROOM_FOR_A_TICK) as usize + 1)
        .x_label_formatter(label)
        .set_all_tick_mark_size(units(4.0))
        .axis_style(RULE)
        .label_style(text_style(&MUTED))
        .draw()?;
    Ok(frame)
}

/// A `Row` draws into the bar of one row. Its lengths are in the units of plotters.
struct Row<'a, 'b> {
    sheet: &'b Sheet<'a>,
    frame: &'b Frame<'a>,
    middle: i32,
}

impl<'a, 'b> Row<'a, 'b> {
    /// The rows are counted from the top, and plotters counts from the bottom.
    fn new(sheet: &'b Sheet<'a>, frame: &'b Frame<'a>, at: usize, rows: usize) -> Self {
        let (_, foot) = frame.backend_coord(&(0, (rows - 1 - at) as u32));
        Self { sheet, frame, middle: foot - units(GAP_UNDER_BAR + BAR_HEIGHT / 2.0) }
    }

    fn across(&self, value: u32) -> i32 {
        self.frame.backend_coord(&(value, 0)).0
    }

    /// Draws a block that is at least one pixel wide.
    fn block(&self, left: i32, right: i32, height: f64, colour: RGBColor) -> Drawn {
        let reach = units(height / 2.0);
        let corners =
            [(left, self.middle - reach), (right.max(left + units(1.0)), self.middle + reach)];
        self.sheet.draw(&Rectangle::new(corners, colour.filled()))
    }

    fn whisker(&self, left: i32, right: i32) -> Drawn {
        self.block(left, right, 2.0, INK)?;
        self.block(left, left, 10.0, INK)?;
        self.block(right, right, 10.0, INK)
    }

    fn diamond(&self, x: i32) -> Drawn {
        let y = self.middle;
        let reach = units(6.0);
        let corners = [(x - reach, y), (x, y - reach), (x + reach, y), (x, y + reach)];
        self.sheet.draw(&Polygon::new(corners, INK.filled()))
    }
}

fn colour(tone: Tone) -> RGBColor {
    Paint::from(Fill::from(tone)).soft
}

fn in_parts(value: f64) -> u32 {
    (value * f64::from(PARTS)).round() as u32
}

fn tick_label(parts: u32, unit: &str) -> String {
    if parts == 0 {
        return "0".into();
    }
    let decimal = format!("{}.{:04}", parts / PARTS, parts % PARTS);
    format!("{}{unit}", decimal.trim_end_matches('0').trim_end_matches('.'))
}

fn measured(sheet: &Sheet, bars: &[Measured], tone: Tone, unit: &str) -> Drawn {
    let longest = in_parts(Measured::longest(bars.iter()));
    let frame = frame(sheet, longest, bars.len(), &|&parts| tick_label(parts, unit))?;
    for (at, bar) in bars.iter().enumerate() {
        let row = Row::new(sheet, &frame, at, bars.len());
        let across = |value: f64| row.across(in_parts(value));
        if let Some(Estimate { mean, interval }) = bar.ours {
            row.block(across(0.0), across(mean), BAR_HEIGHT - 4.0, colour(tone))?;
            if let Some((low, high)) = interval {
                row.whisker(across(low), across(high))?;
            }
        }
        if let Some(published) = bar.published {
            row.diamond(across(published))?;
        }
    }
    Ok(())
}

fn stacked(sheet: &Sheet, bars: &[Vec<(Tone, u32)>]) -> Drawn {
    let totals = bars.iter().map(|bar| bar.iter().map(|&(_, count)| count).sum());
    let frame = frame(sheet, totals.max().unwrap_or(0), bars.len(), &u32::to_string)?;
    let centred = text_style(&INK).pos(Pos::new(HPos::Center, VPos::Center));
    for (at, bar) in bars.iter().enumerate() {
        let row = Row::new(sheet, &frame, at, bars.len());
        let mut total = 0;
        for &(tone, count) in bar.iter().filter(|&&(_, count)| count > 0) {
            let left = row.across(total);
            total += count;
            let right = row.across(total) - units(1.0);
            row.block(left, right, BAR_HEIGHT, colour(tone))?;
            let digits = count.to_string();
            let (width, _) = sheet.estimate_text_size(&digits, &centred)?;
            if width as i32 + units(4.0) < right - left {
                sheet.draw(&Text::new(digits, ((left + right) / 2, row.middle), &centred))?;
            }
        }
    }
    Ok(())
}
