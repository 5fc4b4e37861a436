//! Dials are the parameters of an experiment.
//!
//! Reading a dial also describes it, so the page needs no list of its own. A label or the name of a
//! choice is a template, which may hold `{term}` and its relatives.

use crate::math::algebra::Order;
use crate::show::export::plain;
use crate::show::text::{Text, Worded, say};
use serde::Serialize;
use std::ops::RangeInclusive;

/// A `Dial` describes one parameter, so that the page can draw a field for it.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Dial {
    /// This names the parameter in a link.
    pub key: &'static str,
    pub label: Worded<String>,
    pub value: String,
    /// This holds each possible value with its name. It is empty if the dial takes a number.
    pub choices: Vec<(&'static str, Worded<String>)>,
}

/// `Dials` holds the values that the user gave, and records which dials an experiment asks for.
#[derive(Default)]
pub struct Dials {
    /// This holds each key that the user gave, with its value.
    given: Vec<(String, String)>,
    /// These are the dials that have been read, in that order.
    pub read: Vec<Dial>,
    /// This says what is wrong with the first value that could not be used.
    pub mistake: Option<Text>,
}

impl Dials {
    /// Starts from the keys and values that the user gave.
    pub fn new(given: Vec<(String, String)>) -> Self {
        Self { given, ..Self::default() }
    }

    /// Records a dial, and returns the value that the user gave for it, or else its default.
    fn take(&mut self, mut dial: Dial) -> String {
        if let Some((_, value)) = self.given.iter().find(|(key, _)| key == dial.key) {
            dial.value = value.clone();
        }
        let value = dial.value.clone();
        self.read.push(dial);
        value
    }

    /// Reads a whole number. If it is not in the range, this notes the mistake and returns the default.
    pub(super) fn number(
        &mut self,
        key: &'static str,
        label: &'static str,
        default: u32,
        range: RangeInclusive<u32>,
    ) -> u32 {
        let dial =
            Dial { key, label: worded(label), value: default.to_string(), choices: Vec::new() };
        if let Ok(number) = self.take(dial).parse()
            && range.contains(&number)
        {
            return number;
        }
        let message =
            say!("“{}” takes a whole number from {} to {}.", label, range.start(), range.end());
        self.mistake.get_or_insert(message);
        default
    }

    /// Reads one of the choices, each of which is a value with its name. The first is the default.
    pub(super) fn choice(
        &mut self,
        key: &'static str,
        label: &'static str,
        choices: &[(&'static str, &'static str)],
    ) -> &'static str {
        let (default, _) = choices[0];
        let named = choices.iter().map(|&(value, name)| (value, worded(name))).collect();
        let dial = Dial { key, label: worded(label), value: default.into(), choices: named };
        let chosen = self.take(dial);
        for &(value, _) in choices {
            if value == chosen {
                return value;
            }
        }
        self.mistake.get_or_insert(say!("Choose one of the listed values for “{}”.", label));
        default
    }

    /// Reads the number of trials.
    pub(super) fn trials(&mut self, default: u32) -> u32 {
        self.number("trials", "Trials", default, 1..=10_000_000)
    }

    /// Reads the term order.
    pub(super) fn order(&mut self) -> Order {
        let choices = [("grevlex", "Grevlex"), ("grlex", "Grlex"), ("lex", "Lex")];
        match self.choice("ordering", "{Term} order", &choices) {
            "lex" => Order::Lex,
            "grlex" => Order::Grlex,
            _ => Order::Grevlex,
        }
    }
}

/// Writes a template out in both vocabularies, because a field of a form takes only plain strings.
fn worded(template: &str) -> Worded<String> {
    let text = Text::from(template);
    Worded::by(|words| plain::text(&text, words))
}
