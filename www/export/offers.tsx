// An offer is a button that saves a file, and this file draws rows of them.

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card, Notation, Words, Written } from "../generated/types";
import type { Reply } from "../shared/calls";
import { askOnce } from "../shared/engine";
import { Action, Notes } from "../shared/fields";
import { useLingering } from "../shared/use-answer";
import { words } from "../shared/words";
import { save } from "./saving";

/** An offer is a file that the engine writes, or something else to do. */
export type Offer = { name: string } & (
  | { file: string; write: () => Promise<Reply<Written>> }
  | { act: () => void }
);

/** Offers one document in both notations. */
export function documentFiles(
  stem: string,
  write: (notation: Notation, words: Words) => Promise<Reply<Written>>,
): Offer[] {
  return [
    { name: "LaTeX", file: `${stem}.tex`, write: () => write("latex", words()) },
    { name: "Markdown", file: `${stem}.md`, write: () => write("markdown", words()) },
  ];
}

/** Returns the group that saves these cards, if there are any. */
export function documentOffers(
  title: string,
  stem: string,
  cards: Card[],
): { label: string; offers: Offer[] }[] {
  const offers = documentFiles(stem, (notation, words) =>
    askOnce("document", { title, cards, notation, words }),
  );
  return cards.length > 0 ? [{ label: title, offers }] : [];
}

type Props = { label?: string; offers: Offer[]; onAct?: () => void; children?: ComponentChildren };

/** Shows a row of buttons, with any notes or failure from the one that was last pressed. */
export function Offers({ label, offers, onAct, children }: Props): JSX.Element {
  const [said, setSaid] = useState<{ isBusy?: boolean; notes?: string[]; failure?: string }>({});
  const isSlow = useLingering(said.isBusy === true);
  async function take(offer: Offer): Promise<void> {
    if ("act" in offer) {
      offer.act();
      return onAct?.();
    }
    setSaid({ isBusy: true });
    const { answer, failure } = await offer.write();
    try {
      if (answer) await save(offer.file, answer.text);
      setSaid({ notes: answer?.notes, failure: failure?.message });
    } catch (error) {
      setSaid({ failure: `The browser could not make this file (${error}).` });
    }
  }
  return (
    <fieldset class="offers">
      {label && <legend class="label">{label}</legend>}
      <div class="row">
        {children}
        {offers.map((offer) => (
          <Action key={offer.name} isOff={isSlow} onClick={() => take(offer)}>
            {offer.name}
          </Action>
        ))}
      </div>
      {isSlow && <progress aria-label="Working" />}
      <Notes notes={said.notes ?? []} />
      {said.failure && <p role="alert">{said.failure}</p>}
    </fieldset>
  );
}
