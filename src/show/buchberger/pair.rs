//! One settled pair: each criterion that was tried, and why it did or did not apply.

use crate::math::buchberger::skip::{self, Standing};
use crate::math::buchberger::{Criteria, Event, Moment, Outcome, Pair, Record, Rule};
use crate::show::text::{Card, Formula, Math, Text, counted, f, listed, s, say, step_link};

/// The headline of the event with this index.
pub fn headline(record: &Record, index: usize) -> Text {
    let Event { pair, outcome, .. } = record.events()[index];
    let name = s(pair.i, pair.j);
    match outcome {
        Outcome::New => {
            say!("Reduce {}: it gives the new polynomial {}", name, f(record.after(index).known))
        }
        Outcome::Zero => say!("Reduce {}: it goes to 0", name),
        Outcome::Coprime => say!("Skip {}: the leading {terms} are coprime", name),
        Outcome::Chain { via } => say!("Skip {}: it has a chain through {}", name, f(via)),
        Outcome::Extended { via } => {
            say!("Skip {}: the extended criterion holds through {}", name, f(via))
        }
        Outcome::Discarded { rule, via } => {
            say!("Skip {}: rule {} finds a chain through {}", name, rule, f(via))
        }
    }
}

pub fn card(record: &Record, index: usize, criteria: Criteria) -> Card {
    let Event { pair, outcome, .. } = record.events()[index];
    let lcm = Reasons { moment: record.after(index), pair }.lcm();
    let mut card = Card::titled(outcome.into(), headline(record, index)).saying(lcm);
    card.lines.extend(checks(record, index, criteria).lines);
    card
}

/// Each criterion that was tried.
pub fn checks(record: &Record, index: usize, criteria: Criteria) -> Card {
    let Event { pair, outcome, .. } = record.events()[index];
    let (reasons, mut card) = (Reasons { moment: record.after(index), pair }, Card::default());
    if criteria == Criteria::None {
        card.aside("No criterion is switched on, so every pair is reduced.");
        return card;
    }
    card.answer(outcome == Outcome::Coprime, "Coprime?", reasons.coprime());
    match (outcome, criteria) {
        (Outcome::Coprime, _) | (_, Criteria::Coprime) => {}
        (Outcome::Discarded { rule, via }, _) => {
            card.answer(true, say!("Rule {}?", rule), reasons.discard(rule, via))
        }
        (_, Criteria::GebauerMoeller) => card.answer(
            false,
            "Discarded?",
            "the update has found no chain for it by rule M, F or B",
        ),
        (Outcome::Chain { via }, _) => card.answer(true, "Chain?", reasons.chain(via)),
        _ => card.answer(false, "Chain?", reasons.no_chain()),
    }
    match outcome {
        Outcome::Extended { via } => card.answer(true, "Extended?", reasons.extension(via)),
        Outcome::New | Outcome::Zero if criteria == Criteria::Extended => {
            card.answer(false, "Extended?", reasons.no_extension())
        }
        _ => {}
    }
    card
}

/// The middle polynomial that a pair's explanation is about, used or not.
pub fn middle(record: &Record, index: usize, criteria: Criteria) -> Option<usize> {
    let Event { pair, outcome, .. } = record.events()[index];
    let near_miss = || near_extension(record.after(index), pair).map(|(k, _)| k);
    outcome
        .via()
        .or_else(|| (outcome.is_reduction() && criteria == Criteria::Extended).then(near_miss)?)
}

/// The middle polynomial that comes nearest to an extended skip.
pub fn near_extension(moment: Moment, pair: Pair) -> Option<(usize, Standing)> {
    skip::extensions(moment, pair)
        .min_by_key(|(_, standing)| matches!(standing, Standing::LinkWaiting(_)))
}

/// The middle polynomial of an extended skip that only the supports forbade, if the pair gave a new polynomial.
pub fn trap(record: &Record, index: usize, criteria: Criteria) -> Option<usize> {
    let Event { pair, outcome, .. } = record.events()[index];
    if (outcome, criteria) != (Outcome::New, Criteria::Extended) {
        return None;
    }
    let (via, standing) = near_extension(record.after(index), pair)?;
    matches!(standing, Standing::Outsider { .. }).then_some(via)
}

/// Words for how a pair stands at one moment.
#[derive(Clone, Copy)]
pub struct Reasons<'a> {
    pub moment: Moment<'a>,
    pub pair: Pair,
}

impl Reasons<'_> {
    fn math(&self) -> Math<'_> {
        Math(&self.moment.record.ring)
    }

    pub fn lt(self, k: usize) -> Formula {
        self.math().lead(k, self.moment.record.lt(k))
    }

    fn lcm_of(self, pair: Pair) -> Formula {
        self.math().term(&self.moment.record.lcm(pair))
    }

    pub fn lcm(self) -> Text {
        say!(
            "{} and {} have the lcm {}.",
            self.lt(self.pair.i),
            self.lt(self.pair.j),
            self.lcm_of(self.pair)
        )
    }

    pub fn coprime(self) -> Text {
        let gcd = self.moment.record.lt(self.pair.i).gcd(self.moment.record.lt(self.pair.j));
        if gcd.is_one() {
            "they share no variable".into()
        } else {
            say!("they share {}", self.math().term(&gcd))
        }
    }

    fn settled_links(self, via: usize) -> Text {
        let settled = |link: Pair| {
            self.moment
                .settled_at(link)
                .map(|at| say!("{} at pair\u{a0}{}", step_link(link, at), at + 1))
        };
        listed(self.pair.links(via).into_iter().filter_map(settled))
    }

    pub fn chain(self, via: usize) -> Text {
        say!(
            "{} divides the lcm, and both links are settled: {}",
            self.lt(via),
            self.settled_links(via)
        )
    }

    pub fn no_chain(self) -> Text {
        let mut candidates = skip::chains(self.moment, self.pair);
        match (candidates.next(), candidates.count()) {
            (Some((k, Standing::LinkWaiting(link))), others) => {
                let likewise = if others == 0 {
                    Text::default()
                } else {
                    say!("; likewise for {}", counted(others, "other"))
                };
                say!(
                    "{} divides the lcm, but the link {} is still waiting{}",
                    self.lt(k),
                    link,
                    likewise
                )
            }
            _ => "no other leading {term} divides the lcm".into(),
        }
    }

    pub fn extension(self, via: usize) -> Text {
        let record = self.moment.record;
        say!(
            "{} is a multiple of the gcd {}, and stays within the lcm in each shared variable. Both links are settled, {}, and use only {}",
            self.lt(via),
            self.math().term(&record.lt(self.pair.i).gcd(record.lt(self.pair.j))),
            self.settled_links(via),
            listed([self.pair.i, via, self.pair.j].map(f))
        )
    }

    pub fn no_extension(self) -> Text {
        near_extension(self.moment, self.pair)
            .map_or("no other leading {term} meets the criterion".into(), |(k, standing)| {
                self.obstacle(k, standing)
            })
    }

    /// Why a middle polynomial that meets a criterion gives no skip.
    pub fn obstacle(self, k: usize, standing: Standing) -> Text {
        match standing {
            Standing::Ready => say!("{} meets the criterion", self.lt(k)),
            Standing::LinkWaiting(link) => {
                say!("{} meets the criterion, but the link {} is still waiting", self.lt(k), link)
            }
            Standing::Outsider { link, outsider } => say!(
                "{} meets the criterion, but the representation of the link {} uses {}, which is outside these three. So the skip is forbidden",
                self.lt(k),
                self.moment.settled_at(link).map(|at| step_link(link, at)),
                f(outsider)
            ),
        }
    }

    pub fn discard(self, rule: Rule, via: usize) -> Text {
        let [first, second] = self.pair.links(via);
        match rule {
            Rule::M => say!(
                "the pair {} has the lcm {}, a proper divisor of this one. With {} it accounts for this pair",
                second,
                self.lcm_of(second),
                first
            ),
            Rule::F => say!(
                "the pair {} has the same lcm, and stands for both. With {} it accounts for this pair",
                second,
                first
            ),
            Rule::B => say!(
                "the new {} divides the lcm, and the links {} and {} have smaller lcms, {} and {}. They will account for this pair",
                self.lt(via),
                first,
                second,
                self.lcm_of(first),
                self.lcm_of(second)
            ),
        }
    }
}
