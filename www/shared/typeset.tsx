// This file typesets the trees of `src/show/text/`. It builds elements, never HTML text.

import "./typeset.css";
import { type ComponentChild, createContext, type HTMLAttributes, type JSX } from "preact";
import { useContext, useMemo, useState } from "preact/hooks";
import type { Addend, Atom, Formula, Ink, Power, Span, Sum } from "../generated/types";
import { change } from "./link";
import { grouped } from "./numbers";
import { asPair } from "./pointing";
import { type Maths, type Prose, say, TERM, TERMS } from "./prose";
import { reading, words } from "./words";

const TERMS_BEFORE_FOLD = 12;
const FOLDED_TERMS = 4;
/** This many terms stay in front of a fold that comes before the underlined term. */
const OPENING_TERMS = 2;
const DIGITS_BEFORE_FOLD = 24;
const FIRST_DIGITS = 5;
const LAST_DIGITS = 3;
/** A formula about this long is kept on one line. */
const SHORT = 24;

/** Where this is true, nothing is folded, as on paper. */
export const Unfolded = createContext(false);

/** A link to a step calls this. Where it is undefined, the link is plain words. */
export const GoToStep = createContext<((step: number) => void) | undefined>((step) =>
  change({ step: `${step}`, line: undefined, tool: undefined }),
);

/** This holds the colours of the polynomials in play, by their indices. */
export const Inks = createContext<ReadonlyMap<number, Ink>>(new Map());

/** This holds the polynomial that each element with `data-polynomial` shows. */
export const shownPolynomials = new WeakMap<Element, Sum>();

export function Text({ children }: { children: Prose | Maths }): JSX.Element {
  return useMemo(() => <>{[children].flat().map(span)}</>, [children, words()]);
}

export function Mathematics({ children }: { children: Formula }): JSX.Element {
  return useMemo(() => formula(children), [children, words()]);
}

function span(part: Span): ComponentChild {
  if (typeof part === "string") return part;
  if ("worded" in part) return reading(part.worded);
  if ("math" in part) return formula(part.math);
  if ("step" in part) return <StepLink {...part.step} />;
  return <Keyword words={reading(part.keyword.words)} entry={part.keyword.entry} />;
}

/** This is not a button element, since a line could break between that and the punctuation after it. */
function pressable(onPress?: () => void): HTMLAttributes<HTMLSpanElement> {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    (event.currentTarget as HTMLElement).click();
  }
  return { role: "button", tabIndex: 0, class: "plain", onClick: onPress, onKeyDown };
}

function Keyword({ words, entry }: { words: string; entry: string }): JSX.Element {
  return <span {...{ ...pressable(), "aria-haspopup": "dialog", "data-word": entry }}>{words}</span>;
}

function StepLink({ words, step }: { words: string; step: number }): JSX.Element {
  const goTo = useContext(GoToStep);
  return <span {...(goTo && { ...pressable(() => goTo(step)), title: `Go to pair ${step}` })}>{words}</span>;
}

const lengthOf = ({ numerator, denominator, term }: Addend): number =>
  numerator.length + denominator.length + term.length;

function addendsOf(part: Atom): Addend[] {
  if ("polynomial" in part) return part.polynomial.addends;
  return "single" in part ? [part.single] : [];
}

function formula(atoms: Formula): JSX.Element {
  const addends = atoms.flatMap(addendsOf);
  const length = addends.reduce((sum, addend) => sum + lengthOf(addend), 2 * (atoms.length + addends.length));
  return <span class={length <= SHORT ? "math short" : "math"}>{atoms.map(atom)}</span>;
}

function atom(part: Atom): ComponentChild {
  if ("worded" in part) return reading(part.worded).map(atom);
  if ("member" in part) return <Member k={part.member} />;
  if ("single" in part) return addend(part.single, 0);
  if ("polynomial" in part) return <Polynomial sum={part.polynomial} />;
  if ("function" in part) return <span class="word">{part.function}</span>;
  if ("operator" in part) return operator(part.operator);
  if ("symbol" in part) return part.symbol === "," ? ", " : part.symbol;
  const [i, j] = part.pair;
  return (
    <span class="short" {...asPair(i, j)}>
      <i>S</i>({member(i)}, {member(j)})
    </span>
  );
}

/** A line may break before an operator, and not after it. */
function operator(sign: string): ComponentChild {
  if (sign === "·") return <span class="times">·</span>;
  return ` ${sign === "-" ? "−" : sign}\u00a0`;
}

const member = (k: number): ComponentChild => power({ stem: "f", index: `${k + 1}`, exponent: "" });

function Member({ k }: { k: number }): JSX.Element {
  return (
    <span data-is={`f${k + 1}`} data-ink={useContext(Inks).get(k)}>
      {member(k)}
    </span>
  );
}

/** Shows a term of a table's row, with its sign close up. */
export function SignedTerm({ addend: part, isFirst }: { addend: Addend; isFirst: boolean }): JSX.Element {
  return (
    <span class="math">
      {!isFirst && !part.is_negative && "+"}
      {addend(part, 0)}
    </span>
  );
}

function addend(part: Addend, at: number): ComponentChild {
  const { is_negative, numerator, denominator, powers, term, is_marked } = part;
  const gap = powers.some(({ stem }) => [...stem].length > 1) && operator("·");
  const isConstant = powers.length === 0;
  return [
    at > 0 && operator(is_negative ? "-" : "+"),
    <span key="body" class={lengthOf(part) <= SHORT ? "short" : undefined}>
      {at === 0 && is_negative && "−"}
      {!isConstant && number(numerator, denominator)}
      <span class={is_marked ? "lead" : undefined} data-is={term || undefined}>
        {isConstant
          ? number(numerator, denominator)
          : powers.map((factor, k) => [k > 0 && gap, power(factor)])}
      </span>
    </span>,
  ];
}

function power({ stem, index, exponent }: Power): ComponentChild {
  if (stem === "√")
    return (
      <span class="root">
        <span class="unseen">√</span>
        {index.replace("-", "−")}
      </span>
    );
  const below = index && <sub>{index}</sub>;
  const above = exponent && (
    <sup>
      <span class="unseen">^</span>
      {exponent}
    </sup>
  );
  const isStacked = index && exponent && index.length <= exponent.length;
  return [
    <i key="name">{stem}</i>,
    isStacked ? <span class="stacked">{[below, above]}</span> : [below, above],
  ];
}

function foldedDigits(digits: string): ComponentChild {
  if (digits.length <= DIGITS_BEFORE_FOLD || digits.includes(".")) return digits;
  return <LongNumber key={digits} digits={digits} />;
}

function number(numerator: string, denominator: string): ComponentChild {
  const top = foldedDigits(numerator);
  const bottom = foldedDigits(denominator);
  if (!bottom) return top;
  return (
    <span class="fraction">
      <span>{top}</span>
      <span class="unseen">/</span>
      <span>{bottom}</span>
    </span>
  );
}

function LongNumber({ digits }: { digits: string }): JSX.Element {
  const [isOpen, setOpen] = useState(useContext(Unfolded));
  if (isOpen) return <>{digits}</>;
  return (
    <button
      type="button"
      class="fold"
      title={`Show all ${digits.length} digits`}
      onClick={() => setOpen(true)}
    >
      {digits.slice(0, FIRST_DIGITS)}…{digits.slice(-LAST_DIGITS)}
    </button>
  );
}

function Polynomial({ sum }: { sum: Sum }): JSX.Element {
  const [opened, setOpened] = useState<Sum | undefined>(undefined);
  const { addends, omitted } = sum;
  const isOpen = useContext(Unfolded) || opened === sum;
  const isFolded = !isOpen && addends.length > TERMS_BEFORE_FOLD;
  const underlined = addends.findIndex((next) => next.is_marked);
  // The underlined term stays in sight, however far along it is.
  const skipped = isFolded && underlined >= FOLDED_TERMS ? underlined - OPENING_TERMS : 0;
  const end = isFolded ? Math.min(skipped + FOLDED_TERMS, addends.length) : addends.length;
  const hidden = addends.length - end + omitted;
  const counted = (count: number, kind: string): JSX.Element => (
    <Text>{say`${grouped(count)} ${kind}${count === 1 ? TERM : TERMS}`}</Text>
  );
  const fold = (label: JSX.Element): JSX.Element => (
    <button type="button" class="fold words" onClick={() => setOpened(sum)}>
      {label}
    </button>
  );
  const stretch = (from: number, to: number): ComponentChild =>
    addends.slice(from, to).map((next, at) => addend(next, from + at));
  function hiddenTerms(): JSX.Element {
    const label = counted(hidden, "more ");
    if (end < addends.length) return fold(label);
    return <span class="small">{label}, too many to show</span>;
  }
  function register(element: Element | null): void {
    if (element) shownPolynomials.set(element, sum);
  }
  return (
    <span data-polynomial ref={register}>
      {skipped > 0 && [stretch(0, OPENING_TERMS), operator("+"), fold(counted(skipped, ""))]}
      {stretch(skipped > 0 ? underlined : 0, end)}
      {hidden > 0 && operator("+")}
      {hidden > 0 && hiddenTerms()}
    </span>
  );
}
