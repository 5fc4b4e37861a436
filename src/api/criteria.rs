//! What the Criteria view asks.

use super::commands::chain_size;
use crate::error::{Error, ErrorKind, Result};
use crate::math::algebra::{Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::criteria::sets::{SetVerdict, spare_pair};
use crate::math::criteria::{Trial, Verdict, generators, judge, sample};
use crate::math::random::Random;
use crate::read::{Overrides, Reader, read_terms, sort_naturally};
use crate::show;
use crate::show::criteria::regions::Regions;
use crate::show::criteria::shading::Shading;
use crate::show::picture::{Scene, drawn_variables};
use crate::show::text::{Card, Formula, Math, Text, Tone, counted, math, t};
use serde::{Deserialize, Serialize};

/// These calls run between two frames of the page, so they take only what is quick.
const MAX_TERMS: usize = 10;
const MAX_TERM_BYTES: usize = 2_000;
const TRIAL_MILLISECONDS: f64 = 2_000.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct TermsRequest {
    terms: Vec<String>,
    /// Variables to keep, greatest first, even if no term has them. Others may join them.
    variables: String,
    order: String,
}

impl TermsRequest {
    pub(super) fn read(&self) -> Result<(Ring, Vec<Term>)> {
        if self.terms.len() > MAX_TERMS {
            return Err(Error::input(format!(
                "The page draws at most {MAX_TERMS} terms. The command line takes longer chains."
            )));
        } else if let Some(k) = self.terms.iter().position(|text| text.len() > MAX_TERM_BYTES) {
            return Err(Error::input("This is too long for one term.").within_term(k));
        }
        let kept = Overrides { variables: Some(&self.variables), ..Overrides::default() };
        let mut variables = read_terms(&[], kept)?.0.variables;
        if read_terms(&self.terms, kept).is_err() {
            let was_natural = is_natural(&variables);
            let occurring = read_terms(&self.terms, Overrides::default())?.0.variables;
            variables.extend(Vec::from_iter(
                occurring.into_iter().filter(|name| !variables.contains(name)),
            ));
            if was_natural {
                sort_naturally(&mut variables);
            }
        }
        let listed = variables.join(",");
        read_drawable(
            &self.terms,
            Overrides { variables: Some(&listed), order: Some(&self.order), field: None },
        )
    }
}

/// Reads terms in a ring with at least the two variables that a diagram needs.
pub fn read_drawable(texts: &[String], overrides: Overrides) -> Result<(Ring, Vec<Term>)> {
    let mut variables = read_terms(texts, Overrides { order: None, ..overrides })?.0.variables;
    for spare in ["x", "y", "z"].map(String::from) {
        if variables.len() < 2 && !variables.contains(&spare) {
            variables.push(spare);
            sort_naturally(&mut variables);
        }
    }
    read_terms(texts, Overrides { variables: Some(&variables.join(",")), ..overrides })
}

fn is_natural(variables: &[String]) -> bool {
    let mut sorted = variables.to_vec();
    sort_naturally(&mut sorted);
    sorted == variables
}

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct View {
    /// The names of the two variables to draw.
    axes: Vec<String>,
    /// The lengths of the axes during a drag.
    frozen: Vec<Option<u32>>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Exploration {
    variables: Vec<String>,
    symbols: Vec<Formula>,
    /// Whether the variables are in the order that they would have if none were listed.
    is_natural: bool,
    exponents: Vec<Vec<u32>>,
    /// The exponents of the lcm of the first term and the last.
    lcm: Vec<u32>,
    flat: Scene,
    /// For exactly three variables.
    solid: Option<Scene>,
    cards: Vec<Card>,
    /// For each square of `flat`, the clauses that admit it.
    clauses: Vec<Vec<usize>>,
    /// Whether there is an argument to play.
    has_proof: bool,
}

impl Exploration {
    fn new(
        ring: &Ring,
        terms: &[Term],
        view: &View,
        cards: Vec<Card>,
        draw: impl Fn(&[usize], &[Option<u32>]) -> Scene,
    ) -> Self {
        Self {
            variables: ring.variables.clone(),
            symbols: Math(ring).symbols(),
            is_natural: is_natural(&ring.variables),
            exponents: terms.iter().map(|term| term.exponents().to_vec()).collect(),
            lcm: terms[0].lcm(&terms[terms.len() - 1]).exponents().to_vec(),
            flat: draw(&drawn_variables(ring, &view.axes)[..2], &view.frozen),
            solid: (ring.variables.len() == 3).then(|| draw(&drawn_variables(ring, &[]), &[])),
            cards,
            clauses: Vec::new(),
            has_proof: false,
        }
    }
}

/// `moving` is the index of the middle term that a click moves.
pub fn chain_picture(
    terms: &TermsRequest,
    view: &View,
    size: Option<usize>,
    moving: usize,
    shows_timing: bool,
    shows_below: bool,
) -> Result<Exploration> {
    let (ring, terms) = terms.read()?;
    let size = chain_size(terms.len(), size)?;
    let verdict = judge(&ring, &terms, size)?;
    let mut cards = show::criteria::chain::cards(&ring, &terms, size, &verdict)?;
    // What follows the verdict, the clauses and the evidence is played on the stage.
    cards.truncate(3);
    let moving = moving.clamp(1, terms.len() - 2);
    let regions = Regions { ring: &ring, terms: &terms, moving, size, shows_timing, shows_below };
    let picture = Exploration::new(&ring, &terms, view, cards, |variables, frozen| {
        regions.scene(variables, frozen)
    });
    let has_proof = !matches!(verdict, Verdict::NotSettled);
    Ok(Exploration { clauses: regions.clauses_met(&picture.flat), has_proof, ..picture })
}

pub fn shading_picture(terms: &TermsRequest, view: &View, shading: Shading) -> Result<Exploration> {
    let (ring, terms) = terms.read()?;
    let [first, second] = &terms[..] else {
        return Err(Error::input("This picture takes two terms."));
    };
    let cards = vec![shading.card(&ring, [first, second])];
    Ok(Exploration::new(&ring, &terms, view, cards, |variables, frozen| {
        shading.scene(&ring, [first, second], variables, frozen)
    }))
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct SetAnswer {
    nodes: Vec<Text>,
    /// A known pair is plain, and one that does not follow is zero.
    edges: Vec<(usize, usize, Tone)>,
    cards: Vec<Card>,
    /// A smallest generating set, less its coprime pairs.
    generators: Vec<(usize, usize)>,
    has_proof: bool,
}

pub(super) fn known_pairs(terms: &[Term], known: &[(usize, usize)]) -> Result<Vec<Pair>> {
    if terms.len() < 2 || known.iter().any(|&(i, j)| i == j || i.max(j) >= terms.len()) {
        return Err(Error::input("A pair needs two different terms of the set."));
    }
    Ok(Pair::among(terms.len())
        .filter(|&pair| known.iter().any(|&(i, j)| Pair::new(i, j) == pair))
        .collect())
}

/// `known` are the pairs that reduce to 0.
pub fn term_set(terms: &TermsRequest, known: &[(usize, usize)]) -> Result<SetAnswer> {
    use show::criteria::set;
    let (ring, terms) = terms.read()?;
    let known = known_pairs(&terms, known)?;
    let verdict = SetVerdict::of(&ring, &terms, &known)?;
    let (steps, example) = (&verdict.closure.steps, verdict.counterexample.as_ref());
    let mut cards = vec![set::verdict(&known, &verdict)];
    if let Some(spare) = verdict.holds().then(|| spare_pair(&terms, &known)).flatten() {
        cards[0].aside(format!("Fewer will do: unmark {spare}, and it follows from the rest."));
    }
    if known.len() < 2 {
        cards.push(set::clauses(&ring, &terms, known.first().copied()));
    }
    if !steps.is_empty() && !known.is_empty() {
        cards.push(set::steps(&ring, &terms, steps)?);
    }
    if cards[0].tone == Tone::Fails {
        cards.push(set::counterexample(&ring, &known, example));
    }
    let mut generators = generators(&ring, &terms);
    let mut syzygies = set::syzygies(&generators);
    generators.retain(|pair| !terms[pair.i].is_coprime_to(&terms[pair.j]));
    if verdict.holds() && known.len() < generators.len() {
        syzygies.aside("You have marked fewer: these rules can spare even a generator.");
    }
    cards.push(syzygies);
    let tone = |pair: Pair| match steps.iter().find(|step| step.pair() == pair) {
        Some(step) => set::tone(step),
        None if known.contains(&pair) => Tone::Plain,
        None => Tone::Zero,
    };
    let node = |(k, term)| math![t(k), '=', Math(&ring).term(term)].into();
    Ok(SetAnswer {
        nodes: terms.iter().enumerate().map(node).collect(),
        edges: Pair::among(terms.len()).map(|pair| (pair.i, pair.j, tone(pair))).collect(),
        cards,
        generators: generators.iter().map(|pair| (pair.i, pair.j)).collect(),
        has_proof: verdict.holds() || example.is_some(),
    })
}

pub fn sample_text(terms: &TermsRequest, seed: u32) -> Result<String> {
    let (ring, terms) = terms.read()?;
    Ok(ring.system_text(&sample(&ring, &terms, &mut Random::new(seed.into()))?))
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct TrialAnswer {
    variables: Vec<String>,
    terms: Vec<String>,
    notes: Vec<String>,
    cards: Vec<Card>,
}

/// The text's own header lines win over the view's order.
pub(super) fn read_three(
    view: &TermsRequest,
    text: &str,
    reader: Reader,
) -> Result<(Ring, [Polynomial; 3], Vec<String>)> {
    let order = (!crate::read::has_header(text, "order")).then_some(view.order.as_str());
    let system = reader.system(text, Overrides { order, ..Overrides::default() })?;
    let three = <[Polynomial; 3]>::try_from(system.polynomials).map_err(|found| {
        Error::input(format!(
            "Type three polynomials other than 0, one to a line. This is {}.",
            counted(found.len(), "polynomial")
        ))
    })?;
    Ok((system.ring, three, system.notes))
}

pub(super) fn try_three(ring: &Ring, three: &[Polynomial; 3]) -> Result<Trial> {
    Trial::of(ring, three, || crate::clock::budget(TRIAL_MILLISECONDS)).map_err(|error| match error.kind {
        ErrorKind::Budget => Error::limit("These polynomials are too large: their gcd was not found within the limit of 2 seconds."),
        _ => error,
    })
}

pub fn trial(view: &TermsRequest, text: &str) -> Result<TrialAnswer> {
    let (ring, three, notes) = read_three(view, text, Reader::WHOLE)?;
    let trial = try_three(&ring, &three)?;
    let mut cards = show::criteria::trial::cards(&ring, &three, &trial)?;
    let mut given = Card::labelled("Read as");
    given.formulas(Math(&ring).system(&three));
    cards.insert(1, given);
    let terms = three.iter().map(|f| ring.term_text(f.lt())).collect();
    Ok(TrialAnswer { variables: ring.variables, terms, notes, cards })
}
