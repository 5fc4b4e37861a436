// The glossary explains the words of the subject, and `word` marks one of them in a sentence.

import type { Keyword, Text } from "../generated/types";
import { f, indexed, math, type Prose, say, TERM, TERMS, worded, wordsIn } from "./prose";

export type Entry = { word: Prose; meaning: Prose };

export const GLOSSARY = {
  admissible: {
    word: "admissible",
    meaning: say`A matrix is admissible if it gives a ${TERM} order: it tells all ${TERMS} apart, and puts every variable above 1.`,
  },
  "chain-criterion": {
    word: "chain criterion",
    meaning: say`Buchberger’s second criterion. A pair can be skipped if a third leading ${TERM} divides its lcm, and both links through that polynomial are settled.`,
  },
  cofactor: {
    word: "cofactor",
    meaning: say`What something is multiplied by. If ${math("f", "=", "g", "·", "c")}, then ${math("c")} is the cofactor of ${math("g")}. In ${math(indexed("h", 1), "·", f(0), "+", indexed("h", 2), "·", f(1))}, the cofactors are ${indexed("h", 1)} and ${indexed("h", 2)}.`,
  },
  coprime: {
    word: "coprime",
    meaning: say`Two ${TERMS} are coprime if they have no variable in common. A pair with coprime leading ${TERMS} can always be skipped: that is Buchberger’s first criterion.`,
  },
  dimension: {
    word: "dimension",
    meaning:
      "How many variables can be chosen freely along the largest part of the solutions: 0 for points, 1 for a curve, 2 for a surface.",
  },
  "extended-criterion": {
    word: "extended criterion",
    meaning: say`Hong and Perry’s criterion. It also accepts a middle ${TERM} that is a multiple of the gcd of the ends, and passes their lcm only in variables that they do not share. The links must use no fourth polynomial.`,
  },
  fglm: {
    word: "FGLM",
    meaning: say`A way to turn a Gröbner basis for one order into one for another, by linear algebra. It needs finitely many standard ${TERMS}.`,
  },
  gcd: {
    word: "gcd",
    meaning: say`The greatest common divisor. For two ${TERMS}, it has the smaller exponent of each variable.`,
  },
  grevlex: {
    word: "grevlex",
    meaning: say`The order that goes by degree. In a tie, the ${TERM} with less of the last variable in which they differ is greater. It usually gives the quickest runs.`,
  },
  grlex: { word: "grlex", meaning: "The order that goes by degree, and breaks ties by lex." },
  "groebner-basis": {
    word: "Gröbner basis",
    meaning: say`A list of polynomials whose leading ${TERMS} are enough: each member of their ideal, other than 0, has a leading ${TERM} that one of them divides.`,
  },
  ideal: {
    word: "ideal",
    meaning: say`All sums ${math(indexed("h", 1), "·", f(0), "+", indexed("h", 2), "·", f(1), "+", "…")}, where the ${indexed("h", "k")} are any polynomials. Each of them is 0 wherever the given polynomials all are.`,
  },
  lcm: {
    word: "lcm",
    meaning: say`The least common multiple. For two ${TERMS}, it has the larger exponent of each variable.`,
  },
  "leading-term": {
    word: say`leading ${TERM}`,
    meaning: say`The greatest ${TERM} of a polynomial in the ${TERM} order. The page underlines it.`,
  },
  lex: {
    word: "lex",
    meaning: say`The order of a dictionary: the ${TERM} with more of the first variable in which they differ is greater. First means first in the list of variables.`,
  },
  link: {
    word: "link",
    meaning: say`In a chain from ${f(0)} through ${f(1)} to ${f(2)}, each of the pairs (1, 2) and (2, 3).`,
  },
  multiplicity: {
    word: "multiplicity",
    meaning:
      "How many solutions have run together at one point, as two do at a double root, or where two curves touch.",
  },
  "normal-form": {
    word: "normal form",
    meaning:
      "The remainder on division by a Gröbner basis. It does not depend on the choice of divisors, and is 0 exactly for members of the ideal.",
  },
  radical: {
    word: "radical",
    meaning:
      "The polynomials of which some power lies in the ideal. They are those that are 0 at every solution, complex ones included.",
  },
  "reduced-basis": {
    word: "reduced basis",
    meaning: say`The Gröbner basis in which each leading coefficient is 1, and no leading ${TERM} divides a ${TERM} of another member. An ideal has exactly one for each order.`,
  },
  remainder: {
    word: "remainder",
    meaning: say`What is left when no leading ${TERM} of the divisors divides any ${TERM}. To reduce a polynomial is to find its remainder.`,
  },
  representation: {
    word: "representation",
    meaning: say`A way to write a pair’s S-polynomial as ${math(indexed("h", 1), "·", f(0), "+", indexed("h", 2), "·", f(1), "+", "…")} in which every product has its leading ${TERM} below the pair’s lcm. A list is a Gröbner basis exactly when every pair has one.`,
  },
  "s-polynomial": {
    word: "S-polynomial",
    meaning: say`Multiply two polynomials so that each leads with the lcm of their leading ${TERMS}, and subtract. The lcm cancels, and what is left is their S-polynomial.`,
  },
  settled: {
    word: "settled",
    meaning:
      "A pair is settled once it has been reduced, or skipped for a reason. Either way it has a representation.",
  },
  staircase: {
    word: "staircase",
    meaning: say`The edge between the ${TERMS} that some leading ${TERM} divides and those that none does.`,
  },
  "standard-term": {
    word: say`standard ${TERM}`,
    meaning: say`A ${TERM} that no leading ${TERM} of the Gröbner basis divides. Every normal form is made of these.`,
  },
  sugar: {
    word: "sugar",
    meaning:
      "The degree that a polynomial would have if the given ones had been made homogeneous, so that cancelling could not lower it. Taking the pair with the least sugar first keeps degrees low.",
  },
  support: { word: "support", meaning: "The polynomials that a pair’s representation uses." },
  syzygy: {
    word: "syzygy",
    meaning: say`A way for multiples of the leading ${TERMS} to cancel. Each pair gives one, and a pair whose syzygy follows from others needs no reduction.`,
  },
  term: {
    word: TERM,
    meaning: worded(
      "A product of variables, without a coefficient. Some books call that a monomial.",
      "A product of variables, without a coefficient. With its coefficient, it is a term.",
    ),
  },
  "term-order": {
    word: say`${TERM} order`,
    meaning: say`A ranking of all ${TERMS} in which 1 is the smallest, and which multiplying by a ${TERM} does not upset.`,
  },
} satisfies Record<Keyword, Entry> & Record<string, Entry>;

/** Makes a word that opens its entry. The engine marks only those of `Keyword`, but any entry opens alike. */
export function word(entry: keyof typeof GLOSSARY, shown: Prose = GLOSSARY[entry].word): Text {
  const words = { paper: wordsIn(shown, "paper"), textbook: wordsIn(shown, "textbook") };
  return [{ keyword: { words, entry: entry as Keyword } }];
}
