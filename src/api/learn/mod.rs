//! What the lessons and the exercise sheets ask.

pub mod quiz;

use super::hints::Help;
use super::practice::read_typed;
use crate::clock;
use crate::course::hints;
use crate::course::learn::{Exercise, Problem, Task, feedback, skip_text, skips_feedback, wording};
use crate::course::practice::Skip;
use crate::error::{Error, Result};
use crate::math::buchberger::Pair;
use crate::read::{Overrides, System, read_in, read_one_in, read_system};
use crate::show::export::plain;
use crate::show::text::Worded;
use crate::show::text::{Card, Tone};
use serde::Serialize;

const SECONDS: f64 = 5.0;
const MAX_PROBLEMS: usize = 20;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Posed {
    pub exercise: Exercise,
    pub question: Card,
    /// The question as text, to hand in with the answer.
    pub plain: Worded<String>,
    /// If the answer is chosen pair by pair: each pair, with what could be done with it.
    pub choices: Vec<(String, Vec<String>)>,
    /// One right answer, as it could be typed.
    pub answer: String,
    pub solution: Vec<Card>,
}

fn possible(problem: &Problem, pair: Pair) -> Vec<Option<Skip>> {
    let middles = || (0..problem.given.len()).filter(|k| ![pair.i, pair.j].contains(k));
    let extended = middles().filter(|_| problem.given.len() == 3).map(|via| Skip::Extended { via });
    let skips =
        [Skip::Coprime].into_iter().chain(middles().map(|via| Skip::Chain { via })).chain(extended);
    [None].into_iter().chain(skips.map(Some)).collect()
}

/// The answer is marked like any other before it is shown.
pub fn pose(exercise: Exercise) -> Result<Posed> {
    let problem = Problem::read(&exercise)?;
    let skips = if problem.task == Task::Skips { problem.skips()? } else { Vec::new() };
    let (answer, solution) = clock::within(SECONDS, "Solving this exercise", |budget| {
        let answer = problem
            .answer(budget)?
            .ok_or_else(|| Error::input("Here this question has no answer."))?;
        Ok((problem.ring.texts(&answer).join(", "), wording::solution(&problem, &answer, budget)?))
    })?;
    let chosen =
        Vec::from_iter(skips.iter().map(|(_, reasons)| skip_text(reasons.first().copied())));
    let answer = if skips.is_empty() { answer } else { chosen.join("; ") };
    if !mark(&exercise, &answer)?.is_right {
        return Err(Error::unverified());
    }
    let question = wording::question(&problem)?;
    let choices = skips.iter().map(|(pair, _)| {
        (pair.to_string(), possible(&problem, *pair).into_iter().map(skip_text).collect())
    });
    Ok(Posed {
        plain: Worded::by(|words| plain::card(&question, words)),
        choices: choices.collect(),
        question,
        answer,
        solution,
        exercise,
    })
}

pub fn sheet(seed: u32, level: usize) -> Result<Vec<Posed>> {
    crate::course::learn::sheet(seed, level)?.into_iter().map(pose).collect()
}

/// A sheet that somebody has set.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SetSheet {
    pub problems: Vec<Posed>,
    /// What to tell somebody who wants to add a problem, if there is no room for one.
    pub why_full: Option<String>,
}

pub fn set_sheet(exercises: Vec<Exercise>) -> Result<SetSheet> {
    let limit = format!("A sheet has at most {MAX_PROBLEMS} problems.");
    if exercises.len() > MAX_PROBLEMS {
        return Err(Error::input(limit));
    }
    let mut problems = Vec::new();
    for (k, exercise) in exercises.into_iter().enumerate() {
        let place = format!("problem {}", k + 1);
        problems.push(pose(exercise).map_err(|error| error.within(&place))?);
    }
    let is_full = problems.len() == MAX_PROBLEMS;
    let why_full = is_full.then(|| format!("{limit} Remove one before you add another."));
    Ok(SetSheet { problems, why_full })
}

/// A problem about a system, about one of its pairs, or about one more polynomial.
pub fn compose(
    system: &str,
    task: Task,
    (i, j): (usize, usize),
    polynomial: &str,
) -> Result<Posed> {
    let System { ring, polynomials: mut given, .. } = read_system(system, Overrides::default())?;
    match task {
        Task::Remainder | Task::Member | Task::Normal => {
            let more = Some(read_one_in(&ring, polynomial)?).filter(|p| !p.is_zero());
            given.push(more.ok_or_else(|| Error::input("Type a polynomial other than 0."))?);
        }
        Task::Basis | Task::Skips | Task::Count | Task::Lead => {}
        _ if i == j || i.max(j) >= given.len() => {
            return Err(Error::input("This question needs two different polynomials of the list."));
        }
        _ => given = vec![given[i].clone(), given[j].clone()],
    }
    pose(Exercise { task, system: ring.system_text(&given) })
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Marked {
    pub is_right: bool,
    pub card: Card,
    pub help: Option<Help>,
}

pub fn mark(exercise: &Exercise, answer: &str) -> Result<Marked> {
    let problem = Problem::read(exercise)?;
    let marked = |mut card: Card, hints: Option<hints::Hints>| Marked {
        is_right: card.tone == Tone::New,
        help: hints.map(|hints| Help::of(&problem.ring, &mut card, hints)),
        card,
    };
    let typed = match problem.task {
        Task::Skips => {
            let (skips, mut chosen) = (problem.skips()?, answer.split(';').map(str::trim));
            let claim = |&(pair, _): &(Pair, _)| {
                let text = chosen.next().unwrap_or("");
                let found =
                    possible(&problem, pair).into_iter().find(|skip| skip_text(*skip) == text);
                found
                    .ok_or_else(|| Error::input(format!("Choose what to do with the pair {pair}.")))
            };
            let (card, hints) = skips_feedback::mark(
                &problem,
                &skips,
                &skips.iter().map(claim).collect::<Result<Vec<_>>>()?,
            );
            return Ok(marked(card, hints));
        }
        _ if answer.trim().is_empty() => return Err(Error::input("Type an answer first.")),
        Task::Basis => read_in(&problem.ring, answer)?.polynomials,
        Task::Count => {
            vec![read_typed(&problem.ring, answer).map_err(|_| {
                Error::input("The answer is a finite number. Type its digits alone.")
            })?]
        }
        _ => vec![read_typed(&problem.ring, answer)?],
    };
    clock::within(SECONDS, "Not decided: marking this answer", |budget| {
        let card = feedback::mark(&problem, &typed, budget)?;
        let hints = (card.tone == Tone::Fails)
            .then(|| hints::for_exercise(&problem, &typed, budget))
            .transpose()?;
        Ok(marked(card, hints))
    })
}
