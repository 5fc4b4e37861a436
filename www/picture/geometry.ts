// A board's lengths are pixels. The page writes them in ems of the board, so that one font size scales it all.

import type { Board } from "../generated/types";

export type Point = [number, number];

const PIXELS_AN_EM = 16;

export const inEms = (pixels: number): number => pixels / PIXELS_AN_EM;
export const length = (pixels: number): string => `${inEms(pixels)}em`;

/** Returns the transform that centres an element on a point. */
export const centredOn = ([x, y]: Point): string =>
  `translate(${length(x)}, ${length(y)}) translate(-50%, -50%)`;

/** Returns the transform that lays a line of one em from one point to another. */
export function along([x, y]: Point, [toX, toY]: Point): string {
  const angle = Math.atan2(toY - y, toX - x);
  const stretch = inEms(Math.hypot(toX - x, toY - y));
  return `translate(${length(x)}, ${length(y)}) rotate(${angle}rad) scaleX(${stretch})`;
}

/** Finds where the pointer is on a board, given the element that draws it. */
export function pointerOn(element: Element, board: Board, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width } = element.getBoundingClientRect();
  const scale = board.size[0] / width;
  return [scale * (clientX - left), scale * (clientY - top)];
}

/** Finds the item whose centre is nearest to a point. */
export function nearest<T extends { at: Point }>(items: T[], [x, y]: Point): T | undefined {
  const distance = ({ at }: T): number => Math.hypot(at[0] - x, at[1] - y);
  return items.toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Tells whether a point lies in the rectangle with this centre and size. */
export function isInBox([x, y]: Point, at: Point, size: Point): boolean {
  return 2 * Math.abs(x - at[0]) <= size[0] && 2 * Math.abs(y - at[1]) <= size[1];
}

/** Tells whether a point lies in a convex outline. */
export function isInOutline([x, y]: Point, outline: Point[]): boolean {
  const sides = outline.map(([fromX, fromY], at) => {
    const [toX, toY] = outline[(at + 1) % outline.length] ?? [0, 0];
    return (toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX);
  });
  return sides.every((side) => side >= 0) || sides.every((side) => side <= 0);
}
