import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { inProject, launch, press, read, see, stepsLink, tool, unfold } from "./page.js";

const { visit, close } = await launch();
after(close);

const LECTURE = [...readFileSync(inProject("docs/class.md"), "utf8").matchAll(/`(#\/\S*present=\d)`/g)].map(
  ([, link]) => link,
);
const SCREENS = [
  { width: 1024, height: 768 },
  { width: 1280, height: 720 },
  { width: 1920, height: 1080 },
];
const MOST_PRESSES = 22;

/** Runs in the page. */
function screen() {
  const main = document.querySelector("main");
  const isCut = (box) => box.scrollHeight > box.clientHeight + 3 || box.scrollWidth > box.clientWidth + 3;
  // The working may scroll, since it then has arrows, and `legibility.test.js` checks those.
  const boxes = document.querySelectorAll("html, main, .telling, .cast, .picture-room");
  const sentence = main.querySelector(".saying p, .guess, .cards .lines");
  return {
    text: main.textContent,
    cut: [...boxes].filter(isCut).map((box) => box.className || box.tagName),
    share: sentence ? parseFloat(getComputedStyle(sentence).fontSize) / innerHeight : 1,
    namesOrder: [...main.querySelectorAll(".setting, .in-force")].some((name) => name.offsetWidth > 0),
    isStage: Boolean(main.querySelector(".saying")),
    isOver: main.querySelector(".nextLine")?.ariaDisabled === "true",
  };
}

test("the lecture plays by one key, and each press shows something new that fits the screen", async () => {
  assert.equal(LECTURE.length, 9);
  for (const [at, link] of LECTURE.entries()) {
    const options = { viewport: SCREENS[at % SCREENS.length], reducedMotion: "reduce" };
    await visit(
      link,
      async (page) => {
        await page
          .locator(".saying p :first-child, .saying p:not(:empty), .of-grid, .sketch")
          .first()
          .waitFor();
        for (let presses = 0; presses < MOST_PRESSES; presses++) {
          const { text, cut, share, namesOrder, isStage, isOver } = await page.evaluate(screen);
          assert.deepEqual(cut, [], `${link} after ${presses}`);
          assert.ok(!isStage || (share >= 1 / 28 && namesOrder), `${link} after ${presses}`);
          if (isOver || at < 2) break;
          await page.keyboard.press("PageDown");
          await page.waitForFunction((old) => {
            const main = document.querySelector("main");
            return main.textContent !== old && main.querySelector(".saying p")?.textContent !== "";
          }, text);
        }
      },
      options,
    );
  }
});

test("a guess comes before any colour, and the clicker comes back from the proof", () =>
  visit("#/criteria?present=0", async (page) => {
    const coloured = page.locator('.tile:not([data-tone="none"])');
    await page.locator('[data-term="x*y"]').click();
    assert.deepEqual([await coloured.count(), await page.locator(".card").count()], [0, 0]);
    await page.keyboard.press("PageDown");
    await coloured.first().waitFor();
    for (const key of ["PageDown", "PageDown"]) await page.keyboard.press(key);
    await read(page, "line 1 of");
    await page.keyboard.press("PageUp");
    await coloured.first().waitFor();
  }));

test("the other views fit, a card at a time", async () => {
  for (const link of ["#/ideal?present=3", "#/orders?present=1", "#/experiments?trials=500&present=1"]) {
    await visit(
      link,
      async (page) => {
        await page.locator(".card").filter({ visible: true }).first().waitFor();
        await page.waitForFunction(() => !document.querySelector('[aria-busy="true"]'));
        assert.deepEqual((await page.evaluate(screen)).cut, [], link);
      },
      { viewport: SCREENS[0] },
    );
  }
});

test("a set sheet is one link, keeps its solutions back, and is handed in", () =>
  visit(
    stepsLink("x^2 + y\nxy - 1\ny^2"),
    async (page) => {
      await tool(page, "Set a problem");
      for (const [task, words] of [
        ["s", "What is"],
        ["skips", "Which can be skipped"],
      ]) {
        await page.getByLabel("Ask for").selectOption(task);
        await read(page, words);
        await press(page, "Add to my sheet");
      }
      await page.getByLabel("Without solutions").check();
      const link = await page.getByRole("link", { name: "as a student" }).getAttribute("href");
      assert.doesNotMatch(link, /[?&]system=/);
      await page.goto(link.replace("&end", "&solutions=1&end"));
      await page.getByLabel("Answer to problem 1").fill("y^2 - x");
      await page.keyboard.press("Enter");
      await press(page, "Where do I look?");
      assert.doesNotMatch(await page.locator("main").innerText(), /solution|next line|The answer/i);
      for (const [at, way] of ["reduce", "reduce", "chain through f2"].entries())
        await page.getByRole("combobox").nth(at).selectOption(way);
      await page.getByRole("button", { name: "Check" }).last().click();
      await see(page.locator(".question").last(), "Right");
      await page.getByLabel("Your name").fill("<b>A student</b>");
      await press(page, "Copy my answers");
      assert.match(
        await page.evaluate(() => navigator.clipboard.readText()),
        /^<b>A student<\/b>.*y\^2 - x\n.*chain through f2 \(checked: right\)$/s,
      );
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  ));

test("a wrong basis gets hints, and the right one only at the end", () =>
  visit("#/steps?tool=answer&answer=x^3-2xy,x^2y-2y^2%2Bx", async (page) => {
    await see(page.getByRole("status"), "no Gröbner basis");
    assert.equal(await page.getByText("missing").count(), 0);
    await unfold(page);
    await page.getByText("missing").first().waitFor();
  }));

test("an embed of 320 px has the picture, the order and the buttons in view", async () => {
  for (const link of ["#/steps?embed=1", "#/criteria?embed=1&why=1", "#/learn?lesson=division&embed=1"]) {
    await visit(
      link,
      async (page) => {
        const next = page.getByRole("button", { name: "Next line" });
        await page.getByText(/lex,/).filter({ visible: true }).first().waitFor();
        await page.locator("[data-picture] .board").waitFor();
        const before = await next.boundingBox();
        await next.click();
        await read(page, /line \d of/);
        assert.deepEqual(await next.boundingBox(), before);
        assert.ok(
          before.y + before.height <= 600 && (await page.locator("[data-picture]").boundingBox()).y >= 0,
          link,
        );
      },
      { viewport: { width: 320, height: 600 } },
    );
  }
});
