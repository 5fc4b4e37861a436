//! This module reads the statements of Python that Sage and SymPy have in common.

use super::prelude::*;
use crate::read::programs::audit::is_rebinding;
use crate::read::programs::variables::letter_range;

/// The dialects of Sage and SymPy take from this one the fields that they do not set.
pub const PYTHON: Dialect = Dialect {
    comments: &[("\"\"\"", "\"\"\""), ("'''", "'''")],
    input_prompts: &["sage:", "....:", ">>>", "...:", "...", "In [0]:"],
    output_prompts: &["Out[0]:"],
    terminators: ";\n",
    first_index: 0,
    run_statement,
    ..Dialect::PLAIN
};

/// These words change a list or a set in place.
const CHANGING: &str = "append extend insert pop remove clear sort reverse add update del";

/// Runs an import, a definition, a change to a list, or a declaration of symbols. Returns `None`
/// for any other statement.
pub fn run_statement<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
) -> Option<Evaluated<()>> {
    let Statement { whole, target, value, .. } = statement;
    let (first, rest) = split_first_word(whole);
    let rest = rest.trim_start();
    if let Some(names) = whole.strip_prefix("from sympy.abc import")
        && !names.contains('*')
    {
        let names: Vec<String> = words(names).map(String::from).collect();
        return Some(machine.declare_symbols(&names, whole));
    }
    let is_import = ["import", "from"].contains(&first) && target.is_empty();
    if is_import || is_harmless_magic(whole) {
        // An import could take the place of a value.
        if words(rest).any(|word| machine.lookup(word).is_some()) {
            return Some(Err(machine.unfollowed_change(whole)));
        }
        return Some(Ok(()));
    }
    if ["def", "class"].contains(&first) {
        define_function(machine, rest);
        return Some(Ok(()));
    }
    if target.is_empty()
        && let Some((method, arguments)) = rest.strip_prefix('.').and_then(parse_call)
        && ["append", "extend"].contains(&method)
    {
        if let [value] = arguments[..]
            && machine.is_list_name(first)
        {
            let is_spread = method == "extend";
            return Some(machine.append(first, Statement { value, ..statement }, is_spread));
        }
        return Some(Err(machine.unfollowed_change(whole)));
    }
    let (function, arguments) = parse_call(without_module(value))?;
    if !is_among("symbols Symbol var", function) {
        return None;
    }
    Some(assign_symbols(machine, statement, function, &arguments))
}

/// Returns whether the statement is a notebook's command, such as `%time`, that runs no other file.
fn is_harmless_magic(statement: &str) -> bool {
    statement.starts_with(['%', '!']) && !contains_any(statement, &["run", "load"])
}

/// Records a function or a class, given the text after `def` or `class`. It is never run, but a
/// call of it must stop the script if its body could change something.
fn define_function<'a>(machine: &mut Machine<'a>, definition: &'a str) {
    let name = first_word(definition);
    let may_change_values = code_words(definition).any(|word| has_effect(machine, word))
        || contains_any(definition, &["+=", "] =", "]="]);
    if may_change_values {
        machine.procedures.insert(name);
    }
    machine.set(name, Err(machine.not_run(name)));
}

fn has_effect(machine: &Machine, word: &str) -> bool {
    is_rebinding(word)
        || is_among(CHANGING, word)
        || word == "var"
        || machine.procedures.contains(word)
}

/// Runs a statement whose value is a call of `symbols`, `Symbol` or `var`.
///
/// A symbol is shown by the name that it is assigned to, because the student writes that name.
fn assign_symbols<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    function: &str,
    arguments: &[&'a str],
) -> Evaluated<()> {
    let Statement { whole, target, .. } = statement;
    let own_names = match symbol_names(function, arguments) {
        Some(names) if names.len() <= MAX_VARIABLES && !whole.contains("commutative") => names,
        _ => return Err(machine.not_run(statement.value)),
    };
    let targets = members(target);
    // `var` binds the names by itself, whatever its result is assigned to.
    let is_var = function == "var";
    if is_var && (target.is_empty() || targets != own_names) {
        machine.declare_symbols(&own_names, whole)?;
    }
    let takes_target_names =
        !is_var && targets.len() == own_names.len() && targets.iter().all(|name| is_name(name));
    let mut symbols = Vec::new();
    for (at, own_name) in own_names.iter().enumerate() {
        let shown_name = if takes_target_names { targets[at] } else { own_name };
        symbols.push(machine.symbol(own_name, shown_name, whole)?);
    }
    if target.is_empty() {
        return Ok(());
    }
    let is_single = symbols.len() == 1 && !target.ends_with(',');
    let value = if is_single { symbols.remove(0) } else { Value::list(symbols) };
    machine.assign(statement, Ok(value))
}

/// Returns the names that a call spells out in strings, or `None` if it computes them.
fn symbol_names(function: &str, arguments: &[&str]) -> Option<Vec<String>> {
    let (positional, _) = split_options(arguments, &["="]);
    if positional.is_empty() || !positional.iter().all(|text| is_string_literal(text)) {
        return None;
    }
    // A raw string starts with `r`.
    let strings: Vec<&str> = positional.iter().map(|text| text.trim_start_matches('r')).collect();
    if function == "Symbol" {
        return Some(vec![unquoted(strings[0]).to_owned()]);
    }
    let mut names = Vec::new();
    for text in quoted_names(&strings) {
        names.extend(expand_range(text)?);
    }
    Some(names)
}

/// Returns whether the text starts as a string does, or as a list of strings does.
fn is_string_literal(text: &str) -> bool {
    text.trim_start_matches(['r', '[', '(']).starts_with(['\'', '"'])
}

/// Expands `x1:4` to x1, x2, x3, and `a:c` to a, b, c. A name without a colon stands for itself.
fn expand_range(text: &str) -> Option<Vec<String>> {
    let Some((from, to)) = text.split_once(':') else { return Some(vec![text.into()]) };
    if let (&[first], &[last]) = (from.as_bytes(), to.as_bytes())
        && last.is_ascii_alphabetic()
    {
        return Some(letter_range(first, last));
    }
    let (stem, digits) = split_number(from);
    let start: u32 = digits.parse().unwrap_or(0);
    let end: u32 = to.parse().ok()?;
    let numbers = (start..end).take(MAX_VARIABLES + 1);
    Some(numbers.map(|k| format!("{stem}{k}")).collect())
}
