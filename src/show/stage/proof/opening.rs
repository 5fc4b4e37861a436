//! How every argument on a chain begins: what a skip needs, and whether the links can slide to the corner.

use super::{Proof, formula_card, link_name, sliding};
use crate::error::Result;
use crate::math::algebra::Term;
use crate::math::criteria::chain_multipliers;
use crate::show::criteria::evidence::chain_identity;
use crate::show::picture::Fill;
use crate::show::stage::exponents::{Row, Table};
use crate::show::stage::picture::{Ink, Look, Picture, Shade, Token};
use crate::show::text::{Card, Keyword, Text, Tone, f, listed, math, s, say, t};

fn ends(path: &[usize]) -> [usize; 2] {
    [path[0], path[path.len() - 1]]
}

impl Proof<'_> {
    pub(super) fn set_goal(&mut self, path: &[usize]) {
        let ([i, j], math) = (ends(path), self.math());
        let lcm = self.lcm(i, j);
        let mut picture = self.below(&lcm);
        picture.tokens.extend(self.leads(path));
        let sentence = say!(
            "{} cancels at the lcm {}. It needs no division if it has a {}: a sum of multiples of the list, each leading below that lcm.",
            s(i, j),
            math.term(&lcm),
            Keyword::Representation,
        );
        let mut card = Card::default();
        card.aside("Below means earlier in the {term} order. Every other divisor of the lcm is below it, and usually more {terms} are.");
        self.tell(Tone::Plain, "What a skip needs", sentence, picture, vec![card]);
    }

    fn leads(&self, path: &[usize]) -> Vec<Token> {
        let look = |k: usize| if ends(path).contains(&k) { Look::Solid } else { Look::Ring };
        path.iter().map(|&k| self.lead(k, look(k))).collect()
    }

    /// The path's terms on the box of the lcm's divisors.
    pub(super) fn boxed(&self, path: &[usize]) -> Picture {
        let [i, j] = ends(path);
        let mut picture =
            self.picture(Shade::Middles { ends: [self.term(i), self.term(j)], extends: false });
        picture.tokens.push(Token::named(
            "lcm",
            &self.lcm(i, j),
            "lcm",
            Ink::Plain,
            Look::Landmark,
        ));
        picture.tokens.extend(self.leads(path));
        picture
    }

    /// With many variables, the box is read off the exponents of the markers.
    pub(super) fn tabled(&self, mut picture: Picture, lcm: &Term) -> Picture {
        let row = |token: &Token| {
            let fill = |x: usize| if token.term[x] <= lcm[x] { Fill::Chain } else { Fill::None };
            Row::new(token.label.clone(), token.ink, &token.term, fill)
        };
        let rows =
            picture.tokens.iter().filter(|token| token.look != Look::Ghost).map(row).collect();
        picture.table = Some(Table {
            rows,
            caption: "A {term} divides the lcm, or is in its box, if all its row is blue".into(),
        });
        picture
    }

    pub(super) fn link(&self, link: &[usize], at: &Term, ink: Ink) -> Token {
        Token::named(format!("link {link:?}"), at, link_name(link[0], link[1]), ink, Look::Solid)
    }

    /// The goal, the links at their own lcms, and their slide to the corner or the failure of it.
    pub(super) fn open(&mut self, path: &[usize]) -> Result<()> {
        self.set_goal(path);
        self.ask(say!("Where does {} cancel?", s(path[0], path[1])), &self.lcm(path[0], path[1]));
        self.place_links(path);
        self.slide_links(path)?;
        // There is room round the box, into which a middle term can be dragged.
        let [i, j] = ends(path);
        let lcm = self.lcm(i, j);
        if self.ring.variables.len() == 2 {
            self.acts[0]
                .0
                .picture
                .steady
                .push(lcm.exponents().iter().map(|n| n.saturating_add(1)).collect());
        }
        self.hold();
        Ok(())
    }

    pub(super) fn place_links(&mut self, path: &[usize]) {
        let (math, mut picture) = (self.math(), self.boxed(path));
        let mut card = Card::default();
        for link in path.windows(2) {
            let lcm = self.lcm(link[0], link[1]);
            picture.tokens.push(self.link(link, &lcm, Ink::Chain));
            picture.links.extend(link.iter().map(|&k| (self.term(k), lcm.clone(), Ink::Zero)));
            card.row(
                link_name(link[0], link[1]),
                say!("is {}, and cancels at {}", s(link[0], link[1]), math.term(&lcm)),
            );
        }
        let sentence = say!(
            "The pairs of neighbours are the {}. Suppose that each has a representation already. Each cancels at the lcm of its own two {terms}.",
            Keyword::Link.written("links"),
        );
        let [i, j] = ends(path);
        let picture = self.tabled(picture, &self.lcm(i, j));
        self.tell(Tone::Plain, "Start from the links", sentence, picture, vec![card]);
    }

    pub(super) fn slide_links(&mut self, path: &[usize]) -> Result<()> {
        let ([i, j], math, mut picture) = (ends(path), self.math(), self.boxed(path));
        let lcm = self.lcm(i, j);
        let outside = path.iter().find_map(|&k| Some((k, self.term(k).exceeds_in(&lcm)?)));
        for link in path.windows(2) {
            let own = self.lcm(link[0], link[1]);
            if own.divides(&lcm) {
                picture.tokens.extend(sliding(self.link(link, &lcm, Ink::Chain), &own));
            } else {
                picture.tokens.push(self.link(link, &own, Ink::Second));
                picture.links.push((own, lcm.clone(), Ink::Fails));
            }
        }
        if let Some((k, x)) = outside {
            let sentence = say!(
                "{} is outside the box of the lcm’s divisors, and so are the lcms of its links. To reach the corner they would have to lose a power of {}, and multiplying only gains.",
                t(k),
                math.variable(x),
            );
            picture.caption = "A red arrow is a slide that no multiplication makes".into();
            let picture = self.tabled(picture, &lcm);
            self.tell(Tone::Fails, "The slide would go backwards", sentence, picture, Vec::new());
            return Ok(());
        }
        let terms = Vec::from_iter(path.iter().map(|&k| self.term(k)));
        let multipliers = chain_multipliers(&Vec::from_iter(&terms))?;
        let sentence = say!(
            "Every {term} is inside the box of the lcm’s divisors, so each link’s lcm divides {}. Multiplying by {} slides them to that corner.",
            math.term(&lcm),
            listed(multipliers.iter().map(|by| math.term(by))),
        );
        let card = self.telescope(path, &multipliers);
        let picture = self.tabled(picture, &lcm);
        self.tell(Tone::Chain, "The links slide to the corner", sentence, picture, vec![card]);
        Ok(())
    }

    /// Each slid link as its two multiples, so that the middle ones stand above each other.
    fn telescope(&self, path: &[usize], multipliers: &[Term]) -> Card {
        let ([i, j], math) = (ends(path), self.math());
        let multiple = |k: usize, sign| {
            Text::from(math![sign, math.term(&self.lcm(i, j).over(&self.term(k))), '·', f(k)])
        };
        let row = |label: Text, [plus, minus]: [usize; 2]| {
            let cell = |&k: &usize| match k {
                _ if k == plus => multiple(k, None),
                _ if k == minus => multiple(k, Some('−')),
                _ => Text::default(),
            };
            [label].into_iter().chain(path.iter().map(cell)).collect()
        };
        let slid = |(link, by): (&[usize], &Term)| {
            row(
                math![math.term(by), '·', link_name(link[0], link[1]), '='].into(),
                [link[0], link[1]],
            )
        };
        let mut card = Card::default();
        let sum = row(say!("Added up"), [i, j]);
        card.table(
            vec![""; path.len() + 1],
            path.windows(2).zip(multipliers).map(slid).chain([sum]),
        );
        card
    }

    /// The slid links add up to the pair of the path's ends.
    pub(super) fn add_links(&mut self, path: &[usize], title: Text) -> Result<()> {
        let ([i, j], mut picture) = (ends(path), self.boxed(path));
        let terms = self.terms();
        let multipliers = chain_multipliers(&Vec::from_iter(path.iter().map(|&k| &terms[k])))?;
        picture.tokens.push(self.link(&[i, j], &self.lcm(i, j), Ink::New));
        let middles = listed(path[1..path.len() - 1].iter().map(|&k| f(k)));
        let sentence = say!(
            "One link subtracts the very multiple of {} that the next adds. What is left is {}, whatever the tails are.",
            middles,
            s(i, j),
        );
        let cards = vec![
            self.telescope(path, &multipliers),
            formula_card([chain_identity(self.math(), &terms, path)?]),
        ];
        let picture = self.tabled(picture, &self.lcm(i, j));
        self.tell(Tone::Chain, title, sentence, picture, cards);
        Ok(())
    }
}
