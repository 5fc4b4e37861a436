//! The markers on one square share it. They hold their whole terms if those fit, or else their short
//! labels, or else they are dots.

use super::space::{Seat, Space, marker_size};
use super::{Marker, Point};
use crate::show::text::Text;

/// A dot is at most this wide, and dots are never packed tighter than `LEAST_DOT`.
const DOT: f64 = 12.0;
const LEAST_DOT: f64 = 7.0;
/// Stacked markers may hang over their square by this share of its height, and still belong to it.
const MOST_OVERHANG: f64 = 0.3;

/// A `Crowd` is the markers that are seen on one square at the same time.
pub struct Crowd<'a> {
    pub markers: Vec<&'a Marker>,
    pub centre: Point,
    pub square: Point,
    /// Labels have this size if they fit, and never less than `least_text`.
    pub text_size: f64,
    pub least_text: f64,
}

#[derive(Clone, Copy)]
enum Direction {
    Down,
    Across,
}

impl Crowd<'_> {
    /// Seats the markers with their whole labels inside their square, if there is room for that.
    pub fn whole(&self) -> Option<Vec<Seat>> {
        self.inside(&self.whole_labels())
    }

    /// Seats a crowd whose whole labels do not fit its square, which it has taken in `space`. The labels
    /// may hang a little over free squares. As a last resort the markers become dots, and only as many
    /// get seats as the square holds.
    pub fn squeezed(&self, space: &mut Space) -> Vec<Seat> {
        let whole = self.whole_labels();
        let short = self.short_labels();
        self.hanging(&whole, Direction::Down, space)
            .or_else(|| self.inside(&short))
            .or_else(|| self.hanging(&short, Direction::Across, space))
            .unwrap_or_else(|| self.dots())
    }

    fn inside(&self, labels: &[&Text]) -> Option<Vec<Seat>> {
        for direction in [Direction::Down, Direction::Across] {
            let (width, height) = extent(labels, direction, 1.0);
            let fitting = ((self.square.0 - 1.0) / width).min(self.square.1 / height);
            if fitting >= self.least_text {
                return Some(self.seats(labels, direction, fitting.min(self.text_size)));
            }
        }
        None
    }

    /// Lines the labels up in the least text, so that they hang over both ends of the square.
    fn hanging(
        &self,
        labels: &[&Text],
        direction: Direction,
        space: &mut Space,
    ) -> Option<Vec<Seat>> {
        let (width, height) = extent(labels, direction, self.least_text);
        let (x, y) = self.centre;
        let (square_width, square_height) = self.square;
        let is_free = match direction {
            Direction::Down => {
                let over = (height - square_height) / 2.0;
                let reach = (square_height + over) / 2.0;
                let is_small = width < square_width && over < MOST_OVERHANG * square_height;
                // A marker whose middle left the square would seem to belong to the next one.
                let stays_centred = over < height / labels.len() as f64 / 2.0;
                is_small
                    && stays_centred
                    && space.claim((x, y - reach), (width, over))
                    && space.claim((x, y + reach), (width, over))
            }
            Direction::Across => {
                let over = (width - square_width) / 2.0;
                let reach = (square_width + over) / 2.0;
                let is_small = height <= square_height && over < square_width;
                is_small
                    && space.claim((x - reach, y), (over, height))
                    && space.claim((x + reach, y), (over, height))
            }
        };
        is_free.then(|| self.seats(labels, direction, self.least_text))
    }

    fn dots(&self) -> Vec<Seat> {
        let count = self.markers.len().min((self.square.0 / LEAST_DOT) as usize).max(1);
        let width = (self.square.0 / count as f64).min(0.7 * self.square.1).min(DOT);
        let left = self.centre.0 - width * (count - 1) as f64 / 2.0;
        let dot =
            |at: usize| Seat::blank((left + width * at as f64, self.centre.1), (width, width));
        (0..count).map(dot).collect()
    }

    fn whole_labels(&self) -> Vec<&Text> {
        self.markers.iter().map(|marker| &marker.label).collect()
    }

    fn short_labels(&self) -> Vec<&Text> {
        self.markers.iter().map(|marker| &marker.short_label).collect()
    }

    fn seats(&self, labels: &[&Text], direction: Direction, text_size: f64) -> Vec<Seat> {
        let (width, height) = extent(labels, direction, text_size);
        let mut left = self.centre.0 - width / 2.0;
        let mut top = self.centre.1 - height / 2.0;
        let mut seats = Vec::new();
        for label in labels {
            let mut seat = Seat::new(self.centre, label, text_size);
            match direction {
                Direction::Down => seat.at.1 = top + seat.size.1 / 2.0,
                Direction::Across => seat.at.0 = left + seat.size.0 / 2.0,
            }
            left += seat.size.0;
            top += seat.size.1;
            seats.push(seat);
        }
        seats
    }
}

/// Returns the width and the height of some markers that stand in a line.
fn extent(labels: &[&Text], direction: Direction, text_size: f64) -> Point {
    let mut extent: Point = (0.0, 0.0);
    for label in labels {
        let (width, height) = marker_size(label, text_size);
        extent = match direction {
            Direction::Down => (extent.0.max(width), extent.1 + height),
            Direction::Across => (extent.0 + width, height),
        };
    }
    extent
}
