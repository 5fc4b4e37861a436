//! A grid of terms in two variables, or a row of them in one.

use super::shapes::{Anchor, Figure, MARGIN, Point, SMALL, Shape, rectangle};
use crate::show::picture::palette::{INK, MUTED, Paint};
use crate::show::picture::{Axis, Scene};
use crate::show::text::name;

const SIDE: f64 = 38.0;
const GAP: f64 = 1.0;
const DIGIT: f64 = 8.0;
const TOP: f64 = 30.0;

fn widest_tick(axis: &Axis) -> f64 {
    DIGIT * axis.ticks.iter().map(|tick| tick.to_string().chars().count()).max().unwrap_or(1) as f64
}

pub fn figure(scene: &Scene) -> Figure {
    let (across, up) = (&scene.axes[0], scene.axes.get(1));
    let (columns, rows) = (across.ticks.len() as f64, up.map_or(1, |axis| axis.ticks.len()) as f64);
    let name_width = |axis: &Axis| 8.0 * axis.name.chars().count() as f64;
    let side = up.map_or(0.0, |axis| widest_tick(axis).max(name_width(axis)) + 10.0);
    let (left, bottom) = (MARGIN + side, TOP + SIDE * rows);
    let right = left + SIDE * columns;
    let is_cramped = widest_tick(across) > SIDE - 6.0;
    let foot = if is_cramped { widest_tick(across) + 10.0 } else { 22.0 };
    let mut figure =
        Figure::new(right + name_width(across).max(14.0) + 8.0 + MARGIN, bottom + foot + 8.0);
    let place = |x: f64, y: f64| -> Point { (left + SIDE * (x + 0.5), bottom - SIDE * (y + 0.5)) };
    let centre = |at: &[usize]| place(at[0] as f64, at.get(1).map_or(0.0, |&y| y as f64));

    for (index, &fill) in scene.fills.iter().enumerate() {
        let (x, y) = centre(&scene.position_at(index));
        let square = rectangle(
            (x - SIDE / 2.0 + GAP, y - SIDE / 2.0 + GAP),
            SIDE - 2.0 * GAP,
            SIDE - 2.0 * GAP,
        );
        match scene.late.contains(&index) {
            true => figure.late_tile(square),
            false => figure.tile(square, fill.into()),
        }
        if scene.below.contains(&index) {
            figure.shapes.push(Shape::Disc((x, y), 4.0, Paint::from(fill).strong));
        }
    }
    for (at, tick) in across.ticks.iter().enumerate() {
        let anchor = if is_cramped { Anchor::Turned } else { Anchor::Middle };
        figure.label(
            (centre(&[at]).0, bottom + foot / 2.0),
            tick.to_string(),
            SMALL,
            MUTED,
            anchor,
        );
    }
    figure.label((right + 6.0, bottom + 11.0), name(&across.name), 16.0, INK, Anchor::Start);
    if let Some(up) = up {
        for (at, tick) in up.ticks.iter().enumerate() {
            figure.label(
                (left - side / 2.0, centre(&[0, at]).1),
                tick.to_string(),
                SMALL,
                MUTED,
                Anchor::Middle,
            );
        }
        figure.label((left - side / 2.0, TOP - 12.0), name(&up.name), 16.0, INK, Anchor::Middle);
    }
    for (axis, fill) in
        scene.endless.iter().enumerate().filter_map(|(axis, fill)| Some((axis, (*fill)?)))
    {
        let positions = (0..scene.fills.len())
            .filter(|&index| scene.fills[index] == fill)
            .map(|index| scene.position_at(index));
        let reaching: Vec<Point> = positions
            .filter(|at| at[axis] + 1 == scene.axes[axis].ticks.len())
            .map(|at| centre(&at))
            .collect();
        let mean = |part: fn(&Point) -> f64| {
            reaching.iter().map(part).sum::<f64>() / reaching.len() as f64
        };
        let (at, anchor) = match axis {
            0 => (
                (right + 10.0, mean(|point| point.1).min(bottom - 70.0).max(TOP + 70.0)),
                Anchor::Turned,
            ),
            _ => (
                (mean(|point| point.0).min(right - 70.0).max(left + 70.0), TOP - 11.0),
                Anchor::Middle,
            ),
        };
        figure.label(at, "↑ continues without end", 12.0, MUTED, anchor);
    }
    figure.marks(scene, 12.0, |_| true, centre);
    figure.footing(scene, None);
    figure
}
