// Each view's main action in WebKit and Firefox, with its layout held against Chromium's.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium, firefox, webkit } from "./drivers.js";
import { openFramed, serveFramed } from "./framed.js";

const { address, close } = await serveFramed();
after(close);

const [WIDE, PHONE] = [
  [1280, 720],
  [390, 664],
];
const STATUS = '[role="status"]';

/** A link, what shows that it is ready, what to click, and what that brings. */
const ACTIONS = [
  ["#/criteria", [STATUS], ['[data-term="x^3*y"]'], [`[data-tone="chain"] ${STATUS}`]],
  ["#/steps", [STATUS], ["button", "Run to end"], ['[data-basis="x*y"]']],
  [
    "#/steps?system=x^2-y,x*y-1&step=1&line=2",
    [".columns"],
    ["button", "Next line"],
    ['[data-picture] [data-term="y^2"]'],
  ],
  ["#/ideal?ask=compare&other=x", [".check"], ["button", "Intersection"], [STATUS, "reduced basis"]],
  ["#/orders", ["[data-basis]"], [".classes li:last-child button"], [`[data-tone="fails"] ${STATUS}`]],
  ["#/experiments?trials=500", [".area"], [".chart button", "3 variables"], ["[data-region]"]],
  ["#/learn", [".question"], ['[data-term="x^4*y"]'], ['.task[data-tone="new"]']],
];

/** Runs in the page. */
function layout() {
  const parts = document.querySelectorAll(
    "header, main, figure, .card, .sign, [data-picture], [data-working]",
  );
  return [...parts].map((part) => {
    const { x, width, height } = part.getBoundingClientRect();
    return { name: `${part.tagName}.${part.getAttribute("class")}`, sizes: [x, width, height] };
  });
}

async function layouts(start) {
  const driver = await start();
  const found = new Map();
  try {
    for (const size of [WIDE, PHONE]) {
      for (const [link, ready, target, result] of ACTIONS) {
        const page = await openFramed(driver, address, link, size);
        await page.see(...ready);
        await page.settle();
        found.set(`${link} at ${size}`, await page.run(layout));
        await page.click(...target);
        await page.see(...result);
        const health = () => [window.faults, document.documentElement.scrollWidth <= innerWidth];
        assert.deepEqual(await page.run(health), [[], true], link);
      }
    }
  } finally {
    await driver.close();
  }
  return found;
}

const reference = await layouts(chromium);

for (const [name, start] of Object.entries({ WebKit: webkit, Firefox: firefox })) {
  test(`every view works in ${name}, and is laid out as in Chromium`, async () => {
    for (const [screen, parts] of await layouts(start)) {
      const expected = reference.get(screen);
      const names = (list) => list.map((part) => part.name);
      assert.deepEqual(names(parts), names(expected), screen);
      // One more line of text, is not far.
      const isFar = ({ sizes }, at) =>
        sizes.some((size, k) => Math.abs(size - expected[at].sizes[k]) > 30 + 0.15 * expected[at].sizes[k]);
      assert.deepEqual(parts.filter(isFar), [], `${screen}: ${JSON.stringify(expected)}`);
    }
  });
}
