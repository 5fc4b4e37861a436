//! What the Export menu and `staircase diagram` ask.

pub mod strips;

use super::buchberger::session::Start;
use super::ideal::{self, Question};
use crate::clock;
use crate::error::{Error, Result};
use crate::math::algebra::Polynomial;
use crate::math::buchberger::Run;
use crate::math::ideal::reduced_basis;
use crate::read::{Overrides, System, order_text, read_in, read_parametrisation, read_system};
use crate::show;
use crate::show::export::script::{self, Program};
use crate::show::export::words::Words;
use crate::show::export::{latex, solution};
use crate::show::text::{Card, Math, math, say};
use serde::{Deserialize, Serialize};

const SECONDS: f64 = 20.0;
const MAX_PAIRS: usize = 1_000;
const MAX_SOLUTION_BYTES: usize = 2 << 20;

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

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Notation {
    Latex,
    Markdown,
}

pub fn solution_cards(start: &Start) -> Result<Vec<Card>> {
    Ok(solved(start)?.1)
}

fn solved(start: &Start) -> Result<(Run, Vec<Card>)> {
    let System { ring, polynomials, .. } = read_system(&start.system, Overrides::default())?;
    let too_long = |limit: &str| {
        Error::limit(format!("A worked solution has at most {limit}, and this run is longer."))
    };
    let mut run = Run::new(ring, polynomials, start.settings());
    let cards = clock::within(SECONDS, "Writing out this run", |budget| {
        run.advance_while(budget, |run| run.record().events().len() <= MAX_PAIRS)?;
        let ending = run.ending().ok_or_else(|| too_long("1,000 pairs"))?;
        show::buchberger::solution::cards(run.record(), run.settings(), ending, budget)
    })?;
    let bytes: usize = cards.iter().map(Card::bytes).sum();
    if bytes > MAX_SOLUTION_BYTES { Err(too_long("2 MB of text")) } else { Ok((run, cards)) }
}

impl Notation {
    pub fn written(self, title: &str, cards: &[Card], words: Words) -> Written {
        let text = if let Self::Latex = self {
            solution::as_latex(title, cards, &[])
        } else {
            solution::as_markdown(title, cards)
        };
        words.applied(text).into()
    }
}

pub fn solution(start: &Start, notation: Notation, words: Words) -> Result<Written> {
    let (run, cards) = solved(start)?;
    if let Notation::Markdown = notation {
        return Ok(notation.written(solution::TITLE, &cards, words));
    }
    let mut pictures =
        clock::within(SECONDS, "Drawing this run", |budget| strips::staircases(&run, budget))?;
    pictures.iter_mut().for_each(|(index, _)| {
        *index = show::buchberger::solution::last_card_of(run.record(), *index)
    });
    Ok(words.applied(solution::as_latex(solution::TITLE, &cards, &pictures)).into())
}

/// The system, and then the answers with their working.
pub fn answers(
    system: &str,
    questions: &[Question],
    notation: Notation,
    words: Words,
) -> Result<Written> {
    let System { ring, polynomials, .. } = read_parametrisation(system, Overrides::default())?;
    let mut given = Card::labelled(say!(
        "The ideal {}, {}, under {}",
        math!['I'],
        show::buchberger::solution::setting(&ring),
        order_text(&ring.order)
    ));
    given.formulas(Math(&ring).system(&polynomials));
    if let Some(Question::Compare(other) | Question::Combine(_, other)) = questions.first() {
        given.heading(say!("The generators of {}", math!['J']));
        given
            .formulas(read_in(&ring, other)?.polynomials.iter().map(|g| Math(&ring).polynomial(g)));
    }
    let cards = clock::within(SECONDS, "Writing out this answer", |budget| {
        ideal::ask(system, Overrides::default(), questions, budget)
    })?;
    Ok(notation.written("An ideal, with the working", &[vec![given], cards].concat(), words))
}

pub fn script(system: &str, program: Program) -> Result<Written> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let (text, notes) = script::script(program, &ring, &polynomials)?;
    Ok(Written { text, notes })
}

/// The whole reduced basis, however long: as a system, or as a line of LaTeX for each member.
pub fn basis(system: &str, is_latex: bool) -> Result<Written> {
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    let basis = clock::within(3.0 * SECONDS, "The basis", |budget| {
        reduced_basis(&ring, &polynomials, budget)
    })?
    .basis;
    let line = |g: &Polynomial| format!("${}$\n\n", latex::formula(&Math(&ring).in_full(g)));
    Ok(if is_latex { basis.iter().map(line).collect() } else { ring.system_text(&basis) + "\n" }
        .into())
}
