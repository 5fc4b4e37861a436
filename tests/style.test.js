// The habits that keep the Rust source plain, where clippy has no lint for them.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const root = new URL("../src/", import.meta.url);

/** These files have their own style until they are replaced. */
const EXEMPT = /^read\/documents\/|\/ratio\.rs$/;

const sources = readdirSync(root, { recursive: true })
  .filter((file) => file.endsWith(".rs") && !EXEMPT.test(file))
  .map((file) => ({ file, lines: readFileSync(new URL(file, root), "utf8").split("\n") }));

/** Returns each place where `isFault` holds for a line, given the lines before it. */
function faults(isFault) {
  assert.ok(sources.length > 100);
  return sources.flatMap(({ file, lines }) =>
    lines.flatMap((line, at) => (isFault(line, lines.slice(0, at)) ? `src/${file}:${at + 1}` : [])),
  );
}

const PUBLIC_ITEM = /^\s*pub(\(\w+\))? (const fn|fn|struct|enum|trait|type|const|static) /;
const isAttribute = (line) => /^\s*#\[/.test(line);

test("every module opens with a comment", () => {
  const isBareOpening = (line, before) => before.length === 0 && !line.startsWith("//!");
  assert.deepEqual(faults(isBareOpening), []);
});

test("every public item has a comment that ends a sentence", () => {
  function lacksComment(line, before) {
    if (!PUBLIC_ITEM.test(line)) return false;
    const above = before.findLast((earlier) => !isAttribute(earlier));
    return !/^\s*\/\/\/ .*([.?]["”)]?|```)$/.test(above);
  }
  assert.deepEqual(faults(lacksComment), []);
});

test("a statement binds one value, and not a tuple of unrelated ones", () => {
  function bindsTuple(line, before) {
    const statement = /=$/.test(before.at(-1) ?? "") ? `${before.at(-1)} ${line.trim()}` : line;
    return /^\s*(let )?\(.*,.*\) = \(/.test(statement) && !/^\s*let \(Some|^\s*let \(Ok/.test(statement);
  }
  assert.deepEqual(faults(bindsTuple), []);
});

test("a condition is an `if`, and not a filter that ignores its item", () => {
  assert.deepEqual(
    faults((line) => /\.filter\(\|_\|/.test(line)),
    [],
  );
});
