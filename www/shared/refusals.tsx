// A browser may refuse to copy, save, print or open a tab, above all inside a sandboxed frame.
// It does so in silence, so the page says what happened and offers another way.

import "./refusals.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { publish, storeOf, useStore } from "./store";

/** `text` is what the user can copy by hand instead. */
type Refusal = { why: string; text: string };

const refusal = storeOf<Refusal | undefined>(undefined);

/** Returns whether the text is on the clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    if (copyBySelection(text)) return true;
    publish(refusal, { why: "The browser does not let this page copy. You can copy it from here.", text });
    return false;
  }
}

/** This older way needs no permission, so it works in most frames. */
function copyBySelection(text: string): boolean {
  let isCopied = false;
  function supply(event: ClipboardEvent): void {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
    isCopied = true;
  }
  document.addEventListener("copy", supply);
  const isAllowed = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  return isAllowed && isCopied;
}

export function openTab(address: string): void {
  const tab = open(address, "_blank");
  if (tab) {
    tab.opener = null;
    return;
  }
  publish(refusal, {
    why: "The browser does not let this page open a new tab. You can copy this address into one.",
    text: new URL(address, location.href).href,
  });
}

/** This link opens in a new tab, or says why it cannot. */
export function NewTabLink({ address, children }: { address: string; children: string }): JSX.Element {
  function onClick(event: MouseEvent): void {
    event.preventDefault();
    openTab(address);
  }
  return (
    <a href={address} target="_blank" rel="noopener" onClick={onClick}>
      {children}
    </a>
  );
}

export function printPage(): void {
  let hasBegun = false;
  const listening = new AbortController();
  function begin(): void {
    hasBegun = true;
  }
  addEventListener("beforeprint", begin, listening);
  print();
  listening.abort();
  if (hasBegun || !isFramed()) return;
  publish(refusal, {
    why: "If no print dialog opened, the site around this frame forbids printing. You can print from this address in a tab of its own.",
    text: location.href,
  });
}

/** A frame cannot learn whether its download was allowed. `text` is the file's, if it is text. */
export function explainDownloadInFrame(text?: string): void {
  if (!isFramed()) return;
  const otherWay = text
    ? "You can copy its text from here."
    : "You can save it from this address in a tab of its own.";
  publish(refusal, {
    why: `If no file was saved, the site around this frame forbids downloads. ${otherWay}`,
    text: text ?? location.href,
  });
}

function isFramed(): boolean {
  return window.self !== window.top;
}

export function RefusalNotice(): JSX.Element | null {
  const shown = useStore(refusal);
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => box.current?.select(), [shown]);
  if (!shown) return null;
  return (
    <div class="refusal stack">
      <p role="alert">{shown.why}</p>
      <textarea ref={box} aria-label="Text to copy" readOnly rows={3} value={shown.text} />
      <div class="row">
        <button type="button" onClick={() => publish(refusal, undefined)}>
          Close
        </button>
      </div>
    </div>
  );
}
