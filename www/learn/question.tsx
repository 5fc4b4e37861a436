// A question has a box for its answer, and shows the engine's verdict and hints.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Marked, Posed } from "../generated/types";
import { Hints } from "../picture/hints";
import type { Reply } from "../shared/calls";
import { Card } from "../shared/card";
import { askOnce } from "../shared/engine";
import { onEnter, Select, VERBATIM } from "../shared/fields";
import { remember, useProgress } from "./progress";

type Props = {
  id: string;
  label: string;
  posed: Posed;
  showsSolution?: boolean;
  /** With this, the solution is kept back. */
  isClosed?: boolean;
};

/** `id` names the question in the saved progress. */
export function Question({ id, label, posed, showsSolution, isClosed }: Props): JSX.Element {
  const { text = "", isRight = false } = useProgress().answers[id] ?? {};
  const [verdict, setVerdict] = useState<{ text: string } & Partial<Reply<Marked>>>({ text: "" });
  const latest = useRef(text);
  latest.current = text;
  const answer = (text: string): void => remember(id, { text, isRight: false });
  async function check(): Promise<void> {
    const reply = await askOnce("mark", { exercise: posed.exercise, answer: text });
    setVerdict({ text, ...reply });
    if (reply.answer?.is_right && latest.current === text) remember(id, { text, isRight: true });
  }
  const { answer: marked, failure } = verdict.text === text ? verdict : {};
  const right = { tone: "new" as const, label: [], title: ["Right"], lines: [], system: null };
  const card = marked?.card ?? (isRight ? right : undefined);
  const chosen = posed.choices.map((_, at) => text.split("; ")[at] ?? "");
  const solution = (
    <div class="sheet solution">
      {posed.solution.map((part) => (
        <Card card={part} />
      ))}
    </div>
  );
  function help(): JSX.Element | null {
    if (showsSolution) return solution;
    if (!verdict.answer || isRight) return null;
    return (
      <Hints key={verdict.text} help={verdict.answer.help}>
        {!isClosed && solution}
      </Hints>
    );
  }
  return (
    <div class="question">
      <Card card={{ ...posed.question, label: [label] }}>
        <fieldset class="row answering" onKeyDown={onEnter(check)}>
          {posed.choices.map(([pair, possible], at) => (
            <Select
              label={`Pair ${pair}`}
              value={chosen[at] ?? ""}
              choices={[["", "Choose…"], ...possible.map((way): [string, string] => [way, way])]}
              onChoose={(way) => answer(chosen.with(at, way).join("; "))}
            />
          ))}
          {chosen.length === 0 && (
            <input
              {...VERBATIM}
              aria-label={`Answer to ${label.toLowerCase()}`}
              aria-invalid={Boolean(failure)}
              placeholder="Type x² as x^2"
              value={text}
              onInput={(event) => answer(event.currentTarget.value)}
            />
          )}
          <button type="button" class="primary" onClick={check}>
            Check
          </button>
        </fieldset>
        {text && (
          <p class="on-paper">
            Answer: {posed.choices.map(([pair], at) => `${pair} ${chosen[at] || "?"}`).join("; ") || text}
          </p>
        )}
        <div class="stack feedback" aria-live="polite">
          {failure && <p role="alert">{failure.message}</p>}
          {card && <Card card={card} />}
        </div>
        {help()}
      </Card>
    </div>
  );
}
