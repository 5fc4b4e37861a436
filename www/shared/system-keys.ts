// Some keys of the link belong to one system, and are dropped when another takes its place.

import type { Keys } from "./link";

export function without(...names: string[]): Keys {
  return Object.fromEntries(names.map((name) => [name, undefined]));
}

/** This drops the place in a run, which means nothing for another run. */
export const OF_THE_OLD_RUN = without("step", "line", "resume");

/** This drops the keys that name polynomials or pairs by number, which mean nothing for another text. */
export const OF_THE_OLD_LIST = { ...OF_THE_OLD_RUN, ...without("suppose", "first", "picks", "pair") };

/** This drops what Steps has been asked about a system. */
export const ASKED_IN_STEPS = without("shortcut", "tried", "dividend");

const ASKED_ELSEWHERE = without("member", "eliminate", "parameters", "other", "multiply", "zoom", "weight");

/** Returns the keys that put a new system at its start, in every view. */
export function startOf(system: string): Keys {
  return { system, yours: undefined, ...OF_THE_OLD_LIST, ...ASKED_IN_STEPS, ...ASKED_ELSEWHERE };
}
