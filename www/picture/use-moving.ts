// The reader moves the terms of a diagram by click, by drag and by the arrow keys.

import { useRef } from "preact/hooks";
import type { Board, Placed, Square } from "../generated/types";
import type { Attributes } from "./board";
import { isInBox, nearest, pointerOn } from "./geometry";

export type Mover = {
  exponents: number[][];
  /** A click on a square moves the term with this index. */
  clicked: number;
  move: (index: number, exponents: number[]) => void;
  /** This keeps the axes at these lengths during a drag. */
  freeze: (lengths: (number | null)[]) => void;
};

type Moving = {
  attributes: { onPointerDown: (event: PointerEvent) => void; onClick: (event: MouseEvent) => void };
  forMarker: (marker: Placed) => Attributes | undefined;
  /** This tells whether a term that can be dragged stands on a square. */
  isHeld: (square: Square) => boolean;
};

/** Each arrow key has an axis and a direction. */
export const ARROWS: Record<string, [axis: number, by: number] | undefined> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};
const LARGEST_EXPONENT = 2 ** 31 - 1;

const indexOf = ({ key }: Placed): number | undefined => (key.kind === "lead" ? key.of : undefined);

function focus(grid: Element, index: number): void {
  grid.querySelector<HTMLElement>(`[data-mark="${index}"]`)?.focus({ preventScroll: true });
}

export function useMoving(board: Board, { exponents, clicked, move, freeze }: Mover): Moving {
  const wasDragged = useRef(false);
  const movable = board.markers.filter((marker) => indexOf(marker) !== undefined);
  const markersOn = (square: Square): Placed[] =>
    movable.filter(({ at }) => isInBox(at, square.at, board.square));

  /** Puts a term on a square. It keeps its exponents in the variables that have no axis. */
  function place(index: number, square: Square): void {
    const moved = [...(exponents[index] ?? [])];
    for (const { variable } of board.axes) moved[variable] = square.exponents[variable] ?? 0;
    move(index, moved);
  }
  function onClick(event: MouseEvent): void {
    const square = board.squares[Number((event.target as HTMLElement).dataset.square)];
    if (!square || wasDragged.current) return;
    place(clicked, square);
    focus(event.currentTarget as Element, clicked);
  }
  function onPointerDown(down: PointerEvent): void {
    const grid = down.currentTarget as Element;
    const start = pointerOn(grid, board, down);
    let last = board.squares.find(({ at }) => isInBox(start, at, board.square));
    wasDragged.current = false;
    if (down.button !== 0 || !last) return;
    const held = nearest(markersOn(last), start);
    // A finger on an empty square is scrolling.
    if (!held && down.pointerType === "touch") return;
    const index = (held && indexOf(held)) ?? clicked;
    const dragging = new AbortController();
    function onMove(event: PointerEvent): void {
      const square = nearest(board.squares, pointerOn(grid, board, event));
      if (!square || square === last) return;
      if (!wasDragged.current) {
        freeze(board.axes.map(({ ticks }) => (ticks.at(-1)?.to === ticks.length - 1 ? ticks.length : null)));
      }
      wasDragged.current = true;
      last = square;
      place(index, square);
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
    const [axis = 0, by] = ARROWS[event.key] ?? [];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    const variable = board.axes[axis]?.variable ?? 0;
    const term = exponents[index] ?? [];
    move(index, term.with(variable, Math.min(Math.max((term[variable] ?? 0) + by, 0), LARGEST_EXPONENT)));
  }
  function forMarker(marker: Placed): Attributes | undefined {
    const index = indexOf(marker);
    if (index === undefined) return undefined;
    return {
      "data-mark": index,
      "aria-label": `Move t${index + 1} with the arrow keys`,
      onKeyDown: (event: KeyboardEvent) => onKeyDown(event, index),
    };
  }
  return {
    attributes: { onPointerDown, onClick },
    forMarker,
    isHeld: (square) => markersOn(square).length > 0,
  };
}
