//! A keyword opens an entry of the page's glossary.

use super::{Prose, Span, Text, Worded, Words};
use serde::{Deserialize, Serialize};

/// A `Keyword` names an entry of the glossary. In a sentence it stands for its usual words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Keyword {
    ChainCriterion,
    Cofactor,
    Dimension,
    ExtendedCriterion,
    Fglm,
    LeadingTerm,
    Link,
    Multiplicity,
    NormalForm,
    Representation,
    SPolynomial,
    StandardTerm,
    Sugar,
    Support,
    Syzygy,
}

impl Keyword {
    /// Leads to this entry from other words than the usual ones, such as their plural.
    pub fn written(self, phrase: &str) -> Text {
        let phrase = Text::from(phrase);
        let reading = |words: Words| phrase.0.iter().map(|span| span.reading(words)).collect();
        Text(vec![Span::Keyword { words: Worded::by(reading), entry: self }])
    }
}

impl Prose for Keyword {
    fn add_to(&self, text: &mut Text) {
        let words = match self {
            Self::ChainCriterion => "chain criterion",
            Self::Cofactor => "cofactor",
            Self::Dimension => "dimension",
            Self::ExtendedCriterion => "extended criterion",
            Self::Fglm => "FGLM",
            Self::LeadingTerm => "leading {term}",
            Self::Link => "link",
            Self::Multiplicity => "multiplicity",
            Self::NormalForm => "normal form",
            Self::Representation => "representation",
            Self::SPolynomial => "S-polynomial",
            Self::StandardTerm => "standard {term}",
            Self::Sugar => "sugar",
            Self::Support => "support",
            Self::Syzygy => "syzygy",
        };
        self.written(words).add_to(text);
    }
}
