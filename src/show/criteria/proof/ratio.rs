//! The heart of the extended criterion: the links' equations fix a ratio, whose leading terms fall short by the gcd.

use crate::error::{Result, verified};
use crate::math::algebra::{Polynomial, Term};
use crate::show::picture::{Fill, Ink, Key, Look, Marker, Picture, Row, Shade, Table};
use crate::show::stage::{Proof, formula_card, pair_name};
use crate::show::text::{Card, Formula, Text, Tone, f, math, name, say, t};
use crate::sorting::sort;

/// A longer entry is written as its leading term and dots.
const MAX_TERMS_WRITTEN: usize = 3;

pub fn indexed(letter: char, k: usize) -> Formula {
    name(&format!("{letter}_{}", k + 1))
}

/// By how much each minor's degree in one variable is less than its polynomial's, given the degrees along the chain.
fn shortfall(degrees: &[u32]) -> i64 {
    let links = degrees.windows(2).map(|link| i64::from(link[0].max(link[1])));
    degrees.iter().map(|&n| i64::from(n)).sum::<i64>() - links.sum::<i64>()
}

impl Proof<'_> {
    fn brief(&self, h: &Polynomial) -> Formula {
        if h.term_count() > MAX_TERMS_WRITTEN {
            math![self.math().monomial(h.lm()), '+', '⋯']
        } else {
            self.math().polynomial(h)
        }
    }

    fn share(&self, k: usize, at: &Term) -> Marker {
        Marker::new(Key::Other(k), at, indexed('D', k), Ink::Extended, Look::Solid)
    }

    /// Each leading term above its minor's, with the variables that the ends share set off.
    fn shares_table(&self, ratio: &[Polynomial]) -> Table {
        let gcd = self.term(0).gcd(&self.term(ratio.len() - 1));
        let is_shared = |x: usize| gcd[x] > 0;
        let pair = |(k, share): (usize, &Polynomial)| {
            [
                Row::new(t(k), Ink::Plain, &self.term(k)).lit(Fill::Extended, is_shared),
                Row::new(indexed('D', k), Ink::Extended, share.lt()).lit(Fill::Extended, is_shared),
            ]
        };
        let caption = say!(
            "Each {} differs from its {} in the same way. The ends share the orange variables",
            name("D"),
            name("t")
        );
        Table { rows: ratio.iter().enumerate().flat_map(pair).collect(), caption }
    }

    fn shapes(&self, ratio: &[Polynomial]) -> Picture {
        let mut picture = self.picture(Shade::bare());
        picture.add_shape((0..ratio.len()).map(|k| self.lead(k, Look::Ring)).collect());
        picture.add_shape(
            ratio.iter().enumerate().map(|(k, share)| self.share(k, share.lt())).collect(),
        );
        picture.caption =
            say!("The {} lead in the same shape as the {}, only shifted", name("D"), name("f"));
        picture.table = Some(self.shares_table(ratio));
        picture
    }

    /// A row for each link's equation, and a column for each polynomial.
    fn multiplier_table(&self, cell: impl Fn(usize, usize) -> Text) -> Card {
        let (members, mut card) = (0..self.list.len(), Card::default());
        let row = |link: usize| {
            let cells = members.clone().map(|k| cell(link, k));
            Vec::from_iter([pair_name(link, link + 1).into()].into_iter().chain(cells))
        };
        card.table(
            [Text::default()].into_iter().chain(members.clone().map(|k| f(k).into())),
            (0..members.end - 1).map(row),
        );
        card
    }

    pub(super) fn show_ratio(&mut self, ratio: &[Polynomial], rows: &[Vec<Polynomial>]) {
        let (count, math) = (ratio.len(), self.math());
        let proportion = |letter| Formula::joined((0..count).map(|k| indexed(letter, k)), ':');
        let fixed = math![proportion('f'), '=', proportion('D')];
        let mut card = self.multiplier_table(|link, k| self.brief(&rows[link][k]).into());
        let sentence = if let [a, b] = rows {
            for (k, share) in ratio.iter().enumerate() {
                let [i, j] = [(k + 1) % 3, (k + 2) % 3];
                let product =
                    |i: usize, j: usize| math![math.factor(&a[i]), '·', math.factor(&b[j])];
                let is_short = a.iter().chain(b).all(|h| h.term_count() <= MAX_TERMS_WRITTEN);
                let crossed = is_short.then(|| math![product(i, j), '-', product(j, i), '=']);
                card.formula(math![indexed('D', k), '=', crossed, self.brief(share)]);
            }
            say!(
                "Eliminate one unknown, then another, and you get {}. For each {}, cover its own column of multipliers, and multiply the rest crosswise: the cross product.",
                fixed,
                name("D")
            )
        } else {
            for (k, share) in ratio.iter().enumerate() {
                card.formula(math![indexed('D', k), '=', self.brief(share)]);
            }
            say!(
                "With one equation fewer than unknowns, elimination gives {}. Up to sign, each {} is the determinant of the multipliers without its own column.",
                fixed,
                name("D")
            )
        };
        self.tell(
            Tone::Plain,
            "The equations fix the ratio",
            sentence,
            self.shapes(ratio),
            vec![card],
        );
    }

    /// What takes a leading term to a link's lcm.
    fn slide(&self, link: usize, k: usize) -> Term {
        self.lcm(link, link + 1).over(&self.term(k))
    }

    pub(super) fn show_leads(&mut self, ratio: &[Polynomial]) -> Result<()> {
        let math = self.math();
        let mut card = self.multiplier_table(|link, k| {
            if k == link || k == link + 1 {
                math.term(&self.slide(link, k)).into()
            } else {
                "below".into()
            }
        });
        for (k, share) in ratio.iter().enumerate() {
            let slide = |link: usize| self.slide(link, if link < k { link } else { link + 1 });
            let slides = Vec::from_iter((0..ratio.len() - 1).map(slide));
            verified(
                slides
                    .iter()
                    .try_fold(self.ring.unit_term(), |product, slide| product.times(slide))?
                    == *share.lt(),
            )?;
            let product = Formula::joined(slides.iter().map(|slide| math.term(slide)), '·');
            card.row(
                indexed('D', k),
                say!("leads at {}", math![product, '=', math.term(share.lt())]),
            );
        }
        let sentence = say!(
            "A link’s own two multipliers lead at the {terms} that reach its lcm. Any other stays below. In each {} just one product has no factor that stays below, so it leads, whatever the tails are.",
            name("D"),
        );
        self.tell(
            Tone::Plain,
            say!("Where the {} lead", name("D")),
            sentence,
            self.shapes(ratio),
            vec![card],
        );
        Ok(())
    }

    /// Counts the degrees in one variable that the ends share, and for three terms tries other middle ones.
    pub(super) fn show_shortfall(&mut self, ratio: &[Polynomial], gcd: &Term) -> Result<()> {
        let (math, count) = (self.math(), ratio.len());
        let Some(x) = gcd.exceeds_in(&self.ring.unit_term()) else { return verified(false) };
        let degrees = Vec::from_iter((0..count).map(|k| self.term(k)[x]));
        verified(
            shortfall(&degrees) == i64::from(gcd[x])
                && (0..count).all(|k| ratio[k].lt()[x] + gcd[x] == degrees[k]),
        )?;
        let row = |label: Text, cells: Vec<String>| {
            Vec::from_iter(
                [label]
                    .into_iter()
                    .chain(cells.into_iter().map(|cell| cell.replace('-', "−").into())),
            )
        };
        let mut card = Card::default();
        let sentence = if let [first, middle, last] = degrees[..] {
            let (low, high) = (first.min(last), first.max(last));
            let mut tried = vec![low - 1, low, middle, high, high + 1];
            sort(&mut tried);
            tried.dedup();
            let cells = |cell: &dyn Fn(u32) -> i64| {
                Vec::from_iter(tried.iter().map(|&n| cell(n).to_string()))
            };
            let short = |n: u32| shortfall(&[first, n, last]);
            card.table(
                row(say!("If {} had", t(1)), cells(&i64::from)),
                [
                    row(
                        say!("{} would have", indexed('D', 1)),
                        cells(&|n| i64::from(n) - short(n)),
                    ),
                    row("Short by".into(), cells(&short)),
                ],
            );
            card.text(say!("It is short by the whole gcd only from {} to {}: the gcd’s degree to the lcm’s. That is what the criterion asks of {}.", low, high, t(1)));
            say!(
                "{} leads at {}: what {} has beyond each end. In {} that is {}, where {} has {}. So every {} is short by {}, as much as the gcd has.",
                indexed('D', 1),
                math![math.term(&self.slide(0, 0)), '·', math.term(&self.slide(1, 2))],
                t(1),
                math.variable(x),
                math![middle.saturating_sub(first), '+', middle.saturating_sub(last)],
                t(1),
                middle,
                name("D"),
                gcd[x],
            )
        } else {
            card.table(
                [say!("Degree in {}", math.variable(x))]
                    .into_iter()
                    .chain((1..=count).map(|k| k.to_string().into())),
                [
                    row(name("t").into(), degrees.iter().map(u32::to_string).collect()),
                    row(
                        name("D").into(),
                        ratio.iter().map(|share| share.lt()[x].to_string()).collect(),
                    ),
                ],
            );
            say!(
                "A {} has only the rises in degree that lead towards its own {term}. In {} the degrees never turn back, so every {} is short by the lower end’s {}.",
                name("D"),
                math.variable(x),
                name("D"),
                gcd[x]
            )
        };
        let mut picture = self.shapes(ratio);
        for (share, &degree) in ratio.iter().zip(&degrees) {
            picture.add_arrow(share.lt(), &share.lt().clone().with(x, degree), Ink::Extended);
        }
        picture.caption = say!("Each arrow is what a {} lacks in {}", name("D"), math.variable(x));
        self.tell(
            Tone::Plain,
            say!("Count the powers of {}", math.variable(x)),
            sentence,
            picture,
            vec![card],
        );
        Ok(())
    }

    pub(super) fn show_common_factor(
        &mut self,
        ratio: &[Polynomial],
        common: &Polynomial,
        excess: &Polynomial,
    ) {
        let (math, mut picture) = (self.math(), self.picture(Shade::bare()));
        for (k, share) in ratio.iter().enumerate() {
            let marker =
                Marker { key: Key::Other(k), ink: Ink::Extended, ..self.lead(k, Look::Solid) };
            picture.markers.push(marker.sliding_from(share.lt()));
        }
        let sentence = say!(
            "The same ratio means that each {} over its {} is the same fraction. Call it {}. Dividing by {} only takes away, so {} must bring in the missing {}.",
            name("f"),
            name("D"),
            math!['g', '/', 'q'],
            name("q"),
            name("g"),
            math.term(common.lt()),
        );
        picture.table = Some(self.shares_table(ratio));
        picture.caption =
            say!("Multiplying by {} slides them all into place", math!['g', '/', 'q']);
        let mut card = formula_card([math![
            'g',
            '=',
            math.with_lead(common),
            ',',
            ' ',
            ' ',
            'q',
            '=',
            self.brief(excess)
        ]]);
        card.text(say!(
            "Now {}, and in lowest terms {} shares no factor with {}. So {} divides every {}.",
            math!['q', '·', 'f', '=', 'g', '·', 'D'],
            name("g"),
            name("q"),
            name("g"),
            name("f")
        ));
        self.tell(
            Tone::Extended,
            "A common factor makes up the difference",
            sentence,
            picture,
            vec![card],
        );
    }
}
