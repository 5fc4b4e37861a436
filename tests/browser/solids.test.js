// The eight cases of Hong and Perry's figure 1, as three browsers draw them from the engine that ships.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium, firefox, webkit } from "./drivers.js";
import { openFramed, serveFramed } from "./framed.js";

const { address, close } = await serveFramed();
after(close);

/** The engine rounds each coordinate to a tenth. */
const TOLERANCE = 0.25;

/** Runs in the page: for each solid, the corners of each face and of the slice. */
function outlines() {
  const cornersOf = (outline) => outline.split("L").map((corner) => corner.split(",").map(Number));
  const outlinesOf = (path) => path.getAttribute("d").slice(1, -1).split("ZM").map(cornersOf);
  return [...document.querySelectorAll(".of-solid")].map((solid) => ({
    faces: [0, 1, 2].map((axis) => [...solid.querySelectorAll(`.face.across-${axis}`)].flatMap(outlinesOf)),
    slices: [...solid.querySelectorAll(".guide-pen")]
      .map((line) => [...line.points].map(({ x, y }) => [x, y]))
      .filter((corners) => corners.length === 5),
  }));
}

/** Runs in the page: for each flat case, the width and the height of each square. */
function squares() {
  const sizeOf = (square) => ["width", "height"].map((side) => square.getBoundingClientRect()[side]);
  return [...document.querySelectorAll(".of-grid")].map((flat) =>
    [...flat.querySelectorAll(".tile")].map(sizeOf),
  );
}

const side = (from, to) => [to[0] - from[0], to[1] - from[1]];

function assertClose(actual, expected, tolerance = TOLERANCE) {
  const isClose = actual.every((value, at) => Math.abs(value - expected[at]) <= tolerance);
  assert.ok(isClose, `${actual} is not ${expected}`);
}

function assertParallelogram([a, b, c, d]) {
  assertClose(side(a, b), side(d, c));
  const [[x1, y1], [x2, y2]] = [side(a, b), side(a, d)];
  assert.ok(Math.abs(x1 * y2 - x2 * y1) > 1, "a face has no area");
}

/** A parallel projection draws all the faces that are square to one axis as copies of one parallelogram. */
function assertCubes({ faces }) {
  for (const alike of faces) {
    assert.ok(alike.length > 3);
    const [a, b, , d] = alike[0];
    for (const face of alike) {
      assertParallelogram(face);
      assertClose([...side(face[0], face[1]), ...side(face[0], face[3])], [...side(a, b), ...side(a, d)]);
    }
  }
}

for (const [name, start] of Object.entries({ Chromium: chromium, WebKit: webkit, Firefox: firefox })) {
  test(`${name} draws squares as squares, and cubes and slices as parallelograms`, async () => {
    const driver = await start();
    try {
      const gallery = await openFramed(driver, address, "#/criteria?mode=gallery", [1280, 720]);
      await gallery.see(".of-solid");
      const solids = await gallery.run(outlines);
      const flats = await gallery.run(squares);
      assert.deepEqual([flats.length, solids.length], [4, 4]);
      solids.forEach(assertCubes);
      for (const sizes of flats) {
        assert.ok(sizes.length > 20);
        for (const size of sizes) assertClose(size, sizes[0], 1);
        assertClose([sizes[0][0] / sizes[0][1]], [1], 0.15);
      }

      const link = "#/criteria?t1=x^3*y*z&t2=x^2*y^2*z^3&t3=x*y^3&turn=130,-20";
      const turned = await openFramed(driver, address, link, [1280, 720]);
      await turned.see(".of-solid");
      const [solid] = await turned.run(outlines);
      assertCubes(solid);
      assert.equal(solid.slices.length, 1);
      assertParallelogram(solid.slices[0]);
    } finally {
      await driver.close();
    }
  });
}
