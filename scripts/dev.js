// The server of scripts/dev. Vite follows www/, and this rebuilds the engine.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { createServer } from "vite";

/** @param {string} path */
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const { port = "8080" } = parseArgs({ options: { port: { type: "string" } } }).values;

/**
 * @param {string} part
 * @returns {Promise<string | undefined>} What it printed, if it failed.
 */
async function make(part) {
  const child = spawn(inProject("scripts/dev"), [part], { stdio: ["inherit", "inherit", "pipe"] });
  let printed = "";
  child.stderr.on("data", (chunk) => {
    printed += chunk;
    process.stderr.write(chunk);
  });
  const [code] = await once(child, "close");
  return code === 0 ? undefined : stripVTControlCharacters(printed);
}

if (await make("--engine-only")) process.exit(1);
const server = await createServer({
  root: inProject("www"),
  clearScreen: false,
  // The packages are modules already.
  optimizeDeps: { noDiscovery: true },
  server: { host: "127.0.0.1", port: Number(port), fs: { allow: [inProject("")] } },
  // One engine with every call stands in for all of them.
  resolve: {
    alias: [
      { find: /^.*\/generated\/(criteria|steps|views|whole)/, replacement: inProject("target/dev/every") },
    ],
  },
  plugins: [
    {
      name: "reload-once-built",
      hotUpdate: ({ file }) => (/\/(target|generated)\//.test(file) ? [] : undefined),
    },
  ],
});
await server.listen();
console.log(`Staircase is at ${server.resolvedUrls?.local[0]}`);

let [queue, isQueued] = [make("--types-only"), false];
async function rebuild() {
  isQueued = false;
  const start = performance.now();
  const message = await make("--engine-only");
  if (message) {
    server.ws.send({ type: "error", err: { message, stack: "" } });
    return undefined;
  }
  server.environments.client.moduleGraph.invalidateAll();
  server.ws.send({ type: "full-reload" });
  console.log(`Rebuilt the engine in ${((performance.now() - start) / 1000).toFixed(1)} s.`);
  return make("--types-only");
}

const sources = ["src", "scripts/engines", "Cargo.toml"].map(inProject);
server.watcher.add(sources).on("all", (event, path) => {
  const isSource = sources.some((source) => path === source || path.startsWith(source + sep));
  if (event !== "change" || !isSource || isQueued) return;
  isQueued = true;
  queue = queue.then(rebuild);
});
