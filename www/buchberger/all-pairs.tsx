// This shows a run at a glance, up to one step: what became of each pair, which pairs wait, and the list.

import type { JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import type { Paging, AllPairs as Pairs, Tone } from "../generated/types";
import { grouped } from "../shared/numbers";
import { asPair } from "../shared/pointing";
import { f } from "../shared/prose";
import { GoToStep, Mathematics, Text } from "../shared/typeset";
import { OUTCOMES } from "./outcomes";
import { Pager } from "./pager";
import { Triangle } from "./triangle";
import { type Run, useAbout } from "./use-run";

const FOLLOWING: Paging = { list_from: null, triangle_from: null };

type Props = { run: Run; step: number; current?: string };

export function AllPairs({ run, step, current }: Props): JSX.Element | null {
  // The next step turns the pages back.
  const [turned, setTurned] = useState({ step, paging: FOLLOWING });
  const paging = turned.step === step ? turned.paging : FOLLOWING;
  const turn = (to: Partial<Paging>): void => setTurned({ step, paging: { ...paging, ...to } });
  const { kept: pairs } = useAbout(run, "all_pairs", { step, paging }, run.progress);
  if (!pairs) return null;
  return (
    <>
      <Triangle pairs={pairs} current={current} onTurn={(triangle_from) => turn({ triangle_from })} />
      <Tally run={run} step={step} tally={pairs.tally} />
      <Waiting pairs={pairs} />
      <div>
        <h2 class="label">The list</h2>
        <ol class="so-far">
          {pairs.listed.map(({ index, polynomial, origin }) => (
            <li key={index} data-is={`f${index + 1}`}>
              <Text>{f(index)}</Text>
              <Mathematics>{polynomial}</Mathematics>
              <span class="small">
                <Text>{origin}</Text>
              </span>
            </li>
          ))}
        </ol>
        <Pager window={pairs.list} what="Showing" onTurn={(list_from) => turn({ list_from })} />
      </div>
    </>
  );
}

function Waiting({ pairs: { waiting, waiting_count, waiting_label } }: { pairs: Pairs }): JSX.Element | null {
  if (waiting_count === 0) return null;
  return (
    <div>
      <h2 class="label">{waiting_label}</h2>
      <ol class="waiting">
        {waiting.map(([i, j, words]) => (
          <li key={`${i},${j}`} {...asPair(i, j)}>
            ({i + 1}, {j + 1}){" "}
            <span class="hint">
              <Text>{words}</Text>
            </span>
          </li>
        ))}
      </ol>
      {waiting_count > waiting.length && (
        <p class="small">and {grouped(waiting_count - waiting.length)} more</p>
      )}
    </div>
  );
}

/** The tally counts the steps of each kind so far. It is the timeline's key, and jumps to the next of a kind. */
function Tally({ run, step, tally }: Props & Pick<Pairs, "tally">): JSX.Element {
  const goTo = useContext(GoToStep);
  async function jump(tone: Tone): Promise<void> {
    const { answer } = await run.remote.ask("jump", { step, tone });
    if (answer) goTo?.(answer);
  }
  return (
    <ul class="legend tally">
      {tally
        .filter(([, , inAll]) => inAll > 0)
        .map(([tone, soFar]) => (
          <li key={tone}>
            <button
              type="button"
              class="plain"
              title={`Jump to the next of this kind: ${OUTCOMES[tone]}`}
              onClick={() => jump(tone)}
            >
              <span class="swatch" data-tone={tone} />
              {grouped(soFar)} {OUTCOMES[tone]}
            </button>
          </li>
        ))}
    </ul>
  );
}
