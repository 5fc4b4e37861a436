// Prints the lessons as text, with their formulas in the text form between dollar signs.

import { fileURLToPath } from "node:url";
import { runnerImport } from "vite";

const { module } = await runnerImport(fileURLToPath(new URL("../../www/learn/lessons.ts", import.meta.url)));

function atom({ single, member, pair, operator, symbol, function: name, worded }, at, atoms) {
  if (worded) return worded.paper.map(atom).join("");
  if (single) {
    const number = [single.numerator, single.denominator].filter(Boolean).join("/");
    return (atoms[at - 1]?.single ? "*" : "") + (number || single.term);
  }
  if (operator) return ` ${operator} `;
  if (symbol) return { ",": ", ", "−": "-" }[symbol] ?? symbol;
  return name ?? (pair ? `S(${pair})` : `#${member + 1}`);
}

function span(part) {
  if (part.math) return `$${part.math.map(atom).join("")}$`;
  return (part.keyword?.words ?? part.worded)?.paper ?? part;
}

for (const { before, figure, task, isDone, after } of module.LESSONS) {
  for (const prose of [...before, task, ...after]) console.log([prose].flat().map(span).join(""));
  console.log(JSON.stringify(figure), `${isDone}`.replaceAll("$", ""));
}
