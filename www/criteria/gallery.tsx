// The gallery draws each case of Hong and Perry's figure 1, and opens it as a chain.

import type { JSX } from "preact";
import { Figure } from "../picture/figure";
import { go } from "../shared/link";
import { math, type Prose, say, TERM, t } from "../shared/prose";
import { ask } from "../shared/quick";
import { afresh } from "../shared/term-keys";
import { Text } from "../shared/typeset";
import { Heading } from "./layout";

/** Each case is laid out for the narrowest card, and grows with a wider one. */
const LOOKING = { axes: [], frozen: [], room: { width: 264, height: 232, least_text: 12 }, is_shared: false };

type Case = [name: string, words: Prose, terms: string[]];

const CASES: Case[] = [
  ["2a", say`They share ${math("x")} and ${math("y")}: nothing is added.`, ["x^2*y^4", "x^4*y^3", "x^5*y"]],
  [
    "2b",
    say`They share only ${math("x")}: the region runs on along ${math("y")}.`,
    ["x^2*y^3", "x^3*y^6", "x^5"],
  ],
  [
    "2c",
    say`They share only ${math("y")}: the region runs on along ${math("x")}.`,
    ["y^4", "x^7*y^3", "x^4*y^2"],
  ],
  ["2d", say`They share nothing: every middle ${TERM} will do.`, ["y^3", "x^6*y^5", "x^4"]],
  [
    "3a",
    say`They share ${math("x")}, ${math("y")} and ${math("z")}: nothing is added.`,
    ["x^3*y*z", "x^2*y^2*z^2", "x*y^3*z^2"],
  ],
  [
    "3b",
    say`They share ${math("x")} and ${math("y")}: a column along ${math("z")}.`,
    ["x^3*y*z", "x^2*y^2*z^3", "x*y^3"],
  ],
  [
    "3c",
    say`They share only ${math("x")}: a wall along ${math("y")} and ${math("z")}.`,
    ["x*y^2", "x^2*y^4*z^3", "x^2*z"],
  ],
  ["3d", say`They share nothing: every middle ${TERM} will do.`, ["x^3", "x^4*y*z^4", "y^2*z"]],
];

export function GalleryMode(): JSX.Element {
  return (
    <main class="stack">
      <Heading
        mode="gallery"
        title={say`It all depends on the variables that ${t(0)} and ${t(2)} share`}
        hint="The cases of Hong and Perry’s figure 1. Blue divides the lcm, hatched orange is the extended criterion’s gain, and purple is coprime."
      />
      <ul class="gallery">
        {CASES.map(([name, words, terms]) => {
          const { answer } = ask("chain_picture", {
            terms: { terms, variables: "", order: "grevlex" },
            looking: LOOKING,
            size: null,
            moving: 1,
            shows_timing: false,
            shows_below: false,
          });
          return (
            <li key={name} class="card">
              {answer && <Figure board={answer.solid ?? answer.flat} name={`Case ${name}`} isStill />}
              <p class="hint">
                <button type="button" class="plain" onClick={() => go("criteria", afresh(terms))}>
                  Case {name}
                </button>{" "}
                <Text>{words}</Text>
              </p>
            </li>
          );
        })}
      </ul>
    </main>
  );
}
