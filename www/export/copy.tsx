// This button copies a text or a link, and a warning says when nobody else could open that link.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Action } from "../shared/fields";
import { copy } from "../shared/refusals";

const COPIED_MILLISECONDS = 1500;

type Props = { text: () => string; kind?: string; isOff?: boolean; children: string };

export function CopyButton({ text, kind, isOff, children }: Props): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  async function onClick(): Promise<void> {
    if (!(await copy(text()))) return;
    setCopied(true);
    setTimeout(() => setCopied(false), COPIED_MILLISECONDS);
  }
  return (
    <Action kind={kind} isOff={isOff} onClick={onClick}>
      <span aria-live="polite">{isCopied ? "Copied" : children}</span>
    </Action>
  );
}

/** This warning stands beside every link that the page makes, if nobody else could open that link. */
export function PrivateAddressWarning(): JSX.Element | null {
  const isPrivate = location.protocol === "file:" || /^(localhost|127\.|\[::1\])/.test(location.hostname);
  if (!isPrivate) return null;
  return (
    <p class="note private-address">
      A link made here works only on your computer. To share it, put staircase.html on your course site, and
      change what comes before the # to that address.
    </p>
  );
}
