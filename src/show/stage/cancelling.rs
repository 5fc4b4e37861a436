//! These are the beats of a calculation. In each of them, multiples of the list slide over the grid
//! and meet, and terms cancel.

use super::Draft;
use super::calculation::{Calculation, Dividend, Multiple};
use crate::math::algebra::{Monomial, Polynomial, Term};
use crate::math::buchberger::Pair;
use crate::show::picture::{Ink, Key, Marker, Picture, Timing};
use crate::show::text::{Keyword, Math, Text, f, s, say};

fn monomial_at<'p>(polynomial: &'p Polynomial, term: &Term) -> Option<&'p Monomial> {
    polynomial.monomials().iter().find(|monomial| monomial.term == *term)
}

impl Calculation<'_> {
    /// Drafts any beat, from the first to the division's last line.
    pub fn draft(&self, beat: usize) -> Draft {
        let mut draft = match (self.pair(), beat) {
            (Some(pair), 1) => self.take(pair),
            (Some(_), 2) => self.multiply(),
            (Some(pair), 3) => self.cancel(pair),
            (None, 1) => self.standing(0, self.outlook(&self.start)),
            _ => self.divide(beat - self.prelude()),
        };
        draft.question = self.question_after(beat);
        draft
    }

    /// Drafts the polynomial as it stands after some lines, with nothing moving.
    pub fn standing(&self, lines: usize, sentence: Text) -> Draft {
        let rest = self.rest(lines);
        let mut picture = self.picture();
        picture.markers = self.at_rest(rest, Ink::Plain);
        picture.focus = self.in_question(rest);
        if rest.is_zero() {
            picture.caption = "Nothing is left.".into();
        }
        let title = match &self.dividend {
            Dividend::Pair(pair) => say!("Divide {}", s(pair.i, pair.j)),
            Dividend::Polynomial(name, _) => say!("Divide {}", name),
        };
        let mut draft = self.begin(title, sentence, picture);
        draft.working = Some(self.working(&self.entries(Some(lines)), 1, rest.terms().next()));
        draft.current = Some(rest.clone());
        draft
    }

    /// Returns the staircase of the list, with squares for every term of the calculation.
    pub fn picture(&self) -> Picture {
        Picture { steady: self.terms(), ..Picture::staircase(self.list) }
    }

    /// Makes the markers of a polynomial that is being divided.
    pub fn at_rest(&self, polynomial: &Polynomial, ink: Ink) -> Vec<Marker> {
        polynomial
            .monomials()
            .iter()
            .map(|monomial| Marker::standing(self.math(), monomial, ink))
            .collect()
    }

    /// Makes a draft in which the pair, if there is one, is in hand and has its colours.
    pub fn begin(&self, title: impl Into<Text>, sentence: Text, picture: Picture) -> Draft {
        let mut draft = Draft::new(title, sentence, picture);
        draft.in_hand = self.pair();
        for half in &self.halves {
            draft.add_ink(half.member, self.ink(half.member));
        }
        draft
    }

    fn math(&self) -> Math<'_> {
        Math(self.ring)
    }

    fn lcm(&self) -> &Term {
        self.halves[0].value.lt()
    }

    /// Tells whether a leading term of the list divides a term.
    pub(super) fn is_shaded(&self, term: &Term) -> bool {
        self.list.iter().any(|g| g.lt().divides(term))
    }

    /// Finds the greatest term that can be cancelled, or else the leading term.
    fn in_question(&self, rest: &Polynomial) -> Option<Term> {
        rest.terms().find(|term| self.is_shaded(term)).or(rest.terms().next()).cloned()
    }

    /// Makes the markers of a multiple, each sliding from the term that it is a multiple of. `other` is
    /// on the grid already.
    fn sliding(&self, multiple: &Multiple, other: &Polynomial) -> Vec<Marker> {
        let origins = self.list[multiple.member].terms();
        let mut markers = Vec::new();
        for (monomial, origin) in multiple.value.monomials().iter().zip(origins) {
            let mut marker =
                Marker::of(self.math(), monomial, self.ink(multiple.member)).sliding_from(origin);
            marker.member = Some(multiple.member);
            if monomial_at(other, &monomial.term).is_some() {
                marker.key = Key::Arriving(self.ring.term_text(&monomial.term));
            }
            markers.push(marker);
        }
        markers
    }

    /// Makes the markers of the two multiples of a pair.
    fn sliding_halves(&self) -> [Vec<Marker>; 2] {
        let first = self.sliding(&self.halves[0], &Polynomial::zero());
        let second = self.sliding(&self.halves[1], &self.halves[0].value);
        [first, second]
    }

    /// Shows the two polynomials of a pair, and the square where they will meet.
    fn take(&self, Pair { i, j }: Pair) -> Draft {
        let math = self.math();
        let mut picture = self.picture();
        picture.markers.push(Marker::lcm(self.lcm()));
        picture.focus = Some(self.lcm().clone());
        for (k, slid) in [i, j].into_iter().zip(self.sliding_halves()) {
            let mut at_home = Vec::new();
            // Each marker already has the key of where it is going, so that the next beat slides it.
            for (later, monomial) in slid.into_iter().zip(self.list[k].monomials()) {
                at_home.push(Marker {
                    key: later.key,
                    member: Some(k),
                    ..Marker::of(math, monomial, later.ink)
                });
            }
            picture.add_shape(at_home);
        }
        let sentence = say!(
            "The leading {term} of {} is {}, and that of {} is {}. Their lcm is {}.",
            f(i),
            math.term(self.list[i].lt()),
            f(j),
            math.term(self.list[j].lt()),
            math.term(self.lcm())
        );
        self.begin(say!("Take the pair {}, {}", f(i), f(j)), sentence, picture)
    }

    /// Slides both polynomials of a pair until their leading terms lie on the lcm.
    fn multiply(&self) -> Draft {
        let math = self.math();
        let mut picture = self.picture();
        picture.focus = Some(self.lcm().clone());
        for markers in self.sliding_halves() {
            picture.add_shape(markers);
        }
        let sentence = say!(
            "The multiples {} and {} both have the leading {term} {}, with opposite signs.",
            self.halves[0].name(math, false),
            self.halves[1].name(math, false),
            math.term(self.lcm())
        );
        let mut draft = self.begin("Multiply both up to the lcm", sentence, picture);
        draft.working = Some(self.working(&self.entries(None), 2, Some(self.lcm())));
        draft
    }

    /// Adds the two multiples of a pair.
    fn cancel(&self, Pair { i, j }: Pair) -> Draft {
        let mut picture = self.picture();
        for mut marker in self.sliding_halves().into_iter().flatten() {
            marker.from = None;
            if let Some(monomial) = monomial_at(&self.start, &marker.term) {
                marker.ink = Ink::Plain;
                marker.coefficient = Some(monomial.coefficient.clone());
            }
            picture.markers.push(marker);
        }
        self.add_meetings(&mut picture, &self.halves[0].value, &self.halves[1].value, &self.start);
        picture.focus = self.in_question(&self.start);
        let sentence = if self.start.is_zero() {
            say!(
                "When you add the two multiples, all terms cancel. So the {} is 0.",
                Keyword::SPolynomial
            )
        } else {
            say!(
                "When you add them, the leading terms cancel and leave the {}. {}",
                Keyword::SPolynomial,
                self.outlook(&self.start)
            )
        };
        let mut draft = self.begin(say!("Cancel, and get {}", s(i, j)), sentence, picture);
        draft.working = Some(self.working(&self.entries(Some(0)), 1, Some(self.lcm())));
        draft.current = Some(self.start.clone());
        draft
    }

    /// Shows one line of the division: a divisor slides onto a term, and cancels it.
    fn divide(&self, line: usize) -> Draft {
        let math = self.math();
        let multiple = &self.trade(line).multiple;
        let before = self.rest(line - 1);
        let target = multiple.value.lt();
        let k = multiple.member;

        let mut picture = self.picture();
        picture.markers = self.at_rest(before, Ink::Plain);
        let mut arriving = self.sliding(multiple, before);
        for (marker, monomial) in arriving.iter_mut().zip(multiple.value.monomials()) {
            marker.coefficient = Some(monomial.coefficient.clone());
        }
        picture.add_shape(arriving);
        self.add_meetings(&mut picture, before, &multiple.value, self.rest(line));
        picture.focus = Some(target.clone());

        let reason = if multiple.by.term.is_one() {
            say!("{} is the leading {term} of {}.", math.term(target), f(k))
        } else {
            let lead = math.term(self.list[k].lt());
            say!("{} is divisible by {}, the leading {term} of {}.", math.term(target), lead, f(k))
        };
        let effect =
            if multiple.value.term_count() == 1 { "nothing else" } else { "only smaller {terms}" };
        let sentence = say!(
            "{} Adding {} cancels it, and brings in {}.",
            reason,
            multiple.name(math, false),
            effect
        );
        let mut draft = self.begin(say!("Divide by {}", f(k)), sentence, picture);
        draft.add_ink(k, self.ink(k));
        draft.working = Some(self.working(&self.entries(Some(line)), 2, Some(target)));
        draft.current = Some(self.rest(line).clone());
        draft
    }

    /// Deals with the terms that are in both `before` and `added`. Two that cancel are struck out.
    /// Two that do not give way to their sum when the movement ends.
    fn add_meetings(
        &self,
        picture: &mut Picture,
        before: &Polynomial,
        added: &Polynomial,
        after: &Polynomial,
    ) {
        for term in added.terms().filter(|term| monomial_at(before, term).is_some()) {
            let sum = monomial_at(after, term);
            let mut tied_to = None;
            let mut ink = Ink::Plain;
            for marker in picture.markers.iter_mut().filter(|marker| marker.term == *term) {
                marker.coefficient = None;
                marker.is_struck = sum.is_none();
                marker.timing = if sum.is_some() { Timing::Before } else { Timing::Always };
                // The arriving marker comes last, and the sum takes its place in its shape.
                tied_to = marker.tied_to;
                ink = marker.ink;
            }
            if let Some(sum) = sum {
                let key = Key::Sum(self.ring.term_text(term));
                let marker = Marker::standing(self.math(), sum, ink);
                picture.markers.push(Marker { key, timing: Timing::After, tied_to, ..marker });
            }
        }
    }

    /// Says how many terms of a polynomial can be cancelled.
    fn outlook(&self, rest: &Polynomial) -> Text {
        match rest.terms().filter(|term| self.is_shaded(term)).count() {
            0 => "No leading {term} of the list divides any of its {terms}.".into(),
            1 => "A leading {term} of the list divides one of its {terms}, which is shaded.".into(),
            count => say!(
                "Leading {terms} of the list divide {} of its {terms}, which are shaded.",
                count
            ),
        }
    }

    /// Asks where the next multiple will land, or which term it will cancel.
    fn question_after(&self, beat: usize) -> Option<(Text, Term)> {
        let is_dividing = beat >= self.prelude();
        let multiple = if is_dividing {
            let next = (beat - self.prelude()).checked_sub(self.skipped)?;
            &self.trades.get(next)?.multiple
        } else if beat == 1 {
            &self.halves[0]
        } else {
            return None;
        };
        if let [lead, tail] = multiple.value.monomials() {
            let lead = self.math().term(&lead.term);
            let question = say!(
                "{} slides onto {}. Where does its other {term} land?",
                f(multiple.member),
                lead
            );
            return Some((question, tail.term.clone()));
        }
        is_dividing.then(|| ("Which {term} is cancelled next?".into(), multiple.value.lt().clone()))
    }
}
