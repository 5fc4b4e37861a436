// The cast is the list of polynomials above the stage, with those in play in their colours.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Beat, Formula } from "../generated/types";
import { grouped } from "../shared/numbers";
import { say, TERMS } from "../shared/prose";
import { Mathematics, Text } from "../shared/typeset";

export type CastList = Pick<Beat, "members" | "inks" | "unlisted"> & { isWhole?: boolean };

/** A `Cut` says which members are shown, and how many terms of each. */
type Cut = { members: Beat["members"]; terms: number };

/** A box that overflows by less than this is only showing its indices. */
const SLACK_PIXELS = 6;

/** Lists the ways to show the list, from all of it to the least. */
function cutsOf({ members, inks, unlisted, isWhole }: CastList): Cut[] {
  const inPlay = members.filter(({ index }) => inks.some(([k, ink]) => k === index && ink !== "zero"));
  const needed = inPlay.length > 0 && !isWhole ? inPlay : members;
  const whole = [members, needed].map((shown) => ({ members: shown, terms: Number.POSITIVE_INFINITY }));
  const shortened = [2, 1].map((terms) => ({ members: needed, terms }));
  const fewer = needed.map((_, at) => ({ members: needed.slice(0, needed.length - at), terms: 1 }));
  // Each try costs a layout, which the beats of a long run cannot spare.
  return unlisted > 0 && needed.some(({ formula }) => termCount(formula) > 6)
    ? fewer
    : [...whole, ...shortened, ...fewer];
}

function termCount(formula: Formula): number {
  const last = formula.at(-1);
  return last && "polynomial" in last ? last.polynomial.addends.length + last.polynomial.omitted : 0;
}

export function Cast({ list }: { list: CastList }): JSX.Element {
  const box = useRef<HTMLOListElement>(null);
  const [tried, setTried] = useState({ of: list.members, count: 0 });
  const count = tried.of === list.members ? tried.count : 0;
  const cuts = cutsOf(list);
  const { members, terms } = cuts[count] ?? { members: [], terms: 0 };
  useLayoutEffect(() => {
    const { scrollHeight = 0, clientHeight = 0 } = box.current ?? {};
    const overflows = scrollHeight > clientHeight + SLACK_PIXELS;
    if (overflows && count + 1 < cuts.length) setTried({ of: list.members, count: count + 1 });
  });
  // What did not fit may fit after a change of width or of font.
  useLayoutEffect(() => {
    const startAgain = (): void => setTried({ of: [], count: 0 });
    addEventListener("resize", startAgain);
    document.fonts.addEventListener("loadingdone", startAgain);
    return () => {
      removeEventListener("resize", startAgain);
      document.fonts.removeEventListener("loadingdone", startAgain);
    };
  }, []);
  const inkOf = new Map(list.inks);
  const others = list.unlisted + list.members.length - members.length;
  return (
    <ol class="cast" aria-label="The list" ref={box}>
      {members.map(({ index, formula }) => (
        <li key={index} data-is={`f${index + 1}`} data-ink={inkOf.get(index)}>
          <Head formula={formula} terms={terms} />
        </li>
      ))}
      {others > 0 && <li class="small">and {grouped(others)} more</li>}
      {members.length + others === 0 && <li class="small">The list is empty.</li>}
    </ol>
  );
}

/** Shows the first terms of a member, and counts the rest, so that it never looks complete. */
function Head({ formula, terms }: { formula: Formula; terms: number }): JSX.Element {
  const last = formula.at(-1);
  const rest = termCount(formula) - terms;
  // The count would be longer than one term.
  if (rest <= 1 || !last || !("polynomial" in last)) return <Mathematics>{formula}</Mathematics>;
  const head = { polynomial: { addends: last.polynomial.addends.slice(0, terms), omitted: 0 } };
  return (
    <>
      <Mathematics>{formula.with(-1, head)}</Mathematics>{" "}
      <span class="small">
        <Text>{say`+ ${grouped(rest)} ${TERMS}`}</Text>
      </span>
    </>
  );
}
