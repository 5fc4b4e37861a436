// These are the examples that the menu of Ideal offers.

import { exampleText, isExample } from "../shared/example-text";
import type { Keys } from "../shared/link";
import type { Example, ExampleGroup } from "../shared/menu";
import { math, type Prose, say, TERMS } from "../shared/prose";
import { startOf } from "../shared/system-keys";

export const OPENING_SYSTEM = exampleText("cubic-and-circle");

/** These are not kept in the link, where they would outlast their systems. */
const SAMPLE_MEMBERS = new Map([
  [exampleText("rhombus"), "x*(b - a) + y*c"],
  [exampleText("word-problem"), "a^4*b - c^3"],
]);

/** Returns a polynomial to ask about in a built-in example. The user's own system never gets one. */
export function sampleMember(system: string, suggestion?: string): string | undefined {
  if (!isExample(system)) return undefined;
  return SAMPLE_MEMBERS.get(system) ?? suggestion;
}

function example(name: string, title: string, watch: Prose, keys?: Keys): Example {
  return { title, watch, keys: { ...startOf(exampleText(name)), ask: undefined, draw: undefined, ...keys } };
}

export const idealExamples: ExampleGroup[] = [
  {
    label: "Geometry",
    examples: [
      example(
        "cubic-and-circle",
        "A cubic and a circle",
        say`Where do they meet? The lex basis has one equation in ${math("y")} alone.`,
      ),
      example("touching", "Curves that touch", say`Eight standard ${TERMS}, yet only five points.`),
      example(
        "twisted-cubic",
        "The twisted cubic",
        say`Eliminating ${math("t")} turns a moving point into equations.`,
        {
          ask: "eliminate",
          eliminate: "t",
        },
      ),
      example(
        "rational-circle",
        "A curve with denominators",
        "Its equation, and the one point that the parameter misses.",
        { ask: "implicit" },
      ),
      example(
        "rhombus",
        "A proof about a rhombus",
        "Its diagonals are perpendicular, since their dot product is in the ideal.",
        { ask: "member" },
      ),
    ],
  },
  {
    label: "With derivatives",
    examples: [
      example("singular-points", "Singular points", "Where a curve crosses itself."),
      example("envelope", "An envelope", "The curve that every circle of a family touches.", {
        ask: "eliminate",
        eliminate: "t",
      }),
      example("lagrange", "Lagrange multipliers", say`The greatest and the least ${math("v")} on a circle.`),
    ],
  },
  {
    label: "Puzzles",
    examples: [
      example(
        "three-colours",
        "Colouring a graph",
        "Each solution colours a square with one diagonal in three colours.",
      ),
      example(
        "four-colours-needed",
        "A graph that needs four",
        "No solution, and the combination that proves it.",
      ),
      example(
        "satisfying",
        "Counting assignments",
        say`The standard ${TERMS} count the ways to satisfy four clauses.`,
      ),
      example(
        "word-problem",
        "A word problem",
        "The rules lead from one word to another exactly when their difference is in the ideal.",
        { ask: "member" },
      ),
    ],
  },
];
