// A working that is wider than its box gives up its finished rows and columns first. If that is not
// enough its rows wrap, and what would still be too long is folded into a count.

import type { Working, WorkingRow } from "../generated/types";

/** The last multiple and the rows above and below it always stay. */
const LEAST_ROWS = 3;
/** A wrapped row is folded after about this many lines. */
const MOST_LINES = 2;

/** These are the widths of a working's columns, and the width that its box has for them, in pixels. */
export type Widths = { columns: number[]; room: number };

export type Fitted = { working: Working; isWrapped: boolean; isPartial: boolean };

export const unfitted = (working: Working): Fitted => ({ working, isWrapped: false, isPartial: false });

/** Fits a working into its box. A student who picks a term must see them all, so then nothing is folded. */
export function fitted(working: Working, widths: Widths, mayFold: boolean): Fitted {
  let rows = working.rows;
  for (const first of possibleStarts(working.rows)) {
    rows = working.rows.slice(first);
    const columns = columnsOf(rows, working.focus);
    if (widthOf(columns, widths) <= widths.room) {
      return { working: part(working, rows, columns), isWrapped: false, isPartial: first > 0 };
    }
  }
  const all = columnsOf(rows, working.focus);
  const columns = mayFold ? stretchAround(working.focus, all, widths) : all;
  const isPartial = rows.length < working.rows.length || columns.length < all.length;
  return { working: part(working, rows, columns), isWrapped: true, isPartial };
}

/** A table begins with its top row or with a sum. */
function possibleStarts(rows: WorkingRow[]): number[] {
  const sums = [...rows.keys()].filter((at) => rows[at]?.is_sum && at <= rows.length - LEAST_ROWS);
  return [0, ...sums];
}

/** Lists the columns that some rows use. The focus stays, because a sum of 0 is written there. */
function columnsOf(rows: WorkingRow[], focus: number): number[] {
  const used = rows.flatMap((row) => row.cells.map((cell) => cell.column));
  return [...new Set([focus, ...used])].sort((a, b) => a - b);
}

function widthOf(columns: number[], widths: Widths): number {
  return columns.reduce((sum, column) => sum + (widths.columns[column] ?? 0), 0);
}

/** Chooses the columns that a folded row shows. They begin with the first, unless that would hide the focus. */
function stretchAround(focus: number, columns: number[], widths: Widths): number[] {
  const fits = (stretch: number[]): boolean => widthOf(stretch, widths) <= MOST_LINES * widths.room;
  const at = columns.indexOf(focus);
  const start = fits(columns.slice(0, at + 1)) ? 0 : at;
  let end = at + 1;
  while (end < columns.length && fits(columns.slice(start, end + 1))) end += 1;
  return columns.slice(start, end);
}

/** Cuts some rows and columns out of a working. Each row counts the terms that it loses on either side. */
function part(working: Working, rows: WorkingRow[], columns: number[]): Working {
  const [leftmost = 0] = columns;
  function cut(row: WorkingRow, at: number): WorkingRow {
    const kept = row.cells.filter((cell) => columns.includes(cell.column));
    const before = row.cells.filter((cell) => cell.column < leftmost).length;
    const after = row.cells.length - kept.length - before;
    return {
      ...row,
      is_sum: row.is_sum && at > 0,
      cells: kept.map((cell) => ({ ...cell, column: columns.indexOf(cell.column) })),
      left_out: [row.left_out[0] + before, row.left_out[1] + after],
    };
  }
  return {
    ...working,
    rows: rows.map(cut),
    columns: working.columns.filter((_, column) => columns.includes(column)),
    focus: columns.indexOf(working.focus),
    has_lcm: working.has_lcm && leftmost === 0,
    earlier: rows.length < working.rows.length ? ["The finished lines are hidden."] : working.earlier,
  };
}
