//! What a basis says of its ideal's solutions.

use super::wording::{add_rows, names, point};
use crate::math::algebra::{Field, Integer, Ring};
use crate::math::ideal::{
    Coordinate, Ideal, PointsInField, Size, Solution, Solutions, pure_power, standard_terms,
};
use crate::read::field_text;
use crate::show::text::{Card, Keyword, Math, Text, Tone, counted, g, lt, math, say};

const MAX_TERMS: usize = 60;

fn closure(ideal: &Ideal) -> Text {
    match &ideal.ring.field {
        Field::Rationals => "the complex numbers".into(),
        Field::Prime(p) => say!("the algebraic closure of GF({})", p),
    }
}

pub fn size(ideal: &Ideal, size: &Size) -> Card {
    let (math, leads, count) = (Math(&ideal.ring), ideal.leads(), ideal.ring.variables.len());
    let (tone, title) = match size {
        Size::Empty => (Tone::Fails, "There is no solution".into()),
        Size::Finite(n) if n.is_one() => (Tone::New, "There is exactly one solution".into()),
        Size::Finite(n) => {
            (Tone::New, say!("There are {} solutions, counted with multiplicity", math![n]))
        }
        Size::Infinite(free) if ideal.ring.field != Field::Rationals => (
            Tone::New,
            say!(
                "There are infinitely many solutions over the algebraic closure, of dimension {}",
                free.len()
            ),
        ),
        Size::Infinite(free) => {
            (Tone::New, say!("There are infinitely many solutions, of dimension {}", free.len()))
        }
    };
    let mut card = Card { label: say!("Over {}", closure(ideal)), ..Card::titled(tone, title) };
    if *size == Size::Empty {
        return card.saying(say!(
            "The basis is {}. So the equations imply {}, and the ideal is the whole ring. Its dimension is said to be {}.",
            math![1],
            math![1, '=', 0],
            math![-1],
        ));
    }
    let powers = (0..count).map(|x| (x, pure_power(&leads, x)));
    if let Size::Infinite(free) = size {
        let unbounded =
            powers.filter(|(_, power)| power.is_none()).map(|(x, _)| x).next().unwrap_or(0);
        card.text(say!(
            "No leading {term} is a power of {} alone, so the standard {terms} go on without end.",
            names(&ideal.ring, [unbounded])
        ));
        card.text(say!(
            "The dimension is the size of a largest set of variables that makes up no leading {term}. Here {} {} such a set, so the equations imply nothing about {} alone.",
            names(&ideal.ring, free.iter().copied()),
            if free.len() == 1 { "is" } else { "are" },
            if free.len() == 1 { "it" } else { "them" },
        ));
        if let Field::Prime(p) = &ideal.ring.field {
            card.text(say!(
                "The algebraic closure is the infinite field that you get by adding the roots of all polynomials to GF({}). Only finitely many solutions can have all their coordinates in GF({}) itself.",
                p,
                p
            ));
        }
        return card;
    }
    if count == 0 {
        return card.saying("There is no variable, so nothing is left to choose. To have some, begin with a line such as “variables: x, y”.");
    }
    card.text(say!(
        "They are finitely many, of {} 0, since each variable has a power among the leading {terms}:",
        Keyword::Dimension
    ));
    card.formulas(powers.filter_map(|(_, k)| Some(math![lt(g(k?)), '=', math.term(&leads[k?])])));
    let words = say!(
        "They are as many as the {}, which no leading {term} divides",
        Keyword::StandardTerm.written("standard {terms}")
    );
    match standard_terms(&leads, count, MAX_TERMS) {
        Some(mut terms) => {
            crate::sorting::sort_by(&mut terms, |a, b| ideal.ring.compare(a, b));
            card.text(say!("{}:", words));
            card.formulas(terms.iter().map(|term| math.term(term)));
        }
        None => card.text(say!("{}.", words)),
    }
    card
}

/// The points in GF(p) itself, of an ideal that has infinitely many solutions over the closure.
pub fn in_field(ring: &Ring, found: &PointsInField) -> Card {
    let field = field_text(&ring.field);
    let titled = |count: usize| {
        let title = match count {
            0 => say!("No solution has all its coordinates in {}", field),
            1 => say!("Exactly one solution has all its coordinates in {}", field),
            _ => say!("Exactly {} solutions have all their coordinates in {}", count, field),
        };
        Card::titled(Tone::New, title)
    };
    let mut card = match found {
        PointsInField::Listed(points) => with_points(titled(points.len()), ring, points),
        PointsInField::Counted(count) => titled(*count)
            .saying("They are not listed, because the limit for a list is 10,000 solutions."),
        PointsInField::Stopped(why) => {
            let title =
                say!("The solutions with all their coordinates in {} were not counted", field);
            Card::titled(Tone::Plain, title).saying(why.as_str())
        }
    };
    card.label = say!("Over {} itself", field);
    card
}

fn with_points(mut card: Card, ring: &Ring, points: &[Vec<Integer>]) -> Card {
    let assignment = |(x, value): (usize, &Integer)| math![Math(ring).variable(x), '=', value];
    let row = |(at, point): (usize, &Vec<Integer>)| {
        let values = point.iter().enumerate().map(assignment);
        (say!("{}.", at + 1), Text::joined(values, ",\u{2002} "))
    };
    add_rows(&mut card, "solution", points.iter().enumerate().map(row));
    if !points.is_empty() {
        card.aside("Each solution was checked by putting it into the given polynomials.");
    }
    card
}

pub fn solutions(ideal: &Ideal, found: &Solutions) -> Card {
    let count = found.points.len();
    let is_exact = |point: &&Vec<Coordinate>| point.iter().all(Coordinate::is_exact);
    let rational = found.points.iter().filter(is_exact).count();
    let are = |count: usize| match count {
        0 => "none is".into(),
        1 => "1 is".into(),
        _ => say!("{} are", count),
    };
    let title = match (found.distinct, &ideal.ring.field) {
        (Some(1), _) if rational == 1 => {
            "There is one distinct solution, and it is rational".into()
        }
        (Some(distinct), _) if count == 0 => {
            say!("Of {}, none is real", counted(distinct, "distinct solution"))
        }
        (Some(distinct), _) => say!(
            "Of {}, {} real and {} rational",
            counted(distinct, "distinct solution"),
            are(count),
            are(rational)
        ),
        (None, field) => {
            say!("Of the solutions, {} in {}", are(count), field_text(field))
        }
    };
    let mut card = Card::titled(Tone::New, title);
    let row = |(at, solution): (usize, &Solution)| {
        let repeated = solution
            .multiplicity
            .as_ref()
            .filter(|n| !n.is_one())
            .map(|n| say!(",\u{2002} with {} {}", Keyword::Multiplicity, n));
        (say!("{}.", at + 1), say!("{}{}", point(&ideal.ring, found, solution, 0), repeated))
    };
    if !ideal.ring.variables.is_empty() {
        add_rows(&mut card, "solution", found.all.iter().enumerate().map(row));
    }
    let total: Integer =
        found.all.iter().filter_map(|solution| solution.multiplicity.as_ref()).sum();
    match found.distinct {
None => card.aside("Any others lie in larger fields, or are repeats of these."),
Some(distinct) if total > distinct.into() => card.text(say!(
"The {} standard {terms} stand for only {}, since a point counts more than once where the equations touch or a factor is repeated.",
total, counted(distinct, "point"),
)),
Some(_) => {}
}
    if found.all.iter().flat_map(|solution| &solution.point).any(|value| value.exact.is_none()) {
        card.aside(say!(
            "A value after ≈ is irrational. It was isolated exactly, and is rounded to {} places.",
            found.places
        ));
    }
    card
}
