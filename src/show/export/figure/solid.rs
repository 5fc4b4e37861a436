//! A box of terms in three variables.

use super::shapes::{Anchor, Figure, Point, Shape, Stroke, stroke};
use crate::error::{Error, Result};
use crate::show::picture::palette::{INK, MUTED, Paint, RULE};
use crate::show::picture::solid::{self, Cubes, Position, Viewpoint};
use crate::show::picture::{Fill, MarkKind, Scene};
use crate::show::text::{Tone, name};

const RADIUS: f64 = 230.0;

pub fn figure(scene: &Scene, from: &Viewpoint) -> Result<Figure> {
    let [across, deep, up] = &scene.axes[..] else {
        return Err(Error::bug("a solid needs three axes"));
    };
    let lengths = [across, deep, up].map(|axis| axis.ticks.len());
    let position = |at: &[usize]| -> Position { [0, 1, 2].map(|axis| at[axis]) };
    let ends = scene.segments.iter().flat_map(|segment| [&segment.from, &segment.to]);
    let spots =
        Vec::from_iter(scene.marks.iter().map(|mark| &mark.at).chain(ends).map(|at| position(at)));
    let view = Cubes { lengths, fills: &scene.fills, late: &scene.late }.view(from, &spots)?;
    let place =
        |(x, y): Point| (RADIUS * (1.0 + x / solid::RADIUS), RADIUS * (1.0 + y / solid::RADIUS));

    let mut figure = Figure::new(2.0 * RADIUS, 2.0 * RADIUS);
    for [start, end] in view.rules {
        figure.line(place(start), place(end), stroke(RULE, 1.0));
    }
    for batch in &view.batches {
        let paint: Paint =
            if batch.fill == Fill::None { Tone::Zero.into() } else { batch.fill.into() };
        for corners in batch.faces.iter().map(|face| face.corners.map(place)) {
            match batch.axis {
                _ if batch.is_late => {
                    figure.late_tile(corners);
                    continue;
                }
                2 => figure.tile(corners, paint),
                axis => {
                    figure.shapes.push(Shape::Area(corners.into(), paint.mixed([0.14, 0.3][axis])))
                }
            }
            figure.outline(corners, stroke(paint.mixed(0.55), 0.7));
        }
    }
    if let Some(corners) = view.slice {
        figure.outline(corners.map(place), Stroke { dash: 2.0, ..stroke(INK, 0.7) });
    }
    for (x, axis) in scene.axes.iter().enumerate() {
        let every = if lengths[x] < 11 || axis.is_compressed() { 1 } else { 2 };
        for (tick, &at) in axis.ticks.iter().zip(&view.ticks[x]).step_by(every) {
            figure.label(place(at), tick.to_string(), 11.0, MUTED, Anchor::Middle);
        }
        figure.label(place(view.names[x]), name(&axis.name), 16.0, INK, Anchor::Middle);
    }
    let is_shown = |kind: MarkKind| kind != MarkKind::Landmark;
    for (_, &[centre, foot]) in
        scene.marks.iter().zip(&view.spots).filter(|(mark, _)| is_shown(mark.kind))
    {
        figure.line(place(centre), place(foot), Stroke { dash: 2.0, ..stroke(MUTED, 1.0) });
        figure.shapes.push(Shape::Disc(place(foot), 2.5, MUTED));
    }
    let centre = |at: &[usize]| {
        let known = spots.iter().position(|spot| *spot == position(at)).unwrap_or(0);
        place(view.spots[known][0])
    };
    figure.marks(scene, 12.0, |mark| is_shown(mark.kind), centre);
    if from.air != Fill::None {
        figure.legend(&[(Tone::Zero, "Divisible by no leading {term}".into())]);
    }
    figure.footing(scene, Some(from.air));
    Ok(figure)
}
