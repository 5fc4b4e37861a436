import assert from "node:assert/strict";
import { after, test } from "node:test";
import { editor, launch, press, read, see, status } from "./page.js";

const { visit, close } = await launch();
after(close);

const square = (page, term) => page.locator(`[data-term="${term}"]`);
const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const THREE = "#/criteria?t1=x^3*y*z&t2=x^2*y^2*z^3&t3=x*y^3";

test("each square's region follows the paper's criteria", () =>
  visit("", async (page) => {
    const squares = await page
      .locator("[data-term]")
      .evaluateAll((all) => all.map(({ dataset }) => ({ ...dataset })));
    assert.ok(squares.length >= 80);
    for (const { term, region } of squares) {
      const [x, y] = ["x", "y"].map((name) =>
        term.includes(name) ? Number(term.match(`${name}\\^(\\d+)`)?.[1] ?? 1) : 0,
      );
      assert.equal(region, x <= 5 && y <= 3 ? "chain" : x >= 2 && x <= 5 ? "extended" : "none", term);
    }
    await read(page, "continues without end");
  }));

test("a click gives the verdict, and its counterexample opens in Steps", () =>
  visit("", async (page) => {
    await status(page, "only among exactly three");
    await square(page, "x^2*y^3").click();
    await status(page, "divides the lcm");
    await square(page, "x*y^5").click();
    await status(page, "Do not skip it");
    await press(page, "Step through this system");
    await status(page, "Start with 3 polynomials");
    assert.match(await (await editor(page)).inputValue(), /x\^2\*y\^3 \+ x\*y\^3\nx\*y\^5\nx\^5/);
    await page.goBack();
    assert.equal(await box(page, "t2").inputValue(), "x*y^5");
  }));

test("terms move by drag, arrow keys and typing, and the link keeps them", () =>
  visit("", async (page) => {
    await square(page, "x^2*y^3").dragTo(square(page, "y^4"));
    await status(page, "are coprime");
    assert.equal(await box(page, "t2").inputValue(), "x^3*y^6");
    await page.keyboard.press("ArrowRight");
    await status(page, "only among exactly three");
    await box(page, "t3").fill("x^13 y");
    await square(page, "x^14*y").waitFor();
    await page.reload();
    assert.equal(await box(page, "t1").inputValue(), "x*y^4");
    assert.equal(await square(page, "x^13*y^4").getAttribute("data-region"), "chain");
  }));

test("a mistake is named, and the last verdict stays", () =>
  visit("", async (page) => {
    await box(page, "t2").fill("x + <b>");
    await see(page.getByRole("alert"), "In t2, column 5");
    await see(page.locator(".stale"), "only among exactly three");
  }));

test("huge exponents get a verdict on compressed axes", () =>
  visit("#/criteria?t1=x^2000000000*y^3&t2=x^7*y^2147483647&t3=x^5", async (page) => {
    await status(page, "only among exactly three");
    await read(page, "stands for a run of exponents");
    assert.ok((await page.locator("[data-term]").count()) <= 18 * 18);
  }));

test("the solid takes clicks, and turns by drag and keys", () =>
  visit(THREE, async (page) => {
    const solid = page.getByRole("application");
    const place = (k) => solid.locator(`.token[data-is="f${k}"]`).boundingBox();
    // The cube beside that of t3 is in plain view, among the divisors of the lcm.
    const { x, y, width, height } = await place(3);
    await page.mouse.click(x + width + 4, y + height / 2);
    await status(page, "divides the lcm");
    const clicked = await box(page, "t2").inputValue();
    assert.match(clicked, /y\^[23]/);
    const places = [(await place(1)).x];
    await solid.press("ArrowRight");
    places.push((await place(1)).x);
    await solid.hover();
    await page.mouse.down();
    await page.mouse.move(x + 20, y, { steps: 3 });
    await page.mouse.up();
    places.push((await place(1)).x);
    assert.equal(new Set(places).size, 3);
    assert.equal(await box(page, "t2").inputValue(), clicked);
  }));

test("the slice reaches terms that the solid hides", () =>
  visit(THREE, async (page) => {
    await page.getByRole("spinbutton").fill("1");
    await square(page, "x*y*z").click();
    await status(page, "divides the lcm");
    await page.getByLabel("Up").selectOption("z");
    await square(page, "y*z^4").click();
    await status(page, "Do not skip it");
  }));

test("the gallery opens each case, and four variables get a slice", () =>
  visit("#/criteria?mode=gallery", async (page) => {
    assert.equal(await page.getByRole("button", { name: /^Case/ }).count(), 8);
    await press(page, "Case 3d");
    await status(page, "are coprime");
    await press(page, "Examples");
    await page.getByRole("button", { name: "No term divides the lcm" }).click();
    await status(page, "only among exactly three");
    assert.equal(await page.getByRole("spinbutton").count(), 2);
    assert.equal(await page.locator(".menu-panel").count(), 0);
  }));

test("the overlay counts the middle terms that come in time", () =>
  visit("#/criteria?t1=x^5*y&t2=x*y*z^2&t3=x*y^5&timing=1&axes=x,z", async (page) => {
    // x^a y^b z^c with a, b ≥ 1, c ≥ 1 and max(a, b) + c ≤ 5: 16 + 9 + 4 + 1.
    await read(page, "and 30 in all");
    await press(page, "Options");
    await page.getByLabel("Term order").selectOption("lex");
    await read(page, "infinitely many in all");
  }));

test("own polynomials get the proof, or are promised nothing", () =>
  visit("", async (page) => {
    await press(page, "Try my own polynomials");
    await status(page, "has a representation, as promised");
    await read(page, "The common factor");
    await box(page, "Three polynomials").fill("x^2 y + 1\nx y^2\nx^3");
    await status(page, "promises nothing");
    await press(page, "Draw random ones");
    await square(page, "x^2*y^4").click();
    await status(page, "as promised");
    await press(page, "Back to terms");
    assert.equal(await box(page, "t2").inputValue(), "x^2*y^4");
  }));

test("longer chains hold or fail with the number of polynomials", () =>
  visit("#/criteria?t1=w*x&t2=w*y&t3=w*z", async (page) => {
    await press(page, "Options");
    await press(page, "Add a middle term");
    await box(page, "t3").fill("w*v");
    await status(page, "these 4 are all");
    await press(page, "Options");
    await page.getByLabel("Number of polynomials").selectOption("5");
    await status(page, "the chain condition fails");
    await page.keyboard.press("Escape");
    await press(page, "Remove t2");
    await status(page, "Do not skip it among 5");
  }));

test("a whole set shows its pairs and its verdicts", () =>
  visit("#/criteria?mode=set&t1=w*x&t2=w*y&t3=w*z", async (page) => {
    await status(page, "Not every pair can be skipped");
    await press(page, "Mark a generating set");
    await status(page, /3 pairs are enough/);
    await press(page, "Pair 1, 3");
    await page.locator('[data-pair="1,3"][data-tone="extended"]').waitFor();
    await page.getByRole("button", { name: "Pair 2, 3" }).press("Enter");
    await status(page, /^Not every pair but \(1,\s2\)/);
    for (const [name, term] of Object.entries({ t1: "x", t2: "x^2", t3: "y" }))
      await box(page, name).fill(term);
    await status(page, /^Every pair but \(1,\s2\) can be skipped/);
  }));

test("the plain shadings", () =>
  visit("#/criteria?mode=basics&t1=x^2*y^4&t2=x^5*y^2", async (page) => {
    await status(page, "is not a multiple");
    await press(page, "gcd");
    assert.equal(await page.locator('[data-term][data-tone="covered"]').count(), 9);
    await press(page, "Divisors");
    await square(page, "x*y").click();
    await status(page, "xy divides");
  }));
