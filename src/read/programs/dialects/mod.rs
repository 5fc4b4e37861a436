//! Each module here describes one program whose scripts Staircase reads.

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

/// The dialects are tried in this order, so those with the more telling signs come first.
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

/// These are the tests that recognise the dialects. They have a table of their own, so that code
/// which only recognises scripts does not link in the code that reads them.
pub const SIGNS: [fn(&str) -> bool; ALL.len()] = {
    let mut signs = [ALL[0].recognises; ALL.len()];
    let mut at = 1;
    while at < ALL.len() {
        signs[at] = ALL[at].recognises;
        at += 1;
    }
    signs
};

/// Every dialect's module imports these names.
mod prelude {
    pub use crate::limits::MAX_VARIABLES;
    pub use crate::math::algebra::{Field, Order};
    pub use crate::read::programs::arithmetic::NO_QUOTIENTS;
    pub use crate::read::programs::blocks::{Block, product_order};
    pub use crate::read::programs::declaration::{
        Declaration, lacking_option, lacking_order, usual_order,
    };
    pub use crate::read::programs::dialect::{Dialect, Habit};
    pub use crate::read::programs::functions::{Builtin, Call};
    pub use crate::read::programs::machine::{Machine, Rank};
    pub use crate::read::programs::script::Script;
    pub use crate::read::programs::slices::*;
    pub use crate::read::programs::statements::Statement;
    pub use crate::read::programs::transcript::{after_prompt, has_prompt};
    pub use crate::read::programs::value::{Evaluated, Formula, Ideal, Value};
    pub use crate::read::programs::variables::{quoted_names, read_variables};
}
