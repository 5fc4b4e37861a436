// This page shows the problems that somebody has set, as their link opens them.

import type { JSX } from "preact";
import { CopyButton } from "../export/copy";
import type { Posed } from "../generated/types";
import { Action } from "../shared/fields";
import { go, type Keys } from "../shared/link";
import { exercisesIn, sheetText } from "../shared/problems";
import { printPage } from "../shared/refusals";
import { Unfolded } from "../shared/typeset";
import { mistakeIn, useAnswer } from "../shared/use-answer";
import { reading } from "../shared/words";
import { Working } from "../shared/working";
import { remember, useProgress } from "./progress";
import { Question } from "./question";
import { SolutionsButton } from "./solutions";

const NAME = "name";
const idOf = ({ exercise }: Posed): string => `set ${sheetText([exercise])}`;

export function SetSheet({ keys }: { keys: Keys }): JSX.Element {
  const asked = useAnswer("set_sheet", { exercises: exercisesIn(keys.problems) });
  const problems = asked.answer?.problems ?? [];
  const { answers } = useProgress();
  const name = answers[NAME]?.text ?? "";
  const isClosed = keys.closed === "1";
  const showsSolutions = keys.solutions === "1" && !isClosed;
  function handedIn(): string {
    const written = problems.map((posed, at) => {
      const { text = "", isRight = false } = answers[idOf(posed)] ?? {};
      const chosen = posed.choices.map(([pair], k) => `${pair} ${text.split("; ")[k] || "?"}`).join("; ");
      return `Problem ${at + 1}\n${reading(posed.plain)}\nMy answer: ${chosen || text || "none"}${isRight ? " (checked: right)" : ""}`;
    });
    return [name, ...written].filter(Boolean).join("\n\n");
  }
  return (
    <div class="stack exercises">
      <h1 tabIndex={-1}>Your problems</h1>
      <div class="row fields">
        <label class="field">
          <span class="label">Your name</span>
          <input
            value={name}
            onInput={(event) => remember(NAME, { text: event.currentTarget.value, isRight: false })}
          />
        </label>
        <CopyButton text={handedIn}>Copy my answers</CopyButton>
        <Action onClick={printPage}>Print</Action>
        {!isClosed && <SolutionsButton isDown={showsSolutions} />}
        <Action onClick={() => go("learn", { practising: "1", solutions: undefined })}>
          Practice sheets
        </Action>
      </div>
      <p class="on-paper">Name: {name}</p>
      <Working asked={asked} />
      {mistakeIn(asked) && <p role="alert">This sheet’s link is damaged. {asked.failure?.message}</p>}
      <Unfolded.Provider value={true}>
        {problems.map((posed, at) => (
          <Question
            key={idOf(posed)}
            id={idOf(posed)}
            label={`Problem ${at + 1}`}
            posed={posed}
            showsSolution={showsSolutions}
            isClosed={isClosed}
          />
        ))}
      </Unfolded.Provider>
    </div>
  );
}
