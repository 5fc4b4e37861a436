// A sheet of set problems travels as the value of one key of a link. Its format is in docs/links.md.

import type { Exercise } from "../generated/types";

const BETWEEN = "\n\n";

export const sheetText = (exercises: Exercise[]): string | undefined =>
  exercises.map(({ task, system }) => `${task}\n${system.trim()}`).join(BETWEEN) || undefined;

/** The engine says what is wrong with a problem that a damaged link has. */
export function exercisesIn(text = ""): Exercise[] {
  const problems = text.split(BETWEEN).filter((problem) => problem.trim());
  return problems.map((problem) => {
    const [task, ...lines] = problem.split("\n");
    return { task, system: lines.join("\n") } as Exercise;
  });
}
