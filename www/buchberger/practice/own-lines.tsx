// The lines of a division that a student makes on the picture: pick a term, pick a divisor, see the result.

import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Pick, Room, Sheet, Tried } from "../../generated/types";
import type { Request } from "../../shared/engine";
import { Action } from "../../shared/fields";
import { f } from "../../shared/prose";
import { Text } from "../../shared/typeset";
import { useAnswer } from "../../shared/use-answer";
import type { Picking } from "../../stage/board";

/** Once the student has the S-polynomial, the slide that makes it is on show for this long. */
const SLIDE_MILLISECONDS = 1100;
const SLIDE_LINE = 2;

type Work = { turn: string; picks?: Pick[]; term?: string; isSliding?: boolean };

type Options = {
  /** Names the pair in hand. The lines of another are forgotten. */
  turn: string;
  sheet: Sheet;
  pair?: [number, number];
  room?: Room;
  endingLine?: number;
};

export type Own = {
  tried?: Tried;
  trouble?: string;
  isFresh: boolean;
  hasBegun: boolean;
  picking?: Picking;
  begin: () => void;
  divideBy: (divisor: number) => void;
  takeBack: () => void;
};

export function useOwnLines({ turn, sheet, pair, room, endingLine }: Options): Own {
  const [kept, setWork] = useState<Work>({ turn });
  const work: Work = kept.turn === turn ? kept : { turn };
  const { picks, term, isSliding } = work;
  const line = pair ? (isSliding ? SLIDE_LINE : null) : (endingLine ?? null);
  // While there is no room the last request stands, so that its beat stays on show.
  const request = useRef<Request<"try_out"> | null>(null);
  if (room) request.current = { sheet, pair: pair ?? null, picks: picks ?? null, line, room };
  const { answer: tried, failure, isBusy } = useAnswer("try_out", request.current, 0);
  useEffect(() => {
    if (!isSliding) return;
    const timer = setTimeout(() => setWork({ turn, picks }), SLIDE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isSliding]);

  const made = picks?.slice(0, tried?.made) ?? [];
  const picking = useMemo(
    () => picks && { picked: term, onPick: (term: string) => setWork({ turn, picks: made, term }) },
    [picks, term, tried],
  );
  return {
    tried,
    trouble: failure?.message,
    isFresh: Boolean(room) && !isBusy,
    hasBegun: picks !== undefined,
    picking,
    begin: () => setWork({ turn, picks: [], isSliding: true }),
    divideBy: (divisor) => term && setWork({ turn, picks: [...made, { term, divisor }] }),
    takeBack: () => setWork({ turn, picks: made.slice(0, -1) }),
  };
}

type Props = { own: Own; count: number; onRemainder: (text: string) => void };

export function OwnLines({ own, count, onRemainder }: Props): JSX.Element {
  const { tried, trouble, picking } = own;
  const current = tried?.played.beat.current;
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
            <span>Pick a term on the picture, or:</span>
            <Action onClick={() => current && onRemainder(current)}>This is the remainder</Action>
          </>
        )}
        {Boolean(tried?.made) && (
          <button type="button" class="plain small" onClick={own.takeBack}>
            Take back a line
          </button>
        )}
      </div>
      {(trouble ?? tried?.refusal) && (
        <p role="alert">
          <Text>{trouble ?? tried?.refusal ?? ""}</Text>
        </p>
      )}
    </>
  );
}
