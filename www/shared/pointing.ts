// Pointing at a polynomial, a pair or a term lights it up wherever else it is shown.

/**
 * Lights everything that stands for what the pointer or the focus is on. An element says what it
 * stands for in `data-is`, as in `f3`, `1,2` or `x^2*y`; a pair also `data-lights` its polynomials.
 * What is `data-of` something lights up with it.
 */
export function lightWhatIsPointedAt(): void {
  const sheet = document.head.appendChild(document.createElement("style"));
  function light({ target }: Event): void {
    const pointed = target instanceof Element ? target.closest<HTMLElement>("[data-is]") : null;
    const names = pointed ? [pointed.dataset.is, ...(pointed.dataset.lights?.split(" ") ?? [])] : [];
    const selector = names
      .map((name = "") => `[data-is="${CSS.escape(name)}"], [data-of~="${CSS.escape(name)}"]`)
      .join();
    const rule = selector && `${selector} { --glow: var(--lit); --ring: var(--ink) }`;
    if (sheet.textContent !== rule) sheet.textContent = rule;
  }
  addEventListener("pointerover", light);
  addEventListener("focusin", light);
}

/** Returns the attributes of something that stands for the pair of these indices. */
export function asPair(i: number, j: number): Record<string, string> {
  return { "data-is": `${i + 1},${j + 1}`, "data-lights": `f${i + 1} f${j + 1}` };
}
