// The link is the page's only state: one view, and the keys of all views that differ from their defaults.

import { type Keys, type Link, parse, print } from "./link-format";
import { openTab } from "./refusals";
import { publish, storeOf, useStore } from "./store";

export type { Keys };

/** The damage that a link arrived with is told until the user goes elsewhere. */
type State = Link & { damage?: string[] };

/** Under this key, session storage keeps a change that had not reached the address when the page was left. */
const UNWRITTEN = "staircase-unwritten";
/** This state marks each entry in the history that the page has shown, to tell it from a link newly opened. */
const SHOWN = "shown";

const link = storeOf<State>(parse(openingHash()));
markAsShown();

// Safari throws at the 101st change of the address in 30 seconds. The first few are written at once,
// and the rest at a pace that stays under that.
const WINDOW_MILLISECONDS = 30_000;
const PROMPT_WRITES = 40;
const PACE_MILLISECONDS = 750;
let recentWrites = 0;
let delayedWrite: ReturnType<typeof setTimeout> | undefined;

/** Returns the address, unless a reload came before the address had caught up with the page. */
function openingHash(): string {
  try {
    const unwritten = JSON.parse(sessionStorage.getItem(UNWRITTEN) ?? "null");
    sessionStorage.removeItem(UNWRITTEN);
    if (unwritten?.old === location.hash) history.replaceState(SHOWN, "", unwritten.latest);
  } catch {
    // Without storage, the address is all that there is.
  }
  return location.hash;
}

function keepUnwritten(): void {
  if (!delayedWrite) return;
  try {
    sessionStorage.setItem(UNWRITTEN, JSON.stringify({ old: location.hash, latest: print(link.value) }));
  } catch {
    // The page is closing, so nobody can be told.
  }
}

function markAsShown(): void {
  try {
    history.replaceState(SHOWN, "");
  } catch {
    // The next write marks it.
  }
}

function write(method: "replaceState" | "pushState" = "replaceState"): void {
  clearTimeout(delayedWrite);
  delayedWrite = undefined;
  recentWrites += 1;
  setTimeout(() => recentWrites--, WINDOW_MILLISECONDS);
  try {
    history[method](SHOWN, "", print(link.value));
  } catch {
    writeSoon();
  }
}

function writeSoon(): void {
  delayedWrite ??= setTimeout(() => write(), PACE_MILLISECONDS);
}

/** Brings the address up to date, so that Back returns to what is on the screen now. */
export function catchUp(): void {
  if (delayedWrite) write();
}

/** Changes some keys, without a new entry in the history. */
export function change(keys: Keys): void {
  publish(link, { ...link.value, keys: { ...link.value.keys, ...keys } });
  if (recentWrites < PROMPT_WRITES) write();
  else writeSoon();
}

/** Opens a view with some keys changed. Back returns from it. */
export function go(view: string, keys: Keys): void {
  catchUp();
  const isSameView = view === (link.value.view || "criteria");
  if (link.value.keys.embed) {
    // An embed stays on its view, and out of its host's history.
    if (isSameView) change(keys);
    else openTab(addressOf(view, { ...keys, embed: undefined }));
    return;
  }
  publish(link, { view, keys: { ...link.value.keys, ...keys } });
  write("pushState");
  if (!isSameView) scrollTo(0, 0);
}

export function addressOf(view: string, keys: Keys = {}): string {
  return print({ view, keys: { ...link.value.keys, ...keys } });
}

/** Puts a sound link in place of a damaged one. */
export function mend(view: string, keys: Keys): void {
  publish(link, { view, keys });
  write();
}

function followHistory({ state }: PopStateEvent): void {
  clearTimeout(delayedWrite);
  delayedWrite = undefined;
  const { draft, closed } = link.value.keys;
  const arrived = parse(location.hash);
  // A sheet that is being set is gathered from many screens, so Back and Forward take it along.
  if (state === SHOWN && draft !== undefined) {
    publish(link, { ...arrived, keys: { ...arrived.keys, draft, closed } });
    write();
  } else {
    publish(link, arrived);
    markAsShown();
  }
}

addEventListener("popstate", followHistory);
addEventListener("pagehide", keepUnwritten);

export const currentKeys = (): Keys => link.value.keys;

export function useLink(): State {
  return useStore(link);
}

/** This says what each key of a view may be: one of an object's keys, or text that fits a pattern. */
export type KeyForms = Record<string, RegExp | object>;
export const ANY = /^/;
export const WHOLE = /^\d+$/;
export const PAIR = /^\d+,\d+$/;
export const FLAG = /^1$/;

/** The engine takes no larger number than this. */
export const LARGEST_WHOLE = 2 ** 31 - 1;

export function wholeNumber(value: string | undefined): number | undefined {
  if (!value || !WHOLE.test(value)) return undefined;
  return Math.min(Number(value), LARGEST_WHOLE);
}

/** Returns the value if it is one of the choices, else the fallback. */
export function choice<T extends string>(
  value: string | undefined,
  choices: Record<T, unknown>,
  fallback: NoInfer<T>,
): T {
  return value !== undefined && Object.hasOwn(choices, value) ? (value as T) : fallback;
}
