// The engine makes a sheet of exercises from a seed and a level, so a link gives a class the same sheet.

import type { JSX } from "preact";
import { CopyButton, PrivateAddressWarning } from "../export/copy";
import { Action, Select } from "../shared/fields";
import { addressOf, choice, go, type Keys, wholeNumber } from "../shared/link";
import { type Prose, say, TERMS } from "../shared/prose";
import { printPage } from "../shared/refusals";
import { without } from "../shared/system-keys";
import { Unfolded } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import { Question } from "./question";
import { SolutionsButton } from "./solutions";

export const LEVELS = { 1: say`1: ${TERMS} and division`, 2: "2: pairs and criteria", 3: "3: whole bases" };

const LAST_SHEET = 99_999;

/** Picks any sheet but the first, which the page opens with. */
const randomSheet = (): number => 2 + Math.floor(Math.random() * (LAST_SHEET - 1));

export function Exercises({ keys }: { keys: Keys }): JSX.Element {
  const seed = wholeNumber(keys.sheet) ?? 1;
  const level = choice(keys.level, LEVELS as Record<string, Prose>, "1");
  const showsSolutions = keys.solutions === "1";
  const others = without(...Object.keys(keys));
  const forClass = addressOf("learn", { ...others, lesson: "exercises", sheet: `${seed}`, level });
  return (
    <div class="stack exercises">
      <h1 tabIndex={-1}>
        Exercises: sheet {seed}, level {level}
      </h1>
      <div class="row fields">
        <Select
          label="Level"
          value={level}
          choices={LEVELS}
          onChoose={(next) => go("learn", { level: next })}
        />
        <Action onClick={() => go("learn", { sheet: `${randomSheet()}` })}>Another sheet</Action>
        <CopyButton text={() => new URL(forClass, location.href).href}>Copy the link for a class</CopyButton>
        <SolutionsButton isDown={showsSolutions} />
        <Action onClick={printPage}>Print</Action>
        {keys.problems && (
          <Action onClick={() => go("learn", { practising: undefined, solutions: undefined })}>
            Back to your problems
          </Action>
        )}
      </div>
      <PrivateAddressWarning />
      <Sheet key={`${seed} ${level}`} seed={seed} level={Number(level)} showsSolutions={showsSolutions} />
    </div>
  );
}

function Sheet({
  seed,
  level,
  showsSolutions,
}: {
  seed: number;
  level: number;
  showsSolutions: boolean;
}): JSX.Element {
  const asked = useAnswer("exercises", { seed, level });
  return (
    <Unfolded.Provider value={true}>
      <Working asked={asked} />
      {asked.answer?.map((posed, at) => (
        <Question
          id={`sheet ${seed} ${level} ${at + 1}`}
          label={`Exercise ${at + 1}`}
          posed={posed}
          showsSolution={showsSolutions}
        />
      ))}
    </Unfolded.Provider>
  );
}
