//! This is the only module that knows the time.

use crate::error::{Error, ErrorKind, Result};
use crate::math::budget::Budget;

const MILLISECONDS_PER_SECOND: f64 = 1000.0;

/// Does work within a time limit. The work cannot be taken up again, so running out of time is
/// reported as a limit. `what` names the work, and is the subject of the error's sentence.
pub fn within<T>(
    seconds: f64,
    what: &str,
    work: impl FnOnce(&mut Budget) -> Result<T>,
) -> Result<T> {
    let mut allowance = budget(MILLISECONDS_PER_SECOND * seconds);
    match work(&mut allowance) {
        Err(error) if error.kind == ErrorKind::Budget => {
            Err(Error::limit(format!("{what} takes more than the limit of {seconds} seconds.")))
        }
        outcome => outcome,
    }
}

/// Returns a budget that runs out this many milliseconds from now.
pub fn budget(milliseconds: f64) -> Budget {
    let elapsed = stopwatch();
    Budget::until(move || elapsed() >= milliseconds)
}

/// Does the work, and returns its result with the milliseconds that it took.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let elapsed = stopwatch();
    let result = work();
    (result, elapsed())
}

/// Starts a stopwatch, which tells the milliseconds since its start whenever it is called.
#[cfg(not(target_arch = "wasm32"))]
pub fn stopwatch() -> impl Fn() -> f64 {
    let start = std::time::Instant::now();
    move || MILLISECONDS_PER_SECOND * start.elapsed().as_secs_f64()
}

/// Starts a stopwatch, which tells the milliseconds since its start whenever it is called.
#[cfg(target_arch = "wasm32")]
pub fn stopwatch() -> impl Fn() -> f64 {
    use wasm_bindgen::JsCast;
    // Pages, workers and Node all have this global, but share no type that holds it.
    let performance =
        js_sys::Reflect::get(&js_sys::global(), &"performance".into()).unwrap_or_default();
    let performance: web_sys::Performance = performance.unchecked_into();
    let start = performance.now();
    move || performance.now() - start
}
