// The reader predicts the next beat, on the picture or with a button, and a right guess plays it.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Beat } from "../generated/types";
import { Mathematics, Text } from "../shared/typeset";
import type { Player } from "../stage/controls";
import type { OnSquare } from "../stage/picture";

/** Counts the beats that have been shown, so that a guess belongs to one showing of one beat. */
function useTurn(beat: Beat | undefined): number {
  const shown = useRef({ words: "", turn: 0 });
  // The same beat is sent again when its room changes.
  const words = JSON.stringify([beat?.line, beat?.title, beat?.sentence]);
  if (words !== shown.current.words) shown.current = { words, turn: shown.current.turn + 1 };
  return shown.current.turn;
}

export function useForecast(
  beat: Beat | undefined,
  player: Player,
): { onSquare?: OnSquare; row: JSX.Element } {
  const [last, setLast] = useState<{ at?: number; term?: string; isRight?: boolean }>({});
  const turn = useTurn(beat);
  const forecast = beat?.forecast;
  function guess(term: string): void {
    if (!forecast || !player.isReady) return;
    const isRight = term === forecast.answer;
    setLast({ at: turn, term, isRight });
    if (isRight && player.moves.nextLine) player.moves.nextLine();
  }
  const wrong = last.at === turn && !last.isRight ? last.term : undefined;
  const wasRight = last.isRight && last.at === turn - 1;
  const row = (
    <div class="row forecast" aria-live="polite">
      <p>
        {wasRight && <strong>✓ As you said. </strong>}
        {forecast && (
          <>
            <strong>{wrong ? "Not there." : "Predict:"}</strong> <Text>{forecast.question}</Text>
          </>
        )}
      </p>
      {forecast?.choices.map(([term, formula]) => (
        <button
          key={term}
          type="button"
          data-is={term}
          aria-disabled={term === wrong}
          onClick={() => guess(term)}
        >
          <Mathematics>{formula}</Mathematics>
        </button>
      ))}
    </div>
  );
  return { onSquare: forecast ? (term, isDrag) => isDrag || guess(term) : undefined, row };
}
