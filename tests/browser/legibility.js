// Looks for text that a reader cannot read. The function runs in the page, so it uses nothing outside itself.

/** Lists each text that is smaller than `least` pixels, covers another label, or is cut off without a sign. */
export function illegible(least) {
  const faults = [];
  const quoted = (node) => `“${node.textContent.trim().slice(0, 30)}”`;
  const overlap = (a, b, [from, to]) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const ACROSS = ["left", "right"];
  const DOWN = ["top", "bottom"];

  /** A box says that it hides something with an ellipsis, or with a button on that side. */
  function hasSign(element, side) {
    const sides = element.closest("[data-more]")?.dataset.more.split(" ") ?? [];
    return sides.includes(side) || getComputedStyle(element).textOverflow === "ellipsis";
  }

  /** Finds a side on which an ancestor, or the screen, hides part of a line of text without saying so. */
  function cutSide(node, line) {
    // A line's box is taller than its letters.
    const slack = 0.3 * line.height;
    for (let element = node.parentElement; element; element = element.parentElement) {
      const isScreen = element === document.documentElement;
      if (!isScreen && getComputedStyle(element).overflow === "visible") continue;
      const box = isScreen ? new DOMRect(0, 0, innerWidth, innerHeight) : element.getBoundingClientRect();
      const hidden = {
        above: box.top - line.top - slack,
        below: line.bottom - box.bottom - slack,
        left: box.left - line.left - 2,
        right: line.right - box.right - 2,
      };
      const sides = Object.keys(hidden).filter((side) => hidden[side] > 0);
      if (sides.length > 0) return sides.find((side) => !hasSign(element, side));
    }
  }

  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const parent = node.parentElement;
    const isSeen = parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    if (!node.data.trim() || !isSeen || parent.closest(".for-readers, .unseen, .backdrop, textarea, option"))
      continue;
    const size = Number.parseFloat(getComputedStyle(parent).fontSize);
    if (size < least - 0.01 && !parent.closest("sub, sup")) faults.push(`${quoted(node)} has ${size} px`);
    const range = document.createRange();
    range.selectNode(node);
    for (const line of range.getClientRects()) {
      const side = cutSide(node, line);
      if (side) faults.push(`${quoted(node)} is cut off ${side}`);
    }
  }

  const newest = document.querySelector(".columns tbody tr:last-child");
  if (newest?.checkVisibility()) {
    const row = newest.getBoundingClientRect();
    const box = newest.closest("[data-working]").getBoundingClientRect();
    const isWhole = overlap(row, box, ACROSS) > row.width - 3 && overlap(row, box, DOWN) > row.height - 3;
    if (!isWhole) faults.push("the newest line of the working is not all in view");
  }

  const labels = [...document.querySelectorAll(".board :is(.token:not(.before), .writing) > span")]
    .filter((label) => label.textContent)
    .map((label) => ({ label, box: label.getBoundingClientRect() }));
  for (const [at, { label, box }] of labels.entries()) {
    const marker = label.closest(".token")?.getBoundingClientRect();
    if (marker && box.width > marker.width) faults.push(`${quoted(label)} is wider than its marker`);
    const room = label.closest("[data-picture]")?.getBoundingClientRect();
    const isOutside =
      room && (overlap(box, room, ACROSS) < box.width - 2 || overlap(box, room, DOWN) < box.height - 2);
    if (isOutside) faults.push(`${quoted(label)} lies outside the picture`);
    for (const other of labels.slice(0, at)) {
      const isCovered = overlap(box, other.box, ACROSS) > 1 && overlap(box, other.box, DOWN) > 1;
      if (isCovered) faults.push(`${quoted(label)} covers ${quoted(other.label)}`);
    }
  }
  return [...new Set(faults)];
}
