import type { JSX } from "preact";
import type { Beat } from "../generated/types";
import { say, t } from "../shared/prose";
import { Text } from "../shared/typeset";
import type { OnSquare } from "./picture";

/** An argument on three terms opens with this many beats that hold wherever the middle term is. */
const OPENING_LINES = 3;

/** What lets the reader move the middle term on the stage, while the beat is about its place. */
export function middleMover(
  beat: Beat | undefined,
  onMove: (term: string) => void,
): { onSquare?: OnSquare; actions?: JSX.Element } {
  const isAboutIt =
    beat &&
    beat.line <= OPENING_LINES &&
    beat.board.markers.some(({ key }) => key.kind === "lead" && key.of === 1);
  if (!isAboutIt || beat.board.kind !== "grid") return {};
  return {
    onSquare: onMove,
    actions: (
      <span>
        <Text>{say`Drag ${t(1)}, or click a square`}</Text>
      </span>
    ),
  };
}
