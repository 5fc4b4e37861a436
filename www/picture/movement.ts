// Markers move from one beat's board to the next. Only transforms and opacity change, which need no layout.

import type { Board, Placed } from "../generated/types";
import { along, centredOn, type Point } from "./geometry";

const MILLISECONDS = 620;
/** Sliding takes this share of the time. In the rest, the terms that have met add up or cancel. */
const LANDING = 0.72;
const SLIDING = "cubic-bezier(0.45, 0, 0.25, 1)";
const GHOST_OPACITY = 0.4;

const slide = (from: string, to: string): Keyframe[] => [
  { transform: from, easing: SLIDING },
  { transform: to, offset: LANDING },
  { transform: to },
];
const onLanding = (from: number, to: number): Keyframe[] => [
  { opacity: from },
  { opacity: from, offset: LANDING },
  { opacity: to },
];
const FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 1, offset: LANDING }, { opacity: 1 }];

/** Finds where a marker starts: where it stood in the last beat, or at the term that it is a multiple of. */
function startOf(marker: Placed, earlier: Placed[]): Point | undefined {
  if (marker.timing === "after") return undefined;
  const key = JSON.stringify(marker.key);
  const same = earlier.find((other) => JSON.stringify(other.key) === key);
  const onItsSquare = earlier.find(({ term, look }) => term === marker.term && look !== "landmark");
  return same?.at ?? marker.from ?? onItsSquare?.at;
}

function appearing(marker: Placed, start: Point | undefined): Keyframe[] | undefined {
  if (marker.timing === "before") return onLanding(1, 0);
  if (marker.timing === "after") return onLanding(0, 1);
  return start ? undefined : FADE_IN;
}

/** Starts the movement, and returns a function that cuts it short. */
export function moveMarkers(root: HTMLElement, before: Board, { markers }: Board): (() => void) | undefined {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return undefined;
  const animations: Animation[] = [];
  function animate(selector: string, frames: Keyframe[] | undefined, pseudoElement?: string): void {
    if (!frames) return;
    for (const element of root.querySelectorAll(selector)) {
      animations.push(element.animate(frames, { duration: MILLISECONDS, pseudoElement }));
    }
  }
  const earlier = before.markers.filter(({ timing, is_struck }) => timing !== "before" && !is_struck);
  const starts = markers.map((marker) => startOf(marker, earlier));
  for (const [index, marker] of markers.entries()) {
    const token = `[data-marker="${index}"]`;
    const tie = `[data-tie="${index}"]`;
    const start = starts[index];
    const lead = markers[marker.tied_to ?? -1];
    if (start && `${start}` !== `${marker.at}`) animate(token, slide(centredOn(start), centredOn(marker.at)));
    if (start && lead) {
      const leadStart = starts[marker.tied_to ?? -1] ?? lead.at;
      animate(tie, slide(along(leadStart, start), along(lead.at, marker.at)));
    }
    animate(`${token}, ${tie}`, appearing(marker, start));
    if (marker.is_struck) animate(token, onLanding(0, 1), "::after");
  }
  animate(".ghost", onLanding(GHOST_OPACITY, 0));
  animate(".as-tag", onLanding(0, 1));
  animate('.tile[data-tone="new"]', FADE_IN);
  // The cubes that a new polynomial carves away start whole, and turn to glass.
  animate('.face[data-tone="new"]', [{ fillOpacity: 1 }, { fillOpacity: 1, offset: 0.3 }, {}]);
  return () => {
    for (const animation of animations) animation.cancel();
  };
}
