// Nothing that the user made is lost, and a link opens on what was on the screen.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { cyclic, inProject, launch, press, read, see, status, stepsLink, tool } from "./page.js";

const { visit, close } = await launch();
after(close);

const SYSTEM = "x^2 + y\nxy - 1";
const textOf = (page) => page.getByRole("textbox", { name: /polynomials/i }).inputValue();
const placeOn = async (page) => /Pair [\d,]*\d(, line \d+)?/.exec(await page.locator("main").innerText())[0];

test("one's own three polynomials outlast a click, and come back after random ones", () => {
  const own = "x^2*y+1, x*y+1, x*y^2+x";
  return visit(`#/criteria?own=${encodeURIComponent(own)}`, async (page) => {
    await read(page, "no representation");
    await page.locator('[data-term="y^3"]').click();
    await read(page, "are kept");
    assert.equal(await textOf(page), own);
    await press(page, "Draw random ones");
    assert.notEqual(await textOf(page), own);
    await press(page, "Bring back my polynomials");
    assert.equal(await textOf(page), own);
  });
});

test("the browser's Back keeps a sheet that is being set", () =>
  visit(stepsLink(SYSTEM), async (page) => {
    await tool(page, "Set a problem");
    await read(page, "Find the reduced");
    await page.getByRole("button", { name: "Add to my sheet", disabled: false }).click();
    await read(page, "Problem 1");
    await page.goBack();
    await read(page, "Start with");
    await tool(page, "Set a problem");
    await read(page, "Problem 1");
  }));

test("stepping through a basis leaves the user's system in Ideal", () =>
  visit(`#/ideal?system=${encodeURIComponent(SYSTEM)}&ask=eliminate`, async (page) => {
    await page.getByRole("button", { name: "Step through this basis" }).first().click();
    await read(page, "Start with");
    await page.reload();
    await page.getByRole("link", { name: "Ideal" }).click();
    assert.equal(await textOf(page), SYSTEM);
  }));

test("Back to the steps returns to the line", () =>
  visit(stepsLink(SYSTEM, "&step=1&line=2"), async (page) => {
    await read(page, "Pair 1, line 2");
    await tool(page, "Is it a basis already?");
    await press(page, "Back to the steps");
    await read(page, "Pair 1, line 2");
  }));

test("a reload straight after many steps stays on the line", () =>
  visit(stepsLink(cyclic(4), "&step=1&line=1"), async (page) => {
    await read(page, "Pair 1, line 1");
    for (let presses = 0; presses < 50; presses++) {
      const before = await placeOn(page);
      await press(page, "Next line");
      await page.waitForFunction(
        (old) => !document.querySelector("main").textContent.includes(`${old} `),
        before,
      );
    }
    const place = await placeOn(page);
    await page.reload();
    await read(page, `${place} `);
  }));

test("a link copied after Run to end and Stop opens on the pair that is shown", () =>
  visit(stepsLink(cyclic(8)), async (page) => {
    await press(page, "Run to end");
    await press(page, "Stop");
    await page.waitForURL(/step=\d+/);
    const step = /step=(\d+)/.exec(page.url())[1];
    await read(page, new RegExp(`Pair ${Number(step).toLocaleString("en").replace(",", ",?")}\\b`));
  }));

test("a full sheet takes no further problem", () => {
  const draft = Array.from({ length: 20 }, (_, k) => `s\nx^${k + 2} + y\nx*y`).join("\n\n");
  return visit(stepsLink(SYSTEM, `&tool=set&draft=${encodeURIComponent(draft)}`), async (page) => {
    await read(page, "at most 20 problems");
    await page.getByRole("button", { name: "Add to my sheet" }).click({ force: true });
    assert.equal(await page.getByRole("button", { name: "Remove" }).count(), 20);
  });
});

test("a class link leads to the practice sheets, and back", () =>
  visit(`#/learn?lesson=exercises&problems=${encodeURIComponent(`s\n${SYSTEM}`)}`, async (page) => {
    await press(page, "Practice sheets");
    await page.locator(".question").nth(2).waitFor();
    await press(page, "Back to your problems");
    await page.getByLabel("Your name").waitFor();
    await see(page.locator(".question"), "What is");
    assert.equal(await page.locator(".question").count(), 1);
  }));

test("every link that the offline file makes has its warning", async () => {
  const file = pathToFileURL(inProject("dist/staircase.html")).href;
  const draft = encodeURIComponent(`s\n${SYSTEM}`);
  for (const link of ["#/learn?lesson=exercises", `#/steps?tool=set&draft=${draft}`]) {
    await visit(file + link, (page) => read(page, "only on your computer"));
  }
  await visit(file, async (page) => {
    await status(page, "");
    await press(page, "Share");
    await page.getByText("only on your computer").waitFor();
  });
});
