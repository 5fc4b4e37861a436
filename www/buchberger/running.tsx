// The view's main mode: the run itself, on the stage.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStripExports } from "../export/strip";
import { TooBig } from "../export/system";
import type { Beat, Board, Room, Start } from "../generated/types";
import { Action } from "../shared/fields";
import { change, type Keys, wholeNumber } from "../shared/link";
import { type Asked, useAnswer, useLingering } from "../shared/use-answer";
import { Controls } from "../stage/controls";
import { useFrame } from "../stage/frame";
import { Stage } from "../stage/stage";
import { AllPairs } from "./all-pairs";
import { PairExtras } from "./pair";
import { Result } from "./result";
import { Shortcut } from "./shortcut";
import { type ModeProps, SystemEditor, SystemLine } from "./system";
import type { Run } from "./use-run";
import { END, type Place, useStepping } from "./use-stepping";
import { Whereabouts } from "./whereabouts";

/** A pair with more lines than this offers a jump to its last. */
const LONG = 9;

export const stepIn = (keys: Keys): number => (keys.step === "end" ? END : (wholeNumber(keys.step) ?? 0));

export function Running(props: ModeProps): JSX.Element {
  const { start, keys, run, editor } = props;
  const frame = useFrame();
  const place = { step: stepIn(keys), line: wholeNumber(keys.line) };
  function goTo({ step, line }: Place): void {
    const anyway = step === place.step ? keys.anyway : undefined;
    change({
      step: step === END ? "end" : step ? `${step}` : undefined,
      line: step ? line?.toString() : undefined,
      anyway,
    });
  }
  usePinnedWhilePaused(run, place, goTo);
  const reducesAnyway = keys.anyway === "1";
  const { played, trouble, name, player, isOfThisRun } = useStepping(run, {
    place,
    viewing: frame.viewing,
    reducesAnyway,
    goTo,
  });
  const [showsAll, setShowsAll] = useState(false);
  const beat = played?.beat;
  const { pair, step = 0 } = played?.facts ?? {};
  const curves = useCurves(start, beat, frame.viewing?.room);
  useStripExports(
    played && !run.failure
      ? { start, subject: { step: { step, reduces_anyway: reducesAnyway } } }
      : undefined,
  );
  const isFinished = beat?.line === beat?.lines;
  const hasExtras = isFinished || beat?.tone === "fails";
  const isStale = Boolean(run.failure);
  const result = <Result played={played} isAnswer={isOfThisRun || isStale} system={start.system} />;
  return (
    <>
      <SystemLine {...props} list={beat} />
      <Stage
        frame={frame}
        beat={beat}
        name={name}
        curves={curves}
        whereabouts={beat?.whereabouts && <Whereabouts facts={beat.whereabouts} />}
        isStale={isStale || Boolean(trouble)}
        above={
          <>
            <SystemEditor {...props} />
            <RunState run={run} system={start.system} isLoading={!beat && !isStale} />
            <Shortcut system={start.system} run={run} isWanted={keys.shortcut === "1"} />
            {trouble && <p role="alert">{trouble}</p>}
          </>
        }
        actions={
          <>
            {beat && beat.lines > LONG && !isFinished && (
              <button type="button" class="plain" onClick={() => change({ line: undefined })}>
                To its last line
              </button>
            )}
            <button
              type="button"
              class="plain"
              aria-expanded={showsAll}
              onClick={() => setShowsAll(!showsAll)}
            >
              {showsAll ? "The picture" : "All pairs"}
            </button>
          </>
        }
        overlay={
          showsAll && (
            <AllPairs
              run={run}
              step={pair && !isFinished ? step - 1 : step}
              current={`${pair?.i},${pair?.j}`}
            />
          )
        }
        result={
          pair
            ? hasExtras && (
                <PairExtras run={run} keys={keys} pair={pair} step={step} isFinished={isFinished} />
              )
            : result
        }
      >
        {pair && result}
      </Stage>
      <Controls player={player} onMove={editor.close} isHeld={editor.isHeld} />
    </>
  );
}

/** Asks for the curves of the list while they are the chosen picture. */
function useCurves(start: Start, beat: Beat | undefined, room: Room | undefined): Asked<Board> {
  const isWanted = beat?.view === "curves" && room;
  const request = isWanted && { start, count: beat.members.length + beat.unlisted, inks: beat.inks, room };
  return useAnswer("run_curves", request || null, 0);
}

/**
 * A paused run shows its last pair so far, even if the link asks for a later one. The link then names
 * the pair on show, so that a copy opens there. When the run goes on, it heads for the later one again.
 */
function usePinnedWhilePaused(run: Run, place: Place, goTo: (place: Place) => void): void {
  const pinned = useRef<{ at: number; wanted: Place } | undefined>(undefined);
  const settled = run.progress?.settled ?? 0;
  useLayoutEffect(() => {
    if (run.isPaused && place.step > settled) {
      pinned.current = { at: settled, wanted: place };
      goTo({ step: settled });
      return;
    }
    const isStillThere = pinned.current?.at === place.step && place.line === undefined;
    if (run.isWorking && pinned.current && isStillThere) goTo(pinned.current.wanted);
    pinned.current = undefined;
  }, [run.isPaused]);
}

/** Progress and Stop while a run is slow, or what ended it. */
function RunState({ run, system, isLoading }: { run: Run; system: string; isLoading: boolean }): JSX.Element {
  const { failure, summary } = (run.isCurrent && run.progress) || {};
  const isSlow = useLingering(run.isWorking);
  const isSlowToLoad = useLingering(isLoading);
  return (
    <>
      {isSlowToLoad && !isSlow && <progress aria-label="Loading" />}
      {(isSlow || run.isPaused) && (
        <p class="row progress">
          {isSlow && <progress aria-label="Working" />}
          <span class="small">
            {isSlow ? "" : "Paused: "}
            {summary}
          </span>
          <Action onClick={isSlow ? run.pause : run.resume}>{isSlow ? "Stop" : "Continue"}</Action>
        </p>
      )}
      {failure && <p role="alert">{failure} The steps so far are kept.</p>}
      {(run.isPaused || failure) && <TooBig system={system} />}
    </>
  );
}
