//! Gives each term a square of its own: on a grid, on layers of grids, or on the order line.
//!
//! Lengths count squares, rightwards and downwards. Whichever is chosen, two terms in play never share a square.

use super::board::{BoardKind, Label, Role};
use super::{Ink, Room, Stage};
use crate::math::algebra::Term;
use crate::show::picture::Tick;
use crate::show::picture::sketch::Point;
use crate::show::text::{Text, power};
use crate::sorting::{sort, sort_by};

const MAX_TICKS: usize = 16;
const MAX_LAYERS: usize = 12;
/// A grid whose squares would be smaller than this, in pixels, gives way to the order line.
const LEAST_SQUARE: f64 = 22.0;
/// A grid with squares this large is not made tighter.
const AMPLE_SQUARE: f64 = 38.0;
/// Sooner than have smaller squares, the order line scrolls. `board.css` has this figure too.
const LEGIBLE_SQUARE: f64 = 36.0;
/// The order line holds still for a whole argument that has no more terms than this.
const MAX_STEADY: usize = 20;
const LARGEST_SQUARE: f64 = 96.0;
/// With more terms than this, the order line shows a stretch of them.
const MAX_ON_LINE: usize = 96;
const STRETCH: usize = 6;
/// Room for the numbers of an axis.
const MARGIN: f64 = 0.46;

pub struct Place {
    /// For a square that stands for a run of exponents, the least term.
    pub term: Term,
    pub is_run: bool,
    pub centre: Point,
}

pub struct Layout {
    pub kind: BoardKind,
    pub size: Point,
    pub square: Point,
    /// From a square's centre down to its marker.
    pub drop: f64,
    pub places: Vec<Place>,
    pub labels: Vec<Label>,
    /// How many greater and how many smaller terms have no square.
    pub left_out: [usize; 2],
}

/// The side of a square, in pixels.
pub fn scale(room: &Room, (width, height): Point) -> f64 {
    (room.width / width).min(room.height / height).min(LARGEST_SQUARE)
}

/// The number of columns that lets some cells be largest, and the size of the whole.
fn wrapped(room: &Room, count: usize, (width, height): Point) -> (usize, Point) {
    let size = |columns: usize| (width * columns as f64, height * count.div_ceil(columns) as f64);
    let best =
        (1..=count.max(1)).max_by(|&a, &b| scale(room, size(a)).total_cmp(&scale(room, size(b))));
    let columns = best.unwrap_or(1);
    (columns, size(columns))
}

fn occurring<'a>(terms: impl IntoIterator<Item = &'a Term>, x: usize) -> Vec<u32> {
    let mut exponents = Vec::from_iter(terms.into_iter().map(|term| term[x]).chain([0]));
    sort(&mut exponents);
    exponents.dedup();
    exponents
}

/// Every exponent up to the greatest, if they are few. Otherwise the gaps between them share a square.
fn ticks(exponents: &[u32], spare: u32, least: u32, is_tight: bool) -> Vec<Tick> {
    let top = exponents[exponents.len() - 1].saturating_add(spare).max(least);
    if (top as usize) < MAX_TICKS && !is_tight {
        return (0..=top).map(|n| Tick { from: n, to: n }).collect();
    }
    let mut ticks = Vec::new();
    for (at, &from) in exponents.iter().enumerate() {
        ticks.push(Tick { from, to: from });
        let next = exponents.get(at + 1).map_or(from.saturating_add(spare.min(1)), |next| next - 1);
        ticks.extend((next > from).then(|| Tick { from: from + 1, to: next }));
    }
    ticks
}

impl Layout {
    /// `needed` must be drawn. `steady` are the terms of other beats, and `corners` shade the squares.
    pub fn of(
        stage: Stage,
        variables: &[usize],
        needed: &[Term],
        steady: &[Term],
        corners: &[Term],
        focus: Option<&Term>,
    ) -> Self {
        let in_play = Vec::from_iter(needed.iter().chain(steady));
        let shaded = Vec::from_iter(in_play.iter().copied().chain(corners));
        let with_later =
            Vec::from_iter(shaded.iter().copied().chain(stage.run.iter().map(|g| g.lt())));
        let tries = [(&with_later, false), (&shaded, false), (&shaded, true)];
        let grid =
            |(terms, is_tight): (&Vec<&Term>, bool)| Self::grid(stage, variables, terms, is_tight);
        let is_sparse = needed.len() <= 2 * MAX_ON_LINE;
        let size = |layout: &Self| scale(stage.room, layout.size);
        let better = |best: Self, next: Self| {
            if size(&best) < AMPLE_SQUARE && size(&next) > 1.1 * size(&best) { next } else { best }
        };
        let found = tries.into_iter().filter(|_| is_sparse).filter_map(grid).reduce(better);
        found.unwrap_or_else(|| {
            let whole = Self::line(stage, in_play, focus);
            let is_small = whole.left_out == [0, 0] && whole.places.len() <= MAX_STEADY;
            match is_small && size(&whole) >= LEGIBLE_SQUARE {
                true => whole,
                false => Self::line(stage, needed.iter().collect(), focus),
            }
        })
    }

    fn grid(stage: Stage, variables: &[usize], terms: &[&Term], is_tight: bool) -> Option<Self> {
        let (&across, is_layered) =
            (variables.first().filter(|_| variables.len() <= 3)?, variables.len() == 3);
        let exponents = |x: usize| occurring(terms.iter().copied(), x);
        let (spare, least) = if is_layered { (0, 1) } else { (1, 3) };
        let axis = |x: usize| ticks(&exponents(x), spare, least, is_tight);
        let (up, deep) = (variables.get(1).copied(), variables.get(2).copied());
        let (columns, rows) = (axis(across), up.map_or(vec![Tick { from: 0, to: 0 }], axis));
        let layers = deep.map_or(vec![0], exponents);
        if columns.len().max(rows.len()) > MAX_TICKS || layers.len() > MAX_LAYERS {
            return None;
        }
        // A layer has its name above it, and so room there for that of its upright axis.
        let (head, gap) = if is_layered { (0.75, 0.55) } else { (0.0, 0.0) };
        let cell = (MARGIN + columns.len() as f64 + gap, head + rows.len() as f64 + MARGIN);
        let (per_row, size) = wrapped(stage.room, layers.len(), cell);
        if scale(stage.room, size) < LEAST_SQUARE {
            return None;
        }

        let (mut places, mut labels) = (Vec::new(), Vec::new());
        let mut label =
            |at: Point, text: Text, role| labels.push(Label { at, text, role, ink: Ink::Plain });
        for (k, &layer) in layers.iter().enumerate() {
            let left = cell.0 * (k % per_row) as f64 + MARGIN;
            let bottom = cell.1 * (k / per_row + 1) as f64 - MARGIN;
            let (x, y) = (|n: usize| left + n as f64 + 0.5, |n: usize| bottom - n as f64 - 0.5);
            let base =
                deep.map_or(stage.ring.unit_term(), |z| stage.ring.unit_term().with(z, layer));
            for (row, high) in rows.iter().enumerate() {
                for (column, wide) in columns.iter().enumerate() {
                    let term = base.clone().with(across, wide.from);
                    places.push(Place {
                        term: up.map_or(term.clone(), |up| term.with(up, high.from)),
                        is_run: wide.from < wide.to || high.from < high.to,
                        centre: (x(column), y(row)),
                    });
                }
            }
            // On a single grid the last square is spare, and the variable's name stands for its number.
            let mut number = |variable: usize, ticks: &[Tick], at: &dyn Fn(f64) -> Point| {
                let numbered = ticks.len() - usize::from(!is_layered);
                for (n, tick) in ticks[..numbered].iter().enumerate() {
                    label(at(n as f64), tick.to_string().into(), Role::Tick);
                }
                let end = if is_layered { numbered as f64 - 0.2 } else { numbered as f64 };
                label(at(end), stage.math().variable(variable).into(), Role::Name);
            };
            number(across, &columns, &|n| (x(0) + n, bottom + MARGIN / 2.0));
            up.inspect(|&up| number(up, &rows, &|n| (left - MARGIN / 2.0, y(0) - n)));
            if let Some(z) = deep {
                let name = Text::from(power(&stage.ring.variables[z], layer));
                label((left + columns.len() as f64 / 2.0, y(rows.len()) + 0.15), name, Role::Title);
            }
        }
        let kind = if is_layered { BoardKind::Layers } else { BoardKind::Grid };
        Some(Self { kind, size, square: (1.0, 1.0), drop: 0.0, places, labels, left_out: [0, 0] })
    }

    fn line(stage: Stage, mut terms: Vec<&Term>, focus: Option<&Term>) -> Self {
        sort_by(&mut terms, |a, b| stage.ring.compare(b, a));
        terms.dedup();
        let mut shown = 0..terms.len();
        if terms.len() > MAX_ON_LINE {
            let start = terms.iter().position(|&term| Some(term) == focus).unwrap_or(0);
            let start = start.min(terms.len() - STRETCH);
            shown = start..start + STRETCH;
        }
        let left_out = [shown.start, terms.len() - shown.end];
        let terms = &terms[shown];
        let widest =
            terms.iter().map(|term| stage.math().product(term).width()).fold(0.0, f64::max);
        let square = ((0.2 * widest + 0.25).max(1.3), 1.5);
        let (mut columns, mut size) = wrapped(stage.room, terms.len(), square);
        if scale(stage.room, size) < LEGIBLE_SQUARE {
            columns = ((stage.room.width / (LEGIBLE_SQUARE * square.0)) as usize).max(1);
            size = (square.0 * columns as f64, square.1 * terms.len().div_ceil(columns) as f64);
        }
        let place = |(at, &term): (usize, &&Term)| Place {
            term: term.clone(),
            is_run: false,
            centre: (
                square.0 * ((at % columns) as f64 + 0.5),
                square.1 * ((at / columns) as f64 + 0.5),
            ),
        };
        let places = Vec::from_iter(terms.iter().enumerate().map(place));
        let label = |Place { term, centre: (x, y), .. }: &Place| Label {
            at: (*x, y - 0.47),
            text: stage.math().term(term).into(),
            role: Role::Term,
            ink: Ink::Plain,
        };
        let labels = places.iter().map(label).collect();
        Self { kind: BoardKind::Line, size, square, drop: 0.12, places, labels, left_out }
    }

    pub fn centre(&self, term: &Term) -> Option<Point> {
        self.places
            .iter()
            .find(|place| !place.is_run && place.term == *term)
            .map(|place| place.centre)
    }
}
