//! This module reads the plainest scripts of MATLAB's symbolic toolbox.

use super::prelude::*;

/// This is the dialect of MATLAB.
pub const DIALECT: Dialect = Dialect {
    name: "MATLAB",
    recognises,
    comments: &[("%", "\n"), ("...", "\n")],
    input_prompts: &[">>"],
    terminators: ";\n",
    habits: &[Habit::Symbolic, Habit::SpacedLists],
    functions: &[
        (Builtin::Basis, "gbasis"),
        (Builtin::Same, "expand simplify sym"),
        (Builtin::Query, "disp pretty clc close polynomialReduce vpasolve"),
    ],
    run_statement,
    evaluate_call,
    sort_variables: |names| crate::sorting::sort(names),
    ..Dialect::PLAIN
};

const ORDERS: [&str; 3] = ["lexicographic", "degreeLexicographic", "degreeInverseLexicographic"];
/// After `syms`, these words are assumptions and not symbols.
const ASSUMPTIONS: &str = "real positive";

fn recognises(text: &str) -> bool {
    text.lines().any(declares_symbols)
}

fn declares_symbols(line: &str) -> bool {
    let names = line.trim_start_matches(['>', ' ']).strip_prefix("syms ");
    names.is_some_and(|names| names.starts_with(char::is_alphabetic))
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let whole = statement.whole;
    if ["clc", "close all"].contains(&whole) {
        return Some(Ok(()));
    }
    let mut names = Vec::new();
    for word in whole.strip_prefix("syms ")?.split_whitespace() {
        if !is_name(word) {
            return Some(Err(machine.not_run(whole)));
        }
        if !is_among(ASSUMPTIONS, word) {
            names.push(word.to_owned());
        }
    }
    Some(machine.declare_symbols(&names, whole))
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if call.name != "gbasis" {
        return None;
    }
    let mut ring = machine.defaults.clone();
    let mut arguments = &call.arguments[..];
    if let [others @ .., key, order] = arguments
        && unquoted(key) == "MonomialOrder"
    {
        ring.order = usual_order(&machine.script, unquoted(order), ORDERS);
        arguments = others;
    }
    if let [list, variables @ ..] = arguments
        && variables.len() <= 1
    {
        return Some(machine.ask_for_basis_in(call, list, variables, ring));
    }
    let message = "For MATLAB, write gbasis(F, [x y], 'MonomialOrder', 'lexicographic'). Or paste the polynomials alone.";
    Some(Err(machine.script.refusal(call.whole, message)))
}
