//! The only place that knows the time.

use crate::error::{Error, ErrorKind, Result};
use crate::math::budget::Budget;

/// Does work that cannot be taken up again, so that running out of time is a limit. `what` names it.
pub fn within<T>(
    seconds: f64,
    what: &str,
    work: impl FnOnce(&mut Budget) -> Result<T>,
) -> Result<T> {
    work(&mut budget(1000.0 * seconds)).map_err(|error| match error.kind {
        ErrorKind::Budget => {
            Error::limit(format!("{what} takes more than the limit of {seconds} seconds."))
        }
        _ => error,
    })
}

pub fn budget(milliseconds: f64) -> Budget {
    let elapsed = stopwatch();
    Budget::until(move || elapsed() >= milliseconds)
}

/// The work's result, and the milliseconds that it took.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let elapsed = stopwatch();
    (work(), elapsed())
}

/// Tells the milliseconds since now.
#[cfg(not(target_arch = "wasm32"))]
pub fn stopwatch() -> impl Fn() -> f64 {
    let start = std::time::Instant::now();
    move || 1000.0 * start.elapsed().as_secs_f64()
}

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
