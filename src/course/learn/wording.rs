//! This module writes the question of an exercise, and its worked solution.

use super::{Problem, Task, skips_feedback};
use crate::error::{Error, Result};
use crate::limits::MAX_PROBLEM_PAIRS;
use crate::math::algebra::{Division, Field, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Record, Run, Settings};
use crate::math::budget::Budget;
use crate::math::criteria::Triple;
use crate::read::order_text;
use crate::show::buchberger::division::{LINES_A_PAGE, add_page, replay};
use crate::show::buchberger::solution::field_name;
use crate::show::buchberger::{ending, pair};
use crate::show::criteria::triple;
use crate::show::ideal::{membership, solutions};
use crate::show::text::{Card, Formula, Line, Math, Text, Tone, f, g, listed, math, s, say, t};
use crate::sorting::sort_by_key;

/// The solution of a division shows at most this many lines.
const SHOWN_LINES: usize = 4 * LINES_A_PAGE;

/// Writes the question. It states all that its answer depends on, since it may be read on paper.
pub fn question(problem: &Problem) -> Result<Card> {
    let mut card = Card::default().saying(say!("{} {}", request(problem)?, setting(problem)));
    card.formulas(given_formulas(problem));
    Ok(card)
}

/// Says which ring a problem is set in. The order is left out where the answer does not depend on it.
fn setting(problem: &Problem) -> Text {
    let ring = &problem.ring;
    let math = Math(ring);
    let field = field_name(ring);
    if ring.variables.is_empty() {
        say!("Work over {}.", field)
    } else if problem.task.is_about_two_terms() {
        say!("The {terms} are in {}.", listed(math.symbols()))
    } else if problem.task == Task::Count {
        say!("Work over {}, in {}.", field, listed(math.symbols()))
    } else {
        say!("Work over {}. Use {}, with {}.", field, order_text(&ring.order), math.variables('≻'))
    }
}

/// Says what a problem asks.
fn request(problem: &Problem) -> Result<Text> {
    let list = listed((0..problem.list().len()).map(f));
    let p = math!['p'];
    Ok(match problem.task {
        Task::Lcm => say!("What is the lcm of {} and {}?", t(0), t(1)),
        Task::Lead => "Which {term} leads?".into(),
        Task::Remainder => say!("Divide {} by {}. What is the remainder?", p, list),
        Task::S => say!("What is {}?", s(0, 1)),
        Task::Next => say!(
            "Buchberger’s algorithm takes the pair {}. Which polynomial joins the list?",
            Problem::PAIR
        ),
        Task::Chain => say!(
            "Give a middle {term} {} that meets the chain criterion, yet divides neither end.",
            t(1)
        ),
        Task::Extended => say!(
            "Give a middle {term} {} that meets the extended criterion, and neither of Buchberger’s.",
            t(1)
        ),
        Task::Neither => say!(
            "Give a middle {term} {} that meets none of the criteria: not Buchberger’s two, and not the extended one.",
            t(1)
        ),
        Task::Member => say!(
            "Is {} in the ideal of {}? Answer with its normal form, which is 0 if it is.",
            p,
            list
        ),
        Task::Skips => skips_request(problem)?,
        Task::Basis => "Find the reduced Gröbner basis. Put commas between its members.".into(),
        Task::Count => {
            let closure = if problem.ring.field == Field::Rationals {
                "the complex numbers"
            } else {
                "the algebraic closure of the field"
            };
            say!(
                "How many common zeros have these, over {} and counted with multiplicity?",
                closure
            )
        }
        Task::Normal => say!("What is the normal form of {}, for the ideal of {}?", p, list),
    })
}

fn skips_request(problem: &Problem) -> Result<Text> {
    let pairs = Text::joined(problem.skips()?.iter().map(|skips| skips.pair), ", ");
    let criteria = if problem.allows_extended_skips() {
        "the coprime, the chain or the extended criterion"
    } else {
        "the coprime or the chain criterion"
    };
    Ok(say!(
        "The pairs are taken in the order {}. Suppose that each one that is not skipped reduces to 0. Which can be skipped by {}, and why?",
        pairs,
        criteria
    ))
}

/// Writes the terms or the polynomials that a question is about.
fn given_formulas(problem: &Problem) -> Vec<Formula> {
    let math = Math(&problem.ring);
    if problem.task == Task::Lead {
        return vec![shuffled(math, &problem.given[0])];
    }
    if problem.task.is_about_two_terms() {
        let [first, last] = problem.ends();
        let last_name = t(problem.index_of_last_end());
        return vec![math![t(0), '=', math.term(first)], math![last_name, '=', math.term(last)]];
    }
    let mut formulas = Vec::new();
    if problem.task.has_dividend() {
        formulas.push(math!['p', '=', math.polynomial(&problem.dividend())]);
    }
    for (k, polynomial) in problem.list().iter().enumerate() {
        formulas.push(math![f(k), '=', math.polynomial(polynomial)]);
    }
    formulas
}

/// Writes a polynomial with its terms out of order, so that their places do not give the leading one away.
fn shuffled(math: Math, polynomial: &Polynomial) -> Formula {
    let mut monomials = polynomial.monomials().to_vec();
    sort_by_key(&mut monomials, |monomial| scrambled(&monomial.term));
    math.underlining(&monomials, None)
}

/// Hashes a term to a small number. The constants mean nothing.
fn scrambled(term: &Term) -> u32 {
    term.exponents().iter().fold(3, |hash, &exponent| (5 * hash + 3 * exponent) % 11)
}

/// Says why one term is larger than another, under one of the three usual orders.
pub(super) fn ranking(ring: &Ring, larger: &Term, smaller: &Term) -> Text {
    let math = Math(ring);
    let mut differing = (0..ring.variables.len()).filter(|&x| larger[x] != smaller[x]);
    let is_graded = matches!(ring.order, Order::Grlex | Order::Grevlex);
    let reason = if is_graded && larger.degree() != smaller.degree() {
        say!("its degree is {}, against {}", larger.degree(), smaller.degree())
    } else if ring.order == Order::Grevlex {
        let last = math.variable(differing.next_back().unwrap_or(0));
        say!("the degrees tie, and it has less of {}, the last variable in which they differ", last)
    } else {
        let tie = if ring.order == Order::Lex { "" } else { "the degrees tie, and " };
        let first = math.variable(differing.next().unwrap_or(0));
        say!("{}it has more of {}, the first variable in which they differ", tie, first)
    };
    say!("{}: {}.", math![math.term(larger), '≻', math.term(smaller)], reason)
}

/// Writes the worked solution. Its first card gives the answer, and any others give the steps.
pub fn solution(
    problem: &Problem,
    answer: &[Polynomial],
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let ring = &problem.ring;
    let math = Math(ring);
    let list = problem.list();
    let mut first = Card::titled(Tone::Plain, answer_title(problem, answer));
    let mut steps = Vec::new();
    match problem.task {
        Task::Lcm => first.text("Take the larger exponent of each variable."),
        Task::Lead => {
            for other in list[0].terms().skip(1) {
                first.text(ranking(ring, list[0].lt(), other));
            }
        }
        Task::S => {
            first.formulas(math.system(list));
            first.formula(math.s_definition(list, Problem::PAIR));
        }
        Task::Remainder => {
            let mut division = Division::new(ring, problem.dividend(), list);
            let has_more = add_page(&mut first, math, &mut division, SHOWN_LINES, budget)?;
            if has_more {
                first.text("The division goes on in the same way.");
            }
        }
        Task::Skips => first = skips_feedback::solution(problem, &problem.skips()?),
        Task::Chain | Task::Extended | Task::Neither => {
            let terms = Triple::new(problem.lt(0), answer[0].lt(), problem.lt(1));
            steps.push(triple::clauses(math, terms));
        }
        Task::Next | Task::Basis => {
            first.formulas(math.system(list));
            steps = run_cards(problem, budget)?;
        }
        Task::Count | Task::Normal | Task::Member => {
            first.formulas(math.system(list));
            steps = run_cards(problem, budget)?;
            steps.extend(ideal_cards(problem, budget)?);
        }
    }
    let mut cards = vec![first];
    for mut card in steps {
        card.lines.retain(|line| !matches!(line, Line::Aside { .. }));
        cards.push(card);
    }
    Ok(cards)
}

fn answer_title(problem: &Problem, answer: &[Polynomial]) -> Text {
    let math = Math(&problem.ring);
    let written = Text::joined(answer.iter().map(|polynomial| math.polynomial(polynomial)), ", ");
    let is_one_of_many = matches!(
        problem.task,
        Task::Remainder | Task::Next | Task::Chain | Task::Extended | Task::Neither
    );
    let article = if is_one_of_many { "One" } else { "The" };
    say!("{} answer: {}", article, written)
}

/// Runs Buchberger's algorithm, and writes a card for each pair and one for the tidying at the end.
/// The task `Next` gets only the card of the first pair.
fn run_cards(problem: &Problem, budget: &mut Budget) -> Result<Vec<Card>> {
    let mut run = Run::new(problem.ring.clone(), problem.list().to_vec(), Settings::default());
    let ending = run.finish(budget)?.clone();
    let record = run.record();
    if record.events().len() > MAX_PROBLEM_PAIRS {
        let message = format!(
            "This takes over {MAX_PROBLEM_PAIRS} pairs, which is too long to set as a problem."
        );
        return Err(Error::input(message));
    }
    let mut cards = Vec::new();
    for at in 0..record.events().len() {
        cards.push(pair_card(record, at, budget)?);
        if problem.task == Task::Next {
            break;
        }
    }
    if problem.task != Task::Next {
        cards.push(ending::tidying(record, &ending));
    }
    Ok(cards)
}

/// Writes the division of the pair at this step, or the reason why the pair is skipped.
fn pair_card(record: &Record, at: usize, budget: &mut Budget) -> Result<Card> {
    let event = record.events()[at];
    let label = say!("The pair {}", event.pair);
    if event.outcome.is_reduction() {
        let (division, _) = replay(record, at, LINES_A_PAGE, budget)?;
        return Ok(Card { label, ..division });
    }
    Ok(Card::labelled(label).saying(say!("{}.", pair::headline(record, at))))
}

/// Writes the reduced basis, and then how the answer is read off it.
fn ideal_cards(problem: &Problem, budget: &mut Budget) -> Result<[Card; 2]> {
    let math = Math(&problem.ring);
    let ideal = problem.ideal(budget)?;
    let mut basis = Card::labelled("The reduced basis");
    let members = ideal.basis.iter().enumerate();
    basis.formulas(members.map(|(k, member)| math![g(k), '=', math.with_lead(member)]));
    let conclusion = if problem.task == Task::Count {
        solutions::size(&ideal, &ideal.size(budget)?)
    } else {
        let dividend = problem.dividend();
        let (quotients, remainder) = ideal.divide(&dividend, budget)?;
        membership::member(&ideal, &dividend, quotients.as_ref(), &remainder)
    };
    Ok([basis, Card { lines: conclusion.lines, ..Card::labelled("What it tells") }])
}
