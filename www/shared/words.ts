// The reader chooses between the paper's words and the textbook's. A word that differs between them
// is a node that holds both readings, as in `src/show/text/words.rs`.

import type { Worded, Words } from "../generated/types";
import { currentKeys, type Keys } from "./link";
import { type Prose, wordsIn } from "./prose";

export const WORDS: Record<Words, string> = { paper: "The paper’s", textbook: "The textbook’s" };
export const TEXTBOOK: Keys = { words: "textbook", remainders: "unscaled", select: "fifo", criteria: "none" };

export const words = (): Words => (currentKeys().words === "textbook" ? "textbook" : "paper");

/** Returns the reading in the vocabulary that the reader has chosen. */
export const reading = <T>(both: Worded<T>): T => both[words()];

/** Gives a text as a string, for an attribute or an option. Call it while rendering, since the choice can change. */
export const plainly = (prose: Prose): string => wordsIn(prose, words());
