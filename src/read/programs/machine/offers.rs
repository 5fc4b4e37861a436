//! An offer is a value that could be what the script is about. These methods collect the offers,
//! and the conclusion chooses among them.

use super::Machine;
use crate::read::programs::slices::{code_words, words};
use crate::read::programs::value::{Evaluated, Formula, Ideal, Value};

/// A `Rank` says how likely an offer is to be the ideal that is meant. The likelier come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// The script asks for its Gröbner basis.
    Asked,
    Ideal,
    List,
    /// The offer is one polynomial. If there is nothing better, these make the system together.
    Loose,
}

/// An `Offer` is an ideal, a list or a polynomial that could be what the script is about.
pub struct Offer<'a> {
    pub rank: Rank,
    pub name: Option<&'a str>,
    pub ideal: Evaluated<Ideal>,
    /// This is the index of the statement that made the offer, or that last changed it.
    pub statement: usize,
    /// This ring was current at that statement.
    pub ring: Option<usize>,
}

impl<'a> Machine<'a> {
    /// Records an offer that the present statement makes.
    pub fn offer(&mut self, rank: Rank, name: Option<&'a str>, ideal: Evaluated<Ideal>) {
        let statement = self.script.now();
        self.offers.push(Offer { rank, name, ideal, statement, ring: self.current_ring });
    }

    /// Offers a value if it could be the answer. A name makes only one offer, with its last value.
    pub(super) fn offer_value(&mut self, name: Option<&str>, value: &Evaluated<Value<'a>>) {
        let text = self.script.statements[self.script.now()];
        let rank = self.rank_of(value, name.is_some(), text);
        let key = name.map(|name| (self.current_scope(), name.to_owned()));
        let earlier = key.as_ref().and_then(|key| self.offer_of_name.get(key));
        if let Some(&at) = earlier {
            let ideal = self.offered_ideal(value, text);
            self.update_offer(at, rank, ideal);
            return;
        }
        let Some(rank) = rank else { return };
        let ideal = self.offered_ideal(value, text);
        // Some commands return a ring together with its variables, and that list is not a system.
        if ideal.is_err() && is_list_with_ring(value) {
            return;
        }
        if let Some(key) = key {
            self.offer_of_name.insert(key, self.offers.len());
        }
        let name_in_script = words(text).find(|word| Some(*word) == name);
        self.offer(rank, name_in_script, ideal);
    }

    fn offered_ideal(&mut self, value: &Evaluated<Value<'a>>, text: &str) -> Evaluated<Ideal> {
        match value {
            Ok(value) => self.gather(value, text),
            Err(refusal) => Err(refusal.clone()),
        }
    }

    /// Gives an earlier offer a new value. It keeps the likelier of the two ranks.
    fn update_offer(&mut self, at: usize, rank: Option<Rank>, ideal: Evaluated<Ideal>) {
        let offer = &mut self.offers[at];
        offer.ideal = ideal;
        offer.statement = self.script.now();
        offer.ring = self.current_ring;
        if let Some(rank) = rank {
            offer.rank = rank.min(offer.rank);
        }
    }

    /// Returns the rank of a statement's value, or `None` if the value cannot be the answer.
    fn rank_of(
        &self,
        value: &Evaluated<Value<'a>>,
        is_named: bool,
        statement: &str,
    ) -> Option<Rank> {
        match value {
            Ok(Value::Ideal(_)) => Some(Rank::Ideal),
            Ok(Value::List(..)) => Some(Rank::List),
            Ok(Value::Formula(Formula { integer: None, node, .. })) => {
                match self.formulas.name(*node) {
                    Some(variable) if only_names_variable(statement, variable) => None,
                    _ => Some(Rank::Loose),
                }
            }
            Err(_) if is_named && mentions_ideal(statement) => Some(Rank::Ideal),
            Err(refusal) if !refusal.is_command => Some(Rank::Loose),
            _ => None,
        }
    }
}

fn mentions_ideal(statement: &str) -> bool {
    words(statement).any(|word| word.eq_ignore_ascii_case("ideal"))
}

/// Returns whether the statement gets the variable from a call, as `x, y = R.gens()` does, and
/// does not write it as a polynomial.
fn only_names_variable(statement: &str, variable: &str) -> bool {
    let value = statement.split_once('=').map_or(statement, |(_, value)| value);
    !code_words(value).any(|word| word == variable) && value.contains(['(', '.'])
}

fn is_list_with_ring(value: &Evaluated<Value>) -> bool {
    let Ok(Value::List(members, _)) = value else { return false };
    members.iter().any(|member| matches!(member, Value::Ring(_)))
}
