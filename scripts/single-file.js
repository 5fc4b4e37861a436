// Folds the page into dist/staircase.html, and gives the site a copy to offer.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** @param {string} path */
const inProject = (path) => new URL(`../${path}`, import.meta.url);

// The site fetches some of its scripts later, so the page is bundled once more, as one script.
const BUNDLE = "target/single-file";
await build({
  root: fileURLToPath(inProject("www")),
  logLevel: "warn",
  build: {
    outDir: fileURLToPath(inProject(BUNDLE)),
    rolldownOptions: { output: { codeSplitting: false } },
  },
});

/** @param {string} name */
const asset = (name) => readFileSync(inProject(`${BUNDLE}/assets/${name}`));
/** @type {Record<string, string>} */
const TYPES = { ".wasm": "application/gzip", ".woff2": "font/woff2", ".svg": "image/svg+xml" };

// The whole engine stands in for the smaller ones.
const names = readdirSync(inProject(`${BUNDLE}/assets`)).filter(
  (name) => !/^(criteria|steps|views)_bg/.test(name),
);

/** @param {string} text */
function withAssetsInside(text) {
  return names.reduce((text, name) => {
    const type = TYPES[extname(name)];
    if (!type) return text;
    const bytes = name.endsWith(".wasm") ? gzipSync(asset(name), { level: 9 }) : asset(name);
    return text.replace(
      new RegExp(`(\\./)?(assets/)?${name}`, "g"),
      () => `data:${type};base64,${bytes.toString("base64")}`,
    );
  }, text);
}

// These licences ask to travel with what they cover.
const licences = [
  "LICENSE-MIT",
  ...["@fontsource-variable/inter", "@fontsource/stix-two-text", "preact", "fflate"].map(
    (name) => `node_modules/${name}/LICENSE`,
  ),
]
  .map((path) => readFileSync(inProject(path), "utf8"))
  .join("\n\n");
writeFileSync(inProject("dist/site/licences.txt"), licences);

const page = readFileSync(inProject(`${BUNDLE}/index.html`), "utf8")
  .replace("<html", "<html data-single-file")
  .replace(/<link rel="stylesheet"[^>]*assets\/([^"]+)">/, (_, name) => `<style>${asset(name)}</style>`)
  .replace(
    /<script type="module"[^>]*assets\/([^"]+)">/,
    (_, name) => `<script type="module">${`${asset(name)}`.replace(/<(?=\/script|!--)/gi, "\\x3c")}`,
  );
const whole = `${withAssetsInside(page)}<!--\n${licences.replace(/-{2,}/g, "-")}\n-->\n`;
for (const path of ["dist/staircase.html", "dist/site/staircase.html"]) writeFileSync(inProject(path), whole);
