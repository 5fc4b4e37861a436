//! Why a polynomial is or is not in an ideal, or in its radical.

use super::wording::add_rows;
use crate::math::algebra::{Polynomial, Representation};
use crate::math::ideal::{Ideal, Radical};
use crate::show::text::{Card, Formula, Keyword, Math, Text, Tone, counted, f, g, math, name, say};

pub fn member(
    ideal: &Ideal,
    polynomial: &Polynomial,
    quotients: Option<&Representation>,
    rest: &Polynomial,
) -> Card {
    let math = Math(&ideal.ring);
    let p = name(math.free_letter());
    let mut card = match rest.is_zero() {
        true => Card::titled(
            Tone::New,
            say!("Yes: {} is in the ideal, since its normal form is {}", p, math![0]),
        ),
        false => Card::titled(
            Tone::Fails,
            say!("No: {} is not in the ideal, since its normal form is not {}", p, math![0]),
        ),
    };
    card.running_row(math![p, '='], math.polynomial(polynomial));
    if let Some(quotients) = quotients
        && quotients.parts().next().is_some()
    {
        let sum = math.sum(quotients.parts().map(|(k, h)| (h.clone(), g(k))));
        let left = (!rest.is_zero()).then(|| math!['+', math.factor(rest)]);
        card.running_row(math!['='], math![sum, left]);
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

fn add_cofactors(card: &mut Card, ideal: &Ideal, target: Formula, cofactors: &[Polynomial]) {
    let (math, used) =
        (Math(&ideal.ring), cofactors.iter().enumerate().filter(|(_, h)| !h.is_zero()));
    card.formula(math![target, '=', math.sum(used.map(|(k, h)| (h.clone(), f(k))))]);
    card.check(true, "Multiplied out", say!("the right side is exactly {}", target));
}

pub fn cofactors(ideal: &Ideal, polynomial: &Polynomial, cofactors: &[Polynomial]) -> Card {
    let is_unit = *polynomial == ideal.ring.one();
    let mut card = Card::labelled(if is_unit {
        "The combination that gives 1"
    } else {
        "As a combination of the given polynomials"
    });
    add_cofactors(
        &mut card,
        ideal,
        if is_unit { math![1] } else { name(Math(&ideal.ring).free_letter()) },
        cofactors,
    );
    card
}

pub fn radical(ideal: &Ideal, Radical { enlarged, is_member, power, unit }: &Radical) -> Card {
    let (math, p, last) =
        (Math(&enlarged.ring), name(Math(&ideal.ring).free_letter()), enlarged.given.len() - 1);
    let z = math.variable(ideal.ring.variables.len());
    let mut card = match is_member {
        true => {
            Card::titled(Tone::New, say!("{} vanishes at every solution: it is in the radical", p))
        }
        false => Card::titled(
            Tone::Fails,
            say!("{} does not vanish at every solution: it is not in the radical", p),
        ),
    };
    card.text(say!(
        "Add a variable {} and the polynomial {}. It can vanish only where {} does not.",
        z,
        math![f(last), '=', 1, '-', z, '·', p],
        p
    ));
    if !is_member {
        card.text(say!(
            "The basis of the longer list is not {}, so such a solution exists, perhaps in a larger field. That basis has {}:",
            math![1],
            counted(enlarged.basis.len(), "polynomial"),
        ));
        add_rows(
            &mut card,
            "polynomial",
            enlarged.basis.iter().map(|member| (Text::default(), math.polynomial(member).into())),
        );
    } else {
        card.text(say!(
            "The basis of the longer list is {}, so there is no such solution.",
            math![1]
        ));
        if let Some(unit) = unit {
            add_cofactors(&mut card, enlarged, math![1], unit);
        }
        match power {
            Some(1) | None => {}
            Some(power) => card.text(say!(
                "The first power of {} in the ideal is {}.",
                p,
                crate::show::text::power(Math(&ideal.ring).free_letter(), *power)
            )),
        }
    }
    card.system = Some(enlarged.ring.system_text(&enlarged.given));
    card
}
