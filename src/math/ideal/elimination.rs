//! Eliminating variables, and which solutions of what is left extend to whole ones.

use super::{Ideal, Operation};
use crate::error::{Optional, Result};
use crate::math::algebra::{Monomial, Order, Polynomial, Ring, Term};
use crate::math::budget::Budget;

/// Lex is what a student would use, and is tried for this long. A block order is often far quicker.
const WORK_FOR_LEX: u64 = 1_000_000;

pub(super) fn fresh_name(ring: &Ring, usual: [&str; 4]) -> String {
    let mut names =
        usual.map(String::from).into_iter().chain((1..).map(|k| format!("{}{k}", usual[0])));
    names.find(|name| !ring.variables.contains(name)).unwrap_or_default()
}

/// A ring with one more variable, which comes first.
pub struct Widened(pub Ring);

impl Widened {
    pub fn new(ring: &Ring, usual: [&str; 4]) -> Self {
        let variables =
            [fresh_name(ring, usual)].into_iter().chain(ring.variables.iter().cloned()).collect();
        Self(Ring { variables, order: Order::Lex, field: ring.field.clone() })
    }

    /// f times a power of the new variable.
    pub fn lift(&self, f: &Polynomial, exponent: u32) -> Polynomial {
        self.0.adopt(f, |term| [exponent].iter().chain(term.exponents()).copied().collect())
    }

    /// 1 − z·f, which vanishes only where f does not.
    pub fn inverting(&self, f: &Polynomial) -> Polynomial {
        self.0.subtract(&self.0.one(), &self.lift(f, 1))
    }
}

pub struct Elimination {
    /// The eliminated variables come first, and each is greater than every term in those after it.
    pub whole: Ideal,
    pub count: usize,
    /// In the other variables.
    pub left: Ideal,
}

/// The step that brings back one eliminated variable.
pub struct Extension {
    pub variable: usize,
    /// Each member of the basis whose first variable it is, with the coefficient of its highest power.
    pub leading: Vec<(usize, Polynomial)>,
    /// The solutions of what is left, over which all those coefficients can vanish.
    pub doubtful: Ideal,
    /// Those of them that do not extend, if that is settled.
    pub missed: Option<Ideal>,
}

impl Elimination {
    /// `left` is the ring of the variables that stay, in their order in `ring`.
    pub fn new(
        ring: &Ring,
        given: &[Polynomial],
        gone: &[usize],
        left: Ring,
        budget: &mut Budget,
    ) -> Result<Self> {
        let (count, all) = (gone.len(), ring.variables.len());
        let sources =
            Vec::from_iter(gone.iter().copied().chain((0..all).filter(|x| !gone.contains(x))));
        let variables = sources.iter().map(|&x| ring.variables[x].clone()).collect();
        let lex = Ring { variables, order: Order::Lex, field: ring.field.clone() };
        let given = Vec::from_iter(
            given.iter().map(|f| lex.adopt(f, |term| sources.iter().map(|&x| term[x]).collect())),
        );
        let tried = match left.order {
            Order::Lex => Some(Ideal::new(lex.clone(), given.clone(), budget)?),
            _ => Ideal::new(lex.clone(), given.clone(), &mut Budget::of_work(WORK_FOR_LEX))
                .unless_cut_short()?,
        };
        let whole = tried.map_or_else(
            || {
                let first = (0..count).map(|x| (0..all).map(|y| i64::from(x == y)).collect());
                let others = left
                    .order
                    .matrix(all - count)
                    .into_iter()
                    .map(|row| [vec![0; count], row].concat());
                let block = lex.ordered_by(Order::Matrix(first.chain(others).collect()));
                let given = block.resorted(&given);
                Ideal::new(block, given, budget)
            },
            Ok,
        )?;
        let kept = without_first(&whole, count, &left);
        Ok(Self { whole, count, left: Ideal::new(left, kept, budget)? })
    }

    /// By the extension theorem, the last eliminated variable first.
    pub fn extensions(&self, budget: &mut Budget) -> Result<Vec<Extension>> {
        let (whole, ring) = (&self.whole, &self.whole.ring);
        let mut steps = Vec::new();
        for x in (0..self.count).rev() {
            let first = |g: &Polynomial| g.lt().exponents().iter().position(|&e| e > 0);
            let leading = Vec::from_iter(
                whole
                    .basis
                    .iter()
                    .enumerate()
                    .filter(|(_, g)| first(g) == Some(x))
                    .map(|(k, g)| (k, coefficient(ring, g, x, g.lt()[x]))),
            );
            // Without any equation in it, every value of the variable will do.
            let vanishing = if leading.is_empty() {
                vec![ring.one()]
            } else {
                leading.iter().map(|(_, c)| c.clone()).collect()
            };
            let below = whole.members_without(&Vec::from_iter(0..=x));
            let doubtful = self
                .shadow(Ideal::new(ring.clone(), [below, vanishing].concat(), budget)?, budget)?;
            let reached = self.shadow(whole.with(self.lifted(&doubtful), budget)?, budget)?;
            // The shadow of a variety is closed if it is finite, and otherwise may have holes of its own.
            let is_settled = reached.size(budget)?.dimension() <= 0;
            let missed = is_settled
                .then(|| doubtful.combined(Operation::Saturate, &reached.basis, budget))
                .transpose()?;
            steps.push(Extension {
                variable: x,
                leading,
                doubtful,
                missed: missed.map(|combined| combined.result),
            });
        }
        Ok(steps)
    }

    /// A member of the basis that is a constant other than 0 wherever these equations hold.
    pub fn contradiction(
        &self,
        equations: &Ideal,
        budget: &mut Budget,
    ) -> Result<Option<(usize, Polynomial)>> {
        let there = Ideal::new(self.whole.ring.clone(), self.lifted(equations), budget)?;
        for (k, member) in self.whole.basis.iter().enumerate() {
            let rest = there.normal_form(member, budget)?;
            if rest.is_constant() && !rest.is_zero() {
                return Ok(Some((k, rest)));
            }
        }
        Ok(None)
    }

    fn lifted(&self, ideal: &Ideal) -> Vec<Polynomial> {
        let widened =
            |term: &Term| Term::new(&[&vec![0; self.count][..], term.exponents()].concat());
        ideal.basis.iter().map(|g| self.whole.ring.adopt(g, widened)).collect()
    }

    fn shadow(&self, ideal: Ideal, budget: &mut Budget) -> Result<Ideal> {
        Ideal::new(
            self.left.ring.clone(),
            without_first(&ideal, self.count, &self.left.ring),
            budget,
        )
    }

    /// The discriminant, if one quadratic alone gives this variable.
    pub fn discriminant(&self, step: &Extension) -> Result<Option<Polynomial>> {
        let (ring, x) = (&self.whole.ring, step.variable);
        let [(k, a)] = &step.leading[..] else { return Ok(None) };
        let g = &self.whole.basis[*k];
        if g.lt()[x] != 2 || !a.is_constant() {
            return Ok(None);
        }
        let [b, c] = [1, 0].map(|exponent| coefficient(ring, g, x, exponent));
        Ok(Some(ring.subtract(&ring.multiply(&b, &b)?, &ring.scale(&c, &ring.field.integer(4)))))
    }
}

fn without_first(ideal: &Ideal, count: usize, left: &Ring) -> Vec<Polynomial> {
    let members = ideal.members_without(&Vec::from_iter(0..count));
    members.iter().map(|g| left.adopt(g, |term| Term::new(&term.exponents()[count..]))).collect()
}

/// The polynomial that multiplies a power of x.
fn coefficient(ring: &Ring, f: &Polynomial, x: usize, exponent: u32) -> Polynomial {
    let with_it = f.monomials().iter().filter(|m| m.term[x] == exponent);
    ring.sum(
        with_it
            .map(|m| Monomial {
                coefficient: m.coefficient.clone(),
                term: m.term.clone().with(x, 0),
            })
            .collect(),
    )
}

impl Ring {
    /// The ring of the other variables, whose terms keep their order.
    pub fn without(&self, gone: &[usize]) -> Self {
        let count = self.variables.len();
        let kept = || (0..count).filter(|x| !gone.contains(x));
        let narrowed = |row: &Vec<i64>| kept().map(|x| row[x]).collect();
        let order = match &self.order {
            Order::Weights(row) => Order::Weights(narrowed(row)),
            Order::Matrix(rows) => Order::Matrix(rows.iter().map(narrowed).collect()),
            usual => usual.clone(),
        };
        Self {
            variables: kept().map(|x| self.variables[x].clone()).collect(),
            order,
            field: self.field.clone(),
        }
    }
}

impl Elimination {
    /// The smallest variety that holds the points where the equations hold and no denominator vanishes.
    pub fn of_parameters(
        ring: &Ring,
        equations: &[Polynomial],
        denominators: &[Polynomial],
        parameters: &[usize],
        budget: &mut Budget,
    ) -> Result<Self> {
        let left = ring.without(parameters);
        if denominators.is_empty() {
            return Self::new(ring, equations, parameters, left, budget);
        }
        let wide = Widened::new(ring, ["s", "w", "z", "r"]);
        let product = denominators.iter().try_fold(ring.one(), |product, q| {
            budget.spend(product.work().saturating_mul(q.term_count()))?;
            ring.multiply(&product, q)
        })?;
        let given = Vec::from_iter(
            equations.iter().map(|f| wide.lift(f, 0)).chain([wide.inverting(&product)]),
        );
        let gone = Vec::from_iter([0].into_iter().chain(parameters.iter().map(|x| x + 1)));
        Self::new(&wide.0, &given, &gone, left, budget)
    }
}
