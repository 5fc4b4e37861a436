//! A `Frame` divides the room into squares, and leaves margins for the labels of the axes.

use super::Grid;
use crate::show::picture::Point;
use crate::show::picture::space::label_size;

/// A square is never higher than this, in pixels.
const TALLEST_SQUARE: f64 = 96.0;
/// A square is at most this many times as high as it is wide.
const TALLEST_SHAPE: f64 = 1.1;

/// A `Frame` has one pane for each layer. The panes fill rows, from the top left.
pub struct Frame {
    pub size: Point,
    pub square: Point,
    /// The labels of the axes have this size.
    pub text_size: f64,
    pane: Point,
    panes_in_a_row: usize,
    /// A pane has these margins to the left of its squares, and under them.
    left: f64,
    bottom: f64,
}

impl Frame {
    /// Finds the arrangement of panes that gives the largest squares.
    pub fn of(grid: &Grid) -> Self {
        let mut best = Self::with_rows_of(grid, 1);
        for count in 2..=grid.length(2) {
            let next = Self::with_rows_of(grid, count);
            if next.square.0 * next.square.1 > best.square.0 * best.square.1 {
                best = next;
            }
        }
        best
    }

    fn with_rows_of(grid: &Grid, panes_in_a_row: usize) -> Self {
        let room = grid.room;
        let is_layered = grid.axes.len() == 3;
        let text_size = if is_layered { room.least_text } else { room.text_size() };
        let left = widest_row_label(grid, text_size) + 0.4 * text_size;
        let bottom = 1.5 * text_size;
        let has_notes = is_layered || !grid.endless.is_empty();
        let top = if has_notes { 1.4 * room.least_text } else { 0.0 };
        let right = if is_layered { 0.5 * text_size } else { top };

        let rows_of_panes = grid.length(2).div_ceil(panes_in_a_row) as f64;
        let columns = grid.length(0) as f64;
        let rows = grid.length(1) as f64;
        let width = ((room.width / panes_in_a_row as f64 - left - right) / columns).max(1.0);
        let height = ((room.height / rows_of_panes - top - bottom) / rows).max(1.0);
        let height = height.min(TALLEST_SHAPE * width).min(TALLEST_SQUARE);
        let width = width.min(grid.stretch * height);

        let pane = (left + columns * width + right, top + rows * height + bottom);
        let size = (pane.0 * panes_in_a_row as f64, pane.1 * rows_of_panes);
        Self { size, square: (width, height), text_size, pane, panes_in_a_row, left, bottom }
    }

    /// Returns the bottom left corner of the squares of a layer.
    pub fn origin(&self, layer: usize) -> Point {
        let column = (layer % self.panes_in_a_row) as f64;
        let row = (layer / self.panes_in_a_row) as f64;
        (column * self.pane.0 + self.left, (row + 1.0) * self.pane.1 - self.bottom)
    }

    /// Returns the centre of the square with this column, row and layer.
    pub fn centre(&self, [column, row, layer]: [usize; 3]) -> Point {
        let (left, bottom) = self.origin(layer);
        (left + self.square.0 * (column as f64 + 0.5), bottom - self.square.1 * (row as f64 + 0.5))
    }
}

/// A label that would take more than a fifth of the room is not waited for, and is left out later.
fn widest_row_label(grid: &Grid, text_size: f64) -> f64 {
    let Some(up) = grid.axes.get(1) else { return 0.0 };
    let widths = (0..up.ticks.len()).map(|row| label_size(&up.label(row), text_size).0);
    widths.fold(0.0, f64::max).min(grid.room.width / 5.0)
}
