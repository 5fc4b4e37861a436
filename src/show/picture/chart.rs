//! Bar charts as SVG. Each bar stands at the foot of a row, and the page lays its words above it.

use super::palette::{INK, Paint, RULE, hex};
use crate::course::experiments::Estimate;
use crate::error::{Error, Result};
use crate::show::text::Tone;
use plotters::coord::types::RangedCoordu32;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::{Deserialize, Serialize};

const BAR_PIXELS: i32 = 24;
const AXIS_PIXELS: u32 = 26;
const DIGIT_PIXELS: i32 = 9;

type Area<'a> = DrawingArea<SVGBackend<'a>, plotters::coord::Shift>;
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Measured {
    pub ours: Option<Estimate>,
    pub published: Option<f64>,
    /// The axis reaches at least this far, so that charts can share a scale.
    pub axis: Option<f64>,
}

impl Measured {
    /// The length of an axis that holds all of them.
    pub fn longest<'a>(bars: impl Iterator<Item = &'a Self>) -> f64 {
        let end = |ours: Estimate| ours.interval.map_or(ours.mean, |(_, high)| high);
        bars.flat_map(|bar| [bar.ours.map(end), bar.published, bar.axis])
            .flatten()
            .fold(0.001, f64::max)
    }
}

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Bars {
    /// Pairs by outcome.
    Stacked { bars: Vec<Vec<(Tone, u32)>> },
    /// Means with their intervals, and a mark for each published figure.
    Measured { bars: Vec<Measured>, tone: Tone, unit: String },
}

impl Bars {
    pub fn svg(&self, width: u32, row_height: u32) -> Result<String> {
        let rows = match self {
            Self::Stacked { bars } => bars.len(),
            Self::Measured { bars, .. } => bars.len(),
        };
        let mut svg = String::new();
        let size = (width.clamp(100, 4000), row_height.clamp(30, 400) * rows as u32 + AXIS_PIXELS);
        let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        match self {
            Self::Stacked { bars } => stacked(&area, bars),
            Self::Measured { bars, tone, unit } => measured(&area, bars, *tone, unit),
        }
        .map_err(|why| Error::bug(&format!("a chart could not be drawn ({why})")))?;
        drop(area);
        Ok(theme() + &svg)
    }
}

/// plotters writes colours by value. These rules swap in the page's variables, which follow its theme.
fn theme() -> String {
    let rule = |colour, style: &str| format!(r#".chart [fill="{}"]{{{style}}}"#, hex(colour));
    let soft = |(tone, name): (Tone, &str)| {
        rule(Paint::from(tone).soft, &format!("fill:var(--{name}-soft)"))
    };
    let tones = [
        (Tone::New, "new"),
        (Tone::Zero, "zero"),
        (Tone::Coprime, "coprime"),
        (Tone::Chain, "chain"),
        (Tone::Extended, "extended"),
    ];
    let dashed =
        rule(Paint::from(Tone::Extended).soft, "stroke:var(--extended);stroke-dasharray:4 3");
    format!("<style>{}{}{dashed}</style>", rule(INK, "fill:var(--ink)"), tones.map(soft).concat())
}

type Frame<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordu32, RangedCoordu32>>;

fn frame<'a, 'b>(
    area: &'a Area<'b>,
    longest: u32,
    rows: usize,
    label: &dyn Fn(&u32) -> String,
) -> Result<Frame<'a, 'b>, DrawingAreaErrorKind<std::io::Error>> {
    let mut chart = ChartBuilder::on(area)
        .margin_left(6)
        .margin_right(26)
        .x_label_area_size(AXIS_PIXELS)
        .build_cartesian_2d(0..longest.max(1), 0..rows as u32)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .x_labels(area.dim_in_pixel().0 as usize / 70 + 1)
        .x_label_formatter(label)
        .axis_style(RULE)
        .label_style(font())
        .draw()?;
    Ok(chart)
}

fn font() -> TextStyle<'static> {
    ("sans-serif", 16).into_font().color(&INK)
}

fn measured(area: &Area, bars: &[Measured], tone: Tone, unit: &str) -> Drawn {
    // The axis counts ten-thousandths, so that its labels are exact.
    let steps = |value: f64| (value * 1e4).round() as u32;
    let label = |&at: &u32| match format!("{}.{:04}", at / 10_000, at % 10_000)
        .trim_end_matches('0')
        .trim_end_matches('.')
    {
        "0" => "0".into(),
        number => format!("{number}{unit}"),
    };
    let chart = frame(area, steps(Measured::longest(bars.iter())), bars.len(), &label)?;
    for (bar, row) in bars.iter().zip((0..bars.len() as u32).rev()) {
        let across = |value: f64| chart.backend_coord(&(steps(value), row)).0;
        let middle = chart.backend_coord(&(0, row)).1 - 8 - BAR_PIXELS / 2;
        let block = |from: i32, to: i32, reach: i32, colour: RGBColor| {
            area.draw(&Rectangle::new(
                [(from, middle - reach), (to, middle + reach)],
                colour.filled(),
            ))
        };
        if let Some(Estimate { mean, interval }) = bar.ours {
            block(
                across(0.0),
                across(mean).max(across(0.0) + 1),
                BAR_PIXELS / 2 - 2,
                Paint::from(tone).soft,
            )?;
            if let Some((low, high)) = interval.map(|(low, high)| (across(low), across(high))) {
                block(low, high, 1, INK)?;
                block(low - 1, low, 5, INK)?;
                block(high, high + 1, 5, INK)?;
            }
        }
        if let Some(x) = bar.published.map(across) {
            area.draw(&Polygon::new(
                [(x - 6, middle), (x, middle - 6), (x + 6, middle), (x, middle + 6)],
                INK.filled(),
            ))?;
        }
    }
    area.present()
}

fn stacked(area: &Area, bars: &[Vec<(Tone, u32)>]) -> Drawn {
    let longest = bars.iter().map(|bar| bar.iter().map(|part| part.1).sum()).max().unwrap_or(0);
    let chart = frame(area, longest, bars.len(), &u32::to_string)?;
    let font = font().pos(Pos::new(HPos::Center, VPos::Center));
    for (bar, row) in bars.iter().zip((0..bars.len() as u32).rev()) {
        let mut from = 0;
        for &(tone, count) in bar.iter().filter(|part| part.1 > 0) {
            let [(left, foot), (right, _)] =
                [from, from + count].map(|x| chart.backend_coord(&(x, row)));
            let (top, bottom) = (foot - 8 - BAR_PIXELS, foot - 8);
            area.draw(&Rectangle::new(
                [(left, top), ((right - 1).max(left + 1), bottom)],
                Paint::from(tone).soft.filled(),
            ))?;
            let digits = count.to_string();
            if DIGIT_PIXELS * digits.len() as i32 + 4 < right - left {
                area.draw(&Text::new(digits, ((left + right) / 2, (top + bottom) / 2 + 1), &font))?;
            }
            from += count;
        }
    }
    area.present()
}
