//! A division can also be played outside the course of a run: of any polynomial, or of any pair's
//! S-polynomial, with the divisors that the reader chooses.

use crate::error::Result;
use crate::math::algebra::Division;
use crate::math::buchberger::{Moment, Run};
use crate::math::budget::Budget;
use crate::show::picture::Shade;
use crate::show::stage::{Argument, Calculation, Chooser, Dividend, Draft, Setting};
use crate::show::text::{Card, Text};
use std::rc::Rc;

/// A `Conclusion` says what a finished division tells, as a card and a sentence.
pub type Conclusion = dyn Fn(&Division) -> Result<(Card, Text)>;

/// A `OneDivision` divides by the list as it stands after some steps of a run.
pub struct OneDivision {
    run: Rc<Run>,
    steps: usize,
    dividend: Dividend,
    chooser: Box<Chooser<'static>>,
    /// This many beats come before the division's first line, and the chooser makes this many lines.
    prelude: usize,
    total: usize,
    is_finished: bool,
    conclusion: Option<Box<Conclusion>>,
    /// The corner of this polynomial stands out, because it has just joined the list.
    pub newest: Option<usize>,
}

impl OneDivision {
    /// Opens a division that goes as far as `chooser` does.
    pub fn new(
        run: Rc<Run>,
        steps: usize,
        dividend: Dividend,
        chooser: Box<Chooser<'static>>,
        budget: &mut Budget,
    ) -> Result<Self> {
        let record = run.record();
        let calculation =
            Calculation::new(&record.ring, record.after(steps).polynomials(), dividend.clone())?;
        let division = calculation.finished(&chooser, budget)?;
        let prelude = calculation.prelude();
        let total = division.steps().len();
        let is_finished = division.target().is_none();
        Ok(Self {
            run,
            steps,
            dividend,
            chooser,
            prelude,
            total,
            is_finished,
            conclusion: None,
            newest: None,
        })
    }

    /// Adds a last beat with a conclusion, if the chooser has finished the division.
    pub fn concluded(mut self, conclusion: Box<Conclusion>) -> Self {
        if self.is_finished {
            self.conclusion = Some(conclusion);
        }
        self
    }

    /// Does the division again, as far as the chooser goes.
    pub fn division(&self, budget: &mut Budget) -> Result<Division<'_>> {
        self.calculation()?.finished(&self.chooser, budget)
    }

    fn moment(&self) -> Moment<'_> {
        self.run.record().after(self.steps)
    }

    fn calculation(&self) -> Result<Calculation<'_>> {
        Calculation::new(
            &self.run.record().ring,
            self.moment().polynomials(),
            self.dividend.clone(),
        )
    }
}

impl Argument for OneDivision {
    fn lines(&self) -> usize {
        self.prelude + self.total + usize::from(self.conclusion.is_some())
    }

    fn setting(&self, _: usize) -> Setting<'_> {
        let setting = Setting::of_run(self.moment());
        match self.dividend {
            Dividend::Pair(_) => setting,
            // The graph of pairs has nothing to say about any other polynomial.
            Dividend::Polynomial(..) => Setting { moment: None, ..setting },
        }
    }

    fn draft(&mut self, line: usize, budget: &mut Budget) -> Result<Draft> {
        let mut calculation = self.calculation()?;
        let wanted = line.saturating_sub(self.prelude).min(self.total);
        calculation.replay(&self.chooser, wanted, self.total, budget)?;
        if let Some(conclusion) = &self.conclusion
            && line == self.lines()
        {
            let (Card { tone, title, lines, .. }, sentence) = conclusion(&self.division(budget)?)?;
            let cards = vec![Card { lines, ..Card::default() }];
            return Ok(Draft { tone, title, cards, ..calculation.standing(self.total, sentence) });
        }
        let mut draft = calculation.draft(line);
        draft.picture.shade = Shade::Staircase { new: self.newest };
        Ok(draft)
    }
}
