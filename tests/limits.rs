//! Long work looks at the clock often. Work is counted here in bytes allocated, which exact arithmetic
//! cannot do without, and which the engine's own count knows nothing of.

use serde_json::json;
use staircase::api::arguments::{Context, Player, Subject};
use staircase::api::ideal::{Question, ask};
use staircase::math::algebra::{Integer, Rational};
use staircase::math::buchberger::Run;
use staircase::math::budget::Budget;
use staircase::math::ideal::Operation;
use staircase::read::{Reader, read_system};
use staircase::show::picture::Room;
use staircase::show::stage::Viewing;
use staircase::{ErrorKind, Options};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::collections::HashSet;
use std::rc::Rc;

thread_local!(static BYTES: Cell<usize> = const { Cell::new(0) });

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        BYTES.set(BYTES.get() + layout.size());
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

const ALL_BYTES: usize = 150 << 20;
const BYTES_UNWATCHED: usize = 60 << 20;

/// The most bytes between two looks at a clock that runs out after `ALL_BYTES`, and whether it did.
fn longest_stretch(work: impl FnOnce(&mut Budget)) -> (usize, bool) {
    BYTES.set(0);
    let marks = Rc::new(Cell::new((0, 0)));
    let look = move || {
        let (last, longest) = marks.get();
        marks.set((BYTES.get(), longest.max(BYTES.get() - last)));
        marks.get().1
    };
    let watching = look.clone();
    work(&mut Budget::until(move || {
        watching();
        BYTES.get() > ALL_BYTES
    }));
    (look(), BYTES.get() > ALL_BYTES)
}

#[test]
fn every_question_about_a_hard_system_watches_the_clock() {
    let roots =
        [2, 3, 5, 7, 11, 13, 17, 19, 23].iter().zip(1..).map(|(p, k)| format!("x{k}^2 - {p}"));
    let staircase = (0..60).flat_map(|a| {
        (0..60 - a).step_by(3).map(move |b| format!("x1^{a}*x2^{b}*x3^{}", 60 - a - b))
    });
    let systems = [
        Vec::from_iter(roots).join(", "),
        Vec::from_iter(staircase).join(", "),
        "x1^1999 - x1 - 1".into(),
        "x1^2 - 2e60000".into(),
        "field: GF(32003)\nx1^40 - x2^3 - x1*x2 - 1".into(),
        "x1^40 - x2 - 1, x2^45 - x1 - 2".into(),
        "field: GF(32003)\nx1^40 - x2 - 1, x2^45 - x1 - 2".into(),
        "x1^2000000000 - x2, x1^2 - 3*x1 - 1".into(),
        "(x1 + x2 + x3 + 1)^12 - 1, (x1 - x2 + 2*x3 + 1)^11".into(),
    ];
    let of = |text: &str| text.to_owned();
    let questions = || {
        [
            Question::Solutions,
            Question::Triangular,
            Question::Cofactors(of("(x1 + 2)^200")),
            Question::Radical(of("x1 + 2")),
            Question::Extend(of("x1")),
            Question::Compare(of("x1^90 + x1")),
            Question::Combine(Operation::Saturate, of("x1 + 1")),
            Question::Combine(Operation::Quotient, of("x1^2 - 1")),
            Question::Multiply(of("(x1 + 3)^9")),
            Question::Hilbert,
            Question::Components,
        ]
    };
    let (mut stopped, mut overruns) = (0, Vec::new());
    for (k, system) in systems.iter().enumerate() {
        for (at, question) in questions().into_iter().enumerate() {
            let (bytes, is_stopped) = longest_stretch(|budget| {
                drop(ask(system, Default::default(), &[question], budget));
            });
            stopped += usize::from(is_stopped);
            overruns.extend((bytes > BYTES_UNWATCHED).then_some((k, at, bytes >> 20)));
        }
    }
    assert_eq!(overruns, [], "system, question, MB");
    assert!(stopped >= 20, "only {stopped} questions were hard");
}

fn options(json: serde_json::Value) -> Options {
    serde_json::from_value(json).unwrap()
}

/// This is a quarter of the stack that wasm has.
fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

/// The Fibonacci numbers F(n − 1) and F(n), for n of at least 1, by the doubling formulas.
fn fibonacci(n: u32) -> [Integer; 2] {
    if n == 1 {
        return [Integer::ZERO, Integer::ONE];
    }
    let [a, b] = fibonacci(n / 2);
    let odd = &a * &a + &b * &b;
    let even: Integer = (&a * 2 + &b) * &b;
    if n.is_multiple_of(2) { [odd, even] } else { [even.clone(), odd + even] }
}

#[test]
fn a_long_fraction_is_solved_for_on_a_small_stack() {
    on_a_small_stack(|| {
        let text = "x - 1.01^15000, y^2 - 1";
        let facts = staircase::ideal(text, &options(json!({ "solve": true }))).unwrap();
        let [above, below] = [101, 100].map(|n| Integer::from(n).pow(15000));
        let x = format!("{above}/{below}");
        assert_eq!(facts.solved.unwrap().points, [[&x, "-1"], [&x, "1"]]);
        let questions = [Question::Solutions, Question::Triangular];
        ask(text, Default::default(), &questions, &mut Budget::unlimited()).unwrap();
    });
}

#[test]
fn fractions_with_a_long_common_continued_fraction_are_compared_on_a_small_stack() {
    on_a_small_stack(|| {
        // These ratios come to the golden ratio from either side in turn.
        let [below, above] = [50_000, 50_001].map(|n| {
            let [smaller, larger] = fibonacci(n);
            Rational::new(larger, smaller)
        });
        assert!(below < above && below != above);
        assert_eq!(HashSet::from([below.clone(), above, below]).len(), 2);
    });
}

#[test]
fn a_division_with_huge_quotients_meets_a_named_limit() {
    for (text, dividend) in [("x - 2", "x^200000"), ("field: GF(7)\nx - 2", "x^2000000000")] {
        let error = staircase::divide(text, &options(json!({ "dividend": dividend }))).unwrap_err();
        assert_eq!(error.kind, ErrorKind::Limit);
        assert!(error.message.contains("limit of 128 MB"), "{error}");
    }
}

#[test]
fn the_divide_tool_meets_the_same_limit() {
    let given = read_system("x - 2", Default::default()).unwrap();
    let run = Rc::new(Run::new(given.ring, given.polynomials, Default::default()));
    let request = json!({ "step": 0, "dividend": "x^200000", "first": [], "is_long": true });
    let subject = Subject::Division(serde_json::from_value(request).unwrap());
    let budget = &mut Budget::unlimited();
    let viewing = Viewing::usual(Room::new(400.0, 400.0));
    let context = Context { reader: Reader::WHOLE, run: Some(&run) };
    let played = Player::whole().play(&subject, None, &viewing, &context, budget);
    assert!(played.err().unwrap().message.contains("limit of 128 MB"));
}

#[test]
fn high_powers_have_normal_forms_and_matrices() {
    let text = "x^2 - x - 1";
    let facts = staircase::ideal(text, &options(json!({ "member": "x^200000" }))).unwrap();
    let [a, b] = fibonacci(200_000);
    assert_eq!(facts.normal_form, Some(format!("{b}*x + {a}")));
    assert_eq!([facts.member, facts.radical_member], [Some(false); 2]);

    let facts = staircase::ideal(text, &options(json!({ "multiply": "x^1000000" }))).unwrap();
    let [a, b] = fibonacci(1_000_000);
    let rows = [[&a, &b], [&b, &(&a + &b)]].map(|row| row.map(Integer::to_string));
    assert_eq!(facts.multiplication.unwrap(), rows);
}

#[test]
fn the_page_answers_about_high_powers_or_names_the_limit() {
    let kinds = [Question::Member, Question::Radical, Question::Multiply];
    let asked =
        |question| ask("x^2 - x - 1", Default::default(), &[question], &mut Budget::unlimited());
    for kind in kinds {
        assert_eq!(asked(kind("x^200000".into())).unwrap().len(), 1);
        let error = asked(kind("x^2000000000".into())).unwrap_err();
        assert!(error.message.contains("limit of 300,000 digits"), "{error}");
    }
}

#[test]
fn a_quadratic_with_a_long_coefficient_is_solved_under_the_clock() {
    let (bytes, is_stopped) = longest_stretch(|budget| {
        drop(ask("x^2 - 1e60000*x - 3", Default::default(), &[Question::Solutions], budget));
    });
    assert!(is_stopped && bytes < BYTES_UNWATCHED, "{bytes} bytes");
}
