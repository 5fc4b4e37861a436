// This dialog shows one entry of the glossary.

import "./definition.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Action } from "./fields";
import { type Entry, GLOSSARY } from "./glossary";
import { go } from "./link";
import { Text } from "./typeset";
import { plainly } from "./words";

/** Opens a marked word's entry, wherever on the page the word is pressed. */
export function Definition(): JSX.Element | null {
  const [entry, setEntry] = useState<Entry | undefined>(undefined);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    function onClick({ target }: MouseEvent): void {
      const word = (target as Element).closest<HTMLElement>("[data-word]")?.dataset.word;
      if (word) setEntry(GLOSSARY[word as keyof typeof GLOSSARY]);
      else if (target === dialog.current) dialog.current?.close();
    }
    addEventListener("click", onClick);
    return () => removeEventListener("click", onClick);
  }, []);
  useLayoutEffect(() => dialog.current?.showModal(), [entry]);
  if (!entry) return null;
  const close = (): void => dialog.current?.close();
  function openGlossary(): void {
    close();
    go("learn", { lesson: "glossary" });
  }
  return (
    <dialog
      class="definition"
      ref={dialog}
      aria-label={plainly(entry.word)}
      onClose={() => setEntry(undefined)}
    >
      <div class="stack">
        <h2>
          <Text>{entry.word}</Text>
        </h2>
        <p>
          <Text>{entry.meaning}</Text>
        </p>
        <div class="row">
          <Action kind="primary" onClick={close}>
            Close
          </Action>
          <Action onClick={openGlossary}>The whole glossary</Action>
        </div>
      </div>
    </dialog>
  );
}
