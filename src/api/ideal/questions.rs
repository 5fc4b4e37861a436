//! The questions about an ideal, each answered as cards.

use super::{named, open, parametrised};
use crate::api::commands::Options;
use crate::api::read::require_input;
use crate::error::Result;
use crate::math::algebra::Order;
use crate::math::budget::Budget;
use crate::math::ideal::{Algebra, Elimination, Hilbert, Ideal, Operation, components};
use crate::read::{Overrides, read_in, read_one_in, read_system};
use crate::show::ideal::{
    counting, elimination, membership, quotient_ring, solutions, substitution, two_ideals,
};
use crate::show::text::{Card, Math, g, math};
use serde::Deserialize;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "of", rename_all = "lowercase")]
pub enum Question {
    Size,
    Solutions,
    Triangular,
    Member(String),
    Cofactors(String),
    Radical(String),
    Eliminate(String),
    Extend(String),
    /// By default, the parameters are the variables that stand on no left side.
    Implicit(Option<String>),
    Covered(Option<String>),
    Compare(String),
    Combine(Operation, String),
    Ring,
    Multiply(String),
    Hilbert,
    Components,
}

/// No card where the question does not arise, as for the cofactors of a polynomial outside the ideal.
fn answer(ideal: &Ideal, question: &Question, budget: &mut Budget) -> Result<Vec<Card>> {
    let (ring, count) = (&ideal.ring, ideal.ring.variables.len());
    let read = |text: &str| read_one_in(ring, text);
    let eliminated = |names: &str, budget: &mut Budget| {
        let gone = named(ring, names)?;
        Elimination::new(ring, &ideal.given, &gone, ring.without(&gone), budget)
    };
    Ok(match question {
        Question::Size => vec![solutions::size(ideal, &ideal.size(budget)?)],
        Question::Solutions if ideal.size(budget)?.dimension() != 0 => {
            let found = ideal.points_in_field(budget)?;
            Vec::from_iter(found.map(|found| solutions::in_field(ring, &found)))
        }
        Question::Solutions => vec![solutions::solutions(ideal, &ideal.solve(budget)?)],
        Question::Triangular => {
            let found =
                (ideal.size(budget)?.dimension() == 0).then(|| ideal.solve(budget)).transpose();
            let found = crate::error::Optional::unless_cut_short(found)?;
            substitution::working(
                &ideal.ordered_by(Order::Lex, budget)?,
                found.flatten().as_ref(),
                budget,
            )?
        }
        Question::Member(text) => {
            let p = read(text)?;
            let (quotients, rest) = ideal.divide(&p, budget)?;
            vec![membership::member(ideal, &p, quotients.as_ref(), &rest)]
        }
        Question::Cofactors(text) => {
            let p = read(text)?;
            Vec::from_iter(
                ideal.cofactors(&p, budget)?.map(|found| membership::cofactors(ideal, &p, &found)),
            )
        }
        Question::Radical(text) => {
            vec![membership::radical(ideal, &ideal.radical(&read(text)?, budget)?)]
        }
        Question::Eliminate(names) => elimination::eliminated(&eliminated(names, budget)?),
        Question::Extend(names) => extension(&eliminated(names, budget)?, 0, budget)?,
        Question::Compare(text) => two_ideals::comparison(
            ideal,
            &Ideal::new(ring.clone(), read_in(ring, text)?.polynomials, budget)?,
            budget,
        )?,
        &Question::Combine(operation, ref text) => {
            let other = read_in(ring, text)?.polynomials;
            two_ideals::combination(
                ideal,
                operation,
                &other,
                &ideal.combined(operation, &other, budget)?,
            )?
        }
        Question::Ring => Algebra::of(ideal, budget)?
            .map_or(Ok(vec![quotient_ring::too_large()]), |algebra| {
                quotient_ring::ring(&algebra, budget)
            })?,
        Question::Multiply(text) => {
            let p = read(text)?;
            Algebra::of(ideal, budget)?.map_or(Ok(Vec::new()), |algebra| {
                quotient_ring::multiplication(&algebra, &p, budget)
            })?
        }
        Question::Hilbert => {
            let graded = ideal.graded(budget)?;
            counting::hilbert(
                &graded,
                graded.ring == *ring,
                &Hilbert::of(&graded.leads(), count, budget)?,
                budget,
            )?
        }
        Question::Components => {
            counting::decomposition(ideal, &components(&ideal.leads(), count, budget)?, budget)?
        }
        Question::Implicit(_) | Question::Covered(_) => Vec::new(),
    })
}

fn extension(found: &Elimination, helpers: usize, budget: &mut Budget) -> Result<Vec<Card>> {
    if found.left.is_whole_ring() || found.left.ring.variables.is_empty() {
        return Ok(Vec::new());
    }
    Ok(vec![elimination::extension(found, &found.extensions(budget)?, helpers, budget)?])
}

pub fn ask(
    text: &str,
    overrides: Overrides,
    questions: &[Question],
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let (mut cards, mut opened) = (Vec::new(), None);
    for question in questions {
        cards.extend(match question {
            Question::Implicit(names) | Question::Covered(names) => {
                let (found, has_denominators) =
                    parametrised(text, overrides, names.as_deref(), budget)?;
                match question {
                    Question::Implicit(_) => elimination::implicit(&found, has_denominators),
                    _ => extension(&found, has_denominators.into(), budget)?,
                }
            }
            _ => {
                let ideal = opened.take().map_or_else(|| open(text, overrides, budget), Ok)?;
                answer(opened.insert(ideal), question, budget)?
            }
        });
    }
    Ok(cards)
}

/// What `staircase ideal` prints for people.
pub fn cards(text: &str, options: &Options) -> Result<Vec<Card>> {
    options.timed(|budget| {
        let system = read_system(text, options.overrides())?;
        require_input(&system)?;
        let ideal = Ideal::new(system.ring, system.polynomials, budget)?;
        super::facts::Asked::of(&ideal.ring, options)?;
        let is_set = |flag: Option<bool>| flag == Some(true);
        let mut questions = vec![Question::Size, Question::Cofactors("1".into())];
        questions.extend(is_set(options.solve).then_some(Question::Solutions));
        let about_member = |member: &String| {
            [Question::Member, Question::Cofactors, Question::Radical]
                .map(|ask| ask(member.clone()))
        };
        questions.extend(options.member.iter().flat_map(about_member));
        questions.extend(options.eliminate.clone().map(Question::Eliminate));
        questions.extend(is_set(options.triangular).then_some(Question::Triangular));
        questions.extend(options.compare.clone().map(Question::Compare));
        let others = [
            (Operation::Intersect, &options.intersect),
            (Operation::Quotient, &options.quotient),
            (Operation::Saturate, &options.saturate),
        ];
        questions.extend(
            others.into_iter().filter_map(|(operation, other)| {
                Some(Question::Combine(operation, other.clone()?))
            }),
        );
        questions.extend(is_set(options.hilbert).then_some(Question::Hilbert));
        questions.extend(
            options.multiply.iter().flat_map(|p| [Question::Ring, Question::Multiply(p.clone())]),
        );
        let mut cards = vec![Card::labelled("The reduced basis")];
        for (k, member) in ideal.basis.iter().enumerate() {
            cards[0].formula(math![g(k), '=', Math(&ideal.ring).in_full(member)]);
        }
        for question in &questions {
            cards.extend(answer(&ideal, question, budget)?);
        }
        Ok(cards)
    })
}
