//! This module decides which ring a text means. Overrides win over header lines, and header lines
//! win over what the body of the text declares.

use super::choices;
use super::header::{self, Key};
use super::names::VariableList;
use super::print::field_text;
use super::programs::Declaration;
use super::source::{Source, Span, quote};
use crate::error::{Choice, Error, Result};
use crate::math::algebra::{Field, Order, Ring};
use crate::sorting::sort_by_key;

/// These values take the place of the text's header lines.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides<'a> {
    pub variables: Option<&'a str>,
    pub order: Option<&'a str>,
    pub field: Option<&'a str>,
}

/// A `Setting` is the value of a header line, or of the override that replaces it.
#[derive(Clone, Copy)]
struct Setting<'a> {
    /// The value is a slice of this text.
    source: Source<'a>,
    value: &'a str,
    /// An override has no place in the user's text, so its errors name this key instead.
    overridden_key: Option<Key>,
}

impl Setting<'_> {
    fn read<T>(self, reader: impl Fn(Source, &str) -> Result<T>) -> Result<T> {
        reader(self.source, self.value).map_err(|error| match self.overridden_key {
            Some(key) => error.within(&format!("the {}", key.name())),
            None => error,
        })
    }
}

/// `Settings` hold all that is said about a text outside its body. A value is parsed only when it
/// is asked for.
pub struct Settings<'a> {
    /// This is the text as the user typed it, with its header lines.
    source: Source<'a>,
    variables: Option<Setting<'a>>,
    order: Option<Setting<'a>>,
    field: Option<Setting<'a>>,
    take: Option<Setting<'a>>,
    pub variable_list: VariableList,
    /// This is true if a polynomial may stand in a denominator.
    pub has_denominators: bool,
}

impl<'a> Settings<'a> {
    /// Collects the header lines of a text and the overrides. It refuses two lines for one key.
    pub fn of(
        source: Source<'a>,
        overrides: Overrides<'a>,
        variable_list: VariableList,
    ) -> Result<Self> {
        let mut settings = Self {
            source,
            variables: None,
            order: None,
            field: None,
            take: None,
            variable_list,
            has_denominators: false,
        };
        for line in source.lines() {
            let Some((key, value)) = header::split(line) else { continue };
            let slot = settings.slot(key);
            if slot.is_some() {
                let message =
                    format!("A line for the {} stands above. Keep one of them.", key.name());
                return Err(source.error(source.span_of(line), message));
            }
            *slot = Some(Setting { source, value, overridden_key: None });
        }
        settings.apply_override(Key::Variables, overrides.variables);
        settings.apply_override(Key::Order, overrides.order);
        settings.apply_override(Key::Field, overrides.field);
        Ok(settings)
    }

    fn slot(&mut self, key: Key) -> &mut Option<Setting<'a>> {
        match key {
            Key::Variables => &mut self.variables,
            Key::Order => &mut self.order,
            Key::Field => &mut self.field,
            Key::Take => &mut self.take,
        }
    }

    fn apply_override(&mut self, key: Key, text: Option<&'a str>) {
        let Some(text) = text else { return };
        let setting =
            Setting { source: Source(text), value: text.trim(), overridden_key: Some(key) };
        *self.slot(key) = Some(setting);
    }

    /// Returns the variables of a header line or an override, if there is one.
    pub fn given_variables(&self) -> Result<Option<Vec<String>>> {
        let Some(setting) = self.variables else { return Ok(None) };
        setting.read(header::variables).map(Some)
    }

    /// Returns the given variables, or else those of the body. It is `None` if nothing lists them.
    pub fn variables(&self, body: &Declaration) -> Result<Option<Vec<String>>> {
        if let Some(given) = self.given_variables()? {
            return Ok(Some(given));
        }
        let Some(declared) = body.variables.clone()? else { return Ok(None) };
        header::checked_names(&declared).map(Some)
    }

    /// Returns which of these ideals the `take` line names, or `None` if there is no such line.
    pub fn taken(&self, names: &[Option<&str>]) -> Result<Option<usize>> {
        let Some(Setting { source, value, .. }) = self.take else { return Ok(None) };
        for (at, &name) in names.iter().enumerate() {
            if name == Some(value) || value.parse() == Ok(at + 1) {
                return Ok(Some(at));
            }
        }
        let message =
            format!("There is no ideal {} here. Correct this line, or take it out.", quote(value));
        let error = source.error(source.span_of(value), message);
        Err(error.offering(self.other_ideals(names, None)))
    }

    /// Returns a choice for each of these ideals, except the one that is taken.
    pub fn other_ideals(&self, names: &[Option<&str>], taken: Option<usize>) -> Vec<Choice> {
        let mut others = Vec::new();
        for (at, &name) in names.iter().enumerate() {
            if Some(at) == taken {
                continue;
            }
            let key = choices::key(names, at);
            let label = if name == Some(&key) {
                format!("Take {key}")
            } else {
                format!("Take ideal {key}")
            };
            others.push(self.heading(label, &[("take", &key)]));
        }
        others
    }

    /// Returns the choice that sets these header lines, each of which is a key and a value.
    pub fn heading(&self, label: impl Into<String>, lines: &[(&str, &str)]) -> Choice {
        let mut edits: Vec<_> = lines.iter().map(|(key, value)| self.edit(key, value)).collect();
        sort_by_key(&mut edits, |(span, _)| (span.start, span.end));
        choices::by_edits(label, self.source, edits)
    }

    /// Returns the edit that replaces a header line, or that puts a new one first.
    fn edit(&self, key: &str, value: &str) -> (Span, String) {
        match header::find(self.source.0, key) {
            Some(line) => (self.source.span_of(line), format!("{key}: {value}")),
            None => (Span { start: 0, end: 0 }, format!("{key}: {value}\n")),
        }
    }

    /// Returns the stretches of the text that are neither in `read` nor header lines.
    /// All stretches are in UTF-16 units.
    pub fn all_but(&self, mut read: Vec<[usize; 2]>) -> Vec<[usize; 2]> {
        let headers = self.source.lines().filter(|line| header::is_header(line));
        let mut spans: Vec<Span> = headers.map(|line| self.source.span_of(line)).collect();
        // An empty stretch at the very end closes the last gap.
        let length = self.source.0.len();
        spans.push(Span { start: length, end: length });
        read.extend(self.source.in_units(spans));
        sort_by_key(&mut read, |&[start, _]| start);

        let mut gaps = Vec::new();
        let mut reached = 0;
        for [start, end] in read {
            if reached < start {
                gaps.push([reached, start]);
            }
            reached = end;
        }
        gaps
    }

    /// Returns the ring in these variables. It adds a note if its field is not the one written.
    pub fn ring(
        &self,
        variables: Vec<String>,
        body: &Declaration,
        notes: &mut Vec<String>,
    ) -> Result<Ring> {
        let order = self.order(&variables, body)?;
        let field = self.field(body, notes)?;
        if let Some(larger) = self.larger_field(body) {
            let are_variables_guessed = self.variables.is_none() && body.count() == 0;
            if are_variables_guessed {
                check_no_constants(&variables, larger)?;
            }
            notes.push(format!(
                "{larger} is read as ℚ. The coefficients are rational, so the basis is the same."
            ));
        }
        Ok(Ring { variables, order, field })
    }

    fn order(&self, variables: &[String], body: &Declaration) -> Result<Order> {
        let outcome = match self.order {
            Some(setting) => setting.read(|source, value| term_order(source, value, variables)),
            None => body.order.clone(),
        };
        let order = match outcome {
            Err(error) if self.is_bare_revlex(body) => {
                return Err(error.offering(self.meanings_of_revlex(variables)));
            }
            outcome => outcome?,
        };
        order.check(variables).map_err(Error::input)?;
        Ok(order)
    }

    fn is_bare_revlex(&self, body: &Declaration) -> bool {
        match self.order {
            Some(setting) => header::is_bare_revlex(setting.value),
            None => body.is_reverse,
        }
    }

    fn meanings_of_revlex(&self, variables: &[String]) -> Vec<Choice> {
        let reversed: Vec<&str> = variables.iter().rev().map(String::as_str).collect();
        let grevlex = self.heading("Use grevlex", &[("order", "grevlex")]);
        let label = format!("Use lex with {}", reversed.join(" ≻ "));
        let lex = self.heading(label, &[("variables", &reversed.join(", ")), ("order", "lex")]);
        vec![grevlex, lex]
    }

    fn field(&self, body: &Declaration, notes: &mut Vec<String>) -> Result<Field> {
        let Some(setting) = self.field else { return body.field.clone() };
        let field = setting.read(header::field)?;
        if let Ok(written) = &body.field
            && *written != field
            && *written != Field::Rationals
        {
            notes.push(format!(
                "It is written over {}, and read over {}.",
                field_text(written),
                field_text(&field)
            ));
        }
        Ok(field)
    }

    /// Returns ℝ or ℂ, if the rationals stand in for it.
    fn larger_field(&self, body: &Declaration) -> Option<char> {
        match self.field {
            Some(setting) => header::larger_field(setting.value),
            None => body.larger_field,
        }
    }
}

/// Reads an order, and checks that it is a term order on these variables.
fn term_order(source: Source, value: &str, variables: &[String]) -> Result<Order> {
    let order = header::order(source, value)?;
    order.check(variables).map_err(|why| source.error(source.span_of(value), why))?;
    Ok(order)
}

/// Refuses a variable that is more likely a number of the larger field, such as π, or i in ℂ.
fn check_no_constants(variables: &[String], larger: char) -> Result<()> {
    for name in variables {
        let is_imaginary_unit = larger == 'ℂ' && (name == "i" || name == "ii");
        if name == "π" || is_imaginary_unit {
            return Err(Error::input(format!(
                "Over {larger}, {} is a number, and Staircase has only rational ones. If it is a variable, list the variables.",
                quote(name)
            )));
        }
    }
    Ok(())
}
