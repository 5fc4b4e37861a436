import assert from "node:assert/strict";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { load } from "staircase";
import {
  basisOn,
  benchmark,
  cyclic,
  editor,
  example,
  launch,
  press,
  read,
  see,
  setting,
  status,
  stepsLink,
} from "./page.js";

const { visit, close } = await launch();
after(close);

const staircase = await load();
const type = async (page, system) => (await editor(page)).fill(system);

test("the paper's example 7, pair by pair", () =>
  visit(stepsLink(example("extended-saves-three")), async (page) => {
    const trace =
      "12 new,15 to 0,25 chain through f1,13 to 0,35 extended.*f1,23 coprime,34 new,16 to 0,56 extended.*f1," +
      "26 coprime,36 extended.*f1,46 chain through f3,14 coprime,45 coprime,24 coprime";
    for (const [i, j, , ...words] of trace.split(",")) {
      await press(page, "Next pair");
      await status(page, new RegExp(`S\\(f${i}, f${j}\\).*${words.join("")}`));
    }
    assert.deepEqual(await basisOn(page), staircase.basis(example("extended-saves-three")).basis);
    await press(page, "Next pair");
    await status(page, "reduced Gröbner basis");
    assert.ok(await page.getByRole("button", { name: "Next pair" }).isDisabled());
  }));

test("the paper's example 8 names the polynomial that forbids the skip", () =>
  visit(stepsLink(example("extended-trap")), async (page) => {
    const { pairs, basis } = staircase.steps(example("extended-trap"));
    for (const { pair } of pairs) {
      await press(page, "Next pair");
      await status(page, `S(f${pair[0]}, f${pair[1]})`);
      if (`${pair}` === "1,2") await page.locator('[data-current="x1^2 - x2^2"]').waitFor();
    }
    assert.deepEqual(await basisOn(page), basis);
  }));

test("a typed system runs to its reduced basis, under the chosen settings", () =>
  visit("#/steps", async (page) => {
    await press(page, "Run to end");
    assert.deepEqual(await basisOn(page), ["y^2 - 1/2*x", "x*y", "x^2"]);
    await type(page, "x^2 + y\nxy = 1");
    await setting(page, "Term order", "lex");
    await press(page, "Run to end");
    await page.locator('[data-basis="y^3 + 1"]').waitFor();
    await setting(page, "Variable order", "y, x");
    await setting(page, "Field", "GF(2)");
    await read(page, "over GF(2)");
    await page.reload();
    assert.deepEqual(await basisOn(page), ["x^3 + 1", "y + x^2"]);
  }));

test("the link, the timeline, Play and the triangle all move the step", () =>
  visit("#/steps?step=6", async (page) => {
    await status(page, "Skip S(f3, f5): it has a chain through f2");
    await page.keyboard.press("Shift+ArrowLeft");
    await read(page, "Pair 5,");
    assert.match(page.url(), /step=5/);
    await page.getByRole("slider").press("ArrowLeft");
    await read(page, "Pair 4,");
    await press(page, "All pairs");
    await page.getByRole("button", { name: "(1, 2): new" }).click();
    await read(page, "Pair 1,");
    await press(page, "Play");
    await read(page, "Pair 2, line 2");
    await page.locator(".timeline span").nth(5).click();
    await press(page, "Show in Criteria");
    await status(page, "divides the lcm");
    await page.getByRole("link", { name: "Steps" }).click();
    await read(page, "Pair 6,");
  }));

test("links by hand keep their plus signs, and links from a form their spaces", async () => {
  const system = "x^2 + y\nx*y - 1";
  for (const query of [
    "system=x^2+y,x*y-1",
    `${new URLSearchParams({ system })}`,
    `system=${encodeURI(system)}`,
  ]) {
    await visit(`#/steps?${query}&step=end`, async (page) =>
      assert.deepEqual(await basisOn(page), staircase.basis(system).basis),
    );
  }
});

test("a mistake is underlined and named, and the last result stays", () =>
  visit("#/steps?step=1", async (page) => {
    await read(page, "Pair 1,");
    await type(page, "x + 1\ny + <img src=x>");
    await see(page.getByRole("alert"), "Line 2, column 6");
    assert.equal(await page.locator("mark").textContent(), "img");
    await see(page.locator(".stale"), "Pair 1,");
    await type(page, "x + 1\ny");
    await status(page, "Start with 2 polynomials");
  }));

test("zeros, constants and repeats have their right bases", () =>
  visit("#/steps", async (page) => {
    for (const [system, words] of [
      ["3, x", "The basis is 1"],
      ["0\nx - x", "The ideal is zero"],
      ["5", "The basis is 1"],
      ["variables: x, y, z\n2x, 2x, 0", "has 1 polynomial"],
    ]) {
      await type(page, system);
      await press(page, "Run to end");
      await read(page, words);
    }
    await page.locator('[data-basis="x"]').waitFor();
  }));

test("a long run can be stepped, stopped and continued", () =>
  visit(stepsLink(cyclic(8)), async (page) => {
    await press(page, "Next pair");
    await read(page, "Pair 1,");
    await press(page, "Stop");
    await read(page, "Paused");
    await press(page, "Continue");
    await page.getByRole("progressbar", { name: "Working" }).waitFor();
    await type(page, "x, y");
    await status(page, "Start with 2 polynomials");
  }));

test("three variables get a solid staircase, or layers", () =>
  visit(stepsLink(example("cyclic-3"), "&step=end"), async (page) => {
    await page.locator(".face").first().waitFor();
    // The standard terms are a wall of 2 by 3 cubes: 6 faces in front, 3 at the side and 2 on top.
    const outlines = await page
      .locator(".face")
      .evaluateAll((all) => all.map((faces) => faces.getAttribute("d")));
    assert.equal(outlines.join("").match(/Z/g).length, 11);
    await press(page, "Layers");
    await see(page.locator(".of-layers .writing"), /times z/);
  }));

test("files are opened and dropped in any encoding, and a script's ring can be changed", () =>
  visit("#/steps", async (page) => {
    const choosing = page.waitForEvent("filechooser");
    await press(page, "Open a file");
    await (await choosing).setFiles(fileURLToPath(new URL("../cases/pastes/notepad.txt", import.meta.url)));
    await see(page.locator(".setting"), /y ≻\sx/);

    await page.getByRole("link", { name: "Criteria" }).click();
    await status(page, "Skip it");
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      // ½ in Windows-1252.
      transfer.items.add(
        new File(["R = QQ[y,x]\r\nI = ideal(x^2 - ", new Uint8Array([0xbd]), "*y)"], "a.m2"),
      );
      return transfer;
    });
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    await read(page, "read as Macaulay2");
    await page.locator('[data-basis="x^2 - 1/2*y"]').waitFor();
    await setting(page, "Term order", "lex");
    await page.locator('[data-basis="y - 2*x^2"]').waitFor();
  }));

test("residues are shown with their sign, and kept from 0 to p − 1", () =>
  visit(stepsLink("field: GF(32003)\nx - 1", "&step=end"), (page) =>
    see(page.locator('[data-basis="x + 32002"]'), /x −\s1/),
  ));

test("a swelling lex run says why, and gives its basis by way of grevlex", () =>
  visit(stepsLink(benchmark("two-curves-lex")), async (page) => {
    await read(page, "Its polynomials swell");
    await press(page, "Get the basis by way of grevlex");
    await read(page, "49 standard terms");
    assert.match(await page.locator("[data-basis]").first().getAttribute("data-basis"), /^x\^49 /);
  }));

test("a new text says that the order has changed, and drops what named the old polynomials", () =>
  visit("#/steps?first=2&step=1&line=2", async (page) => {
    await status(page, "lcm");
    await type(page, "x^2 - y\nx*y - 1");
    await see(page.locator(".setting"), "grevlex");
    assert.doesNotMatch(page.url(), /first=|line=|step=/);
    await press(page, "Keep grlex");
    await see(page.locator(".setting"), "grlex");
  }));

test("a phone has keys for what its keyboard hides", () =>
  visit(
    "#/steps",
    async (page) => {
      await type(page, "");
      for (const key of "(x+y)^") await press(page, key);
      await page.keyboard.type("2");
      await page.locator('[data-basis="x^2 + 2*x*y + y^2"]').waitFor();
    },
    { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true },
  ));
