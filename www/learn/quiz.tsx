// A quiz is a question that the student answers by marking options.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Quiz as QuizData } from "../generated/types";
import { Card } from "../shared/card";
import { Action } from "../shared/fields";
import { Text } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import { remember, useProgress } from "./progress";

/** The saved text lists the numbers of the marked options, which count from 0. */
export function Quiz({ id, quiz }: { id: string; quiz: QuizData }): JSX.Element {
  const { text = "", isRight = false } = useProgress().answers[id] ?? {};
  const picks = (text.match(/\d{1,3}/g) ?? []).map(Number);
  const [checked, setChecked] = useState(isRight ? text : undefined);
  const asked = useAnswer("quiz", { quiz, picks: checked === text ? picks : null }, 0);
  const { question, options = [], is_single, marked } = asked.answer ?? {};
  const verdict = !asked.isBusy && marked;
  useLayoutEffect(() => {
    if (verdict && verdict.is_right !== isRight) remember(id, { text, isRight: verdict.is_right });
  }, [verdict]);
  function toggle(at: number): void {
    const others = is_single ? [] : picks.filter((pick) => pick !== at);
    remember(id, { text: `${picks.includes(at) ? others : [...others, at]}`, isRight: false });
  }
  if (!question) return <Working asked={asked} />;
  return (
    <div class="quiz">
      <Card card={{ ...question, label: ["Why?"] }}>
        <div class="row">
          {options.map((option, at) => (
            <button type="button" aria-pressed={picks.includes(at)} onClick={() => toggle(at)}>
              <Text>{option}</Text>
            </button>
          ))}
        </div>
        <div class="row">
          <Action kind="primary" isOff={picks.length === 0} onClick={() => setChecked(text)}>
            Check my choice
          </Action>
        </div>
        <div class="feedback" aria-live="polite">
          {verdict && <Card card={verdict.card} />}
        </div>
      </Card>
    </div>
  );
}
