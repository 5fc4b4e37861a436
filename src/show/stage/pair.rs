//! The beats of a run: its start, and each pair from its two shapes to its outcome.

use super::calculation::{Calculation, Dividend, SHORT, lowest_divisor};
use super::picture::{Ink, Look, Picture, Shade, Token};
use super::working::Entry;
use super::{Beat, Bookmarks, Draft, Stage, reasons};
use crate::error::{Error, Result};
use crate::math::algebra::Polynomial;
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Criteria, Outcome, Record};
use crate::math::budget::Budget;
use crate::show::buchberger::pair::{checks, headline, near_extension};
use crate::show::text::{Card, Keyword, Text, Tone, counted, f, s, say};

/// A sentence holds a polynomial of up to this many terms.
const MAX_TERMS_SAID: usize = 5;

/// Every leading term as a marker with its polynomial's name.
pub(super) fn corners(list: &[Polynomial]) -> Picture {
    let mut picture = Picture::staircase(list);
    picture.tokens.extend(
        list.iter().enumerate().map(|(k, g)| Token::corner(k, g.lt(), Ink::Plain, Look::Solid)),
    );
    picture
}

pub fn start(stage: Stage, record: &Record) -> Beat {
    let given = record.given();
    let pairs = counted(record.after(0).waiting_count(), "pair");
    let title = say!("Start with {} and {}", counted(given.len(), "polynomial"), pairs);
    let sentence = "Each square is a {term}. The markers are the leading {terms}, and their multiples are shaded.";
    let mut draft = Draft::new(title, sentence, corners(given));
    let mut plan = Card::default();
    plan.text(say!(
        "Each pair is skipped for a reason, or its {} is divided by the list. A remainder other than 0 joins the list and brings new pairs. When no pair is left, the list is a Gröbner basis.",
        Keyword::SPolynomial,
    ));
    plan.aside(crate::show::text::meaning_of_term());
    draft.cards.push(plan);
    stage.present(draft, given, 1, 1)
}

pub struct Wanted {
    /// Of the pair's event.
    pub index: usize,
    pub line: Option<usize>,
    /// Whether a skipped pair goes on to its division.
    pub reduces_anyway: bool,
}

pub fn beat(
    stage: Stage,
    record: &Record,
    criteria: Criteria,
    Wanted { index, line, reduces_anyway }: Wanted,
    bookmarks: &mut Bookmarks,
    budget: &mut Budget,
) -> Result<Beat> {
    let (event, moment) = (record.events()[index], record.after(index));
    let is_reduction = event.outcome.is_reduction();
    let mut calculation =
        Calculation::new(stage.ring, moment.polynomials(), Dividend::Pair(event.pair))?;
    let trap = near_extension(moment, event.pair).filter(|(_, standing)| {
        is_reduction
            && criteria == Criteria::Extended
            && matches!(standing, Standing::Outsider { .. })
    });
    // The reason for a skip, or against one, comes second.
    let reasons = usize::from(!is_reduction || trap.is_some());
    let total = match (is_reduction, reduces_anyway) {
        (true, _) => Some(usize::try_from(event.divisions).unwrap_or(usize::MAX).min(1 << 30)),
        (false, true) => Some(calculation.finished(&lowest_divisor, budget)?.steps().len()),
        (false, false) => None,
    };
    let lines = total.map_or(2, |total| calculation.prelude() + reasons + total + 1);
    let line = Stage::clamp(line, lines);
    let total = total.unwrap_or(0);
    let after = record.after(index + 1).polynomials();

    if is_reduction && line == lines && total > SHORT {
        // The record has the outcome, so a long division need not be replayed for it.
        (calculation.skipped, calculation.start) =
            (total, after.get(moment.known).cloned().unwrap_or_default());
    } else {
        let wanted = line.saturating_sub(calculation.prelude() + reasons).min(total);
        bookmarks.seek(index, &mut calculation, wanted, total, budget)?;
        calculation.replay(&lowest_divisor, wanted, total, budget)?;
    }
    let reason = |mut draft: Draft| {
        let label = if criteria == Criteria::None { "" } else { "Can it be skipped?" };
        draft.cards.push(Card { label: label.into(), ..checks(record, index, criteria) });
        draft
    };
    // A pair that is only skipped needs no squares for a division.
    let steady = if lines == 2 { calculation.terms_at_home() } else { calculation.terms() };
    let mut draft = match (line, trap) {
        (1, None) if is_reduction => reason(calculation.draft(1)),
        (1, _) => Draft { asks: None, ..calculation.draft(1) },
        (2, Some(trap)) => {
            reason(reasons::forbidden(stage, moment, trap).ok_or_else(Error::unverified)?)
        }
        (2, None) if !is_reduction => reason(reasons::skipped(stage, moment)),
        _ if line < lines => calculation.draft(line - reasons),
        _ if !is_reduction => needless(&calculation, total),
        _ => {
            let draft = outcome(&calculation, total, after.get(moment.known))?;
            let draft =
                Draft { tone: event.outcome.into(), title: headline(record, index), ..draft };
            if trap.is_some() { reason(draft) } else { draft }
        }
    };
    if (index, line) == (0, 1) {
        draft.cards.insert(0, how_to_read());
    }
    draft.picture.steady = steady;
    let list =
        if line == lines && event.outcome == Outcome::New { after } else { moment.polynomials() };
    Ok(stage.present(draft, list, line, lines))
}

fn how_to_read() -> Card {
    let mut card = Card::default();
    card.aside(say!(
        "Each marker is a {term}, with its coefficient inside. The {} ({}) is solid. The rest of a polynomial is its tail, in the same colour.",
        Keyword::LeadingTerm,
crate::show::text::Worded::new("lt", "LM"),
    ));
    card
}

fn needless(calculation: &Calculation, total: usize) -> Draft {
    let sentence = match calculation.rest(total).is_zero() {
        true => say!("The remainder is 0: the skip saved this work."),
        false => say!(
            "This remainder is not 0, yet the skip is safe. A pair needs a {}, and division finds one for certain only once the list is a Gröbner basis.",
            Keyword::Representation,
        ),
    };
    let [i, j] = [0, 1].map(|at| calculation.halves[at].member);
    let title = say!("What reducing {} would have shown", s(i, j));
    Draft { tone: Tone::Zero, title, ..calculation.standing(total, sentence) }
}

/// The end of a division of `total` lines, whose remainder `new` joins the list unless it is 0.
pub(super) fn outcome(
    calculation: &Calculation,
    total: usize,
    new: Option<&Polynomial>,
) -> Result<Draft> {
    let (ring, rest, k) = (calculation.ring, calculation.rest(total), calculation.list.len());
    if ring.monic(rest) != new.map(|new| ring.monic(new)).unwrap_or_default() {
        return Err(Error::unverified());
    }
    let Some(new) = new else {
        return Ok(
            calculation.standing(total, "Nothing is left, so nothing joins the list.".into())
        );
    };
    let math = crate::show::text::Math(ring);
    let mut picture = calculation.picture();
    picture.corners.push((k, new.lt().clone()));
    picture.shade = Shade::Staircase { new: Some(k) };
    picture.add_shape(
        new.monomials()
            .iter()
            .map(|m| Token { member: Some(k), ..Token::standing(math, m, Ink::New) }),
    );

    let scaling = (rest != new).then(|| say!(", divided by {},", math.lc(rest)));
    let named = match new.term_count() <= MAX_TERMS_SAID {
        true => crate::show::text::math![f(k), '=', math.with_lead(new)],
        false => f(k),
    };
    let is_replayed = calculation.skipped < total || total == 0;
    let scaling = if is_replayed { scaling } else { scaling.map(|_| Text::from(", made monic,")) };
    let sentence = say!(
        "No {term} is left to divide. The remainder{} joins the list as {}, and {}.",
        scaling,
        named,
        if ring.variables.len() > 3 { "shades more {terms}" } else { "the staircase grows" },
    );
    let mut entries = if is_replayed { calculation.entries(Some(total)) } else { Vec::new() };
    entries.push(Entry {
        label: f(k).into(),
        ink: Ink::New,
        member: Some(k),
        value: new,
        is_sum: false,
    });
    let mut inks = calculation.inks();
    inks.push((k, Ink::New));
    Ok(Draft {
        working: Some(calculation.working(&entries, 1, Some(new.lt()))),
        current: Some(new.clone()),
        inks,
        ..Draft::new("", sentence, picture)
    })
}
