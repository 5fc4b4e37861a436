//! This module chooses the picture of a beat, by the number of variables and the reader's wish.

use super::framing::{grid_for, solid_for};
use super::{Draft, Setting};
use crate::math::algebra::{Field, Polynomial, Term};
use crate::show::picture::{
    Board, Fill, Graph, Ink, Key, Look, Marker, Picture, Room, Row, Shade, Table, drawn_variables,
};
use crate::show::text::{Math, Text, f, lt, say};
use serde::{Deserialize, Serialize};

/// A solid or a table shows at most this many leading terms.
const MOST_CORNERS: usize = 12;

/// A `View` is a kind of picture that the reader can choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum View {
    /// This is the grid, for one or two variables.
    Terms,
    Solid,
    Layers,
    Exponents,
    Pairs,
    /// The page asks for the curves with a call of their own, since they take longer to draw.
    Curves,
}

/// A `Viewing` says how the reader looks at the stage.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Viewing {
    pub room: Room,
    /// These variables are drawn across and up.
    pub axes: Vec<String>,
    /// A beat that does not have this view shows its usual one.
    pub view: Option<View>,
}

impl Viewing {
    /// Shows each beat in its usual view.
    pub fn usual(room: Room) -> Self {
        Self { room, axes: Vec::new(), view: None }
    }

    /// Lists the views of a beat, with the usual one first.
    pub(super) fn choices(&self, draft: &Draft, setting: Setting) -> Vec<View> {
        let is_run = setting.moment.is_some();
        let is_staircase = draft.picture.is_staircase() && draft.picture.table.is_none();
        let mut views = match self.variables(draft, setting).len() {
            1 | 2 => vec![View::Terms],
            3 if is_run || is_staircase => vec![View::Solid, View::Layers],
            3 => vec![View::Exponents, View::Layers],
            _ if is_run => vec![],
            _ => vec![View::Exponents],
        };
        if is_run {
            views.push(View::Pairs);
        }
        let is_real_plane =
            setting.ring.variables.len() == 2 && setting.ring.field == Field::Rationals;
        if is_real_plane && draft.whereabouts.is_some() {
            views.push(View::Curves);
        }
        views
    }

    /// Lays the picture of a beat out in one of its views.
    pub(super) fn board(&self, view: View, draft: &Draft, setting: Setting) -> Board {
        let ring = setting.ring;
        let variables = self.variables(draft, setting);
        let whole_run = setting.moment.map_or(setting.list, |moment| moment.record.polynomials());
        let later: Vec<&Term> = whole_run.iter().map(Polynomial::lt).collect();
        match (view, setting.moment) {
            (View::Pairs, Some(moment)) => {
                let route = draft.route.as_ref();
                Graph { moment, in_hand: draft.in_hand, route, inks: &draft.inks }.board(self.room)
            }
            (View::Solid, _) => {
                solid_for(ring, &variables, &skeleton(draft, setting), &later, self.room)
            }
            (View::Exponents, _) => table(draft, setting).board(ring, self.room),
            _ => grid_for(ring, &variables, &draft.picture, &later, self.room),
        }
    }

    /// Lists the variables in the order of the axes. Of three or more, only those that occur are drawn.
    fn variables(&self, draft: &Draft, Setting { ring, list, .. }: Setting) -> Vec<usize> {
        let mut drawn = drawn_variables(ring, &self.axes);
        if drawn.len() > 2 {
            let terms = || list.iter().flat_map(Polynomial::terms).chain(&draft.picture.steady);
            drawn.retain(|&x| terms().any(|term| term[x] > 0));
        }
        drawn
    }
}

/// Reduces a picture to its staircase, with markers on the one term in question and on the leading terms.
fn skeleton(draft: &Draft, setting: Setting) -> Picture {
    let math = Math(setting.ring);
    let whole = &draft.picture;
    let shade =
        if whole.is_staircase() { whole.shade.clone() } else { Shade::Staircase { new: None } };
    let mut picture = Picture::new(shade);
    picture.corners = whole.corners.clone();
    picture.steady = whole.steady.clone();
    picture.markers = leading_terms(draft, math);
    for marker in &mut picture.markers {
        if let Key::Lead(k) = marker.key
            && marker.look == Look::Solid
        {
            marker.label = math.named_term(k, &marker.term).into();
        }
    }
    if let Some(focus) = &whole.focus {
        let is_lcm =
            whole.markers.iter().any(|marker| marker.key == Key::Lcm && marker.term == *focus);
        let label = say!("{}{}", is_lcm.then_some("lcm "), math.term(focus));
        picture.markers.insert(0, Marker::new(Key::Other(0), focus, label, Ink::Plain, Look::Ring));
    }
    let has_new = whole.corners.iter().any(|(_, lead)| picture.fill(lead) == Fill::New);
    picture.caption = if has_new {
        "The new leading {term} carves the green cubes away.".into()
    } else {
        "The cubes are the {terms} that no leading {term} divides.".into()
    };
    picture
}

/// Marks the leading terms that are in play, and then those that no other leading term divides.
fn leading_terms(draft: &Draft, math: Math) -> Vec<Marker> {
    let corners = &draft.picture.corners;
    let mut markers = Vec::new();
    for (k, lead) in corners {
        if let Some(ink) = draft.ink(*k)
            && markers.len() < MOST_CORNERS
        {
            markers
                .push(Marker { is_struck: ink == Ink::Zero, ..Marker::lead(math, *k, lead, ink) });
        }
    }
    for (k, lead) in corners {
        if markers.len() == MOST_CORNERS {
            break;
        }
        let is_covered = corners.iter().any(|(_, other)| other != lead && other.divides(lead));
        let is_marked = markers.iter().any(|marker| marker.term == *lead);
        if !is_marked && !is_covered {
            let look = if draft.picture.focus.is_some() { Look::Faint } else { Look::Ring };
            markers.push(Marker { look, ..Marker::lead(math, *k, lead, Ink::Plain) });
        }
    }
    markers
}

/// Returns the picture's own table. Without one, a division has rows for its term in question and for
/// the leading terms, and any other beat has a row for each marker.
fn table(draft: &Draft, setting: Setting) -> Table {
    let picture = &draft.picture;
    if let Some(table) = &picture.table {
        return table.clone();
    }
    let math = Math(setting.ring);
    let mut rows = Vec::new();
    let markers = if draft.working.is_some() {
        rows.extend(
            picture.focus.iter().map(|focus| Row::new(math.term(focus), Ink::Plain, focus)),
        );
        leading_terms(draft, math)
    } else {
        picture.markers.iter().filter(|marker| marker.is_seen_at_rest()).cloned().collect()
    };
    rows.extend(markers.iter().map(|marker| Row::new(row_name(marker), marker.ink, &marker.term)));
    Table { rows, caption: Text::default() }
}

fn row_name(marker: &Marker) -> Text {
    match marker.key {
        Key::Lead(k) if marker.short_label == f(k).into() => lt(f(k)).into(),
        Key::Multiple(..) if !marker.tag.is_empty() => marker.tag.clone(),
        _ => marker.label.clone(),
    }
}
