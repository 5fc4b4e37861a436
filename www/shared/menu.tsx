// A menu is a button with a panel. One kind of menu lists examples to open.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Keys } from "./link";
import type { Prose } from "./prose";
import { Text } from "./typeset";

type MenuProps = { name: string; kind?: string; children: (close: () => void) => ComponentChildren };

/** This button opens a panel. Escape, or a click or the focus going elsewhere, closes it. */
export function Menu({ name, kind = "", children }: MenuProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  function close(): void {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  }
  useLayoutEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    function leave({ target }: Event): void {
      if (!root.current?.contains(target as Node)) setOpen(false);
    }
    addEventListener("pointerdown", leave, listening);
    addEventListener("focusin", leave, listening);
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), listening);
    return () => listening.abort();
  }, [isOpen]);
  return (
    <div class={`menu ${kind}`} ref={root}>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {name}
      </button>
      {isOpen && <div class="menu-panel stack">{children(close)}</div>}
    </div>
  );
}

export type Example = { title: Prose; watch: Prose; keys: Keys };
export type ExampleGroup = { label: Prose; examples: Example[] };

type ExampleProps = { name?: string; groups: ExampleGroup[]; onChoose: (keys: Keys) => void };

export function ExampleMenu({ name = "Examples", groups, onChoose }: ExampleProps): JSX.Element {
  const entry = ({ title, watch, keys }: Example, close: () => void): JSX.Element => (
    <button
      type="button"
      onClick={() => {
        close();
        onChoose(keys);
      }}
    >
      <strong>
        <Text>{title}</Text>
      </strong>
      <span class="small">
        <Text>{watch}</Text>
      </span>
    </button>
  );
  return (
    <Menu name={name} kind={name.toLowerCase()}>
      {(close) =>
        groups.map(({ label, examples }) => (
          <div>
            {label && (
              <p class="label">
                <Text>{label}</Text>
              </p>
            )}
            {examples.map((example) => entry(example, close))}
          </div>
        ))
      }
    </Menu>
  );
}
