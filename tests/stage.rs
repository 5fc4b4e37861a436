//! The beats of a run: each polynomial follows from the one before, and the picture and the working show it.

mod common;

use common::*;
use proptest::prelude::*;
use proptest::sample::select;
use staircase::Criteria;
use staircase::math::algebra::{Order, Polynomial, Representation, Ring, Term};
use staircase::math::buchberger::{Outcome, Pair, Run, Settings};
use staircase::math::budget::Budget;
use staircase::math::criteria::sets::SetVerdict;
use staircase::math::criteria::{Promise, Verdict, judge};
use staircase::read::read_one_in;
use staircase::show::stage::pair::Wanted;
use staircase::show::stage::proof::Proof;
use staircase::show::stage::{
    self, Beat, BoardKind, Bookmarks, Ink, Look, Room, Stage, Timing, Working,
};
use staircase::show::text::{Addend, Tone};

const WIDE: (f64, f64) = (512.0, 496.0);
const PHONE: (f64, f64) = (368.0, 224.0);

fn room((width, height): (f64, f64)) -> Room {
    Room { width, height, axes: Vec::new(), wants_solid: false }
}

fn all_beats(mut beat: impl FnMut(Option<usize>) -> Beat) -> Vec<Beat> {
    (1..=beat(None).lines).map(|line| beat(Some(line))).collect()
}

fn pair_beats(run: &Run, index: usize, room: &Room) -> Vec<Beat> {
    let (record, criteria) = (run.record(), run.settings().criteria);
    let (stage, mut bookmarks) = (Stage::of(record, room), Bookmarks::default());
    all_beats(|line| {
        let wanted = Wanted { index, line, reduces_anyway: false };
        stage::pair::beat(stage, record, criteria, wanted, &mut bookmarks, &mut Budget::unlimited())
            .unwrap()
    })
}

fn ending_beats(run: &Run, room: &Room) -> Vec<Beat> {
    let (record, ending) = (run.record(), run.ending().unwrap());
    let stage = Stage::of(record, room);
    all_beats(|line| {
        stage::ending::beat(stage, record, ending, line, &mut Budget::unlimited()).unwrap()
    })
}

fn run_of(name: &str) -> Run {
    let given = system(&example(name));
    finished(&given.ring, &given.polynomials, Settings::default())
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

fn check_markers(ring: &Ring, beat: &Beat) {
    let (board, current) = (&beat.board, beat.current.as_deref().unwrap_or("0"));
    let standing =
        Vec::from_iter(board.markers.iter().filter(|marker| marker.coefficient.is_some()));
    let texts =
        standing.iter().map(|m| format!("({})*{}", m.coefficient.as_ref().unwrap(), m.term));
    assert_eq!(total(ring, texts), read(ring, current));
    assert_eq!(standing.len(), read(ring, current).term_count());
    assert!(standing.iter().all(|marker| matches!(marker.timing, Timing::Always | Timing::After)));

    // Every marker lies within the one square of its term.
    let is_within = |(x, y): (f64, f64), (at_x, at_y): (f64, f64), reach: f64| {
        (x - at_x).abs() < reach * board.square.0 && (y - at_y).abs() < reach * board.square.1
    };
    for marker in &board.markers {
        let under = board.squares.iter().filter(|square| is_within(marker.at, square.at, 0.5));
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
    check_markers(ring, beat);
    beat.working.iter().for_each(|working| check_working(ring, working, beat.current.as_deref()));
}

/// Returns how many lines of division there were.
fn check_pair(run: &Run, index: usize, room: &Room) -> usize {
    let (record, ring) = (run.record(), &run.record().ring);
    let (event, list) = (record.events()[index], record.after(index).polynomials());
    let beats = pair_beats(run, index, room);
    beats.iter().for_each(|beat| check_showing(ring, beat));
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
fn check_ending(run: &Run, room: &Room) -> usize {
    let (ring, list, basis) =
        (&run.record().ring, run.record().polynomials(), run.ending().unwrap().polynomials());
    let (mut before, mut lines): (Option<Polynomial>, usize) = (None, 0);
    let mut results = list.to_vec();
    for beat in ending_beats(run, room) {
        check_showing(ring, &beat);
        let Some(now) = beat.current.map(|text| read(ring, &text)) else { continue };
        if beat.board.markers.iter().any(|marker| marker.ink == Ink::New) {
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
    let rings = prop_oneof![rings(), rings_among(1..=4, &[Order::Lex, Order::Grevlex], &[0, 3])];
    let given = systems(rings, lists(polynomials(1..=3, 3), 2..=3, 1));
    let criteria = select(&[Criteria::None, Criteria::Extended, Criteria::GebauerMoeller][..]);
    let (mut divisions, mut tails, mut kinds) = (0, 0, Vec::new());
    Cases { count: 400, seed: 14 }.check(
        (given, criteria, select(&[WIDE, PHONE][..])),
        |(Given(ring, given), criteria, size)| {
            let mut run = Run::new(ring, given, Settings { criteria, ..Settings::default() });
            let is_small =
                |run: &Run| run.record().polynomials().iter().all(|g| g.term_count() <= 12);
            if run.finish(&mut Budget::of_work(20_000)).is_err() || !is_small(&run) {
                return;
            }
            let room = room(size);
            for index in 0..run.record().events().len().min(8) {
                divisions += check_pair(&run, index, &room);
                kinds.push(pair_beats(&run, index, &room)[0].board.kind);
            }
            tails += check_ending(&run, &room);
        },
    );
    assert!(divisions > 500 && tails > 20, "{divisions} and {tails} lines");
    assert!(
        [BoardKind::Grid, BoardKind::Layers, BoardKind::Line]
            .iter()
            .all(|kind| kinds.contains(kind))
    );
}

#[test]
fn the_examples_show_every_term_on_any_screen() {
    for name in ["two-cubics", "twisted-cubic", "extended-saves-three", "extended-trap"] {
        let run = run_of(name);
        for room in [WIDE, PHONE].map(room) {
            (0..run.record().events().len()).for_each(|index| _ = check_pair(&run, index, &room));
            check_ending(&run, &room);
        }
    }
}

#[test]
fn a_long_division_is_replayed_from_any_line() {
    let given = system("order: lex\nx - y - 1\nx^9 - 2");
    let run = finished(&given.ring, &given.polynomials, Settings::default());
    // One line for each term x^a y^b with 0 < a and a + b ≤ 9, but for x^9, which the pair cancels.
    assert_eq!(check_pair(&run, 0, &room(WIDE)), 44);
}

#[test]
fn markers_keep_their_keys_as_the_shapes_slide() {
    let beats = pair_beats(&run_of("two-cubics"), 0, &room(WIDE));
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
    let beats = pair_beats(&run_of("extended-trap"), 4, &room(PHONE));
    assert_eq!(
        beats[1].inks,
        [(0, Ink::First), (1, Ink::Second), (2, Ink::Extended), (3, Ink::Fails)]
    );
    assert_eq!(beats.last().unwrap().current.as_deref(), Some("x1^2 - x2^2"));
}

/// A proof checks each identity as it is built, so that building it is most of the test.
fn proof_beats<'a>(
    ring: &Ring,
    size: (f64, f64),
    build: impl Fn(&mut Budget) -> Proof<'a>,
) -> Vec<Beat> {
    let beats = all_beats(|line| build(&mut Budget::unlimited()).beat(line, &room(size)));
    beats.iter().for_each(|beat| check_showing(ring, beat));
    beats
}

#[test]
fn every_verdict_on_a_chain_has_an_argument_that_ends_in_it() {
    let chains = leads(rings_among(2..=4, &ORDERS, &[0]), lists(terms_of(0..4u32), 3..=3, 3));
    let long = leads(rings_among(2..=4, &ORDERS, &[0]), lists(terms_of(0..3u32), 4..=6, 3));
    let mut seen = [0; 5];
    Cases { count: 500, seed: 15 }.check(
        (prop_oneof![chains, long], select(&[0, 0, 0, 1, 2][..]), select(&[WIDE, PHONE][..])),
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
                Proof::of_chain(&ring, &terms, size, budget).unwrap()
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
    let sets = leads(
        rings_among(2..=4, &ORDERS, &[0]),
        lists(terms_of(select(&[0, 0, 0, 1, 2][..])), 2..=4, 2),
    );
    Cases { count: 400, seed: 16 }.check((sets, 0..64u32), |(Leads(ring, terms), bits)| {
        let known =
            Vec::from_iter(Pair::among(terms.len()).filter(|pair| bits >> pair.age() & 1 == 1));
        let verdict = SetVerdict::of(&ring, &terms, &known).unwrap();
        if !verdict.holds() && verdict.counterexample.is_none() {
            return;
        }
        let beats = proof_beats(&ring, WIDE, |budget| {
            Proof::of_set(&ring, &terms, &known, budget).unwrap()
        });
        assert_eq!(beats[beats.len() - 1].tone == Tone::Fails, !verdict.holds());
    });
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
                Proof::of_theorem(&ring, basis, sum.clone(), budget).unwrap()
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
        let proof =
            Proof::of_theorem(&given.ring, &given.polynomials, sum, &mut Budget::unlimited());
        proof.map(|proof| proof.beat(None, &room(WIDE)).lines).ok()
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
            Proof::of_chain(&given.ring, &terms, 3, budget).unwrap()
        });
        let currents = Vec::from_iter(beats.iter().filter_map(|beat| beat.current.as_deref()));
        assert!(currents.ends_with(hops), "{currents:?}");
    }
}
