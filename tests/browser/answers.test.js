// The page answers the question that was asked, about the input that was given.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, press, read, see, status, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

const idealLink = (system, rest = "") => `#/ideal?system=${encodeURIComponent(system)}${rest}`;
const mainText = (page) => page.locator("main").innerText();
const memberBox = (page) => page.getByRole("textbox", { name: "Is this polynomial in the ideal?" });

test("membership is about the polynomial that the text names", () =>
  visit("#/ideal?ask=member", async (page) => {
    await status(page, "is in the ideal");
    const text = "Let I = <x^2 - y, xy - 1>. Let P = x + 1. Compute the normal form of P.";
    await page.getByRole("textbox", { name: "Polynomials" }).fill(text);
    await status(page, "is not in the ideal");
    assert.equal(await memberBox(page).inputValue(), "x + 1");
  }));

test("each of several named polynomials is offered", () =>
  visit(
    idealLink("Let I = <x^2 - y, xy - 1>. Let P = x + 1 and Q = y^3 - 1.", "&ask=member"),
    async (page) => {
      await status(page, "is not in the ideal");
      await page.getByRole("group", { name: "your text names" }).getByRole("button").last().click();
      await status(page, "is in the ideal");
    },
  ));

test("the user's own system gets no sample to test or to divide", async () => {
  await visit(idealLink("x^2 - y, xy - 1", "&ask=member"), async (page) => {
    await read(page, "The reduced basis");
    assert.equal(await memberBox(page).inputValue(), "");
    assert.doesNotMatch(await mainText(page), /Yes:|No:/);
  });
  await visit(stepsLink("x^2 - y, xy - 1", "&tool=divide"), async (page) => {
    await status(page, "What do you want to divide");
    assert.equal(await page.getByLabel("Divide this").inputValue(), "");
  });
});

test("Show why explains the verdict on one's own polynomials", () =>
  visit(`#/criteria?own=${encodeURIComponent("x^2*y+1, x*y+1, x*y^2+x")}`, async (page) => {
    await read(page, "no representation");
    await page.getByRole("button", { name: "Show why" }).click();
    await read(page, "line 1 of");
    const cast = await page.locator(".cast").innerText();
    await page.goto(page.url().replace("why=1", "why=999"));
    await status(page, "has no representation");
    assert.equal(await page.locator(".cast").innerText(), cast);
    assert.doesNotMatch(await mainText(page), /can be skipped/);
  }));

test("a set problem states its field, order, variables and pairs, on screen and in print", () => {
  const system = "variables: y, x\norder: lex\nfield: GF(2)\nx^2 + y\nx*y + 1\ny^2";
  const problems = encodeURIComponent(`basis\n${system}\n\nskips\n${system}`);
  return visit(`#/learn?lesson=exercises&problems=${problems}`, async (page) => {
    await page.locator(".question").nth(1).waitFor();
    for (const media of ["screen", "print"]) {
      await page.emulateMedia({ media });
      const texts = await page.locator(".question").allInnerTexts();
      for (const text of texts) assert.match(text, /GF\(2\).*\blex\b.*y\s*≻\s*x/s);
      assert.equal(texts[1].split("Suppose")[0].match(/\(\d,\s\d\)/g).length, 3);
    }
  });
});

test("the radical of the leading terms is not passed off as the ideal's", () =>
  visit(idealLink("x^2 + y^2 - 1, (x - 1)^2", "&ask=components"), async (page) => {
    await read(page, "The radical of your own ideal may be");
    assert.doesNotMatch(await mainText(page), /Its radical/);
  }));

test("a curve over GF(7) has its seven points listed", () =>
  visit(idealLink("field: GF(7)\ny^2 = x^3 - 28"), async (page) => {
    await status(page, "infinitely many solutions over the algebraic closure");
    await status(page, /Exactly 7 solutions/);
  }));

test("no square is orange where its verdict forbids the skip", () =>
  visit("#/criteria?t1=x^2*y^3&t2=x^3*y^6&t3=x^5&size=4", async (page) => {
    await status(page, "Do not skip");
    assert.equal(await page.locator('[data-region="extended"]').count(), 0);
    assert.ok((await page.locator('[data-region="chain"]').count()) > 0);
  }));

test("an empty text is asked to be filled, in every view that has one", async () => {
  for (const view of ["ideal", "steps", "orders"]) {
    await visit(`#/${view}`, async (page) => {
      await page.getByRole("textbox", { name: "Polynomials" }).fill(" ");
      await see(page.getByRole("alert"), "no polynomial");
      assert.doesNotMatch(await mainText(page), /exactly one solution/);
    });
  }
});

test("a lesson says “As you said” only straight after a right prediction", () =>
  visit("#/learn?lesson=division", async (page) => {
    const forecast = page.locator(".forecast");
    await page.locator('.tile[data-is="x"]').click();
    await see(forecast, "As you said");
    await press(page, "Back");
    await page.locator('[data-current="-y^2 + x"]').waitFor({ state: "detached" });
    await press(page, "Next line");
    await page.locator('[data-current="-y^2 + x"]').waitFor();
    assert.doesNotMatch(await forecast.innerText(), /As you said/);
  }));

test("a number can be divided", async () => {
  for (const number of ["1", "0", "5"]) {
    await visit(stepsLink("x^2 - y, xy - 1", `&tool=divide&dividend=${number}`), async (page) => {
      await page.locator(`[data-current="${number}"]`).waitFor();
      assert.equal(await page.getByRole("alert").count(), 0);
    });
  }
});

test("a very long fraction is solved for", () =>
  visit(idealLink("x - 1.01^1500"), async (page) => {
    await status(page, "exactly one solution");
    await status(page, "rational");
    assert.equal(await page.getByRole("alert").count(), 0);
  }));

test("on a phone, the mistake in a long text is in sight", async () => {
  for (const view of ["steps", "ideal"]) {
    const use = async (page) => {
      await page.getByRole("textbox", { name: "Polynomials" }).fill(`${"x^2 + y\n".repeat(8)}x^^2`);
      const message = page.getByRole("alert");
      await message.waitFor();
      const isInSight = (element) => {
        const { left, top, bottom } = element.getBoundingClientRect();
        return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + 20, y)));
      };
      assert.ok(await message.evaluate(isInSight), view);
    };
    await visit(`#/${view}`, use, { viewport: { width: 390, height: 664 }, hasTouch: true });
  }
});
