// How long the search for an order takes in wasm, in Chromium.

import { example, launch } from "../browser/page.js";
import { call, inEngine, MODULE } from "./engine.js";

const { visit, close } = await launch();

let state = 1;
function below(bound) {
  state = (state * 48271) % 2147483647;
  return state % bound;
}

function polynomial() {
  const terms = new Set();
  while (terms.size < 6) terms.add([..."xyzw"].map((name) => `${name}^${below(6)}`).join("*"));
  return Array.from(terms, (term) => `${1 + below(9)}*${term}`).join(" + ");
}

const systems = Array.from({ length: 100 }, () => [0, 1, 2, 3].map(polynomial).join("\n"));

console.log("\n| Finding an order | First call | Median | Slowest |\n| --- | --- | --- | --- |");
for (const [name, texts] of [
  ["Thesis example 9.5, 5 times", Array(5).fill(example("basis-in-disguise"))],
  ["100 systems of 4 polynomials, 6 terms, 4 variables", systems],
]) {
  const times = await inEngine(visit, MODULE, async (page) => {
    const taken = [];
    for (const text of texts) taken.push((await call(page, "detect", { input: text, options: {} })).time);
    return taken;
  });
  const sorted = times.toSorted((a, b) => a - b);
  const shown = [times[0], sorted[times.length >> 1], sorted.at(-1)].map((time) => `${time.toFixed(1)} ms`);
  console.log(`| ${name} | ${shown.join(" | ")} |`);
}
await close();
