// A card shows one verdict or one piece of working. The engine sends its lines, and this file draws them.

import "./card.css";
import type { ComponentChildren, JSX } from "preact";
import type { Card as CardData, Line } from "../generated/types";
import type { Prose } from "./prose";
import { Scroller } from "./scroller";
import { Mathematics, Text } from "./typeset";

type Props = {
  card: CardData;
  /** With this, screen readers announce the title when it changes. */
  isStatus?: boolean;
  /** With this, pointing at its checks lights what is `data-of` “clause-0”, “clause-1” and so on. */
  areClauses?: boolean;
  children?: ComponentChildren;
};

export function Card({ card, isStatus, areClauses, children }: Props): JSX.Element {
  const clauses: Line[] = areClauses ? card.lines.filter(({ kind }) => kind === "check") : [];
  return (
    <section class={card.title.length ? "card titled" : "card"} data-tone={card.tone}>
      {card.label.length > 0 && (
        <h2 class="label">
          <Text>{card.label}</Text>
        </h2>
      )}
      {card.title.length > 0 && (
        <p class="title" role={isStatus ? "status" : undefined}>
          <Text>{card.title}</Text>
        </p>
      )}
      {runsOfOneKind(card.lines).map((lines) => (
        <div class={`lines ${lines[0]?.kind}-lines`}>
          {lines.map((next) => line(next, clauses.indexOf(next)))}
        </div>
      ))}
      {children}
    </section>
  );
}

export function Panel({ label, children }: { label: Prose; children: ComponentChildren }): JSX.Element {
  return (
    <Card card={{ tone: "plain", label: [label].flat(), title: [], lines: [], system: null }}>
      {children}
    </Card>
  );
}

/** Neighbouring checks, or rows, share their columns. */
function runsOfOneKind(lines: Line[]): Line[][] {
  const runs: Line[][] = [];
  for (const next of lines) {
    const run = runs.at(-1);
    if (run?.[0]?.kind === next.kind) run.push(next);
    else runs.push([next]);
  }
  return runs;
}

function line(line: Line, clause: number): JSX.Element {
  switch (line.kind) {
    case "heading":
      return (
        <h3 class="label">
          <Text>{line.text}</Text>
        </h3>
      );
    case "text":
    case "aside":
      return (
        <p class={line.kind === "aside" ? "small" : undefined}>
          <Text>{line.text}</Text>
        </p>
      );
    case "formulas":
      return (
        <p class="formulas">
          {line.items.map((item) => (
            <span>
              <Mathematics>{item}</Mathematics>
            </span>
          ))}
        </p>
      );
    case "check":
      return (
        <p class="check" {...(clause >= 0 && { "data-is": `clause-${clause}`, tabIndex: 0 })}>
          <Sign holds={line.holds} />
          {cell(line.claim)} {cell(line.detail, "detail")}
        </p>
      );
    case "table":
      return <Table head={line.head} rows={line.rows} />;
    case "layout":
      return <Layout rows={line.rows} rules={line.rules} />;
    case "row":
      return (
        <p class="working">
          {cell(line.left, "detail")} {cell(line.right)}
        </p>
      );
  }
}

function Table({ head, rows }: { head: Prose[]; rows: Prose[][] }): JSX.Element {
  return (
    <Scroller kind="scrolling">
      <table class={head.length ? undefined : "matrix"}>
        {head.length > 0 && (
          <thead>
            <tr>
              {head.map((text) => (
                <th scope="col">
                  <Text>{text}</Text>
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((text) => (
                <td>
                  <Text>{text}</Text>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function Layout({ rows, rules }: { rows: Prose[][]; rules: [number, number, number][] }): JSX.Element {
  const isRuled = (at: number, column: number): boolean =>
    rules.some(([row, from, to]) => row === at && from <= column && column <= to);
  return (
    <Scroller kind="scrolling">
      <table class="layout">
        <tbody>
          {rows.map((row, at) => (
            <tr class={at > (rules[0]?.[0] ?? 0) ? "below" : undefined}>
              {row.map((text, column) => (
                <td class={isRuled(at, column) ? "ruled" : undefined}>
                  <Text>{text}</Text>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function cell(text: Prose, kind?: string): JSX.Element {
  return (
    <span class={kind}>
      <Text>{text}</Text>
    </span>
  );
}

const SIGNS = {
  true: { name: "Yes:", tone: "new", path: "M2 7.5l3.2 3.2L12 3.5" },
  false: { name: "No:", tone: "fails", path: "M3 3l8 8m0-8l-8 8" },
  null: { name: "Not decided:", tone: "zero", path: "M4 4.5a3 3 0 1 1 3 3v1.3m0 3.4v.1" },
};

function Sign({ holds }: { holds: boolean | null }): JSX.Element {
  const { name, tone, path } = SIGNS[`${holds}`];
  return (
    <svg class="sign" viewBox="0 0 14 14" role="img" aria-label={name} data-tone={tone}>
      <path d={path} />
    </svg>
  );
}
