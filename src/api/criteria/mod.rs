//! These calls serve the Criteria view.

mod diagrams;
mod sets;
mod terms;
mod trial;

pub use diagrams::{Exploration, Looking, chain_picture, shading_picture};
pub use sets::{SetAnswer, known_pairs, term_set};
pub use terms::{TermsRequest, read_drawable};
pub use trial::{Three, TrialAnswer, sample_text, trial};
