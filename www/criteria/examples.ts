// These are the examples that the menu of Criteria offers.

import type { Keys } from "../shared/link";
import type { Example, ExampleGroup } from "../shared/menu";
import { math, type Prose, say, TERM, TERMS, term } from "../shared/prose";
import { afresh } from "../shared/term-keys";

function example(title: Prose, watch: Prose, terms: string, keys?: Keys): Example {
  return { title, watch, keys: afresh(terms ? terms.split(" ") : [], keys) };
}

export const criteriaExamples: ExampleGroup[] = [
  {
    label: say`Three ${TERMS}`,
    examples: [
      example("All three regions", "The extended criterion adds a strip without end.", ""),
      example("The gallery of cases", "Hong and Perry’s figure 1, in two and three variables.", "", {
        mode: "gallery",
      }),
      example("Three variables", "A box that turns, beside a slice of it.", "x^3*y*z x^2*y^2*z^3 x*y^3"),
      example(
        say`${term({ w: 1, x: 1 })}, ${term({ w: 1, y: 1 })}, ${term({ w: 1, z: 1 })}`,
        say`No ${TERM} divides the lcm of the others, yet a pair can be skipped.`,
        "w*x w*y w*z",
        {
          axes: "w,y",
        },
      ),
      example(
        say`Which middle ${TERMS} come in time?`,
        "With the smallest lcm first, few do. Try other orders under Options.",
        "x^5*y x*y*z^2 x*y^5",
        { timing: "1", axes: "x,z" },
      ),
      example(
        "In two variables, none does",
        say`Under lex with ${math("y", "≻", "x")} most are below the lcm, yet a link is above it.`,
        "y^4 x^7*y^3 x^4*y",
        { timing: "1", by: "lex", vars: "y,x" },
      ),
    ],
  },
  {
    label: say`More ${TERMS}`,
    examples: [
      example(
        "A chain of four",
        say`The degrees in ${math("x")} only rise. Make them turn back.`,
        "x*y^2 x^2*y^6 x^4*y^5 x^5",
      ),
      example("A whole set", "Three pairs reduce to 0. Do the others follow?", "w*x w*y w*z w*x*y", {
        mode: "set",
        kept: "1,3;1,4;2,4",
      }),
      example("All pairs but one", "One reduction decides whether these make a basis.", "x^2 x^3*y y^2", {
        mode: "set",
        kept: "1,2",
      }),
    ],
  },
  {
    label: "To begin with",
    examples: [
      example("Multiples, divisors, gcd and lcm", "Divisibility as a picture.", "x^2*y^4 x^5*y^2 x^5", {
        mode: "basics",
      }),
    ],
  },
];
