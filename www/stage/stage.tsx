// Plays any argument of the engine, a beat at a time: a picture, a sentence and the working.

import "./stage.css";
import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Beat, Board } from "../generated/types";
import type { Picking } from "../picture/board";
import { Legend } from "../picture/legend";
import { Card } from "../shared/card";
import { grouped } from "../shared/numbers";
import { Inks, Text } from "../shared/typeset";
import type { Asked } from "../shared/use-answer";
import type { Frame } from "./frame";
import { type OnSquare, Picture } from "./picture";
import { WorkingBox } from "./working-box";

type Props = {
  frame: Frame;
  beat?: Beat;
  /** Names the argument for the eye, as in "Pair 3". A new name means a new argument. */
  name: string;
  /** The curves of a run come from a call of their own. */
  curves?: Asked<Board>;
  /** Whether the beat no longer answers what is typed. */
  isStale?: boolean;
  /** Whether something else on the page is the verdict. */
  isAside?: boolean;
  /** Whether the student makes the lines, so that their number is not known. */
  isOpenEnded?: boolean;
  picking?: Picking;
  onSquare?: OnSquare;
  /** What goes above and below the words, beside the name, over the picture, and in the working's place. */
  above?: ComponentChildren;
  below?: ComponentChildren;
  actions?: ComponentChildren;
  overlay?: ComponentChildren;
  result?: ComponentChildren;
  /** This strip says where the algorithm is. */
  whereabouts?: ComponentChildren;
  /** What follows all of the beat. */
  children?: ComponentChildren;
};

export function Stage(props: Props): JSX.Element {
  const { frame, beat, name, curves, isStale, isAside, picking, above, below, actions, overlay } = props;
  const inks = useMemo(() => new Map(beat?.inks), [beat]);
  const dimmed = (kind: string): object => ({ class: isStale ? `${kind} stale` : kind, inert: isStale });
  return (
    <div class="stage">
      <div class="stage-parts">
        <div class="above">{above}</div>
        <Inks.Provider value={inks}>
          <div {...dimmed("showing")}>
            <Picture
              frame={frame}
              beat={beat}
              argument={name}
              curves={curves}
              picking={picking}
              onSquare={props.onSquare}
            />
            {overlay && <div class="overlay stack">{overlay}</div>}
          </div>
          <section {...dimmed("telling")} data-tone={beat?.tone}>
            <div class="stage-heading small">
              <span>
                {name}
                {beat &&
                  beat.lines > 1 &&
                  !props.isOpenEnded &&
                  `, line ${grouped(beat.line)} of ${grouped(beat.lines)}`}
              </span>
              {beat && (
                <span class="in-force">
                  <Text>{beat.order}</Text>
                </span>
              )}
              {actions}
            </div>
            <div class="saying" role={beat && !isAside ? "status" : undefined} aria-live="polite">
              <h2>{beat && <Text>{beat.title}</Text>}</h2> <p>{beat && <Text>{beat.sentence}</Text>}</p>
            </div>
            <WorkingBox beat={beat} picking={picking}>
              {beat && beat.view !== "curves" && <Legend entries={beat.board.legend} />}
              {props.result}
              {beat?.cards.map((card) => (
                <Card card={card} />
              ))}
              {props.children}
            </WorkingBox>
          </section>
          {props.whereabouts}
        </Inks.Provider>
        <div class="below">{below}</div>
      </div>
    </div>
  );
}
