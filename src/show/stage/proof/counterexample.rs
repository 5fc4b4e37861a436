//! A counterexample at work: the links vanish, and the pair's S-polynomial falls off the staircase.

use super::{Proof, link_name, sliding, verified};
use crate::error::Result;
use crate::math::algebra::{Division, Polynomial};
use crate::math::budget::Budget;
use crate::math::criteria::{Counterexample, Descent, Pair, Refutation};
use crate::show::criteria::evidence::stranded;
use crate::show::stage::Draft;
use crate::show::stage::picture::{Ink, Look, Picture, Shade, Token};
use crate::show::text::{Card, Text, Tone, counted, f, listed, math, s, say};

/// Further hops are taken in one beat.
const MAX_HOPS: u64 = 5;

impl Proof<'_> {
    fn stairs(&self) -> Picture {
        self.picture(Shade::Staircase { new: None })
    }

    pub(super) fn refute(&mut self, example: &Counterexample, budget: &mut Budget) -> Result<()> {
        let (math, last) = (self.math(), example.links.len());
        // The rest repeat the one polynomial outside the chain.
        self.list.truncate(last + 2);
        let mut picture = self.stairs();
        for (k, polynomial) in self.list.iter().enumerate() {
            let ink = if polynomial.term_count() > 1 { Ink::First } else { Ink::Plain };
            let tail = polynomial.monomials()[1..]
                .iter()
                .map(|m| Token { key: format!("tail {k}"), ..Token::of(math, m, ink) });
            picture.add_shape(
                [Token::corner(k, polynomial.lt(), ink, Look::Solid)].into_iter().chain(tail),
            );
        }
        let tailed = (0..self.list.len()).filter(|&k| self.list[k].term_count() > 1);
        let sentence = say!(
            "Take these polynomials, with a tail only on {}. A shaded square is a multiple of a leading {term}, so it can be traded.",
            listed(tailed.map(f)),
        );
        let mut card = Card::default();
        card.formulas(math.system(&self.list));
        self.tell(Tone::Plain, "A counterexample", sentence, picture, vec![card]);

        let mut picture = self.stairs();
        let mut card = Card::default();
        for (k, link) in example.links.iter().enumerate() {
            verified(link.represents(self.ring, &self.list, k, k + 1)?)?;
            let value = self.ring.s_polynomial(&self.list[k], &self.list[k + 1])?;
            let lcm = self.lcm(k, k + 1);
            let at = if value.is_zero() { &lcm } else { value.lt() };
            let token =
                Token::named(format!("link {k}"), at, link_name(k, k + 1), Ink::New, Look::Solid);
            picture.tokens.extend(sliding(token, &lcm));
            let sum = (!value.is_zero()).then(|| math!['=', math.representation(link)]);
            card.check(true, math![link_name(k, k + 1), '=', math.polynomial(&value), sum], "");
        }
        let sentence = match example.refutation {
            Refutation::Descent(_) => {
                "Each link cancels at its lcm. Either nothing is left, or a tail on a shaded square, which is traded away to 0."
            }
            Refutation::Island(_) => {
                "Each link cancels at its lcm. What is left, if anything, is a sum of products that lead below that lcm."
            }
        };
        self.tell(Tone::New, "The links vanish", sentence.into(), picture, vec![card]);
        match &example.refutation {
            Refutation::Descent(descent) => self.fall(last, descent, budget),
            Refutation::Island(island) => {
                let mut card = Card::default();
                card.aside(say!(
                    "No other sum will do: {}. So the pair has no representation.",
                    stranded(math, island)
                ));
                self.divide_out(Pair::new(0, last), vec![card], budget).map(drop)
            }
        }
    }

    fn fall(&mut self, last: usize, descent: &Descent, budget: &mut Budget) -> Result<()> {
        let (math, list) = (self.math(), self.list.clone());
        let tailed = if list[0].term_count() > 1 { 0 } else { last };
        let (trades, end) = (descent.trades, &descent.end);
        let start = self.ring.s_polynomial(&list[0], &list[last])?;
        let mut trail = vec![(self.lcm(0, last), Text::from("lcm"))];
        let mut show = |proof: &mut Self, rest: &Polynomial, title: Text, sentence: Text| {
            let mut picture = proof.stairs();
            let passed = |(at, (term, label)): (usize, &(_, Text))| {
                Token::named(format!("passed {at}"), term, label.clone(), Ink::Second, Look::Ghost)
            };
            picture.tokens.extend(trail.iter().enumerate().map(passed));
            let token = Token::standing(math, rest.lm(), Ink::Second);
            let from = trail.last().map(|(term, _)| term.clone());
            trail.push((rest.lt().clone(), token.label.clone()));
            picture.tokens.push(Token { key: "falling".into(), look: Look::Solid, from, ..token });

            proof
                .add(Draft { current: Some(rest.clone()), ..Draft::new(title, sentence, picture) });
        };
        let sum = math.representation(&self.pair_sum(0, last));
        let sentence = say!(
            "{} cancels at the lcm, and leaves the one {term} {}.",
            sum,
            math.polynomial(&start)
        );
        show(self, &start, say!("Now {}", s(0, last)), sentence);

        let mut division = Division::new(self.ring, start.clone(), &list);
        for _ in 0..trades.min(MAX_HOPS) {
            verified(division.step(budget)? && division.rest().term_count() == 1)?;
            let (step, rest) = (&division.steps()[division.steps().len() - 1], division.rest());
            let by = math.sum([(self.ring.opposite(&step.quotient).into(), f(step.divisor))]);
            let sentence = say!(
                "{} is shaded, so add {}. That trades it for {}.",
                math.term(&step.target.term),
                by,
                math.polynomial(rest)
            );
            self.ask(say!("{} trades it. Where does it land?", f(step.divisor)), rest.lt());
            show(self, rest, say!("It hops along {}", f(step.divisor)), sentence);
        }
        let mut rest = division.rest().clone();
        if trades > MAX_HOPS {
            // Every coefficient is 1, so each hop only changes the sign.
            let sign = if trades % 2 == 0 {
                start.lc().clone()
            } else {
                self.ring.field.negate(start.lc())
            };
            rest = self.ring.scale(&end.clone().into(), &sign);
            let sentence = say!(
                "After {} it is {}.",
                counted((trades - MAX_HOPS) as usize, "more hop"),
                math.polynomial(&rest)
            );
            show(self, &rest, "And on it hops".into(), sentence);
        }
        verified(rest.lt() == end && list.iter().all(|g| !g.lt().divides(end)))?;

        let mut picture = self.stairs();
        picture.tokens.push(Token {
            key: "falling".into(),
            look: Look::Solid,
            ..Token::standing(math, rest.lm(), Ink::Second)
        });
        let sentence = say!(
            "{} is in the ideal, and no leading {term} divides it. So the list is no Gröbner basis yet, and skipping {} would have hidden that.",
            math.term(end),
            s(0, last),
        );
        let mut card = Card::default();
        card.aside(say!("No other sum will do: only the multiple of {} that leads at the lcm itself can start the hops that end here. So the pair has no representation.", f(tailed)));
        let draft = Draft::new("It has fallen off the staircase", sentence, picture);
        self.add(Draft { tone: Tone::Fails, cards: vec![card], current: Some(rest), ..draft });
        Ok(())
    }
}
