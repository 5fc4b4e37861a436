import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useExports } from "../export/registry";
import type { Beat } from "../generated/types";
import { Solid } from "../picture/solid";
import { change, useLink } from "../shared/link";
import { Text } from "../shared/typeset";
import { Board, type OnSquare, type Picking } from "./board";
import type { Frame } from "./room";

type Props = {
  frame: Frame;
  beat?: Beat;
  argument: string;
  variables?: string[];
  picking?: Picking;
  onSquare?: OnSquare;
};

export function Picture({ frame, beat, argument, variables = [], picking, onSquare }: Props): JSX.Element {
  const solid = picking ? undefined : beat?.solid;
  useExports({
    figure:
      beat && !solid ? { name: "The staircase", diagram: { kind: "board", board: beat.board } } : undefined,
  });
  const board = useMemo(
    () =>
      beat && (
        <Board
          board={beat.board}
          argument={argument}
          line={beat.line}
          picking={picking}
          onSquare={onSquare}
        />
      ),
    [beat, picking, onSquare],
  );
  return (
    <figure class="beat-picture" data-picture aria-label="The picture of this line">
      <div class="picture-room" ref={frame.box}>
        {solid ? <Solid scene={solid} name="The staircase in three dimensions" air="covered" /> : board}
      </div>
      <figcaption class="small">
        <span>
          {beat &&
            (solid ? "The cubes lie under the staircase. Drag to turn." : <Text>{beat.board.caption}</Text>)}
        </span>
        {beat?.has_solid && !picking && <ViewChoice variables={variables} />}
      </figcaption>
    </figure>
  );
}

/** For three variables: which of them the layers go by, or the solid. */
function ViewChoice({ variables }: { variables: string[] }): JSX.Element {
  const { keys } = useLink();
  const layered = variables.length === 3 ? variables : [];
  const axesBeside = (name: string): string => `${layered.filter((other) => other !== name)}`;
  const drawn = keys.draw?.split(",") ?? [];
  const current = layered.findLast((name) => !drawn.includes(name)) ?? "";
  function choose(value: string): void {
    if (value === "?") change({ solid: "1" });
    else change({ solid: undefined, draw: value === (layered[2] ?? "") ? undefined : axesBeside(value) });
  }
  return (
    <select
      aria-label="Picture"
      value={keys.solid ? "?" : current}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {(layered.length ? layered.toReversed() : [""]).map((name) => (
        <option key={name} value={name}>
          Layers{name && ` by ${name}`}
        </option>
      ))}
      <option value="?">Solid</option>
    </select>
  );
}
