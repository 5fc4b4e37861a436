//! Which roots of the variables' own polynomials go together, and how often each point counts.
//!
//! If a variable's least polynomial is p·q with p and q coprime, then I is the intersection of I + ⟨p⟩
//! and I + ⟨q⟩, and each point keeps its multiplicity. A part that does not split is a grid, or has a
//! linear form t that tells its points apart. Each variable is then g(t)/f′(t), where f is t's least
//! polynomial. Discs only rule out the other roots, so rounding can never give a wrong point.
//!
//! Sources: Seidenberg, "Constructions in algebra" (1974), for the radical; Rouillier, "Solving
//! zero-dimensional systems through the rational univariate representation" (1999).

use super::ball::Ball;
use super::factoring::{Factor, derivative, factors_in, sparse};
use super::modular::Dense;
use super::powers::Powers;
use super::roots::Roots;
use crate::error::{Error, Result};
use crate::math::algebra::{Integer, Monomial, Polynomial};
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Quotient, Size};
use num_traits::Signed;
use std::collections::HashMap;

pub const MAX_POINTS: usize = 10_000;
/// Splitting along a factor with larger coefficients costs more than it saves.
const SPLITTING_BITS: usize = 64;

/// Which polynomial, and which of its roots.
pub type Root = (usize, usize);

#[derive(Default)]
pub struct Points {
    pub roots: Vec<Roots>,
    pub found: Vec<(Vec<Root>, Integer)>,
    places: HashMap<Dense, usize>,
}

fn quotient_of(ideal: &Ideal) -> Result<Quotient> {
    Quotient::new(&ideal.ring, &ideal.basis)
        .ok_or_else(|| Error::limit("Solving is limited to 2,000 solutions, counted with multiplicity, in a part that does not split."))
}

fn dimension(ideal: &Ideal, budget: &mut Budget) -> Result<Integer> {
    Ok(if let Size::Finite(count) = ideal.size(budget)? { count } else { Integer::ZERO })
}

fn alone(ideal: &Ideal, x: usize) -> Dense {
    (0..ideal.ring.variables.len()).map(|y| Integer::from(x == y)).collect()
}

fn powers_of(quotient: &mut Quotient, form: &[Integer], budget: &mut Budget) -> Result<Powers> {
    let one = quotient.one();
    Powers::new(quotient, one, form, budget)
}

/// The least polynomial of the ideal in x alone.
pub fn least_polynomial(
    ideal: &Ideal,
    x: usize,
    quotient: &mut Option<Quotient>,
    budget: &mut Budget,
) -> Result<Polynomial> {
    if let Some(member) =
        ideal.basis.iter().find(|g| g.terms().all(|term| term.degree() == u64::from(term[x])))
    {
        return Ok(member.clone());
    }
    let quotient = match quotient {
        Some(known) => known,
        None => quotient.insert(quotient_of(ideal)?),
    };
    Ok(sparse(&ideal.ring, x, &powers_of(quotient, &alone(ideal, x), budget)?.relation))
}

/// The ideal of the points at which a factor vanishes on a linear form.
fn part(ideal: &Ideal, factor: &Factor, form: &[Integer], budget: &mut Budget) -> Result<Ideal> {
    let ring = &ideal.ring;
    let monomial = |(x, c): (usize, &Integer)| Monomial {
        coefficient: c.clone().into(),
        term: ring.variable(x),
    };
    let (t, mut value) =
        (ring.sum(form.iter().enumerate().map(monomial).collect()), Polynomial::zero());
    for c in factor.coefficients.iter().rev() {
        value = ring.add(&ideal.product(&value, &t, budget)?, &ring.constant(c.clone().into()));
    }
    let mut power = ring.one();
    for bit in (0..=factor.exponent.ilog2()).rev() {
        power = ideal.product(&power, &power, budget)?;
        if factor.exponent >> bit & 1 == 1 {
            power = ideal.product(&power, &value, budget)?;
        }
    }
    ideal.with([power], budget)
}

impl Points {
    /// The ideal is over Q, and has finitely many solutions but not none.
    pub fn of(ideal: Ideal, budget: &mut Budget) -> Result<Self> {
        let (mut points, count) = (Self::default(), ideal.ring.variables.len());
        let mut factored: HashMap<Polynomial, Vec<Factor>> = HashMap::new();
        let mut waiting = vec![ideal];
        'parts: while let Some(ideal) = waiting.pop() {
            let (total, mut quotient) = (dimension(&ideal, budget)?, None);
            let (mut factors, mut generator) = (vec![Vec::new(); count], None);
            for x in (0..count).rev() {
                let least = least_polynomial(&ideal, x, &mut quotient, budget)?;
                generator = generator.or((total == least.degree().into()).then_some(x));
                factors[x] = match factored.get(&least) {
                    Some(known) => known.clone(),
                    None => factors_in(&least, x, false, budget)?,
                };
                let is_worth = least.coefficient_bits() <= SPLITTING_BITS
                    || factors[x].iter().any(|factor| factor.exponent > 1);
                factored.insert(least, factors[x].clone());
                if factors[x].len() > 1 && is_worth && generator.is_none() {
                    for factor in &factors[x] {
                        waiting.push(part(&ideal, factor, &alone(&ideal, x), budget)?);
                    }
                    continue 'parts;
                }
            }
            points.add_part(&ideal, total, &factors, generator, budget)?;
        }
        Ok(points)
    }

    fn roots_of(&mut self, factors: &[Factor]) -> Vec<Root> {
        let mut roots = Vec::new();
        for factor in factors {
            let at = *self.places.entry(factor.coefficients.clone()).or_insert(self.roots.len());
            if at == self.roots.len() {
                self.roots.push(Roots::new(factor.coefficients.clone()));
            }
            roots.extend((0..factor.degree()).map(|k| (at, k)));
        }
        roots
    }

    /// The powers of `generator` span the quotient ring.
    fn add_part(
        &mut self,
        ideal: &Ideal,
        total: Integer,
        factors: &[Vec<Factor>],
        generator: Option<usize>,
        budget: &mut Budget,
    ) -> Result<()> {
        let values = Vec::from_iter(factors.iter().map(|of_x| self.roots_of(of_x)));
        let grid: Integer = values.iter().map(|of_x| Integer::from(of_x.len())).product();
        let is_radical = factors.iter().flatten().all(|factor| factor.exponent == 1);
        if (&total).min(&grid) + self.found.len() > MAX_POINTS.into() {
            return Err(Error::limit("Solving is limited to 10,000 distinct solutions."));
        } else if grid.is_one() || (is_radical && grid == total) {
            let longer = |points: Vec<Vec<Root>>, of_x: &Vec<Root>| {
                points
                    .iter()
                    .flat_map(|point| of_x.iter().map(|&root| [&point[..], &[root]].concat()))
                    .collect()
            };
            self.found.extend(
                values
                    .iter()
                    .fold(vec![vec![]], longer)
                    .into_iter()
                    .map(|point| (point, &total / &grid)),
            );
            return Ok(());
        } else if let Some(x) = generator {
            let mut quotient = quotient_of(ideal)?;
            let powers = powers_of(&mut quotient, &alone(ideal, x), budget)?;
            let counts =
                Vec::from_iter(factors[x].iter().map(|factor| Integer::from(factor.exponent)));
            return self.add_by_form(&mut quotient, powers, &factors[x], &counts, &values, budget);
        }
        let squarefree = |(x, of_x): (usize, &Vec<Factor>)| {
            of_x.iter().try_fold(ideal.ring.one(), |product, factor| {
                ideal.ring.multiply(&product, &factor.polynomial(&ideal.ring, x))
            })
        };
        let radical = if is_radical {
            ideal.clone()
        } else {
            ideal.with(
                factors.iter().enumerate().map(squarefree).collect::<Result<Vec<_>>>()?,
                budget,
            )?
        };
        let mut quotient = quotient_of(&radical)?;
        let single = values
            .iter()
            .rposition(|of_x| of_x.len() == quotient.dimension())
            .map(|x| alone(ideal, x));
        let mut forms = single.into_iter().chain(
            (2..).map(|k: u32| Vec::from_iter((0..values.len()).map(|x| Integer::from(k).pow(x)))),
        );
        let (form, powers) = loop {
            let form = forms.next().unwrap_or_default();
            let powers = powers_of(&mut quotient, &form, budget)?;
            if powers.relation.len() > quotient.dimension() {
                break (form, powers);
            }
        };
        let least = if is_radical {
            powers.relation.clone()
        } else {
            powers_of(&mut quotient_of(ideal)?, &form, budget)?.relation
        };
        let mut of_form = factors_in(&sparse(&ideal.ring, 0, &least), 0, !is_radical, budget)?;
        // The points of one irreducible factor are conjugates, and so count equally often.
        let count = |factor: &Factor| match (is_radical, of_form.len()) {
            (true, _) => Ok(Integer::ONE),
            (_, 1) => Ok(&total / factor.degree()),
            _ => Ok(dimension(&part(ideal, factor, &form, budget)?, budget)? / factor.degree()),
        };
        let counts = of_form.iter().map(count).collect::<Result<Vec<_>>>()?;
        of_form.iter_mut().for_each(|factor| factor.exponent = 1);
        self.add_by_form(&mut quotient, powers, &of_form, &counts, &values, budget)
    }

    /// Adds a point for each root of the form's least polynomial, whose factors have these multiplicities.
    fn add_by_form(
        &mut self,
        quotient: &mut Quotient,
        mut powers: Powers,
        factors: &[Factor],
        counts: &[Integer],
        values: &[Vec<Root>],
        budget: &mut Budget,
    ) -> Result<()> {
        // Over f′ the coefficients stay small, but f′ vanishes at a repeated root.
        let (weight, weighing) = match factors.iter().all(|factor| factor.exponent == 1) {
            true => (powers.derivative_of_relation(quotient), derivative(&powers.relation)),
            false => (quotient.one(), vec![Integer::ONE]),
        };
        let parameters = self.roots_of(factors);
        let mut points = vec![Vec::new(); parameters.len()];
        for (x, values) in values.iter().enumerate() {
            let product = quotient.times(&weight, x, budget)?;
            let (above, scale) = powers.express(&product, budget)?.ok_or_else(Error::unverified)?;
            let below = Vec::from_iter(weighing.iter().map(|c| c * &scale));
            let chosen = self.which_values([&above, &below], &parameters, values, budget)?;
            points.iter_mut().zip(chosen).for_each(|(point, root)| point.push(root));
        }
        let counts = factors
            .iter()
            .zip(counts)
            .flat_map(|(factor, count)| std::iter::repeat_n(count.clone(), factor.degree()));
        self.found.extend(points.into_iter().zip(counts));
        Ok(())
    }

    /// Which of the values is the quotient of two polynomials at each parameter. One of them is.
    fn which_values(
        &mut self,
        [above, below]: [&[Integer]; 2],
        parameters: &[Root],
        values: &[Root],
        budget: &mut Budget,
    ) -> Result<Vec<Root>> {
        let (mut possible, mut bits) =
            (vec![Vec::from_iter(0..values.len()); parameters.len()], 64);
        while possible.iter().any(|left| left.len() > 1) {
            let mut balls = |roots: &[Root]| -> Result<Vec<_>> {
                let whole = roots
                    .iter()
                    .filter(|root| root.1 == 0)
                    .map(|root| self.roots[root.0].balls(bits, budget));
                Ok(whole.collect::<Result<Vec<_>>>()?.concat())
            };
            let (parameters, values) = (balls(parameters)?, balls(values)?);
            for (t, left) in parameters.iter().zip(&mut possible).filter(|(_, left)| left.len() > 1)
            {
                let (top, bottom) =
                    (t.value_of(above, bits, budget)?, t.value_of(below, bits, budget)?);
                let Some(centre) =
                    top.over(&bottom, bits).filter(|_| bottom.clearance().is_positive())
                else {
                    continue;
                };
                // The true quotient q has |q − centre|·|bottom| = |top − centre·bottom|.
                let excess = top.less(&centre.times(&bottom, bits));
                let centre = Ball {
                    radius: ((excess.size() + excess.radius) << bits) / bottom.clearance() + 1,
                    ..centre
                };
                budget.spend(20 * left.len())?;
                left.retain(|&k| !values[k].less(&centre).clearance().is_positive());
            }
            bits *= 2;
        }
        possible
            .iter()
            .map(|left| left.first().map(|&k| values[k]).ok_or_else(Error::unverified))
            .collect()
    }
}
