//! Arguments as beats. A beat has one sentence, one picture and the working so far, and is replayed
//! on demand, so memory does not grow with the beats.

mod board;
mod bookmarks;
mod calculation;
pub mod dividing;
pub mod ending;
mod exponents;
mod forecast;
mod layout;
pub mod pair;
mod picture;
pub mod proof;
mod reasons;
mod shapes;
mod solid;
mod working;

pub use board::{Board, BoardKind, Label, Marker, Role};
pub use bookmarks::Bookmarks;
pub use calculation::{Calculation, Chooser, Dividend, lowest_divisor};
pub use forecast::Forecast;
pub use picture::{Ink, Look, Timing};
pub use working::Working;

use crate::math::algebra::{Polynomial, Ring, Term};
use crate::math::buchberger::Record;
use crate::show::picture::Scene;
use crate::show::text::{Card, Formula, Math, Text, Tone, f, math, say};
use picture::{Picture, Shade};
use serde::{Deserialize, Serialize};

/// A longer list shows only the polynomials in play.
const MAX_MEMBERS: usize = 8;
const MAX_MEMBER_TERMS: usize = 36;
/// A larger polynomial is not sent in the text form.
const MAX_CURRENT_BYTES: usize = 1 << 20;

/// Where a picture is to be drawn.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Room {
    /// In pixels.
    pub width: f64,
    pub height: f64,
    /// The names of the variables to draw across and up.
    pub axes: Vec<String>,
    pub wants_solid: bool,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Member {
    pub index: usize,
    pub formula: Formula,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Beat {
    /// From 1 to `lines`.
    pub line: usize,
    pub lines: usize,
    pub tone: Tone,
    pub title: Text,
    pub sentence: Text,
    pub board: Board,
    /// Whether there are three variables, and the solid if it was asked for.
    pub has_solid: bool,
    pub solid: Option<Scene>,
    pub working: Option<Working>,
    /// What goes with the working, or stands for it.
    pub cards: Vec<Card>,
    /// The polynomial as it stands, in the text form.
    pub current: Option<String>,
    pub members: Vec<Member>,
    /// The polynomials in play, each with its colour.
    pub inks: Vec<(usize, Ink)>,
    pub unlisted: usize,
    /// The order, with the variables.
    pub order: Text,
    pub forecast: Option<Forecast>,
}

/// A beat before it is laid out.
struct Draft {
    tone: Tone,
    title: Text,
    sentence: Text,
    picture: Picture,
    working: Option<Working>,
    cards: Vec<Card>,
    current: Option<Polynomial>,
    inks: Vec<(usize, Ink)>,
    /// A question about the next beat, and the term that answers it.
    asks: Option<(Text, Term)>,
}

impl Draft {
    fn new(title: impl Into<Text>, sentence: impl Into<Text>, picture: Picture) -> Self {
        Self {
            tone: Tone::Plain,
            title: title.into(),
            sentence: sentence.into(),
            picture,
            working: None,
            cards: Vec::new(),
            current: None,
            inks: Vec::new(),
            asks: None,
        }
    }
}

/// What the beats of one argument share.
#[derive(Clone, Copy)]
pub struct Stage<'a> {
    pub ring: &'a Ring,
    pub room: &'a Room,
    /// All the polynomials of the run, later ones too. The grid fits their leading terms, so that it holds still.
    pub run: &'a [Polynomial],
    /// A polynomial that has just joined, whose corner stands out.
    pub newest: Option<usize>,
}

impl<'a> Stage<'a> {
    pub fn of(record: &'a Record, room: &'a Room) -> Self {
        Self { ring: &record.ring, room, run: record.polynomials(), newest: None }
    }

    fn math(self) -> Math<'a> {
        Math(self.ring)
    }

    /// `line` is a beat from 1, or `None` for the last one.
    fn clamp(line: Option<usize>, lines: usize) -> usize {
        line.map_or(lines, |line| line.clamp(1, lines))
    }

    /// The variables that occur, in the order of the axes.
    fn variables(self, also: &[Term]) -> Vec<usize> {
        let given = || self.run.iter().flat_map(Polynomial::terms);
        let mut drawn = crate::show::picture::drawn_variables(self.ring, &self.room.axes);
        if drawn.len() > 2 {
            drawn.retain(|&x| given().chain(also).any(|term| term[x] > 0));
        }
        drawn
    }

    fn present(self, draft: Draft, list: &[Polynomial], line: usize, lines: usize) -> Beat {
        let Draft { tone, title, sentence, mut picture, working, cards, current, inks, asks } =
            draft;
        if let Shade::Staircase { new } = &mut picture.shade {
            *new = new.or(self.newest);
        }
        let variables = self.variables(&picture.steady);
        let is_listed = |k: &usize| {
            list.len() <= MAX_MEMBERS
                || inks.iter().any(|ink| ink.0 == *k)
                || (inks.is_empty() && *k < MAX_MEMBERS)
        };
        let member = |index| Member {
            index,
            formula: math![f(index), '=', self.math().head(&list[index], MAX_MEMBER_TERMS)],
        };
        let members = Vec::from_iter((0..list.len()).filter(is_listed).map(member));
        let has_solid = variables.len() == 3;
        let board = Board::of(self, &picture, &variables);
        Beat {
            line,
            lines,
            tone,
            title,
            sentence,
            forecast: asks.and_then(|asks| Forecast::new(self.ring, &board, asks)),
            board,
            has_solid,
            solid: (has_solid && self.room.wants_solid)
                .then(|| solid::scene(self, &picture, &variables)),
            working,
            cards,
            current: current.filter(|p| p.bytes() <= MAX_CURRENT_BYTES).map(|p| self.ring.text(&p)),
            unlisted: list.len() - members.len(),
            order: say!(
                "{}, {}",
                crate::read::order_text(&self.ring.order),
                self.math().variables('≻')
            ),
            members,
            inks,
        }
    }
}
