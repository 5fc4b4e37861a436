// The experiments in wasm, in Chromium, with seed 1: how long each takes, and which of the thesis's tables agree.

import { launch } from "../browser/page.js";
import { call, inEngine, PAGE } from "./engine.js";

const { visit, close } = await launch();

const even = (subject, ...each) => each.map((settings) => `subject=${subject}&drawn=even${settings}`);
const LINKS = [
  ...even("sets", "", "&ordering=lex", "&sampler=several", "&sampler=two", "&sampler=three"),
  ...["triples", "areas"].flatMap((subject) => [`subject=${subject}`, `subject=${subject}&ordering=lex`]),
  "subject=runs",
  "subject=supports",
  ...even(
    "detection",
    "",
    "&sampler=tenth",
    "&degree=6n",
    "&sampler=factor",
    "&sampler=twentieth",
    "&sampler=factor&degree=10n",
  ),
  ...even("timing", "", "&sampler=twentieth", "&degree=10n"),
];

console.log("\n| After `#/experiments?` | The thesis | Seconds |\n| --- | --- | --- |");
for (const link of LINKS) {
  const settings = new URLSearchParams(link);
  await inEngine(visit, PAGE, async (page) => {
    let slice = await call(page, "experiment", { subject: settings.get("subject"), settings: [...settings] });
    let total = slice.time;
    while (slice.answer.is_running) {
      slice = await call(page, "experiment_more", {});
      total += slice.time;
    }
    const lines = slice.answer.comparison.lines.filter(({ kind }) => kind !== "aside");
    const words = lines.map(({ kind, ...parts }) =>
      Object.values(parts).filter(Array.isArray).flat().join(" "),
    );
    console.log(`| \`${link}\` | ${words.join(". ")} | ${(total / 1000).toFixed(1)} |`);
  });
}
await close();
