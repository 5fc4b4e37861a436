//! Buchberger's theorem: while the top of a sum cancels, a pair's representation lowers it.

use super::{Proof, formula_card, link_name, sliding, verified};
use crate::error::{Error, Result};
use crate::math::algebra::{Division, Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;
use crate::math::criteria::Pair;
use crate::show::stage::picture::{Ink, Look, Picture, Shade, Token};
use crate::show::text::{Card, Formula, Keyword, Text, Tone, f, math, name, s, say};

const MAX_ROUNDS: usize = 40;

impl<'a> Proof<'a> {
    /// Why the member that `sum` makes of a basis leads on a shaded square.
    pub fn of_theorem(
        ring: &'a Ring,
        basis: &[Polynomial],
        mut sum: Representation,
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut proof = Self::new(ring, basis.to_vec());
        let member = sum.multiplied_out(ring, basis)?;
        if member.is_zero() {
            return Err(Error::input("This sum is 0, so it leads nowhere."));
        }
        proof.suppose_representations(budget)?;
        proof.show_sum(&sum)?;
        for _ in 0..MAX_ROUNDS {
            let top = proof.top(&sum)?;
            if top == *member.lt() {
                proof.land(&sum, &member)?;
                return Ok(proof);
            }
            sum = proof.lower(&sum, &top, budget)?;
            verified(sum.multiplied_out(ring, basis)? == member)?;
        }
        Err(Error::input("This sum cancels too often to be played."))
    }

    fn top(&self, sum: &Representation) -> Result<Term> {
        sum.height(self.ring, &self.list)?.ok_or_else(Error::unverified)
    }

    fn divided(&self, Pair { i, j }: Pair, budget: &mut Budget) -> Result<Representation> {
        let (ring, list) = (self.ring, &self.list);
        let dividend = ring.s_polynomial(&list[i], &list[j])?;
        let division = Division::new(ring, dividend, list).finish(budget)?;
        if !division.rest().is_zero() {
            return Err(Error::input("This list is no Gröbner basis."));
        }
        let found = division.quotients();
        verified(found.represents(ring, list, i, j)?).map(|()| found)
    }

    fn as_member(&self, sum: &Representation) -> Formula {
        math!['p', '=', self.math().representation(sum)]
    }

    /// A marker where each term of a multiplier, times its polynomial, leads.
    fn multiples(&self, sum: &Representation) -> Result<Picture> {
        let mut picture = self.picture(Shade::Staircase { new: None });
        for (k, h) in sum.parts() {
            for by in h.monomials() {
                let term = by.term.times(&self.term(k))?;
                let key = format!("multiple {k} {}", self.ring.term_text(&term));
                let token = Token::named(key, &term, f(k), Ink::Chain, Look::Solid);
                let tag = self.product_name(&by.clone().into(), k);
                picture.tokens.push(Token { member: Some(k), tag, ..token });
            }
        }
        picture.caption = "Each marker is where a multiple in the sum leads".into();
        Ok(picture)
    }

    fn suppose_representations(&mut self, budget: &mut Budget) -> Result<()> {
        let mut identities = Vec::new();
        for pair in Pair::among(self.list.len()) {
            let found = self.math().representation(&self.divided(pair, budget)?);
            identities.push(math![s(pair.i, pair.j), '=', found]);
        }
        let mut picture = self.picture(Shade::Staircase { new: None });
        let corner = |k: usize| Token::corner(k, &self.term(k), Ink::Plain, Look::Solid);
        picture.tokens.extend((0..self.list.len()).map(corner));
        let sentence = say!(
            "Each has a {} below its lcm. But the ideal has infinitely many members. Could one still lead off the shading, where division is stuck? If none can, the list is a Gröbner basis.",
            Keyword::Representation,
        );
        let cards = vec![formula_card(identities)];
        self.tell(Tone::Plain, "Every pair is settled", sentence, picture, cards);
        Ok(())
    }

    fn show_sum(&mut self, sum: &Representation) -> Result<()> {
        let sentence = say!(
            "A member {} is a sum of multiples of the list, and each multiple leads on a shaded square. So does {}, unless the highest of them cancel.",
            name("p"),
            name("p"),
        );
        let (picture, cards) = (self.multiples(sum)?, vec![formula_card([self.as_member(sum)])]);
        self.tell(Tone::Plain, "Take any member", sentence, picture, cards);
        Ok(())
    }

    /// Trades the first two multiples that lead at `top` for their pair's representation.
    fn lower(
        &mut self,
        sum: &Representation,
        top: &Term,
        budget: &mut Budget,
    ) -> Result<Representation> {
        let (ring, math) = (self.ring, self.math());
        let reaches =
            |&(k, h): &(usize, &Polynomial)| h.lt().times(&self.term(k)).is_ok_and(|at| at == *top);
        let [(i, first), (j, _), ..] = Vec::from_iter(sum.parts().filter(reaches))[..] else {
            return Err(Error::unverified());
        };
        let [u, _] = ring.s_multipliers(&self.list[i], &self.list[j]);
        let (by, own) = (ring.quotient(first.lm(), &u), self.pair_sum(i, j));
        let found = self.divided(Pair::new(i, j), budget)?;
        let (removed, added) = (own.shifted(ring, &ring.opposite(&by))?, found.shifted(ring, &by)?);
        let lowered = sum.clone().plus(ring, removed).plus(ring, added.clone());

        let (lcm, multiple) = (self.lcm(i, j), math.sum([(by.clone().into(), s(i, j))]));
        let pair = Token::named("pair", &lcm, link_name(i, j), Ink::Plain, Look::Landmark);
        let mut picture = self.multiples(sum)?;
        for token in picture.tokens.iter_mut().filter(|token| token.term == *top) {
            (token.ink, token.tag) = (Ink::Second, Text::default());
        }
        picture.tokens.push(pair.clone());
        picture.links.push((lcm.clone(), top.clone(), Ink::Second));
        let sentence = say!(
            "The highest multiples cancel, at {}. Two that cancel are their S-polynomial, slid up from its lcm {}.",
            math.term(top),
            math.term(&lcm),
        );
        let cancelling =
            math![math.representation(&own.shifted(ring, &by)?), '=', multiple.clone()];
        let mut card = formula_card([self.as_member(sum), cancelling]);
        card.aside("Where more than two meet, take two at a time.");
        self.tell(Tone::Plain, "What cancels is an S-polynomial", sentence, picture, vec![card]);

        if let Some(start) = found.height(ring, &self.list)? {
            let question = say!(
                "The representation of {} leads at {}. Where is that, slid by {}?",
                link_name(i, j),
                math.term(&start),
                math.term(&by.term),
            );
            self.ask(question, &start.times(&by.term)?);
        }
        let (mut picture, arrived) = (self.multiples(&lowered)?, self.multiples(&added)?.tokens);
        for token in std::mem::take(&mut picture.tokens) {
            if arrived.iter().any(|other| other.key == token.key) {
                let from = token.term.over(&by.term);
                picture
                    .tokens
                    .extend(sliding(Token { ink: Ink::New, tag: Text::default(), ..token }, &from));
            } else {
                picture.tokens.push(token);
            }
        }
        picture.tokens.push(Token { term: top.clone(), from: Some(lcm), ..pair });
        let new_top = self.top(&lowered)?;
        let gain = match new_top == *top {
            true => say!("with fewer multiples at its top"),
            false => say!("that starts lower in the {term} order, at {}", math.term(&new_top)),
        };
        let sentence = say!(
            "The representation of {} is below the lcm, so slid along with it, it is below {}. That gives the same {} a sum {}.",
            link_name(i, j),
            math.term(top),
            name("p"),
            gain,
        );
        let traded = math![multiple, '=', math.representation(&added)];
        let cards = vec![formula_card([traded, self.as_member(&lowered)])];
        self.tell(Tone::Plain, "Trade it for its representation", sentence, picture, cards);
        Ok(lowered)
    }

    fn land(&mut self, sum: &Representation, member: &Polynomial) -> Result<()> {
        let math = self.math();
        let shape = |proof: &Self| {
            let mut picture = proof.picture(Shade::Staircase { new: None });
            picture.add_shape(member.monomials().iter().map(|m| Token::of(math, m, Ink::New)));
            picture.caption = say!("The {terms} of {}", name("p"));
            picture
        };
        let sentence = say!(
            "A {term} order has no endless way down, so in the end the top does not cancel. Then {} leads where a multiple does: at {}, which is shaded.",
            name("p"),
            math.term(member.lt()),
        );
        let card = formula_card([math![self.as_member(sum), '=', math.with_lead(member)]]);
        self.tell(Tone::Plain, "The top survives", sentence, shape(self), vec![card]);

        let sentence = "This works for every member. Its leading {term} can always be traded, and what is left is a member again. So its division goes on until it is 0.";
        let card = Card::default()
            .saying("If every pair has a representation, the list is a Gröbner basis.");
        self.tell(
            Tone::New,
            "That is Buchberger’s theorem",
            sentence.into(),
            shape(self),
            vec![card],
        );
        Ok(())
    }
}
