//! A picture laid out: squares, markers, arrows and labels, which the page and the exports draw as they are.

use super::Stage;
use super::layout::{Layout, Place};
use super::picture::{Ink, Look, Picture, Shade, Timing, Token};
use crate::math::algebra::Term;
use crate::show::picture::Fill;
use crate::show::picture::sketch::Point;
use crate::show::text::{Text, counted_terms, f, listed, say};
use serde::{Deserialize, Serialize};

/// A shape with more terms is not tied together, since the ties would hide it.
const MAX_TIED: usize = 7;
/// On an order line with more markers, only the solid ones have tags.
const MAX_TAGGED: usize = 20;
/// The width of a marker, in squares.
const MARKER: f64 = 0.62;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum BoardKind {
    Grid,
    Layers,
    /// The terms in play, greatest first.
    Line,
    /// A row for each of a few terms, and a column for each variable.
    Exponents,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Tick,
    Name,
    Title,
    Term,
    /// The polynomial that a square leads.
    Corner,
    /// It says what a marker or an arrow is.
    Tag,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Label {
    pub at: Point,
    pub text: Text,
    pub role: Role,
    pub ink: Ink,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Square {
    pub at: Point,
    pub fill: Fill,
    /// Unless it stands for a run of terms, or for none.
    pub term: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Marker {
    pub key: String,
    pub at: Point,
    pub from: Option<Point>,
    /// Less than 1 where markers share a square.
    pub scale: f64,
    pub label: Text,
    /// About how many digits wide the label is.
    pub width: f64,
    pub ink: Ink,
    pub look: Look,
    pub timing: Timing,
    pub tied_to: Option<usize>,
    pub member: Option<usize>,
    pub term: String,
    /// In the text form, if it is a term of the polynomial as it stands.
    pub coefficient: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Arrow {
    pub from: Point,
    pub to: Point,
    pub ink: Ink,
}

/// Lengths count squares, rightwards and downwards. Each `at` is a centre.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Board {
    pub kind: BoardKind,
    pub size: Point,
    pub square: Point,
    pub squares: Vec<Square>,
    pub labels: Vec<Label>,
    pub arrows: Vec<Arrow>,
    pub markers: Vec<Marker>,
    pub caption: Text,
    /// What the fills mean, unless they are the staircase.
    pub legend: Vec<(Fill, Text)>,
}

impl Board {
    pub(super) fn of(stage: Stage, picture: &Picture, variables: &[usize]) -> Self {
        let needed = Vec::from_iter(
            picture
                .tokens
                .iter()
                .filter(|token| token.timing != Timing::Still)
                .map(|token| token.term.clone()),
        );
        let origins = picture.tokens.iter().filter_map(|token| token.from.clone());
        let corners =
            Vec::from_iter(picture.corners.iter().map(|(_, lead)| lead.clone()).chain(origins));
        let layout = Layout::of(
            stage,
            variables,
            &needed,
            &picture.steady,
            &corners,
            picture.focus.as_ref(),
        );
        if let Some(table) = picture.table.as_ref().filter(|_| layout.kind == BoardKind::Line)
            && let Some(board) = table.board(stage)
        {
            return Self { legend: legend(picture, board.kind), ..board };
        }

        let square = |Place { term, is_run, centre }: &Place| Square {
            at: *centre,
            // A run of terms may lie on both sides of an lcm.
            fill: Some(picture.fill(term))
                .filter(|&fill| !(*is_run && fill == Fill::Below))
                .unwrap_or(Fill::None),
            term: (!is_run).then(|| stage.ring.term_text(term)),
        };
        let mut board = Self {
            kind: layout.kind,
            size: layout.size,
            square: layout.square,
            squares: layout.places.iter().map(square).collect(),
            labels: Vec::new(),
            arrows: Vec::new(),
            markers: Vec::new(),
            caption: caption(picture, &layout),
            legend: legend(picture, layout.kind),
        };
        board.name_corners(picture, &layout);
        board.place_tokens(stage, &picture.tokens, &layout);
        let arrow = |(from, to, ink): &(Term, Term, Ink)| {
            let (from, to) = (layout.centre(from)?, layout.centre(to)?);
            (from != to && layout.kind != BoardKind::Line).then_some(Arrow { from, to, ink: *ink })
        };
        board.arrows.extend(picture.links.iter().filter_map(arrow));
        board.labels.splice(0..0, layout.labels);
        board
    }

    fn name_corners(&mut self, picture: &Picture, layout: &Layout) {
        let mut named: Vec<&Term> = Vec::new();
        for (k, lead) in
            picture.corners.iter().filter(|_| matches!(picture.shade, Shade::Staircase { .. }))
        {
            let has_its_name = |token: &Token| token.term == *lead && token.key.starts_with('#');
            if let Some((x, y)) = layout.centre(lead)
                && !named.contains(&lead)
                && !picture.tokens.iter().any(has_its_name)
            {
                named.push(lead);
                let at = (x - layout.square.0 / 2.0 + 0.16, y + layout.square.1 / 2.0 - 0.18);
                self.labels.push(Label {
                    at,
                    text: f(*k).into(),
                    role: Role::Corner,
                    ink: Ink::Plain,
                });
            }
        }
    }

    fn place_tokens(&mut self, stage: Stage, tokens: &[Token], layout: &Layout) {
        let is_line = layout.kind == BoardKind::Line;
        let spot = |term: &Term| layout.centre(term).map(|(x, y)| (x, y + layout.drop));
        let takes_room = |token: &Token| {
            token.is_seen_at_rest() && !matches!(token.look, Look::Ghost | Look::Landmark)
        };
        let mut placed_as = vec![None; tokens.len()];
        for (index, token) in tokens.iter().enumerate() {
            // On the order line a slide keeps no shape, so where it began tells nothing.
            let Some((x, y)) =
                spot(&token.term).filter(|_| !(is_line && token.look == Look::Ghost))
            else {
                continue;
            };
            let beside = |others: &[Token]| {
                others.iter().filter(|other| takes_room(other) && other.term == token.term).count()
            };
            let (crowd, rank) = if takes_room(token) {
                (beside(tokens) as f64, beside(&tokens[..index]) as f64)
            } else {
                (1.0, 0.0)
            };
            let width = (layout.square.0 / crowd).min(MARKER);
            let at = (x + width * (rank + 0.5 - crowd / 2.0), y);
            let from = token.from.as_ref().filter(|&from| *from != token.term).and_then(spot);
            let is_lead = token.look == Look::Solid;
            let arrow = from.filter(|_| is_lead && !is_line).map(|from| Arrow {
                from,
                to: (x, y),
                ink: token.ink,
            });
            // A marker that goes is named only along an arrow with room for it.
            let is_long =
                |Arrow { from, to, .. }: &Arrow| (to.0 - from.0).hypot(to.1 - from.1) > 1.9;
            let is_cramped = is_line && tokens.len() > MAX_TAGGED && token.look != Look::Solid;
            if !token.tag.is_empty()
                && !is_cramped
                && (token.is_seen_at_rest() || arrow.as_ref().is_some_and(is_long))
            {
                let at = match &arrow {
                    Some(arrow) => beside_arrow(arrow, self.size),
                    None => (at.0, if is_line || rank > 0.0 { y + 0.47 } else { y - 0.47 }),
                };
                self.labels.push(Label {
                    at,
                    text: token.tag.clone(),
                    role: Role::Tag,
                    ink: token.ink,
                });
            }
            self.arrows.extend(arrow);
            let is_small = |&lead: &usize| {
                tokens.iter().filter(|other| other.tied_to == Some(lead)).count() < MAX_TIED
            };
            placed_as[index] = Some(self.markers.len());
            self.markers.push(Marker {
                key: token.key.clone(),
                at,
                from: if is_line && token.from.is_some() { Some((at.0, at.1 - 0.9)) } else { from },
                scale: width / MARKER,
                label: token.label.clone(),
                width: token.label.width(),
                ink: token.ink,
                look: token.look,
                timing: token.timing,
                tied_to: token
                    .tied_to
                    .filter(|lead| !is_line && is_small(lead))
                    .and_then(|lead| placed_as[lead]),
                member: token.member,
                term: stage.ring.term_text(&token.term),
                coefficient: token.coefficient.as_ref().map(ToString::to_string),
            });
        }
    }
}

/// Above it, or beside it if it is upright, and clear of the markers at its head.
fn beside_arrow(Arrow { from, to, .. }: &Arrow, (width, _): Point) -> Point {
    let (x, y) = (0.7 * from.0 + 0.3 * to.0, 0.7 * from.1 + 0.3 * to.1);
    match from.0 == to.0 {
        true => (if x + 1.2 > width { x - 0.62 } else { x + 0.62 }, y),
        false => (x, y - 0.42),
    }
}

fn legend(picture: &Picture, kind: BoardKind) -> Vec<(Fill, Text)> {
    let [apart, within, beyond] = match kind {
        BoardKind::Exponents => [
            "Its variables",
            "No more than the lcm has",
            "More, in a variable that the pair does not share",
        ],
        _ => ["Divides one of the two", "Divides the lcm", "The extended region"],
    };
    let entries = match picture.shade {
        Shade::Staircase { .. } | Shade::Bare => vec![],
        Shade::Below { .. } => {
            vec![(Fill::Chain, "Below the lcm, and divides it"), (Fill::Below, "Below it too")]
        }
        Shade::Arms { .. } if kind == BoardKind::Exponents => {
            vec![(Fill::Coprime, "What is left of each end")]
        }
        Shade::Arms { .. } => vec![(Fill::Coprime, "From the new origin to each end")],
        Shade::Apart(_) => vec![(Fill::Coprime, apart)],
        Shade::Middles { extends: false, .. } => vec![(Fill::Chain, within)],
        Shade::Middles { .. } => vec![(Fill::Chain, within), (Fill::Extended, beyond)],
    };
    entries.into_iter().map(|(fill, words)| (fill, words.into())).collect()
}

fn caption(picture: &Picture, layout: &Layout) -> Text {
    let [greater, smaller] = layout.left_out;
    let left_out =
        [(greater, "greater "), (smaller, "smaller ")].into_iter().filter(|(count, _)| *count > 0);
    match layout.kind {
        _ if greater + smaller > 0 => {
            say!("Not drawn: {}", listed(left_out.map(|(count, noun)| counted_terms(count, noun))))
        }
        BoardKind::Line if picture.caption.is_empty() && !layout.places.is_empty() => {
            let is_staircase = matches!(picture.shade, Shade::Staircase { .. });
            say!(
                "Greatest {term} first.{}",
                is_staircase.then_some(" A leading {term} divides each shaded one.")
            )
        }
        _ => picture.caption.clone(),
    }
}
