//! The movements that all algebra here is made of: shapes slide, meet and cancel.

use super::Draft;
use super::calculation::{Calculation, Dividend, Multiple};
use super::picture::{Ink, Look, Picture, Timing, Token, signed};
use crate::math::algebra::{Monomial, Polynomial, Term};
use crate::math::buchberger::Pair;
use crate::show::text::{Keyword, Math, Text, f, lt, math, say};

/// A sentence names up to this many terms.
const MAX_NAMED: usize = 3;

fn monomial_at<'p>(polynomial: &'p Polynomial, term: &Term) -> Option<&'p Monomial> {
    polynomial.monomials().iter().find(|monomial| monomial.term == *term)
}

impl Calculation<'_> {
    pub(super) fn math(&self) -> Math<'_> {
        Math(self.ring)
    }

    pub(super) fn picture(&self) -> Picture {
        Picture { steady: self.terms(), ..Picture::staircase(self.list) }
    }

    fn title(&self) -> Text {
        match &self.dividend {
            Dividend::Pair(pair) => say!("Divide {}", crate::show::text::s(pair.i, pair.j)),
            Dividend::Polynomial(name, _) => say!("Divide {}", name),
        }
    }

    /// A multiple's markers, each sliding from the term that it is a multiple of. One that lands on
    /// a term of `other` has a key of its own.
    fn sliding<'s>(
        &'s self,
        multiple: &'s Multiple,
        other: Option<&'s Polynomial>,
    ) -> impl Iterator<Item = Token> + 's {
        let origins = self.list[multiple.member].terms();
        multiple.value.monomials().iter().zip(origins).map(move |(monomial, origin)| {
            let mut token = Token::of(self.math(), monomial, self.ink(multiple.member));
            token
                .key
                .extend(other.and_then(|other| monomial_at(other, &monomial.term)).map(|_| '+'));
            Token { from: Some(origin.clone()), member: Some(multiple.member), ..token }
        })
    }

    /// The shape of a multiple where it starts, under the keys that its markers keep.
    fn at_home<'s>(
        &'s self,
        multiple: &'s Multiple,
        other: Option<&'s Polynomial>,
    ) -> impl Iterator<Item = Token> + 's {
        let own = self.list[multiple.member].monomials();
        self.sliding(multiple, other).zip(own).map(|(token, monomial)| Token {
            term: monomial.term.clone(),
            from: None,
            label: signed(self.math(), &monomial.coefficient).into(),
            ..token
        })
    }

    fn add_ghost(&self, picture: &mut Picture, multiple: &Multiple, timing: Timing) {
        let ghost = |token: Token| Token {
            key: format!("{} {}", multiple.member, token.key),
            look: Look::Ghost,
            timing,
            ..token
        };
        if !multiple.by.term.is_one() {
            picture.add_shape(self.at_home(multiple, None).map(ghost));
        }
    }

    fn halves(&self) -> [(&Multiple, Option<&Polynomial>); 2] {
        [(&self.halves[0], None), (&self.halves[1], Some(&self.halves[0].value))]
    }

    fn pair(&self) -> Pair {
        Pair { i: self.halves[0].member, j: self.halves[1].member }
    }

    /// The two polynomials of a pair, and the square where they will meet.
    pub(super) fn two_shapes(&self) -> Draft {
        let (Pair { i, j }, math, mut picture) = (self.pair(), self.math(), self.picture());
        let lcm = self.halves[0].value.lt();
        picture.tokens.push(Token::named("lcm", lcm, "lcm", Ink::Plain, Look::Landmark));
        for (half, other) in self.halves() {
            picture.add_shape(self.at_home(half, other));
        }
        let [first, second] = [i, j].map(|k| math.lead(k, self.list[k].lt()));
        let sentence = say!(
            "The solid markers are {} and {}. Their lcm is {}.",
            first,
            second,
            math.term(lcm)
        );
        let title = say!("Take the pair {}, {}", f(i), f(j));
        Draft { inks: self.inks(), ..Draft::new(title, sentence, picture) }
    }

    pub(super) fn slide(&self) -> Draft {
        let (math, mut picture) = (self.math(), self.picture());
        self.halves.iter().for_each(|half| self.add_ghost(&mut picture, half, Timing::Always));
        for (half, other) in self.halves() {
            let lead = picture.tokens.len();
            picture.add_shape(self.sliding(half, other));
            picture.tokens[lead].tag = half.name(math, false).into();
        }
        let lcm = self.halves[0].value.lt();
        let [first, second] = [0, 1].map(|at| self.halves[at].name(math, false));
        let sentence = say!(
            "Multiplying slides every {term} alike. {} and {} both lead at {}, with opposite signs.",
            first,
            second,
            math.term(lcm)
        );
        let working = Some(self.working(&self.entries(None), 2, Some(lcm)));
        Draft {
            working,
            inks: self.inks(),
            ..Draft::new("Slide both to the lcm", sentence, picture)
        }
    }

    /// Where a term of `added` meets one of `before`, their sum appears when the movement ends.
    fn add_meetings(
        &self,
        picture: &mut Picture,
        before: &Polynomial,
        added: &[Monomial],
        after: &Polynomial,
        ink: Ink,
    ) {
        for new in added {
            let Some(old) = monomial_at(before, &new.term) else { continue };
            let [a, b] = [old, new].map(|monomial| signed(self.math(), &monomial.coefficient));
            let sum = match monomial_at(after, &new.term) {
                Some(sum) => Token::standing(self.math(), sum, ink),
                None => Token::named(
                    self.ring.term_text(&new.term),
                    &new.term,
                    math![0],
                    Ink::Zero,
                    Look::Ring,
                ),
            };
            for token in picture
                .tokens
                .iter_mut()
                .filter(|token| token.term == new.term && token.look != Look::Ghost)
            {
                (token.timing, token.coefficient) = (Timing::Before, None);
            }
            // The sum takes the arriving marker's place in its shape.
            let arriving = picture.tokens.iter().rev().find(|token| token.term == new.term);
            let (tied_to, look) =
                arriving.map_or((None, Look::Ring), |token| (token.tied_to, token.look));
            picture.tokens.push(Token {
                key: format!("{}=", sum.key),
                timing: Timing::After,
                tag: math![a, ' ', b].into(),
                tied_to,
                look,
                ink: if look == Look::Solid { ink } else { sum.ink },
                ..sum
            });
        }
    }

    pub(super) fn cancel(&self) -> Draft {
        let (Pair { i, j }, math, mut picture) = (self.pair(), self.math(), self.picture());
        let [first, second] = [0, 1].map(|at| &self.halves[at].value);
        for (half, other) in self.halves() {
            let settled =
                |(token, monomial): (Token, &Monomial)| match monomial_at(first, &token.term)
                    .and(monomial_at(second, &token.term))
                {
                    Some(_) => Token { from: None, ..token },
                    None => Token::standing(math, monomial, Ink::Plain),
                };
            picture
                .tokens
                .extend(self.sliding(half, other).zip(half.value.monomials()).map(settled));
        }
        self.add_meetings(&mut picture, first, second.monomials(), &self.start, Ink::Plain);
        let sentence = match self.start.is_zero() {
            true => say!("Added up, every term cancels. The {} is 0.", Keyword::SPolynomial),
            false => say!(
                "Added up, the leading terms cancel. What is left is the {}. {}",
                Keyword::SPolynomial,
                self.outlook(&self.start)
            ),
        };
        Draft {
            working: Some(self.working(&self.entries(Some(0)), 1, Some(first.lt()))),
            current: Some(self.start.clone()),
            inks: self.inks(),
            ..Draft::new(say!("Cancel, and get {}", crate::show::text::s(i, j)), sentence, picture)
        }
    }

    /// How many terms can be traded.
    pub(super) fn outlook(&self, rest: &Polynomial) -> Text {
        match rest.terms().filter(|term| self.list.iter().any(|g| g.lt().divides(term))).count() {
            0 => "No {term} of it is shaded.".into(),
            1 => "One {term} is shaded, and can be traded for smaller ones.".into(),
            count => {
                say!(
                    "{} are shaded, and can be traded for smaller ones.",
                    crate::show::text::counted_terms(count, "")
                )
            }
        }
    }

    /// The polynomial after some lines, with nothing moving.
    pub(super) fn standing(&self, lines: usize, sentence: Text) -> Draft {
        let (rest, mut picture) = (self.rest(lines), self.picture());
        picture
            .tokens
            .extend(rest.monomials().iter().map(|m| Token::standing(self.math(), m, Ink::Plain)));
        if rest.is_zero() {
            picture.caption = "Nothing is left".into();
        }
        Draft {
            working: Some(self.working(&self.entries(Some(lines)), 1, rest.terms().next())),
            current: Some(rest.clone()),
            inks: self.inks(),
            ..Draft::new(self.title(), sentence, picture)
        }
    }

    /// A line of the division, from 1: a divisor slides onto a term, and trades it for its tail.
    pub(super) fn trading(&self, line: usize) -> Draft {
        let (math, mut picture) = (self.math(), self.picture());
        let (before, multiple, after) =
            (self.rest(line - 1), &self.trade(line).multiple, self.rest(line));
        let (target, tail, ink) =
            (multiple.value.lt(), &multiple.value.monomials()[1..], self.ink(multiple.member));
        self.add_ghost(&mut picture, multiple, Timing::Still);
        picture
            .tokens
            .extend(before.monomials().iter().map(|m| Token::standing(math, m, Ink::Plain)));
        let lead = picture.tokens.len();
        let arriving = |(token, monomial): (Token, &Monomial)| Token {
            coefficient: Some(monomial.coefficient.clone()),
            ..token
        };
        picture.add_shape(
            self.sliding(multiple, Some(before)).zip(multiple.value.monomials()).map(arriving),
        );
        picture.tokens[lead].tag = multiple.name(math, true).into();
        self.add_meetings(&mut picture, before, multiple.value.monomials(), after, ink);
        picture.focus = Some(target.clone());

        let met = Vec::from_iter(
            tail.iter().map(|m| &m.term).filter(|term| monomial_at(before, term).is_some()),
        );
        let cancels = met.iter().all(|term| monomial_at(after, term).is_none());
        let result = match (tail.len(), &met[..]) {
            (0, _) => "It has no tail, so the {term} just goes.".into(),
            (1, []) => "The {term} goes, and a smaller one comes.".into(),
            (count, []) => say!("The {term} goes, and {} smaller ones come.", count),
            (_, [only]) if cancels => say!("Its tail lands on {} and cancels it.", math.term(only)),
            (_, few) if few.len() <= MAX_NAMED => {
                let terms = crate::show::text::listed(few.iter().map(|term| math.term(term)));
                say!(
                    "Its tail lands on {}, and {terms} that meet {}.",
                    terms,
                    if cancels { "cancel" } else { "add up" }
                )
            }
            (_, many) => say!(
                "Its tail lands on {}, and {terms} that meet add up.",
                crate::show::text::counted_terms(many.len(), "")
            ),
        };
        let divisor = math.lead(multiple.member, self.list[multiple.member].lt());
        let relation = if multiple.by.term.is_one() {
            say!("{} is {}", math.term(target), lt(f(multiple.member)))
        } else {
            say!("{} is a multiple of {}", math.term(target), divisor)
        };
        let sentence = say!("{}, so add {}. {}", relation, multiple.name(math, false), result);
        let mut inks = self.inks();
        inks.extend(
            inks.iter().all(|known| known.0 != multiple.member).then_some((multiple.member, ink)),
        );
        Draft {
            working: Some(self.working(&self.entries(Some(line)), 2, Some(target))),
            current: Some(after.clone()),
            inks,
            ..Draft::new(self.title(), sentence, picture)
        }
    }

    /// How many beats come before the first line of the division.
    pub fn prelude(&self) -> usize {
        if self.halves.is_empty() { 1 } else { 3 }
    }

    /// Any beat from the first to the division's last line.
    pub(super) fn draft(&self, beat: usize) -> Draft {
        let draft = match (beat.checked_sub(self.prelude()), self.halves.is_empty()) {
            (None, _) if beat == 1 => self.two_shapes(),
            (None, _) => self.slide(),
            (Some(0), false) => self.cancel(),
            (Some(0), true) => self.standing(
                0,
                say!("Each of its {terms} is a marker. {}", self.outlook(&self.start)),
            ),
            (Some(line), _) => self.trading(line),
        };
        Draft { asks: self.question_after(beat), ..draft }
    }

    fn question_after(&self, beat: usize) -> Option<(Text, Term)> {
        let multiple = match beat.checked_sub(self.prelude()) {
            None => self.halves.first().filter(|_| beat == 1)?,
            Some(lines) => &self.trades.get(lines.checked_sub(self.skipped)?)?.multiple,
        };
        let (name, lead) = (f(multiple.member), self.math().term(multiple.value.lt()));
        match multiple.value.monomials() {
            [_, tail] => Some((
                say!("{} slides onto {}. Where does its tail land?", name, lead),
                tail.term.clone(),
            )),
            _ if beat < self.prelude() => None,
            _ => Some(("Which {term} is traded next?".into(), multiple.value.lt().clone())),
        }
    }
}
