// These are the examples that the menu of Steps offers.

import { exampleText } from "../shared/example-text";
import type { Keys } from "../shared/link";
import type { Example, ExampleGroup } from "../shared/menu";
import { math, type Prose, say, TERMS, term } from "../shared/prose";
import { startOf } from "../shared/system-keys";

export const OPENING_SYSTEM = exampleText("two-cubics");

function example(name: string, title: string, watch: Prose, keys?: Keys): Example {
  const defaults = {
    criteria: undefined,
    select: undefined,
    draw: undefined,
    tool: undefined,
  };
  return { title, watch, keys: { ...startOf(exampleText(name)), ...defaults, ...keys } };
}

export const stepsExamples: ExampleGroup[] = [
  {
    label: "From the textbooks",
    examples: [
      example(
        "two-cubics",
        "Two cubics",
        "The staircase grows three times, and the criteria skip half the pairs.",
      ),
      example(
        "cubic-and-circle",
        "A cubic and a circle",
        say`Lex ends with a polynomial in ${math("y")} alone.`,
      ),
      example(
        "collapses-to-a-point",
        "Down to one point",
        "Two curves, and a basis that names their only common point.",
      ),
      example("twisted-cubic", "The twisted cubic", say`Putting ${math("t")} first eliminates it.`),
      example("cyclic-3", "Cyclic 3", "A staircase in three dimensions."),
      example("three-over-gf2", "Three over GF(2)", say`A longer run, in which ${math(1, "+", 1, "=", 0)}.`),
    ],
  },
  {
    label: "The extended criterion",
    examples: [
      example(
        "extended-saves-three",
        "It saves three reductions",
        "Hong and Perry’s example 7: watch pairs 5, 9 and 11.",
      ),
      example(
        "extended-trap",
        "Its trap",
        "Their example 8: at pair 5 the criterion is met, but the links use a fourth polynomial.",
      ),
      example(
        "fourth-polynomial-trap",
        "A fourth polynomial",
        say`Leading ${TERMS} ${term({ w: 1, x: 1 })}, ${term({ w: 1, z: 1 })}, ${term({ w: 1, y: 1 })}, and one more that spoils the skip at pair 6.`,
      ),
    ],
  },
  {
    label: "Surprises",
    examples: [
      example(
        "representation-without-reduction",
        "Represented, yet not reduced to 0",
        say`Division leaves the pair (1, 2) at ${math("y", "-", "x")}, and linear algebra does better.`,
        { tool: "decide", pair: "1,2" },
      ),
      example(
        "basis-in-disguise",
        "A basis in disguise",
        "Grevlex adds eleven polynomials. With the weights 1, 1, 1, 3 it is a basis already.",
      ),
    ],
  },
];
