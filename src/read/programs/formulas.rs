//! A script's arithmetic, kept unexpanded until the ring and the wanted polynomials are known.

use crate::error::Result;
use crate::math::algebra::{Polynomial, Rational, Ring};
use crate::read::expansion::{Expansion, ONLY_BY_NUMBERS, number, word_term, zero_denominator};
use crate::read::names::Names;
use crate::read::source::{Source, Span};

/// It refers only to earlier nodes.
pub enum Node {
    Number(Box<Rational>),
    /// A variable, or several run together, with an exponent on the last.
    Word(Box<str>, u32),
    Sum(Box<[usize]>),
    Product([usize; 2]),
    Negative(usize),
    Reciprocal(usize),
    Power(usize, u32),
    /// Of the first, by the variable that the second is.
    Derivative([usize; 2]),
}

impl Node {
    fn parts(&self) -> &[usize] {
        match self {
            Self::Number(_) | Self::Word(..) => &[],
            Self::Sum(parts) => parts,
            Self::Product(parts) | Self::Derivative(parts) => parts,
            Self::Negative(part) | Self::Reciprocal(part) | Self::Power(part, _) => {
                std::slice::from_ref(part)
            }
        }
    }
}

#[derive(Default)]
pub struct Formulas(Vec<(Node, Span)>);

impl Formulas {
    pub fn add(&mut self, node: Node, span: Span) -> usize {
        self.0.push((node, span));
        self.0.len() - 1
    }

    /// The name, if the node is nothing more.
    pub fn name(&self, node: usize) -> Option<&str> {
        if let Node::Word(name, 1) = &self.0[node].0 { Some(name) } else { None }
    }

    pub fn span(&self, node: usize) -> Span {
        self.0[node].1
    }

    /// How often each node is needed for these.
    fn uses(&self, wanted: &[usize]) -> Vec<u32> {
        let mut uses = vec![0; self.0.len()];
        wanted.iter().for_each(|&node| uses[node] += 1);
        for (at, (node, _)) in self.0.iter().enumerate().rev() {
            if uses[at] > 0 {
                node.parts().iter().for_each(|&part| uses[part] += 1);
            }
        }
        uses
    }

    pub fn words(&self, wanted: &[usize]) -> impl Iterator<Item = (&str, Span)> {
        self.0.iter().zip(self.uses(wanted)).filter_map(|((node, span), uses)| match node {
            Node::Word(word, _) if uses > 0 => Some((&**word, *span)),
            _ => None,
        })
    }

    pub fn expanded(
        &self,
        wanted: &[usize],
        source: Source,
        ring: &Ring,
        names: &Names,
    ) -> Result<Vec<Polynomial>> {
        let mut work = Work {
            ring,
            uses: self.uses(wanted),
            values: Vec::new(),
            expansion: Expansion::default(),
        };
        for (at, (node, span)) in self.0.iter().enumerate() {
            let value =
                if work.uses[at] > 0 { work.expand(node, names) } else { Ok(Polynomial::zero()) };
            work.values.push(value.map_err(|why| source.error(*span, why))?);
        }
        wanted
            .iter()
            .map(|&node| work.take(node).map_err(|why| source.error(self.span(node), why)))
            .collect()
    }
}

struct Work<'a> {
    ring: &'a Ring,
    uses: Vec<u32>,
    values: Vec<Polynomial>,
    expansion: Expansion,
}

impl Work<'_> {
    /// A value is dropped at its last use.
    fn take(&mut self, node: usize) -> Result<Polynomial, String> {
        let value = &mut self.values[node];
        self.uses[node] -= 1;
        let bits = value.coefficient_bits();
        if value.term_count() > 1 || bits > 1024 {
            self.expansion.charge(self.ring, value.term_count() as f64 / 2.0, bits as f64)?;
        }
        Ok(if self.uses[node] == 0 {
            std::mem::replace(value, Polynomial::zero())
        } else {
            value.clone()
        })
    }

    fn expand(&mut self, node: &Node, names: &Names) -> Result<Polynomial, String> {
        let ring = self.ring;
        Ok(match *node {
            Node::Number(ref value) => number(ring, value)?,
            Node::Word(ref word, n) => word_term(ring, &names.resolve(word)?, n)?.into(),
            Node::Sum(ref parts) => {
                let mut monomials = Vec::new();
                for &part in parts {
                    monomials.extend(self.take(part)?.into_monomials());
                }
                ring.sum(monomials)
            }
            Node::Product([f, g]) => {
                let (f, g) = (self.take(f)?, self.take(g)?);
                self.expansion.multiply(ring, &f, &g)?
            }
            Node::Derivative([f, by]) => {
                let (f, by) = (self.take(f)?, self.take(by)?);
                let x = (0..ring.variables.len()).find(|&x| by == ring.variable(x).into());
                ring.derivative(&f, x.ok_or("Differentiate by one variable at a time.")?)
            }
            Node::Negative(f) => ring.negate(&self.take(f)?),
            Node::Reciprocal(f) => match self.take(f)? {
                f if !f.is_constant() => return Err(ONLY_BY_NUMBERS.into()),
                f if f.is_zero() => return Err(zero_denominator(ring)),
                f => ring.constant(ring.field.invert(f.lc())),
            },
            Node::Power(f, n) => {
                let f = self.take(f)?;
                self.expansion.power(ring, &f, n)?
            }
        })
    }
}
