//! Some pairs follow only in stages, one from another: by Buchberger's criteria, by the product of a
//! pair's polynomials, or past a common factor.

use crate::error::{Result, verified};
use crate::math::algebra::Term;
use crate::math::criteria::{Factor, Pair, Step, with_new_factors};
use crate::show::criteria::evidence::by_product;
use crate::show::criteria::set::tone;
use crate::show::picture::{Fill, Ink, Key, Look, Marker, Picture, Row, Shade, Table};
use crate::show::stage::{Proof, pair_name, shades};
use crate::show::text::{Card, Formula, Text, Tone, listed, math, name, s, say, t};

/// Marks the leading term of a common factor.
fn factor_marker(term: &Term) -> Marker {
    Marker::new(Key::Gcd, term, name("g"), Ink::Extended, Look::Solid)
}

fn added_up(exponents: &[u32]) -> Formula {
    Formula::joined(exponents.iter().map(|&n| math![n]), '+')
}

fn total(exponents: &[u32]) -> u64 {
    exponents.iter().map(|&n| u64::from(n)).sum()
}

impl Proof<'_> {
    /// Adds the beats of each step, and before a step those of any common factor that it is the first to use.
    pub(super) fn stages(&mut self, steps: &[Step]) -> Result<()> {
        for (step, new_factor) in with_new_factors(steps) {
            if let Some(factor) = new_factor {
                self.show_pairs_as_equations(factor);
                self.force(factor)?;
            }
            self.stage(step)?;
        }
        Ok(())
    }

    fn stage(&mut self, step: &Step) -> Result<()> {
        let Pair { i, j } = step.pair();
        let has_middle = step.path.len() > 2;
        if step.products.is_empty() {
            if !has_middle {
                return self.coprime(i, j);
            }
            self.place_links(&step.path);
            self.slide_links(&step.path)?;
        }
        for &link in &step.products {
            match &step.factor {
                Some(factor) if link == step.pair() => self.past(step, &factor.term)?,
                _ => self.pass(step, link)?,
            }
        }
        if has_middle {
            self.add_links(&step.path, tone(step), say!("That settles {}", s(i, j)))?;
        }
        Ok(())
    }

    /// Makes a picture of all the leading terms, joined by the pairs that force a factor.
    fn joined(&self, factor: &Factor) -> Picture {
        let mut picture = self.picture(Shade::bare());
        picture.markers.extend((0..self.list.len()).map(|k| self.lead(k, Look::Solid)));
        for Pair { i, j } in factor.pairs() {
            picture.add_arrow(&self.term(i), &self.term(j), Ink::Zero);
        }
        picture
    }

    fn show_pairs_as_equations(&mut self, factor: &Factor) {
        let math = self.math();
        let mut card = Card::default();
        for Pair { i, j } in factor.pairs() {
            let definition = math.representation(&self.pair_sum(i, j));
            let lcm = math.term(&self.lcm(i, j));
            card.row(
                pair_name(i, j),
                say!("{} equals multiples that lead below {}", definition, lcm),
            );
        }
        let sentence = say!(
            "Each settled pair is a linear equation in the {} polynomials. Any {} that join them all fix their ratio, as for the extended criterion. That needs the list to hold no other polynomial.",
            self.list.len(),
            self.list.len() - 1
        );
        self.tell(
            Tone::Plain,
            "The settled pairs are equations",
            sentence,
            self.joined(factor),
            vec![card],
        );
    }

    /// Counts the exponents that force a common factor.
    fn force(&mut self, factor: &Factor) -> Result<()> {
        let math = self.math();
        let mut card = Card::default();
        for &(x, ref tree) in &factor.trees {
            let leads: Vec<u32> = self.terms().iter().map(|term| term[x]).collect();
            let lcms: Vec<u32> = tree.iter().map(|pair| self.lcm(pair.i, pair.j)[x]).collect();
            verified(total(&leads) == total(&lcms) + u64::from(factor.term[x]))?;
            let count = say!(
                "the leading {terms} have {}, and the lcms of {} have {}. That leaves {}.",
                added_up(&leads),
                listed(tree.iter().map(Pair::to_string)),
                added_up(&lcms),
                factor.term[x]
            );
            card.row(say!("In {}", math.variable(x)), count);
        }
        let mut picture = self.joined(factor);
        picture.markers.push(factor_marker(&factor.term).sliding_from(&self.ring.unit_term()));
        picture.table = Some(self.count_table(factor));
        let sentence = say!(
            "The ratio falls short of the polynomials by as much as their leading {terms} exceed the pairs’ lcms. Only a common factor {} can bring that in, so it leads at a multiple of {}.",
            name("g"),
            math.term(&factor.term)
        );
        self.tell(Tone::Extended, "A common factor is forced", sentence, picture, vec![card]);
        Ok(())
    }

    /// Lists the exponents that are counted for a common factor, lit in the columns where they count.
    fn count_table(&self, factor: &Factor) -> Table {
        let tree = |x: usize| {
            factor.trees.iter().find(|(variable, _)| *variable == x).map(|(_, tree)| tree)
        };
        let mut rows = vec![Row::new(name("g"), Ink::Extended, &factor.term)];
        for (k, term) in self.terms().iter().enumerate() {
            rows.push(Row::new(t(k), Ink::Plain, term).lit(Fill::Extended, |x| tree(x).is_some()));
        }
        for pair @ Pair { i, j } in factor.pairs() {
            let row = Row::new(pair_name(i, j), Ink::Plain, &self.lcm(i, j));
            rows.push(row.lit(Fill::Chain, |x| tree(x).is_some_and(|tree| tree.contains(&pair))));
        }
        Table {
            rows,
            caption: say!("In a lit column, the {terms} less the lcms leave {}", name("g")),
        }
    }

    /// Settles a pair that is coprime once the common factor is divided out.
    fn past(&mut self, step: &Step, factor: &Term) -> Result<()> {
        let pair @ Pair { i, j } = step.pair();
        verified(self.term(i).gcd(&self.term(j)) == *factor)?;
        let mut picture = self.picture(shades::arms(factor.clone(), [self.term(i), self.term(j)]));
        picture.markers.push(factor_marker(factor));
        let mut rows = Vec::new();
        for k in [i, j] {
            picture.markers.push(self.lead(k, Look::Solid));
            rows.push(Row::new(t(k), Ink::Plain, &self.term(k)));
        }
        for k in [i, j] {
            let rest = self.term(k).over(factor);
            rows.push(
                Row::new(math![t(k), '/', 'g'], Ink::Plain, &rest)
                    .lit(Fill::Coprime, |x| rest[x] > 0),
            );
        }
        picture.table = Some(Table { rows, caption: Text::default() });
        let mut card = Card::default();
        card.aside(say!("The coprime argument works for the two cofactors, and multiplying by {} keeps it below the lcm.", name("g")));
        let sentence = by_product(self.math(), &self.terms(), step, pair);
        self.tell(Tone::Extended, say!("That settles {}", s(i, j)), sentence, picture, vec![card]);
        Ok(())
    }

    /// Passes a pair of neighbours that is not settled, but whose product divides the lcm of the ends.
    fn pass(&mut self, step: &Step, link: Pair) -> Result<()> {
        let ends = step.pair();
        let terms = self.terms();
        let product = step.product(&terms, link);
        verified(product.divides(&self.lcm(ends.i, ends.j)))?;
        let mut picture = self.boxed(&step.path);
        picture.markers.push(
            self.link(link.i, link.j, &product, Ink::New).sliding_from(&self.lcm(link.i, link.j)),
        );
        if let Some(factor) = &step.factor {
            picture.markers.push(factor_marker(&factor.term));
        }
        let title = say!("{} is not settled, but a multiple is", s(link.i, link.j));
        let sentence = by_product(self.math(), &terms, step, link);
        let mut card = Card::default();
        card.aside("Slide each of two polynomials by all of the other’s leading {term}, and their tails meet and cancel. That needs no coprime {terms}, only room for their product.");
        self.tell(tone(step), title, sentence, self.tabled(picture, &step.path), vec![card]);
        Ok(())
    }
}
