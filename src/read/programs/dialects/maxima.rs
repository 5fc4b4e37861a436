//! This module reads the plainest scripts of Maxima's grobner package.

use super::prelude::*;

/// This is the dialect of Maxima.
pub const DIALECT: Dialect = Dialect {
    name: "Maxima",
    recognises,
    comments: &[("/*", "*/")],
    input_prompts: PROMPTS,
    terminators: ";$",
    assignment_sign: ":",
    defaults_to_lex: true,
    habits: &[Habit::Symbolic],
    functions: &[
        (Builtin::Basis, "poly_reduced_grobner poly_grobner poly_buchberger"),
        (Builtin::Same, "expand ratsimp"),
        (Builtin::Join, "append"),
        (Builtin::Query, "poly_normal_form poly_s_polynomial poly_pseudo_divide algsys"),
    ],
    run_statement,
    evaluate_call,
    ..Dialect::PLAIN
};

const PROMPTS: &[&str] = &["(%i0)"];
const ORDERS: [&str; 3] = ["lex", "grlex", "grevlex"];

fn recognises(text: &str) -> bool {
    has_call_of(text, &["poly_reduced_grobner", "poly_grobner", "poly_buchberger"])
        || text.contains("(grobner)")
        || has_prompt(text, PROMPTS)
}

fn run_statement<'a>(machine: &mut Machine<'a>, statement: Statement<'a>) -> Option<Evaluated<()>> {
    let target = statement.target;
    if target == "poly_monomial_order" {
        let order = statement.value.trim_start_matches('\'');
        machine.defaults.order = usual_order(&machine.script, order, ORDERS);
        machine.mark_as_lasting();
        return Some(Ok(()));
    }
    if target == "modulus" || target.starts_with("poly_") {
        return Some(Err(lacking_option(&machine.script, target)));
    }
    if target == "display2d" || loads_grobner(statement.whole) {
        return Some(Ok(()));
    }
    None
}

fn loads_grobner(statement: &str) -> bool {
    let Some(("load", packages)) = parse_call(statement) else { return false };
    packages.iter().all(|package| unquoted(package) == "grobner")
}

fn evaluate_call<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Option<Evaluated<Value<'a>>> {
    if machine.builtin(call.name) != Some(Builtin::Basis) {
        return None;
    }
    let [list, variables] = call.arguments[..] else { return None };
    Some(machine.ask_for_basis_in(call, list, &[variables], machine.defaults.clone()))
}
