//! An exercise's question, and its worked solution.

use super::{Problem, Task};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Field, Order, Polynomial, Ring, Term};
use crate::math::buchberger::{Run, Settings};
use crate::math::budget::Budget;
use crate::math::criteria::Triple;
use crate::read::order_text;
use crate::show::buchberger::division::{LINES_A_PAGE, add_page, replay};
use crate::show::buchberger::solution::field_name;
use crate::show::buchberger::{ending, pair};
use crate::show::criteria::triple;
use crate::show::ideal::{membership, solutions};
use crate::show::text::{Card, Line, Math, Text, Tone, f, g, listed, math, s, say, t};
use crate::sorting::sort_by_key;

const MAX_PAIRS: usize = 200;

/// The ring that a problem is set in. The order is left out where the answer does not depend on it.
fn setting(problem: &Problem) -> Text {
    let ring = &problem.ring;
    let math = Math(ring);
    let field = field_name(ring);
    match problem.task {
        _ if ring.variables.is_empty() => say!("Work over {}.", field),
        Task::Lcm | Task::Chain | Task::Extended | Task::Neither => {
            say!("The {terms} are in {}.", listed(math.symbols()))
        }
        Task::Count => say!("Work over {}, in {}.", field, listed(math.symbols())),
        _ => say!(
            "Work over {}. Use {}, with {}.",
            field,
            order_text(&ring.order),
            math.variables('≻')
        ),
    }
}

/// What a problem asks, with the pairs that it refers to.
fn request(problem: &Problem) -> Result<Text> {
    let all = listed((0..problem.parts().0.len()).map(f));
    let p = math!['p'];
    Ok(match problem.task {
        Task::Lcm => say!("What is the lcm of {} and {}?", t(0), t(1)),
        Task::Lead => "Which {term} leads?".into(),
        Task::Remainder => say!("Divide {} by {}. What is the remainder?", p, all),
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
            all
        ),
        Task::Skips => {
            let pairs = Text::joined(problem.skips()?.iter().map(|(pair, _)| *pair), ", ");
            let criteria = if problem.given.len() == 3 {
                "the coprime, the chain or the extended criterion"
            } else {
                "the coprime or the chain criterion"
            };
            say!(
                "The pairs are taken in the order {}. Suppose that each one that is not skipped reduces to 0. Which can be skipped by {}, and why?",
                pairs,
                criteria
            )
        }
        Task::Basis => "Find the reduced Gröbner basis. Put commas between its members.".into(),
        Task::Count => say!(
            "How many common zeros have these, over {} and counted with multiplicity?",
            if problem.ring.field == Field::Rationals {
                "the complex numbers"
            } else {
                "the algebraic closure of the field"
            }
        ),
        Task::Normal => say!("What is the normal form of {}, for the ideal of {}?", p, all),
    })
}

/// The question states all that its answer depends on, since it may be read on paper.
pub fn question(problem: &Problem) -> Result<Card> {
    let math = Math(&problem.ring);
    let (list, dividend) = problem.parts();
    let mut card = Card::default().saying(say!("{} {}", request(problem)?, setting(problem)));
    // The terms are listed in another order than the one asked for, which would give the answer away.
    let shuffled = |h: &Polynomial| {
        let mut monomials = h.monomials().to_vec();
        sort_by_key(&mut monomials, |m| {
            m.term.exponents().iter().fold(3, |mixed, &e| (5 * mixed + 3 * e) % 11)
        });
        math.underlining(&monomials, None)
    };
    match problem.task {
        Task::Lead => card.formula(shuffled(&list[0])),
        Task::Lcm | Task::Chain | Task::Extended | Task::Neither => card.formulas(
            [1, if problem.task == Task::Lcm { 2 } else { 3 }]
                .iter()
                .zip(problem.ends())
                .map(|(k, end)| math![t(k - 1), '=', math.term(end)]),
        ),
        _ => {
            let named = list.iter().enumerate().map(|(k, h)| math![f(k), '=', math.polynomial(h)]);
            card.formulas(
                dividend.map(|p| math!['p', '=', math.polynomial(p)]).into_iter().chain(named),
            );
        }
    }
    Ok(card)
}

/// Why `high` is above `low`, under one of the three usual orders.
pub(super) fn ranking(ring: &Ring, high: &Term, low: &Term) -> Text {
    let mut differing = (0..ring.variables.len()).filter(|&x| high[x] != low[x]);
    let reason = match &ring.order {
        Order::Grlex | Order::Grevlex if high.degree() != low.degree() => {
            say!("its degree is {}, against {}", high.degree(), low.degree())
        }
        Order::Grevlex => say!(
            "the degrees tie, and it has less of {}, the last variable in which they differ",
            Math(ring).variable(differing.next_back().unwrap_or(0))
        ),
        order => say!(
            "{}it has more of {}, the first variable in which they differ",
            if *order == Order::Lex { "" } else { "the degrees tie, and " },
            Math(ring).variable(differing.next().unwrap_or(0))
        ),
    };
    say!("{}: {}.", math![Math(ring).term(high), '≻', Math(ring).term(low)], reason)
}

pub fn solution(
    problem: &Problem,
    answer: &[Polynomial],
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let (ring, math, (list, dividend)) = (&problem.ring, Math(&problem.ring), problem.parts());
    let written = Text::joined(answer.iter().map(|h| math.polynomial(h)), ", ");
    let is_one_of_many = matches!(
        problem.task,
        Task::Remainder | Task::Next | Task::Chain | Task::Extended | Task::Neither
    );
    let mut first = Card::titled(
        Tone::Plain,
        say!("{} answer: {}", if is_one_of_many { "One" } else { "The" }, written),
    );
    let (dividend, mut more) = (dividend.cloned().unwrap_or_default(), Vec::new());
    match problem.task {
        Task::Lcm => first.text("Take the larger exponent of each variable."),
        Task::Lead => {
            list[0].terms().skip(1).for_each(|other| first.text(ranking(ring, list[0].lt(), other)))
        }
        Task::S => {
            first.formulas(math.system(list));
            first.formula(math.s_definition(list, Problem::PAIR));
        }
        Task::Remainder => {
            if add_page(
                &mut first,
                math,
                &mut Division::new(ring, dividend, list),
                4 * LINES_A_PAGE,
                budget,
            )? {
                first.text("The division goes on in the same way.");
            }
        }
        Task::Skips => first = super::skips_feedback::solution(problem, &problem.skips()?),
        Task::Chain | Task::Extended | Task::Neither => {
            let [one, three] = problem.ends();
            more.push(triple::clauses(math, Triple::new(one, answer[0].lt(), three)));
        }
        Task::Next | Task::Basis | Task::Count | Task::Normal | Task::Member => {
            let mut run = Run::new(ring.clone(), list.to_vec(), Settings::default());
            let ending = run.finish(budget)?.clone();
            let record = run.record();
            if record.events().len() > MAX_PAIRS {
                return Err(Error::input(format!(
                    "This takes over {MAX_PAIRS} pairs, which is too long to set as a problem."
                )));
            }
            first.formulas(math.system(list));
            for (at, event) in record
                .events()
                .iter()
                .enumerate()
                .take(if problem.task == Task::Next { 1 } else { usize::MAX })
            {
                more.push(match event.outcome.is_reduction() {
                    true => Card {
                        label: say!("The pair {}", event.pair),
                        ..replay(record, at, LINES_A_PAGE, budget)?.0
                    },
                    false => Card::labelled(say!("The pair {}", event.pair))
                        .saying(say!("{}.", pair::headline(record, at))),
                });
            }
            if problem.task != Task::Next {
                more.push(ending::tidying(record, &ending));
            }
            if matches!(problem.task, Task::Count | Task::Normal | Task::Member) {
                let (found, mut basis) =
                    (problem.ideal(budget)?, Card::labelled("The reduced basis"));
                basis.formulas(
                    found
                        .basis
                        .iter()
                        .enumerate()
                        .map(|(k, h)| math![g(k), '=', math.with_lead(h)]),
                );
                let last = match problem.task {
                    Task::Count => solutions::size(&found, &found.size(budget)?),
                    _ => {
                        let (quotients, rest) = found.divide(&dividend, budget)?;
                        membership::member(&found, &dividend, quotients.as_ref(), &rest)
                    }
                };
                more.extend([
                    basis,
                    Card { label: "What it tells".into(), lines: last.lines, ..Card::default() },
                ]);
            }
        }
    }
    more.iter_mut().for_each(|card| card.lines.retain(|line| !matches!(line, Line::Aside { .. })));
    Ok([first].into_iter().chain(more).collect())
}
