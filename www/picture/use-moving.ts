import { useRef } from "preact/hooks";
import type { Scene } from "../generated/types";
import { exponentsAt, positionOf, shiftOf } from "./parts";

export type Mover = {
  exponents: number[][];
  /** The term that a click on a square moves. */
  clicked: number;
  move: (index: number, exponents: number[]) => void;
  /** Keeps the axes at these lengths during a drag. */
  freeze: (lengths: (number | null)[]) => void;
};

type Handlers = {
  grid: { onPointerDown?: (event: PointerEvent) => void; onClick?: (event: MouseEvent) => void };
  onKeyDown: (event: KeyboardEvent, index: number) => void;
};

/** For each arrow key, its axis and its direction. */
export const ARROWS: Record<string, [axis: number, by: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};

/** Moves the terms of a flat diagram by click, drag and arrow keys. */
export function useMoving(scene: Scene, mover: Mover | undefined): Handlers {
  const wasDragged = useRef(false);
  if (!mover) return { grid: {}, onKeyDown: () => {} };
  const { exponents, clicked, move, freeze } = mover;
  const place = (index: number, at: number[]): void =>
    move(index, exponentsAt(scene, at, exponents[index] ?? []));
  const focus = (grid: Element, index: number): void =>
    grid.querySelector<HTMLElement>(`[data-mark="${index}"]`)?.focus({ preventScroll: true });

  function onClick({ target, currentTarget }: MouseEvent): void {
    const { square } = (target as HTMLElement).dataset;
    if (square === undefined || wasDragged.current) return;
    place(clicked, positionOf(scene, Number(square)));
    focus(currentTarget as Element, clicked);
  }

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const grid = down.currentTarget as Element;
    const box = grid.getBoundingClientRect();
    const lengths = scene.axes.map((axis) => axis.ticks.length);
    const exactly = ({ clientX, clientY }: PointerEvent): number[] =>
      [(clientX - box.left) / box.width, (box.bottom - clientY) / box.height].map((part, axis) => {
        const length = lengths[axis] ?? 1;
        return Math.min(Math.max(part * length, 0), length - 0.001);
      });
    let last = exactly(down).map(Math.floor);
    const offset = ((exactly(down)[0] ?? 0) % 1) - 0.5;
    const [held] = scene.marks
      .filter((mark) => mark.index !== null && `${mark.at}` === `${last}`)
      .sort(
        (a, b) => Math.abs(shiftOf(a, scene.marks) - offset) - Math.abs(shiftOf(b, scene.marks) - offset),
      );
    wasDragged.current = false;
    // A finger on an empty square is scrolling.
    if (!held && down.pointerType === "touch") return;

    const index = held?.index ?? clicked;
    const dragging = new AbortController();
    function onMove(event: PointerEvent): void {
      const at = exactly(event).map(Math.floor);
      if (`${at}` === `${last}`) return;
      if (!wasDragged.current) {
        freeze(scene.axes.map(({ ticks }) => (ticks.at(-1)?.to === ticks.length - 1 ? ticks.length : null)));
      }
      wasDragged.current = true;
      last = at;
      place(index, at);
    }
    function onEnd(): void {
      dragging.abort();
      if (!wasDragged.current) return;
      freeze([]);
      focus(grid, index);
      // The click that ends a drag comes first.
      setTimeout(() => {
        wasDragged.current = false;
      });
    }
    addEventListener("pointermove", onMove, dragging);
    addEventListener("pointerup", onEnd, dragging);
    addEventListener("pointercancel", onEnd, dragging);
  }

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const variable = scene.axes[arrow[0]]?.variable;
    const step = (n: number, x: number): number =>
      x === variable ? Math.min(Math.max(n + arrow[1], 0), 2 ** 31 - 1) : n;
    move(index, (exponents[index] ?? []).map(step));
  }

  return { grid: { onPointerDown, onClick }, onKeyDown };
}
