import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { download, inProject, launch, launchChromium, press, see, status, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

async function useBothViews(page) {
  await page.locator('[data-term="x^3*y"]').click();
  await status(page, "divides the lcm");
  await page.getByRole("link", { name: "Steps" }).click();
  await press(page, "Run to end");
  await page.locator('[data-basis="y^2 - 1/2*x"]').waitFor();
}

test("the single file works from disk, offline, with its fonts and its exports", () =>
  visit(
    pathToFileURL(inProject("dist/staircase.html")).href,
    async (page) => {
      await useBothViews(page);
      await page.reload();
      await status(page, "reduced Gröbner basis");
      const fonts = await page.evaluate(async () =>
        [...(await document.fonts.ready)].map((font) => font.status),
      );
      assert.deepEqual(fonts.slice(0, 3), ["loaded", "loaded", "loaded"]);
      await press(page, "Share");
      const { bytes } = await download(page, page.getByRole("button", { name: "PNG" }));
      assert.equal(`${bytes.subarray(1, 4)}`, "PNG");
      await press(page, "Embed");
      await page.getByText("only on your computer").waitFor();
    },
    { offline: true },
  ));

test("the served page offers the single file", () =>
  visit("", async (page) => {
    await press(page, "Share");
    const { name, bytes } = await download(page, page.getByRole("link", { name: "Download Staircase" }));
    assert.equal(name, "staircase.html");
    assert.ok(bytes.equals(readFileSync(inProject("dist/staircase.html"))));
  }));

/** A plain host that has the site deep under a path, knows nothing of wasm, and has one course page. */
async function withHost(use) {
  const host = { coursePage: "", refuses: /^$/, policy: "", held: undefined };
  const types = { html: "text/html", js: "text/javascript", css: "text/css" };
  const server = createServer(async ({ url }, response) => {
    if (url.endsWith(".wasm")) await host.held;
    if (host.policy) response.setHeader("content-security-policy", host.policy);
    const path = /^\/algebra\/week-3\/(.*)/.exec(url)?.[1];
    response.setHeader(
      "content-type",
      types[(path || "html").split(".").at(-1)] ?? "application/octet-stream",
    );
    if (path === undefined || host.refuses.test(url)) response.writeHead(404).end();
    else
      response.end(
        path === "course.html"
          ? host.coursePage
          : readFileSync(inProject(`dist/site/${path || "index.html"}`)),
      );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await use(`http://127.0.0.1:${server.address().port}/algebra/week-3/`, host).finally(() => server.close());
}

test("the site works under a sub-path", () => withHost((address) => visit(address, useBothViews)));

/** A visit in which the browser reports faults, all of which must fit `expected`. */
async function troubled(expected, link, use, options) {
  const isExpected = ({ actual }) => actual.length > 0 && actual.every((fault) => expected.test(fault));
  let hasPassed = false;
  const using = async (page) => {
    await use(page);
    hasPassed = true;
  };
  await assert.rejects(visit(link, using, options), isExpected);
  assert.ok(hasPassed);
}

for (const [part, refuses, view] of [
  ["the engine of runs", /steps_bg/, "steps"],
  ["the first screen's engine", /criteria_bg/, "criteria"],
  ["the script", /\.js$/, "steps"],
  ["the style sheet", /\.css$/, "steps"],
]) {
  test(`if ${part} does not arrive, the page says so and can try again`, () =>
    withHost((address, host) => {
      host.refuses = refuses;
      return troubled(/404/, `${address}#/${view}`, async (page) => {
        await see(page.getByRole("alert"), "did not load");
        host.refuses = /^$/;
        await press(page, "Try again");
        await status(page, "");
        assert.equal(await page.getByRole("alert").count(), 0);
      });
    }));
}

for (const [policy, cause] of [
  ["worker-src 'none'", "forbids the workers"],
  ["script-src 'self' 'unsafe-inline' blob:", "forbids WebAssembly"],
]) {
  test(`the policy ${policy} is named as the cause`, () =>
    withHost(async (address, host) => {
      host.policy = policy;
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.goto(`${address}#/steps`);
        await see(page.getByRole("alert"), cause);
      } finally {
        await browser.close();
      }
    }));
}

test("a browser that is too old is told so", () =>
  visit("", async (page) => {
    await page.addInitScript(() => delete Array.prototype.toSpliced);
    await page.reload();
    await see(page.getByRole("alert"), "too old");
  }));

test("while the engine loads, the system and a progress bar show, and no setting", () =>
  withHost(async (address, host) => {
    let release;
    host.held = new Promise((resolve) => {
      release = resolve;
    });
    await visit(`${address}${stepsLink("order: lex\nx - y").replace("steps", "ideal")}`, async (page) => {
      await page.getByRole("progressbar", { name: "Loading the algebra engine" }).waitFor();
      assert.match(await page.getByLabel("Polynomials").inputValue(), /x - y/);
      assert.equal(await page.getByLabel("Term order").inputValue(), "");
      release();
      await status(page, "");
      assert.equal(await page.getByLabel("Term order").inputValue(), "lex");
    });
  }));

for (const [link, words, act, after] of [
  [
    "#/criteria?t2=x*y",
    "divides the lcm",
    (frame) => frame.locator('[data-term="y^7"]').click(),
    "Do not skip",
  ],
  ["#/steps?step=2", "S(f2, f3)", (frame) => press(frame, "Next line"), "Take the pair"],
]) {
  test(`the embed of ${link} works in a narrow column, without navigation`, () =>
    withHost((address, host) =>
      visit(address + link, async (page) => {
        await press(page, "Share");
        await press(page, "Embed");
        const snippet = await page.getByLabel("Embed snippet").inputValue();
        host.coursePage = `<link rel="icon" href="data:,"><div style="width: 320px">${snippet}</div>`;
        await page.goto(`${address}course.html`);
        const frame = page.frameLocator("iframe");
        await status(frame, words);
        await act(frame);
        await status(frame, after);
        assert.equal(await frame.getByRole("navigation").count(), 0);
        assert.ok(await frame.locator("html").evaluate((root) => root.scrollWidth <= innerWidth));
        assert.doesNotMatch(
          await frame.getByRole("link", { name: "Open in Staircase" }).getAttribute("href"),
          /embed/,
        );
      }),
    ));
}

/** Shows a link in a frame that may run scripts and nothing else: no forms, downloads, tabs or dialogs. */
function inSandbox(link, use) {
  return withHost(async (address, host) => {
    host.coursePage = `<iframe sandbox="allow-scripts allow-same-origin" allow="clipboard-write 'none'" src="index.html${link}" width="1200" height="800"></iframe>`;
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ permissions: ["clipboard-read"] });
      await page.goto(`${address}course.html`);
      await use(page.frameLocator("iframe"), page);
    } finally {
      await browser.close();
    }
  });
}

test("in a sandboxed frame, Check works by button and by Enter", () =>
  inSandbox(`#/learn?lesson=exercises&problems=${encodeURIComponent("lcm\nx^2\nx*y")}`, async (frame) => {
    const box = frame.getByLabel("Answer to problem 1");
    await box.fill("x^3*y");
    await press(frame, "Check");
    await frame.locator('.question [data-tone="fails"]').waitFor();
    await box.fill("x^2*y");
    await box.press("Enter");
    await see(frame.locator(".question"), "Right");
  }));

test("in a sandboxed frame, Copy link works, and a download says why it may not", () =>
  inSandbox("#/criteria?t2=x*y", async (frame, page) => {
    await status(frame, "");
    await press(frame, "Share");
    await press(frame, "Copy link");
    await frame.getByRole("button", { name: "Copied" }).waitFor();
    assert.match(await page.evaluate(() => navigator.clipboard.readText()), /t2=x\*y/);
    await press(frame, "SVG");
    await see(frame.getByRole("alert"), "forbids downloads");
    assert.match(await frame.getByLabel("Text to copy").inputValue(), /<svg/);
  }));

test("in a sandboxed frame, a link to a new tab gives its address", () =>
  inSandbox("#/criteria?embed=1", async (frame) => {
    await frame.getByRole("link", { name: "Open in Staircase" }).click();
    await see(frame.getByRole("alert"), "new tab");
    assert.match(await frame.getByLabel("Text to copy").inputValue(), /index\.html#\/criteria/);
  }));
