// The reader sets a weight by dragging it or by typing it.

import type { JSX } from "preact";
import type { Failure, Plane } from "../generated/types";
import type { Maths } from "../shared/prose";
import { ask, useQuickEngine } from "../shared/quick";
import { Text } from "../shared/typeset";

/** Turns the places of a drag into weights. */
export function useDragging(
  plane: Plane | undefined,
  onWeight: (weight: string) => void,
): ((at: [number, number]) => void) | undefined {
  if (!useQuickEngine() || !plane) return undefined;
  return (at) => {
    const { answer } = ask("weight_at", { plane, at });
    if (answer) onWeight(`${answer}`);
  };
}

type Props = {
  variables: string[];
  symbols: Maths[];
  weight: string[];
  failure?: Failure;
  onWeight: (weight: string) => void;
};

export function WeightBoxes({ variables, symbols, weight, failure, onWeight }: Props): JSX.Element {
  const edited = (at: number, value: string): string =>
    `${variables.map((_, x) => (x === at ? value : weight[x]))}`;
  return (
    <>
      <fieldset class="row weights" aria-label="Weights">
        <span class="label">Weights</span>
        {variables.map((name, x) => (
          <span key={name} class="row">
            <Text>{symbols[x] ?? name}</Text>
            <input
              type="number"
              min={0}
              aria-label={`Weight of ${name}`}
              value={weight[x] ?? ""}
              onInput={(event) => onWeight(edited(x, event.currentTarget.value))}
            />
          </span>
        ))}
      </fieldset>
      {failure && <p role="alert">{failure.message}</p>}
    </>
  );
}
