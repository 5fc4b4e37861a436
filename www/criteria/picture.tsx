// The diagram of some terms is a grid, and for three variables a solid too.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Board, Exploration, Looking, Room, Square } from "../generated/types";
import type { Attributes } from "../picture/board";
import { Figure } from "../picture/figure";
import { AxisChoice, Captions, Legend } from "../picture/legend";
import { type Mover, useMoving } from "../picture/use-moving";
import { type Measured, useRoom } from "../picture/use-room";
import { change, type Keys, useLink } from "../shared/link";
import { say, TERMS } from "../shared/prose";
import { Text } from "../shared/typeset";

/** The first diagram is laid out for this room, and again before it is painted. */
const UNMEASURED: Room = { width: 600, height: 400, least_text: 12 };
/** In a narrower room, the solid stands above the slice. */
const WIDTH_FOR_TWO = 480;

/** A `Look` holds the request's `looking`, and what the diagram needs to keep that up to date. */
export type Look = { looking: Looking; box: Measured["box"]; freeze: Mover["freeze"] };

export function useLook(axes: string | undefined): Look {
  const { box, room = UNMEASURED } = useRoom();
  const [frozen, freeze] = useState<(number | null)[]>([]);
  const looking = { axes: axes?.split(",") ?? [], frozen, room, is_shared: room.width >= WIDTH_FOR_TWO };
  return { looking, box, freeze };
}

type Props = {
  look: Look;
  picture?: Exploration;
  /** A click moves the term with this index, and the slice goes through it. */
  clicked: number;
  areRegions?: boolean;
  isStale: boolean;
  /** This gets all the terms after a move, and the key that keeps the variables as they are. */
  onMove: (terms: string[], keys: Keys, moved: number) => void;
};

export function TermPicture({ picture, ...props }: Props): JSX.Element {
  return (
    <div class={props.isStale ? "stack picture stale" : "stack picture"}>
      <div class="ruler" ref={props.look.box} />
      {picture && <Drawn picture={picture} {...props} />}
    </div>
  );
}

function Drawn({
  look,
  picture,
  clicked,
  areRegions,
  onMove,
}: Props & { picture: Exploration }): JSX.Element {
  const isGuessing = useLink().keys.present === "0" && areRegions;
  const { variables, exponents } = picture;
  const flat = isGuessing ? withoutRegions(picture.flat) : picture.flat;
  const solid = isGuessing && picture.solid ? withoutRegions(picture.solid) : picture.solid;
  const base = exponents[clicked] ?? [];

  function move(index: number, moved: number[]): void {
    const terms = exponents.with(index, moved).map((term) => termText(variables, term));
    onMove(terms, { vars: `${variables}` === "x,y" ? undefined : `${variables}` }, index);
  }
  const { attributes, forMarker, isHeld } = useMoving(flat, {
    exponents,
    clicked,
    move,
    freeze: look.freeze,
  });
  function forSquare(square: Square, index: number): Attributes {
    const region = square.fill === "late" ? "extended" : square.fill;
    return {
      title: square.term,
      "data-square": index,
      "data-held": isHeld(square) || undefined,
      "data-of": picture.clauses[index]?.map((clause) => `clause-${clause}`).join(" "),
      "data-term": square.term,
      "data-region": areRegions && !isGuessing ? region : undefined,
    };
  }

  const hidden = [...variables.keys()].filter((x) => flat.axes.every((axis) => axis.variable !== x));
  const legend = new Map([...(solid?.legend ?? []), ...flat.legend]);
  const both = [...flat.captions, ...(solid?.captions ?? [])];
  const captions = new Map(both.map((caption) => [JSON.stringify(caption), caption]));
  return (
    <>
      <div class={solid && look.looking.is_shared ? "figures shared" : "figures"}>
        {solid && (
          <Figure
            board={solid}
            name={say`The ${TERMS} in three dimensions`}
            isStill={isGuessing}
            onCube={(cube) => move(clicked, cube)}
          />
        )}
        <Figure
          board={flat}
          name={say`The ${TERMS} on a grid`}
          attributes={attributes}
          forSquare={forSquare}
          forMarker={forMarker}
        />
      </div>
      <Legend entries={[...legend]} />
      {hidden.length > 0 && (
        <div class="row fields">
          <AxisChoice board={flat} variables={variables} onChoose={(axes) => change({ axes })} />
          {hidden.map((x) => (
            <label key={variables[x]} class="field">
              <span class="label">
                <Text>{say`Power of ${{ math: picture.symbols[x] ?? [] }}`}</Text>
              </span>
              <input
                type="number"
                min={0}
                value={base[x]}
                onInput={({ currentTarget: box }) => {
                  if (/^\d{1,9}$/.test(box.value)) move(clicked, base.with(x, Number(box.value)));
                }}
              />
            </label>
          ))}
        </div>
      )}
      <Captions captions={[...captions.values()]} />
    </>
  );
}

function termText(variables: string[], exponents: number[]): string {
  const powers = exponents.map((n, x) => (n === 1 ? `${variables[x]}` : `${variables[x]}^${n}`));
  return powers.filter((_, x) => exponents[x]).join("*") || "1";
}

/** Hides the answer while a class guesses. Of the labels, only the axes' and the landmarks' stay. */
function withoutRegions(board: Board): Board {
  return {
    ...board,
    squares: board.squares.map((square) => ({ ...square, fill: "none" })),
    areas: [],
    labels: board.labels.filter(({ role }) => role === "tick" || role === "tag"),
    legend: [],
    captions: [],
  };
}
