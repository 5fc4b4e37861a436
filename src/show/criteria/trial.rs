//! These cards try the criteria on three actual polynomials.

use crate::error::Result;
use crate::limits::MAX_MULTIPLES;
use crate::math::algebra::{Polynomial, Representation, Ring, Search};
use crate::math::buchberger::Pair;
use crate::math::criteria::{Certificate, Factoring, Region, Trial, Triple};
use crate::show::text::{
    Card, Keyword, Math, Text, Tone, call, counted, f, lt, math, name, s, say, t,
};

/// Returns the verdict, the two links, the common factor of the ends, and the pair to skip.
pub fn cards(ring: &Ring, system: &[Polynomial; 3], trial: &Trial) -> Result<Vec<Card>> {
    let math = Math(ring);
    let mut links = Card::labelled("The two links");
    for (k, search) in trial.links.iter().enumerate() {
        add_search(&mut links, math, system, Pair::new(k, k + 1), search)?;
    }

    let mut ends = Card::labelled("The pair to skip");
    ends.system = Some(ring.system_text(system));
    let pair = Pair::new(0, 2);
    match &trial.certificate {
        Certificate::Proved(_, proof) => add_representation(&mut ends, math, system, pair, proof)?,
        Certificate::Unpromised(search) => add_search(&mut ends, math, system, pair, search)?,
    }
    Ok(vec![verdict(system, trial), links, common_factor(math, system, trial), ends])
}

/// Factors the first and the last polynomial, and checks what the theorem says about their gcd.
fn common_factor(math: Math, system: &[Polynomial; 3], trial: &Trial) -> Card {
    let Factoring { common, cofactors: [first, last] } = &trial.factoring;
    let mut card = Card::labelled(say!("The common factor of {} and {}", f(0), f(2)));
    card.formulas([
        math!['g', '=', math.with_lead(common)],
        math![f(0), '=', 'g', '·', math.factor(first)],
        math![f(2), '=', 'g', '·', math.factor(last)],
    ]);

    let gcd = system[0].lt().gcd(system[2].lt());
    let stated_gcd = math![call("gcd", &[&t(0), &t(2)]), '=', math.term(&gcd)];
    let claim = say!("{} is the whole of {}", lt(name("g")), stated_gcd);
    if *common.lt() == gcd {
        card.check(true, claim, "so the cofactors’ leading {terms} are coprime");
    } else {
        card.check(false, claim, say!("it is only {}", math.term(common.lt())));
    }

    if common.is_constant() {
        return card;
    }
    let claim = say!("{} divides {} as well", name("g"), f(1));
    match &trial.middle_cofactor {
        Some(middle) => card.check(true, claim, math![f(1), '=', 'g', '·', math.factor(middle)]),
        None => card.check(false, claim, ""),
    }
    card
}

fn verdict(system: &[Polynomial; 3], trial: &Trial) -> Card {
    match &trial.certificate {
        Certificate::Proved(region, _) => as_promised(*region),
        Certificate::Unpromised(search) => not_promised(why_not_promised(system, trial), search),
    }
}

fn as_promised(region: Region) -> Card {
    let title = say!("{} has a representation, as promised", s(0, 2));
    let reason = match region {
        Region::Coprime => say!(
            "The leading {terms} are coprime, so it is built from the tails of {} and {}.",
            f(0),
            f(2)
        ),
        Region::Chain => {
            say!("{} divides the lcm, so it is built from the representations of the links.", t(1))
        }
        _ => say!(
            "The {} holds and so do both links, so it is built from the {}.",
            Keyword::ExtendedCriterion,
            Keyword::Cofactor.written("cofactors")
        ),
    };
    Card::titled(region.into(), title).saying(reason)
}

/// Says why the theorem does not apply, and what a search for a representation found anyway.
fn not_promised(why: Text, search: &Search) -> Card {
    let text = match search {
        Search::Found(_) => say!("{} {} happens to have one all the same.", why, s(0, 2)),
        Search::Impossible { .. } => say!("{} Indeed, {} has no representation.", why, s(0, 2)),
        Search::Undecided => why,
    };
    Card::titled(Tone::Zero, "The theorem promises nothing here").saying(text)
}

fn why_not_promised(system: &[Polynomial; 3], trial: &Trial) -> Text {
    let triple = Triple::new(system[0].lt(), system[1].lt(), system[2].lt());
    if triple.region() == Region::None {
        return "These leading {terms} meet no criterion.".into();
    }
    match trial.links.iter().position(|link| matches!(link, Search::Impossible { .. })) {
        Some(k) => say!("The link {} has no representation.", s(k, k + 1)),
        None => "No representation was found for a link.".into(),
    }
}

/// Says whether a pair has a representation, and shows it if so.
pub fn add_search(
    card: &mut Card,
    math: Math,
    system: &[Polynomial],
    pair: Pair,
    search: &Search,
) -> Result<()> {
    let value = math.0.s_polynomial(&system[pair.i], &system[pair.j])?;
    let stated = math![s(pair.i, pair.j), '=', math.polynomial(&value)];
    let lcm = math.term(&system[pair.i].lt().lcm(system[pair.j].lt()));
    match search {
        Search::Found(found) => return add_representation(card, math, system, pair, found),
        Search::Impossible { multiples } => {
            card.formula(stated);
            let why = if *multiples == 0 {
                say!("no multiple below the lcm {} has any of its {terms}", lcm)
            } else {
                say!(
                    "{} below the lcm {} could take part, and no combination gives it",
                    counted(*multiples, "multiple"),
                    lcm
                )
            };
            card.check(false, "No representation", why);
        }
        Search::Undecided => {
            card.formula(stated);
            let limit = counted(MAX_MULTIPLES, "multiple");
            let why = say!("the search stops at {}, or after a few seconds", limit);
            card.check(None, "Not decided", why);
        }
    }
    Ok(())
}

/// Shows a representation that has been verified.
pub fn add_representation(
    card: &mut Card,
    math: Math,
    system: &[Polynomial],
    pair: Pair,
    found: &Representation,
) -> Result<()> {
    let value = math.polynomial(&found.multiplied_out(math.0, system)?);
    let Some(height) = found.height(math.0, system)? else {
        card.formula(math![s(pair.i, pair.j), '=', 0]);
        card.check(true, "A representation", "0 is the empty sum");
        return Ok(());
    };
    card.formula(math![s(pair.i, pair.j), '=', math.representation(found), '=', value]);
    let lcm = math.term(&system[pair.i].lt().lcm(system[pair.j].lt()));
    let detail = say!(
        "its products reach {}, the lcm for {} and {}",
        math![math.term(&height), '≺', lcm],
        f(pair.i),
        f(pair.j)
    );
    card.check(true, "A representation", detail);
    Ok(())
}
