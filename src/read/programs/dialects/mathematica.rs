//! This module reads Mathematica, where the options of each call describe its ring.

use super::prelude::*;

/// This is the dialect of Mathematica.
pub const DIALECT: Dialect = Dialect {
    name: "Mathematica",
    recognises,
    comments: &[("(*", "*)")],
    input_prompts: &[INPUT_PROMPT],
    output_prompts: &[OUTPUT_PROMPT],
    terminators: ";\n",
    defaults_to_lex: true,
    habits: &[Habit::SquareCalls, Habit::Symbolic, Habit::LateValues, Habit::DelayedValues],
    functions: &[
        (Builtin::Basis, "GroebnerBasis"),
        (Builtin::Same, "Expand Simplify Factor Flatten"),
        (Builtin::Join, "Join"),
        (
            Builtin::Query,
            "Print Length First Last TableForm MatrixForm Column TraditionalForm TeXForm InputForm Timing AbsoluteTiming \
PolynomialReduce Solve NSolve Reduce Eliminate Resultant MonomialList Variables ContourPlot ContourPlot3D Plot Show Grad",
        ),
    ],
    run_statement,
    evaluate_call,
    ..Dialect::PLAIN
};

const INPUT_PROMPT: &str = "In[0] :=";
const OUTPUT_PROMPT: &str = "Out[0] =";
/// An option is written with one of these arrows. The last is Mathematica's own character for it.
const ARROWS: [&str; 3] = ["->", "→", "\u{f522}"];
const ORDERS: [&str; 3] = ["Lexicographic", "DegreeLexicographic", "DegreeReverseLexicographic"];

fn recognises(text: &str) -> bool {
    has_word_before(text, &["GroebnerBasis", "PolynomialReduce", "Solve"], &['['])
        || has_prompt(text, &[INPUT_PROMPT, OUTPUT_PROMPT])
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let (name, arguments) = parse_call(statement.whole)?;
    match (name, &arguments[..]) {
        ("AppendTo", &[list, value]) => {
            Some(machine.append(list, Statement { value, ..statement }, false))
        }
        ("SetOptions", ["GroebnerBasis", others @ ..]) => Some(set_options(machine, others)),
        _ => None,
    }
}

/// Runs `SetOptions[GroebnerBasis, …]`, which changes the defaults for all later calls.
fn set_options<'a>(machine: &mut Machine<'a>, arguments: &[&'a str]) -> Evaluated<()> {
    machine.mark_as_lasting();
    let (_, options) = split_options(arguments, &ARROWS);
    machine.defaults = ring_with_options(machine, &options)?;
    Ok(())
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let (positional, options) = split_options(&call.arguments, &ARROWS);
    let value = match (call.name, &positional[..]) {
        ("GroebnerBasis", [_, _, eliminated, ..]) => {
            let message = "Staircase does not drop eliminated variables. List them first among the variables, under lex.";
            Err(machine.script.refusal(eliminated, message))
        }
        ("GroebnerBasis", [list, variables @ ..]) => {
            let ideal = ideal_with_options(machine, list, variables, &options);
            ideal.map(|ideal| machine.ask_for_basis(ideal, call))
        }
        // The remainder is not worked out, but the divisors may be the ideal that is meant.
        ("PolynomialReduce", [_, list, variables @ ..]) => {
            let ideal = ideal_with_options(machine, list, variables, &options);
            machine.offer(Rank::Ideal, None, ideal);
            Err(machine.not_run(call.name))
        }
        ("Solve" | "NSolve", [list, ..]) => match options.first() {
            Some((name, _)) => Err(lacking_option(&machine.script, name)),
            None => Err(machine.offer_equations(list, call.whole)),
        },
        _ => return None,
    };
    Some(value)
}

/// Returns the ideal of the list, in the ring that the variables and the options describe.
fn ideal_with_options<'a>(
    machine: &mut Machine<'a>,
    list: &'a str,
    variables: &[&'a str],
    options: &[(&'a str, &'a str)],
) -> Evaluated<Ideal> {
    let ideal = machine.gather_text(list)?;
    let mut ring = ring_with_options(machine, options)?;
    machine.set_variables(&mut ring, variables)?;
    machine.move_to_new_ring(ideal, ring, list)
}

/// Returns the default ring, with these options applied to it.
fn ring_with_options<'a>(
    machine: &Machine<'a>,
    options: &[(&'a str, &'a str)],
) -> Evaluated<Declaration> {
    let script = &machine.script;
    let mut ring = machine.defaults.clone();
    for &(name, value) in options {
        let value = script.resolved(value);
        match (name, value) {
            ("MonomialOrder", _) if value.starts_with('{') => {
                let rows = members(value).into_iter().map(integers).collect::<Option<_>>();
                ring.order = rows.map(Order::Matrix).ok_or_else(|| lacking_order(script, value));
            }
            ("MonomialOrder", _) => ring.order = usual_order(script, value, ORDERS),
            ("Modulus", _)
            | ("CoefficientDomain", "Integers" | "InexactNumbers" | "RationalFunctions") => {
                ring.set_field(script, value);
            }
            ("CoefficientDomain", "Rationals") | ("Method", _) | ("Sort", "False") => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    Ok(ring)
}
