// The stage's picture, with its caption and the choice of other pictures.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Beat, Board, Placed, View } from "../generated/types";
import { type Picking, picks } from "../picture/board";
import { Figure } from "../picture/figure";
import { isInBox, pointerOn } from "../picture/geometry";
import { PenLegend } from "../picture/legend";
import { moveMarkers } from "../picture/movement";
import { change } from "../shared/link";
import { Text } from "../shared/typeset";
import type { Asked } from "../shared/use-answer";
import { Working } from "../shared/working";
import { type Frame, VIEWS } from "./frame";

/** A square is pressed, or a press has moved on to it. */
export type OnSquare = (term: string, isDrag: boolean) => void;

type Props = {
  frame: Frame;
  beat?: Beat;
  /** This names the argument. Markers move only from one of its lines to the next. */
  argument: string;
  /** The curves come from a call of their own. */
  curves?: Asked<Board>;
  picking?: Picking;
  onSquare?: OnSquare;
};

export function Picture({ frame, beat, argument, curves, picking, onSquare }: Props): JSX.Element {
  const board = beat?.view === "curves" ? curves?.answer : beat?.board;
  const drawn = useMemo(
    () =>
      beat &&
      board && (
        <Moving board={board} argument={argument} line={beat.line} picking={picking} onSquare={onSquare} />
      ),
    [board, picking, onSquare],
  );
  return (
    <figure
      class="beat-picture"
      data-picture
      aria-label="The picture of this line"
      aria-busy={curves?.isBusy}
    >
      <div class="picture-room" ref={frame.box}>
        {drawn}
      </div>
      {curves && <Working asked={curves} />}
      <figcaption class="small">
        <div class="caption">
          {board?.pens.length ? (
            <PenLegend pens={board.pens} />
          ) : (
            <span>
              <Text>{board?.captions[0] ?? ""}</Text>
            </span>
          )}
        </div>
        {beat && frame.hasChoice && beat.views.length > 1 && <ViewChoice beat={beat} />}
      </figcaption>
    </figure>
  );
}

type MovingProps = Pick<Props, "argument" | "picking" | "onSquare"> & { board: Board; line: number };

function Moving({ board, argument, line, picking, onSquare }: MovingProps): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const last = useRef<MovingProps | undefined>(undefined);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { board, argument, line };
    const follows =
      before?.argument === argument && before.line === line - 1 && before.board.kind === board.kind;
    return follows && root.current ? moveMarkers(root.current, before.board, board) : undefined;
  }, [board]);

  const pressed = useRef<string | undefined>(undefined);
  function onPointer(event: PointerEvent): void {
    const isDrag = event.type === "pointermove";
    if (isDrag && !(event.buttons && pressed.current)) return;
    const point = pointerOn(event.currentTarget as Element, board, event);
    const square = board.squares.find(({ at }) => isInBox(point, at, board.square));
    if (!square?.term) return;
    // The grid grows with a term on its edge, so a drag that went there would run away.
    const isOnEdge = board.axes.some(
      ({ variable, ticks }) => square.exponents[variable] === ticks.at(-1)?.from,
    );
    if (isDrag && (square.term === pressed.current || isOnEdge)) return;
    pressed.current = square.term;
    onSquare?.(square.term, isDrag);
  }
  const pressing = onSquare && { "data-pressable": true, onPointerDown: onPointer, onPointerMove: onPointer };
  const forMarker =
    picking && (({ coefficient, term }: Placed) => (coefficient === null ? undefined : picks(picking, term)));
  return (
    <Figure board={board} name="The staircase" root={root} attributes={pressing} forMarker={forMarker} />
  );
}

function ViewChoice({ beat: { views, view: current, board } }: { beat: Beat }): JSX.Element {
  function choose(view: View): void {
    change({ picture: view === views[0] ? undefined : view, solid: undefined, draw: undefined });
  }
  const [across, up, deep] = board.axes.map((axis) => axis.name);
  return (
    <fieldset class="pills" aria-label="Picture">
      {current === "layers" && (
        <button
          type="button"
          title="Make the layers by another variable"
          onClick={() => change({ draw: `${deep},${across}` })}
        >
          By {up}
        </button>
      )}
      {views.map((view) => (
        <button key={view} type="button" aria-pressed={view === current} onClick={() => choose(view)}>
          <Text>{VIEWS[view]}</Text>
        </button>
      ))}
    </fieldset>
  );
}
