import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Action } from "../shared/fields";
import type { Prose } from "../shared/prose";
import { Text } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { OpenInSteps } from "../shared/visits";
import { Working } from "../shared/working";
import { LiveFigure } from "./figures";
import type { Lesson } from "./lessons";
import { Question } from "./question";
import { Quiz } from "./quiz";

type Props = { lesson: Lesson; state?: string; next: Prose; onNext: () => void };

export function LessonPage({ lesson, state, next, onNext }: Props): JSX.Element {
  const asked = useAnswer("pose", { exercise: lesson.question });
  // Once done it stays done, so that the student can play on.
  const [isDone, setDone] = useState(false);
  const paragraphs = (texts: Prose[]): JSX.Element[] =>
    texts.map((text) => (
      <p>
        <Text>{text}</Text>
      </p>
    ));
  const [words, system, step, line] = lesson.further ?? [];
  return (
    <article class="lesson">
      <div class="stack prose">
        <h1 tabIndex={-1}>
          <Text>{lesson.title}</Text>
        </h1>
        {paragraphs(lesson.before)}
        <p class="task" data-tone={isDone ? "new" : "plain"}>
          <strong aria-live="polite">{isDone ? "Done ✓" : "Try it"}</strong>
          <span>
            <Text>{lesson.task}</Text>
          </span>
        </p>
      </div>
      <div class="stack live">
        <LiveFigure
          figure={lesson.figure}
          state={state}
          onShow={(showing) => lesson.isDone(showing) && setDone(true)}
        />
      </div>
      <div class="stack prose">
        {/* What a figure shows is named only once it has been seen, or on request. */}
        <details class="moral" open={isDone}>
          <summary>What it shows</summary>
          {paragraphs(lesson.after)}
        </details>
        {system && (
          <div class="row">
            <OpenInSteps
              system={system}
              keys={{ criteria: undefined, select: undefined, step: `${step}`, line: `${line}` }}
            >
              {words}
            </OpenInSteps>
          </div>
        )}
        {lesson.quiz && <Quiz id={`why ${lesson.name}`} quiz={lesson.quiz} />}
        <Working asked={asked} />
        {asked.answer && <Question id={`lesson ${lesson.name}`} label="The question" posed={asked.answer} />}
        <div class="row">
          <Action onClick={onNext}>
            Next: <Text>{next}</Text>
          </Action>
        </div>
      </div>
    </article>
  );
}
