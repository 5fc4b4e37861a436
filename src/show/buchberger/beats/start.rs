//! A run opens with one beat, which shows the given polynomials and the plan.

use crate::error::Result;
use crate::math::buchberger::Run;
use crate::math::budget::Budget;
use crate::show::picture::{Ink, Picture};
use crate::show::stage::{Argument, Draft, Setting, Whereabouts};
use crate::show::text::{Card, Keyword, Math, counted, meaning_of_term, say};
use std::rc::Rc;

/// A `RunStart` is a run before its first pair.
pub struct RunStart(pub Rc<Run>);

impl Argument for RunStart {
    fn lines(&self) -> usize {
        1
    }

    fn setting(&self, _: usize) -> Setting<'_> {
        Setting::of_run(self.0.record().after(0))
    }

    fn draft(&mut self, _: usize, _: &mut Budget) -> Result<Draft> {
        let record = self.0.record();
        let moment = record.after(0);
        let polynomials = counted(moment.known, "polynomial");
        let title =
            say!("Start with {} and {}", polynomials, counted(moment.waiting_count(), "pair"));
        let sentence = "The picture marks the leading {term} of each polynomial. These can cancel all their multiples, and the algorithm looks for more of them.";
        let picture =
            Picture::staircase(record.given()).with_corners(Math(&record.ring), Ink::Plain);

        let mut plan = Card::default();
        plan.text(say!(
            "Each pair is skipped for a reason, or its {} is divided by the list. A remainder other than 0 joins the list and brings new pairs. When no pair is left, the list is a Gröbner basis.",
            Keyword::SPolynomial,
        ));
        plan.aside(meaning_of_term());
        let whereabouts = Some(Whereabouts::new(moment, None));
        Ok(Draft { cards: vec![plan], whereabouts, ..Draft::new(title, sentence, picture) })
    }
}
