//! This module reads CoCoA, where a ring is made by `R ::= QQ[x, y]` or `use QQ[x, y]`.

use super::prelude::*;

/// This is the dialect of CoCoA.
pub const DIALECT: Dialect = Dialect {
    name: "CoCoA",
    recognises,
    comments: &[("--", "\n"), ("//", "\n"), ("/*", "*/")],
    assignment_sign: ":=",
    functions: &[
        (Builtin::Ideal, "ideal Ideal"),
        (Builtin::Basis, "GBasis ReducedGBasis"),
        (Builtin::Same, "gens Gens"),
        (Builtin::Join, "concat Concat"),
        (
            Builtin::Query,
            "indent Print PrintLn LT LM LC LPP NF NR DivAlg elim Elim Dim multiplicity HilbertSeries HilbertFn QuotientBasis IsZeroDim Len",
        ),
    ],
    run_statement,
    ..Dialect::PLAIN
};

const ORDERS: [&str; 3] = ["lex Lex", "deglex DegLex", "degrevlex DegRevLex"];
const USE: [&str; 2] = ["use", "Use"];
/// Only this many occurrences of `use` are examined, since each may cost a pass over a long line.
const USES_EXAMINED: usize = 8;

fn recognises(text: &str) -> bool {
    text.contains("::=")
        || has_call_of(text, &["GBasis", "ReducedGBasis"])
        || USE.iter().any(|word| after_word(text, word).take(USES_EXAMINED).any(starts_with_ring))
}

fn starts_with_ring(text: &str) -> bool {
    is_among("QQ ZZ Q Z", first_word(text))
        && text.lines().next().is_some_and(|line| line.contains("];"))
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let has_use = USE.contains(&first_word(statement.whole));
    let is_about_ring = statement.sign == "::=" || (has_use && statement.sign.is_empty());
    if !is_about_ring {
        return None;
    }
    Some(run_ring_statement(machine, statement, has_use))
}

/// Runs `R ::= …`, `use R ::= …`, `use R` or `use QQ[x, y]`.
fn run_ring_statement<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    has_use: bool,
) -> Evaluated<()> {
    let text = without_use(statement.value);
    let ring = if statement.sign.is_empty() && is_name(text) {
        machine.ring_named(text)?
    } else {
        add_ring(machine, text)?
    };
    if !statement.target.is_empty() {
        machine.bind(without_use(statement.target), statement.value, Ok(Value::Ring(ring)));
    }
    if has_use {
        machine.use_ring(ring, statement.whole)?;
    }
    Ok(())
}

fn without_use(text: &str) -> &str {
    let (word, rest) = split_first_word(text);
    if USE.contains(&word) { rest.trim() } else { text }
}

/// Adds a ring such as `QQ[x, y], lex`, and returns its index.
fn add_ring<'a>(machine: &mut Machine<'a>, text: &'a str) -> Evaluated<usize> {
    let script = &machine.script;
    let (field, brackets) = text.split_at(text.find('[').unwrap_or(text.len()));
    let parts = bracketed(brackets).filter(|(_, after)| after.is_empty() || after.starts_with(','));
    let Some((names, after)) = parts else {
        let message = "A ring is a field, variables and perhaps an order, as in QQ[x,y], lex. Staircase has no quotient rings.";
        return Err(script.refusal(text, message));
    };
    let mut ring = machine.defaults.clone();
    ring.variables = read_variables(script, &split(names, ','));
    ring.set_field(script, field.trim());
    match after.trim_start_matches(',').trim() {
        "" => {}
        "xel" | "Xel" => {
            let order = product_order(vec![Block::inverse_lex(ring.count())], ring.count());
            ring.order = order.ok_or_else(|| lacking_order(script, after));
        }
        order => ring.order = usual_order(script, order, ORDERS),
    }
    machine.add_ring(ring, text)
}
