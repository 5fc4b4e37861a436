//! The experiments on whole runs.

use super::finding::rounded;
use super::sampling::Drawing;
use super::{Case, Design, Dials, Measure, Series, Tally};
use crate::error::Result;
use crate::math::algebra::{Division, Field, Order, Polynomial, Ring};
use crate::math::buchberger::{Pair, Record, Run, Settings};
use crate::math::budget::Budget;
use crate::math::random::Random;
use crate::read::{Overrides, field_text, order_text, read_system};
use crate::show::text::Tone;
use std::collections::HashSet;

/// A random run that grows past this is left out. A count is the same in every release, as work is not.
const MAX_POLYNOMIALS: usize = 100;
const SYSTEMS: [(&str, &str); 5] = [
    ("random", "Random systems"),
    ("cyclic-3", "Cyclic 3"),
    ("cyclic-4", "Cyclic 4"),
    ("cyclic-5", "Cyclic 5"),
    ("katsura-5", "Katsura 5"),
];

fn cyclic(n: usize) -> Vec<String> {
    let product = |from: usize, length: usize| {
        Vec::from_iter((from..from + length).map(|k| format!("x{}", k % n + 1))).join("*")
    };
    let sums =
        (1..n).map(|length| Vec::from_iter((0..n).map(|from| product(from, length))).join(" + "));
    sums.chain([product(0, n) + " - 1"]).collect()
}

fn katsura(n: i32) -> Vec<String> {
    let u = |k: i32| if k.abs() <= n { format!("u{}", k.abs()) } else { "0".into() };
    let sum = |part: &dyn Fn(i32) -> String| Vec::from_iter((-n..=n).map(part)).join(" + ");
    let quadrics =
        (0..n).map(|m| format!("{} - {}", sum(&|k| format!("{}*{}", u(k), u(m - k))), u(m)));
    [sum(&u) + " - 1"].into_iter().chain(quadrics).collect()
}

struct Source {
    field: Field,
    degree: usize,
}

impl Source {
    fn chosen(dials: &mut Dials) -> Self {
        let prime = dials.choice(
            "prime",
            "Field",
            &[("2", "GF(2)"), ("3", "GF(3)"), ("32003", "GF(32003)")],
        );
        let field = Field::Prime(prime.parse().unwrap_or_default());
        Self { field, degree: dials.number("degree", "Greatest degree", 5, 1..=8) as usize }
    }

    fn is_binary(&self) -> bool {
        self.field == Field::Prime(2.into())
    }

    fn described(&self) -> String {
        format!(
            "A random system has three polynomials of 2 to 5 terms, in 2 to 5 variables. {} Runs use grevlex, all three criteria, and the smallest lcm first.",
            Drawing::Turns.described(&self.degree.to_string())
        )
    }

    fn system(&self, name: &str, random: &mut Random) -> Result<(Ring, Vec<Polynomial>)> {
        let lines = match name.split_once('-') {
            Some(("cyclic", n)) => cyclic(n.parse().unwrap_or(3)),
            Some(_) => katsura(5),
            None => {
                let ring = Ring::plain(2 + random.below(4), Order::Grevlex, self.field.clone());
                let system = [(); 3].map(|()| {
                    Drawing::Turns.polynomial(&ring, 2 + random.below(4), self.degree, random)
                });
                return Ok((ring, system.into()));
            }
        };
        let (field, order) = (field_text(&self.field), order_text(&Order::Grevlex));
        let read = read_system(
            &lines.join("\n"),
            Overrides { field: Some(&field), order: Some(&order), variables: None },
        )?;
        Ok((read.ring, read.polynomials))
    }

    fn run(&self, name: &str, random: &mut Random, tally: &mut Tally) -> Result<Option<Record>> {
        let (ring, system) = self.system(name, random)?;
        let mut run = Run::new(ring, system, Settings::default());
        run.advance_while(&mut Budget::unlimited(), |run| {
            run.record().polynomials().len() <= MAX_POLYNOMIALS
        })?;
        tally.cut_short += u32::from(run.ending().is_none());
        Ok(run.ending().map(|_| run.record().clone()))
    }
}

/// The mean over some systems of one count's share, in per cent.
fn mean_share<const N: usize>(systems: &[[u32; N]], at: usize) -> f64 {
    let shares =
        systems.iter().map(|counts| f64::from(counts[at]) / f64::from(counts.iter().sum::<u32>()));
    100.0 * shares.sum::<f64>() / systems.len() as f64
}

pub fn skips(dials: &mut Dials) -> Design {
    /// Buchberger's skips, extended skips and reductions.
    const TABLE_6_3: [[u32; 3]; 6] =
        [[16, 1, 11], [22, 0, 14], [113, 0, 77], [13, 0, 23], [244, 1, 133], [22, 4, 29]];
    const KINDS: [&[Tone]; 3] =
        [&[Tone::Chain, Tone::Coprime], &[Tone::Extended], &[Tone::Zero, Tone::New]];
    let source = Source::chosen(dials);
    let series = |at: usize, name| {
        let random = (source.is_binary() && source.degree == 5).then(|| mean_share(&TABLE_6_3, at));
        let named = (source.is_binary() && at == 1).then_some(0.0);
        Series {
            name,
            tone: KINDS[at][0],
            table: "Table 6.3",
            published: vec![random, named, named, named, named],
        }
    };
    Design {
        question: "What share of a real run’s pairs is skipped?",
        sampler: match source.is_binary() {
            true => {
                source.described()
                    + " Over GF(2), Katsura’s coefficients of 2 vanish, and little of that system is left."
            }
            false => source.described(),
        },
        source: "The thesis has six random systems over GF(2), which it does not list; the marks are their means. The thesis saw no extended skip in the named systems.",
        published_cases: None,
        finding: |figures| {
            Some(format!(
                "In the random runs Buchberger’s criteria skip {}% of the pairs, and the extended criterion {}% more; in the named systems the extended criterion adds {}.",
                rounded(figures.mean(0, 0)?),
                rounded(figures.mean(1, 0)?),
                figures.span(1, 1)?
            ))
        },
        measure: Measure::Share,
        rows: SYSTEMS.map(|(_, name)| name.into()).into(),
        series: vec![
            series(0, "By Buchberger’s criteria"),
            series(1, "Only by the extended criterion"),
            series(2, "Reduced"),
        ],
        trials: dials.trials(300),
        trial: Box::new(move |random, tally| {
            let count = if tally.trials == 0 { SYSTEMS.len() } else { 1 };
            for (row, (name, _)) in SYSTEMS[..count].iter().enumerate() {
                let Some(record) = source.run(name, random, tally)? else { continue };
                for (series, tones) in KINDS.into_iter().enumerate() {
                    let events = record.events();
                    let mut steps =
                        (0..events.len()).filter(|&at| tones.contains(&events[at].outcome.into()));
                    let share = steps.clone().count() as f64 / events.len() as f64;
                    let system = || record.ring.system_text(record.given());
                    tally.add(series, row, share, || {
                        steps.next().map(|at| Case::Step { system: system(), step: at + 1 })
                    });
                }
            }
            Ok(())
        }),
    }
}

pub fn supports(dials: &mut Dials) -> Design {
    const ROWS: usize = 7;
    const TABLES_6_6_TO_6_8: [[u32; ROWS]; 3] =
        [[6, 16, 6, 0, 0, 0, 0], [3, 18, 12, 3, 0, 0, 0], [1, 3, 6, 1, 1, 11, 13]];
    let name = dials.choice("sampler", "Systems", &SYSTEMS);
    let source = Source::chosen(dials);
    let is_published = name == "random" && source.is_binary() && source.degree == 5;
    let row = |r: usize| match r {
        0 => "None: it is 0 at once".into(),
        1 => "1 polynomial".into(),
        _ => format!("{r}{} polynomials", if r + 1 == ROWS { " or more" } else { "" }),
    };
    Design {
        question: "How many polynomials does it take to reduce a pair to 0?",
        sampler: format!(
            "{} Then every pair’s S-polynomial is divided by the finished list, and its different divisors are counted.",
            source.described()
        ),
        source: "The thesis has three random systems over GF(2), which it does not list and which differ widely; the marks are their means.",
        published_cases: None,
        finding: |figures| {
            let few: Option<f64> = (0..=3).map(|row| figures.mean(0, row)).sum();
            Some(format!(
                "{}% of the pairs need at most three, which is as many as a link of an extended skip may use.",
                rounded(few?)
            ))
        },
        measure: Measure::Share,
        rows: (0..ROWS).map(row).collect(),
        series: vec![Series {
            name: "Share of the pairs",
            table: "Tables 6.6 to 6.8",
            tone: Tone::Zero,
            published: (0..ROWS)
                .map(|r| is_published.then(|| mean_share(&TABLES_6_6_TO_6_8, r)))
                .collect(),
        }],
        trials: if name == "random" { dials.trials(100) } else { 1 },
        trial: Box::new(move |random, tally| {
            let Some(record) = source.run(name, random, tally)? else { return Ok(()) };
            let (list, mut pairs) = (record.polynomials(), [const { Vec::new() }; ROWS]);
            for pair in Pair::among(list.len()) {
                let division = Division::new(&record.ring, record.s_polynomial(pair)?, list)
                    .finish(&mut Budget::unlimited())?;
                let divisors: HashSet<_> =
                    division.steps().iter().map(|step| step.divisor).collect();
                pairs[divisors.len().min(ROWS - 1)].push(pair);
            }
            for (row, pairs) in pairs.iter().enumerate() {
                let case = |pair: &Pair| Case::Division {
                    system: record.ring.system_text(list),
                    pair: pair.numbers(),
                };
                tally.add(0, row, pairs.len() as f64 / record.events().len() as f64, || {
                    pairs.first().map(case)
                });
            }
            Ok(())
        }),
    }
}
