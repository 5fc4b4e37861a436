import "./hints.css";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Help } from "../generated/types";
import { Card } from "../shared/card";
import { Action } from "../shared/fields";
import { Figure } from "./figure";

type Props = {
  help: Help | null;
  /** Without the answer, the help ends with where to look. */
  children?: ComponentChildren;
};

/** The steps from a wrong answer to the right one, each on request. */
export function Hints({ help, children: answer }: Props): JSX.Element {
  const [count, setCount] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (count === 0) return;
    root.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
    if (document.activeElement === document.body) root.current?.focus({ preventScroll: true });
  }, [count]);
  const steps: [words: string, shown: ComponentChildren][] = [];
  if (help) {
    const { look, picture, next } = help;
    steps.push([
      "Where do I look?",
      <Card key="look" card={look}>
        {picture && <Figure board={picture} name="Where to look" />}
      </Card>,
    ]);
    if (answer) steps.push(["Show the next line", <Card key="next" card={next} />]);
  }
  if (answer) steps.push(["Show the solution", answer]);
  return (
    <div class="stack hints" ref={root} tabIndex={-1}>
      {steps.slice(0, count).map(([, shown]) => shown)}
      {steps[count] && (
        <div class="row" key="more">
          <Action onClick={() => setCount(count + 1)}>{steps[count][0]}</Action>
        </div>
      )}
    </div>
  );
}
