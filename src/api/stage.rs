//! One beat of a proof: of a verdict of the Criteria view, or of Buchberger's theorem.

use super::commands::chain_size;
use super::criteria::{TermsRequest, known_pairs, read_three, try_three};
use crate::clock;
use crate::error::Result;
use crate::math::algebra::Representation;
use crate::read::{Overrides, Reader, System, read_one_in, read_system};
use crate::show::stage::proof::Proof;
use crate::show::stage::{Beat, Room};
use serde::Deserialize;

const SECONDS: f64 = 5.0;

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Claim {
    Chain {
        size: Option<usize>,
    },
    /// The chain of three polynomials that the user typed.
    Own {
        system: String,
    },
    Set {
        known: Vec<(usize, usize)>,
    },
}

pub fn why(
    terms: &TermsRequest,
    claim: &Claim,
    line: Option<usize>,
    room: &Room,
    reader: Reader,
) -> Result<Beat> {
    clock::within(SECONDS, "This argument", |budget| match claim {
        &Claim::Chain { size } => {
            let (ring, terms) = terms.read()?;
            Ok(Proof::of_chain(&ring, &terms, chain_size(terms.len(), size)?, budget)?
                .beat(line, room))
        }
        Claim::Own { system } => {
            let (ring, three, _) = read_three(terms, system, reader)?;
            let monic = three.map(|polynomial| ring.monic(&polynomial));
            let trial = try_three(&ring, &monic)?;
            Ok(Proof::of_own(&ring, &monic, &trial, budget)?.beat(line, room))
        }
        Claim::Set { known } => {
            let (ring, terms) = terms.read()?;
            Ok(Proof::of_set(&ring, &terms, &known_pairs(&terms, known)?, budget)?.beat(line, room))
        }
    })
}

/// The theorem, on the member that these multipliers make of a Gröbner basis.
pub fn theorem(
    basis: &str,
    multipliers: &[String],
    line: Option<usize>,
    room: &Room,
) -> Result<Beat> {
    let System { ring, polynomials, .. } = read_system(basis, Overrides::default())?;
    let parts =
        (0..polynomials.len()).zip(multipliers).map(|(k, text)| Ok((k, read_one_in(&ring, text)?)));
    let sum = Representation::collect(&ring, parts.collect::<Result<Vec<_>>>()?);
    clock::within(SECONDS, "This argument", |budget| {
        Ok(Proof::of_theorem(&ring, &polynomials, sum, budget)?.beat(line, room))
    })
}
