// On a projector, a view without a stage shows one card at a time, and a clicker turns the cards.

import { useLayoutEffect } from "preact/hooks";
import { useClicker } from "./clicker";
import { change, useLink, wholeNumber } from "./link";

/** These are the cards that take turns. */
const TURNED =
  ".story .card:not(.card .card), .ideal .pictures > .card ~ .card, .exercises .question, .three-orders, .results > .card";
/** A press scrolls a long card by this share of the screen. */
const PAGE = 0.8;
const SLACK_PIXELS = 8;

const cards = (): Element[] => [...document.querySelectorAll(TURNED)];

/** Scrolls on through a card that is longer than the screen, and tells whether there was more of it. */
function scrollOn(main: Element, direction: 1 | -1): boolean {
  const hidden = direction > 0 ? main.scrollHeight - main.clientHeight - main.scrollTop : main.scrollTop;
  if (hidden <= SLACK_PIXELS) return false;
  main.scrollBy(0, direction * PAGE * main.clientHeight);
  return true;
}

export function usePresenting(): void {
  const page = wholeNumber(useLink().keys.present);
  const within = (number: number): number => Math.min(Math.max(number, 1), cards().length);
  useClicker((direction) => {
    const main = document.querySelector("main");
    if (!main || scrollOn(main, direction) || cards().length === 0) return;
    const next = within(within(page ?? 1) + direction);
    if (next !== page) main.scrollTo(0, 0);
    change({ present: `${next}` });
  }, false);
  useLayoutEffect(() => {
    if (page === undefined) return;
    function cover(): void {
      const shown = within(page ?? 1);
      for (const [at, card] of cards().entries()) card.toggleAttribute("data-covered", at + 1 !== shown);
    }
    const observer = new MutationObserver(cover);
    observer.observe(document.body, { childList: true, subtree: true });
    cover();
    return () => observer.disconnect();
  }, [page]);
}
