import type { JSX } from "preact";
import type { Working, WorkingRow } from "../generated/types";
import { type Picking, picks } from "../picture/board";
import { grouped } from "../shared/numbers";
import { Mathematics, SignedTerm, Text } from "../shared/typeset";

type Props = {
  working: Working;
  /** This is the text of the last row. */
  current: string | null;
  /** The head names the term of each column, and shades it if a leading term divides it. */
  hasHead: boolean;
  picking?: Picking;
};

/** The working has one column for each term. */
export function Columns({ working, current, hasHead, picking }: Props): JSX.Element {
  const { columns, has_lcm, focus, earlier, rows } = working;
  const isCut = [0, 1].map((side) => rows.some(({ left_out }) => left_out[side]));
  const leftOut = ({ left_out }: WorkingRow, side: 0 | 1): JSX.Element | undefined =>
    isCut[side] ? (
      <td class="small">{left_out[side] > 0 && `${grouped(left_out[side])} more`}</td>
    ) : undefined;

  function cell(row: WorkingRow, column: number): JSX.Element {
    const found = row.cells.find((cell) => cell.column === column);
    const isZero = row.cells.length + row.left_out[0] + row.left_out[1] === 0;
    const kinds = [
      has_lcm && column === 0 && "lcm",
      column === focus && "focus",
      found?.is_struck && "struck",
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
    <table class="columns">
      {earlier.length > 0 && (
        <caption class="small">
          <Text>{earlier}</Text>
        </caption>
      )}
      {hasHead && columns.length > 0 && (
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

/** Scrolls the box of the working to its newest line, and to the column that the line is about. */
export function followNewest(box: HTMLElement): void {
  const row = box.querySelector(".columns tbody tr:last-child");
  const [label, focus] = ["th", ".focus"].map((part) => row?.querySelector(part)?.getBoundingClientRect());
  if (!label) return;
  const { left, top } = box.getBoundingClientRect();
  const start = focus ? focus.left - left + box.scrollLeft - label.width : 0;
  const isInSight = start + label.width < box.clientWidth * 0.45;
  box.scrollTo(isInSight ? 0 : start, label.bottom - top + box.scrollTop - box.clientHeight + 4);
}
