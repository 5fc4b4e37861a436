// The frame tells the engine how much room the stage's picture has, and which picture the reader wants.

import type { View, Viewing } from "../generated/types";
import { type Measured, useRoom } from "../picture/use-room";
import { type Keys, useLink } from "../shared/link";
import { CAPITAL_TERMS, type Prose } from "../shared/prose";

export const VIEWS: Record<View, Prose> = {
  terms: CAPITAL_TERMS,
  solid: "Solid",
  layers: "Layers",
  exponents: "Exponents",
  pairs: "Pairs",
  curves: "Curves",
};

export type Frame = { box: Measured["box"]; viewing?: Viewing; hasChoice: boolean };

/** A link can also choose the solid with `solid`, and the layers by naming their axes with `draw`. */
function viewIn({ picture, solid, draw }: Keys): View | null {
  if (picture && Object.hasOwn(VIEWS, picture)) return picture as View;
  if (solid) return "solid";
  return draw ? "layers" : null;
}

/** Without a choice, as in a lesson, the stage always shows its usual picture. */
export function useFrame(hasChoice = true): Frame {
  const { keys } = useLink();
  const { box, room } = useRoom();
  const chosen = hasChoice ? keys : {};
  const viewing = room && { room, axes: chosen.draw?.split(",") ?? [], view: viewIn(chosen) };
  return { box, viewing, hasChoice };
}
