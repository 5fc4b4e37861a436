//! This module puts a picture's markers on a grid, and then the lines and the labels that go with them.

use super::Grid;
use super::frame::Frame;
use crate::math::algebra::Term;
use crate::show::picture::crowd::Crowd;
use crate::show::picture::space::{Seat, Space, around, between, label_size};
use crate::show::picture::{
    Board, Connection, Ink, Key, Look, Marker, Pen, Picture, Point, Role, Stroke,
};
use crate::show::text::{Text, counted_terms, f, say};

/// A polynomial with more terms is not tied together, since the ties would hide it.
const MOST_TIED: usize = 7;
/// The text of a marker is never larger than this, in pixels.
const LARGEST_TEXT: f64 = 24.0;
/// The head of an arrow is this long, in pixels.
const ARROW_HEAD: f64 = 8.0;

/// Adds the markers of a picture to a board that has its squares.
pub fn lay_out(
    grid: &Grid,
    frame: &Frame,
    picture: &Picture,
    board: &mut Board,
    space: &mut Space,
) {
    let layout = Layout { grid, frame, picture };
    let seats = layout.seats(space);
    layout.add_markers(&seats, board);
    layout.add_lines(board);
    layout.add_labels(&seats, space);

    let unseated = picture.markers.iter().zip(&seats).filter(|(_, seat)| seat.is_none());
    let missing = unseated.filter(|(marker, _)| takes_room(marker) && marker.is_seen_at_rest());
    match missing.count() {
        0 => {}
        count => {
            board.captions = vec![say!("There is no room for {}.", counted_terms(count, "more "))];
        }
    }
}

fn takes_room(marker: &Marker) -> bool {
    !matches!(marker.look, Look::Landmark | Look::Bare)
}

struct Layout<'a> {
    grid: &'a Grid<'a>,
    frame: &'a Frame,
    picture: &'a Picture,
}

impl Layout<'_> {
    fn centre(&self, term: &Term) -> Option<Point> {
        Some(self.frame.centre(self.grid.position(term)?))
    }

    /// A line from one layer to another would tell nothing, so none is drawn.
    fn share_a_layer(&self, a: &Term, b: &Term) -> bool {
        self.grid.axes.get(2).is_none_or(|axis| a[axis.variable] == b[axis.variable])
    }

    fn marker_text_size(&self) -> f64 {
        let (width, height) = self.frame.square;
        (0.42 * height).min(0.36 * width).min(LARGEST_TEXT).max(self.grid.room.least_text)
    }

    /// Groups the indices of the markers that are seen on the same square at the same time.
    fn groups(&self) -> Vec<(Point, bool, Vec<usize>)> {
        let mut groups: Vec<(Point, bool, Vec<usize>)> = Vec::new();
        for (index, marker) in self.picture.markers.iter().enumerate() {
            let Some(centre) = self.centre(&marker.term) else { continue };
            if !takes_room(marker) {
                continue;
            }
            let stays = marker.is_seen_at_rest();
            match groups.iter_mut().find(|(at, lasting, _)| *at == centre && *lasting == stays) {
                Some((_, _, indices)) => indices.push(index),
                None => groups.push((centre, stays, vec![index])),
            }
        }
        groups
    }

    /// Finds a seat for each marker that there is room for. Crowds that fit their squares come first,
    /// so that the others hang only over what is left.
    fn seats(&self, space: &mut Space) -> Vec<Option<Seat>> {
        let mut seats = vec![None; self.picture.markers.len()];
        let mut cramped = Vec::new();
        for (centre, stays, indices) in self.groups() {
            let crowd = Crowd {
                markers: indices.iter().map(|&index| &self.picture.markers[index]).collect(),
                centre,
                square: self.frame.square,
                text_size: self.marker_text_size(),
                least_text: self.grid.room.least_text,
            };
            let Some(found) = crowd.whole() else {
                if stays {
                    space.take(centre, self.frame.square);
                }
                cramped.push((crowd, stays, indices));
                continue;
            };
            for (index, seat) in indices.into_iter().zip(found) {
                if stays {
                    space.take(seat.at, seat.size);
                }
                seats[index] = Some(seat);
            }
        }
        for (crowd, stays, indices) in cramped {
            let found = if stays {
                crowd.squeezed(space)
            } else {
                crowd.squeezed(&mut Space::new(self.frame.size))
            };
            for (index, seat) in indices.into_iter().zip(found) {
                seats[index] = Some(seat);
            }
        }
        for (marker, seat) in self.picture.markers.iter().zip(&mut seats) {
            if marker.look == Look::Landmark {
                *seat = self.centre(&marker.term).map(|at| Seat::blank(at, self.frame.square));
            }
        }
        seats
    }

    fn add_markers(&self, seats: &[Option<Seat>], board: &mut Board) {
        let markers = &self.picture.markers;
        let mut placed_as = vec![None; markers.len()];
        for (index, marker) in markers.iter().enumerate() {
            let Some(seat) = seats[index].clone() else { continue };
            let mut placed = seat.place(self.grid.ring, marker);
            if let Some(from) = &marker.from
                && *from != marker.term
            {
                placed.from = self.centre(from);
            }
            if let Some(lead) = marker.tied_to
                && self.share_a_layer(&markers[lead].term, &marker.term)
                && markers.iter().filter(|other| other.tied_to == Some(lead)).count() < MOST_TIED
            {
                placed.tied_to = placed_as[lead];
            }
            placed_as[index] = Some(board.markers.len());
            board.markers.push(placed);
        }
    }

    /// Draws the picture's connections, and an arrow along which each leading term has slid.
    fn add_lines(&self, board: &mut Board) {
        let mut connections = self.picture.connections.clone();
        for marker in self.picture.markers.iter().filter(|marker| marker.look == Look::Solid) {
            if let Some(from) = marker.from.clone() {
                let to = marker.term.clone();
                connections.push(Connection {
                    from,
                    to,
                    ink: marker.ink,
                    pen: Pen::Dashed,
                    is_arrow: true,
                });
            }
        }
        for Connection { from, to, ink, pen, is_arrow } in connections {
            let Some((start, end)) = self.centre(&from).zip(self.centre(&to)) else { continue };
            if start == end || !self.share_a_layer(&from, &to) {
                continue;
            }
            if is_arrow {
                board.strokes.extend(arrow(start, end, self.frame.square, ink));
            } else {
                board.strokes.push(Stroke::new(&[start, end], pen, ink));
            }
        }
    }

    /// Writes the labels that stand outside markers, the most useful first, as far as there is room.
    fn add_labels(&self, seats: &[Option<Seat>], space: &mut Space) {
        let size = self.frame.text_size;
        let markers = &self.picture.markers;
        for marker in markers.iter().filter(|marker| !takes_room(marker)) {
            let Some(centre) = self.centre(&marker.term) else { continue };
            if marker.look == Look::Bare {
                space.write(&[centre], &marker.label, size, Role::Name, marker.ink);
                continue;
            }
            let beside = around(centre, self.frame.square, label_size(&marker.label, size));
            let places = [&[centre][..], &beside].concat();
            space.write(&places, &marker.label, size, Role::Tag, marker.ink);
        }
        for (marker, seat) in markers.iter().zip(seats) {
            if let Some(seat) = seat
                && !marker.tag.is_empty()
            {
                let places = self.places_for_tag(marker, seat, label_size(&marker.tag, size));
                space.write(&places, &marker.tag, size, Role::Tag, marker.ink);
            }
        }
        if self.picture.is_staircase() {
            self.name_corners(seats, space);
        }
    }

    /// A tag stands on the arrow of its marker if there is one, or else beside the marker.
    fn places_for_tag(&self, marker: &Marker, seat: &Seat, size: Point) -> Vec<Point> {
        let mut places = Vec::new();
        if let Some(from) = &marker.from
            && self.share_a_layer(from, &marker.term)
            && let Some(start) = self.centre(from)
        {
            places.push(between(start, seat.at, 0.4));
        }
        places.extend(around(seat.at, seat.size, size));
        places
    }

    /// Writes the name of each polynomial in the corner of its leading term's square.
    fn name_corners(&self, seats: &[Option<Seat>], space: &mut Space) {
        let size = self.frame.text_size;
        let (square_width, square_height) = self.frame.square;
        for (k, lead) in &self.picture.corners {
            let name = Text::from(f(*k));
            let mut seated = self.picture.markers.iter().zip(seats);
            let own = seated.find(|(marker, _)| marker.key == Key::Lead(*k));
            if own.is_some_and(|(_, seat)| seat.as_ref().is_some_and(|seat| seat.label == name)) {
                continue;
            }
            let Some((x, y)) = self.centre(lead) else { continue };
            let (width, height) = label_size(&name, size);
            if width > square_width || height > square_height {
                continue;
            }
            let at =
                (x - (square_width - width) / 2.0 + 2.0, y + (square_height - height) / 2.0 - 2.0);
            space.write(&[at], &name, size, Role::Tick, Ink::Plain);
        }
    }
}

/// Draws the shaft and the head of an arrow, which stops near the edge of its last square.
fn arrow(from: Point, to: Point, square: Point, ink: Ink) -> [Stroke; 2] {
    let across = to.0 - from.0;
    let down = to.1 - from.1;
    let inside_square = 0.42 * (square.0 / across.abs()).min(square.1 / down.abs());
    let tip = between(to, from, inside_square);
    let neck = between(tip, from, ARROW_HEAD / across.hypot(down) / (1.0 - inside_square));
    let wing = ((tip.1 - neck.1) / 2.0, (neck.0 - tip.0) / 2.0);
    let head = [(neck.0 + wing.0, neck.1 + wing.1), tip, (neck.0 - wing.0, neck.1 - wing.1)];
    [Stroke::new(&[from, tip], Pen::Dashed, ink), Stroke::new(&head, Pen::Solid, ink)]
}
