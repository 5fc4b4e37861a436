// These functions call an engine on the thread that holds it, which is the page's or a worker's.

import type { Failure } from "../generated/types";

export type Reply<T> = { answer: T; failure?: undefined } | { answer?: undefined; failure: Failure };

/** These are the functions that wasm-bindgen generates for an engine. */
export type Bindings = {
  call: (name: string, request: unknown) => unknown;
  __wbg_reset_state: () => void;
};

/** Makes a call, and turns whatever it throws into a failure. An engine that broke down is started afresh. */
export function replyOf<T>(engine: Bindings, name: string, request: unknown): Reply<T> {
  try {
    return { answer: engine.call(name, request) as T };
  } catch (error) {
    const { kind, message, place, term, choices } = error as Partial<Failure>;
    if (kind && message) return { failure: { kind, message, place: place ?? null, term, choices } };
    engine.__wbg_reset_state();
    return { failure: breakdown(error) };
  }
}

export function breakdown(cause: unknown): Failure {
  const message = `The engine stopped, by a bug in Staircase or for lack of memory (${cause}). Change the input, or reload the page, to go on.`;
  return { kind: "bug", message, place: null };
}
