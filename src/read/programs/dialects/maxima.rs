//! Maxima's grobner package, in the plain case.

use super::kit::*;

pub const DIALECT: Dialect = Dialect {
    name: "Maxima",
    recognises: |text| {
        has_word_before(text, &["poly_reduced_grobner", "poly_grobner", "poly_buchberger"], &['('])
            || text.contains("(grobner)")
            || has_prompt(text, &["(%i0)"])
    },
    comments: &[("/*", "*/")],
    prompts: [&["(%i0)"], &[]],
    ends: ";$",
    assigns: ":",
    is_lex: true,
    habits: &[Habit::Symbolic],
    functions: &[
        (Builtin::Basis, "poly_reduced_grobner poly_grobner poly_buchberger"),
        (Builtin::Same, "expand ratsimp"),
        (Builtin::Join, "append"),
        (Builtin::Query, "poly_normal_form poly_s_polynomial poly_pseudo_divide algsys"),
    ],
    statement,
    call: |machine, call| match (machine.builtin(call.name)?, &call.arguments[..]) {
        (Builtin::Basis, &[list, names]) => {
            Some(machine.ask_in(call, list, &[names], machine.defaults.clone()))
        }
        _ => None,
    },
    ..Dialect::PLAIN
};

fn statement<'a>(
    machine: &mut Machine<'a>,
    Statement { whole, target, value, .. }: Statement<'a>,
) -> Option<Evaluated<()>> {
    match target {
        "poly_monomial_order" => {
            machine.defaults.order = usual_order(
                &machine.script,
                value.trim_start_matches('\''),
                ["lex", "grlex", "grevlex"],
            );
            machine.in_force.push(machine.script.now());
            Some(Ok(()))
        }
        "display2d" => Some(Ok(())),
        _ if target == "modulus" || target.starts_with("poly_") => {
            Some(Err(lacking_option(&machine.script, target)))
        }
        _ => call(whole)
            .filter(|(name, held)| {
                *name == "load" && held.iter().all(|package| unquoted(package) == "grobner")
            })
            .map(|_| Ok(())),
    }
}
