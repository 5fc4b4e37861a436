// A run can be saved or printed as a worked solution.

import { documentFiles, type Offer } from "../export/offers";
import { useExports } from "../export/registry";
import { useSystemExports } from "../export/system";
import type { Start } from "../generated/types";
import { askOnce } from "../shared/engine";
import { go } from "../shared/link";

export function solutionFiles(start: Start): Offer[] {
  return documentFiles("solution", (notation, words) => askOnce("solution", { start, notation, words }));
}

export function useRunExports(start: Start, isReadable: boolean): void {
  const printing: Offer = { name: "Print…", act: () => go("steps", { tool: "solution" }) };
  const offers = [...solutionFiles(start), printing];
  useExports({ groups: isReadable ? [{ label: "The run, as a worked solution", offers }] : [] });
  useSystemExports(start.system, isReadable);
}
