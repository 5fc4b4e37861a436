//! A `Draft` says what a beat shows, and a `Beat` is that draft laid out for one screen.

use super::viewing::{View, Viewing};
use super::{Forecast, Setting, Whereabouts, Working};
use crate::math::algebra::{Polynomial, Term};
use crate::math::buchberger::Pair;
use crate::read::order_text;
use crate::show::picture::{Board, Ink, Picture, Route};
use crate::show::text::{Card, Formula, Math, Text, Tone, f, math, say};
use serde::Serialize;

/// A longer polynomial of the list shows only its first terms, and counts the rest.
const MOST_MEMBER_TERMS: usize = 36;
/// A larger polynomial is not sent in the text form.
const MOST_CURRENT_BYTES: usize = 1 << 20;

/// A `Draft` is a beat before it is laid out.
#[derive(Clone)]
pub struct Draft {
    pub tone: Tone,
    pub title: Text,
    pub sentence: Text,
    pub picture: Picture,
    pub working: Option<Working>,
    /// These go with the working, or stand for it.
    pub cards: Vec<Card>,
    /// This is the polynomial that is being divided, as it stands.
    pub current: Option<Polynomial>,
    /// These polynomials are in play, each with its colour.
    pub inks: Vec<(usize, Ink)>,
    /// This is a question about the next beat, with the term that answers it.
    pub question: Option<(Text, Term)>,
    /// The graph of pairs points out this pair, and this way round it.
    pub in_hand: Option<Pair>,
    pub route: Option<Route>,
    pub whereabouts: Option<Whereabouts>,
}

impl Draft {
    /// A longer list shows only the polynomials in play.
    pub const MOST_MEMBERS: usize = 8;

    /// Makes a draft with only what every beat needs.
    pub fn new(title: impl Into<Text>, sentence: impl Into<Text>, picture: Picture) -> Self {
        Self {
            tone: Tone::Plain,
            title: title.into(),
            sentence: sentence.into(),
            picture,
            working: None,
            cards: Vec::new(),
            current: None,
            inks: Vec::new(),
            question: None,
            in_hand: None,
            route: None,
            whereabouts: None,
        }
    }

    /// Returns the colour of a polynomial, if it is in play.
    pub fn ink(&self, k: usize) -> Option<Ink> {
        self.inks.iter().find(|&&(member, _)| member == k).map(|&(_, ink)| ink)
    }

    /// Brings a polynomial into play, unless it has a colour already.
    pub fn add_ink(&mut self, k: usize, ink: Ink) {
        if self.ink(k).is_none() {
            self.inks.push((k, ink));
        }
    }
}

/// A `Member` is one polynomial of the list, written with its name.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Member {
    pub index: usize,
    pub formula: Formula,
}

/// A `Beat` is all that the stage shows at one time.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Beat {
    /// The beat has this number, from 1 to `lines`.
    pub line: usize,
    pub lines: usize,
    pub tone: Tone,
    pub title: Text,
    pub sentence: Text,
    pub board: Board,
    /// The reader can choose among these pictures, and the first is the usual one.
    pub views: Vec<View>,
    pub view: View,
    pub working: Option<Working>,
    pub cards: Vec<Card>,
    /// This is the polynomial that is being divided, in the text form.
    pub current: Option<String>,
    pub members: Vec<Member>,
    pub inks: Vec<(usize, Ink)>,
    /// The list has this many polynomials besides `members`.
    pub unlisted: usize,
    /// This names the order, with the variables.
    pub order: Text,
    pub forecast: Option<Forecast>,
    pub whereabouts: Option<Whereabouts>,
}

impl Beat {
    /// Lays a draft out.
    pub(super) fn new(
        draft: Draft,
        setting: Setting,
        viewing: &Viewing,
        line: usize,
        lines: usize,
    ) -> Self {
        let ring = setting.ring;
        let views = viewing.choices(&draft, setting);
        let view = viewing.view.filter(|view| views.contains(view)).unwrap_or(views[0]);
        let board = viewing.board(view, &draft, setting);
        let members = members(&draft, setting);
        let current = draft.current.filter(|current| current.bytes() <= MOST_CURRENT_BYTES);
        Self {
            line,
            lines,
            tone: draft.tone,
            title: draft.title,
            sentence: draft.sentence,
            forecast: draft
                .question
                .and_then(|(question, answer)| Forecast::new(ring, &board, question, &answer)),
            board,
            views,
            view,
            working: draft.working,
            cards: draft.cards,
            current: current.map(|current| ring.text(&current)),
            unlisted: setting.list.len() - members.len(),
            members,
            inks: draft.inks,
            order: say!("{}, {}", order_text(&ring.order), Math(ring).variables('≻')),
            whereabouts: draft.whereabouts,
        }
    }
}

/// Lists the whole list if it is short. Otherwise it lists the polynomials in play, or else the first few.
fn members(draft: &Draft, Setting { ring, list, .. }: Setting) -> Vec<Member> {
    let shows_the_first = list.len() <= Draft::MOST_MEMBERS || draft.inks.is_empty();
    let mut members = Vec::new();
    for (index, polynomial) in list.iter().enumerate() {
        let is_listed = shows_the_first || draft.ink(index).is_some();
        if is_listed && members.len() < Draft::MOST_MEMBERS {
            let formula = math![f(index), '=', Math(ring).head(polynomial, MOST_MEMBER_TERMS)];
            members.push(Member { index, formula });
        }
    }
    members
}
