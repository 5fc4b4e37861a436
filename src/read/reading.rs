//! This module is the way into the readers. It reads a whole system, or polynomials for a ring that
//! is already known, and decides whether the text is a script or is written for people.

use super::names::VariableList;
use super::print::{field_text, order_text};
use super::settings::{Overrides, Settings};
use super::source::{Source, without_lines};
use super::system::System;
use super::{documents, header, programs};
use crate::error::{Error, Result};
use crate::limits::{MAX_TEXT_BYTES, in_megabytes};
use crate::math::algebra::{Polynomial, Ring};

/// A `ScriptReader` reads a text as another program's script, or gives `None` if it is no script.
type ScriptReader =
    fn(text: &str, has_variables_line: bool, settings: &Settings) -> Result<Option<System>>;

/// A `Reader` says which kinds of text are read. An engine that never names `WHOLE` is built without
/// the readers of scripts, which are a sixth of its size.
#[derive(Clone, Copy)]
pub struct Reader {
    scripts: ScriptReader,
}

impl Reader {
    /// This reader takes lists, documents and other programs' scripts.
    pub const WHOLE: Self = Self { scripts: programs::read };
    /// This reader agrees with `WHOLE` on every text for which `may_be_script` is false.
    pub const WITHOUT_SCRIPTS: Self = Self { scripts: |_, _, _| Ok(None) };

    /// Reads a system, and leaves its zeros out.
    pub fn system(self, text: &str, overrides: Overrides) -> Result<System> {
        let settings = Settings::of(Source(text), overrides, VariableList::Editable)?;
        self.read(text, &settings).map(without_zeros)
    }

    /// Reads a system in a ring that the user cannot change, and leaves its zeros out.
    pub fn system_in(self, ring: &Ring, text: &str) -> Result<System> {
        self.read_in(ring, text).map(without_zeros)
    }

    /// Reads exactly one polynomial, which may be 0, in a ring that the user cannot change.
    pub fn polynomial_in(self, ring: &Ring, text: &str) -> Result<Polynomial> {
        let mut found = self.read_in(ring, text)?.polynomials;
        match found.len() {
            0 => Err(Error::input("Type a polynomial, or 0.")),
            1 => Ok(found.remove(0)),
            count => {
                Err(Error::input(format!("This is {count} polynomials. Type one, on one line.")))
            }
        }
    }

    fn read_in(self, ring: &Ring, text: &str) -> Result<System> {
        with_ring(ring, |overrides| {
            let settings = Settings::of(Source(text), overrides, VariableList::Fixed)?;
            self.read(text, &settings)
        })
    }

    fn read(self, text: &str, settings: &Settings) -> Result<System> {
        if text.len() > MAX_TEXT_BYTES {
            let limit = in_megabytes(MAX_TEXT_BYTES);
            let message = format!("This text is past the limit of {limit}.");
            return Err(Error::input(message));
        }
        let body = without_headers(text);
        let has_variables_line = header::has_header(text, "variables");

        // A list in declared variables is never a script, even if one of them is called “sympy”.
        let mut as_document = None;
        if has_variables_line {
            match documents::read(&body, settings) {
                Ok((system, has_words)) if !has_words => return Ok(system),
                outcome => as_document = Some(outcome),
            }
        }
        if let Some(system) = (self.scripts)(&body, has_variables_line, settings)? {
            return Ok(system);
        }
        let (system, _) = as_document.unwrap_or_else(|| documents::read(&body, settings))?;
        Ok(system)
    }
}

/// Returns whether a text shows any sign of being another program's script.
pub fn may_be_script(text: &str) -> bool {
    text.len() <= MAX_TEXT_BYTES && programs::shows_signs(&without_headers(text))
}

/// Reads a system from any kind of text, and leaves its zeros out.
pub fn read_system(text: &str, overrides: Overrides) -> Result<System> {
    Reader::WHOLE.system(text, overrides)
}

/// Reads a system as `read_system` does, but allows denominators, as in `x = 1/(1 + t^2)`.
pub fn read_parametrisation(text: &str, overrides: Overrides) -> Result<System> {
    let mut settings = Settings::of(Source(text), overrides, VariableList::Editable)?;
    settings.has_denominators = true;
    Reader::WHOLE.read(text, &settings).map(without_zeros)
}

/// Reads a system from any kind of text, in a ring that the user cannot change.
pub fn read_in(ring: &Ring, text: &str) -> Result<System> {
    Reader::WHOLE.system_in(ring, text)
}

/// Reads exactly one polynomial from any kind of text, in a ring that the user cannot change.
pub fn read_one_in(ring: &Ring, text: &str) -> Result<Polynomial> {
    Reader::WHOLE.polynomial_in(ring, text)
}

/// Calls `read` with the overrides that put any text into this ring.
pub fn with_ring<T>(ring: &Ring, read: impl Fn(Overrides) -> T) -> T {
    let variables = ring.variables.join(",");
    let order = order_text(&ring.order);
    let field = field_text(&ring.field);
    read(Overrides { variables: Some(&variables), order: Some(&order), field: Some(&field) })
}

fn without_headers(text: &str) -> String {
    without_lines(text, header::is_header)
}

fn without_zeros(mut system: System) -> System {
    let count = system.polynomials.len();
    system.polynomials.retain(|f| !f.is_zero());
    system.zeros = count - system.polynomials.len();
    match system.zeros {
        0 => {}
        1 => system.notes.push("One polynomial is 0, and is left out.".into()),
        zeros => system.notes.push(format!("{zeros} polynomials are 0, and are left out.")),
    }
    system
}
