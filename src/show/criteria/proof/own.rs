//! This proof is about three polynomials that the user typed. It explains the verdict on those very
//! polynomials, and never puts others in their place.

use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring, Search};
use crate::math::budget::Budget;
use crate::math::criteria::{Certificate, Pair, Trial, Triple, promise};
use crate::show::criteria::trial::add_search;
use crate::show::criteria::triple::clauses;
use crate::show::stage::{Draft, Proof, Script};
use crate::show::text::{Card, Keyword, Text, Tone, s, say, t};

const WHOLE: [usize; 3] = [0, 1, 2];

/// Plays the verdict on three monic polynomials. `trial` is what the criteria make of them.
pub fn of_own(
    ring: &Ring,
    system: &[Polynomial; 3],
    trial: &Trial,
    budget: &mut Budget,
) -> Result<Script> {
    let mut proof = Proof::new(ring, system.to_vec());
    let promise = promise(&proof.terms(), 3);
    let Certificate::Unpromised(search) = &trial.certificate else {
        let links: Vec<_> = trial.links.iter().filter_map(Search::found).cloned().collect();
        proof.keep_promise(&promise.ok_or_else(Error::unverified)?, &links, budget)?;
        return Ok(proof.finish());
    };
    proof.set_goal(&WHOLE);
    if promise.is_none() {
        proof.meet_no_criterion();
    } else {
        proof.break_link(trial, budget)?;
    }
    proof.try_directly(search, budget)?;
    Ok(proof.finish())
}

impl Proof<'_> {
    fn meet_no_criterion(&mut self) {
        let terms = self.terms();
        let card = clauses(self.math(), Triple::new(&terms[0], &terms[1], &terms[2]));
        let sentence = say!(
            "Your leading {terms} {}, {} and {} meet none of the criteria, so {} has to be divided.",
            t(0),
            t(1),
            t(2),
            s(0, 2)
        );
        let picture = self.tabled(self.boxed(&WHOLE), &WHOLE);
        self.tell(Tone::Zero, "The theorem promises nothing here", sentence, picture, vec![card]);
    }

    /// Shows the pair of neighbours that keeps the criterion from applying.
    fn break_link(&mut self, trial: &Trial, budget: &mut Budget) -> Result<()> {
        let is_impossible = |link: &Search| matches!(link, Search::Impossible { .. });
        let k = trial.links.iter().position(is_impossible);
        let k = k.or(trial.links.iter().position(|link| link.found().is_none()));
        let k = k.ok_or_else(Error::unverified)?;
        let sentence = say!(
            "Your leading {terms} meet a criterion. But it only applies if {} and {} each have a {}, so we look at {} first.",
            s(0, 1),
            s(1, 2),
            Keyword::Representation,
            s(k, k + 1)
        );
        let picture = self.tabled(self.boxed(&WHOLE), &WHOLE);
        self.tell(Tone::Plain, "The criterion has a condition", sentence, picture, Vec::new());
        let sentence = say!(
            "So the criterion does not apply, and it promises nothing about {}. That pair has to be divided too.",
            s(0, 2)
        );
        self.examine(Pair::new(k, k + 1), &trial.links[k], sentence, budget)
    }

    fn try_directly(&mut self, search: &Search, budget: &mut Budget) -> Result<()> {
        let sentence = match search {
            Search::Found(_) => {
                "No criterion promised this. It took the work that a criterion would have saved."
            }
            Search::Impossible { .. } => {
                "The remainder is not 0, and no other sum of multiples will do. So this pair must not be skipped."
            }
            Search::Undecided => {
                "The search for one stopped at its limit. So this pair must not be skipped."
            }
        };
        self.examine(Pair::new(0, 2), search, sentence.into(), budget)
    }

    /// Plays a pair's division, and ends on what the search for its representation found.
    fn examine(
        &mut self,
        pair: Pair,
        search: &Search,
        sentence: Text,
        budget: &mut Budget,
    ) -> Result<()> {
        let name = s(pair.i, pair.j);
        let (tone, title) = match search {
            Search::Found(_) => (Tone::New, say!("{} happens to have a representation", name)),
            Search::Impossible { .. } => (Tone::Fails, say!("{} has no representation", name)),
            Search::Undecided => (Tone::Zero, say!("No representation of {} was found", name)),
        };
        let mut card = Card::default();
        add_search(&mut card, self.math(), &self.list, pair, search)?;
        let remainder = self.play_division(pair, sentence, budget)?;
        self.add(Draft { tone, title, cards: vec![card], ..remainder });
        Ok(())
    }
}
