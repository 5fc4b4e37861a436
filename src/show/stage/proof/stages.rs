//! Pairs that follow one from another: by Buchberger's criteria, by a link's product, or past a common factor.

use super::{Proof, link_name, sliding, verified};
use crate::error::Result;
use crate::math::algebra::Term;
use crate::math::criteria::{Factor, Pair, Step, with_new_factors};
use crate::show::criteria::evidence::by_product;
use crate::show::criteria::set::tone;
use crate::show::picture::Fill;
use crate::show::stage::exponents::{Row, Table};
use crate::show::stage::picture::{Ink, Look, Shade, Token};
use crate::show::text::{Card, Formula, Text, Tone, listed, math, name, s, say, t};

const MAX_ROWS: usize = 12;

impl Proof<'_> {
    pub(super) fn stages(&mut self, steps: &[Step]) -> Result<()> {
        for (step, new_factor) in with_new_factors(steps) {
            if let Some(factor) = new_factor {
                self.force(factor)?;
            }
            self.stage(step)?;
        }
        Ok(())
    }

    fn stage(&mut self, step: &Step) -> Result<()> {
        let (Pair { i, j }, path) = (step.pair(), &step.path);
        match step.products[..] {
            [] if path.len() == 2 => return self.coprime(i, j),
            [] => {
                self.place_links(path);
                self.slide_links(path)?;
            }
            _ => step.products.iter().try_for_each(|&link| self.pass(step, link))?,
        }
        if path.len() > 2 {
            self.add_links(path, say!("That settles {}", s(i, j)))?;
            self.acts.last_mut().into_iter().for_each(|(draft, _)| draft.tone = tone(step));
        }
        Ok(())
    }

    fn force(&mut self, factor: &Factor) -> Result<()> {
        let (math, members, pairs) = (self.math(), 0..self.list.len(), factor.pairs());
        let joined = |proof: &Self| {
            let mut picture = proof.picture(Shade::Bare);
            picture.tokens.extend(members.clone().map(|k| proof.lead(k, Look::Solid)));
            picture.links.extend(
                pairs.iter().map(|pair| (proof.term(pair.i), proof.term(pair.j), Ink::Zero)),
            );
            picture
        };
        let mut card = Card::default();
        for &Pair { i, j } in &pairs {
            let own = math.representation(&self.pair_sum(i, j));
            card.row(
                link_name(i, j),
                say!("{} equals multiples that lead below {}", own, math.term(&self.lcm(i, j))),
            );
        }
        let sentence = say!(
            "Each settled pair is a linear equation in the {} polynomials. Any {} that join them all fix their ratio, as for the extended criterion. That needs the list to hold no other polynomial.",
            members.len(),
            members.len() - 1
        );
        self.tell(
            Tone::Plain,
            "The settled pairs are equations",
            sentence,
            joined(self),
            vec![card],
        );

        let mut card = Card::default();
        for &(x, ref tree) in &factor.trees {
            let degrees = Vec::from_iter(members.clone().map(|k| self.term(k)[x]));
            let lcms = Vec::from_iter(tree.iter().map(|pair| self.lcm(pair.i, pair.j)[x]));
            let total = |degrees: &[u32]| degrees.iter().map(|&n| u64::from(n)).sum::<u64>();
            verified(total(&degrees) == total(&lcms) + u64::from(factor.term[x]))?;
            let sum = |degrees: &[u32]| Formula::joined(degrees.iter().map(|&n| math![n]), '+');
            card.row(
                say!("In {}", math.variable(x)),
                say!(
                    "the leading {terms} have {}, and the lcms of {} have {}. That leaves {}.",
                    sum(&degrees),
                    listed(tree.iter().map(Pair::to_string)),
                    sum(&lcms),
                    factor.term[x]
                ),
            );
        }
        let common = Token::named("origin", &factor.term, name("g"), Ink::Extended, Look::Solid);
        let mut picture = joined(self);
        picture.tokens.extend(sliding(common, &self.ring.unit_term()));
        picture.table = self.count_table(factor);
        let sentence = say!(
            "The ratio falls short of the polynomials by as much as their leading {terms} exceed the pairs’ lcms. Only a common factor {} can bring that in, so it leads at a multiple of {}.",
            name("g"),
            math.term(&factor.term)
        );
        self.tell(Tone::Extended, "A common factor is forced", sentence, picture, vec![card]);
        Ok(())
    }

    /// The exponents that are counted for a common factor, lit in the columns where they count.
    fn count_table(&self, factor: &Factor) -> Option<Table> {
        let lit = |counts: bool, fill: Fill| if counts { fill } else { Fill::None };
        let tree = |x: usize| factor.trees.iter().find(|tree| tree.0 == x).map(|tree| &tree.1);
        let lead = |k: usize| {
            Row::new(t(k), Ink::Plain, &self.term(k), |x| lit(tree(x).is_some(), Fill::Extended))
        };
        let lcm = |pair: Pair| {
            let counts = |x: usize| tree(x).is_some_and(|tree| tree.contains(&pair));
            Row::new(link_name(pair.i, pair.j), Ink::Plain, &self.lcm(pair.i, pair.j), |x| {
                lit(counts(x), Fill::Chain)
            })
        };
        let mut rows = Vec::from_iter((0..self.list.len()).map(lead));
        rows.extend(factor.pairs().into_iter().map(lcm));
        rows.push(Row::new(name("g"), Ink::Extended, &factor.term, |_| Fill::None));
        let caption = say!("In a lit column, the {terms} less the lcms leave {}", name("g"));
        (rows.len() <= MAX_ROWS).then_some(Table { rows, caption })
    }

    /// A pair that is coprime once the common factor is divided out.
    fn past(&mut self, step: &Step, origin: &Term) -> Result<()> {
        let (pair @ Pair { i, j }, math) = (step.pair(), self.math());
        verified(self.term(i).gcd(&self.term(j)) == *origin)?;
        let mut picture = self
            .picture(Shade::Arms { origin: origin.clone(), ends: [self.term(i), self.term(j)] });
        picture.tokens.push(Token::named("origin", origin, name("g"), Ink::Extended, Look::Solid));
        picture.tokens.extend([i, j].map(|k| self.lead(k, Look::Solid)));
        let left = |k: usize| {
            let rest = self.term(k).over(origin);
            let fill = |x: usize| if rest[x] > 0 { Fill::Coprime } else { Fill::None };
            Row::new(math![t(k), '/', 'g'], Ink::Plain, &rest, fill)
        };
        let whole = |k: usize| Row::new(t(k), Ink::Plain, &self.term(k), |_| Fill::None);
        picture.table = Some(Table {
            rows: vec![whole(i), whole(j), left(i), left(j)],
            caption: Text::default(),
        });
        let mut card = Card::default();
        card.aside(say!("The coprime argument works for the two cofactors, and multiplying by {} keeps it below the lcm.", name("g")));
        let sentence = by_product(math, &self.terms(), step, pair);
        self.tell(Tone::Extended, say!("That settles {}", s(i, j)), sentence, picture, vec![card]);
        Ok(())
    }

    /// A link that is not settled, whose product lies in the box.
    fn pass(&mut self, step: &Step, link: Pair) -> Result<()> {
        let (ends, terms) = (step.pair(), self.terms());
        if let Some(factor) = step.factor.as_ref().filter(|_| ends == link) {
            return self.past(step, &factor.term);
        }
        let (lcm, product) = (self.lcm(ends.i, ends.j), step.product(&terms, link));
        verified(product.divides(&lcm))?;
        let mut picture = self.boxed(&step.path);
        picture.tokens.extend(sliding(
            self.link(&[link.i, link.j], &product, Ink::New),
            &self.lcm(link.i, link.j),
        ));
        if let Some(factor) = &step.factor {
            picture.tokens.push(Token::named(
                "origin",
                &factor.term,
                name("g"),
                Ink::Extended,
                Look::Solid,
            ));
        }
        let title = say!("{} is not settled, but a multiple is", s(link.i, link.j));
        let mut card = Card::default();
        card.aside("Slide each of two polynomials by all of the other’s leading {term}, and their tails meet and cancel. That needs no coprime {terms}, only room for their product.");
        let picture = self.tabled(picture, &lcm);
        self.tell(
            tone(step),
            title,
            by_product(self.math(), &terms, step, link),
            picture,
            vec![card],
        );
        Ok(())
    }
}
