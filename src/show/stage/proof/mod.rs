//! The criteria's proofs and counterexamples as beats, on polynomials with the user's leading terms.
//! Every identity is multiplied out before its beat is made.

mod chain;
mod coprime;
mod counterexample;
mod extended;
mod opening;
mod own;
mod ratio;
mod sets;
mod specimen;
mod stages;
mod theorem;

use super::picture::{Ink, Look, Picture, Shade, Timing, Token};
use super::{Beat, Draft, Room, Stage};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Representation, Ring, Term};
use crate::math::budget::Budget;
use crate::math::criteria::{Promise, Verdict, judge};
use crate::show::text::{Card, Formula, Math, Text, Tone, f, math, name, s, say, t};

pub struct Proof<'a> {
    ring: &'a Ring,
    /// The polynomials that the next beat is about.
    list: Vec<Polynomial>,
    acts: Vec<(Draft, Vec<Polynomial>)>,
    /// How many beats have their grid settled.
    held: usize,
}

/// S₁₂, short enough for a marker.
fn link_name(i: usize, j: usize) -> Formula {
    name(&format!("S_{}{}{}", i + 1, if i.max(j) > 8 { "_" } else { "" }, j + 1))
}

fn formula_card(formulas: impl IntoIterator<Item = Formula>) -> Card {
    let mut card = Card::default();
    formulas.into_iter().for_each(|formula| card.formula(formula));
    card
}

fn verified(holds: bool) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::unverified()) }
}

/// A marker that slides here, and the ghost that it leaves.
fn sliding(token: Token, from: &Term) -> impl Iterator<Item = Token> {
    let ghost = (*from != token.term).then(|| Token {
        key: format!("was {}", token.key),
        term: from.clone(),
        look: Look::Ghost,
        timing: Timing::Always,
        tag: Text::default(),
        coefficient: None,
        ..token.clone()
    });
    ghost.into_iter().chain([Token { from: Some(from.clone()), ..token }])
}

impl<'a> Proof<'a> {
    fn new(ring: &'a Ring, list: Vec<Polynomial>) -> Self {
        Self { ring, list, acts: Vec::new(), held: 0 }
    }

    /// Why the chain condition holds or fails for these terms among `size` polynomials.
    pub fn of_chain(
        ring: &'a Ring,
        terms: &[Term],
        size: usize,
        budget: &mut Budget,
    ) -> Result<Self> {
        let promise = match judge(ring, terms, size)? {
            Verdict::Holds(promise) => promise,
            Verdict::NotSettled => {
                return Err(Error::input(
                    "These theorems do not settle this chain, so there is no argument to show.",
                ));
            }
            Verdict::Fails(example) => {
                let mut proof = Self::new(ring, example.system.clone());
                proof.open(&Vec::from_iter(0..terms.len()))?;
                proof.refute(&example, budget)?;
                return Ok(proof);
            }
        };
        let (list, links) = if promise == Promise::Coprime {
            (specimen::with_tails(ring, terms, 0, terms.len() - 1), Vec::new())
        } else {
            specimen::linked(ring, terms, promise == Promise::Extended, budget)?
        };
        let mut proof = Self::new(ring, list);
        proof.keep_promise(&promise, &links, budget)?;
        if promise == Promise::Extended {
            proof.spoil(terms, budget)?;
        }
        Ok(proof)
    }

    /// Proves that the ends of the list can be skipped, from the representations of its links.
    fn keep_promise(
        &mut self,
        promise: &Promise,
        links: &[Representation],
        budget: &mut Budget,
    ) -> Result<()> {
        let whole = Vec::from_iter(0..self.list.len());
        match promise {
            Promise::Coprime => {
                self.set_goal(&whole);
                self.coprime(0, whole.len() - 1)
            }
            Promise::Chain => {
                self.open(&whole)?;
                self.chain(links)
            }
            Promise::Stages(steps) => {
                self.set_goal(&whole);
                self.stages(steps)
            }
            Promise::Extended => {
                self.open(&whole)?;
                self.extended(links, budget)
            }
        }
    }

    pub fn beat(mut self, line: Option<usize>, room: &Room) -> Beat {
        self.hold();
        let lines = self.acts.len();
        let line = Stage::clamp(line, lines);
        let (draft, list) = self.acts.swap_remove(line - 1);
        Stage { ring: self.ring, room, run: &list, newest: None }.present(draft, &list, line, lines)
    }

    fn math(&self) -> Math<'a> {
        Math(self.ring)
    }

    fn term(&self, k: usize) -> Term {
        self.list[k].lt().clone()
    }

    fn terms(&self) -> Vec<Term> {
        self.list.iter().map(|polynomial| polynomial.lt().clone()).collect()
    }

    fn lcm(&self, i: usize, j: usize) -> Term {
        self.term(i).lcm(&self.term(j))
    }

    /// The two multiples whose sum is S(fᵢ, fⱼ).
    fn pair_sum(&self, i: usize, j: usize) -> Representation {
        let [u, v] = self.ring.s_multipliers(&self.list[i], &self.list[j]);
        Representation::collect(self.ring, [(i, u.into()), (j, self.ring.opposite(&v).into())])
    }

    fn add(&mut self, draft: Draft) {
        self.acts.push((draft, self.list.clone()));
    }

    fn tell(
        &mut self,
        tone: Tone,
        title: impl Into<Text>,
        sentence: Text,
        picture: Picture,
        cards: Vec<Card>,
    ) {
        self.add(Draft { tone, cards, ..Draft::new(title, sentence, picture) });
    }

    /// Puts a question about the next beat to the reader of the last.
    fn ask(&mut self, question: Text, answer: &Term) {
        self.acts
            .last_mut()
            .into_iter()
            .for_each(|(draft, _)| draft.asks = Some((question.clone(), answer.clone())));
    }

    /// Gives the beats since the last call one grid, so that it holds still between them.
    fn hold(&mut self) {
        let section = &mut self.acts[self.held..];
        let mut terms = Vec::new();
        for (Draft { picture, .. }, _) in section.iter() {
            terms.extend(
                picture.tokens.iter().map(|token| &token.term).chain(&picture.steady).cloned(),
            );
        }
        section.iter_mut().for_each(|(draft, _)| draft.picture.steady = terms.clone());
        self.held = self.acts.len();
    }

    fn picture(&self, shade: Shade) -> Picture {
        Picture { shade, ..Picture::staircase(&self.list) }
    }

    fn below(&self, lcm: &Term) -> Picture {
        let mut picture = self.picture(Shade::Below { lcm: lcm.clone(), ring: self.ring.clone() });
        picture.tokens.push(Token::named("lcm", lcm, "lcm", Ink::Plain, Look::Landmark));
        picture
    }

    /// The leading term of a polynomial of the list.
    fn lead(&self, k: usize, look: Look) -> Token {
        Token { label: t(k).into(), ..Token::corner(k, &self.term(k), Ink::Plain, look) }
    }

    fn product_name(&self, h: &Polynomial, k: usize) -> Text {
        match h.term_count() {
            1 | 2 => self.math().sum([(h.clone(), f(k))]).into(),
            _ => math!['(', self.math().monomial(h.lm()), '+', '⋯', ')', f(k)].into(),
        }
    }

    /// A marker where each product of a representation leads.
    fn products(&self, sum: &Representation, key: &str, ink: Ink) -> Result<Vec<Token>> {
        let product = |(k, h): (usize, &Polynomial)| {
            let term = h.lt().times(&self.term(k))?;
            let token = Token::named(format!("{key} {k}"), &term, f(k), ink, Look::Solid);
            Ok(Token { member: Some(k), tag: self.product_name(h, k), ..token })
        };
        sum.parts().map(product).collect()
    }

    /// The beat that ends a proof: the pair's representation, with each product below the lcm.
    fn conclude(
        &mut self,
        tone: Tone,
        [i, j]: [usize; 2],
        sum: &Representation,
        sentence: Text,
    ) -> Result<()> {
        verified(sum.represents(self.ring, &self.list, i, j)?)?;
        let mut picture = self.below(&self.lcm(i, j));
        picture.tokens.extend(self.products(sum, "product", Ink::New)?);
        picture.caption = match sum.parts().count() {
            0 => "Here everything has cancelled".into(),
            _ => "Each marker is where a product of the sum leads".into(),
        };
        let identity = math![s(i, j), '=', self.math().representation(sum)];
        self.tell(
            tone,
            say!("So {} can be skipped", s(i, j)),
            sentence,
            picture,
            vec![formula_card([identity])],
        );
        Ok(())
    }
}
