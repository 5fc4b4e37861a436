//! This proof plays Buchberger's theorem on one member of an ideal. While the greatest terms of its
//! sum cancel, a pair's representation makes them smaller.

use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Representation, Ring};
use crate::math::buchberger::Pair;
use crate::math::buchberger::theorem::{Lowering, by_division, lower};
use crate::math::budget::Budget;
use crate::show::picture::{Ink, Key, Look, Marker, Picture};
use crate::show::stage::{Proof, Script, formula_card, pair_name};
use crate::show::text::{Card, Formula, Keyword, Text, Tone, f, math, name, s, say};

const MOST_ROUNDS: usize = 40;

/// Shows why a leading term of the basis divides the leading term of the member that `sum` makes of it.
pub fn theorem(
    ring: &Ring,
    basis: &[Polynomial],
    mut sum: Representation,
    budget: &mut Budget,
) -> Result<Script> {
    let member = sum.multiplied_out(ring, basis)?;
    if member.is_zero() {
        return Err(Error::input("This sum is 0, so it leads nowhere."));
    }
    let mut proof = Proof::new(ring, basis.to_vec());
    suppose_representations(&mut proof, budget)?;
    show_sum(&mut proof, &sum)?;
    for _ in 0..MOST_ROUNDS {
        let Some(lowering) = lower(ring, basis, &sum, budget)? else {
            conclude(&mut proof, &sum, &member);
            return Ok(proof.finish());
        };
        show_cancelling(&mut proof, &sum, &lowering)?;
        show_replacing(&mut proof, &lowering)?;
        sum = lowering.sum;
    }
    Err(Error::input("This sum cancels too often to be played."))
}

fn as_member(proof: &Proof, sum: &Representation) -> Formula {
    math!['p', '=', proof.math().representation(sum)]
}

/// Marks the leading term of each multiple in a sum.
fn multiples(proof: &Proof, sum: &Representation) -> Result<Picture> {
    let mut picture = proof.staircase();
    for (k, multiplier) in sum.parts() {
        for monomial in multiplier.monomials() {
            let term = monomial.term.times(&proof.term(k))?;
            let key = Key::Multiple(k, proof.ring.term_text(&term));
            let marker = Marker::new(key, &term, f(k), Ink::Chain, Look::Solid);
            let tag = proof.product_name(&monomial.clone().into(), k);
            picture.markers.push(Marker { member: Some(k), tag, ..marker });
        }
    }
    picture.caption = "Each marker is where a multiple in the sum leads".into();
    Ok(picture)
}

/// Outlines the lcm of the pair that is replaced.
fn pair_landmark(proof: &Proof, Pair { i, j }: Pair) -> Marker {
    Marker::new(Key::Pair(i, j), &proof.lcm(i, j), pair_name(i, j), Ink::Plain, Look::Landmark)
}

fn multiple_of_pair(proof: &Proof, Lowering { pair, multiplier, .. }: &Lowering) -> Formula {
    proof.math().sum([(multiplier.clone().into(), s(pair.i, pair.j))])
}

fn suppose_representations(proof: &mut Proof, budget: &mut Budget) -> Result<()> {
    let mut identities = Vec::new();
    for pair in Pair::among(proof.list.len()) {
        let found = by_division(proof.ring, &proof.list, pair, budget)?;
        identities.push(math![s(pair.i, pair.j), '=', proof.math().representation(&found)]);
    }
    let sentence = say!(
        "Each has a {} below its lcm. But the ideal has infinitely many members. Could one still lead off the shading, where division is stuck? If none can, the list is a Gröbner basis.",
        Keyword::Representation,
    );
    proof.tell(
        Tone::Plain,
        "Every pair is settled",
        sentence,
        proof.corners(),
        vec![formula_card(identities)],
    );
    Ok(())
}

fn show_sum(proof: &mut Proof, sum: &Representation) -> Result<()> {
    let sentence = say!(
        "A member {} is a sum of multiples of the list, and each multiple leads on a shaded square. So does {}, unless the highest of them cancel.",
        name("p"),
        name("p"),
    );
    let card = formula_card([as_member(proof, sum)]);
    proof.tell(Tone::Plain, "Take any member", sentence, multiples(proof, sum)?, vec![card]);
    Ok(())
}

/// Shows that two multiples that cancel are a multiple of an S-polynomial.
fn show_cancelling(proof: &mut Proof, sum: &Representation, lowering: &Lowering) -> Result<()> {
    let math = proof.math();
    let Lowering { pair, top, multiplier, .. } = lowering;
    let lcm = proof.lcm(pair.i, pair.j);
    let mut picture = multiples(proof, sum)?;
    for marker in picture.markers.iter_mut().filter(|marker| marker.term == *top) {
        marker.ink = Ink::Second;
        marker.tag = Text::default();
    }
    picture.markers.push(pair_landmark(proof, *pair));
    picture.add_arrow(&lcm, top, Ink::Second);
    let sentence = say!(
        "The highest multiples cancel, at {}. Two that cancel are their S-polynomial, slid up from its lcm {}.",
        math.term(top),
        math.term(&lcm),
    );
    let cancelling =
        math![math.representation(&lowering.removed), '=', multiple_of_pair(proof, lowering)];
    let mut card = formula_card([as_member(proof, sum), cancelling]);
    card.aside("Where more than two meet, take two at a time.");
    proof.tell(Tone::Plain, "What cancels is an S-polynomial", sentence, picture, vec![card]);

    if let Some(landing) = lowering.added.height(proof.ring, &proof.list)? {
        let question = say!(
            "The representation of {} leads at {}. Where is that, slid by {}?",
            pair_name(pair.i, pair.j),
            math.term(&landing.over(&multiplier.term)),
            math.term(&multiplier.term),
        );
        proof.ask(question, &landing);
    }
    Ok(())
}

/// Replaces that multiple by the same multiple of the pair's representation.
fn show_replacing(proof: &mut Proof, lowering: &Lowering) -> Result<()> {
    let math = proof.math();
    let Lowering { pair, top, multiplier, added, sum, .. } = lowering;
    let arrived = multiples(proof, added)?.markers;
    let mut picture = multiples(proof, sum)?;
    for marker in &mut picture.markers {
        if arrived.iter().any(|other| other.key == marker.key) {
            marker.from = Some(marker.term.over(&multiplier.term));
            marker.ink = Ink::New;
            marker.tag = Text::default();
        }
    }
    let landmark = pair_landmark(proof, *pair);
    picture.markers.push(Marker {
        term: top.clone(),
        from: Some(landmark.term.clone()),
        ..landmark
    });

    let new_top = sum.height(proof.ring, &proof.list)?.ok_or_else(Error::unverified)?;
    let gain = if new_top == *top {
        say!("with fewer multiples at its top")
    } else {
        say!("that starts lower in the {term} order, at {}", math.term(&new_top))
    };
    let sentence = say!(
        "The representation of {} is below the lcm, so slid along with it, it is below {}. That gives the same {} a sum {}.",
        pair_name(pair.i, pair.j),
        math.term(top),
        name("p"),
        gain,
    );
    let traded = math![multiple_of_pair(proof, lowering), '=', math.representation(added)];
    let card = formula_card([traded, as_member(proof, sum)]);
    proof.tell(Tone::Plain, "Trade it for its representation", sentence, picture, vec![card]);
    Ok(())
}

fn conclude(proof: &mut Proof, sum: &Representation, member: &Polynomial) {
    let math = proof.math();
    let mut picture = proof.staircase();
    picture.add_shape(
        member.monomials().iter().map(|monomial| Marker::of(math, monomial, Ink::New)).collect(),
    );
    picture.caption = say!("The {terms} of {}", name("p"));

    let sentence = say!(
        "A {term} order has no endless way down, so in the end the top does not cancel. Then {} leads where a multiple does: at {}, which is shaded.",
        name("p"),
        math.term(member.lt()),
    );
    let card = formula_card([math![as_member(proof, sum), '=', math.with_lead(member)]]);
    proof.tell(Tone::Plain, "The top survives", sentence, picture.clone(), vec![card]);

    let sentence = "This works for every member. Its leading {term} can always be traded, and what is left is a member again. So its division goes on until it is 0.";
    let card =
        Card::default().saying("If every pair has a representation, the list is a Gröbner basis.");
    proof.tell(Tone::New, "That is Buchberger’s theorem", sentence.into(), picture, vec![card]);
}
