//! This module reads Magma, where a ring is made by `P<x, y> := PolynomialRing(…)`.

use super::prelude::*;

/// This is the dialect of Magma.
pub const DIALECT: Dialect = Dialect {
    name: "Magma",
    recognises,
    comments: &[("//", "\n"), ("/*", "*/")],
    input_prompts: &[">"],
    assignment_sign: ":=",
    defaults_to_lex: true,
    functions: &[
        (Builtin::Ideal, "Ideal"),
        (Builtin::Basis, "GroebnerBasis Groebner"),
        (Builtin::Same, "Basis Generators"),
        (
            Builtin::Query,
            "GF FiniteField Rationals RationalField SetVerbose Dimension Variety VarietySequence NormalForm Radical \
EliminationIdeal PrimaryDecomposition IsGroebner IsPrime IsRadical IsZeroDimensional LeadingTerm LeadingMonomial \
SPolynomial Factorization HilbertSeries HilbertPolynomial QuotientDimension",
        ),
        (Builtin::Special, "PolynomialRing PolynomialAlgebra"),
    ],
    run_statement,
    evaluate_call,
    ..Dialect::PLAIN
};

const RINGS: [&str; 2] = ["PolynomialRing", "PolynomialAlgebra"];

fn recognises(text: &str) -> bool {
    text.contains(":=") && (has_call_of(text, &RINGS) || has_word_before(text, &["ideal"], &['<']))
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    if let Some(("Append", arguments)) = parse_call(statement.whole)
        && let [list, value] = arguments[..]
    {
        let list = list.strip_prefix('~')?;
        return Some(machine.append(list, Statement { value, ..statement }, false));
    }
    let (name, variables) = statement.target.strip_suffix('>')?.split_once('<')?;
    Some(machine.assign_angled(statement, name.trim(), variables.trim()))
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if !RINGS.contains(&call.name) {
        return None;
    }
    Some(polynomial_ring(machine, call))
}

/// Evaluates `PolynomialRing(field, count, order, weights)`, which needs only its first argument.
fn polynomial_ring<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (Some(field), Some(names)) = (call.arguments.first(), machine.angled_variables) else {
        let message = "Name the variables in angle brackets, as in P<x, y> := PolynomialRing(…).";
        return Err(script.refusal(call.whole, message));
    };
    let count_text = call.arguments.get(1);
    let count = count_text.and_then(|text| script.resolved(text).parse::<usize>().ok());
    let mut ring = machine.defaults.clone();
    ring.variables = match (inside(names), count) {
        // `P<[x]>` numbers its variables.
        (Some(stem), Some(count)) if count <= MAX_VARIABLES => {
            Ok(Some((1..=count).map(|k| format!("{stem}_{k}")).collect()))
        }
        _ => read_variables(script, &split(names, ',')),
    };
    ring.set_field(script, field);
    // A list of weights in place of the number of variables makes a graded ring.
    if let Some(weights) = count_text.filter(|text| text.starts_with('[')) {
        ring.order = Err(lacking_order(script, weights));
    } else if let Some(name) = call.arguments.get(2) {
        let name = unquoted(name);
        let weights = call.arguments.get(3).and_then(|list| integers(list));
        let order = read_order(name, weights, ring.count());
        ring.order = order.ok_or_else(|| lacking_order(script, name));
    }
    machine.declare_ring(ring, call.whole)
}

fn read_order(name: &str, weights: Option<Vec<i64>>, count: usize) -> Option<Order> {
    let block = match name {
        "lex" => Block::Usual(Order::Lex, count),
        "glex" => Block::Usual(Order::Grlex, count),
        "grevlex" => Block::Usual(Order::Grevlex, count),
        "grevlexw" => Block::WeightedRevlex(weights?),
        "weight" => Block::square(&weights?)?,
        _ => return None,
    };
    product_order(vec![block], count)
}
