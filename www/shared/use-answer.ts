// A component asks the engine through these hooks, and is drawn again when the answer comes.

import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Failure } from "../generated/types";
import { type Answer, type Name, Remote, type Request } from "./engine";

export const TYPING_PAUSE = 120;
/** A worker that has been on one call for this long is replaced, not waited for. */
export const PATIENCE = 250;

const STOPPED: Failure = { kind: "budget", message: "Stopped.", place: null };

const pauseFor = (milliseconds: number): Promise<void> => new Promise((go) => setTimeout(go, milliseconds));

export type Asked<T> = {
  /** The last good answer stays while the request is being typed or is wrong. */
  answer?: T;
  failure?: Failure;
  isBusy: boolean;
  isStopped: boolean;
  stop: () => void;
  retry: () => void;
};

/** Asks a worker of its own, again whenever the request changes. A null request asks nothing. */
export function useAnswer<N extends Name>(
  name: N,
  request: Request<N> | null,
  pause = TYPING_PAUSE,
): Asked<Answer<N>> {
  const remote = useMemo(() => new Remote(), []);
  const pending = useRef<Promise<unknown> | undefined>(undefined);
  const [attempt, setAttempt] = useState(0);
  const key = JSON.stringify([request, attempt]);
  const [state, setState] = useState<{ key?: string; answer?: Answer<N>; failure?: Failure }>({});
  useEffect(() => () => remote.close(), []);
  useEffect(() => {
    if (request === null) {
      remote.close();
      return setState({ key });
    }
    let isCurrent = true;
    async function send(request: Request<N>): Promise<void> {
      // A drag asks faster than it is answered. Only its latest request waits.
      if (remote.delay > 0) await Promise.race([pending.current, pauseFor(PATIENCE - remote.delay)]);
      if (!isCurrent) return;
      if (remote.delay > 0) remote.close();
      const reply = remote.ask(name, request);
      pending.current = reply;
      const { answer, failure } = await reply;
      if (failure && !isCurrent) return;
      setState((old) => ({ key, answer: failure ? old.answer : answer, failure }));
    }
    const timer = setTimeout(() => send(request), state.key ? pause : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [key]);
  function stop(): void {
    remote.close();
    setState((old) => ({ ...old, key, failure: STOPPED }));
  }
  const { answer, failure } = state;
  const isBusy = state.key !== key;
  const isStopped = !isBusy && failure === STOPPED;
  return { answer, failure, isBusy, isStopped, stop, retry: () => setAttempt(attempt + 1) };
}

/** Returns true once `condition` has held for a moment, so that quick work shows no sign of waiting. */
export function useLingering(condition: boolean): boolean {
  const [lingers, setLingers] = useState(false);
  useEffect(() => {
    if (!condition) return setLingers(false);
    const timer = setTimeout(() => setLingers(true), PATIENCE);
    return () => clearTimeout(timer);
  }, [condition]);
  return condition && lingers;
}

/** Returns the failure, if it is one for the text box to show. */
export function mistakeIn({ failure }: Asked<unknown>): Failure | undefined {
  return failure?.kind === "input" ? failure : undefined;
}
