//! These are the arguments that play Buchberger's algorithm on the stage: the start of a run, each of
//! its pairs, its ending, any other division, and the theorem that it rests on.

mod division;
mod ending;
mod pair;
mod skips;
mod start;
mod theorem;

pub use division::{Conclusion, OneDivision};
pub use ending::RunEnding;
pub use pair::RunPair;
pub use start::RunStart;
pub use theorem::theorem;
