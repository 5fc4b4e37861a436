import "./solid.css";
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useExports } from "../export/registry";
import type { Fill, Scene } from "../generated/types";
import { change, useLink } from "../shared/link";
import { ask, useQuickEngine } from "../shared/quick";
import { Mathematics, Text } from "../shared/typeset";
import { markClass, shiftOf, tickText } from "./parts";
import { ARROWS } from "./use-moving";

type Props = {
  scene: Scene;
  name: string;
  /** The fill that is left as open air. */
  air: Fill;
  /** The layer to outline: its axis, and its position on it. */
  slice?: [axis: number, at: number];
  /** A still picture does not turn. */
  isStill?: boolean;
  onPick?: (position: number[]) => void;
};
type Point = [number, number];
type Position = [number, number, number];
/** In radians: around the upright axis, and above the floor. */
type Turn = { yaw: number; pitch: number };

/** Half the width of the picture, in the engine's units. */
const RADIUS = 100;
const DRAG_PIXELS = 4;
const MARK_RADIUS = 5;

const DEGREE = Math.PI / 180;
export const TURN = /^-?\d{1,3},-?\d{1,2}$/;

function turnIn(key: string | undefined): Turn {
  const [yaw = 0.6, pitch = 0.42] =
    key && TURN.test(key) ? key.split(",").map((n) => Number(n) * DEGREE) : [];
  return { yaw, pitch };
}

function keep({ yaw, pitch }: Turn): void {
  change({ turn: `${Math.round(yaw / DEGREE) % 360},${Math.round(pitch / DEGREE)}` });
}

function turned(from: Turn, right: number, down: number): Turn {
  return { yaw: from.yaw - right, pitch: Math.min(Math.max(from.pitch + down, -1.5), 1.5) };
}

const path = (points: (Point | undefined)[]): string => `M${points.join("L")}`;

function placed([x, y]: Point = [0, 0], shift = 0): Record<string, string> {
  return { left: `${50 + (50 * x) / RADIUS + 10 * shift}%`, top: `${50 + (50 * y) / RADIUS}%` };
}

/** Whether a point of the picture lies in a convex outline. */
function isWithin([x, y]: Point, outline: Point[]): boolean {
  const sides = outline.map(([fromX, fromY], at) => {
    const [toX, toY] = outline[(at + 1) % outline.length] ?? [0, 0];
    return (toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX);
  });
  return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
}

/** A box of terms in three variables, which turns by drag and arrow keys. */
export function Solid({ scene, name, air, slice, isStill, onPick }: Props): JSX.Element | null {
  const inLink = turnIn(useLink().keys.turn);
  // A drag reaches the link when it ends, so that only the solid is drawn meanwhile.
  const [dragged, setDragged] = useState<Turn | undefined>(undefined);
  const turn = isStill ? turnIn(undefined) : (dragged ?? inLink);
  const from = { ...turn, air, slice: slice ?? null };
  useExports({ figure: { name, diagram: { kind: "solid", scene, from } } });
  const wasDragged = useRef(false);
  if (!useQuickEngine()) return null;

  // The gcd and lcm would only crowd the box: the slice has them.
  const marks = scene.marks.filter((mark) => mark.kind !== "landmark");
  const { answer: view, failure } = ask("solid_view", {
    lengths: scene.axes.map((axis) => axis.ticks.length) as Position,
    fills: scene.fills,
    late: scene.late,
    from,
    spots: [
      ...marks.map(({ at }) => at),
      ...scene.segments.flatMap(({ from, to }) => [from, to]),
    ] as Position[],
  });
  if (!view) return <p role="alert">{failure.message}</p>;
  const { rules, batches, spots } = view;

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const dragging = new AbortController();
    wasDragged.current = false;
    let last: Turn | undefined;
    function onMove({ clientX, clientY }: PointerEvent): void {
      const [right, below] = [clientX - down.clientX, clientY - down.clientY];
      wasDragged.current ||= Math.hypot(right, below) > DRAG_PIXELS;
      if (wasDragged.current) last = turned(turn, right / 110, below / 110);
      setDragged(last);
    }
    function onEnd(): void {
      dragging.abort();
      if (last) keep(last);
      setDragged(undefined);
    }
    addEventListener("pointermove", onMove, dragging);
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, onEnd, dragging);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const [axis, by] = ARROWS[event.key] ?? [];
    if (!by) return;
    event.preventDefault();
    keep(axis === 0 ? turned(turn, by * 0.13, 0) : turned(turn, 0, -by * 0.13));
  }
  function onClick({ currentTarget, clientX, clientY }: MouseEvent): void {
    const { left, top, width } = (currentTarget as Element).getBoundingClientRect();
    const inPicture = (pixels: number): number => RADIUS * ((2 * pixels) / width - 1);
    const [x, y] = [inPicture(clientX - left), inPicture(clientY - top)];
    const face = batches.flatMap(({ faces }) => faces).findLast(({ corners }) => isWithin([x, y], corners));
    // A mark stands in front of the cubes.
    const picked =
      marks[spots.findIndex(([[across, down]]) => Math.hypot(across - x, down - y) < MARK_RADIUS)] ?? face;
    if (picked && !wasDragged.current) onPick?.(picked.at);
  }

  return (
    <div
      class={isStill ? "solid still" : "solid"}
      {...(isStill
        ? { role: "img", "aria-label": name }
        : {
            role: "application",
            "aria-label": `${name}. Arrow keys turn it.`,
            tabIndex: 0,
            onPointerDown,
            onKeyDown,
            onClick,
          })}
    >
      <svg viewBox={`${-RADIUS} ${-RADIUS} ${2 * RADIUS} ${2 * RADIUS}`} aria-hidden="true">
        <pattern
          id="hatching"
          width="2.6"
          height="2.6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(40)"
        >
          <rect width="2.6" height="2.6" fill="var(--extended-soft)" />
          <rect width="0.6" height="2.6" fill="var(--extended)" opacity="0.7" />
        </pattern>
        <path class="rules" d={rules.map(path).join("")} />
        {batches.map(({ axis, fill, is_late, faces }) => (
          <path
            class={`face across-${axis}${is_late ? " late" : ""}`}
            d={faces.map(({ corners }) => `${path(corners)}Z`).join("")}
            data-tone={fill}
          />
        ))}
        {view.slice && <path class="slice" d={`${path(view.slice)}Z`} />}
        {spots.slice(0, marks.length).map((drop) => (
          <path class="drop" d={`${path(drop)}m-2 0h4`} />
        ))}
        {scene.segments.map(({ is_dashed }, k) => (
          <path
            class={is_dashed ? "link dashed" : "link"}
            d={path([0, 1].map((end) => spots[marks.length + 2 * k + end]?.[0]))}
          />
        ))}
      </svg>
      {scene.axes.map(({ name, symbol, ticks }, axis) => [
        ticks.map((tick, n) => (
          <span class="tick" aria-hidden="true" style={placed(view.ticks[axis]?.[n])}>
            {(ticks.length < 11 || n % 2 === 0 || ticks.at(-1)?.to !== ticks.length - 1) && tickText(tick)}
          </span>
        )),
        <span key={name} class="tick name" style={placed(view.names[axis])}>
          <Mathematics>{symbol}</Mathematics>
        </span>,
      ])}
      {marks.map((mark, k) => (
        <span
          class={markClass(mark)}
          style={placed(spots[k]?.[0], shiftOf(mark, scene.marks))}
          data-is={mark.index === null ? undefined : `f${mark.index + 1}`}
        >
          <Text>{mark.label}</Text>
        </span>
      ))}
    </div>
  );
}
