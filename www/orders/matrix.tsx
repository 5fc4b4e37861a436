// This part of Orders tests whether a matrix gives a term order, and compares two terms by it.

import type { JSX } from "preact";
import { Card, Panel } from "../shared/card";
import { Action, ORDERS, TextBox, VERBATIM } from "../shared/fields";
import { change, type Keys } from "../shared/link";
import { say, TERM, TERMS } from "../shared/prose";
import { Text } from "../shared/typeset";
import { mistakeIn, useAnswer } from "../shared/use-answer";
import { plainly } from "../shared/words";
import { Working } from "../shared/working";

const OPENING_MATRIX = " 1  1  1\n 0  0 -1\n 0 -1  0";

export function MatrixTest({ keys }: { keys: Keys }): JSX.Element {
  const text = keys.matrix ?? OPENING_MATRIX;
  const asked = useAnswer("test_matrix", { matrix: text, terms: [keys.left ?? null, keys.right ?? null] });
  const tested = asked.answer;
  const versus = keys.versus?.trim() ? keys.versus : undefined;
  const both = useAnswer("compare_matrices", versus ? { first: text, second: versus } : null);
  return (
    <div class="workbench two-columns">
      <div class="stack input">
        <TextBox
          label="Matrix"
          text={text}
          failure={mistakeIn(asked)}
          onEdit={(matrix) => change({ matrix })}
        />
        {tested && (
          <>
            <p class="small">
              <Text>{say`The columns are ${{ math: tested.columns }}. Each row is a weight, and later rows break ties.`}</Text>
            </p>
            <div class="row">
              <span class="label">Fill in</span>
              {Object.values(ORDERS).map((name, at) => (
                <Action key={name} onClick={() => change({ matrix: tested.standard[at] })}>
                  {name}
                </Action>
              ))}
            </div>
          </>
        )}
        <TextBox
          label="Compare it with"
          text={keys.versus ?? ""}
          placeholder="Another one: is its order the same?"
          rows={3}
          failure={versus ? both.failure : undefined}
          onEdit={(next) => change({ versus: next || undefined })}
        />
      </div>
      <div class={asked.failure ? "stack story stale" : "stack story"} inert={Boolean(mistakeIn(asked))}>
        <Working asked={asked} />
        {tested && (
          <>
            {versus && both.answer && !both.failure && <Card card={both.answer} isStatus />}
            <Card card={tested.verdict} isStatus />
            <Panel label={say`Compare two ${TERMS}`}>
              <div class="row term-box">
                {(["left", "right"] as const).map((side, at) => (
                  <input
                    {...VERBATIM}
                    key={side}
                    aria-label={plainly(say`${at ? "Second" : "First"} ${TERM}`)}
                    value={keys[side] ?? tested.terms[at]}
                    onInput={(event) => change({ [side]: event.currentTarget.value })}
                  />
                ))}
              </div>
              {tested.mistake && <p role="alert">{tested.mistake}</p>}
              {tested.comparison && <Card card={tested.comparison} isStatus />}
            </Panel>
          </>
        )}
      </div>
    </div>
  );
}
