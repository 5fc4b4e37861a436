//! A sentence: words, with formulas and things to press among them.

use super::{Formula, Keyword};
use crate::math::algebra::Integer;
use crate::math::buchberger::{Pair, Rule};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Span {
    Math(Formula),
    /// Leads to a pair of the run, counted from 1.
    Step {
        words: String,
        step: usize,
    },
    Keyword {
        words: String,
        entry: Keyword,
    },
    #[serde(untagged)]
    Words(String),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Text(pub Vec<Span>);

/// A `Text` from a template, each `{}` of which takes the next value. The template holds words alone.
macro_rules! say {
    ($template:literal $(, $value:expr)* $(,)?) => {{
        const { assert!($crate::show::text::holes($template) == <[&str]>::len(&[$(stringify!($value)),*])) };
        $crate::show::text::Text::filled($template, &[$(&$value),*])
    }};
}
pub(crate) use say;

pub const fn holes(template: &str) -> usize {
    let (mut rest, mut count) = (template.as_bytes(), 0);
    while let [first, others @ ..] = rest {
        count += (*first == b'{') as usize;
        rest = others;
    }
    count
}

impl Text {
    pub fn filled(template: &str, values: &[&dyn Prose]) -> Self {
        let mut text = Self::default();
        for (at, words) in template.split("{}").enumerate() {
            words.add_to(&mut text);
            values.get(at).inspect(|value| value.add_to(&mut text));
        }
        text
    }

    pub fn joined(items: impl IntoIterator<Item = impl Prose>, separator: &str) -> Self {
        let mut text = Self::default();
        for (at, item) in items.into_iter().enumerate() {
            (if at == 0 { "" } else { separator }).add_to(&mut text);
            item.add_to(&mut text);
        }
        text
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn has_math(&self) -> bool {
        self.0.iter().any(|span| matches!(span, Span::Math(_)))
    }

    /// About how many digits wide it is set.
    pub fn width(&self) -> f64 {
        let of_span = |span: &Span| match span {
            Span::Math(formula) => formula.width(),
            Span::Words(words) | Span::Step { words, .. } | Span::Keyword { words, .. } => {
                words.chars().count() as f64
            }
        };
        self.0.iter().map(of_span).sum()
    }

    /// About its length when it is written out.
    pub fn bytes(&self) -> usize {
        let of_span = |span: &Span| match span {
            Span::Math(formula) => formula.bytes(),
            Span::Words(words) | Span::Step { words, .. } | Span::Keyword { words, .. } => {
                words.len()
            }
        };
        self.0.iter().map(of_span).sum()
    }
}

/// What can stand in a sentence.
pub trait Prose {
    fn add_to(&self, text: &mut Text);
}

impl Prose for str {
    fn add_to(&self, text: &mut Text) {
        match text.0.last_mut() {
            _ if self.is_empty() => {}
            Some(Span::Words(words)) => words.push_str(self),
            _ => text.0.push(Span::Words(self.into())),
        }
    }
}

impl Prose for Text {
    fn add_to(&self, text: &mut Text) {
        for span in &self.0 {
            match span {
                Span::Words(words) => words.add_to(text),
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
        format!("{self:?}").add_to(text);
    }
}

impl<T: Prose + ?Sized> Prose for &T {
    fn add_to(&self, text: &mut Text) {
        (**self).add_to(text);
    }
}

impl<T: Prose> Prose for Option<T> {
    fn add_to(&self, text: &mut Text) {
        self.as_ref().inspect(|value| value.add_to(text));
    }
}

macro_rules! prose_as_displayed {
    ($($type:ty),*) => {$(
        impl Prose for $type {
            fn add_to(&self, text: &mut Text) {
                self.to_string().as_str().add_to(text);
            }
        }
    )*};
}
prose_as_displayed!(String, usize, u32, u64, Integer, Pair);

macro_rules! text_from {
    ($($type:ty),*) => {$(
        impl From<$type> for Text {
            fn from(value: $type) -> Self {
                Self::filled("", &[&value])
            }
        }
    )*};
}
text_from!(&str, String, &String, &Text, Pair);

impl From<Formula> for Text {
    fn from(formula: Formula) -> Self {
        Self(vec![Span::Math(formula)])
    }
}

impl std::fmt::Display for Pair {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "({},\u{a0}{})", self.i + 1, self.j + 1)
    }
}

/// Names a pair, and leads to the event with this index.
pub fn step_link(pair: Pair, index: usize) -> Text {
    Text(vec![Span::Step { words: pair.to_string(), step: index + 1 }])
}

/// "1 pair", "2,000 pairs".
pub fn counted(count: usize, noun: &str) -> String {
    let mut digits = count.to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    format!("{digits} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b and c".
pub fn listed(items: impl IntoIterator<Item = impl Prose>) -> Text {
    Text::listing(items, "and")
}

impl Text {
    /// With `conjunction` before the last item.
    pub fn listing(items: impl IntoIterator<Item = impl Prose>, conjunction: &str) -> Self {
        match &Vec::from_iter(items)[..] {
            [most @ .., last] if !most.is_empty() => {
                say!("{} {} {}", Self::joined(most, ", "), conjunction, last)
            }
            few => Self::joined(few, ""),
        }
    }
}
