//! A `Proof` collects the beats of a short argument, one call after another, and ends as a `Script`.

use super::{Draft, Script, shades};
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::show::picture::{Ink, Marker, Picture, Shade};
use crate::show::text::{Card, Formula, Math, Text, Tone, f, math, name};

/// A `Proof` is an argument that is still being written.
pub struct Proof<'a> {
    pub ring: &'a Ring,
    /// The next beat is about these polynomials. A proof may change them as it goes.
    pub list: Vec<Polynomial>,
    beats: Vec<(Draft, Vec<Polynomial>)>,
    /// This many beats have been given their grid.
    held: usize,
}

/// Names the S-polynomial of a pair as in S₁₂, which is short enough for a marker.
pub fn pair_name(i: usize, j: usize) -> Formula {
    let comma = if i.max(j) > 8 { "_" } else { "" };
    name(&format!("S_{}{comma}{}", i + 1, j + 1))
}

/// Makes a card with one formula on each line.
pub fn formula_card(formulas: impl IntoIterator<Item = Formula>) -> Card {
    let mut card = Card::default();
    for formula in formulas {
        card.formula(formula);
    }
    card
}

impl<'a> Proof<'a> {
    /// Begins an argument about a list of polynomials.
    pub fn new(ring: &'a Ring, list: Vec<Polynomial>) -> Self {
        Self { ring, list, beats: Vec::new(), held: 0 }
    }

    /// Adds a beat.
    pub fn add(&mut self, draft: Draft) {
        self.beats.push((draft, self.list.clone()));
    }

    /// Adds a beat that has cards in place of a working.
    pub fn tell(
        &mut self,
        tone: Tone,
        title: impl Into<Text>,
        sentence: Text,
        picture: Picture,
        cards: Vec<Card>,
    ) {
        self.add(Draft { tone, cards, ..Draft::new(title, sentence, picture) });
    }

    /// Asks the reader of the last beat a question about the next one.
    pub fn ask(&mut self, question: Text, answer: &Term) {
        if let Some((draft, _)) = self.beats.last_mut() {
            draft.question = Some((question, answer.clone()));
        }
    }

    /// Gives the beats since the last call one grid, which also has squares for the `spare` terms.
    pub fn hold(&mut self, spare: &[Term]) {
        let section = &mut self.beats[self.held..];
        let mut terms = spare.to_vec();
        for (draft, _) in section.iter() {
            for marker in &draft.picture.markers {
                terms.push(marker.term.clone());
                terms.extend(marker.from.clone());
            }
            terms.extend_from_slice(&draft.picture.steady);
        }
        for (draft, _) in section {
            draft.picture.steady = terms.clone();
        }
        self.held = self.beats.len();
    }

    /// Ends the argument, which must have a beat.
    pub fn finish(mut self) -> Script {
        self.hold(&[]);
        Script { ring: self.ring.clone(), beats: self.beats }
    }

    /// Returns what writes this ring's values as formulas.
    pub fn math(&self) -> Math<'a> {
        Math(self.ring)
    }

    /// Returns the leading term of a polynomial of the list.
    pub fn term(&self, k: usize) -> Term {
        self.list[k].lt().clone()
    }

    /// Returns all the leading terms.
    pub fn terms(&self) -> Vec<Term> {
        (0..self.list.len()).map(|k| self.term(k)).collect()
    }

    /// Returns the lcm of two leading terms.
    pub fn lcm(&self, i: usize, j: usize) -> Term {
        self.term(i).lcm(&self.term(j))
    }

    /// Makes a picture with this shading and no markers.
    pub fn picture(&self, shade: Shade) -> Picture {
        Picture { shade, ..self.staircase() }
    }

    /// Makes a picture of the list's staircase, with no markers.
    pub fn staircase(&self) -> Picture {
        Picture::staircase(&self.list)
    }

    /// Makes a picture of the list's staircase, with a marker on each leading term.
    pub fn corners(&self) -> Picture {
        self.staircase().with_corners(self.math(), Ink::Plain)
    }

    /// Makes a picture of an lcm and the terms that are smaller.
    pub fn below(&self, lcm: &Term) -> Picture {
        let mut picture = self.picture(shades::below(self.ring.clone(), lcm.clone()));
        picture.markers.push(Marker::lcm(lcm));
        picture
    }

    /// Writes `multiplier` times a polynomial of the list. A long multiplier shows only its first term.
    pub fn product_name(&self, multiplier: &Polynomial, k: usize) -> Text {
        if multiplier.term_count() <= 2 {
            return self.math().sum([(multiplier.clone(), f(k))]).into();
        }
        math!['(', self.math().monomial(multiplier.lm()), '+', '⋯', ')', f(k)].into()
    }
}
