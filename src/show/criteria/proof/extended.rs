//! The extended criterion and the monotone rule hold because the pairs of neighbours force a common
//! factor. Once that is divided out, the ends are coprime.

use super::ratio::indexed;
use crate::error::Result;
use crate::math::algebra::{Polynomial, Representation, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Ratio, Verdict, by_cofactors, judge};
use crate::show::picture::{Fill, Ink, Key, Look, Marker, Row, Table};
use crate::show::stage::{Proof, formula_card, pair_name, shades};
use crate::show::text::{Card, Formula, Keyword, Text, Tone, f, listed, math, name, say, t};

impl Proof<'_> {
    /// Adds the beats that follow the opening, given the representations of the neighbours.
    pub(super) fn extended(&mut self, links: &[Representation], budget: &mut Budget) -> Result<()> {
        let last = links.len();
        let Ratio { equations, rows, minors, common, cofactors, excess } =
            Ratio::of(self.ring, &self.list, links, budget)?;
        self.show_equations(links, &equations)?;
        self.hold(&[]);
        self.show_ratio(&minors, &rows);
        self.show_leads(&minors)?;
        self.show_shortfall(&minors, common.lt())?;
        self.show_common_factor(&minors, &common, &excess);
        self.ask(say!("Divided by {}, where does {} lead?", name("g"), f(0)), cofactors[0].lt());
        self.move_origin(&common, &cofactors);
        self.hold(&[]);

        let sum = by_cofactors(self.ring, [(0, &cofactors[0]), (last, &cofactors[1])]);
        let sentence = say!(
            "The coprime argument works for {} and {}: their tails meet and cancel. Multiplied by {}, that is a representation of the pair.",
            indexed('c', 0),
            indexed('c', last),
            name("g"),
        );
        self.conclude(Tone::Extended, [0, last], &sum, sentence)?;
        self.hold(&[]);
        Ok(())
    }

    fn show_equations(
        &mut self,
        links: &[Representation],
        equations: &[Representation],
    ) -> Result<()> {
        let math = self.math();
        let written = |equation: &Representation| math![math.representation(equation), '=', 0];
        // Two are played, and the rest of a long chain's appear with the second.
        for (k, equation) in equations.iter().enumerate().take(2) {
            let lcm = self.lcm(k, k + 1);
            let mut picture = self.below(&lcm);
            for product in self.products(equation, Ink::Chain)? {
                picture.markers.push(Marker { tag: Text::default(), ..product });
            }
            picture.caption = "Each marker is where a product of the equation leads".into();
            let mut card = Card::default();
            for (at, equation) in
                equations.iter().enumerate().take(if k == 0 { 1 } else { links.len() })
            {
                let own = math.representation(&self.pair_sum(at, at + 1));
                let given = math![own, '=', math.representation(&links[at])];
                let words = if links[at].parts().count() == 0 {
                    say!("{}, as this link leaves nothing", given)
                } else {
                    say!("{}, so {}", given, written(equation))
                };
                card.row(pair_name(at, at + 1), words);
            }
            let (title, sentence) = match k {
                0 => (
                    "But each link is an equation",
                    say!(
                        "{} equals its representation. With everything on one side, some multiples of the list add up to 0. Two of them lead at {}, and none higher.",
                        pair_name(0, 1),
                        math.term(&lcm),
                    ),
                ),
                _ => (
                    "One equation for each link",
                    say!(
                        "{} gives another. If the links use no other polynomial, these are {} linear equations in {} unknowns, {}.",
                        pair_name(1, 2),
                        equations.len(),
                        self.list.len(),
                        listed((0..self.list.len()).map(f)),
                    ),
                ),
            };
            self.tell(Tone::Plain, title, sentence, picture, vec![card]);
        }
        Ok(())
    }

    fn move_origin(&mut self, common: &Polynomial, cofactors: &[Polynomial; 2]) {
        let math = self.math();
        let last = self.list.len() - 1;
        let origin = common.lt();
        let mut picture =
            self.picture(shades::arms(origin.clone(), [self.term(0), self.term(last)]));
        let moved = Marker::new(Key::Gcd, origin, math![1], Ink::Extended, Look::Solid);
        picture.markers.push(moved.sliding_from(&self.ring.unit_term()));
        let mut rows = Vec::new();
        for k in [0, last] {
            picture.markers.push(self.lead(k, Look::Solid));
            rows.push(Row::new(t(k), Ink::Plain, &self.term(k)));
        }
        rows.push(Row::new(name("g"), Ink::Extended, origin));
        let mut card = Card::default();
        for (k, cofactor) in [0, last].into_iter().zip(cofactors) {
            let lead = cofactor.lt();
            rows.push(
                Row::new(indexed('c', k), Ink::Plain, lead).lit(Fill::Coprime, |x| lead[x] > 0),
            );
            let factored = math![math.factor(common), '·', math.factor(cofactor)];
            card.formula(math![f(k), '=', 'g', '·', indexed('c', k), '=', factored]);
        }
        picture.table = Some(Table { rows, caption: Text::default() });
        let sentence = say!(
            "Dividing by {} moves the origin to {}. Seen from there the ends are {} and {}, which share no variable.",
            name("g"),
            math.term(origin),
            math.term(cofactors[0].lt()),
            math.term(cofactors[1].lt()),
        );
        self.tell(
            Tone::Extended,
            "Divide it out: the ends are coprime",
            sentence,
            picture,
            vec![card],
        );
    }

    /// Shows why one more polynomial breaks the argument, and then the counterexample if one is known.
    pub(super) fn spoil(&mut self, terms: &[Term], budget: &mut Budget) -> Result<()> {
        let count = terms.len();
        let example = if let Verdict::Fails(example) = judge(self.ring, terms, count + 1)? {
            Some(example)
        } else {
            None
        };
        let mut picture = self.staircase();
        picture.markers.extend((0..count).map(|k| self.lead(k, Look::Solid)));
        if let Some(example) = &example {
            self.list = example.system.clone();
            picture.corners = self.staircase().corners;
            picture.markers.push(Marker { ink: Ink::Fails, ..self.lead(count, Look::Solid) });
        }
        let products = (0..=count).map(|k| math![indexed('a', k), '·', f(k)]);
        let sentence = say!(
            "A link that uses {} adds an unknown and no equation. Then no ratio is fixed, and no common factor is forced. So a run must know each link’s {}: which polynomials it uses.",
            f(count),
            Keyword::Support,
        );
        let mut card = formula_card([math![Formula::joined(products, '+'), '=', 0]]);
        card.aside(match example {
            Some(_) => "The next lines show it going wrong, with the same leading {terms}.",
            None => "Whether the skip can then go wrong for these {terms} is not settled here.",
        });
        let title = if count == 3 {
            "Why a fourth polynomial spoils it"
        } else {
            "One more polynomial spoils this argument"
        };
        self.tell(Tone::Fails, title, sentence, picture, vec![card]);
        example.map_or(Ok(()), |example| self.refute(&example, budget))
    }
}
