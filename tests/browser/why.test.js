import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, press, read, status } from "./page.js";

const { visit, close } = await launch();
after(close);

const PHONE = { viewport: { width: 390, height: 664 } };

for (const [keys, last] of [
  ["t1=x^3&t2=x*y&t3=y^2", "can be skipped"],
  ["t2=x^3*y", "can be skipped"],
  ["", "fallen off"],
  ["t2=x*y^5", "fallen off"],
  ["t1=w*x&t2=w*y&t3=w*z&t4=w*v", "fallen off"],
  ["own=x^2*y+y,x*y+y,x*y^2+y^2", ""],
  ["mode=set&t1=x^2&t2=x^3*y&t3=y^2", "fallen off"],
]) {
  test(`Show why plays to its end on a phone, for “${keys}”`, () =>
    visit(
      `#/criteria?${keys}`,
      async (page) => {
        await press(page, "Show why");
        const next = page.getByRole("button", { name: "Next line" });
        let line = 1;
        for (; ; line++) {
          await read(page, `Why, line ${line} of`);
          assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
          if (await next.isDisabled()) break;
          await next.click();
        }
        assert.ok(line > 3);
        await status(page, last);
        await page.reload();
        await read(page, `line ${line} of ${line}`);
      },
      PHONE,
    ));
}

test("dragging the middle term out of the box shows the slide that would go backwards", () =>
  visit("#/criteria?t1=x*y^3&t2=x^2*y^2&t3=x^3*y&why=3", async (page) => {
    await status(page, "slide to the corner");
    await page.locator('.token[data-is="f2"]').hover();
    await page.mouse.down();
    await page.locator('.tile[data-is="x^4*y^2"]').hover();
    await page.mouse.up();
    await status(page, "backwards");
  }));

test("the squares that both clauses light are those that the extended criterion accepts", () =>
  visit("#/criteria?below=1", async (page) => {
    const termsOf = (selector, isLit) =>
      page.locator(selector).evaluateAll((squares, isLit) => {
        const glows = (square) => getComputedStyle(square).getPropertyValue("--glow") !== "transparent";
        return squares.filter((square) => !isLit || glows(square)).map((square) => square.dataset.term);
      }, isLit);
    const lit = [];
    for (const clause of [2, 3]) {
      await page.locator(`[data-is="clause-${clause}"]`).hover();
      lit.push(await termsOf("[data-region]", true));
    }
    const accepted = await termsOf('[data-region]:not([data-region="none"])');
    assert.deepEqual(
      lit[0].filter((term) => lit[1].includes(term)),
      accepted,
    );
    assert.ok(lit.every((terms) => terms.length > accepted.length));
    // Under grevlex, x^5*y^3 has the 36 terms of lower degree below it, and 5 of its own degree.
    assert.equal((await termsOf(".dotted")).length, 41);
  }));

test("on a phone the purpose, the diagram and its verdict share the first screen", () =>
  visit(
    "",
    async (page) => {
      await read(page, "Gröbner");
      const { y, height } = await page.getByRole("button", { name: "Show why" }).boundingBox();
      assert.ok(y + height <= 664);
    },
    PHONE,
  ));
