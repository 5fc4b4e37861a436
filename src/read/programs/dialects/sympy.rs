//! SymPy.

use super::kit::*;
use super::python::PYTHON;
use crate::sorting::sort_by_key;

pub const DIALECT: Dialect = Dialect {
    name: "SymPy",
    recognises: |text| {
        text.contains("sympy")
            || has_word_before(text, &["symbols", "groebner", "GroebnerBasis"], &['('])
    },
    is_lex: true,
    habits: &[Habit::Symbolic, Habit::JoinedLists, Habit::CaretIsXor],
    functions: &[
        (Builtin::Basis, "groebner GroebnerBasis"),
        (Builtin::Same, "expand simplify factor as_expr list tuple Matrix exprs polys nsimplify"),
        (Builtin::Fraction, "Rational S Integer sympify QQ Fraction"),
        (Builtin::Equation, "Eq"),
        (
            Builtin::Query,
            "GF FF init_printing pprint LT LM LC reduced div rem roots solveset solve_poly_system nonlinsolve degree_list",
        ),
        (Builtin::Special, "symbols Symbol var ring xring init_session"),
    ],
    call: function,
    sorting,
    ..PYTHON
};

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let (whole, [first, others @ ..]) = (call.whole, &call.arguments[..]) else { return None };
    Some(match call.name {
        _ if call.receiver.is_some() => return None,
        "groebner" | "GroebnerBasis" => {
            settled(machine, first, others).map(|ideal| machine.ask(ideal, call))
        }
        "Poly" | "poly" if others.is_empty() => machine.value(first),
        "Poly" | "poly" => {
            settled(machine, first, others).and_then(|ideal| match ideal.nodes[..] {
                [node] => Ok(Value::Formula(Formula { node, ring: ideal.ring, integer: None })),
                _ => Err(machine.not_run(whole)),
            })
        }
        "ring" | "xring" => sparse_ring(machine, call),
        "solve" | "solve_poly_system" | "nonlinsolve" => machine.solved(first, whole),
        _ => return None,
    })
}

/// The polynomials, in the ring that the other arguments describe.
fn settled<'a>(machine: &mut Machine<'a>, list: &'a str, others: &[&'a str]) -> Evaluated<Ideal> {
    let value = machine.value(list)?;
    let ideal = machine.gathered(&value, list)?;
    let (mut names, options) = options(others, &["="]);
    let mut ring = machine.ring_of(&ideal);
    let is_bare = |member: &Value| {
        matches!(member, Value::Formula(Formula { ring: None, integer: None, .. }))
    };
    if ideal.ring.is_some()
        && matches!(&value, Value::List(members, _) if members.iter().any(is_bare))
    {
        return Err(machine.script.refusal(
            list,
            "This list mixes Poly(…) with plain expressions. Write them all one way.",
        ));
    }
    for (name, text) in options {
        if name == "gens" {
            names = vec![text];
        } else {
            ring = with_option(&machine.script, ring, name, text)?;
        }
    }
    if let [only] = names[..]
        && let Some(&Ok(Value::Ring(given))) = machine.bound(only)
    {
        return machine.moved(ideal, given, list);
    } else if !names.is_empty() {
        ring.variables = Ok(Some(machine.names(&names)?));
    }
    machine.within(ideal, ring, list)
}

fn with_option<'a>(
    script: &Script<'a>,
    ring: Declaration,
    name: &str,
    text: &'a str,
) -> Evaluated<Declaration> {
    Ok(match (name, without_module(unquoted(script.resolved(text)))) {
        ("order", order) => {
            Declaration { order: usual_order(script, order, ["lex", "grlex", "grevlex"]), ..ring }
        }
        // SymPy computes over the fractions, and clears the denominators.
        ("domain", "ZZ") => {
            Declaration { field: Ok(crate::math::algebra::Field::Rationals), ..ring }
        }
        ("domain" | "modulus", field) => ring.over(script, field),
        ("method" | "polys" | "field", _) => ring,
        _ => return Err(lacking_option(script, name)),
    })
}

/// `ring("x,y", QQ, lex)` gives the ring and then each variable, and `xring` gives those as one list.
fn sparse_ring<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Evaluated<Value<'a>> {
    let (plain, options) = options(&call.arguments, &["="]);
    let variables =
        declaration::variables(&machine.script, &quoted_names(&plain[..plain.len().min(1)]));
    let mut ring = Declaration { variables, ..machine.defaults.clone() };
    for (name, text) in
        ["domain", "order"].into_iter().zip(plain.into_iter().skip(1)).chain(options)
    {
        ring = with_option(&machine.script, ring, name, text)?;
    }
    let ring = machine.add_ring(ring, call.whole)?;
    let all = machine.variables_of(ring, call.whole)?;
    let rest = if call.name == "xring" { Value::list(vec![all]) } else { all };
    machine.joined(&[Value::list(vec![Value::Ring(ring)]), rest], call.whole)
}

/// Where a call lists no variables: x to z, then p to w, then a to o, then all other names.
fn sorting(names: &mut [String]) {
    sort_by_key(names, |name| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let rank = "xyzpqrstuvwabcdefghijklmno".find(stem).filter(|_| stem.len() == 1);
        (
            rank.unwrap_or(usize::MAX),
            stem.to_owned(),
            name[stem.len()..].parse::<u64>().unwrap_or(0),
        )
    });
}
