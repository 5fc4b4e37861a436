//! An explanation is a few cards, each a claim and the lines that support it.

use super::{Formula, Text, math};
use crate::math::buchberger::Outcome;
use crate::math::criteria::Region;
use serde::{Deserialize, Serialize};

/// A `Tone` says what something is about. Each tone has the same colour everywhere.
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

/// A `Line` is one part of the body of a card.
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
    /// An aside is a remark that the reader can pass over.
    Aside {
        text: Text,
    },
    /// These formulas stand side by side.
    Formulas {
        items: Vec<Formula>,
    },
    /// A check is a claim with its verdict. `holds` is `None` if the claim was not decided.
    Check {
        holds: Option<bool>,
        claim: Text,
        detail: Text,
        /// This is true if the claim is put as a question, which the detail answers.
        is_question: bool,
    },
    /// A row is one line of a calculation.
    Row {
        left: Text,
        right: Text,
        /// This is true if the two sides read as one, rather than as a label and what it labels.
        runs_on: bool,
    },
    /// A table without a head is shown as a matrix.
    Table {
        head: Vec<Text>,
        rows: Vec<Vec<Text>>,
    },
    /// A layout is a calculation in columns, such as a long division.
    Layout {
        rows: Vec<Vec<Text>>,
        /// Each rule names a row, and the first and the last column under which a line is drawn.
        rules: Vec<[usize; 3]>,
    },
}

impl Line {
    fn bytes(&self) -> usize {
        match self {
            Self::Heading { text } | Self::Text { text } | Self::Aside { text } => text.bytes(),
            Self::Formulas { items } => items.iter().map(Formula::bytes).sum(),
            Self::Table { head, rows } => rows.iter().flatten().chain(head).map(Text::bytes).sum(),
            Self::Layout { rows, .. } => rows.iter().flatten().map(Text::bytes).sum(),
            Self::Check { claim, detail, .. } => claim.bytes() + detail.bytes(),
            Self::Row { left, right, .. } => left.bytes() + right.bytes(),
        }
    }
}

/// A `Card` states a claim in its title, and supports it in its lines.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Card {
    pub tone: Tone,
    /// These small words stand above the title.
    pub label: Text,
    pub title: Text,
    pub lines: Vec<Line>,
    /// This is the system that the card is about, as text that the Steps view can open.
    pub system: Option<String>,
}

impl Card {
    /// Starts a card that states a claim.
    pub fn titled(tone: Tone, title: impl Into<Text>) -> Self {
        Self { tone, title: title.into(), ..Self::default() }
    }

    /// Starts a card that has a label and no title, such as one step of a calculation.
    pub fn labelled(label: impl Into<Text>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }

    /// Adds a heading.
    pub fn heading(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Heading { text: text.into() });
    }

    /// Adds a paragraph.
    pub fn text(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Text { text: text.into() });
    }

    /// Adds a remark that the reader can pass over.
    pub fn aside(&mut self, text: impl Into<Text>) {
        self.lines.push(Line::Aside { text: text.into() });
    }

    /// Adds a formula on a line of its own.
    pub fn formula(&mut self, formula: Formula) {
        self.formulas([formula]);
    }

    /// Adds formulas that stand side by side.
    pub fn formulas(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        self.lines.push(Line::Formulas { items: formulas.into_iter().collect() });
    }

    /// Adds a claim with its verdict. `holds` is `None` if the claim was not decided.
    pub fn check(
        &mut self,
        holds: impl Into<Option<bool>>,
        claim: impl Into<Text>,
        detail: impl Into<Text>,
    ) {
        self.lines.push(Line::Check {
            holds: holds.into(),
            claim: claim.into(),
            detail: detail.into(),
            is_question: false,
        });
    }

    /// Adds a question, with yes or no as its answer and the reason in `detail`.
    pub fn answer(&mut self, holds: bool, question: impl Into<Text>, detail: impl Into<Text>) {
        self.lines.push(Line::Check {
            holds: Some(holds),
            claim: question.into(),
            detail: detail.into(),
            is_question: true,
        });
    }

    /// Adds a line of a calculation, with a label on its left.
    pub fn row(&mut self, label: impl Into<Text>, right: impl Into<Text>) {
        self.lines.push(Line::Row { left: label.into(), right: right.into(), runs_on: false });
    }

    /// Adds a line of a calculation whose two sides read as one, such as an equation.
    pub fn running_row(&mut self, left: impl Into<Text>, right: impl Into<Text>) {
        self.lines.push(Line::Row { left: left.into(), right: right.into(), runs_on: true });
    }

    /// Adds a table. If its head is empty, it is shown as a matrix.
    pub fn table(
        &mut self,
        head: impl IntoIterator<Item = impl Into<Text>>,
        rows: impl IntoIterator<Item = Vec<Text>>,
    ) {
        let head = head.into_iter().map(Into::into).collect();
        self.lines.push(Line::Table { head, rows: rows.into_iter().collect() });
    }

    /// Adds a matrix of integers.
    pub fn matrix(&mut self, rows: &[Vec<i64>]) {
        let cells = |row: &Vec<i64>| row.iter().map(|entry| math![entry].into()).collect();
        self.table([""; 0], rows.iter().map(cells));
    }

    /// Estimates the length of the lines when they are written out.
    pub fn bytes(&self) -> usize {
        self.lines.iter().map(Line::bytes).sum()
    }

    /// Returns this card with one more paragraph.
    pub fn saying(mut self, text: impl Into<Text>) -> Self {
        self.text(text);
        self
    }
}
