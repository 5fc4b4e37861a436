//! This module answers each question about an ideal with cards.

use super::facts::Asked;
use super::{named, open, parametrised};
use crate::api::commands::Options;
use crate::api::read::require_input;
use crate::error::{Optional, Result};
use crate::math::algebra::Order;
use crate::math::budget::Budget;
use crate::math::ideal::{Algebra, Elimination, Hilbert, Ideal, Operation, components};
use crate::read::{Overrides, read_in, read_one_in, read_system};
use crate::show::ideal::{
    counting, elimination, membership, quotient_ring, solutions, substitution, two_ideals,
};
use crate::show::text::{Card, Math, g, math};
use serde::Deserialize;

/// A `Question` is something that can be asked about an ideal. The text that it holds is a
/// polynomial, a list of variables or a second ideal, as the user typed it.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", content = "of", rename_all = "lowercase")]
pub enum Question {
    Size,
    Solutions,
    /// This asks for the lex basis, and how it is solved by substitution.
    Triangular,
    Member(String),
    Cofactors(String),
    Radical(String),
    Eliminate(String),
    /// This asks which solutions extend to values of these variables, once they are eliminated.
    Extend(String),
    /// This asks for implicit equations. By default, the parameters are the variables that stand on
    /// no left side.
    Implicit(Option<String>),
    /// This asks which solutions of the implicit equations come from values of the parameters.
    Covered(Option<String>),
    Compare(String),
    Combine(Operation, String),
    /// This asks for the quotient ring.
    Ring,
    Multiply(String),
    Hilbert,
    Components,
}

/// Answers one question. There is no card if the question does not arise, as for the cofactors of a
/// polynomial outside the ideal.
fn answer(ideal: &Ideal, question: &Question, budget: &mut Budget) -> Result<Vec<Card>> {
    let ring = &ideal.ring;
    match question {
        Question::Size => Ok(vec![solutions::size(ideal, &ideal.size(budget)?)]),
        Question::Solutions => list_solutions(ideal, budget),
        Question::Triangular => solve_by_substitution(ideal, budget),
        Question::Member(text) => {
            let p = read_one_in(ring, text)?;
            let (quotients, remainder) = ideal.divide(&p, budget)?;
            Ok(vec![membership::member(ideal, &p, quotients.as_ref(), &remainder)])
        }
        Question::Cofactors(text) => {
            let p = read_one_in(ring, text)?;
            let Some(cofactors) = ideal.cofactors(&p, budget)? else { return Ok(Vec::new()) };
            Ok(vec![membership::cofactors(ideal, &p, &cofactors)])
        }
        Question::Radical(text) => {
            let p = read_one_in(ring, text)?;
            let found = ideal.radical(&p, budget)?;
            Ok(vec![membership::radical(ideal, &found)])
        }
        Question::Eliminate(names) => {
            let found = eliminate(ideal, names, budget)?;
            Ok(elimination::eliminated(&found))
        }
        Question::Extend(names) => {
            let found = eliminate(ideal, names, budget)?;
            extension(&found, 0, budget)
        }
        Question::Compare(text) => {
            let generators = read_in(ring, text)?.polynomials;
            let other = Ideal::new(ring.clone(), generators, budget)?;
            two_ideals::comparison(ideal, &other, budget)
        }
        Question::Combine(operation, text) => {
            let other = read_in(ring, text)?.polynomials;
            let combined = ideal.combined(*operation, &other, budget)?;
            two_ideals::combination(ideal, *operation, &other, &combined)
        }
        Question::Ring => match Algebra::of(ideal, budget)? {
            Some(algebra) => quotient_ring::ring(&algebra, budget),
            None => Ok(vec![quotient_ring::too_large()]),
        },
        Question::Multiply(text) => {
            let p = read_one_in(ring, text)?;
            let Some(algebra) = Algebra::of(ideal, budget)? else { return Ok(Vec::new()) };
            quotient_ring::multiplication(&algebra, &p, budget)
        }
        Question::Hilbert => {
            let graded = ideal.graded(budget)?;
            let hilbert = Hilbert::of(&graded.leads(), ring.variables.len(), budget)?;
            let is_own_order = graded.ring == *ring;
            counting::hilbert(&graded, is_own_order, &hilbert, budget)
        }
        Question::Components => {
            let found = components(&ideal.leads(), ring.variables.len(), budget)?;
            counting::decomposition(ideal, &found, budget)
        }
        // These read the text as a parametrisation, so `ask` answers them without an ideal.
        Question::Implicit(_) | Question::Covered(_) => Ok(Vec::new()),
    }
}

fn list_solutions(ideal: &Ideal, budget: &mut Budget) -> Result<Vec<Card>> {
    if ideal.size(budget)?.dimension() == 0 {
        let found = ideal.solve(budget)?;
        return Ok(vec![solutions::solutions(ideal, &found)]);
    }
    let Some(found) = ideal.points_in_field(budget)? else { return Ok(Vec::new()) };
    Ok(vec![solutions::in_field(&ideal.ring, &found)])
}

fn solve_by_substitution(ideal: &Ideal, budget: &mut Budget) -> Result<Vec<Card>> {
    let mut found = None;
    if ideal.size(budget)?.dimension() == 0 {
        found = ideal.solve(budget).unless_cut_short()?;
    }
    let lex = ideal.ordered_by(Order::Lex, budget)?;
    substitution::working(&lex, found.as_ref(), budget)
}

fn eliminate(ideal: &Ideal, names: &str, budget: &mut Budget) -> Result<Elimination> {
    let ring = &ideal.ring;
    let variables = named(ring, names)?;
    Elimination::new(ring, &ideal.given, &variables, ring.without(&variables), budget)
}

/// Applies the extension theorem. The first `helpers` variables were added by the program.
fn extension(found: &Elimination, helpers: usize, budget: &mut Budget) -> Result<Vec<Card>> {
    if found.left.is_whole_ring() || found.left.ring.variables.is_empty() {
        return Ok(Vec::new());
    }
    let steps = found.extensions(budget)?;
    Ok(vec![elimination::extension(found, &steps, helpers, budget)?])
}

/// Answers the questions about a system in turn. Its basis is computed once, when a question first
/// needs it.
pub fn ask(
    text: &str,
    overrides: Overrides,
    questions: &[Question],
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let mut cards = Vec::new();
    let mut opened = None;
    for question in questions {
        if let Question::Implicit(names) | Question::Covered(names) = question {
            let (found, has_denominators) =
                parametrised(text, overrides, names.as_deref(), budget)?;
            if let Question::Implicit(_) = question {
                cards.extend(elimination::implicit(&found, has_denominators));
            } else {
                // One variable was added to keep the denominators from 0.
                let helpers = usize::from(has_denominators);
                cards.extend(extension(&found, helpers, budget)?);
            }
            continue;
        }
        let ideal = match &opened {
            Some(ideal) => ideal,
            None => opened.insert(open(text, overrides, budget)?),
        };
        cards.extend(answer(ideal, question, budget)?);
    }
    Ok(cards)
}

/// Returns the cards that `staircase ideal` prints for people to read.
pub fn cards(text: &str, options: &Options) -> Result<Vec<Card>> {
    options.timed(|budget| {
        let system = read_system(text, options.overrides())?;
        require_input(&system)?;
        let ideal = Ideal::new(system.ring, system.polynomials, budget)?;
        // Reading the options here reports a mistake in one of them with that option's name.
        Asked::of(&ideal.ring, options)?;
        let mut cards = vec![whole_basis(&ideal)];
        for question in &questions_in(options) {
            cards.extend(answer(&ideal, question, budget)?);
        }
        Ok(cards)
    })
}

/// Writes the reduced basis with all its terms, however many they are.
fn whole_basis(ideal: &Ideal) -> Card {
    let mut card = Card::labelled("The reduced basis");
    for (k, member) in ideal.basis.iter().enumerate() {
        card.formula(math![g(k), '=', Math(&ideal.ring).in_full(member)]);
    }
    card
}

/// Returns the questions that the options ask, in the order in which their answers are printed.
fn questions_in(options: &Options) -> Vec<Question> {
    // The cofactors of 1 give a card only if there is no solution, and then they prove it.
    let mut questions = vec![Question::Size, Question::Cofactors("1".into())];
    if options.solve == Some(true) {
        questions.push(Question::Solutions);
    }
    if let Some(member) = &options.member {
        questions.push(Question::Member(member.clone()));
        questions.push(Question::Cofactors(member.clone()));
        questions.push(Question::Radical(member.clone()));
    }
    if let Some(names) = &options.eliminate {
        questions.push(Question::Eliminate(names.clone()));
    }
    if options.triangular == Some(true) {
        questions.push(Question::Triangular);
    }
    if let Some(other) = &options.compare {
        questions.push(Question::Compare(other.clone()));
    }
    if let Some(other) = &options.intersect {
        questions.push(Question::Combine(Operation::Intersect, other.clone()));
    }
    if let Some(other) = &options.quotient {
        questions.push(Question::Combine(Operation::Quotient, other.clone()));
    }
    if let Some(other) = &options.saturate {
        questions.push(Question::Combine(Operation::Saturate, other.clone()));
    }
    if options.hilbert == Some(true) {
        questions.push(Question::Hilbert);
    }
    if let Some(multiplier) = &options.multiply {
        questions.push(Question::Ring);
        questions.push(Question::Multiply(multiplier.clone()));
    }
    questions
}
