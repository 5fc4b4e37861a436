// Here a lecturer makes problems from the system, and a link to a sheet of them.

import type { JSX } from "preact";
import { CopyButton, PrivateAddressWarning } from "../../export/copy";
import type { Card as CardData, SetSheet } from "../../generated/types";
import { Card } from "../../shared/card";
import { Action, Select, TextBox } from "../../shared/fields";
import { change, choice, type Keys } from "../../shared/link";
import { print } from "../../shared/link-format";
import { exercisesIn, sheetText } from "../../shared/problems";
import { say, TERM } from "../../shared/prose";
import { NewTabLink } from "../../shared/refusals";
import { type Asked, mistakeIn, useAnswer } from "../../shared/use-answer";
import { Working } from "../../shared/working";
import type { ModeProps } from "../system";
import { numbered, ToolPage } from "./frame";

export const TASKS = {
  basis: "The reduced basis",
  s: "An S-polynomial",
  remainder: "The remainder of a division",
  skips: "Which pairs can be skipped, and why",
  member: "Membership of the ideal",
  chain: say`A middle ${TERM} for the chain criterion`,
  extended: say`A middle ${TERM} for the extended criterion only`,
  neither: say`A middle ${TERM} for no criterion`,
};
const MAX_OFFERED = 12;
/** A problem has this card until the engine has posed it. */
const BLANK: CardData = { tone: "plain", label: [], title: [], lines: [], system: null };

export function SetProblem(props: ModeProps): JSX.Element {
  const { start, keys, run } = props;
  const task = choice(keys.task, TASKS, "basis");
  const hasPair = ["s", "chain", "extended", "neither"].includes(task);
  const hasPolynomial = task === "remainder" || task === "member";
  const [i = 0, j = 1] = keys.pair?.split(",").map((number) => Math.max(Number(number) - 1, 0) || 0) ?? [];
  const polynomial = keys.dividend ?? "";
  const isReady = !run.failure && (!hasPolynomial || polynomial.trim() !== "");
  const composed = useAnswer(
    "compose",
    isReady ? { system: start.system, task, pair: [i, j], polynomial } : null,
  );
  const posed = composed.failure ? undefined : composed.answer;
  const exercises = exercisesIn(keys.draft);
  const sheet = useAnswer("set_sheet", { exercises }, 0);
  const whyFull = sheet.answer?.why_full;
  const posedText = posed && sheetText([posed.exercise]);
  const isAdded = exercises.some((exercise) => sheetText([exercise]) === posedText);
  const canAdd = !isAdded && !composed.isBusy && !sheet.isBusy && !sheet.failure && !whyFull;
  const members = numbered(Math.min(run.understood?.count ?? 2, MAX_OFFERED));
  return (
    <ToolPage {...props} title="Set a problem" hint="One question about this system. Several make a sheet.">
      <div class="row fields">
        <Select label="Ask for" value={task} choices={TASKS} onChoose={(task) => change({ task })} />
        {hasPair && (
          <>
            <Select
              label="Of"
              value={`${i}`}
              choices={members}
              onChoose={(k) => change({ pair: `${Number(k) + 1},${j + 1}` })}
            />
            <Select
              label="And"
              value={`${j}`}
              choices={members}
              onChoose={(k) => change({ pair: `${i + 1},${Number(k) + 1}` })}
            />
          </>
        )}
      </div>
      {hasPolynomial ? (
        <TextBox
          label="The polynomial p"
          rows={1}
          text={polynomial}
          failure={mistakeIn(composed)}
          onEdit={(dividend) => change({ dividend })}
        />
      ) : (
        mistakeIn(composed) && <p role="alert">{composed.failure?.message}</p>
      )}
      <Working asked={composed} />
      {posed && (
        <Card card={{ ...posed.question, label: ["The problem"] }}>
          <div class="row">
            <Action
              kind="primary"
              isOff={!canAdd}
              onClick={() => change({ draft: sheetText([...exercises, posed.exercise]) })}
            >
              {isAdded ? "It is on your sheet" : "Add to my sheet"}
            </Action>
          </div>
          {whyFull && <p class="note">{whyFull}</p>}
        </Card>
      )}
      {exercises.length > 0 && <Draft keys={keys} sheet={sheet} />}
    </ToolPage>
  );
}

function Draft({ keys, sheet }: { keys: Keys; sheet: Asked<SetSheet> }): JSX.Element {
  const { draft, closed, words } = keys;
  const exercises = exercisesIn(draft);
  const address = new URL(
    print({ view: "learn", keys: { lesson: "exercises", problems: draft, closed, words } }),
    location.href,
  ).href;
  return (
    <section class="stack" aria-label="Your sheet">
      <h2>Your sheet</h2>
      <div class="row">
        <CopyButton kind="primary" text={() => address}>
          Copy the link for a class
        </CopyButton>
        <NewTabLink address={address}>Open it as a student</NewTabLink>
      </div>
      <PrivateAddressWarning />
      <label class="tick-box">
        <input
          type="checkbox"
          checked={closed === "1"}
          onChange={() => change({ closed: closed ? undefined : "1" })}
        />
        Without solutions
      </label>
      <p class="small">
        With this ticked, students get a verdict and one hint. It is no secret from a determined one: they can
        edit the link, or type the system into Steps. To add a problem about another system, press Edit.
      </p>
      {sheet.failure && <p role="alert">{sheet.failure.message}</p>}
      {exercises.map((_, at) => (
        <Card
          card={{
            ...(sheet.answer?.problems[at]?.question ?? BLANK),
            label: [`Problem ${at + 1}`],
          }}
        >
          <div class="row">
            <Action onClick={() => change({ draft: sheetText(exercises.toSpliced(at, 1)) })}>Remove</Action>
          </div>
        </Card>
      ))}
    </section>
  );
}
