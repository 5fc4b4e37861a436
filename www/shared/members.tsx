// These lists show the polynomials of a system or of a basis.

import "./members.css";
import type { JSX } from "preact";
import type { Formula } from "../generated/types";
import { Panel } from "./card";
import { f, indexed } from "./prose";
import { Mathematics, Text } from "./typeset";

type MembersProps = { label: string; name: "f" | "g"; list: [shown: Formula[], count: number] };

export function Members({ label, name, list: [shown, count] }: MembersProps): JSX.Element {
  return (
    <Panel label={label}>
      <ol class="so-far members">
        {shown.map((formula, k) => (
          <li data-is={name === "f" ? `f${k + 1}` : `g_${k + 1}`}>
            <Text>{name === "f" ? f(k) : indexed("g", k + 1)}</Text>
            <span>
              <Mathematics>{formula}</Mathematics>
            </span>
          </li>
        ))}
      </ol>
      {count === 0 && <p class="small">None: the ideal is zero.</p>}
      {count > shown.length && <p class="small">And {count - shown.length} more.</p>}
    </Panel>
  );
}

export function BasisList({
  basis,
  isAnswer,
}: {
  basis: [text: string, formula: Formula][];
  isAnswer: boolean;
}): JSX.Element {
  return (
    <ul class="basis">
      {basis.map(([text, formula]) => (
        <li key={text} data-basis={isAnswer ? text : undefined}>
          <Mathematics>{formula}</Mathematics>
        </li>
      ))}
    </ul>
  );
}
