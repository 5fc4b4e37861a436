//! These cards say why a polynomial is or is not in an ideal, or in its radical.

use super::wording::add_rows;
use crate::math::algebra::{Polynomial, Representation};
use crate::math::ideal::{Ideal, Radical};
use crate::show::text::{
    Card, Formula, Keyword, Math, Text, Tone, counted, f, g, math, name, power, say,
};

/// Decides membership from `rest`, the remainder of the polynomial on division by the basis.
/// `quotients` is `None` if they are too long to write out.
pub fn member(
    ideal: &Ideal,
    polynomial: &Polynomial,
    quotients: Option<&Representation>,
    rest: &Polynomial,
) -> Card {
    let math = Math(&ideal.ring);
    let p = name(math.free_letter());
    let mut card = if rest.is_zero() {
        let title = say!("Yes: {} is in the ideal, since its normal form is {}", p, math![0]);
        Card::titled(Tone::New, title)
    } else {
        let title =
            say!("No: {} is not in the ideal, since its normal form is not {}", p, math![0]);
        Card::titled(Tone::Fails, title)
    };
    card.running_row(math![p, '='], math.polynomial(polynomial));
    if let Some(quotients) = quotients
        && quotients.parts().next().is_some()
    {
        let mut sum = math.sum(quotients.parts().map(|(k, h)| (h.clone(), g(k))));
        if !rest.is_zero() {
            sum = math![sum, '+', math.factor(rest)];
        }
        card.running_row(math!['='], sum);
    }
    card.row("normal form", math.polynomial(rest));
    if quotients.is_none() {
        card.text("The quotients of this division are too long to write out, so only its remainder is shown.");
    }
    card.aside(say!(
        "The {} is the remainder on division by the Gröbner basis, whichever divisors are picked. Division by the given polynomials would not do: it can leave a remainder even for a member.",
        Keyword::NormalForm,
    ));
    card
}

/// Writes `target` as a combination of the given polynomials of the ideal.
fn add_cofactors(card: &mut Card, ideal: &Ideal, target: Formula, cofactors: &[Polynomial]) {
    let used = cofactors.iter().enumerate().filter(|(_, h)| !h.is_zero());
    let sum = Math(&ideal.ring).sum(used.map(|(k, h)| (h.clone(), f(k))));
    card.formula(math![target, '=', sum]);
    card.check(true, "Multiplied out", say!("the right side is exactly {}", target));
}

/// Writes a member of the ideal as a combination of the given polynomials, with a cofactor for
/// each.
pub fn cofactors(ideal: &Ideal, polynomial: &Polynomial, cofactors: &[Polynomial]) -> Card {
    if *polynomial == ideal.ring.one() {
        let mut card = Card::labelled("The combination that gives 1");
        add_cofactors(&mut card, ideal, math![1], cofactors);
        return card;
    }
    let p = name(Math(&ideal.ring).free_letter());
    let mut card = Card::labelled("As a combination of the given polynomials");
    add_cofactors(&mut card, ideal, p, cofactors);
    card
}

/// Says whether a polynomial p is in the radical. It is, exactly when the ideal becomes the whole
/// ring once 1 − z·p joins it, where z is a new variable.
pub fn radical(ideal: &Ideal, found: &Radical) -> Card {
    let enlarged = &found.enlarged;
    let letter = Math(&ideal.ring).free_letter();
    let p = name(letter);
    let z = Math(&enlarged.ring).variable(ideal.ring.variables.len());
    let mut card = if found.is_member {
        Card::titled(Tone::New, say!("{} vanishes at every solution: it is in the radical", p))
    } else {
        let title = say!("{} does not vanish at every solution: it is not in the radical", p);
        Card::titled(Tone::Fails, title)
    };
    card.text(say!(
        "Add a variable {} and the polynomial {}. It can vanish only where {} does not.",
        z,
        math![f(enlarged.given.len() - 1), '=', 1, '-', z, '·', p],
        p
    ));
    if found.is_member {
        add_why_in_radical(&mut card, found, letter);
    } else {
        add_why_not_in_radical(&mut card, enlarged);
    }
    card.system = Some(enlarged.ring.system_text(&enlarged.given));
    card
}

/// `letter` names the polynomial that is in the radical.
fn add_why_in_radical(card: &mut Card, found: &Radical, letter: &str) {
    card.text(say!("The basis of the longer list is {}, so there is no such solution.", math![1]));
    if let Some(unit) = &found.unit {
        add_cofactors(card, &found.enlarged, math![1], unit);
    }
    if let Some(exponent) = found.power
        && exponent != 1
    {
        card.text(say!(
            "The first power of {} in the ideal is {}.",
            name(letter),
            power(letter, exponent)
        ));
    }
}

fn add_why_not_in_radical(card: &mut Card, enlarged: &Ideal) {
    card.text(say!(
        "The basis of the longer list is not {}, so such a solution exists, perhaps in a larger field. That basis has {}:",
        math![1],
        counted(enlarged.basis.len(), "polynomial"),
    ));
    let math = Math(&enlarged.ring);
    let rows =
        enlarged.basis.iter().map(|member| (Text::default(), math.polynomial(member).into()));
    add_rows(card, "polynomial", rows);
}
