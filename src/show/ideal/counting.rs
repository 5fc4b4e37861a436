//! What is read off the staircase alone: the Hilbert function, and a monomial ideal's components.

use super::wording::{add_rows, basis_step, generated, names, numbered};
use crate::error::Result;
use crate::math::algebra::{Integer, Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::ideal::{Hilbert, Ideal, radical_of_terms};
use crate::show::text::{Card, Formula, Math, Tone, call, counted, g, math, name, say};

const MAX_BINOMIALS: usize = 8;
const DEGREES: u64 = 7;
const MAX_TERMS_A_DEGREE: usize = 8;

/// `graded` has an order that compares degrees first, and `is_own` says whether the user chose it.
pub fn hilbert(
    graded: &Ideal,
    is_own: bool,
    hilbert: &Hilbert,
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let (ring, line, s) = (&graded.ring, Hilbert::ring(), name("s"));
    let (math, of_s, polynomial) = (Math(ring), Math(&line), hilbert.polynomial(0, budget)?);
    let from = |is_exact| math![s, '≥', Integer::from(hilbert.agrees_from(is_exact))];
    let mut answer = Card::titled(
        Tone::New,
        say!("The affine Hilbert polynomial is {}", of_s.polynomial(&polynomial)),
    );
    answer.text(say!(
        "For {}, it counts the standard {terms} of degree at most {}.",
        from(false),
        s
    ));
    if !polynomial.is_zero() {
        answer
            .text(say!("Its degree, {}, is the dimension of the solutions.", polynomial.degree()));
    }
    if graded.basis.iter().all(|g| g.terms().all(|term| term.degree() == g.degree())) {
        let exact = line.subtract(&polynomial, &hilbert.polynomial(1, budget)?);
        answer.text(say!(
            "The ideal is homogeneous. Degree exactly {} has the Hilbert polynomial {}, for {}.",
            s,
            of_s.polynomial(&exact),
            from(true)
        ));
        if !exact.is_zero() {
            let degree = (1..=exact.degree())
                .fold(exact.lc().clone(), |product, k| product * Integer::from(k));
            answer.text(say!(
                "So the projective variety has dimension {} and degree {}.",
                exact.degree(),
                math![degree]
            ));
        }
    }
    let mut basis = basis_step(
        say!(
            "The reduced basis under {}",
            if ring.order == Order::Grlex { "grlex" } else { "grevlex" }
        ),
        graded,
        g,
    );
    basis.text(match is_own {
        true => "This order compares degrees first, so the ideal and its leading {terms} have the same count.",
        false => "Your order does not compare degrees first. Under one that does, the ideal and its leading {terms} have the same count.",
    });
    let mut table = Card::labelled("Count the standard {terms} along each diagonal");
    let (leads, mut rows) = (graded.leads(), Vec::new());
    let mut diagonal = Some(vec![ring.unit_term()]);
    for degree in 0..=DEGREES {
        let total = hilbert.up_to(degree);
        let exact =
            &total - degree.checked_sub(1).map_or(Integer::ZERO, |before| hilbert.up_to(before));
        diagonal
            .iter_mut()
            .for_each(|terms| terms.retain(|term| leads.iter().all(|lead| !lead.divides(term))));
        let listed = diagonal.as_ref().filter(|terms| terms.len() <= MAX_TERMS_A_DEGREE);
        rows.push(vec![
            say!("{}", degree),
            listed.map_or("…".into(), |terms| math.terms(terms)),
            math![exact].into(),
            math![total].into(),
        ]);
        diagonal = diagonal
            .filter(|terms| terms.len() <= 4 * MAX_TERMS_A_DEGREE)
            .map(|terms| next_diagonal(ring, &terms));
    }
    table.table(
        [say!("Degree {}", s), "Standard {terms}".into(), "These".into(), "So far".into()],
        rows,
    );
    if (2..=MAX_BINOMIALS).contains(&hilbert.numerator.len()) {
        let count = ring.variables.len();
        let binomial = |(degree, c): (&u64, &Integer)| {
            let top = line.add(
                &line.variable(0).into(),
                &line.constant((Integer::from(count) - degree).into()),
            );
            (line.constant(c.clone().into()), call("C", &[&of_s.polynomial(&top), &count]))
        };
        table.text(say!("For large {}, count all {terms} of degree at most {}, take away the multiples of the leading {terms}, and give back what was taken twice. That is a sum of binomial coefficients:", s, s));
        table.formula(math![
            of_s.sum(hilbert.numerator.iter().map(binomial)),
            '=',
            of_s.polynomial(&polynomial)
        ]);
    }
    Ok(numbered(vec![answer, basis, table]))
}

fn next_diagonal(ring: &Ring, terms: &[Term]) -> Vec<Term> {
    let multiples = terms
        .iter()
        .flat_map(|term| (0..ring.variables.len()).map(move |x| term.clone().with(x, term[x] + 1)));
    let mut next = Vec::from_iter(multiples);
    crate::sorting::sort_by(&mut next, |a, b| ring.compare(b, a));
    next.dedup();
    next
}

pub fn decomposition(ideal: &Ideal, components: &[Term], budget: &mut Budget) -> Result<Vec<Card>> {
    let (ring, math, leads) = (&ideal.ring, Math(&ideal.ring), ideal.leads());
    if ideal.is_whole_ring() {
        return Ok(vec![Card::titled(Tone::Plain, "The whole ring has no components")]);
    }
    let of_terms = |terms: &[Term]| {
        generated(ring, &Vec::from_iter(terms.iter().cloned().map(Polynomial::from)))
    };
    let used =
        |component: &Term| Vec::from_iter((0..ring.variables.len()).filter(|&x| component[x] > 0));
    let spelt = |component: &Term| {
        of_terms(&Vec::from_iter(
            used(component).into_iter().map(|x| ring.unit_term().with(x, component[x])),
        ))
    };
    let count = counted(components.len(), "irreducible component");
    let is_monomial = ideal.basis.iter().all(|g| g.term_count() == 1);
    let mut answer = if is_monomial {
        Card::titled(Tone::New, say!("This monomial ideal has {}", count))
    } else {
        let title = "Your ideal is no monomial ideal, so the question does not apply";
        Card::titled(Tone::Plain, title).saying(say!(
            "Everything below is about another ideal, which the leading {terms} of your ideal generate. That one has {}:",
            count
        ))
    };
    answer.formula(math![
        of_terms(&leads),
        '=',
        Formula::joined(
            components
                .iter()
                .take(64)
                .map(spelt)
                .chain((components.len() > 64).then(|| math!['…'])),
            '∩'
        )
    ]);
    let radical = of_terms(&radical_of_terms(&leads, budget)?);
    answer.text(say!("The radical of {} is {}.", of_terms(&leads), radical));
    if !is_monomial {
        answer.text("The radical of your own ideal may be a different one.");
    }
    let mut corners = Card::labelled("Read them off the staircase");
    corners.text("The standard {terms} are a union of boxes, each as large as it can be. What lies outside one box is an ideal of powers of variables.");
    let row = |(k, component): (usize, &Term)| {
        let (bounded, corner) = (
            used(component),
            Term::from_iter(component.exponents().iter().map(|e| e.saturating_sub(1))),
        );
        let free = (0..ring.variables.len()).filter(|x| !bounded.contains(x));
        let place = match bounded.len() == ring.variables.len() {
            true => say!("the box up to the inner corner {}", math.term(&corner)),
            false => say!(
                "the box up to {}, without end along {}",
                math.term(&corner),
                names(ring, free)
            ),
        };
        (math![name(&format!("Q_{}", k + 1)), '=', spelt(component)].into(), place)
    };
    add_rows(&mut corners, "component", components.iter().enumerate().map(row));
    let least = components.iter().map(|component| used(component).len()).min().unwrap_or(0);
    corners.text(say!("A component’s solutions are where its variables are 0. The largest of these subspaces has dimension {}.", ring.variables.len() - least));
    Ok(vec![answer, corners])
}
