//! An experiment's parameters. Reading one also describes it, so the page needs no list of its own.

use crate::math::algebra::Order;
use serde::Serialize;
use std::ops::RangeInclusive;

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Dial {
    pub key: &'static str,
    pub label: &'static str,
    pub value: String,
    /// Each value with its name. Empty for a number.
    pub choices: Vec<(&'static str, &'static str)>,
}

#[derive(Default)]
pub struct Dials {
    given: Vec<(String, String)>,
    pub read: Vec<Dial>,
    /// What is wrong with the first value that could not be used.
    pub mistake: Option<String>,
}

impl Dials {
    pub fn new(given: Vec<(String, String)>) -> Self {
        Self { given, ..Self::default() }
    }

    fn take(&mut self, mut dial: Dial) -> String {
        if let Some((_, value)) = self.given.iter().find(|(key, _)| key == dial.key) {
            dial.value = value.clone();
        }
        self.read.push(dial.clone());
        dial.value
    }

    pub(super) fn number(
        &mut self,
        key: &'static str,
        label: &'static str,
        default: u32,
        range: RangeInclusive<u32>,
    ) -> u32 {
        let value = self.take(Dial { key, label, value: default.to_string(), choices: Vec::new() });
        value.parse().ok().filter(|number| range.contains(number)).unwrap_or_else(|| {
            let message = format!(
                "“{label}” takes a whole number from {} to {}.",
                range.start(),
                range.end()
            );
            self.mistake.get_or_insert(message);
            default
        })
    }

    /// The first choice is the default.
    pub(super) fn choice(
        &mut self,
        key: &'static str,
        label: &'static str,
        choices: &[(&'static str, &'static str)],
    ) -> &'static str {
        let value =
            self.take(Dial { key, label, value: choices[0].0.into(), choices: choices.into() });
        choices.iter().map(|choice| choice.0).find(|&known| known == value).unwrap_or_else(|| {
            self.mistake.get_or_insert(format!("Choose one of the listed values for “{label}”."));
            choices[0].0
        })
    }

    pub(super) fn trials(&mut self, default: u32) -> u32 {
        self.number("trials", "Trials", default, 1..=10_000_000)
    }

    pub(super) fn order(&mut self) -> Order {
        match self.choice(
            "ordering",
            "Term order",
            &[("grevlex", "Grevlex"), ("grlex", "Grlex"), ("lex", "Lex")],
        ) {
            "lex" => Order::Lex,
            "grlex" => Order::Grlex,
            _ => Order::Grevlex,
        }
    }
}
