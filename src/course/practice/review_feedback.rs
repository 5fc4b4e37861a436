//! This module puts the review of somebody's basis into words. The given polynomials are called f, and
//! those of the answer are called g.

use super::{Likeness, Needless, Reducible, Review};
use crate::math::algebra::{Polynomial, Ring};
use crate::read::order_text;
use crate::show::text::{Card, Math, Text, Tone, counted, f, g, lt, math, say};
use num_traits::One;

/// A list on a card is cut short after this many polynomials.
const MAX_ROWS: usize = 40;

/// Writes the verdict, the answer as it was read, the clauses of the definition, and the differences
/// from the reduced basis.
pub fn cards(ring: &Ring, answer: &[Polynomial], review: &Review) -> Vec<Card> {
    let math = Math(ring);
    vec![
        verdict(ring, answer, review, "Right"),
        as_read(math, answer),
        clauses(math, answer, review),
        differences(math, answer, review),
    ]
}

fn as_read(math: Math, answer: &[Polynomial]) -> Card {
    let mut card = Card::labelled("Your answer, as read");
    let shown = answer.iter().enumerate().take(MAX_ROWS);
    card.formulas(shown.map(|(k, member)| math![g(k), '=', math.with_lead(member)]));
    if answer.is_empty() {
        card.text("The empty list.");
    } else if answer.len() > MAX_ROWS {
        card.aside(say!("And {}.", counted(answer.len() - MAX_ROWS, "other")));
    }
    card
}

/// Writes the verdict. If the answer is a Gröbner basis of the ideal but not the reduced one, the title
/// begins with the word `if_unreduced`.
pub(crate) fn verdict(
    ring: &Ring,
    answer: &[Polynomial],
    review: &Review,
    if_unreduced: &str,
) -> Card {
    if !review.is_same_ideal() {
        return Card::titled(Tone::Fails, "Not right: it generates a different ideal");
    }
    if !review.is_right() {
        let mut card =
            Card::titled(Tone::Fails, "The right ideal, but no Gröbner basis under this order");
        if let Some(other) = &review.other_ring {
            card.text(say!(
                "It is one under {}. The system here uses {}.",
                order_of(other),
                order_of(ring)
            ));
        }
        return card;
    }
    let title = if review.needless.is_some() {
        say!("{}: a Gröbner basis of the same ideal, though not minimal", if_unreduced)
    } else if review.reducible.is_some() {
        say!("{}: a Gröbner basis of the same ideal, though not reduced", if_unreduced)
    } else if first_not_monic(answer).is_some() {
        "Right: the reduced Gröbner basis, up to scaling".into()
    } else {
        "Right: this is the reduced Gröbner basis".into()
    };
    Card::titled(Tone::New, title)
}

fn order_of(ring: &Ring) -> Text {
    say!("{} with {}", order_text(&ring.order), Math(ring).variables('≻'))
}

fn first_not_monic(answer: &[Polynomial]) -> Option<usize> {
    answer.iter().position(|member| !member.lc().is_one())
}

/// Checks the answer against each clause of the definition of a reduced Gröbner basis.
fn clauses(math: Math, answer: &[Polynomial], review: &Review) -> Card {
    let mut card = Card::labelled("Clause by clause");

    let outsider = review.outsider().map(|k| say!("{} does not", g(k)));
    add_clause(&mut card, "Each of yours lies in the ideal", outsider);

    let ungenerated = review.ungenerated.map(|k| say!("not {}", f(k)));
    add_clause(&mut card, "Yours generate each given polynomial", ungenerated);

    let uncovered = review.uncovered.as_ref().map(|polynomial| {
        say!(
            "they generate {}, whose leading {term} none of theirs divides",
            math.with_lead(polynomial)
        )
    });
    add_clause(&mut card, "They are a Gröbner basis of what they generate", uncovered);

    if !review.is_right() {
        return card;
    }

    let needless = review
        .needless
        .map(|Needless { member, divisor }| say!("{} divides {}", lt(g(divisor)), lt(g(member))));
    add_clause(&mut card, "Minimal: no leading {term} divides another", needless);
    add_clause(&mut card, "Reduced: nor any {term} of another", why_not_reduced(math, review));

    let scaled = first_not_monic(answer)
        .map(|k| say!("{} has the leading coefficient {}", g(k), math.lc(&answer[k])));
    add_clause(&mut card, "Monic", scaled);
    card
}

/// Adds a claim to a card. The claim holds unless there is a fault, which then stands beside it.
fn add_clause(card: &mut Card, claim: &str, fault: Option<Text>) {
    card.check(fault.is_none(), claim, fault.unwrap_or_default());
}

fn why_not_reduced(math: Math, review: &Review) -> Option<Text> {
    if review.needless.is_some() {
        return Some("it is not minimal".into());
    }
    let Reducible { member, term, divisor } = review.reducible.as_ref()?;
    Some(say!("{} divides the {term} {} of {}", lt(g(*divisor)), math.term(term), g(*member)))
}

/// Compares each polynomial of the answer with the reduced basis, and lists the members that it lacks.
fn differences(math: Math, answer: &[Polynomial], review: &Review) -> Card {
    let mut card = Card::labelled("Beside the reduced basis");
    for (k, likeness) in review.likenesses.iter().enumerate().take(MAX_ROWS) {
        card.row(g(k), difference(math, &answer[k], likeness, &review.ours));
    }
    let missing = (0..review.ours.len()).filter(|&k| !is_matched(review, k));
    for k in missing.take(MAX_ROWS) {
        card.row("missing", math.polynomial(&review.ours[k]));
    }
    if card.lines.is_empty() {
        card.text("Both are empty.");
    }
    card
}

fn difference(math: Math, theirs: &Polynomial, likeness: &Likeness, ours: &[Polynomial]) -> Text {
    match likeness {
        Likeness::Same(_) => "is in it".into(),
        Likeness::Scaled(k) => {
            say!("is {} times the member {}", math.lc(theirs), math.polynomial(&ours[*k]))
        }
        Likeness::Unreduced(k) => {
            say!(
                "leads as the member {} does, but its tail can be reduced",
                math.polynomial(&ours[*k])
            )
        }
        Likeness::Beyond(k) => {
            say!("is left out: its leading {term} is a multiple of {}", math.term(ours[*k].lt()))
        }
        Likeness::OutsideIdeal(rest) => {
            say!("is not in the ideal: it leaves the remainder {}", math.polynomial(rest))
        }
    }
}

/// Tells whether the answer has a polynomial of the ideal with the leading term of this member of the reduced basis.
fn is_matched(review: &Review, member: usize) -> bool {
    review.likenesses.iter().any(|likeness| match *likeness {
        Likeness::Same(k) | Likeness::Scaled(k) | Likeness::Unreduced(k) => k == member,
        Likeness::Beyond(_) | Likeness::OutsideIdeal(_) => false,
    })
}
