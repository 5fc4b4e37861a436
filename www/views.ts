// This file lists the six views, and fetches the code of those that do not come with the first screen.

import { useEffect, useState } from "preact/hooks";
import { stepsExamples } from "./buchberger/examples";
import { STEPS_KEYS, StepsView } from "./buchberger/view";
import { criteriaExamples } from "./criteria/examples";
import { CRITERIA_KEYS, CriteriaView } from "./criteria/view";
import { TURN } from "./picture/use-turning";
import { ANY, FLAG, type KeyForms, type Keys, WHOLE } from "./shared/link";
import { retried } from "./shared/loading";
import type { ViewCode, Views } from "./shared/view";
import { WORDS } from "./shared/words";
import { VIEWS as PICTURES } from "./stage/frame";

/** These are the entries of the header, each with the engine that its view opens with. */
export const ENTRIES = [
  { name: "criteria", title: "Criteria", engine: "criteria" },
  { name: "steps", title: "Steps", engine: "steps" },
  { name: "ideal", title: "Ideal", engine: "views" },
  { name: "orders", title: "Orders", engine: "views" },
  { name: "experiments", title: "Experiments", engine: "whole" },
  { name: "learn", title: "Learn", engine: "views" },
] as const;
export type Entry = (typeof ENTRIES)[number];

const FIRST_VIEWS: Views = {
  criteria: { View: CriteriaView, examples: criteriaExamples, keys: CRITERIA_KEYS },
  steps: { View: StepsView, examples: stepsExamples, keys: STEPS_KEYS },
};
const SHARED_KEYS: KeyForms = {
  words: WORDS,
  yours: ANY,
  turn: TURN,
  picture: PICTURES,
  embed: FLAG,
  present: WHOLE,
};

/** `forms` says what each key of a link may be. It is missing while a view that may own a key is on its way. */
type Loaded = { code?: ViewCode; forms?: KeyForms };

/** Returns the code of the current view, once it has arrived. */
export function useView(current: Entry, keys: Keys): Loaded {
  const [later, setLater] = useState<Views>();
  const views = { ...FIRST_VIEWS, ...later };
  const forms: KeyForms = Object.assign({}, ...Object.values(views).map((view) => view.keys), SHARED_KEYS);
  const code = views[current.name];
  const hasStrangeKey = Object.keys(keys).some(
    (key) => keys[key] !== undefined && !Object.hasOwn(forms, key),
  );
  const isWaiting = !later && (!code || hasStrangeKey);
  useEffect(() => {
    if (isWaiting) laterViews().then(setLater);
  }, [isWaiting]);
  return { code, forms: isWaiting ? undefined : forms };
}

async function laterViews(): Promise<Views> {
  try {
    const { LATER_VIEWS } = await import("./later-views");
    return LATER_VIEWS;
  } catch {
    await retried("This view did not load. Check the connection.");
    // A browser remembers that an import failed for as long as the page lives.
    location.reload();
    return {};
  }
}
