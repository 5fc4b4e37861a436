//! These calls serve the Share menu, which saves worked solutions, figures and scripts.

pub mod strips;

use super::buchberger::session::Start;
use super::ideal::{self, Question};
use crate::clock;
use crate::error::{Error, Result};
use crate::limits::{
    MAX_WORKED_BYTES, MAX_WORKED_PAIRS, SECONDS_FOR_AN_EXPORT, SECONDS_FOR_AN_EXPORTED_BASIS,
    in_megabytes, with_commas,
};
use crate::math::buchberger::Run;
use crate::math::ideal::reduced_basis;
use crate::read::{Overrides, System, order_text, read_in, read_parametrisation, read_system};
use crate::show::buchberger::solution as worked;
use crate::show::export::document::Document;
use crate::show::export::latex;
use crate::show::export::script::{self, Program};
use crate::show::text::{Card, Math, Words, math, say};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A `Written` is the text of a file, with remarks for the user on how it was made.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Written {
    pub text: String,
    notes: Vec<String>,
}

impl From<String> for Written {
    fn from(text: String) -> Self {
        Self { text, notes: Vec::new() }
    }
}

/// A `Notation` is the format of a saved document.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Notation {
    Latex,
    Markdown,
}

impl Notation {
    /// Writes cards as a document without pictures.
    pub fn written(self, title: &str, cards: &[Card], words: Words) -> Written {
        let document = Document { title, cards, words };
        match self {
            Self::Latex => document.latex(&[]).into(),
            Self::Markdown => document.markdown().into(),
        }
    }
}

/// Writes out a whole run as cards, which the page shows or prints.
pub fn solution_cards(start: &Start) -> Result<Vec<Card>> {
    let (_, cards) = solved(start)?;
    Ok(cards)
}

fn solved(start: &Start) -> Result<(Rc<Run>, Vec<Card>)> {
    let System { ring, polynomials, .. } = read_system(&start.system, Overrides::default())?;
    let mut run = Run::new(ring, polynomials, start.settings());
    let cards = clock::within(SECONDS_FOR_AN_EXPORT, "Writing out this run", |budget| {
        run.advance_while(budget, |run| run.record().events().len() <= MAX_WORKED_PAIRS)?;
        let ending = run
            .ending()
            .ok_or_else(|| too_long(&format!("{} pairs", with_commas(MAX_WORKED_PAIRS))))?;
        worked::cards(run.record(), run.settings(), ending, budget)
    })?;
    let bytes: usize = cards.iter().map(Card::bytes).sum();
    if bytes > MAX_WORKED_BYTES {
        return Err(too_long(&format!("{} of text", in_megabytes(MAX_WORKED_BYTES))));
    }
    Ok((Rc::new(run), cards))
}

fn too_long(limit: &str) -> Error {
    Error::limit(format!("A worked solution has at most {limit}, and this run is longer."))
}

/// Writes out a whole run as a file. In LaTeX, each new polynomial is followed by its staircase.
pub fn solution(start: &Start, notation: Notation, words: Words) -> Result<Written> {
    let (run, cards) = solved(start)?;
    let document =
        Document { title: "Buchberger’s algorithm, pair by pair", cards: &cards, words };
    if let Notation::Markdown = notation {
        return Ok(document.markdown().into());
    }
    let mut pictures = clock::within(SECONDS_FOR_AN_EXPORT, "Drawing this run", |budget| {
        strips::staircases(&run, words, budget)
    })?;
    for (index, _) in &mut pictures {
        *index = worked::last_card_of(run.record(), *index);
    }
    Ok(document.latex(&pictures).into())
}

/// Writes the system, and then the answers to questions about its ideal with their working.
pub fn answers(
    system: &str,
    questions: &[Question],
    notation: Notation,
    words: Words,
) -> Result<Written> {
    let System { ring, polynomials, .. } = read_parametrisation(system, Overrides::default())?;
    let math = Math(&ring);
    let setting = worked::setting(&ring);
    let label = say!("The ideal {}, {}, under {}", math!['I'], setting, order_text(&ring.order));
    let mut given = Card::labelled(label);
    given.formulas(math.system(&polynomials));
    if let Some(Question::Compare(other) | Question::Combine(_, other)) = questions.first() {
        let generators = read_in(&ring, other)?.polynomials;
        given.heading(say!("The generators of {}", math!['J']));
        given.formulas(generators.iter().map(|g| math.polynomial(g)));
    }
    let mut cards = clock::within(SECONDS_FOR_AN_EXPORT, "Writing out this answer", |budget| {
        ideal::ask(system, Overrides::default(), questions, budget)
    })?;
    cards.insert(0, given);
    Ok(notation.written("An ideal, with the working", &cards, words))
}

/// Writes a script that computes the system's reduced basis in another program.
pub fn script(system: &str, program: Program) -> Result<Written> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let (text, notes) = script::script(program, &ring, &polynomials)?;
    Ok(Written { text, notes })
}

/// Writes the whole reduced basis, however long it is: as a system, or as a line of LaTeX for each member.
pub fn basis(system: &str, is_latex: bool) -> Result<Written> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let found = clock::within(SECONDS_FOR_AN_EXPORTED_BASIS, "The basis", |budget| {
        reduced_basis(&ring, &polynomials, budget)
    })?;
    if !is_latex {
        return Ok((ring.system_text(&found.basis) + "\n").into());
    }
    let mut text = String::new();
    for member in &found.basis {
        let formula = Math(&ring).in_full(member);
        text += &format!("${}$\n\n", latex::formula(&formula, Words::default()));
    }
    Ok(text.into())
}
