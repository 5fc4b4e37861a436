//! The two vocabularies differ in a few words. Hong and Perry call x²z a term and 4x²z a monomial,
//! and Cox, Little and O'Shea swap these names.
//!
//! Such a word is a node of the text tree that holds both readings, and each renderer picks one.

use serde::{Deserialize, Serialize};

/// A `Words` says which vocabulary the reader has chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Words {
    /// These are the words of Hong and Perry's paper.
    #[default]
    Paper,
    /// These are the words of Cox, Little and O'Shea's textbook.
    Textbook,
}

/// A `Worded` holds one reading of something for each vocabulary.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Worded<T> {
    pub paper: T,
    pub textbook: T,
}

impl<T> Worded<T> {
    /// Makes both readings with one function.
    pub fn by(reading: impl Fn(Words) -> T) -> Self {
        Self { paper: reading(Words::Paper), textbook: reading(Words::Textbook) }
    }

    /// Returns the reading for one vocabulary.
    pub fn get(&self, words: Words) -> &T {
        match words {
            Words::Paper => &self.paper,
            Words::Textbook => &self.textbook,
        }
    }
}

impl Worded<String> {
    /// Makes a phrase from its two readings.
    pub fn new(paper: &str, textbook: &str) -> Self {
        Self { paper: paper.into(), textbook: textbook.into() }
    }
}

/// Returns the word for a name that a template has in braces, as in `"the leading {term}"`.
pub(super) fn word_named(name: &str) -> Option<Worded<String>> {
    let textbook = match name {
        "term" => "monomial",
        "terms" => "monomials",
        "Term" => "Monomial",
        "Terms" => "Monomials",
        _ => return None,
    };
    Some(Worded::new(name, textbook))
}

/// Returns the remark that tells a newcomer which vocabulary is in use.
pub fn meaning_of_term() -> Worded<String> {
    Worded::new(
        "Here a term is a product of variables, without its coefficient. Some books call that a monomial.",
        "Here a monomial is a product of variables, without its coefficient. With its coefficient, it is a term.",
    )
}
