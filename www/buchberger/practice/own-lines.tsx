// A student makes the lines of a division on the picture, by picking a term and then a divisor.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Pick, Played, Sheet, Viewing } from "../../generated/types";
import type { Picking } from "../../picture/board";
import type { Request } from "../../shared/engine";
import { Action } from "../../shared/fields";
import { f, say, TERM } from "../../shared/prose";
import { Text } from "../../shared/typeset";
import { useAnswer } from "../../shared/use-answer";

/** Once the student has the S-polynomial, the slide that makes it is on show for this long. */
const SLIDE_MILLISECONDS = 1100;
const SLIDE_LINE = 2;

type Work = { turn: string; picks?: Pick[]; term?: string; isSliding?: boolean };

type Options = {
  /** This names the pair in hand. The lines of another are forgotten. */
  turn: string;
  sheet: Sheet;
  pair?: [number, number];
  viewing?: Viewing;
  endingLine?: number;
};

export type Own = {
  played?: Played;
  trouble?: string;
  isFresh: boolean;
  hasBegun: boolean;
  picking?: Picking;
  begin: () => void;
  divideBy: (divisor: number) => void;
  takeBack: () => void;
};

export function useOwnLines({ turn, sheet, pair, viewing, endingLine }: Options): Own {
  const [kept, setWork] = useState<Work>({ turn });
  const work: Work = kept.turn === turn ? kept : { turn };
  const { picks, term, isSliding } = work;
  let line = endingLine ?? null;
  if (pair) line = isSliding ? SLIDE_LINE : null;
  // Until the student has the S-polynomial, the stage shows only the pair.
  if (pair && !picks) line = 1;
  // While there is no room the last request stands, so that its beat stays on show.
  const request = useRef<Request<"play"> | null>(null);
  const subject = { practice: { sheet, pair: pair ?? null, picks: picks ?? null } };
  if (viewing) request.current = { subject, line, viewing };
  const { answer: played, failure, isBusy } = useAnswer("play", request.current, 0);
  useEffect(() => {
    if (!isSliding) return;
    const timer = setTimeout(() => setWork({ turn, picks }), SLIDE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isSliding]);

  const made = picks?.slice(0, played?.facts.made) ?? [];
  const picking = useMemo(
    () => picks && { picked: term, onPick: (term: string) => setWork({ turn, picks: made, term }) },
    [picks, term, played],
  );
  return {
    played,
    trouble: failure?.message,
    isFresh: Boolean(viewing) && !isBusy,
    hasBegun: picks !== undefined,
    picking,
    begin: () => setWork({ turn, picks: [], isSliding: true }),
    divideBy: (divisor) => term && setWork({ turn, picks: [...made, { term, divisor }] }),
    takeBack: () => setWork({ turn, picks: made.slice(0, -1) }),
  };
}

type Props = { own: Own; count: number; onRemainder: (text: string) => void };

export function OwnLines({ own, count, onRemainder }: Props): JSX.Element {
  const { played, trouble, picking } = own;
  const current = played?.beat.current;
  const complaint = trouble ?? played?.facts.refusal;
  return (
    <>
      <div class="row own-lines" aria-live="polite">
        {picking?.picked ? (
          <>
            <span>Slide onto it:</span>
            {Array.from({ length: count }, (_, k) => (
              <button
                key={k}
                type="button"
                data-is={`f${k + 1}`}
                aria-label={`Slide f${k + 1}`}
                onClick={() => own.divideBy(k)}
              >
                <Text>{f(k)}</Text>
              </button>
            ))}
          </>
        ) : (
          <>
            <span>
              <Text>{say`Pick a ${TERM} ${played?.beat.view === "terms" ? "on the picture" : "in the last row"}, or:`}</Text>
            </span>
            <Action onClick={() => current && onRemainder(current)}>This is the remainder</Action>
          </>
        )}
        {Boolean(played?.facts.made) && (
          <button type="button" class="plain small" onClick={own.takeBack}>
            Take back a line
          </button>
        )}
      </div>
      {complaint && (
        <p role="alert">
          <Text>{complaint}</Text>
        </p>
      )}
    </>
  );
}
