//! Whether some order makes a system a Gröbner basis, and how that was found.

use crate::math::algebra::{Integer, Polynomial, Ring};
use crate::math::buchberger::Pair;
use crate::math::orders::{
    CoprimePair, Detected, Feasibility, PairSearch, ReadOff, Standing, Survey,
};
use crate::show::text::{
    Addend, Card, Formula, Math, Text, Tone, counted, f, listed, math, s, say, tuple,
};
use num_traits::Signed;

const MAX_LISTED: usize = 12;
const MAX_DRAWN_MATRIX: usize = 16;

pub fn yes(Detected { weight, matrix, run }: &Detected) -> Card {
    let (record, math) = (run.record(), Math(&run.record().ring));
    let mut card = Card::titled(
        Tone::New,
        say!("Yes: it is a Gröbner basis under the weight {}", tuple(weight)),
    );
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

pub fn no(reason: impl Into<Text>) -> Card {
    Card::titled(Tone::Fails, "No order makes it a Gröbner basis").saying(reason)
}

pub fn not_decided(why: &str) -> Card {
    Card::titled(Tone::Zero, "Not decided").saying(say!("{} An order may still exist.", why))
}

/// "1 class", "12 classes".
pub fn classes(count: usize) -> String {
    counted(count, if count == 1 { "class" } else { "classe" })
}

pub fn standing(standing: Standing) -> Text {
    match standing {
        Standing::Basis => "A basis".into(),
        Standing::Fails(pair) => say!("{} fails", s(pair.i, pair.j)),
        Standing::NotDecided => "Not decided".into(),
    }
}

pub fn classes_tried(ring: &Ring, survey: &Survey) -> Card {
    let mut card = Card::labelled(say!("{} of orders tried", classes(survey.count)));
    card.text("Orders that choose the same leading {terms} form a class, and one order decides for its class. A pair fails if it does not reduce to 0.");
    let rows = survey.classes.iter().map(|(class, outcome)| {
        vec![Math(ring).terms(&class.leads), tuple(&class.weight).into(), standing(*outcome)]
    });
    card.table(["Leading {terms}", "A weight", "Result"], rows);
    if survey.count > survey.classes.len() {
        card.text(say!(
            "It also fails in {} not listed.",
            classes(survey.count - survey.classes.len())
        ));
    }
    card.aside(say!(
        "Leading {terms} were chosen one polynomial at a time, and a choice dropped as soon as no weight made it. That took {}.",
        counted(survey.programs_solved, "exact linear program"),
    ));
    card
}

pub fn by_gcd(ring: &Ring, search: &PairSearch) -> Vec<Card> {
    let (math, mut factors) = (Math(ring), Card::labelled("Take out the gcd"));
    factors.formula(math!['g', '=', math.polynomial(&search.gcd)]);
    for (k, cofactor) in search.cofactors.iter().enumerate() {
        factors.formula(math![f(k), '=', 'g', '·', math.factor(cofactor)]);
    }
    factors.text(
        "The two are a Gröbner basis exactly when these cofactors have coprime leading {terms}.",
    );

    let mut choice = Card::labelled("The coprime pairs");
    choice.text("A {term} that divides another never leads. That leaves:");
    for (k, terms) in search.candidates.iter().enumerate() {
        let more = if terms.len() > 4 * MAX_LISTED { ", …" } else { "" };
        choice.row(
            math![f(k), '/', 'g'],
            say!("{}{}", math.terms(terms.iter().take(4 * MAX_LISTED)), more),
        );
    }
    let [first, second] = &search.candidates;
    let coprime = || {
        first.iter().flat_map(|t| second.iter().filter(|u| t.is_coprime_to(u)).map(move |u| (t, u)))
    };
    let named = coprime().take(MAX_LISTED + 1).enumerate().map(|(at, (t, u))| match at {
        MAX_LISTED => math!['…'],
        _ => math!['(', math.term(t), ',', math.term(u), ')'],
    });
    let named = Text::joined(named, ", ");
    choice.row("Coprime", if named.is_empty() { "no pair".into() } else { named });

    // The last pair is the one that has a weight, if any has.
    let unlisted = search.pairs.len().saturating_sub(MAX_LISTED);
    if unlisted > 0 {
        choice
            .aside(say!("The first {} had no weight. The rest follow.", counted(unlisted, "pair")));
    }
    let pairs = search.pairs[unlisted..].iter().map(|pair| coprime_pair(ring, pair));
    [factors, choice].into_iter().chain(pairs).collect()
}

pub fn read_off(ring: &Ring, both: &[Polynomial], found: &ReadOff) -> Card {
    let (math, mut card) = (Math(ring), Card::labelled("The gcd, read off a representation"));
    card.formula(math![
        math.s_definition(both, Pair::new(0, 1)),
        '=',
        math.representation(&found.representation)
    ]);
    card.text(say!(
        "Bring the multiples of {} to one side. Their multiplier is the cofactor of {}, so up to a constant the gcd is:",
        f(1),
        f(0)
    ));
    card.formula(math![f(0), '/', math.factor(&found.cofactor), '=', math.polynomial(&found.gcd)]);
    card
}

fn coprime_pair(
    ring: &Ring,
    CoprimePair { leads, inequalities, feasibility }: &CoprimePair,
) -> Card {
    let math = Math(ring);
    let mut card = Card::labelled(say!(
        "Can {} and {} both lead?",
        math.term(&leads[0]),
        math.term(&leads[1])
    ));
    for need in inequalities.iter().take(2 * MAX_LISTED) {
        let row = need.row().into_iter().map(Integer::from);
        card.row(
            math![math.term(&need.above), '≻', math.term(&need.below)],
            inequality(ring, row.collect()),
        );
    }
    if inequalities.len() > 2 * MAX_LISTED {
        card.aside(say!("And {} more.", inequalities.len() - 2 * MAX_LISTED));
    }
    match feasibility {
        Feasibility::Weight(_) if inequalities.is_empty() => {
            card.check(true, "They lead under every order.", "")
        }
        Feasibility::Weight(weight) => {
            card.check(true, math!['ω', '=', tuple(weight)], "meets every inequality.")
        }
        Feasibility::Contradiction(parts) => {
            let sum = |x| parts.iter().map(|(at, times)| times * inequalities[*at].row()[x]).sum();
            let times = Vec::from_iter(parts.iter().map(|(_, times)| times.to_string()));
            let how = match times.iter().all(|times| times == "1") {
                true => "Added up".into(),
                false => say!("Multiplied by {} and added up", listed(&times)),
            };
            let total = inequality(ring, (0..ring.variables.len()).map(sum).collect());
            card.check(
                false,
                "No positive weight does it.",
                say!("{}, these give {}.", how, total),
            );
        }
    }
    card
}

/// ω · row > 0, with each weight on the side where it is positive.
fn inequality(ring: &Ring, row: Vec<Integer>) -> Formula {
    let has_letters = ring.variables.iter().all(|name| name.chars().count() == 1);
    let side = |sign: i8| {
        let parts =
            row.iter().map(|entry| entry * sign).enumerate().filter(|(_, k)| k.is_positive());
        let part = |(x, times): (usize, Integer)| {
            let index = if has_letters { ring.variables[x].clone() } else { (x + 1).to_string() };
            Addend::product([(&*format!("ω_{index}"), String::new())]).times(&times.into())
        };
        let sum = Formula::joined(parts.map(part), '+');
        if sum.0.is_empty() { math![0] } else { sum }
    };
    math![side(1), '>', side(-1)]
}
