//! Maple's Groebner package. An order there also lists the variables.

use super::kit::*;

const ORDERS: &str = "plex grlex tdeg wdeg lexdeg prod";

pub const DIALECT: Dialect = Dialect {
    name: "Maple",
    recognises: |text| {
        has_word_before(text, &["Basis", "gbasis", "plex", "tdeg"], &['(', ']'])
            || text.contains("with(Groebner")
    },
    comments: &[("(*", "*)")],
    prompts: [&[">"], &[]],
    ends: ";:",
    assigns: ":=",
    habits: &[Habit::Symbolic, Habit::LateValues],
    functions: &[
        (Builtin::Ideal, "PolynomialIdeal"),
        (Builtin::Basis, "Basis gbasis IsBasis"),
        (Builtin::Same, "expand simplify factor op Generators"),
        (Builtin::Special, ORDERS),
        (
            Builtin::Query,
            "with interface SPolynomial spoly NormalForm normalf Reduce LeadingTerm LeadingMonomial LeadingCoefficient \
leadterm leadmon IsZeroDimensional IsProper HilbertDimension HilbertSeries HilbertPolynomial NormalSet Solve \
InterReduce IdealMembership UnivariatePolynomial fsolve nops evalf subs map lprint implicitplot",
        ),
    ],
    call: function,
    ..Dialect::PLAIN
};

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let (plain, options) = options(&call.arguments, &["="]);
    Some(match (call.name, &plain[..]) {
        (name, _) if is_among(ORDERS, name) => {
            ordered(machine, call.whole).and_then(|ring| machine.declare(ring, call.whole))
        }
        ("Basis" | "gbasis" | "IsBasis", &[list, order]) => {
            settled(machine, &[list], order, &options).map(|ideal| machine.ask(ideal, call))
        }
        ("Basis" | "gbasis" | "IsBasis", _) => Err(machine.script.refusal(
            call.whole,
            "Basis takes the polynomials and an order, as in Basis(F, plex(x, y)).",
        )),
        ("SPolynomial" | "spoly", [list @ .., order])
        | ("NormalForm" | "normalf" | "Reduce", [_, list @ .., order])
            if !list.is_empty() =>
        {
            let ideal = settled(machine, list, order, &options);
            machine.offer(Rank::Ideal, None, ideal);
            Err(machine.not_run(call.name))
        }
        _ => return None,
    })
}

fn settled<'a>(
    machine: &mut Machine<'a>,
    list: &[&'a str],
    order: &'a str,
    options: &[(&'a str, &'a str)],
) -> Evaluated<Ideal> {
    let values = list.iter().map(|text| machine.value(text)).collect::<Evaluated<_>>()?;
    let ideal = machine.gathered(&Value::list(values), list[0])?;
    let ring = machine
        .ring_named(order)
        .map_err(|_| lacking_order(&machine.script, machine.script.resolved(order)))?;
    let mut ring = machine.rings[ring].0.clone();
    for &(name, value) in options {
        match name {
            "characteristic" => ring = ring.over(&machine.script, value),
            "method" => {}
            _ => return Err(lacking_option(&machine.script, name)),
        }
    }
    machine.within(Ideal { ring: None, ..ideal }, ring, order)
}

fn ordered<'a>(machine: &mut Machine<'a>, text: &'a str) -> Evaluated<Declaration> {
    let (name, arguments) = call(text).unwrap_or_default();
    let factors = if name == "prod" { arguments } else { vec![text] };
    let (mut names, mut blocks) = (Vec::new(), Vec::new());
    for (name, arguments) in factors.into_iter().map(|factor| call(factor).unwrap_or_default()) {
        let lists = match name {
            "lexdeg" => arguments.chunks(1).collect(),
            "wdeg" => vec![arguments.get(1..).unwrap_or_default()],
            _ => vec![&arguments[..]],
        };
        for list in lists {
            let list = machine.names(list)?;
            blocks.push(match name {
                "plex" => Some(Block::Plain(Order::Lex, list.len())),
                "grlex" => Some(Block::Plain(Order::Grlex, list.len())),
                "tdeg" | "lexdeg" => Some(Block::Plain(Order::Grevlex, list.len())),
                "wdeg" => {
                    arguments.first().and_then(|weights| integers(weights)).map(Block::Reverse)
                }
                _ => None,
            });
            names.extend(list);
        }
    }
    let order =
        blocks.into_iter().collect::<Option<_>>().and_then(|blocks| product(blocks, names.len()));
    let order = order.ok_or_else(|| lacking_order(&machine.script, text));
    Ok(Declaration { variables: Ok(Some(names)), order, ..machine.defaults.clone() })
}
