// An argument can be saved as a strip, which has its beats side by side.

import type { FigureFormat, Strip } from "../generated/types";
import { askOnce } from "../shared/engine";
import { words } from "../shared/words";
import type { Offer } from "./offers";
import { useExports } from "./registry";

export function useStripExports(of: Strip | undefined): void {
  const offer = (name: string, file: string, format: FigureFormat): Offer[] =>
    of ? [{ name, file, write: () => askOnce("strip", { of, format, words: words() }) }] : [];
  const offers = [...offer("SVG strip", "beats.svg", "svg"), ...offer("TikZ strip", "beats.tex", "tikz")];
  useExports({ groups: of ? [{ label: "Every line of this argument", offers }] : [] });
}
