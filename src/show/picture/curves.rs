//! A plot shows the curves of some polynomials in two variables, and the points where they all meet.

use super::palette::{INK, MUTED, RULE};
use super::plotting::{Canvas, Drawn, Frame, text_style, units};
use super::tracing::trace;
use super::window::{Window, ratio};
use super::{Board, Ink, Pen, Point, Room, Stroke};
use crate::error::Result;
use crate::math::algebra::{Polynomial, Rational, Ring};
use crate::math::budget::Budget;
use crate::show::text::{Formula, Math, say};
use num_traits::Zero;
use plotters::prelude::*;

const MOST_DEGREE: u64 = 120;
/// The axes of plotters count this many parts to a tick of the window.
const PARTS_A_TICK: u32 = 1_000;
/// The label of a tick needs this many ems.
const ROOM_FOR_A_TICK: f64 = 3.5;

/// A `Curve` is a polynomial and the way to draw it.
pub struct Curve<'a> {
    pub polynomial: &'a Polynomial,
    pub name: Formula,
    /// The curve lights up with what has this name on the page, such as `f2`.
    pub stands_for: String,
    pub pen: Pen,
    pub ink: Ink,
}

/// A `Plot` says what to draw, and where.
pub struct Plot<'a> {
    pub ring: &'a Ring,
    pub window: &'a Window,
    pub points: &'a [[Rational; 2]],
    pub room: Room,
}

impl Plot<'_> {
    /// Draws the curves from back to front. The legend names each one that is not drawn in grey.
    pub fn board(&self, curves: &[Curve], budget: &mut Budget) -> Result<Board> {
        let mut traced = Vec::new();
        for curve in curves.iter().filter(|curve| curve.polynomial.degree() <= MOST_DEGREE) {
            traced.push((curve, trace(self.ring, curve.polynomial, self.window, budget)?));
        }
        let height = self.room.height.min(self.room.width - self.room.text_size());
        let size = (height + self.room.text_size(), height);
        let canvas = Canvas::new(size, self.room.text_size());
        let drawn = self.draw(&canvas, size, &traced);
        let mut board = canvas.finish(drawn)?;
        for (curve, lines) in traced.iter().filter(|(curve, _)| curve.pen != Pen::Axis) {
            let remark = if lines.is_empty() { ": no curve in sight" } else { "" };
            board.pens.push((curve.pen, curve.ink, say!("{}{}", curve.name, remark)));
        }
        if traced.len() < curves.len() {
            board.add_caption(say!("A curve of degree over {} is not drawn.", MOST_DEGREE));
        }
        Ok(board)
    }

    fn draw(&self, canvas: &Canvas, size: Point, traced: &[(&Curve, Vec<Vec<Point>>)]) -> Drawn {
        let mut frame = self.frame(canvas, size)?;
        for (curve, lines) in traced {
            let stands_for = Some(curve.stands_for.clone());
            let pen = Stroke { stands_for, ..Stroke::new(&[], curve.pen, curve.ink) };
            let paths = lines.iter().map(|line| self.path(line, INK));
            canvas.with_pen(&pen, || frame.draw_series(paths).map(drop))?;
        }
        for point in self.points {
            let shares = (self.window.share(0, point), self.window.share(1, point));
            if (0.0..=1.0).contains(&shares.0) && (0.0..=1.0).contains(&shares.1) {
                frame.plotting_area().draw(&Circle::new(
                    self.in_parts(shares),
                    units(5.5),
                    INK.filled(),
                ))?;
            }
        }
        Ok(())
    }

    /// Draws the ruled square with its labels, and the two axes where they pass through it.
    fn frame<'a>(&self, canvas: &'a Canvas, (width, height): Point) -> Drawn<Frame<'a>> {
        let em = self.room.text_size();
        let [across, up] = self.window.axes;
        canvas
            .write((width - 0.7 * em, height - 2.0 * em), &Math(self.ring).variable(across).into());
        canvas.write((2.7 * em, 0.85 * em), &Math(self.ring).variable(up).into());

        let side = self.window.ticks as u32 * PARTS_A_TICK;
        let mut frame = ChartBuilder::on(&canvas.into_drawing_area())
            .margin_top(units(1.7 * em))
            .margin_right(units(1.4 * em))
            .x_label_area_size(units(1.7 * em))
            .y_label_area_size(units(2.7 * em))
            .build_cartesian_2d(0..side, 0..side)?;
        let labels = ((width / (ROOM_FOR_A_TICK * em)) as usize).min(self.window.ticks) + 1;
        frame
            .configure_mesh()
            .x_labels(labels)
            .y_labels(labels)
            // plotters never finishes looking for no light lines, so there is one that cannot be seen.
            .max_light_lines(1)
            .light_line_style(TRANSPARENT)
            .x_label_formatter(&|&parts| self.tick_label(0, parts))
            .y_label_formatter(&|&parts| self.tick_label(1, parts))
            .set_all_tick_mark_size(units(2.0))
            .bold_line_style(RULE)
            .axis_style(RULE)
            .label_style(text_style(&MUTED))
            .draw()?;
        for tick in 0..=self.window.ticks {
            let at = tick as f64 / self.window.ticks as f64;
            for (axis, line) in [[(at, 0.0), (at, 1.0)], [(0.0, at), (1.0, at)]].iter().enumerate()
            {
                if self.window.value(axis, tick).is_zero() {
                    frame.plotting_area().draw(&self.path(line, MUTED))?;
                }
            }
        }
        Ok(frame)
    }

    fn tick_label(&self, axis: usize, parts: u32) -> String {
        let value = self.window.value(axis, (parts / PARTS_A_TICK) as usize);
        let value = ratio(value.numer(), value.denom());
        let is_long = value.to_string().len() > 6;
        let digits = if is_long { format!("{value:.1e}") } else { value.to_string() };
        digits.replace('-', "−")
    }

    fn in_parts(&self, (across, up): Point) -> (u32, u32) {
        let side = self.window.ticks as f64 * f64::from(PARTS_A_TICK);
        ((across * side).round() as u32, (up * side).round() as u32)
    }

    fn path(&self, line: &[Point], colour: RGBColor) -> PathElement<(u32, u32)> {
        let points: Vec<_> = line.iter().map(|&shares| self.in_parts(shares)).collect();
        PathElement::new(points, colour)
    }
}
