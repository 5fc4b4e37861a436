//! In a counterexample each pair of neighbours has a representation, and yet the division of the
//! ends' S-polynomial gets stuck.

use crate::error::{Result, verified};
use crate::math::algebra::{Polynomial, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Counterexample, Descent, Hops, Pair, Refutation};
use crate::show::criteria::evidence::stranded;
use crate::show::picture::{Ink, Key, Look, Marker};
use crate::show::stage::{Draft, Proof, pair_name};
use crate::show::text::{Card, Text, Tone, counted, f, listed, math, s, say};

/// Further hops are taken in one beat.
const MOST_HOPS: u64 = 5;

impl Proof<'_> {
    /// Adds the beats of a counterexample, whose polynomials must be the list.
    pub(super) fn refute(&mut self, example: &Counterexample, budget: &mut Budget) -> Result<()> {
        let last = example.links.len();
        // Any further polynomials repeat the one that is outside the chain.
        self.list.truncate(last + 2);
        self.introduce();
        self.show_vanishing(example)?;
        match &example.refutation {
            Refutation::Descent(descent) => self.fall(last, descent, budget),
            Refutation::Island(island) => {
                let mut card = Card::default();
                card.aside(say!(
                    "No other sum will do: {}. So the pair has no representation.",
                    stranded(self.math(), island)
                ));
                self.divide_out(Pair::new(0, last), vec![card], budget)?;
                Ok(())
            }
        }
    }

    fn introduce(&mut self) {
        let math = self.math();
        let mut picture = self.staircase();
        let mut tailed = Vec::new();
        for (k, polynomial) in self.list.iter().enumerate() {
            let tail = &polynomial.monomials()[1..];
            let ink = if tail.is_empty() { Ink::Plain } else { Ink::First };
            let mut shape = vec![Marker::lead(math, k, polynomial.lt(), ink)];
            shape.extend(tail.iter().map(|monomial| Marker::of(math, monomial, ink)));
            picture.add_shape(shape);
            if !tail.is_empty() {
                tailed.push(f(k));
            }
        }
        let sentence = say!(
            "Take these polynomials, with a tail only on {}. A multiple of a leading {term} can be traded.",
            listed(tailed),
        );
        let mut card = Card::default();
        card.formulas(math.system(&self.list));
        self.tell(Tone::Plain, "A counterexample", sentence, picture, vec![card]);
    }

    /// Shows the representation of each pair of neighbours.
    fn show_vanishing(&mut self, example: &Counterexample) -> Result<()> {
        let math = self.math();
        let mut picture = self.staircase();
        let mut card = Card::default();
        for (k, link) in example.links.iter().enumerate() {
            verified(link.represents(self.ring, &self.list, k, k + 1)?)?;
            let value = self.ring.s_polynomial(&self.list[k], &self.list[k + 1])?;
            let lcm = self.lcm(k, k + 1);
            let at = if value.is_zero() { &lcm } else { value.lt() };
            picture.markers.push(self.link(k, k + 1, at, Ink::New).sliding_from(&lcm));
            let sum = (!value.is_zero()).then(|| math!['=', math.representation(link)]);
            card.check(true, math![pair_name(k, k + 1), '=', math.polynomial(&value), sum], "");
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
        Ok(())
    }

    /// Follows the one term of the ends' S-polynomial until no leading term divides it.
    fn fall(&mut self, last: usize, descent: &Descent, budget: &mut Budget) -> Result<()> {
        let math = self.math();
        let hops = Hops::of(self.ring, &self.list, last, descent, MOST_HOPS, budget)?;
        let mut trail = vec![self.lcm(0, last)];

        let definition = math.representation(&self.pair_sum(0, last));
        let sentence = say!(
            "{} cancels at the lcm, and leaves the one {term} {}.",
            definition,
            math.polynomial(&hops.start)
        );
        self.add(self.hop(&mut trail, &hops.start, say!("Now {}", s(0, last)), sentence));
        for hop in &hops.first {
            let divisor = f(hop.divisor);
            let sentence = say!(
                "{} is shaded, so add {}. That trades it for {}.",
                math.term(&trail[trail.len() - 1]),
                math.sum([(hop.multiplier.clone().into(), divisor.clone())]),
                math.polynomial(&hop.result)
            );
            self.ask(say!("{} trades it. Where does it land?", divisor), hop.result.lt());
            self.add(self.hop(
                &mut trail,
                &hop.result,
                say!("It hops along {}", divisor),
                sentence,
            ));
        }
        if hops.later > 0 {
            let more = counted(hops.later as usize, "more hop");
            let sentence = say!("After {} it is {}.", more, math.polynomial(&hops.remainder));
            self.add(self.hop(&mut trail, &hops.remainder, "And on it hops".into(), sentence));
        }

        let sentence = say!(
            "{} is in the ideal, and no leading {term} divides it. So the list is no Gröbner basis yet, and skipping {} would have hidden that.",
            math.term(&descent.end),
            s(0, last),
        );
        let tailed = if self.list[0].term_count() > 1 { 0 } else { last };
        let mut card = Card::default();
        card.aside(say!("No other sum will do: only the multiple of {} that leads at the lcm itself can start the hops that end here. So the pair has no representation.", f(tailed)));
        let draft = self.hop(
            &mut Vec::new(),
            &hops.remainder,
            "It has fallen off the staircase".into(),
            sentence,
        );
        self.add(Draft { tone: Tone::Fails, cards: vec![card], ..draft });
        Ok(())
    }

    /// Drafts the hop from the end of a trail to a new term, and adds that term to the trail.
    fn hop(&self, trail: &mut Vec<Term>, rest: &Polynomial, title: Text, sentence: Text) -> Draft {
        let mut picture = self.staircase();
        for step in trail.windows(2) {
            picture.add_arrow(&step[0], &step[1], Ink::Zero);
        }
        let marker = Marker::standing(self.math(), rest.lm(), Ink::Second);
        picture.markers.push(Marker {
            key: Key::Other(0),
            look: Look::Solid,
            from: trail.last().cloned(),
            ..marker
        });
        picture.focus = Some(rest.lt().clone());
        trail.push(rest.lt().clone());
        Draft { current: Some(rest.clone()), ..Draft::new(title, sentence, picture) }
    }
}
