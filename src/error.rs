//! An error tells the user why a request has no answer.

use serde::Serialize;
use std::fmt;

/// A `Result` fails with Staircase's own `Error`, unless another type is named.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// An `ErrorKind` lets a program tell errors apart without reading their messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input cannot be read, or is past a limit.
    Input,
    /// The work grew past a limit of size.
    Limit,
    /// The budget ran out. A run can go on from here.
    Budget,
    /// A result failed Staircase's own check. No input should cause this.
    Bug,
}

/// A `Place` is a stretch of the input. Lines and columns count characters from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Place {
    pub line: usize,
    pub column: usize,
    /// The stretch starts at this offset in UTF-16 units, which is how a text box counts.
    pub start: usize,
    /// The stretch ends just before this offset in UTF-16 units.
    pub end: usize,
}

/// An `Error` says why a request has no answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[cfg_attr(feature = "types", ts(rename = "Failure"))]
#[non_exhaustive]
pub struct Error {
    pub kind: ErrorKind,
    /// The message is written for the user, in whole sentences.
    pub message: String,
    /// This is where the mistake is, if it lies at one place of the input.
    pub place: Option<Place>,
    /// If the input is several terms, the mistake is in the term with this number, counted from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub(crate) term: Option<usize>,
    /// If the input can be read in several ways, the user may choose between these readings.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub(crate) choices: Option<Box<[Choice]>>,
}

/// A `Choice` is one reading of an ambiguous text, with the edits that make the text mean it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Choice {
    pub label: String,
    /// Each edit has a start, an end and the new text for that stretch. The edits are in order,
    /// and their offsets count UTF-16 units.
    pub edits: Vec<(usize, usize, String)>,
}

/// `Optional` is for the result of work that the caller can do without.
pub(crate) trait Optional<T> {
    /// Returns `None` if the work met its budget or a limit. Any other error stays an error.
    fn unless_cut_short(self) -> Result<Option<T>>;
}

impl<T> Optional<T> for Result<T> {
    fn unless_cut_short(self) -> Result<Option<T>> {
        match self {
            Ok(value) => Ok(Some(value)),
            Err(error) if matches!(error.kind, ErrorKind::Budget | ErrorKind::Limit) => Ok(None),
            Err(error) => Err(error),
        }
    }
}

impl Error {
    fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message, place: None, term: None, choices: None }
    }

    /// Returns an error for input that cannot be read, or that is past a limit.
    pub(crate) fn input(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, message.into())
    }

    /// Returns an error for work that grew past a limit.
    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message.into())
    }

    /// Returns the error with which a budget stops the work.
    pub(crate) fn budget() -> Self {
        Self::new(ErrorKind::Budget, "The work was stopped at its budget.".into())
    }

    /// Returns an error that asks the user to report a bug. `what` is a clause, such as "a chart
    /// could not be drawn".
    pub(crate) fn bug(what: &str) -> Self {
        let message = format!("Staircase has a bug: {what}. Please report it, with your input.");
        Self::new(ErrorKind::Bug, message)
    }

    /// Returns the error that is shown in place of a result that failed its own check.
    pub(crate) fn unverified() -> Self {
        Self::bug("a result failed its own check, so it is not shown")
    }

    /// Adds the readings between which the user may choose.
    pub(crate) fn offering(self, choices: Vec<Choice>) -> Self {
        Self { choices: Some(choices.into()), ..self }
    }

    /// Says that the error is in the term with the number `k`, which the user knows as tₖ₊₁.
    pub(crate) fn within_term(self, k: usize) -> Self {
        let name = format!("t{}", k + 1);
        Self { term: Some(k), ..self.within(&name) }
    }

    /// Names the input that the error is in, for requests that have several. The place moves into
    /// the message and the choices are dropped, because neither says which input it refers to.
    pub(crate) fn within(self, input: &str) -> Self {
        let message = match self.place {
            Some(Place { line: 1, column, .. }) => {
                format!("In {input}, column {column}: {}", self.message)
            }
            Some(Place { line, column, .. }) => {
                format!("In {input}, line {line}, column {column}: {}", self.message)
            }
            None => format!("In {input}: {}", self.message),
        };
        Self { message, place: None, choices: None, ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(Place { line, column, .. }) = self.place {
            write!(f, "Line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Lets work go on only if one of Staircase's own checks holds.
pub(crate) fn verified(holds: bool) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::unverified()) }
}
