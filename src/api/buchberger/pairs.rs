//! The overview of a run at one step: its list, its waiting pairs and their triangle. Its size does not
//! grow with the run.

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

#[derive(Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Paging {
    /// The first polynomial to list. By default the list follows the step.
    pub list_from: Option<usize>,
    /// The first column and row of the triangle, likewise.
    pub triangle_from: Option<(usize, usize)>,
}

/// A stretch of a longer list.
#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Window {
    from: usize,
    to: usize,
    total: usize,
}

impl Window {
    fn new(total: usize, length: usize, wanted: Option<usize>, focus: usize) -> Self {
        let from =
            wanted.unwrap_or((focus + 2).saturating_sub(length)).min(total.saturating_sub(length));
        Self { from, to: total.min(from + length), total }
    }

    fn range(&self) -> Range<usize> {
        self.from..self.to
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Listed {
    index: usize,
    polynomial: Formula,
    origin: Text,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct PairSquare {
    i: usize,
    j: usize,
    /// The step that settles it, if the run has got that far.
    step: Option<usize>,
    /// Plain while it waits.
    tone: Tone,
    label: Text,
}

#[derive(Serialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct AllPairs {
    /// For each kind of step, how many there have been and how many there are in all.
    tally: Vec<(Tone, usize, usize)>,
    list: Window,
    listed: Vec<Listed>,
    waiting_label: String,
    waiting: Vec<(usize, usize, Text)>,
    waiting_count: usize,
    columns: Window,
    rows: Window,
    squares: Vec<PairSquare>,
}

impl AllPairs {
    pub fn of(record: &Record, settings: Settings, step: usize, request: &Paging) -> Self {
        let (events, step) = (record.events(), step.min(record.events().len()));
        let moment = record.after(step);
        let Pair { i, j } = events[..step].last().map_or(Pair { i: 0, j: 1 }, |event| event.pair);
        let list = Window::new(moment.known, LISTED_POLYNOMIALS, request.list_from, moment.known);
        let side = moment.known.saturating_sub(1);
        let columns = Window::new(side, TRIANGLE_SIDE, request.triangle_from.map(|from| from.0), i);
        let rows =
            Window::new(side, TRIANGLE_SIDE, request.triangle_from.map(|from| from.1), j - 1);
        let in_view = rows.range().flat_map(|row| {
            columns.range().filter(move |&i| i <= row).map(move |i| Pair::new(i, row + 1))
        });
        Self {
            tally: (tally(&events[..step]).into_iter().zip(tally(events)))
                .map(|((tone, so_far), (_, in_all))| (tone, so_far, in_all))
                .collect(),
            listed: list.range().map(|k| member(record, k)).collect(),
            waiting_label: waiting_label(moment, settings.selection),
            waiting: waiting(moment, settings),
            waiting_count: moment.waiting_count(),
            squares: in_view.map(|pair| square(moment, pair)).collect(),
            list,
            columns,
            rows,
        }
    }
}

pub fn tally(events: &[Event]) -> [(Tone, usize); 5] {
    let count = |tone| events.iter().filter(|event| Tone::from(event.outcome) == tone).count();
    [Tone::New, Tone::Zero, Tone::Coprime, Tone::Chain, Tone::Extended]
        .map(|tone| (tone, count(tone)))
}

/// A bar for each step, or for each run of steps the tone that matters most.
pub fn timeline(record: &Record) -> Vec<Tone> {
    let (events, bars) = (record.events(), record.events().len().min(TIMELINE_BARS));
    let bar = |at: usize| {
        events[at * events.len() / bars..(at + 1) * events.len() / bars]
            .iter()
            .map(|event| event.outcome.into())
            .max()
    };
    (0..bars).filter_map(bar).collect()
}

fn member(record: &Record, k: usize) -> Listed {
    Listed {
        index: k,
        polynomial: Math(&record.ring).with_lead(&record.polynomials()[k]),
        origin: record.origin(k).map_or("given".into(), |at| {
            say!("from\u{a0}{}", step_link(record.events()[at].pair, at))
        }),
    }
}

fn waiting_label(moment: Moment, selection: Selection) -> String {
    let order = match selection {
        Selection::Normal => "smallest lcm",
        Selection::Fifo => "oldest",
        Selection::Sugar => "smallest sugar",
    };
    format!("{} waiting, {order} first", counted(moment.waiting_count(), "pair"))
}

fn waiting(moment: Moment, settings: Settings) -> Vec<(usize, usize, Text)> {
    let record = moment.record;
    // The update's discards come before any selection.
    let upcoming = record.events()[moment.steps..].iter().take_while(|event| {
        settings.criteria == Criteria::GebauerMoeller && !event.outcome.is_reduction()
    });
    let discards: Vec<Pair> = upcoming.take(LISTED_PAIRS).map(|event| event.pair).collect();
    let mut first: Vec<Waiting> = Vec::new();
    for candidate in moment
        .waiting()
        .filter(|pair| !discards.contains(pair))
        .map(|pair| Waiting::new(record, pair))
    {
        let at = first.partition_point(|listed| {
            listed.compare(&candidate, &record.ring, settings.selection).is_lt()
        });
        first.insert(at, candidate);
        first.truncate(LISTED_PAIRS - discards.len());
    }
    let describe = |(Waiting { pair, lcm, sugar }, is_discard): (Waiting, bool)| {
        let remark = match (is_discard, settings.selection) {
            (true, _) => ", to be discarded".into(),
            (_, Selection::Sugar) => format!(", sugar {sugar}"),
            _ => String::new(),
        };
        (pair.i, pair.j, say!("lcm {}{}", Math(&record.ring).term(&lcm), remark))
    };
    let discards = discards.into_iter().map(|pair| (Waiting::new(record, pair), true));
    discards.chain(first.into_iter().map(|waiting| (waiting, false))).map(describe).collect()
}

fn square(moment: Moment, pair: Pair) -> PairSquare {
    let record = moment.record;
    let (tone, label) = moment.settled_at(pair).map_or((Tone::Plain, Text::default()), |at| {
        let outcome = record.events()[at].outcome;
        let label = match outcome {
            Outcome::New => f(record.after(at).known).into(),
            Outcome::Zero => "0".into(),
            Outcome::Coprime => "cop".into(),
            Outcome::Chain { via } | Outcome::Discarded { via, .. } => say!("via {}", via + 1),
            Outcome::Extended { via } => say!("ext {}", via + 1),
        };
        (outcome.into(), label)
    });
    PairSquare {
        i: pair.i,
        j: pair.j,
        step: record.now().settled_at(pair).map(|at| at + 1),
        tone,
        label,
    }
}
