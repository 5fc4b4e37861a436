//! Every argument on a chain begins alike. It says what a skip needs, and asks whether the pairs of
//! neighbours can be multiplied up to the lcm of the ends.

use crate::error::Result;
use crate::math::algebra::Term;
use crate::math::criteria::chain_multipliers;
use crate::show::criteria::evidence::chain_identity;
use crate::show::picture::{Fill, Ink, Key, Look, Marker, Picture, Row, Table};
use crate::show::stage::{Proof, formula_card, pair_name, shades};
use crate::show::text::{Card, Keyword, Text, Tone, f, listed, math, s, say, t};

fn ends(path: &[usize]) -> [usize; 2] {
    [path[0], path[path.len() - 1]]
}

impl Proof<'_> {
    /// Adds the goal, the pairs of neighbours at their own lcms, and their slide to the corner or its failure.
    pub(super) fn open(&mut self, path: &[usize]) -> Result<()> {
        self.set_goal(path);
        self.ask(say!("Where does {} cancel?", s(path[0], path[1])), &self.lcm(path[0], path[1]));
        self.place_links(path);
        self.slide_links(path)?;
        // The grid leaves room round the divisors of the lcm, into which the middle term can be dragged.
        let mut spare = Vec::new();
        if self.ring.variables.len() == 2 {
            spare.push(
                self.lcm_of_ends(path).exponents().iter().map(|n| n.saturating_add(1)).collect(),
            );
        }
        self.hold(&spare);
        Ok(())
    }

    /// Says what it takes to skip the pair of a path's ends.
    pub(super) fn set_goal(&mut self, path: &[usize]) {
        let [i, j] = ends(path);
        let lcm = self.lcm(i, j);
        let mut picture = self.below(&lcm);
        picture.markers.extend(self.leads(path));
        let sentence = say!(
            "{} cancels at the lcm {}. It needs no division if it has a {}: a sum of multiples of the list, each leading below that lcm.",
            s(i, j),
            self.math().term(&lcm),
            Keyword::Representation,
        );
        let mut card = Card::default();
        card.aside("Below means earlier in the {term} order. Every other divisor of the lcm is below it, and usually more {terms} are.");
        self.tell(Tone::Plain, "What a skip needs", sentence, picture, vec![card]);
    }

    fn lcm_of_ends(&self, path: &[usize]) -> Term {
        let [i, j] = ends(path);
        self.lcm(i, j)
    }

    fn leads(&self, path: &[usize]) -> Vec<Marker> {
        let look = |k: usize| if ends(path).contains(&k) { Look::Solid } else { Look::Ring };
        path.iter().map(|&k| self.lead(k, look(k))).collect()
    }

    /// Makes a picture of a path's leading terms, on the divisors of its ends' lcm.
    pub(super) fn boxed(&self, path: &[usize]) -> Picture {
        let [i, j] = ends(path);
        let mut picture = self.picture(shades::middles([self.term(i), self.term(j)], false));
        picture.markers.push(Marker::lcm(&self.lcm(i, j)));
        picture.markers.extend(self.leads(path));
        picture
    }

    /// Gives such a picture the table that stands in for it with many variables.
    pub(super) fn tabled(&self, mut picture: Picture, path: &[usize]) -> Picture {
        let lcm = self.lcm_of_ends(path);
        let mut rows = Vec::new();
        for Marker { label, ink, term, .. } in &picture.markers {
            rows.push(Row::new(label, *ink, term).lit(Fill::Chain, |x| term[x] <= lcm[x]));
        }
        let caption = "A {term} divides the lcm, or is in its box, if all its row is blue".into();
        picture.table = Some(Table { rows, caption });
        picture
    }

    /// Marks the term at which a pair, or a multiple of it, cancels.
    pub(super) fn link(&self, i: usize, j: usize, at: &Term, ink: Ink) -> Marker {
        Marker::new(Key::Pair(i, j), at, pair_name(i, j), ink, Look::Solid)
    }

    /// Shows each pair of neighbours at its own lcm.
    pub(super) fn place_links(&mut self, path: &[usize]) {
        let mut picture = self.boxed(path);
        let mut card = Card::default();
        for (&i, &j) in path.iter().zip(&path[1..]) {
            let lcm = self.lcm(i, j);
            picture.markers.push(self.link(i, j, &lcm, Ink::Chain));
            picture.add_arrow(&self.term(i), &lcm, Ink::Zero);
            picture.add_arrow(&self.term(j), &lcm, Ink::Zero);
            card.row(
                pair_name(i, j),
                say!("is {}, and cancels at {}", s(i, j), self.math().term(&lcm)),
            );
        }
        let sentence = say!(
            "The pairs of neighbours are the {}. Suppose that each has a representation already. Each cancels at the lcm of its own two {terms}.",
            Keyword::Link.written("links"),
        );
        self.tell(
            Tone::Plain,
            "Start from the links",
            sentence,
            self.tabled(picture, path),
            vec![card],
        );
    }

    /// Multiplies each pair of neighbours up to the lcm of the ends, or shows that one cannot be.
    pub(super) fn slide_links(&mut self, path: &[usize]) -> Result<()> {
        let math = self.math();
        let lcm = self.lcm_of_ends(path);
        let mut picture = self.boxed(path);
        for (&i, &j) in path.iter().zip(&path[1..]) {
            let own_lcm = self.lcm(i, j);
            if own_lcm.divides(&lcm) {
                picture.markers.push(self.link(i, j, &lcm, Ink::Chain).sliding_from(&own_lcm));
            } else {
                picture.markers.push(self.link(i, j, &own_lcm, Ink::Second));
                picture.add_arrow(&own_lcm, &lcm, Ink::Fails);
            }
        }
        let mut picture = self.tabled(picture, path);
        if let Some((k, x)) = path.iter().find_map(|&k| Some((k, self.term(k).exceeds_in(&lcm)?))) {
            let sentence = say!(
                "{} is outside the box of the lcm’s divisors, and so are the lcms of its links. To reach the corner they would have to lose a power of {}, and multiplying only gains.",
                t(k),
                math.variable(x),
            );
            picture.caption = "A red arrow is a slide that no multiplication makes".into();
            self.tell(Tone::Fails, "The slide would go backwards", sentence, picture, Vec::new());
            return Ok(());
        }
        let multipliers = self.multipliers(path)?;
        let sentence = say!(
            "Every {term} is inside the box of the lcm’s divisors, so each link’s lcm divides {}. Multiplying by {} slides them to that corner.",
            math.term(&lcm),
            listed(multipliers.iter().map(|by| math.term(by))),
        );
        self.tell(
            Tone::Chain,
            "The links slide to the corner",
            sentence,
            picture,
            vec![self.telescope(path)?],
        );
        Ok(())
    }

    /// Adds the multiplied pairs up to the S-polynomial of the path's ends.
    pub(super) fn add_links(&mut self, path: &[usize], tone: Tone, title: Text) -> Result<()> {
        let [i, j] = ends(path);
        let mut picture = self.boxed(path);
        picture.markers.push(self.link(i, j, &self.lcm(i, j), Ink::New));
        let middles = listed(path[1..path.len() - 1].iter().map(|&k| f(k)));
        let sentence = say!(
            "One link subtracts the very multiple of {} that the next adds. What is left is {}, whatever the tails are.",
            middles,
            s(i, j),
        );
        let identity = chain_identity(self.math(), &self.terms(), path)?;
        let cards = vec![self.telescope(path)?, formula_card([identity])];
        self.tell(tone, title, sentence, self.tabled(picture, path), cards);
        Ok(())
    }

    fn multipliers(&self, path: &[usize]) -> Result<Vec<Term>> {
        let terms: Vec<&Term> = path.iter().map(|&k| self.list[k].lt()).collect();
        chain_multipliers(&terms)
    }

    /// Writes each multiplied pair as its two multiples, so that the middle ones stand above each other.
    fn telescope(&self, path: &[usize]) -> Result<Card> {
        let mut rows = Vec::new();
        for (link, by) in path.windows(2).zip(self.multipliers(path)?) {
            let label = math![self.math().term(&by), '·', pair_name(link[0], link[1]), '='];
            rows.push(self.telescope_row(path, label.into(), ends(link)));
        }
        rows.push(self.telescope_row(path, "Added up".into(), ends(path)));
        let mut card = Card::default();
        card.table(vec![""; path.len() + 1], rows);
        Ok(card)
    }

    fn telescope_row(&self, path: &[usize], label: Text, [plus, minus]: [usize; 2]) -> Vec<Text> {
        let lcm = self.lcm_of_ends(path);
        let mut row = vec![label];
        for &k in path {
            let multiple = math![self.math().term(&lcm.over(&self.term(k))), '·', f(k)];
            if k == plus {
                row.push(multiple.into());
            } else if k == minus {
                row.push(math!['−', multiple].into());
            } else {
                row.push(Text::default());
            }
        }
        row
    }
}
