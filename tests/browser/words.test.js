// In the textbook's vocabulary, the page says "monomial" wherever the paper says "term".

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, press, read, see, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

/** The textbook's own "term" has a coefficient, and these phrases use it in that sense. */
const EXCEPTIONS = ["With its coefficient, it is a term"];

const LESSONS = ["terms", "orders", "division", "pairs", "algorithm", "criteria", "extended", "using"];

/** Each screen has its link, some words that show that it is ready, and the menus to look into. */
const SCREENS = [
  ["#/criteria?mode=chain", "Skip it", "Options", "Examples"],
  ["#/criteria?mode=set&t4=x*y", "generate the rest", "Options"],
  ["#/criteria?mode=basics", "multiple", "Options"],
  ["#/criteria?mode=gallery", "Case 3d"],
  ["#/criteria?own=x^2*y+1,x*y^2,x^3", "The two links"],
  ["#/steps?step=3", "Pair 3", "Settings", "Examples", "Tools"],
  ["#/steps?tool=set", "The problem"],
  ["#/ideal?ask=solutions", "meet in the same points", "Examples"],
  ["#/orders?show=fan", "The reduced basis", "Examples"],
  ["#/orders?show=sort", "multideg"],
  ["#/orders?show=find", "meets every inequality"],
  ["#/orders?show=see&three=1", "Grevlex"],
  ["#/orders?show=matrix", "decides"],
  ["#/experiments?trials=500", "500 trials"],
  ...LESSONS.map((name) => [`#/learn?lesson=${name}`, "The question"]),
  ["#/learn?lesson=exercises", "Exercise 5"],
  ["#/learn?lesson=glossary", "Sources"],
];

/** Returns each line that a reader can see or hear, with folded sections opened. */
async function linesOn(page) {
  const labels = await page.evaluate(() => {
    const all = (selector) => [...document.body.querySelectorAll(selector)];
    for (const details of all("details")) details.open = true;
    return [
      ...all("option").map((option) => option.textContent),
      ...all("[aria-label]").map((element) => element.getAttribute("aria-label")),
      ...all("[title]").map((element) => element.getAttribute("title")),
    ];
  });
  const text = await page.locator("body").innerText();
  return [...text.split("\n"), ...labels];
}

function isWrong(line) {
  const rest = EXCEPTIONS.reduce((text, exception) => text.replaceAll(exception, ""), line);
  return /\bterms?\b(?! cancel)|\{term/i.test(rest);
}

for (const [link, words, ...menus] of SCREENS) {
  test(`${link} uses the textbook's words`, () =>
    visit(`${link}&words=textbook`, async (page) => {
      await read(page, words);
      await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
      const lines = await linesOn(page);
      for (const menu of menus) {
        await press(page, menu);
        await page.locator(".menu-panel").waitFor();
        lines.push(...(await linesOn(page)));
        await page.keyboard.press("Escape");
      }
      assert.deepEqual(lines.filter(isWrong), []);
    }));
}

test("a variable that is called term keeps its name", () =>
  visit(stepsLink("variables: term, y\nterm^2 - y\nterm*y - 1", "&words=textbook"), async (page) => {
    const variables = page.locator("main .math i:visible");
    await see(variables, /^term$/);
    assert.equal(await variables.filter({ hasText: "monomial" }).count(), 0);
  }));
