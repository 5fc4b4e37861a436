//! These are the limits that a user can meet. Past one comes a refusal, which usually names it.
//!
//! A cap on how much a card or a picture shows is no such limit, and stays beside the code that draws it.

/// A message counts memory in this unit.
pub const MEGABYTE: usize = 1 << 20;

// These limits apply to the reading of a text.

/// A text that is read has at most this many bytes.
pub const MAX_TEXT_BYTES: usize = 4 * MEGABYTE;
/// The command line loads no more of a file. This is well past `MAX_TEXT_BYTES`, so the reader
/// names that limit.
pub const MAX_FILE_BYTES: u64 = 32 * MEGABYTE as u64;
/// A system has at most this many polynomials.
pub const MAX_GIVEN_POLYNOMIALS: usize = 2_000;
/// A ring has at most this many variables.
pub const MAX_VARIABLES: usize = 256;
/// A name has at most this many letters.
pub const MAX_NAME_LETTERS: usize = 256;
/// Brackets are nested at most this deep, which bounds the recursion of the readers.
pub const MAX_BRACKET_DEPTH: usize = 256;
/// In a script, this limits how far a chain of names is followed, and how deeply calls and lists
/// are nested.
pub const MAX_SCRIPT_DEPTH: usize = 64;
/// A script may spend this much on copying values and on reading text again, besides what its
/// length allows.
pub const MAX_SPARE_SCRIPT_WORK: usize = 1 << 21;
/// A parametrisation has at most this many denominators.
pub const MAX_DENOMINATORS: usize = 32;
/// A matrix that is typed on its own has at most this many rows, and as many columns.
pub const MAX_MATRIX_SIDE: usize = 32;

// These limits apply to numbers and expansion.

/// This is the largest exponent that is read or that a run produces. A `Term` has room for twice as
/// much, so an S-polynomial of such terms can always be written down.
pub const MAX_EXPONENT: u32 = i32::MAX as u32;
/// A number in a text has at most this many digits, once its power of ten is written out.
pub const MAX_NUMBER_DIGITS: usize = 100_000;
/// The prime of a field has at most this many bits.
pub const MAX_PRIME_BITS: usize = 128;
/// A product or a power in a text has at most this many terms.
pub const MAX_EXPANDED_TERMS: usize = 1_000_000;
/// A coefficient of such a product has at most this many bits, which hold `MAX_NUMBER_DIGITS`
/// digits.
pub const MAX_EXPANDED_BITS: usize = (MAX_NUMBER_DIGITS / 1_000) * 3_322;
/// Expanding a whole text may take as much work as this many products of small monomials.
pub const MAX_EXPANSION_WORK: usize = 4 * MAX_EXPANDED_TERMS;
/// A reader of JSON may round an integer that is this large.
pub const ROUNDED_IN_JSON: u64 = 1 << 53;

// These limits apply to runs and divisions.

/// The list of a run grows to at most this many polynomials.
pub const MAX_RUN_POLYNOMIALS: usize = 3_000;
/// The polynomials of a run take at most this much memory together.
pub const MAX_RUN_BYTES: usize = 512 * MEGABYTE;
/// A polynomial takes at most this much memory while it is being reduced.
pub const MAX_DIVIDEND_BYTES: usize = 256 * MEGABYTE;
/// The lines of a division and the rest that is left to divide take at most this much memory
/// together.
pub const MAX_DIVISION_BYTES: usize = 128 * MEGABYTE;
/// The representation of a skipped pair rests on chains that nest at most this deep.
pub const MAX_PROOF_DEPTH: usize = 200;

// These limits apply to criteria and orders.

/// A chain lies among at most this many polynomials.
pub const MAX_POLYNOMIALS_AROUND_CHAIN: usize = 2_000;
/// The Criteria view takes at most this many terms, because its calls run between two frames of the
/// page.
pub const MAX_DRAWN_TERMS: usize = 10;
/// The text of one of those terms has at most this many bytes.
pub const MAX_TERM_BYTES: usize = 2_000;
/// The search for a representation gives up when more multiples than this could take part.
pub const MAX_MULTIPLES: usize = 4_000;
/// A survey of all the classes of orders stops after this many.
pub const MAX_ORDER_CLASSES: usize = 500;

// These limits apply to questions about an ideal.

/// Linear algebra in the quotient ring takes at most this many standard terms.
pub const MAX_STANDARD_TERMS: usize = 2_000;
/// The digits of all the entries of a matrix of multiplication take at most this much memory.
pub const MAX_MATRIX_BYTES: usize = 64 * MEGABYTE;
/// The determinant of that matrix has at most this many digits. Past it, one step towards the
/// inverse would take seconds.
pub const MAX_DETERMINANT_DIGITS: usize = 500_000;
/// The cofactors of a member take at most this much memory.
pub const MAX_COFACTOR_BYTES: usize = 128 * MEGABYTE;
/// A coefficient in the normal form of a high power has at most this many digits. Cancelling one
/// longer fraction would take seconds, and no clock is read in that time.
pub const MAX_POWER_DIGITS: usize = 300_000;
/// The normal form of a high power takes at most this much memory.
pub const MAX_POWER_BYTES: usize = 64 * MEGABYTE;
/// A monomial ideal is split into at most this many components.
pub const MAX_COMPONENTS: usize = 2_000;

// These limits apply to solving.

/// At most this many distinct solutions are listed.
pub const MAX_SOLUTIONS: usize = 10_000;
/// The digits of all the solutions take at most this much memory, because they are written out
/// after the clock has stopped.
pub const MAX_SOLUTIONS_BYTES: usize = 16 * MEGABYTE;
/// A polynomial in one variable is solved up to this degree.
pub const MAX_SOLVED_DEGREE: u32 = 2_000;
/// The search for points in GF(p) tries at most this many values.
pub const MAX_VALUES_TRIED: usize = 200_000;
/// That search does at most this much work, because equations of a high degree make each value slow
/// to try. Its message spells this number in words.
pub const MAX_POINT_SEARCH_WORK: u64 = 1_000_000_000;

// These limits apply to exercises and practice.

/// A sheet has at most this many problems.
pub const MAX_SHEET_PROBLEMS: usize = 20;
/// A run with more pairs than this is too long to set as a problem.
pub const MAX_PROBLEM_PAIRS: usize = 200;
/// A question about which pairs to skip takes at most this many polynomials.
pub const MAX_SKIPS_POLYNOMIALS: usize = 6;
/// The search for a middle term tries at most this many terms.
pub const MAX_MIDDLE_TERMS: f64 = 200_000.0;
/// Practice takes a system of at most this many polynomials.
pub const MAX_PRACTICE_POLYNOMIALS: usize = 60;
/// A division that takes more work than this is too long to practise on.
pub const MAX_PRACTICE_WORK: u64 = 30_000_000;
/// A random run that grows past this many polynomials is left out. The limit is a count and not an
/// amount of work, because a count is the same in every release.
pub const MAX_EXPERIMENT_POLYNOMIALS: usize = 100;

// These limits apply to exports.

/// A worked solution has at most this many pairs.
pub const MAX_WORKED_PAIRS: usize = 1_000;
/// A worked solution has at most this much text.
pub const MAX_WORKED_BYTES: usize = 2 * MEGABYTE;
/// A strip has at most this many beats.
pub const MAX_STRIP_BEATS: usize = 24;

// These limits are on time.

/// A command stops after this long, unless its options give another limit.
pub const SECONDS_FOR_A_COMMAND: f64 = 60.0;
/// A run waits while a beat is played, so that may take only this long.
pub const SECONDS_FOR_A_BEAT: f64 = 5.0;
/// A run waits while a question about one of its steps is answered, so that may take only this
/// long.
pub const SECONDS_FOR_A_STEP: f64 = 3.0;
/// Deciding whether a system is a basis, or reviewing an answer, may take this long.
pub const SECONDS_FOR_A_DECISION: f64 = 30.0;
/// The search for a representation of a pair of the given polynomials may take this long.
pub const SECONDS_FOR_A_REPRESENTATION: f64 = 3.0;
/// Each part of the trial of the user's three polynomials may take this long.
pub const SECONDS_FOR_A_TRIAL: f64 = 2.0;
/// A question about the classes of orders or about a matrix may take this long.
pub const SECONDS_FOR_ORDERS: f64 = 10.0;
/// The page's search for an order under which a system is a basis may take this long.
pub const SECONDS_FOR_DETECTION: f64 = 30.0;
/// Solving an exercise, or marking an answer, may take this long.
pub const SECONDS_FOR_AN_EXERCISE: f64 = 5.0;
/// The run behind a quiz may take this long.
pub const SECONDS_FOR_A_QUIZ: f64 = 5.0;
/// Writing out a division in practice may take this long.
pub const SECONDS_FOR_PRACTICE: f64 = 10.0;
/// Writing out a run or an answer, or drawing a run, may take this long.
pub const SECONDS_FOR_AN_EXPORT: f64 = 20.0;
/// Finding a basis for an export may take this long.
pub const SECONDS_FOR_AN_EXPORTED_BASIS: f64 = 60.0;
/// Drawing a strip may take this long.
pub const SECONDS_FOR_A_STRIP: f64 = 20.0;

/// Writes a number with its digits in groups of three, as in "2,000".
pub fn with_commas(count: usize) -> String {
    let mut digits = count.to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// Writes an amount of memory, as in "64 MB".
pub fn in_megabytes(bytes: usize) -> String {
    format!("{} MB", bytes / MEGABYTE)
}

/// Returns the number of bits that hold this many decimal digits. One digit takes log₂ 10 bits.
pub const fn bits_of_digits(digits: usize) -> usize {
    (digits as f64 * std::f64::consts::LOG2_10) as usize + 1
}
