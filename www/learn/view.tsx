// The Learn view has a tab for each lesson, one for the exercises and one for the glossary.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ANY, choice, FLAG, go, type KeyForms, type Keys, WHOLE } from "../shared/link";
import { type Prose, say } from "../shared/prose";
import { Tabs } from "../shared/tabs";
import { Exercises, LEVELS } from "./exercises";
import { LessonPage } from "./lesson";
import { LESSONS } from "./lessons";
import { forgetAll, useProgress } from "./progress";
import { Reference } from "./reference";
import { SetSheet } from "./set-sheet";

const PAGES: Record<string, Prose> = {
  ...Object.fromEntries(LESSONS.map(({ name, short }) => [name, short])),
  exercises: "Exercises",
  glossary: "Glossary",
};

export const LEARN_KEYS: KeyForms = {
  lesson: PAGES,
  figure: ANY,
  sheet: WHOLE,
  level: LEVELS,
  solutions: FLAG,
  problems: ANY,
  closed: FLAG,
  practising: FLAG,
};

const open = (lesson: string): void => go("learn", { lesson, figure: undefined });

export function LearnView({ keys }: { keys: Keys }): JSX.Element {
  const page = choice(keys.lesson, PAGES, "terms");
  const { answers, isKept } = useProgress();
  const names = Object.keys(PAGES);
  const lesson = LESSONS.find(({ name }) => name === page);
  const next = names[names.indexOf(page) + 1] ?? page;
  const Sheet = keys.problems && !keys.practising ? SetSheet : Exercises;
  function tab(name: string, at: number): Prose {
    const title = PAGES[name] ?? "";
    if (at >= LESSONS.length) return title;
    const tick = answers[`lesson ${name}`]?.isRight ? " ✓" : "";
    return say`${at + 1}. ${title}${tick}`;
  }
  function goOn(): void {
    open(next);
    scrollTo(0, 0);
    requestAnimationFrame(() => document.querySelector("h1")?.focus({ preventScroll: true }));
  }
  return (
    <main class="stack learn">
      <Tabs
        label="Lesson"
        value={page}
        choices={Object.fromEntries(names.map((name, at) => [name, tab(name, at)]))}
        onChoose={open}
      />
      {lesson && (
        <LessonPage key={page} lesson={lesson} state={keys.figure} next={PAGES[next] ?? ""} onNext={goOn} />
      )}
      {page === "exercises" && <Sheet keys={keys} />}
      {page === "glossary" && <Reference />}
      {Object.keys(answers).length > 0 && page !== "glossary" && <Keeping isKept={isKept} />}
    </main>
  );
}

function Keeping({ isKept }: { isKept: boolean }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  return (
    <p class="small keeping">
      {isKept
        ? "Your answers are kept in this browser only."
        : "Your answers cannot be saved in this browser. They last until you leave the page."}{" "}
      <button
        type="button"
        class="plain"
        onClick={() => (isAsking ? forgetAll() : setAsking(true))}
        onBlur={() => setAsking(false)}
      >
        {isAsking ? "Press again to forget them all" : "Forget them"}
      </button>
    </p>
  );
}
