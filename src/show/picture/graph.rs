//! The graph of pairs has a node for each polynomial and a line for each pair. It needs no axes, so
//! it serves any number of variables. With many polynomials it becomes a triangle of squares.

use super::space::{Seat, Space, label_size, marker_size};
use super::{
    Area, Board, BoardKind, Fill, Ink, Look, Marker, Pen, Point, Role, Room, Square, Stroke,
};
use crate::math::buchberger::{Moment, Pair};
use crate::show::text::{Math, Text, Tone, f, say};
use std::f64::consts::TAU;
use std::ops::Range;

/// With more polynomials than this, the lines would be a tangle.
const MOST_NODES: usize = 12;
/// The triangle shows at most this many rows and columns, because the page is slow to draw more.
const MOST_ROWS: f64 = 16.0;

/// A `Route` is the way round a pair, through a third polynomial, that a criterion looks at.
#[derive(Clone)]
pub struct Route {
    pub via: usize,
    /// This is the colour of the criterion.
    pub ink: Ink,
    /// The representations of the route's two pairs use these polynomials, if the criterion asks.
    pub used: Vec<usize>,
}

/// A `Graph` shows the pairs at one moment of a run.
pub struct Graph<'a> {
    pub moment: Moment<'a>,
    pub in_hand: Option<Pair>,
    pub route: Option<&'a Route>,
    /// These polynomials are in play, each with its colour.
    pub inks: &'a [(usize, Ink)],
}

/// A `Naming` says which nodes have room for their leading terms.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    All,
    InPlay,
    None,
}

impl Graph<'_> {
    /// Draws the graph with as many leading terms as fit, or else the triangle.
    pub fn board(&self, room: Room) -> Board {
        if self.moment.known <= MOST_NODES {
            for naming in [Naming::All, Naming::InPlay, Naming::None] {
                for text_size in [1.15 * room.text_size(), room.least_text] {
                    if let Some(seats) = self.seats(room, naming, text_size) {
                        return self.nodes_and_lines(room, &seats);
                    }
                }
            }
        }
        self.triangle(room)
    }

    fn ink(&self, k: usize) -> Option<Ink> {
        self.inks.iter().find(|&&(member, _)| member == k).map(|&(_, ink)| ink)
    }

    fn label(&self, k: usize, naming: Naming) -> Text {
        let has_term = naming == Naming::All || (naming == Naming::InPlay && self.ink(k).is_some());
        if !has_term {
            return f(k).into();
        }
        let record = self.moment.record;
        Math(&record.ring).named_term(k, record.lt(k)).into()
    }

    /// Seats the nodes around an ellipse, unless two of them would touch.
    fn seats(&self, room: Room, naming: Naming, text_size: f64) -> Option<Vec<Seat>> {
        let count = self.moment.known;
        let labels: Vec<Text> = (0..count).map(|k| self.label(k, naming)).collect();
        let widths = labels.iter().map(|label| marker_size(label, text_size).0);
        let margin = 0.8 * text_size;
        let upright = room.height / 2.0 - 1.5 * margin;
        let across = (room.width - widths.fold(0.0, f64::max) - margin) / 2.0;
        let mut space = Space::new((room.width, room.height));
        let mut seats = Vec::new();
        for (k, label) in labels.iter().enumerate() {
            let angle = TAU * (k as f64 - 0.5) / count as f64;
            let (sin, cos) = angle.sin_cos();
            let at = (room.width / 2.0 + across * sin, room.height / 2.0 - upright * cos);
            let seat = Seat::new(at, label, text_size);
            if !space.claim(at, (seat.size.0 + margin, seat.size.1 + margin)) {
                return None;
            }
            seats.push(seat);
        }
        Some(seats)
    }

    fn nodes_and_lines(&self, room: Room, seats: &[Seat]) -> Board {
        let mut board = Board::new(BoardKind::Graph, (room.width, room.height));
        let line =
            |pair: Pair, pen, ink| Stroke::new(&[seats[pair.i].at, seats[pair.j].at], pen, ink);
        for pair in Pair::among(seats.len()).filter(|&pair| Some(pair) != self.in_hand) {
            let is_done = self.moment.settled_at(pair).is_some();
            board.strokes.push(line(
                pair,
                if is_done { Pen::Axis } else { Pen::Guide },
                Ink::Plain,
            ));
        }
        board.pens.push((Pen::Guide, Ink::Plain, "waiting".into()));
        board.pens.push((Pen::Axis, Ink::Plain, "done".into()));
        if let Some(pair) = self.in_hand {
            if let Some(route) = self.route {
                let corners = [pair.i, route.via, pair.j].map(|k| seats[k].at);
                let fill = if route.ink == Ink::Chain { Fill::Chain } else { Fill::Extended };
                board.areas.push(Area::polygon(corners.to_vec(), fill));
                board.strokes.push(Stroke::new(&corners, Pen::Broad, route.ink));
            }
            board.strokes.push(line(pair, Pen::Dashed, Ink::Plain));
            board.pens.push((Pen::Dashed, Ink::Plain, "this pair".into()));
        }
        for (k, seat) in seats.iter().enumerate() {
            board.markers.push(seat.clone().place(&self.moment.record.ring, &self.node(k)));
        }
        self.ring_the_used(seats, &mut board);
        board
    }

    fn node(&self, k: usize) -> Marker {
        let record = self.moment.record;
        let ink = self.ink(k);
        let mut node = Marker::lead(Math(&record.ring), k, record.lt(k), ink.unwrap_or(Ink::Plain));
        if matches!(ink, None | Some(Ink::Zero)) {
            node.look = Look::Ring;
        }
        node.is_struck = ink == Some(Ink::Zero);
        node
    }

    /// Draws a box round each polynomial that the two pairs of a route have used.
    fn ring_the_used(&self, seats: &[Seat], board: &mut Board) {
        let Some(route) = self.route.filter(|route| !route.used.is_empty()) else { return };
        for k in (0..seats.len()).filter(|k| route.used.contains(k)) {
            let Seat { at, size, text_size, .. } = seats[k];
            let ink = if self.ink(k) == Some(Ink::Fails) { Ink::Fails } else { route.ink };
            let padded = (size.0 + 0.6 * text_size, size.1 + 0.6 * text_size);
            board.strokes.push(Stroke::new(&outline(at, padded), Pen::Solid, ink));
        }
        board.pens.clear();
        board.add_caption("A box marks each polynomial that the two thick pairs used.");
    }

    /// Draws a square for each pair, or for as many around the pair in hand as there is room for.
    fn triangle(&self, room: Room) -> Board {
        let count = self.moment.known;
        let size = room.least_text;
        let (name_width, name_height) = label_size(&f(count).into(), size);
        let left = name_width + 0.4 * size;
        let bottom = name_height + 0.2 * size;
        let focus = self.in_hand.unwrap_or(Pair { i: 0, j: count.max(2) - 1 });
        let most_columns = MOST_ROWS.min((room.width - left) / (name_width + 1.0));
        let most_rows = MOST_ROWS.min((room.height - bottom) / name_height);
        let columns = window(0..count.max(2) - 1, focus.i, most_columns);
        let rows = window(1..count.max(2), focus.j, most_rows);
        let height = (room.height - bottom) / rows.len() as f64;
        let width = ((room.width - left) / columns.len() as f64).min(2.0 * height);
        let x = |i: usize| left + width * ((i - columns.start) as f64 + 0.5);
        let y = |j: usize| height * ((j - rows.start) as f64 + 0.5);

        let whole = (left + width * columns.len() as f64, room.height);
        let mut board = Board::new(BoardKind::Triangle, whole);
        let mut space = Space::new(whole);
        board.square = (width, height);
        for j in rows.clone() {
            let ink = self.ink(j).unwrap_or(Ink::Plain);
            space.write(&[(left / 2.0, y(j))], &f(j).into(), size, Role::Name, ink);
            for i in columns.start..columns.end.min(j) {
                board.squares.push(Square::plain((x(i), y(j)), self.fill(Pair { i, j })));
            }
        }
        for i in columns.clone() {
            let ink = self.ink(i).unwrap_or(Ink::Plain);
            space.write(&[(x(i), room.height - bottom / 2.0)], &f(i).into(), size, Role::Name, ink);
        }
        board.labels = space.labels;
        for (pair, pen, ink) in self.outlined() {
            if columns.contains(&pair.i) && rows.contains(&pair.j) {
                let corners = outline((x(pair.i), y(pair.j)), board.square);
                board.strokes.push(Stroke::new(&corners, pen, ink));
            }
        }
        let is_whole = columns.len().min(rows.len()) + 1 >= count;
        let part = if is_whole { "the" } else { "some" };
        board.add_caption(say!("The squares are {} pairs. The coloured ones are done.", part));
        board
    }

    fn fill(&self, pair: Pair) -> Fill {
        match self.moment.settled_at(pair) {
            Some(at) => match Tone::from(self.moment.record.events()[at].outcome) {
                Tone::Zero => Fill::Covered,
                tone => tone.into(),
            },
            None => Fill::None,
        }
    }

    /// Lists the pairs that the triangle outlines: the two of the route, and the one in hand.
    fn outlined(&self) -> Vec<(Pair, Pen, Ink)> {
        let Some(pair) = self.in_hand else { return Vec::new() };
        let mut outlined = Vec::new();
        if let Some(route) = self.route {
            outlined.extend(pair.links(route.via).map(|link| (link, Pen::Solid, route.ink)));
        }
        outlined.push((pair, Pen::Solid, Ink::Plain));
        outlined
    }
}

/// Returns a stretch of at most `most` indices that holds `focus`. It moves only by halves of its
/// length, so that it mostly holds still.
fn window(all: Range<usize>, focus: usize, most: f64) -> Range<usize> {
    let length = (most as usize).clamp(1, all.len());
    let step = length.div_ceil(2);
    let wanted = (focus - all.start).saturating_sub(length / 4) / step * step;
    let start = (all.start + wanted).min(all.end - length);
    start..start + length
}

/// Returns the closed outline of a rectangle with this centre and size.
fn outline((x, y): Point, (width, height): Point) -> [Point; 5] {
    let left = x - width / 2.0;
    let top = y - height / 2.0;
    [
        (left, top),
        (left + width, top),
        (left + width, top + height),
        (left, top + height),
        (left, top),
    ]
}
