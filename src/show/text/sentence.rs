//! A `Text` is a sentence: words, with formulas and things to press among them.

use super::words::word_named;
use super::{Formula, Keyword, Worded, Words};
use crate::limits::with_commas;
use crate::math::algebra::Integer;
use crate::math::buchberger::{Pair, Rule};
use serde::{Deserialize, Serialize};

/// A `Span` is one piece of a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Span {
    Math(Formula),
    /// These words lead to a pair of the run, which is counted from 1.
    Step {
        words: String,
        step: usize,
    },
    /// These words open an entry of the glossary.
    Keyword {
        words: Worded<String>,
        entry: Keyword,
    },
    /// These words depend on the reader's vocabulary.
    Worded(Worded<String>),
    #[serde(untagged)]
    Words(String),
}

impl Span {
    /// Returns the words of this span in one vocabulary. A formula has none.
    pub fn reading(&self, words: Words) -> &str {
        match self {
            Self::Math(_) => "",
            Self::Words(fixed) | Self::Step { words: fixed, .. } => fixed,
            Self::Worded(both) | Self::Keyword { words: both, .. } => both.get(words),
        }
    }

    /// Estimates how many digits wide this span is set.
    pub fn width(&self, words: Words) -> f64 {
        match self {
            Self::Math(formula) => formula.width(),
            _ => self.reading(words).chars().count() as f64,
        }
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Math(formula) => formula.bytes(),
            _ => self.reading(Words::Paper).len(),
        }
    }
}

/// A `Text` is a row of spans. Build one with `say!`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Text(pub Vec<Span>);

/// Builds a `Text` from a template. Each `{}` takes the next value, and `{term}`, `{terms}`, `{Term}`
/// and `{Terms}` stand for the reader's word for a product of variables.
macro_rules! say {
    ($template:literal $(, $value:expr)* $(,)?) => {{
        const { assert!($crate::show::text::holes($template) == <[&str]>::len(&[$(stringify!($value)),*])) };
        $crate::show::text::Text::filled($template, &[$(&$value),*])
    }};
}
pub(crate) use say;

/// Counts the `{}` in a template, so that `say!` can check its values while it is compiled.
pub const fn holes(template: &str) -> usize {
    let mut rest = template.as_bytes();
    let mut count = 0;
    while let [first, others @ ..] = rest {
        if *first == b'{' && matches!(others, [b'}', ..]) {
            count += 1;
        }
        rest = others;
    }
    count
}

impl Text {
    /// Fills the holes of a template with values. `say!` calls this.
    pub fn filled(template: &str, values: &[&dyn Prose]) -> Self {
        let mut text = Self::default();
        for (at, words) in template.split("{}").enumerate() {
            words.add_to(&mut text);
            if let Some(value) = values.get(at) {
                value.add_to(&mut text);
            }
        }
        text
    }

    /// Puts a separator between the items.
    pub fn joined(items: impl IntoIterator<Item = impl Prose>, separator: &str) -> Self {
        let mut text = Self::default();
        for (at, item) in items.into_iter().enumerate() {
            if at > 0 {
                text.push_words(separator);
            }
            item.add_to(&mut text);
        }
        text
    }

    /// Lists the items with commas, and with `conjunction` before the last one.
    pub fn listing(items: impl IntoIterator<Item = impl Prose>, conjunction: &str) -> Self {
        let items: Vec<_> = items.into_iter().collect();
        match &items[..] {
            [most @ .., last] if !most.is_empty() => {
                say!("{} {} {}", Self::joined(most, ", "), conjunction, last)
            }
            few => Self::joined(few, ""),
        }
    }

    /// Tells whether there is nothing to show.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Tells whether a formula stands among the words.
    pub fn has_math(&self) -> bool {
        self.0.iter().any(|span| matches!(span, Span::Math(_)))
    }

    /// Estimates how many digits wide the text is set, in the paper's words.
    pub fn width(&self) -> f64 {
        self.0.iter().map(|span| span.width(Words::Paper)).sum()
    }

    /// Estimates the length of the text when it is written out.
    pub fn bytes(&self) -> usize {
        self.0.iter().map(Span::bytes).sum()
    }

    /// Appends words exactly as they are.
    fn push_words(&mut self, words: &str) {
        if let Some(Span::Words(last)) = self.0.last_mut() {
            last.push_str(words);
        } else if !words.is_empty() {
            self.0.push(Span::Words(words.into()));
        }
    }
}

/// `Prose` is whatever can stand in a sentence.
pub trait Prose {
    /// Appends this value to a sentence.
    fn add_to(&self, text: &mut Text);
}

/// A `str` is the program's own wording, so it may name a word in braces, as a template does.
impl Prose for str {
    fn add_to(&self, text: &mut Text) {
        let mut rest = self;
        while let Some((before, inside)) = rest.split_once('{')
            && let Some((name, after)) = inside.split_once('}')
        {
            text.push_words(before);
            match word_named(name) {
                Some(word) => word.add_to(text),
                None => text.push_words(&format!("{{{name}}}")),
            }
            rest = after;
        }
        text.push_words(rest);
    }
}

/// A `String` was computed and may hold the user's text, so it is taken exactly as it is.
impl Prose for String {
    fn add_to(&self, text: &mut Text) {
        text.push_words(self);
    }
}

impl Prose for Worded<String> {
    fn add_to(&self, text: &mut Text) {
        text.0.push(Span::Worded(self.clone()));
    }
}

impl Prose for Text {
    fn add_to(&self, text: &mut Text) {
        for span in &self.0 {
            match span {
                Span::Words(words) => text.push_words(words),
                other => text.0.push(other.clone()),
            }
        }
    }
}

impl Prose for Formula {
    fn add_to(&self, text: &mut Text) {
        text.0.push(Span::Math(self.clone()));
    }
}

impl Prose for Rule {
    fn add_to(&self, text: &mut Text) {
        text.push_words(&format!("{self:?}"));
    }
}

impl<T: Prose + ?Sized> Prose for &T {
    fn add_to(&self, text: &mut Text) {
        (**self).add_to(text);
    }
}

impl<T: Prose> Prose for Option<T> {
    fn add_to(&self, text: &mut Text) {
        if let Some(value) = self {
            value.add_to(text);
        }
    }
}

macro_rules! prose_as_displayed {
    ($($type:ty),*) => {$(
        impl Prose for $type {
            fn add_to(&self, text: &mut Text) {
                text.push_words(&self.to_string());
            }
        }
    )*};
}
prose_as_displayed!(usize, u32, u64, Integer, Pair);

macro_rules! text_from {
    ($($type:ty),*) => {$(
        impl From<$type> for Text {
            fn from(value: $type) -> Self {
                say!("{}", value)
            }
        }
    )*};
}
text_from!(&str, String, &String, &Text, Pair, Worded<String>);

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        Self(vec![Span::Math(formula)])
    }
}

/// Names a pair, in words that lead to the event with this index.
pub fn step_link(pair: Pair, index: usize) -> Text {
    Text(vec![Span::Step { words: pair.to_string(), step: index + 1 }])
}

/// Writes a count with its noun, as in "1 pair" or "2,000 pairs".
pub fn counted(count: usize, noun: &str) -> String {
    let plural = if count == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", with_commas(count))
}

/// Writes a count of terms in the reader's words. `kind` is empty, or a word and a space, as in "standard ".
pub fn counted_terms(count: usize, kind: &str) -> Text {
    let noun = if count == 1 { "{term}" } else { "{terms}" };
    say!("{} {}{}", with_commas(count), kind, noun)
}

/// Lists the items as "a, b and c".
pub fn listed(items: impl IntoIterator<Item = impl Prose>) -> Text {
    Text::listing(items, "and")
}
