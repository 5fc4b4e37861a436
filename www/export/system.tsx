// A system can be saved as its reduced basis, or as a script for another program.

import type { JSX } from "preact";
import type { Program } from "../generated/types";
import { askOnce } from "../shared/engine";
import { type Offer, Offers } from "./offers";
import { useExports } from "./registry";

const ENDINGS: Record<Program, string> = { Singular: "sing", Macaulay2: "m2", Sage: "sage", msolve: "ms" };

function scriptFiles(system: string): Offer[] {
  return (Object.keys(ENDINGS) as Program[]).map((program) => ({
    name: program,
    file: `system.${ENDINGS[program]}`,
    write: () => askOnce("script", { system, program }),
  }));
}

export function useSystemExports(system: string, isReadable: boolean): void {
  const basis: Offer[] = [
    { name: "Text", file: "basis.txt", write: () => askOnce("written_basis", { system, is_latex: false }) },
    { name: "LaTeX", file: "basis.tex", write: () => askOnce("written_basis", { system, is_latex: true }) },
  ];
  const groups = [
    { label: "The reduced basis", offers: basis },
    { label: "The system, as a script", offers: scriptFiles(system) },
  ];
  useExports({ groups: isReadable ? groups : [] });
}

export function TooBig({ system }: { system: string }): JSX.Element {
  return <Offers label="Too big for a browser? Save it as a script" offers={scriptFiles(system)} />;
}
