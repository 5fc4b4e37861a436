//! This module writes out the two classical families of systems that the experiments run.

/// Returns the polynomials of the cyclic system in the variables x1 to xn.
pub fn cyclic(n: usize) -> Vec<String> {
    let mut polynomials = Vec::new();
    for length in 1..n {
        let products: Vec<String> = (0..n).map(|first| cyclic_product(n, first, length)).collect();
        polynomials.push(products.join(" + "));
    }
    polynomials.push(cyclic_product(n, 0, n) + " - 1");
    polynomials
}

/// Writes the product of `length` consecutive variables, where x1 comes after xn again.
fn cyclic_product(n: usize, first: usize, length: usize) -> String {
    let factors: Vec<String> = (first..first + length).map(|k| format!("x{}", k % n + 1)).collect();
    factors.join("*")
}

/// Returns the polynomials of Katsura's system in the variables u0 to un.
pub fn katsura(n: i32) -> Vec<String> {
    let u = |k: i32| katsura_variable(n, k);
    let variables: Vec<String> = (-n..=n).map(u).collect();
    let mut polynomials = vec![variables.join(" + ") + " - 1"];
    for m in 0..n {
        let products: Vec<String> = (-n..=n).map(|k| format!("{}*{}", u(k), u(m - k))).collect();
        polynomials.push(format!("{} - {}", products.join(" + "), u(m)));
    }
    polynomials
}

/// Writes the variable with index k. The sign of k is ignored, and past n the variable is 0.
fn katsura_variable(n: i32, k: i32) -> String {
    if k.abs() <= n { format!("u{}", k.abs()) } else { "0".into() }
}
