//! These cards say whether some order makes a system a Gröbner basis, and how that was found.

use crate::math::algebra::{Integer, Polynomial, Ring, Term};
use crate::math::buchberger::Pair;
use crate::math::orders::{
    CoprimePair, Detected, Feasibility, Inequality, PairSearch, ReadOff, Standing, Survey,
};
use crate::show::text::{
    Addend, Card, Formula, Math, Text, Tone, counted, f, listed, math, s, say, tuple,
};
use num_traits::Signed;

const MAX_LISTED: usize = 12;
const MAX_DRAWN_MATRIX: usize = 16;
const LISTED_INEQUALITIES: usize = 2 * MAX_LISTED;
const LISTED_CANDIDATES: usize = 4 * MAX_LISTED;

/// Gives the order under which the system is a Gröbner basis, and the run that confirms it.
pub fn yes(Detected { weight, matrix, run }: &Detected) -> Card {
    let record = run.record();
    let math = Math(&record.ring);
    let title = say!("Yes: it is a Gröbner basis under the weight {}", tuple(weight));
    let mut card = Card::titled(Tone::New, title);
    card.formulas(math.system(record.given()).take(MAX_LISTED));
    let variables = math.variables(',');
    if (1..=MAX_DRAWN_MATRIX).contains(&matrix.len()) {
        card.text(say!("Unit rows break its ties. The columns are {}:", variables));
        card.matrix(matrix);
    } else if !matrix.is_empty() {
        card.text(say!("The weights are those of {}, and lex breaks ties.", variables));
    }
    let reduced = record.events().iter().filter(|event| event.outcome.is_reduction()).count();
    card.aside(say!(
        "The deciding run under this matrix confirms it, with {} reduced to 0 and {} skipped.",
        counted(reduced, "pair"),
        record.events().len() - reduced
    ));
    card
}

/// Says that no order makes the system a Gröbner basis.
pub fn no(reason: impl Into<Text>) -> Card {
    Card::titled(Tone::Fails, "No order makes it a Gröbner basis").saying(reason)
}

/// Says that the search stopped before it had an answer. `why` is a whole sentence.
pub fn not_decided(why: &str) -> Card {
    Card::titled(Tone::Zero, "Not decided").saying(say!("{} An order may still exist.", why))
}

/// Counts classes, as in "1 class" or "12 classes".
pub fn classes(count: usize) -> String {
    // `counted` makes a plural by adding only an s.
    let stem = if count == 1 { "class" } else { "classe" };
    counted(count, stem)
}

/// Says in a few words whether the system is a basis in one class of orders.
pub fn standing(standing: Standing) -> Text {
    match standing {
        Standing::Basis => "A basis".into(),
        Standing::Fails(pair) => say!("{} fails", s(pair.i, pair.j)),
        Standing::NotDecided => "Not decided".into(),
    }
}

/// Lists the classes of orders that were tried, with a weight and the result for each.
pub fn classes_tried(ring: &Ring, survey: &Survey) -> Card {
    let mut card = Card::labelled(say!("{} of orders tried", classes(survey.count)));
    card.text("Orders that choose the same leading {terms} form a class, and one order decides for its class. A pair fails if it does not reduce to 0.");
    let mut rows = Vec::new();
    for (class, result) in &survey.classes {
        let leads = Math(ring).terms(&class.leads);
        rows.push(vec![leads, tuple(&class.weight).into(), standing(*result)]);
    }
    card.table(["Leading {terms}", "A weight", "Result"], rows);
    let unlisted = survey.count.saturating_sub(survey.classes.len());
    if unlisted > 0 {
        card.text(say!("It also fails in {} not listed.", classes(unlisted)));
    }
    card.aside(say!(
        "Leading {terms} were chosen one polynomial at a time, and a choice dropped as soon as no weight made it. That took {}.",
        counted(survey.programs_solved, "exact linear program"),
    ));
    card
}

/// Shows the search for two polynomials: it takes out their gcd, and then tries each pair of
/// coprime terms as the leading terms of the cofactors.
pub fn by_gcd(ring: &Ring, search: &PairSearch) -> Vec<Card> {
    let math = Math(ring);
    let mut choice = candidates(math, &search.candidates);
    // If any pair has a weight, then it is the last one. So the first pairs are the ones left out.
    let unlisted = search.pairs.len().saturating_sub(MAX_LISTED);
    if unlisted > 0 {
        let pairs = counted(unlisted, "pair");
        choice.aside(say!("The first {} had no weight. The rest follow.", pairs));
    }
    let mut cards = vec![gcd_and_cofactors(math, search), choice];
    for pair in &search.pairs[unlisted..] {
        cards.push(coprime_pair(ring, pair));
    }
    cards
}

fn gcd_and_cofactors(math: Math, search: &PairSearch) -> Card {
    let mut card = Card::labelled("Take out the gcd");
    card.formula(math!['g', '=', math.polynomial(&search.gcd)]);
    for (k, cofactor) in search.cofactors.iter().enumerate() {
        card.formula(math![f(k), '=', 'g', '·', math.factor(cofactor)]);
    }
    card.text(
        "The two are a Gröbner basis exactly when these cofactors have coprime leading {terms}.",
    );
    card
}

/// Lists the terms that could lead each cofactor, and the pairs of them that are coprime.
fn candidates(math: Math, candidates: &[Vec<Term>; 2]) -> Card {
    let mut card = Card::labelled("The coprime pairs");
    card.text("A {term} that divides another never leads. That leaves:");
    for (k, terms) in candidates.iter().enumerate() {
        let shown = math.terms(terms.iter().take(LISTED_CANDIDATES));
        let more = if terms.len() > LISTED_CANDIDATES { ", …" } else { "" };
        card.row(math![f(k), '/', 'g'], say!("{}{}", shown, more));
    }
    let pairs = first_coprime_pairs(math, candidates);
    if pairs.is_empty() {
        card.row("Coprime", "no pair");
    } else {
        card.row("Coprime", Text::joined(pairs, ", "));
    }
    card
}

/// Writes the first few coprime pairs, followed by dots if there are more.
fn first_coprime_pairs(math: Math, [first, second]: &[Vec<Term>; 2]) -> Vec<Formula> {
    let mut pairs = Vec::new();
    for t in first {
        for u in second.iter().filter(|u| t.is_coprime_to(u)) {
            if pairs.len() == MAX_LISTED {
                pairs.push(math!['…']);
                return pairs;
            }
            pairs.push(math!['(', math.term(t), ',', math.term(u), ')']);
        }
    }
    pairs
}

/// Shows how the gcd of two polynomials is read off a representation of their S-polynomial.
pub fn read_off(ring: &Ring, both: &[Polynomial], found: &ReadOff) -> Card {
    let math = Math(ring);
    let mut card = Card::labelled("The gcd, read off a representation");
    let definition = math.s_definition(both, Pair::new(0, 1));
    card.formula(math![definition, '=', math.representation(&found.representation)]);
    card.text(say!(
        "Bring the multiples of {} to one side. Their multiplier is the cofactor of {}, so up to a constant the gcd is:",
        f(1),
        f(0)
    ));
    card.formula(math![f(0), '/', math.factor(&found.cofactor), '=', math.polynomial(&found.gcd)]);
    card
}

/// Lists the inequalities that a weight must meet for two terms to lead, and says whether one does.
fn coprime_pair(ring: &Ring, pair: &CoprimePair) -> Card {
    let CoprimePair { leads: [first, second], inequalities, feasibility } = pair;
    let math = Math(ring);
    let label = say!("Can {} and {} both lead?", math.term(first), math.term(second));
    let mut card = Card::labelled(label);
    for need in inequalities.iter().take(LISTED_INEQUALITIES) {
        let comparison = math![math.term(&need.above), '≻', math.term(&need.below)];
        let row: Vec<Integer> = need.row().into_iter().map(Integer::from).collect();
        card.row(comparison, inequality(ring, &row));
    }
    if inequalities.len() > LISTED_INEQUALITIES {
        card.aside(say!("And {} more.", inequalities.len() - LISTED_INEQUALITIES));
    }
    match feasibility {
        Feasibility::Weight(_) if inequalities.is_empty() => {
            card.check(true, "They lead under every order.", "");
        }
        Feasibility::Weight(weight) => {
            card.check(true, math!['ω', '=', tuple(weight)], "meets every inequality.");
        }
        Feasibility::Contradiction(multiples) => {
            let reason = contradiction(ring, inequalities, multiples);
            card.check(false, "No positive weight does it.", reason);
        }
    }
    card
}

/// Adds up multiples of the inequalities to one that no positive weight meets. Each multiple is the
/// index of an inequality and its multiplier.
fn contradiction(ring: &Ring, inequalities: &[Inequality], multiples: &[(usize, Integer)]) -> Text {
    let mut sum = vec![Integer::ZERO; ring.variables.len()];
    for (at, multiplier) in multiples {
        for (total, entry) in sum.iter_mut().zip(inequalities[*at].row()) {
            *total += multiplier * entry;
        }
    }
    let total = inequality(ring, &sum);
    if multiples.iter().all(|(_, multiplier)| multiplier.is_one()) {
        return say!("Added up, these give {}.", total);
    }
    let multipliers = listed(multiples.iter().map(|(_, multiplier)| multiplier));
    say!("Multiplied by {} and added up, these give {}.", multipliers, total)
}

/// Writes ω · row > 0, with each weight on the side where its coefficient is positive.
fn inequality(ring: &Ring, row: &[Integer]) -> Formula {
    let mut left = Vec::new();
    let mut right = Vec::new();
    for (x, entry) in row.iter().enumerate() {
        if entry.is_positive() {
            left.push(weight_of_variable(ring, x).times(&entry.clone().into()));
        } else if entry.is_negative() {
            right.push(weight_of_variable(ring, x).times(&entry.abs().into()));
        }
    }
    math![side_of_inequality(left), '>', side_of_inequality(right)]
}

/// Writes ω with the variable as its index, or with its number if some variable has a long name.
fn weight_of_variable(ring: &Ring, x: usize) -> Addend {
    let are_letters = ring.variables.iter().all(|name| name.chars().count() == 1);
    let index = if are_letters { ring.variables[x].clone() } else { (x + 1).to_string() };
    let name = format!("ω_{index}");
    Addend::product([(name.as_str(), String::new())])
}

fn side_of_inequality(addends: Vec<Addend>) -> Formula {
    if addends.is_empty() { math![0] } else { Formula::joined(addends, '+') }
}
