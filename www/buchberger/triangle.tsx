// The triangle has one square for each pair of a run, coloured by what became of that pair.

import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { useExports } from "../export/registry";
import type { Diagram, AllPairs as Pairs } from "../generated/types";
import { asPair } from "../shared/pointing";
import { f } from "../shared/prose";
import { GoToStep, Text } from "../shared/typeset";
import { OUTCOME_KEY, OUTCOMES } from "./outcomes";
import { Pager } from "./pager";

type TriangleProps = { pairs: Pairs; current?: string; onTurn: (from: [number, number]) => void };

export function Triangle({ pairs, current, onTurn }: TriangleProps): JSX.Element | null {
  const { columns, rows, squares } = pairs;
  const goTo = useContext(GoToStep);
  const diagram: Diagram = {
    kind: "triangle",
    squares: squares.map(({ i, j, tone, label }) => [i, j, tone, label]),
    legend: OUTCOME_KEY.filter(([tone]) => squares.some((square) => square.tone === tone)),
  };
  useExports({ figure: columns.total ? { name: "The triangle of pairs", diagram } : undefined });
  if (columns.total === 0) return null;
  const width = columns.to - columns.from;
  const height = rows.to - rows.from;
  const name = (k: number, gridArea: string): JSX.Element => (
    <span key={gridArea} style={{ gridArea }}>
      <Text>{f(k)}</Text>
    </span>
  );
  return (
    <div>
      <div class="triangle" style={{ "--columns": width }}>
        {Array.from({ length: height }, (_, at) => name(rows.from + at + 1, `${at + 1} / 1`))}
        {Array.from({ length: width }, (_, at) => name(columns.from + at, `${height + 1} / ${at + 2}`))}
        {squares.map(({ i, j, step, tone, label }) => (
          <button
            key={`${i},${j}`}
            type="button"
            {...asPair(i, j)}
            style={{ gridArea: `${j - rows.from} / ${i - columns.from + 2}` }}
            title={`(${i + 1}, ${j + 1}): ${OUTCOMES[tone] ?? "waiting"}`}
            aria-current={current === `${i},${j}` ? "step" : undefined}
            tabIndex={-1}
            data-tone={tone}
            onClick={() => step && goTo?.(step)}
          >
            <span class="for-readers">
              ({i + 1}, {j + 1}): {OUTCOMES[tone] ?? "waiting"}{" "}
            </span>
            <Text>{label}</Text>
          </button>
        ))}
      </div>
      <Pager window={columns} what="Columns" onTurn={(from) => onTurn([from, rows.from])} />
      <Pager window={rows} what="Rows" first={2} onTurn={(from) => onTurn([columns.from, from])} />
    </div>
  );
}
