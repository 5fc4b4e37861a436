// This hook fetches the beat at one place in a run, and works out where each button leads from there.

import type { Played, Viewing } from "../generated/types";
import { LARGEST_WHOLE } from "../shared/link";
import type { Player } from "../stage/controls";
import { type Run, useAbout } from "./use-run";

/** This step is past any pair, so it stands for the ending. */
export const END = LARGEST_WHOLE;

/** A place is a pair's number, or 0 for the start, and one of its lines. Without a line the pair is finished. */
export type Place = { step: number; line?: number };

export type Stepping = {
  played?: Played;
  /** This says why this beat could not be replayed. */
  trouble?: string;
  name: string;
  player: Player;
  isOfThisRun: boolean;
};

type Options = { place: Place; viewing?: Viewing; reducesAnyway?: boolean; goTo: (place: Place) => void };

export function useStepping(run: Run, { place, viewing, reducesAnyway = false, goTo }: Options): Stepping {
  const { settled = 0, is_done = false, failure: limit = null, timeline = [] } = run.progress ?? {};
  const subject = { step: { step: place.step, reduces_anyway: reducesAnyway } };
  const request = viewing ? { subject, line: place.line ?? null, viewing } : null;
  const reply = useAbout(run, "play", request, [Math.min(settled, place.step), is_done]);
  const played = reply.kept;
  const { line = 1, lines = 1 } = (!reply.failure && played?.beat) || {};
  const step = reply.failure ? Math.min(place.step, settled) : (played?.facts.step ?? 0);
  const isEnding = !reply.failure && Boolean(played?.facts.is_ending);

  function moveTo(step: number, line?: number): () => void {
    return () => {
      goTo({ step: is_done && step > settled ? END : step, line });
      if (step > settled) run.resume();
    };
  }
  const isLive = !run.failure;
  const isLastStep = isEnding || (limit !== null && step === settled);
  const hasEarlier = isLive && step > 0 && settled > 0;
  const hasLines = isLive && line < lines;
  const hasPairs = isLive && !isLastStep;
  const moves = {
    start: hasEarlier && moveTo(0),
    back: isLive && line > 1 ? moveTo(step, line - 1) : hasEarlier && moveTo(step - 1),
    nextLine: hasLines ? moveTo(step, line + 1) : hasPairs && moveTo(step + 1, 1),
    previousPair: hasEarlier && moveTo(step - 1),
    nextPair: hasPairs ? moveTo(step + 1) : hasLines && moveTo(step),
    end: isLive && moveTo(END),
  };
  const { name, words } = namesOf(step, settled, isEnding);
  const track = {
    bars: is_done ? [...timeline, "covered" as const] : timeline,
    least: 0,
    at: step,
    length: settled + Number(is_done),
    share: line / lines,
    words,
    onScrub: (to: number) => moveTo(to)(),
  };
  return {
    played,
    trouble: reply.isFresh ? reply.failure?.message : undefined,
    name,
    player: { moves, track, isReady: reply.isFresh || !isLive },
    isOfThisRun: reply.isOfThisRun,
  };
}

/** Returns what a step is called on the stage (`name`) and on the timeline (`words`). */
function namesOf(step: number, settled: number, isEnding: boolean): { name: string; words: string } {
  if (isEnding) return { name: "The ending", words: "The ending" };
  if (step === 0) return { name: "Buchberger’s algorithm", words: "Start" };
  return { name: `Pair ${step}`, words: `Pair ${step} of ${settled}` };
}
