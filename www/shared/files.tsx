// The reader can open a system from a file, or drop one on the page. The engine works out the encoding.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { askOnce } from "./engine";

/** The limit is 4 MB of text, which takes twice as many bytes in UTF-16. */
const MAX_BYTES = 8 << 20;

/** Gives the file's text to `onOpen`, or returns why not. */
async function open(file: File, onOpen: (text: string) => void): Promise<string> {
  if (file.size > MAX_BYTES) return `“${file.name}” is past the limit of 4 MB of text.`;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  const text = bytes && (await askOnce("decoded", { bytes: Array.from(new Uint8Array(bytes)) })).answer;
  if (text === undefined || text.includes("\0")) return `“${file.name}” cannot be read as text.`;
  // A text box would do the same, and the places of mistakes must agree with it.
  onOpen(text.replace(/\r\n?/g, "\n"));
  return "";
}

export function FileOpener({ onOpen }: { onOpen: (text: string) => void }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState("");
  async function onChosen({ files }: HTMLInputElement): Promise<void> {
    if (files?.[0]) setFailure(await open(files[0], onOpen));
    // The chooser is cleared so that the same file can be chosen again.
    if (chooser.current) chooser.current.value = "";
  }
  return (
    <>
      <span class="small">
        <button type="button" class="plain" onClick={() => chooser.current?.click()}>
          Open a file
        </button>
        <input type="file" hidden ref={chooser} onChange={(event) => onChosen(event.currentTarget)} />
      </span>
      {failure && <p role="alert">{failure}</p>}
    </>
  );
}

/** Opens a file that is dropped anywhere. Returns why the last one could not be, until the next click. */
export function useDroppedFiles(onOpen: (text: string) => void): string {
  const [failure, setFailure] = useState("");
  useEffect(() => {
    const listening = new AbortController();
    async function onDrop(event: DragEvent): Promise<void> {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      setFailure(await open(file, onOpen));
    }
    function onDragOver(event: DragEvent): void {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    }
    addEventListener("dragover", onDragOver, listening);
    addEventListener("drop", onDrop, listening);
    addEventListener("click", () => setFailure(""), listening);
    return () => listening.abort();
  }, []);
  return failure;
}
