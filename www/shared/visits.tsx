// One view can open a system of its own making in another, as Ideal does with a basis in Steps.
// During such a visit the user's own system waits in the key `yours`, and it returns when they leave.

import type { JSX } from "preact";
import { isExample } from "./example-text";
import { Action } from "./fields";
import { currentKeys, go, type Keys } from "./link";
import { ASKED_IN_STEPS, OF_THE_OLD_LIST, startOf } from "./system-keys";

/** Returns the system that must not be lost, if there is one. */
function ownSystem({ yours, system }: Keys): string | undefined {
  if (yours !== undefined) return yours;
  if (system === undefined || isExample(system)) return undefined;
  return system;
}

/** Opens a system in a view. `yours` is the one to come back to. */
export function visit(view: string, system: string, keys: Keys, yours = ownSystem(currentKeys())): void {
  if (yours === undefined) go(view, { ...startOf(system), ...keys });
  else if (yours === system) go(view, { ...OF_THE_OLD_LIST, system, yours: undefined, ...keys });
  else go(view, { ...OF_THE_OLD_LIST, ...ASKED_IN_STEPS, system, yours, ...keys });
}

/** Returns the keys that end a visit. */
export function homecoming({ yours }: Keys): Keys {
  if (yours === undefined) return {};
  return { ...OF_THE_OLD_LIST, ...ASKED_IN_STEPS, system: yours, yours: undefined };
}

type OpenProps = { system: string; yours?: string; kind?: string; keys?: Keys; children?: string };

export function OpenInSteps({
  system,
  yours,
  kind,
  keys,
  children = "Open in Steps",
}: OpenProps): JSX.Element {
  return (
    <Action kind={kind} onClick={() => visit("steps", system, { tool: undefined, ...keys }, yours)}>
      {children}
    </Action>
  );
}

export function VisitNotice({ view, keys }: { view: string; keys: Keys }): JSX.Element | null {
  const showsSystem = ["steps", "ideal", "orders"].includes(view);
  if (keys.yours === undefined || !showsSystem) return null;
  return (
    <p class="banner small visit">
      Your own system is kept.{" "}
      <Action kind="plain" onClick={() => go(view, homecoming(keys))}>
        Back to my system
      </Action>
    </p>
  );
}
