// The page writes large counts with commas.

/** One formatter serves all callers, because making one is slow. */
export const grouped: (count: number) => string = new Intl.NumberFormat("en").format;
