//! This module reads SymPy, where the arguments of each call describe its ring.

use super::prelude::*;
use super::python::PYTHON;
use crate::sorting::sort_by_key;

/// This is the dialect of SymPy.
pub const DIALECT: Dialect = Dialect {
    name: "SymPy",
    recognises,
    defaults_to_lex: true,
    habits: &[Habit::Symbolic, Habit::JoinedLists, Habit::CaretIsXor],
    functions: &[
        (Builtin::Basis, "groebner GroebnerBasis"),
        (Builtin::Same, "expand simplify factor as_expr list tuple Matrix exprs polys nsimplify"),
        (Builtin::Fraction, "Rational S Integer sympify QQ Fraction"),
        (Builtin::Equation, "Eq"),
        (
            Builtin::Query,
            "GF FF init_printing pprint LT LM LC reduced div rem roots solveset solve_poly_system nonlinsolve degree_list",
        ),
        (Builtin::Special, "symbols Symbol var ring xring init_session"),
    ],
    evaluate_call,
    sort_variables,
    ..PYTHON
};

const ORDERS: [&str; 3] = ["lex", "grlex", "grevlex"];
/// Where a call lists no variables, SymPy sorts them in this order, with all other names last.
const LETTER_ORDER: &str = "xyzpqrstuvwabcdefghijklmno";

fn recognises(text: &str) -> bool {
    text.contains("sympy") || has_call_of(text, &["symbols", "groebner", "GroebnerBasis"])
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if call.receiver.is_some() {
        return None;
    }
    let (first, others) = call.arguments.split_first()?;
    let value = match call.name {
        "groebner" | "GroebnerBasis" => {
            let ideal = ideal_with_options(machine, first, others);
            ideal.map(|ideal| machine.ask_for_basis(ideal, call))
        }
        "Poly" | "poly" if others.is_empty() => machine.evaluate(first),
        "Poly" | "poly" => polynomial_with_options(machine, first, others, call.whole),
        "ring" | "xring" => sparse_ring(machine, call),
        "solve" | "solve_poly_system" | "nonlinsolve" => {
            Err(machine.offer_equations(first, call.whole))
        }
        _ => return None,
    };
    Some(value)
}

/// Evaluates a call such as `Poly(f, x, y, modulus=7)`.
fn polynomial_with_options<'a>(
    machine: &mut Machine<'a>,
    polynomial: &'a str,
    others: &[&'a str],
    whole: &str,
) -> Evaluated<Value<'a>> {
    let ideal = ideal_with_options(machine, polynomial, others)?;
    let [node] = ideal.nodes[..] else { return Err(machine.not_run(whole)) };
    Ok(Value::polynomial(node, ideal.ring))
}

/// Returns the ideal of the list, in the ring that the other arguments describe.
fn ideal_with_options<'a>(
    machine: &mut Machine<'a>,
    list: &'a str,
    others: &[&'a str],
) -> Evaluated<Ideal> {
    let value = machine.evaluate(list)?;
    let ideal = machine.gather(&value, list)?;
    if ideal.ring.is_some() && holds_plain_expression(&value) {
        let message = "This list mixes Poly(…) with plain expressions. Write them all one way.";
        return Err(machine.script.refusal(list, message));
    }
    let (mut variables, options) = split_options(others, &["="]);
    let mut ring = machine.declaration_of(ideal.ring).clone();
    for (name, text) in options {
        if name == "gens" {
            variables = vec![text];
        } else {
            apply_option(&machine.script, &mut ring, name, text)?;
        }
    }
    // A ring may stand in place of the variables.
    if let [only] = variables[..]
        && let Some(&Ok(Value::Ring(given_ring))) = machine.lookup(only)
    {
        return machine.move_to_ring(ideal, given_ring, list);
    }
    machine.set_variables(&mut ring, &variables)?;
    machine.move_to_new_ring(ideal, ring, list)
}

/// Returns whether the value is a list with a member that has no ring and is not an integer.
fn holds_plain_expression(value: &Value) -> bool {
    let Value::List(members, _) = value else { return false };
    members
        .iter()
        .any(|member| matches!(member, Value::Formula(Formula { ring: None, integer: None, .. })))
}

fn apply_option<'a>(
    script: &Script<'a>,
    ring: &mut Declaration,
    name: &str,
    text: &'a str,
) -> Evaluated<()> {
    let value = without_module(unquoted(script.resolved(text)));
    match name {
        "order" => ring.order = usual_order(script, value, ORDERS),
        // SymPy computes over the fractions, and clears the denominators.
        "domain" if value == "ZZ" => ring.field = Ok(Field::Rationals),
        "domain" | "modulus" => ring.set_field(script, value),
        "method" | "polys" | "field" => {}
        _ => return Err(lacking_option(script, name)),
    }
    Ok(())
}

/// Evaluates `ring("x,y", QQ, lex)`, which returns the ring and then each variable. `xring` returns
/// the ring and then one list of the variables.
fn sparse_ring<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (positional, options) = split_options(&call.arguments, &["="]);
    let names = quoted_names(positional.get(..1).unwrap_or_default());
    let mut ring = machine.defaults.clone();
    ring.variables = read_variables(script, &names);
    if let Some(domain) = positional.get(1) {
        apply_option(script, &mut ring, "domain", domain)?;
    }
    if let Some(order) = positional.get(2) {
        apply_option(script, &mut ring, "order", order)?;
    }
    for (name, text) in options {
        apply_option(script, &mut ring, name, text)?;
    }
    let ring = machine.add_ring(ring, call.whole)?;
    let variables = machine.variables_of(ring, call.whole)?;
    let head = Value::list(vec![Value::Ring(ring)]);
    let tail = if call.name == "xring" { Value::list(vec![variables]) } else { variables };
    machine.join(&[head, tail], call.whole)
}

/// Sorts the variables by their stems, and then by the numbers at their ends.
fn sort_variables(names: &mut [String]) {
    sort_by_key(names, |name| {
        let (stem, digits) = split_number(name);
        let letter_rank = if stem.len() == 1 { LETTER_ORDER.find(stem) } else { None };
        let number = digits.parse::<u64>().unwrap_or(0);
        (letter_rank.unwrap_or(usize::MAX), stem.to_owned(), number)
    });
}
