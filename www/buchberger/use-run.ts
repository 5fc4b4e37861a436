// A worker holds one run of Buchberger's algorithm. These hooks keep it going and ask about it.

import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Failure, Progress, Start, Understood } from "../generated/types";
import type { Reply } from "../shared/calls";
import { type Answer, type Name, Remote, type Request } from "../shared/engine";
import { PATIENCE, TYPING_PAUSE } from "../shared/use-answer";

/** Between slices the worker answers questions about the steps so far. */
const SLICE = { milliseconds: 40 };
const BUDGET_MILLISECONDS = 20_000;
/** The state has this key while one run is giving way to the next. */
const CHANGING = "changing";

type State = { key?: string; understood?: Understood; progress?: Progress; failure?: Failure };

export type Run = State & {
  remote: Remote;
  /** This tells whether the worker holds the run that was last asked for. */
  isCurrent: boolean;
  isWorking: boolean;
  isPaused: boolean;
  pause: () => void;
  resume: () => void;
};

/**
 * Keeps one run going in a worker while it is on show. After a mistake in the text, the last good run stays.
 * A tool that plays an argument of its own about the run `needsViews`.
 */
export function useRun(start: Start, isOnShow: boolean, needsViews = false): Run {
  const remote = useMemo(() => new Remote(), []);
  // The larger engine is kept once it is there, so that leaving a tool does not start the run again.
  const hasViews = useRef(false);
  hasViews.current ||= needsViews;
  const key = JSON.stringify([start, hasViews.current]);
  const [state, setState] = useState<State>({});
  const [pausedKey, setPausedKey] = useState<string | undefined>(undefined);
  useEffect(() => () => remote.close(), []);

  useEffect(() => {
    let isWanted = true;
    async function begin(): Promise<void> {
      if (remote.delay > PATIENCE) remote.close();
      if (hasViews.current) remote.prepareForViews();
      await remote.prepareToRead(start.system);
      if (!isWanted) return;
      const { answer: understood, failure } = await remote.ask("start", { start });
      const first = understood && isWanted ? await remote.ask("advance", SLICE) : undefined;
      if (!isWanted) return;
      setPausedKey(undefined);
      if (first?.answer) setState({ key, understood, progress: first.answer });
      else setState((old) => ({ ...old, key, failure: failure ?? first?.failure }));
    }
    const timer = setTimeout(begin, state.key ? TYPING_PAUSE : 0);
    // The worker's run is about to go, even if the text is changed straight back.
    setState((old) => ({ ...old, key: old.key && CHANGING }));
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key]);

  const isCurrent = state.key === key && !state.failure;
  const hasMore = isCurrent && !state.progress?.is_done && !state.progress?.failure;
  const isWorking = hasMore && isOnShow && pausedKey !== key;
  useEffect(() => {
    if (!isWorking) return;
    let isWanted = true;
    const timer = setTimeout(() => setPausedKey(key), BUDGET_MILLISECONDS);
    async function work(): Promise<void> {
      while (isWanted) {
        const { answer: progress, failure } = await remote.ask("advance", SLICE);
        setState((old) => (old.key === key ? { ...old, progress: progress ?? old.progress, failure } : old));
        if (!progress || progress.is_done || progress.failure) return;
      }
    }
    work();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [isWorking, key]);

  return {
    ...state,
    failure: state.key === key || state.key === CHANGING ? state.failure : undefined,
    remote,
    isCurrent,
    isWorking,
    isPaused: hasMore && !isWorking,
    pause: () => setPausedKey(key),
    resume: () => setPausedKey(undefined),
  };
}

/**
 * Asks about the run, again whenever the request or `version` changes, but one question at a time,
 * so that scrubbing builds no queue. The last reply stays until the next one comes, and `kept` is
 * the last good answer.
 */
export function useAbout<N extends Name>(
  run: Run,
  name: N,
  request: Request<N> | null,
  version?: unknown,
): Partial<Reply<Answer<N>>> & { kept?: Answer<N>; isFresh: boolean; isOfThisRun: boolean } {
  const key = JSON.stringify([request, version]);
  const [last, setLast] = useState<{
    run?: Understood;
    key?: string;
    reply?: Reply<Answer<N>>;
    kept?: Answer<N>;
  }>({});
  const [askedOf, setAskedOf] = useState<Understood | undefined>(undefined);
  const isOfThisRun = run.isCurrent && last.run === run.understood;
  const isFresh = isOfThisRun && last.key === key;
  const shouldAsk = run.isCurrent && !isFresh && askedOf !== run.understood && request !== null;
  useLayoutEffect(() => {
    if (!shouldAsk) return;
    setAskedOf(run.understood);
    run.remote.ask(name, request).then((reply) => {
      setLast((old) => ({ run: run.understood, key, reply, kept: reply.answer ?? old.kept }));
      setAskedOf(undefined);
    });
  }, [shouldAsk, last]);
  return { ...last.reply, kept: last.kept, isFresh, isOfThisRun };
}
