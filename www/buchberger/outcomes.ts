// These are the names of what can become of a pair, for tallies and legends.

import type { Tone } from "../generated/types";

export const OUTCOMES: Partial<Record<Tone, string>> = {
  new: "new",
  zero: "to zero",
  coprime: "coprime",
  chain: "chain",
  extended: "extended",
};

/** The first two outcomes are reductions, and the rest are skips. */
export const FIRST_SKIP = 2;

export const OUTCOME_KEY = Object.entries(OUTCOMES).map(([tone, words], at): [Tone, string[]] => [
  tone as Tone,
  [`${at < FIRST_SKIP ? "Reduced" : "Skipped"}: ${words}`],
]);
