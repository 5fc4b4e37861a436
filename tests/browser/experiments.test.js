import assert from "node:assert/strict";
import { after, test } from "node:test";
import { download, launch, press, read, see, status } from "./page.js";

const { visit, close } = await launch();
after(close);

const bar = (page, chart, row) =>
  page.locator("section", { hasText: chart }).getByRole("button", { name: row }).first();

test("the triples stand beside the thesis's, and are saved as CSV and SVG", () =>
  visit("#/experiments", async (page) => {
    await status(page, "100,000 trials");
    await see(bar(page, "By Buchberger’s", "3 variables"), /8[45]\.\d%.*thesis\s53\.3%/);
    await see(page.locator(".finding"), /37\.\d% to 100%/);
    await read(page, /Table 6\.1.*0 of 8/);
    assert.equal(await page.locator('.drawing .area:not([data-tone="dark"])').count(), 10);
    await press(page, "Share");
    const csv = await download(page, page.getByRole("button", { name: "CSV" }));
    assert.match(`${csv.bytes}`, /"3 variables",100000,per cent,8[45]\.\d+,[\d.]+,[\d.]+,53\.3440,.*seed=1/);
    const svg = await download(page, page.getByRole("button", { name: "SVG" }));
    assert.match(`${svg.bytes}`, /<svg.*confidence interval/s);
  }));

test("charts fill in as the worker runs, until Stop", () =>
  visit("#/experiments?subject=sets&trials=10000000", async (page) => {
    const progress = () => page.locator(".running .hint").textContent();
    const first = await progress();
    await page.locator(".running .hint").filter({ hasNotText: first }).waitFor();
    await press(page, "Stop");
    await status(page, "Stopped");
    const last = await progress();
    await page.waitForTimeout(400);
    assert.equal(await progress(), last);
    await page.getByLabel("Trials").fill("0");
    await see(page.getByRole("alert"), "from 1 to");
    await page.getByLabel("Trials").fill("500");
    await status(page, /^500 trials/);
    await press(page, "Draw again");
    await page.waitForURL(/seed=2/);
    await status(page, /^500 trials/);
    assert.equal(await page.evaluate(() => document.activeElement.textContent), "Draw again");
  }));

test("a bar opens one of its cases in the right view", async () => {
  for (const [settings, chart, row, verdict] of [
    ["trials=3000", "Only by the extended", "3 variables", /only among exactly three/],
    ["subject=areas&trials=50", "Divides the lcm", "2 variables", /Skip it/],
    ["subject=sets&trials=3000", "All but one", "5 variables", /can be skipped/],
    ["subject=sets&trials=3000", "Every pair", "2 variables", /Every pair can be skipped/],
    ["subject=sets&sampler=two&drawn=even&trials=2000", "They are a", "2 variables", /Skip|0/],
    ["subject=runs&trials=5", "By Buchberger’s", "Cyclic 4", /Skip/],
    ["subject=supports&sampler=cyclic-4", "Share of the pairs", "2 polynomials", /Yes/],
    ["subject=detection&trials=50", "An order exists", "3 variables", /Yes/],
    ["subject=timing&trials=300", "Computing the grevlex", "2 variables", /pair/],
  ]) {
    await visit(`#/experiments?${settings}`, async (page) => {
      await status(page, "trial");
      await bar(page, chart, row).click();
      await status(page, verdict);
      await page.goBack();
      await status(page, "trial");
    });
  }
});
