//! This module answers what the lessons and the exercise sheets ask: it poses exercises and marks answers.

pub mod quiz;

use super::hints::Help;
use super::practice::read_typed;
use crate::clock;
use crate::course::hints::{self, Hints};
use crate::course::learn::{
    self, Exercise, PairSkips, Problem, Task, feedback, skip_text, skips_feedback, wording,
};
use crate::course::practice::Skip;
use crate::error::{Error, Result};
use crate::limits::{MAX_SHEET_PROBLEMS, SECONDS_FOR_AN_EXERCISE};
use crate::math::algebra::Polynomial;
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::read::{Overrides, System, read_in, read_one_in, read_system};
use crate::show::export::plain;
use crate::show::text::{Card, Tone, Worded};
use serde::Serialize;

/// A `Posed` is an exercise with its question and its worked solution.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Posed {
    pub exercise: Exercise,
    pub question: Card,
    /// This is the question as plain text, to hand in with the answer.
    pub plain: Worded<String>,
    /// If the answer is chosen pair by pair, this holds each pair with what could be done with it.
    pub choices: Vec<(String, Vec<String>)>,
    /// This is one right answer, as it could be typed.
    pub answer: String,
    pub solution: Vec<Card>,
}

/// Lists what a student can choose to do with a pair. `None` means to reduce it.
fn possible_claims(problem: &Problem, pair: Pair) -> Vec<Option<Skip>> {
    let middles = (0..problem.given.len()).filter(|&k| !pair.contains(k));
    let mut claims = vec![None, Some(Skip::Coprime)];
    claims.extend(middles.clone().map(|via| Some(Skip::Chain { via })));
    if problem.allows_extended_skips() {
        claims.extend(middles.map(|via| Some(Skip::Extended { via })));
    }
    claims
}

/// Writes the question and the solution of an exercise. As a check, our own answer is marked like any other.
pub fn pose(exercise: Exercise) -> Result<Posed> {
    let problem = Problem::read(&exercise)?;
    let pairs = if problem.task == Task::Skips { problem.skips()? } else { Vec::new() };
    let (polynomials, solution) =
        clock::within(SECONDS_FOR_AN_EXERCISE, "Solving this exercise", |budget| {
            solve(&problem, budget)
        })?;
    let answer = if pairs.is_empty() { polynomials } else { right_claims(&pairs) };
    if !mark(&exercise, &answer)?.is_right {
        return Err(Error::unverified());
    }
    let question = wording::question(&problem)?;
    let plain = Worded::by(|words| plain::card(&question, words));
    let mut choices = Vec::new();
    for &PairSkips { pair, .. } in &pairs {
        let claims = possible_claims(&problem, pair).into_iter().map(skip_text).collect();
        choices.push((pair.to_string(), claims));
    }
    Ok(Posed { exercise, question, plain, choices, answer, solution })
}

/// Returns the polynomials of one right answer as text, and the worked solution.
fn solve(problem: &Problem, budget: &mut Budget) -> Result<(String, Vec<Card>)> {
    let Some(answer) = problem.answer(budget)? else {
        return Err(Error::input("Here this question has no answer."));
    };
    let written = problem.ring.texts(&answer).join(", ");
    let solution = wording::solution(problem, &answer, budget)?;
    Ok((written, solution))
}

/// Writes a right answer to the question which pairs can be skipped.
fn right_claims(pairs: &[PairSkips]) -> String {
    let claims: Vec<String> = pairs.iter().map(|skips| skip_text(skips.first_reason())).collect();
    claims.join("; ")
}

/// Poses the random sheet that belongs to a seed and a level.
pub fn sheet(seed: u32, level: usize) -> Result<Vec<Posed>> {
    learn::sheet(seed, level)?.into_iter().map(pose).collect()
}

/// A `SetSheet` is a sheet whose problems somebody has chosen.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SetSheet {
    pub problems: Vec<Posed>,
    /// If there is no room for another problem, this tells somebody who wants to add one.
    pub why_full: Option<String>,
}

/// Poses the exercises that somebody has chosen. An error names the problem that it is in.
pub fn set_sheet(exercises: Vec<Exercise>) -> Result<SetSheet> {
    let limit = format!("A sheet has at most {MAX_SHEET_PROBLEMS} problems.");
    if exercises.len() > MAX_SHEET_PROBLEMS {
        return Err(Error::input(limit));
    }
    let mut problems = Vec::new();
    for (k, exercise) in exercises.into_iter().enumerate() {
        let place = format!("problem {}", k + 1);
        problems.push(pose(exercise).map_err(|error| error.within(&place))?);
    }
    let is_full = problems.len() == MAX_SHEET_PROBLEMS;
    let why_full = is_full.then(|| format!("{limit} Remove one before you add another."));
    Ok(SetSheet { problems, why_full })
}

/// Poses a problem about a system. Depending on the task, it is about the whole system, about the pair
/// `(i, j)`, or about dividing `polynomial` by the system.
pub fn compose(
    system: &str,
    task: Task,
    (i, j): (usize, usize),
    polynomial: &str,
) -> Result<Posed> {
    let System { ring, polynomials: mut given, .. } = read_system(system, Overrides::default())?;
    match task {
        Task::Basis | Task::Skips | Task::Count | Task::Lead => {}
        Task::Remainder | Task::Member | Task::Normal => {
            let dividend = read_one_in(&ring, polynomial)?;
            if dividend.is_zero() {
                return Err(Error::input("Type a polynomial other than 0."));
            }
            given.push(dividend);
        }
        Task::Lcm | Task::S | Task::Next | Task::Chain | Task::Extended | Task::Neither => {
            if i == j || i.max(j) >= given.len() {
                return Err(Error::input(
                    "This question needs two different polynomials of the list.",
                ));
            }
            given = vec![given[i].clone(), given[j].clone()];
        }
    }
    pose(Exercise { task, system: ring.system_text(&given) })
}

/// A `Marked` is the verdict on an answer, with hints if the answer is wrong.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Marked {
    pub is_right: bool,
    pub card: Card,
    pub help: Option<Help>,
}

impl Marked {
    fn new(problem: &Problem, mut card: Card, hints: Option<Hints>) -> Self {
        let is_right = card.tone == Tone::New;
        let help = hints.map(|hints| Help::of(&problem.ring, &mut card, hints));
        Self { is_right, card, help }
    }
}

/// Marks an answer, as the student typed or chose it.
pub fn mark(exercise: &Exercise, answer: &str) -> Result<Marked> {
    let problem = Problem::read(exercise)?;
    if problem.task == Task::Skips {
        return mark_skips(&problem, answer);
    }
    let typed = read_answer(&problem, answer)?;
    clock::within(SECONDS_FOR_AN_EXERCISE, "Not decided: marking this answer", |budget| {
        let card = feedback::mark(&problem, &typed, budget)?;
        let is_wrong = card.tone == Tone::Fails;
        let hints =
            if is_wrong { Some(hints::for_exercise(&problem, &typed, budget)?) } else { None };
        Ok(Marked::new(&problem, card, hints))
    })
}

/// Reads a typed answer, which is a whole basis or else one polynomial.
fn read_answer(problem: &Problem, answer: &str) -> Result<Vec<Polynomial>> {
    if answer.trim().is_empty() {
        return Err(Error::input("Type an answer first."));
    }
    if problem.task == Task::Basis {
        return Ok(read_in(&problem.ring, answer)?.polynomials);
    }
    let typed = read_typed(&problem.ring, answer);
    if problem.task == Task::Count && typed.is_err() {
        return Err(Error::input("The answer is a finite number. Type its digits alone."));
    }
    Ok(vec![typed?])
}

/// Marks an answer that has one claim for each pair, with semicolons between them.
fn mark_skips(problem: &Problem, answer: &str) -> Result<Marked> {
    let pairs = problem.skips()?;
    let mut texts = answer.split(';').map(str::trim);
    let mut claims = Vec::new();
    for skips in &pairs {
        let text = texts.next().unwrap_or("");
        claims.push(read_claim(problem, skips.pair, text)?);
    }
    let (card, hints) = skips_feedback::mark(problem, &pairs, &claims);
    Ok(Marked::new(problem, card, hints))
}

fn read_claim(problem: &Problem, pair: Pair, text: &str) -> Result<Option<Skip>> {
    for claim in possible_claims(problem, pair) {
        if skip_text(claim) == text {
            return Ok(claim);
        }
    }
    Err(Error::input(format!("Choose what to do with the pair {pair}.")))
}
