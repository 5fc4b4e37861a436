// These are the examples that the menu of Orders offers.

import { exampleText } from "../shared/example-text";
import type { Keys } from "../shared/link";
import type { Example, ExampleGroup } from "../shared/menu";
import { math, type Prose, say, TERMS } from "../shared/prose";
import { startOf } from "../shared/system-keys";

export const OPENING_SYSTEM = exampleText("one-good-class");

function system(name: string, title: string, watch: Prose, show?: string): Example {
  return { title, watch, keys: { ...startOf(exampleText(name)), show, method: undefined } };
}

function matrix(rows: string, title: string, watch: Prose, versus?: string): Example {
  const keys: Keys = { show: "matrix", matrix: rows, versus, left: undefined, right: undefined };
  return { title, watch, keys };
}

export const ordersExamples: ExampleGroup[] = [
  {
    label: "Drag the weight",
    examples: [
      system(
        "one-good-class",
        "A basis in one class of four",
        say`Only there are the leading ${TERMS} coprime.`,
      ),
      system("newton-polygons", "Newton polygons", "Thesis examples 8.2 and 8.5. Only a corner can lead."),
      system("three-quadrics", "Three variables", "The weights fill a triangle."),
    ],
  },
  {
    label: "Find an order",
    examples: [
      system("common-factor", "A common factor", say`Thesis example 9.4. The gcd is ${math("x")}.`, "find"),
      system(
        "basis-in-disguise",
        "A basis in disguise",
        say`Thesis example 9.5. One pair of ${TERMS} settles it.`,
        "find",
      ),
      system(
        "no-order-helps",
        "No order helps",
        "Each coprime pair asks the impossible of the weights.",
        "find",
      ),
      system("cyclic-3", "Three polynomials", "Every class is tried.", "find"),
    ],
  },
  {
    label: "Test a matrix",
    examples: [
      matrix("1 1 1\n0 1 1\n0 0 1", "Admissible", "Thesis example 7.3."),
      matrix("1 -1 -1\n0 2 2\n0 0 1", "Not admissible", say`It puts ${math("y")} below 1.`),
      matrix("1 1\n-1 0", "Two matrices, one order", "Thesis example 7.11.", "1 1\n0 1"),
      matrix("1 1 1\n1 2 3", "Too few rows", say`Two different ${TERMS} tie.`),
    ],
  },
];
