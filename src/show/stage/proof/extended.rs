//! The extended criterion and the monotone rule: the links force a common factor, past which the ends are coprime.

use super::ratio::{determinant, indexed};
use super::{Proof, formula_card, link_name, sliding, verified};
use crate::error::Result;
use crate::math::algebra::{Polynomial, Representation, Term, cofactor, gcd};
use crate::math::budget::Budget;
use crate::math::criteria::{Verdict, by_cofactors, judge};
use crate::show::picture::Fill;
use crate::show::stage::exponents::{Row, Table};
use crate::show::stage::picture::{Ink, Look, Shade, Token};
use crate::show::text::{Card, Formula, Keyword, Text, Tone, f, listed, math, name, say, t};

impl Proof<'_> {
    /// A link's two multiples less its representation: the multiplier of each polynomial in a sum that is 0.
    fn equation(&self, k: usize, link: &Representation) -> Result<Representation> {
        let ring = self.ring;
        let moved = link.shifted(ring, &ring.opposite(&ring.unit_term().into()))?;
        let equation = self.pair_sum(k, k + 1).plus(ring, moved);
        verified(equation.multiplied_out(ring, &self.list)?.is_zero())?;
        Ok(equation)
    }

    pub(super) fn extended(&mut self, links: &[Representation], budget: &mut Budget) -> Result<()> {
        let (ring, last) = (self.ring, links.len());
        let equations = links.iter().enumerate().map(|(k, link)| self.equation(k, link));
        let equations = equations.collect::<Result<Vec<_>>>()?;
        let entry = |equation: &Representation, k: usize| {
            equation
                .parts()
                .find(|part| part.0 == k)
                .map_or(Polynomial::zero(), |part| part.1.clone())
        };
        let rows = Vec::from_iter(
            equations.iter().map(|row| Vec::from_iter((0..=last).map(|k| entry(row, k)))),
        );
        let mut ratio = Vec::new();
        for k in 0..=last {
            let minor = determinant(
                ring,
                &rows,
                &Vec::from_iter((0..=last).filter(|&other| other != k)),
                budget,
            )?;
            verified(!minor.is_zero())?;
            ratio.push(if (last - k) % 2 == 0 { minor } else { ring.negate(&minor) });
        }
        let common = gcd(ring, &self.list[0], &self.list[last], budget)?;
        let cofactors = [
            cofactor(ring, &self.list[0], &common, budget)?,
            cofactor(ring, &self.list[last], &common, budget)?,
        ];
        verified(*common.lt() == self.term(0).gcd(&self.term(last)))?;
        let excess = cofactor(ring, &ratio[0], &cofactors[0], budget)?;
        for (polynomial, share) in self.list.iter().zip(&ratio) {
            verified(ring.multiply(&excess, polynomial)? == ring.multiply(&common, share)?)?;
        }

        self.show_equations(links, &equations)?;
        self.hold();
        self.show_ratio(&ratio, &rows);
        self.show_leads(&ratio)?;
        self.show_shortfall(&ratio, common.lt())?;
        self.show_common_factor(&ratio, &common, &excess);
        self.ask(say!("Divided by {}, where does {} lead?", name("g"), f(0)), cofactors[0].lt());
        self.move_origin(&common, &cofactors);
        self.hold();
        let sum = by_cofactors(ring, [(0, &cofactors[0]), (last, &cofactors[1])]);
        let sentence = say!(
            "The coprime argument works for {} and {}: their tails meet and cancel. Multiplied by {}, that is a representation of the pair.",
            indexed('c', 0),
            indexed('c', last),
            name("g"),
        );
        self.conclude(Tone::Extended, [0, last], &sum, sentence)?;
        self.hold();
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
            let products = self.products(equation, &format!("equation {k}"), Ink::Chain)?;
            picture
                .tokens
                .extend(products.into_iter().map(|token| Token { tag: Text::default(), ..token }));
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
                card.row(link_name(at, at + 1), words);
            }
            let (title, sentence) = match k {
                0 => (
                    "But each link is an equation",
                    say!(
                        "{} equals its representation. With everything on one side, some multiples of the list add up to 0. Two of them lead at {}, and none higher.",
                        link_name(0, 1),
                        math.term(&lcm),
                    ),
                ),
                _ => (
                    "One equation for each link",
                    say!(
                        "{} gives another. If the links use no other polynomial, these are {} linear equations in {} unknowns, {}.",
                        link_name(1, 2),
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
        let (math, last, origin) = (self.math(), self.list.len() - 1, common.lt());
        let mut picture = self
            .picture(Shade::Arms { origin: origin.clone(), ends: [self.term(0), self.term(last)] });
        let whole = |label: Formula, ink, term: &Term| Row::new(label, ink, term, |_| Fill::None);
        let left = |(k, c): (usize, &Polynomial)| {
            Row::new(indexed('c', k), Ink::Plain, c.lt(), |x| {
                if c.lt()[x] > 0 { Fill::Coprime } else { Fill::None }
            })
        };
        let rows = [0, last]
            .map(|k| whole(t(k), Ink::Plain, &self.term(k)))
            .into_iter()
            .chain([whole(name("g"), Ink::Extended, origin)]);
        picture.table = Some(Table {
            rows: rows.chain([0, last].into_iter().zip(cofactors).map(left)).collect(),
            caption: Text::default(),
        });
        let moved = Token::named("origin", origin, math![1], Ink::Extended, Look::Solid);
        picture.tokens.extend(
            sliding(moved, &self.ring.unit_term())
                .chain([0, last].map(|k| self.lead(k, Look::Solid))),
        );
        let sentence = say!(
            "Dividing by {} moves the origin to {}. Seen from there the ends are {} and {}, which share no variable.",
            name("g"),
            math.term(origin),
            math.term(cofactors[0].lt()),
            math.term(cofactors[1].lt()),
        );
        let factored = |(k, c): (usize, &Polynomial)| {
            math![
                f(k),
                '=',
                'g',
                '·',
                indexed('c', k),
                '=',
                math.factor(common),
                '·',
                math.factor(c)
            ]
        };
        let card = formula_card([0, last].into_iter().zip(cofactors).map(factored));
        self.tell(
            Tone::Extended,
            "Divide it out: the ends are coprime",
            sentence,
            picture,
            vec![card],
        );
    }

    /// Why one more polynomial breaks the argument, and the counterexample if one is known.
    pub(super) fn spoil(&mut self, terms: &[Term], budget: &mut Budget) -> Result<()> {
        let count = terms.len();
        let example = if let Verdict::Fails(example) = judge(self.ring, terms, count + 1)? {
            Some(example)
        } else {
            None
        };
        if let Some(example) = &example {
            self.list = example.system.clone();
        }
        let mut picture = self.picture(Shade::Staircase { new: None });
        picture.tokens.extend((0..count).map(|k| self.lead(k, Look::Solid)));
        picture.tokens.extend(
            example.as_ref().map(|_| Token { ink: Ink::Fails, ..self.lead(count, Look::Solid) }),
        );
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
