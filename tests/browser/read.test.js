import assert from "node:assert/strict";
import { after, test } from "node:test";
import { basisOn, launch, press, see } from "./page.js";

const { visit, close } = await launch();
after(close);

const box = (page) => page.getByRole("textbox", { name: "Polynomials" });
const found = (page) => page.getByRole("region", { name: "What was read" });

test("homework is typeset beside its text, and what was passed over is dimmed", () =>
  visit("#/steps", async (page) => {
    await box(page).fill("Let I = ⟨𝑥² − y, xy − 1⟩ ⊂ ℚ[x, y], with lex and y > x. Is f = x⁵ in I?");
    await found(page).waitFor();
    assert.equal(await found(page).locator("p").count(), 2);
    const dimmed = await page.locator(".backdrop s").allTextContents();
    assert.deepEqual(dimmed, ["Let", "⊂", "with", "and", "Is", "f = x⁵", "in", "I"]);
    await press(page, "Run to end");
    assert.deepEqual(await basisOn(page), ["x^3 - 1", "y - x^2"]);
  }));

test("one click picks a reading, in the text itself", () =>
  visit(
    "#/steps",
    async (page) => {
      await box(page).fill("I = hx2 − y, y3i\nJ = hx, yi");
      await see(page.getByRole("alert"), "PDF");
      await press(page, "Read h and i as ⟨ and ⟩");
      await press(page, "Take I");
      await press(page, "Read the digits as exponents");
      await found(page).waitFor();
      assert.equal(await box(page).inputValue(), "take: I\nI = ⟨x^2 − y, y^3⟩\nJ = ⟨x, y⟩");
      await press(page, "Take J");
      await press(page, "Done");
      await press(page, "Run to end");
      assert.deepEqual(await basisOn(page), ["y", "x"]);
    },
    { viewport: { width: 390, height: 664 } },
  ));

test("a script is followed, though the engine that Steps opens with reads none", () =>
  visit("#/steps", async (page) => {
    await box(page).fill("ring r = 0, (x,y), lp;\nideal i = x2 + y;\ni = i + ideal(xy - 1);\nstd(i);");
    await found(page).waitFor();
    await press(page, "Run to end");
    assert.deepEqual(await basisOn(page), ["y^3 + 1", "x + y^2"]);
  }));
