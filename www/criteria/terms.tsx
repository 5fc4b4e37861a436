// This file reads the terms in the link, and draws the boxes that edit them.

import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { CriteriaCalls, Failure, TermsRequest } from "../generated/types";
import { VERBATIM } from "../shared/fields";
import { change, type Keys } from "../shared/link";
import { t } from "../shared/prose";
import { ask, type QuickName } from "../shared/quick";
import { termKeys } from "../shared/term-keys";
import { Text } from "../shared/typeset";

/** A chain needs its two ends and one middle term. */
export const SHORTEST_CHAIN = 3;
const OPENING = ["x^2*y^3", "x^3*y^6", "x^5"];

export function termsIn(keys: Keys): TermsRequest {
  const mayBeTwo = keys.mode === "set" && keys.t1 !== undefined && keys.t2 !== undefined;
  const terms = OPENING.slice(0, mayBeTwo ? 2 : SHORTEST_CHAIN).map((term, k) => keys[`t${k + 1}`] ?? term);
  while (keys[`t${terms.length + 1}`] !== undefined) terms.push(keys[`t${terms.length + 1}`] ?? "");
  return { terms, variables: keys.vars ?? "", order: keys.by ?? "grevlex" };
}

/** Returns the pairs of a set of this many terms that are known to reduce to 0. */
export function keptIn({ kept }: Keys, count: number): [number, number][] {
  return (kept?.split(";") ?? []).flatMap((pair): [number, number][] => {
    const [i = 0, j = 0] = pair.split(",").map(Number);
    return i > 0 && i < j && j <= count ? [[i - 1, j - 1]] : [];
  });
}

/** Asks on this thread, so that the answer is drawn with the click. The last good one stays. */
export function useAtOnce<N extends QuickName>(
  name: N,
  request: CriteriaCalls[N][0],
): { answer?: CriteriaCalls[N][1]; failure?: Failure } {
  const last = useRef<CriteriaCalls[N][1] | undefined>(undefined);
  const { answer, failure } = useMemo(() => ask(name, request), [JSON.stringify(request)]);
  last.current = answer ?? last.current;
  return { answer: last.current, failure };
}

type Props = {
  terms: string[];
  shown?: number;
  failure?: Failure;
  /** An edit changes these keys too. */
  alongside?: Keys;
  onRemove?: (k: number) => (() => void) | undefined;
  children: ComponentChildren;
};

export function TermBoxes({ terms, shown, failure, alongside, onRemove, children }: Props): JSX.Element {
  return (
    <>
      <div class="row terms">
        {terms.slice(0, shown).map((term, k) => (
          <span class="term-box">
            <Text>{t(k)}</Text>
            <input
              {...VERBATIM}
              aria-label={`t${k + 1}`}
              aria-invalid={failure?.term === k}
              value={term}
              onInput={(event) =>
                change({ ...alongside, ...termKeys(terms.with(k, event.currentTarget.value)) })
              }
            />
            {onRemove?.(k) && (
              <button type="button" class="remove" aria-label={`Remove t${k + 1}`} onClick={onRemove(k)}>
                ×
              </button>
            )}
          </span>
        ))}
        {children}
      </div>
      {failure && <p role="alert">{failure.message}</p>}
    </>
  );
}
