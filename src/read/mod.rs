//! This folder reads text as polynomials, and prints polynomials as text.
//!
//! `reading` is the way in. It gives another program's script to `programs`, and any other text to
//! `documents`, which finds the list of polynomials among the words. `by_hand` then reads that list:
//! `lexer` and `tokens` cut it into tokens, `list` separates the polynomials, and `expression`
//! computes each of them. `settings` decides the ring.

mod by_hand;
mod choices;
mod denominators;
mod documents;
mod encoding;
mod expansion;
mod expression;
mod header;
mod latex;
mod lexer;
mod list;
mod markdown;
mod names;
mod numbers;
mod print;
mod programs;
mod reading;
mod settings;
mod source;
mod surroundings;
mod system;
mod terms;
mod tokens;
mod variables;

pub use encoding::decode;
pub use header::{has_header, with_header};
pub use names::sort_naturally;
pub use numbers::{read_matrix, read_weight};
pub use print::{field_text, monomial_text, order_text};
pub use reading::{Reader, may_be_script, read_in, read_one_in, read_parametrisation, read_system};
pub use settings::Overrides;
pub use system::System;
pub use terms::read_terms;
