//! This file lists every call that the browser shell offers. An engine holds only the code that its
//! lists of calls reach, and each list is also a TypeScript type.

use super::arguments::{Context, Played, Player, Subject};
use super::buchberger::comparison::{Bar, Comparison};
use super::buchberger::curves::run_curves;
use super::buchberger::pairs::{AllPairs, Paging};
use super::buchberger::questions::{self, Decision, Reviewed, Shortcut};
use super::buchberger::session::{Progress, Session, Start};
use super::commands::{self, Basis, Chain, Check, Divided, Options, Reading, Steps};
use super::criteria::{self, Exploration, Looking, SetAnswer, TermsRequest, TrialAnswer};
use super::experiments::{Laboratory, Report};
use super::export::strips::{self, Strip};
use super::export::{self, Notation, Written};
use super::ideal::{self, IdealFacts, Overview, Question};
use super::learn::quiz::{Quiz, Quizzed};
use super::learn::{self, Marked, Posed, SetSheet};
use super::orders::detection::{self, Detection, FoundOrder};
use super::orders::matrices::{self, Tested};
use super::orders::{self, Classified, Weighed};
use super::practice::{self, Attempt, Grade, Position, Sheet};
use super::read::Understood;
use crate::clock;
use crate::course::experiments;
use crate::course::learn::{Exercise, Task};
use crate::error::{Error, Result};
use crate::limits::SECONDS_FOR_A_BEAT;
use crate::math::buchberger::Pair;
use crate::math::budget::Budget;
use crate::read::{
    Overrides, Reader, decode, may_be_script, read_parametrisation, read_system, with_header,
};
use crate::show::criteria::shading::Shading;
use crate::show::export::figure::{Diagram, FigureFormat};
use crate::show::export::latex;
use crate::show::export::script::Program;
use crate::show::ideal::staircase::Labels;
use crate::show::orders::plane::Plane;
use crate::show::picture::chart::Bars;
use crate::show::picture::sketch::Sketch;
use crate::show::picture::{Board, Ink, Point, Room, Solid, SolidView, Viewpoint};
use crate::show::stage::Viewing;
use crate::show::text::{Card, Formula, Tone, Words};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A `Transport` carries one request in, field by field, and its answer out.
pub trait Transport {
    type Output;

    /// Reads one field of the request.
    fn field<T: DeserializeOwned>(&self, name: &str) -> Result<T>;

    /// Converts the answer for the caller.
    fn answer<T: Serialize>(&self, answer: &T) -> Result<Self::Output>;
}

/// An `Engine` holds what is remembered between calls.
pub struct Engine {
    reader: Reader,
    session: Option<Session>,
    player: Player,
    comparison: Option<Comparison>,
    laboratory: Option<Laboratory>,
}

impl Engine {
    /// Makes an engine that reads every kind of text and plays every argument.
    pub fn whole() -> Self {
        Self::new(Reader::WHOLE, Player::whole())
    }

    /// Makes an engine for a first run, which leaves out the readers of scripts and most arguments.
    pub fn light() -> Self {
        Self::new(Reader::WITHOUT_SCRIPTS, Player::light())
    }

    /// Makes an engine for the first screen, which plays nothing.
    pub fn least() -> Self {
        Self::new(Reader::WITHOUT_SCRIPTS, Player::idle())
    }

    fn new(reader: Reader, player: Player) -> Self {
        Self { reader, session: None, player, comparison: None, laboratory: None }
    }

    fn start(&mut self, start: &Start) -> Result<Understood> {
        let (session, understood) = Session::start(start, self.reader)?;
        self.player.close();
        self.session = Some(session);
        Ok(understood)
    }

    fn advance(&mut self, milliseconds: f64) -> Result<Progress> {
        self.player.close();
        started(&mut self.session)?.advance(milliseconds)
    }

    fn play(
        &mut self,
        subject: &Subject,
        line: Option<usize>,
        viewing: &Viewing,
    ) -> Result<Played> {
        let run = self.session.as_ref().map(|session| &session.run);
        let context = Context { reader: self.reader, run };
        clock::within(SECONDS_FOR_A_BEAT, "Playing this line", |budget| {
            self.player.play(subject, line, viewing, &context, budget)
        })
    }
}

fn started<T>(work: &mut Option<T>) -> Result<&mut T> {
    work.as_mut().ok_or_else(|| Error::input("No run has been started."))
}

/// Declares a list of calls. Each has a name, the fields of its request, the type of its answer, and
/// the expression that answers it.
macro_rules! calls {
    ($list:ident, $method:ident, $engine:ident; $($name:ident($($field:ident: $type:ty),*) -> $answer:ty = $body:expr;)*) => {
        #[cfg(feature = "types")]
        pub mod $method {
            use super::*;
            $(
                /// This is the request of one call.
                #[allow(dead_code, non_camel_case_types)]
                #[derive(ts_rs::TS)]
                #[cfg_attr(feature = "types", ts(rename = concat!(stringify!($name), "_request")))]
                pub struct $name { $($field: $type,)* }
            )*

            /// Each call has its request and its answer here.
            #[derive(ts_rs::TS)]
            pub struct $list {
                $(pub $name: ($name, $answer),)*
            }
        }

        impl Engine {
            /// Answers a call, or returns `None` if it is not in this list.
            pub fn $method<T: Transport>(&mut self, name: &str, transport: &T) -> Result<Option<T::Output>> {
                let $engine = self;
                match name {
                    $(stringify!($name) => {
                        $(let $field: $type = transport.field(stringify!($field))?;)*
                        transport.answer::<$answer>(&$body).map(Some)
                    })*
                    _ => Ok(None),
                }
            }
        }
    };
}

// These are answered on the page's own thread, so that a verdict is drawn with its click.
calls! { CriteriaCalls, criteria_call, _engine;
    chain_picture(terms: TermsRequest, looking: Looking, size: Option<usize>, moving: usize, shows_timing: bool, shows_below: bool) -> Exploration =
        criteria::chain_picture(&terms, &looking, size, moving, shows_timing, shows_below)?;
    shading_picture(terms: TermsRequest, looking: Looking, shading: Shading) -> Exploration = criteria::shading_picture(&terms, &looking, shading)?;
    sample(terms: TermsRequest, seed: u32) -> String = criteria::sample_text(&terms, seed)?;
    weight_at(plane: Plane, at: Point) -> Vec<u32> = plane.weight_at(at);
    turned(solid: Solid, from: Viewpoint) -> SolidView = solid.turned(from)?;
}

// These step through a run, and play the proofs.
calls! { StepsCalls, steps_call, engine;
    decoded(bytes: Vec<u8>) -> String = decode(&bytes);
    headed(system: String, key: String, value: String) -> String = with_header(&system, &key, &value);
    may_be_script(system: String) -> bool = may_be_script(&system);
    start(start: Start) -> Understood = engine.start(&start)?;
    advance(milliseconds: f64) -> Progress = engine.advance(milliseconds)?;
    play(subject: Subject, line: Option<usize>, viewing: Viewing) -> Played = engine.play(&subject, line, &viewing)?;
    all_pairs(step: usize, paging: Paging) -> AllPairs = started(&mut engine.session)?.all_pairs(step, &paging);
    jump(step: usize, tone: Tone) -> Option<usize> = started(&mut engine.session)?.jump(step, tone);
    identity(step: usize) -> Card = started(&mut engine.session)?.identity(step)?;
    what_if(step: usize) -> Card = started(&mut engine.session)?.what_if(step)?;
}

// These serve Ideal, Orders, Learn and the tools.
calls! { ViewCalls, view_call, engine;
    understand(system: String, has_denominators: bool) -> Understood = {
        let read = if has_denominators { read_parametrisation } else { read_system };
        Understood::of(&system, &read(&system, Overrides::default())?, Reader::WHOLE)?
    };
    overview(system: String, axes: Vec<String>, labels: Labels) -> Overview = ideal::overview(&system, &axes, labels)?;
    plots(system: String, zoom: i32) -> [Board; 2] = ideal::plots(&system, zoom)?;
    ask_ideal(system: String, question: Question) -> Vec<Card> = ideal::ask(&system, Overrides::default(), &[question], &mut Budget::unlimited())?;

    sorted(system: String) -> Vec<Vec<Card>> = orders::sorted(&system)?;
    classify(system: String) -> Classified = orders::classify(&system)?;
    weighed(system: String, weight: Option<String>) -> Weighed = orders::weighed(&system, weight.as_deref())?;
    standing(system: String) -> Card = orders::standing(&system)?;
    find_order(system: String, by_classes: bool) -> FoundOrder = detection::ask(&system, by_classes)?;
    ranked(weight: String) -> Sketch = orders::ranked(&weight)?;
    standard_orders(is_solid: bool) -> Vec<(String, Sketch)> = orders::standard_orders(is_solid);
    test_matrix(matrix: String, terms: [Option<String>; 2]) -> Tested = matrices::test_matrix(&matrix, terms)?;
    compare_matrices(first: String, second: String) -> Card = matrices::compare_matrices(&first, &second)?;

    term_set(terms: TermsRequest, known: Vec<(usize, usize)>) -> SetAnswer = criteria::term_set(&terms, &known)?;
    trial(terms: TermsRequest, system: String) -> TrialAnswer = criteria::trial(&terms, &system)?;

    compare(start: Start) -> Vec<Bar> = engine.comparison.insert(Comparison::start(&start)?).advance();
    compare_more() -> Vec<Bar> = started(&mut engine.comparison)?.advance();
    run_curves(start: Start, count: usize, inks: Vec<(usize, Ink)>, room: Room) -> Board = run_curves(&start, count, &inks, room)?;
    chart(bars: Bars, width: f64, row_height: f64) -> Board = bars.board(width, row_height)?;
    decide(start: Start) -> Decision = questions::decide(&start)?;
    shortcut(system: String) -> Shortcut = questions::shortcut(&system)?;
    review(system: String, answer: String) -> Reviewed = questions::review(&system, &answer)?;
    position(sheet: Sheet) -> Position = practice::position(&sheet)?;
    grade(sheet: Sheet, i: usize, j: usize, attempt: Attempt) -> Grade = practice::grade(&sheet, Pair::new(i, j), &attempt)?;
    solution_cards(start: Start) -> Vec<Card> = export::solution_cards(&start)?;

    pose(exercise: Exercise) -> Posed = learn::pose(exercise)?;
    quiz(quiz: Quiz, picks: Option<Vec<usize>>) -> Quizzed = learn::quiz::quiz(&quiz, picks.as_deref())?;
    exercises(seed: u32, level: usize) -> Vec<Posed> = learn::sheet(seed, level)?;
    set_sheet(exercises: Vec<Exercise>) -> SetSheet = learn::set_sheet(exercises)?;
    compose(system: String, task: Task, pair: (usize, usize), polynomial: String) -> Posed = learn::compose(&system, task, pair, &polynomial)?;
    mark(exercise: Exercise, answer: String) -> Marked = learn::mark(&exercise, &answer)?;
}

// These run the experiments and write the exports.
calls! { ExtraCalls, extra_call, engine;
    experiment(subject: experiments::Subject, settings: Vec<(String, String)>) -> Report = engine.laboratory.insert(Laboratory::new(subject, settings)).advance()?;
    experiment_more() -> Report = started(&mut engine.laboratory)?.advance()?;

    figure(diagram: Diagram, format: FigureFormat, words: Words) -> Written = diagram.written(format, words)?.into();
    strip(of: Strip, format: FigureFormat, words: Words) -> Written = strips::strip(&of, format, words)?.into();
    as_latex(formula: Formula) -> String = latex::formula(&formula, Words::default());
    solution(start: Start, notation: Notation, words: Words) -> Written = export::solution(&start, notation, words)?;
    answers(system: String, questions: Vec<Question>, notation: Notation, words: Words) -> Written = export::answers(&system, &questions, notation, words)?;
    document(title: String, cards: Vec<Card>, notation: Notation, words: Words) -> Written = notation.written(&title, &cards, words);
    script(system: String, program: Program) -> Written = export::script(&system, program)?;
    written_basis(system: String, is_latex: bool) -> Written = export::basis(&system, is_latex)?;
}

// These are the commands of the JavaScript module.
calls! { CommandCalls, command_call, _engine;
    read(input: String, options: Options) -> Reading = commands::read(&input, &options)?;
    basis(input: String, options: Options) -> Basis = commands::basis(&input, &options)?;
    steps(input: String, options: Options) -> Steps = commands::steps(&input, &options)?;
    check(input: String, options: Options) -> Check = commands::check(&input, &options)?;
    ideal(input: String, options: Options) -> IdealFacts = ideal::ideal(&input, &options)?;
    implicit(input: String, options: Options) -> Basis = ideal::implicit(&input, &options)?;
    divide(input: String, options: Options) -> Divided = commands::divide(&input, &options)?;
    detect(input: String, options: Options) -> Detection = detection::detect(&input, &options)?;
    chain(input: Vec<String>, options: Options) -> Chain = commands::chain(&input, &options)?;
}
