//! How a text was read, as the page shows it beside the text.

use crate::error::{Choice, Error, Result};
use crate::math::algebra::Ring;
use crate::read::{Reader, System, field_text, has_header, order_text, with_header};
use crate::show::buchberger::solution::{field_name, setting};
use crate::show::text::{Formula, Math, Text, counted, math, name, say};
use serde::Serialize;

const SHOWN_POLYNOMIALS: usize = 12;
const SHOWN_TERMS: usize = 12;
const SHOWN_STRETCHES: usize = 4_000;

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Understood {
    variables: Vec<String>,
    symbols: Vec<Formula>,
    order: String,
    field: String,
    count: usize,
    /// A second ideal of the text, in the text form.
    other: Option<String>,
    /// The polynomials that the text has besides its generators.
    named: Vec<Named>,
    /// The variables that look like the parameters of a curve or a surface.
    parameters: Vec<String>,
    summary: Text,
    /// The order, the variables and the field, in a few words.
    setting: Text,
    /// Whether a header line fixes the order, and the field.
    names_order: bool,
    names_field: bool,
    notes: Vec<String>,
    choices: Vec<Choice>,
    passed_over: Vec<[usize; 2]>,
    /// The first polynomials, unless the text is a plain list of them.
    found: Vec<Formula>,
}

/// A polynomial that a text may be asking about, such as the P of “Let P = x + 1”.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Named {
    /// The polynomial in the text form.
    text: String,
    /// The polynomial, after its name if it has one.
    formula: Formula,
}

impl Named {
    /// It is `None` if the formula is no polynomial of this ring.
    fn read(ring: &Ring, written: &str) -> Option<Self> {
        let reader = Reader::WITHOUT_SCRIPTS;
        let (label, body) = match written.split_once('=') {
            Some((left, right)) if reader.polynomial_in(ring, left).is_err() => (Some(left), right),
            _ => (None, written),
        };
        let polynomial = reader.polynomial_in(ring, body).ok()?;
        let label = label.map(|label| label.trim_matches([' ', ':']));
        let label = label.filter(|label| label.chars().all(char::is_alphanumeric));
        let prefix = label.map(|label| math![name(label), '=']);
        let formula = math![prefix, Math(ring).head(&polynomial, SHOWN_TERMS)];
        Some(Self { text: ring.text(&polynomial), formula })
    }
}

/// Refuses a system that gives nothing to compute with. The zero ideal in some variables is a system.
pub fn require_input(system: &System) -> Result<()> {
    let is_zero_ideal = system.zeros > 0 && !system.ring.variables.is_empty();
    if system.polynomials.is_empty() && !is_zero_ideal {
        return Err(Error::input(
            "There is no polynomial to work with yet. Type or paste some, such as x^2 - y and x*y - 1.",
        ));
    }
    Ok(())
}

impl Understood {
    pub fn of(text: &str, system: &System, reader: Reader) -> Result<Self> {
        require_input(system)?;
        let (System { ring, polynomials, .. }, math) = (system, Math(&system.ring));
        let variables = (!ring.variables.is_empty()).then(|| say!(", {}", math.variables('≻')));
        let (count, order) = (counted(polynomials.len(), "polynomial"), order_text(&ring.order));
        let shown = if system.is_plain_list { 0 } else { SHOWN_POLYNOMIALS };
        let named = order.split('(').next().unwrap_or("").to_owned();
        let other = |key: &String| {
            let other = reader.system_in(ring, &with_header(text, "take", key)).ok()?;
            Some(ring.texts(&other.polynomials).join(", "))
        };
        let asides = system.asides.iter().take(SHOWN_POLYNOMIALS);
        Ok(Self {
            other: system.other_ideal.as_ref().and_then(other),
            named: asides.filter_map(|aside| Named::read(ring, aside)).collect(),
            count: polynomials.len(),
            parameters: system
                .parametric
                .parameters(ring)
                .into_iter()
                .map(|x| ring.variables[x].clone())
                .collect(),
            variables: ring.variables.clone(),
            symbols: math.symbols(),
            field: field_text(&ring.field),
            summary: say!("Read as {} {} ({})", count, setting(ring), named),
            setting: say!("{}{}, over {}", order.clone(), variables, field_name(ring)),
            order,
            names_order: has_header(text, "order"),
            names_field: has_header(text, "field"),
            notes: system.notes.clone(),
            choices: system.choices.clone(),
            passed_over: system.passed_over.iter().take(SHOWN_STRETCHES).copied().collect(),
            found: polynomials.iter().take(shown).map(|f| math.head(f, SHOWN_TERMS)).collect(),
        })
    }
}
