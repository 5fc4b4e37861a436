//! This module reports how a text was read, so that the page can show it beside the text.

use crate::error::{Choice, Error, Result};
use crate::math::algebra::Ring;
use crate::read::{Reader, System, field_text, has_header, order_text, with_header};
use crate::show::buchberger::solution::{field_name, setting};
use crate::show::text::{Formula, Math, Text, counted, math, name, say};
use serde::Serialize;

const SHOWN_POLYNOMIALS: usize = 12;
const SHOWN_TERMS: usize = 12;
/// The page marks at most this many stretches of the text as passed over.
const SHOWN_STRETCHES: usize = 4_000;

/// An `Understood` describes the system that was read from a text.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Understood {
    variables: Vec<String>,
    /// These are the variables as formulas.
    symbols: Vec<Formula>,
    order: String,
    field: String,
    /// This is the number of polynomials.
    count: usize,
    /// This is a second ideal that the text has, in the text form.
    other: Option<String>,
    /// These are the polynomials that the text has besides its generators.
    named: Vec<Named>,
    /// These variables look like the parameters of a curve or a surface.
    parameters: Vec<String>,
    summary: Text,
    /// This gives the order, the variables and the field, in a few words.
    setting: Text,
    /// This tells whether a header line fixes the order.
    names_order: bool,
    /// This tells whether a header line fixes the field.
    names_field: bool,
    notes: Vec<String>,
    choices: Vec<Choice>,
    /// Each of these is the start and the end of a stretch of the text that was not read.
    passed_over: Vec<[usize; 2]>,
    /// These are the first polynomials. There are none if the text is just a plain list of them.
    found: Vec<Formula>,
}

/// A `Named` is a polynomial that a text may be asking about, such as the P of “Let P = x + 1”.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Named {
    /// This is the polynomial in the text form.
    text: String,
    /// This is the polynomial as a formula, after its name if it has one.
    formula: Formula,
}

impl Named {
    /// Reads a polynomial, perhaps with a name and `=` before it. It returns `None` if this is no
    /// polynomial of the ring.
    fn read(ring: &Ring, written: &str) -> Option<Self> {
        let reader = Reader::WITHOUT_SCRIPTS;
        let mut body = written;
        let mut prefix = None;
        // A left side that is itself a polynomial belongs to an equation, and is not a name.
        if let Some((left, right)) = written.split_once('=')
            && reader.polynomial_in(ring, left).is_err()
        {
            body = right;
            let label = left.trim_matches([' ', ':']);
            if label.chars().all(char::is_alphanumeric) {
                prefix = Some(math![name(label), '=']);
            }
        }
        let polynomial = reader.polynomial_in(ring, body).ok()?;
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
    /// Describes a system that `reader` has read from `text`. It fails if there is nothing to compute with.
    pub fn of(text: &str, system: &System, reader: Reader) -> Result<Self> {
        require_input(system)?;
        let ring = &system.ring;
        let math = Math(ring);
        let asides = system.asides.iter().take(SHOWN_POLYNOMIALS);
        let parameters = system.parametric.parameters(ring);
        let shown_count = if system.is_plain_list { 0 } else { SHOWN_POLYNOMIALS };
        let shown = system.polynomials.iter().take(shown_count);
        Ok(Self {
            variables: ring.variables.clone(),
            symbols: math.symbols(),
            order: order_text(&ring.order),
            field: field_text(&ring.field),
            count: system.polynomials.len(),
            other: other_ideal(text, system, reader),
            named: asides.filter_map(|aside| Named::read(ring, aside)).collect(),
            parameters: parameters.into_iter().map(|x| ring.variables[x].clone()).collect(),
            summary: summary(system),
            setting: brief_setting(ring),
            names_order: has_header(text, "order"),
            names_field: has_header(text, "field"),
            notes: system.notes.clone(),
            choices: system.choices.clone(),
            passed_over: system.passed_over.iter().take(SHOWN_STRETCHES).copied().collect(),
            found: shown.map(|f| math.head(f, SHOWN_TERMS)).collect(),
        })
    }
}

/// Reads the text again for its second ideal. It returns `None` if there is none in the same ring.
fn other_ideal(text: &str, system: &System, reader: Reader) -> Option<String> {
    let key = system.other_ideal.as_ref()?;
    let other = reader.system_in(&system.ring, &with_header(text, "take", key)).ok()?;
    Some(system.ring.texts(&other.polynomials).join(", "))
}

fn summary(system: &System) -> Text {
    let count = counted(system.polynomials.len(), "polynomial");
    let order = order_text(&system.ring.order);
    // An order such as weights(2,1) is named without its numbers.
    let order_name = order.split('(').next().unwrap_or("").to_owned();
    say!("Read as {} {} ({})", count, setting(&system.ring), order_name)
}

fn brief_setting(ring: &Ring) -> Text {
    let order = order_text(&ring.order);
    if ring.variables.is_empty() {
        return say!("{}, over {}", order, field_name(ring));
    }
    say!("{}, {}, over {}", order, Math(ring).variables('≻'), field_name(ring))
}
