// This button shows or hides the solutions of a sheet.

import type { JSX } from "preact";
import { change } from "../shared/link";

export function SolutionsButton({ isDown }: { isDown: boolean }): JSX.Element {
  return (
    <button
      type="button"
      aria-pressed={isDown}
      onClick={() => change({ solutions: isDown ? undefined : "1" })}
    >
      Solutions
    </button>
  );
}
