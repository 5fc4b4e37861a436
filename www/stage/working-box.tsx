// The working and the remarks of a beat share a box that scrolls, and that shows on which sides it has more.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Beat } from "../generated/types";
import type { Picking } from "../picture/board";
import { Columns, followNewest } from "./columns";

/** Each side has the direction in which to scroll towards it. */
const SIDES = { above: [0, -1], below: [0, 1], left: [-1, 0], right: [1, 0] } as const;
type Side = keyof typeof SIDES;
/** Less than this is only the padding of a row. */
const SLACK_PIXELS = 3;
/** A press scrolls by this share of the box, so that the reader keeps their place. */
const PAGE = 0.7;

function sidesWithMore(box: HTMLElement): Side[] {
  const hidden = {
    above: box.scrollTop,
    below: box.scrollHeight - box.clientHeight - box.scrollTop,
    left: box.scrollLeft,
    right: box.scrollWidth - box.clientWidth - box.scrollLeft,
  };
  return (Object.keys(SIDES) as Side[]).filter((side) => hidden[side] > SLACK_PIXELS);
}

type Props = { beat?: Beat; picking?: Picking; children: ComponentChildren };

export function WorkingBox({ beat, picking, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const remarks = useRef<HTMLDivElement>(null);
  const [sides, setSides] = useState("");
  const findSides = (): void => setSides(box.current ? sidesWithMore(box.current).join(" ") : "");
  function follow(): void {
    if (box.current) followNewest(box.current);
    findSides();
  }
  useLayoutEffect(() => {
    box.current?.scrollTo(0, 0);
    follow();
  }, [beat]);
  useLayoutEffect(() => {
    const resizing = new ResizeObserver(follow);
    const growing = new ResizeObserver(findSides);
    if (box.current) resizing.observe(box.current);
    if (remarks.current) growing.observe(remarks.current);
    document.fonts.addEventListener("loadingdone", follow);
    return () => {
      resizing.disconnect();
      growing.disconnect();
      document.fonts.removeEventListener("loadingdone", follow);
    };
  }, []);

  // Off the grid, the working's head shades the terms, and its last row is where a student picks one.
  const isOnGrid = beat?.view === "terms";
  const table = useMemo(
    () =>
      beat?.working && (
        <Columns
          working={beat.working}
          current={beat.current}
          hasHead={!isOnGrid}
          picking={isOnGrid ? undefined : picking}
        />
      ),
    [beat, picking],
  );

  // Whoever came here by Tab wants the arrow keys to scroll a wide table, and not to step.
  const isTabbedTo = useRef(false);
  function onKeyDown(event: KeyboardEvent): void {
    const isWide = sides.includes("left") || sides.includes("right");
    if (isTabbedTo.current && isWide && event.key.startsWith("Arrow")) event.stopPropagation();
  }
  function scrollTo(side: Side): void {
    const [across, down] = SIDES[side];
    box.current?.scrollBy(PAGE * across * box.current.clientWidth, PAGE * down * box.current.clientHeight);
  }
  return (
    <div class="working-frame" data-more={sides}>
      <section
        class="working-box"
        data-working
        aria-label="The working"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within the keyboard's reach
        tabIndex={0}
        ref={box}
        onFocus={({ currentTarget }) => {
          isTabbedTo.current = currentTarget.matches(":focus-visible");
        }}
        onKeyDown={onKeyDown}
        onScroll={findSides}
      >
        {table}
        <div class="stack remarks" ref={remarks}>
          {children}
        </div>
      </section>
      {(sides.split(" ").filter(Boolean) as Side[]).map((side) => (
        <button
          key={side}
          type="button"
          class={`more ${side}-side`}
          tabIndex={-1}
          aria-hidden="true"
          onClick={() => scrollTo(side)}
        />
      ))}
    </div>
  );
}
