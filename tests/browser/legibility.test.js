// Every beat of every example and of every kind of proof can be read on a phone, a laptop and a projector.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { illegible } from "./legibility.js";
import { example, launch, press, status, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

const SCREENS = {
  "a phone": { viewport: { width: 390, height: 664 }, least: 12, keys: "" },
  "a laptop": { viewport: { width: 1280, height: 720 }, least: 12, keys: "" },
  "a projector": { viewport: { width: 1024, height: 768 }, least: 16, keys: "&present=1" },
};
const THREE_QUADRICS = "order: lex\nx^2 + y + z - 1\nx + y^2 + z - 1\nx + y + z^2 - 1";
const OTHER_RUNS = [
  stepsLink(THREE_QUADRICS),
  stepsLink(example("twisted-cubic"), "&picture=layers"),
  stepsLink(example("two-cubics"), "&picture=pairs"),
  stepsLink(example("cubic-and-circle"), "&picture=curves"),
];
const PROOFS = [
  "t1=x^3&t2=x*y&t3=y^2",
  "t2=x^3*y",
  "t2=x^3*y^6",
  "t2=x*y^5",
  "t1=x^2*y&t2=x^3*y^2&t3=x*y^2",
  "size=4",
  "t1=x^2*z&t2=x*y*z&t3=y^2*z",
  "t1=w*x&t2=w*y&t3=w*z",
  "t1=w*x&t2=w*y&t3=w*z&t4=w*v",
  "t1=x^2&t2=y*z&t3=x*y&t4=x*y^2",
  "own=x^2*y%2B1,x*y%2B1,x*y^2%2Bx",
  "mode=set&t1=x^2&t2=x^3*y&t3=y^2",
  "mode=set&t1=w*x&t2=w*y&t3=w*z&kept=1,2;2,3",
].map((keys) => `#/criteria?${keys}&why=1`);

/** Runs in the page: presses "Next line" to the end, and checks each beat when it has settled. */
async function playThrough([source, least]) {
  const check = new Function(`return ${source}`)();
  const frame = () => new Promise(requestAnimationFrame);
  const place = () => document.querySelector(".stage-heading span").textContent;
  const isDrawn = () =>
    document.querySelector("[data-picture] .board") && !document.querySelector('[aria-busy="true"]');
  const next = document.querySelector(".nextLine");
  const faults = [];
  for (let beats = 1; ; beats++) {
    do await frame();
    while (!isDrawn());
    faults.push(...check(least).map((fault) => `${place()}: ${fault}`));
    if (next.ariaDisabled === "true") return { beats, faults };
    const before = place();
    next.click();
    while (place() === before) await frame();
  }
}

/** Returns the link of each example in the menu of Steps. */
async function exampleLinks() {
  const links = [];
  await visit("#/steps", async (page) => {
    await press(page, "Examples");
    const items = page.locator(".menu-panel button");
    for (let at = 0; at < (await items.count()); at++) {
      await items.nth(at).click();
      const system = new URLSearchParams(await page.evaluate(() => location.hash.split("?")[1])).get(
        "system",
      );
      links.push(stepsLink(system));
      await press(page, "Examples");
    }
  });
  return [...new Set(links)];
}

const examples = await exampleLinks();

for (const [name, { viewport, least, keys }] of Object.entries(SCREENS)) {
  test(`every beat is legible on ${name}`, async () => {
    assert.ok(examples.length >= 10);
    const faults = [];
    let beats = 0;
    for (const link of [...examples, ...OTHER_RUNS, ...PROOFS]) {
      const play = async (page) => {
        await status(page, /\w/);
        await page.evaluate(() => document.fonts.ready);
        const played = await page.evaluate(playThrough, [`${illegible}`, least]);
        faults.push(...played.faults.map((fault) => `${decodeURIComponent(link).slice(0, 70)} ${fault}`));
        beats += played.beats;
      };
      await visit(link + keys, play, { viewport, reducedMotion: "reduce" });
    }
    assert.deepEqual(faults, []);
    assert.ok(beats > 500, `only ${beats} beats were played`);
  });
}

test("the other views are presented in large type, and the multiplication table is whole", async () => {
  const { viewport, least } = SCREENS["a projector"];
  for (const link of [
    "criteria?present=2",
    "ideal?present=1",
    "ideal?ask=ring&present=2",
    "orders?present=1",
  ]) {
    const check = async (page) => {
      await page.locator(".card").filter({ visible: true }).first().waitFor();
      await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
      assert.deepEqual(await page.evaluate(illegible, least), [], link);
    };
    await visit(`#/${link}`, check, { viewport });
  }
});

test("the check finds small, covered and cut text", () =>
  visit(stepsLink(example("two-cubics"), "&step=1&line=2"), async (page) => {
    await status(page, "lcm");
    await page.addStyleTag({
      content:
        ".saying h2 { font-size: 9px } .saying { height: 20px; min-height: 0; overflow: hidden } .writing { transform: none !important }",
    });
    const faults = (await page.evaluate(illegible, 12)).join("\n");
    for (const kind of [/has 9 px/, /cut off below/, /covers/]) assert.match(faults, kind);
  }));
