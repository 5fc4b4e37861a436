// This file keeps what a student has answered. It stays in this browser, in the format that docs/links.md
// gives.

import { publish, type Store, storeOf, useStore } from "../shared/store";

const KEY = "staircase-progress";
const VERSION = 1;

export type Answer = { text: string; isRight: boolean };
export type Progress = { answers: Record<string, Answer>; isKept: boolean };

/** Returns `undefined` if storage is refused, or holds what this version must not overwrite. */
function stored(): Record<string, Answer> | undefined {
  try {
    const { version, answers } = JSON.parse(
      localStorage.getItem(KEY) ?? `{"version":${VERSION},"answers":{}}`,
    );
    const isSound = (answer: Partial<Answer>): boolean => typeof answer.text === "string";
    return version === VERSION && Object.values<Answer>(answers).every(isSound) ? answers : undefined;
  } catch {
    return undefined;
  }
}

let store: Store<Progress> | undefined;

/** Storage is first read when Learn opens. */
function progress(): Store<Progress> {
  if (!store) {
    const answers = stored();
    store = storeOf({ answers: answers ?? {}, isKept: answers !== undefined });
  }
  return store;
}

function keep(answers: Record<string, Answer>, mayWrite: boolean): void {
  let isKept = mayWrite;
  try {
    if (mayWrite) localStorage.setItem(KEY, JSON.stringify({ version: VERSION, answers }));
  } catch {
    isKept = false;
  }
  publish(progress(), { answers, isKept });
}

export function remember(id: string, answer: Answer): void {
  // Another tab may have written since.
  const { answers, isKept } = progress().value;
  const latest = stored();
  const earlier = isKept && latest ? latest : { ...latest, ...answers };
  keep({ ...earlier, [id]: answer }, latest !== undefined);
}

export function forgetAll(): void {
  keep({}, true);
}

export function useProgress(): Progress {
  return useStore(progress());
}
