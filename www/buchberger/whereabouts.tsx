// This strip shows where the algorithm is: its five steps, the pair in hand, and the pairs that wait.

import "./whereabouts.css";
import type { JSX } from "preact";
import type { Whereabouts as Facts, Phase } from "../generated/types";
import { grouped } from "../shared/numbers";
import { asPair } from "../shared/pointing";
import { f, math } from "../shared/prose";
import { Text } from "../shared/typeset";

/** Each step has its name, and a shorter one for a phone. */
const PHASES: Record<Phase, [name: string, short: string]> = {
  take: ["Take a pair", "Take"],
  skip: ["Skip it?", "Skip?"],
  form: ["S-polynomial", "Form S"],
  divide: ["Divide", "Divide"],
  add: ["Add the remainder", "Add"],
};
/** At most this many waiting pairs are named. */
const MOST_NAMED = 3;

export function Whereabouts({ facts }: { facts: Facts }): JSX.Element {
  const { phase, pair, waiting, waiting_count, divided, skipped } = facts;
  const named = waiting.slice(0, MOST_NAMED);
  return (
    <section class="whereabouts" aria-label="Where the algorithm is">
      <ol class="phases">
        {Object.entries(PHASES).map(([key, [name, short]]) => (
          <li key={key} aria-current={key === phase ? "step" : undefined}>
            <span class="long">{name}</span>
            <span class="brief">{short}</span>
          </li>
        ))}
      </ol>
      {pair && (
        <p class="in-hand">
          <span class="long">Now</span> <PairChip pair={pair} />
        </p>
      )}
      <p class="queue">
        {waiting_count === 0 ? "None" : grouped(waiting_count)} waiting
        <span class="long">
          {named.map((next) => (
            <PairChip pair={next} />
          ))}
          {waiting_count > named.length && " …"}
        </span>
      </p>
      <p class="counts">
        {grouped(divided)} divided, {grouped(skipped)} skipped
      </p>
    </section>
  );
}

function PairChip({ pair: [i, j] }: { pair: [number, number] }): JSX.Element {
  return (
    <span class="chip" {...asPair(i, j)}>
      <Text>{math(f(i), ",", f(j))}</Text>
    </span>
  );
}
