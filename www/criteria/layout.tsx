// The modes of Criteria share this heading, these cards and these controls.

import type { ComponentChildren, JSX } from "preact";
import type { Card as CardData } from "../generated/types";
import { Card } from "../shared/card";
import { useClicker } from "../shared/clicker";
import { Action, Select } from "../shared/fields";
import { addressOf, change, go, useLink, wholeNumber } from "../shared/link";
import { type Prose, say, TERMS } from "../shared/prose";
import { Text } from "../shared/typeset";
import { OpenInSteps } from "../shared/visits";

export const MODES = {
  chain: say`A chain of ${TERMS}`,
  set: say`A whole set of ${TERMS}`,
  basics: "Multiples, divisors, gcd, lcm",
  gallery: "The gallery of cases",
};
export type Mode = keyof typeof MODES;

export function ModeChoice({ mode }: { mode: Mode }): JSX.Element {
  return (
    <Select<Mode>
      label="Look at"
      value={mode}
      choices={MODES}
      onChoose={(next) => go("criteria", { mode: next === "chain" ? undefined : next })}
    />
  );
}

export function Heading({ mode, title, hint }: { mode: Mode; title: Prose; hint: Prose }): JSX.Element {
  return (
    <div>
      {mode === "chain" && (
        <p class="small purpose">
          Staircase shows how Gröbner bases are computed. New to them?{" "}
          <a href={addressOf("learn")}>Start with the lessons</a>.
        </p>
      )}
      <h1>
        <Text>{title}</Text>
      </h1>
      <p class="hint">
        <Text>{hint}</Text>{" "}
        {mode !== "chain" && (
          <button type="button" class="plain" onClick={() => go("criteria", { mode: undefined })}>
            Back to the chain
          </button>
        )}
      </p>
    </div>
  );
}

const CARDS_BEFORE_PROOF = 2;

/** The first card is the verdict. One with a system opens it in Steps. */
export function Cards({
  cards,
  isStale,
  hasProof,
  lightsClauses,
  more,
}: {
  cards: CardData[];
  isStale: boolean;
  hasProof?: boolean;
  /** This tells whether the second card’s checks are the diagram’s clauses. */
  lightsClauses?: boolean;
  more?: ComponentChildren;
}): JSX.Element {
  // A clicker uncovers the verdict, its clauses and then its proof, so that the class can guess first.
  const page = wholeNumber(useLink().keys.present);
  const shown = Math.min(page ?? cards.length, cards.length);
  useClicker((direction) => {
    const isOver = direction > 0 && shown >= Math.min(cards.length, CARDS_BEFORE_PROOF);
    if (isOver && hasProof) change({ why: "1" });
    else change({ present: `${Math.min(Math.max(shown + direction, 0), cards.length)}` });
  });
  return (
    <div class={isStale ? "stack cards stale" : "stack cards"} inert={isStale}>
      {page === 0 && <p class="guess">Can it be skipped? Guess first.</p>}
      {cards.slice(0, shown).map((card, at) => {
        if (page !== undefined && at > 0 && at < shown - 1) return null;
        const { system } = card;
        const extra = at === cards.length - 1 && more;
        return (
          <Card card={card} isStatus={at === 0} areClauses={lightsClauses && at === 1}>
            {at === 0 && hasProof && (
              <div class="row">
                <Action kind="primary" onClick={() => go("criteria", { why: "1" })}>
                  Show why
                </Action>
              </div>
            )}
            {(system || extra) && (
              <div class="row">
                {system && <OpenInSteps system={system}>Step through this system</OpenInSteps>}
                {extra}
              </div>
            )}
          </Card>
        );
      })}
    </div>
  );
}

export function Tick({
  name,
  isOn,
  children,
}: {
  name: string;
  isOn: boolean;
  children: Prose;
}): JSX.Element {
  return (
    <label class="tick-box">
      <input type="checkbox" checked={isOn} onChange={() => change({ [name]: isOn ? undefined : "1" })} />
      <Text>{children}</Text>
    </label>
  );
}
