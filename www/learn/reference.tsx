// This page lists the whole glossary, and the sources.

import type { JSX } from "preact";
import { GLOSSARY } from "../shared/glossary";
import { type Prose, say, TERMS } from "../shared/prose";
import { Text } from "../shared/typeset";
import { plainly } from "../shared/words";

const SOURCES: [authors: string, title: string, remark: Prose][] = [
  [
    "Hoon Hong and John Perry",
    "Are Buchberger’s criteria necessary for the chain condition?",
    "Journal of Symbolic Computation 42, 2007. The extended criterion, its counterexamples and its trap.",
  ],
  [
    "John Perry",
    "Combinatorial Criteria for Gröbner Bases",
    say`Thesis, North Carolina State University, 2005. The diagrams, whole sets of ${TERMS}, finding an order, and the experiments.`,
  ],
  [
    "Bruno Buchberger",
    "A criterion for detecting unnecessary reductions in the construction of Gröbner bases",
    "EUROSAM, 1979. The chain criterion.",
  ],
  [
    "Rüdiger Gebauer and H. Michael Möller",
    "On an installation of Buchberger’s algorithm",
    "Journal of Symbolic Computation 6, 1988. The update that discards pairs.",
  ],
  [
    "Peter Gritzmann and Bernd Sturmfels",
    "Minkowski addition of polytopes: computational complexity and applications to Gröbner bases",
    "SIAM Journal on Discrete Mathematics 6, 1993. The classes of orders.",
  ],
  [
    "David Cox, John Little and Donal O’Shea",
    "Ideals, Varieties, and Algorithms",
    "Springer. A textbook to go on with, and the source of the two cubics.",
  ],
];

export function Reference(): JSX.Element {
  // A headword's place in the alphabet depends on the vocabulary.
  const entries = Object.values(GLOSSARY).sort((a, b) =>
    plainly(a.word).localeCompare(plainly(b.word), "en"),
  );
  return (
    <div class="stack reference">
      <h1 tabIndex={-1}>Glossary</h1>
      <dl>
        {entries.map(({ word, meaning }) => (
          <div>
            <dt>
              <Text>{word}</Text>
            </dt>
            <dd>
              <Text>{meaning}</Text>
            </dd>
          </div>
        ))}
      </dl>
      <h2>Sources</h2>
      <ul class="stack">
        {SOURCES.map(([authors, title, remark]) => (
          <li key={title}>
            {authors}, <cite>{title}</cite>
            <p class="hint">
              <Text>{remark}</Text>
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
}
