// This part of Orders looks for an order under which the system is already a Gröbner basis.

import type { JSX } from "preact";
import { Card } from "../shared/card";
import { Action, Select } from "../shared/fields";
import { change, go, type Keys } from "../shared/link";
import { SystemBox, useSystem } from "../shared/system";
import { useAnswer } from "../shared/use-answer";
import { OpenInSteps } from "../shared/visits";
import { Working } from "../shared/working";
import { OPENING_SYSTEM } from "./examples";

const METHODS = { gcd: "By the gcd", classes: "Class by class" };

export function Finder({ keys }: { keys: Keys }): JSX.Element {
  const box = useSystem(keys.system ?? OPENING_SYSTEM);
  const byClasses = keys.method === "classes";
  const asked = useAnswer(
    "find_order",
    box.readable === null ? null : { system: box.readable, by_classes: byClasses },
    0,
  );
  const { cards: [verdict, ...work] = [], weight } = asked.answer ?? {};
  const isStale = Boolean(box.failure || asked.failure);
  return (
    <div class="workbench two-columns">
      <div class="stack input">
        <SystemBox {...box}>
          {box.understood?.count === 2 && (
            <Select
              label="Method"
              value={byClasses ? "classes" : "gcd"}
              choices={METHODS}
              onChoose={(method) => change({ method: method === "gcd" ? undefined : method })}
            />
          )}
        </SystemBox>
      </div>
      <div class="stack story">
        <Working asked={asked} />
        <div class={isStale ? "stack stale" : "stack awaited"} aria-busy={asked.isBusy} inert={isStale}>
          {verdict && (
            <Card card={{ ...verdict, label: ["Is it a Gröbner basis under some order?"] }} isStatus>
              {verdict.system && weight && (
                <div class="row">
                  <OpenInSteps system={verdict.system} kind="primary" />
                  <Action onClick={() => go("orders", { show: undefined, weight })}>Show its class</Action>
                </div>
              )}
            </Card>
          )}
          {work.map((card) => (
            <Card card={card} />
          ))}
        </div>
      </div>
    </div>
  );
}
