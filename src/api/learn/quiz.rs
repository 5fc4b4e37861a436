//! A quiz is a question of the lessons that asks why. The student answers by choosing among options.

use super::Marked;
use crate::clock;
use crate::course::practice::feedback::right;
use crate::error::{Error, Result};
use crate::limits::SECONDS_FOR_A_QUIZ;
use crate::math::algebra::{Polynomial, Representation, Ring, Term};
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Event, Moment, Outcome, Run, Settings};
use crate::read::{Overrides, System, order_text, read_one_in, read_system};
use crate::show::buchberger::pair::near_extension;
use crate::show::text::{Card, Math, Text, Tone, f, listed, math, s, say};
use serde::{Deserialize, Serialize};

/// A `Quiz` says which question to ask, and about which system.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Quiz {
    /// Which terms are smaller than an lcm? The system lists the lcm, and then the terms to choose from.
    Below { system: String },
    /// Which products keep a sum from being a representation? The sum has one multiplier for each
    /// polynomial, and equals the S-polynomial of the first two.
    Breaks { system: String, multipliers: Vec<String> },
    /// May a pair be skipped? At this step of the run, a middle term meets the extended criterion.
    Forbids { system: String, step: usize },
}

/// A `Quizzed` is a quiz as the page shows it.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Quizzed {
    pub question: Card,
    pub options: Vec<Text>,
    /// If this is set, only one option can be chosen.
    pub is_single: bool,
    /// This is the verdict, once the student has answered.
    pub marked: Option<Marked>,
}

/// A `Choice` is one option of a quiz.
struct Choice {
    label: Text,
    /// If this is set, a right answer chooses this option.
    is_right: bool,
    /// This says why the option is to be chosen, or why not.
    why: Text,
}

/// Writes a quiz, and marks it if the student has answered. `picks` holds the indices of the chosen options.
pub fn quiz(quiz: &Quiz, picks: Option<&[usize]>) -> Result<Quizzed> {
    let (Quiz::Below { system } | Quiz::Breaks { system, .. } | Quiz::Forbids { system, .. }) =
        quiz;
    let System { ring, polynomials, .. } = read_system(system, Overrides::default())?;
    if polynomials.len() < 2 {
        return Err(Error::input("This question needs two polynomials or more."));
    }
    let (question, choices) = match quiz {
        Quiz::Below { .. } => below(&ring, &polynomials),
        Quiz::Breaks { multipliers, .. } => breaks(&ring, &polynomials, multipliers)?,
        Quiz::Forbids { step, .. } => forbids(&ring, &polynomials, *step)?,
    };
    let is_single = matches!(quiz, Quiz::Forbids { .. });
    let marked = picks.map(|picks| mark(&choices, picks));
    let options = choices.into_iter().map(|choice| choice.label).collect();
    Ok(Quizzed { question, options, is_single, marked })
}

fn mark(choices: &[Choice], picks: &[usize]) -> Marked {
    if let Some(slip) = first_slip(choices, picks) {
        let card = Card::titled(Tone::Fails, "Not yet").saying(&slip.why);
        return Marked { is_right: false, card, help: None };
    }
    let mut card = right();
    for choice in choices.iter().filter(|choice| choice.is_right) {
        card.text(&choice.why);
    }
    Marked { is_right: true, card, help: None }
}

/// Returns the mistake to explain. A wrong pick comes before a missing one, because explaining a missing
/// one gives the answer away.
fn first_slip<'a>(choices: &'a [Choice], picks: &[usize]) -> Option<&'a Choice> {
    let mut first_missing = None;
    for (at, choice) in choices.iter().enumerate() {
        let is_picked = picks.contains(&at);
        if is_picked && !choice.is_right {
            return Some(choice);
        }
        if !is_picked && choice.is_right {
            first_missing.get_or_insert(choice);
        }
    }
    first_missing
}

fn order_in_force(ring: &Ring) -> Text {
    say!("The order is {}, with {}.", order_text(&ring.order), Math(ring).variables('≻'))
}

fn below(ring: &Ring, terms: &[Polynomial]) -> (Card, Vec<Choice>) {
    let lcm = terms[0].lt();
    let question =
        say!("Mark every {term} below the lcm {}. {}", Math(ring).term(lcm), order_in_force(ring));
    let choices = terms[1..].iter().map(|given| term_choice(ring, given.lt(), lcm)).collect();
    (Card::default().saying(question), choices)
}

fn term_choice(ring: &Ring, term: &Term, lcm: &Term) -> Choice {
    let is_below = ring.compare(term, lcm).is_lt();
    let divides = term.divides(lcm);
    let reason = if is_below && divides {
        "divides the lcm, so it is below it"
    } else if is_below {
        "does not divide the lcm, yet it comes earlier in the order"
    } else if divides {
        "is the lcm itself, and so not below it"
    } else {
        "comes later in the order than the lcm"
    };
    let written = Math(ring).term(term);
    let why = say!("{} {}.", written, reason);
    Choice { label: written.into(), is_right: is_below, why }
}

fn breaks(ring: &Ring, list: &[Polynomial], multipliers: &[String]) -> Result<(Card, Vec<Choice>)> {
    let mut parts = Vec::new();
    for (k, text) in multipliers.iter().enumerate().take(list.len()) {
        parts.push((k, read_one_in(ring, text)?));
    }
    let sum = Representation::collect(ring, parts);
    if sum.multiplied_out(ring, list)? != ring.s_polynomial(&list[0], &list[1])? {
        return Err(Error::input("This sum is not the S-polynomial."));
    }
    let math = Math(ring);
    let mut question = Card::default();
    question.formulas(math.system(list));
    question.formula(math![s(0, 1), '=', math.representation(&sum)]);
    question.text(say!(
        "This sum is true. Mark each product that keeps it from being a representation. {}",
        order_in_force(ring)
    ));
    let mut choices = Vec::new();
    for (k, multiplier) in sum.parts() {
        choices.push(product_choice(ring, list, k, multiplier)?);
    }
    Ok((question, choices))
}

/// Makes the option for the product of a multiplier and the polynomial with index k.
fn product_choice(
    ring: &Ring,
    list: &[Polynomial],
    k: usize,
    multiplier: &Polynomial,
) -> Result<Choice> {
    let math = Math(ring);
    let lcm = list[0].lt().lcm(list[1].lt());
    let leading_term = multiplier.lt().times(list[k].lt())?;
    let is_below = ring.compare(&leading_term, &lcm).is_lt();
    let product = math.sum([(multiplier.clone(), f(k))]);
    let why = say!(
        "{} leads at {}, which is {}below the lcm {}.",
        product,
        math.term(&leading_term),
        if is_below { "" } else { "not " },
        math.term(&lcm)
    );
    Ok(Choice { label: product.into(), is_right: !is_below, why })
}

fn forbids(ring: &Ring, given: &[Polynomial], step: usize) -> Result<(Card, Vec<Choice>)> {
    let mut run = Run::new(ring.clone(), given.to_vec(), Settings::default());
    clock::within(SECONDS_FOR_A_QUIZ, "This run", |budget| run.finish(budget).map(|_| ()))?;
    let record = run.record();
    if step == 0 || step > record.events().len() {
        return Err(no_middle_term());
    }
    let event = record.events()[step - 1];
    let moment = record.after(step - 1);
    let pair = event.pair;
    let via = middle_polynomial(moment, event).ok_or_else(no_middle_term)?;

    let mut question = Card::default();
    question.formulas(Math(ring).system(moment.polynomials()));
    question.text(say!(
        "The leading {term} of {} meets the extended criterion for {}.",
        f(via),
        s(pair.i, pair.j)
    ));
    let mut used = Vec::new();
    for link in pair.links(via) {
        let support = moment.support(link).ok_or_else(no_middle_term)?;
        let members: Vec<usize> = support.members().collect();
        let names = listed(members.iter().map(|&k| f(k)));
        question.text(say!("The representation of {} involves {}.", s(link.i, link.j), names));
        used.extend(members);
    }
    question.text("May the pair be skipped?");

    let three = [pair.i, via, pair.j];
    let outsider = used.into_iter().find(|k| !three.contains(k));
    let mut choices = vec![yes_choice(outsider)];
    choices.extend((0..moment.known).map(|k| no_choice(k, &three, outsider)));
    Ok((question, choices))
}

fn no_middle_term() -> Error {
    Error::input("No middle term meets the extended criterion at this step.")
}

/// Returns the middle polynomial of an extended skip that was made, or that a fourth polynomial forbade.
fn middle_polynomial(moment: Moment, event: Event) -> Option<usize> {
    if let Outcome::Extended { via } = event.outcome {
        return Some(via);
    }
    match near_extension(moment, event.pair)? {
        (via, Standing::Outsider { .. }) => Some(via),
        _ => None,
    }
}

/// Makes the option that the pair may be skipped. `outsider` is a fourth polynomial that a link uses.
fn yes_choice(outsider: Option<usize>) -> Choice {
    let why = if outsider.is_some() {
        "The criterion rests on two equations in three unknowns. Count the unknowns here."
    } else {
        "The links are two equations in three unknowns, and force a common factor."
    };
    Choice { label: "Yes".into(), is_right: outsider.is_none(), why: why.into() }
}

/// Makes the option that the polynomial with index k forbids the skip.
fn no_choice(k: usize, three: &[usize; 3], outsider: Option<usize>) -> Choice {
    let is_right = Some(k) == outsider;
    let reason = if is_right {
        "is a fourth unknown in two equations, which then force no common factor"
    } else if three.contains(&k) {
        "is one of the three that the criterion is about"
    } else {
        "is not what forbids it"
    };
    Choice { label: say!("No: {} forbids it", f(k)), is_right, why: say!("{} {}.", f(k), reason) }
}
