// Folds the built site into dist/staircase.html, and gives the site a copy to offer.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

/** @param {string} path */
const inProject = (path) => new URL(`../${path}`, import.meta.url);
/** @param {string} name */
const asset = (name) => readFileSync(inProject(`dist/site/assets/${name}`));
/** @type {Record<string, string>} */
const TYPES = { ".wasm": "application/gzip", ".woff2": "font/woff2", ".svg": "image/svg+xml" };

// The whole engine stands in for the smaller ones.
const names = readdirSync(inProject("dist/site/assets")).filter(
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

const page = readFileSync(inProject("dist/site/index.html"), "utf8")
  .replace("<html", "<html data-single-file")
  .replace(/<link rel="stylesheet"[^>]*assets\/([^"]+)">/, (_, name) => `<style>${asset(name)}</style>`)
  .replace(
    /<script type="module"[^>]*assets\/([^"]+)">/,
    (_, name) => `<script type="module">${`${asset(name)}`.replace(/<(?=\/script|!--)/gi, "\\x3c")}`,
  );
const whole = `${withAssetsInside(page)}<!--\n${licences.replace(/-{2,}/g, "-")}\n-->\n`;
for (const path of ["dist/staircase.html", "dist/site/staircase.html"]) writeFileSync(inProject(path), whole);
