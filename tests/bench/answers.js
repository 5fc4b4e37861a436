// How long Ideal's answers take in wasm, in Chromium: the homework problems, and systems with many solutions.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { inProject, launch } from "../browser/page.js";
import { call, inEngine, MODULE, PAGE } from "./engine.js";

const { visit, close } = await launch();
const problems = JSON.parse(readFileSync(inProject("tests/cases/homework.json"), "utf8"));

/** The questions that the page asks, by the start of a problem's name. */
const ASKED = {
  "solve|complex|lagrange": [{ kind: "solutions" }, { kind: "triangular" }],
  extension: ["eliminate", "extend"].map((kind) => ({ kind, of: "x" })),
  implicit: ["implicit", "covered"].map((kind) => ({ kind, of: null })),
  "ideals|intersect|colon|saturate": ["intersect", "quotient", "saturate"].map((operation) => ({
    kind: "combine",
    of: [operation, "x^2 + x*y, y - 2"],
  })),
  quotient: [{ kind: "ring" }, { kind: "multiply", of: "x + 1" }],
  hilbert: [{ kind: "hilbert" }],
  decompose: [{ kind: "components" }],
};

const times = [];
for (const [name, { system }] of Object.entries(problems)) {
  const questions = Object.entries(ASKED).find(([start]) => new RegExp(`^(${start})`).test(name))?.[1];
  if (!questions) continue;
  await inEngine(visit, PAGE, async (page) => {
    let time = 0;
    for (const question of questions) time += (await call(page, "ask_ideal", { system, question })).time;
    times.push(time);
  });
}
times.sort((a, b) => a - b);
console.log("\n| In a fresh engine | Time |\n| --- | --- |");
console.log(
  `| ${times.length} homework problems, with their working | median ${times[times.length >> 1].toFixed(0)} ms; slowest ${times.at(-1).toFixed(0)} ms |`,
);

const listed = (count, member) => Array.from({ length: count }, (_, k) => member(`x${k + 1}`)).join(", ");
for (const [name, input] of [
  ["xᵢ² − xᵢ in 8 variables", listed(8, (x) => `${x}^2 - ${x}`)],
  ["a 6×6×6 grid", listed(3, (x) => [0, 1, 2, 3, 4, 5].map((root) => `(${x} - ${root})`).join(""))],
  ["x¹⁹⁹⁹ − 2", "x^1999 - 2"],
  ["x⁵⁰, y⁵⁰", "x^50, y^50"],
]) {
  const { time, bytes } = await inEngine(visit, MODULE, (page) =>
    call(page, "ideal", { input, options: { solve: true } }),
  );
  const start = performance.now();
  execFileSync(inProject("target/release/staircase"), ["ideal", "-", "--solve", "--json"], { input });
  const native = (performance.now() - start).toFixed(0);
  console.log(
    `| Solving ${name} | ${time.toFixed(0)} ms, ${(bytes / 1e6).toFixed(0)} MB; natively ${native} ms |`,
  );
}
await close();
