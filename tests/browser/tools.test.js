import assert from "node:assert/strict";
import { after, test } from "node:test";
import {
  cyclic,
  editor,
  example,
  launch,
  press,
  read,
  see,
  status,
  stepsLink,
  tool,
  unfold,
} from "./page.js";

const { visit, close } = await launch();
after(close);

async function answer(page, label, text) {
  await page.getByLabel(label).fill(text);
  await press(page, "Check");
}

test("the comparison counts each setting, and a bar opens its run", () =>
  visit("#/steps", async (page) => {
    await tool(page, "Compare settings");
    await read(page, /None 10 reduced, 7 to zero.*Coprime 8 reduced.*Coprime, chain 5 reduced/);
    await see(page.locator(".chart .writing"), "7");
    await page.getByRole("button", { name: "None 10 reduced" }).click();
    await press(page, "Run to end");
    await press(page, "All pairs");
    await read(page, "7 to zero");
  }));

test("a setting that runs out of budget says so, and holds up no other", () =>
  visit(stepsLink(`field: GF(32003)\n${cyclic(7)}`, "&tool=compare&criteria=coprime"), async (page) => {
    await read(page, /Gebauer–Möller [1-9][\d,]* reduced/);
    await page.getByRole("button", { name: /^None.*Out of budget/ }).waitFor({ timeout: 120_000 });
  }));

test("deciding says no with the pair, finds the thesis's hidden representation, and says yes", () =>
  visit(stepsLink(example("representation-without-reduction"), "&tool=decide&pair=1,2"), async (page) => {
    await status(page, "No: S(f3, f4)");
    await read(page, /does not reduce to 0.*S\(f1, f2\) =\sy·f3 −\sx·f4/);
    await (await editor(page)).fill("x^2, xy, y^2 - x/2");
    await status(page, "Yes");
    await read(page, "Of 3 pairs, it skipped 1 and had to reduce 2");
  }));

test("a skipped pair shows its division and its representation", () =>
  visit(stepsLink(example("extended-saves-three"), "&step=5"), async (page) => {
    await press(page, "Reduce it anyway");
    await status(page, "Multiply");
    await press(page, "To its last line");
    await read(page, "the skip saved this work");
    await press(page, "Its representation");
    await read(page, /tails of the cofactors.*its products reach/);
  }));

test("the trap's what-if shows a set that is no basis, and changes no result", () =>
  visit(stepsLink(example("extended-trap")), async (page) => {
    await status(page, "Start");
    await press(page, "All pairs");
    await page.getByRole("button", { name: "(1, 2)" }).click();
    await press(page, "What if we skipped it anyway?");
    await read(page, /wrong on purpose.*no Gröbner basis.*reduces to.*x1\^2/);
    await press(page, "Run to end");
    await page.locator('[data-basis="x1^2 - x2^2"]').waitFor();
    assert.equal(await page.locator(".what_if").count(), 0);
  }));

test("remainders depend on the divisors until the list is a basis", () =>
  visit(stepsLink("order: lex\nxy - 1\ny^2 - 1", "&tool=divide"), async (page) => {
    await status(page, /./);
    await page.getByLabel("Divide this").fill("x^2y + xy^2 + y^2");
    await status(page, /is x \+\sy \+\s1/);
    await press(page, "Try f2 first");
    await status(page, /is 2x \+\s1/);
    await press(page, "Let me pick");
    for (const [line, divisor] of ["f1", "f1", "f2"].entries()) {
      await page.getByRole("button", { name: new RegExp(`^Use ${divisor[0]} ?${divisor[1]}`) }).click();
      await page.locator("[data-working] .sum").nth(line).waitFor();
    }
    await status(page, /is x \+\sy \+\s1/);
    await press(page, "Take the first that fits");
    await page.getByLabel("By", { exact: true }).selectOption("end");
    await status(page, /is 2y \+\s1/);
    await read(page, "every choice of divisors leaves this same remainder");
  }));

test("practice gives the cause, a hint and the solution, and goes on from the student's answers", () =>
  visit(stepsLink("x^2 + y\nxy - 1", "&tool=practice"), async (page) => {
    await press(page, "Skip: coprime");
    await read(page, "not coprime: they share x");
    await press(page, "Where do I look?");
    await page.getByRole("img", { name: "Where to look" }).waitFor();
    await press(page, "Reduce");
    await answer(page, "The S-polynomial", "y^2 - x");
    await read(page, "minus sign reached only the leading term");
    assert.equal(await page.getByText("The solution", { exact: true }).count(), 0);
    await answer(page, "The S-polynomial", "-2y^2 - 2x");
    await answer(page, "Its remainder", "3(y^2 + x)");
    await status(page, "new polynomial f3");

    await press(page, "(1, 3)");
    await press(page, "Skip: chain");
    await press(page, "Check");
    await read(page, /the link \(2,\s3\) is still waiting/);
    await unfold(page);
    await press(page, "Go on from this");
    await status(page, "are coprime");
    await page.reload();
    await press(page, "Reduce");
    await answer(page, "The S-polynomial", "x^2 + y");
    await answer(page, "Its remainder", "x^2 + y");
    await read(page, "This is the S-polynomial itself");
    await answer(page, "Its remainder", "0");
    await page.locator('[data-basis="y^2 + x"]').waitFor();
  }));

test("an answer is checked, and told how it differs", () =>
  visit(stepsLink("x^2 + y\nxy - 1", "&tool=answer"), async (page) => {
    for (const [text, verdict, detail] of [
      ["[2y^2 + 2x, xy - 1, x^2 + y]", "up to scaling", "is 2 times"],
      ["y^3 + 1, x + y^2", "no Gröbner basis under this order", "It is one under lex"],
      ["y^2 - x", "a different ideal", "Where do I look?"],
    ]) {
      await page.getByLabel("Your basis").fill(text);
      await status(page, verdict);
      await read(page, detail);
    }
  }));

test("a run of over 10,000 pairs draws only what is visible, and jumps by kind", () => {
  const terms = Array.from({ length: 150 }, (_, k) => `x^${k + 1}*y^${150 - k}`);
  return visit(stepsLink([...terms, "x^151 + y"].join(), "&step=end"), async (page) => {
    await status(page, "reduced Gröbner basis");
    assert.ok(Number(await page.getByRole("slider").inputValue()) > 10_000);
    await press(page, "All pairs");
    await press(page, "Start");
    await status(page, "Start with 151");
    await page.getByRole("button", { name: /^\d+ new$/ }).click();
    await status(page, "new polynomial f152");
    await page.getByRole("button", { name: /^[\d,]+ chain$/ }).click();
    await status(page, "chain through");
    assert.ok((await page.locator("main *").count()) < 3000);
  });
});

test("practice grades the last side of written working, and survives an edit that is undone", () =>
  visit("#/steps?tool=practice", async (page) => {
    await press(page, "Reduce");
    await answer(page, "The S-polynomial", "y(x^3-2xy) - x(x^2y-2y^2+x) = 0");
    await read(page, "Not the S-polynomial");
    await answer(page, "The S-polynomial", "S(f1,f2) = y f1 - x f2 = -x^2");
    await answer(page, "Its remainder", "r = x^2");
    await status(page, "new polynomial f3");
    const box = await editor(page);
    const system = await box.inputValue();
    await box.fill(`${system} + 1`);
    await read(page, "do not fit this system");
    await box.fill(`${system} `);
    await status(page, "new polynomial f3");
  }));

test("in practice a line is made on the picture, with the polynomials in view", () =>
  visit(stepsLink("order: lex\nx - y^2\nx^2 - y", "&tool=practice"), async (page) => {
    const current = (text) => page.locator(`[data-current="${text}"]`).waitFor();
    await press(page, "Reduce");
    await press(page, "Show me");
    await current("-x*y^2 + y");
    await press(page, "The term x*y^2");
    await press(page, "Slide f2");
    await see(page.getByRole("alert"), "does not divide");
    await press(page, "The term x*y^2");
    await press(page, "Slide f1");
    await current("-y^4 + y");
    await press(page, "This is the remainder");
    await status(page, "new polynomial f3");
    await see(page.getByRole("list", { name: "The list" }), /f1.*f2.*f3/);
  }));
