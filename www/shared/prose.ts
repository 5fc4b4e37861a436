// The page builds its own sentences as the same trees that the engine sends. Indices count from 0.

import type { Addend, Atom, Formula, Span, Text, Words } from "../generated/types";

export type Prose = Text | string;
export type Maths = { math: Formula };

export function say(words: TemplateStringsArray, ...values: (Prose | Maths | number)[]): Text {
  return words.flatMap((before, at) => {
    const value = values[at] ?? "";
    return [before, typeof value === "number" ? `${value}` : value].flat();
  });
}

/** Makes a phrase that depends on the reader's vocabulary. */
export const worded = (paper: string, textbook: string): Text => [{ worded: { paper, textbook } }];

/** These stand for the reader's word for a product of variables, as in say`a leading ${TERM}`. */
export const TERM = worded("term", "monomial");
export const TERMS = worded("terms", "monomials");
export const CAPITAL_TERM = worded("Term", "Monomial");
export const CAPITAL_TERMS = worded("Terms", "Monomials");

/** Gives the words of a text as a string, in one vocabulary. */
export function wordsIn(prose: Prose, vocabulary: Words): string {
  if (typeof prose === "string") return prose;
  return prose.map((span) => wordsOf(span, vocabulary)).join("");
}

function wordsOf(span: Span, vocabulary: Words): string {
  if (typeof span === "string") return span;
  if ("worded" in span) return span.worded[vocabulary];
  if ("keyword" in span) return span.keyword.words[vocabulary];
  return "step" in span ? span.step.words : "";
}

const NUMBER: Addend = {
  is_negative: false,
  numerator: "",
  denominator: "",
  powers: [],
  term: "",
  is_marked: false,
};

export function fraction(numerator: number, denominator?: number): Maths {
  return {
    math: [{ single: { ...NUMBER, numerator: `${numerator}`, denominator: `${denominator ?? ""}` } }],
  };
}

/** Makes a term in single letters, as in `term({ x: 2, y: 1 })`. */
export function term(exponents: Record<string, number>): Maths {
  const powers = Object.entries(exponents).map(([stem, n]) => ({
    stem,
    index: "",
    exponent: n > 1 ? `${n}` : "",
  }));
  const text = powers.map(({ stem, exponent }) => (exponent ? `${stem}^${exponent}` : stem)).join("*");
  return { math: [{ single: { ...NUMBER, powers, term: text } }] };
}

export function indexed(stem: string, index: number | string): Maths {
  const power = { stem, index: `${index}`, exponent: "" };
  return { math: [{ single: { ...NUMBER, powers: [power], term: `${stem}_${index}` } }] };
}

export const f = (k: number): Maths => ({ math: [{ member: k }] });
export const t = (k: number): Maths => indexed("t", k + 1);
export const S = (i: number, j: number): Maths => ({ math: [{ pair: [i, j] }] });
export const LT: Maths = {
  math: [{ worded: { paper: [{ function: "lt" }], textbook: [{ function: "LM" }] } }],
};

/** A string is one character: a letter, an operator, or any other symbol. */
export function math(...parts: (Maths | string | number)[]): Maths {
  function atoms(part: Maths | string | number): Atom[] {
    if (typeof part === "number") return fraction(part).math;
    if (typeof part !== "string") return part.math;
    if (part.toUpperCase() !== part.toLowerCase()) return term({ [part]: 1 }).math;
    return ["+-=·≺≻".includes(part) ? { operator: part } : { symbol: part }];
  }
  return { math: parts.flatMap(atoms) };
}
