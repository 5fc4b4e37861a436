//! Greek letters and their names.

/// In the order of Unicode, from α.
const NAMES: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "varsigma", "sigma", "tau", "upsilon",
    "phi", "chi", "psi", "omega",
];

/// With a capital if the letter is one.
pub fn name_of(letter: char) -> Option<String> {
    let from = |first: char| NAMES.get((letter as usize).checked_sub(first as usize)?);
    from('α')
        .map(|&name| name.into())
        .or_else(|| from('Α').map(|name| name[..1].to_ascii_uppercase() + &name[1..]))
}

pub fn letter_named(name: &str) -> Option<char> {
    char::from_u32('α' as u32 + NAMES.iter().position(|known| *known == name)? as u32)
}
