//! Hints are the help between “that is wrong” and the answer. The first hint says where to look, and the
//! second gives the next line of the working.

use crate::course::learn::{Problem, Task};
use crate::course::practice::{Cancellable, Needless, Reducible, Review};
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial, Ring, Term};
use crate::math::buchberger::{Criteria, Moment, Outcome, Pair, Run, Settings, skip};
use crate::math::budget::Budget;
use crate::show::text::{Card, Formula, Line, Math, Text, f, g, lt, math, name, s, say, t, tuple};
use crate::sorting::sort_by_key;

/// `Hints` holds the two hints for one wrong answer.
pub struct Hints {
    /// This says where to look.
    pub look: Text,
    /// This is the picture that goes with `look`.
    pub spot: Spot,
    /// This gives the next line of the working.
    pub next: Text,
}

/// A `Spot` says what the picture of a hint holds.
pub struct Spot {
    /// These terms are marked, each with its label.
    pub corners: Vec<(Term, Formula)>,
    /// If this is set, the multiples of the corners are shaded.
    pub is_staircase: bool,
    /// This is the term that the hint is about, with its label.
    pub target: Option<(Term, Formula)>,
}

impl Spot {
    /// Makes the staircase of a list. `named` labels each leading term, given its index.
    pub fn among(
        list: &[Polynomial],
        named: fn(usize) -> Formula,
        target: Option<(Term, Formula)>,
    ) -> Self {
        let corners =
            list.iter().enumerate().map(|(k, member)| (member.lt().clone(), named(k))).collect();
        Self { corners, is_staircase: true, target }
    }
}

/// Takes the closing advice off a verdict and returns it, so that it can be given with the first hint.
pub fn without_advice(card: &mut Card) -> Text {
    match card.lines.pop_if(|line| matches!(line, Line::Aside { .. })) {
        Some(Line::Aside { text }) => text,
        _ => Text::default(),
    }
}

/// Makes a target that is labelled with a question mark.
pub(super) fn asked(term: &Term) -> Option<(Term, Formula)> {
    Some((term.clone(), math!['?']))
}

/// Gives the hints for forming the S-polynomial of a pair. `named` names the polynomials of the list.
pub fn for_s(ring: &Ring, list: &[Polynomial], pair: Pair, named: fn(usize) -> Formula) -> Hints {
    let math = Math(ring);
    let Pair { i, j } = pair;
    let lcm = list[i].lt().lcm(list[j].lt());
    let look = say!(
        "Both {} and {} must slide to the square marked ?, which is {}.",
        named(i),
        named(j),
        math.term(&lcm)
    );
    let [u, v] = ring.s_multipliers(&list[i], &list[j]);
    let u = math.factor(&u.into());
    let v = math.factor(&v.into());
    let next = say!("Multiply out {}.", math![u, '·', named(i), '-', v, '·', named(j)]);
    Hints { look, spot: Spot::among(list, named, asked(&lcm)), next }
}

/// Gives the hints for a division, whose dividend comes with its name.
///
/// If the student's own polynomial can be divided further, the hints go on from there. Otherwise they
/// start again from the dividend.
pub fn for_division(
    ring: &Ring,
    list: &[Polynomial],
    named: fn(usize) -> Formula,
    (dividend_name, dividend): (Formula, Polynomial),
    typed: &Polynomial,
) -> Result<Hints> {
    let math = Math(ring);
    let mut subject = Text::from("your polynomial");
    let mut division = Division::new(ring, typed.clone(), list);
    if division.target().is_none() {
        subject = math![dividend_name, '=', math.polynomial(&dividend)].into();
        division = Division::new(ring, dividend, list);
    }
    let Some(Cancellable { target, divisor }) = Cancellable::next_in(&division) else {
        return Ok(Hints {
            look: say!("Which {terms} of {} lie on shaded squares?", subject),
            spot: Spot::among(list, named, None),
            next: "None does, so there is nothing to subtract.".into(),
        });
    };
    let quotient = ring.quotient(target, list[divisor].lm());
    let product = ring.shift(&list[divisor], &quotient)?;
    let multiple =
        math![math.factor(&quotient.into()), '·', named(divisor), '=', math.polynomial(&product)];
    Ok(Hints {
        look: say!(
            "In {}, the greatest {term} on a shaded square is {}, marked ?. Whose corner shades it?",
            subject,
            math.term(&target.term)
        ),
        spot: Spot::among(list, named, asked(&target.term)),
        next: say!("Subtract {}, and go on with what is left.", multiple),
    })
}

/// Gives the hints for deciding whether a pair can be skipped.
pub fn for_skip(moment: Moment, pair: Pair) -> Hints {
    let lcm = moment.record.lcm(pair);
    let look = say!(
        "The lcm {} is marked ?. Do the two ends share a variable? Is there a marker between them whose links are both settled?",
        Math(&moment.record.ring).term(&lcm)
    );
    let next = match skip::find(moment, pair, Criteria::Extended) {
        Some(Outcome::Coprime) => {
            say!("Work out the gcd of {} and {}.", lt(f(pair.i)), lt(f(pair.j)))
        }
        Some(outcome) => {
            let middle = outcome.via().map(|k| lt(f(k)));
            say!("Hold {} against the gcd and the lcm of the ends.", middle)
        }
        None => say!("Form {}.", s(pair.i, pair.j)),
    };
    Hints { look, spot: Spot::among(moment.polynomials(), f, asked(&lcm)), next }
}

/// Gives the hints for an answer that is not the reduced basis. They are about its most serious fault.
/// The given polynomials are called f, and those of the answer are called g.
pub fn for_basis(
    ring: &Ring,
    given: &[Polynomial],
    answer: &[Polynomial],
    review: &Review,
    budget: &mut Budget,
) -> Result<Hints> {
    let math = Math(ring);
    if let Some(k) = review.outsider() {
        let look = say!(
            "{} is not in the ideal. Check the line of your working that made it.",
            math![g(k), '=', math.polynomial(&answer[k])]
        );
        let spot = Spot::among(answer, g, asked(answer[k].lt()));
        return Ok(Hints { look, spot, next: how_to_begin(ring, given, budget)? });
    }
    if let Some(k) = review.ungenerated {
        let look = say!(
            "Yours do not generate {}. Something was dropped too early.",
            math![f(k), '=', math.polynomial(&given[k])]
        );
        let spot = Spot::among(answer, g, asked(given[k].lt()));
        let next = say!("Divide {} by yours, and add the remainder to them.", f(k));
        return Ok(Hints { look, spot, next });
    }
    if let Some(pair) = first_failing_pair(ring, answer, budget)? {
        let hints = for_s(ring, answer, pair, g);
        return Ok(Hints {
            look: say!("One of your pairs does not reduce to 0. {}", hints.look),
            spot: hints.spot,
            next: say!("{} Then divide by your list, and add the remainder to it.", hints.next),
        });
    }
    Ok(for_unreduced_basis(math, answer, review))
}

/// Returns the first pair that does not reduce to 0, or `None` if the list is a Gröbner basis.
fn first_failing_pair(
    ring: &Ring,
    list: &[Polynomial],
    budget: &mut Budget,
) -> Result<Option<Pair>> {
    Run::new(ring.clone(), list.to_vec(), Settings::default()).decide(budget)
}

/// Says how the computation of a basis begins.
fn how_to_begin(ring: &Ring, given: &[Polynomial], budget: &mut Budget) -> Result<Text> {
    let Some(pair) = first_failing_pair(ring, given, budget)? else {
        return Ok(
            "Every pair of the given polynomials reduces to 0, so nothing new is needed.".into()
        );
    };
    let first_line = for_s(ring, given, pair, f).next;
    Ok(say!("The first pair to give something new is {}. {}", pair, first_line))
}

/// Gives the hints for a Gröbner basis of the right ideal that is not minimal, not reduced or not monic.
fn for_unreduced_basis(math: Math, answer: &[Polynomial], review: &Review) -> Hints {
    if let Some(Needless { member, divisor }) = review.needless {
        return Hints {
            look: "One of your corners is shaded by another.".into(),
            spot: Spot::among(answer, g, None),
            next: say!("{} divides {}, so drop {}.", lt(g(divisor)), lt(g(member)), g(member)),
        };
    }
    if let Some(Reducible { member, term, divisor }) = &review.reducible {
        return Hints {
            look: say!("The {term} {} of {} lies on a shaded square.", math.term(term), g(*member)),
            spot: Spot::among(answer, g, asked(term)),
            next: say!(
                "Subtract a multiple of {} from {}, to trade that {term}.",
                g(*divisor),
                g(*member)
            ),
        };
    }
    Hints {
        look: Text::default(),
        spot: Spot::among(answer, g, None),
        next: "Make each one monic.".into(),
    }
}

/// Gives the hints for a wrong answer to an exercise. `typed` is one polynomial, or a whole basis.
pub fn for_exercise(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Hints> {
    let ring = &problem.ring;
    let list = problem.list();
    let polynomial = typed.first().cloned().unwrap_or_default();
    match problem.task {
        Task::S => Ok(for_s(ring, list, Problem::PAIR, f)),
        Task::Remainder => {
            for_division(ring, list, f, (name("p"), problem.dividend()), &polynomial)
        }
        Task::Next => for_division(ring, list, f, (s(0, 1), problem.s_polynomial()?), &polynomial),
        Task::Basis => {
            let review = Review::of(ring, list, typed, budget)?;
            for_basis(ring, list, typed, &review, budget)
        }
        Task::Lead => Ok(for_leading_term(Math(ring), &list[0])),
        Task::Lcm => Ok(for_lcm(problem, &polynomial)),
        Task::Chain | Task::Extended | Task::Neither => Ok(for_middle_term(problem, &polynomial)),
        Task::Count | Task::Normal | Task::Member | Task::Skips => for_ideal(problem, budget),
    }
}

fn for_leading_term(math: Math, polynomial: &Polynomial) -> Hints {
    let corners = polynomial.terms().map(|term| (term.clone(), math!['•'])).collect();
    // The terms are not listed in the ring's order, because that would give the answer away.
    let mut terms: Vec<&Term> = polynomial.terms().collect();
    sort_by_key(&mut terms, |term| (term.exponents().last().copied(), term.degree()));
    let exponents =
        terms.into_iter().map(|term| say!("{} for {}", tuple(term.exponents()), math.term(term)));
    Hints {
        look: "These are its {terms}.".into(),
        spot: Spot { corners, is_staircase: false, target: None },
        next: say!("Write down their exponents: {}.", Text::joined(exponents, ", ")),
    }
}

fn for_lcm(problem: &Problem, typed: &Polynomial) -> Hints {
    let spot = ends_and_answer(problem, typed);
    if problem.ring.variables.is_empty() {
        let next = "A {term} has no coefficient, so each of the two is 1.";
        return Hints { look: "Neither {term} has a variable.".into(), spot, next: next.into() };
    }
    let [first, last] = problem.ends();
    let variable = Math(&problem.ring).variable(0);
    let look = "Your {term} is marked ?. The lcm is the first square that is above and to the right of both.";
    Hints {
        look: look.into(),
        spot,
        next: say!("In {}, the larger exponent is {}.", variable, first[0].max(last[0])),
    }
}

fn for_middle_term(problem: &Problem, typed: &Polynomial) -> Hints {
    let math = Math(&problem.ring);
    let [first, last] = problem.ends();
    let gcd = math.term(&first.gcd(last));
    let lcm = math.term(&first.lcm(last));
    Hints {
        look: "Your {term} is marked ?. Hold it against the box that the two ends span.".into(),
        spot: ends_and_answer(problem, typed),
        next: say!("The ends have the gcd {} and the lcm {}.", gcd, lcm),
    }
}

/// Makes a picture of the two given terms, with a question mark on the student's term.
fn ends_and_answer(problem: &Problem, typed: &Polynomial) -> Spot {
    let [first, last] = problem.ends();
    Spot {
        corners: vec![(first.clone(), t(0)), (last.clone(), t(problem.index_of_last_end()))],
        is_staircase: false,
        target: typed.terms().next().and_then(asked),
    }
}

/// Gives the hints for a question whose answer is read off a Gröbner basis.
fn for_ideal(problem: &Problem, budget: &mut Budget) -> Result<Hints> {
    let math = Math(&problem.ring);
    let list = problem.list();
    let basis = problem.ideal(budget)?.basis;
    let is_covered = |member: &Polynomial| list.iter().any(|given| given.lt().divides(member.lt()));
    let look = if basis.iter().all(is_covered) {
        "The given polynomials are a Gröbner basis already, so this is the whole staircase."
    } else {
        "This is the staircase of the given polynomials. That of the ideal is larger, so a Gröbner basis comes first."
    };
    let members =
        basis.iter().enumerate().map(|(k, member)| math![g(k), '=', math.with_lead(member)]);
    let next = say!("The reduced basis is {}.", Text::joined(members, ", "));
    Ok(Hints { look: look.into(), spot: Spot::among(list, f, None), next })
}
