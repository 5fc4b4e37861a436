// This hook decides when the text box of Steps is open.

import { useState } from "preact/hooks";
import { change, type Keys } from "../shared/link";

export type Editor = { isOpen: boolean; isHeld: boolean; hold: () => void; close: () => void };

/** The text box is open on request, while the text has a mistake, and until the link names a system. */
export function useEditor(keys: Keys, system: string, hasMistake: boolean): Editor {
  const [isHeld, setHeld] = useState(false);
  const isInviting = keys.system === undefined && !keys.embed && keys.present === undefined;
  function close(): void {
    setHeld(false);
    if (isInviting) change({ system });
  }
  return { isOpen: isHeld || isInviting || hasMistake, isHeld, hold: () => setHeld(true), close };
}
