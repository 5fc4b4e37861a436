// The Ideal view answers questions about the ideal of a system, by way of its Gröbner basis.

import type { HTMLAttributes, JSX } from "preact";
import { documentFiles } from "../export/offers";
import { useExports } from "../export/registry";
import { useSystemExports } from "../export/system";
import type { Failure } from "../generated/types";
import { Card } from "../shared/card";
import { askOnce } from "../shared/engine";
import { Select } from "../shared/fields";
import { ANY, go, type KeyForms, type Keys } from "../shared/link";
import { Members } from "../shared/members";
import { SystemBox, useSystem } from "../shared/system";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import { ASKED, labelsFor, QUESTIONS, questionsOf, subjectOf, topicIn } from "./asking";
import { OPENING_SYSTEM, sampleMember } from "./examples";
import { Curves, StandardTerms } from "./pictures";
import { Answer, Subject } from "./questions";

export const IDEAL_KEYS: KeyForms = {
  ask: ASKED,
  member: ANY,
  eliminate: ANY,
  parameters: ANY,
  other: ANY,
  multiply: ANY,
  zoom: /^-?\d{1,2}$/,
};

/** No topic but the solutions has more answers than this. */
const MAX_ANSWERS = 3;

export function IdealView({ keys }: { keys: Keys }): JSX.Element {
  const topic = topicIn(keys);
  const box = useSystem(keys.system ?? OPENING_SYSTEM, topic === "implicit");
  const { readable: system, failure, understood } = box;
  const axes = keys.draw?.split(",") ?? [];
  const asked = useAnswer(
    "overview",
    system === null || topic === "implicit" ? null : { system, axes, labels: labelsFor(topic) },
    0,
  );
  const overview = asked.answer;
  const sample = sampleMember(box.system, asked.isBusy ? undefined : overview?.suggestion);
  const subject = subjectOf(topic, keys, understood, sample);
  const questions = questionsOf(topic, keys, subject);
  const offers = documentFiles("answer", (notation, words) =>
    askOnce("answers", { system: box.system, questions, notation, words }),
  );
  useExports({
    groups: failure || questions.length === 0 ? [] : [{ label: "This answer, with its working", offers }],
  });
  useSystemExports(box.system, !failure && topic !== "implicit");
  const isFresh = !asked.isBusy && !asked.failure;
  /** Returns the attributes of a part that fades while the text, or the overview that it awaits, is at fault. */
  function dimmed(kind: string, awaitsOverview = false): HTMLAttributes<HTMLDivElement> {
    const isStale = failure || (awaitsOverview && asked.failure);
    return {
      class: `stack awaited ${kind}${isStale ? " stale" : ""}`,
      inert: Boolean(failure),
      "aria-busy": awaitsOverview && asked.isBusy,
    };
  }
  function solutions(): JSX.Element {
    const [, solved, refuted, triangular] = questions;
    const dimension = isFresh ? overview?.dimension : undefined;
    return (
      <>
        <Working asked={asked} />
        <div {...dimmed("", true)}>{overview && <Card card={overview.card} isStatus />}</div>
        {dimension !== undefined && <Answer system={system} question={dimension < 0 ? refuted : solved} />}
        {dimension !== undefined && dimension >= 0 && <Answer system={system} question={triangular} />}
      </>
    );
  }
  function answers(): JSX.Element[] {
    // The quotient ring's first answer needs no subject, so its box comes with the second.
    const withSubject = topic === "ring" ? 1 : 0;
    const subjectBox = (mistake?: Failure): JSX.Element => (
      <Subject topic={topic} keys={keys} text={subject} understood={understood} mistake={mistake} />
    );
    return Array.from({ length: MAX_ANSWERS }, (_, at) => (
      <Answer key={at} system={system} question={questions[at]}>
        {at === withSubject ? subjectBox : undefined}
      </Answer>
    ));
  }
  return (
    <main class="workbench ideal">
      <h1 class="for-readers">What the basis tells you</h1>
      <div class="stack input">
        <SystemBox {...box} />
        <div {...dimmed("list", true)}>
          {overview && <Members label="The reduced basis" name="g" list={overview.basis} />}
          {overview && understood?.found.length === 0 && (
            <Members label="Given" name="f" list={overview.given} />
          )}
        </div>
      </div>
      <div class="stack story">
        <div class="asking">
          <Select
            label="Question"
            value={topic}
            choices={QUESTIONS}
            onChoose={(ask) => go("ideal", { ask: ask === "solutions" ? undefined : ask })}
          />
        </div>
        <div {...dimmed("")} key={topic}>
          {topic === "solutions" ? solutions() : answers()}
        </div>
      </div>
      <div {...dimmed("pictures", true)}>
        {overview && (
          <StandardTerms
            overview={overview}
            variables={understood?.variables ?? []}
            isFlat={keys.draw !== undefined}
          />
        )}
        {topic === "solutions" && isFresh && overview?.has_curves && (
          <Curves system={system} zoom={Number(keys.zoom) || 0} />
        )}
      </div>
    </main>
  );
}
