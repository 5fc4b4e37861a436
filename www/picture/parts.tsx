// What the flat and the solid diagram share.

import "./parts.css";
import type { JSX } from "preact";
import type { Mark, Scene, Tick } from "../generated/types";
import { Select } from "../shared/fields";
import type { Prose } from "../shared/prose";
import { Text } from "../shared/typeset";

/** The position on each axis of the square with this index. */
export function positionOf({ axes }: Scene, index: number): number[] {
  let rest = index;
  return axes.map(({ ticks }) => {
    const at = rest % ticks.length;
    rest = Math.floor(rest / ticks.length);
    return at;
  });
}

/** `base`, with the exponents that the scene has at this position. */
export function exponentsAt({ axes }: Scene, position: number[], base: number[]): number[] {
  const exponents = [...base];
  axes.forEach(({ variable, ticks }, axis) => {
    exponents[variable] = ticks[position[axis] ?? 0]?.from ?? 0;
  });
  return exponents;
}

export function termText(variables: string[], exponents: number[]): string {
  const powers = exponents.flatMap((n, x) =>
    n === 0 ? [] : n === 1 ? `${variables[x]}` : `${variables[x]}^${n}`,
  );
  return powers.join("*") || "1";
}

export function tickText({ from, to }: Tick): string {
  return from === to ? String(from) : "⋯";
}

/** Marks on one square, apart from landmarks, stand side by side: this one's shift, from −½ to ½. */
export function shiftOf(mark: Mark, marks: Mark[]): number {
  const crowd = marks.filter((other) => other.kind !== "landmark" && `${other.at}` === `${mark.at}`);
  return mark.kind === "landmark" ? 0 : (crowd.indexOf(mark) + 0.5) / crowd.length - 0.5;
}

export function markClass({ kind, is_shadow }: Mark): string {
  return `mark ${kind}${is_shadow ? " shadow" : ""}`;
}

export function Legend({
  entries,
  areLines,
}: {
  entries: [string, Prose][];
  areLines?: boolean;
}): JSX.Element {
  return (
    <ul class="legend">
      {entries.map(([tone, words]) => (
        <li key={tone}>
          {areLines ? (
            <svg class="line-swatch" aria-hidden="true">
              <line class="edge" data-tone={tone} y1="50%" x2="100%" y2="50%" />
            </svg>
          ) : (
            <span class={tone === "late" ? "swatch late" : "swatch"} data-tone={tone} />
          )}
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

type AxesProps = { scene: Scene; variables: string[]; onChoose: (axes: string) => void };

/** Choosing the other axis's variable swaps the two. */
export function AxisChoice({ scene, variables, onChoose }: AxesProps): JSX.Element {
  const [across = "", up = ""] = scene.axes.map((axis) => axis.name);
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
