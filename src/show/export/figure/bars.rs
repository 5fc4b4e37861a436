//! Bar charts as figures, with each bar's words above it.

use super::shapes::{Anchor, Figure, MARGIN, SMALL, Shape, between, rectangle, stroke};
use crate::show::picture::chart::Measured;
use crate::show::picture::palette::INK;
use crate::show::text::{Text, Tone};

const LENGTH: f64 = 520.0;
const ROW: f64 = 54.0;

pub fn stacked(bars: &[(Text, Vec<(Tone, u32)>)], legend: &[(Tone, Text)]) -> Figure {
    let longest =
        bars.iter().map(|bar| bar.1.iter().map(|part| part.1).sum()).max().unwrap_or(0).max(1);
    let mut figure = Figure::new(LENGTH + 2.0 * MARGIN, MARGIN + ROW * bars.len() as f64 + 4.0);
    for (row, (name, parts)) in bars.iter().enumerate() {
        let (mut left, top) = (MARGIN, MARGIN + ROW * row as f64);
        figure.label((left, top + 8.0), name, SMALL, INK, Anchor::Start);
        for &(tone, count) in parts.iter().filter(|part| part.1 > 0) {
            let (width, digits) =
                (LENGTH * f64::from(count) / f64::from(longest), count.to_string());
            figure.tile(rectangle((left, top + 20.0), (width - 1.0).max(0.5), 24.0), tone.into());
            if width > 7.0 * digits.len() as f64 + 4.0 {
                figure.label((left + width / 2.0, top + 32.0), digits, SMALL, INK, Anchor::Middle);
            }
            left += width;
        }
    }
    figure.legend(legend);
    figure
}

pub fn measured(bars: &[(Text, Measured)], tone: Tone, captions: &[Text]) -> Figure {
    let longest = Measured::longest(bars.iter().map(|bar| &bar.1));
    let across = |value: f64| MARGIN + LENGTH * value / longest;
    let diamond = |(x, y): (f64, f64)| {
        Shape::Area(vec![(x - 6.0, y), (x, y - 6.0), (x + 6.0, y), (x, y + 6.0)], INK)
    };
    let whisker = |figure: &mut Figure, low: f64, high: f64, y: f64| {
        figure.line((low, y), (high, y), stroke(INK, 1.5));
        [low, high]
            .into_iter()
            .for_each(|x| figure.line((x, y - 5.0), (x, y + 5.0), stroke(INK, 1.0)));
    };
    let mut figure = Figure::new(LENGTH + 2.0 * MARGIN, MARGIN + ROW * bars.len() as f64 + 4.0);
    for (row, (name, Measured { ours, published, .. })) in bars.iter().enumerate() {
        let top = MARGIN + ROW * row as f64;
        figure.label((MARGIN, top + 8.0), name, SMALL, INK, Anchor::Start);
        if let Some(ours) = ours {
            figure.tile(
                rectangle((MARGIN, top + 20.0), (across(ours.mean) - MARGIN).max(0.5), 24.0),
                tone.into(),
            );
            ours.interval.inspect(|&(low, high)| {
                whisker(&mut figure, across(low), across(high), top + 32.0)
            });
        }
        figure.shapes.extend(published.map(|value| diamond((across(value), top + 32.0))));
    }
    figure.key("95% confidence interval", |figure, [a, _, c, _]| {
        whisker(figure, a.0, c.0, between(a, c, 0.5).1)
    });
    if bars.iter().any(|bar| bar.1.published.is_some()) {
        figure.key("Perry’s thesis", |figure, [a, _, c, _]| {
            figure.shapes.push(diamond(between(a, c, 0.5)))
        });
    }
    captions.iter().for_each(|caption| figure.caption(caption));
    figure
}
