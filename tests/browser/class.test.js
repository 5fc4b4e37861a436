import assert from "node:assert/strict";
import { after, test } from "node:test";
import { load } from "staircase";
import { cyclic, download, launch, press, read, status, stepsLink, tool } from "./page.js";

const { visit, close } = await launch();
after(close);

const staircase = await load();
const GREEK = "variables: α, x_1\nα^2*x_1 - 1/2\nα*x_1^2 - α";
const saved = async (page, name, group = page) =>
  `${(await download(page, group.getByRole("button", { name, exact: true }).first())).bytes}`;

test("a clicker steps through a run in large type, and Escape leaves", () =>
  visit("#/steps", async (page) => {
    const size = () =>
      page
        .getByRole("status")
        .getByRole("heading")
        .evaluate((title) => Number.parseFloat(getComputedStyle(title).fontSize));
    const usual = await size();
    await press(page, "Share");
    await press(page, "Present");
    for (const [key, words] of [
      ["PageDown", "Take the pair"],
      ["ArrowRight", "Multiply"],
      ["PageUp", "Take the pair"],
    ]) {
      await page.keyboard.press(key);
      await status(page, words);
    }
    assert.ok((await size()) > 1.25 * usual);
    await page.keyboard.press("Escape");
    await page.getByRole("textbox", { name: "Polynomials" }).waitFor();
  }));

test("every diagram is saved as SVG, PNG and TikZ", async () => {
  for (const [link, words, count] of [
    ["#/criteria?t1=α^3*y*z&t2=α^2*y^2*z^3&t3=α*y^3&timing=1", "Skip it", 2],
    ["#/criteria?mode=set&t4=x*y", "generate the rest", 1],
    [stepsLink(GREEK, "&step=2"), "Pair 2", 1],
    ["#/steps?tool=compare", "10 reduced", 2],
  ]) {
    await visit(link, async (page) => {
      await read(page, words);
      await press(page, "Share");
      const drawn = new Set();
      for (let index = 0; index < count; index++) {
        if (count > 1) await page.getByLabel("Figure", { exact: true }).selectOption({ index });
        const svg = await saved(page, "SVG");
        const { bytes: png } = await download(page, page.getByRole("button", { name: "PNG" }));
        assert.equal(png.readUInt32BE(16), 3 * /width="(\d+)"/.exec(svg)[1]);
        assert.match(await saved(page, "TikZ"), /^[\n -~]*\\end\{tikzpicture\}[\n -~]*$/);
        drawn.add(svg);
      }
      assert.equal(drawn.size, count);
    });
  }
});

test("a figure has the screen's squares", () =>
  visit("#/criteria?t1=x^3*y&t3=y^4", async (page) => {
    await press(page, "Share");
    const svg = await saved(page, "SVG");
    for (const [region, colour] of Object.entries({
      chain: "#C4DEF4",
      extended: "#FDEBC4",
      none: "#EFEDE7",
    })) {
      // The legend has one more of each.
      assert.equal(svg.split(colour).length - 2, await page.locator(`[data-region="${region}"]`).count());
    }
  }));

test("a run is saved as a solution, a basis and scripts", () =>
  visit(stepsLink(GREEK), async (page) => {
    await read(page, "Start with");
    await press(page, "Share");
    assert.match(
      await saved(page, "LaTeX"),
      /\\underline\{\\alpha\^\{2\}x_\{1\}\} - \\frac\{1\}\{2\}.*\\end\{document\}/s,
    );
    assert.match(await saved(page, "Markdown"), /^## Pair 1\. Reduce \$S\(f_\{1\}, f_\{2\}\)\$/m);
    assert.deepEqual(staircase.read(await saved(page, "Text")).polynomials, staircase.basis(GREEK).basis);
    for (const program of ["Singular", "Macaulay2", "Sage", "msolve"]) {
      assert.deepEqual(staircase.read(await saved(page, program)).polynomials, [
        "alpha^2*x_1 - 1/2",
        "alpha*x_1^2 - alpha",
      ]);
      await page.getByText("The variable α is called alpha.").waitFor();
    }
  }));

test("the printed solution has every pair, and no controls", () =>
  visit("#/steps?tool=solution", async (page) => {
    await read(page, "The reduced Gröbner basis has 3");
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.getByRole("heading", { name: /^Pair \d+$/ }).count(), 10);
    assert.equal(await page.locator(":is(button:not(.plain), textarea, nav):visible").count(), 0);
    await page.setViewportSize({ width: 800, height: 1100 });
    assert.ok((await page.locator(".sheet").boundingBox()).width > 700);
  }));

test("a job that is too big is offered as a script", () =>
  visit(stepsLink(cyclic(9)), async (page) => {
    await press(page, "Stop");
    const offer = page.getByRole("group", { name: "Too big for a browser?" });
    assert.match(await saved(page, "Singular", offer), /x0\*x1\*x2\*x3\*x4\*x5\*x6\*x7\*x8 - 1;/);
    await tool(page, "Write it all out");
    await read(page, "at most 1,000 pairs");
  }));

test("a polynomial is copied by mouse or by keys", () =>
  visit(
    stepsLink(GREEK),
    async (page) => {
      const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
      await page.locator(".cast [data-polynomial]").first().click();
      await press(page, "Copy as LaTeX");
      assert.equal(await clipboard(), String.raw`\alpha^{2}x_{1} - \frac{1}{2}`);
      await press(page, "Share");
      await press(page, "Copy a polynomial…");
      await page.locator("[data-polynomial]:focus").waitFor();
      for (const key of ["Tab", "Enter", "Enter"]) await page.keyboard.press(key);
      assert.equal(await clipboard(), "α*x_1^2 - α");
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  ));
