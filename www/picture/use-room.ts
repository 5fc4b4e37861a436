// The engine lays a picture out for the room that an element of the page has.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Room } from "../generated/types";
import { useLink } from "../shared/link";

/** Sizes are rounded down to this many pixels, so that a slight change asks for no new layout. */
const GRAIN = 8;
const LEAST_SIDE = 96;
/** The smallest text is this share of the page's own, which makes 12 px, or at least 16 px on a projector. */
const LEAST_TEXT = { reading: 0.75, presenting: 0.84 };

/** There is no room until the element has been measured. */
export type Measured = { box: RefObject<HTMLDivElement | null>; room?: Room };

export function useRoom(): Measured {
  const isPresenting = useLink().keys.present !== undefined;
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Room | undefined>(undefined);
  useLayoutEffect(() => {
    function measure(): void {
      const side = (pixels = 0): number => Math.max(GRAIN * Math.floor(pixels / GRAIN), LEAST_SIDE);
      const pageText = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
      const least_text = Math.ceil(pageText * LEAST_TEXT[isPresenting ? "presenting" : "reading"]);
      const next = {
        width: side(box.current?.clientWidth),
        height: side(box.current?.clientHeight),
        least_text,
      };
      setRoom((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    }
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    measure();
    return () => observer.disconnect();
  }, [isPresenting]);
  return { box, room };
}
