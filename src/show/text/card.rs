//! An explanation is a few cards, each a claim and the lines that support it.

use super::{Formula, Text, math};
use crate::math::buchberger::Outcome;
use crate::math::criteria::Region;
use serde::{Deserialize, Serialize};

/// What something is about. Each tone has one colour everywhere.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Tone {
    #[default]
    Plain,
    Coprime,
    Chain,
    Zero,
    Extended,
    New,
    Fails,
}

impl From<Region> for Tone {
    fn from(region: Region) -> Self {
        match region {
            Region::Coprime => Self::Coprime,
            Region::Chain => Self::Chain,
            Region::Extended => Self::Extended,
            Region::None => Self::Fails,
        }
    }
}

impl From<Outcome> for Tone {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::New => Self::New,
            Outcome::Zero => Self::Zero,
            Outcome::Coprime => Self::Coprime,
            Outcome::Chain { .. } | Outcome::Discarded { .. } => Self::Chain,
            Outcome::Extended { .. } => Self::Extended,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Line {
    Heading {
        text: Text,
    },
    Text {
        text: Text,
    },
    /// A remark that can be passed over.
    Aside {
        text: Text,
    },
    /// Formulas side by side.
    Formulas {
        items: Vec<Formula>,
    },
    /// `holds` is `None` for a claim that was not decided.
    Check {
        holds: Option<bool>,
        claim: Text,
        detail: Text,
        /// Whether the claim is put as a question, which the detail answers.
        is_question: bool,
    },
    /// One line of a calculation.
    Row {
        left: Text,
        right: Text,
        /// Whether the two read as one, rather than as a label and what it labels.
        runs_on: bool,
    },
    /// Without a head, it is a matrix.
    Table {
        head: Vec<Text>,
        rows: Vec<Vec<Text>>,
    },
    /// A calculation in columns.
    Layout {
        rows: Vec<Vec<Text>>,
        /// Each is a row, and the first and the last column under which a line is drawn.
        rules: Vec<[usize; 3]>,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Card {
    pub tone: Tone,
    /// The small words above the title.
    pub label: Text,
    pub title: Text,
    pub lines: Vec<Line>,
    /// A system that the card is about, as text that Steps can open.
    pub system: Option<String>,
}

impl Card {
    pub fn titled(tone: Tone, title: impl Into<Text>) -> Self {
        Self { tone, title: title.into(), ..Self::default() }
    }

    pub fn labelled(label: impl Into<Text>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    pub fn heading(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Heading { text: text.into() });
    }

    pub fn text(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Text { text: text.into() });
    }

    pub fn aside(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Aside { text: text.into() });
    }

    pub fn formula(&mut self, formula: Formula) {
        self.formulas([formula]);
    }

    pub fn formulas(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        self.lines.push(Line::Formulas { items: formulas.into_iter().collect() });
    }

    pub fn check(
        &mut self,
        holds: impl Into<Option<bool>>,
        claim: impl Into<Text>,
        detail: impl Into<Text>,
    ) {
        let (holds, claim, detail) = (holds.into(), claim.into(), detail.into());
        self.lines.push(Line::Check { holds, claim, detail, is_question: false });
    }

    pub fn answer(&mut self, holds: bool, question: impl Into<Text>, detail: impl Into<Text>) {
        let (holds, claim, detail) = (Some(holds), question.into(), detail.into());
        self.lines.push(Line::Check { holds, claim, detail, is_question: true });
    }

    pub fn row(&mut self, label: impl Into<Text>, right: impl Into<Text>) {
        self.lines.push(Line::Row { left: label.into(), right: right.into(), runs_on: false });
    }

    pub fn running_row(&mut self, left: impl Into<Text>, right: impl Into<Text>) {
        self.lines.push(Line::Row { left: left.into(), right: right.into(), runs_on: true });
    }

    pub fn table(
        &mut self,
        head: impl IntoIterator<Item = impl Into<Text>>,
        rows: impl IntoIterator<Item = Vec<Text>>,
    ) {
        let head = head.into_iter().map(Into::into).collect();
        self.lines.push(Line::Table { head, rows: rows.into_iter().collect() });
    }

    pub fn matrix(&mut self, rows: &[Vec<i64>]) {
        let cells = |row: &Vec<i64>| row.iter().map(|entry| math![entry].into()).collect();
        self.table([""; 0], rows.iter().map(cells));
    }

    /// About its length when it is written out.
    pub fn bytes(&self) -> usize {
        let of_line = |line: &Line| match line {
            Line::Heading { text } | Line::Text { text } | Line::Aside { text } => text.bytes(),
            Line::Formulas { items } => items.iter().map(Formula::bytes).sum(),
            Line::Table { head, rows } => rows.iter().flatten().chain(head).map(Text::bytes).sum(),
            Line::Layout { rows, .. } => rows.iter().flatten().map(Text::bytes).sum(),
            Line::Check { claim: left, detail: right, .. } | Line::Row { left, right, .. } => {
                left.bytes() + right.bytes()
            }
        };
        self.lines.iter().map(of_line).sum()
    }

    pub fn saying(mut self, text: impl Into<Text>) -> Self {
        self.text(text);
        self
    }
}
