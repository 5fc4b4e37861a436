// This form takes one pair of a practice run: the student's plan, their working, and what the engine makes of
// it.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import type { Attempt, Grade, Sheet } from "../../generated/types";
import { Hints } from "../../picture/hints";
import type { Reply } from "../../shared/calls";
import { Card } from "../../shared/card";
import { Remote } from "../../shared/engine";
import { Action, KeyRow, onEnter, Select, VERBATIM } from "../../shared/fields";
import { Working } from "../../shared/working";
import { numbered } from "../tools/frame";

const PLANS = {
  coprime: "Skip: coprime",
  chain: "Skip: chain",
  extended: "Skip: extended",
  reduce: "Reduce",
};

type Props = {
  sheet: Sheet;
  pair: [i: number, j: number];
  /** This is the number of polynomials in the list. */
  count: number;
  variables: string[];
  takesFocus: boolean;
  /** This tells whether the student has the S-polynomial, and goes on to its division. */
  hasS: boolean;
  onS: () => void;
  onSettle: (answer: string) => void;
  /** This draws the other way to a remainder, besides typing it. */
  children: (onRemainder: (text: string) => void) => ComponentChildren;
};

export function Question(props: Props): JSX.Element {
  const { sheet, count, variables, takesFocus, hasS, onS, onSettle, children } = props;
  const [i, j] = props.pair;
  const remote = useMemo(() => new Remote(), []);
  const id = useId();
  const form = useRef<HTMLFieldSetElement>(null);
  const middles = Object.entries(numbered(count)).filter(([k]) => Number(k) !== i && Number(k) !== j);
  const [plan, setPlan] = useState(props.hasS ? "reduce" : "");
  const [via, setVia] = useState(middles[0]?.[0] ?? "0");
  const [text, setText] = useState("");
  const [reply, setReply] = useState<Partial<Reply<Grade>> | "awaited">({});

  useEffect(() => {
    if (takesFocus && document.activeElement === document.body) form.current?.focus({ preventScroll: true });
    return () => remote.close();
  }, []);
  // A phone's keyboard would cover the picture.
  useEffect(() => {
    if (matchMedia("(pointer: fine)").matches) form.current?.querySelector("input")?.focus();
  }, [plan, hasS]);
  const feedback = useRef<HTMLDivElement>(null);
  useEffect(() => feedback.current?.lastElementChild?.scrollIntoView({ block: "nearest" }), [reply]);

  function clear(): void {
    if (remote.delay > 0) remote.close();
    setReply({});
  }
  async function submit(attempt: Attempt): Promise<void> {
    clear();
    setReply("awaited");
    const graded = await remote.ask("grade", { sheet, i, j, attempt });
    if (graded.answer?.is_right && attempt.kind === "s") return moveOn();
    setReply(graded);
    if (graded.answer?.answer) onSettle(graded.answer.answer);
  }
  function moveOn(): void {
    clear();
    onS();
    setText("");
  }
  function choose(next: string): void {
    clear();
    setPlan(next);
    if (next === "coprime") submit({ kind: "coprime" });
  }
  function check(): void {
    if (plan === "chain" || plan === "extended") submit({ kind: plan, via: Number(via) });
    else submit({ kind: hasS ? "remainder" : "s", text });
  }
  function goOnFrom({ solution_answer }: Grade): void {
    if (solution_answer) onSettle(solution_answer);
    else if (plan === "reduce") moveOn();
    else choose("reduce");
  }

  const { answer: grade, failure } = reply === "awaited" ? {} : reply;
  const isReducing = plan === "reduce";
  const needsMiddle = plan === "chain" || plan === "extended";
  const checkButton = (
    <button type="button" class={text || !hasS ? "primary" : undefined} onClick={check}>
      Check
    </button>
  );
  return (
    <>
      <fieldset class="card plan" ref={form} tabIndex={-1} aria-label="Your move" onKeyDown={onEnter(check)}>
        {!hasS && (
          <div class="row plans">
            {Object.entries(PLANS)
              .filter(([name]) => middles.length > 0 || name === "coprime" || name === "reduce")
              .map(([name, words]) => (
                <button key={name} type="button" aria-pressed={name === plan} onClick={() => choose(name)}>
                  {words}
                </button>
              ))}
          </div>
        )}
        {!plan && <p class="small">Can this pair be skipped, or must it be reduced?</p>}
        {hasS && children((text) => submit({ kind: "remainder", text }))}
        {isReducing && (
          <div class="field typed">
            <label class="label" for={id}>
              {hasS ? "Or type its remainder" : "The S-polynomial"}
            </label>
            <div class="row">
              <input
                {...VERBATIM}
                id={id}
                value={text}
                aria-invalid={Boolean(failure)}
                onInput={(event) => setText(event.currentTarget.value)}
              />
              {checkButton}
              {!hasS && <Action onClick={moveOn}>Show me</Action>}
            </div>
            <KeyRow variables={variables} />
          </div>
        )}
        {needsMiddle && (
          <div class="row fields inline">
            <Select label="Through" value={via} choices={Object.fromEntries(middles)} onChoose={setVia} />
            {checkButton}
          </div>
        )}
        {failure && <p role="alert">{failure.message}</p>}
      </fieldset>
      <Working asked={{ isBusy: reply === "awaited", stop: clear }} />
      <div class="stack feedback" aria-live="polite" ref={feedback}>
        {grade && !grade.is_right && (
          <>
            <Card card={grade.card} />
            <Hints help={grade.help}>
              <Card card={grade.solution}>
                <div class="row">
                  <Action onClick={() => goOnFrom(grade)}>Go on from this</Action>
                </div>
              </Card>
            </Hints>
          </>
        )}
      </div>
    </>
  );
}
