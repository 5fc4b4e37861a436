import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { cyclic, editor, inProject, launch, press, read, see, status } from "./page.js";

const { visit, close } = await launch();
after(close);

const text = (page) => page.getByRole("textbox", { name: "Polynomials" });
const alert = (page, words) => see(page.getByRole("alert"), words);

test("every link of every release opens whole", async () => {
  for (const { link, shows } of JSON.parse(readFileSync(inProject("tests/cases/links.json"), "utf8"))) {
    await visit(link, async (page) => {
      for (const words of shows) await read(page, words);
      assert.equal(await page.getByRole("alert").count(), 0, link);
    });
  }
});

test("each result of the papers opens where the manual says", async () => {
  const manual = readFileSync(inProject("docs/mathematics.md"), "utf8");
  const links = [...manual.matchAll(/^\[(\w+)\]: http\S+?(#\S+) "(.+)"$/gm)];
  assert.deepEqual(
    links.map(([, name]) => name),
    [...manual.matchAll(/\]\[(\w+)\]/g)].map(([, name]) => name),
  );
  assert.ok(links.length > 30);
  for (const [, , link, title] of links) {
    await visit(link, async (page) => {
      await read(page, new RegExp(title.replaceAll(" ", "\\s")));
      assert.equal(await page.getByRole("alert").count(), 0, link);
    });
  }
});

test("a link holds what was opened and turned", () =>
  visit("#/steps?system=x*y-z,y*z-x,x*z-y&solid=1", async (page) => {
    await press(page, "Next pair");
    await press(page, "Its representation");
    await page.getByRole("application").press("ArrowRight");
    await read(page, "It is read off");
    const markAt = () => page.locator('.of-solid .token[data-is="f1"]').getAttribute("style");
    const before = await markAt();
    assert.match(page.url(), /v=1.*turn=/);
    await page.reload();
    await read(page, "It is read off");
    assert.equal(await markAt(), before);
  }));

test("long input is packed, and damage to it is told", () =>
  visit("#/steps", async (page) => {
    const system = `# ünïcödé α\n${cyclic(6)}\n${cyclic(7)}`;
    await text(page).fill(system);
    await page.waitForURL(/system\.z=/);
    const link = page.url();
    assert.ok(link.length < system.length);
    await page.reload();
    assert.equal(await (await editor(page)).inputValue(), system);

    await page.goto(link.slice(0, -30));
    await alert(page, /“system” is damaged.*end is missing/);
    const kept = await text(page).inputValue();
    assert.ok(kept.length > 200 && system.startsWith(kept));
    await page.goto(link.replace(/.(?=.{40}$)/, (letter) => (letter === "A" ? "B" : "A")));
    await alert(page, /“system” is damaged, so only part of it may be here. The rest/);
  }));

test("other damage is named, and the rest is kept", async () => {
  for (const [link, words] of [
    ["#/criteria?v=1&t2=x*y", "end is missing"],
    ["#/criteria?v=7&t2=x*y&end", "later Staircase"],
    ["#/criteria?t2=x*y&size=many&colour=red", "“size=many”, “colour=red”"],
    ["#/criteria?t2=x*y&answer=x%E2%8", "“answer” is damaged"],
    ["#/criteria?t2=x*y&answer.z=!", "“answer” is damaged"],
    ["#/kriteria?t2=x*y&__proto__=1", "no view “kriteria”"],
  ]) {
    await visit(link, async (page) => {
      await alert(page, words);
      await status(page, "divides the lcm");
      await press(page, "Dismiss");
      await page.reload();
      await status(page, "divides the lcm");
      assert.equal(await page.getByRole("alert").count(), 0);
    });
  }
});

test("Back and Forward move between views and examples, not keystrokes", () =>
  visit("", async (page) => {
    await page.getByRole("link", { name: "Steps" }).click();
    await text(page).fill("");
    await text(page).pressSequentially("x^2, xy");
    await press(page, "Examples");
    await page.getByRole("button", { name: "Cyclic 3" }).click();
    await page.goBack();
    assert.equal(await text(page).inputValue(), "x^2, xy");
    await page.goBack();
    await read(page, "Which middle terms");
    await page.goForward();
    assert.equal(await (await editor(page)).inputValue(), "x^2, xy");
  }));

test("the address keeps within Safari's limit, and catches up after a refusal", () =>
  visit("", async (page) => {
    await page.evaluate(async () => {
      const replace = history.replaceState.bind(history);
      Object.assign(window, { writes: 0, isRefusing: false });
      history.replaceState = (...values) => {
        window.writes += 1;
        if (window.isRefusing) throw new DOMException("Too many calls", "SecurityError");
        replace(...values);
      };
      const squares = document.querySelectorAll("[data-term]");
      for (let k = 0; k < 150; k++) await squares[k % 9].click();
    });
    assert.ok((await page.evaluate(() => window.writes)) < 60);
    await page.evaluate(() => Object.assign(window, { isRefusing: true, writes: 0 }).writes);
    await page.locator('[data-term="y^7"]').click();
    await page.waitForFunction(() => window.writes > 0);
    await page.evaluate(() => Object.assign(window, { isRefusing: false }).writes);
    await page.waitForURL(/t2=y\^7/);
  }));
