//! Which ring a text means: overrides win over header lines, and those over what its body declares.

use super::choices;
use super::header::{self, KEYS};
use super::names::VariableList;
use super::print::field_text;
use super::programs::Declaration;
use super::source::{Source, Span, quote};
use crate::error::{Choice, Error, Result};
use crate::math::algebra::{Field, Ring};

/// Values that take the place of the text's header lines.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides<'a> {
    pub variables: Option<&'a str>,
    pub order: Option<&'a str>,
    pub field: Option<&'a str>,
}

/// The value of a header line, or of the override that replaces it.
#[derive(Clone, Copy)]
struct Setting<'a> {
    source: Source<'a>,
    value: &'a str,
    overridden_key: Option<&'static str>,
}

impl Setting<'_> {
    fn read<T>(self, reader: impl Fn(Source, &str) -> Result<T>) -> Result<T> {
        reader(self.source, self.value).map_err(|error| match self.overridden_key {
            Some(key) => error.within(&format!("the {key}")),
            None => error,
        })
    }
}

fn given<'a>(source: Source<'a>, overrides: Overrides<'a>) -> Result<[Option<Setting<'a>>; 4]> {
    let mut settings = [None; 4];
    for line in source.lines() {
        let Some((key, value)) = header::split(line) else { continue };
        if settings[key].replace(Setting { source, value, overridden_key: None }).is_some() {
            return Err(source.error(
                source.span_of(line),
                format!("A line for the {} stands above. Keep one of them.", KEYS[key]),
            ));
        }
    }
    for (key, text) in
        [overrides.variables, overrides.order, overrides.field].into_iter().enumerate()
    {
        if let Some(text) = text {
            settings[key] = Some(Setting {
                source: Source(text),
                value: text.trim(),
                overridden_key: Some(KEYS[key]),
            });
        }
    }
    Ok(settings)
}

pub struct Settings<'a> {
    source: Source<'a>,
    given: [Option<Setting<'a>>; 4],
    pub variable_list: VariableList,
    /// Whether a polynomial may divide.
    pub has_denominators: bool,
}

impl<'a> Settings<'a> {
    pub fn of(
        source: Source<'a>,
        overrides: Overrides<'a>,
        variable_list: VariableList,
    ) -> Result<Self> {
        Ok(Self {
            source,
            given: given(source, overrides)?,
            variable_list,
            has_denominators: false,
        })
    }

    /// Those of a header line or an override.
    pub fn given_variables(&self) -> Result<Option<Vec<String>>> {
        self.given[0].map(|setting| setting.read(header::variables)).transpose()
    }

    /// `None` if nothing lists them.
    pub fn variables(&self, body: &Declaration) -> Result<Option<Vec<String>>> {
        match self.given_variables()? {
            None => body.variables.clone()?.as_deref().map(header::checked_names).transpose(),
            given => Ok(given),
        }
    }

    /// Which of these ideals a `take` line names.
    pub fn taken(&self, names: &[Option<&str>]) -> Result<Option<usize>> {
        let Some(Setting { source, value, .. }) = self.given[3] else { return Ok(None) };
        let is_named = |&at: &usize| names[at] == Some(value) || value.parse() == Ok(at + 1);
        (0..names.len()).find(is_named).map(Some).ok_or_else(|| {
            let message = format!(
                "There is no ideal {} here. Correct this line, or take it out.",
                quote(value)
            );
            source.error(source.span_of(value), message).offering(self.other_ideals(names, None))
        })
    }

    pub fn other_ideals(&self, names: &[Option<&str>], taken: Option<usize>) -> Vec<Choice> {
        let choice = |at: usize| {
            let key = choices::key(names, at);
            let label = if names[at] == Some(&key) {
                format!("Take {key}")
            } else {
                format!("Take ideal {key}")
            };
            self.heading(label, &[("take", &key)])
        };
        (0..names.len()).filter(|&at| Some(at) != taken).map(choice).collect()
    }

    /// The choice that sets these header lines.
    pub fn heading(&self, label: impl Into<String>, lines: &[(&str, &str)]) -> Choice {
        let edit = |(key, value): &(&str, &str)| match header::find(self.source.0, key) {
            Some(line) => (self.source.span_of(line), format!("{key}: {value}")),
            None => (Span { start: 0, end: 0 }, format!("{key}: {value}\n")),
        };
        let mut edits = Vec::from_iter(lines.iter().map(edit));
        crate::sorting::sort_by_key(&mut edits, |(span, _)| (span.start, span.end));
        choices::by_edits(label, self.source, edits)
    }

    /// What is neither among these stretches nor a header line, in UTF-16 units.
    pub fn all_but(&self, mut read: Vec<[usize; 2]>) -> Vec<[usize; 2]> {
        let headers = self.source.lines().filter(|line| header::split(line).is_some());
        let end = Span { start: self.source.0.len(), end: self.source.0.len() };
        read.extend(
            self.source
                .in_units(headers.map(|line| self.source.span_of(line)).chain([end]).collect()),
        );
        crate::sorting::sort_by_key(&mut read, |range| range[0]);
        let mut reached = 0;
        let gaps =
            read.into_iter().map(|[start, end]| [std::mem::replace(&mut reached, end), start]);
        gaps.filter(|[start, end]| start < end).collect()
    }

    /// The two things that “revlex” can mean.
    fn reverse_orders(&self, variables: &[String]) -> Vec<Choice> {
        let reversed = Vec::from_iter(variables.iter().rev().map(String::as_str));
        vec![
            self.heading("Use grevlex", &[("order", "grevlex")]),
            self.heading(
                format!("Use lex with {}", reversed.join(" ≻ ")),
                &[("variables", &reversed.join(", ")), ("order", "lex")],
            ),
        ]
    }

    pub fn ring(
        &self,
        variables: Vec<String>,
        body: &Declaration,
        notes: &mut Vec<String>,
    ) -> Result<Ring> {
        let admissible = |source: Source, value: &str| {
            let order = header::order(source, value)?;
            order.check(&variables).map_err(|why| source.error(source.span_of(value), why))?;
            Ok(order)
        };
        let order =
            self.given[1].map_or_else(|| body.order.clone(), |setting| setting.read(admissible));
        let is_reverse = self.given[1].map_or(body.is_reverse, |setting| {
            ["revlex", "rlex"].contains(&setting.value.to_lowercase().as_str())
        });
        let order = order.map_err(|error| {
            if is_reverse { error.offering(self.reverse_orders(&variables)) } else { error }
        })?;
        order.check(&variables).map_err(Error::input)?;
        let field = self.given[2]
            .map_or_else(|| body.field.clone(), |setting| setting.read(header::field))?;
        if let Some(own) =
            body.field.as_ref().ok().filter(|&own| *own != field && *own != Field::Rationals)
        {
            notes.push(format!(
                "It is written over {}, and read over {}.",
                field_text(own),
                field_text(&field)
            ));
        }
        let larger =
            self.given[2].map_or(body.larger_field, |setting| header::larger_field(setting.value));
        if let Some(larger) = larger {
            let is_constant = |name: &&String| {
                *name == "π" || (larger == 'ℂ' && ["i", "ii"].contains(&name.as_str()))
            };
            if let Some(name) = variables
                .iter()
                .find(is_constant)
                .filter(|_| self.given[0].is_none() && body.count() == 0)
            {
                return Err(Error::input(format!(
                    "Over {larger}, {} is a number, and Staircase has only rational ones. If it is a variable, list the variables.",
                    quote(name)
                )));
            }
            notes.push(format!(
                "{larger} is read as ℚ. The coefficients are rational, so the basis is the same."
            ));
        }
        Ok(Ring { variables, order, field })
    }
}
