//! The files of msolve, PHCpack and SymbolicData. None names an order, so each gets grevlex.

use super::declaration::{self, Declaration};
use super::dialect::{Dialect, Habit};
use super::machine::Machine;
use super::script::Script;
use super::slices::{is_name, split, words};
use super::value::Evaluated;
use crate::error::Result;
use crate::math::algebra::Order;
use crate::read::settings::Settings;
use crate::read::source::Source;
use crate::read::system::{MAX_POLYNOMIALS, POLYNOMIAL_LIMIT, System};

const PLAIN: Dialect = Dialect { habits: &[Habit::Symbolic], ..Dialect::PLAIN };

/// True of every text that `read` takes or refuses.
pub fn may_be_one(text: &str) -> bool {
    let (first, rest) = first_line(text);
    let are_numbers = |line: &str| {
        !line.is_empty()
            && line.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || c == '+')
    };
    let (second, body) = first_line(rest);
    let may_be_phcpack = are_numbers(first) && rest.contains(';');
    let may_be_msolve = are_numbers(second) && !body.trim().is_empty();
    may_be_phcpack || may_be_msolve || is_xml(text)
}

fn is_xml(text: &str) -> bool {
    text.trim_start().starts_with('<')
        && ["<?xml", "</poly>", "</vars>"].iter().any(|tag| text.contains(tag))
}

/// `lists_variables` says that a header line did, as in every system that Staircase prints.
pub fn read(text: &str, lists_variables: bool, settings: &Settings) -> Result<Option<System>> {
    let source = Source(text);
    if lists_variables && is_name(first_line(source.0).0) {
        return Ok(None);
    }
    let readers = [
        ("a SymbolicData", symbolic_data as Reader),
        ("an msolve", msolve),
        ("a PHCpack", phcpack),
    ];
    for (name, reader) in readers {
        let Some((ring, generators)) = reader(&Script::new(source))? else { continue };
        if let Some(extra) = generators.get(MAX_POLYNOMIALS) {
            return Err(source.error(source.span_of(extra), POLYNOMIAL_LIMIT));
        }
        let mut machine = Machine::new(source, &PLAIN, settings.variables(&ring)?);
        machine.script.statements.push(text);
        machine.defaults = ring;
        let mut node = |text| {
            machine
                .value(text)
                .and_then(|value| machine.formula(&value, text))
                .map(|formula| formula.node)
        };
        let nodes = generators
            .into_iter()
            .map(&mut node)
            .collect::<Evaluated<Vec<_>>>()
            .map_err(|why| why.placed(source))?;
        return machine
            .system(&nodes, None, &[0], settings, vec![format!("This is read as {name} file.")])
            .map(Some);
    }
    Ok(None)
}

type Contents<'a> = Result<Option<(Declaration, Vec<&'a str>)>>;
type Reader = for<'a> fn(&Script<'a>) -> Contents<'a>;

fn first_line(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    let (line, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    (line.trim(), rest)
}

/// A line of variables, a line with the characteristic, then polynomials between commas.
fn msolve<'a>(script: &Script<'a>) -> Contents<'a> {
    let (names, rest) = first_line(script.source.0);
    let (characteristic, body) = first_line(rest);
    let names = split(names, ',');
    let is_number =
        !characteristic.is_empty() && characteristic.bytes().all(|byte| byte.is_ascii_digit());
    if !is_number || !names.iter().all(|name| is_name(name)) || body.trim().is_empty() {
        return Ok(None);
    }
    // “x”, “0” and “x^2” on three lines are three polynomials, unless more speaks for a file.
    let looks_typed = characteristic.len() < 3 && !body.contains(',');
    if names.len() == 1 && (looks_typed || words(body).any(|word| word != names[0])) {
        return Ok(None);
    }
    let ring = Declaration {
        variables: declaration::variables(script, &names),
        ..Declaration::with_order(Order::Grevlex)
    };
    Ok(Some((ring.over(script, characteristic), split(body, ','))))
}

/// The number of polynomials, perhaps that of the variables, then each polynomial with a semicolon.
fn phcpack<'a>(script: &Script<'a>) -> Contents<'a> {
    let (counts, body) = first_line(script.source.0);
    let numbers: Option<Vec<usize>> =
        counts.split_whitespace().take(3).map(|count| count.parse().ok()).collect();
    let (&[count @ (1..)] | &[count @ (1..), _]) = &numbers.unwrap_or_default()[..] else {
        return Ok(None);
    };
    let ended = body.matches(';').count();
    if ended == 0 {
        return Ok(None);
    } else if ended < count {
        return Err(script.refuse(
            counts,
            format!(
                "This PHCpack file promises {count} polynomials, and only {ended} end with “;”."
            ),
        ));
    }
    let mut parts = body.split(';').map(str::trim);
    let generators: Vec<_> = parts.by_ref().take(count).collect();
    if let Some(unit) =
        generators.iter().flat_map(|text| words(text)).find(|word| ["i", "I"].contains(word))
    {
        return Err(script.refuse(
            unit,
            "In PHCpack this is the imaginary unit, and Staircase has no complex numbers.",
        ));
    } else if let Some(extra) = parts.next().filter(|part| ended > count && !part.contains(':')) {
        return Err(script.refuse(
            extra,
            format!("This PHCpack file promises {count} polynomials, and this is one more."),
        ));
    }
    Ok(Some((Declaration::with_order(Order::Grevlex), generators)))
}

fn symbolic_data<'a>(script: &Script<'a>) -> Contents<'a> {
    let text = script.source.0;
    if !is_xml(text) {
        return Ok(None);
    }
    let (mut ring, mut generators, mut has_basis) =
        (Declaration::with_order(Order::Grevlex), Vec::new(), false);
    let mut rest = text;
    while let Some((_, tagged)) = rest.split_once('<') {
        let (tag, after) = tagged
            .split_once(if tagged.starts_with("!--") { "-->" } else { ">" })
            .unwrap_or((tagged, ""));
        let held = after.split('<').next().unwrap_or("").trim();
        match tag.split_whitespace().next() {
            Some("vars") => ring.variables = declaration::variables(script, &split(held, ',')),
            Some("basedomain") if !held.is_empty() => ring = ring.over(script, held),
            Some("parameters") if !held.is_empty() => {
                ring.field = Err(script
                    .refuse(held, "Staircase has no fields with parameters. Make them variables."));
            }
            Some("poly") => generators.push(held),
            Some("/basis") => has_basis = true,
            _ => {}
        }
        rest = if has_basis { "" } else { after };
    }
    if !has_basis {
        return Err(script.refuse(
            first_line(text).0,
            "This XML has no whole <basis> of <poly> elements, as a SymbolicData file does.",
        ));
    }
    Ok(Some((ring, generators)))
}
