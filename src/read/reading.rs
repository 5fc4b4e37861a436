//! Reading a whole system, a list of terms, or polynomials for a ring that is already known.

use super::names::VariableList;
use super::settings::{Overrides, Settings};
use super::source::{Source, without_lines};
use super::system::System;
use super::{documents, header, programs};
use crate::error::{Error, Result};
use crate::math::algebra::{Polynomial, Ring};

const MAX_BYTES: usize = 4 << 20;

/// Reads a text as another program's script, or gives `None` if it is no script.
type ScriptReader = fn(&str, bool, &Settings) -> Result<Option<System>>;

/// The kinds of text that are read. An engine that never names `WHOLE` is built without the readers
/// of scripts, which are a sixth of its size.
#[derive(Clone, Copy)]
pub struct Reader {
    scripts: ScriptReader,
}

impl Reader {
    /// Reads lists, documents and other programs' scripts.
    pub const WHOLE: Self = Self { scripts: programs::read };
    /// Reads as `WHOLE` does, unless the text `may_be_script`.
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
            self.read(text, &Settings::of(Source(text), overrides, VariableList::Fixed)?)
        })
    }

    fn read(self, text: &str, settings: &Settings) -> Result<System> {
        if text.len() > MAX_BYTES {
            return Err(Error::input("This text is past the limit of 4 MB."));
        }
        let body = without_headers(text);
        // A list in declared variables is never a script, even if one of them is called “sympy”.
        let as_list =
            header::has_header(text, "variables").then(|| documents::read(&body, settings));
        if let Some(Ok((system, false))) = as_list {
            return Ok(system);
        }
        match (self.scripts)(&body, as_list.is_some(), settings)? {
            Some(system) => Ok(system),
            None => Ok(as_list.unwrap_or_else(|| documents::read(&body, settings))?.0),
        }
    }
}

/// Whether a text shows any sign of being another program's script.
pub fn may_be_script(text: &str) -> bool {
    text.len() <= MAX_BYTES && programs::shows_signs(&without_headers(text))
}

fn without_headers(text: &str) -> String {
    without_lines(text, |line| header::split(line).is_some())
}

/// Reads a system from any kind of text, and leaves its zeros out.
pub fn read_system(text: &str, overrides: Overrides) -> Result<System> {
    Reader::WHOLE.system(text, overrides)
}

/// The same, for equations such as `x = 1/(1 + t^2)`.
pub fn read_parametrisation(text: &str, overrides: Overrides) -> Result<System> {
    let mut settings = Settings::of(Source(text), overrides, VariableList::Editable)?;
    settings.has_denominators = true;
    Reader::WHOLE.read(text, &settings).map(without_zeros)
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

pub fn with_ring<T>(ring: &Ring, read: impl Fn(Overrides) -> T) -> T {
    let (variables, order, field) =
        (ring.variables.join(","), super::order_text(&ring.order), super::field_text(&ring.field));
    read(Overrides { variables: Some(&variables), order: Some(&order), field: Some(&field) })
}

/// Reads a system from any kind of text, in a ring that the user cannot change.
pub fn read_in(ring: &Ring, text: &str) -> Result<System> {
    Reader::WHOLE.system_in(ring, text)
}

/// Reads exactly one polynomial from any kind of text, in a ring that the user cannot change.
pub fn read_one_in(ring: &Ring, text: &str) -> Result<Polynomial> {
    Reader::WHOLE.polynomial_in(ring, text)
}
