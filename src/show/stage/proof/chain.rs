//! The chain criterion: the links' representations slide with them, and stay below.

use super::{Proof, formula_card, link_name, sliding};
use crate::error::Result;
use crate::math::algebra::Representation;
use crate::math::criteria::by_links;
use crate::show::stage::picture::{Ink, Token};
use crate::show::text::{Text, Tone, math, say};

impl Proof<'_> {
    pub(super) fn chain(&mut self, links: &[Representation]) -> Result<()> {
        let (last, math) = (links.len(), self.math());
        let lcm = self.lcm(0, last);
        self.add_links(&Vec::from_iter(0..=last), "The middle cancels".into())?;
        let sum = by_links(self.ring, &Vec::from_iter(&self.terms()), &Vec::from_iter(links))?;

        // One link shows it for all: best one that has a representation to slide, and a way to go.
        let worth = |&k: &usize| (links[k].parts().count() > 0, self.lcm(k, k + 1) != lcm);
        let k = (0..last).rev().max_by_key(worth).unwrap_or(0);
        let (own, name) = (self.lcm(k, k + 1), link_name(k, k + 1));
        let products = self.products(&links[k], "link", Ink::Chain)?;
        let mut picture = self.below(&own);
        picture.tokens.extend(products.clone());
        let sentence = say!(
            "We supposed that {} is a sum of products that all lead below its own lcm, {}. Here they are.",
            name,
            math.term(&own)
        );
        let identity = math![name, '=', math.representation(&links[k])];
        self.tell(
            Tone::Plain,
            "A link’s representation",
            sentence,
            picture,
            vec![formula_card([identity.clone()])],
        );

        let (by, mut picture) = (lcm.over(&own), self.below(&lcm));
        picture.tokens[0].from = Some(own.clone());
        for product in products {
            let from = product.term.clone();
            picture.tokens.extend(sliding(
                Token { term: from.times(&by)?, tag: Text::default(), ..product },
                &from,
            ));
        }
        let sentence = say!(
            "Multiplying by {} moves the products and the lcm alike, and keeps their order. What was below {} is now below {}.",
            math.term(&by),
            math.term(&own),
            math.term(&lcm),
        );
        let slid = links[k].shifted(self.ring, &by.clone().into())?;
        let card = formula_card([
            identity,
            math![math.term(&by), '·', name, '=', math.representation(&slid)],
        ]);
        self.tell(Tone::Plain, "It slides with the link", sentence, picture, vec![card]);

        let sentence = "The slid representations of the links add up to one of the pair. They may use any polynomials at all.";
        self.conclude(Tone::Chain, [0, last], &sum, sentence.into())
    }
}
