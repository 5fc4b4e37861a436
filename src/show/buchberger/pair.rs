//! This module explains one settled pair: each criterion that was tried, and why it did or did not
//! apply. The links of a pair (i, j) through a middle polynomial k are the pairs (i, k) and (k, j).

use crate::math::algebra::Term;
use crate::math::buchberger::skip::{self, Standing};
use crate::math::buchberger::{Criteria, Event, Moment, Outcome, Pair, Record, Rule};
use crate::show::criteria::triple::shared_factor;
use crate::show::text::{Card, Formula, Math, Text, counted, f, listed, s, say, step_link};

/// Says in one line what became of the pair of the event with this index.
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

/// Explains the event with this index: its headline, its lcm, and the criteria that were tried.
pub fn card(record: &Record, index: usize, criteria: Criteria) -> Card {
    let Event { pair, outcome, .. } = record.events()[index];
    let lcm = Reasons { moment: record.after(index), pair }.lcm();
    let mut card = Card::titled(outcome.into(), headline(record, index)).saying(lcm);
    card.lines.extend(checks(record, index, criteria).lines);
    card
}

/// Asks of each criterion that was tried whether it applies, and gives the reason.
pub fn checks(record: &Record, index: usize, criteria: Criteria) -> Card {
    let Event { pair, outcome, .. } = record.events()[index];
    let reasons = Reasons { moment: record.after(index), pair };
    let mut card = Card::default();
    if criteria == Criteria::None {
        card.aside("No criterion is switched on, so every pair is reduced.");
        return card;
    }
    card.answer(outcome == Outcome::Coprime, "Coprime?", reasons.coprime());
    match outcome {
        Outcome::Coprime => {}
        _ if criteria == Criteria::Coprime => {}
        Outcome::Discarded { rule, via } => {
            card.answer(true, say!("Rule {}?", rule), reasons.discard(rule, via));
        }
        _ if criteria == Criteria::GebauerMoeller => {
            card.answer(
                false,
                "Discarded?",
                "the update has found no chain for it by rule M, F or B",
            );
        }
        Outcome::Chain { via } => card.answer(true, "Chain?", reasons.chain(via)),
        _ => card.answer(false, "Chain?", reasons.no_chain()),
    }
    match outcome {
        Outcome::Extended { via } => card.answer(true, "Extended?", reasons.extension(via)),
        Outcome::New | Outcome::Zero if criteria == Criteria::Extended => {
            card.answer(false, "Extended?", reasons.no_extension());
        }
        _ => {}
    }
    card
}

/// Returns the middle polynomial that the explanation of a pair is about. For a reduced pair, this
/// is the one that came nearest to an extended skip.
pub fn middle(record: &Record, index: usize, criteria: Criteria) -> Option<usize> {
    let Event { pair, outcome, .. } = record.events()[index];
    if let Some(via) = outcome.via() {
        return Some(via);
    }
    if !outcome.is_reduction() || criteria != Criteria::Extended {
        return None;
    }
    let (via, _) = near_extension(record.after(index), pair)?;
    Some(via)
}

/// Returns the middle polynomial that comes nearest to an extended skip, and how it stands.
/// One whose links are both settled is preferred to one with a link that is still waiting.
pub fn near_extension(moment: Moment, pair: Pair) -> Option<(usize, Standing)> {
    skip::extensions(moment, pair)
        .min_by_key(|(_, standing)| matches!(standing, Standing::LinkWaiting(_)))
}

/// Finds a tempting skip that would have lost a new polynomial. Returns its middle polynomial, if
/// the extended skip was forbidden only because a link uses a polynomial outside the three.
pub fn trap(record: &Record, index: usize, criteria: Criteria) -> Option<usize> {
    let Event { pair, outcome, .. } = record.events()[index];
    if outcome != Outcome::New || criteria != Criteria::Extended {
        return None;
    }
    let (via, standing) = near_extension(record.after(index), pair)?;
    matches!(standing, Standing::Outsider { .. }).then_some(via)
}

/// `Reasons` puts into words why each criterion does or does not apply to a pair at one moment.
#[derive(Clone, Copy)]
pub struct Reasons<'a> {
    pub moment: Moment<'a>,
    pub pair: Pair,
}

impl Reasons<'_> {
    fn math(&self) -> Math<'_> {
        Math(&self.moment.record.ring)
    }

    /// States the leading term of the polynomial with index `k`.
    pub fn lt(self, k: usize) -> Formula {
        self.math().lead(k, self.moment.record.lt(k))
    }

    fn lcm_of(self, pair: Pair) -> Formula {
        self.math().term(&self.moment.record.lcm(pair))
    }

    /// States the two leading terms of the pair, and their lcm.
    pub fn lcm(self) -> Text {
        say!(
            "{} and {} have the lcm {}.",
            self.lt(self.pair.i),
            self.lt(self.pair.j),
            self.lcm_of(self.pair)
        )
    }

    fn gcd(self) -> Term {
        let record = self.moment.record;
        record.lt(self.pair.i).gcd(record.lt(self.pair.j))
    }

    /// Says what the two leading terms share, which decides the coprime criterion.
    pub fn coprime(self) -> Text {
        shared_factor(self.math(), &self.gcd())
    }

    /// Lists the links through `via` that are settled, and says when each was.
    fn settled_links(self, via: usize) -> Text {
        let mut settled = Vec::new();
        for link in self.pair.links(via) {
            if let Some(at) = self.moment.settled_at(link) {
                settled.push(say!("{} at pair\u{a0}{}", step_link(link, at), at + 1));
            }
        }
        listed(settled)
    }

    /// Says why the chain criterion skips the pair through the polynomial `via`.
    pub fn chain(self, via: usize) -> Text {
        say!(
            "{} divides the lcm, and both links are settled: {}",
            self.lt(via),
            self.settled_links(via)
        )
    }

    /// Says why the chain criterion does not skip the pair.
    pub fn no_chain(self) -> Text {
        let mut candidates = skip::chains(self.moment, self.pair);
        let Some((k, Standing::LinkWaiting(link))) = candidates.next() else {
            return "no other leading {term} divides the lcm".into();
        };
        let reason = say!("{} divides the lcm, but the link {} is still waiting", self.lt(k), link);
        match candidates.count() {
            0 => reason,
            others => say!("{}; likewise for {}", reason, counted(others, "other")),
        }
    }

    /// Says why the extended criterion skips the pair through the polynomial `via`.
    pub fn extension(self, via: usize) -> Text {
        say!(
            "{} is a multiple of the gcd {}, and stays within the lcm in each shared variable. Both links are settled, {}, and use only {}",
            self.lt(via),
            self.math().term(&self.gcd()),
            self.settled_links(via),
            listed([self.pair.i, via, self.pair.j].map(f))
        )
    }

    /// Says why the extended criterion does not skip the pair.
    pub fn no_extension(self) -> Text {
        match near_extension(self.moment, self.pair) {
            Some((k, standing)) => self.obstacle(k, standing),
            None => "no other leading {term} meets the criterion".into(),
        }
    }

    /// Says that the polynomial with index `k` meets a criterion, and what still prevents the skip.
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

    /// Says why a rule of the Gebauer–Möller update discards the pair through the polynomial `via`.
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
