//! MATLAB's symbolic toolbox, in the plain case.

use super::kit::*;

pub const DIALECT: Dialect = Dialect {
    name: "MATLAB",
    recognises: |text| {
        text.lines().any(|line| {
            line.trim_start_matches(['>', ' '])
                .strip_prefix("syms ")
                .is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        })
    },
    comments: &[("%", "\n"), ("...", "\n")],
    prompts: [&[">>"], &[]],
    ends: ";\n",
    habits: &[Habit::Symbolic, Habit::SpacedLists],
    functions: &[
        (Builtin::Basis, "gbasis"),
        (Builtin::Same, "expand simplify sym"),
        (Builtin::Query, "disp pretty clc close polynomialReduce vpasolve"),
    ],
    statement,
    call: |machine, call| (call.name == "gbasis").then(|| basis(machine, call)),
    sorting: |names| crate::sorting::sort(names),
    ..Dialect::PLAIN
};

fn statement<'a>(
    machine: &mut Machine<'a>,
    Statement { whole, .. }: Statement<'a>,
) -> Option<Evaluated<()>> {
    if ["clc", "close all"].contains(&whole) {
        return Some(Ok(()));
    }
    let names = whole
        .strip_prefix("syms ")?
        .split_whitespace()
        .filter(|name| !is_among("real positive", name));
    let names = Vec::from_iter(names.map(String::from));
    Some(if names.iter().all(|name| is_name(name)) {
        machine.declare_symbols(&names, whole)
    } else {
        Err(machine.not_run(whole))
    })
}

fn basis<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Evaluated<Value<'a>> {
    let mut ring = machine.defaults.clone();
    let given = match &call.arguments[..] {
        [given @ .., key, order] if unquoted(key) == "MonomialOrder" => {
            ring.order = usual_order(
                &machine.script,
                unquoted(order),
                ["lexicographic", "degreeLexicographic", "degreeInverseLexicographic"],
            );
            given
        }
        given => given,
    };
    match given {
[list, names @ ..] if names.len() < 2 => machine.ask_in(call, list, names, ring),
_ => Err(machine.script.refusal(call.whole, "For MATLAB, write gbasis(F, [x y], 'MonomialOrder', 'lexicographic'). Or paste the polynomials alone.")),
}
}
