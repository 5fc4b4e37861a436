// The reader drags a weight across the fan of classes, and sees the leading terms and the basis change.

import type { JSX } from "preact";
import { useSystemExports } from "../export/system";
import type { Classified, Weighed } from "../generated/types";
import { Legend } from "../picture/legend";
import { Sketch } from "../picture/sketch";
import { Card, Panel } from "../shared/card";
import { change, type Keys } from "../shared/link";
import { BasisList, Members } from "../shared/members";
import { f, type Prose, say, TERM, TERMS } from "../shared/prose";
import { SystemBox, useSystem } from "../shared/system";
import { Text } from "../shared/typeset";
import { mistakeIn, useAnswer } from "../shared/use-answer";
import { OpenInSteps } from "../shared/visits";
import { plainly } from "../shared/words";
import { Working } from "../shared/working";
import { OPENING_SYSTEM } from "./examples";
import { useDragging, WeightBoxes } from "./weight";

const setWeight = (weight: string): void => change({ weight });

export function FanOfClasses({ keys }: { keys: Keys }): JSX.Element {
  const box = useSystem(keys.system ?? OPENING_SYSTEM);
  const { readable: system, failure } = box;
  const variables = box.understood?.variables ?? [];
  // A weight outlives an edit of the system, unless the number of variables changes.
  const typed = keys.weight?.split(",").length === variables.length ? keys.weight : undefined;
  const classes = useAnswer("classify", system === null ? null : { system }, 0);
  const asked = useAnswer("weighed", system === null ? null : { system, weight: typed ?? null }, 0);
  const weighed = asked.answer;
  const [sketch, plane] = classes.answer?.fan ?? [];
  const onDrag = useDragging(plane, setWeight);
  const dimmed = failure ? " stale" : "";
  useSystemExports(weighed?.system ?? box.system, !failure);
  return (
    <div class="workbench fan">
      <div class="stack input">
        <SystemBox {...box} restart={{ weight: undefined }} />
        <div class={`stack list${dimmed}`} inert={Boolean(failure)}>
          {weighed && <Members label="Under this weight" name="f" list={weighed.given} />}
          {weighed && weighed.given[1] > 0 && <Card card={weighed.terms} />}
        </div>
      </div>
      <div class={`stack story${dimmed}`} inert={Boolean(failure)}>
        <Working asked={classes} />
        <Working asked={asked} />
        {classes.answer && (
          <div class={classes.failure ? "stale" : "awaited"} aria-busy={classes.isBusy}>
            <Panel label={classes.answer.summary}>
              <p class="hint">
                <Text>{say`Weights that choose the same leading ${TERMS} form a class.`}</Text>
              </p>
              {sketch && plane && (
                <Sketch
                  name="The fan of classes"
                  sketch={{ ...sketch, items: [...sketch.items, ...(weighed?.marker ?? [])] }}
                  onDrag={onDrag}
                />
              )}
              <WeightBoxes
                variables={variables}
                symbols={(box.understood?.symbols ?? []).map((math) => ({ math }))}
                weight={typed?.split(",") ?? weighed?.weight ?? []}
                failure={mistakeIn(asked)}
                onWeight={setWeight}
              />
              <ClassList classes={classes.answer.classes} current={weighed?.leads} />
            </Panel>
          </div>
        )}
      </div>
      <div class={`stack pictures${dimmed}`} inert={Boolean(failure)}>
        {weighed && <Chosen system={weighed.system} />}
        {weighed && <Polygons polygons={weighed.polygons} />}
      </div>
    </div>
  );
}

function ClassList({ classes, current }: { classes: Classified["classes"]; current?: Prose }): JSX.Element {
  return (
    <ol class="classes" aria-label={plainly(say`The classes, by their leading ${TERMS}`)}>
      {classes.map(({ leads, weight, tone, standing }, at) => (
        <li key={`${weight}`}>
          <button
            type="button"
            aria-current={JSON.stringify(leads) === JSON.stringify(current)}
            onClick={() => setWeight(`${weight}`)}
          >
            <span class="number" data-tone={tone}>
              {at + 1}
            </span>
            <span>
              <Text>{leads}</Text>
            </span>
            <span class="small">
              <Text>{standing}</Text>
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

function Chosen({ system }: { system: string }): JSX.Element {
  const standing = useAnswer("standing", { system }, 0);
  const reduced = useAnswer("shortcut", { system }, 0);
  return (
    <>
      <Working asked={standing} />
      {standing.answer && (
        <div class={standing.failure ? "stale" : "awaited"} aria-busy={standing.isBusy}>
          <Card card={standing.answer} isStatus>
            <h3 class="label">The reduced basis under this weight</h3>
            <Working asked={reduced} />
            {reduced.answer && !reduced.failure && (
              <div class="awaited" aria-busy={reduced.isBusy}>
                <BasisList basis={reduced.answer.basis} isAnswer />
              </div>
            )}
            <div class="row">
              <OpenInSteps system={system} />
            </div>
          </Card>
        </div>
      )}
    </>
  );
}

const SUM = "Their Minkowski sum";

function Polygons({ polygons }: { polygons: Weighed["polygons"] }): JSX.Element | null {
  if (polygons.length === 0) return null;
  return (
    <Panel label="Newton polygons">
      <div class="polygons">
        {polygons.map(({ member, sketch }) => (
          <div key={member}>
            <h3 class="label">
              <Text>{member === null ? SUM : f(member)}</Text>
            </h3>
            <Sketch sketch={sketch} name={member === null ? SUM : `The polygon of f${member + 1}`} />
          </div>
        ))}
      </div>
      <Legend entries={[["zero", "The polyhedron: its shadow towards the axes"]]} />
      <p class="small">
        <Text>{say`The dashed line of equal weight touches each polygon at its leading ${TERM}. Each corner of the sum that it can touch alone is one class.`}</Text>
      </p>
    </Panel>
  );
}
