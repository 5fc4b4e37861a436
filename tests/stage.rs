//! The beats of a run: each polynomial follows from the one before, and the picture and the working show it.

mod common;

use common::*;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{from_value, json};
use staircase::Criteria;
use staircase::api::arguments::{Context, Player, Subject};
use staircase::math::algebra::{Order, Polynomial, Representation, Ring, Term};
use staircase::math::buchberger::{Outcome, Pair, Run, Settings};
use staircase::math::budget::Budget;
use staircase::math::criteria::sets::SetVerdict;
use staircase::math::criteria::{Promise, Verdict, judge};
use staircase::read::{Reader, read_one_in};
use staircase::show::buchberger::beats::{RunEnding, RunPair, RunStart, theorem};
use staircase::show::criteria::proof;
use staircase::show::picture::{Board, BoardKind, Ink, Look, Placed, Point, Role, Room, Timing};
use staircase::show::stage::{self, Argument, Beat, Script, View, Viewing, Working};
use staircase::show::text::{Addend, Text, Tone};
use std::rc::Rc;

const WIDE: Room = Room::new(512.0, 496.0);
const PHONE: Room = Room::new(368.0, 224.0);

fn played(argument: &mut dyn Argument, line: usize, room: Room, view: Option<View>) -> Beat {
    let viewing = Viewing { view, ..Viewing::usual(room) };
    stage::play(argument, Some(line), &viewing, &mut Budget::unlimited()).unwrap()
}

/// Plays every beat. Three variables are shown as layers, because only those mark every term.
fn all_beats(mut argument: impl Argument, room: Room) -> Vec<Beat> {
    let lines = 1..=argument.lines();
    lines.map(|line| played(&mut argument, line, room, Some(View::Layers))).collect()
}

fn pair_argument(run: &Rc<Run>, index: usize) -> RunPair {
    RunPair::new(run.clone(), index, false, &mut Budget::unlimited()).unwrap()
}

fn pair_beats(run: &Rc<Run>, index: usize, room: Room) -> Vec<Beat> {
    all_beats(pair_argument(run, index), room)
}

fn ending_beats(run: &Rc<Run>, room: Room) -> Vec<Beat> {
    all_beats(RunEnding::new(run.clone()).unwrap(), room)
}

fn run_of_text(text: &str) -> Rc<Run> {
    let given = system(text);
    Rc::new(finished(&given.ring, &given.polynomials, Settings::default()))
}

fn run_of(name: &str) -> Rc<Run> {
    run_of_text(&example(name))
}

/// Returns the finished run, or `None` if it is long or its polynomials are.
fn small_run(Given(ring, given): Given, criteria: Criteria) -> Option<Rc<Run>> {
    let mut run = Run::new(ring, given, Settings { criteria, ..Settings::default() });
    run.finish(&mut Budget::of_work(20_000)).ok()?;
    let is_small = run.record().polynomials().iter().all(|g| g.term_count() <= 12);
    is_small.then(|| Rc::new(run))
}

fn runs() -> impl Strategy<Value = (Given, Criteria)> {
    let rings = prop_oneof![rings(), rings_among(1..=4, &[Order::Lex, Order::Grevlex], &[0, 3])];
    let given = systems(rings, lists(polynomials(1..=3, 3), 2..=3, 1));
    (given, select(&[Criteria::None, Criteria::Extended, Criteria::GebauerMoeller][..]))
}

fn chains() -> impl Strategy<Value = Leads> {
    let short = leads(rings_among(2..=4, &ORDERS, &[0]), lists(terms_of(0..4u32), 3..=3, 3));
    let long = leads(rings_among(2..=4, &ORDERS, &[0]), lists(terms_of(0..3u32), 4..=6, 3));
    prop_oneof![short, long]
}

/// Gives some leading terms, and a bit for each pair that says whether it is known to reduce to 0.
fn sets() -> impl Strategy<Value = (Leads, u32)> {
    let terms = lists(terms_of(select(&[0, 0, 0, 1, 2][..])), 2..=4, 2);
    (leads(rings_among(2..=4, &ORDERS, &[0]), terms), 0..64u32)
}

fn known_pairs(count: usize, bits: u32) -> Vec<Pair> {
    Pair::among(count).filter(|pair| bits >> pair.age() & 1 == 1).collect()
}

fn read(ring: &Ring, text: &str) -> Polynomial {
    read_one_in(ring, text).unwrap()
}

fn total(ring: &Ring, parts: impl Iterator<Item = String>) -> Polynomial {
    parts.fold(Polynomial::zero(), |sum, part| ring.add(&sum, &read(ring, &part)))
}

fn addend_text(
    Addend { is_negative, numerator, denominator, term, powers, .. }: &Addend,
) -> String {
    let or_one = |text: &str| if text.is_empty() { "1".into() } else { text.to_string() };
    let (sign, term) =
        (if *is_negative { "-" } else { "" }, if powers.is_empty() { "1" } else { term });
    format!("{sign}{}/{}*{term}", or_one(numerator), or_one(denominator))
}

/// Whether `after` is `before` less the multiple of a member that cancels this term.
fn trades(
    ring: &Ring,
    list: &[Polynomial],
    before: &Polynomial,
    after: &Polynomial,
    term: &Term,
) -> bool {
    let taken = ring.subtract(before, after);
    let is_multiple = |g: &Polynomial| {
        g.lt().divides(term) && ring.shift(g, &ring.quotient(taken.lm(), g.lm())).unwrap() == taken
    };
    !taken.is_zero()
        && taken.lt() == term
        && after.terms().all(|left| left != term)
        && list.iter().any(is_multiple)
}

fn reducible<'a>(
    list: &[Polynomial],
    mut terms: impl Iterator<Item = &'a Term>,
) -> Option<&'a Term> {
    terms.find(|term| list.iter().any(|g| g.lt().divides(term)))
}

/// Returns the middle of the row of markers that are on a marker's term at the same time as it is.
fn middle_of_crowd(board: &Board, marker: &Placed) -> Point {
    let kind = |marker: &Placed| (marker.timing == Timing::Before, marker.look == Look::Landmark);
    let mut left = f64::INFINITY;
    let mut right = f64::NEG_INFINITY;
    for other in &board.markers {
        if other.term == marker.term && kind(other) == kind(marker) {
            left = left.min(other.at.0 - other.size.0 / 2.0);
            right = right.max(other.at.0 + other.size.0 / 2.0);
        }
    }
    (left.midpoint(right), marker.at.1)
}

fn check_markers(ring: &Ring, beat: &Beat) {
    let (board, current) = (&beat.board, beat.current.as_deref().unwrap_or("0"));
    let standing =
        Vec::from_iter(board.markers.iter().filter(|marker| marker.coefficient.is_some()));
    let texts =
        standing.iter().map(|m| format!("({})*{}", m.coefficient.as_ref().unwrap(), m.term));
    assert_eq!(total(ring, texts), read(ring, current));
    assert_eq!(standing.len(), read(ring, current).term_count());
    assert!(standing.iter().all(|marker| matches!(marker.timing, Timing::Always | Timing::After)));

    // The markers of a term may spill over both sides, but their middle lies on its one square.
    let is_within = |(x, y): (f64, f64), (at_x, at_y): (f64, f64), reach: f64| {
        (x - at_x).abs() < reach * board.square.0 && (y - at_y).abs() < reach * board.square.1
    };
    for marker in &board.markers {
        let middle = middle_of_crowd(board, marker);
        let under = board.squares.iter().filter(|square| is_within(middle, square.at, 0.5));
        assert_eq!(Vec::from_iter(under.map(|square| square.term.as_ref())), [Some(&marker.term)]);
    }
}

fn check_working(ring: &Ring, Working { rows, .. }: &Working, current: Option<&str>) {
    if rows.iter().any(|row| row.left_out != [0, 0]) {
        return;
    }
    let values = Vec::from_iter(
        rows.iter().map(|row| total(ring, row.cells.iter().map(|cell| addend_text(&cell.addend)))),
    );
    for (at, _) in rows.iter().enumerate().filter(|(_, row)| row.is_sum) {
        assert_eq!(values[at], ring.add(&values[at - 2], &values[at - 1]));
        for cell in rows[at - 2..at].iter().flat_map(|row| &row.cells) {
            assert_eq!(cell.is_struck, rows[at].cells.iter().all(|sum| sum.column != cell.column));
        }
    }
    let cells = Vec::from_iter(
        rows.iter()
            .flat_map(|row| &row.cells)
            .map(|cell| (cell.column, read(ring, &addend_text(&cell.addend)).lt().clone())),
    );
    for ((left, a), (right, b)) in cells.iter().flat_map(|a| cells.iter().map(move |b| (a, b))) {
        assert_eq!(left.cmp(right), ring.compare(b, a));
    }
    if let Some(current) = current {
        assert_eq!(values.last(), Some(&read(ring, current)));
    }
}

fn check_showing(ring: &Ring, beat: &Beat) {
    if matches!(beat.view, View::Terms | View::Layers) {
        check_markers(ring, beat);
    }
    if let Some(working) = &beat.working {
        check_working(ring, working, beat.current.as_deref());
    }
}

/// Returns how many lines of division there were.
fn check_pair(run: &Rc<Run>, index: usize, room: Room) -> usize {
    let (record, ring) = (run.record(), &run.record().ring);
    let (event, list) = (record.events()[index], record.after(index).polynomials());
    let beats = pair_beats(run, index, room);
    for beat in &beats {
        check_showing(ring, beat);
    }
    let currents =
        Vec::from_iter(beats.iter().filter_map(|beat| Some(read(ring, beat.current.as_ref()?))));
    let Some((last, division)) = currents.split_last() else {
        assert!(!event.outcome.is_reduction());
        return 0;
    };
    assert_eq!(division[0], ring.s_polynomial(&list[event.pair.i], &list[event.pair.j]).unwrap());
    for step in division.windows(2) {
        let greatest = reducible(list, step[0].terms()).unwrap();
        assert!(trades(ring, list, &step[0], &step[1], greatest));
    }
    let remainder = division.last().unwrap();
    assert_eq!(reducible(list, remainder.terms()), None);
    assert_eq!(*last, ring.monic(remainder));
    assert_eq!(record.polynomials().get(list.len()) == Some(last), event.outcome == Outcome::New);
    division.len() - 1
}

/// Returns how many lines reduced a tail.
fn check_ending(run: &Rc<Run>, room: Room) -> usize {
    let (ring, list, basis) =
        (&run.record().ring, run.record().polynomials(), run.ending().unwrap().polynomials());
    let (mut before, mut lines): (Option<Polynomial>, usize) = (None, 0);
    let mut results = list.to_vec();
    for beat in ending_beats(run, room) {
        check_showing(ring, &beat);
        let Some(now) = beat.current.map(|text| read(ring, &text)) else { continue };
        if beat.working.iter().flat_map(|working| &working.rows).any(|row| row.ink == Ink::New) {
            assert!(basis.contains(&now));
            assert!(before.take().is_none_or(|before| ring.monic(&before) == now));
            results.push(now);
        } else if let Some(before) = before.replace(now.clone()) {
            assert!(trades(
                ring,
                list,
                &before,
                &now,
                reducible(list, before.terms().skip(1)).unwrap()
            ));
            lines += 1;
        } else {
            assert!(list.contains(&now));
        }
    }
    assert!(basis.iter().all(|member| results.contains(member)));
    lines
}

#[test]
fn each_beat_follows_from_the_one_before_and_shows_its_terms() {
    let mut divisions = 0;
    let mut tails = 0;
    let mut kinds = Vec::new();
    let cases = (runs(), select(&[WIDE, PHONE][..]));
    Cases { count: 400, seed: 14 }.check(cases, |((given, criteria), room)| {
        let Some(run) = small_run(given, criteria) else { return };
        for index in 0..run.record().events().len().min(8) {
            divisions += check_pair(&run, index, room);
            kinds.push(pair_beats(&run, index, room)[0].board.kind);
        }
        tails += check_ending(&run, room);
    });
    assert!(divisions > 500 && tails > 20, "{divisions} and {tails} lines");
    for kind in [BoardKind::Grid, BoardKind::Layers, BoardKind::Graph] {
        assert!(kinds.contains(&kind), "{kind:?}");
    }
}

#[test]
fn the_number_of_variables_decides_the_usual_view() {
    for (text, view) in [
        ("x^2 - y, x*y - 1", View::Terms),
        ("x^2 - y, x*y - z", View::Solid),
        ("x^2 - w, x*y - z", View::Pairs),
    ] {
        assert_eq!(played(&mut pair_argument(&run_of_text(text), 0), 1, WIDE, None).view, view);
    }
}

#[test]
fn the_examples_show_every_term_on_any_screen() {
    for name in ["two-cubics", "twisted-cubic", "extended-saves-three", "extended-trap"] {
        let run = run_of(name);
        for room in [WIDE, PHONE] {
            for index in 0..run.record().events().len() {
                check_pair(&run, index, room);
            }
            check_ending(&run, room);
        }
    }
}

#[test]
fn a_long_division_is_replayed_from_any_line() {
    let run = run_of_text("order: lex\nx - y - 1\nx^9 - 2");
    // One line for each term x^a y^b with 0 < a and a + b ≤ 9, but for x^9, which the pair cancels.
    assert_eq!(check_pair(&run, 0, WIDE), 44);
}

#[test]
fn markers_keep_their_keys_as_the_shapes_slide() {
    let beats = pair_beats(&run_of("two-cubics"), 0, WIDE);
    let shapes = |beat: &Beat| {
        let moving =
            beat.board.markers.iter().filter(|m| matches!(m.look, Look::Ring | Look::Solid));
        Vec::from_iter(moving.map(|marker| (marker.key.clone(), marker.term.clone())))
    };
    let (home, slid) = (shapes(&beats[0]), shapes(&beats[1]));
    let moves = home.iter().map(|(key, from)| {
        format!("{from} to {}", slid.iter().find(|(other, _)| other == key).unwrap().1)
    });
    assert_eq!(
        Vec::from_iter(moves),
        ["x^3 to x^3*y", "x*y to x*y^2", "x^2*y to x^3*y", "y^2 to x*y^2", "x to x^2"]
    );
}

#[test]
fn the_trap_lights_the_fourth_polynomial() {
    let beats = pair_beats(&run_of("extended-trap"), 4, PHONE);
    assert_eq!(
        beats[1].inks,
        [(0, Ink::First), (1, Ink::Second), (2, Ink::Extended), (3, Ink::Fails)]
    );
    assert_eq!(beats.last().unwrap().current.as_deref(), Some("x1^2 - x2^2"));
}

/// A proof checks each identity as it is built, so that building it is most of the test.
fn proof_beats(ring: &Ring, room: Room, build: impl FnOnce(&mut Budget) -> Script) -> Vec<Beat> {
    let beats = all_beats(build(&mut Budget::unlimited()), room);
    for beat in &beats {
        check_showing(ring, beat);
    }
    beats
}

#[test]
fn every_verdict_on_a_chain_has_an_argument_that_ends_in_it() {
    let mut seen = [0; 5];
    Cases { count: 500, seed: 15 }.check(
        (chains(), select(&[0, 0, 0, 1, 2][..]), select(&[WIDE, PHONE][..])),
        |(Leads(ring, terms), spare, screen)| {
            let size = terms.len() + spare;
            let (kind, tone) = match judge(&ring, &terms, size).unwrap() {
                Verdict::NotSettled => return,
                Verdict::Fails(_) => (0, Tone::Fails),
                Verdict::Holds(Promise::Coprime) => (1, Tone::Coprime),
                Verdict::Holds(Promise::Chain) => (2, Tone::Chain),
                Verdict::Holds(promise @ Promise::Stages(_)) => (3, promise.region().into()),
                Verdict::Holds(Promise::Extended) => (4, Tone::Extended),
            };
            let beats = proof_beats(&ring, screen, |budget| {
                proof::of_chain(&ring, &terms, size, budget).unwrap()
            });
            // The extended argument goes on to what spoils it.
            let end = beats.iter().rfind(|beat| tone != Tone::Extended || beat.tone == tone);
            assert_eq!(end.map(|beat| beat.tone), Some(tone));
            seen[kind] += 1;
        },
    );
    assert!(seen.iter().all(|&count| count >= 3), "{seen:?}");
}

#[test]
fn every_verdict_on_a_set_has_an_argument() {
    let mut holding = 0;
    let mut refuted = 0;
    let mut without_example = 0;
    Cases { count: 400, seed: 16 }.check(sets(), |(Leads(ring, terms), bits)| {
        let known = known_pairs(terms.len(), bits);
        let verdict = SetVerdict::of(&ring, &terms, &known).unwrap();
        if verdict.holds() {
            holding += 1;
        } else if verdict.counterexample.is_some() {
            refuted += 1;
        } else {
            without_example += 1;
            return;
        }
        let beats = proof_beats(&ring, WIDE, |budget| {
            proof::of_set(&ring, &terms, &known, budget).unwrap()
        });
        assert_eq!(beats[beats.len() - 1].tone == Tone::Fails, !verdict.holds());
    });
    assert_eq!([holding, refuted, without_example], [315, 84, 1]);
}

#[test]
fn the_theorem_lowers_a_sum_exactly_when_its_top_cancels() {
    let given =
        systems(rings_among(2..=4, &ORDERS, &[0, 3]), lists(polynomials(1..=3, 3), 2..=2, 1));
    let mut seen = [0; 2];
    Cases { count: 300, seed: 17 }.check(
        (given, any::<bool>()),
        |(Given(ring, given), cancels)| {
            let mut run = Run::new(ring.clone(), given, Settings::default());
            if run.finish(&mut Budget::of_work(5_000)).is_err() {
                return;
            }
            let basis = run.record().polynomials();
            let [first, second, ..] = basis else { return };
            let [u, v] = ring.s_multipliers(first, second);
            let parts = [(0, u.into()), (1, ring.opposite(&v).into())];
            let sum =
                Representation::collect(&ring, parts.into_iter().take(1 + usize::from(cancels)));
            if sum.multiplied_out(&ring, basis).unwrap().is_zero() {
                return;
            }
            let beats = proof_beats(&ring, WIDE, |budget| {
                theorem(&ring, basis, sum.clone(), budget).unwrap()
            });
            // Four beats frame the argument, and each trade takes two.
            let trades = (beats.len() - 4) / 2;
            assert_eq!(trades > 0, cancels);
            seen[usize::from(cancels)] += 1;
        },
    );
    assert!(seen[0] > 20 && seen[1] > 20, "{seen:?}");
}

#[test]
fn the_theorem_is_played_on_a_basis_only() {
    let play = |text: &str| {
        let given = system(text);
        let parts = ["y^2 - x^2*y", "x*y^2"].map(|text| read(&given.ring, text));
        let sum = Representation::collect(&given.ring, parts.into_iter().enumerate());
        let proof = theorem(&given.ring, &given.polynomials, sum, &mut Budget::unlimited());
        proof.map(|proof| proof.lines()).ok()
    };
    assert_eq!(play("order: grlex\nx*y - 1\nx^2 - y"), None);
    assert_eq!(play("order: grlex\nx*y - 1\nx^2 - y\ny^2 - x"), Some(8));
}

#[test]
fn a_counterexample_hops_off_the_staircase_however_far_that_is() {
    for (terms, hops) in [
        ("x^2*y^3, x*y^5, x^5", &["x^4*y^3", "-x^3*y^3", "x^2*y^3", "-x*y^3", "-x*y^3"][..]),
        ("x^2*y^3, x*y^5, x^1000", &["-x^994*y^3", "x*y^3", "x*y^3"][..]),
    ] {
        let given = system(terms);
        let terms = Vec::from_iter(given.polynomials.iter().map(|term| term.lt().clone()));
        let beats = proof_beats(&given.ring, WIDE, |budget| {
            proof::of_chain(&given.ring, &terms, 3, budget).unwrap()
        });
        let currents = Vec::from_iter(beats.iter().filter_map(|beat| beat.current.as_deref()));
        assert!(currents.ends_with(hops), "{currents:?}");
    }
}

#[test]
fn a_proof_is_opened_once_while_its_beats_are_played() {
    let chain = |middle: &str| -> Subject {
        let terms =
            json!({ "terms": ["x^2*y^3", middle, "x^5"], "variables": "", "order": "grevlex" });
        from_value(json!({ "chain": { "terms": terms, "size": null } })).unwrap()
    };
    let context = Context { reader: Reader::WHOLE, run: None };
    let mut player = Player::whole();
    let mut work_for = |subject: &Subject, line: usize| {
        let mut budget = Budget::unlimited();
        let viewing = Viewing::usual(WIDE);
        let played = player.play(subject, Some(line), &viewing, &context, &mut budget).unwrap();
        assert_eq!(played.beat.line, line);
        budget.spent()
    };
    let opening = work_for(&chain("x^3*y^6"), 1);
    assert!(opening > 0);
    for line in (1..=16).rev() {
        assert_eq!(work_for(&chain("x^3*y^6"), line), 0);
    }
    // Only the last subject is kept open.
    assert!(work_for(&chain("x*y^5"), 1) > 0);
    assert_eq!(work_for(&chain("x^3*y^6"), 1), opening);
}

/// These are the rooms of a phone, of a desk, and of a projector, which needs larger text.
const ROOMS: [Room; 3] =
    [Room::new(368.0, 200.0), WIDE, Room { width: 420.0, height: 480.0, least_text: 17.0 }];
/// Two lengths that differ by less than this many pixels count as equal.
const SLACK: f64 = 0.01;
/// A layout may pass the edge of its board by this many pixels.
const OVERHANG: f64 = 0.5;

fn lies_on(board: &Board, (x, y): Point, (width, height): Point) -> bool {
    let fits = |middle: f64, length: f64, side: f64| {
        middle - length / 2.0 > -OVERHANG && middle + length / 2.0 < side + OVERHANG
    };
    fits(x, width, board.size.0) && fits(y, height, board.size.1)
}

fn overlap(a: &Placed, b: &Placed) -> bool {
    let across = (a.size.0 + b.size.0) / 2.0 - (a.at.0 - b.at.0).abs();
    let down = (a.size.1 + b.size.1) / 2.0 - (a.at.1 - b.at.1).abs();
    across > SLACK && down > SLACK
}

/// Describes the first thing that is wrong with the layout of a board, if anything is.
fn layout_fault(board: &Board, room: Room) -> Option<String> {
    let is_too_small = |text_size: f64| text_size < room.least_text - SLACK;
    for label in &board.labels {
        let (width, height) = label_size(&label.text, label.text_size);
        let size = if label.role == Role::Turned { (height, width) } else { (width, height) };
        if !lies_on(board, label.at, size) {
            return Some(format!("the label {} is off the board", plain_text(&label.text)));
        }
        if is_too_small(label.text_size) {
            return Some(format!("the label {} is too small", plain_text(&label.text)));
        }
    }
    let mut resting: Vec<&Placed> = Vec::new();
    for marker in &board.markers {
        if !lies_on(board, marker.at, marker.size) {
            return Some(format!("the marker {:?} is off the board", marker.key));
        }
        if marker.label.is_empty() {
            continue;
        }
        if is_too_small(marker.text_size) {
            return Some(format!("the marker {:?} is too small", marker.key));
        }
        if marker.timing == Timing::Before {
            continue;
        }
        if let Some(other) = resting.iter().find(|other| overlap(marker, other)) {
            return Some(format!("the markers {:?} and {:?} overlap", marker.key, other.key));
        }
        resting.push(marker);
    }
    None
}

/// Estimates the size of a label. A digit is at least half an em wide in the usual fonts.
fn label_size(text: &Text, text_size: f64) -> Point {
    (0.5 * text.width() * text_size, text_size)
}

/// Lays out the first beats of an argument in each view and room, and notes which views there were.
fn check_layouts(mut argument: impl Argument, seen: &mut Vec<View>) {
    for line in 1..=argument.lines().min(20) {
        for view in played(&mut argument, line, WIDE, None).views {
            for room in ROOMS {
                let beat = played(&mut argument, line, room, Some(view));
                assert_eq!(beat.view, view);
                if let Some(fault) = layout_fault(&beat.board, room) {
                    panic!("In line {line}, {view:?}, {room:?}, {fault}.");
                }
            }
            if !seen.contains(&view) {
                seen.push(view);
            }
        }
    }
}

#[test]
fn every_picture_of_a_run_can_be_read_in_every_room() {
    let mut seen = Vec::new();
    Cases { count: 150, seed: 18 }.check(runs(), |(given, criteria)| {
        let Some(run) = small_run(given, criteria) else { return };
        check_layouts(RunStart(run.clone()), &mut seen);
        let pairs = run.record().events().len();
        // These are the first pairs, and the last, at which the list is longest.
        for index in (0..pairs).filter(|&index| index < 4 || index + 1 == pairs) {
            check_layouts(pair_argument(&run, index), &mut seen);
        }
        check_layouts(RunEnding::new(run).unwrap(), &mut seen);
    });
    for view in [View::Terms, View::Solid, View::Layers, View::Pairs] {
        assert!(seen.contains(&view), "{view:?}");
    }
}

#[test]
fn every_picture_of_a_proof_can_be_read_in_every_room() {
    let mut seen = Vec::new();
    Cases { count: 150, seed: 19 }.check(chains(), |Leads(ring, terms)| {
        if !matches!(judge(&ring, &terms, terms.len()).unwrap(), Verdict::NotSettled) {
            let script = proof::of_chain(&ring, &terms, terms.len(), &mut Budget::unlimited());
            check_layouts(script.unwrap(), &mut seen);
        }
    });
    Cases { count: 100, seed: 20 }.check(sets(), |(Leads(ring, terms), bits)| {
        let known = known_pairs(terms.len(), bits);
        let verdict = SetVerdict::of(&ring, &terms, &known).unwrap();
        if verdict.holds() || verdict.counterexample.is_some() {
            let script = proof::of_set(&ring, &terms, &known, &mut Budget::unlimited());
            check_layouts(script.unwrap(), &mut seen);
        }
    });
    for view in [View::Terms, View::Layers, View::Exponents] {
        assert!(seen.contains(&view), "{view:?}");
    }
}
