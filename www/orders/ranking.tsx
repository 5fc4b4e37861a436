// This part of Orders draws how a weight, and each of the usual orders, ranks the terms.

import type { JSX } from "preact";
import { Sketch } from "../picture/sketch";
import { Panel } from "../shared/card";
import { ORDERS } from "../shared/fields";
import { change, type Keys, WHOLE } from "../shared/link";
import { CAPITAL_TERMS, math, say, TERM, TERMS } from "../shared/prose";
import { Tabs } from "../shared/tabs";
import { Text } from "../shared/typeset";
import { mistakeIn, useAnswer } from "../shared/use-answer";
import { plainly } from "../shared/words";
import { Working } from "../shared/working";
import { useDragging, WeightBoxes } from "./weight";

const OPENING_WEIGHT = "3,2";

function weightIn(line?: string): string {
  // Steps keeps a plain number under the same key.
  if (line === undefined || WHOLE.test(line)) return OPENING_WEIGHT;
  return line;
}

export function Ranking({ keys }: { keys: Keys }): JSX.Element {
  return (
    <div class="ranking">
      <WeightLine weight={weightIn(keys.line)} onWeight={(line) => change({ line })} />
      <StandardOrders
        isSolid={keys.three === "1"}
        onChoose={(is) => change({ three: is ? "1" : undefined })}
      />
    </div>
  );
}

export function WeightLine({
  weight,
  onWeight,
}: {
  weight: string;
  onWeight: (weight: string) => void;
}): JSX.Element {
  const asked = useAnswer("ranked", { weight }, 0);
  const onDrag = useDragging({ kind: "line" }, onWeight);
  return (
    <Panel label={say`Turn the line: lighter ${TERMS} are smaller`}>
      <Working asked={asked} />
      {asked.answer && (
        <Sketch name={plainly(say`${CAPITAL_TERMS} by weight`)} sketch={asked.answer} onDrag={onDrag} />
      )}
      <WeightBoxes
        variables={["x", "y"]}
        symbols={[math("x"), math("y")]}
        weight={weight.split(",")}
        failure={mistakeIn(asked)}
        onWeight={onWeight}
      />
    </Panel>
  );
}

function StandardOrders({
  isSolid,
  onChoose,
}: {
  isSolid: boolean;
  onChoose: (isSolid: boolean) => void;
}): JSX.Element {
  const asked = useAnswer("standard_orders", { is_solid: isSolid }, 0);
  return (
    <Panel label={say`The three usual orders, from the smallest ${TERM} up`}>
      <Tabs
        label="Variables"
        value={isSolid ? "three" : "two"}
        choices={{ two: "Two variables", three: "Three variables" }}
        onChoose={(count) => onChoose(count === "three")}
      />
      <Working asked={asked} />
      <div class="side-by-side">
        {asked.answer?.map(([order, sketch]) => (
          <div key={order}>
            <h3>{ORDERS[order as keyof typeof ORDERS]}</h3>
            <Sketch sketch={sketch} name={plainly(say`${CAPITAL_TERMS} under ${order}`)} />
          </div>
        ))}
      </div>
      <p class="hint">
        <Text>
          {isSolid
            ? say`The triangles hold the ${TERMS} of degree 3. Within one degree, lex and grlex rank a ${TERM} higher for having more ${math("x")}, and grevlex for having less ${math("z")}.`
            : say`Lex puts every power of ${math("y")} below ${math("x")}. Grlex and grevlex go by degree first, and in two variables they agree.`}
        </Text>{" "}
        Every order follows the list of variables, not the alphabet.
      </p>
    </Panel>
  );
}
