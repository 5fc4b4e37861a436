//! plotters draws every chart and every plot, onto a `Canvas` that records the shapes as a `Board`.
//! So the page, SVG and TikZ all show the same drawing.

use super::palette::{MUTED, Paint, RULE};
use super::space::{Space, label_size};
use super::{Area, Board, BoardKind, Fill, Ink, Pen, Point, Role, Stroke};
use crate::error::{Error, Result};
use crate::show::text::Text;
use plotters::coord::Shift;
use plotters::coord::types::RangedCoordu32;
use plotters::prelude::*;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingErrorKind,
};
use std::cell::RefCell;
use std::convert::Infallible;

/// plotters counts in whole units. A pixel has this many, so that curves come out smooth.
pub const UNITS_A_PIXEL: i32 = 8;
/// A disc is drawn as a polygon with this many corners.
const CORNERS_OF_A_DISC: u32 = 16;
/// These are the fills that a chart can use. The canvas knows each by its colour.
const FILLS: [Fill; 5] = [Fill::New, Fill::Zero, Fill::Coprime, Fill::Chain, Fill::Extended];

/// A `Sheet` is the whole area that plotters may draw on.
pub type Sheet<'a> = DrawingArea<&'a Canvas, Shift>;
/// A `Frame` is a pair of axes on a sheet.
pub type Frame<'a> = ChartContext<'a, &'a Canvas, Cartesian2d<RangedCoordu32, RangedCoordu32>>;
/// A `Drawn` is what plotters returns.
pub type Drawn<T = ()> = Result<T, DrawingAreaErrorKind<Infallible>>;

/// A `Canvas` is a backend for plotters.
pub struct Canvas {
    board: RefCell<Board>,
    space: RefCell<Space>,
    text_size: f64,
}

impl Canvas {
    /// Makes an empty canvas of this size in pixels. All its text has one size.
    pub fn new(size: Point, text_size: f64) -> Self {
        let board = RefCell::new(Board::new(BoardKind::Plot, size));
        Self { board, space: RefCell::new(Space::new(size)), text_size }
    }

    /// Returns what was drawn, given how the drawing went.
    pub fn finish(self, drawn: Drawn) -> Result<Board> {
        drawn.map_err(|_| Error::bug("a chart could not be drawn"))?;
        let mut board = self.board.into_inner();
        board.labels = self.space.into_inner().labels;
        Ok(board)
    }

    /// Draws lines with a pen and a meaning, which a style of plotters cannot carry.
    pub fn with_pen(&self, pen: &Stroke, draw: impl FnOnce() -> Drawn) -> Drawn {
        let first = self.board.borrow().strokes.len();
        draw()?;
        for stroke in &mut self.board.borrow_mut().strokes[first..] {
            *stroke = Stroke { points: std::mem::take(&mut stroke.points), ..pen.clone() };
        }
        Ok(())
    }

    /// Writes a formula, which plotters cannot set, unless its place is taken.
    pub fn write(&self, at: Point, text: &Text) {
        self.space.borrow_mut().write(&[at], text, self.text_size, Role::Name, Ink::Plain);
    }

    fn add_line(&self, points: &[Point], colour: BackendColor) {
        if colour.alpha == 0.0 {
            return;
        }
        let mut board = self.board.borrow_mut();
        match RGBColor(colour.rgb.0, colour.rgb.1, colour.rgb.2) {
            RULE => board.rules.push(Stroke::new(points, Pen::Grid, Ink::Plain)),
            MUTED => board.rules.push(Stroke::new(points, Pen::Axis, Ink::Plain)),
            _ => board.strokes.push(Stroke::new(points, Pen::Solid, Ink::Plain)),
        }
    }

    fn add_area(&self, corners: Vec<Point>, colour: BackendColor) {
        let known = FILLS.into_iter().find(|&fill| Paint::from(fill).soft.rgb() == colour.rgb);
        self.board.borrow_mut().areas.push(Area::polygon(corners, known.unwrap_or(Fill::Dark)));
    }
}

/// Converts pixels to the units of plotters.
pub fn units(pixels: f64) -> i32 {
    (pixels * f64::from(UNITS_A_PIXEL)) as i32
}

fn pixels((x, y): BackendCoord) -> Point {
    (f64::from(x) / f64::from(UNITS_A_PIXEL), f64::from(y) / f64::from(UNITS_A_PIXEL))
}

type Recorded<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

impl DrawingBackend for &Canvas {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        let (width, height) = self.board.borrow().size;
        (units(width) as u32, units(height) as u32)
    }

    fn ensure_prepared(&mut self) -> Recorded {
        Ok(())
    }

    fn present(&mut self) -> Recorded {
        Ok(())
    }

    /// A single unit is far too small to see.
    fn draw_pixel(&mut self, _: BackendCoord, _: BackendColor) -> Recorded {
        Ok(())
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Recorded {
        self.add_line(&[pixels(from), pixels(to)], style.color());
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Recorded {
        let points: Vec<Point> = path.into_iter().map(pixels).collect();
        self.add_line(&points, style.color());
        Ok(())
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        (left, top): BackendCoord,
        (right, bottom): BackendCoord,
        style: &S,
        _: bool,
    ) -> Recorded {
        self.fill_polygon([(left, top), (right, top), (right, bottom), (left, bottom)], style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Recorded {
        self.add_area(corners.into_iter().map(pixels).collect(), style.color());
        Ok(())
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        _: bool,
    ) -> Recorded {
        let (x, y) = pixels(centre);
        let radius = f64::from(radius) / f64::from(UNITS_A_PIXEL);
        let mut corners = Vec::new();
        for k in 0..CORNERS_OF_A_DISC {
            let angle = std::f64::consts::TAU * f64::from(k) / f64::from(CORNERS_OF_A_DISC);
            corners.push((x + radius * angle.cos(), y + radius * angle.sin()));
        }
        self.add_area(corners, style.color());
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        at: BackendCoord,
    ) -> Recorded {
        let text = Text::from(text);
        let (width, height) = label_size(&text, self.text_size);
        let (x, y) = pixels(at);
        let x = match style.anchor().h_pos {
            HPos::Left => x + width / 2.0,
            HPos::Center => x,
            HPos::Right => x - width / 2.0,
        };
        let y = match style.anchor().v_pos {
            VPos::Top => y + height / 2.0,
            VPos::Center => y,
            VPos::Bottom => y - height / 2.0,
        };
        let role = if style.color().rgb == MUTED.rgb() { Role::Tick } else { Role::Name };
        self.space.borrow_mut().write(&[(x, y)], &text, self.text_size, role, Ink::Plain);
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, _: &S) -> Recorded<(u32, u32)> {
        let (width, height) = label_size(&text.into(), self.text_size);
        Ok((units(width) as u32, units(height) as u32))
    }
}

/// Returns the style of text in a colour. The canvas sets its size.
pub fn text_style(colour: &RGBColor) -> TextStyle<'_> {
    ("sans-serif", 1).into_font().color(colour)
}
