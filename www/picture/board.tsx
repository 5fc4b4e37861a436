// This file draws a `Board` of the engine. Every grid, solid, table, graph and chart of the page comes through here.

import "./board.css";
import type { HTMLAttributes, JSX, Ref } from "preact";
import { useMemo } from "preact/hooks";
import type { Area, Board as BoardData, Label, Placed, Square, Stroke } from "../generated/types";
import { say, TERM } from "../shared/prose";
import { Text } from "../shared/typeset";
import { plainly } from "../shared/words";
import { along, centredOn, inEms, length } from "./geometry";

/** The attributes that a view adds to a part, such as its handles and its listeners. */
export type Attributes = Record<string, unknown>;

export type Props = {
  board: BoardData;
  root?: Ref<HTMLDivElement>;
  /** These go on the board itself. */
  attributes?: HTMLAttributes<HTMLDivElement>;
  forSquare?: (square: Square, index: number) => Attributes;
  /** A marker that gets attributes here becomes a button. */
  forMarker?: (marker: Placed) => Attributes | undefined;
};

export function Board({ board, root, attributes, forSquare, forMarker }: Props): JSX.Element {
  const { kind, size, square, squares, markers, labels } = board;
  const style = {
    "--wide": inEms(size[0]),
    "--high": inEms(size[1]),
    "--square-wide": length(square[0]),
    "--square-high": length(square[1]),
  };
  const drawing = useMemo(() => <Drawing board={board} />, [board]);
  return (
    <div class="board-room">
      <div class={`board of-${kind}`} style={style} ref={root} {...attributes}>
        {squares.map((next, index) => tile(next, forSquare?.(next, index)))}
        {drawing}
        {markers.map((marker, index) => tie(marker, index, markers))}
        {markers.map(ghost)}
        {markers.map((marker, index) => token(marker, index, forMarker?.(marker)))}
        {labels.map(label)}
      </div>
    </div>
  );
}

function tile({ at, fill, term, is_dotted }: Square, attributes?: Attributes): JSX.Element {
  return (
    <div
      class={is_dotted ? "tile dotted" : "tile"}
      style={{ transform: centredOn(at) }}
      data-tone={fill}
      data-is={term ?? undefined}
      {...attributes}
    />
  );
}

function Drawing({ board: { size, rules, areas, strokes } }: { board: BoardData }): JSX.Element {
  return (
    <svg viewBox={`0 0 ${size[0]} ${size[1]}`} aria-hidden="true">
      <pattern id="hatching" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(40)">
        <rect width="7" height="7" fill="var(--extended-soft)" />
        <rect width="1.4" height="7" fill="var(--extended)" opacity="0.7" />
      </pattern>
      {rules.map(line)}
      {areas.map(area)}
      {strokes.map(line)}
    </svg>
  );
}

function line({ points, pen, ink, stands_for }: Stroke): JSX.Element {
  return (
    <polyline
      class={`pen ${pen}-pen`}
      points={`${points}`}
      data-ink={ink}
      data-is={stands_for ?? undefined}
    />
  );
}

function area({ outlines, fill, facing }: Area): JSX.Element {
  const path = outlines.map(({ corners }) => `M${corners.join("L")}Z`).join("");
  return <path class={facing === null ? "area" : `area face across-${facing}`} d={path} data-tone={fill} />;
}

function label({ at, text, text_size, role, ink }: Label): JSX.Element {
  return (
    <div class={`writing as-${role}`} data-ink={ink} style={{ transform: centredOn(at) }} aria-hidden="true">
      <span style={{ "--size": length(text_size) }}>
        <Text>{text}</Text>
      </span>
    </div>
  );
}

/** A tie joins a term to the leading term of its polynomial. */
function tie({ at, tied_to, timing }: Placed, index: number, markers: Placed[]): JSX.Element | null {
  const lead = markers[tied_to ?? -1];
  if (!lead) return null;
  return (
    <div
      class={`tie ${timing}`}
      data-tie={index}
      data-ink={lead.ink}
      style={{ transform: along(lead.at, at) }}
    />
  );
}

/** A ghost shows where a marker came from. It is seen only during the movement. */
function ghost({ from, size, ink, look }: Placed): JSX.Element | null {
  if (!from || look === "landmark") return null;
  return (
    <div
      class="ghost"
      data-ink={ink}
      style={{ transform: centredOn(from), width: length(size[0]), height: length(size[1]) }}
    />
  );
}

/** Pointing at a leading term lights its polynomial, and pointing at any other marker lights its term. */
function meaningOf({ key, member, term, coefficient }: Placed): Attributes {
  const owner = member === null ? undefined : `f${member + 1}`;
  if (key.kind === "lead") return { "data-is": owner, "data-of": term };
  const handles = coefficient !== null && { "data-term": term, "data-coefficient": coefficient };
  return { "data-is": term, "data-of": owner, ...handles };
}

function token(marker: Placed, index: number, asButton?: Attributes): JSX.Element {
  const { key, at, size, label, text_size, ink, look, timing, is_struck } = marker;
  const attributes = {
    class: `token as-${look} ${timing}${is_struck ? " struck" : ""}`,
    style: { transform: centredOn(at), width: length(size[0]), height: length(size[1]) },
    "data-marker": index,
    "data-ink": ink,
    ...meaningOf(marker),
  };
  const inside = (
    <span style={{ "--size": length(text_size) }}>
      <Text>{label}</Text>
    </span>
  );
  if (!asButton) {
    return (
      <div {...attributes} aria-hidden="true">
        {inside}
      </div>
    );
  }
  // With its key, a button keeps the focus while its term moves.
  return (
    <button key={JSON.stringify(key)} type="button" {...attributes} {...asButton}>
      {inside}
    </button>
  );
}

/** A student can pick a term of the polynomial that is being divided. */
export type Picking = { picked?: string; onPick: (term: string) => void };

/** Returns the attributes of a button that picks a term. */
export function picks({ picked, onPick }: Picking, term: string): Attributes {
  return {
    "aria-label": plainly(say`The ${TERM} ${term}`),
    "aria-pressed": picked === term,
    onClick: () => onPick(term),
  };
}
