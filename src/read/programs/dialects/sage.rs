//! Sage.

use super::kit::*;
use super::python::{self, PYTHON};
use crate::read::programs::arithmetic::NO_QUOTIENTS;

pub const DIALECT: Dialect = Dialect {
    name: "Sage",
    recognises: |text| {
        [".<", ".ideal(", ".groebner_basis(", "['", "[\""].iter().any(|sign| text.contains(sign))
            && !text.contains("sympy")
            || has_word_before(text, &["PolynomialRing", "BooleanPolynomialRing"], &['('])
// Its printed ideal is a sentence, and is read as one.
|| (has_word_before(text, &["Ideal"], &['(']) && !text.contains("Polynomial Ring in"))
            || has_prompt(text, &["sage:"])
            || (after_word(text, "var")
                .any(|rest| rest.starts_with("('") || rest.starts_with("(\""))
                && !text.contains("sympy")
                && !text.contains("groebner("))
    },
    habits: &[Habit::JoinedLists],
    functions: &[
        (Builtin::Ideal, "ideal Ideal"),
        (Builtin::Basis, "groebner_basis"),
        (Builtin::Same, "expand list tuple Sequence"),
        (Builtin::Fraction, "QQ Rational Integer"),
        (
            Builtin::Query,
            "GF FiniteField TermOrder pretty_print view implicit_plot implicit_plot3d set_verbose",
        ),
        (Builtin::Special, "PolynomialRing inject_variables var"),
    ],
    statement,
    call: function,
    bracket_ring: Some(|machine, field, held| {
        ring(machine, &[vec![field], split(held, ',')].concat(), field)
    }),
    ..PYTHON
};

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    match statement.target.strip_suffix('>').and_then(|target| target.split_once(".<")) {
        Some((name, names)) => Some(machine.assign_angled(statement, name.trim(), names)),
        None => python::statement(machine, statement),
    }
}

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let (whole, refuse) = (call.whole, |machine: &Machine, message| {
        Err(machine.script.refusal(call.name, message).of_command())
    });
    Some(match (call.name, &call.receiver, &call.arguments[..]) {
        ("PolynomialRing", None, arguments) => ring(machine, arguments, whole),
        ("BooleanPolynomialRing", ..) => refuse(
            machine,
            "A Boolean ring is a quotient ring. Use PolynomialRing over GF(2), and add x^2 + x to the ideal for each variable x.",
        ),
        ("LaurentPolynomialRing", ..) => refuse(
            machine,
            "A Laurent ring has inverses, which Staircase lacks. Use PolynomialRing, and add a variable t with t*x*y - 1.",
        ),
        ("quotient" | "quo" | "quotient_ring", Some(Value::Ring(_)), _) | ("QuotientRing", ..) => {
            refuse(machine, NO_QUOTIENTS)
        }
        ("gens", &Some(Value::Ring(ring)), []) => machine.variables_of(ring, whole),
        ("objgens", &Some(Value::Ring(ring)), []) => {
            machine.variables_of(ring, whole).map(|all| Value::list(vec![Value::Ring(ring), all]))
        }
        ("gen", &Some(Value::Ring(ring)), &[index]) => {
            machine.variables_of(ring, whole).and_then(|all| {
                let index = machine.value(index)?;
                machine.member(&all, &index, whole)
            })
        }
        ("inject_variables", &Some(Value::Ring(ring)), _) => {
            machine.adopt(ring, whole).map(|()| Value::Ring(ring))
        }
        ("gens" | "basis", Some(Value::Ideal(ideal)), []) => Ok(machine.listed(ideal)),
        ("change_ring", &Some(Value::Ring(old)), arguments) => {
            changed(machine, old, arguments, whole)
        }
        ("change_ring", Some(value), &[ring]) => {
            machine.ring_named(ring).and_then(|ring| machine.converted(value, ring, whole))
        }
        ("groebner_basis", Some(Value::Ideal(ideal)), arguments) => {
            let (_, options) = options(arguments, &["="]);
            match options.iter().find(|(name, _)| !is_among("algorithm prot", name)) {
                Some((name, _)) => Err(lacking_option(&machine.script, name)),
                None => Ok(machine.ask(ideal.clone(), call)),
            }
        }
        _ => return None,
    })
}

fn changed<'a>(
    machine: &mut Machine<'a>,
    old: usize,
    arguments: &[&'a str],
    whole: &str,
) -> Evaluated<Value<'a>> {
    let (script, mut ring) = (&machine.script, machine.rings[old].0.clone());
    let (plain, options) = options(arguments, &["="]);
    for (name, text) in plain.into_iter().map(|field| ("base_ring", field)).chain(options) {
        match name {
            "base_ring" => ring = ring.over(script, text),
            "order" => ring.order = order(script, text, ring.count()),
            _ => return Err(lacking_option(script, name)),
        }
    }
    machine.add_ring(ring, whole).map(Value::Ring)
}

fn ring<'a>(machine: &mut Machine<'a>, arguments: &[&'a str], whole: &str) -> Evaluated<Value<'a>> {
    let (script, (plain, options)) = (&machine.script, options(arguments, &["="]));
    let [field, rest @ ..] = &plain[..] else {
        return Err(script.refusal(whole, "The field is missing."));
    };
    if let Some((name, _)) =
        options.iter().find(|(name, _)| !is_among("names name order n sparse implementation", name))
    {
        return Err(lacking_option(script, name));
    }
    let option = |key| {
        options.iter().find(|(name, _)| *name == key).map(|&(_, value)| script.resolved(value))
    };
    let rest = Vec::from_iter(rest.iter().map(|part| script.resolved(part)));
    let count = rest.iter().copied().chain(option("n")).find_map(|part| part.parse::<usize>().ok());
    let given = Vec::from_iter(rest.into_iter().filter(|part| part.parse::<usize>().is_err()));
    let texts =
        machine.angled.or(option("names")).or(option("name")).map_or(given, |names| vec![names]);
    let is_computed = |text: &&&str| {
        code_words(text).any(|word| word == "for" || word == "range") || text.contains(['%', '+'])
    };
    if let Some(text) = texts.iter().find(is_computed) {
        return Err(machine.not_run(text));
    }
    let variables = match (&quoted_names(&texts)[..], count) {
        // 'xyz' with 3 is three letters, and 'x' with 3 is x0, x1, x2.
        ([only], Some(count @ 2..=MAX_VARIABLES)) if is_name(only) => {
            Ok(Some(match only.chars().count() == count {
                true => only.chars().map(String::from).collect(),
                false => (0..count).map(|k| format!("{only}{k}")).collect(),
            }))
        }
        (names, _) => declaration::variables(script, names),
    };
    let mut ring =
        Declaration { variables, ..Declaration::with_order(Order::Grevlex) }.over(script, field);
    if let Some(text) = option("order") {
        ring.order = order(script, text, ring.count());
    }
    machine.declare(ring, whole)
}

fn order<'a>(script: &Script<'a>, text: &'a str, count: usize) -> crate::error::Result<Order> {
    let text = script.resolved(text);
    blocks(text, count).ok_or_else(|| lacking_order(script, unquoted(text)))
}

fn blocks(text: &str, count: usize) -> Option<Order> {
    let arguments = call(text)
        .filter(|(name, _)| *name == "TermOrder")
        .map_or(vec![text], |(_, arguments)| arguments);
    let weights = || integers(arguments.get(1)?);
    let block = |part: &str| {
        if first_word(part) == "M" {
            return square(&integers(&part[1..])?);
        }
        let size = call(part).map_or(Some(count), |(_, size)| size.first()?.parse().ok())?;
        Some(match first_word(part) {
            "lex" => Block::Plain(Order::Lex, size),
            "deglex" => Block::Plain(Order::Grlex, size),
            "degrevlex" => Block::Plain(Order::Grevlex, size),
            "invlex" => inverse_lex(size),
            "wdeglex" => Block::Weighted(weights()?),
            "wdegrevlex" => Block::Reverse(weights()?),
            _ => return None,
        })
    };
    product(
        split(unquoted(arguments.first()?), ',').into_iter().map(block).collect::<Option<_>>()?,
        count,
    )
}
