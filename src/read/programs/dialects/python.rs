//! What Sage and SymPy have in common.

use super::kit::*;
use crate::read::programs::audit::is_rebinding;

pub const PYTHON: Dialect = Dialect {
    comments: &[("\"\"\"", "\"\"\""), ("'''", "'''")],
    prompts: [&["sage:", "....:", ">>>", "...:", "...", "In [0]:"], &["Out[0]:"]],
    ends: ";\n",
    first_index: 0,
    statement,
    ..Dialect::PLAIN
};

const CHANGING: &str = "append extend insert pop remove clear sort reverse add update del";

pub fn statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let Statement { whole, target, value, .. } = statement;
    let first = first_word(whole);
    let rest = whole[first.len()..].trim_start();
    if let Some(names) =
        whole.strip_prefix("from sympy.abc import").filter(|names| !names.contains('*'))
    {
        return Some(
            machine.declare_symbols(&Vec::from_iter(words(names).map(String::from)), whole),
        );
    } else if (["import", "from"].contains(&first) && target.is_empty())
        || (whole.starts_with(['%', '!']) && !whole.contains("run") && !whole.contains("load"))
    {
        // An import could take the place of a value.
        return Some(if words(rest).any(|word| machine.bound(word).is_some()) {
            Err(machine.changes(whole))
        } else {
            Ok(())
        });
    } else if ["def", "class"].contains(&first) {
        let name = first_word(rest);
        if code_words(rest).any(|word| {
            is_rebinding(word)
                || is_among(CHANGING, word)
                || word == "var"
                || machine.procedures.contains(word)
        }) || ["+=", "] =", "]="].iter().any(|sign| rest.contains(sign))
        {
            machine.procedures.insert(name);
        }
        machine.set(name, Err(machine.not_run(name)));
        return Some(Ok(()));
    } else if let Some((method @ ("append" | "extend"), arguments)) =
        rest.strip_prefix('.').and_then(call).filter(|_| target.is_empty())
    {
        let (&[argument], Some(Ok(Value::List(..)))) = (&arguments[..], machine.bound(first))
        else {
            return Some(Err(machine.changes(whole)));
        };
        return Some(machine.append(
            first,
            Statement { value: argument, ..statement },
            method == "extend",
        ));
    }
    let (function, arguments) =
        call(without_module(value)).filter(|(name, _)| is_among("symbols Symbol var", name))?;
    Some(symbols(machine, statement, function, &arguments))
}

/// A symbol goes by the name that it is assigned to, which is the one that the student sees.
fn symbols<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    function: &str,
    arguments: &[&'a str],
) -> Evaluated<()> {
    let Statement { whole, target, value, .. } = statement;
    let (plain, _) = options(arguments, &["="]);
    let is_literal =
        |text: &&str| text.trim_start_matches(['r', '[', '(']).starts_with(['\'', '"']);
    if plain.is_empty() || !plain.iter().all(is_literal) || whole.contains("commutative") {
        return Err(machine.not_run(value));
    }
    let texts = Vec::from_iter(plain.iter().map(|text| text.trim_start_matches('r')));
    let owns = match function {
        "Symbol" => Some(vec![unquoted(texts[0]).to_owned()]),
        _ => quoted_names(&texts)
            .into_iter()
            .map(spelt_out)
            .collect::<Option<Vec<_>>>()
            .map(|names| names.concat()),
    };
    let owns =
        owns.filter(|owns| owns.len() <= MAX_VARIABLES).ok_or_else(|| machine.not_run(value))?;
    let targets = members(target);
    if function == "var" && (target.is_empty() || targets != owns) {
        machine.declare_symbols(&owns, whole)?;
    }
    let is_matched = targets.len() == owns.len()
        && targets.iter().all(|name| is_name(name))
        && function != "var";
    let made = owns
        .iter()
        .enumerate()
        .map(|(at, own)| machine.symbol(own, if is_matched { targets[at] } else { own }, whole));
    let mut made = made.collect::<Evaluated<Vec<_>>>()?;
    let value =
        if made.len() == 1 && !target.ends_with(',') { made.remove(0) } else { Value::list(made) };
    if target.is_empty() { Ok(()) } else { machine.assign(statement, Ok(value)) }
}

/// `x1:4` is x1, x2, x3, and `a:c` is a, b, c.
fn spelt_out(text: &str) -> Option<Vec<String>> {
    let Some((from, to)) = text.split_once(':') else { return Some(vec![text.into()]) };
    if let (&[from], &[to @ (b'a'..=b'z' | b'A'..=b'Z')]) = (from.as_bytes(), to.as_bytes()) {
        return Some((from..=to).map(|letter| char::from(letter).into()).collect());
    }
    let stem = from.trim_end_matches(|c: char| c.is_ascii_digit());
    let range = from[stem.len()..].parse().unwrap_or(0u32)..to.parse().ok()?;
    Some(range.take(MAX_VARIABLES + 1).map(|k| format!("{stem}{k}")).collect())
}
