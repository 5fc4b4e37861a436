import "./controls.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Beat } from "../generated/types";
import { useArrowKeys } from "../shared/clicker";
import { Action } from "../shared/fields";
import { Timeline, type Track } from "./timeline";

const PLAY_MILLISECONDS = 2200;
const MAX_BARS = 60;

/** What each button does from the beat on show. One that is false is off, and one that is missing is not there. */
type Move = (() => void) | false;
type MoveName = "start" | "back" | "nextLine" | "previousPair" | "nextPair" | "end";
export type Player = {
  moves: Partial<Record<MoveName, Move>>;
  track: Track;
  /** Whether the beat on show is the one that was last asked for. */
  isReady: boolean;
};

/** The player of an argument that is just a row of lines. No line means the last. */
export function linePlayer(beat: Beat | undefined, isReady: boolean, goTo: (line?: number) => void): Player {
  const { line = 1, lines = 1 } = beat ?? {};
  const [hasEarlier, hasLater] = [line > 1, line < lines];
  return {
    isReady,
    moves: {
      start: hasEarlier && (() => goTo(1)),
      back: hasEarlier && (() => goTo(line - 1)),
      nextLine: hasLater && (() => goTo(line + 1)),
      end: hasLater && (() => goTo()),
    },
    track: {
      bars: Array(Math.min(lines, MAX_BARS)).fill("covered"),
      least: 1,
      at: line,
      length: lines,
      words: `Line ${line} of ${lines}`,
      onScrub: goTo,
    },
  };
}

type Props = {
  player: Player;
  onMove?: () => void;
  /** While the reader is busy with something else, such as the editor, the beats do not play on. */
  isHeld?: boolean;
};

export function Controls({ player, onMove, isHeld }: Props): JSX.Element {
  const { moves, track, isReady } = player;
  // Where a press leads depends on the beat before it, so quick presses wait their turn.
  const [waiting, setWaiting] = useState<MoveName[]>([]);
  const [isPlaying, setPlaying] = useState(false);
  function make(name: MoveName): void {
    const move = moves[name];
    if (!move) return;
    onMove?.();
    move();
  }
  useLayoutEffect(() => {
    if (!isReady || !waiting[0]) return;
    make(waiting[0]);
    setWaiting(waiting.slice(1));
  }, [isReady, waiting]);
  function press(name: MoveName): void {
    setPlaying(false);
    const isAbsolute = name === "start" || name === "end";
    if (isAbsolute && waiting.length > 0) setWaiting([]);
    if (isAbsolute || (isReady && waiting.length === 0)) make(name);
    else setWaiting([...waiting, name]);
  }
  useArrowKeys((direction, { shiftKey, repeat }) => {
    const [line, pair] =
      direction > 0 ? (["nextLine", "nextPair"] as const) : (["back", "previousPair"] as const);
    if (isReady || !repeat) press(shiftKey && pair in moves ? pair : line);
  });
  useEffect(() => {
    if (!isPlaying || !isReady) return;
    if (!moves.nextLine) return setPlaying(false);
    const timer = setTimeout(() => make("nextLine"), PLAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, isReady, track.at, track.share]);
  useEffect(() => {
    if (isHeld) setPlaying(false);
  }, [isHeld]);

  function play(): void {
    if (!isPlaying) press("nextLine");
    setPlaying(!isPlaying);
  }
  function scrub(to: number): void {
    setPlaying(false);
    setWaiting([]);
    onMove?.();
    track.onScrub(to);
  }

  const button = (name: MoveName, words: string, kind = ""): JSX.Element | false =>
    name in moves && (
      <Action kind={`${name} ${kind}`} isOff={!moves[name]} onClick={() => press(name)}>
        {words}
      </Action>
    );
  return (
    <div class="controls">
      {button("start", "Start")}
      {button("back", "Back")}
      {button("nextLine", "Next line", "primary")}
      {button("nextPair", "Next pair")}
      <Timeline track={{ ...track, onScrub: scrub }} />
      <Action kind="play" isOff={!moves.nextLine} onClick={play}>
        {isPlaying ? "Pause" : "Play"}
      </Action>
      {button("end", "Run to end")}
    </div>
  );
}
