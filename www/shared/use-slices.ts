// Long work is done in slices, so that the page can show its results so far and the reader can stop it.

import { useEffect, useState } from "preact/hooks";
import type { Failure } from "../generated/types";
import { type Answer, Remote, type Request } from "./engine";
import { type Asked, TYPING_PAUSE } from "./use-answer";

type Sliced = "compare" | "experiment";

/** Starts long work in a worker of its own, and asks for slice after slice while `hasMore` says so. */
export function useSlices<N extends Sliced>(
  name: N,
  request: Request<N>,
  hasMore: (answer: Answer<N>) => boolean,
): Asked<Answer<N>> & { isCurrent: boolean } {
  const key = JSON.stringify(request);
  const [state, setState] = useState<{ key?: string; answer?: Answer<N>; failure?: Failure }>({});
  const [stoppedKey, setStoppedKey] = useState("");
  const isStopped = stoppedKey === key;
  useEffect(() => setStoppedKey(""), [key]);
  useEffect(() => {
    if (isStopped) return;
    const remote = new Remote();
    const more = () => remote.ask(`${name}_more` as N, {} as never);
    const timer = setTimeout(async () => {
      for (let reply = await remote.ask(name, request); ; reply = await more()) {
        const { answer, failure } = reply;
        setState((old) => ({ key, answer: answer ?? old.answer, failure }));
        if (!answer || !hasMore(answer)) return remote.close();
      }
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      remote.close();
    };
  }, [key, isStopped]);
  const { answer, failure } = state;
  const isCurrent = state.key === key;
  const isUnfinished = !failure && answer !== undefined && hasMore(answer);
  const isBusy = !isStopped && (!isCurrent || isUnfinished);
  return {
    answer,
    failure,
    isCurrent,
    isBusy,
    isStopped,
    stop: () => setStoppedKey(key),
    retry: () => setStoppedKey(""),
  };
}
