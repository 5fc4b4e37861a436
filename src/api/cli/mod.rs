//! This module is the command-line shell. It parses the arguments, runs one command and prints the answer.
//!
//! The doc comments on the arguments are the help text that the user sees.

mod diagram;
mod report;

use crate::api::commands::{self, Options, Ran};
use crate::api::ideal;
use crate::api::orders::detection;
use crate::clock;
use crate::error::{Error, ErrorKind, Result};
use crate::limits::{MAX_FILE_BYTES, SECONDS_FOR_A_COMMAND};
use crate::math::buchberger::{Criteria, Remainders, Selection};
use crate::read::{System, decode, read_parametrisation, read_system};
use clap::{Args, Parser, Subcommand};
use serde::Serialize;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// The reasons for the steps of a run are written in full until this long after its time limit.
const GRACE_MILLISECONDS: f64 = 200.0;

const EXIT_NOT_WRITTEN: u8 = 1;
const EXIT_BAD_INPUT: u8 = 2;
const EXIT_LIMIT: u8 = 3;
const EXIT_BUG: u8 = 4;

/// Gröbner bases, pair by pair, with the reason for every step
#[derive(Parser)]
#[command(
    name = "staircase",
    version,
    after_help = "Exit codes: 0 answered, 2 bad input, 3 stopped at a limit, 4 a bug in Staircase."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print one JSON object
    #[arg(long, global = true)]
    json: bool,
    /// The variables, greatest first, such as x,y,z
    #[arg(long, global = true)]
    variables: Option<String>,
    /// lex, grlex, grevlex, weights(2,1) or matrix(1,1; 0,-1)
    #[arg(long, global = true)]
    order: Option<String>,
    /// Q, or GF(p) for a prime p
    #[arg(long, global = true)]
    field: Option<String>,
    /// Stop a run after this long [default: 60]
    #[arg(long, global = true, value_name = "N")]
    seconds: Option<f64>,
}

#[derive(Args)]
struct Input {
    /// A system as text, or - for standard input
    file: PathBuf,
}

#[derive(Args)]
struct Stepping {
    #[command(flatten)]
    input: Input,
    /// Which pairs to skip [default: extended]
    #[arg(long)]
    criteria: Option<Criteria>,
    /// Which pair to take next [default: normal]
    #[arg(long)]
    select: Option<Selection>,
    /// How a remainder joins the list [default: monic]
    #[arg(long)]
    remainders: Option<Remainders>,
}

#[derive(Args)]
struct IdealQuestions {
    #[command(flatten)]
    input: Input,
    /// A polynomial to look for in the ideal and in its radical
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    member: Option<String>,
    /// Variables to eliminate, such as x,y
    #[arg(long, value_name = "NAMES")]
    eliminate: Option<String>,
    /// Find the complex solutions, or those in GF(p)
    #[arg(long)]
    solve: bool,
    /// Give the lex basis, and solve it variable by variable
    #[arg(long)]
    triangular: bool,
    /// Compare with the ideal of these polynomials
    #[arg(long, value_name = "J", allow_hyphen_values = true)]
    compare: Option<String>,
    /// Intersect with that ideal
    #[arg(long, value_name = "J", allow_hyphen_values = true)]
    intersect: Option<String>,
    /// Take the ideal quotient by it
    #[arg(long, value_name = "J", allow_hyphen_values = true)]
    quotient: Option<String>,
    /// Saturate with it
    #[arg(long, value_name = "J", allow_hyphen_values = true)]
    saturate: Option<String>,
    /// Give the matrix of multiplication by a polynomial
    #[arg(long, value_name = "P", allow_hyphen_values = true)]
    multiply: Option<String>,
    /// Give the Hilbert function and polynomial
    #[arg(long)]
    hilbert: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Show how a system is understood
    Read(Input),
    /// Compute the reduced Gröbner basis
    Basis(Input),
    /// Run Buchberger's algorithm pair by pair
    Steps(Stepping),
    /// Decide whether a system is already a Gröbner basis
    Check(Stepping),
    /// Count the solutions, and answer other questions about the ideal
    Ideal(IdealQuestions),
    /// Divide a polynomial by the system, as it is given
    Divide {
        #[command(flatten)]
        input: Input,
        /// The polynomial to divide
        #[arg(long, value_name = "P", allow_hyphen_values = true)]
        dividend: String,
    },
    /// Find the equations of a curve or a surface that is given by parameters
    Implicit {
        #[command(flatten)]
        input: Input,
        /// Such as t,u [default: the variables on no left side]
        #[arg(long, value_name = "NAMES")]
        parameters: Option<String>,
    },
    /// Find a term order under which a system is already a Gröbner basis
    Detect(Input),
    /// Decide whether a chain of leading terms lets its ends be skipped
    Chain {
        /// Three or more terms, such as x^2*y
        #[arg(required = true)]
        terms: Vec<String>,
        /// The number of polynomials [default: the number of terms]
        #[arg(long, value_name = "M")]
        size: Option<usize>,
    },
    /// Draw which middle terms let two terms' pair be skipped
    Diagram(diagram::Drawing),
}

impl Stepping {
    /// Adds these arguments to the options that all commands share.
    fn options(&self, shared: Options) -> Options {
        Options {
            criteria: self.criteria,
            select: self.select,
            remainders: self.remainders,
            ..shared
        }
    }
}

impl IdealQuestions {
    /// Adds these arguments to the options that all commands share.
    fn options(self, shared: Options) -> Options {
        Options {
            member: self.member,
            eliminate: self.eliminate,
            solve: Some(self.solve),
            triangular: Some(self.triangular),
            compare: self.compare,
            intersect: self.intersect,
            quotient: self.quotient,
            saturate: self.saturate,
            multiply: self.multiply,
            hilbert: Some(self.hilbert),
            ..shared
        }
    }
}

/// An `Output` is what a command has to print.
struct Output {
    text: String,
    /// This says why the work stopped early, if it did.
    stopped: Option<String>,
}

/// Runs the command that the arguments of the process name, and returns the exit code.
pub fn main() -> ExitCode {
    let output = match answer(Arguments::parse()) {
        Ok(output) => output,
        Err(error) => return fail(&error.to_string(), exit_code(error.kind)),
    };
    // A reader such as `head` may close the pipe early, and that is no failure.
    if let Err(why) = writeln!(std::io::stdout(), "{}", output.text)
        && why.kind() != std::io::ErrorKind::BrokenPipe
    {
        return fail(&format!("The answer could not be written: {why}."), EXIT_NOT_WRITTEN);
    }
    match output.stopped {
        Some(reason) => fail(&reason, EXIT_LIMIT),
        None => ExitCode::SUCCESS,
    }
}

fn fail(message: &str, code: u8) -> ExitCode {
    eprintln!("{message}");
    ExitCode::from(code)
}

fn exit_code(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::Input => EXIT_BAD_INPUT,
        ErrorKind::Limit | ErrorKind::Budget => EXIT_LIMIT,
        ErrorKind::Bug => EXIT_BUG,
    }
}

fn answer(arguments: Arguments) -> Result<Output> {
    let Arguments { command, json, variables, order, field, seconds } = arguments;
    let options = Options { variables, order, field, seconds, ..Options::default() };
    let text = match command {
        Command::Read(input) => {
            let reading = commands::read(&load(&input.file)?, &options)?;
            printed(json, &reading, report::reading)
        }
        Command::Basis(input) => {
            let system = load_system(&input, &options)?;
            printed(json, &commands::basis(&system, &options)?, report::basis)
        }
        Command::Check(stepping) => {
            let system = load_system(&stepping.input, &options)?;
            let check = commands::check(&system, &stepping.options(options))?;
            printed(json, &check, report::check)
        }
        Command::Steps(stepping) => {
            let system = load_system(&stepping.input, &options)?;
            return steps(&system, &stepping.options(options), json);
        }
        Command::Divide { input, dividend } => {
            let system = load_system(&input, &options)?;
            let options = Options { dividend: Some(dividend), ..options };
            printed(json, &commands::divide(&system, &options)?, report::division)
        }
        Command::Implicit { input, parameters } => {
            let text = load(&input.file)?;
            print_notes(&read_parametrisation(&text, options.overrides())?);
            let options = Options { parameters, ..options };
            printed(json, &ideal::implicit(&text, &options)?, report::basis)
        }
        Command::Ideal(questions) => {
            let system = load_system(&questions.input, &options)?;
            let options = questions.options(options);
            if json {
                to_json(&ideal::ideal(&system, &options)?)
            } else {
                report::cards(&ideal::cards(&system, &options)?)
            }
        }
        Command::Detect(input) => {
            let system = load_system(&input, &options)?;
            return detect(&system, &options, json);
        }
        Command::Chain { terms, size } => {
            let options = Options { size, ..options };
            if json {
                to_json(&commands::chain(&terms, &options)?)
            } else {
                report::chain(&terms, &options)?
            }
        }
        Command::Diagram(drawing) => draw(&drawing, &options, json)?,
    };
    Ok(Output { text, stopped: None })
}

fn steps(system: &str, options: &Options, json: bool) -> Result<Output> {
    if json {
        let steps = commands::steps(system, options)?;
        return Ok(Output { text: to_json(&steps), stopped: steps.stopped });
    }
    let elapsed = clock::stopwatch();
    let Ran { run, polynomials, stopped } = commands::run_steps(system, options)?;
    let deadline = 1000.0 * options.seconds.unwrap_or(SECONDS_FOR_A_COMMAND) + GRACE_MILLISECONDS;
    let text = report::steps(&run, &polynomials, || elapsed() > deadline);
    Ok(Output { text, stopped })
}

fn detect(system: &str, options: &Options, json: bool) -> Result<Output> {
    if json {
        let detected = detection::detect(system, options)?;
        return Ok(Output { text: to_json(&detected), stopped: None });
    }
    let (_, search) = detection::explained(system, options)?;
    let text = report::cards(&search.cards);
    let stopped = search.found.err().map(|error| error.message);
    Ok(Output { text, stopped })
}

/// Writes a diagram to its file, and returns the line that says so.
fn draw(drawing: &diagram::Drawing, options: &Options, json: bool) -> Result<String> {
    diagram::write(drawing, options)?;
    let file = drawing.output.display().to_string();
    if json {
        return Ok(to_json(&serde_json::json!({ "file": file })));
    }
    Ok(format!("Wrote {file}."))
}

/// Writes an answer as JSON, or else with the function `for_people`.
fn printed<T: Serialize>(json: bool, answer: &T, for_people: fn(&T) -> String) -> String {
    if json { to_json(answer) } else { for_people(answer) }
}

fn to_json(answer: &impl Serialize) -> String {
    serde_json::to_string(answer).expect("answers hold only strings, numbers and lists")
}

/// Loads the text of a system, and prints the notes on how it is read.
fn load_system(input: &Input, options: &Options) -> Result<String> {
    let text = load(&input.file)?;
    print_notes(&read_system(&text, options.overrides())?);
    Ok(text)
}

/// Tells the user wherever the text could be read in more than one way, so that no such choice is silent.
fn print_notes(system: &System) {
    for note in &system.notes {
        eprintln!("Note: {note}");
    }
}

/// Loads a file as text. The name `-` stands for standard input.
fn load(file: &Path) -> Result<String> {
    match read_bytes(file) {
        Ok(bytes) => Ok(decode(&bytes)),
        Err(why) => Err(Error::input(format!("{} cannot be read: {why}.", file.display()))),
    }
}

fn read_bytes(file: &Path) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if file == Path::new("-") {
        std::io::stdin().take(MAX_FILE_BYTES).read_to_end(&mut bytes)?;
    } else {
        std::fs::File::open(file)?.take(MAX_FILE_BYTES).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
