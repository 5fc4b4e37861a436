//! The chain criterion holds because multiplying a representation keeps its products smaller than the lcm.

use super::whole;
use crate::error::Result;
use crate::math::algebra::{Representation, Term};
use crate::math::criteria::by_links;
use crate::show::picture::{Ink, Marker};
use crate::show::stage::{Proof, formula_card, pair_name};
use crate::show::text::{Formula, Text, Tone, math, say};

impl Proof<'_> {
    /// Adds the beats that follow the opening, given the representations of the neighbours.
    pub(super) fn chain(&mut self, links: &[Representation]) -> Result<()> {
        let last = links.len();
        let lcm = self.lcm(0, last);
        self.add_links(&whole(last + 1), Tone::Chain, "The middle cancels".into())?;

        // One pair shows it for all. The best has a representation to slide, and some way to go.
        let worth = |&k: &usize| (links[k].parts().count() > 0, self.lcm(k, k + 1) != lcm);
        let k = (0..last).rev().max_by_key(worth).unwrap_or(0);
        self.show_representation(k, &links[k])?;
        self.slide_representation(k, &links[k], &lcm)?;

        let terms = self.terms();
        let sum = by_links(
            self.ring,
            &terms.iter().collect::<Vec<_>>(),
            &links.iter().collect::<Vec<_>>(),
        )?;
        let sentence = "The slid representations of the links add up to one of the pair. They may use any polynomials at all.";
        self.conclude(Tone::Chain, [0, last], &sum, sentence.into())
    }

    fn identity(&self, k: usize, link: &Representation) -> Formula {
        math![pair_name(k, k + 1), '=', self.math().representation(link)]
    }

    fn show_representation(&mut self, k: usize, link: &Representation) -> Result<()> {
        let own_lcm = self.lcm(k, k + 1);
        let mut picture = self.below(&own_lcm);
        picture.markers.extend(self.products(link, Ink::Chain)?);
        let sentence = say!(
            "We supposed that {} is a sum of products that all lead below its own lcm, {}. Here they are.",
            pair_name(k, k + 1),
            self.math().term(&own_lcm)
        );
        let card = formula_card([self.identity(k, link)]);
        self.tell(Tone::Plain, "A link’s representation", sentence, picture, vec![card]);
        Ok(())
    }

    fn slide_representation(&mut self, k: usize, link: &Representation, lcm: &Term) -> Result<()> {
        let math = self.math();
        let own_lcm = self.lcm(k, k + 1);
        let by = lcm.over(&own_lcm);
        let mut picture = self.below(lcm);
        picture.markers[0].from = Some(own_lcm.clone());
        for product in self.products(link, Ink::Chain)? {
            let from = product.term.clone();
            picture.markers.push(
                Marker { term: from.times(&by)?, tag: Text::default(), ..product }
                    .sliding_from(&from),
            );
        }
        let sentence = say!(
            "Multiplying by {} moves the products and the lcm alike, and keeps their order. What was below {} is now below {}.",
            math.term(&by),
            math.term(&own_lcm),
            math.term(lcm),
        );
        let slid = link.shifted(self.ring, &by.clone().into())?;
        let multiplied =
            math![math.term(&by), '·', pair_name(k, k + 1), '=', math.representation(&slid)];
        let card = formula_card([self.identity(k, link), multiplied]);
        self.tell(Tone::Plain, "It slides with the link", sentence, picture, vec![card]);
        Ok(())
    }
}
