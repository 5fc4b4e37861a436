//! This module answers the calls of Practice. The page keeps the student's right answers as text,
//! and each call plays them again.
//!
//! Answers are separated by `;`, and are `1,2 coprime`, `1,2 chain 3`, `1,2 extended 3` or
//! `1,2 leaves x^2 - y`. Links hold this text, so it stays readable.

use super::buchberger::session::Start;
use super::hints::Help;
use crate::clock;
use crate::course::hints::{self, Hints};
use crate::course::practice::{Judged, Move, Practice, Skip, feedback, slip_in_s};
use crate::error::{Error, Result};
use crate::limits::{MAX_PRACTICE_POLYNOMIALS, SECONDS_FOR_PRACTICE};
use crate::math::algebra::{Polynomial, Ring};
use crate::math::buchberger::{Criteria, Outcome, Pair, Record, Waiting, skip};
use crate::read::{Overrides, Reader, read_one_in};
use crate::show::buchberger::division::{LINES_A_PAGE, replay, rest};
use crate::show::buchberger::pair::{card as pair_card, headline};
use crate::show::text::{Card, Formula, Math, Tone, f, math, s, say};
use crate::sorting::sort_by;
use serde::{Deserialize, Serialize};

/// The student is offered at most this many of the waiting pairs.
const MAX_OFFERED: usize = 28;

/// A `Sheet` is a system with the student's right answers so far.
#[derive(Clone, PartialEq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sheet {
    start: Start,
    answers: String,
}

impl Sheet {
    /// Plays the answers again. It stops at the first one that does not fit, as after an edit of the system.
    pub(super) fn replay(&self, reader: Reader) -> Result<Practice> {
        let system = reader.system(&self.start.system, Overrides::default())?;
        if system.polynomials.len() > MAX_PRACTICE_POLYNOMIALS {
            let message = format!("Practice takes at most {MAX_PRACTICE_POLYNOMIALS} polynomials.");
            return Err(Error::limit(message));
        }
        let mut practice = Practice { record: Record::new(system.ring, system.polynomials) };
        practice.record.remainders = self.start.settings().remainders;
        for answer in self.answers.split(';') {
            let Some((pair, played)) = read_answer(&practice, answer, reader) else { break };
            if !matches!(practice.play(pair, &played), Ok(Judged::Right)) {
                break;
            }
        }
        Ok(practice)
    }
}

/// Reads a typed polynomial. A student may write out their working, as in `S = y(…) - x(…) = -x^2`,
/// and then the last side is the answer.
pub(super) fn read_typed(ring: &Ring, text: &str) -> Result<Polynomial> {
    let start = text.rfind('=').map_or(0, |at| at + 1);
    let (working, answer) = text.split_at(start);
    // Spaces take the place of the working, so that an error names the right column.
    let padded = " ".repeat(working.chars().count()) + answer;
    read_one_in(ring, &padded)
}

/// Reads one answer of a sheet. It returns `None` if the text is not in the form that `answer_text` writes.
fn read_answer(practice: &Practice, answer: &str, reader: Reader) -> Option<(Pair, Move)> {
    let (numbers, action) = answer.split_once(' ')?;
    let (i, j) = numbers.split_once(',')?;
    let played = match action.split_once(' ').unwrap_or((action, "")) {
        ("coprime", "") => Move::Skip(Skip::Coprime),
        ("chain", via) => Move::Skip(Skip::Chain { via: read_index(via)? }),
        ("extended", via) => Move::Skip(Skip::Extended { via: read_index(via)? }),
        ("leaves", text) => {
            Move::Remainder(reader.polynomial_in(&practice.record.ring, text).ok()?)
        }
        _ => return None,
    };
    let pair = Pair::new(read_index(i)?, read_index(j)?);
    Some((pair, played))
}

/// Turns the number of a polynomial, which counts from 1, into its index.
fn read_index(text: &str) -> Option<usize> {
    let number: usize = text.parse().ok()?;
    number.checked_sub(1)
}

/// Writes a move as one answer of a sheet.
fn answer_text(practice: &Practice, pair: Pair, played: &Move) -> String {
    let words = match played {
        Move::Skip(Skip::Coprime) => "coprime".into(),
        Move::Skip(Skip::Chain { via }) => format!("chain {}", via + 1),
        Move::Skip(Skip::Extended { via }) => format!("extended {}", via + 1),
        Move::Remainder(remainder) => format!("leaves {}", practice.record.ring.text(remainder)),
    };
    format!("{},{} {words}", pair.i + 1, pair.j + 1)
}

/// A `Position` says how far the student has got.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Position {
    /// This many of the answers fit the system.
    step: usize,
    /// This says what the last of those answers did.
    last: Option<Card>,
    list: Vec<Formula>,
    /// These are the first waiting pairs, in the order of the selection.
    offered: Vec<(usize, usize)>,
    /// This many pairs are waiting in all.
    waiting_count: usize,
}

/// Tells how far the answers of a sheet have taken the run.
pub fn position(sheet: &Sheet) -> Result<Position> {
    let Practice { record } = sheet.replay(Reader::WHOLE)?;
    let mut waiting: Vec<_> =
        record.now().waiting().map(|pair| Waiting::new(&record, pair)).collect();
    sort_by(&mut waiting, |a, b| a.compare(b, &record.ring, sheet.start.selection));
    let offered = waiting.iter().take(MAX_OFFERED);
    let step = record.events().len();
    Ok(Position {
        step,
        last: step.checked_sub(1).map(|index| last_answer(&record, index)),
        list: Math(&record.ring).system(record.polynomials()).collect(),
        offered: offered.map(|Waiting { pair, .. }| (pair.i, pair.j)).collect(),
        waiting_count: waiting.len(),
    })
}

/// Says what the answer with this index did.
fn last_answer(record: &Record, index: usize) -> Card {
    let event = record.events()[index];
    let before = record.after(index);
    let name = s(event.pair.i, event.pair.j);
    let title = match event.outcome {
        Outcome::New => say!("✓ {} gave the new polynomial {}", name, f(before.known)),
        Outcome::Zero => say!("✓ {} went to 0", name),
        _ => say!("✓ {}", headline(record, index)),
    };
    let mut card = Card::titled(event.outcome.into(), title);
    if event.outcome == Outcome::Zero
        && skip::find(before, event.pair, Criteria::Extended).is_some()
    {
        card.aside("A criterion would have spared you this reduction.");
    }
    card
}

/// An `Attempt` is what a student says about a pair: a reason to skip it, its S-polynomial, or its remainder.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Attempt {
    Coprime,
    Chain { via: usize },
    Extended { via: usize },
    S { text: String },
    Remainder { text: String },
}

/// A `Grade` is the verdict on an attempt.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Grade {
    is_right: bool,
    card: Card,
    help: Option<Help>,
    /// If the attempt finishes the pair, the page adds this to the answers.
    answer: Option<String>,
    solution: Card,
    /// The page adds this to the answers if the student goes on from the solution.
    solution_answer: Option<String>,
}

impl Grade {
    /// Makes the grade of a right attempt.
    fn right(card: Card, answer: Option<String>, solution: Card) -> Self {
        Self { is_right: true, card, help: None, answer, solution, solution_answer: None }
    }

    /// Makes the grade of an attempt that is wrong, or that could not be confirmed.
    fn wrong(ring: &Ring, mut card: Card, hints: Hints, solution: Solution) -> Self {
        let help = Help::of(ring, &mut card, hints);
        Self {
            is_right: false,
            card,
            help: Some(help),
            answer: None,
            solution: solution.card,
            solution_answer: solution.answer,
        }
    }
}

/// A `Solution` shows what the student should have said.
struct Solution {
    card: Card,
    /// This is the right move as an answer of a sheet, if the card shows the whole move.
    answer: Option<String>,
}

/// Grades an attempt at a waiting pair.
pub fn grade(sheet: &Sheet, pair: Pair, attempt: &Attempt) -> Result<Grade> {
    let practice = sheet.replay(Reader::WHOLE)?;
    practice.check_waiting(pair)?;
    let played = match attempt {
        Attempt::S { text } => return grade_s(&practice.record, pair, text),
        Attempt::Coprime => Move::Skip(Skip::Coprime),
        &Attempt::Chain { via } => Move::Skip(Skip::Chain { via }),
        &Attempt::Extended { via } => Move::Skip(Skip::Extended { via }),
        Attempt::Remainder { text } => Move::Remainder(read_typed(&practice.record.ring, text)?),
    };
    grade_move(&practice, pair, &played)
}

fn grade_move(practice: &Practice, pair: Pair, played: &Move) -> Result<Grade> {
    let ring = &practice.record.ring;
    let now = practice.record.now();
    let judged = practice.clone().play(pair, played)?;
    let card = match (judged, played) {
        (Judged::Right, _) => {
            let answer = answer_text(practice, pair, played);
            return Ok(Grade::right(feedback::right(), Some(answer), Card::default()));
        }
        (Judged::WrongSkip(claim, fault), _) => feedback::wrong_skip(now, pair, claim, &fault),
        (Judged::WrongRemainder(fault), Move::Remainder(typed)) => {
            feedback::wrong_remainder(now, pair, typed, &fault, practice.first_divisor(pair)?)
        }
        _ => feedback::undecided(),
    };
    let solution = match played {
        Move::Skip(_) => skip_solution(practice, pair)?,
        Move::Remainder(_) => division_solution(practice, pair)?,
    };
    let hints = match played {
        Move::Skip(_) => hints::for_skip(now, pair),
        Move::Remainder(typed) => {
            let dividend = (s(pair.i, pair.j), practice.record.s_polynomial(pair)?);
            hints::for_division(ring, now.polynomials(), f, dividend, typed)?
        }
    };
    Ok(Grade::wrong(ring, card, hints, solution))
}

/// Grades an S-polynomial. A right one does not finish the pair, since it has still to be divided.
fn grade_s(record: &Record, pair: Pair, text: &str) -> Result<Grade> {
    let ring = &record.ring;
    let math = Math(ring);
    let list = record.polynomials();
    let typed = read_typed(ring, text)?;
    let slip = slip_in_s(ring, [&list[pair.i], &list[pair.j]], &typed)?;
    let value = record.s_polynomial(pair)?;
    let mut solution = Card::labelled("The solution");
    solution.formula(math![math.s_definition(list, pair), '=', math.polynomial(&value)]);
    if let Some(slip) = slip {
        let card = feedback::wrong_s(record.now(), pair, slip);
        let hints = hints::for_s(ring, list, pair, f);
        return Ok(Grade::wrong(ring, card, hints, Solution { card: solution, answer: None }));
    }
    let scaling = if value == typed { "" } else { ", up to a constant factor" };
    let title =
        say!("Right{}: {}", scaling, math![s(pair.i, pair.j), '=', math.polynomial(&value)]);
    Ok(Grade::right(Card::titled(Tone::New, title), None, solution))
}

/// Returns the record as it would be after a move that is known to be right.
fn record_after(practice: &Practice, pair: Pair, right: &Move) -> Result<Record> {
    let mut solved = practice.clone();
    if solved.play(pair, right)? != Judged::Right {
        return Err(Error::limit("This division is too long to practise on."));
    }
    Ok(solved.record)
}

/// Shows the right skip after a wrong one, or else why the pair cannot be skipped.
fn skip_solution(practice: &Practice, pair: Pair) -> Result<Solution> {
    let right = practice.solution(pair)?;
    let solved = record_after(practice, pair, &right)?;
    let index = practice.record.events().len();
    let mut card = pair_card(&solved, index, Criteria::Extended);
    card.label = "The solution".into();
    if let Move::Remainder(_) = right {
        card.title = "No criterion applies, so it has to be reduced".into();
        card.tone = Tone::Plain;
        return Ok(Solution { card, answer: None });
    }
    Ok(Solution { card, answer: Some(answer_text(practice, pair, &right)) })
}

/// Shows the textbook's division after a wrong remainder.
fn division_solution(practice: &Practice, pair: Pair) -> Result<Solution> {
    let division = practice.division(pair)?;
    let right = Move::Remainder(division.rest().clone());
    let solved = record_after(practice, pair, &right)?;
    let index = practice.record.events().len();
    let (mut card, has_more) = clock::within(SECONDS_FOR_PRACTICE, "This division", |budget| {
        replay(&solved, index, LINES_A_PAGE, budget)
    })?;
    card.label = "The solution".into();
    if has_more {
        card.row("in the end", rest(Math(&solved.ring), &division));
    }
    Ok(Solution { card, answer: Some(answer_text(practice, pair, &right)) })
}
