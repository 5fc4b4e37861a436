//! These beats show why a pair is skipped, or why it must not be, on the picture of its leading terms.

use crate::math::algebra::Term;
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Moment, Outcome, Pair};
use crate::show::buchberger::pair::{Reasons, headline};
use crate::show::picture::{Ink, Marker, Picture, Route};
use crate::show::stage::{Draft, shades};
use crate::show::text::{Keyword, Math, Text, Tone, f, listed, s, say, step_link};

/// Drafts the reason for the skip that comes next after this moment.
pub fn skipped(moment: Moment) -> Draft {
    let mut scene = Scene::new(moment);
    let outcome = moment.record.events()[moment.steps].outcome;
    let sentence = match outcome {
        Outcome::Chain { via } => {
            scene.show_route(via, Ink::Chain);
            say!(
                "{} divides the lcm {}. The pairs {} are done, and together they give this one.",
                scene.lead(via),
                scene.math().term(&moment.record.lcm(scene.pair)),
                scene.pairs_through(via)
            )
        }
        Outcome::Discarded { rule, via } => {
            scene.show_route(via, Ink::Chain);
            say!("By rule {}, {}.", rule, Reasons { moment, pair: scene.pair }.discard(rule, via))
        }
        Outcome::Extended { via } => {
            scene.show_route(via, Ink::Extended);
            let [first, last] = scene.ends();
            say!(
                "{} is a multiple of the gcd {}, and exceeds the lcm only in variables that the pair does not share. The pairs {} are done, and used no fourth polynomial.",
                scene.lead(via),
                scene.math().term(&first.gcd(&last)),
                scene.pairs_through(via),
            )
        }
        Outcome::Coprime | Outcome::New | Outcome::Zero => {
            scene.draft.picture.shade = shades::apart(scene.ends());
            say!(
                "{} and {} share no variable. Such a pair never adds anything, so it needs no division.",
                scene.lead(scene.pair.i),
                scene.lead(scene.pair.j)
            )
        }
    };
    Draft {
        tone: outcome.into(),
        title: headline(moment.record, moment.steps),
        sentence,
        ..scene.draft
    }
}

/// Drafts an extended skip through `via` that only a fourth polynomial forbids.
pub fn forbidden(moment: Moment, via: usize, standing: Standing) -> Option<Draft> {
    let Standing::Outsider { link, outsider } = standing else { return None };
    let mut scene = Scene::new(moment);
    scene.show_route(via, Ink::Extended);
    scene.add_lead(outsider, Ink::Fails);
    let title =
        say!("No shortcut: {} forbids skipping {}", f(outsider), s(scene.pair.i, scene.pair.j));
    let sentence = say!(
        "{} meets the {}. But that holds among three polynomials only, and the pair {} used a fourth, {}.",
        scene.lead(via),
        Keyword::ExtendedCriterion,
        scene.linked(link),
        f(outsider),
    );
    Some(Draft { tone: Tone::Fails, title, sentence, ..scene.draft })
}

/// A `Scene` is a draft that has the leading terms of the pair in hand, and no words yet.
struct Scene<'a> {
    moment: Moment<'a>,
    pair: Pair,
    draft: Draft,
}

impl<'a> Scene<'a> {
    fn new(moment: Moment<'a>) -> Self {
        let pair = moment.record.events()[moment.steps].pair;
        let draft = Draft {
            in_hand: Some(pair),
            ..Draft::new("", "", Picture::staircase(moment.polynomials()))
        };
        let mut scene = Self { moment, pair, draft };
        scene.add_lead(pair.i, Ink::First);
        scene.add_lead(pair.j, Ink::Second);
        scene
    }

    fn math(&self) -> Math<'a> {
        Math(&self.moment.record.ring)
    }

    fn ends(&self) -> [Term; 2] {
        [self.pair.i, self.pair.j].map(|k| self.moment.record.lt(k).clone())
    }

    fn lead(&self, k: usize) -> Text {
        self.math().lead(k, self.moment.record.lt(k)).into()
    }

    /// Names a pair, in words that lead to it if it is done.
    fn linked(&self, pair: Pair) -> Text {
        match self.moment.settled_at(pair) {
            Some(at) => step_link(pair, at),
            None => pair.into(),
        }
    }

    fn pairs_through(&self, via: usize) -> Text {
        listed(self.pair.links(via).map(|link| self.linked(link)))
    }

    fn add_lead(&mut self, k: usize, ink: Ink) {
        let marker = Marker::lead(self.math(), k, self.moment.record.lt(k), ink);
        self.draft.picture.markers.push(marker);
        self.draft.add_ink(k, ink);
    }

    /// Shows the middle term among the squares that a criterion accepts, and its two pairs on the graph.
    fn show_route(&mut self, via: usize, ink: Ink) {
        let [first, last] = self.ends();
        let lcm = first.lcm(&last);
        let extends = ink == Ink::Extended;
        let mut route = Route { via, ink, used: Vec::new() };
        self.add_lead(via, ink);
        self.draft.picture.markers.push(Marker::lcm(&lcm));
        if extends {
            self.draft.picture.markers.push(Marker::gcd(&first.gcd(&last)));
            let supports =
                self.pair.links(via).into_iter().filter_map(|link| self.moment.support(link));
            for support in supports {
                route.used.extend(support.members());
            }
        }
        self.draft.picture.focus = Some(lcm);
        self.draft.picture.shade = shades::middles([first, last], extends);
        self.draft.route = Some(route);
    }
}
