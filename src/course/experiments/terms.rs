//! The experiments on three leading terms.

use super::sampling::TermSampler;
use super::{Case, Design, Dials, Measure, Series, rows_of_variables};
use crate::math::algebra::{Field, Order, Ring, Term};
use crate::math::criteria::{Region, Triple};
use crate::read::order_text;
use crate::show::text::Tone;

/// The rings in two to six variables.
pub fn rings(order: &Order) -> Vec<Ring> {
    (2..=6).map(|n| Ring::plain(n, order.clone(), Field::Rationals)).collect()
}

pub fn texts<'a>(ring: &Ring, terms: impl IntoIterator<Item = &'a Term>) -> Vec<String> {
    terms.into_iter().map(|term| ring.term_text(term)).collect()
}

fn chain(ring: &Ring, Triple { first, middle, last }: Triple) -> Case {
    let (variables, order) = (ring.variables.join(","), order_text(&ring.order));
    Case::Chain { terms: texts(ring, [first, middle, last]), variables, order }
}

/// The thesis's total-degree order is grevlex.
pub fn by_order<T>(order: &Order, grevlex: T, lex: T) -> Option<T> {
    match order {
        Order::Grevlex => Some(grevlex),
        Order::Lex => Some(lex),
        _ => None,
    }
}

pub fn triples(dials: &mut Dials) -> Design {
    let (order, sampler) = (dials.order(), TermSampler::chosen(dials));
    let most = dials.number("exponent", "Greatest exponent", 10, 1..=1000);
    let published = |grevlex: [u32; 4], lex: [u32; 4]| {
        let counts = by_order(&order, grevlex, lex).filter(|_| most == 10);
        (0..5usize).map(|row| Some(f64::from(counts?[row.checked_sub(1)?]) / 1000.0)).collect()
    };
    let (rings, table) =
        (rings(&order), by_order(&order, "Table 6.1", "Table 6.2").unwrap_or_default());
    Design {
        question: "How often can the last pair of three random terms be skipped?",
        sampler: format!(
            "{} The pair with the greatest lcm comes last, and the other two are taken as settled.",
            sampler.described(&most.to_string())
        ),
        source: "The thesis does not say how it chose a term’s variables, and no sampler that we tried gives its figures.",
        published_cases: Some(100_000),
        finding: |figures| {
            Some(format!(
                "Buchberger’s criteria skip it in {} of these triples, and the extended criterion in another {}.",
                figures.span(0, 0)?,
                figures.span(1, 0)?
            ))
        },
        measure: Measure::Frequency,
        rows: rows_of_variables(2..=6),
        series: vec![
            Series {
                name: "By Buchberger’s criteria",
                table,
                tone: Tone::Chain,
                published: published(
                    [53_344, 42_459, 34_882, 28_869],
                    [53_301, 42_506, 34_795, 29_076],
                ),
            },
            Series {
                name: "Only by the extended criterion",
                table,
                tone: Tone::Extended,
                published: published([7_064, 6_618, 5_605, 4_954], [6_894, 6_743, 5_735, 4_850]),
            },
        ],
        trials: dials.trials(100_000),
        trial: Box::new(move |random, tally| {
            for (row, ring) in rings.iter().enumerate() {
                let terms = [(); 3].map(|()| sampler.draw(row + 2, most, random));
                let lcms = [0, 1, 2].map(|k| terms[(k + 1) % 3].lcm(&terms[(k + 2) % 3]));
                let k = (0..3).max_by(|&a, &b| ring.compare(&lcms[a], &lcms[b])).unwrap_or(0);
                let triple = Triple::new(&terms[(k + 1) % 3], &terms[k], &terms[(k + 2) % 3]);
                tally.count(0, row, triple.buchberger(), || chain(ring, triple));
                tally.count(1, row, triple.region() == Region::Extended, || chain(ring, triple));
            }
            Ok(())
        }),
    }
}

pub fn areas(dials: &mut Dials) -> Design {
    const THESIS_BOUNDS: [u32; 5] = [8, 7, 6, 4, 3];
    let (order, sampler) = (dials.order(), TermSampler::chosen(dials));
    let choices = [("thesis", "8, 7, 6, 4, 3"), ("2", "2"), ("3", "3"), ("4", "4"), ("6", "6")];
    let bounds = dials
        .choice("exponent", "Greatest exponent", &choices)
        .parse()
        .map_or(THESIS_BOUNDS, |most| [most; 5]);
    let published = |grevlex: [f64; 5], lex: [f64; 5]| {
        let of_row = |row: usize| {
            Some(by_order(&order, grevlex, lex)?[row]).filter(|_| bounds[row] == THESIS_BOUNDS[row])
        };
        (0..5).map(of_row).collect()
    };
    let rings = rings(&order);
    let table = by_order(&order, "Table 6.4", "Table 6.5").unwrap_or_default();
    let boxes =
        Vec::from_iter(rings.iter().zip(bounds).map(|(ring, most)| ring.terms_below(most + 1)));
    Design {
        question: "How much of the diagram does each criterion cover?",
        sampler: format!(
            "The ends are random. {} Every middle term within that bound is counted.",
            sampler.described("the row’s bound")
        ),
        source: "The thesis does not say how it drew its 1,000 pairs of ends, or of what its areas are shares.",
        published_cases: None,
        finding: |figures| {
            Some(format!(
                "The divisors of the lcm cover {} of the middle terms, and the extended criterion another {}, counting only those below the lcm in the order.",
                figures.span(0, 0)?,
                figures.span(1, 0)?
            ))
        },
        measure: Measure::Share,
        rows: (0..5).map(|row| format!("{} variables, to {}", row + 2, bounds[row])).collect(),
        series: vec![
            Series {
                name: "Divides the lcm",
                table,
                tone: Tone::Chain,
                published: published(
                    [32.7, 21.1, 14.3, 12.2, 13.4],
                    [32.1, 21.3, 14.9, 12.8, 12.8],
                ),
            },
            Series {
                name: "Extended, and below the lcm in the order",
                table,
                tone: Tone::Extended,
                published: published([2.9, 3.6, 3.0, 3.6, 3.7], [4.8, 4.5, 4.1, 3.6, 3.6]),
            },
        ],
        trials: dials.trials(1_000),
        trial: Box::new(move |random, tally| {
            for (row, (ring, middles)) in rings.iter().zip(&boxes).enumerate() {
                let [first, last] = [(); 2].map(|()| sampler.draw(row + 2, bounds[row], random));
                let lcm = first.lcm(&last);
                let triples = || middles.iter().map(|middle| Triple::new(&first, middle, &last));
                let is_extended = |triple: &Triple| {
                    triple.region() == Region::Extended && ring.compare(triple.middle, &lcm).is_le()
                };
                let tests: [&dyn Fn(&Triple) -> bool; 2] =
                    [&|triple| triple.middle_divides_lcm(), &is_extended];
                for (series, test) in tests.into_iter().enumerate() {
                    let share = triples().filter(test).count() as f64 / middles.len() as f64;
                    tally.add(series, row, share, || {
                        triples().rfind(test).map(|triple| chain(ring, triple))
                    });
                }
            }
            Ok(())
        }),
    }
}
