//! These calls answer a click on the diagram, with the new diagram and its verdict.

use super::terms::{TermsRequest, is_natural};
use crate::api::commands::chain_size;
use crate::error::{Error, Result};
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Verdict, judge};
use crate::show::criteria::regions::Regions;
use crate::show::criteria::shading::Shading;
use crate::show::criteria::{Framing, chain};
use crate::show::picture::{Board, Room, drawn_variables};
use crate::show::text::{Card, Formula, Math};
use serde::{Deserialize, Serialize};

/// The view shows the verdict, the clauses and the evidence. What follows those is played on the stage.
const CARDS_SHOWN: usize = 3;
/// Beside a solid, the slice gets this share of the width.
const SHARE_OF_SLICE: f64 = 0.45;

/// A `Looking` says how the reader looks at the diagram.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Looking {
    /// These are the names of the two variables of the slice.
    axes: Vec<String>,
    /// During a drag, the axes keep these lengths.
    frozen: Vec<Option<u32>>,
    /// With three variables, the solid and the slice share this room unless each has one of its own.
    room: Room,
    is_shared: bool,
}

/// An `Exploration` is all that the view shows for some terms.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Exploration {
    variables: Vec<String>,
    symbols: Vec<Formula>,
    /// This tells whether the variables are in the order that they would have if none were listed.
    is_natural: bool,
    exponents: Vec<Vec<u32>>,
    /// These are the exponents of the lcm of the first term and the last.
    lcm: Vec<u32>,
    flat: Board,
    /// There is a solid for exactly three variables.
    solid: Option<Board>,
    cards: Vec<Card>,
    /// Each square of `flat` meets these clauses.
    clauses: Vec<Vec<usize>>,
    has_proof: bool,
}

impl Exploration {
    fn new(
        ring: &Ring,
        terms: &[Term],
        looking: &Looking,
        cards: Vec<Card>,
        draw: &dyn Fn(&Framing) -> Board,
    ) -> Self {
        let variables = drawn_variables(ring, &looking.axes);
        let mut room = looking.room;
        let mut solid = None;
        if let [_, _, hidden] = variables[..] {
            let mut beside = room;
            if looking.is_shared {
                room.width *= SHARE_OF_SLICE;
                beside.width -= room.width;
            }
            let variables = &drawn_variables(ring, &[]);
            solid = Some(draw(&Framing {
                variables,
                frozen: &[],
                room: beside,
                sliced_by: Some(hidden),
            }));
        }
        Self {
            variables: ring.variables.clone(),
            symbols: Math(ring).symbols(),
            is_natural: is_natural(&ring.variables),
            exponents: terms.iter().map(|term| term.exponents().to_vec()).collect(),
            lcm: terms[0].lcm(&terms[terms.len() - 1]).exponents().to_vec(),
            flat: draw(&Framing {
                variables: &variables[..2],
                frozen: &looking.frozen,
                room,
                sliced_by: None,
            }),
            solid,
            cards,
            clauses: Vec::new(),
            has_proof: false,
        }
    }
}

/// Judges a chain among `size` polynomials, and draws its diagram. A click moves the term with the index `moving`.
pub fn chain_picture(
    terms: &TermsRequest,
    looking: &Looking,
    size: Option<usize>,
    moving: usize,
    shows_timing: bool,
    shows_below: bool,
) -> Result<Exploration> {
    let (ring, terms) = terms.read()?;
    let size = chain_size(terms.len(), size)?;
    let verdict = judge(&ring, &terms, size)?;
    let mut cards = chain::cards(&ring, &terms, size, &verdict)?;
    cards.truncate(CARDS_SHOWN);
    let moving = moving.clamp(1, terms.len() - 2);
    let regions = Regions {
        ring: &ring,
        terms: &terms,
        moving,
        size,
        shows_middle: true,
        shows_timing,
        shows_below,
    };
    let mut exploration =
        Exploration::new(&ring, &terms, looking, cards, &|framing| regions.board(framing));
    exploration.clauses = regions.clauses_met(&exploration.flat);
    exploration.has_proof = !matches!(verdict, Verdict::NotSettled);
    Ok(exploration)
}

/// Draws the multiples, the divisors, the gcd or the lcm of two terms.
pub fn shading_picture(
    terms: &TermsRequest,
    looking: &Looking,
    shading: Shading,
) -> Result<Exploration> {
    let (ring, terms) = terms.read()?;
    let Ok(two) = <&[Term; 2]>::try_from(&terms[..]) else {
        return Err(Error::input("This picture takes two terms."));
    };
    let cards = vec![shading.card(&ring, two)];
    Ok(Exploration::new(&ring, two, looking, cards, &|framing| shading.board(&ring, two, framing)))
}
