//! The criteria say when leading terms alone show that a pair needs no reduction. This module also
//! gives the evidence either way.
//!
//! A representation of S(fᵢ, fⱼ) writes it as a sum Σ hₖ·fₖ, in which the leading term of each
//! hₖ·fₖ is smaller than the lcm of those of fᵢ and fⱼ. A list is a Gröbner basis exactly when
//! every pair has one. In a chain of polynomials, each pair of neighbours is called a link, and the
//! first and the last polynomial are called the ends.
//!
//! - `triple.rs` has the criteria for three terms, and is the place to start. `chain.rs` takes them
//!   to longer chains, and `sets.rs` to any set of pairs. Both draw on `closure.rs`.
//! - Where a criterion holds, `certificate.rs` builds the representation that it promises.
//! - Where none holds, `counterexample.rs` and `set_search.rs` look for a system that shows why.

mod certificate;
mod chain;
mod closure;
mod counterexample;
mod descent;
mod hops;
mod pair;
mod ratio;
mod sample;
mod set_search;
pub mod sets;
pub mod specimen;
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
pub use hops::{Hop, Hops};
pub use pair::Pair;
pub use ratio::Ratio;
pub use sample::sample;
pub use step::{Factor, Step, with_new_factors};
pub use syzygies::generators;
pub use timing::{Count, MAX_COUNT, count_in_time, is_in_time};
pub use trades::{Island, Trades};
pub use trial::{Certificate, Factoring, Trial};
pub use triple::{Region, Triple};
