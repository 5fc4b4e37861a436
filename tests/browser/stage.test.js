import assert from "node:assert/strict";
import { after, test } from "node:test";
import { basisOn, download, example, launch, press, read, status, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

const sized = (width, height) => ({ viewport: { width, height } });
const atRest = (page) => page.waitForFunction(() => document.getAnimations().length === 0);

/** Runs in the page: what is on the stage, and where. */
function survey() {
  const box = (selector) => document.querySelector(selector)?.getBoundingClientRect();
  const isWithin = (inner, outer) => inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
  const screen = { top: 0, bottom: innerHeight };
  const [saying, newest] = [
    document.querySelector('[role="status"]'),
    box("[data-working] tbody tr:last-child"),
  ];
  const { scrollWidth, scrollHeight } = document.documentElement;
  return {
    isGrid: Boolean(document.querySelector("[data-picture] .of-grid")),
    where: document.querySelector(".stage-heading span").textContent,
    current: [...document.querySelectorAll("[data-current]")].map((row) => row.dataset.current),
    markers: [...document.querySelectorAll("[data-picture] [data-term]")].map(({ dataset }) => dataset),
    buttons: [...document.querySelectorAll(".controls button")].map((b) =>
      b.getBoundingClientRect().toJSON(),
    ),
    fits: {
      page: scrollWidth <= innerWidth && scrollHeight <= innerHeight,
      parts: ["[data-picture]", '[role="status"]', ".controls"].every((part) => isWithin(box(part), screen)),
      sentence: saying.scrollHeight <= saying.clientHeight + 2,
      newest: !newest || (isWithin(newest, box("[data-working]")) && isWithin(newest, box(".telling"))),
    },
  };
}

/** The terms of a polynomial in the text form, each as "coefficient term". */
function termsOf(polynomial) {
  const parts = polynomial === "0" ? [] : polynomial.replaceAll(" - ", " + -").split(" + ");
  return parts.map((part) => {
    const [, sign, number, term] = /^(-?)([\d/]*)\*?(.*)$/.exec(part);
    return `${sign}${number || 1} ${term || 1}`;
  });
}

for (const [name, screen] of [
  ["two-cubics", sized(390, 664)],
  ["twisted-cubic", sized(1920, 1080)],
  ["extended-saves-three", sized(390, 664)],
  ["extended-trap", sized(1280, 720)],
]) {
  test(`${name} plays by the arrow key at ${screen.viewport.width} px, with every beat on one screen`, () =>
    visit(
      stepsLink(example(name)),
      async (page) => {
        await status(page, "Start");
        let last = await page.evaluate(survey);
        let withPolynomial = 0;
        while (await page.getByRole("button", { name: "Next line" }).isEnabled()) {
          await page.keyboard.press("ArrowRight");
          const hasMoved = (from) => document.querySelector(".stage-heading span").textContent !== from;
          await page.waitForFunction(hasMoved, last.where);
          const now = await page.evaluate(survey);
          assert.deepEqual(now.fits, { page: true, parts: true, sentence: true, newest: true }, now.where);
          assert.deepEqual(now.buttons, last.buttons, now.where);
          assert.ok(now.current.length <= 1);
          const drawn = now.markers.map(({ coefficient, term }) => `${coefficient} ${term}`);
          assert.equal(now.isGrid, name === "two-cubics");
          assert.deepEqual(drawn.sort(), now.isGrid ? now.current.flatMap(termsOf).sort() : [], now.where);
          withPolynomial += now.current.length;
          last = now;
        }
        assert.ok(withPolynomial > 8 && (await basisOn(page)).length > 0);
      },
      screen,
    ));
}

test("quick presses all count, Back undoes each, and the link holds the line", () =>
  visit(stepsLink(example("two-cubics")), async (page) => {
    await status(page, "Start");
    const quickly = (key, times) =>
      page.evaluate(
        async ([key, times]) => {
          for (let k = 0; k < times; k++)
            await document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        },
        [key, times],
      );
    await quickly("ArrowRight", 7);
    await read(page, "Pair 2, line 3 of 4");
    await page.reload();
    await page.locator('[data-current="-2*y^2 + x"]').waitFor();
    await quickly("ArrowLeft", 4);
    await read(page, "Pair 1, line 3 of 4");
    await page.keyboard.press("Shift+ArrowRight");
    await read(page, "Pair 2, line 4 of 4");
  }));

const SLIDING = stepsLink("order: grlex\nx^3*y + x*y^2 - y^2\nx*y^3 + x^2*y", "&step=1&line=3");
const centreOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2].map((length) => Math.round(length / 4));
};
const isSeen = (element) => getComputedStyle(element).opacity !== "0";
const square = (page, term) => page.locator(`.tile[data-is="${term}"]`);

test("a divisor starts at its corner, and slides onto the term", () =>
  visit(SLIDING, async (page) => {
    await page.locator("[data-current]").waitFor();
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      Element.prototype.animate = function (...values) {
        const animation = animate.apply(this, values);
        animation.pause();
        return animation;
      };
    });
    await press(page, "Next line");
    const lead = page.locator(".token.as-solid.struck");
    assert.deepEqual(await centreOf(lead), await centreOf(square(page, "x^3*y")));
    assert.ok(await page.locator(".ghost").first().evaluate(isSeen));
    await page.evaluate(() => document.getAnimations().map((animation) => animation.finish()));
    const [marker, target] = await Promise.all([lead.boundingBox(), square(page, "x^4*y").boundingBox()]);
    assert.ok(marker.x > target.x - 2 && marker.y > target.y - 2);
    assert.ok(
      marker.x + marker.width < target.x + target.width + 2 &&
        marker.y + marker.height < target.y + target.height + 2,
    );
    assert.equal(await lead.textContent(), "+x^4y");
    assert.ok(!(await page.locator(".ghost").first().evaluate(isSeen)));
  }));

test("under reduced motion nothing moves, and an arrow stands for it, as in an export", () =>
  visit(
    SLIDING,
    async (page) => {
      await page.locator("[data-current]").waitFor();
      await press(page, "Next line");
      await read(page, "line 4");
      assert.equal(await page.evaluate(() => document.getAnimations().length), 0);
      assert.equal(await page.locator(".board .dashed-pen").count(), 1);
      await press(page, "Share");
      const { bytes } = await download(page, page.getByRole("button", { name: "SVG", exact: true }));
      const labels = page.locator(".token:not(.before, .as-landmark), .writing");
      assert.equal(`${bytes}`.match(/<text/g).length, await labels.count());
      assert.equal(`${bytes}`.match(/stroke-dasharray="5"/g).length, 1);
    },
    { reducedMotion: "reduce" },
  ));

test("pointing lights a term or a polynomial in the table, the sentence and the picture", () =>
  visit(SLIDING.replace("line=3", "line=4"), async (page) => {
    await atRest(page);
    const litIn = () =>
      ["[data-working]", '[role="status"]', "[data-picture]"].map((part) => {
        const all = [...document.querySelectorAll(`${part} :is([data-is], [data-of])`)];
        return all.some((element) => getComputedStyle(element).getPropertyValue("--glow") !== "transparent");
      });
    await page.locator("[data-current]").waitFor();
    assert.deepEqual(await page.evaluate(litIn), [false, false, false]);
    for (const name of ["x^4*y", "f1"]) {
      await page.locator(`[data-working] [data-is="${name}"]`).first().hover();
      assert.deepEqual(await page.evaluate(litIn), [true, true, true], name);
    }
  }));

const kindOf = (page) => page.locator("[data-picture] .board").getAttribute("class");
const QUADRICS = "order: lex\nx^2 + y + z - 1\nx + y^2 + z - 1\nx + y + z^2 - 1";

test("three variables open on the solid, where a new polynomial carves cubes away", () =>
  visit(stepsLink(QUADRICS, "&step=1&line=3"), async (page) => {
    await read(page, "line 3");
    assert.match(await kindOf(page), /of-solid/);
    assert.equal(await page.locator('.face[data-tone="new"]').count(), 0);
    await press(page, "Next line");
    await page.locator('.face[data-tone="new"]').first().waitFor();
    await press(page, "Layers");
    await page.locator(".of-layers").waitFor();
    await page.reload();
    await page.locator(".of-layers").waitFor();
  }));

test("links that chose the solid or the layers by the older keys still show them", async () => {
  for (const [keys, kind] of [
    ["&solid=1&draw=x,z", ".of-solid"],
    ["&draw=x,z", ".of-layers"],
  ]) {
    await visit(stepsLink(QUADRICS, `&step=1${keys}`), (page) => page.locator(kind).waitFor());
  }
});

test("on the graph, a skip is a triangle, and a trap marks the polynomial that forbids it", async () => {
  const nodes = (page, ink) =>
    page
      .locator(`.of-graph .token[data-ink="${ink}"]`)
      .evaluateAll((all) => all.map((node) => node.dataset.is));
  await visit(stepsLink(example("extended-saves-three"), "&step=3"), async (page) => {
    await page.locator('.of-graph .area[data-tone="chain"]').waitFor();
    assert.deepEqual(await nodes(page, "chain"), ["f1"]);
  });
  await visit(stepsLink(example("extended-trap"), "&step=5&line=2"), async (page) => {
    await page.locator('.of-graph .area[data-tone="extended"]').waitFor();
    assert.deepEqual(await nodes(page, "fails"), ["f4"]);
    assert.equal(await page.locator('.of-graph .pen[data-ink="fails"]').count(), 1);
  });
});

test("when many terms cancel at once, the working still shows how the result begins", () =>
  visit(stepsLink(example("extended-saves-three"), "&step=2&line=4"), async (page) => {
    await status(page, "Divide by");
    assert.ok((await page.locator(".columns tbody tr:last-child td .math").count()) >= 2);
  }));

test("the strip follows the algorithm's steps, and counts the pairs", () =>
  visit(stepsLink(example("two-cubics"), "&step=1&line=1"), async (page) => {
    const strip = page.getByRole("region", { name: "Where the algorithm is" });
    for (const [line, step] of [
      "Take a pair",
      "S-polynomial",
      "S-polynomial",
      "Add the remainder",
    ].entries()) {
      await read(page, `Pair 1, line ${line + 1}`);
      assert.equal(await strip.locator("[aria-current]").innerText(), step);
      await press(page, "Next line");
    }
    await read(page, "Pair 2, line 1");
    assert.match(await strip.innerText(), /1 waiting.*1 divided, 0 skipped/s);
    await press(page, "Run to end");
    await basisOn(page);
    assert.match(await strip.innerText(), /None waiting.*5 divided, 5 skipped/s);
  }));

test("the curves keep their points, and the end of a run leads to the solutions", () =>
  visit(stepsLink("order: lex\nx^2 + y^2 - 4\nx*y - 1", "&step=1"), async (page) => {
    await press(page, "Curves");
    await page.locator('.of-plot .pen[data-ink="new"]').first().waitFor();
    assert.equal(await page.locator('.of-plot .area[data-tone="dark"]').count(), 4);
    await press(page, "Run to end");
    await status(page, "4 solutions");
    await press(page, "See the solutions in Ideal");
    await status(page, "4 solutions");
    assert.match(page.url(), /#\/ideal/);
  }));

test("Edit stops the beats from playing on", () =>
  visit(stepsLink(example("two-cubics")), async (page) => {
    await press(page, "Play");
    await press(page, "Edit");
    await page.getByRole("button", { name: "Play", exact: true }).waitFor();
    assert.ok(await page.getByRole("textbox", { name: "Polynomials" }).isVisible());
  }));
