// The tools of Steps share this menu, this page layout and this way back.

import "./tools.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { go, useLink, wholeNumber } from "../../shared/link";
import { ExampleMenu } from "../../shared/menu";
import { type ModeProps, SystemEditor, SystemLine, startIn } from "../system";
import { useAbout } from "../use-run";

export const TOOLS = {
  practice: ["Let me try", "You run the algorithm, and each answer is checked."],
  divide: ["Divide", "Any polynomial by the list, line by line."],
  decide: ["Is it a basis already?", "The verdict, and any pair’s division."],
  answer: ["Check my answer", "Paste a basis from your homework."],
  solution: ["Write it all out", "The whole run, to print or save."],
  set: ["Set a problem", "A link that asks one thing, or a sheet for a class."],
  compare: ["Compare settings", "How much each criterion and selection saves."],
} as const;

export function ToolMenu(): JSX.Element {
  const { keys } = useLink();
  const { system } = startIn(keys);
  // A tool has its own use for `step` and `line`, so the place in the run is kept apart.
  const resume = keys.tool ? keys.resume : `${keys.step ?? ""},${wholeNumber(keys.line) ?? ""}`;
  const examples = Object.entries(TOOLS).map(([tool, [title, watch]]) => ({
    title,
    watch,
    keys: { system, tool, resume, line: tool === "divide" || tool === "decide" ? "1" : undefined },
  }));
  return (
    <ExampleMenu name="Tools" groups={[{ label: "", examples }]} onChoose={(keys) => go("steps", keys)} />
  );
}

export function BackToSteps(): JSX.Element {
  const { keys } = useLink();
  const [step, line] = keys.resume?.split(",") ?? [keys.step];
  const place = { step: step || undefined, line: line || undefined };
  return (
    <button
      type="button"
      class="plain"
      onClick={() => go("steps", { tool: undefined, resume: undefined, ...place })}
    >
      Back to the steps
    </button>
  );
}

/** Step 0 of a run shows only the given list. */
export const GIVEN_LIST = { step: { step: 0, reduces_anyway: false } };

/** A tool page uses a beat only for its list, so any room will do. */
const VIEWING = { room: { width: 400, height: 400, least_text: 12 }, axes: [], view: null };

type PageProps = ModeProps & { title: string; hint: string; children: ComponentChildren };

/** Lays out a tool that is a page to read, and has no stage. */
export function ToolPage({ title, hint, children, ...props }: PageProps): JSX.Element {
  const { kept } = useAbout(props.run, "play", { subject: GIVEN_LIST, line: 1, viewing: VIEWING });
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  const isStale = Boolean(props.run.failure);
  return (
    <>
      <SystemLine {...props} list={kept?.beat} />
      <SystemEditor {...props} />
      <div class={isStale ? "stack tool stale" : "stack tool"} inert={isStale}>
        <div class="tool-heading">
          <h2 ref={heading} tabIndex={-1}>
            {title}
          </h2>
          <p class="hint">
            {hint} <BackToSteps />
          </p>
        </div>
        {children}
      </div>
    </>
  );
}

/** Returns the names f₁, f₂ and so on by their indices, as the choices of a select. */
export function numbered(count: number): Record<string, string> {
  const lowered = (n: number): string => `${n}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)] ?? "");
  return Object.fromEntries(Array.from({ length: count }, (_, k) => [k, `f${lowered(k + 1)}`]));
}
