//! The help between “that is wrong” and the answer: where to look, and then the next line.

use crate::course::learn::{Problem, Task};
use crate::course::practice::Review;
use crate::error::Result;
use crate::math::algebra::{Division, Monomial, Polynomial, Ring, Term};
use crate::math::buchberger::{Criteria, Moment, Outcome, Pair, Run, Settings, skip};
use crate::math::budget::Budget;
use crate::show::text::{Card, Formula, Line, Math, Text, f, g, lt, math, name, s, say, t, tuple};

pub struct Hints {
    pub look: Text,
    pub spot: Spot,
    pub next: Text,
}

/// What a hint's picture holds.
pub struct Spot {
    pub corners: Vec<(Term, Formula)>,
    /// Whether the corners' multiples are shaded.
    pub is_staircase: bool,
    pub target: Option<(Term, Formula)>,
}

impl Spot {
    pub fn among(
        list: &[Polynomial],
        named: fn(usize) -> Formula,
        target: Option<(Term, Formula)>,
    ) -> Self {
        Self {
            corners: list.iter().enumerate().map(|(k, p)| (p.lt().clone(), named(k))).collect(),
            is_staircase: true,
            target,
        }
    }
}

/// Takes a verdict's closing advice off it, to be given with the first hint.
pub fn without_advice(card: &mut Card) -> Text {
    match card.lines.pop_if(|line| matches!(line, Line::Aside { .. })) {
        Some(Line::Aside { text }) => text,
        _ => Text::default(),
    }
}

fn asked(term: &Term) -> Option<(Term, Formula)> {
    Some((term.clone(), math!['?']))
}

pub fn for_s(ring: &Ring, list: &[Polynomial], pair: Pair, named: fn(usize) -> Formula) -> Hints {
    let (math, [a, b]) = (Math(ring), [&list[pair.i], &list[pair.j]]);
    let [u, v] = ring.s_multipliers(a, b).map(|m: Monomial| math.factor(&m.into()));
    let lcm = a.lt().lcm(b.lt());
    Hints {
        look: say!(
            "Both {} and {} must slide to the square marked ?, which is {}.",
            named(pair.i),
            named(pair.j),
            math.term(&lcm)
        ),
        spot: Spot::among(list, named, asked(&lcm)),
        next: say!("Multiply out {}.", math![u, '·', named(pair.i), '-', v, '·', named(pair.j)]),
    }
}

/// The division goes on from the student's own polynomial if that is unfinished, and else starts again.
pub fn for_division(
    ring: &Ring,
    list: &[Polynomial],
    named: fn(usize) -> Formula,
    dividend: (Formula, Polynomial),
    typed: &Polynomial,
) -> Result<Hints> {
    let (math, own) = (Math(ring), Division::new(ring, typed.clone(), list));
    let (whose, division) = match own.target() {
        Some(_) => (Text::from("your polynomial"), own),
        None => (
            math![dividend.0, '=', math.polynomial(&dividend.1)].into(),
            Division::new(ring, dividend.1, list),
        ),
    };
    let Some((target, k)) = division.target().zip(division.fitting().next()) else {
        let look = say!("Which {terms} of {} lie on shaded squares?", whose);
        return Ok(Hints {
            look,
            spot: Spot::among(list, named, None),
            next: "None does, so there is nothing to subtract.".into(),
        });
    };
    let quotient = ring.quotient(target, list[k].lm());
    let multiple = math![
        math.factor(&quotient.clone().into()),
        '·',
        named(k),
        '=',
        math.polynomial(&ring.shift(&list[k], &quotient)?)
    ];
    Ok(Hints {
        look: say!(
            "In {}, the greatest {term} on a shaded square is {}, marked ?. Whose corner shades it?",
            whose,
            math.term(&target.term)
        ),
        spot: Spot::among(list, named, asked(&target.term)),
        next: say!("Subtract {}, and go on with what is left.", multiple),
    })
}

pub fn for_skip(moment: Moment, pair: Pair) -> Hints {
    let (ring, list, lcm) = (&moment.record.ring, moment.polynomials(), moment.record.lcm(pair));
    Hints {
        look: say!(
            "The lcm {} is marked ?. Do the two ends share a variable? Is there a marker between them whose links are both settled?",
            Math(ring).term(&lcm)
        ),
        spot: Spot::among(list, f, asked(&lcm)),
        next: match skip::find(moment, pair, Criteria::Extended) {
            Some(Outcome::Coprime) => {
                say!("Work out the gcd of {} and {}.", lt(f(pair.i)), lt(f(pair.j)))
            }
            Some(outcome) => say!(
                "Hold {} against the gcd and the lcm of the ends.",
                outcome.via().map(|k| lt(f(k)))
            ),
            None => say!("Form {}.", s(pair.i, pair.j)),
        },
    }
}

/// For an answer that is not the reduced basis. Its members are called g.
pub fn for_basis(
    ring: &Ring,
    given: &[Polynomial],
    answer: &[Polynomial],
    review: &Review,
    budget: &mut Budget,
) -> Result<Hints> {
    let (math, among) = (Math(ring), |term: &Term| Spot::among(answer, g, asked(term)));
    let failing = |list: &[Polynomial], budget: &mut Budget| {
        Run::new(ring.clone(), list.to_vec(), Settings::default()).decide(budget)
    };
    if let Some(k) = review.outsider() {
        let look = say!(
            "{} is not in the ideal. Check the line of your working that made it.",
            math![g(k), '=', math.polynomial(&answer[k])]
        );
        let next = match failing(given, budget)? {
            Some(pair) => say!(
                "The first pair to give something new is {}. {}",
                pair,
                for_s(ring, given, pair, f).next
            ),
            None => {
                "Every pair of the given polynomials reduces to 0, so nothing new is needed.".into()
            }
        };
        return Ok(Hints { look, spot: among(answer[k].lt()), next });
    } else if let Some(k) = review.ungenerated {
        let look = say!(
            "Yours do not generate {}. Something was dropped too early.",
            math![f(k), '=', math.polynomial(&given[k])]
        );
        return Ok(Hints {
            look,
            spot: among(given[k].lt()),
            next: say!("Divide {} by yours, and add the remainder to them.", f(k)),
        });
    } else if let Some(pair) = failing(answer, budget)? {
        let hints = for_s(ring, answer, pair, g);
        return Ok(Hints {
            look: say!("One of your pairs does not reduce to 0. {}", hints.look),
            next: say!("{} Then divide by your list, and add the remainder to it.", hints.next),
            ..hints
        });
    }
    Ok(match (review.needless, &review.reducible) {
        (Some((k, by)), _) => Hints {
            look: "One of your corners is shaded by another.".into(),
            spot: Spot::among(answer, g, None),
            next: say!("{} divides {}, so drop {}.", lt(g(by)), lt(g(k)), g(k)),
        },
        (None, Some((k, term, by))) => Hints {
            look: say!("The {term} {} of {} lies on a shaded square.", math.term(term), g(*k)),
            spot: among(term),
            next: say!("Subtract a multiple of {} from {}, to trade that {term}.", g(*by), g(*k)),
        },
        (None, None) => Hints {
            look: Text::default(),
            spot: Spot::among(answer, g, None),
            next: "Make each one monic.".into(),
        },
    })
}

/// For a wrong answer. `typed` is one polynomial, or a whole basis.
pub fn for_exercise(problem: &Problem, typed: &[Polynomial], budget: &mut Budget) -> Result<Hints> {
    let (ring, math, (list, dividend)) = (&problem.ring, Math(&problem.ring), problem.parts());
    let (one, p) = (
        typed.first().cloned().unwrap_or_default(),
        (name("p"), dividend.cloned().unwrap_or_default()),
    );
    let yours = one.terms().next().and_then(asked);
    let ends = |last: usize| Spot {
        corners: problem.ends().into_iter().cloned().zip([t(0), t(last)]).collect(),
        is_staircase: false,
        target: yours.clone(),
    };
    Ok(match problem.task {
        Task::S => for_s(ring, list, Problem::PAIR, f),
        Task::Remainder => for_division(ring, list, f, p, &one)?,
        Task::Next => for_division(ring, list, f, (s(0, 1), ring.s_polynomial(&list[0], &list[1])?), &one)?,
        Task::Basis => for_basis(ring, list, typed, &Review::of(ring, list, typed, budget)?, budget)?,
        Task::Lead => Hints {
            look: "These are its {terms}.".into(),
            spot: Spot { corners: list[0].terms().map(|term| (term.clone(), math!['•'])).collect(), is_staircase: false, target: None },
            next: {
let mut terms = Vec::from_iter(list[0].terms());
crate::sorting::sort_by_key(&mut terms, |term| (term.exponents().last().copied(), term.degree()));
say!("Write down their exponents: {}.", Text::joined(terms.into_iter().map(|term| say!("{} for {}", tuple(term.exponents()), math.term(term))), ", "))
},
},
        Task::Lcm => Hints {
            look: "Your {term} is marked ?. The lcm is the first square that is above and to the right of both.".into(),
            spot: ends(1),
            next: say!("In {}, the larger exponent is {}.", math.variable(0), problem.ends().iter().map(|end| end[0]).max()),
        },
        Task::Chain | Task::Extended | Task::Neither => {
            let [first, last] = problem.ends();
            let next = say!("The ends have the gcd {} and the lcm {}.", math.term(&first.gcd(last)), math.term(&first.lcm(last)));
            Hints { look: "Your {term} is marked ?. Hold it against the box that the two ends span.".into(), spot: ends(2), next }
        }
        Task::Count | Task::Normal | Task::Member | Task::Skips => {
            let basis = problem.ideal(budget)?.basis;
            let listed = Text::joined(basis.iter().enumerate().map(|(k, member)| math![g(k), '=', math.with_lead(member)]), ", ");
            let is_basis = basis.iter().all(|member| list.iter().any(|given| given.lt().divides(member.lt())));
            let look = if is_basis { "The given polynomials are a Gröbner basis already, so this is the whole staircase." } else { "This is the staircase of the given polynomials. That of the ideal is larger, so a Gröbner basis comes first." };
            Hints { look: look.into(), spot: Spot::among(list, f, None), next: say!("The reduced basis is {}.", listed) }
        }
    })
}
