//! Oscar, AbstractAlgebra, DynamicPolynomials and Groebner.jl.

use super::kit::*;

pub const DIALECT: Dialect = Dialect {
    name: "Julia",
    recognises: |text| {
        let is_import = |line: &str| {
            line.trim_start()
                .strip_prefix("using ")
                .is_some_and(|rest| is_among(PACKAGES, first_word(rest)))
        };
        text.lines().any(is_import)
            || has_prompt(text, &["julia>"])
            || ["polynomial_ring(", "@polyvar", ") = PolynomialRing("]
                .iter()
                .any(|sign| text.contains(sign))
                && !text.contains(".objgens")
                && !text.contains(".polynomial_ring")
    },
    comments: &[("#=", "=#")],
    prompts: [&["julia>"], &[]],
    ends: ";\n",
    is_lex: true,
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
    statement,
    call: function,
    bracket_ring: Some(|machine, field, held| {
        ring(machine, &[vec![field], split(held, ',')].concat(), field)
    }),
    ..Dialect::PLAIN
};

const PACKAGES: &str =
    "Oscar AbstractAlgebra Groebner Nemo DynamicPolynomials TypedPolynomials Singular Symbolics";
const ORDERS: [&str; 3] = ["lex Lex", "deglex DegLex", "degrevlex DegRevLex"];

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let whole = statement.whole;
    if let Some(names) = whole.strip_prefix("@polyvar ") {
        let names = Vec::from_iter(names.split_whitespace());
        let variables = declaration::variables(&machine.script, &names);
        // Such variables keep the order in which they are made, so a second line of them goes on from the first.
        let earlier = machine
            .current
            .and_then(|ring| machine.rings[ring].0.variables.clone().ok().flatten())
            .unwrap_or_default();
        let variables = variables.map(|names| Some([earlier, names.unwrap_or_default()].concat()));
        let ring = machine
            .add_ring(Declaration { variables, ..Declaration::with_order(Order::Grlex) }, whole);
        return Some(ring.and_then(|ring| machine.adopt(ring, whole)));
    } else if let Some(&[list, value]) =
        whole.strip_prefix("push!").and_then(inside).map(|held| split(held, ',')).as_deref()
    {
        return Some(machine.append(list, Statement { value, ..statement }, false));
    }
    ["using", "import"].contains(&first_word(whole)).then_some(Ok(()))
}

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let whole = call.whole;
    Some(match (call.name, &call.arguments[..]) {
        ("polynomial_ring" | "PolynomialRing", arguments) => ring(machine, arguments, whole),
        ("gens", &[text]) => machine.value(text).and_then(|value| match value {
            Value::Ring(ring) => machine.variables_of(ring, whole),
            other => Ok(other),
        }),
        ("ideal", arguments) => {
            // An ideal of Oscar goes by degrevlex, whatever order its ring stores terms in.
            let values =
                arguments.iter().map(|text| machine.value(text)).collect::<Evaluated<Vec<_>>>();
            values.and_then(|mut values| {
                let given =
                    if let Some(&Value::Ring(ring)) = values.first() { Some(ring) } else { None };
                values.drain(..usize::from(given.is_some()));
                let ideal = machine.gathered(&Value::list(values), whole)?;
                let ring =
                    machine.ring_of(&Ideal { ring: given.or(ideal.ring), ..Ideal::default() });
                machine
                    .within(ideal, Declaration { order: Ok(Order::Grevlex), ..ring }, whole)
                    .map(Value::Ideal)
            })
        }
        ("groebner" | "groebner_basis" | "standard_basis" | "isgroebner", [list, others @ ..]) => {
            settled(machine, list, others).map(|ideal| machine.ask(ideal, call))
        }
        _ => return None,
    })
}

fn settled<'a>(machine: &mut Machine<'a>, list: &'a str, others: &[&'a str]) -> Evaluated<Ideal> {
    let value = machine.value(list)?;
    let ideal = machine.gathered(&value, list)?;
    let (mut ring, (plain, options)) = (machine.ring_of(&ideal), options(others, &["="]));
    for (name, text) in plain.into_iter().map(|text| (text, text)).chain(options) {
        match name {
            "ordering" => ring = ordered(machine, ring, machine.script.resolved(text))?,
            _ if is_among("complete_reduction reduced algorithm certify linalg loglevel", name) => {
            }
            _ => return Err(lacking_option(&machine.script, name)),
        }
    }
    machine.within(ideal, ring, list)
}

/// `lex(R)`, `Lex(y, x)`, `:lex`, or a product of such blocks.
fn ordered<'a>(
    machine: &mut Machine<'a>,
    ring: Declaration,
    text: &'a str,
) -> Evaluated<Declaration> {
    let (mut names, mut blocks) = (Vec::new(), Vec::new());
    for factor in split(text, '*') {
        let (name, arguments) =
            call(without_module(factor)).unwrap_or((factor.trim_start_matches(':'), Vec::new()));
        let is_whole = |text: &&str| matches!(machine.bound(text), Some(Ok(Value::Ring(_))));
        let listed = match arguments.iter().all(is_whole) {
            true => ring.variables.clone()?.unwrap_or_default(),
            false => machine.names(&arguments)?,
        };
        blocks.push(match name {
            "invlex" => inverse_lex(listed.len()),
            _ => Block::Plain(usual_order(&machine.script, name, ORDERS)?, listed.len()),
        });
        names.extend(listed);
    }
    let order = product(blocks, names.len()).ok_or_else(|| lacking_order(&machine.script, text));
    Ok(Declaration { variables: Ok(Some(names).filter(|names| !names.is_empty())), order, ..ring })
}

/// It gives the ring, and then its variables.
fn ring<'a>(machine: &mut Machine<'a>, arguments: &[&'a str], whole: &str) -> Evaluated<Value<'a>> {
    let (script, (plain, options)) = (&machine.script, options(arguments, &["="]));
    let [field, groups @ ..] = &plain[..] else {
        return Err(script.refusal(whole, "The field is missing."));
    };
    let bare = |text: &'a str| unquoted(text.trim().trim_start_matches(':'));
    let mut names = Vec::new();
    for group in groups.iter().map(|group| script.resolved(group)) {
        names.extend(match (group.split_once("=>"), group.parse::<usize>()) {
            (Some((stem, range)), _) => {
                declaration::indexed(bare(stem), range).ok_or_else(|| machine.not_run(group))?
            }
            (None, Ok(count)) => {
                (1..=count.min(MAX_VARIABLES + 1)).map(|k| format!("x{k}")).collect()
            }
            _ => declaration::variables(
                script,
                &Vec::from_iter(members(group).into_iter().map(bare)),
            )?
            .unwrap_or_default(),
        });
    }
    let is_single =
        matches!(groups, [only] if only.starts_with(['"', ':']) && !only.contains("=>"));
    let usual = if has_word_before(
        &script.source.0[..script.span(whole).start.min(1 << 12)],
        &["using"],
        &['S'],
    ) && !script.source.0.contains("Symbolics")
    {
        Order::Grevlex
    } else {
        Order::Lex
    };
    let mut ring = Declaration { variables: Ok(Some(names)), ..Declaration::with_order(usual) }
        .over(script, without_module(field));
    for (name, text) in options {
        match name {
            "ordering" | "internal_ordering" => {
                ring.order = usual_order(script, bare(text), ORDERS)
            }
            "cached" => {}
            _ => return Err(lacking_option(script, name)),
        }
    }
    let made = machine.declare(ring, whole)?;
    let all = machine.variables_of(machine.rings.len() - 1, whole)?;
    Ok(Value::list(vec![
        made,
        match all {
            Value::List(only, _) if is_single && only.len() == 1 => only[0].clone(),
            all => all,
        },
    ]))
}
