// The reader can click any polynomial on the page, and copy it as text or as LaTeX.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Addend, Sum } from "../generated/types";
import { shownPolynomials } from "../shared/typeset";
import { useAnswer } from "../shared/use-answer";
import { CopyButton } from "./copy";

const GAP_PIXELS = 6;
/** These keys work the panel or copy from it, and any other key closes it. */
const PANEL_KEYS = ["Enter", " ", "Tab", "Shift", "Control", "Meta", "c"];

const all = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>("main [data-polynomial]")];

export const hasPolynomials = (): boolean => all().length > 0;

/** Outlines the polynomials and lets Tab reach them, until one is picked. A click needs none of this. */
export function startPicking(): void {
  for (const polynomial of all()) polynomial.tabIndex = 0;
  all()
    .find((polynomial) => polynomial.getClientRects().length > 0)
    ?.focus({ focusVisible: true });
}

function stopPicking(except?: HTMLElement): void {
  for (const polynomial of all()) if (polynomial !== except) polynomial.removeAttribute("tabindex");
}

/** Finds the polynomial that a click means. A click on a button, or one that ends a selection, means none. */
function polynomialAt(target: Element): HTMLElement | undefined {
  if (target.closest("button") || getSelection()?.isCollapsed === false) return undefined;
  return target.closest<HTMLElement>("[data-polynomial]") ?? undefined;
}

export function PolynomialCopier(): JSX.Element | null {
  const [picked, setPicked] = useState<HTMLElement | undefined>(undefined);
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    function pick(event: Event): void {
      const target = event.target as Element;
      if (target.closest(".copier, .menu-panel") || !target.isConnected) return;
      const polynomial = polynomialAt(target);
      if (polynomial) event.preventDefault();
      setPicked(polynomial);
      stopPicking(polynomial);
    }
    function onKey(event: KeyboardEvent): void {
      if (event.key === "Enter") pick(event);
      if (event.key === "Escape") {
        document.querySelector<HTMLElement>("[data-polynomial][tabindex]")?.focus();
        stopPicking();
      }
      if (!PANEL_KEYS.includes(event.key)) setPicked(undefined);
    }
    addEventListener("click", pick, listening);
    addEventListener("keydown", onKey, listening);
    addEventListener("popstate", () => setPicked(undefined), listening);
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => panel.current?.querySelector("button")?.focus({ preventScroll: true }), [picked]);
  const sum = picked && shownPolynomials.get(picked);
  if (!sum) return null;

  const { left, bottom } = picked.getBoundingClientRect();
  const style = { "--left": `${left + scrollX}px`, top: `${bottom + scrollY + GAP_PIXELS}px` };
  return (
    <div class="copier row" role="dialog" aria-label="Copy this polynomial" ref={panel} style={style}>
      {sum.omitted > 0 ? (
        <p class="small">
          This one is too long to have whole on the page. Share saves the reduced basis in full.
        </p>
      ) : (
        <Copies sum={sum} />
      )}
    </div>
  );
}

function addendText({ is_negative, numerator, denominator, powers, term }: Addend, at: number): string {
  let sign = is_negative ? "-" : "";
  if (at > 0) sign = is_negative ? " - " : " + ";
  const number = denominator ? `${numerator}/${denominator}` : numerator;
  return sign + [number, powers.length > 0 && term].filter(Boolean).join("*");
}

function Copies({ sum }: { sum: Sum }): JSX.Element {
  const addends = sum.addends.map((addend) => ({ ...addend, is_marked: false }));
  // Safari lets a page copy only during a click, so this is fetched beforehand.
  const latex = useAnswer("as_latex", { formula: [{ polynomial: { addends, omitted: 0 } }] }, 0);
  return (
    <>
      <CopyButton text={() => addends.map(addendText).join("")}>Copy as text</CopyButton>
      <CopyButton isOff={latex.isBusy || !latex.answer} text={() => latex.answer ?? ""}>
        Copy as LaTeX
      </CopyButton>
    </>
  );
}
