//! Mathematica.

use super::kit::*;

const PROMPTS: [&str; 2] = ["In[0] :=", "Out[0] ="];
const ARROWS: [&str; 3] = ["->", "→", "\u{f522}"];

pub const DIALECT: Dialect = Dialect {
    name: "Mathematica",
    recognises: |text| {
        has_word_before(text, &["GroebnerBasis", "PolynomialReduce", "Solve"], &['['])
            || has_prompt(text, &PROMPTS)
    },
    comments: &[("(*", "*)")],
    prompts: [&[PROMPTS[0]], &[PROMPTS[1]]],
    ends: ";\n",
    is_lex: true,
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
    statement,
    call: function,
    ..Dialect::PLAIN
};

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let (name, arguments) = call(statement.whole)?;
    match (name, &arguments[..]) {
        ("AppendTo", &[list, value]) => {
            Some(machine.append(list, Statement { value, ..statement }, false))
        }
        ("SetOptions", ["GroebnerBasis", given @ ..]) => {
            machine.in_force.push(machine.script.now());
            Some(
                with_options(&machine.script, machine.defaults.clone(), &options(given, &ARROWS).1)
                    .map(|ring| machine.defaults = ring),
            )
        }
        _ => None,
    }
}

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let (plain, options) = options(&call.arguments, &ARROWS);
    Some(match (call.name, &plain[..]) {
("GroebnerBasis", [_, _, eliminated, ..]) => Err(machine.script.refusal(eliminated, "Staircase does not drop eliminated variables. List them first among the variables, under lex.")),
("GroebnerBasis", [list, names @ ..]) => settled(machine, list, names, &options).map(|ideal| machine.ask(ideal, call)),
("PolynomialReduce", [_, list, names @ ..]) => {
let ideal = settled(machine, list, names, &options);
machine.offer(Rank::Ideal, None, ideal);
Err(machine.not_run(call.name))
}
("Solve" | "NSolve", [list, ..]) => match options.first() {
Some((name, _)) => Err(lacking_option(&machine.script, name)),
None => machine.solved(list, call.whole),
},
_ => return None,
})
}

fn settled<'a>(
    machine: &mut Machine<'a>,
    list: &'a str,
    names: &[&'a str],
    options: &[(&'a str, &'a str)],
) -> Evaluated<Ideal> {
    let value = machine.value(list)?;
    let ideal = machine.gathered(&value, list)?;
    let mut ring = with_options(&machine.script, machine.defaults.clone(), options)?;
    if !names.is_empty() {
        ring.variables = Ok(Some(machine.names(names)?));
    }
    machine.within(ideal, ring, list)
}

fn with_options<'a>(
    script: &Script<'a>,
    mut ring: Declaration,
    options: &[(&'a str, &'a str)],
) -> Evaluated<Declaration> {
    for &(name, value) in options {
        match (name, script.resolved(value)) {
            ("MonomialOrder", rows) if rows.starts_with('{') => {
                let matrix = members(rows).into_iter().map(integers).collect::<Option<_>>();
                ring.order = matrix.map(Order::Matrix).ok_or_else(|| lacking_order(script, rows));
            }
            ("MonomialOrder", order) => {
                ring.order = usual_order(
                    script,
                    order,
                    ["Lexicographic", "DegreeLexicographic", "DegreeReverseLexicographic"],
                )
            }
            ("Modulus", prime)
            | (
                "CoefficientDomain",
                prime @ ("Integers" | "InexactNumbers" | "RationalFunctions"),
            ) => ring = ring.over(script, prime),
            ("CoefficientDomain", "Rationals") | ("Method", _) | ("Sort", "False") => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    Ok(ring)
}
