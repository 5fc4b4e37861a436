// A pager turns the pages of a list that is too long to show.

import type { JSX } from "preact";
import type { Window } from "../generated/types";
import { Action } from "../shared/fields";
import { grouped } from "../shared/numbers";

type PagerProps = { window: Window; what: string; first?: number; onTurn: (from: number) => void };

/** `first` is the number of the list's first entry. */
export function Pager({
  window: { from, to, total },
  what,
  first = 1,
  onTurn,
}: PagerProps): JSX.Element | null {
  if (to - from === total) return null;
  return (
    <div class="row pager">
      <span class="small">
        {what} {grouped(from + first)} to {grouped(to + first - 1)} of {grouped(total + first - 1)}
      </span>
      <Action isOff={from === 0} onClick={() => onTurn(Math.max(2 * from - to, 0))}>
        Earlier
      </Action>
      <Action isOff={to === total} onClick={() => onTurn(to)}>
        Later
      </Action>
    </div>
  );
}
