//! A `Table` shows a few terms in many variables by their exponents. The criteria can be read off its columns.

use super::space::{Space, label_size};
use super::{Board, BoardKind, Fill, Ink, Role, Room, Square};
use crate::math::algebra::{Ring, Term};
use crate::show::text::{Math, Text, counted, listed, math, say};

/// A cell is at most this wide and this high, in pixels.
const LARGEST_CELL: f64 = 64.0;

/// A `Row` is one term with its name.
#[derive(Clone)]
pub struct Row {
    name: Text,
    ink: Ink,
    term: Term,
    /// Each variable of the ring has a fill.
    fills: Vec<Fill>,
}

impl Row {
    /// Makes a row whose cells are not coloured.
    pub fn new(name: impl Into<Text>, ink: Ink, term: &Term) -> Self {
        let fills = vec![Fill::None; term.exponents().len()];
        Self { name: name.into(), ink, term: term.clone(), fills }
    }

    /// Colours the cells of the variables for which `is_lit` holds.
    pub fn lit(mut self, fill: Fill, is_lit: impl Fn(usize) -> bool) -> Self {
        for (x, cell) in self.fills.iter_mut().enumerate() {
            if is_lit(x) {
                *cell = fill;
            }
        }
        self
    }
}

/// A `Table` lists its rows from the top. If there is no room for all, the last ones are left out.
#[derive(Clone)]
pub struct Table {
    pub rows: Vec<Row>,
    pub caption: Text,
}

impl Table {
    /// Lays the table out, with a column for each variable that occurs.
    pub fn board(&self, ring: &Ring, room: Room) -> Board {
        let least_height = 1.35 * room.least_text;
        let row_count = self.rows.len().min((room.height / least_height) as usize - 1);
        let rows = &self.rows[..row_count];
        let height = (room.height / (row_count + 1) as f64).min(LARGEST_CELL);
        let size = (0.5 * height).min(room.width / 24.0).max(room.least_text);

        let occurs = |x: &usize| rows.iter().any(|row| row.term[*x] > 0);
        let variables: Vec<usize> = (0..ring.variables.len()).filter(occurs).collect();
        let columns: Vec<Vec<Text>> = variables.iter().map(|&x| column(ring, rows, x)).collect();
        let side = widest(rows.iter().map(|row| &row.name), size) + size;
        let least_width = widest(columns.iter().flatten(), size) + 0.6 * size;
        let column_count = columns.len().min(((room.width - side) / least_width) as usize);
        let width = ((room.width - side) / column_count as f64).min(LARGEST_CELL).max(least_width);

        let whole = (side + width * column_count as f64, height * (row_count + 1) as f64);
        let mut board = Board::new(BoardKind::Table, whole);
        let mut space = Space::new(whole);
        board.square = (width, height);
        for (at, row) in rows.iter().enumerate() {
            let place = (side / 2.0, height * (at as f64 + 1.5));
            space.write(&[place], &row.name, size, Role::Name, row.ink);
        }
        for (at, texts) in columns[..column_count].iter().enumerate() {
            let x = side + width * (at as f64 + 0.5);
            space.write(&[(x, height / 2.0)], &texts[0], size, Role::Name, Ink::Plain);
            for (line, row) in rows.iter().enumerate() {
                let place = (x, height * (line as f64 + 1.5));
                let role = if row.term[variables[at]] == 0 { Role::Tick } else { Role::Name };
                board.squares.push(Square::plain(place, row.fills[variables[at]]));
                space.write(&[place], &texts[line + 1], size, role, Ink::Plain);
            }
        }
        board.labels = space.labels;
        board.add_caption(self.caption(self.rows.len() - row_count, columns.len() - column_count));
        board
    }

    fn caption(&self, missing_rows: usize, missing_columns: usize) -> Text {
        let mut missing = Vec::new();
        for (count, noun) in [(missing_rows, "more row"), (missing_columns, "more variable")] {
            if count > 0 {
                missing.push(counted(count, noun));
            }
        }
        if !missing.is_empty() {
            say!("There is no room for {}.", listed(missing))
        } else if self.caption.is_empty() {
            "Each row lists the exponents of one {term}.".into()
        } else {
            self.caption.clone()
        }
    }
}

/// Writes the name of a variable, and then its exponent in each row.
fn column(ring: &Ring, rows: &[Row], x: usize) -> Vec<Text> {
    let mut texts = vec![Math(ring).variable(x).into()];
    texts.extend(rows.iter().map(|row| Text::from(math![row.term[x]])));
    texts
}

fn widest<'a>(texts: impl Iterator<Item = &'a Text>, size: f64) -> f64 {
    texts.map(|text| label_size(text, size).0).fold(0.0, f64::max)
}
