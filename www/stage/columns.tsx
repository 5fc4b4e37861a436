// This file draws the working, with one column for each term.

import type { JSX } from "preact";
import type { WorkingRow } from "../generated/types";
import { type Picking, picks } from "../picture/board";
import { grouped } from "../shared/numbers";
import { say, TERM, TERMS } from "../shared/prose";
import { Mathematics, SignedTerm, Text } from "../shared/typeset";
import type { Fitted, Widths } from "./fitting";

type Props = {
  fit: Fitted;
  /** This is the text of the last row. */
  current: string | null;
  /** The head names the term of each column, and shades it if a leading term divides it. */
  hasHead: boolean;
  picking?: Picking;
  onShowAll: () => void;
};

export function Columns({ fit, current, hasHead, picking, onShowAll }: Props): JSX.Element {
  const { columns, has_lcm, focus, earlier, rows } = fit.working;
  const isCut = [0, 1].map((side) => rows.some(({ left_out }) => left_out[side]));

  function leftOut({ left_out }: WorkingRow, side: 0 | 1): JSX.Element | null {
    if (!isCut[side]) return null;
    const count = left_out[side];
    const words = say`${side ? "+ " : ""}${grouped(count)} more ${count === 1 ? TERM : TERMS}`;
    return <td class="small left-out">{count > 0 && <Text>{words}</Text>}</td>;
  }

  function cell(row: WorkingRow, column: number): JSX.Element {
    const found = row.cells.find((cell) => cell.column === column);
    const isZero = row.cells.length + row.left_out[0] + row.left_out[1] === 0;
    const kinds = [
      has_lcm && column === 0 && "lcm",
      column === focus && "focus",
      found?.is_struck && "struck",
      // Where there is no room for the head, the last row is shaded instead.
      hasHead && found && row === rows.at(-1) && columns[column]?.[1] && "shaded",
    ];
    const term = found && (
      <SignedTerm addend={found.addend} isFirst={found === row.cells[0] && !row.left_out[0]} />
    );
    const isPickable = picking && found && row === rows.at(-1);
    return (
      <td class={kinds.filter(Boolean).join(" ")}>
        {isPickable ? (
          <button type="button" {...picks(picking, found.addend.term || "1")}>
            {term}
          </button>
        ) : (
          term
        )}
        {isZero && column === focus && <span class="math">0</span>}
      </td>
    );
  }
  return (
    <table class={fit.isWrapped ? "columns wrapped" : "columns"}>
      {(earlier.length > 0 || fit.isPartial) && (
        <caption class="small">
          <Text>{earlier}</Text>{" "}
          {fit.isPartial && (
            <button type="button" class="plain" onClick={onShowAll}>
              Show all
            </button>
          )}
        </caption>
      )}
      {hasHead && !fit.isWrapped && columns.length > 0 && (
        <thead>
          <tr>
            <td colSpan={isCut[0] ? 2 : 1} />
            {columns.map(([term, isShaded]) => (
              <th scope="col" class={isShaded ? "shaded" : undefined}>
                <Mathematics>{term}</Mathematics>
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((row) => (
          <tr
            key={row.number}
            class={`${row.is_sum ? "sum" : ""} ${row.is_newest ? "newest" : ""}`}
            data-ink={row.ink}
            data-of={row.member === null ? undefined : `f${row.member + 1}`}
            data-current={(row === rows.at(-1) && current) || undefined}
          >
            <th scope="row">
              <Text>{row.label}</Text>
            </th>
            {leftOut(row, 0)}
            {columns.map((_, column) => cell(row, column))}
            {columns.length === 0 && <td class="math">0</td>}
            {leftOut(row, 1)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Measures the whole table in a box. It returns nothing if the table fits. */
export function widthsIn(box: HTMLElement): Widths | undefined {
  const table = box.querySelector(".columns");
  if (!table || table.scrollWidth <= box.clientWidth + 1) return undefined;
  const cells = table.querySelectorAll("tbody tr:last-child td:not(.left-out)");
  const columns = [...cells].map((cell) => cell.getBoundingClientRect().width);
  const labels = table.scrollWidth - columns.reduce((sum, width) => sum + width, 0);
  return { columns, labels, box: box.clientWidth };
}

/** Scrolls the box of the working to its newest line, and to the column that the line is about. */
export function followNewest(box: HTMLElement): void {
  const row = box.querySelector(".columns tbody tr:last-child");
  const [label, focus] = ["th", ".focus"].map((part) => row?.querySelector(part)?.getBoundingClientRect());
  if (!row || !label) return;
  const { left, top } = box.getBoundingClientRect();
  const start = focus ? focus.left - left + box.scrollLeft - label.width : 0;
  const isInSight = start + label.width < box.clientWidth * 0.45;
  box.scrollTo(
    isInSight ? 0 : start,
    row.getBoundingClientRect().bottom - top + box.scrollTop - box.clientHeight + 4,
  );
}
