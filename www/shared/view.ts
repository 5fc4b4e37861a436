// Each of the six views gives the app these things.

import type { JSX } from "preact";
import type { KeyForms, Keys } from "./link";
import type { ExampleGroup } from "./menu";

export type ViewCode = {
  View: (props: { keys: Keys }) => JSX.Element;
  examples?: ExampleGroup[];
  keys: KeyForms;
};

/** The views are listed by their names in the link. */
export type Views = Record<string, ViewCode>;
