//! This module reads Julia, with packages such as Oscar, AbstractAlgebra, DynamicPolynomials and
//! Groebner.jl.

use super::prelude::*;
use crate::read::programs::functions::take_leading_ring;
use crate::read::programs::variables::indexed_names;

/// This is the dialect of Julia.
pub const DIALECT: Dialect = Dialect {
    name: "Julia",
    recognises,
    comments: &[("#=", "=#")],
    input_prompts: &["julia>"],
    terminators: ";\n",
    defaults_to_lex: true,
    habits: &[Habit::Symbolic, Habit::TightCoefficients],
    functions: &[
        (Builtin::Ideal, "ideal Ideal"),
        (Builtin::Basis, "groebner groebner_basis standard_basis isgroebner"),
        (Builtin::Same, "collect expand"),
        (Builtin::Fraction, "QQ big"),
        (Builtin::Join, "vcat"),
        (
            Builtin::Query,
            "GF finite_field normal_form normalform leading_term leading_monomial leading_ideal vector_space_dimension \
primary_decomposition divrem typeof lex deglex degrevlex invlex Lex DegLex DegRevLex",
        ),
        (Builtin::Special, "polynomial_ring PolynomialRing"),
    ],
    run_statement,
    evaluate_call,
    bracket_ring: Some(bracket_ring),
    ..Dialect::PLAIN
};

const PACKAGES: &str =
    "Oscar AbstractAlgebra Groebner Nemo DynamicPolynomials TypedPolynomials Singular Symbolics";
const ORDERS: [&str; 3] = ["lex Lex", "deglex DegLex", "degrevlex DegRevLex"];
/// These options of a basis do not change the ideal or the order.
const HARMLESS_OPTIONS: &str = "complete_reduction reduced algorithm certify linalg loglevel";
/// The import of Singular.jl is looked for within this many bytes from the start of the script.
const IMPORT_BYTES: usize = 1 << 12;

fn recognises(text: &str) -> bool {
    if text.lines().any(imports_package) || has_prompt(text, &["julia>"]) {
        return true;
    }
    let makes_ring = contains_any(text, &["polynomial_ring(", "@polyvar", ") = PolynomialRing("]);
    // Sage makes rings with the same words, but only it has these methods.
    makes_ring && !contains_any(text, &[".objgens", ".polynomial_ring"])
}

fn imports_package(line: &str) -> bool {
    let Some(rest) = line.trim_start().strip_prefix("using ") else { return false };
    is_among(PACKAGES, first_word(rest))
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let whole = statement.whole;
    if let Some(names) = whole.strip_prefix("@polyvar ") {
        return Some(declare_polyvars(machine, names, whole));
    }
    if let Some(arguments) = whole.strip_prefix("push!").and_then(inside)
        && let [list, value] = split(arguments, ',')[..]
    {
        return Some(machine.append(list, Statement { value, ..statement }, false));
    }
    if ["using", "import"].contains(&first_word(whole)) {
        return Some(Ok(()));
    }
    None
}

/// Runs `@polyvar x y`. Such variables keep the order in which they are made, so a second line of
/// them goes on from the first.
fn declare_polyvars(machine: &mut Machine, names: &str, whole: &str) -> Evaluated<()> {
    let names: Vec<&str> = names.split_whitespace().collect();
    let mut ring = Declaration::with_order(Order::Grlex);
    ring.variables = read_variables(&machine.script, &names);
    if let Ok(Some(variables)) = &mut ring.variables
        && let Some(earlier) = machine.current_variables()
    {
        let mut all = earlier.clone();
        all.append(variables);
        *variables = all;
    }
    let ring = machine.add_ring(ring, whole)?;
    machine.use_ring(ring, whole)?;
    Ok(())
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    let value = match (call.name, &call.arguments[..]) {
        ("polynomial_ring" | "PolynomialRing", arguments) => {
            polynomial_ring(machine, arguments, whole)
        }
        ("gens", &[argument]) => match machine.evaluate(argument) {
            Ok(Value::Ring(ring)) => machine.variables_of(ring, whole),
            other => other,
        },
        ("ideal", arguments) => oscar_ideal(machine, arguments, whole).map(Value::Ideal),
        ("groebner" | "groebner_basis" | "standard_basis" | "isgroebner", [list, others @ ..]) => {
            ideal_with_options(machine, list, others)
                .map(|ideal| machine.ask_for_basis(ideal, call))
        }
        _ => return None,
    };
    Some(value)
}

/// Makes an ideal of Oscar. Its order is grevlex, whatever order its ring stores terms in.
fn oscar_ideal<'a>(
    machine: &mut Machine<'a>,
    arguments: &[&'a str],
    whole: &str,
) -> Evaluated<Ideal> {
    let mut values = machine.evaluate_all(arguments)?;
    let given_ring = take_leading_ring(&mut values);
    let ideal = machine.gather(&Value::list(values), whole)?;
    let mut ring = machine.declaration_of(given_ring.or(ideal.ring)).clone();
    ring.order = Ok(Order::Grevlex);
    machine.move_to_new_ring(ideal, ring, whole)
}

/// Returns the ideal of the list, in the ring that the other arguments describe.
fn ideal_with_options<'a>(
    machine: &mut Machine<'a>,
    list: &'a str,
    others: &[&'a str],
) -> Evaluated<Ideal> {
    let ideal = machine.gather_text(list)?;
    let mut ring = machine.declaration_of(ideal.ring).clone();
    let (positional, options) = split_options(others, &["="]);
    // After a semicolon, a name alone is short for `name = name`.
    let short_options = positional.into_iter().map(|name| (name, name));
    for (name, value) in short_options.chain(options) {
        if name == "ordering" {
            set_ordering(machine, &mut ring, machine.script.resolved(value))?;
        } else if !is_among(HARMLESS_OPTIONS, name) {
            return Err(lacking_option(&machine.script, name));
        }
    }
    machine.move_to_new_ring(ideal, ring, list)
}

/// Sets the order and the variables from `lex(R)`, `Lex(y, x)`, `:lex`, or a product of such blocks.
fn set_ordering<'a>(
    machine: &mut Machine<'a>,
    ring: &mut Declaration,
    text: &'a str,
) -> Evaluated<()> {
    let mut variables = Vec::new();
    let mut blocks = Vec::new();
    for factor in split(text, '*') {
        let call = parse_call(without_module(factor));
        let (name, arguments) = call.unwrap_or((factor.trim_start_matches(':'), Vec::new()));
        let orders_whole_ring = arguments.iter().all(|argument| machine.is_ring_name(argument));
        let block_variables = if orders_whole_ring {
            ring.variables.clone()?.unwrap_or_default()
        } else {
            machine.variable_names(&arguments)?
        };
        let size = block_variables.len();
        if name == "invlex" {
            blocks.push(Block::inverse_lex(size));
        } else {
            let order = usual_order(&machine.script, name, ORDERS)?;
            blocks.push(Block::Usual(order, size));
        }
        variables.extend(block_variables);
    }
    let order = product_order(blocks, variables.len());
    ring.order = order.ok_or_else(|| lacking_order(&machine.script, text));
    ring.variables = if variables.is_empty() { Ok(None) } else { Ok(Some(variables)) };
    Ok(())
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

/// Declares a ring, and returns a list of two members: the ring, and its variables.
fn polynomial_ring<'a>(
    machine: &mut Machine<'a>,
    arguments: &[&'a str],
    whole: &str,
) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (positional, options) = split_options(arguments, &["="]);
    let [field, groups @ ..] = &positional[..] else {
        return Err(script.refusal(whole, "The field is missing."));
    };
    let mut names = Vec::new();
    for group in groups {
        names.extend(group_names(machine, script.resolved(group))?);
    }
    let mut ring = Declaration::with_order(default_order(script, whole));
    ring.variables = Ok(Some(names));
    ring.set_field(script, without_module(field));
    for (name, value) in options {
        match name {
            "ordering" | "internal_ordering" => {
                ring.order = usual_order(script, symbol_name(value), ORDERS);
            }
            "cached" => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    let ring = machine.declare_ring(ring, whole)?;
    let mut variables = machine.variables_of(machine.rings.len() - 1, whole)?;
    // A name that is not in a list gives a variable that is not in a list.
    let is_single =
        matches!(groups, [only] if only.starts_with(['"', ':']) && !only.contains("=>"));
    if is_single
        && let Value::List(list, _) = &variables
        && list.len() == 1
    {
        variables = list[0].clone();
    }
    Ok(Value::list(vec![ring, variables]))
}

/// Returns the variables of one argument, such as `[:x, :y]`, `"x" => 1:3` or the number `3`.
fn group_names(machine: &Machine, group: &str) -> Evaluated<Vec<String>> {
    if let Some((stem, range)) = group.split_once("=>") {
        return indexed_names(symbol_name(stem), range).ok_or_else(|| machine.not_run(group));
    }
    if let Ok(count) = group.parse::<usize>() {
        let numbers = 1..=count.min(MAX_VARIABLES + 1);
        return Ok(numbers.map(|k| format!("x{k}")).collect());
    }
    let names: Vec<&str> = members(group).into_iter().map(symbol_name).collect();
    Ok(read_variables(&machine.script, &names)?.unwrap_or_default())
}

/// Returns the `x` of `:x` or `"x"`.
fn symbol_name(text: &str) -> &str {
    unquoted(text.trim().trim_start_matches(':'))
}

/// Returns the order of a ring that names none. It is grevlex in Singular.jl, and lex elsewhere.
fn default_order(script: &Script, ring_text: &str) -> Order {
    let opening = &script.text()[..script.span(ring_text).start.min(IMPORT_BYTES)];
    let uses_singular =
        has_word_before(opening, &["using"], &['S']) && !script.text().contains("Symbolics");
    if uses_singular { Order::Grevlex } else { Order::Lex }
}
