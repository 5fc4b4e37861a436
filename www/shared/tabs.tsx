// Tabs are a row of buttons, of which one is down.

import type { JSX } from "preact";
import type { Prose } from "./prose";
import { Text } from "./typeset";

type Props<T> = { label: string; value: T; choices: Record<string, Prose>; onChoose: (value: T) => void };

export function Tabs<T extends string>({ label, value, choices, onChoose }: Props<T>): JSX.Element {
  return (
    <fieldset class="row tabs" aria-label={label}>
      {Object.entries(choices).map(([key, words]) => (
        <button key={key} type="button" aria-pressed={key === value} onClick={() => onChoose(key as T)}>
          <Text>{words}</Text>
        </button>
      ))}
    </fieldset>
  );
}
