//! A grid of terms in two or three variables, with what is shaded and marked on it.

use super::Axis;
use crate::math::algebra::Term;
use crate::math::criteria::Region;
use crate::show::text::Text;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Fill {
    None,
    Coprime,
    Chain,
    Extended,
    Covered,
    Faint,
    /// Below an lcm in the order, without dividing it.
    Below,
    /// Covered for the first time.
    New,
}

impl From<Region> for Fill {
    fn from(region: Region) -> Self {
        match region {
            Region::Coprime => Self::Coprime,
            Region::Chain => Self::Chain,
            Region::Extended => Self::Extended,
            Region::None => Self::None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum MarkKind {
    End,
    Middle,
    New,
    Other,
    /// The gcd or the lcm.
    Landmark,
    /// A label without a ring.
    Bare,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Mark {
    /// A position on each axis.
    pub at: Vec<usize>,
    pub kind: MarkKind,
    pub label: Text,
    /// The index of the term or polynomial that it stands for.
    pub index: Option<usize>,
    /// Whether it lies in another slice, so that this is its shadow.
    pub is_shadow: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Segment {
    pub from: Vec<usize>,
    pub to: Vec<usize>,
    pub is_dashed: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Scene {
    pub axes: Vec<Axis>,
    /// One for each square, with the first axis running fastest.
    pub fills: Vec<Fill>,
    /// The squares, by index, that come too late. Empty unless that was asked.
    pub late: Vec<usize>,
    /// The squares to dot as below the lcm: all such if that was asked, or else those that are late all the same.
    pub below: Vec<usize>,
    pub marks: Vec<Mark>,
    pub segments: Vec<Segment>,
    /// For each axis, the fill that goes on without end along it.
    pub endless: Vec<Option<Fill>>,
    pub legend: Vec<(Fill, Text)>,
    pub captions: Vec<Text>,
}

impl Scene {
    /// `base` gives the exponents of the variables that have no axis.
    pub fn filled(axes: Vec<Axis>, base: &Term, fill: impl Fn(&Term) -> Fill) -> Self {
        let fills = squares(&axes, base).map(|term| fill(&term)).collect();
        let compressed = axes.iter().any(Axis::is_compressed);
        let captions = Vec::from_iter(
            compressed.then(|| "A square marked ⋯ stands for a run of exponents.".into()),
        );
        let endless = vec![None; axes.len()];
        Self {
            axes,
            fills,
            late: vec![],
            below: vec![],
            marks: vec![],
            segments: vec![],

            endless,
            legend: vec![],
            captions,
        }
    }

    /// Notes where one of these fills reaches the far edge. That edge must lie past every exponent
    /// that the fills depend on.
    pub fn find_endless(&mut self, fills: &[Fill]) {
        let mut stride = 1;
        for (axis, endless) in self.axes.iter().zip(&mut self.endless) {
            let length = axis.ticks.len();
            let reaches_edge = |fill: &&Fill| {
                self.fills
                    .iter()
                    .enumerate()
                    .any(|(at, found)| found == *fill && at / stride % length == length - 1)
            };
            *endless = fills.iter().find(reaches_edge).copied();
            stride *= length;
        }
    }

    /// Keeps the entries whose fill is in the picture.
    pub fn set_legend(&mut self, entries: &[(Fill, impl Into<Text> + Clone)]) {
        self.legend = entries
            .iter()
            .filter(|(fill, _)| self.fills.contains(fill))
            .map(|(fill, words)| (*fill, words.clone().into()))
            .collect();
    }

    /// The position on each axis of the square with this index.
    pub fn position_at(&self, mut index: usize) -> Vec<usize> {
        let along = |axis: &Axis| {
            let at = index % axis.ticks.len();
            index /= axis.ticks.len();
            at
        };
        self.axes.iter().map(along).collect()
    }

    pub fn position(&self, term: &Term) -> Vec<usize> {
        self.axes.iter().map(|axis| axis.position(term[axis.variable])).collect()
    }

    /// `slice` holds the exponents at which the picture cuts the other variables, if it does.
    pub fn mark(
        &mut self,
        term: &Term,
        kind: MarkKind,
        label: impl Into<Text>,
        index: Option<usize>,
        slice: Option<&Term>,
    ) {
        let is_hidden = |x: usize| self.axes.iter().all(|axis| axis.variable != x);
        let is_shadow = slice.is_some_and(|base| {
            (0..base.exponents().len()).any(|x| is_hidden(x) && base[x] != term[x])
        });
        self.marks.push(Mark {
            at: self.position(term),
            kind,
            label: label.into(),
            index,
            is_shadow,
        });
    }

    /// Draws a chain's links, and a dashed line between its ends.
    pub fn join(&mut self, chain: &[&Term]) {
        let links =
            chain.windows(2).filter(|_| chain.len() > 2).map(|link| (link[0], link[1], false));
        for (from, to, is_dashed) in links.chain([(chain[0], chain[chain.len() - 1], true)]) {
            self.segments.push(Segment {
                from: self.position(from),
                to: self.position(to),
                is_dashed,
            });
        }
    }
}

/// The least term of each square, in the order of `Scene::fills`.
pub fn squares<'a>(axes: &'a [Axis], base: &'a Term) -> impl Iterator<Item = Term> + 'a {
    (0..axes.iter().map(|axis| axis.ticks.len()).product()).map(move |mut at: usize| {
        axes.iter().fold(base.clone(), |term, axis| {
            let tick = axis.ticks[at % axis.ticks.len()];
            at /= axis.ticks.len();
            term.with(axis.variable, tick.from)
        })
    })
}
