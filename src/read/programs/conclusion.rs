//! After a run, these methods choose the ideal that the script is about, and make a system of it.

mod inference;

use super::dialect::Habit;
use super::functions::Builtin;
use super::machine::{Machine, Offer, Rank, Stop};
use super::slices::{code_words, words};
use crate::error::Result;
use crate::limits::MAX_GIVEN_POLYNOMIALS;
use crate::read::choices::{self, MAX_CHOICES};
use crate::read::names::{Names, Splitting};
use crate::read::settings::Settings;
use crate::read::source::{Span, quote};
use crate::read::system::{System, too_many_polynomials};

impl<'a> Machine<'a> {
    /// Returns the system of the likeliest offer, or of the one that the settings name. `stop` is
    /// what `run` returned.
    pub fn conclude(&self, stop: Option<Stop<'a>>, settings: &Settings) -> Result<System> {
        let source = self.script.source;
        let offers = self.distinct_offers();
        let names: Vec<_> = offers.iter().map(|offer| offer.name).collect();
        let taken = settings.taken(&names);
        let has_choice = taken.as_ref().is_ok_and(|at| at.unwrap_or(0) < offers.len());
        // The ideal may be missing only because the run stopped early, so that is the better error.
        if !has_choice && let Some(stop) = &stop {
            return Err(stop.refusal.to_error(source));
        }
        let at = taken?.unwrap_or(0);
        let Some(chosen) = offers.get(at) else {
            return self.system_of_loose_polynomials(settings);
        };

        let mut notes = Vec::new();
        if let Some(stop) = &stop {
            self.check_unrun_statements(stop, chosen, &mut notes)?;
        }
        let ideal = chosen.ideal.as_ref().map_err(|refusal| refusal.to_error(source))?;
        let ring = ideal.ring.or(chosen.ring);
        let has_later_ring = self.current_ring > ring;
        if chosen.rank != Rank::Asked && has_later_ring && offers.len() == 1 {
            notes.push("A later ring is passed over. The order and field are those in which the ideal is made.".into());
        }
        let mut system = self.system(&ideal.nodes, ring, &[chosen.statement], settings, notes)?;
        if offers.len() > 1 {
            let likeliest_other = if at == 0 { 1 } else { 0 };
            system.notes.insert(0, choices::taken_note(&names, at));
            system.other_ideal = Some(choices::key(&names, likeliest_other));
            system.choices = settings.other_ideals(&names, Some(at));
        }
        Ok(system)
    }

    /// Fails if the statements that were not run could change the chosen ideal. Otherwise it adds a
    /// note about them, if the user might miss them.
    fn check_unrun_statements(
        &self,
        stop: &Stop<'a>,
        chosen: &Offer,
        notes: &mut Vec<String>,
    ) -> Result<()> {
        let span = self.script.span(stop.statement);
        let unrun = &self.script.text()[span.start..];
        let needs_note = match chosen.rank {
            Rank::Asked => code_words(unrun).any(|word| self.builtin(word) == Some(Builtin::Basis)),
            Rank::Ideal if self.leaves_alone(unrun, chosen.name) => true,
            _ => return Err(stop.refusal.to_error(self.script.source)),
        };
        if needs_note {
            let line = self.script.source.line_of(span);
            notes.push(format!("Line {line} and what follows it are not run."));
        }
        Ok(())
    }

    /// Returns the offers that the user can choose from, without repeats and with the likeliest first.
    fn distinct_offers(&self) -> Vec<&Offer<'a>> {
        let mut distinct: Vec<&Offer> = Vec::new();
        for offer in self.ranked_offers() {
            if distinct.len() == MAX_CHOICES {
                break;
            }
            if !distinct.iter().any(|earlier| self.repeats(offer, earlier)) {
                distinct.push(offer);
            }
        }
        distinct
    }

    /// Returns the ideals, with the likeliest first. Lists count only where there is no ideal, and
    /// a list of variables counts only where there is nothing else at all.
    fn ranked_offers(&self) -> Vec<&Offer<'a>> {
        let mut ranked = self.offers_of_rank(Rank::Asked);
        ranked.append(&mut self.offers_of_rank(Rank::Ideal));
        if ranked.is_empty() {
            ranked = self.offers_of_rank(Rank::List);
            ranked.retain(|offer| !self.is_list_of_variables(offer));
        }
        if ranked.is_empty() && self.offers_of_rank(Rank::Loose).is_empty() {
            ranked = self.offers_of_rank(Rank::List);
            ranked.truncate(1);
        }
        ranked
    }

    fn offers_of_rank(&self, rank: Rank) -> Vec<&Offer<'a>> {
        self.offers.iter().filter(|offer| offer.rank == rank).collect()
    }

    fn is_list_of_variables(&self, offer: &Offer) -> bool {
        let Ok(ideal) = &offer.ideal else { return false };
        ideal.nodes.iter().all(|&node| self.formulas.name(node).is_some())
    }

    /// Returns whether an offer adds nothing to a likelier one. A refused offer never adds anything.
    fn repeats(&self, offer: &Offer, earlier: &Offer) -> bool {
        let Ok(ideal) = &offer.ideal else { return true };
        let Ok(earlier_ideal) = &earlier.ideal else { return false };
        let ring = ideal.ring.map(|ring| &self.rings[ring].declaration);
        let earlier_ring = earlier_ideal.ring.map(|ring| &self.rings[ring].declaration);
        ideal.nodes == earlier_ideal.nodes && (offer.rank != earlier.rank || ring == earlier_ring)
    }

    /// Returns the system of all the single polynomials, for a script that has no ideal or list.
    fn system_of_loose_polynomials(&self, settings: &Settings) -> Result<System> {
        let source = self.script.source;
        let mut nodes = Vec::new();
        let mut ring = None;
        let mut statements = Vec::new();
        for offer in self.offers_of_rank(Rank::Loose) {
            let text = self.script.statements[offer.statement];
            let ideal = offer.ideal.as_ref().map_err(|refusal| refusal.to_error(source))?;
            let common_ring = self.common_ring(ring, ideal.ring, text);
            ring = common_ring.map_err(|refusal| refusal.to_error(source))?;
            nodes.extend(ideal.nodes.iter());
            statements.push(offer.statement);
            if nodes.len() > MAX_GIVEN_POLYNOMIALS {
                return Err(self.script.error(text, too_many_polynomials()));
            }
        }
        let note = if nodes.is_empty() {
            "It has no ideal, and no polynomial."
        } else {
            "It names no ideal, so every polynomial in it is taken."
        };
        self.system(&nodes, ring.or(self.current_ring), &statements, settings, vec![note.into()])
    }

    /// Expands these formulas into a system. `statements` are the indices of the statements that
    /// name the polynomials.
    pub fn system(
        &self,
        nodes: &[usize],
        ring: Option<usize>,
        statements: &[usize],
        settings: &Settings,
        mut notes: Vec<String>,
    ) -> Result<System> {
        let declaration = self.declaration_of(ring);
        let declared = settings.variables(declaration)?;
        // An ideal without its ring is only a fragment of a script, so its words are split into
        // variables as if they were typed by hand.
        let is_fragment = ring.is_none()
            && self.symbols.is_empty()
            && !self.dialect.has(Habit::Symbolic)
            && !self.has_shorthand;
        let splitting = if !is_fragment {
            Splitting::Never
        } else if declared.is_some() {
            Splitting::Declared
        } else {
            Splitting::Guessed
        };
        self.check_late_values(nodes, statements.last().copied().unwrap_or(0))?;
        if let Some(warning) = &self.warning {
            notes.push(warning.clone());
        }
        let variables = match declared {
            Some(variables) => variables,
            None => self.infer_variables(nodes, is_fragment, &mut notes)?,
        };
        let used_spans = self.used_spans(statements, ring);
        let ring = settings.ring(variables, declaration, &mut notes)?;
        let names = Names::new(&ring.variables, splitting, settings.variable_list);
        let polynomials = self.formulas.expand(nodes, self.script.source, &ring, &names)?;
        Ok(System {
            ring,
            polynomials,
            parametric: Default::default(),
            notes,
            is_plain_list: false,
            other_ideal: None,
            asides: Vec::new(),
            zeros: 0,
            choices: Vec::new(),
            passed_over: settings.all_but(self.script.source.in_units(used_spans)),
        })
    }

    /// Fails if a symbol in these formulas was given a value by `last_statement` or before it. The
    /// program would substitute that value, and the formulas do not.
    fn check_late_values(&self, nodes: &[usize], last_statement: usize) -> Result<()> {
        for (word, span) in self.formulas.words(nodes) {
            if let Some(&Some(assignment)) = self.late_values.get(word)
                && assignment <= last_statement
            {
                let message = format!(
                    "{} gets a value after this, which {} puts in here too. Give it the value first.",
                    quote(word),
                    self.dialect.name
                );
                return Err(self.script.source.error(span, message));
            }
        }
        Ok(())
    }

    /// Returns the spans of these statements, of the ring's, and of all that they depend on.
    fn used_spans(&self, statements: &[usize], ring: Option<usize>) -> Vec<Span> {
        let mut is_used = vec![false; self.script.statements.len()];
        for &at in statements {
            is_used[at] = true;
        }
        if let Some(ring) = ring {
            is_used[self.rings[ring].statement] = true;
        }
        let last = is_used.iter().rposition(|&is_used| is_used).unwrap_or(0);
        for &at in &self.lasting_statements {
            if at < last {
                is_used[at] = true;
            }
        }
        // A statement depends only on earlier ones, so one pass backwards finds them all.
        let mut spans = Vec::new();
        for (at, statement) in self.script.statements.iter().enumerate().rev() {
            if !is_used[at] {
                continue;
            }
            spans.push(self.script.span(statement));
            for word in words(statement) {
                if let Some(definition) = self.script.definition(word) {
                    is_used[definition.statement] = true;
                }
            }
        }
        spans
    }
}
