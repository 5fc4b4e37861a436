//! This module reads Macaulay2, where a ring becomes current as soon as it is made or named.

use super::prelude::*;

/// This is the dialect of Macaulay2.
pub const DIALECT: Dialect = Dialect {
    name: "Macaulay2",
    recognises,
    comments: &[("--", "\n"), ("-*", "*-")],
    input_prompts: &["i0 :"],
    output_prompts: &["o0 ="],
    terminators: ";\n",
    first_index: 0,
    habits: &[Habit::BareCalls],
    functions: &[
        (Builtin::Ideal, "ideal monomialIdeal"),
        (Builtin::Basis, "gb groebnerBasis"),
        (Builtin::Same, "gens generators flatten entries toList"),
        (Builtin::Rewrite, "trim mingens"),
        (Builtin::Join, "join"),
        (
            Builtin::Query,
            "GF toString toExternalString netList transpose leadTerm leadMonomial leadCoefficient codim decompose \
primaryDecomposition minimalPrimes associatedPrimes isPrime isSubset isHomogeneous hilbertPolynomial hilbertFunction \
hilbertSeries basis betti res resolution syz numgens describe tex texMath selectInSubring scan apply first last \
needsPackage loadPackage quotientRemainder homogenize terms monomials exponents kernel ker map coker module peek",
        ),
        (Builtin::Special, "use sub substitute matrix"),
    ],
    run_statement,
    evaluate_call,
    bracket_ring: Some(bracket_ring),
    ..Dialect::PLAIN
};

fn recognises(text: &str) -> bool {
    text.lines().any(assigns_ring)
        || has_word_before(text, &["ideal"], &['(', '{', '"'])
        || has_prompt(text, &["i0 :", "o0 = |", "o0 = ideal", "o0 = matrix"])
        || has_word_before(text, &["matrix"], &['{'])
        || after_word(text, "gens").any(|rest| first_word(rest) == "gb")
        || printed_row(text.trim()).is_some()
}

/// Returns whether the line looks like `R = QQ[x, y]`.
fn assigns_ring(line: &str) -> bool {
    let Some((_, value)) = line.split_once('=') else { return false };
    let field = first_word(value.trim_start_matches([' ', '(']));
    ["QQ", "ZZ", "GF", "RR", "CC"].contains(&field) && value.contains('[')
}

/// Returns the entries of a matrix of one row, which Macaulay2 prints as `| y2-x xy |`.
fn printed_row(text: &str) -> Option<Vec<&str>> {
    let entries = text.strip_prefix("| ")?.strip_suffix(" |")?;
    Some(entries.split_whitespace().collect())
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    if let Some(entries) = printed_row(statement.value) {
        let list = evaluate_shorthand(machine, &entries);
        return Some(machine.assign(statement, list));
    }
    if is_among("gbTrace printWidth", statement.target) {
        return Some(Ok(()));
    }
    if let Some(outcome) = machine.audit_reset(statement) {
        return Some(outcome);
    }
    Some(run_assignment(machine, statement))
}

/// Runs an ordinary statement. Giving a name to a ring makes that ring current, so an unknown value
/// that could be a ring stops the run.
fn run_assignment<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Evaluated<()> {
    let value = machine.audit_and_evaluate(statement)?;
    match &value {
        Err(refusal) if may_change_ring(machine, statement) => return Err(refusal.clone()),
        Ok(Value::Ring(ring)) if !statement.target.is_empty() && !is_name(statement.value) => {
            machine.use_ring(*ring, statement.whole)?;
        }
        _ => {}
    }
    machine.assign(statement, value)
}

fn may_change_ring(machine: &Machine, statement: Statement) -> bool {
    let text = statement.value;
    if machine.builtin(first_word(text)).is_some() {
        return false;
    }
    let is_assigned = !statement.target.is_empty();
    text.contains('[') || (is_assigned && words(text).any(|word| machine.is_ring_name(word)))
}

/// Evaluates polynomials in which `x2y` is x²·y, and returns them as a list.
fn evaluate_shorthand<'a>(machine: &mut Machine<'a>, texts: &[&'a str]) -> Evaluated<Value<'a>> {
    machine.has_shorthand = true;
    let members = machine.evaluate_all(texts);
    machine.has_shorthand = false;
    members.map(Value::list)
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    let value = match (call.name, &call.arguments[..]) {
        ("ideal", &[text]) if text.starts_with('"') => quoted_ideal(machine, text, whole),
        ("matrix", &[rows]) => only_row(machine, rows, whole),
        ("use", &[ring]) => machine.use_ring_named(ring, whole),
        ("sub" | "substitute", &[value, ring]) if is_name(ring) => {
            substitute(machine, value, ring, whole)
        }
        ("gb" | "groebnerBasis", [list, options @ ..]) if are_harmless(options) => {
            machine.gather_text(list).map(|ideal| machine.ask_for_basis(ideal, call))
        }
        ("newRing", _) => Err(machine.unknown_command(call.name)),
        ("frac" | "toField", _) => Err(machine.script.refusal(whole, NO_QUOTIENTS)),
        _ => return None,
    };
    Some(value)
}

/// Returns whether the options of `gb` only say how the basis is to be computed.
fn are_harmless(options: &[&str]) -> bool {
    options.iter().all(|option| is_among("Strategy Algorithm ChangeMatrix", first_word(option)))
}

/// Evaluates `ideal "x2-y, xy"`.
fn quoted_ideal<'a>(machine: &mut Machine<'a>, text: &'a str, whole: &str) -> Evaluated<Value<'a>> {
    let generators = evaluate_shorthand(machine, &split(unquoted(text), ','))?;
    machine.ideal(&generators, None, whole)
}

/// Evaluates `matrix {{f, g}}` as a list, and refuses a matrix of several rows.
fn only_row<'a>(machine: &mut Machine<'a>, rows: &'a str, whole: &str) -> Evaluated<Value<'a>> {
    match machine.evaluate(rows)? {
        Value::List(rows, _) if rows.len() == 1 => Ok(rows[0].clone()),
        _ => Err(machine.not_run(whole)),
    }
}

/// Evaluates `sub(I, S)`, which carries a value into another ring.
fn substitute<'a>(
    machine: &mut Machine<'a>,
    value: &'a str,
    ring: &'a str,
    whole: &str,
) -> Evaluated<Value<'a>> {
    let ring = machine.ring_named(ring)?;
    let value = machine.evaluate(value)?;
    machine.convert(&value, ring, whole)
}

fn bracket_ring<'a>(
    machine: &mut Machine<'a>,
    field: &'a str,
    contents: &'a str,
) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (names, options) = split_options(&split(contents, ','), &["=>"]);
    let mut ring = machine.defaults.clone();
    ring.variables = read_variables(script, &names);
    ring.set_field(script, field);
    for (name, value) in options {
        let option = script.between(name, value);
        match name {
            "MonomialOrder" | "Weights" if ring.order == Ok(Order::Grevlex) => {
                let parts = if name == "Weights" { vec![option] } else { members(value) };
                let order = read_order(&parts, ring.count());
                ring.order = order.ok_or_else(|| lacking_order(script, value));
            }
            "MonomialOrder" | "Weights" | "Degrees" => {
                ring.order = Err(lacking_order(script, option));
            }
            "MonomialSize" => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    let ring = machine.add_ring(ring, field)?;
    machine.use_ring(ring, field)
}

/// Reads the blocks of an order on `count` variables. Those that are left over go by grevlex.
fn read_order(parts: &[&str], count: usize) -> Option<Order> {
    let mut blocks = Vec::new();
    let mut remaining = count;
    for part in parts {
        let block = read_block(part, remaining)?;
        remaining = remaining.checked_sub(block.variables_used())?;
        blocks.push(block);
    }
    if remaining > 0 {
        blocks.push(Block::Usual(Order::Grevlex, remaining));
    }
    product_order(blocks, count)
}

/// Reads a block such as `Lex => 2`. A block without a size takes all the remaining variables.
fn read_block(part: &str, remaining: usize) -> Option<Block> {
    let word = first_word(part);
    let name = if is_name(word) { word } else { "" };
    let argument = part[name.len()..].trim_start().trim_start_matches("=>").trim();
    let numbers = integers(argument)?;
    if name == "Weights" {
        return Some(Block::ExtraRow(numbers));
    }
    if name == "GRevLex" && argument.starts_with('{') {
        return Some(Block::WeightedRevlex(numbers));
    }
    let size = match numbers.first() {
        Some(&size) => usize::try_from(size).ok()?,
        None => remaining,
    };
    if size > remaining {
        return None;
    }
    match name {
        "GRevLex" | "" => Some(Block::Usual(Order::Grevlex, size)),
        "Lex" => Some(Block::Usual(Order::Lex, size)),
        "GLex" => Some(Block::Usual(Order::Grlex, size)),
        "Eliminate" => Some(Block::ExtraRow(vec![1; size])),
        _ => None,
    }
}
