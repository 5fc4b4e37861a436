// A fresh wasm engine in Chromium, whose calls are timed inside the page.

import { inProject } from "../browser/page.js";

/** The page's engine with every call of the page, and the module's. */
export const PAGE = "www/generated/whole";
export const MODULE = "dist/lib/generated/staircase";

export async function inEngine(visit, path, use) {
  let result;
  await visit("", async (page) => {
    await page.route("**/engine.js", (route) => route.fulfill({ path: inProject(`${path}.js`) }));
    await page.route("**/engine.wasm", (route) => route.fulfill({ path: inProject(`${path}_bg.wasm`) }));
    await page.evaluate(async () => {
      const { default: init, call } = await import("/engine.js");
      globalThis.engine = {
        call,
        memory: (await init({ module_or_path: "/engine.wasm" })).memory,
      };
    });
    result = await use(page);
  });
  return result;
}

/** `bytes` is the engine's memory, which never shrinks, so it is the peak so far. */
export function call(page, name, request) {
  return page.evaluate(
    ([name, request]) => {
      const start = performance.now();
      const answer = engine.call(name, request);
      return { answer, time: performance.now() - start, bytes: engine.memory.buffer.byteLength };
    },
    [name, request],
  );
}
