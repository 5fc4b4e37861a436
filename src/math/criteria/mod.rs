//! When leading terms alone show that a pair needs no reduction, and the evidence either way.

mod certificate;
mod chain;
mod closure;
mod counterexample;
mod descent;
mod pair;
mod sample;
mod set_search;
pub mod sets;
mod step;
mod syzygies;
mod timing;
mod trades;
mod trial;
mod triple;

pub use certificate::{by_cofactors, by_links, chain_multipliers};
pub use chain::{Promise, Verdict, is_monotone, judge, promise};
pub use closure::{Closure, Rules};
pub use counterexample::{Counterexample, Refutation};
pub use descent::Descent;
pub use pair::Pair;
pub use sample::sample;
pub use step::{Factor, Step, with_new_factors};
pub use syzygies::generators;
pub use timing::{Count, MAX_COUNT, count_in_time, is_in_time};
pub use trades::{Island, Trades};
pub use trial::{Certificate, Factoring, Trial};
pub use triple::{Region, Triple};
