//! Singular.

use super::kit::*;
use crate::math::algebra::Field;
use crate::read::programs::arithmetic::NO_QUOTIENTS;

pub const DIALECT: Dialect = Dialect {
    name: "Singular",
    recognises,
    comments: &[("//", "\n"), ("/*", "*/")],
    prompts: [&[">", ". "], &[]],
    habits: &[Habit::Shorthand, Habit::MachineIntegers, Habit::NamesPerRing, Habit::JoinedLists],
    functions: &[
        (Builtin::Ideal, "ideal"),
        (Builtin::Basis, "std groebner slimgb stdfglm stdhilb sba modStd"),
        (Builtin::Same, "poly number bigint"),
        (Builtin::Rewrite, "simplify interred normalize"),
        (
            Builtin::Query,
            "option vdim kbase hilb lead leadmonom leadcoef leadexp NF division lift liftstd syz jacob factorize \
facstd primdecGTZ primdecSY minAssGTZ elim sat subst mult homog res mres betti finduni triangL triangMH laguerre_solve \
nvars ncols nrows typeof listvar matrix transpose spoly system write indepSet",
        ),
        (Builtin::Special, "imap fetch"),
    ],
    statement,
    call: function,
    ..Dialect::PLAIN
};

const TYPES: &str = "ideal poly number int bigint def list string intvec intmat matrix module vector map resolution";
/// Setting one of these changes what a basis means.
const SWITCHES: &str = "minpoly degBound multBound noether";

fn recognises(text: &str) -> bool {
    let declares = |rest: &str| {
        is_name(first_word(rest)) && rest[first_word(rest).len()..].trim_start().starts_with('=')
    };
    let is_plain_ring =
        |rest: &str| is_name(first_word(rest)) && rest[first_word(rest).len()..].starts_with(';');
    ["ring", "ideal", "poly"].iter().any(|kind| after_word(text, kind).any(declares))
        || (after_word(text, "ring").any(is_plain_ring) && !has_prompt(text, &["i0 :"]))
        || is_printed(text)
}

/// An ideal as Singular prints it: `_[1]=…`, a line each.
fn printed(line: &str) -> Option<&str> {
    let name = first_word(line);
    after_prompt(&line[name.len()..], &["[0]="]).filter(|_| name == "_" || is_name(name))
}

fn is_printed(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
    lines.peek().is_some() && lines.all(|line| printed(line).is_some())
}

fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let Statement { whole, target, value, .. } = statement;
    let (kind, declared) = (first_word(whole), if target.is_empty() { whole } else { target });
    let name = declared[kind.len().min(declared.len())..].trim();
    if machine.script.statements.len() == 1
        && is_printed(machine.script.source.0)
        && machine.script.source.0.trim().trim_end_matches(';') == whole
    {
        let members = whole
            .lines()
            .filter_map(|line| printed(line.trim()))
            .map(|text| machine.value(text))
            .collect::<Evaluated<_>>();
        return Some(
            members.and_then(|members| {
                machine.assign(Statement::bare(whole), Ok(Value::list(members)))
            }),
        );
    }
    Some(match kind {
        "LIB" => Ok(()),
        "proc" => {
            machine.procedures.insert(first_word(whole["proc".len()..].trim_start()));
            Ok(())
        }
        "qring" => Err(machine.script.refusal(kind, NO_QUOTIENTS)),
        "ring" if is_name(name) => ring(&machine.script, statement)
            .and_then(|ring| machine.declare(ring, whole))
            .map(|ring| machine.bind(name, value, Ok(ring))),
        "setring" => machine.ring_named(name).map(|ring| {
            machine.current = Some(ring);
            machine.in_force.push(machine.script.now());
        }),
        _ if is_among(SWITCHES, kind) && !target.is_empty() && value != "0" => {
            Err(lacking_option(&machine.script, kind))
        }
        "short" | "printlevel" | "echo" | "timer" | "degBound" if !target.is_empty() => Ok(()),
        _ if is_among(TYPES, kind) && name.starts_with(char::is_alphabetic) => {
            typed(machine, statement, kind, name)
        }
        _ if is_name(target) => {
            let kind = match machine.bound(target)? {
                Ok(Value::Ideal(_)) => "ideal",
                Ok(Value::Formula(Formula { integer: None, .. })) => "poly",
                _ => return None,
            };
            typed(machine, statement, kind, target)
        }
        _ => return None,
    })
}

/// A value takes the type of the name that it is given to.
fn typed<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    kind: &str,
    names: &'a str,
) -> Evaluated<()> {
    let is_plain = is_among("ideal poly number int bigint def list", kind);
    let value = match statement.target.is_empty() {
        true => Ok(Value::Formula(machine.number(num_traits::Zero::zero(), names))),
        false => machine.audited(statement)?,
    };
    let value = value.and_then(|value| match (kind, value) {
        ("ideal", value) => machine.ideal(&value, machine.current, statement.value),
        ("poly" | "number", Value::Formula(formula)) => {
            Ok(Value::Formula(Formula { integer: None, ..formula }))
        }
        ("poly" | "number", Value::List(members, _)) if names.contains(',') => {
            let typed = |member: &Value| {
                machine
                    .formula(member, names)
                    .map(|formula| Value::Formula(Formula { integer: None, ..formula }))
            };
            members.iter().map(typed).collect::<Evaluated<_>>().map(Value::list)
        }
        ("def" | "list", value) | (_, value @ Value::Formula(_)) if is_plain => Ok(value),
        _ => Err(machine.not_run(statement.value)),
    });
    if !is_plain || (statement.target.is_empty() && names.contains(',')) {
        for name in split(names, ',').into_iter().map(first_word) {
            machine.bind(
                name,
                statement.value,
                if is_plain { value.clone() } else { Err(machine.not_run(kind)) },
            );
        }
        return Ok(());
    }
    machine.assign(Statement { target: names, ..statement }, value)
}

fn function<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    match (call.name, &call.arguments[..]) {
        ("imap" | "fetch", &[from, name]) => Some(machine.ring_named(from).and_then(|from| {
            let here = machine.current.unwrap_or(from);
            // fetch goes by the places of the variables, and imap by their names.
            let is_by_name = call.name == "imap"
                || machine.rings[from].0.variables == machine.rings[here].0.variables;
            let value = machine.bound_in(Some(from), name).filter(|_| is_by_name).cloned();
            let value = value.ok_or_else(|| machine.not_run(call.whole))??;
            machine.converted(&value, here, call.whole)
        })),
        ("var", &[index]) => Some(machine.value(index).and_then(|index| {
            let ring = machine.current.ok_or_else(|| machine.not_run(call.whole))?;
            let variables = machine.variables_of(ring, call.whole)?;
            machine.member(&variables, &index, call.whole)
        })),
        ("list", _) => Some(
            call.arguments
                .iter()
                .map(|text| machine.value(text))
                .collect::<Evaluated<_>>()
                .map(Value::list),
        ),
        _ => None,
    }
}

fn ring<'a>(
    script: &Script<'a>,
    Statement { target, value, .. }: Statement<'a>,
) -> Evaluated<Declaration> {
    let plain = Declaration::with_order(Order::Grevlex);
    if target.is_empty() {
        let variables = Ok(Some(["x", "y", "z"].map(String::from).to_vec()));
        return Ok(Declaration { variables, field: Ok(Field::Prime(32003.into())), ..plain });
    }
    let short = value.find('[').and_then(|at| {
        Some((value[..at].trim(), bracketed(&value[at..]).filter(|(_, after)| after.is_empty())?.0))
    });
    let (field, names, order) = match (&split(value, ',')[..], short) {
        (&[field, names, order], _) => (field, members(names), Some(order)),
        ([_], Some((field, names))) => (field, split(names, ','), None),
        _ => {
            return Err(script
                .refusal(value, "A ring is a field, variables and an order, as in 0,(x,y),dp."));
        }
    };
    let field = match members(field)[..] {
        [only] | [only @ ("real" | "complex"), ..] => only,
        ["integer", only] if only != "0" => only,
        _ => field,
    };
    let mut ring = Declaration { variables: declaration::variables(script, &names), ..plain }
        .over(script, field);
    if let Some(text) = order {
        ring.order = blocks(text, ring.count()).ok_or_else(|| lacking_order(script, text));
    }
    Ok(ring)
}

fn blocks(text: &str, count: usize) -> Option<Order> {
    let (mut blocks, mut left) = (Vec::new(), count);
    // c and C only order the components of a module, and L bounds the exponents.
    for part in
        members(text).into_iter().filter(|part| !["c", "C", "L"].contains(&first_word(part)))
    {
        let name = first_word(part);
        let numbers = integers(part[name.len()..].trim())?;
        let size = numbers.first().map_or(Some(left), |&size| usize::try_from(size).ok());
        let (block, size) = match name {
            "lp" => (Block::Plain(Order::Lex, size?), size?),
            "Dp" => (Block::Plain(Order::Grlex, size?), size?),
            "dp" => (Block::Plain(Order::Grevlex, size?), size?),
            "rp" => (inverse_lex(size?), size?),
            "wp" => (Block::Reverse(numbers.clone()), numbers.len()),
            "Wp" => (Block::Weighted(numbers.clone()), numbers.len()),
            "M" => (square(&numbers)?, numbers.len().isqrt()),
            "a" => (Block::Extra(numbers), 0),
            _ => return None,
        };
        blocks.push(block);
        left = left.checked_sub(size)?;
    }
    product(blocks, count)
}
