//! How many standard terms there are of each degree.
//!
//! Their series is N(t)/(1 − t)ⁿ. For a term p, the ideals I + ⟨p⟩ and I : p are simpler than I, and
//! N(I) = N(I + ⟨p⟩) + t^(deg p)·N(I : p).
//!
//! Source: Bigatti, "Computation of Hilbert–Poincaré series" (1997).

use super::monomial::minimal;
use crate::error::Result;
use crate::math::algebra::{Field, Integer, Monomial, Order, Polynomial, Rational, Ring, Term};
use crate::math::budget::Budget;
use std::collections::BTreeMap;

pub struct Hilbert {
    /// By degree, without zeros.
    pub numerator: BTreeMap<u64, Integer>,
    variables: usize,
}

impl Hilbert {
    /// The leading terms are under an order that compares degrees first.
    pub fn of(leads: &[Term], variables: usize, budget: &mut Budget) -> Result<Self> {
        let (mut numerator, mut waiting) = (BTreeMap::new(), vec![(leads.to_vec(), 0)]);
        while let Some((leads, shift)) = waiting.pop() {
            let leads = minimal(leads, budget)?;
            let uses = |x: &usize| leads.iter().filter(|lead| lead[*x] > 0).count();
            let Some(x) = (0..variables).max_by_key(uses).filter(|x| uses(x) > 1) else {
                // Terms that share no variable give the product of the 1 − t^degree.
                let mut product = BTreeMap::from([(shift, Integer::ONE)]);
                for lead in &leads {
                    budget.spend(100 * product.len())?;
                    for (degree, c) in product.clone() {
                        *product.entry(degree + lead.degree()).or_default() -= c;
                    }
                }
                product
                    .into_iter()
                    .for_each(|(degree, c)| *numerator.entry(degree).or_insert(Integer::ZERO) += c);
                continue;
            };
            let mut exponents = Vec::from_iter(
                leads
                    .iter()
                    .filter(|lead| lead[x] > 0 && lead.degree() > lead[x].into())
                    .map(|lead| lead[x]),
            );
            crate::sorting::sort(&mut exponents);
            let pivot = Term::one(variables).with(x, exponents[exponents.len() / 2]);
            waiting.push((
                leads.iter().map(|lead| lead.over(&lead.gcd(&pivot))).collect(),
                shift + pivot.degree(),
            ));
            waiting.push(([leads, vec![pivot]].concat(), shift));
        }
        numerator.retain(|_, c| !c.is_zero());
        Ok(Self { numerator, variables })
    }

    /// The number of standard terms of degree at most s.
    pub fn up_to(&self, s: u64) -> Integer {
        let terms = |degree: u64| {
            (1..=self.variables as u64).fold(Integer::ONE, |count, k| count * (degree + k) / k)
        };
        self.numerator.range(..=s).map(|(degree, c)| c * terms(s - degree)).sum()
    }

    pub fn of_degree(&self, s: u64) -> Integer {
        self.up_to(s) - s.checked_sub(1).map_or(Integer::ZERO, |below| self.up_to(below))
    }

    pub fn ring() -> Ring {
        Ring { variables: vec!["s".into()], order: Order::Lex, field: Field::Rationals }
    }

    /// The polynomial that agrees with `up_to(s − back)` for large s.
    pub fn polynomial(&self, back: u64, budget: &mut Budget) -> Result<Polynomial> {
        let mut sum = vec![Integer::ZERO; self.variables + 1];
        for (degree, c) in &self.numerator {
            budget.spend(30 * sum.len().pow(2))?;
            let mut product = vec![c.clone()];
            for k in 1..=self.variables {
                let constant = Integer::from(k) - degree - back;
                product.insert(0, Integer::ZERO);
                (1..product.len())
                    .for_each(|at| product[at - 1] = &product[at - 1] + &product[at] * &constant);
            }
            sum.iter_mut().zip(product).for_each(|(sum, more)| *sum += more);
        }
        let factorial: Integer = (1..=self.variables).map(Integer::from).product();
        let monomial = |(c, k): (Integer, u32)| Monomial {
            coefficient: Rational::new(c, factorial.clone()),
            term: Term::new(&[k]),
        };
        Ok(Self::ring().sum(sum.into_iter().zip(0..).map(monomial).collect()))
    }

    /// The least s from which on the polynomial gives the count: of degree at most s, or of exactly s.
    pub fn agrees_from(&self, is_exact: bool) -> u64 {
        self.numerator
            .keys()
            .next_back()
            .map_or(0, |top| (top + u64::from(is_exact)).saturating_sub(self.variables as u64))
    }
}
