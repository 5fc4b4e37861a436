//! The programs whose scripts are read.

mod cocoa;
mod gap;
mod giac;
mod julia;
mod macaulay;
mod magma;
mod maple;
mod mathematica;
mod matlab;
mod maxima;
mod python;
mod sage;
mod singular;
mod sympy;

use super::dialect::Dialect;

/// The more telling signs come first.
pub const ALL: [&Dialect; 13] = [
    &mathematica::DIALECT,
    &julia::DIALECT,
    &cocoa::DIALECT,
    &gap::DIALECT,
    &singular::DIALECT,
    &magma::DIALECT,
    &matlab::DIALECT,
    &maxima::DIALECT,
    &sage::DIALECT,
    &giac::DIALECT,
    &maple::DIALECT,
    &sympy::DIALECT,
    &macaulay::DIALECT,
];

/// How each is recognised, apart from the rest of its code.
pub const SIGNS: [fn(&str) -> bool; ALL.len()] = {
    let (mut signs, mut at) = ([ALL[0].recognises; ALL.len()], 1);
    while at < ALL.len() {
        signs[at] = ALL[at].recognises;
        at += 1;
    }
    signs
};

/// What every dialect's file works with.
mod kit {
    pub use super::super::conclusion::Rank;
    pub(super) use super::super::declaration::{
        self, Block, Declaration, inverse_lex, lacking_option, lacking_order, product,
        quoted_names, square, usual_order,
    };
    pub use super::super::dialect::{Dialect, Habit};
    pub use super::super::functions::{Builtin, Call, is_among};
    pub use super::super::machine::Machine;
    pub use super::super::script::Script;
    pub use super::super::slices::*;
    pub use super::super::statements::Statement;
    pub use super::super::transcript::{after_prompt, has_prompt};
    pub use super::super::value::{Evaluated, Formula, Ideal, Value};
    pub use crate::math::algebra::Order;
    pub use crate::read::names::MAX_VARIABLES;
}
