//! The public commands `ideal` and `implicit` return facts as data, without explanations.

use super::{named, parametrised};
use crate::api::commands::{Basis, Options};
use crate::error::Result;
use crate::limits::ROUNDED_IN_JSON;
use crate::math::algebra::{Integer, Order, Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{
    Algebra, Coordinate, Hilbert, Ideal, Operation, PointsInField, Relation, Size, Solution,
    Solutions,
};
use crate::read::{System, read_in, read_one_in, read_system};
use serde::Serialize;

const HILBERT_DEGREES: u64 = 10;

/// A `Count` is a whole number in a form that JSON keeps exactly.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Count {
    Small(u64),
    /// These are the digits of a number from 2⁵³ on, which JSON would round.
    Large(String),
}

fn count(n: &Integer) -> Count {
    match u64::try_from(n) {
        Ok(small) if small < ROUNDED_IN_JSON => Count::Small(small),
        _ => Count::Large(n.to_string()),
    }
}

/// A `ComplexSolution` is one solution over the complex numbers.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ComplexSolution {
    /// These are the real and the imaginary part of each variable. A part that is too large for a
    /// double is infinite, which JSON writes as null. A part that is too small is 0.
    pub point: Vec<[f64; 2]>,
    pub multiplicity: Count,
    /// These are the same parts as text, which holds any size. A part with a decimal point is
    /// rounded.
    pub text: Vec<[String; 2]>,
}

/// No part is ever NaN.
impl Eq for ComplexSolution {}

/// `HilbertFacts` holds the affine Hilbert function and its polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct HilbertFacts {
    /// For each s from 0 to 10, this is the dimension of the polynomials of degree at most s,
    /// modulo the ideal.
    pub up_to: Vec<Count>,
    /// This polynomial in s gives that dimension for all large s.
    pub polynomial: String,
}

/// A `Solved` lists the solutions of a system that has finitely many.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Solved {
    /// This counts the distinct solutions over the complex numbers. It is absent over GF(p).
    pub distinct: Option<usize>,
    /// These are the real solutions, or those in GF(p). A value with a decimal point is irrational,
    /// and is rounded.
    pub points: Vec<Vec<String>>,
    /// This counts the points that are exact in every variable.
    pub exact: usize,
    /// This lists every distinct solution. It is absent over GF(p).
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub complex: Option<Vec<ComplexSolution>>,
}

/// `FieldPoints` holds the solutions with every coordinate in GF(p), for a system that has
/// infinitely many over the algebraic closure.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct FieldPoints {
    /// It is absent if the search stopped at a limit.
    pub count: Option<usize>,
    /// They ascend. They are absent if the search stopped, or if there are more than 10,000.
    pub points: Option<Vec<Vec<String>>>,
    /// This names the limit at which the search stopped, if it did.
    pub stopped: Option<String>,
}

/// `IdealFacts` is the answer of `ideal`. A field is absent if it was not asked for, or does not
/// apply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct IdealFacts {
    pub variables: Vec<String>,
    /// The dimension is −1 for the whole ring.
    pub dimension: i32,
    /// This counts the solutions with multiplicity. It is absent if they are infinitely many.
    pub solutions: Option<Count>,
    pub solved: Option<Solved>,
    /// Over GF(p), this takes the place of `solved` when the dimension is positive.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub field_points: Option<FieldPoints>,
    pub member: Option<bool>,
    pub normal_form: Option<String>,
    /// There is one cofactor for each given polynomial.
    pub cofactors: Option<Vec<String>>,
    pub radical_member: Option<bool>,
    /// This is the reduced basis of the members that are free of the eliminated variables.
    pub eliminated: Option<Vec<String>>,
    /// This is the reduced lex basis.
    pub triangular: Option<Vec<String>>,
    /// This is the relation of this ideal to the one with which it is compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub relation: Option<Relation>,
    /// The intersection, the quotient and the saturation are each given by a reduced basis.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub intersection: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub quotient: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub saturation: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub hilbert: Option<HilbertFacts>,
    /// The standard terms are in ascending order.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub standard_terms: Option<Vec<String>>,
    /// The matrix is given by rows. Column j is the polynomial times standard term j.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub multiplication: Option<Vec<Vec<String>>>,
}

/// `Asked` holds the options that have to be parsed. They are read before any long work, so that a
/// mistake in one is reported at once.
pub(super) struct Asked {
    member: Option<Polynomial>,
    multiplier: Option<Polynomial>,
    eliminated: Option<Vec<usize>>,
    compare_with: Option<Vec<Polynomial>>,
    intersect_with: Option<Vec<Polynomial>>,
    divide_by: Option<Vec<Polynomial>>,
    saturate_with: Option<Vec<Polynomial>>,
}

impl Asked {
    /// Reads the options in the ring of the ideal.
    pub(super) fn of(ring: &Ring, options: &Options) -> Result<Self> {
        Ok(Self {
            member: read_polynomial(ring, options.member.as_deref(), "the member")?,
            multiplier: read_polynomial(ring, options.multiply.as_deref(), "the multiplier")?,
            eliminated: options.eliminate.as_deref().map(|names| named(ring, names)).transpose()?,
            compare_with: read_second_ideal(ring, options.compare.as_deref())?,
            intersect_with: read_second_ideal(ring, options.intersect.as_deref())?,
            divide_by: read_second_ideal(ring, options.quotient.as_deref())?,
            saturate_with: read_second_ideal(ring, options.saturate.as_deref())?,
        })
    }
}

/// Reads an option that holds one polynomial, if it is given. An error calls the option `name`.
fn read_polynomial(ring: &Ring, text: Option<&str>, name: &str) -> Result<Option<Polynomial>> {
    let Some(text) = text else { return Ok(None) };
    let polynomial = read_one_in(ring, text).map_err(|error| error.within(name))?;
    Ok(Some(polynomial))
}

fn read_second_ideal(ring: &Ring, text: Option<&str>) -> Result<Option<Vec<Polynomial>>> {
    let Some(text) = text else { return Ok(None) };
    let system = read_in(ring, text).map_err(|error| error.within("the second ideal"))?;
    Ok(Some(system.polynomials))
}

fn solved(found: &Solutions) -> Solved {
    let mut points = Vec::new();
    for point in &found.points {
        points.push(point.iter().map(|coordinate| found.text(coordinate)).collect());
    }
    let exact = found.points.iter().filter(|point| point.iter().all(Coordinate::is_exact)).count();
    let mut complex = None;
    if found.distinct.is_some() {
        complex = found.all.iter().map(|solution| complex_solution(found, solution)).collect();
    }
    Solved { distinct: found.distinct, points, exact, complex }
}

/// Returns `None` over GF(p), where multiplicities are not counted.
fn complex_solution(found: &Solutions, solution: &Solution) -> Option<ComplexSolution> {
    let multiplicity = count(solution.multiplicity.as_ref()?);
    let point = solution.point.iter().map(|value| value.floats).collect();
    let text = solution.point.iter().map(|value| found.parts_text(value)).collect();
    Some(ComplexSolution { point, multiplicity, text })
}

fn field_points(found: PointsInField) -> FieldPoints {
    let mut facts = FieldPoints::default();
    match found {
        PointsInField::Listed(points) => {
            let texts = |point: &Vec<Integer>| point.iter().map(Integer::to_string).collect();
            facts.count = Some(points.len());
            facts.points = Some(points.iter().map(texts).collect());
        }
        PointsInField::Counted(count) => facts.count = Some(count),
        PointsInField::Stopped(why) => facts.stopped = Some(why),
    }
    facts
}

fn hilbert(ideal: &Ideal, budget: &mut Budget) -> Result<HilbertFacts> {
    let leads = ideal.graded(budget)?.leads();
    let found = Hilbert::of(&leads, ideal.ring.variables.len(), budget)?;
    let up_to = (0..=HILBERT_DEGREES).map(|s| count(&found.up_to(s))).collect();
    let polynomial = found.polynomial(0, budget)?;
    Ok(HilbertFacts { up_to, polynomial: Hilbert::ring().text(&polynomial) })
}

/// Returns the dimension of an ideal, the number of its solutions, and whatever the options ask
/// for.
pub fn ideal(text: &str, options: &Options) -> Result<IdealFacts> {
    options.timed(|budget| facts(text, options, budget))
}

fn facts(text: &str, options: &Options, budget: &mut Budget) -> Result<IdealFacts> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let asked = Asked::of(&ring, options)?;
    let ideal = Ideal::new(ring, polynomials, budget)?;
    let ring = &ideal.ring;
    let mut facts = IdealFacts::of_size(ring, &ideal.size(budget)?);

    facts.intersection = combined(&ideal, Operation::Intersect, asked.intersect_with, budget)?;
    facts.quotient = combined(&ideal, Operation::Quotient, asked.divide_by, budget)?;
    facts.saturation = combined(&ideal, Operation::Saturate, asked.saturate_with, budget)?;
    if let Some(generators) = asked.compare_with {
        let other = Ideal::new(ring.clone(), generators, budget)?;
        facts.relation = Some(ideal.relation_to(&other, budget)?);
    }
    if options.hilbert == Some(true) {
        facts.hilbert = Some(hilbert(&ideal, budget)?);
    }
    if options.solve == Some(true) {
        facts.add_solutions(&ideal, budget)?;
    }
    if let Some(p) = asked.member {
        facts.add_membership(&ideal, &p, budget)?;
    }
    if let Some(variables) = asked.eliminated {
        let members = ideal.eliminating(&variables, budget)?.members_without(&variables);
        facts.eliminated = Some(ring.texts(&members));
    }
    if options.triangular == Some(true) {
        let lex = ideal.ordered_by(Order::Lex, budget)?;
        facts.triangular = Some(ring.texts(&lex.basis));
    }
    if let Some(p) = asked.multiplier {
        facts.add_multiplication(&ideal, &p, budget)?;
    }
    Ok(facts)
}

/// Returns the reduced basis that an operation gives, if a second ideal was given for it.
fn combined(
    ideal: &Ideal,
    operation: Operation,
    other: Option<Vec<Polynomial>>,
    budget: &mut Budget,
) -> Result<Option<Vec<String>>> {
    let Some(other) = other else { return Ok(None) };
    let result = ideal.combined(operation, &other, budget)?.result;
    Ok(Some(ideal.ring.texts(&result.basis)))
}

impl IdealFacts {
    /// Starts with the facts that are always given.
    fn of_size(ring: &Ring, size: &Size) -> Self {
        let solutions = match size {
            Size::Empty => Some(Count::Small(0)),
            Size::Finite(n) => Some(count(n)),
            Size::Infinite(_) => None,
        };
        Self {
            variables: ring.variables.clone(),
            dimension: size.dimension(),
            solutions,
            solved: None,
            field_points: None,
            member: None,
            normal_form: None,
            cofactors: None,
            radical_member: None,
            eliminated: None,
            triangular: None,
            relation: None,
            intersection: None,
            quotient: None,
            saturation: None,
            hilbert: None,
            standard_terms: None,
            multiplication: None,
        }
    }

    fn add_solutions(&mut self, ideal: &Ideal, budget: &mut Budget) -> Result<()> {
        if self.dimension <= 0 {
            self.solved = Some(solved(&ideal.solve(budget)?));
        } else {
            self.field_points = ideal.points_in_field(budget)?.map(field_points);
        }
        Ok(())
    }

    fn add_membership(&mut self, ideal: &Ideal, p: &Polynomial, budget: &mut Budget) -> Result<()> {
        let normal_form = ideal.normal_form(p, budget)?;
        let is_member = normal_form.is_zero();
        self.member = Some(is_member);
        self.normal_form = Some(ideal.ring.text(&normal_form));
        self.cofactors = ideal.cofactors(p, budget)?.map(|found| ideal.ring.texts(&found));
        self.radical_member = Some(is_member || ideal.radical(p, budget)?.is_member);
        Ok(())
    }

    /// Adds the matrix of multiplication by `p`, unless there are infinitely many standard terms.
    fn add_multiplication(
        &mut self,
        ideal: &Ideal,
        p: &Polynomial,
        budget: &mut Budget,
    ) -> Result<()> {
        let Some(algebra) = Algebra::of(ideal, budget)? else { return Ok(()) };
        let images = algebra.images(p, budget)?;
        let mut rows = Vec::new();
        for row in algebra.matrix(&images) {
            rows.push(row.iter().map(ToString::to_string).collect());
        }
        self.multiplication = Some(rows);
        let terms = algebra.terms.into_iter().map(|term| ideal.ring.text(&term.into()));
        self.standard_terms = Some(terms.collect());
        Ok(())
    }
}

/// Returns the equations of the smallest variety that holds a parametrised curve or surface.
/// They are in the variables that are not parameters.
pub fn implicit(text: &str, options: &Options) -> Result<Basis> {
    let parameters = options.parameters.as_deref();
    let (elimination, _) =
        options.timed(|budget| parametrised(text, options.overrides(), parameters, budget))?;
    let left = elimination.left;
    Ok(Basis { basis: left.ring.texts(&left.basis), variables: left.ring.variables })
}
