//! GAP, in the plain case.

use super::kit::*;

const ORDERS: [&str; 3] =
    ["MonomialLexOrdering", "MonomialGrlexOrdering", "MonomialGrevlexOrdering"];

pub const DIALECT: Dialect = Dialect {
    name: "GAP",
    recognises: |text| {
        has_word_before(text, &ORDERS, &['('])
            || has_word_before(text, &["Indeterminate"], &['('])
            || has_prompt(text, &["gap>"])
    },
    prompts: [&["gap>", ">"], &[]],
    assigns: ":=",
    habits: &[Habit::Symbolic],
    functions: &[
        (Builtin::Ideal, "Ideal"),
        (Builtin::Basis, "GroebnerBasis ReducedGroebnerBasis"),
        (
            Builtin::Query,
            "GF Print Display Length PolynomialReduction LeadingTermOfPolynomial MonomialLexOrdering MonomialGrlexOrdering MonomialGrevlexOrdering",
        ),
        (
            Builtin::Special,
            "PolynomialRing Indeterminate X IndeterminatesOfPolynomialRing AssignGeneratorVariables",
        ),
    ],
    call: function,
    ..Dialect::PLAIN
};

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    Some(match (call.name, &call.arguments[..]) {
        ("PolynomialRing", &[field, names]) if names.contains('"') => {
            let variables = declaration::variables(&machine.script, &quoted_names(&[names]));
            machine.declare(
                Declaration { variables, ..machine.defaults.clone() }.over(&machine.script, field),
                whole,
            )
        }
        ("Indeterminate" | "X", &[field, name]) if name.starts_with('"') => {
            machine.defaults = machine.defaults.clone().over(&machine.script, field);
            machine.symbol(unquoted(name), unquoted(name), whole)
        }
        ("IndeterminatesOfPolynomialRing", &[ring]) => {
            machine.ring_named(ring).and_then(|ring| machine.variables_of(ring, whole))
        }
        ("AssignGeneratorVariables", &[ring]) => machine
            .ring_named(ring)
            .and_then(|ring| machine.adopt(ring, whole).map(|()| Value::Ring(ring))),
        ("GroebnerBasis" | "ReducedGroebnerBasis", &[list, order]) => {
            settled(machine, list, order).map(|ideal| machine.ask(ideal, call))
        }
        _ => return None,
    })
}

fn settled<'a>(machine: &mut Machine<'a>, list: &'a str, order: &'a str) -> Evaluated<Ideal> {
    let value = machine.value(list)?;
    let ideal = machine.gathered(&value, list)?;
    let (name, arguments) = call(machine.script.resolved(order)).unwrap_or((order, Vec::new()));
    let mut ring = Declaration {
        order: usual_order(&machine.script, name, ORDERS),
        ..machine.ring_of(&ideal)
    };
    if !arguments.is_empty() {
        ring.variables = Ok(Some(machine.names(&arguments)?));
    } else if ideal.ring.is_none() {
        return Err(machine.script.refusal(
            order,
            "For GAP, list the variables in the order, as in MonomialLexOrdering(x, y).",
        ));
    }
    machine.within(ideal, ring, list)
}
