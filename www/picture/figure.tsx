// A figure is a board with a name. It can be saved, and a solid can be turned.

import type { JSX } from "preact";
import { useExports } from "../export/registry";
import type { Prose } from "../shared/prose";
import { plainly } from "../shared/words";
import { Board, type Props as BoardProps } from "./board";
import { useTurning } from "./use-turning";

type Props = BoardProps & {
  name: Prose;
  /** A still figure does not turn. */
  isStill?: boolean;
  /** This hears the exponents of a cube that is clicked. */
  onCube?: (exponents: number[]) => void;
};

export function Figure({ board: given, name, isStill, onCube, attributes, ...rest }: Props): JSX.Element {
  const { board, turning } = useTurning(given, !isStill, onCube);
  const words = plainly(name);
  useExports({ figure: { name: words, diagram: { kind: "board", board } } });
  const hasButtons = Boolean(rest.forMarker);
  const named = turning
    ? { role: "application" as const, "aria-label": `${words}. Arrow keys turn it.` }
    : { role: hasButtons ? ("group" as const) : ("img" as const), "aria-label": words };
  return <Board board={board} attributes={{ ...named, ...attributes, ...turning }} {...rest} />;
}
