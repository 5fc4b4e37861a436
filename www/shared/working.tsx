// These parts show that an answer is on its way, and then show its cards.

import "./working.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Card as CardData } from "../generated/types";
import { Card } from "./card";
import { Action } from "./fields";
import { type Asked, useLingering } from "./use-answer";

type Work = Pick<Asked<unknown>, "isBusy" | "stop"> & Partial<Asked<unknown>>;

/** Shows progress and Stop for a slow answer, or the limit that ended it. A text box shows its own mistakes. */
export function Working({ asked }: { asked: Work }): JSX.Element | null {
  const isSlow = useLingering(asked.isBusy);
  if (isSlow || (asked.isStopped && asked.retry)) {
    const act = isSlow ? asked.stop : asked.retry;
    return (
      <p class="row progress">
        {isSlow && <progress aria-label="Working" />}
        <span class="small">{isSlow ? <Elapsed /> : "Stopped."}</span>
        <Action onClick={act ?? asked.stop}>{isSlow ? "Stop" : "Start again"}</Action>
      </p>
    );
  }
  const { failure } = asked;
  if (!failure || failure.kind === "input" || asked.isBusy) return null;
  return <p role="alert">{failure.message}</p>;
}

function Elapsed(): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((old) => old + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return <>Working{seconds > 0 && `, ${seconds} s so far`}</>;
}

/** The first card is the verdict. They fade while they are not the answer to what is typed. */
export function Verdict({ cards = [], asked }: { cards?: CardData[]; asked: Asked<unknown> }): JSX.Element {
  return (
    <div class={asked.failure ? "stack stale" : "stack awaited"} aria-busy={asked.isBusy}>
      {cards.map((card, at) => (
        <Card card={card} isStatus={at === 0} />
      ))}
    </div>
  );
}
