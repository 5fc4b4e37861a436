//! Telling a word from a product of variables.

use crate::read::names::{GREEK, is_function};

/// Words that only join the members of a list.
pub const JOINING: &str = "and und et";
/// A number after one of these counts problems, not terms.
pub const HEADINGS: &str = "exercise problem question example homework assignment sheet task part section chapter \
    theorem lemma page week quiz exam hw ex aufgabe exercice ejercicio";
/// Each could also be a product of two variables.
const SHORT: &str =
    "an as at be by do if in is it me my no of on or so to up us we im zu de du en et la le un el";
/// Those that their shape does not give away.
const COMMON: &str = "all and any are but can consider find for from given has how its let lex not now one our over pts \
    ring see set show that the then try two use via was what where why with wrt you first most mod also each hint \
    basis bases ideal order field solve system prove check which using under about these those take marks points pdf know list must term this thus deglex grlex grevlex hlex plex glex tdeg drl der des die sei und est les sea";
/// Usual names for one variable.
const NAMES: &str = "lam lamb lmb lmbda eps pi";

pub fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

pub fn is_short_word(word: &str) -> bool {
    word.len() == 2 && is_among(SHORT, word) && !word.ends_with(char::is_uppercase)
}

pub fn is_common_word(word: &str) -> bool {
    word.len() > 2 && (is_among(COMMON, word) || is_among(HEADINGS, word))
}

/// Whether it could be pronounced, and is not how a product is written: in the alphabet's order.
pub fn has_shape_of_word(word: &str) -> bool {
    let is_latin = |c: char| c.is_ascii_alphabetic() || ('À'..='ž').contains(&c);
    if word.len() < 3
        || !word.chars().all(is_latin)
        || is_function(word)
        || crate::read::names::guess(word).iter().any(|name| is_among_greek(name)) && word.len() < 9
    {
        return false;
    }
    let lower = word.to_lowercase();
    let last_letters = lower.chars().filter(|c| "uvwxyz".contains(*c)).count();
    !word.is_ascii()
        || (lower.contains(['a', 'e', 'i', 'o', 'u'])
            && !lower.as_bytes().is_sorted()
            && 3 * last_letters < 2 * lower.len())
}

fn is_among_greek(name: &str) -> bool {
    GREEK.iter().any(|letter| letter.eq_ignore_ascii_case(name))
}

pub fn could_be_one_name(word: &str) -> bool {
    is_among(NAMES, word) || is_common_word(word) || has_shape_of_word(word)
}
