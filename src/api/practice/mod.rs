//! Practice. The page keeps the student's right answers as text, and each call plays them again.
//!
//! Answers are separated by `;`, and are `1,2 coprime`, `1,2 chain 3`, `1,2 extended 3` or
//! `1,2 leaves x^2 - y`. Links hold this text, so it stays readable.

pub mod division;

use super::buchberger::session::Start;
use super::hints::Help;
use crate::clock;
use crate::course::hints;
use crate::course::practice::{Judged, Move, Practice, Skip, feedback, slip_in_s};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring};
use crate::math::buchberger::{Criteria, Outcome, Pair, Record, Waiting, skip};
use crate::read::{Overrides, read_one_in, read_system};
use crate::show;
use crate::show::buchberger::division::LINES_A_PAGE;
use crate::show::text::{Card, Formula, Math, Tone, math, s, say};
use serde::{Deserialize, Serialize};

const MAX_POLYNOMIALS: usize = 60;
const MAX_OFFERED: usize = 28;
pub(super) const SECONDS: f64 = 10.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Sheet {
    start: Start,
    answers: String,
}

impl Sheet {
    /// Stops at the first answer that does not fit, as after an edit of the system.
    pub(super) fn replay(&self) -> Result<Practice> {
        let system = read_system(&self.start.system, Overrides::default())?;
        if system.polynomials.len() > MAX_POLYNOMIALS {
            return Err(Error::limit(format!(
                "Practice takes at most {MAX_POLYNOMIALS} polynomials."
            )));
        }
        let mut practice = Practice { record: Record::new(system.ring, system.polynomials) };
        practice.record.remainders = self.start.settings().remainders;
        for answer in self.answers.split(';') {
            let judged =
                read_answer(&practice, answer).map(|(pair, played)| practice.play(pair, &played));
            if judged != Some(Ok(Judged::Right)) {
                break;
            }
        }
        Ok(practice)
    }
}

/// A student may write out their working, as in `S = y(…) - x(…) = -x^2`. Its last side is the answer.
pub(super) fn read_typed(ring: &Ring, text: &str) -> Result<Polynomial> {
    let working = text.rfind('=').map_or(0, |at| at + 1);
    let answer = " ".repeat(text[..working].chars().count()) + &text[working..];
    read_one_in(ring, &answer)
}

fn read_answer(practice: &Practice, answer: &str) -> Option<(Pair, Move)> {
    let index = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
    let (pair, rest) = answer.split_once(' ')?;
    let (i, j) = pair.split_once(',')?;
    let played = match rest.split_once(' ').unwrap_or((rest, "")) {
        ("coprime", "") => Move::Skip(Skip::Coprime),
        ("chain", via) => Move::Skip(Skip::Chain { via: index(via)? }),
        ("extended", via) => Move::Skip(Skip::Extended { via: index(via)? }),
        ("leaves", text) => Move::Remainder(read_one_in(&practice.record.ring, text).ok()?),
        _ => return None,
    };
    Some((Pair::new(index(i)?, index(j)?), played))
}

fn answer_text(practice: &Practice, pair: Pair, played: &Move) -> String {
    let words = match played {
        Move::Skip(Skip::Coprime) => "coprime".into(),
        Move::Skip(Skip::Chain { via }) => format!("chain {}", via + 1),
        Move::Skip(Skip::Extended { via }) => format!("extended {}", via + 1),
        Move::Remainder(remainder) => format!("leaves {}", practice.record.ring.text(remainder)),
    };
    format!("{},{} {words}", pair.i + 1, pair.j + 1)
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Position {
    /// How many answers fit, and what the last one did.
    step: usize,
    last: Option<Card>,
    list: Vec<Formula>,
    /// The first waiting pairs in the order of the selection, and how many wait in all.
    offered: Vec<(usize, usize)>,
    waiting_count: usize,
}

pub fn position(sheet: &Sheet) -> Result<Position> {
    let Practice { record } = sheet.replay()?;
    let mut waiting: Vec<_> =
        record.now().waiting().map(|pair| Waiting::new(&record, pair)).collect();
    crate::sorting::sort_by(&mut waiting, |a, b| a.compare(b, &record.ring, sheet.start.selection));
    Ok(Position {
        step: record.events().len(),
        last: record.events().len().checked_sub(1).map(|index| last_answer(&record, index)),
        list: Math(&record.ring).system(record.polynomials()).collect(),
        offered: waiting
            .iter()
            .take(MAX_OFFERED)
            .map(|Waiting { pair, .. }| (pair.i, pair.j))
            .collect(),
        waiting_count: waiting.len(),
    })
}

fn last_answer(record: &Record, index: usize) -> Card {
    let event = record.events()[index];
    let named = s(event.pair.i, event.pair.j);
    let title = match event.outcome {
        Outcome::New => {
            say!("✓ {} gave the new polynomial {}", named, show::text::f(record.after(index).known))
        }
        Outcome::Zero => say!("✓ {} went to 0", named),
        _ => say!("✓ {}", show::buchberger::pair::headline(record, index)),
    };
    let mut card = Card::titled(event.outcome.into(), title);
    if event.outcome == Outcome::Zero
        && skip::find(record.after(index), event.pair, Criteria::Extended).is_some()
    {
        card.aside("A criterion would have spared you this reduction.");
    }
    card
}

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

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Grade {
    is_right: bool,
    card: Card,
    help: Option<Help>,
    /// What to add to the answers, if this settles the pair.
    answer: Option<String>,
    solution: Card,
    /// What to add to the answers to go on from the solution.
    solution_answer: Option<String>,
}

pub fn grade(sheet: &Sheet, pair: Pair, attempt: &Attempt) -> Result<Grade> {
    let practice = sheet.replay()?;
    practice.check_waiting(pair)?;
    let (ring, now) = (&practice.record.ring, practice.record.now());
    let played = match attempt {
        Attempt::S { text } => return grade_s(&practice, pair, text),
        Attempt::Coprime => Move::Skip(Skip::Coprime),
        &Attempt::Chain { via } => Move::Skip(Skip::Chain { via }),
        &Attempt::Extended { via } => Move::Skip(Skip::Extended { via }),
        Attempt::Remainder { text } => Move::Remainder(read_typed(ring, text)?),
    };
    let judged = practice.clone().play(pair, &played)?;
    let mut card = match (&judged, &played) {
        (Judged::Right, _) => Card::titled(Tone::New, "Right"),
        (Judged::WrongSkip(claim, fault), _) => feedback::wrong_skip(now, pair, *claim, fault),
        (Judged::WrongRemainder(fault), Move::Remainder(typed)) => {
            let first = practice.division(pair)?.steps().first().map(|step| step.divisor);
            feedback::wrong_remainder(now, pair, typed, fault, first)
        }
        _ => feedback::undecided(),
    };
    let is_right = judged == Judged::Right;
    let (solution, solution_answer) =
        if is_right { Default::default() } else { solution(&practice, pair, &played)? };
    let hints = match &played {
        _ if is_right => None,
        Move::Skip(_) => Some(hints::for_skip(now, pair)),
        Move::Remainder(typed) => {
            let dividend = (s(pair.i, pair.j), practice.record.s_polynomial(pair)?);
            Some(hints::for_division(ring, now.polynomials(), show::text::f, dividend, typed)?)
        }
    };
    Ok(Grade {
        help: hints.map(|hints| Help::of(ring, &mut card, hints)),
        is_right,
        card,
        answer: is_right.then(|| answer_text(&practice, pair, &played)),
        solution,
        solution_answer,
    })
}

fn grade_s(practice: &Practice, pair: Pair, text: &str) -> Result<Grade> {
    let (record, math) = (&practice.record, Math(&practice.record.ring));
    let (list, typed) = (record.polynomials(), read_typed(&record.ring, text)?);
    let slip = slip_in_s(&record.ring, [&list[pair.i], &list[pair.j]], &typed)?;
    let value = record.s_polynomial(pair)?;
    let right = say!(
        "Right{}: {}",
        if value == typed { "" } else { ", up to a constant factor" },
        math![s(pair.i, pair.j), '=', math.polynomial(&value)]
    );
    let mut solution = Card::labelled("The solution");
    solution.formula(math![math.s_definition(list, pair), '=', math.polynomial(&value)]);
    let mut card = slip
        .map_or(Card::titled(Tone::New, right), |slip| feedback::wrong_s(record.now(), pair, slip));
    let help = slip.map(|_| {
        Help::of(&record.ring, &mut card, hints::for_s(&record.ring, list, pair, show::text::f))
    });
    Ok(Grade {
        is_right: slip.is_none(),
        help,
        card,
        answer: None,
        solution,
        solution_answer: None,
    })
}

/// After a wrong remainder, the division. After a wrong skip, the right one, or why there is none.
fn solution(practice: &Practice, pair: Pair, played: &Move) -> Result<(Card, Option<String>)> {
    let right = match played {
        Move::Skip(_) => practice.solution(pair)?,
        Move::Remainder(_) => Move::Remainder(practice.division(pair)?.rest().clone()),
    };
    let (mut solved, index) = (practice.clone(), practice.record.events().len());
    if solved.play(pair, &right)? != Judged::Right {
        return Err(Error::limit("This division is too long to practise on."));
    }
    let (card, answer) = match (played, &right) {
        (Move::Remainder(_), _) => {
            let replay = |budget: &mut _| {
                show::buchberger::division::replay(&solved.record, index, LINES_A_PAGE, budget)
            };
            let (mut card, has_more) = clock::within(SECONDS, "This division", replay)?;
            if has_more {
                card.row(
                    "in the end",
                    show::buchberger::division::rest(
                        Math(&practice.record.ring),
                        &practice.division(pair)?,
                    ),
                );
            }
            (card, Some(right))
        }
        (_, Move::Skip(_)) => {
            (show::buchberger::pair::card(&solved.record, index, Criteria::Extended), Some(right))
        }
        _ => {
            let reasons = show::buchberger::pair::card(&solved.record, index, Criteria::Extended);
            (
                Card {
                    title: "No criterion applies, so it has to be reduced".into(),
                    tone: Tone::Plain,
                    ..reasons
                },
                None,
            )
        }
    };
    let answer = answer.map(|right| answer_text(practice, pair, &right));
    Ok((Card { label: "The solution".into(), ..card }, answer))
}
