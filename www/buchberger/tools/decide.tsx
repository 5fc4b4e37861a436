import type { JSX } from "preact";
import { Card } from "../../shared/card";
import { Select } from "../../shared/fields";
import { change, wholeNumber } from "../../shared/link";
import { useAnswer } from "../../shared/use-answer";
import { Verdict, Working } from "../../shared/working";
import { Controls, linePlayer } from "../../stage/controls";
import { useFrame } from "../../stage/frame";
import { Stage } from "../../stage/stage";
import { type ModeProps, SystemEditor, SystemLine } from "../system";
import { useAbout } from "../use-run";
import { BackToSteps, numbered } from "./frame";

export function Decide(props: ModeProps): JSX.Element {
  const { start, keys, run, editor } = props;
  const decision = useAnswer("decide", { start });
  const { failing, cards = [] } = decision.answer ?? {};
  const [verdict, ...details] = cards;
  const given = run.understood?.count ?? 0;
  const [a = -1, b = -1] = keys.pair?.split(",").map((number) => (wholeNumber(number) ?? 0) - 1) ?? [];
  const [i, j] = a !== b && Math.min(a, b) >= 0 && Math.max(a, b) < given ? [a, b] : (failing ?? [0, 1]);
  const frame = useFrame();
  const subject = given > 1 ? { examined: { i, j } } : { step: { step: 0, reduces_anyway: false } };
  const request = frame.viewing &&
    !decision.isBusy && { subject, line: wholeNumber(keys.line) ?? null, viewing: frame.viewing };
  const { kept: played, failure, isFresh } = useAbout(run, "play", request || null);
  const choose = (first: number, second: number): void =>
    change({ pair: `${first + 1},${second + 1}`, line: "1" });
  const isAtEitherEnd = [1, played?.beat.lines].includes(played?.beat.line);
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
        {verdict &&
          isAtEitherEnd &&
          [{ ...verdict, label: ["The verdict"], title: [] }, ...details].map((card) => <Card card={card} />)}
      </Stage>
      <Controls
        player={linePlayer(played?.beat, isFresh, (line) => change({ line: line?.toString() }))}
        onMove={editor.close}
        isHeld={editor.isHeld}
      />
    </>
  );
}
