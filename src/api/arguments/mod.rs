//! One call plays every argument. The page names the argument with a `Subject`, and the engine keeps it
//! open for as long as the page asks for beats of the same subject.
//!
//! To add an argument, write a file in this folder with a struct for its request that implements
//! `Open`, and add one line to the list below. `theorem.rs` is a short example.

use crate::error::{Error, Result};
use crate::math::buchberger::Run;
use crate::math::budget::Budget;
use crate::read::Reader;
use crate::show::stage::{self, Argument, Beat, Viewing};
use crate::show::text::{Formula, Text};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Declares the module of each argument, and makes its request a variant of `Subject`.
macro_rules! arguments {
    ($($module:ident::$request:ident,)*) => {
        $(mod $module;)*
        $(pub use $module::$request;)*

        /// A `Subject` says which argument to play.
        #[derive(Clone, PartialEq, Deserialize)]
        #[cfg_attr(feature = "types", derive(ts_rs::TS))]
        #[cfg_attr(feature = "types", ts(rename = "PlayedSubject"))]
        #[serde(rename_all = "lowercase")]
        pub enum Subject {
            $($request($request),)*
        }

        impl Subject {
            fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened> {
                match self {
                    $(Self::$request(request) => request.open(context, budget),)*
                }
            }
        }
    };
}

arguments! {
    chain::Chain,
    division::Division,
    examined::Examined,
    own::Own,
    practice::Practice,
    set::Set,
    step::Step,
    theorem::Theorem,
}

/// `Open` turns a request into an argument. It reads the user's text, and leaves the beats to `show`.
trait Open {
    fn open(&self, context: &Context, budget: &mut Budget) -> Result<Opened>;
}

/// A `Context` is what the engine has to offer an argument.
pub struct Context<'a> {
    pub reader: Reader,
    /// This is the run of the Steps view, if one has been started.
    pub run: Option<&'a Rc<Run>>,
}

impl Context<'_> {
    fn run(&self) -> Result<Rc<Run>> {
        self.run.cloned().ok_or_else(|| Error::input("No run has been started."))
    }
}

/// An `Opened` is an argument that is ready to be played.
struct Opened {
    argument: Box<dyn Argument>,
    facts: Facts,
}

impl Opened {
    /// Opens an argument about which the page needs no facts.
    fn new(argument: impl Argument + 'static) -> Self {
        Self { argument: Box::new(argument), facts: Facts::default() }
    }
}

/// `Facts` are what the page's controls need to know about an argument. Most arguments have none.
#[derive(Clone, Default, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Facts {
    /// This step of a run is shown. The ending is one past the last pair.
    step: usize,
    is_ending: bool,
    pair: Option<step::PairFacts>,
    /// Once a run is over, each member of the reduced basis is here in the text form and as a formula.
    basis: Option<Vec<(String, Formula)>>,
    dividing: Option<division::Dividing>,
    /// In practice, this many of the student's lines fit, and `refusal` says why the next does not.
    made: usize,
    refusal: Option<Text>,
}

/// A `Played` is the answer to the call.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Played {
    pub beat: Beat,
    facts: Facts,
}

/// A `Player` keeps the last argument open.
pub struct Player {
    opener: fn(&Subject, &Context, &mut Budget) -> Result<Opened>,
    open: Option<(Subject, Opened)>,
}

impl Player {
    /// Makes a player for every argument.
    pub fn whole() -> Self {
        Self { opener: Subject::open, open: None }
    }

    /// Makes a player for the steps of a run and the proofs of Criteria. An engine that has no other
    /// player is built without the other arguments, and the page never asks it for them.
    pub fn light() -> Self {
        let opener = |subject: &Subject, context: &Context, budget: &mut Budget| match subject {
            Subject::Step(request) => request.open(context, budget),
            Subject::Chain(request) => request.open(context, budget),
            Subject::Set(request) => request.open(context, budget),
            _ => Err(Error::bug("this engine cannot play that argument")),
        };
        Self { opener, open: None }
    }

    /// Makes a player for an engine that is never asked to play.
    pub fn idle() -> Self {
        Self { opener: |_, _, _| Err(Error::bug("this engine plays no argument")), open: None }
    }

    /// Plays one beat of an argument. Without a line it plays the last beat.
    pub fn play(
        &mut self,
        subject: &Subject,
        line: Option<usize>,
        viewing: &Viewing,
        context: &Context,
        budget: &mut Budget,
    ) -> Result<Played> {
        let kept = match self.open.take() {
            Some(kept) if kept.0 == *subject => kept,
            _ => (subject.clone(), (self.opener)(subject, context, budget)?),
        };
        let (_, opened) = self.open.insert(kept);
        let beat = stage::play(opened.argument.as_mut(), line, viewing, budget)?;
        let mut facts = opened.facts.clone();
        // A reader who goes by pairs gets the basis at the last pair. One who goes by lines gets it last of all.
        let is_over = line.is_none() || (facts.is_ending && beat.line == beat.lines);
        if !is_over {
            facts.basis = None;
        }
        Ok(Played { beat, facts })
    }

    /// Forgets the open argument, which may hold on to the run.
    pub fn close(&mut self) {
        self.open = None;
    }
}
