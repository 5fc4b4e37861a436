// This part of Orders sorts the terms of each polynomial under lex, grlex and grevlex.

import type { JSX } from "preact";
import { documentOffers } from "../export/offers";
import { useExports } from "../export/registry";
import { Card } from "../shared/card";
import type { Keys } from "../shared/link";
import { SystemBox, useSystem } from "../shared/system";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";

const OPENING = "3xyz^2 - 2y^3z + x^2z - 5xy^2 + x^3";

export function Sorting({ keys }: { keys: Keys }): JSX.Element {
  const box = useSystem(keys.system ?? OPENING);
  const asked = useAnswer("sorted", box.readable === null ? null : { system: box.readable }, 0);
  const { answer: rows = [] } = asked;
  const more = (box.understood?.count ?? 0) - rows.length;
  useExports({ groups: box.failure ? [] : documentOffers("The three orders", "orders", rows.flat()) });
  return (
    <div class="stack sorting">
      <SystemBox {...box} hasOwnOrder={false} rows={1} />
      <Working asked={asked} />
      <div class={box.failure ? "stack stale" : "stack awaited"} aria-busy={asked.isBusy}>
        {rows.map((cards, k) => (
          <div class="three-orders">
            {cards.map((card, at) => (
              <Card card={card} isStatus={k + at === 0} />
            ))}
          </div>
        ))}
        {more > 0 && !asked.isBusy && (
          <p class="small">Only the first {rows.length} polynomials are sorted.</p>
        )}
      </div>
    </div>
  );
}
