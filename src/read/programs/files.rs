//! This module reads the data files of msolve, PHCpack and SymbolicData. None of them names an
//! order, so each gets grevlex.

use super::declaration::Declaration;
use super::dialect::{Dialect, Habit};
use super::machine::Machine;
use super::script::Script;
use super::slices::{contains_any, is_name, split, words};
use super::value::Evaluated;
use super::variables::read_variables;
use crate::error::Result;
use crate::limits::MAX_GIVEN_POLYNOMIALS;
use crate::math::algebra::Order;
use crate::read::settings::Settings;
use crate::read::source::Source;
use crate::read::system::{System, too_many_polynomials};

/// The polynomials in a file are evaluated in this dialect.
const DIALECT: Dialect = Dialect { habits: &[Habit::Symbolic], ..Dialect::PLAIN };

/// Each format has its name, with the article that a note needs, and its reader.
const FORMATS: [(&str, Reader); 3] = [
    ("a SymbolicData", read_symbolic_data),
    ("an msolve", read_msolve),
    ("a PHCpack", read_phcpack),
];

/// A `Reader` takes a file apart, or returns `None` if the text does not have its format.
type Reader = for<'a> fn(&Script<'a>) -> Result<Option<Contents<'a>>>;

/// The `Contents` of a file are its ring and the text of each polynomial.
struct Contents<'a> {
    ring: Declaration,
    generators: Vec<&'a str>,
}

/// Tests quickly whether the text could be such a file. It is true of every text that [`read`]
/// takes or refuses.
pub fn shows_signs(text: &str) -> bool {
    let (first, rest) = split_first_line(text);
    let (second, body) = split_first_line(rest);
    let may_be_phcpack = is_line_of_numbers(first) && rest.contains(';');
    let may_be_msolve = is_line_of_numbers(second) && !body.trim().is_empty();
    may_be_phcpack || may_be_msolve || is_xml(text)
}

fn is_line_of_numbers(line: &str) -> bool {
    !line.is_empty() && line.chars().all(|c| c.is_ascii_digit() || c.is_whitespace() || c == '+')
}

fn is_xml(text: &str) -> bool {
    text.trim_start().starts_with('<') && contains_any(text, &["<?xml", "</poly>", "</vars>"])
}

/// Returns the first line that is not blank, and the text after it.
fn split_first_line(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    let (line, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
    (line.trim(), rest)
}

/// Reads a file, and returns `None` if the text has none of the formats.
///
/// `lists_variables` says that a header line listed the variables, as in every system that
/// Staircase prints. A name alone on the first line is then a polynomial.
pub fn read(text: &str, lists_variables: bool, settings: &Settings) -> Result<Option<System>> {
    let (first_line, _) = split_first_line(text);
    if lists_variables && is_name(first_line) {
        return Ok(None);
    }
    let script = Script::new(Source(text));
    for (name, reader) in FORMATS {
        if let Some(contents) = reader(&script)? {
            let note = format!("This is read as {name} file.");
            return system_of(&script, contents, settings, note).map(Some);
        }
    }
    Ok(None)
}

fn system_of<'a>(
    script: &Script<'a>,
    contents: Contents<'a>,
    settings: &Settings,
    note: String,
) -> Result<System> {
    if let Some(extra) = contents.generators.get(MAX_GIVEN_POLYNOMIALS) {
        return Err(script.error(extra, too_many_polynomials()));
    }
    let mut machine = Machine::new(script.source, &DIALECT, settings.variables(&contents.ring)?);
    // The whole file counts as one statement.
    machine.script.statements.push(script.text());
    machine.defaults = contents.ring;
    let mut nodes = Vec::new();
    for generator in contents.generators {
        let node = node_of(&mut machine, generator);
        nodes.push(node.map_err(|refusal| refusal.to_error(script.source))?);
    }
    machine.system(&nodes, None, &[0], settings, vec![note])
}

fn node_of<'a>(machine: &mut Machine<'a>, polynomial: &'a str) -> Evaluated<usize> {
    let value = machine.evaluate(polynomial)?;
    Ok(machine.expect_formula(&value, polynomial)?.node)
}

/// Reads a line of variables, a line with the characteristic, and then polynomials between commas.
fn read_msolve<'a>(script: &Script<'a>) -> Result<Option<Contents<'a>>> {
    let (names, rest) = split_first_line(script.text());
    let (characteristic, body) = split_first_line(rest);
    let names = split(names, ',');
    let is_number =
        !characteristic.is_empty() && characteristic.bytes().all(|byte| byte.is_ascii_digit());
    if !is_number || !names.iter().all(|name| is_name(name)) || body.trim().is_empty() {
        return Ok(None);
    }
    // “x”, “0” and “x^2” on three lines are three polynomials, unless more speaks for a file.
    if let [variable] = names[..] {
        let looks_typed = characteristic.len() < 3 && !body.contains(',');
        if looks_typed || words(body).any(|word| word != variable) {
            return Ok(None);
        }
    }
    let mut ring = Declaration::with_order(Order::Grevlex);
    ring.variables = read_variables(script, &names);
    ring.set_field(script, characteristic);
    Ok(Some(Contents { ring, generators: split(body, ',') }))
}

/// Reads a line with the number of polynomials, and then each polynomial with a semicolon.
fn read_phcpack<'a>(script: &Script<'a>) -> Result<Option<Contents<'a>>> {
    let (first_line, body) = split_first_line(script.text());
    let Some(count) = promised_count(first_line) else { return Ok(None) };
    let ended = body.matches(';').count();
    if ended == 0 {
        return Ok(None);
    }
    if ended < count {
        let message = format!(
            "This PHCpack file promises {count} polynomials, and only {ended} end with “;”."
        );
        return Err(script.error(first_line, message));
    }
    let mut parts = body.split(';').map(str::trim);
    let generators: Vec<_> = parts.by_ref().take(count).collect();
    for generator in &generators {
        if let Some(unit) = words(generator).find(|word| ["i", "I"].contains(word)) {
            let message =
                "In PHCpack this is the imaginary unit, and Staircase has no complex numbers.";
            return Err(script.error(unit, message));
        }
    }
    // Remarks such as “TITLE : …” may follow the polynomials, and may hold semicolons.
    if ended > count
        && let Some(extra) = parts.next()
        && !extra.contains(':')
    {
        let message =
            format!("This PHCpack file promises {count} polynomials, and this is one more.");
        return Err(script.error(extra, message));
    }
    Ok(Some(Contents { ring: Declaration::with_order(Order::Grevlex), generators }))
}

/// Returns the number of polynomials on the first line of a PHCpack file. Only the number of
/// variables may follow it.
fn promised_count(line: &str) -> Option<usize> {
    let mut numbers = line.split_whitespace();
    let count: usize = numbers.next()?.parse().ok()?;
    if let Some(variable_count) = numbers.next() {
        variable_count.parse::<usize>().ok()?;
    }
    (count > 0 && numbers.next().is_none()).then_some(count)
}

/// Reads the XML elements up to the end of the first `<basis>`.
fn read_symbolic_data<'a>(script: &Script<'a>) -> Result<Option<Contents<'a>>> {
    if !is_xml(script.text()) {
        return Ok(None);
    }
    let mut ring = Declaration::with_order(Order::Grevlex);
    let mut generators = Vec::new();
    let mut rest = script.text();
    while let Some((_, tagged)) = rest.split_once('<') {
        let closer = if tagged.starts_with("!--") { "-->" } else { ">" };
        let (tag, after) = tagged.split_once(closer).unwrap_or((tagged, ""));
        let content = after.split('<').next().unwrap_or("").trim();
        match tag.split_whitespace().next() {
            Some("vars") => ring.variables = read_variables(script, &split(content, ',')),
            Some("basedomain") if !content.is_empty() => ring.set_field(script, content),
            Some("parameters") if !content.is_empty() => {
                let message = "Staircase has no fields with parameters. Make them variables.";
                ring.field = Err(script.error(content, message));
            }
            Some("poly") => generators.push(content),
            Some("/basis") => return Ok(Some(Contents { ring, generators })),
            _ => {}
        }
        rest = after;
    }
    let (first_line, _) = split_first_line(script.text());
    let message = "This XML has no whole <basis> of <poly> elements, as a SymbolicData file does.";
    Err(script.error(first_line, message))
}
