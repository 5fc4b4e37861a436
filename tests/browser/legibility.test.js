// Every beat of every example and of every kind of proof can be read on a phone, a laptop and a projector.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { illegible } from "./legibility.js";
import { example, launch, press, see, status, stepsLink } from "./page.js";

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
  /** A beat can change the picture's room, and then the picture for the new room follows a moment later. */
  async function lastingFaults() {
    const end = performance.now() + 3000;
    while (check(least).length > 0 && performance.now() < end) await frame();
    return check(least);
  }
  const next = document.querySelector(".nextLine");
  const faults = [];
  for (let beats = 1; ; beats++) {
    do await frame();
    while (!isDrawn());
    const found = check(least).length > 0 ? await lastingFaults() : [];
    faults.push(...found.map((fault) => `${place()}: ${fault}`));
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
      const link = await page.evaluate(() => location.hash);
      links.push(link.replace(/&(step|line|tool)=[^&]*/g, ""));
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
        await status(page, /\w/).catch(() => assert.fail(`${link} plays nothing`));
        await page.evaluate(() => document.fonts.ready);
        const played = await page.evaluate(playThrough, [`${illegible}`, least]);
        faults.push(...played.faults.map((fault) => `${link} ${fault}`));
        beats += played.beats;
      };
      await visit(link + keys, play, { viewport, reducedMotion: "reduce" });
    }
    assert.equal(faults.join("\n"), "");
    assert.ok(beats > 500, `only ${beats} beats were played`);
  });
}

test("the other views are presented in large type, and the multiplication table is whole", async () => {
  const { viewport, least } = SCREENS["a projector"];
  for (const link of [
    "criteria?present=2",
    "ideal?present=1",
    "ideal?ask=ring&present=3",
    "orders?present=1",
  ]) {
    const check = async (page) => {
      await page.locator(".card").filter({ visible: true }).first().waitFor();
      await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
      assert.deepEqual(await page.evaluate(illegible, least), [], link);
      assert.equal(await page.locator(".more").filter({ visible: true }).count(), 0, link);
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

test("a working that is too wide hides its finished lines, then wraps, and then counts what it folds", () => {
  const check = async (page) => {
    const working = page.getByRole("region", { name: "The working" });
    const lastRow = working.locator("tbody tr").last();
    await see(lastRow, /\d+ more terms?/);
    assert.ok(await working.evaluate((box) => box.scrollWidth <= box.clientWidth));
    const shown = await lastRow.locator("td:not(.left-out, :empty)").count();
    const folded = Number(/(\d+) more/.exec(await lastRow.innerText())[1]);
    await press(page, "Show all");
    await page.locator('[data-more~="right"], [data-more~="left"]').waitFor();
    assert.equal(await lastRow.locator("td:not(:empty)").count(), shown + folded);
  };
  const link = stepsLink(example("extended-saves-three"), "&step=1&line=3");
  return visit(link, check, { viewport: SCREENS["a phone"].viewport });
});

test("a long division that is wider than a phone has an arrow to the rest", () => {
  const link = stepsLink(
    "x^3*y + x*y^2 - y^2\nx*y^3 + x^2*y",
    "&tool=divide&long=1&dividend=x^5*y^3%2Bx^4*y^4%2B1",
  );
  const check = async (page) => {
    await page.locator('[data-more~="right"] .layout').waitFor();
  };
  return visit(link, check, { viewport: SCREENS["a phone"].viewport });
});
