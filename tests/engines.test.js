// The engines that ship are optimised in two ways, and a compiler can get either wrong. Each must answer
// as an unoptimised build does.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { converse } from "./common/conversation.js";

const inProject = (path) => new URL(`../${path}`, import.meta.url);

const SHIPPED = {
  "www/generated/criteria": ["CriteriaCalls"],
  "www/generated/steps": ["StepsCalls"],
  "www/generated/views": ["CriteriaCalls", "StepsCalls", "ViewCalls"],
  "www/generated/whole": ["CriteriaCalls", "StepsCalls", "ViewCalls", "ExtraCalls"],
  "dist/lib/generated/staircase": ["CommandCalls"],
};

/** Work that comes in slices depends on the clock, so only its end can be compared. */
const IS_RUNNING = {
  compare: (bars) => bars.some((bar) => bar.is_running),
  experiment: (report) => report.is_running,
};

/** The `steps` engine plays only three kinds of argument. */
const isLight = ({ name, request }) =>
  name !== "play" || ["step", "chain", "set"].some((kind) => kind in request.subject);

/** The names of the calls in each list, from the generated types. */
function listsOfCalls() {
  const types = readFileSync(inProject("www/generated/types.ts"), "utf8");
  const lists = {};
  for (const [, list, body] of types.matchAll(/export type (\w+Calls) = (.*)/g)) {
    lists[list] = [...body.matchAll(/\[(\w+)_request,/g)].map(([, name]) => name);
  }
  return lists;
}

/** Returns a function that makes one call. It adds each call that succeeds to `answered`. */
async function engineAt(path, answered = new Set()) {
  const { initSync, call } = await import(inProject(`${path}.js`));
  initSync({ module: readFileSync(inProject(`${path}_bg.wasm`)) });
  function answerTo(name, request) {
    const answer = call(name, request);
    answered.add(name);
    return answer;
  }
  return (name, request) => {
    try {
      let answer = answerTo(name, request);
      if (!IS_RUNNING[name]) return { answer };
      do answer = answerTo(`${name}_more`, {});
      while (IS_RUNNING[name](answer));
      return { answer };
    } catch (error) {
      if (error.kind !== "input") throw new Error(`${name}: ${JSON.stringify(request)}`, { cause: error });
      return { refusal: error.message };
    }
  };
}

const LISTS = listsOfCalls();
const answered = new Set();
const unoptimised = await engineAt("target/dev/every", answered);
const exchanges = [];
converse((name, request) => {
  const reply = unoptimised(name, request);
  exchanges.push({ name, request, reply });
  return reply.answer;
});

test("the seeded requests get an answer from every call", () => {
  assert.deepEqual(Object.keys(LISTS).sort(), [...new Set(Object.values(SHIPPED).flat())].sort());
  assert.deepEqual([...answered].sort(), Object.values(LISTS).flat().sort());
});

for (const [path, lists] of Object.entries(SHIPPED)) {
  test(`${path} answers as the unoptimised engine does`, async () => {
    const engine = await engineAt(path);
    const names = lists.flatMap((list) => LISTS[list]);
    let asked = exchanges.filter(({ name }) => names.includes(name));
    if (path.endsWith("steps")) asked = asked.filter(isLight);
    assert.ok(asked.length > 20);
    for (const { name, request, reply } of asked) {
      assert.deepEqual(engine(name, request), reply, `${name}: ${JSON.stringify(request).slice(0, 400)}`);
    }
  });
}

test("no sentence of the engine has a bare word that differs in the textbook", () => {
  const words = [];
  JSON.stringify(
    exchanges.map(({ reply }) => reply.answer),
    (_, value) => {
      // A sentence is an array of words and nodes.
      if (Array.isArray(value))
        words.push(...value.filter((part) => typeof part === "string" && /\s/.test(part)));
      return value;
    },
  );
  assert.ok(words.length > 1000);
  const bare = words.filter((part) => /\{[Tt]erms?\}|(?<!lowest )\b[Tt]erms?\b(?! cancel)/.test(part));
  assert.deepEqual([...new Set(bare)], []);
});
