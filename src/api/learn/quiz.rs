//! The lessons' questions that ask why. Each is answered by choosing among options, and graded here.

use super::Marked;
use crate::clock;
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Representation, Ring};
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Outcome, Run, Settings};
use crate::read::{Overrides, System, order_text, read_one_in, read_system};
use crate::show::buchberger::pair::near_extension;
use crate::show::text::{Card, Math, Text, Tone, f, listed, math, s, say};
use serde::{Deserialize, Serialize};

const SECONDS: f64 = 5.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Quiz {
    /// An lcm, and then the terms to mark.
    Below { system: String },
    /// A sum that equals the S-polynomial of the first two, with a multiplier for each polynomial.
    Breaks { system: String, multipliers: Vec<String> },
    /// A step of the run at which a middle term meets the extended criterion.
    Forbids { system: String, step: usize },
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Quizzed {
    pub question: Card,
    pub options: Vec<Text>,
    pub is_single: bool,
    pub marked: Option<Marked>,
}

/// An option, whether it is to be chosen, and why or why not.
struct Choice(Text, bool, Text);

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
    let mark = |picks: &[usize]| {
        let slips =
            choices.iter().enumerate().filter(|(at, choice)| choice.1 != picks.contains(at));
        // A wrong pick is answered before a missing one, which would give the answer away.
        let slip = slips.min_by_key(|(_, choice)| choice.1);
        let mut card = Card::titled(Tone::New, "Right");
        match slip {
            Some((_, Choice(_, _, why))) => card = Card::titled(Tone::Fails, "Not yet").saying(why),
            None => {
                choices.iter().filter(|choice| choice.1).for_each(|choice| card.text(&choice.2))
            }
        }
        Marked { help: None, is_right: slip.is_none(), card }
    };
    let marked = picks.map(mark);
    Ok(Quizzed {
        question,
        options: choices.into_iter().map(|choice| choice.0).collect(),
        is_single,
        marked,
    })
}

fn order_in_force(ring: &Ring) -> Text {
    say!("The order is {}, with {}.", order_text(&ring.order), Math(ring).variables('≻'))
}

fn below(ring: &Ring, terms: &[Polynomial]) -> (Card, Vec<Choice>) {
    let (math, lcm) = (Math(ring), terms[0].lt());
    let choice = |given: &Polynomial| {
        let is_below = ring.compare(given.lt(), lcm).is_lt();
        let why = match (is_below, given.lt().divides(lcm)) {
            (true, true) => "divides the lcm, so it is below it",
            (true, false) => "does not divide the lcm, yet it comes earlier in the order",
            (false, true) => "is the lcm itself, and so not below it",
            (false, false) => "comes later in the order than the lcm",
        };
        Choice(math.term(given.lt()).into(), is_below, say!("{} {}.", math.term(given.lt()), why))
    };
    let question =
        say!("Mark every {term} below the lcm {}. {}", math.term(lcm), order_in_force(ring));
    (Card::default().saying(question), terms[1..].iter().map(choice).collect())
}

fn breaks(ring: &Ring, list: &[Polynomial], multipliers: &[String]) -> Result<(Card, Vec<Choice>)> {
    let (math, lcm) = (Math(ring), list[0].lt().lcm(list[1].lt()));
    let parts = (0..list.len()).zip(multipliers).map(|(k, text)| Ok((k, read_one_in(ring, text)?)));
    let sum = Representation::collect(ring, parts.collect::<Result<Vec<_>>>()?);
    if sum.multiplied_out(ring, list)? != ring.s_polynomial(&list[0], &list[1])? {
        return Err(Error::input("This sum is not the S-polynomial."));
    }
    let choice = |(k, h): (usize, &Polynomial)| {
        let (lead, product) = (h.lt().times(list[k].lt())?, math.sum([(h.clone(), f(k))]));
        let is_below = ring.compare(&lead, &lcm).is_lt();
        let why = say!(
            "{} leads at {}, which is {}below the lcm {}.",
            product,
            math.term(&lead),
            (!is_below).then_some("not "),
            math.term(&lcm)
        );
        Ok(Choice(product.into(), !is_below, why))
    };
    let mut question = Card::default();
    question.formulas(math.system(list));
    question.formula(math![s(0, 1), '=', math.representation(&sum)]);
    question.text(say!(
        "This sum is true. Mark each product that keeps it from being a representation. {}",
        order_in_force(ring)
    ));
    Ok((question, sum.parts().map(choice).collect::<Result<_>>()?))
}

fn forbids(ring: &Ring, given: &[Polynomial], step: usize) -> Result<(Card, Vec<Choice>)> {
    let mut run = Run::new(ring.clone(), given.to_vec(), Settings::default());
    clock::within(SECONDS, "This run", |budget| run.finish(budget).map(|_| ()))?;
    let unfit = || Error::input("No middle term meets the extended criterion at this step.");
    let index = step
        .checked_sub(1)
        .filter(|&index| index < run.record().events().len())
        .ok_or_else(unfit)?;
    let (event, moment) = (run.record().events()[index], run.record().after(index));
    let via = match (event.outcome, near_extension(moment, event.pair)) {
        (Outcome::Extended { via }, _) | (_, Some((via, Standing::Outsider { .. }))) => via,
        _ => return Err(unfit()),
    };
    let mut question = Card::default();
    question.formulas(Math(ring).system(moment.polynomials()));
    question.text(say!(
        "The leading {term} of {} meets the extended criterion for {}.",
        f(via),
        s(event.pair.i, event.pair.j)
    ));
    let mut used = Vec::new();
    for link in event.pair.links(via) {
        let members = Vec::from_iter(moment.support(link).ok_or_else(unfit)?.members());
        question.text(say!(
            "The representation of {} involves {}.",
            s(link.i, link.j),
            listed(members.iter().map(|&k| f(k)))
        ));
        used.extend(members);
    }
    question.text("May the pair be skipped?");
    let is_outside = |k: usize| k != via && !event.pair.contains(k);
    let outsider = used.into_iter().find(|&k| is_outside(k));
    let yes = match outsider {
        Some(_) => {
            "The criterion rests on two equations in three unknowns. Count the unknowns here."
        }
        None => "The links are two equations in three unknowns, and force a common factor.",
    };
    let no = |k: usize| {
        let why = match (Some(k) == outsider, is_outside(k)) {
            (true, _) => "is a fourth unknown in two equations, which then force no common factor",
            (false, true) => "is not what forbids it",
            (false, false) => "is one of the three that the criterion is about",
        };
        Choice(say!("No: {} forbids it", f(k)), Some(k) == outsider, say!("{} {}.", f(k), why))
    };
    let choices = [Choice("Yes".into(), outsider.is_none(), yes.into())]
        .into_iter()
        .chain((0..moment.known).map(no));
    Ok((question, choices.collect()))
}
