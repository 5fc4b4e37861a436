// These are the keys of the Criteria view, which other views open too.

import type { Keys } from "./link";
import { without } from "./system-keys";

export const MAX_TERMS = 10;

export function termKeys(terms: string[]): Keys {
  return Object.fromEntries(Array.from({ length: MAX_TERMS + 1 }, (_, k) => [`t${k + 1}`, terms[k]]));
}

/** Returns the keys that show these terms, with every other setting of the view put back. */
export function afresh(terms: string[], keys: Keys = {}): Keys {
  const settings = [
    "mode",
    "vars",
    "by",
    "size",
    "moving",
    "axes",
    "timing",
    "below",
    "why",
    "own",
    "kept",
    "shading",
    "turn",
  ];
  return { ...without(...settings), ...termKeys(terms), ...keys };
}
