// In this tool the student runs the algorithm, and the engine checks each answer.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Card } from "../../shared/card";
import { Action } from "../../shared/fields";
import { change, wholeNumber } from "../../shared/link";
import { BasisList } from "../../shared/members";
import { asPair } from "../../shared/pointing";
import { GoToStep } from "../../shared/typeset";
import { useAnswer } from "../../shared/use-answer";
import { Working } from "../../shared/working";
import { Controls, linePlayer } from "../../stage/controls";
import { useFrame } from "../../stage/frame";
import { Stage } from "../../stage/stage";
import { type ModeProps, SystemEditor, SystemLine } from "../system";
import { BackToSteps } from "../tools/frame";
import { OwnLines, useOwnLines } from "./own-lines";
import { Question } from "./question";

export function Practice(props: ModeProps): JSX.Element {
  const { start, keys, run, editor } = props;
  const sheet = { start, answers: keys.tried ?? "" };
  const position = useAnswer("position", { sheet }, 0);
  const { step = 0, last, list = [], offered = [], waiting_count = 0 } = position.answer ?? {};
  const stored = keys.tried ? keys.tried.split(";") : [];
  // Answers that no longer fit stay in the link until the next answer, in case the edit is undone.
  const answers = position.isBusy ? stored : stored.slice(0, step);
  const keep = (list: string[]): void => change({ tried: list.join(";") || undefined, line: undefined });
  const [chosen, setChosen] = useState("");
  const pair = offered.find(([i, j]) => `${keys.tried} ${i},${j}` === chosen) ?? offered[0];
  const turn = `${step} ${pair} ${start.system}`;

  const frame = useFrame();
  const own = useOwnLines({
    turn,
    sheet,
    pair,
    viewing: position.isBusy || position.failure ? undefined : frame.viewing,
    endingLine: wholeNumber(keys.line),
  });
  const beat = own.played?.beat;
  const basis = own.played?.facts.basis;
  const members = list.map((formula, index) => ({ index, formula }));
  const isStale = Boolean(position.failure);
  return (
    // A link would lead to a step of the algorithm's own run, which a student's need not match.
    <GoToStep.Provider value={undefined}>
      <SystemLine
        {...props}
        list={position.answer && { members, inks: beat?.inks ?? [], unlisted: 0, isWhole: true }}
      />
      <Stage
        frame={frame}
        beat={beat}
        name={pair ? `Your pair ${step + 1}` : "The ending"}
        isStale={isStale}
        isAside={Boolean(last && pair)}
        isOpenEnded={Boolean(pair)}
        picking={own.picking}
        actions={<BackToSteps />}
        above={
          <>
            <SystemEditor {...props} />
            <Working asked={position} />
            {position.failure?.kind === "input" && !position.failure.place && (
              <p role="alert">{position.failure.message}</p>
            )}
            {answers.length < stored.length && (
              <p class="note">
                From answer {answers.length + 1} on, your earlier answers do not fit this system.
              </p>
            )}
            {last && !own.hasBegun && <Card card={last} isStatus={Boolean(pair)} />}
          </>
        }
        result={basis && <BasisList basis={basis} isAnswer={own.isFresh} />}
        below={
          pair && (
            <div
              class={isStale ? "stack stale" : "stack awaited"}
              aria-busy={position.isBusy}
              inert={isStale}
            >
              <Question
                key={turn}
                sheet={sheet}
                pair={pair}
                count={list.length}
                variables={run.understood?.variables ?? []}
                takesFocus={step > 0 && !chosen.startsWith(`${keys.tried} `)}
                hasS={own.hasBegun}
                onS={own.begin}
                onSettle={(answer) => position.isBusy || keep([...answers, answer])}
              >
                {(onRemainder) => <OwnLines own={own} count={list.length} onRemainder={onRemainder} />}
              </Question>
            </div>
          )
        }
      />
      {!pair && beat && (
        <Controls
          player={linePlayer(beat, own.isFresh, (line) => change({ line: line?.toString() }))}
          onMove={editor.close}
          isHeld={editor.isHeld}
        />
      )}
      <div class="row turns">
        {pair && <span class="label">Waiting</span>}
        <WaitingPairs
          offered={offered}
          count={waiting_count}
          current={pair}
          onChoose={([i, j]) => setChosen(`${keys.tried} ${i},${j}`)}
        />
        <Action isOff={answers.length === 0} onClick={() => keep(answers.slice(0, -1))}>
          Undo
        </Action>
        <Action isOff={answers.length === 0} onClick={() => keep([])}>
          Start again
        </Action>
      </div>
    </GoToStep.Provider>
  );
}

type Pair = [number, number];
type WaitingProps = { offered: Pair[]; count: number; current?: Pair; onChoose: (pair: Pair) => void };

/** Lets the student choose the next pair. `count` includes the waiting pairs that are not yet offered. */
function WaitingPairs({ offered, count, current, onChoose }: WaitingProps): JSX.Element {
  return (
    <div class="row">
      {offered.map(([i, j]) => (
        <button
          key={`${i},${j}`}
          type="button"
          {...asPair(i, j)}
          aria-pressed={`${current}` === `${i},${j}`}
          onClick={() => onChoose([i, j])}
        >
          ({i + 1}, {j + 1})
        </button>
      ))}
      {count > offered.length && <span class="small">and {count - offered.length} more, later</span>}
    </div>
  );
}
