import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, normalize, sep } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

/** The parts of a folder, lowest first. A part may import only from earlier lines. */
const LAYERS = {
  src: ["error sorting", "limits", "math", "clock read", "show", "course", "api", "lib main"],
  "src/math": ["budget random", "algebra", "criteria", "buchberger", "ideal orders"],
  "src/show": ["text", "picture", "stage", "criteria orders", "buchberger", "ideal", "export"],
  www: [
    "examples",
    "generated",
    "shared",
    "export",
    "picture",
    "stage",
    "criteria buchberger ideal orders experiments",
    "learn",
    "later-views",
    "views",
    "app modes",
    "main index vite",
  ],
};
const partOf = (path) => normalize(path).split(sep)[0].split(".")[0];

/** The parts of `folder` that one of its files imports. */
function importsOf(folder, file, text) {
  if (folder === "www") {
    return [...text.matchAll(/from "(\.[^"]*)"/g)].map(([, path]) => partOf(join(file, "..", path)));
  }
  const prefix = folder.replace("src", "crate").replace("/", "::");
  return [...text.matchAll(new RegExp(`${prefix}::([a-z_]+)`, "g"))].map(([, module]) => module);
}

for (const [folder, layers] of Object.entries(LAYERS)) {
  test(`imports in ${folder} point one way`, () => {
    const root = fileURLToPath(new URL(`../${folder}`, import.meta.url));
    const height = (part) => layers.findIndex((line) => line.split(" ").includes(part));
    const files = readdirSync(root, { recursive: true }).filter((file) => /\.(rs|tsx?)$/.test(file));
    const imports = files.flatMap((file) => {
      const text = readFileSync(join(root, file), "utf8");
      return importsOf(folder, file, text).map((part) => [file, part]);
    });
    const isDownward = (from, to) => from === to || (height(to) >= 0 && height(to) < height(from));
    const upward = imports.filter(([file, to]) => !isDownward(partOf(file), to));
    assert.ok(imports.length > 50);
    assert.deepEqual(upward, []);
  });
}
