import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { load } from "staircase";

const staircase = await load();

test("the README's example", () => {
  assert.deepEqual(staircase.basis("x^2 + y\nx*y - 1", { order: "lex" }), {
    variables: ["x", "y"],
    basis: ["y^3 + 1", "x + y^2"],
  });
});

test("every stored system has Singular's basis in wasm too", () => {
  const cases = Object.entries(
    JSON.parse(readFileSync(new URL("cases/bases.json", import.meta.url), "utf8")),
  );
  assert.ok(cases.length >= 90);
  for (const [name, { polynomials, variables, order, field, basis }] of cases) {
    const options = { variables, order, field };
    const expected = staircase.read(basis.join("\n"), options).polynomials;
    assert.deepEqual(staircase.basis(polynomials.join("\n"), options).basis.sort(), expected.sort(), name);
  }
});

test("steps, check and chain answer with plain objects", () => {
  const { pairs } = staircase.steps("x^3 - 2xy, x^2y - 2y^2 + x", { order: "grlex", criteria: "chain" });
  assert.deepEqual(pairs[5], { pair: [3, 5], outcome: "chain", via: 2 });
  assert.deepEqual(staircase.check("xy - 1, x^2"), {
    variables: ["x", "y"],
    groebner: false,
    pair: [1, 2],
    remainder: "-x",
  });
  const terms = ["x^2*y^3", "x^3*y^6", "x^5"];
  assert.equal(staircase.chain(terms).counterexample, null);
  assert.deepEqual(staircase.chain(terms, { size: 4 }).counterexample, [
    "x^2*y^3 + 1",
    "x^3*y^6",
    "x^5",
    "x*y^3",
  ]);
});

test("ideal and detect answer with plain objects", () => {
  assert.deepEqual(staircase.ideal("x - y, y^2 - 4", { eliminate: ["x"] }).eliminated, ["y^2 - 4"]);
  assert.deepEqual(staircase.detect("x^2 + xy, xy^2 + x"), {
    variables: ["x", "y"],
    matrix: [
      [2, 1],
      [1, 0],
    ],
  });
  assert.equal(staircase.detect("xy - 1, x^2 - 1").matrix, null);
});

test("bad input throws an Error with its place, and the engine goes on", () => {
  assert.throws(
    () => staircase.basis("x + 1\ny ^"),
    (error) => error instanceof Error && /^Line 2, column \d/.test(error.message) && error.kind === "input",
  );
  assert.throws(() => staircase.basis(7), /argument/);
  assert.throws(() => staircase.steps("x", { criteria: "all" }), /all/);
  assert.throws(() => staircase.read("x", { field: 6 }), /prime/);
  assert.deepEqual(staircase.basis("2x").basis, ["x"]);
});

test("damaged and oversized text is read or refused in wasm, and never breaks the engine", () => {
  const seeds = readFileSync(new URL("cases/programs.txt", import.meta.url), "utf8")
    .split("\n\n\n")
    .map((text) => text.trimEnd().replace(/\n.*$/, ""));
  const spare = [..."()[]{}<>^*/+-=:,;._#\\$\"'\n 09xe²½𝑥", "\ud800", ""];
  let state = 5;
  const below = (n) => {
    state = (state * 48271) % 2147483647;
    return state % n;
  };
  const damaged = Array.from({ length: 5000 }, () => {
    const text = seeds[below(seeds.length)];
    const at = below(text.length);
    return text.slice(0, at) + spare[below(spare.length)] + text.slice(at + below(3));
  });
  const deep = ["(", "x^(", "\\frac{", "ideal(", "-(", "2(x+"].flatMap((opener) =>
    [250, 100_000].map(
      (depth) => `${opener.repeat(depth)}1${(opener.endsWith("{") ? "}{2}" : ")").repeat(depth)}`,
    ),
  );
  let refused = 0;
  for (const text of [...damaged, ...deep, "x+".repeat(3_000_000)]) {
    try {
      staircase.read(text);
    } catch (error) {
      assert.equal(error.kind, "input", text.slice(0, 300));
      refused += 1;
    }
  }
  assert.ok(refused > 1000 && refused < 4500, `${refused}`);
});

test("a prime of 128 bits works, and one past it is refused", () => {
  const prime = 2n ** 128n - 159n;
  assert.deepEqual(staircase.basis("2x + 1", { field: prime }).basis, [`x + ${(prime + 1n) / 2n}`]);
  assert.throws(() => staircase.basis("x", { field: 2n ** 128n + 51n }), /128 bits/);
});

test("ideal answers what its options ask", () => {
  const facts = staircase.ideal("x^2 - 2, y - x", { member: "y^2 - 2", eliminate: ["x"], solve: true });
  assert.deepEqual([facts.dimension, facts.solutions, facts.member], [0, 2, true]);
  assert.deepEqual([facts.cofactors, facts.eliminated], [["1", "x + y"], ["y^2 - 2"]]);
  assert.deepEqual(facts.solved.points[1], ["1.41421356", "1.41421356"]);
});

test("a very long fraction is solved for, and a huge value is given as text", () => {
  const [[value]] = staircase.ideal("x - 1.01^1500", { solve: true }).solved.points;
  assert.equal(value, `${101n ** 1500n}/${100n ** 1500n}`);
  const [huge] = staircase.ideal("x - 1e309", { solve: true }).solved.complex;
  assert.deepEqual([huge.point, huge.text], [[[Number.POSITIVE_INFINITY, 0]], [[`${10n ** 309n}`, "0"]]]);
});

test("the module recovers from a failure in the middle of a call", async () => {
  // The engine is left as a trap would leave it, since the exception passes through its frames.
  const terms = ["x", "y", "x*y"];
  Object.defineProperty(terms, 1, { get: () => assert.fail("a failure inside the engine's call") });
  for (const engine of [staircase, await load()]) {
    assert.throws(() => engine.chain(terms), { kind: "bug" });
    assert.deepEqual(engine.basis("2x").basis, ["x"]);
  }
});
