//! The public commands `ideal` and `implicit`.

use super::{named, parametrised};
use crate::api::commands::{Basis, Options};
use crate::error::{Error, Result};
use crate::math::algebra::{Integer, Order, Polynomial, Ring};
use crate::math::budget::Budget;
use crate::math::ideal::{
    Algebra, Coordinate, Hilbert, Ideal, Operation, PointsInField, Relation, Size, Solution,
    Solutions,
};
use crate::read::{System, read_in, read_one_in, read_system};
use serde::Serialize;

const HILBERT_DEGREES: u64 = 10;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Count {
    Small(u64),
    /// The digits of a number past 2⁵³, which JSON would round.
    Large(String),
}

fn count(n: &Integer) -> Count {
    u64::try_from(n)
        .ok()
        .filter(|&n| n < 1 << 53)
        .map_or_else(|| Count::Large(n.to_string()), Count::Small)
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ComplexSolution {
    /// The real and the imaginary part of each variable. A part that is too large for a double is
    /// infinite, which JSON writes as null, and one that is too small is 0.
    pub point: Vec<[f64; 2]>,
    pub multiplicity: Count,
    /// The same parts as text, which holds any size. A part with a decimal point is rounded.
    pub text: Vec<[String; 2]>,
}

/// No part is ever NaN.
impl Eq for ComplexSolution {}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct HilbertFacts {
    /// For s from 0 to 10, the dimension of the polynomials of degree at most s, modulo the ideal.
    pub up_to: Vec<Count>,
    /// In s. It gives that dimension for all large s.
    pub polynomial: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Solved {
    /// Over the complex numbers. Absent over GF(p).
    pub distinct: Option<usize>,
    /// The real solutions, or those in GF(p). A value with a decimal point is irrational, and rounded.
    pub points: Vec<Vec<String>>,
    /// How many of them are exact in every variable.
    pub exact: usize,
    /// Every distinct solution. Absent over GF(p).
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub complex: Option<Vec<ComplexSolution>>,
}

/// The solutions with every coordinate in GF(p), where the algebraic closure has infinitely many.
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

/// A field is absent if it was not asked for, or does not apply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct IdealFacts {
    pub variables: Vec<String>,
    /// −1 for the whole ring.
    pub dimension: i32,
    /// With multiplicity. Absent if they are infinitely many.
    pub solutions: Option<Count>,
    pub solved: Option<Solved>,
    /// Over GF(p), this takes the place of `solved` when the dimension is positive.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub field_points: Option<FieldPoints>,
    pub member: Option<bool>,
    pub normal_form: Option<String>,
    /// One for each given polynomial.
    pub cofactors: Option<Vec<String>>,
    pub radical_member: Option<bool>,
    /// The reduced basis of the members without the eliminated variables.
    pub eliminated: Option<Vec<String>>,
    /// The reduced lex basis.
    pub triangular: Option<Vec<String>>,
    /// Of this ideal to the one that it is compared with.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub relation: Option<Relation>,
    /// A reduced basis. So are the next two.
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
    /// Ascending.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub standard_terms: Option<Vec<String>>,
    /// By rows. Column j is the polynomial times standard term j.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "types", ts(optional))]
    pub multiplication: Option<Vec<Vec<String>>>,
}

/// The options that are texts, read before any long work.
pub(super) struct Asked {
    member: Option<Polynomial>,
    multiplier: Option<Polynomial>,
    eliminated: Option<Vec<usize>>,
    /// To compare, to intersect, to divide by and to saturate with.
    others: [Option<Vec<Polynomial>>; 4],
}

impl Asked {
    pub(super) fn of(ring: &Ring, options: &Options) -> Result<Self> {
        let one = |text: &Option<String>, name| {
            text.as_deref()
                .map(|text| read_one_in(ring, text).map_err(|error| error.within(name)))
                .transpose()
        };
        let list = |text: &Option<String>| {
            text.as_deref()
                .map(|text| Ok(read_in(ring, text)?.polynomials))
                .transpose()
                .map_err(|error: Error| error.within("the second ideal"))
        };
        Ok(Self {
            member: one(&options.member, "the member")?,
            multiplier: one(&options.multiply, "the multiplier")?,
            eliminated: options.eliminate.as_deref().map(|names| named(ring, names)).transpose()?,
            others: [
                list(&options.compare)?,
                list(&options.intersect)?,
                list(&options.quotient)?,
                list(&options.saturate)?,
            ],
        })
    }
}

fn solved(found: &Solutions) -> Solved {
    let complex = |solution: &Solution| {
        let point = solution.point.iter().map(|value| value.floats).collect();
        let text = solution.point.iter().map(|value| found.parts_text(value)).collect();
        Some(ComplexSolution { point, text, multiplicity: count(solution.multiplicity.as_ref()?) })
    };
    Solved {
        distinct: found.distinct,
        points: found
            .points
            .iter()
            .map(|point| point.iter().map(|c| found.text(c)).collect())
            .collect(),
        exact: found.points.iter().filter(|point| point.iter().all(Coordinate::is_exact)).count(),
        complex: found.distinct.and_then(|_| found.all.iter().map(complex).collect()),
    }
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
    let found = Hilbert::of(&ideal.graded(budget)?.leads(), ideal.ring.variables.len(), budget)?;
    let up_to = (0..=HILBERT_DEGREES).map(|s| count(&found.up_to(s))).collect();
    Ok(HilbertFacts { up_to, polynomial: Hilbert::ring().text(&found.polynomial(0, budget)?) })
}

/// What the basis tells: the dimension, the number of solutions, and what the options ask.
pub fn ideal(text: &str, options: &Options) -> Result<IdealFacts> {
    options.timed(|budget| facts(text, options, budget))
}

fn facts(text: &str, options: &Options, budget: &mut Budget) -> Result<IdealFacts> {
    let System { ring, polynomials, .. } = read_system(text, options.overrides())?;
    let Asked { member, multiplier, eliminated, others: [compared, met, divisors, saturating] } =
        Asked::of(&ring, options)?;
    let ideal = Ideal::new(ring.clone(), polynomials, budget)?;
    let size = ideal.size(budget)?;
    let mut combined = |operation, other: Option<Vec<Polynomial>>| {
        other
            .map(|other| {
                Ok::<_, Error>(ring.texts(&ideal.combined(operation, &other, budget)?.result.basis))
            })
            .transpose()
    };
    let mut facts = IdealFacts {
        variables: ring.variables.clone(),
        dimension: size.dimension(),
        solutions: match &size {
            Size::Empty => Some(Count::Small(0)),
            Size::Finite(n) => Some(count(n)),
            Size::Infinite(_) => None,
        },
        solved: None,
        field_points: None,
        member: None,
        normal_form: None,
        cofactors: None,
        radical_member: None,
        eliminated: None,
        triangular: None,
        intersection: combined(Operation::Intersect, met)?,
        quotient: combined(Operation::Quotient, divisors)?,
        saturation: combined(Operation::Saturate, saturating)?,
        relation: compared
            .map(|other| ideal.relation_to(&Ideal::new(ring.clone(), other, budget)?, budget))
            .transpose()?,
        hilbert: (options.hilbert == Some(true)).then(|| hilbert(&ideal, budget)).transpose()?,
        standard_terms: None,
        multiplication: None,
    };
    if options.solve == Some(true) && facts.dimension <= 0 {
        facts.solved = Some(solved(&ideal.solve(budget)?));
    } else if options.solve == Some(true) {
        facts.field_points = ideal.points_in_field(budget)?.map(field_points);
    }
    if let Some(p) = member {
        let rest = ideal.normal_form(&p, budget)?;
        (facts.member, facts.normal_form) = (Some(rest.is_zero()), Some(ring.text(&rest)));
        facts.cofactors = ideal.cofactors(&p, budget)?.map(|found| ring.texts(&found));
        facts.radical_member = Some(rest.is_zero() || ideal.radical(&p, budget)?.is_member);
    }
    if let Some(variables) = eliminated {
        facts.eliminated =
            Some(ring.texts(&ideal.eliminating(&variables, budget)?.members_without(&variables)));
    }
    if options.triangular == Some(true) {
        facts.triangular = Some(ring.texts(&ideal.ordered_by(Order::Lex, budget)?.basis));
    }
    if let Some(p) = multiplier
        && let Some(algebra) = Algebra::of(&ideal, budget)?
    {
        let rows = algebra.matrix(&algebra.images(&p, budget)?);
        facts.multiplication =
            Some(rows.iter().map(|row| row.iter().map(ToString::to_string).collect()).collect());
        facts.standard_terms =
            Some(algebra.terms.into_iter().map(|term| ring.text(&term.into())).collect());
    }
    Ok(facts)
}

/// The equations of the smallest variety that holds a curve or a surface, in the variables that are no parameters.
pub fn implicit(text: &str, options: &Options) -> Result<Basis> {
    let left = options
        .timed(|budget| {
            parametrised(text, options.overrides(), options.parameters.as_deref(), budget)
        })?
        .0
        .left;
    Ok(Basis { basis: left.ring.texts(&left.basis), variables: left.ring.variables })
}
