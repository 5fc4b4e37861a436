//! The diagram of the criteria colours each square by what it would give as a middle term.

use super::diagram::{Diagram, Framing};
use crate::math::algebra::{Ring, Term};
use crate::math::criteria::{Count, MAX_COUNT, Triple, count_in_time, is_in_time, promise};
use crate::show::picture::{Axis, Board, Fill, Look, Marker, Pen, Picture, Shade};
use crate::show::text::{Text, counted, say};

/// A `Regions` says which diagram to draw.
pub struct Regions<'a> {
    pub ring: &'a Ring,
    pub terms: &'a [Term],
    /// The squares stand in for the middle term with this index.
    pub moving: usize,
    /// This is the number of polynomials, which may be more than the chain has.
    pub size: usize,
    /// The diagram can leave out the moving term and the lines of the chain.
    pub shows_middle: bool,
    pub shows_timing: bool,
    pub shows_below: bool,
}

impl Regions<'_> {
    /// Draws the diagram.
    pub fn board(&self, framing: &Framing) -> Board {
        let endless = &[Fill::Coprime, Fill::Extended, Fill::Late, Fill::Chain];
        let picture = Picture::new(self.shade());
        let mut diagram = Diagram {
            ring: self.ring,
            terms: self.terms,
            moving: self.moving,
            picture,
            margin: 3,
            endless,
        };
        self.add_chain(&mut diagram);
        let mut board = diagram.board(framing);
        if self.size > self.terms.len() {
            board.add_caption(say!(
                "Among {} polynomials the extended criterion gives no skip, so only Buchberger’s criteria colour a square.",
                self.size
            ));
        }
        // The solid stands beside a slice, whose counts are the ones to check by eye.
        if framing.variables.len() == 2 {
            if self.has_timing() {
                self.add_timing(&mut board);
            } else if self.shows_below {
                self.dot_smaller_terms(&mut board, None);
                let caption = "A dot marks each {term} below the lcm in this order. That is not the same as dividing it.";
                board.captions.insert(0, caption.into());
            }
        }
        board
    }

    /// Lists, for each square, the clauses that it would meet as the middle term. A clause goes by its
    /// place in the card of clauses.
    pub fn clauses_met(&self, board: &Board) -> Vec<Vec<usize>> {
        let mut chain = self.terms.to_vec();
        let mut met = Vec::new();
        for square in &board.squares {
            chain[self.moving] = Term::new(&square.exponents);
            let holds = clauses(&chain, self.size);
            met.push((0..holds.len()).filter(|&at| holds[at]).collect());
        }
        met
    }

    fn ends(&self) -> (&Term, &Term) {
        (&self.terms[0], &self.terms[self.terms.len() - 1])
    }

    fn has_timing(&self) -> bool {
        self.shows_timing && self.terms.len() == 3 && self.size == 3
    }

    fn shade(&self) -> Shade {
        let Self { moving, size, .. } = *self;
        let terms = self.terms.to_vec();
        let ring = self.ring.clone();
        let has_timing = self.has_timing();
        let fill = move |middle: &Term| {
            let mut chain = terms.clone();
            chain[moving] = middle.clone();
            let fill = promise(&chain, size).map_or(Fill::None, |promise| promise.region().into());
            let is_late = has_timing
                && fill == Fill::Extended
                && !is_in_time(&ring, Triple::new(&chain[0], middle, &chain[2]));
            if is_late { Fill::Late } else { fill }
        };
        let [chain, extended, none] = if self.terms.len() == 3 {
            ["Buchberger: divides the lcm", "Extended criterion only", "No skip"]
        } else {
            ["Buchberger’s criteria", "Extended rule only", "No rule applies"]
        };
        let legend = [
            (Fill::Coprime, "Buchberger: coprime ends"),
            (Fill::Chain, chain),
            (Fill::Extended, extended),
            (Fill::None, none),
            (Fill::Late, "Extended, but too late"),
        ];
        Shade::by(fill, &legend)
    }

    /// Marks the terms with their gcd and lcm, and joins the neighbours and the ends.
    fn add_chain(&self, diagram: &mut Diagram) {
        let (first, last) = self.ends();
        diagram.picture.markers.push(Marker::gcd(&first.gcd(last)));
        diagram.picture.markers.push(Marker::lcm(&first.lcm(last)));
        for k in 0..self.terms.len() {
            if k == 0 || k + 1 == self.terms.len() {
                diagram.add_term(k, Look::Solid);
            } else if self.shows_middle {
                diagram.add_term(k, if k == self.moving { Look::Ring } else { Look::Faint });
            }
        }
        if self.shows_middle {
            for link in self.terms.windows(2) {
                diagram.picture.add_line(&link[0], &link[1], Pen::Solid);
            }
            diagram.picture.add_line(first, last, Pen::Dashed);
        }
    }

    /// Dots the terms that are smaller than the lcm, or `only` those of them with one fill.
    fn dot_smaller_terms(&self, board: &mut Board, only: Option<Fill>) {
        let (first, last) = self.ends();
        let lcm = first.lcm(last);
        for square in &mut board.squares {
            let is_smaller = self.ring.compare(&Term::new(&square.exponents), &lcm).is_lt();
            square.is_dotted = is_smaller && only.is_none_or(|fill| fill == square.fill);
        }
    }

    fn add_timing(&self, board: &mut Board) {
        self.dot_smaller_terms(board, Some(Fill::Late));
        let dotted = board.squares.iter().filter(|square| square.is_dotted).count();
        if dotted > 0 {
            let caption = say!(
                "A dot marks a {term} that is itself below the lcm in this order, which is not enough ({} drawn).",
                dotted
            );
            board.captions.insert(0, caption);
        }
        board.captions.insert(0, self.count_of_timely(board));
    }

    fn count_of_timely(&self, board: &Board) -> Text {
        let drawn = |fill| board.squares.iter().filter(|square| square.fill == fill).count();
        if drawn(Fill::Coprime) > 0 {
            return "Coprime ends need no middle {term}, so nothing comes too late.".into();
        }
        let (first, last) = self.ends();
        let in_all = match count_in_time(self.ring, first, last) {
            Count::Exactly(count) => say!("{}", count),
            Count::TooMany => say!("more than {}", MAX_COUNT),
            Count::Infinite => "infinitely many".into(),
        };
        let has_runs = board.axes.iter().any(Axis::is_compressed);
        say!(
            "A middle {term} comes in time if neither link’s lcm is greater than the pair’s. Every divisor of the lcm does ({} drawn). In the extended region: {} of {} drawn, and {} in all.{}",
            drawn(Fill::Chain),
            drawn(Fill::Extended),
            counted(drawn(Fill::Extended) + drawn(Fill::Late), "square"),
            in_all,
            has_runs.then_some(" A run is judged by its least {term}.")
        )
    }
}

/// Tells whether a chain among `size` polynomials meets each clause, in the order of the card of clauses.
fn clauses(chain: &[Term], size: usize) -> Vec<bool> {
    if let [first, middle, last] = chain {
        let triple = Triple::new(first, middle, last);
        return vec![triple.coprime(), triple.middle_divides_lcm(), triple.div(), triple.var()];
    }
    let first = &chain[0];
    let last = &chain[chain.len() - 1];
    let gcd = first.gcd(last);
    let lcm = first.lcm(last);
    let mut holds = vec![
        gcd.is_one(),
        chain.iter().all(|term| term.divides(&lcm)),
        size == chain.len(),
        chain.iter().all(|term| gcd.divides(term)),
    ];
    for x in (0..gcd.exponents().len()).filter(|&x| gcd[x] > 0) {
        let rises = chain.is_sorted_by_key(|term| term[x]);
        let falls = chain.iter().rev().is_sorted_by_key(|term| term[x]);
        holds.push(rises || falls);
    }
    holds
}
