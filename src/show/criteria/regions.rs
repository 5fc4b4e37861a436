//! The diagram of the criteria: what each square would give as a middle term.

use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Count, MAX_COUNT, Triple, count_in_time, is_in_time, promise};
use crate::show::picture::squares;
use crate::show::picture::{Axis, Fill, MarkKind, Scene};
use crate::show::text::{counted, listed, name, power, say, t};

pub struct Regions<'a> {
    pub ring: &'a Ring,
    pub terms: &'a [Term],
    /// The middle term that the squares stand in for.
    pub moving: usize,
    /// The number of polynomials, which may be more than the chain has.
    pub size: usize,
    pub shows_timing: bool,
    pub shows_below: bool,
}

/// Whether a chain among `size` polynomials meets each clause, in the order of `explain::criteria`.
fn clauses(chain: &[Term], size: usize) -> Vec<bool> {
    if let [first, middle, last] = chain {
        let triple = Triple::new(first, middle, last);
        return vec![triple.coprime(), triple.middle_divides_lcm(), triple.div(), triple.var()];
    }
    let (first, last) = (&chain[0], &chain[chain.len() - 1]);
    let (gcd, lcm) = (first.gcd(last), first.lcm(last));
    let shared = (0..gcd.exponents().len()).filter(|&x| gcd[x] > 0);
    let never_turns = |x: usize| {
        chain.is_sorted_by_key(|t| t[x]) || chain.iter().rev().is_sorted_by_key(|t| t[x])
    };
    let general = [
        gcd.is_one(),
        chain.iter().all(|t| t.divides(&lcm)),
        size == chain.len(),
        chain.iter().all(|t| gcd.divides(t)),
    ];
    general.into_iter().chain(shared.map(never_turns)).collect()
}

impl Regions<'_> {
    /// `frozen` keeps the lengths of the axes while a term is dragged.
    pub fn scene(&self, variables: &[usize], frozen: &[Option<u32>]) -> Scene {
        let (terms, base) = (self.terms, &self.terms[self.moving]);
        let (first, last) = (&terms[0], &terms[terms.len() - 1]);
        let fixed =
            || terms.iter().enumerate().filter(|&(k, _)| k != self.moving).map(|(_, term)| term);
        let least = if self.ring.variables.len() > 2 { [6, 6, 5] } else { [11, 9, 0] };
        let axis = |(at, &x): (usize, &usize)| {
            let top = fixed().map(|term| term[x]).max().unwrap_or(0);
            let wanted = frozen.get(at).copied().flatten().unwrap_or(least[at].max(top + 3));
            let notable = [first, last, base].into_iter().chain(terms).map(|term| term[x]);
            Axis::new(&self.ring.variables, x, wanted.max(top + 1).max(base[x] + 1), notable)
        };
        let fill = |middle: &Term| {
            let mut chain = terms.to_vec();
            chain[self.moving] = middle.clone();
            promise(&chain, self.size).map_or(Fill::None, |promise| promise.region().into())
        };
        let mut scene = Scene::filled(variables.iter().enumerate().map(axis).collect(), base, fill);
        scene.find_endless(&[Fill::Coprime, Fill::Extended, Fill::Chain]);
        // A term dragged to the edge leaves no square there to tell by.
        for (axis, endless) in scene.axes.iter().zip(&mut scene.endless) {
            let edge = axis.ticks[axis.ticks.len() - 1].from;
            *endless = endless.filter(|_| fixed().all(|term| term[axis.variable] < edge));
        }
        let is_triple = terms.len() == 3;
        scene.set_legend(&[
            (Fill::Coprime, "Buchberger: coprime ends"),
            (
                Fill::Chain,
                if is_triple { "Buchberger: divides the lcm" } else { "Buchberger’s criteria" },
            ),
            (
                Fill::Extended,
                if is_triple { "Extended criterion only" } else { "Extended rule only" },
            ),
            (Fill::None, if is_triple { "No skip" } else { "No rule applies" }),
        ]);

        scene.mark(&first.gcd(last), MarkKind::Landmark, "gcd", None, Some(base));
        scene.mark(&first.lcm(last), MarkKind::Landmark, "lcm", None, Some(base));
        for (k, term) in terms.iter().enumerate() {
            let kind = if k == self.moving {
                MarkKind::Middle
            } else if k == 0 || k + 1 == terms.len() {
                MarkKind::End
            } else {
                MarkKind::Other
            };
            scene.mark(term, kind, t(k), Some(k), Some(base));
        }
        scene.join(&Vec::from_iter(terms));
        if scene.marks.iter().any(|mark| mark.is_shadow) {
            let hidden = (0..self.ring.variables.len()).filter(|x| !variables.contains(x));
            let cuts = listed(hidden.map(|x| power(&self.ring.variables[x], base[x])));
            scene.captions.push(say!(
                "This is the slice at {}. A pale mark is the shadow of a {term} in another slice.",
                cuts
            ));
        }
        if variables.len() == 3 {
            let endless = scene.axes.iter().zip(&scene.endless).filter(|(_, fill)| fill.is_some());
            let names = listed(endless.map(|(axis, _)| name(&axis.name)));
            scene.captions.extend(
                (!names.is_empty())
                    .then(|| say!("The solid continues without end along {}.", names)),
            );
        }
        if self.size > terms.len() {
            scene.captions.push(say!(
                "Among {} polynomials the extended criterion gives no skip, so only Buchberger’s criteria colour a square.",
                self.size
            ));
        }
        if self.shows_timing && is_triple && self.size == 3 {
            self.add_timing(&mut scene);
        } else if self.shows_below && variables.len() == 2 {
            let lcm = first.lcm(last);
            let below = squares(&scene.axes, base)
                .enumerate()
                .filter(|(_, term)| self.ring.compare(term, &lcm).is_lt());
            scene.below = below.map(|(at, _)| at).collect();
            scene.captions.insert(0, "A dot marks each {term} below the lcm in this order. That is not the same as dividing it.".into());
        }
        scene
    }

    /// For each square, the clauses that it would meet as the middle term, by their places in the card of clauses.
    pub fn clauses_met(&self, scene: &Scene) -> Vec<Vec<usize>> {
        let met = |middle: Term| {
            let mut chain = self.terms.to_vec();
            chain[self.moving] = middle;
            clauses(&chain, self.size)
                .into_iter()
                .enumerate()
                .filter(|clause| clause.1)
                .map(|clause| clause.0)
                .collect()
        };
        squares(&scene.axes, &self.terms[self.moving]).map(met).collect()
    }

    fn add_timing(&self, scene: &mut Scene) {
        let (first, last) = (&self.terms[0], &self.terms[2]);
        let is_late = |(at, middle): &(usize, Term)| {
            scene.fills[*at] == Fill::Extended
                && !is_in_time(self.ring, Triple::new(first, middle, last))
        };
        let late: Vec<_> =
            squares(&scene.axes, &self.terms[1]).enumerate().filter(is_late).collect();
        let lcm = first.lcm(last);
        let below = late.iter().filter(|(_, middle)| self.ring.compare(middle, &lcm).is_lt());
        scene.below = below.map(|&(at, _)| at).collect();
        scene.late = late.iter().map(|&(at, _)| at).collect();
        let drawn = |fill| scene.fills.iter().filter(|&&found| found == fill).count();
        let in_all = match count_in_time(self.ring, first, last) {
            Count::Exactly(count) => say!("{}", count),
            Count::TooMany => say!("more than {}", MAX_COUNT),
            Count::Infinite => "infinitely many".into(),
        };
        let caption = match (drawn(Fill::Coprime), drawn(Fill::Extended)) {
            (1.., _) => "Coprime ends need no middle {term}, so nothing comes too late.".into(),
            (_, extended) => say!(
                "A middle {term} comes in time if neither link’s lcm is greater than the pair’s. Every divisor of the lcm does ({} drawn). In the extended region: {} of {} drawn, and {} in all.{}",
                drawn(Fill::Chain),
                extended - scene.late.len(),
                counted(extended, "square"),
                in_all,
                if scene.axes.iter().any(Axis::is_compressed) {
                    " A run is judged by its least {term}."
                } else {
                    ""
                }
            ),
        };
        // The solid stands beside a slice, whose counts are the ones to check by eye.
        if scene.axes.len() == 2 {
            let dotted = (!scene.below.is_empty()).then(|| {
                say!(
                    "A dot marks a {term} that is itself below the lcm in this order, which is not enough ({} drawn).",
                    scene.below.len(),
                )
            });
            scene.captions.splice(0..0, [caption].into_iter().chain(dotted));
        }
    }
}
