// These parts show how the engine read a pasted text, and offer other ways to read it.

import "./reading.css";
import type { JSX } from "preact";
import type { Choice, Understood } from "../generated/types";
import { f } from "./prose";
import { Mathematics, Text } from "./typeset";

/** Lists the polynomials that were found in a script or a document. */
export function Found({ understood: { found, count } }: { understood: Understood }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls
    <section class="found" aria-label="What was read" tabIndex={0}>
      {found.map((formula, k) => (
        <p>
          <Text>{f(k)}</Text> = <Mathematics>{formula}</Mathematics>
        </p>
      ))}
      {count > found.length && <p class="small">And {count - found.length} more.</p>}
    </section>
  );
}

type ChoicesProps = { text: string; choices: Choice[]; onEdit: (text: string) => void };

/** Each reading is a change to the text, so the choice travels with it. */
export function Choices({ text, choices, onEdit }: ChoicesProps): JSX.Element | null {
  function pick(button: HTMLElement, { edits }: Choice): void {
    const starts = [0, ...edits.map(([, end]) => end)];
    const pieces = starts.map((from, k) => text.slice(from, edits[k]?.[0]) + (edits[k]?.[2] ?? ""));
    // The button is about to go, and a phone's keyboard should stay down.
    button.closest(".boxed, .system, main")?.querySelector<HTMLElement>("button")?.focus();
    onEdit(pieces.join(""));
  }
  if (choices.length === 0) return null;
  return (
    <fieldset class="readings" aria-label="Readings">
      {choices.map((choice) => (
        <button key={choice.label} type="button" onClick={(event) => pick(event.currentTarget, choice)}>
          {choice.label}
        </button>
      ))}
    </fieldset>
  );
}
