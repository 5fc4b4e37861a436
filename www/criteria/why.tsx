// The argument behind a verdict, on the stage.

import type { JSX } from "preact";
import { useStripExports } from "../export/strip";
import type { Claim } from "../generated/types";
import { Action } from "../shared/fields";
import { change, go, type Keys, wholeNumber } from "../shared/link";
import { prefetch } from "../shared/loading";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import { Cast } from "../stage/cast";
import { Controls, linePlayer } from "../stage/controls";
import { middleMover } from "../stage/middle";
import { useFrame } from "../stage/room";
import { Stage } from "../stage/stage";
import { keptIn, termsIn } from "./terms";

function claimIn(keys: Keys, count: number): Claim {
  if (keys.mode === "set") return { set: { known: keptIn(keys, count) } };
  if (keys.own !== undefined) return { own: { system: keys.own } };
  return { chain: { size: Math.max(wholeNumber(keys.size) ?? count, count) } };
}

export function WhyMode({ keys }: { keys: Keys }): JSX.Element {
  const terms = termsIn(keys);
  const claim = claimIn(keys, terms.terms.length);
  // The user's polynomials may be a script, which the engine of the proofs alone could not read.
  if ("own" in claim) prefetch("views");
  const frame = useFrame();
  const line = wholeNumber(keys.why) ?? 1;
  const asked = useAnswer("why", frame.room ? { terms, claim, line, room: frame.room } : null, 0);
  const { answer: beat, failure } = asked;
  useStripExports(failure ? undefined : { proof: { terms, claim } });
  const player = linePlayer(beat, !asked.isBusy, (line) => change({ why: `${line ?? beat?.lines}` }));
  // A clicker goes back to where it came from.
  if (keys.present !== undefined) player.moves.back ||= () => change({ why: undefined });
  const isMovable = "chain" in claim && terms.terms.length === 3;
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
