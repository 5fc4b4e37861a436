//! The figures about pairs: their graph, their triangle, and their counts.

use super::shapes::{Anchor, Figure, MARGIN, SMALL, Shape, Stroke, between, rectangle, stroke};
use crate::show::picture::palette::{INK, PAPER, Paint};
use crate::show::text::{Text, Tone, f};

fn edge(tone: Tone) -> Stroke {
    let plain = stroke(Paint::from(tone).strong, 2.0);
    match tone {
        Tone::Plain => stroke(INK, 3.0),
        Tone::Zero => Stroke { width: 1.0, ..plain },
        Tone::Chain => Stroke { dash: 2.5, ..plain },
        Tone::Extended => Stroke { dash: 7.0, width: 3.5, ..plain },
        _ => plain,
    }
}

pub fn graph(nodes: &[Text], edges: &[(usize, usize, Tone)], legend: &[(Tone, Text)]) -> Figure {
    let half_width = |node: &Text| 10.0 + 4.0 * node.width();
    let side = MARGIN + nodes.iter().map(half_width).fold(0.0, f64::max);
    let radius = (24.0 * nodes.len() as f64).max(130.0);
    let place = |k: usize| {
        let (sin, cos) = (std::f64::consts::TAU * k as f64 / nodes.len() as f64).sin_cos();
        (side + radius * (1.0 + sin), 28.0 + radius * (1.0 - cos))
    };
    let mut figure = Figure::new(2.0 * (side + radius), place(nodes.len() / 2).1 + 36.0);
    edges.iter().for_each(|&(i, j, tone)| figure.line(place(i), place(j), edge(tone)));
    for (k, node) in nodes.iter().enumerate() {
        let ((x, y), half) = (place(k), half_width(node));
        let frame = rectangle((x - half, y - 15.0), 2.0 * half, 30.0);
        figure.shapes.push(Shape::Area(frame.into(), PAPER));
        figure.outline(frame, stroke(INK, 1.0));
        figure.label((x, y), node, 15.0, INK, Anchor::Middle);
    }
    for (tone, words) in legend {
        figure.key(words, |figure, [a, b, c, d]| {
            let (from, to) = (between(a, d, 0.5), between(b, c, 0.5));
            figure.line(between(from, to, -0.3), between(from, to, 1.3), edge(*tone));
        });
    }
    figure
}

pub fn triangle(squares: &[(usize, usize, Tone, Text)], legend: &[(Tone, Text)]) -> Figure {
    const WIDTH: f64 = 52.0;
    const HEIGHT: f64 = 32.0;
    let span = |part: fn(&(usize, usize, Tone, Text)) -> usize| {
        squares.iter().map(part).min().unwrap_or(0)..squares.iter().map(part).max().unwrap_or(0) + 1
    };
    let (columns, rows) = (span(|square| square.0), span(|square| square.1));
    let x = |i: usize| MARGIN + 30.0 + WIDTH * ((i - columns.start) as f64 + 0.5);
    let y = |j: usize| MARGIN + HEIGHT * ((j - rows.start) as f64 + 0.5);
    let mut figure = Figure::new(x(columns.end), y(rows.end) + 20.0);
    for (i, j, tone, label) in squares {
        let square =
            rectangle((x(*i) - WIDTH / 2.0, y(*j) - HEIGHT / 2.0), WIDTH - 2.0, HEIGHT - 2.0);
        match tone {
            Tone::Plain => figure
                .outline(square, Stroke { dash: 3.0, ..stroke(Paint::from(*tone).strong, 1.0) }),
            _ => figure.tile(square, (*tone).into()),
        }
        figure.label((x(*i) - 1.0, y(*j) - 1.0), label, SMALL, INK, Anchor::Middle);
    }
    let names = columns
        .clone()
        .map(|i| (i, (x(i), y(rows.end) - 4.0)))
        .chain(rows.clone().map(|j| (j, (MARGIN + 13.0, y(j)))));
    names.for_each(|(k, at)| figure.label(at, f(k), 15.0, INK, Anchor::Middle));
    figure.legend(legend);
    figure
}
