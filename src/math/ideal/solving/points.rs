//! Each coordinate of a complex solution is a root of its variable's least polynomial. This module
//! finds out which of those roots go together, and with what multiplicity.
//!
//! The ideal is first split into parts. The solutions of a part may be a grid, in which every
//! combination of roots occurs. Otherwise we find a linear form t that tells the solutions apart.
//! Each variable is then g(t)/f′(t) for some polynomial g, where f is the least polynomial of t.
//! That quotient is known to be one of the variable's roots, and discs are used only to rule out
//! the others. So rounding can never give a wrong point.
//!
//! Sources: Seidenberg, "Constructions in algebra" (1974), for the radical; Rouillier, "Solving
//! zero-dimensional systems through the rational univariate representation" (1999).

use super::ball::Ball;
use super::dense::{Dense, derivative, to_sparse};
use super::factoring::{Factor, factors_in};
use super::powers::{LinearForm, Powers, quotient_of, variable_form};
use super::roots::Roots;
use super::splitting::{Part, Splitter, count_solutions, piece};
use crate::error::{Error, Result};
use crate::limits::{MAX_SOLUTIONS, with_commas};
use crate::math::algebra::Integer;
use crate::math::budget::Budget;
use crate::math::ideal::{Ideal, Quotient};
use num_traits::Signed;
use std::collections::HashMap;

/// Roots are first compared at this precision, which is doubled until it is enough.
const STARTING_BITS: usize = 64;
/// This is the work of testing whether two discs meet.
const WORK_PER_COMPARISON: usize = 20;

/// Returns the error for a system with more than `MAX_SOLUTIONS` solutions.
pub fn too_many_points() -> Error {
    let limit = with_commas(MAX_SOLUTIONS);
    Error::limit(format!("Solving is limited to {limit} distinct solutions."))
}

/// A `Root` names one root of one polynomial.
#[derive(Clone, Copy)]
pub struct Root {
    /// This is an index into `Points::roots`.
    pub polynomial: usize,
    /// This is the index among the roots of that polynomial.
    pub index: usize,
}

/// A `Point` is a solution, with a root for each variable.
pub struct Point {
    pub coordinates: Vec<Root>,
    pub multiplicity: Integer,
}

/// A `Points` holds the solutions of an ideal, and the polynomials whose roots they name.
#[derive(Default)]
pub struct Points {
    pub roots: Vec<Roots>,
    pub found: Vec<Point>,
    /// This maps each polynomial to its index in `roots`, so that its roots are found only once.
    indices: HashMap<Dense, usize>,
}

/// A `Parametrisation` describes the solutions of a part by a linear form t, whose powers span the
/// quotient ring. There is one solution for each root of the least polynomial of t.
struct Parametrisation {
    quotient: Quotient,
    powers: Powers,
    /// These are the factors of the least polynomial of t in that quotient ring.
    factors: Vec<Factor>,
    /// For each factor, this is the multiplicity of each solution that its roots give.
    multiplicities: Vec<Integer>,
}

/// A `RationalFunction` is a quotient of two polynomials in t, each lowest degree first.
struct RationalFunction {
    numerator: Vec<Integer>,
    denominator: Vec<Integer>,
}

impl Points {
    /// Finds the solutions of an ideal over Q. It must have finitely many, and at least one.
    pub fn of(ideal: Ideal, budget: &mut Budget) -> Result<Self> {
        let mut points = Self::default();
        let mut splitter = Splitter::new(ideal);
        while let Some(part) = splitter.next_part(budget)? {
            points.add_part(&part, budget)?;
        }
        Ok(points)
    }

    fn add_part(&mut self, part: &Part, budget: &mut Budget) -> Result<()> {
        // These are the values that each variable takes.
        let mut values = Vec::new();
        for factors in &part.factors {
            values.push(self.roots_of(factors));
        }
        let grid_size: Integer = values.iter().map(|roots| Integer::from(roots.len())).product();
        let most_points = (&part.total).min(&grid_size);
        if most_points + self.found.len() > MAX_SOLUTIONS.into() {
            return Err(too_many_points());
        }
        if grid_size.is_one() || (part.is_radical() && grid_size == part.total) {
            self.add_grid(&values, &(&part.total / &grid_size));
            return Ok(());
        }
        let parametrisation = match part.generator {
            Some(x) => Parametrisation::by_generator(part, x, budget)?,
            None => Parametrisation::by_separating_form(part, &values, budget)?,
        };
        self.add_parametrised(parametrisation, &values, budget)
    }

    /// Names all the roots of the factors, in order. Each new polynomial joins `roots`.
    fn roots_of(&mut self, factors: &[Factor]) -> Vec<Root> {
        let mut roots = Vec::new();
        for factor in factors {
            let next = self.roots.len();
            let polynomial = *self.indices.entry(factor.coefficients.clone()).or_insert(next);
            if polynomial == next {
                self.roots.push(Roots::new(factor.coefficients.clone()));
            }
            for index in 0..factor.degree() {
                roots.push(Root { polynomial, index });
            }
        }
        roots
    }

    /// Adds a point for every way to choose one value for each variable.
    fn add_grid(&mut self, values: &[Vec<Root>], multiplicity: &Integer) {
        let mut grid: Vec<Vec<Root>> = vec![Vec::new()];
        for of_variable in values {
            let mut longer = Vec::new();
            for start in &grid {
                for &root in of_variable {
                    longer.push([&start[..], &[root]].concat());
                }
            }
            grid = longer;
        }
        for coordinates in grid {
            self.found.push(Point { coordinates, multiplicity: multiplicity.clone() });
        }
    }

    /// Adds a point for each root of the least polynomial f of the linear form t.
    fn add_parametrised(
        &mut self,
        parametrisation: Parametrisation,
        values: &[Vec<Root>],
        budget: &mut Budget,
    ) -> Result<()> {
        let Parametrisation { mut quotient, mut powers, factors, multiplicities } = parametrisation;
        // Each variable is written as g(t)/w(t). With the weight w = f′, the coefficients of g stay
        // small. But f′ vanishes at a repeated root, so in that case the weight is 1.
        let is_squarefree = factors.iter().all(|factor| factor.exponent == 1);
        let weight = if is_squarefree { derivative(&powers.least) } else { vec![Integer::ONE] };
        let weight_vector =
            if is_squarefree { powers.derivative_of_least(&quotient) } else { quotient.one() };

        let parameters = self.roots_of(&factors);
        let mut points = Vec::new();
        for (factor, multiplicity) in factors.iter().zip(&multiplicities) {
            for _ in 0..factor.degree() {
                points.push(Point { coordinates: Vec::new(), multiplicity: multiplicity.clone() });
            }
        }
        for (x, of_variable) in values.iter().enumerate() {
            let product = quotient.times(&weight_vector, x, budget)?;
            let Some(g) = powers.express(&product, budget)? else {
                return Err(Error::unverified());
            };
            let denominator = weight.iter().map(|c| c * &g.denominator).collect();
            let function = RationalFunction { numerator: g.numerators, denominator };
            let matched = self.match_values(&function, &parameters, of_variable, budget)?;
            for (point, root) in points.iter_mut().zip(matched) {
                point.coordinates.push(root);
            }
        }
        self.found.extend(points);
        Ok(())
    }

    /// Returns the value that the function takes at each parameter. It is known to be one of
    /// `values`, so the precision is raised until all the others have been ruled out.
    fn match_values(
        &mut self,
        function: &RationalFunction,
        parameters: &[Root],
        values: &[Root],
        budget: &mut Budget,
    ) -> Result<Vec<Root>> {
        // For each parameter, these are the indices of the values that are still possible.
        let all_values: Vec<usize> = (0..values.len()).collect();
        let mut possible = vec![all_values; parameters.len()];
        let mut bits = STARTING_BITS;
        while possible.iter().any(|candidates| candidates.len() > 1) {
            let parameter_balls = self.balls(parameters, bits, budget)?;
            let value_balls = self.balls(values, bits, budget)?;
            for (t, candidates) in parameter_balls.iter().zip(&mut possible) {
                if candidates.len() <= 1 {
                    continue;
                }
                let Some(image) = function.image_of(t, bits, budget)? else {
                    continue;
                };
                budget.spend(WORK_PER_COMPARISON * candidates.len())?;
                candidates.retain(|&k| !value_balls[k].minus(&image).clearance().is_positive());
            }
            bits *= 2;
        }
        let mut matched = Vec::new();
        for candidates in &possible {
            let Some(&k) = candidates.first() else {
                return Err(Error::unverified());
            };
            matched.push(values[k]);
        }
        Ok(matched)
    }

    /// Returns a disc about each root. The list must come from `roots_of`, so that it has all the
    /// roots of each of its polynomials, in order.
    fn balls(&mut self, roots: &[Root], bits: usize, budget: &mut Budget) -> Result<Vec<Ball>> {
        let mut balls = Vec::new();
        for root in roots {
            if root.index == 0 {
                balls.extend(self.roots[root.polynomial].balls(bits, budget)?);
            }
        }
        Ok(balls)
    }
}

impl RationalFunction {
    /// Returns a disc that holds the function's value at every point of the disc t. The result is
    /// `None` if the denominator could vanish there.
    fn image_of(&self, t: &Ball, bits: usize, budget: &mut Budget) -> Result<Option<Ball>> {
        let top = t.evaluate(&self.numerator, bits, budget)?;
        let bottom = t.evaluate(&self.denominator, bits, budget)?;
        let Some(centre) = top.over_nonzero(&bottom, bits) else {
            return Ok(None);
        };
        // The true quotient q has |q − centre|·|bottom| = |top − centre·bottom|.
        let excess = top.minus(&centre.times(&bottom, bits));
        let largest_excess = excess.size() + excess.radius;
        let radius = (largest_excess << bits) / bottom.clearance() + 1;
        Ok(Some(Ball { radius, ..centre }))
    }
}

impl Parametrisation {
    /// Takes for t a variable whose powers span the quotient ring. The multiplicity of a solution
    /// is then the exponent of its factor.
    fn by_generator(part: &Part, x: usize, budget: &mut Budget) -> Result<Self> {
        let mut quotient = quotient_of(&part.ideal)?;
        let powers = Powers::new(&mut quotient, &variable_form(&part.ideal, x), budget)?;
        let factors = part.factors[x].clone();
        let multiplicities = factors.iter().map(|factor| factor.exponent.into()).collect();
        Ok(Self { quotient, powers, factors, multiplicities })
    }

    /// Takes for t a linear form that has a different value at each solution. Its powers span the
    /// quotient ring of the radical, and the multiplicities are counted separately.
    fn by_separating_form(part: &Part, values: &[Vec<Root>], budget: &mut Budget) -> Result<Self> {
        let ideal = &part.ideal;
        let is_radical = part.is_radical();
        let mut quotient = quotient_of(&part.radical(budget)?)?;
        let (form, powers) = separating_form(ideal, &mut quotient, values, budget)?;

        // The multiplicities need the least polynomial of t modulo the ideal itself.
        let least = if is_radical {
            powers.least.clone()
        } else {
            Powers::new(&mut quotient_of(ideal)?, &form, budget)?.least
        };
        let is_thorough = !is_radical;
        let mut factors = factors_in(&to_sparse(&ideal.ring, 0, &least), 0, is_thorough, budget)?;

        // The solutions of one irreducible factor are conjugates, so their multiplicities are equal.
        let mut multiplicities = Vec::new();
        for factor in &factors {
            let multiplicity = if is_radical {
                Integer::ONE
            } else if factors.len() == 1 {
                &part.total / factor.degree()
            } else {
                let piece = piece(ideal, factor, &form, budget)?;
                count_solutions(&piece, budget)? / factor.degree()
            };
            multiplicities.push(multiplicity);
        }
        // Modulo the radical, the least polynomial has each factor just once.
        for factor in &mut factors {
            factor.exponent = 1;
        }
        Ok(Self { quotient, powers, factors, multiplicities })
    }
}

/// Returns a linear form whose powers span the quotient ring of the radical, with those powers.
///
/// It first tries a variable that has as many values as there are solutions. Then it tries
/// x₀ + k·x₁ + k²·x₂ + … for k = 2, 3 and so on. Only finitely many of these forms can fail.
fn separating_form(
    ideal: &Ideal,
    of_radical: &mut Quotient,
    values: &[Vec<Root>],
    budget: &mut Budget,
) -> Result<(LinearForm, Powers)> {
    let solutions = of_radical.dimension();
    if let Some(x) = values.iter().rposition(|of_variable| of_variable.len() == solutions) {
        let form = variable_form(ideal, x);
        let powers = Powers::new(of_radical, &form, budget)?;
        if powers.least.len() > solutions {
            return Ok((form, powers));
        }
    }
    let mut k = 2u32;
    loop {
        let form: LinearForm = (0..values.len()).map(|x| Integer::from(k).pow(x)).collect();
        let powers = Powers::new(of_radical, &form, budget)?;
        if powers.least.len() > solutions {
            return Ok((form, powers));
        }
        k += 1;
    }
}
