// The Criteria view shows what leading terms alone say about a pair. The link chooses its mode.

import "./criteria.css";
import type { JSX } from "preact";
import { ANY, choice, FLAG, type KeyForms, type Keys, WHOLE, wholeNumber } from "../shared/link";
import { termKeys } from "../shared/term-keys";
import { BasicsMode, SHADINGS } from "./basics";
import { ChainMode } from "./chain";
import { GalleryMode } from "./gallery";
import { MODES } from "./layout";
import { SetMode } from "./set";
import { WhyMode } from "./why";

export const CRITERIA_KEYS: KeyForms = {
  ...Object.fromEntries(Object.keys(termKeys([])).map((key) => [key, ANY])),
  mode: MODES,
  vars: ANY,
  by: ANY,
  size: WHOLE,
  moving: WHOLE,
  axes: ANY,
  timing: FLAG,
  below: FLAG,
  why: WHOLE,
  own: ANY,
  kept: /^\d+,\d+(;\d+,\d+)*$/,
  shading: SHADINGS,
};

export function CriteriaView({ keys }: { keys: Keys }): JSX.Element {
  const modes = { chain: ChainMode, set: SetMode, basics: BasicsMode, gallery: GalleryMode };
  const mode = choice(keys.mode, MODES, "chain");
  const hasProofs = mode === "chain" || mode === "set";
  const Mode = hasProofs && wholeNumber(keys.why) ? WhyMode : modes[mode];
  return <Mode keys={keys} />;
}
