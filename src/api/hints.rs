//! A wrong answer gets two hints, and the first has a picture.

use crate::course::hints::{Hints, Spot, without_advice};
use crate::math::algebra::Ring;
use crate::show::picture::{Board, Ink, Key, Look, Marker, Picture, Room, Shade, drawn_variables};
use crate::show::stage::{grid_for, solid_for};
use crate::show::text::Card;
use serde::Serialize;

/// The picture of a hint is small enough for a card on a phone.
const ROOM: Room = Room::new(272.0, 200.0);

/// A `Help` holds the hints in the order in which the student can ask for them.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Help {
    pub look: Card,
    /// There is a picture for up to three variables.
    pub picture: Option<Board>,
    pub next: Card,
}

impl Help {
    /// Makes the help for a verdict. The verdict keeps what is wrong, and its advice moves to the first hint.
    pub fn of(ring: &Ring, verdict: &mut Card, hints: Hints) -> Self {
        let mut look = Card::labelled("Where to look");
        for words in [hints.look, without_advice(verdict)] {
            if !words.is_empty() {
                look.text(words);
            }
        }
        Self {
            look,
            picture: board(ring, &hints.spot),
            next: Card::labelled("The next line").saying(hints.next),
        }
    }
}

fn board(ring: &Ring, spot: &Spot) -> Option<Board> {
    let mut picture = Picture::new(Shade::Staircase { new: None });
    if let Some((term, label)) = &spot.target {
        picture.markers.push(Marker::new(
            Key::Other(0),
            term,
            label.clone(),
            Ink::Plain,
            Look::Ring,
        ));
    }
    for (k, (term, label)) in spot.corners.iter().enumerate() {
        picture.markers.push(Marker::new(
            Key::Other(k + 1),
            term,
            label.clone(),
            Ink::Plain,
            Look::Solid,
        ));
        picture.corners.push((k, term.clone()));
    }
    // The markers name the corners already, so the picture keeps only their shade.
    let staircase = picture.clone();
    picture.corners.clear();
    picture.shade = if spot.is_staircase {
        Shade::by(move |term| staircase.fill(term), &[])
    } else {
        Shade::bare()
    };
    let variables = drawn_variables(ring, &[]);
    match variables.len() {
        1 | 2 => Some(grid_for(ring, &variables, &picture, &[], ROOM)),
        3 => Some(solid_for(ring, &variables, &picture, &[], ROOM)),
        _ => None,
    }
}
