// Reduced bases by the wasm build in Chromium, the native build, Singular and msolve, which must all agree.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { inProject, launch } from "../browser/page.js";
import { call, inEngine, MODULE } from "./engine.js";
import { FURTHER } from "./families.js";

const REPEATS = 5;
/** Starting a process takes longer than a small job, and varies more, so there the fastest of many counts. */
const PROCESSES = 21;
/** Singular's clock counts milliseconds, so a repeat there and in wasm loops for at least this many. */
const LOOP_MILLISECONDS = 200;
const FOLDER = inProject("tests/cases/benchmarks");
const NATIVE = inProject("target/release/staircase");

const fastest = (runs) => Math.min(...runs.map((run) => run.time));
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** Runs a program, and gives its output, its time and its peak memory. */
function measured(command, input) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync("time", ["-f", "%M", ...command], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  assert.equal(status, 0, stderr);
  return { stdout, time: performance.now() - start, bytes: 1024 * Number(stderr.trim().split("\n").at(-1)) };
}

const read = (text) =>
  JSON.parse(execFileSync(NATIVE, ["read", "-", "--json"], { input: text, maxBuffer: 1 << 28 }));

function native(text) {
  const repeated = (input) =>
    Array.from({ length: PROCESSES }, () => measured([NATIVE, "basis", "-", "--json"], input));
  const [runs, idle] = [repeated(text), repeated("")];
  const time = fastest(runs) - fastest(idle);
  return { basis: JSON.parse(runs[0].stdout).basis, time, bytes: runs[0].bytes };
}

function singular(text) {
  const { variables, order, field, polynomials } = read(text);
  const [ordering, command] = order === "lex" ? ["lp", "stdfglm"] : ["dp", "std"];
  const script = `
    ring Ring = ${/\d+/.exec(field) ?? 0}, (${variables}), ${ordering};
    short = 0; option(redSB); system("--ticks-per-sec", 1000);
    ideal Given = ${polynomials}; ideal Basis; int Start; int Count;
    for (int Repeat = 0; Repeat < ${REPEATS}; Repeat++) {
      Start = rtimer; Count = 0;
      while (rtimer - Start < ${LOOP_MILLISECONDS}) { Basis = ${command}(Given); Count++; }
      print(string(rtimer - Start, " ", Count));
    }
    print(string(simplify(Basis, 1))); quit;`;
  const { stdout, bytes } = measured(["Singular", "-q"], script);
  const lines = stdout.trim().split("\n");
  const times = lines.slice(0, REPEATS).map((line) => line.split(" ").reduce((time, count) => time / count));
  const header = `variables: ${variables}\norder: ${order}\nfield: ${field}\n`;
  const members = lines[REPEATS].split(",");
  return { basis: members.map((f) => read(header + f).polynomials[0]), time: median(times), bytes };
}

const hasMsolve = !spawnSync("msolve", ["-h"]).error;

/** It has no lex basis. */
function msolve(text) {
  const { variables, order, field, polynomials } = read(text);
  if (!hasMsolve || order !== "grevlex") return undefined;
  const folder = mkdtempSync(`${tmpdir()}/staircase-`);
  const repeated = (members) => {
    writeFileSync(
      `${folder}/system`,
      `${variables}\n${/\d+/.exec(field) ?? 0}\n${members}\n`.replaceAll(" ", ""),
    );
    return Array.from({ length: PROCESSES }, () => measured(["msolve", "-g", "2", "-f", `${folder}/system`]));
  };
  const [runs, idle] = [repeated(polynomials), repeated(variables)];
  rmSync(folder, { recursive: true });
  const members = /\[(.*)\]/s.exec(runs[0].stdout)[1];
  const input = `variables: ${variables}\norder: ${order}\nfield: ${field}\n${members}`;
  // Its members are not monic.
  const { basis } = JSON.parse(execFileSync(NATIVE, ["basis", "-", "--json"], { input, maxBuffer: 1 << 28 }));
  return {
    basis,
    time: fastest(runs) - fastest(idle),
    bytes: runs[0].bytes,
  };
}

/** Runs in the page. */
function looped([text, milliseconds]) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count++)
    engine.call("basis", { input: text, options: {} });
  return (performance.now() - start) / count;
}

async function wasm(page, text) {
  const first = await call(page, "basis", { input: text, options: {} });
  const times = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    times.push(await page.evaluate(looped, [text, LOOP_MILLISECONDS]));
  }
  return { basis: first.answer.basis, time: median(times), bytes: first.bytes, first };
}

const { visit, close } = await launch();
const groups = {};
const milliseconds = ({ time }) => time.toFixed(time < 100 ? 1 : 0);
console.log(
  "| System | wasm, first call | wasm, ms | Native, ms | Singular, ms | msolve, ms | wasm ÷ Singular | Native ÷ Singular | Peak MB |",
);
console.log(`${"| --- ".repeat(9)}|`);
const stored = readdirSync(FOLDER).map((file) => [
  file.replace(".txt", ""),
  readFileSync(`${FOLDER}/${file}`, "utf8"),
]);
for (const [name, text] of [...stored, ...Object.entries(FURTHER)]) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const runs = [
    await inEngine(visit, MODULE, (page) => wasm(page, text)),
    native(text),
    singular(text),
    msolve(text),
  ];
  const made = runs.filter(Boolean);
  for (const { basis } of made) assert.deepEqual(basis.toSorted(), runs[2].basis.toSorted(), name);
  const ratios = runs.slice(0, 2).map(({ time }) => time / runs[2].time);
  const group = { p: "Over GF(32003)", q: "Over Q", lex: "Lex" }[name.split("-").at(-1)];
  if (!FURTHER[name]) groups[group] = [...(groups[group] ?? []), ratios];
  const memory = made.map(({ bytes }) => (bytes / 1e6).toFixed(0)).join(", ");
  const times = [runs[0].first, ...runs].map((run) => (run ? milliseconds(run) : ""));
  console.log(`| ${[name, ...times, ...ratios.map((r) => r.toFixed(2)), memory].join(" | ")} |`);
}
for (const [group, rows] of Object.entries(groups)) {
  const mean = (at) => (rows.reduce((product, row) => product * row[at], 1) ** (1 / rows.length)).toFixed(2);
  console.log(`| **${group}**, geometric mean | | | | | | **${mean(0)}** | ${mean(1)} | |`);
}
await close();
