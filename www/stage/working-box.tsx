// The working and the remarks of a beat share a box, which keeps the newest line in view.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Beat } from "../generated/types";
import type { Picking } from "../picture/board";
import { Scroller } from "../shared/scroller";
import { Columns, followNewest, widthsIn } from "./columns";
import { fitted, unfitted, type Widths } from "./fitting";

type Props = { beat?: Beat; picking?: Picking; children: ComponentChildren };

export function WorkingBox({ beat, picking, children }: Props): JSX.Element {
  const box = useRef<HTMLElement>(null);
  // Each beat is first drawn whole and measured, and is fitted before the browser paints it.
  const [measured, setMeasured] = useState<{ beat?: Beat; widths?: Widths }>();
  const isMeasured = measured !== undefined && measured.beat === beat;
  const widths = isMeasured ? measured.widths : undefined;
  useLayoutEffect(() => {
    if (!box.current) return;
    if (!isMeasured) return setMeasured({ beat, widths: widthsIn(box.current) });
    box.current.scrollTo(0, 0);
    followNewest(box.current);
  }, [beat, measured]);
  useLayoutEffect(() => {
    const measureAgain = (): void => setMeasured(undefined);
    const resizing = new ResizeObserver(measureAgain);
    // The frame is watched, because the box itself changes its size when a scroll bar comes or goes.
    if (box.current?.parentElement) resizing.observe(box.current.parentElement);
    document.fonts.addEventListener("loadingdone", measureAgain);
    return () => {
      resizing.disconnect();
      document.fonts.removeEventListener("loadingdone", measureAgain);
    };
  }, []);

  // Off the grid, the working's head shades the terms, and its last row is where a student picks one.
  const isOnGrid = beat?.view === "terms";
  const table = useMemo(() => {
    if (!beat?.working) return null;
    const ownPicking = isOnGrid ? undefined : picking;
    return (
      <Columns
        fit={widths ? fitted(beat.working, widths, !ownPicking) : unfitted(beat.working)}
        current={beat.current}
        hasHead={!isOnGrid}
        picking={ownPicking}
        onShowAll={() => setMeasured({ beat })}
      />
    );
  }, [beat, picking, widths]);

  // Whoever came here by Tab wants the arrow keys to scroll a wide table, and not to step.
  const isTabbedTo = useRef(false);
  function onFocus(): void {
    isTabbedTo.current = Boolean(box.current?.matches(":focus-visible"));
  }
  function onKeyDown(event: KeyboardEvent): void {
    const { scrollWidth = 0, clientWidth = 0 } = box.current ?? {};
    const isWide = scrollWidth > clientWidth;
    if (isTabbedTo.current && isWide && event.key.startsWith("Arrow")) event.stopPropagation();
  }
  const attributes = {
    class: "working-box",
    "data-working": true,
    "aria-label": "The working",
    onFocus,
    onKeyDown,
  };
  return (
    <Scroller kind="working-frame" box={box} attributes={attributes}>
      {table}
      <div class="stack remarks">{children}</div>
    </Scroller>
  );
}
