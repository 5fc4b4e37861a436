//! These functions write the names that formulas use again and again. Every index counts from 0.

use super::{Addend, Atom, Formula, Mathematical, Worded, math};

/// Writes a variable, or any other letter with its index, as in `c_1`.
pub fn name(name: &str) -> Formula {
    math![Addend::product([(name, String::new())])]
}

/// Writes a power of a variable.
pub fn power(name: &str, exponent: u32) -> Formula {
    math![Addend::product([(name, exponent.to_string())])]
}

/// Names a polynomial of the list.
pub fn f(k: usize) -> Formula {
    Atom::Member(k).into()
}

/// Names a member of the reduced basis.
pub fn g(k: usize) -> Formula {
    name(&format!("g_{}", k + 1))
}

/// Names a leading term.
pub fn t(k: usize) -> Formula {
    name(&format!("t_{}", k + 1))
}

/// Names the S-polynomial of two polynomials of the list.
pub fn s(i: usize, j: usize) -> Formula {
    Atom::Pair(i, j).into()
}

/// Writes "lt f₁", which is "LM(f₁)" in the textbook.
pub fn lt(polynomial: Formula) -> Formula {
    let paper = math![function("lt"), ' ', polynomial];
    let textbook = call("LM", &[&polynomial]);
    Atom::Worded(Worded { paper, textbook }).into()
}

/// Names the leading term of a polynomial, its leading coefficient, and their product.
pub fn leading_parts(polynomial: &Formula) -> [Formula; 3] {
    [("lt", "LM"), ("lc", "LC"), ("lm", "LT")].map(|(paper, textbook)| {
        let paper = call(paper, &[polynomial]);
        let textbook = call(textbook, &[polynomial]);
        Atom::Worded(Worded { paper, textbook }).into()
    })
}

/// Writes a function with its arguments, as in "lcm(a, b)".
pub fn call(name: &str, arguments: &[&dyn Mathematical]) -> Formula {
    let arguments = arguments.iter().map(|&argument| Formula::of(&[argument]));
    math![function(name), tuple(arguments)]
}

/// Writes the items in parentheses, as in "(3, 1)".
pub fn tuple(items: impl IntoIterator<Item = impl Mathematical>) -> Formula {
    math!['(', Formula::joined(items, ','), ')']
}

fn function(name: &str) -> Formula {
    Atom::Function(name.into()).into()
}
