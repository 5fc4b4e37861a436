//! This module keeps a script's arithmetic unexpanded, until the ring and the wanted polynomials
//! are known.
//!
//! The formulas form a graph without cycles, in which each node refers only to earlier nodes. So
//! one pass backwards finds the nodes that are needed, and one pass forwards expands each of them
//! once.

use crate::error::Result;
use crate::math::algebra::{Polynomial, Rational, Ring};
use crate::read::expansion::{Expansion, ONLY_BY_NUMBERS, number, word_term, zero_denominator};
use crate::read::names::Names;
use crate::read::source::{Source, Span};

/// Copying a single term is free if its coefficient has at most this many bits.
const FREE_COPY_BITS: usize = 1024;
/// Copying this many terms costs as much as one product of two terms.
const COPIES_PER_PRODUCT: f64 = 2.0;

/// A `Node` is one operation. Its operands are the indices of earlier nodes.
pub enum Node {
    Number(Box<Rational>),
    /// This is a variable, or several run together, with an exponent on the last.
    Word(Box<str>, u32),
    Sum(Box<[usize]>),
    Product([usize; 2]),
    Negative(usize),
    Reciprocal(usize),
    Power(usize, u32),
    /// This is the derivative of the first operand by the second, which must be a variable.
    Derivative([usize; 2]),
}

impl Node {
    fn operands(&self) -> &[usize] {
        match self {
            Self::Number(_) | Self::Word(..) => &[],
            Self::Sum(operands) => operands,
            Self::Product(operands) | Self::Derivative(operands) => operands,
            Self::Negative(operand) | Self::Reciprocal(operand) | Self::Power(operand, _) => {
                std::slice::from_ref(operand)
            }
        }
    }
}

/// `Formulas` holds all the nodes of a script, each with the place where it is written.
#[derive(Default)]
pub struct Formulas {
    nodes: Vec<(Node, Span)>,
}

impl Formulas {
    /// Adds a node, and returns its index.
    pub fn add(&mut self, node: Node, span: Span) -> usize {
        self.nodes.push((node, span));
        self.nodes.len() - 1
    }

    /// Returns the word, if the node is only a word with no exponent.
    pub fn name(&self, node: usize) -> Option<&str> {
        if let (Node::Word(name, 1), _) = &self.nodes[node] { Some(name) } else { None }
    }

    /// Counts how often each node's value is used in expanding the wanted nodes.
    fn count_uses(&self, wanted: &[usize]) -> Vec<u32> {
        let mut uses = vec![0; self.nodes.len()];
        for &node in wanted {
            uses[node] += 1;
        }
        for (at, (node, _)) in self.nodes.iter().enumerate().rev() {
            if uses[at] > 0 {
                for &operand in node.operands() {
                    uses[operand] += 1;
                }
            }
        }
        uses
    }

    /// Returns the words that the wanted nodes depend on, each with its place.
    pub fn words(&self, wanted: &[usize]) -> impl Iterator<Item = (&str, Span)> {
        let uses = self.count_uses(wanted);
        self.nodes.iter().zip(uses).filter_map(|((node, span), uses)| match node {
            Node::Word(word, _) if uses > 0 => Some((&**word, *span)),
            _ => None,
        })
    }

    /// Expands the wanted nodes into polynomials of this ring.
    pub fn expand(
        &self,
        wanted: &[usize],
        source: Source,
        ring: &Ring,
        names: &Names,
    ) -> Result<Vec<Polynomial>> {
        let mut expander = Expander {
            ring,
            uses_left: self.count_uses(wanted),
            values: Vec::new(),
            expansion: Expansion::default(),
        };
        for (at, (node, span)) in self.nodes.iter().enumerate() {
            let value = if expander.uses_left[at] > 0 {
                expander.expand(node, names).map_err(|message| source.error(*span, message))?
            } else {
                Polynomial::zero()
            };
            expander.values.push(value);
        }
        let mut polynomials = Vec::new();
        for &node in wanted {
            let (_, span) = self.nodes[node];
            let polynomial = expander.take(node).map_err(|message| source.error(span, message))?;
            polynomials.push(polynomial);
        }
        Ok(polynomials)
    }
}

/// An `Expander` holds the polynomials of the nodes that have been expanded so far.
struct Expander<'a> {
    ring: &'a Ring,
    uses_left: Vec<u32>,
    /// The value of a node that has no uses left is zero, which frees its memory.
    values: Vec<Polynomial>,
    expansion: Expansion,
}

impl Expander<'_> {
    /// Returns a node's polynomial. It is moved out at its last use, and copied before that.
    fn take(&mut self, node: usize) -> Result<Polynomial, String> {
        let value = &mut self.values[node];
        self.uses_left[node] -= 1;
        let bits = value.coefficient_bits();
        if value.term_count() > 1 || bits > FREE_COPY_BITS {
            let copying_cost = value.term_count() as f64 / COPIES_PER_PRODUCT;
            self.expansion.charge(self.ring, copying_cost, bits as f64)?;
        }
        if self.uses_left[node] == 0 {
            return Ok(std::mem::replace(value, Polynomial::zero()));
        }
        Ok(value.clone())
    }

    /// Expands a node whose operands have been expanded.
    fn expand(&mut self, node: &Node, names: &Names) -> Result<Polynomial, String> {
        let ring = self.ring;
        match node {
            Node::Number(value) => Ok(number(ring, value)?),
            Node::Word(word, exponent) => {
                let variables = names.resolve(word)?;
                Ok(word_term(ring, &variables, *exponent)?.into())
            }
            Node::Sum(summands) => {
                let mut monomials = Vec::new();
                for &summand in summands {
                    monomials.extend(self.take(summand)?.into_monomials());
                }
                Ok(ring.sum(monomials))
            }
            Node::Product([left, right]) => {
                let left = self.take(*left)?;
                let right = self.take(*right)?;
                Ok(self.expansion.multiply(ring, &left, &right)?)
            }
            Node::Derivative([polynomial, variable]) => {
                let polynomial = self.take(*polynomial)?;
                let variable = self.take(*variable)?;
                derivative(ring, &polynomial, &variable)
            }
            Node::Negative(operand) => Ok(ring.negate(&self.take(*operand)?)),
            Node::Reciprocal(operand) => reciprocal(ring, &self.take(*operand)?),
            Node::Power(base, exponent) => {
                let base = self.take(*base)?;
                Ok(self.expansion.power(ring, &base, *exponent)?)
            }
        }
    }
}

fn derivative(ring: &Ring, f: &Polynomial, variable: &Polynomial) -> Result<Polynomial, String> {
    let index = (0..ring.variables.len()).find(|&x| *variable == ring.variable(x).into());
    let index = index.ok_or("Differentiate by one variable at a time.")?;
    Ok(ring.derivative(f, index))
}

fn reciprocal(ring: &Ring, f: &Polynomial) -> Result<Polynomial, String> {
    if !f.is_constant() {
        return Err(ONLY_BY_NUMBERS.into());
    }
    if f.is_zero() {
        return Err(zero_denominator(ring));
    }
    Ok(ring.constant(ring.field.invert(f.lc())))
}
