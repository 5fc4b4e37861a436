// A box that scrolls never hides anything in silence. Each side on which it has more gets an arrow.

import "./scroller.css";
import type { ComponentChildren, HTMLAttributes, JSX, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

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

type Props = {
  /** This is the class of the frame, which holds the box and its arrows. */
  kind: string;
  box?: RefObject<HTMLElement | null>;
  attributes?: HTMLAttributes<HTMLElement> & { [handle: `data-${string}`]: unknown };
  children: ComponentChildren;
};

export function Scroller({ kind, box: given, attributes, children }: Props): JSX.Element {
  const own = useRef<HTMLElement>(null);
  const box = given ?? own;
  const [sides, setSides] = useState("");
  const findSides = (): void => setSides(box.current ? sidesWithMore(box.current).join(" ") : "");
  // A new observer reports at once, so this also looks at each new content.
  useLayoutEffect(() => {
    if (!box.current) return;
    const observer = new ResizeObserver(findSides);
    for (const element of [box.current, ...box.current.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [children]);

  function scrollTo(side: Side): void {
    const [across, down] = SIDES[side];
    box.current?.scrollBy(PAGE * across * box.current.clientWidth, PAGE * down * box.current.clientHeight);
  }
  return (
    <div class={`scroller ${kind}`} data-more={sides}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within the keyboard's reach */}
      <section tabIndex={0} ref={box} onScroll={findSides} {...attributes}>
        {children}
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
