//! The criteria tried on three actual polynomials.

use crate::error::Result;
use crate::math::algebra::{MAX_MULTIPLES, Polynomial, Representation, Ring, Search};
use crate::math::buchberger::Pair;
use crate::math::criteria::{Certificate, Factoring, Region, Trial, Triple};
use crate::show::text::{Card, Keyword, Math, Tone, call, counted, f, lt, math, name, s, say, t};

pub fn cards(ring: &Ring, system: &[Polynomial; 3], trial: &Trial) -> Result<Vec<Card>> {
    let math = Math(ring);
    let mut links = Card::labelled("The two links");
    for (k, search) in trial.links.iter().enumerate() {
        add_search(&mut links, math, system, Pair::new(k, k + 1), search)?;
    }

    let Factoring { common, cofactors: [first, last] } = &trial.factoring;
    let mut factors = Card::labelled(say!("The common factor of {} and {}", f(0), f(2)));
    factors.formulas([
        math!['g', '=', math.with_lead(common)],
        math![f(0), '=', 'g', '·', math.factor(first)],
        math![f(2), '=', 'g', '·', math.factor(last)],
    ]);
    let gcd = system[0].lt().gcd(system[2].lt());
    let claim = say!(
        "{} is the whole of {}",
        lt(name("g")),
        math![call("gcd", &[&t(0), &t(2)]), '=', math.term(&gcd)]
    );
    let detail = if *common.lt() == gcd {
        "so the cofactors’ leading {terms} are coprime".into()
    } else {
        say!("it is only {}", math.term(common.lt()))
    };
    factors.check(*common.lt() == gcd, claim, detail);
    let divides = say!("{} divides {} as well", name("g"), f(1));
    match &trial.middle_cofactor {
        _ if common.is_constant() => {}
        Some(middle) => {
            factors.check(true, divides, math![f(1), '=', 'g', '·', math.factor(middle)])
        }
        None => factors.check(false, divides, ""),
    }

    let mut ends =
        Card { system: Some(ring.system_text(system)), ..Card::labelled("The pair to skip") };
    match &trial.certificate {
        Certificate::Proved(_, proof) => {
            add_representation(&mut ends, math, system, Pair::new(0, 2), proof)?
        }
        Certificate::Unpromised(search) => {
            add_search(&mut ends, math, system, Pair::new(0, 2), search)?
        }
    }
    Ok(vec![verdict(system, trial), links, factors, ends])
}

fn verdict(system: &[Polynomial; 3], trial: &Trial) -> Card {
    let search = match &trial.certificate {
        Certificate::Unpromised(search) => search,
        Certificate::Proved(region, _) => {
            return Card::titled(
                (*region).into(),
                say!("{} has a representation, as promised", s(0, 2)),
            )
            .saying(match region {
                Region::Coprime => say!(
                    "The leading {terms} are coprime, so it is built from the tails of {} and {}.",
                    f(0),
                    f(2)
                ),
                Region::Chain => say!(
                    "{} divides the lcm, so it is built from the representations of the links.",
                    t(1)
                ),
                _ => say!(
                    "The {} holds and so do both links, so it is built from the {}.",
                    Keyword::ExtendedCriterion,
                    Keyword::Cofactor.written("cofactors")
                ),
            });
        }
    };
    let failed = trial.links.iter().position(|link| matches!(link, Search::Impossible { .. }));
    let why = match (Triple::new(system[0].lt(), system[1].lt(), system[2].lt()).region(), failed) {
        (Region::None, _) => "These leading {terms} meet no criterion.".into(),
        (_, Some(k)) => say!("The link {} has no representation.", s(k, k + 1)),
        _ => "No representation was found for a link.".into(),
    };
    Card::titled(Tone::Zero, "The theorem promises nothing here").saying(match search {
        Search::Found(_) => say!("{} {} happens to have one all the same.", why, s(0, 2)),
        Search::Impossible { .. } => say!("{} Indeed, {} has no representation.", why, s(0, 2)),
        Search::Undecided => why,
    })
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
            let why = match multiples {
                0 => say!("no multiple below the lcm {} has any of its {terms}", lcm),
                _ => say!(
                    "{} below the lcm {} could take part, and no combination gives it",
                    counted(*multiples, "multiple"),
                    lcm
                ),
            };
            card.check(false, "No representation", why);
        }
        Search::Undecided => {
            card.formula(stated);
            card.check(
                None,
                "Not decided",
                say!(
                    "the search stops at {}, or after a few seconds",
                    counted(MAX_MULTIPLES, "multiple")
                ),
            );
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
