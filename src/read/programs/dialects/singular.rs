//! This module reads Singular, where each name is declared with a type, as in `poly f = x2y`.

use super::prelude::*;

/// This is the dialect of Singular.
pub const DIALECT: Dialect = Dialect {
    name: "Singular",
    recognises,
    comments: &[("//", "\n"), ("/*", "*/")],
    input_prompts: &[">", ". "],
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
    run_statement,
    evaluate_call,
    ..Dialect::PLAIN
};

const TYPES: &str = "ideal poly number int bigint def list string intvec intmat matrix module vector map resolution";
/// The machine follows the values of these types, and passes over the others.
const FOLLOWED_TYPES: &str = "ideal poly number int bigint def list";
/// Setting one of these changes what a basis means.
const SWITCHES: &str = "minpoly degBound multBound noether";
/// This is the characteristic of the ring that `ring r;` declares.
const DEFAULT_CHARACTERISTIC: i32 = 32003;

fn recognises(text: &str) -> bool {
    ["ring", "ideal", "poly"].iter().any(|kind| after_word(text, kind).any(is_name_and_equals))
        || (after_word(text, "ring").any(is_name_and_semicolon) && !has_prompt(text, &["i0 :"]))
        || is_printed_ideal(text)
}

fn is_name_and_equals(text: &str) -> bool {
    let (name, rest) = split_first_word(text);
    is_name(name) && rest.trim_start().starts_with('=')
}

fn is_name_and_semicolon(text: &str) -> bool {
    let (name, rest) = split_first_word(text);
    is_name(name) && rest.starts_with(';')
}

/// Returns the polynomial on a line such as `_[1]=x2-y`, which is how Singular prints a generator.
fn printed_generator(line: &str) -> Option<&str> {
    let (name, rest) = split_first_word(line);
    if name != "_" && !is_name(name) {
        return None;
    }
    after_prompt(rest, &["[0]="])
}

fn is_printed_ideal(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
    lines.peek().is_some() && lines.all(|line| printed_generator(line).is_some())
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let Statement { whole, target, value, .. } = statement;
    let script_text = machine.script.text();
    if machine.script.statements.len() == 1
        && is_printed_ideal(script_text)
        && script_text.trim().trim_end_matches(';') == whole
    {
        return Some(offer_printed_ideal(machine, whole));
    }
    let (keyword, after_keyword) = split_first_word(whole);
    let is_assignment = !target.is_empty();
    let head = if is_assignment { target } else { whole };
    let name = head[keyword.len().min(head.len())..].trim();
    let outcome = match keyword {
        "LIB" => Ok(()),
        "proc" => {
            machine.procedures.insert(first_word(after_keyword.trim_start()));
            Ok(())
        }
        "qring" => Err(machine.script.refusal(keyword, NO_QUOTIENTS)),
        "ring" if is_name(name) => declare_ring(machine, statement, name),
        "setring" => set_ring(machine, name),
        _ if is_among(SWITCHES, keyword) && is_assignment && value != "0" => {
            Err(lacking_option(&machine.script, keyword))
        }
        "short" | "printlevel" | "echo" | "timer" | "degBound" if is_assignment => Ok(()),
        _ if is_among(TYPES, keyword) && name.starts_with(char::is_alphabetic) => {
            assign_typed(machine, statement, keyword, name)
        }
        _ if is_name(target) => {
            let type_name = declared_type(machine, target)?;
            assign_typed(machine, statement, type_name, target)
        }
        _ => return None,
    };
    Some(outcome)
}

fn offer_printed_ideal<'a>(machine: &mut Machine<'a>, text: &'a str) -> Evaluated<()> {
    let mut generators = Vec::new();
    for line in text.lines() {
        if let Some(generator) = printed_generator(line.trim()) {
            generators.push(machine.evaluate(generator)?);
        }
    }
    machine.assign(Statement::expression(text), Ok(Value::list(generators)))
}

fn set_ring<'a>(machine: &mut Machine<'a>, name: &'a str) -> Evaluated<()> {
    machine.current_ring = Some(machine.ring_named(name)?);
    machine.mark_as_lasting();
    Ok(())
}

/// Returns the type of a name that holds an ideal or a polynomial. A new value keeps that type.
fn declared_type(machine: &Machine, name: &str) -> Option<&'static str> {
    match machine.lookup(name)? {
        Ok(Value::Ideal(_)) => Some("ideal"),
        Ok(Value::Formula(Formula { integer: None, .. })) => Some("poly"),
        _ => None,
    }
}

/// Gives the statement's value to names of this type. A name that is only declared starts as zero.
fn assign_typed<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    type_name: &str,
    names: &'a str,
) -> Evaluated<()> {
    let is_only_declared = statement.target.is_empty();
    let given = if is_only_declared {
        Ok(machine.number(num_traits::Zero::zero(), names))
    } else {
        machine.audit_and_evaluate(statement)?
    };
    let value = if is_among(FOLLOWED_TYPES, type_name) {
        let value = given.and_then(|given| cast(machine, given, type_name, names, statement.value));
        if !is_only_declared || !names.contains(',') {
            return machine.assign(Statement { target: names, ..statement }, value);
        }
        value
    } else {
        Err(machine.not_run(type_name))
    };
    for name in split(names, ',') {
        machine.bind(first_word(name), statement.value, value.clone());
    }
    Ok(())
}

/// Converts a value, which is written as `text`, to the type of the names that it is given to.
fn cast<'a>(
    machine: &mut Machine<'a>,
    value: Value<'a>,
    type_name: &str,
    names: &str,
    text: &str,
) -> Evaluated<Value<'a>> {
    match (type_name, &value) {
        ("ideal", _) => machine.ideal(&value, machine.current_ring, text),
        ("poly" | "number", Value::Formula(_)) => Ok(value.forget_integer()),
        ("poly" | "number", Value::List(members, _)) if names.contains(',') => {
            let mut polynomials = Vec::new();
            for member in members.iter() {
                let formula = machine.expect_formula(member, names)?;
                polynomials.push(Value::polynomial(formula.node, formula.ring));
            }
            Ok(Value::list(polynomials))
        }
        ("def" | "list", _) | (_, Value::Formula(_)) => Ok(value),
        _ => Err(machine.not_run(text)),
    }
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    let value = match (call.name, &call.arguments[..]) {
        ("imap" | "fetch", &[ring, name]) => map_to_current_ring(machine, call, ring, name),
        ("var", &[index]) => variable_at(machine, index, call.whole),
        ("list", members) => machine.evaluate_all(members).map(Value::list),
        _ => return None,
    };
    Some(value)
}

/// Evaluates `imap(r, name)` or `fetch(r, name)`, which bring a value from the ring `r`.
fn map_to_current_ring<'a>(
    machine: &mut Machine<'a>,
    call: &Call<'a>,
    ring: &'a str,
    name: &str,
) -> Evaluated<Value<'a>> {
    let from = machine.ring_named(ring)?;
    let to = machine.current_ring.unwrap_or(from);
    // `imap` matches the variables by name. `fetch` matches them by position, so it is followed
    // only where that comes to the same thing.
    let matches_by_name = call.name == "imap"
        || machine.rings[from].declaration.variables == machine.rings[to].declaration.variables;
    let value = match machine.lookup_in(Some(from), name) {
        Some(value) if matches_by_name => value.clone()?,
        _ => return Err(machine.not_run(call.whole)),
    };
    machine.convert(&value, to, call.whole)
}

/// Evaluates `var(index)`.
fn variable_at<'a>(machine: &mut Machine<'a>, index: &'a str, whole: &str) -> Evaluated<Value<'a>> {
    let index = machine.evaluate(index)?;
    let Some(ring) = machine.current_ring else { return Err(machine.not_run(whole)) };
    let variables = machine.variables_of(ring, whole)?;
    machine.member(&variables, &index, whole)
}

fn declare_ring<'a>(
    machine: &mut Machine<'a>,
    statement: Statement<'a>,
    name: &'a str,
) -> Evaluated<()> {
    let declaration = if statement.target.is_empty() {
        default_ring()
    } else {
        read_ring(&machine.script, statement.value)?
    };
    let ring = machine.declare_ring(declaration, statement.whole)?;
    machine.bind(name, statement.value, Ok(ring));
    Ok(())
}

/// Returns the ring that `ring r;` declares.
fn default_ring() -> Declaration {
    let mut ring = Declaration::with_order(Order::Grevlex);
    ring.variables = Ok(Some(vec!["x".into(), "y".into(), "z".into()]));
    ring.field = Ok(Field::Prime(DEFAULT_CHARACTERISTIC.into()));
    ring
}

/// Reads a ring such as `0,(x,y),dp` or `QQ[x,y]`.
fn read_ring<'a>(script: &Script<'a>, text: &'a str) -> Evaluated<Declaration> {
    let parts = split(text, ',');
    let mut ring = Declaration::with_order(Order::Grevlex);
    if let [field, names, order] = parts[..] {
        ring.variables = read_variables(script, &members(names));
        ring.set_field(script, field_text(field));
        ring.order = read_order(order, ring.count()).ok_or_else(|| lacking_order(script, order));
        return Ok(ring);
    }
    if parts.len() == 1
        && let Some(bracket_at) = text.find('[')
        && let Some(names) = inside(&text[bracket_at..])
    {
        ring.variables = read_variables(script, &split(names, ','));
        ring.set_field(script, field_text(text[..bracket_at].trim()));
        return Ok(ring);
    }
    Err(script.refusal(text, "A ring is a field, variables and an order, as in 0,(x,y),dp."))
}

/// Returns the part that names the field in coefficients such as `(real, 10)` or `(integer, 7)`.
fn field_text(coefficients: &str) -> &str {
    match members(coefficients)[..] {
        [only] => only,
        [name @ ("real" | "complex"), ..] => name,
        ["integer", modulus] if modulus != "0" => modulus,
        _ => coefficients,
    }
}

/// Reads an order such as `dp` or `(lp(1), dp(2))` on `count` variables.
fn read_order(text: &str, count: usize) -> Option<Order> {
    let mut blocks = Vec::new();
    let mut remaining = count;
    for part in members(text) {
        // c and C only order the components of a module, and L bounds the exponents.
        if ["c", "C", "L"].contains(&first_word(part)) {
            continue;
        }
        let block = read_block(part, remaining)?;
        remaining = remaining.checked_sub(block.variables_used())?;
        blocks.push(block);
    }
    product_order(blocks, count)
}

/// Reads a block such as `lp(2)`. A block without a size takes all the remaining variables.
fn read_block(part: &str, remaining: usize) -> Option<Block> {
    let (name, rest) = split_first_word(part);
    let numbers = integers(rest.trim())?;
    let size = match numbers.first() {
        Some(&size) => usize::try_from(size).ok(),
        None => Some(remaining),
    };
    match name {
        "lp" => Some(Block::Usual(Order::Lex, size?)),
        "Dp" => Some(Block::Usual(Order::Grlex, size?)),
        "dp" => Some(Block::Usual(Order::Grevlex, size?)),
        "rp" => Some(Block::inverse_lex(size?)),
        "wp" => Some(Block::WeightedRevlex(numbers)),
        "Wp" => Some(Block::WeightedLex(numbers)),
        "M" => Block::square(&numbers),
        "a" => Some(Block::ExtraRow(numbers)),
        _ => None,
    }
}
