//! Tests can switch on this fault, because no input makes a self-check fail.

use std::cell::Cell;

thread_local! {
    static ARE_SUMS_WRONG: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work`, during which every representation on this thread multiplies out to 1 too much.
pub fn with_wrong_sums<T>(work: impl FnOnce() -> T) -> T {
    ARE_SUMS_WRONG.set(true);
    let result = work();
    ARE_SUMS_WRONG.set(false);
    result
}

/// Returns whether the fault is switched on for this thread.
pub(super) fn are_sums_wrong() -> bool {
    ARE_SUMS_WRONG.get()
}
