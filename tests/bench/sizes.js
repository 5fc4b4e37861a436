// What the browser fetches, gzipped, and the size of the single file.

import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inProject, launch, press } from "../browser/page.js";

const { visit, close } = await launch();
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(0)} kB`;

async function finishRun(page) {
  await press(page, "Run to end");
  await page.locator("[data-basis]").first().waitFor();
}

async function goOnToSteps(page) {
  await page.locator('[data-term="x*y"]').click();
  await page.getByRole("link", { name: "Steps" }).click();
  await finishRun(page);
}

console.log("\n| Download | Size |\n| --- | --- |");
for (const [name, link, use] of [
  ["The first screen", "", () => {}],
  ["Steps alone, to the end of its example", "#/steps", finishRun],
  ["The first screen, and then that", "", goOnToSteps],
  ["Ideal", "#/ideal", () => {}],
  ["Orders", "#/orders", () => {}],
  ["The first lesson", "#/learn", () => {}],
]) {
  await visit(link, async (page) => {
    await page.locator(".card").first().waitFor();
    await use(page);
    await page.waitForLoadState("networkidle");
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    const paths = new Set([
      "/index.html",
      ...fetched.filter((url) => url.startsWith("http")).map((url) => new URL(url).pathname),
    ]);
    const sizes = [...paths].map((path) => gzipSync(readFileSync(inProject(`dist/site${path}`))).length);
    console.log(`| ${name}, gzipped | ${kilobytes(sizes.reduce((a, b) => a + b))} |`);
  });
}
console.log(`| The single file | ${kilobytes(statSync(inProject("dist/staircase.html")).size)} |`);
await close();
