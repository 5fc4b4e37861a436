//! This module gives the overview of a run at one step: its list, its waiting pairs, and the triangle of
//! all its pairs. Only a window onto each is sent, so the size of the answer does not grow with the run.

use crate::math::buchberger::{
    Criteria, Event, Moment, Outcome, Pair, Record, Selection, Settings, Waiting,
};
use crate::show::text::{Formula, Math, Text, Tone, counted, f, say, step_link};
use serde::{Deserialize, Serialize};
use std::ops::Range;

const TIMELINE_BARS: usize = 120;
const LISTED_POLYNOMIALS: usize = 12;
const LISTED_PAIRS: usize = 6;
const TRIANGLE_SIDE: usize = 9;

/// A `Paging` says which part of the overview the reader has turned to.
#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Paging {
    /// This is the first polynomial to list. By default the list follows the step.
    pub list_from: Option<usize>,
    /// These are the first column and the first row of the triangle. By default they follow the step too.
    pub triangle_from: Option<(usize, usize)>,
}

/// A `Window` is the stretch `from..to` of a list that has `total` items.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Window {
    from: usize,
    to: usize,
    total: usize,
}

impl Window {
    /// Makes a window of `length` items. It starts at `wanted`, or by default it ends one item after `focus`.
    fn new(total: usize, length: usize, wanted: Option<usize>, focus: usize) -> Self {
        let default = (focus + 2).saturating_sub(length);
        let latest = total.saturating_sub(length);
        let from = wanted.unwrap_or(default).min(latest);
        Self { from, to: total.min(from + length), total }
    }

    fn range(&self) -> Range<usize> {
        self.from..self.to
    }
}

/// A `Listed` is one polynomial of the list.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Listed {
    index: usize,
    polynomial: Formula,
    /// This says whether the polynomial was given, or which pair it came from.
    origin: Text,
}

/// A `PairSquare` is the square of one pair in the triangle.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct PairSquare {
    i: usize,
    j: usize,
    /// This is the step that deals with the pair, if the run has got that far.
    step: Option<usize>,
    /// The tone is plain while the pair waits.
    tone: Tone,
    label: Text,
}

/// `AllPairs` is the overview of a run at one step.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct AllPairs {
    /// For each kind of step, this says how many there have been so far, and how many there are in all.
    tally: Vec<(Tone, usize, usize)>,
    list: Window,
    listed: Vec<Listed>,
    waiting_label: String,
    /// These are the first waiting pairs, each with its two indices and a description.
    waiting: Vec<(usize, usize, Text)>,
    waiting_count: usize,
    /// The pair (i, j) has its square in column i and row j − 1 of the triangle.
    columns: Window,
    rows: Window,
    squares: Vec<PairSquare>,
}

impl AllPairs {
    /// Makes the overview of a run after so many steps.
    pub fn of(record: &Record, settings: Settings, step: usize, request: &Paging) -> Self {
        let events = record.events();
        let step = step.min(events.len());
        let moment = record.after(step);
        let list = Window::new(moment.known, LISTED_POLYNOMIALS, request.list_from, moment.known);

        let latest = events[..step].last().map_or(Pair { i: 0, j: 1 }, |event| event.pair);
        let side = moment.known.saturating_sub(1);
        let (first_column, first_row) = request.triangle_from.unzip();
        let columns = Window::new(side, TRIANGLE_SIDE, first_column, latest.i);
        let rows = Window::new(side, TRIANGLE_SIDE, first_row, latest.j - 1);
        Self {
            tally: progress(events, step),
            listed: list.range().map(|k| member(record, k)).collect(),
            list,
            waiting_label: waiting_label(moment, settings.selection),
            waiting: waiting(moment, settings),
            waiting_count: moment.waiting_count(),
            squares: squares(moment, &columns, &rows),
            columns,
            rows,
        }
    }
}

/// Counts the steps of each kind.
pub fn tally(events: &[Event]) -> [(Tone, usize); 5] {
    let tones = [Tone::New, Tone::Zero, Tone::Coprime, Tone::Chain, Tone::Extended];
    tones.map(|tone| (tone, count_with_tone(events, tone)))
}

fn count_with_tone(events: &[Event], tone: Tone) -> usize {
    events.iter().filter(|event| Tone::from(event.outcome) == tone).count()
}

/// Counts the steps of each kind, both up to `step` and in the whole run.
fn progress(events: &[Event], step: usize) -> Vec<(Tone, usize, usize)> {
    let mut counts = Vec::new();
    for (tone, in_all) in tally(events) {
        let so_far = count_with_tone(&events[..step], tone);
        counts.push((tone, so_far, in_all));
    }
    counts
}

/// Returns the tone of each bar of the timeline. In a long run one bar stands for several steps, and
/// takes the tone that matters most among them.
pub fn timeline(record: &Record) -> Vec<Tone> {
    let events = record.events();
    let bars = events.len().min(TIMELINE_BARS);
    let mut tones = Vec::new();
    for bar in 0..bars {
        let from = bar * events.len() / bars;
        let to = (bar + 1) * events.len() / bars;
        tones.extend(events[from..to].iter().map(|event| Tone::from(event.outcome)).max());
    }
    tones
}

fn member(record: &Record, k: usize) -> Listed {
    let polynomial = Math(&record.ring).with_lead(&record.polynomials()[k]);
    let origin = match record.origin(k) {
        Some(at) => say!("from\u{a0}{}", step_link(record.events()[at].pair, at)),
        None => "given".into(),
    };
    Listed { index: k, polynomial, origin }
}

fn waiting_label(moment: Moment, selection: Selection) -> String {
    let order = match selection {
        Selection::Normal => "smallest lcm",
        Selection::Fifo => "oldest",
        Selection::Sugar => "smallest sugar",
    };
    format!("{} waiting, {order} first", counted(moment.waiting_count(), "pair"))
}

/// Describes the first waiting pairs, in the order in which the run will take them.
fn waiting(moment: Moment, settings: Settings) -> Vec<(usize, usize, Text)> {
    let record = moment.record;
    let math = Math(&record.ring);
    let discards = upcoming_discards(moment, settings.criteria);
    let mut described = Vec::new();
    for &pair in &discards {
        let description = say!("lcm {}, to be discarded", math.term(&record.lcm(pair)));
        described.push((pair.i, pair.j, description));
    }
    for Waiting { pair, lcm, sugar } in first_selected(moment, settings.selection, &discards) {
        let description = if settings.selection == Selection::Sugar {
            say!("lcm {}, sugar {}", math.term(&lcm), sugar)
        } else {
            say!("lcm {}", math.term(&lcm))
        };
        described.push((pair.i, pair.j, description));
    }
    described
}

/// Returns the first pairs that the Gebauer–Möller update is about to discard, before any pair is selected.
fn upcoming_discards(moment: Moment, criteria: Criteria) -> Vec<Pair> {
    if criteria != Criteria::GebauerMoeller {
        return Vec::new();
    }
    let upcoming = &moment.record.events()[moment.steps..];
    let discards = upcoming.iter().take_while(|event| !event.outcome.is_reduction());
    discards.take(LISTED_PAIRS).map(|event| event.pair).collect()
}

/// Returns the waiting pairs that the selection puts first, as many as there is room for after the discards.
fn first_selected(moment: Moment, selection: Selection, discards: &[Pair]) -> Vec<Waiting> {
    let record = moment.record;
    let room = LISTED_PAIRS - discards.len();
    let mut first: Vec<Waiting> = Vec::new();
    for pair in moment.waiting() {
        if discards.contains(&pair) {
            continue;
        }
        let candidate = Waiting::new(record, pair);
        let place = first
            .partition_point(|listed| listed.compare(&candidate, &record.ring, selection).is_lt());
        first.insert(place, candidate);
        first.truncate(room);
    }
    first
}

/// Returns the squares of the triangle that lie in both windows, row by row.
fn squares(moment: Moment, columns: &Window, rows: &Window) -> Vec<PairSquare> {
    let mut squares = Vec::new();
    for row in rows.range() {
        for column in columns.range().filter(|&column| column <= row) {
            squares.push(square(moment, Pair::new(column, row + 1)));
        }
    }
    squares
}

fn square(moment: Moment, pair: Pair) -> PairSquare {
    let record = moment.record;
    let step = record.now().settled_at(pair).map(|at| at + 1);
    let Pair { i, j } = pair;
    let Some(at) = moment.settled_at(pair) else {
        return PairSquare { i, j, step, tone: Tone::Plain, label: Text::default() };
    };
    let outcome = record.events()[at].outcome;
    let label = match outcome {
        Outcome::New => f(record.after(at).known).into(),
        Outcome::Zero => "0".into(),
        Outcome::Coprime => "cop".into(),
        Outcome::Chain { via } | Outcome::Discarded { via, .. } => say!("via {}", via + 1),
        Outcome::Extended { via } => say!("ext {}", via + 1),
    };
    PairSquare { i, j, step, tone: outcome.into(), label }
}
