//! These cards say how many solutions an ideal has, and list them.

use super::wording::{WIDE_COMMA, add_rows, names, point};
use crate::limits::{MAX_SOLUTIONS, with_commas};
use crate::math::algebra::{Field, Integer, Ring, Term};
use crate::math::ideal::{
    Coordinate, Ideal, PointsInField, Size, Solution, Solutions, pure_power, standard_terms,
};
use crate::read::field_text;
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, g, lt, math, say};
use crate::sorting;

const MAX_TERMS: usize = 60;

/// Says how many solutions there are over the algebraic closure, and how the basis shows it.
pub fn size(ideal: &Ideal, size: &Size) -> Card {
    let ring = &ideal.ring;
    let mut card = match size {
        Size::Empty => no_solution(),
        Size::Finite(count) => finitely_many(ring, &ideal.leads(), count),
        Size::Infinite(free) => infinitely_many(ring, &ideal.leads(), free),
    };
    card.label = match &ring.field {
        Field::Rationals => "Over the complex numbers".into(),
        Field::Prime(p) => say!("Over the algebraic closure of GF({})", p),
    };
    card
}

fn no_solution() -> Card {
    Card::titled(Tone::Fails, "There is no solution").saying(say!(
        "The basis is {}. So the equations imply {}, and the ideal is the whole ring. Its dimension is said to be {}.",
        math![1],
        math![1, '=', 0],
        math![-1],
    ))
}

fn finitely_many(ring: &Ring, leads: &[Term], count: &Integer) -> Card {
    let math = Math(ring);
    let variables = ring.variables.len();
    let title = if count.is_one() {
        "There is exactly one solution".into()
    } else {
        say!("There are {} solutions, counted with multiplicity", math![count])
    };
    let mut card = Card::titled(Tone::New, title);
    if variables == 0 {
        return card.saying("There is no variable, so nothing is left to choose. To have some, begin with a line such as “variables: x, y”.");
    }
    card.text(say!(
        "They are finitely many, of {} 0, since each variable has a power among the leading {terms}:",
        Keyword::Dimension
    ));
    let pure_powers = (0..variables).filter_map(|x| pure_power(leads, x));
    card.formulas(pure_powers.map(|k| math![lt(g(k)), '=', math.term(&leads[k])]));

    let sentence = say!(
        "They are as many as the {}, which no leading {term} divides",
        Keyword::StandardTerm.written("standard {terms}")
    );
    let Some(mut terms) = standard_terms(leads, variables, MAX_TERMS) else {
        return card.saying(say!("{}.", sentence));
    };
    sorting::sort_by(&mut terms, |a, b| ring.compare(a, b));
    card.text(say!("{}:", sentence));
    card.formulas(terms.iter().map(|term| math.term(term)));
    card
}

/// `free` is a largest set of variables that makes up no leading term, so its size is the
/// dimension.
fn infinitely_many(ring: &Ring, leads: &[Term], free: &[usize]) -> Card {
    let place = if ring.field == Field::Rationals { "" } else { " over the algebraic closure" };
    let title = say!("There are infinitely many solutions{}, of dimension {}", place, free.len());
    let mut card = Card::titled(Tone::New, title);
    let unbounded = (0..ring.variables.len()).find(|&x| pure_power(leads, x).is_none());
    card.text(say!(
        "No leading {term} is a power of {} alone, so the standard {terms} go on without end.",
        names(ring, [unbounded.unwrap_or(0)])
    ));
    let verb = if free.len() == 1 { "is" } else { "are" };
    let pronoun = if free.len() == 1 { "it" } else { "them" };
    card.text(say!(
        "The dimension is the size of a largest set of variables that makes up no leading {term}. Here {} {} such a set, so the equations imply nothing about {} alone.",
        names(ring, free.iter().copied()),
        verb,
        pronoun,
    ));
    if let Field::Prime(p) = &ring.field {
        card.text(say!(
            "The algebraic closure is the infinite field that you get by adding the roots of all polynomials to GF({}). Only finitely many solutions can have all their coordinates in GF({}) itself.",
            p,
            p
        ));
    }
    card
}

/// Lists the points in GF(p) itself, for an ideal that has infinitely many solutions over the
/// closure.
pub fn in_field(ring: &Ring, found: &PointsInField) -> Card {
    let field = field_text(&ring.field);
    let mut card = Card::labelled(say!("Over {} itself", field));
    match found {
        PointsInField::Listed(points) => {
            card.tone = Tone::New;
            card.title = count_in_field(points.len(), &field);
            add_points(&mut card, ring, points);
        }
        PointsInField::Counted(count) => {
            card.tone = Tone::New;
            card.title = count_in_field(*count, &field);
            let limit = with_commas(MAX_SOLUTIONS);
            card.text(say!(
                "They are not listed, because the limit for a list is {} solutions.",
                limit
            ));
        }
        PointsInField::Stopped(why) => {
            card.title =
                say!("The solutions with all their coordinates in {} were not counted", field);
            card.text(why.as_str());
        }
    }
    card
}

fn count_in_field(count: usize, field: &str) -> Text {
    match count {
        0 => say!("No solution has all its coordinates in {}", field),
        1 => say!("Exactly one solution has all its coordinates in {}", field),
        _ => say!("Exactly {} solutions have all their coordinates in {}", count, field),
    }
}

fn add_points(card: &mut Card, ring: &Ring, points: &[Vec<Integer>]) {
    let rows = points.iter().enumerate().map(|(at, point)| (ordinal(at), coordinates(ring, point)));
    add_rows(card, "solution", rows);
    if !points.is_empty() {
        card.aside("Each solution was checked by putting it into the given polynomials.");
    }
}

/// Numbers the row with this index, as in "1.".
fn ordinal(index: usize) -> Text {
    say!("{}.", index + 1)
}

fn coordinates(ring: &Ring, point: &[Integer]) -> Text {
    let values = point.iter().enumerate();
    Text::joined(values.map(|(x, value)| math![Math(ring).variable(x), '=', value]), WIDE_COMMA)
}

/// Lists the solutions of an ideal that has finitely many.
pub fn solutions(ideal: &Ideal, found: &Solutions) -> Card {
    let ring = &ideal.ring;
    let mut card = Card::titled(Tone::New, census(&ring.field, found));
    if !ring.variables.is_empty() {
        let all = found.all.iter().enumerate();
        let rows =
            all.map(|(at, solution)| (ordinal(at), with_multiplicity(ring, found, solution)));
        add_rows(&mut card, "solution", rows);
    }
    let total: Integer =
        found.all.iter().filter_map(|solution| solution.multiplicity.as_ref()).sum();
    match found.distinct {
        None => card.aside("Any others lie in larger fields, or are repeats of these."),
        Some(distinct) if total > distinct.into() => card.text(say!(
            "The {} standard {terms} stand for only {}, since a point counts more than once where the equations touch or a factor is repeated.",
            total,
            counted(distinct, "point"),
        )),
        Some(_) => {}
    }
    let mut values = found.all.iter().flat_map(|solution| &solution.point);
    if values.any(|value| value.exact.is_none()) {
        card.aside(say!(
            "A value after ≈ is irrational. It was isolated exactly, and is rounded to {} places.",
            found.places
        ));
    }
    card
}

/// Says how many of the solutions are real and how many rational, or how many lie in GF(p).
fn census(field: &Field, found: &Solutions) -> Text {
    let Some(distinct) = found.distinct else {
        return say!(
            "Of the solutions, {} in {}",
            how_many_are(found.points.len()),
            field_text(field)
        );
    };
    let real = found.points.len();
    let rational =
        found.points.iter().filter(|point| point.iter().all(Coordinate::is_exact)).count();
    if distinct == 1 && rational == 1 {
        return "There is one distinct solution, and it is rational".into();
    }
    let all = counted(distinct, "distinct solution");
    if real == 0 {
        return say!("Of {}, none is real", all);
    }
    say!("Of {}, {} real and {} rational", all, how_many_are(real), how_many_are(rational))
}

fn how_many_are(count: usize) -> Text {
    match count {
        0 => "none is".into(),
        1 => "1 is".into(),
        _ => say!("{} are", count),
    }
}

/// Writes a solution, and its multiplicity if that is known and is not 1.
fn with_multiplicity(ring: &Ring, found: &Solutions, solution: &Solution) -> Text {
    let values = point(ring, found, solution, 0);
    match &solution.multiplicity {
        Some(n) if !n.is_one() => {
            say!("{}{}with {} {}", values, WIDE_COMMA, Keyword::Multiplicity, n)
        }
        _ => values,
    }
}
