// How the Steps view answers during and after a long run, in Chromium.

import { basisOn, benchmark, cyclic, example, launch, status, stepsLink } from "../browser/page.js";
import { call, inEngine, PAGE } from "./engine.js";

const { visit, close } = await launch();

/** Runs in the page: the time from a press until its beat has been drawn. */
async function beats(name) {
  const slider = document.querySelector('[aria-label="Timeline"]');
  const button = (words) => [...document.querySelectorAll("button")].find((b) => b.textContent === words);
  const where = document.querySelector(".stage-heading span");
  async function timed(act) {
    const [before, start] = [where.textContent, performance.now()];
    act();
    await new Promise((shown) => {
      const watcher = new MutationObserver(() => where.textContent !== before && shown(watcher.disconnect()));
      watcher.observe(where, { subtree: true, childList: true, characterData: true });
    });
    // A task queued from a frame's callback runs once that frame is painted.
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const time = performance.now() - start;
    await new Promise((rested) => setTimeout(rested, 120));
    return time;
  }
  const tones = () => document.querySelector(".telling").dataset.tone;
  const times = [];
  for (let place = 1; times.length < 200; place++) {
    const value = 1 + ((place * 7919) % (slider.max - 9));
    await timed(() => Object.assign(slider, { value }).dispatchEvent(new Event("input")));
    // Most pairs are skipped, and cheap. Back from a reduced one goes through its last lines, the dearest.
    if (name === "Back" && !["new", "zero"].includes(tones())) continue;
    for (let k = 0; k < 5; k++) times.push(await timed(() => button(name).click()));
  }
  times.sort((a, b) => a - b);
  const slow = times.filter((time) => time > 50).length;
  return `${times[100].toFixed(0)} ms; slowest ${times.at(-1).toFixed(0)} ms; ${slow} over 50 ms`;
}

/** Runs in the page: the frames drawn while markers move, through a whole run. */
async function frames() {
  const next = [...document.querySelectorAll("button")].find((b) => b.textContent === "Next line");
  const frame = () => new Promise(requestAnimationFrame);
  const gaps = [];
  while (next.ariaDisabled !== "true") {
    next.click();
    for (let k = 0, last = await frame(); k < 6 || document.getAnimations().length > 0; k++) {
      const now = await frame();
      if (document.getAnimations().length > 0) gaps.push(now - last);
      last = now;
    }
  }
  const rate = (1000 * gaps.length) / gaps.reduce((a, b) => a + b);
  return `${rate.toFixed(1)} a second; ${gaps.filter((gap) => gap > 25).length} of ${gaps.length} late`;
}

/** Runs in the page: the time from Stop until the worker has answered a further question. */
async function stopping() {
  const button = (name) => [...document.querySelectorAll("button")].find((b) => b.textContent === name);
  const start = performance.now();
  button("Stop").click();
  button("Start").click();
  while (!button("Continue") || !document.body.textContent.includes("Start with"))
    await new Promise((later) => setTimeout(later));
  return `${(performance.now() - start).toFixed(0)} ms`;
}

console.log("\n| Stepping | Measured |\n| --- | --- |");
await visit(stepsLink(benchmark("katsura-7-p"), "&step=end"), async (page) => {
  await basisOn(page);
  console.log(`| A beat of katsura-7, median of 200 | ${await page.evaluate(beats, "Next line")} |`);
  console.log(`| The same, at the ends of its divisions | ${await page.evaluate(beats, "Back")} |`);
});
await visit(stepsLink(example("two-cubics")), async (page) => {
  await status(page, "Start");
  console.log(`| Frames in the movements of two-cubics | ${await page.evaluate(frames)} |`);
});
for (const [name, system] of [
  ["cyclic-8", `field: GF(32003)\n${cyclic(8)}`],
  ["two-curves-lex, whose coefficients swell", benchmark("two-curves-lex")],
  ["one reduction of 2 billion lines", "order: lex\nx - y\nx*y - y^2\ny^2 - 1\nx^2000000000 - 1"],
]) {
  await visit(stepsLink(system, "&step=2"), async (page) => {
    await page.getByRole("button", { name: "Stop" }).waitFor();
    await page.waitForTimeout(4000);
    console.log(`| Stop, 4 s into ${name} | ${await page.evaluate(stopping)} |`);
  });
}
await inEngine(visit, PAGE, async (page) => {
  await call(page, "start", {
    start: {
      system: benchmark("katsura-8-p"),
      criteria: "extended",
      selection: "normal",
      remainders: "monic",
    },
  });
  const { answer, time, bytes } = await call(page, "advance", { milliseconds: 60_000 });
  const figures = `${(time / 1000).toFixed(1)} s, ${(bytes / 1e6).toFixed(0)} MB`;
  console.log(`| katsura-8, all ${answer.settled.toLocaleString("en")} steps kept | ${figures} |`);
});
await close();
