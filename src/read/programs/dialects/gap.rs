//! This module reads the plainest scripts of GAP.

use super::prelude::*;

/// This is the dialect of GAP.
pub const DIALECT: Dialect = Dialect {
    name: "GAP",
    recognises,
    input_prompts: &["gap>", ">"],
    assignment_sign: ":=",
    habits: &[Habit::Symbolic],
    functions: &[
        (Builtin::Ideal, "Ideal"),
        (Builtin::Basis, "GroebnerBasis ReducedGroebnerBasis"),
        (
            Builtin::Query,
            "GF Print Display Length PolynomialReduction LeadingTermOfPolynomial MonomialLexOrdering MonomialGrlexOrdering MonomialGrevlexOrdering",
        ),
        (
            Builtin::Special,
            "PolynomialRing Indeterminate X IndeterminatesOfPolynomialRing AssignGeneratorVariables",
        ),
    ],
    evaluate_call,
    ..Dialect::PLAIN
};

const ORDERS: [&str; 3] =
    ["MonomialLexOrdering", "MonomialGrlexOrdering", "MonomialGrevlexOrdering"];

fn recognises(text: &str) -> bool {
    has_call_of(text, &ORDERS)
        || has_call_of(text, &["Indeterminate"])
        || has_prompt(text, &["gap>"])
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    let value = match (call.name, &call.arguments[..]) {
        ("PolynomialRing", &[field, names]) if names.contains('"') => {
            let mut ring = machine.defaults.clone();
            ring.variables = read_variables(&machine.script, &quoted_names(&[names]));
            ring.set_field(&machine.script, field);
            machine.declare_ring(ring, whole)
        }
        ("Indeterminate" | "X", &[field, name]) if name.starts_with('"') => {
            machine.defaults.set_field(&machine.script, field);
            machine.symbol(unquoted(name), unquoted(name), whole)
        }
        ("IndeterminatesOfPolynomialRing", &[ring]) => {
            machine.ring_named(ring).and_then(|ring| machine.variables_of(ring, whole))
        }
        ("AssignGeneratorVariables", &[ring]) => machine.use_ring_named(ring, whole),
        ("GroebnerBasis" | "ReducedGroebnerBasis", &[list, order]) => {
            ordered_ideal(machine, list, order).map(|ideal| machine.ask_for_basis(ideal, call))
        }
        _ => return None,
    };
    Some(value)
}

/// Returns the ideal of the list, in a ring with an order such as `MonomialLexOrdering(x, y)`.
fn ordered_ideal<'a>(machine: &mut Machine<'a>, list: &'a str, order: &'a str) -> Evaluated<Ideal> {
    let ideal = machine.gather_text(list)?;
    let order_call = parse_call(machine.script.resolved(order));
    let (order_name, variables) = order_call.unwrap_or((order, Vec::new()));
    if variables.is_empty() && ideal.ring.is_none() {
        let message = "For GAP, list the variables in the order, as in MonomialLexOrdering(x, y).";
        return Err(machine.script.refusal(order, message));
    }
    let mut ring = machine.declaration_of(ideal.ring).clone();
    ring.order = usual_order(&machine.script, order_name, ORDERS);
    machine.set_variables(&mut ring, &variables)?;
    machine.move_to_new_ring(ideal, ring, list)
}
