// This tool decides whether the given list is a Gröbner basis already, and plays the division of any pair.

import type { JSX } from "preact";
import { Card } from "../../shared/card";
import { Select } from "../../shared/fields";
import { change, type Keys, wholeNumber } from "../../shared/link";
import { useAnswer } from "../../shared/use-answer";
import { Verdict, Working } from "../../shared/working";
import { Controls, linePlayer } from "../../stage/controls";
import { useFrame } from "../../stage/frame";
import { Stage } from "../../stage/stage";
import { type ModeProps, SystemEditor, SystemLine } from "../system";
import { useAbout } from "../use-run";
import { BackToSteps, GIVEN_LIST, numbered } from "./frame";

/** Returns the indices of the link's pair, if it names two different polynomials among this many. */
function pairIn(keys: Keys, count: number): [number, number] | undefined {
  const [i = -1, j = -1] = keys.pair?.split(",").map((number) => (wholeNumber(number) ?? 0) - 1) ?? [];
  if (i === j || Math.min(i, j) < 0 || Math.max(i, j) >= count) return undefined;
  return [i, j];
}

export function Decide(props: ModeProps): JSX.Element {
  const { start, keys, run, editor } = props;
  const decision = useAnswer("decide", { start });
  const { failing, cards = [] } = decision.answer ?? {};
  const [verdict, ...details] = cards;
  const given = run.understood?.count ?? 0;
  const [i, j] = pairIn(keys, given) ?? failing ?? [0, 1];
  const frame = useFrame();
  const subject = given > 1 ? { examined: { i, j } } : GIVEN_LIST;
  const { viewing } = frame;
  const line = wholeNumber(keys.line) ?? null;
  const request = viewing && !decision.isBusy ? { subject, line, viewing } : null;
  const { kept: played, failure, isFresh } = useAbout(run, "play", request);
  const choose = (first: number, second: number): void =>
    change({ pair: `${first + 1},${second + 1}`, line: "1" });
  const isAtEitherEnd = [1, played?.beat.lines].includes(played?.beat.line);
  const reasons = verdict ? [{ ...verdict, label: ["The verdict"], title: [] }, ...details] : [];
  const choices = numbered(given);
  return (
    <>
      <SystemLine {...props} list={played?.beat} />
      <Stage
        frame={frame}
        beat={played?.beat}
        name={given > 1 ? `The pair (${i + 1}, ${j + 1})` : "The list"}
        isStale={Boolean(run.failure ?? failure)}
        isAside
        actions={<BackToSteps />}
        above={
          <>
            <SystemEditor {...props} />
            <Working asked={decision} />
            <Verdict cards={verdict && [{ ...verdict, lines: [] }]} asked={decision} />
            {given > 1 && (
              <div class="row fields inline">
                <Select
                  label="Look at the pair of"
                  value={`${i}`}
                  choices={choices}
                  onChoose={(k) => choose(Number(k), Number(k) === j ? i : j)}
                />
                <Select
                  label="and"
                  value={`${j}`}
                  choices={choices}
                  onChoose={(k) => choose(Number(k) === i ? j : i, Number(k))}
                />
              </div>
            )}
            {failure && isFresh && <p role="alert">{failure.message}</p>}
          </>
        }
      >
        {isAtEitherEnd && reasons.map((card) => <Card card={card} />)}
      </Stage>
      <Controls
        player={linePlayer(played?.beat, isFresh, (line) => change({ line: line?.toString() }))}
        onMove={editor.close}
        isHeld={editor.isHeld}
      />
    </>
  );
}
