// A solid turns by drag and by the arrow keys. The engine on the page's own thread draws each new view.

import type { HTMLAttributes } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Board, Viewpoint } from "../generated/types";
import { change, useLink } from "../shared/link";
import { ask, useQuickEngine } from "../shared/quick";
import { isInBox, isInOutline, pointerOn } from "./geometry";
import { ARROWS } from "./use-moving";

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
const PIXELS_A_RADIAN = 110;
const RADIANS_A_KEY = 0.13;
const STEEPEST = 1.5;
const DEGREE = Math.PI / 180;

/** The link holds a solid's two angles in degrees. */
export const TURN = /^-?\d{1,3},-?\d{1,2}$/;

function viewpointIn(key: string | undefined): Viewpoint | undefined {
  if (!key || !TURN.test(key)) return undefined;
  const [yaw = 0, pitch = 0] = key.split(",").map((degrees) => Number(degrees) * DEGREE);
  return { yaw, pitch };
}

function keep({ yaw, pitch }: Viewpoint): void {
  change({ turn: `${Math.round(yaw / DEGREE) % 360},${Math.round(pitch / DEGREE)}` });
}

function turned(from: Viewpoint, right: number, down: number): Viewpoint {
  return { yaw: from.yaw - right, pitch: Math.min(Math.max(from.pitch + down, -STEEPEST), STEEPEST) };
}

function seenFrom(board: Board, from: Viewpoint): Board {
  const view = board.solid && ask("turned", { solid: board.solid, from }).answer;
  if (!view) return board;
  const { places, ...parts } = view;
  const markers = board.markers.flatMap((marker, index) => {
    const at = places[index];
    return at ? [{ ...marker, at }] : [];
  });
  return { ...board, ...parts, markers };
}

type Turning = { board: Board; turning?: HTMLAttributes<HTMLDivElement> };

/** Returns the board as the reader has turned it, and for a solid the attributes that let them turn it. */
export function useTurning(given: Board, mayTurn: boolean, onCube?: (exponents: number[]) => void): Turning {
  const inLink = viewpointIn(useLink().keys.turn);
  // A drag reaches the link when it ends, so that only the solid is drawn meanwhile.
  const [dragged, setDragged] = useState<Viewpoint | undefined>(undefined);
  const wasDragged = useRef(false);
  const solid = mayTurn ? given.solid : null;
  const wanted = solid ? (dragged ?? inLink) : undefined;
  const isReady = useQuickEngine(wanted !== undefined);
  const board = useMemo(
    () => (wanted && isReady ? seenFrom(given, wanted) : given),
    [given, isReady, wanted?.yaw, wanted?.pitch],
  );
  if (!solid) return { board };
  const current = wanted ?? solid.usual;

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const dragging = new AbortController();
    let last: Viewpoint | undefined;
    wasDragged.current = false;
    function onMove({ clientX, clientY }: PointerEvent): void {
      const right = clientX - down.clientX;
      const below = clientY - down.clientY;
      wasDragged.current ||= Math.hypot(right, below) > DRAG_PIXELS;
      if (wasDragged.current) last = turned(current, right / PIXELS_A_RADIAN, below / PIXELS_A_RADIAN);
      setDragged(last);
    }
    function onEnd(): void {
      dragging.abort();
      if (last) keep(last);
      setDragged(undefined);
    }
    addEventListener("pointermove", onMove, dragging);
    addEventListener("pointerup", onEnd, dragging);
    addEventListener("pointercancel", onEnd, dragging);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const [axis, by] = ARROWS[event.key] ?? [];
    if (!by) return;
    event.preventDefault();
    const step = by * RADIANS_A_KEY;
    keep(axis === 0 ? turned(current, step, 0) : turned(current, 0, -step));
  }
  function onClick(event: MouseEvent): void {
    const point = pointerOn(event.currentTarget as Element, board, event);
    const isOnMarker = board.markers.some(({ at, size }) => isInBox(point, at, size));
    const faces = board.areas.flatMap(({ outlines }) => outlines);
    const face = faces.findLast(({ corners }) => isInOutline(point, corners));
    if (face && !isOnMarker && !wasDragged.current) onCube?.(face.exponents);
  }
  return { board, turning: { tabIndex: 0, onPointerDown, onKeyDown, onClick } };
}
