//! Magma.

use super::kit::*;

const RINGS: [&str; 2] = ["PolynomialRing", "PolynomialAlgebra"];

pub const DIALECT: Dialect = Dialect {
    name: "Magma",
    recognises: |text| {
        text.contains(":=")
            && (has_word_before(text, &RINGS, &['(']) || has_word_before(text, &["ideal"], &['<']))
    },
    comments: &[("//", "\n"), ("/*", "*/")],
    prompts: [&[">"], &[]],
    assigns: ":=",
    is_lex: true,
    functions: &[
        (Builtin::Ideal, "Ideal"),
        (Builtin::Basis, "GroebnerBasis Groebner"),
        (Builtin::Same, "Basis Generators"),
        (
            Builtin::Query,
            "GF FiniteField Rationals RationalField SetVerbose Dimension Variety VarietySequence NormalForm Radical \
EliminationIdeal PrimaryDecomposition IsGroebner IsPrime IsRadical IsZeroDimensional LeadingTerm LeadingMonomial \
SPolynomial Factorization HilbertSeries HilbertPolynomial QuotientDimension",
        ),
        (Builtin::Special, "PolynomialRing PolynomialAlgebra"),
    ],
    statement,
    call: |machine, call| RINGS.contains(&call.name).then(|| ring(machine, call)),
    ..Dialect::PLAIN
};

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    if let Some(("Append", arguments)) = call(statement.whole)
        && let &[list, value] = &arguments[..]
    {
        return Some(machine.append(
            list.strip_prefix('~')?,
            Statement { value, ..statement },
            false,
        ));
    }
    let (name, names) = statement.target.strip_suffix('>')?.split_once('<')?;
    Some(machine.assign_angled(statement, name.trim(), names.trim()))
}

fn ring<'a>(
    machine: &mut Machine<'a>,
    Call { arguments, whole, .. }: &Call<'a>,
) -> Evaluated<Value<'a>> {
    let script = &machine.script;
    let (Some(field), Some(names)) = (arguments.first(), machine.angled) else {
        return Err(script.refusal(
            whole,
            "Name the variables in angle brackets, as in P<x, y> := PolynomialRing(…).",
        ));
    };
    let count = arguments
        .get(1)
        .and_then(|count| script.resolved(count).parse::<usize>().ok())
        .filter(|&count| count <= MAX_VARIABLES);
    let variables = match (inside(names), count) {
        (Some(stem), Some(count)) => Ok(Some((1..=count).map(|k| format!("{stem}_{k}")).collect())),
        _ => declaration::variables(script, &split(names, ',')),
    };
    let mut ring = Declaration { variables, ..machine.defaults.clone() }.over(script, field);
    // A list of weights in place of the number of variables makes a graded ring.
    if let Some(weights) = arguments.get(1).filter(|argument| argument.starts_with('[')) {
        ring.order = Err(lacking_order(script, weights));
    } else if let Some(name) = arguments.get(2) {
        let numbers = arguments.get(3).and_then(|list| integers(list));
        let block = match unquoted(name) {
            "lex" => Some(Block::Plain(Order::Lex, ring.count())),
            "glex" => Some(Block::Plain(Order::Grlex, ring.count())),
            "grevlex" => Some(Block::Plain(Order::Grevlex, ring.count())),
            "grevlexw" => numbers.map(Block::Reverse),
            "weight" => numbers.and_then(|entries| square(&entries)),
            _ => None,
        };
        ring.order = block
            .and_then(|block| product(vec![block], ring.count()))
            .ok_or_else(|| lacking_order(script, unquoted(name)));
    }
    machine.declare(ring, whole)
}
