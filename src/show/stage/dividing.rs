//! The beats of a division outside a run: of any polynomial, or of any pair's S-polynomial.

use super::calculation::{Calculation, Chooser};
use super::{Beat, Draft, Stage};
use crate::error::Result;
use crate::math::algebra::Division;
use crate::math::budget::Budget;
use crate::show::text::{Card, Text};

/// What a finished division tells: a card, and a sentence.
pub type Conclusion<'a> = &'a dyn Fn(&Division) -> Result<(Card, Text)>;

/// Plays as far as `chooser` goes. If that finishes the division, its conclusion is one more beat.
pub fn beat(
    stage: Stage,
    mut calculation: Calculation,
    chooser: Chooser,
    line: Option<usize>,
    conclude: Option<Conclusion>,
    budget: &mut Budget,
) -> Result<Beat> {
    let division = calculation.finished(chooser, budget)?;
    let (total, prelude) = (division.steps().len(), calculation.prelude());
    let conclude = conclude.filter(|_| division.target().is_none());
    let lines = prelude + total + usize::from(conclude.is_some());
    let line = Stage::clamp(line, lines);
    calculation.replay(chooser, line.saturating_sub(prelude).min(total), total, budget)?;
    let draft =
        match conclude.filter(|_| line == lines).map(|conclude| conclude(&division)).transpose()? {
            None => calculation.draft(line),
            Some((Card { tone, title, lines, .. }, sentence)) => {
                let cards = vec![Card { lines, ..Card::default() }];
                Draft { tone, title, cards, ..calculation.standing(total, sentence) }
            }
        };
    Ok(stage.present(draft, calculation.list, line, lines))
}
