// A working that is wider than its box gives up its finished rows and columns first. If that is not
// enough its rows wrap, and what would still be too long is folded into a count.

import type { Cell, Working, WorkingRow } from "../generated/types";

/** The last multiple and the rows above and below it always stay. */
const LEAST_ROWS = 3;
/** A wrapped row is folded after about this many lines. */
const MOST_LINES = 2;

/** These are the widths of a working's columns, of its rows' labels and of its box, in pixels. */
export type Widths = { columns: number[]; labels: number; box: number };

export type Fitted = { working: Working; isWrapped: boolean; isPartial: boolean };

export const unfitted = (working: Working): Fitted => ({ working, isWrapped: false, isPartial: false });

/** Fits a working into its box. A student who picks a term must see them all, so then nothing is folded. */
export function fitted(working: Working, widths: Widths, mayFold: boolean): Fitted {
  let rest = working;
  for (const first of possibleStarts(working.rows)) {
    rest = withoutRowsBefore(first, working);
    const columns = columnsOf(rest);
    if (widths.labels + widthOf(columns, widths) <= widths.box) {
      return { working: withColumns(columns, rest), isWrapped: false, isPartial: first > 0 };
    }
  }
  const rows = mayFold ? rest.rows.map((row) => folded(row, working.focus, widths)) : rest.rows;
  const isPartial = cellCount(rows) < cellCount(working.rows);
  return { working: { ...rest, rows }, isWrapped: true, isPartial };
}

const cellCount = (rows: WorkingRow[]): number => rows.reduce((sum, row) => sum + row.cells.length, 0);

/** A table begins with its top row or with a sum. */
function possibleStarts(rows: WorkingRow[]): number[] {
  const sums = [...rows.keys()].filter((at) => rows[at]?.is_sum && at <= rows.length - LEAST_ROWS);
  return [0, ...sums];
}

/** Lists the columns that some rows use. The focus stays, because a sum of 0 is written there. */
function columnsOf({ rows, focus }: Working): number[] {
  const used = rows.flatMap((row) => row.cells.map((cell) => cell.column));
  return [...new Set([focus, ...used])].sort((a, b) => a - b);
}

function widthOf(columns: number[], widths: Widths): number {
  return columns.reduce((sum, column) => sum + (widths.columns[column] ?? 0), 0);
}

function withoutRowsBefore(first: number, working: Working): Working {
  if (first === 0) return working;
  const rows = working.rows.slice(first).map((row, at) => (at === 0 ? { ...row, is_sum: false } : row));
  return { ...working, rows, earlier: ["The finished lines are hidden."] };
}

/** Keeps only these columns, which must include all that the rows use. */
function withColumns(columns: number[], working: Working): Working {
  const renumbered = (cell: Cell): Cell => ({ ...cell, column: columns.indexOf(cell.column) });
  return {
    ...working,
    rows: working.rows.map((row) => ({ ...row, cells: row.cells.map(renumbered) })),
    columns: working.columns.filter((_, column) => columns.includes(column)),
    focus: columns.indexOf(working.focus),
    has_lcm: working.has_lcm && columns[0] === 0,
  };
}

/** Keeps a row's first terms and counts the others. If that would hide the focus, the row begins there. */
function folded(row: WorkingRow, focus: number, widths: Widths): WorkingRow {
  const columns = row.cells.map((cell) => cell.column);
  const fits = (from: number, to: number): boolean =>
    widths.labels + widthOf(columns.slice(from, to), widths) <= MOST_LINES * widths.box;
  const focusAt = columns.indexOf(focus);
  const start = focusAt > 0 && !fits(0, focusAt + 1) ? focusAt : 0;
  let end = Math.min(start + 1, columns.length);
  while (end < columns.length && fits(start, end + 1)) end += 1;
  const [before, after] = row.left_out;
  return {
    ...row,
    cells: row.cells.slice(start, end),
    left_out: [before + start, after + columns.length - end],
  };
}
