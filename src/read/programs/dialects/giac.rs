//! Giac and Xcas, in the plain case.

use super::kit::*;

pub const DIALECT: Dialect = Dialect {
    name: "Giac",
    recognises: |text| {
        has_word_before(text, &["gbasis"], &['('])
            && !has_word_before(text, &["plex", "tdeg", "grlex", "wdeg", "lexdeg", "with"], &['('])
    },
    comments: &[("//", "\n"), ("/*", "*/")],
    ends: ";:\n",
    assigns: ":=",
    first_index: 0,
    habits: &[Habit::Symbolic, Habit::LateValues],
    functions: &[
        (Builtin::Basis, "gbasis"),
        (Builtin::Same, "expand normal"),
        (Builtin::Query, "greduce"),
    ],
    call: |machine, call| (call.name == "gbasis").then(|| basis(machine, call)),
    ..Dialect::PLAIN
};

fn basis<'a>(machine: &mut Machine<'a>, call: &Call<'a>) -> Evaluated<Value<'a>> {
    let &[list, names, order] = &call.arguments[..] else {
        return Err(machine.script.refusal(call.whole, "For Giac, name the variables and the order, as in gbasis(F, [x, y], plex). Or paste the polynomials alone."));
    };
    let order = usual_order(&machine.script, order, ["plex", "tdeg", "revlex"]);
    machine.ask_in(call, list, &[names], Declaration { order, ..machine.defaults.clone() })
}
