//! These stable sorts are for use outside the hot loops.
//!
//! A standard sort adds about 8 kB of wasm for each place that calls it. So these functions sort the
//! positions of the items with one shared copy of it, and then move the items.

use std::cmp::Ordering;

/// Sorts the items from least to greatest. Equal items keep their order.
pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

/// Sorts the items by their keys. Each key is worked out once, from the first item to the last.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl FnMut(&T) -> K) {
    let keys: Vec<K> = items.iter().map(key).collect();
    let sources = sorted_positions(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    arrange(items, sources);
}

/// Sorts the items by a comparison. Items that compare as equal keep their order.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let sources = sorted_positions(items.len(), &|a, b| compare(&items[a], &items[b]));
    arrange(items, sources);
}

/// Sorts the numbers below `count`. It is neither generic nor inlined, so there is only one copy.
#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..count).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Brings the item at `sources[k]` to place k, by following each cycle of the permutation. A place
/// that has its item is marked as its own source, so that no cycle is followed twice.
fn arrange<T>(items: &mut [T], mut sources: Vec<usize>) {
    for start in 0..items.len() {
        let mut at = start;
        while sources[at] != start {
            let source = sources[at];
            items.swap(at, source);
            sources[at] = at;
            at = source;
        }
        sources[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each key carries its place, so that a sort that is not stable shows.
    fn assert_sorts_as_standard(keys: impl Iterator<Item = usize>) {
        let items: Vec<_> = keys.zip(0..).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        let mut whole = items.clone();
        let mut compared = items.clone();
        let mut keyed = items.clone();
        let mut asked = Vec::new();
        sort(&mut whole);
        sort_by(&mut compared, |a, b| a.0.cmp(&b.0));
        sort_by_key(&mut keyed, |item| {
            asked.push(*item);
            item.0
        });
        assert_eq!([&whole, &compared, &keyed], [&expected; 3]);
        assert_eq!(asked, items, "each key is worked out once, from first to last");
    }

    #[test]
    fn every_short_list_is_sorted_as_by_the_standard_stable_sort() {
        for length in 0..=6usize {
            for code in 0..length.pow(length as u32) {
                assert_sorts_as_standard((0..length as u32).map(|k| code / length.pow(k) % length));
            }
        }
    }

    #[test]
    fn long_lists_with_many_ties_are_too() {
        for modulus in [2, 7, 101, 1009] {
            assert_sorts_as_standard((0..1_000).map(|k| (k * k * k + 5 * k) % modulus));
        }
    }
}
