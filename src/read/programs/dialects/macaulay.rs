//! Macaulay2.

use super::kit::*;
use crate::read::programs::arithmetic::NO_QUOTIENTS;

pub const DIALECT: Dialect = Dialect {
    name: "Macaulay2",
    recognises,
    comments: &[("--", "\n"), ("-*", "*-")],
    prompts: [&["i0 :"], &["o0 ="]],
    ends: ";\n",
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
    statement,
    call: function,
    bracket_ring: Some(ring),
    ..Dialect::PLAIN
};

fn recognises(text: &str) -> bool {
    let is_ring = |line: &str| {
        line.split_once('=').is_some_and(|(_, value)| {
            ["QQ", "ZZ", "GF", "RR", "CC"]
                .contains(&first_word(value.trim_start_matches([' ', '('])))
                && value.contains('[')
        })
    };
    text.lines().any(is_ring)
        || has_word_before(text, &["ideal"], &['(', '{', '"'])
        || has_prompt(text, &["i0 :", "o0 = |", "o0 = ideal", "o0 = matrix"])
        || has_word_before(text, &["matrix"], &['{'])
        || after_word(text, "gens").any(|rest| first_word(rest) == "gb")
        || printed_row(text.trim()).is_some()
}

/// A matrix of one row as Macaulay2 prints it: `| y2-x xy |`.
fn printed_row(text: &str) -> Option<Vec<&str>> {
    Some(text.strip_prefix("| ")?.strip_suffix(" |")?.split_whitespace().collect())
}

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let Statement { whole, target, value: text, .. } = statement;
    if let Some(members) = printed_row(text) {
        let list = in_shorthand(machine, &members);
        return Some(machine.assign(statement, list));
    } else if is_among("gbTrace printWidth", target) {
        return Some(Ok(()));
    } else if let Some(done) = machine.housekeeping(statement) {
        return Some(done);
    }
    Some(machine.audited(statement).and_then(|value| {
        // Naming a ring puts it in force. So an unknown value that could be a ring cannot be passed over.
        let has_ring = text.contains('[')
            || words(text).any(|word| matches!(machine.bound(word), Some(Ok(Value::Ring(_)))));
        match &value {
            Err(why)
                if has_ring
                    && machine.builtin(first_word(text)).is_none()
                    && (text.contains('[') || !target.is_empty()) =>
            {
                return Err(why.clone());
            }
            &Ok(Value::Ring(ring)) if !target.is_empty() && !is_name(text) => {
                machine.adopt(ring, whole)?
            }
            _ => {}
        }
        machine.assign(statement, value)
    }))
}

fn in_shorthand<'a>(machine: &mut Machine<'a>, texts: &[&'a str]) -> Evaluated<Value<'a>> {
    machine.has_shorthand = true;
    let members = texts.iter().map(|text| machine.value(text)).collect::<Evaluated<_>>();
    machine.has_shorthand = false;
    members.map(Value::list)
}

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    Some(match (call.name, &call.arguments[..]) {
        ("ideal", &[text]) if text.starts_with('"') => {
            in_shorthand(machine, &split(unquoted(text), ','))
                .and_then(|list| machine.ideal(&list, None, whole))
        }
        ("matrix", &[rows]) => machine.value(rows).and_then(|rows| match &rows {
            Value::List(rows, _) if rows.len() == 1 => Ok(rows[0].clone()),
            _ => Err(machine.not_run(whole)),
        }),
        ("use", &[ring]) => machine
            .ring_named(ring)
            .and_then(|ring| machine.adopt(ring, whole).map(|()| Value::Ring(ring))),
        ("sub" | "substitute", &[value, ring]) if is_name(ring) => {
            machine.ring_named(ring).and_then(|ring| {
                let value = machine.value(value)?;
                machine.converted(&value, ring, whole)
            })
        }
        ("gb" | "groebnerBasis", [list, others @ ..])
            if others
                .iter()
                .all(|option| is_among("Strategy Algorithm ChangeMatrix", first_word(option))) =>
        {
            machine
                .value(list)
                .and_then(|value| machine.gathered(&value, list))
                .map(|ideal| machine.ask(ideal, call))
        }
        ("newRing", _) => Err(machine.unknown_command(call.name)),
        ("frac" | "toField", _) => Err(machine.script.refusal(whole, NO_QUOTIENTS)),
        _ => return None,
    })
}

fn ring<'a>(machine: &mut Machine<'a>, field: &'a str, held: &'a str) -> Evaluated<Value<'a>> {
    let (script, (names, options)) = (&machine.script, options(&split(held, ','), &["=>"]));
    let mut ring = Declaration {
        variables: declaration::variables(script, &names),
        ..machine.defaults.clone()
    }
    .over(script, field);
    for (name, text) in options {
        let text_with_name = script.between(name, text);
        match name {
            "MonomialOrder" | "Weights" if ring.order == Ok(Order::Grevlex) => {
                let parts = if name == "Weights" { vec![text_with_name] } else { members(text) };
                ring.order =
                    blocks(&parts, ring.count()).ok_or_else(|| lacking_order(script, text));
            }
            "MonomialOrder" | "Weights" | "Degrees" => {
                ring.order = Err(lacking_order(script, text_with_name))
            }
            "MonomialSize" => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    let ring = machine.add_ring(ring, field)?;
    machine.adopt(ring, field).map(|()| Value::Ring(ring))
}

/// Variables that the listed blocks leave over go by grevlex.
fn blocks(parts: &[&str], count: usize) -> Option<Order> {
    let (mut blocks, mut left) = (Vec::new(), count);
    for part in parts {
        let name = Some(first_word(part)).filter(|name| is_name(name)).unwrap_or("");
        let argument = part[name.len()..].trim_start().trim_start_matches("=>").trim();
        let numbers = integers(argument)?;
        let size = numbers
            .first()
            .map_or(Some(left), |&size| usize::try_from(size).ok())
            .filter(|&size| size <= left);
        let (block, size) = match name {
            "GRevLex" if argument.starts_with('{') => {
                (Block::Reverse(numbers.clone()), numbers.len())
            }
            "GRevLex" | "" => (Block::Plain(Order::Grevlex, size?), size?),
            "Lex" => (Block::Plain(Order::Lex, size?), size?),
            "GLex" => (Block::Plain(Order::Grlex, size?), size?),
            "Eliminate" => (Block::Extra(vec![1; size?]), 0),
            "Weights" => (Block::Extra(numbers), 0),
            _ => return None,
        };
        blocks.push(block);
        left = left.checked_sub(size)?;
    }
    blocks.extend((left > 0).then_some(Block::Plain(Order::Grevlex, left)));
    product(blocks, count)
}
