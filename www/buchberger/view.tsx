// The Steps view runs Buchberger's algorithm line by line, or opens one of its tools on the same system.

import "./steps.css";
import type { JSX } from "preact";
import { ANY, choice, FLAG, type KeyForms, type Keys, PAIR } from "../shared/link";
import { useEditor } from "./editor";
import { useRunExports } from "./exports";
import { CheckAnswer } from "./practice/answer";
import { Practice } from "./practice/practice";
import { Running } from "./running";
import { CRITERIA, REMAINDERS, SELECTIONS, startIn } from "./system";
import { Compare } from "./tools/compare";
import { Decide } from "./tools/decide";
import { Divide } from "./tools/divide";
import { TOOLS } from "./tools/frame";
import { SetProblem, TASKS } from "./tools/setting";
import { Solution } from "./tools/solution";
import { useRun } from "./use-run";

export const STEPS_KEYS: KeyForms = {
  system: ANY,
  step: /^(\d+|end)$/,
  line: ANY,
  resume: /^(\d+|end)?,\d*$/,
  criteria: CRITERIA,
  select: SELECTIONS,
  remainders: REMAINDERS,
  long: FLAG,
  draw: ANY,
  solid: FLAG,
  tool: TOOLS,
  anyway: FLAG,
  shortcut: FLAG,
  identity: FLAG,
  suppose: PAIR,
  pair: PAIR,
  answer: ANY,
  dividend: ANY,
  first: ANY,
  picks: ANY,
  tried: ANY,
  task: TASKS,
  draft: ANY,
};

const MODES = {
  steps: Running,
  compare: Compare,
  decide: Decide,
  divide: Divide,
  practice: Practice,
  answer: CheckAnswer,
  solution: Solution,
  set: SetProblem,
};

export function StepsView({ keys }: { keys: Keys }): JSX.Element {
  const start = startIn(keys);
  const mode = choice(keys.tool, MODES, "steps");
  const run = useRun(start, mode === "steps" || mode === "divide", mode === "divide" || mode === "decide");
  const editor = useEditor(keys, start.system, Boolean(run.failure));
  useRunExports(start, !run.failure);
  const Mode = MODES[mode];
  return (
    <main class={`theatre in-${mode}`}>
      <h1 class="for-readers">Buchberger’s algorithm, line by line</h1>
      <Mode start={start} keys={keys} run={run} editor={editor} />
    </main>
  );
}
