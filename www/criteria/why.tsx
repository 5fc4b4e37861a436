// This mode plays the argument behind a verdict on the stage.

import type { JSX } from "preact";
import { useStripExports } from "../export/strip";
import type { PlayedSubject } from "../generated/types";
import { Action } from "../shared/fields";
import { change, go, type Keys, wholeNumber } from "../shared/link";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import { Cast } from "../stage/cast";
import { Controls, linePlayer } from "../stage/controls";
import { useFrame } from "../stage/frame";
import { middleMover } from "../stage/middle";
import { Stage } from "../stage/stage";
import { keptIn, SHORTEST_CHAIN, termsIn } from "./terms";

function subjectIn(keys: Keys): PlayedSubject {
  const terms = termsIn(keys);
  const count = terms.terms.length;
  if (keys.mode === "set") return { set: { terms, known: keptIn(keys, count) } };
  if (keys.own !== undefined) return { own: { terms, system: keys.own } };
  return { chain: { terms, size: Math.max(wholeNumber(keys.size) ?? count, count) } };
}

export function WhyMode({ keys }: { keys: Keys }): JSX.Element {
  const subject = subjectIn(keys);
  const frame = useFrame();
  const line = wholeNumber(keys.why) ?? 1;
  const asked = useAnswer("play", frame.viewing ? { subject, line, viewing: frame.viewing } : null, 0);
  const { failure } = asked;
  const beat = asked.answer?.beat;
  useStripExports(failure ? undefined : { subject, start: null });
  const player = linePlayer(beat, !asked.isBusy, (line) => change({ why: `${line ?? beat?.lines}` }));
  // A clicker goes back to where it came from.
  if (keys.present !== undefined) player.moves.back ||= () => change({ why: undefined });
  const isMovable = "chain" in subject && subject.chain.terms.terms.length === SHORTEST_CHAIN;
  return (
    <main class="theatre">
      <h1 class="for-readers">Why the verdict holds</h1>
      <div class="row heading-row">
        {beat ? <Cast list={beat} /> : <div class="cast" />}
        <Action onClick={() => go("criteria", { why: undefined })}>The diagram</Action>
      </div>
      <Stage
        frame={frame}
        beat={beat}
        name="Why"
        isStale={Boolean(failure)}
        {...(isMovable && middleMover(beat, (t2) => change({ t2 })))}
        above={
          <>
            <Working asked={asked} />
            {failure?.kind === "input" && <p role="alert">{failure.message}</p>}
          </>
        }
      />
      <Controls player={player} />
    </main>
  );
}
