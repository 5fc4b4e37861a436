import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { example, launch, read, stepsLink } from "./page.js";

const { visit, close } = await launch();
after(close);

const SCREENS = [
  ["", "Skip it"],
  ["#/criteria?t1=x^3*y*z&t2=x^2*y^2*z^3&t3=x*y^3&timing=1", "Skip it"],
  ["#/criteria?t1=x^2000000000*y^3&t2=x^7*y^2147483647&t3=x^5", "Skip it"],
  ["#/criteria?mode=gallery", "Case 3d"],
  ["#/criteria?mode=set&t4=x*y", "generate the rest"],
  ["#/criteria?mode=basics", "multiple"],
  ["#/criteria?own=x^2*y+1,x*y^2,x^3", "The two links"],
  ["#/criteria?why=6", "the ratio"],
  ["#/criteria?t1=w*x&t2=w*y&t3=w*z&why=3", "backwards"],
  ["#/steps?step=3", "Pair 3"],
  [stepsLink(example("two-cubics"), "&step=5&line=2"), "Multiply"],
  [stepsLink(example("extended-trap"), "&step=5&line=2"), "forbids"],
  ["#/steps?tool=solution", "The reduced Gröbner basis"],
  ["#/steps?step=3&present=1", "Pair 3"],
  ["#/criteria?embed=1&size=many", "Skip it"],
  ["#/ideal", "meet in the same points"],
  ["#/ideal?ask=member", "in the radical"],
  ["#/ideal?ask=eliminate&system=x-t,y-t^2", "is left"],
  ["#/ideal?ask=ring", "characteristic"],
  ["#/orders?show=sort", "multideg"],
  ["#/steps?tool=divide&long=1", "The long division"],
  ["#/orders", "The reduced basis"],
  ["#/orders?show=find", "meets every inequality"],
  ["#/orders?show=find&system=a^2-bc+d,b^2-ad,c^3-a^2b,d^2-ab", "of orders tried"],
  ["#/orders?show=see&three=1", "Grevlex"],
  ["#/orders?show=matrix", "decides"],
  ["#/experiments?trials=500", "500 trials"],
  ["#/experiments?subject=runs&trials=5", "5 trials"],
  ["#/learn", "The question"],
  ["#/learn?lesson=orders", "As heavy as"],
  ["#/learn?lesson=division&figure=given.2", "line 2"],
  ["#/learn?lesson=algorithm&figure=10", "basis"],
  ["#/learn?lesson=extended", "The question"],
  ["#/learn?lesson=using", "There are"],
  ["#/learn?lesson=exercises&level=3&solutions=1", "Exercise 5"],
  ["#/learn?lesson=glossary", "Sources"],
  ["#/steps?tool=compare", "10 reduced"],
  ["#/steps?tool=decide", "Has it a representation"],
  ["#/steps?tool=divide", "The remainder is"],
  ["#/steps?tool=practice&tried=1,2 leaves x^2", "Take the pair"],
  ["#/steps?tool=answer&answer=x^2,2xy", "Where do I look?"],
  ["#/steps?tool=set&draft=s%0Ax^2-y%0Ax*y", "Your sheet"],
  ["#/learn?lesson=exercises&problems=skips%0Ax*y%0Ay*z%0Ax*z", "Which can be skipped"],
  [stepsLink(example("extended-saves-three"), "&step=end"), "basis"],
  [stepsLink(example("three-over-gf2"), "&step=end"), "basis"],
];

test("no WCAG violation that axe finds, and no sideways scrolling, narrow and wide, light and dark", async () => {
  for (const [link, words] of SCREENS) {
    await visit(link, async (page) => {
      await read(page, words);
      await page.evaluate(axe.source);
      for (const [width, colorScheme] of [
        [360, "light"],
        [360, "dark"],
        [1440, "light"],
        [1440, "dark"],
      ]) {
        await page.setViewportSize({ width, height: 800 });
        await page.emulateMedia({ colorScheme });
        await page.waitForFunction(
          () => !document.querySelector('[aria-busy="true"]') && document.getAnimations().length === 0,
        );
        // A theme changes only colours.
        const runOnly =
          colorScheme === "dark"
            ? ["color-contrast", "link-in-text-block"]
            : ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
        const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly }), runOnly);
        const screen = `${link} at ${width} px, ${colorScheme}`;
        assert.deepEqual(
          violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${screen}: ${id} ${html}`)),
          [],
        );
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, screen);
      }
    });
  }
});
