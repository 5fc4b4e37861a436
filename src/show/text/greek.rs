//! This module turns Greek letters into their names, and back.

/// The names are in the order of Unicode, starting from α.
const NAMES: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
    "phi", "chi", "psi", "omega",
];

/// Returns the name of a Greek letter, which starts with a capital if the letter is one.
pub fn name_of(letter: char) -> Option<String> {
    if let Some(name) = name_in_alphabet(letter, 'α') {
        return Some(name.into());
    }
    let name = name_in_alphabet(letter, 'Α')?;
    Some(name[..1].to_ascii_uppercase() + &name[1..])
}

/// Looks a letter up among the small letters or among the capitals, whichever start at `alpha`.
fn name_in_alphabet(letter: char, alpha: char) -> Option<&'static str> {
    let place = (letter as usize).checked_sub(alpha as usize)?;
    NAMES.get(place).copied()
}

/// Returns the small Greek letter that has this name.
pub fn letter_named(name: &str) -> Option<char> {
    let place = NAMES.iter().position(|known| *known == name)?;
    char::from_u32('α' as u32 + place as u32)
}
