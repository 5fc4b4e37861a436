// This mode of Criteria draws the pairs of a set of terms as a graph, and shows which follow from the marked
// ones.

import type { JSX } from "preact";
import { useExports } from "../export/registry";
import type { SetAnswer, Tone } from "../generated/types";
import { Legend } from "../picture/legend";
import { Action, ORDERS, Select } from "../shared/fields";
import { change, type Keys } from "../shared/link";
import { Menu } from "../shared/menu";
import { CAPITAL_TERM, say, TERM, TERMS } from "../shared/prose";
import { MAX_TERMS, termKeys } from "../shared/term-keys";
import { Text } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { Cards, Heading, ModeChoice } from "./layout";
import { keptIn, TermBoxes, termsIn } from "./terms";

type Pair = [number, number];

const ROLES: [Tone, string[]][] = [
  ["plain", ["Marked: reduces to 0"]],
  ["coprime", ["Follows: coprime"]],
  ["chain", ["Follows by a chain"]],
  ["extended", ["Follows from a common factor"]],
  ["zero", ["No rule reaches it"]],
];

const ASPECT = 1.15;
/** The nodes stand on an ellipse. Its centre and its radii are percentages of the figure's width and height. */
const CENTRE = 50;
const RADIUS_ACROSS = 36;
const RADIUS_DOWN = 42;
/** A triangle has its centre lower down, so that it sits in the middle of the figure. */
const TRIANGLE_CENTRE = 60;
/** An edge's button covers this share of its length. */
const BUTTON_SHARE = 0.8;

const keyOf = ([i, j]: Pair): string => `${i + 1},${j + 1}`;
const mark = (pairs: Pair[]): void => change({ kept: pairs.map(keyOf).join(";") || undefined });

export function SetMode({ keys }: { keys: Keys }): JSX.Element {
  const request = termsIn(keys);
  const { terms } = request;
  const known = keptIn(keys, terms.length);
  const { answer, failure } = useAnswer("term_set", { terms: request, known }, 0);
  function toggle(pair: Pair): void {
    const others = known.filter((other) => keyOf(other) !== keyOf(pair));
    mark(others.length < known.length ? others : [...others, pair]);
  }
  function remove(k: number): void {
    const moved = known
      .filter((pair) => !pair.includes(k))
      .map((pair) => pair.map((at) => (at > k ? at - 1 : at)) as Pair);
    change(termKeys(terms.toSpliced(k, 1)));
    mark(moved);
  }
  return (
    <main class="criteria">
      <div class="stack left">
        <Heading
          mode="set"
          title={say`Do these leading ${TERMS} spare you every pair?`}
          hint="Each line is a pair. Click those that you know to reduce to 0."
        />
        {answer && (
          <div class={failure ? "stack stale" : "stack"}>
            <PairGraph {...answer} onToggle={toggle} />
          </div>
        )}
      </div>
      <div class="stack">
        <TermBoxes
          terms={terms}
          failure={failure}
          onRemove={(k) => (terms.length > 2 ? () => remove(k) : undefined)}
        >
          <Menu name="Options">
            {() => (
              <>
                <ModeChoice mode="set" />
                <Select
                  label={say`${CAPITAL_TERM} order`}
                  value={request.order}
                  choices={ORDERS}
                  onChoose={(by) => change({ by })}
                />
              </>
            )}
          </Menu>
        </TermBoxes>
        <div class="row">
          <Action
            isOff={terms.length >= MAX_TERMS}
            onClick={() => change(termKeys([...terms, terms.at(-1) ?? "1"]))}
          >
            <Text>{say`Add a ${TERM}`}</Text>
          </Action>
          <Action onClick={() => mark(answer?.generators ?? [])}>Mark a generating set</Action>
          <Action isOff={known.length === 0} onClick={() => mark([])}>
            Unmark all
          </Action>
        </div>
        <Cards cards={answer?.cards ?? []} isStale={Boolean(failure)} hasProof={answer?.has_proof} />
      </div>
    </main>
  );
}

function PairGraph({ nodes, edges, onToggle }: SetAnswer & { onToggle: (pair: Pair) => void }): JSX.Element {
  function place(k: number): [number, number] {
    const angle = (2 * Math.PI * k) / nodes.length;
    const middle = nodes.length === 3 ? TRIANGLE_CENTRE : CENTRE;
    return [CENTRE + RADIUS_ACROSS * Math.sin(angle), middle - RADIUS_DOWN * Math.cos(angle)];
  }
  const legend = ROLES.filter(([tone]) => edges.some((edge) => edge[2] === tone));
  useExports({ figure: { name: "The graph of pairs", diagram: { kind: "graph", nodes, edges, legend } } });
  return (
    <>
      <figure class="pair-graph" style={{ "--aspect": ASPECT }} aria-label="The graph of pairs">
        <svg aria-hidden="true">
          {edges.map(([i, j, tone]) => {
            const [x1, y1, x2, y2] = [...place(i), ...place(j)].map((share) => `${share}%`);
            return <line key={keyOf([i, j])} class="edge" data-tone={tone} {...{ x1, y1, x2, y2 }} />;
          })}
        </svg>
        {edges.map(([i, j, tone]) => {
          const [x1, y1] = place(i);
          const [x2, y2] = place(j);
          const across = x2 - x1;
          const down = (y2 - y1) / ASPECT;
          return (
            <button
              key={keyOf([i, j])}
              type="button"
              class="along"
              data-pair={keyOf([i, j])}
              data-tone={tone}
              aria-label={`Pair ${i + 1}, ${j + 1}`}
              aria-pressed={tone === "plain"}
              title={ROLES.find(([role]) => role === tone)?.[1][0]}
              style={{
                left: `${x1}%`,
                top: `${y1}%`,
                width: `${BUTTON_SHARE * Math.hypot(across, down)}%`,
                rotate: `${Math.atan2(down, across)}rad`,
              }}
              onClick={() => onToggle([i, j])}
            />
          );
        })}
        {nodes.map((node, k) => (
          <span
            class="node"
            data-is={`f${k + 1}`}
            style={{ left: `${place(k)[0]}%`, top: `${place(k)[1]}%` }}
          >
            <Text>{node}</Text>
          </span>
        ))}
      </figure>
      <Legend entries={legend} areLines />
    </>
  );
}
