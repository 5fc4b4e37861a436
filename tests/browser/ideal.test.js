import assert from "node:assert/strict";
import { after, test } from "node:test";
import { cyclic, download, example, launch, press, read, see, status, tool } from "./page.js";

const { visit, close } = await launch();
after(close);

const link = (system, rest = "") => `#/ideal?system=${encodeURIComponent(system)}${rest}`;
const ask = (page, topic) => page.getByLabel("Question").selectOption(topic);

const DOT = '.area[data-tone="dark"]';

test("it opens on solutions, which both plots mark in the same places", () =>
  visit("#/ideal", async (page) => {
    await status(page, "There are 6 solutions");
    await status(page, "4 are real and none is rational");
    await read(page, "0.90963318");
    await page.locator(DOT).first().waitFor();
    const dots = (name) =>
      page
        .getByRole("img", { name })
        .locator(DOT)
        .evaluateAll((all) => all.map((dot) => dot.getAttribute("d")));
    assert.equal((await dots("The given curves")).length, 4);
    assert.deepEqual(await dots("The curves of the basis"), await dots("The given curves"));
    assert.equal(await page.locator('[data-term][data-tone="none"]').count(), 6);
    await press(page, "Share");
    await page.getByLabel("Figure").selectOption("The given curves");
    const { bytes } = await download(page, page.getByRole("button", { name: "SVG" }));
    assert.match(`${bytes}`, /<polyline/);
  }));

test("each example's story is what the view says", () =>
  visit("#/ideal", async (page) => {
    for (const [title, words] of [
      ["Curves that touch", "8 standard terms stand for only 5 points"],
      ["The twisted cubic", "Without t, 4 equations are left"],
      ["Singular points", "Of 2 distinct solutions"],
      ["A curve with denominators", /all do except at x =\s−1/],
      ["A proof about a rhombus", "Yes: p is in the ideal"],
      ["An envelope", "one equation is left"],
      ["Lagrange multipliers", /v =\s5/],
      ["Colouring a graph", "6 are in GF(3)"],
      ["A graph that needs four", "The combination that gives 1"],
      ["Counting assignments", "There are 4 solutions"],
      ["A word problem", "Yes: p is in the ideal"],
    ]) {
      await press(page, "Examples");
      await page.getByRole("button", { name: title }).click();
      await read(page, words);
    }
  }));

test("membership gives a normal form, cofactors and the radical, and names a mistake", () =>
  visit(link("x^2, y^3"), async (page) => {
    await ask(page, "member");
    const box = page.getByLabel("Is this polynomial in the ideal?");
    await box.fill("x^2*y + 2y^4");
    await read(page, "p = y·f1 + 2y·f2");
    await box.fill("x + y");
    await status(page, "is not in the ideal");
    await read(page, "The first power of p in the ideal is p^4");
    await box.fill("x + q");
    await see(page.getByRole("alert"), "q");
    await box.fill("x + 1");
    await status(page, "not in the radical");
    await press(page, "Step through this basis");
    await read(page, "f3 =");
  }));

test("the system of Steps can be eliminated from and made triangular", () =>
  visit("#/steps", async (page) => {
    await page.getByLabel("Polynomials").fill(example("cyclic-3"));
    await page.getByRole("link", { name: "Ideal" }).click();
    await ask(page, "eliminate");
    await page.getByRole("group", { name: "Eliminate" }).getByRole("checkbox").nth(1).check();
    await status(page, "one equation is left");
    await read(page, "^3 −\u00a01 =\u00a00");
    await ask(page, "solutions");
    await read(page, "can be solved one variable at a time");
  }));

test("a slow answer can be stopped, and holds up no other", () =>
  visit(link(cyclic(6), "&ask=member&member=x0^300"), async (page) => {
    await see(page.locator(".list"), "g40");
    await page.getByRole("button", { name: "Stop" }).first().click();
    await read(page, "Stopped.");
    await ask(page, "solutions");
    await status(page, "There are 156 solutions");
  }));

test("each question has its answer, and its working is saved in the textbook's words", () =>
  visit(link("order: grlex\nx^2 - y - 1, y^2 - 2x"), async (page) => {
    await ask(page, "ring");
    await status(page, "4 standard terms");
    await page.getByLabel("Multiply by").fill("y");
    await see(page.locator(".matrix tr").nth(2), "0200");
    await ask(page, "compare");
    await page.getByLabel("these J").fill("x, q");
    await see(page.getByRole("alert"), "q");
    await page.getByLabel("these J").fill("x^2 - y - 1");
    await status(page, "contains");
    await press(page, "Saturation");
    await status(page, "whole ring");
    await ask(page, "components");
    await status(page, "does not apply");
    await ask(page, "hilbert");
    await page.getByLabel("As in the textbook").check();
    await read(page, "standard monomials");
    assert.doesNotMatch(await page.locator("main").innerText(), /\bterms?\b/i);
    await press(page, "Share");
    const saving = page.getByRole("group", { name: "This answer" }).getByRole("button", { name: "LaTeX" });
    const latex = `${(await download(page, saving)).bytes}`;
    assert.match(latex, /standard monomials.*tabular/s);
    assert.doesNotMatch(latex, /\bterms?\b/i);
  }));

test("one choice brings the textbook's run, its symbols and its long division", () =>
  visit("#/steps", async (page) => {
    await press(page, "Settings");
    await page.getByLabel("As in the textbook").check();
    await page.keyboard.press("Escape");
    await press(page, "Next pair");
    await page.locator('[data-current="-x^2"]').waitFor();
    assert.match(page.url(), /words=textbook.*remainders=unscaled/);
    await tool(page, "Divide");
    await press(page, "Long division");
    await page.locator("table.layout .ruled").first().waitFor();
    await page.getByRole("link", { name: "Orders" }).click();
    await press(page, "Sort a polynomial");
    await read(page, /LM\(f1\) =\sx\^3/);
  }));
