import type { Tone } from "../generated/types";

export const OUTCOMES: Partial<Record<Tone, string>> = {
  new: "new",
  zero: "to zero",
  coprime: "coprime",
  chain: "chain",
  extended: "extended",
};

export const OUTCOME_KEY = Object.entries(OUTCOMES).map(([tone, words], at): [Tone, string[]] => [
  tone as Tone,
  [`${at < 2 ? "Reduced" : "Skipped"}: ${words}`],
]);
