//! Two things can be read off the staircase alone: the Hilbert function, and the irreducible
//! components of a monomial ideal.

use super::wording::{add_rows, basis_step, generated, names, numbered};
use crate::error::Result;
use crate::math::algebra::{Integer, Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;
use crate::math::ideal::{Hilbert, Ideal, radical_of_terms};
use crate::show::text::{Card, Formula, Math, Text, Tone, call, counted, g, math, name, say};
use crate::sorting;

const MAX_BINOMIALS: usize = 8;
/// The table of standard terms goes up to this degree.
const DEGREES: u64 = 7;
const MAX_TERMS_A_DEGREE: usize = 8;
/// Once a degree has more standard terms than this, those of higher degrees are not worked out.
const MOST_TERMS_FOLLOWED: usize = 4 * MAX_TERMS_A_DEGREE;
/// The formula for a decomposition writes out this many components.
const COMPONENTS_WRITTEN: usize = 64;

/// Gives the affine Hilbert polynomial, and shows how the standard terms are counted.
/// `graded` has an order that compares degrees first, and `is_own` says whether the user chose it.
pub fn hilbert(
    graded: &Ideal,
    is_own: bool,
    hilbert: &Hilbert,
    budget: &mut Budget,
) -> Result<Vec<Card>> {
    let polynomial = hilbert.polynomial(0, budget)?;
    let mut answer = affine_polynomial(hilbert, &polynomial);
    if graded.basis.iter().all(is_homogeneous) {
        let one_degree_lower = hilbert.polynomial(1, budget)?;
        let difference = Hilbert::ring().subtract(&polynomial, &one_degree_lower);
        add_projective_polynomial(&mut answer, hilbert, &difference);
    }
    let mut table = table_of_degrees(graded, hilbert);
    if (2..=MAX_BINOMIALS).contains(&hilbert.numerator.len()) {
        add_binomial_sum(&mut table, hilbert, graded.ring.variables.len(), &polynomial);
    }
    Ok(numbered(vec![answer, graded_basis(graded, is_own), table]))
}

fn is_homogeneous(polynomial: &Polynomial) -> bool {
    polynomial.terms().all(|term| term.degree() == polynomial.degree())
}

/// Writes a polynomial in s, the variable of the Hilbert polynomial.
fn in_s(polynomial: &Polynomial) -> Formula {
    Math(&Hilbert::ring()).polynomial(polynomial)
}

fn s_at_least(bound: u64) -> Formula {
    math!['s', '≥', Integer::from(bound)]
}

fn affine_polynomial(hilbert: &Hilbert, polynomial: &Polynomial) -> Card {
    let title = say!("The affine Hilbert polynomial is {}", in_s(polynomial));
    let mut card = Card::titled(Tone::New, title);
    card.text(say!(
        "For {}, it counts the standard {terms} of degree at most {}.",
        s_at_least(hilbert.agrees_from(false)),
        name("s")
    ));
    if !polynomial.is_zero() {
        card.text(say!("Its degree, {}, is the dimension of the solutions.", polynomial.degree()));
    }
    card
}

/// For a homogeneous ideal, adds the polynomial that counts the standard terms of degree exactly s.
fn add_projective_polynomial(card: &mut Card, hilbert: &Hilbert, polynomial: &Polynomial) {
    card.text(say!(
        "The ideal is homogeneous. Degree exactly {} has the Hilbert polynomial {}, for {}.",
        name("s"),
        in_s(polynomial),
        s_at_least(hilbert.agrees_from(true))
    ));
    if polynomial.is_zero() {
        return;
    }
    // The degree of the variety is the leading coefficient times the factorial of the dimension.
    let dimension = polynomial.degree();
    let mut degree = polynomial.lc().clone();
    for k in 1..=dimension {
        degree = degree * Integer::from(k);
    }
    card.text(say!(
        "So the projective variety has dimension {} and degree {}.",
        dimension,
        math![degree]
    ));
}

fn graded_basis(graded: &Ideal, is_own: bool) -> Card {
    let order = if graded.ring.order == Order::Grlex { "grlex" } else { "grevlex" };
    let reason = if is_own {
        "This order compares degrees first, so the ideal and its leading {terms} have the same count."
    } else {
        "Your order does not compare degrees first. Under one that does, the ideal and its leading {terms} have the same count."
    };
    basis_step(say!("The reduced basis under {}", order), graded, g).saying(reason)
}

/// Lists and counts the standard terms of each small degree, which lie on one diagonal of the grid.
fn table_of_degrees(graded: &Ideal, hilbert: &Hilbert) -> Card {
    let ring = &graded.ring;
    let leads = graded.leads();
    let mut rows = Vec::new();
    let mut before = Integer::ZERO;
    // This is `None` once the terms have become too many to follow.
    let mut diagonal = Some(vec![ring.unit_term()]);
    for degree in 0..=DEGREES {
        let mut listed = Text::from("…");
        if let Some(mut terms) = diagonal.take() {
            terms.retain(|term| leads.iter().all(|lead| !lead.divides(term)));
            if terms.len() <= MAX_TERMS_A_DEGREE {
                listed = Math(ring).terms(&terms);
            }
            if terms.len() <= MOST_TERMS_FOLLOWED {
                diagonal = Some(next_diagonal(ring, &terms));
            }
        }
        let so_far = hilbert.up_to(degree);
        let these = &so_far - before;
        rows.push(vec![say!("{}", degree), listed, math![these].into(), math![so_far].into()]);
        before = so_far;
    }
    let head =
        [say!("Degree {}", name("s")), "Standard {terms}".into(), "These".into(), "So far".into()];
    let mut card = Card::labelled("Count the standard {terms} along each diagonal");
    card.table(head, rows);
    card
}

/// Returns the products of these terms with each variable, with the greatest first.
fn next_diagonal(ring: &Ring, terms: &[Term]) -> Vec<Term> {
    let mut next = Vec::new();
    for term in terms {
        for x in 0..ring.variables.len() {
            next.push(term.clone().with(x, term[x] + 1));
        }
    }
    sorting::sort_by(&mut next, |a, b| ring.compare(b, a));
    next.dedup();
    next
}

/// Derives the Hilbert polynomial by inclusion and exclusion. In n variables, a term of degree d
/// has C(s + n − d, n) multiples of degree at most s.
fn add_binomial_sum(card: &mut Card, hilbert: &Hilbert, variables: usize, polynomial: &Polynomial) {
    let ring = Hilbert::ring();
    let math = Math(&ring);
    let mut parts = Vec::new();
    for (degree, coefficient) in &hilbert.numerator {
        let shift = Integer::from(variables) - degree;
        let top = ring.add(&ring.variable(0).into(), &ring.constant(shift.into()));
        let binomial = call("C", &[&math.polynomial(&top), &variables]);
        parts.push((ring.constant(coefficient.clone().into()), binomial));
    }
    card.text(say!(
        "For large {}, count all {terms} of degree at most {}, take away the multiples of the leading {terms}, and give back what was taken twice. That is a sum of binomial coefficients:",
        name("s"),
        name("s")
    ));
    card.formula(math![math.sum(parts), '=', math.polynomial(polynomial)]);
}

/// Writes the ideal of the leading terms as an intersection of irreducible components. Each
/// component is generated by powers of variables, and is given here as their product.
pub fn decomposition(ideal: &Ideal, components: &[Term], budget: &mut Budget) -> Result<Vec<Card>> {
    if ideal.is_whole_ring() {
        return Ok(vec![Card::titled(Tone::Plain, "The whole ring has no components")]);
    }
    let ring = &ideal.ring;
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
    let leads = ideal.leads();
    let leading_ideal = generated_by_terms(ring, &leads);
    answer.formula(math![leading_ideal, '=', intersection(ring, components)]);
    let radical = generated_by_terms(ring, &radical_of_terms(&leads, budget)?);
    answer.text(say!("The radical of {} is {}.", leading_ideal, radical));
    if !is_monomial {
        answer.text("The radical of your own ideal may be a different one.");
    }
    Ok(vec![answer, boxes(ring, components)])
}

fn generated_by_terms(ring: &Ring, terms: &[Term]) -> Formula {
    let polynomials: Vec<Polynomial> = terms.iter().cloned().map(Polynomial::from).collect();
    generated(ring, &polynomials)
}

/// Writes a component by its generators, so that x²y becomes ⟨x², y⟩.
fn component_ideal(ring: &Ring, component: &Term) -> Formula {
    let used = (0..ring.variables.len()).filter(|&x| component[x] > 0);
    let powers: Vec<Term> = used.map(|x| ring.unit_term().with(x, component[x])).collect();
    generated_by_terms(ring, &powers)
}

fn intersection(ring: &Ring, components: &[Term]) -> Formula {
    let first_few = components.iter().take(COMPONENTS_WRITTEN);
    let mut shown: Vec<Formula> =
        first_few.map(|component| component_ideal(ring, component)).collect();
    if components.len() > COMPONENTS_WRITTEN {
        shown.push(math!['…']);
    }
    Formula::joined(shown, '∩')
}

/// Shows each component as what lies outside one box of standard terms.
fn boxes(ring: &Ring, components: &[Term]) -> Card {
    let mut card = Card::labelled("Read them off the staircase");
    card.text("The standard {terms} are a union of boxes, each as large as it can be. What lies outside one box is an ideal of powers of variables.");
    let rows = components.iter().enumerate().map(|(k, component)| box_row(ring, k, component));
    add_rows(&mut card, "component", rows);
    let dimensions = components.iter().map(|component| free_variables(ring, component).len());
    card.text(say!(
        "A component’s solutions are where its variables are 0. The largest of these subspaces has dimension {}.",
        dimensions.max().unwrap_or(ring.variables.len())
    ));
    card
}

/// Returns the variables of which a component holds no power.
fn free_variables(ring: &Ring, component: &Term) -> Vec<usize> {
    (0..ring.variables.len()).filter(|&x| component[x] == 0).collect()
}

/// Names the component with index `k`, and describes its box.
fn box_row(ring: &Ring, k: usize, component: &Term) -> (Text, Text) {
    let stated = math![name(&format!("Q_{}", k + 1)), '=', component_ideal(ring, component)];
    let corner: Term = component.exponents().iter().map(|e| e.saturating_sub(1)).collect();
    let corner = Math(ring).term(&corner);
    let free = free_variables(ring, component);
    let place = if free.is_empty() {
        say!("the box up to the inner corner {}", corner)
    } else {
        say!("the box up to {}, without end along {}", corner, names(ring, free))
    };
    (stated.into(), place)
}
