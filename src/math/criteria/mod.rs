//! When leading terms alone show that a pair needs no reduction, and the evidence either way.

mod certificate;
mod chain;
mod closure;
mod counterexample;
mod descent;
mod pair;
mod sample;
pub mod sets;
mod syzygies;
mod timing;
mod trades;
mod triple;

pub use certificate::{Certificate, Factoring, Trial, by_cofactors, by_links, chain_multipliers};
pub use chain::{Promise, Verdict, is_monotone, judge, promise};
pub use closure::{Closure, Factor, Rules, Step, with_new_factors};
pub use counterexample::{Counterexample, Refutation};
pub use descent::Descent;
pub use pair::Pair;
pub use sample::sample;
pub use syzygies::generators;
pub use timing::{Count, MAX_COUNT, count_in_time, is_in_time};
pub use trades::{Island, Trades};
pub use triple::{Region, Triple};
