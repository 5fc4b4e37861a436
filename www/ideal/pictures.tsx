import type { JSX } from "preact";
import type { Overview } from "../generated/types";
import { Flat } from "../picture/flat";
import { AxisChoice, Captions, Legend } from "../picture/parts";
import { Sketch } from "../picture/sketch";
import { Solid } from "../picture/solid";
import { Panel } from "../shared/card";
import { Action } from "../shared/fields";
import { change } from "../shared/link";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";

const MAX_ZOOM = 12;

type Props = { overview: Overview; variables: string[]; isFlat: boolean };

export function StandardTerms({ overview: { flat, solid }, variables, isFlat }: Props): JSX.Element | null {
  if (!flat) return null;
  const isSolid = solid && !isFlat;
  const terms = { variables, base: variables.map(() => 0) };
  return (
    <Panel label="The standard terms, under the staircase">
      {isSolid ? (
        <Solid scene={solid} name="The standard terms" air="covered" />
      ) : (
        <Flat scene={flat} name="The standard terms" terms={terms} />
      )}
      <Legend entries={isSolid ? [["zero", "Standard terms"]] : flat.legend} />
      <Captions captions={(isSolid ? solid : flat).captions} />
      {variables.length > 2 && (
        <div class="row fields">
          {!isSolid && (
            <AxisChoice scene={flat} variables={variables} onChoose={(draw) => change({ draw })} />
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
            <Sketch sketch={given} name="The given curves" />
            <Sketch sketch={basis} name="The curves of the basis" />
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
