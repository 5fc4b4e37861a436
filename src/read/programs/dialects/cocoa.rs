//! CoCoA.

use super::kit::*;

pub const DIALECT: Dialect = Dialect {
    name: "CoCoA",
    recognises: |text| {
        let is_ring = |rest: &str| {
            is_among("QQ ZZ Q Z", first_word(rest))
                && rest.lines().next().is_some_and(|line| line.contains("];"))
        };
        text.contains("::=")
            || has_word_before(text, &["GBasis", "ReducedGBasis"], &['('])
            || ["use", "Use"].iter().any(|word| after_word(text, word).take(8).any(is_ring))
    },
    comments: &[("--", "\n"), ("//", "\n"), ("/*", "*/")],
    assigns: ":=",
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
    statement,
    ..Dialect::PLAIN
};

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let unused = |text: &'a str| {
        if ["use", "Use"].contains(&first_word(text)) { text[3..].trim() } else { text }
    };
    let is_used = unused(statement.whole) != statement.whole;
    let ring = match (statement.sign, unused(statement.value)) {
        ("::=", text) => ring(machine, text),
        ("", name) if is_used && is_name(name) => machine.ring_named(name),
        ("", text) if is_used => ring(machine, text),
        _ => return None,
    };
    Some(ring.and_then(|ring| {
        if !statement.target.is_empty() {
            machine.bind(unused(statement.target), statement.value, Ok(Value::Ring(ring)));
        }
        if is_used { machine.adopt(ring, statement.whole) } else { Ok(()) }
    }))
}

/// `QQ[x, y], lex`.
fn ring<'a>(machine: &mut Machine<'a>, text: &'a str) -> Evaluated<usize> {
    let script = &machine.script;
    let parts = text.find('[').and_then(|at| Some((text[..at].trim(), bracketed(&text[at..])?)));
    let Some((field, (names, after))) =
        parts.filter(|(_, (_, after))| after.is_empty() || after.starts_with(','))
    else {
        return Err(script.refusal(text, "A ring is a field, variables and perhaps an order, as in QQ[x,y], lex. Staircase has no quotient rings."));
    };
    let mut ring = Declaration {
        variables: declaration::variables(script, &split(names, ',')),
        ..machine.defaults.clone()
    }
    .over(script, field);
    match after.trim_start_matches(',').trim() {
        "" => {}
        "xel" | "Xel" => {
            ring.order = product(vec![inverse_lex(ring.count())], ring.count())
                .ok_or_else(|| lacking_order(script, after))
        }
        order => {
            ring.order =
                usual_order(script, order, ["lex Lex", "deglex DegLex", "degrevlex DegRevLex"])
        }
    }
    machine.add_ring(ring, text)
}
