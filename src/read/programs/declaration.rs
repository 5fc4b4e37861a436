//! A declaration describes the ring that a text asks for: its variables, its order and its field.

use super::script::Script;
use super::slices::{first_word, inside, is_among, parse_call, starts_with_digit};
use super::value::Refusal;
use crate::error::{Error, Result};
use crate::math::algebra::{Field, Order};
use crate::read::header;
use crate::read::source::quote;

/// The text of a field starts with one of these names, in a ring such as `QQ[x, y]`.
const FIELD_NAMES: &str =
    "QQ ZZ RR CC GF FF FiniteField Zmod Integers IntegerModRing RationalField RDF CDF QQbar";
/// These functions take a modulus, and return the integers modulo that number.
const MODULAR_RINGS: &str =
    "GF FF FiniteField GaloisField Zmod Integers IntegerModRing finite_field";

/// A `Declaration` is a ring as a text declares it.
///
/// A part that Staircase lacks is kept as an error. The user sees that error only if no header
/// line replaces the part.
#[derive(Clone, PartialEq)]
pub struct Declaration {
    /// This is `Ok(None)` if the text does not list the variables.
    pub variables: Result<Option<Vec<String>>>,
    pub order: Result<Order>,
    pub field: Result<Field>,
    /// This is ℝ or ℂ, if the rationals stand in for that field.
    pub larger_field: Option<char>,
    /// This is true if the order is refused for being a bare “revlex”.
    pub is_reverse: bool,
}

impl Declaration {
    /// Returns a ring over the rationals with this order, whose variables are not listed.
    pub fn with_order(order: Order) -> Self {
        Self {
            variables: Ok(None),
            order: Ok(order),
            field: Ok(Field::Rationals),
            larger_field: None,
            is_reverse: false,
        }
    }

    /// Sets the field, which may be spelt as in any of the programs.
    pub(super) fn set_field<'a>(&mut self, script: &Script<'a>, text: &'a str) {
        let name = first_word(script.resolved(text).trim_start_matches('('));
        self.larger_field = match name {
            "RR" | "RDF" | "real" | "RealField" => Some('ℝ'),
            "CC" | "CDF" | "complex" | "ComplexField" | "QQbar" => Some('ℂ'),
            _ => None,
        };
        self.field = if self.larger_field.is_some() {
            Ok(Field::Rationals)
        } else {
            read_field(script, text)
        };
    }

    /// Returns the variables, if they are listed and could be read.
    pub(super) fn listed_variables(&self) -> Option<&Vec<String>> {
        self.variables.as_ref().ok()?.as_ref()
    }

    /// Returns the number of variables, or 0 if they are not known.
    pub fn count(&self) -> usize {
        self.listed_variables().map_or(0, Vec::len)
    }
}

/// Returns the error for an order that Staircase does not have.
pub fn lacking_order(script: &Script, part: &str) -> Error {
    let advice = "To use another, put a line such as “order: grevlex” first.";
    script.error(part, format!("Staircase does not have the order {}. {advice}", quote(part)))
}

/// Returns the refusal of an option that Staircase does not have.
pub fn lacking_option(script: &Script, part: &str) -> Refusal {
    let message = format!(
        "Staircase does not have {}, which could change the answer. Leave it out to go on.",
        quote(part)
    );
    script.refusal(part, message)
}

/// Reads one of the three usual orders. `names` holds a program's names for lex, grlex and grevlex,
/// and several names for one order are separated by spaces.
pub fn usual_order(script: &Script, text: &str, names: [&str; 3]) -> Result<Order> {
    let [lex, grlex, grevlex] = names;
    if is_among(lex, text) {
        Ok(Order::Lex)
    } else if is_among(grlex, text) {
        Ok(Order::Grlex)
    } else if is_among(grevlex, text) {
        Ok(Order::Grevlex)
    } else {
        Err(lacking_order(script, text))
    }
}

/// Returns whether the name starts the text of a ring of coefficients, as `QQ` and `GF` do.
pub fn is_field_name(name: &str) -> bool {
    is_among(FIELD_NAMES, name)
}

fn read_field<'a>(script: &Script<'a>, text: &'a str) -> Result<Field> {
    let mut text = script.resolved(text);
    if let Some(contents) = inside(text)
        && !contents.contains(',')
    {
        text = contents;
    }
    if text == "Rationals" {
        return Ok(Field::Rationals);
    }
    let (function, arguments) = parse_call(text).unwrap_or_default();
    let modulus = match (function, &arguments[..]) {
        ("Rationals" | "RationalField", []) => return Ok(Field::Rationals),
        (_, &[modulus]) if is_among(MODULAR_RINGS, function) => modulus,
        _ => modulus_after_slash(text).unwrap_or(text),
    };
    let modulus = script.resolved(modulus);
    let is_number = starts_with_digit(modulus) || modulus.starts_with('(');
    header::field(script.source, if is_number { modulus } else { text })
}

/// Returns the `p` of `ZZ/p`.
fn modulus_after_slash(text: &str) -> Option<&str> {
    let modulus = text.strip_prefix("ZZ")?.trim_start().strip_prefix('/')?;
    Some(modulus.trim())
}
