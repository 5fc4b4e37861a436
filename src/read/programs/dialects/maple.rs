//! This module reads Maple's Groebner package. An order such as `plex(x, y)` also lists the
//! variables, so it is evaluated as a ring.

use super::prelude::*;

/// This is the dialect of Maple.
pub const DIALECT: Dialect = Dialect {
    name: "Maple",
    recognises,
    comments: &[("(*", "*)")],
    input_prompts: &[">"],
    terminators: ";:",
    assignment_sign: ":=",
    habits: &[Habit::Symbolic, Habit::LateValues],
    functions: &[
        (Builtin::Ideal, "PolynomialIdeal"),
        (Builtin::Basis, "Basis gbasis IsBasis"),
        (Builtin::Same, "expand simplify factor op Generators"),
        (Builtin::Special, ORDERS),
        (
            Builtin::Query,
            "with interface SPolynomial spoly NormalForm normalf Reduce LeadingTerm LeadingMonomial LeadingCoefficient \
leadterm leadmon IsZeroDimensional IsProper HilbertDimension HilbertSeries HilbertPolynomial NormalSet Solve \
InterReduce IdealMembership UnivariatePolynomial fsolve nops evalf subs map lprint implicitplot",
        ),
    ],
    evaluate_call,
    ..Dialect::PLAIN
};

const ORDERS: &str = "plex grlex tdeg wdeg lexdeg prod";

fn recognises(text: &str) -> bool {
    has_word_before(text, &["Basis", "gbasis", "plex", "tdeg"], &['(', ']'])
        || text.contains("with(Groebner")
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if is_among(ORDERS, call.name) {
        return Some(declare_order(machine, call.whole));
    }
    let (positional, options) = split_options(&call.arguments, &["="]);
    let value = match (call.name, &positional[..]) {
        ("Basis" | "gbasis" | "IsBasis", &[list, order]) => {
            let ideal = ordered_ideal(machine, &[list], order, &options);
            ideal.map(|ideal| machine.ask_for_basis(ideal, call))
        }
        ("Basis" | "gbasis" | "IsBasis", _) => {
            let message = "Basis takes the polynomials and an order, as in Basis(F, plex(x, y)).";
            Err(machine.script.refusal(call.whole, message))
        }
        // These results are not worked out, but the calls show which polynomials and order are meant.
        ("SPolynomial" | "spoly", [polynomials @ .., order])
        | ("NormalForm" | "normalf" | "Reduce", [_, polynomials @ .., order])
            if !polynomials.is_empty() =>
        {
            let ideal = ordered_ideal(machine, polynomials, order, &options);
            machine.offer(Rank::Ideal, None, ideal);
            Err(machine.not_run(call.name))
        }
        _ => return None,
    };
    Some(value)
}

/// Returns the ideal of the polynomials, in the ring that the order and the options describe.
fn ordered_ideal<'a>(
    machine: &mut Machine<'a>,
    polynomials: &[&'a str],
    order: &'a str,
    options: &[(&'a str, &'a str)],
) -> Evaluated<Ideal> {
    let values = machine.evaluate_all(polynomials)?;
    let ideal = machine.gather(&Value::list(values), polynomials[0])?;
    let Ok(ring) = machine.ring_named(order) else {
        return Err(lacking_order(&machine.script, machine.script.resolved(order)).into());
    };
    let mut ring = machine.rings[ring].declaration.clone();
    for &(name, value) in options {
        match name {
            "characteristic" => ring.set_field(&machine.script, value),
            "method" => {}
            _ => return Err(lacking_option(&machine.script, name)),
        }
    }
    machine.move_to_new_ring(Ideal { ring: None, ..ideal }, ring, order)
}

/// Declares the ring of an order such as `plex(x, y)` or `prod(plex(x), tdeg(y, z))`.
fn declare_order<'a>(machine: &mut Machine<'a>, text: &'a str) -> Evaluated<Value<'a>> {
    let factors = match parse_call(text) {
        Some(("prod", factors)) => factors,
        _ => vec![text],
    };
    let mut variables = Vec::new();
    let mut blocks = Vec::new();
    let mut has_unknown_block = false;
    for factor in factors {
        let (name, arguments) = parse_call(factor).unwrap_or_default();
        for texts in variables_by_block(name, &arguments) {
            let block_variables = machine.variable_names(texts)?;
            match read_block(name, &arguments, block_variables.len()) {
                Some(block) => blocks.push(block),
                None => has_unknown_block = true,
            }
            variables.extend(block_variables);
        }
    }
    let order = if has_unknown_block { None } else { product_order(blocks, variables.len()) };
    let mut ring = machine.defaults.clone();
    ring.order = order.ok_or_else(|| lacking_order(&machine.script, text));
    ring.variables = Ok(Some(variables));
    machine.declare_ring(ring, text)
}

/// Returns, for each block of an order, the arguments that list its variables.
fn variables_by_block<'s, 'a>(name: &str, arguments: &'s [&'a str]) -> Vec<&'s [&'a str]> {
    match name {
        // Each list in `lexdeg([x], [y, z])` is a block.
        "lexdeg" => arguments.chunks(1).collect(),
        // The weights come first in `wdeg([1, 2], [x, y])`.
        "wdeg" => vec![arguments.get(1..).unwrap_or_default()],
        _ => vec![arguments],
    }
}

fn read_block(name: &str, arguments: &[&str], size: usize) -> Option<Block> {
    match name {
        "plex" => Some(Block::Usual(Order::Lex, size)),
        "grlex" => Some(Block::Usual(Order::Grlex, size)),
        "tdeg" | "lexdeg" => Some(Block::Usual(Order::Grevlex, size)),
        "wdeg" => integers(arguments.first()?).map(Block::WeightedRevlex),
        _ => None,
    }
}
