// These buttons ask more about a pair that is finished, or whose skip is forbidden.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { PairFacts } from "../generated/types";
import { Card } from "../shared/card";
import { Action } from "../shared/fields";
import { change, go, type Keys } from "../shared/link";
import { afresh } from "../shared/term-keys";
import { type Run, useAbout } from "./use-run";

type Props = { run: Run; keys: Keys; pair: PairFacts; step: number; isFinished: boolean };

export function PairExtras({ run, keys, pair, step, isFinished }: Props): JSX.Element {
  const { i, j, chain, is_reduction, is_trap } = pair;
  const numbers = `${i + 1},${j + 1}`;
  const showsIdentity = isFinished && keys.identity === "1";
  const supposes = is_trap && keys.suppose === numbers;
  const isFinishedTrap = is_trap && isFinished;
  const variables = `${run.understood?.variables}`;
  const showChain = (terms: string[]): void =>
    go("criteria", afresh(terms, { vars: variables === "x,y" ? undefined : variables }));
  return (
    <>
      <div class="row extras">
        {isFinishedTrap && <Action onClick={() => change({ line: "2" })}>Why no skip?</Action>}
        {is_trap && (
          <Toggle isOn={supposes} name="suppose" value={numbers}>
            What if we skipped it anyway?
          </Toggle>
        )}
        {chain && !isFinishedTrap && <Action onClick={() => showChain(chain)}>Show in Criteria</Action>}
        {!is_reduction && keys.anyway !== "1" && (
          // The two lines of the skip stay, and its division follows them.
          <Action onClick={() => change({ anyway: "1", line: "3" })}>Reduce it anyway</Action>
        )}
        {isFinished && (
          <Toggle isOn={showsIdentity} name="identity">
            Its representation
          </Toggle>
        )}
      </div>
      {supposes && <AskedCard run={run} name="what_if" step={step} />}
      {showsIdentity && <AskedCard run={run} name="identity" step={step} />}
    </>
  );
}

type ToggleProps = { isOn: boolean; name: string; value?: string; children: string };

function Toggle({ isOn, name, value = "1", children }: ToggleProps): JSX.Element {
  return (
    <button type="button" aria-pressed={isOn} onClick={() => change({ [name]: isOn ? undefined : value })}>
      {children}
    </button>
  );
}

type AskedProps = { run: Run; name: "identity" | "what_if"; step: number };

function AskedCard({ run, name, step }: AskedProps): JSX.Element {
  const { answer, failure, isFresh } = useAbout(run, name, { step }, run.progress?.is_done);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (box.current?.parentElement?.contains(document.activeElement))
      box.current.scrollIntoView({ block: "nearest" });
  }, [answer]);
  return (
    <div class={`awaited ${name}`} aria-busy={!isFresh} ref={box}>
      {answer && <Card card={answer} />}
      {failure && <p role="alert">{failure.message}</p>}
    </div>
  );
}
