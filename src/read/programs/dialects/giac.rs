//! This module reads the plainest scripts of Giac and Xcas.

use super::prelude::*;

/// This is the dialect of Giac.
pub const DIALECT: Dialect = Dialect {
    name: "Giac",
    recognises,
    comments: &[("//", "\n"), ("/*", "*/")],
    terminators: ";:\n",
    assignment_sign: ":=",
    first_index: 0,
    habits: &[Habit::Symbolic, Habit::LateValues],
    functions: &[
        (Builtin::Basis, "gbasis"),
        (Builtin::Same, "expand normal"),
        (Builtin::Query, "greduce"),
    ],
    evaluate_call,
    ..Dialect::PLAIN
};

const ORDERS: [&str; 3] = ["plex", "tdeg", "revlex"];
/// Maple has a `gbasis` too, and these calls show that a script is Maple's.
const MAPLE_CALLS: [&str; 6] = ["plex", "tdeg", "grlex", "wdeg", "lexdeg", "with"];

fn recognises(text: &str) -> bool {
    has_call_of(text, &["gbasis"]) && !has_call_of(text, &MAPLE_CALLS)
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if call.name != "gbasis" {
        return None;
    }
    let &[list, variables, order] = &call.arguments[..] else {
        let message = "For Giac, name the variables and the order, as in gbasis(F, [x, y], plex). Or paste the polynomials alone.";
        return Some(Err(machine.script.refusal(call.whole, message)));
    };
    let mut ring = machine.defaults.clone();
    ring.order = usual_order(&machine.script, order, ORDERS);
    Some(machine.ask_for_basis_in(call, list, &[variables], ring))
}
