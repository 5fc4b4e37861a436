// The Ideal view draws the standard terms of a basis, and its curves if it has two variables.

import type { JSX } from "preact";
import type { Board, Overview } from "../generated/types";
import { Figure } from "../picture/figure";
import { AxisChoice, Footing } from "../picture/legend";
import { Panel } from "../shared/card";
import { Action } from "../shared/fields";
import { change } from "../shared/link";
import { say, TERMS } from "../shared/prose";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";

const MAX_ZOOM = 12;

type Props = { overview: Overview; variables: string[]; isFlat: boolean };

export function StandardTerms({ overview: { flat, solid }, variables, isFlat }: Props): JSX.Element | null {
  if (!flat) return null;
  const isSolid = solid && !isFlat;
  const board = isSolid ? solid : flat;
  return (
    <Panel label={say`The standard ${TERMS}, under the staircase`}>
      <Figure
        board={board}
        name={say`The standard ${TERMS}`}
        forSquare={({ term }) => ({ title: term, "data-term": term })}
      />
      <Footing board={board} />
      {variables.length > 2 && (
        <div class="row fields">
          {!isSolid && (
            <AxisChoice board={flat} variables={variables} onChoose={(draw) => change({ draw })} />
          )}
          {solid && (
            <Action
              onClick={() => change({ draw: isSolid ? `${flat.axes.map((axis) => axis.name)}` : undefined })}
            >
              {isSolid ? "Draw two variables" : "Draw all three"}
            </Action>
          )}
        </div>
      )}
    </Panel>
  );
}

export function Curves({ system, zoom }: { system: string | null; zoom: number }): JSX.Element {
  const asked = useAnswer("plots", system === null ? null : { system, zoom }, 0);
  const [given, basis] = asked.answer ?? [];
  const zoomBy = (step: number): void => change({ zoom: zoom + step ? `${zoom + step}` : undefined });
  return (
    <>
      <Working asked={asked} />
      {given && basis && (
        <Panel label="The given curves and the basis’s curves meet in the same points">
          <div class="side-by-side awaited" aria-busy={asked.isBusy}>
            <Plot board={given} name="The given curves" />
            <Plot board={basis} name="The curves of the basis" />
          </div>
          <div class="row">
            <Action isOff={zoom >= MAX_ZOOM} onClick={() => zoomBy(1)}>
              Zoom in
            </Action>
            <Action isOff={zoom <= -MAX_ZOOM} onClick={() => zoomBy(-1)}>
              Zoom out
            </Action>
          </div>
        </Panel>
      )}
    </>
  );
}

function Plot({ board, name }: { board: Board; name: string }): JSX.Element {
  return (
    <div class="stack plot">
      <Figure board={board} name={name} />
      <Footing board={board} />
    </div>
  );
}
