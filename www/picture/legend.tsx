// These parts stand under a picture: its legend, its captions, and the choice of its axes.

import "./legend.css";
import "./pens.css";
import type { JSX } from "preact";
import type { Board, Ink, Pen } from "../generated/types";
import { Select } from "../shared/fields";
import type { Prose } from "../shared/prose";
import { Text } from "../shared/typeset";

type LegendProps = { entries: [string, Prose][]; areLines?: boolean };

export function Legend({ entries, areLines }: LegendProps): JSX.Element | null {
  if (entries.length === 0) return null;
  return (
    <ul class="legend">
      {entries.map(([tone, words]) => (
        <li key={tone}>
          {areLines ? (
            <svg class="line-swatch" aria-hidden="true">
              <line class="edge" data-tone={tone} y1="50%" x2="100%" y2="50%" />
            </svg>
          ) : (
            <span class="swatch" data-tone={tone} />
          )}
          <Text>{words}</Text>
        </li>
      ))}
    </ul>
  );
}

export function PenLegend({ pens }: { pens: [Pen, Ink, Prose][] }): JSX.Element | null {
  if (pens.length === 0) return null;
  return (
    <ul class="legend">
      {pens.map(([pen, ink, words]) => (
        <li>
          <svg class="line-swatch" aria-hidden="true">
            <line class={`pen ${pen}-pen`} data-ink={ink} y1="50%" x2="100%" y2="50%" />
          </svg>
          <Text>{words}</Text>
        </li>
      ))}
    </ul>
  );
}

export function Captions({ captions }: { captions: Prose[] }): JSX.Element {
  return (
    <>
      {captions.map((caption) => (
        <p class="small">
          <Text>{caption}</Text>
        </p>
      ))}
    </>
  );
}

/** This is all that goes under a board. */
export function Footing({ board }: { board: Board }): JSX.Element {
  return (
    <>
      <Legend entries={board.legend} />
      <PenLegend pens={board.pens} />
      <Captions captions={board.captions} />
    </>
  );
}

type AxesProps = { board: Board; variables: string[]; onChoose: (axes: string) => void };

/** Choosing the other axis's variable swaps the two. */
export function AxisChoice({ board, variables, onChoose }: AxesProps): JSX.Element {
  const [across = "", up = ""] = board.axes.map((axis) => axis.name);
  const choices = Object.fromEntries(variables.map((name) => [name, name]));
  return (
    <>
      <Select
        label="Across"
        value={across}
        choices={choices}
        onChoose={(x) => onChoose(`${x},${x === up ? across : up}`)}
      />
      <Select
        label="Up"
        value={up}
        choices={choices}
        onChoose={(y) => onChoose(`${y === across ? up : across},${y}`)}
      />
    </>
  );
}
