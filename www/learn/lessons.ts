// Every computed fact in these texts is checked by tests/lessons.rs.

import type { Exercise, Quiz, Tone } from "../generated/types";
import { exampleText } from "../shared/example-text";
import { word } from "../shared/glossary";
import {
  CAPITAL_TERMS,
  f,
  fraction,
  LT,
  math,
  type Prose,
  S,
  say,
  TERM,
  TERMS,
  t,
  term,
} from "../shared/prose";

export type Figure =
  | { kind: "lcm"; terms: string[] }
  | { kind: "proof"; chains: [name: Prose, terms: string[]][] }
  | { kind: "weight" }
  | { kind: "division"; system: string; dividend: string }
  | { kind: "run"; system: string }
  | { kind: "theorem"; system: string; basis: string; multipliers: string[] }
  | { kind: "ideal"; systems: Record<string, string> };

/** What a figure shows now: its state as the link has it, and the engine's verdict. */
export type Showing = { state?: string; tone?: Tone; lcm?: number[]; isFinished?: boolean };

export type FigureProps<Kind = Figure["kind"]> = {
  figure: Figure & { kind: Kind };
  state?: string;
  onShow: (showing: Showing) => void;
};

export type Lesson = {
  name: string;
  short: Prose;
  title: Prose;
  before: Prose[];
  figure: Figure;
  task: Prose;
  isDone: (showing: Showing) => boolean;
  after: Prose[];
  /** A system worth opening in Steps, with the words of its button and the beat to show. */
  further?: [words: string, system: string, step: number, line: number];
  /** A question that asks why. */
  quiz?: Quiz;
  question: Exercise;
};

const TWO_CURVES = "order: grlex\nx*y - 1\nx^2 - y";

export const LESSONS: Lesson[] = [
  {
    name: "terms",
    short: CAPITAL_TERMS,
    title: say`${CAPITAL_TERMS} and divisibility`,
    before: [
      say`A ${word("term")} is a product of variables, and a polynomial is a sum of ${TERMS} with coefficients. Much of this subject is decided by ${TERMS} alone, so we start with them.`,
      say`In two variables each ${TERM} is a square on a grid: ${term({ x: 2, y: 3 })} is 2 across and 3 up. One ${TERM} divides another if none of its exponents is larger. So the multiples of a ${TERM} lie above it and to its right.`,
      say`The ${word("lcm")} of two ${TERMS} takes the larger exponent of each variable. On the grid it is the corner where their multiples begin to overlap.`,
    ],
    figure: { kind: "lcm", terms: ["x^2*y^3", "x^3*y"] },
    task: say`Click a square of the grid for ${t(1)}, so that the lcm is ${term({ x: 4, y: 3 })}.`,
    isDone: ({ lcm }) => `${lcm}` === "4,3",
    after: [
      say`The ${word("gcd")} takes the smaller exponents: ${term({ x: 2, y: 3 })} and ${term({ x: 3, y: 1 })} have the gcd ${term({ x: 2, y: 1 })}. ${CAPITAL_TERMS} with no variable in common are ${word("coprime")}, and their lcm is their product.`,
    ],
    question: { task: "lcm", system: "x^3*y*z^2\nx*y^4" },
  },
  {
    name: "orders",
    short: "Orders",
    title: say`Which ${TERM} comes first?`,
    before: [
      say`In one variable, division starts from the highest power. In several, we must choose what highest means. A ${word("term-order")} ranks all ${TERMS}, so that 1 is the smallest and multiplying by a ${TERM} upsets no comparison. The greatest ${TERM} of a polynomial ${math("f")} is its ${word("leading-term")}, ${math(LT, "(", "f", ")")}.`,
      say`One way is to give each variable a weight. With the weights 3 and 2, ${term({ x: 2, y: 1 })} weighs 8 and ${term({ y: 3 })} weighs 6. The grid numbers the ${TERMS} from the lightest up.`,
    ],
    figure: { kind: "weight" },
    task: "Turn the line until both weights are 1. That order is grlex.",
    isDone: ({ state }) => state === "1,1",
    after: [
      say`${word("lex", "Lex")} looks at the first variable, then at the second, so ${math("x", "≻", term({ y: 9 }))}, where ${math("≻")} means “is greater than”. First means first in the list of variables, not in the alphabet. With the list ${math("y", ",", "x")} we get ${math("y", "≻", term({ x: 9 }))}.`,
      say`${word("grlex", "Grlex")} and ${word("grevlex")} both go by degree, and in two variables they agree. In three they part: grlex has ${math(term({ x: 1, z: 1 }), "≻", term({ y: 2 }))}, for more of the first variable. Grevlex has ${math(term({ y: 2 }), "≻", term({ x: 1, z: 1 }))}, for less of the last.`,
    ],
    question: { task: "lead", system: "order: grevlex\nx*y*z^2 + 2*y^3*z - x^3 + x^2*z^2" },
  },
  {
    name: "division",
    short: "Division",
    title: "Division, and what is wrong with it",
    before: [
      say`Some polynomials, multiplied by any others and added up, make an ${word("ideal")}. Its members are consequences of the equations. How can we tell whether a polynomial is one?`,
      say`Try dividing. On the grid a polynomial is a shape, and multiplying slides it. Slide a divisor until its ${word("leading-term")} lies on a shaded ${TERM}, and cancel that: the ${TERM} is traded for the divisor’s smaller ones. Go on until no ${TERM} is shaded. What is left is the ${word("remainder")}, and if it is 0, we have a member.`,
      say`Here ${math(term({ x: 2, y: 1 }), "-", term({ y: 2 }))} is divided by ${math(term({ x: 1, y: 1 }), "-", 1)} and ${math(term({ x: 2 }), "-", "y")}, and leaves ${math("−", term({ y: 2 }), "+", "x")}. The order is ${word("grlex")}, in this lesson and the next two.`,
    ],
    figure: { kind: "division", system: TWO_CURVES, dividend: "x^2*y - y^2" },
    task: "Predict each line, to the end. Then swap the divisors, and play it again.",
    isDone: ({ tone }) => tone === "zero",
    after: [
      "With the divisors swapped, the remainder is 0. So the polynomial was a member all along. A remainder can depend on the order of the divisors, and one that is not 0 proves nothing.",
      say`A ${word("groebner-basis")} is a list for which this never happens: every member of the ideal leaves 0. Only then does another remainder mean “not a member”.`,
    ],
    question: { task: "remainder", system: "order: lex\nx*y + 1\ny^2 - 2\nx^2*y + x*y^2 + y^3" },
  },
  {
    name: "pairs",
    short: "S-polynomials",
    title: "S-polynomials and representations",
    before: [
      say`Division failed because ${word("leading-term", say`leading ${TERMS}`)} can cancel. With ${math(f(0), "=", term({ x: 1, y: 1 }), "-", 1)} and ${math(f(1), "=", term({ x: 2 }), "-", "y")}, the ${word("ideal")} holds ${math("x", "·", f(0), "-", "y", "·", f(1), "=", term({ y: 2 }), "-", "x")}. Neither leading ${TERM} divides any ${TERM} of that.`,
      say`Such a combination is an ${word("s-polynomial")}: multiply two polynomials up to the ${word("lcm")} of their leading ${TERMS}, and subtract, so that the lcm cancels. When its ${word("remainder")} is not 0, we add the remainder to the list.`,
      say`When it is 0, the S-polynomial is a sum of multiples of the list that all lead below the lcm, which means earlier in the ${TERM} order. Any such sum is a ${word("representation")}.`,
    ],
    figure: {
      kind: "theorem",
      system: TWO_CURVES,
      basis: `${TWO_CURVES}\ny^2 - x`,
      multipliers: ["x*y^2 - x^3*y", "x^2*y^2"],
    },
    task: "Predict where the tails land, until an S-polynomial reduces to 0. Then play “Why that is enough”.",
    isDone: ({ state, isFinished }) => Boolean(state?.startsWith("why") && isFinished),
    after: [
      say`Every row of a reduction starts to the right of the dashed line, so below the lcm. That takes in more ${TERMS} than the lcm’s divisors.`,
      say`Buchberger’s theorem: a list is a ${word("groebner-basis")} exactly when every pair has a representation. Whatever cancels at the top of a sum is an S-polynomial, and its representation starts lower. So finitely many pairs answer for all members of the ideal.`,
    ],
    quiz: { kind: "below", system: "order: grlex\nx^2*y^2\nx*y\ny^3\nx^3*y\nx^2*y^2\nx^3\ny^5\nx*y^3" },
    question: { task: "s", system: "order: grlex\n2*x^2*y - y\nx*y^2 + 3*x" },
  },
  {
    name: "algorithm",
    short: "The algorithm",
    title: "The algorithm, and why it stops",
    before: [
      say`Take a waiting pair, and reduce its ${word("s-polynomial")}. If the ${word("remainder")} is not 0, it joins the list and brings new pairs. Either way the pair is ${word("settled")}, and stays so. When no pair is waiting, the list is a ${word("groebner-basis")}.`,
      say`The shaded squares are the multiples of the ${word("leading-term", say`leading ${TERMS}`)}. Their edge is the ${word("staircase")}.`,
    ],
    figure: { kind: "run", system: exampleText("two-cubics") },
    task: "Step to the end, and watch the shading grow.",
    isDone: ({ isFinished }) => Boolean(isFinished),
    after: [
      say`A remainder leads with a ${TERM} that is not yet shaded, so the shading grows: here 3 times in 10 pairs. It cannot grow for ever, by Dickson’s lemma, and so the algorithm stops. That is why we add the remainder, and not the S-polynomial itself, whose leading ${TERM} may be shaded already.`,
      say`Last, drop each polynomial whose leading ${TERM} another divides, reduce the tails, and scale. This leaves the ${word("reduced-basis")}: here ${math(term({ y: 2 }), "-", fraction(1, 2), "x")}, ${term({ x: 1, y: 1 })} and ${term({ x: 2 })}. If your answer differs from a computer’s, check three things: the scaling, whether both are reduced, and the ${word("term-order")}.`,
    ],
    question: { task: "next", system: "order: grlex\nx^2*y - x\nx*y^2 - x*y + y" },
  },
  {
    name: "criteria",
    short: "Two criteria",
    title: "Buchberger’s two criteria",
    before: [
      say`Most reductions end in 0, and are wasted: in the last lesson, 7 of the 10. A pair only needs a ${word("representation")}, and sometimes its ${word("leading-term", say`leading ${TERMS}`)} alone promise one. Then it is safe to skip.`,
      say`Watch two arguments. Each is about three polynomials with the leading ${TERMS} ${t(0)}, ${t(1)} and ${t(2)}, and each builds a representation of ${S(0, 2)} with no division.`,
    ],
    figure: {
      kind: "proof",
      chains: [
        ["No shared variable", ["x^3", "x^3*y", "y^2"]],
        [say`A middle ${TERM}`, ["x*y^3", "x^2*y^2", "x^3*y"]],
      ],
    },
    task: say`Play both to the end. On line 3 of the second, drag ${t(1)} out of the box and back.`,
    isDone: ({ tone, isFinished }) => tone === "chain" && Boolean(isFinished),
    after: [
      say`The first is the ${word("coprime")} criterion. The S-polynomial is the two tails. Trade each once, and both become tail times tail, with opposite signs.`,
      say`The second is the ${word("chain-criterion")}. If ${t(1)} divides the ${word("lcm")}, both ${word("link", "links")} slide to that corner, where the middle polynomial cancels. Their representations slide along, and stay below. The links must be ${word("settled")} first, or two pairs could each be skipped for the other’s sake.`,
      "With both criteria, the run of the last lesson skips 5 of its 10 pairs, and finds the same basis.",
    ],
    quiz: { kind: "breaks", system: `${TWO_CURVES}\ny^2 - x`, multipliers: ["2*x", "-2*y", "-1"] },
    question: { task: "chain", system: "x^3*y\nx*y^4" },
  },
  {
    name: "extended",
    short: "A third criterion",
    title: "The extended criterion, and its trap",
    before: [
      "Are those two criteria the only ones? Hong and Perry found that for three polynomials there is a third, and no more.",
      say`Here ${t(1)} lies outside the box, so the chain argument fails. But the ends ${term({ x: 1, y: 1 })} and ${term({ x: 2 })} share only ${math("x")}, and ${t(1)} leaves the box only in ${math("y")}. Watch what the ${word("link", "links")} then force.`,
    ],
    figure: { kind: "proof", chains: [["Extended", ["x*y", "x*y^2", "x^2"]]] },
    task: "Play on until the pair can be skipped, and then see it spoilt.",
    isDone: ({ tone, isFinished }) => tone === "fails" && Boolean(isFinished),
    after: [
      say`That is the ${word("extended-criterion")}. The middle ${TERM} is a multiple of the ${word("gcd")} of the ends, and passes their ${word("lcm")} only in variables that they do not share. Two equations in three unknowns then force a common factor, and its ${word("cofactor", "cofactors")} are ${word("coprime")} in their leading ${TERMS}. A fourth unknown ends that, so a run must keep track of each pair’s ${word("support")}.`,
      say`Here is the trap. Under ${word("lex")}, ${math(term({ w: 1, x: 1 }), "+", "z")}, ${term({ w: 1, z: 1 })} and ${term({ w: 1, y: 1 })} meet the criterion. Both links reduce to 0, one of them with the help of a fourth polynomial, ${term({ z: 2 })}. Yet the pair leaves ${term({ y: 1, z: 1 })}. For a chain of three ${TERMS} among four or more polynomials, leading ${TERMS} alone promise only what Buchberger’s criteria do.`,
    ],
    further: ["See the trap in Steps", exampleText("fourth-polynomial-trap"), 6, 2],
    quiz: { kind: "forbids", system: exampleText("fourth-polynomial-trap"), step: 6 },
    question: { task: "extended", system: "x^3*y^2\ny^4" },
  },
  {
    name: "using",
    short: "Using a basis",
    title: "Using a basis",
    before: [
      say`A ${word("groebner-basis")} has the same solutions as the given equations, and shows much more of them. The ${TERMS} under its ${word("staircase")}, which no ${word("leading-term")} divides, are the ${word("standard-term", say`standard ${TERMS}`)}. Every ${word("remainder")} is made of these. The order here is ${word("grevlex")}.`,
      say`If the standard ${TERMS} go on without end, so do the solutions. If they are finitely many, there are just as many complex solutions, counted with ${word("multiplicity")}.`,
    ],
    figure: {
      kind: "ideal",
      systems: {
        "Touching curves": exampleText("touching"),
        "A shared line": "x^2*y - x\nx*y^2 - x*y",
        "Two hyperbolas": "x*y - 1\nx*y - 2",
      },
    },
    task: "Find the system that has no solution.",
    isDone: ({ tone }) => tone === "fails",
    after: [
      "If the basis is just 1, the equations imply that 1 is 0, so they have no solution.",
      say`The touching curves have 8 standard ${TERMS} and only 5 points, because solutions run together where curves touch or a factor is repeated.`,
      say`A basis also decides membership, by the ${word("normal-form")}. And under ${word("lex")} it solves: its members that lack the first variable are enough for every consequence that lacks it.`,
    ],
    question: { task: "count", system: "order: grlex\nx^2 - y\nx*y^2 - 1" },
  },
];
