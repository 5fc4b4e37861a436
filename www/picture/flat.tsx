import "./flat.css";
import type { JSX } from "preact";
import { useExports } from "../export/registry";
import type { Axis, Fill, Mark, Scene } from "../generated/types";
import { Mathematics, Text } from "../shared/typeset";
import { exponentsAt, markClass, positionOf, shiftOf, termText, tickText } from "./parts";
import { type Mover, useMoving } from "./use-moving";

type Props = {
  scene: Scene;
  name: string;
  /** With these, each square knows its term. `base` has the exponents that are not drawn. */
  terms?: { variables: string[]; base: number[]; areRegions?: boolean; clauses?: number[][] };
  mover?: Mover;
};

/** A grid of terms in two variables, or a row of them in one. */
export function Flat({ scene, name, terms, mover }: Props): JSX.Element {
  const [across, up] = scene.axes as [Axis, Axis?];
  const [columns, rows] = [across.ticks.length, up?.ticks.length ?? 1];
  useExports({ figure: { name, diagram: { kind: "flat", scene } } });
  const moving = useMoving(scene, mover);
  const x = (at: number[], shift = 0): string => `${(100 * ((at[0] ?? 0) + 0.5 + shift)) / columns}%`;
  const y = (at: number[]): string => `${100 - (100 * ((at[1] ?? 0) + 0.5)) / rows}%`;

  function square(fill: Fill, index: number): JSX.Element {
    const at = positionOf(scene, index);
    const term = terms && termText(terms.variables, exponentsAt(scene, at, terms.base));
    const isHeld = mover && scene.marks.some((mark) => mark.index !== null && `${mark.at}` === `${at}`);
    return (
      <div
        class={`square${scene.late.includes(index) ? " late" : ""}${isHeld ? " held" : ""}`}
        style={{ gridArea: `${rows - (at[1] ?? 0)} / ${(at[0] ?? 0) + 1}` }}
        title={term}
        data-square={index}
        data-below={scene.below.includes(index) || undefined}
        data-tone={fill}
        data-is={term}
        data-of={terms?.clauses?.[index]?.map((clause) => `clause-${clause}`).join(" ")}
        data-term={term}
        data-region={terms?.areRegions ? fill : undefined}
      />
    );
  }

  function mark(mark: Mark, order: number): JSX.Element {
    const { at, index, label } = mark;
    const others = scene.marks.filter((other) => other !== mark && `${other.at}` === `${at}`);
    const shared = {
      class: `${markClass(mark)}${others.length ? " crowded" : ""}${others[0]?.kind === "landmark" && order ? " second" : ""}`,
      style: { left: x(at, shiftOf(mark, scene.marks) * 1.1), top: y(at) },
      "data-is": index === null ? undefined : `f${index + 1}`,
    };
    const words = <Text>{label}</Text>;
    if (!mover || index === null) {
      return (
        <span key={index ?? `${order}th`} {...shared}>
          {words}
        </span>
      );
    }
    return (
      <button
        key={index ?? `${order}th`}
        type="button"
        {...shared}
        data-mark={index}
        aria-label={`Move t${index + 1} with the arrow keys`}
        onKeyDown={(event) => moving.onKeyDown(event, index)}
      >
        {words}
      </button>
    );
  }

  const widest = Math.max(...(up?.ticks ?? []).map((tick) => tickText(tick).length), 1);
  const isCramped = across.ticks.some((tick) => tickText(tick).length > 3);
  return (
    <figure
      class="flat"
      aria-label={name}
      style={{ "--columns": columns, "--rows": rows, "--digits": widest }}
    >
      <span class="name up">{up && <Mathematics>{up.symbol}</Mathematics>}</span>
      <Endless scene={scene} axis={1} />
      <div class="ticks up" aria-hidden="true">
        {up?.ticks.map((tick) => (
          <span key={tick.from}>{tickText(tick)}</span>
        ))}
      </div>
      <div class={mover ? "squares movable" : "squares"} {...moving.grid}>
        {scene.fills.map(square)}
        <svg aria-hidden="true">
          {scene.segments.map(({ from, to, is_dashed }) => (
            <line
              class={is_dashed ? "link dashed" : "link"}
              x1={x(from)}
              y1={y(from)}
              x2={x(to)}
              y2={y(to)}
            />
          ))}
        </svg>
        {scene.marks.map(mark)}
      </div>
      <Endless scene={scene} axis={0} />
      <div class={isCramped ? "ticks across cramped" : "ticks across"} aria-hidden="true">
        {across.ticks.map((tick) => (
          <span key={tick.from}>{tickText(tick)}</span>
        ))}
      </div>
      <span class="name across">
        <Mathematics>{across.symbol}</Mathematics>
      </span>
    </figure>
  );
}

/** Stands at the far edge of an axis, beside the squares that reach it. */
function Endless({ scene, axis }: { scene: Scene; axis: 0 | 1 }): JSX.Element | null {
  const fill = scene.endless[axis];
  if (!fill) return null;
  const [length = 1, breadth = 1] = [axis, 1 - axis].map((x) => scene.axes[x]?.ticks.length);
  const reaching = scene.fills
    .flatMap((found, index) => (found === fill ? [positionOf(scene, index)] : []))
    .flatMap((at) => (at[axis] === length - 1 ? (at[1 - axis] ?? 0) : []));
  const middle = (Math.min(...reaching) + Math.max(...reaching) + 1) / 2 / breadth;
  return (
    <span
      class={axis ? "endless above" : "endless beside"}
      data-tone={fill}
      style={{ "--middle": `${100 * middle}%` }}
    >
      <span>↑ continues without end</span>
    </span>
  );
}
