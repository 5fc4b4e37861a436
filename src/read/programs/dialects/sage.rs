//! This module reads Sage, where a ring is made by `R.<x, y> = PolynomialRing(…)` or `QQ['x, y']`.

use super::prelude::*;
use super::python::{self, PYTHON};
use crate::error::Result;

/// This is the dialect of Sage.
pub const DIALECT: Dialect = Dialect {
    name: "Sage",
    recognises,
    habits: &[Habit::JoinedLists],
    functions: &[
        (Builtin::Ideal, "ideal Ideal"),
        (Builtin::Basis, "groebner_basis"),
        (Builtin::Same, "expand list tuple Sequence"),
        (Builtin::Fraction, "QQ Rational Integer"),
        (
            Builtin::Query,
            "GF FiniteField TermOrder pretty_print view implicit_plot implicit_plot3d set_verbose",
        ),
        (Builtin::Special, "PolynomialRing inject_variables var"),
    ],
    run_statement,
    evaluate_call,
    bracket_ring: Some(bracket_ring),
    ..PYTHON
};

/// `PolynomialRing` may have these options.
const RING_OPTIONS: &str = "names name order n sparse implementation";
const NO_BOOLEAN_RINGS: &str = "A Boolean ring is a quotient ring. Use PolynomialRing over GF(2), and add x^2 + x to the ideal for each variable x.";
const NO_LAURENT_RINGS: &str = "A Laurent ring has inverses, which Staircase lacks. Use PolynomialRing, and add a variable t with t*x*y - 1.";

fn recognises(text: &str) -> bool {
    if has_call_of(text, &["PolynomialRing", "BooleanPolynomialRing"])
        || has_prompt(text, &["sage:"])
    {
        return true;
    }
    // Sage prints an ideal as a sentence, and that is read as a sentence.
    if has_call_of(text, &["Ideal"]) && !text.contains("Polynomial Ring in") {
        return true;
    }
    // The remaining signs can occur in SymPy too.
    if text.contains("sympy") {
        return false;
    }
    let calls_var =
        after_word(text, "var").any(|rest| rest.starts_with("('") || rest.starts_with("(\""));
    contains_any(text, &[".<", ".ideal(", ".groebner_basis(", "['", "[\""])
        || (calls_var && !text.contains("groebner("))
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    if let Some(target) = statement.target.strip_suffix('>')
        && let Some((name, variables)) = target.split_once(".<")
    {
        return Some(machine.assign_angled(statement, name.trim(), variables));
    }
    python::run_statement(machine, statement)
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if let Some(message) = lacking_ring_message(call) {
        return Some(Err(machine.script.refusal(call.name, message).of_command()));
    }
    if let Some(Value::Ring(ring)) = call.receiver {
        return ring_method(machine, ring, call);
    }
    let value = match (call.name, &call.receiver, &call.arguments[..]) {
        ("PolynomialRing", None, arguments) => polynomial_ring(machine, arguments, call.whole),
        ("gens" | "basis", Some(Value::Ideal(ideal)), []) => Ok(generators(ideal)),
        ("change_ring", Some(value), &[ring]) => {
            machine.ring_named(ring).and_then(|ring| machine.convert(value, ring, call.whole))
        }
        ("groebner_basis", Some(Value::Ideal(ideal)), _) => groebner_basis(machine, ideal, call),
        _ => return None,
    };
    Some(value)
}

/// Returns the message for a call that makes a kind of ring that Staircase lacks.
fn lacking_ring_message(call: &Call) -> Option<&'static str> {
    let is_on_ring = matches!(call.receiver, Some(Value::Ring(_)));
    match call.name {
        "BooleanPolynomialRing" => Some(NO_BOOLEAN_RINGS),
        "LaurentPolynomialRing" => Some(NO_LAURENT_RINGS),
        "QuotientRing" => Some(NO_QUOTIENTS),
        "quotient" | "quo" | "quotient_ring" if is_on_ring => Some(NO_QUOTIENTS),
        _ => None,
    }
}

fn ring_method<'a>(
    machine: &mut Machine<'a>,
    ring: usize,
    call: &Call<'a>,
) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    let value = match (call.name, &call.arguments[..]) {
        ("gens", []) => machine.variables_of(ring, whole),
        ("objgens", []) => {
            let variables = machine.variables_of(ring, whole);
            variables.map(|variables| Value::list(vec![Value::Ring(ring), variables]))
        }
        ("gen", &[index]) => variable_at(machine, ring, index, whole),
        ("inject_variables", _) => machine.use_ring(ring, whole),
        ("change_ring", arguments) => change_ring(machine, ring, arguments, whole),
        _ => return None,
    };
    Some(value)
}

/// Evaluates `R.gen(index)`.
fn variable_at<'a>(
    machine: &mut Machine<'a>,
    ring: usize,
    index: &'a str,
    whole: &str,
) -> Evaluated<Value<'a>> {
    let variables = machine.variables_of(ring, whole)?;
    let index = machine.evaluate(index)?;
    machine.member(&variables, &index, whole)
}

/// Returns an ideal's generators as a list. If they are not known, the ideal stands for them.
fn generators<'a>(ideal: &Ideal) -> Value<'a> {
    if ideal.is_rewritten {
        return Value::Ideal(ideal.clone());
    }
    Value::list(ideal.nodes.iter().map(|&node| Value::polynomial(node, ideal.ring)).collect())
}

fn groebner_basis<'a>(
    machine: &mut Machine<'a>,
    ideal: &Ideal,
    call: &Call<'a>,
) -> Evaluated<Value<'a>> {
    let (_, options) = split_options(&call.arguments, &["="]);
    check_options(&machine.script, &options, "algorithm prot")?;
    Ok(machine.ask_for_basis(ideal.clone(), call))
}

/// Refuses the first option whose name is not among those allowed.
fn check_options(script: &Script, options: &[(&str, &str)], allowed: &str) -> Evaluated<()> {
    for (name, _) in options {
        if !is_among(allowed, name) {
            return Err(lacking_option(script, name));
        }
    }
    Ok(())
}

/// Evaluates `R.change_ring(…)`, which copies a ring with another field or order.
fn change_ring<'a>(
    machine: &mut Machine<'a>,
    old_ring: usize,
    arguments: &[&'a str],
    whole: &str,
) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let mut ring = machine.rings[old_ring].declaration.clone();
    let (positional, options) = split_options(arguments, &["="]);
    for field in positional {
        ring.set_field(script, field);
    }
    for (name, value) in options {
        match name {
            "base_ring" => ring.set_field(script, value),
            "order" => ring.order = term_order(script, value, ring.count()),
            _ => return Err(lacking_option(script, name)),
        }
    }
    machine.add_ring(ring, whole).map(Value::Ring)
}

fn bracket_ring<'a>(
    machine: &mut Machine<'a>,
    field: &'a str,
    contents: &'a str,
) -> Evaluated<Value<'a>> {
    let mut arguments = split(contents, ',');
    arguments.insert(0, field);
    polynomial_ring(machine, &arguments, field)
}

fn polynomial_ring<'a>(
    machine: &mut Machine<'a>,
    arguments: &[&'a str],
    whole: &str,
) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (positional, options) = split_options(arguments, &["="]);
    let [field, others @ ..] = &positional[..] else {
        return Err(script.refusal(whole, "The field is missing."));
    };
    check_options(script, &options, RING_OPTIONS)?;

    // The number of variables and their names may follow the field in either order.
    let mut count = None;
    let mut name_texts = Vec::new();
    for argument in others {
        let text = script.resolved(argument);
        match text.parse::<usize>() {
            Ok(number) => count = count.or(Some(number)),
            Err(_) => name_texts.push(text),
        }
    }
    if count.is_none() {
        count = option(script, &options, "n").and_then(|text| text.parse().ok());
    }
    let names_option = option(script, &options, "names").or(option(script, &options, "name"));
    if let Some(names) = machine.angled_variables.or(names_option) {
        name_texts = vec![names];
    }
    if let Some(text) = name_texts.iter().find(|text| is_computed(text)) {
        return Err(machine.not_run(text));
    }

    let mut ring = Declaration::with_order(Order::Grevlex);
    ring.variables = match (&quoted_names(&name_texts)[..], count) {
        ([name], Some(count @ 2..=MAX_VARIABLES)) if is_name(name) => {
            Ok(Some(names_from_one(name, count)))
        }
        (names, _) => read_variables(script, names),
    };
    ring.set_field(script, field);
    if let Some(order) = option(script, &options, "order") {
        ring.order = term_order(script, order, ring.count());
    }
    machine.declare_ring(ring, whole)
}

/// Returns the text that the option of this name stands for.
fn option<'a>(script: &Script<'a>, options: &[(&'a str, &'a str)], key: &str) -> Option<&'a str> {
    let (_, value) = options.iter().find(|(name, _)| *name == key)?;
    Some(script.resolved(value))
}

/// Returns whether the text computes the names of the variables, instead of spelling them out.
fn is_computed(text: &str) -> bool {
    code_words(text).any(|word| word == "for" || word == "range") || text.contains(['%', '+'])
}

/// Makes several variables from one name. With a count of 3, `xyz` is x, y, z, and `x` is x0, x1, x2.
fn names_from_one(name: &str, count: usize) -> Vec<String> {
    if name.chars().count() == count {
        return name.chars().map(String::from).collect();
    }
    (0..count).map(|k| format!("{name}{k}")).collect()
}

/// Reads an order such as `'lex'`, `'lex(2),degrevlex(3)'` or `TermOrder('wdeglex', (1, 2))`.
fn term_order<'a>(script: &Script<'a>, text: &'a str, count: usize) -> Result<Order> {
    let text = script.resolved(text);
    read_order(text, count).ok_or_else(|| lacking_order(script, unquoted(text)))
}

fn read_order(text: &str, count: usize) -> Option<Order> {
    let arguments = match parse_call(text) {
        Some(("TermOrder", arguments)) => arguments,
        _ => vec![text],
    };
    let description = unquoted(arguments.first()?);
    let weights = arguments.get(1).copied();
    let mut blocks = Vec::new();
    for part in split(description, ',') {
        blocks.push(read_block(part, weights, count)?);
    }
    product_order(blocks, count)
}

/// Reads a block such as `lex(2)`. A block without a size takes all `count` variables.
fn read_block(part: &str, weights: Option<&str>, count: usize) -> Option<Block> {
    let (name, rest) = split_first_word(part);
    if name == "M" {
        return Block::square(&integers(rest)?);
    }
    let size = match parse_call(part) {
        Some((_, arguments)) => arguments.first()?.parse().ok()?,
        None => count,
    };
    match name {
        "lex" => Some(Block::Usual(Order::Lex, size)),
        "deglex" => Some(Block::Usual(Order::Grlex, size)),
        "degrevlex" => Some(Block::Usual(Order::Grevlex, size)),
        "invlex" => Some(Block::inverse_lex(size)),
        "wdeglex" => integers(weights?).map(Block::WeightedLex),
        "wdegrevlex" => integers(weights?).map(Block::WeightedRevlex),
        _ => None,
    }
}
