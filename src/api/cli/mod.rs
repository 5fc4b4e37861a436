//! The command-line shell.

mod diagram;
mod report;

use crate::api::commands::{self, Options};
use crate::api::ideal;
use crate::api::orders::detection;
use crate::error::{Error, ErrorKind, Result};
use crate::math::buchberger::{Criteria, Remainders, Selection};
use crate::read::{decode, read_parametrisation, read_system};
use clap::{Args, Parser, Subcommand};
use serde::Serialize;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Well past the limit of the reader, which then names that limit.
const MAX_FILE_BYTES: u64 = 32 << 20;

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

/// What to print, and why the work stopped early if it did.
type Output = (String, Option<String>);

pub fn main() -> ExitCode {
    let (message, code) = match answer(Arguments::parse()) {
        Ok((text, stopped)) => match writeln!(std::io::stdout(), "{text}") {
            Err(why) if why.kind() != std::io::ErrorKind::BrokenPipe => {
                (Some(format!("The answer could not be written: {why}.")), 1)
            }
            _ => (stopped.clone(), if stopped.is_some() { 3 } else { 0 }),
        },
        Err(error) => (Some(error.to_string()), exit_code(error.kind)),
    };
    if let Some(message) = message {
        eprintln!("{message}");
    }
    ExitCode::from(code)
}

fn exit_code(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::Input => 2,
        ErrorKind::Limit | ErrorKind::Budget => 3,
        ErrorKind::Bug => 4,
    }
}

fn answer(
    Arguments { command, json, variables, order, field, seconds }: Arguments,
) -> Result<Output> {
    let mut options = Options { variables, order, field, seconds, ..Options::default() };
    if let Command::Steps(stepping) | Command::Check(stepping) = &command {
        (options.criteria, options.select, options.remainders) =
            (stepping.criteria, stepping.select, stepping.remainders);
    }
    // A reading that was a choice is never silent, whatever the command.
    let read =
        if let Command::Implicit { .. } = command { read_parametrisation } else { read_system };
    let noted_text = |input: &Input| {
        let text = load(&input.file)?;
        read(&text, options.overrides())?.notes.iter().for_each(|note| eprintln!("Note: {note}"));
        Ok(text)
    };
    let text = match command {
        Command::Read(input) => {
            printed(json, &commands::read(&load(&input.file)?, &options)?, report::reading)
        }
        Command::Basis(input) => {
            printed(json, &commands::basis(&noted_text(&input)?, &options)?, report::basis)
        }
        Command::Check(Stepping { input, .. }) => {
            printed(json, &commands::check(&noted_text(&input)?, &options)?, report::check)
        }
        Command::Steps(Stepping { input, .. }) if json => {
            let steps = commands::steps(&noted_text(&input)?, &options)?;
            return Ok((to_json(&steps), steps.stopped));
        }
        Command::Steps(Stepping { input, .. }) => {
            let (text, elapsed) = (noted_text(&input)?, crate::clock::stopwatch());
            let commands::Ran { run, polynomials, stopped } = commands::run_steps(&text, &options)?;
            let deadline = 1000.0 * options.seconds.unwrap_or(commands::DEFAULT_SECONDS) + 200.0;
            return Ok((report::steps(&run, &polynomials, || elapsed() > deadline), stopped));
        }
        Command::Divide { input, dividend } => {
            let text = noted_text(&input)?;
            printed(
                json,
                &commands::divide(&text, &Options { dividend: Some(dividend), ..options })?,
                report::division,
            )
        }
        Command::Implicit { input, parameters } => {
            let text = noted_text(&input)?;
            printed(
                json,
                &ideal::implicit(&text, &Options { parameters, ..options })?,
                report::basis,
            )
        }
        Command::Ideal(asked) => {
            let IdealQuestions {
                input,
                member,
                eliminate,
                compare,
                intersect,
                quotient,
                saturate,
                multiply,
                ..
            } = asked;
            let (text, [solve, triangular, hilbert]) =
                (noted_text(&input)?, [asked.solve, asked.triangular, asked.hilbert].map(Some));
            let options = Options {
                member,
                eliminate,
                solve,
                triangular,
                compare,
                intersect,
                quotient,
                saturate,
                multiply,
                hilbert,
                ..options
            };
            match json {
                true => to_json(&ideal::ideal(&text, &options)?),
                false => report::cards(&ideal::cards(&text, &options)?),
            }
        }
        Command::Detect(input) if json => {
            to_json(&detection::detect(&noted_text(&input)?, &options)?)
        }
        Command::Detect(input) => {
            let (_, search) = detection::explained(&noted_text(&input)?, &options)?;
            return Ok((
                report::cards(&search.cards),
                search.found.err().map(|error| error.message),
            ));
        }
        Command::Chain { terms, size } if json => {
            to_json(&commands::chain(&terms, &Options { size, ..options })?)
        }
        Command::Chain { terms, size } => report::chain(&terms, &Options { size, ..options })?,
        Command::Diagram(drawing) => {
            diagram::write(&drawing, &options)?;
            let file = drawing.output.display().to_string();
            if json {
                to_json(&serde_json::json!({ "file": file }))
            } else {
                format!("Wrote {file}.")
            }
        }
    };
    Ok((text, None))
}

fn printed<T: Serialize>(json: bool, answer: &T, for_people: fn(&T) -> String) -> String {
    if json { to_json(answer) } else { for_people(answer) }
}

fn to_json(answer: &impl Serialize) -> String {
    serde_json::to_string(answer).expect("answers hold only strings, numbers and lists")
}

fn load(file: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(MAX_FILE_BYTES).read_to_end(&mut bytes);
    let read = if file == Path::new("-") {
        take(&mut std::io::stdin())
    } else {
        std::fs::File::open(file).and_then(|mut opened| take(&mut opened))
    };
    read.map_err(|why| Error::input(format!("{} cannot be read: {why}.", file.display())))?;
    Ok(decode(&bytes))
}
