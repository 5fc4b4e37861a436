//! These experiments look at three leading terms. One asks how often the last of their three pairs can
//! be skipped, and the other what share of the middle terms each criterion accepts.

use super::finding::Figures;
use super::sampling::TermSampler;
use super::{
    Case, Design, Dials, Measure, Series, Tally, per_cent_of_100_000, rows_of_variables,
    variables_in_row,
};
use crate::math::algebra::{Field, Order, Ring, Term};
use crate::math::criteria::{Region, Triple};
use crate::math::random::Random;
use crate::read::order_text;
use crate::show::text::{Text, Tone, say};

/// The rows go from two variables to six.
const ROWS: usize = 5;
/// The thesis's random triples have exponents up to this one.
const THESIS_EXPONENT: u32 = 10;
/// In each row, the thesis measures areas with exponents up to these.
const THESIS_BOUNDS: [u32; ROWS] = [8, 7, 6, 4, 3];

/// Returns the rings in two to six variables, one for each row.
pub fn rings(order: &Order) -> Vec<Ring> {
    (2..=6).map(|variables| Ring::plain(variables, order.clone(), Field::Rationals)).collect()
}

/// Writes each term in the text form.
pub fn texts<'a>(ring: &Ring, terms: impl IntoIterator<Item = &'a Term>) -> Vec<String> {
    terms.into_iter().map(|term| ring.term_text(term)).collect()
}

fn chain_case(ring: &Ring, triple: Triple) -> Case {
    Case::Chain {
        terms: texts(ring, [triple.first, triple.middle, triple.last]),
        variables: ring.variables.join(","),
        order: order_text(&ring.order),
    }
}

/// Picks what the thesis has for this order. Its total-degree order is grevlex, and it has nothing for grlex.
pub fn by_order<T>(order: &Order, grevlex: T, lex: T) -> Option<T> {
    match order {
        Order::Grevlex => Some(grevlex),
        Order::Lex => Some(lex),
        _ => None,
    }
}

/// Designs the experiment on how often the last pair of three random terms can be skipped.
pub fn triples(dials: &mut Dials) -> Design {
    let order = dials.order();
    let sampler = TermSampler::chosen(dials);
    let bound = dials.number("exponent", "Greatest exponent", THESIS_EXPONENT, 1..=1000);
    let table = by_order(&order, "Table 6.1", "Table 6.2").unwrap_or_default();
    let counts =
        by_order(&order, [53_344, 42_459, 34_882, 28_869], [53_301, 42_506, 34_795, 29_076]);
    let buchberger = Series {
        name: "By Buchberger’s criteria",
        tone: Tone::Chain,
        published: published_triples(counts, bound),
        table,
    };
    let counts = by_order(&order, [7_064, 6_618, 5_605, 4_954], [6_894, 6_743, 5_735, 4_850]);
    let extended = Series {
        name: "Only by the extended criterion",
        tone: Tone::Extended,
        published: published_triples(counts, bound),
        table,
    };
    let method = say!(
        "{} The pair with the greatest lcm comes last, and the other two are taken as settled.",
        sampler.described(&bound.to_string())
    );
    let remark = "The thesis does not say how it chose a {term}’s variables, and no sampler that we tried gives its figures.";
    let rings = rings(&order);
    Design {
        question: "How often can the last pair of three random {terms} be skipped?".into(),
        sampler: method,
        source: remark.into(),
        published_cases: Some(100_000),
        finding: triples_finding,
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=6),
        series: vec![buchberger, extended],
        trials: dials.trials(100_000),
        trial: Box::new(move |random, tally| {
            triples_trial(&rings, sampler, bound, random, tally);
            Ok(())
        }),
    }
}

/// Turns the thesis's counts into a figure for each row. They start at three variables, in the second row.
fn published_triples(counts: Option<[u32; ROWS - 1]>, bound: u32) -> Vec<Option<f64>> {
    let mut published = vec![None; ROWS];
    if let Some(counts) = counts
        && bound == THESIS_EXPONENT
    {
        for (figure, count) in published[1..].iter_mut().zip(counts) {
            *figure = Some(per_cent_of_100_000(count));
        }
    }
    published
}

fn triples_trial(
    rings: &[Ring],
    sampler: TermSampler,
    bound: u32,
    random: &mut Random,
    tally: &mut Tally,
) {
    for (row, ring) in rings.iter().enumerate() {
        let terms = std::array::from_fn(|_| sampler.draw(variables_in_row(row), bound, random));
        let triple = with_greatest_lcm_at_ends(ring, &terms);
        let is_extended = triple.region() == Region::Extended;
        tally.count(0, row, triple.buchberger(), || chain_case(ring, triple));
        tally.count(1, row, is_extended, || chain_case(ring, triple));
    }
}

/// Arranges three terms so that the two ends are the pair with the greatest lcm.
fn with_greatest_lcm_at_ends<'a>(ring: &Ring, terms: &'a [Term; 3]) -> Triple<'a> {
    let around = |k: usize| Triple::new(&terms[(k + 1) % 3], &terms[k], &terms[(k + 2) % 3]);
    let triples = [around(0), around(1), around(2)];
    let lcms = triples.map(|triple| triple.first.lcm(triple.last));
    let greatest = (0..3).max_by(|&a, &b| ring.compare(&lcms[a], &lcms[b])).unwrap_or(0);
    triples[greatest]
}

fn triples_finding(figures: &Figures) -> Option<Text> {
    let by_buchberger = figures.span(0, 0)?;
    let by_extended = figures.span(1, 0)?;
    Some(say!(
        "Buchberger’s criteria skip it in {} of these triples, and the extended criterion in another {}.",
        by_buchberger,
        by_extended
    ))
}

/// Designs the experiment on what share of the middle terms each criterion accepts.
pub fn areas(dials: &mut Dials) -> Design {
    let order = dials.order();
    let sampler = TermSampler::chosen(dials);
    let choices = [("thesis", "8, 7, 6, 4, 3"), ("2", "2"), ("3", "3"), ("4", "4"), ("6", "6")];
    let bounds = match dials.choice("exponent", "Greatest exponent", &choices).parse() {
        Ok(bound) => [bound; ROWS],
        Err(_) => THESIS_BOUNDS,
    };
    let table = by_order(&order, "Table 6.4", "Table 6.5").unwrap_or_default();
    let shares = by_order(&order, [32.7, 21.1, 14.3, 12.2, 13.4], [32.1, 21.3, 14.9, 12.8, 12.8]);
    let chain = Series {
        name: "Divides the lcm",
        tone: Tone::Chain,
        published: published_areas(shares, &bounds),
        table,
    };
    let shares = by_order(&order, [2.9, 3.6, 3.0, 3.6, 3.7], [4.8, 4.5, 4.1, 3.6, 3.6]);
    let extended = Series {
        name: "Extended, and below the lcm in the order",
        tone: Tone::Extended,
        published: published_areas(shares, &bounds),
        table,
    };
    let method = say!(
        "The ends are random. {} Every middle {term} within that bound is counted.",
        sampler.described("the row’s bound")
    );
    let remark = "The thesis does not say how it drew its 1,000 pairs of ends, or of what its areas are shares.";
    let mut grids = Vec::new();
    for (ring, bound) in rings(&order).into_iter().zip(bounds) {
        let middles = ring.terms_below(bound + 1);
        grids.push(Grid { ring, bound, middles });
    }
    Design {
        question: "How much of the diagram does each criterion cover?".into(),
        sampler: method,
        source: remark.into(),
        published_cases: None,
        finding: areas_finding,
        measure: Measure::Share,
        rows: grids.iter().map(Grid::name).collect(),
        series: vec![chain, extended],
        trials: dials.trials(1_000),
        trial: Box::new(move |random, tally| {
            for (row, grid) in grids.iter().enumerate() {
                grid.measure(row, sampler, random, tally);
            }
            Ok(())
        }),
    }
}

/// Keeps the thesis's figure in each row whose bound is the one that the thesis used.
fn published_areas(shares: Option<[f64; ROWS]>, bounds: &[u32; ROWS]) -> Vec<Option<f64>> {
    let mut published = vec![None; ROWS];
    let Some(shares) = shares else { return published };
    for row in 0..ROWS {
        if bounds[row] == THESIS_BOUNDS[row] {
            published[row] = Some(shares[row]);
        }
    }
    published
}

/// A `Grid` holds the middle terms that one row counts: all the terms with exponents up to `bound`.
struct Grid {
    ring: Ring,
    bound: u32,
    middles: Vec<Term>,
}

impl Grid {
    fn name(&self) -> String {
        format!("{} variables, to {}", self.ring.variables.len(), self.bound)
    }

    /// Draws two ends, and adds to each series the share of the middle terms that its criterion accepts.
    fn measure(&self, row: usize, sampler: TermSampler, random: &mut Random, tally: &mut Tally) {
        let ring = &self.ring;
        let first = sampler.draw(ring.variables.len(), self.bound, random);
        let last = sampler.draw(ring.variables.len(), self.bound, random);
        let lcm = first.lcm(&last);
        let triples = self.middles.iter().map(|middle| Triple::new(&first, middle, &last));
        let is_chain = |triple: &Triple| triple.middle_divides_lcm();
        let is_extended = |triple: &Triple| is_extended_in_time(ring, triple, &lcm);
        let criteria: [&dyn Fn(&Triple) -> bool; 2] = [&is_chain, &is_extended];
        for (series, accepts) in criteria.into_iter().enumerate() {
            let mut accepted = triples.clone().filter(accepts);
            let share = accepted.clone().count() as f64 / self.middles.len() as f64;
            tally.add(series, row, share, || Some(chain_case(ring, accepted.next_back()?)));
        }
    }
}

/// Tells whether only the extended criterion accepts the middle term, and that term is no larger than the lcm.
fn is_extended_in_time(ring: &Ring, triple: &Triple, lcm: &Term) -> bool {
    triple.region() == Region::Extended && ring.compare(triple.middle, lcm).is_le()
}

fn areas_finding(figures: &Figures) -> Option<Text> {
    let by_chain = figures.span(0, 0)?;
    let by_extended = figures.span(1, 0)?;
    Some(say!(
        "The divisors of the lcm cover {} of the middle {terms}, and the extended criterion another {}, counting only those below the lcm in the order.",
        by_chain,
        by_extended
    ))
}
