// This mode of Criteria shades the multiples, the divisors, the gcd or the lcm of two terms.

import type { JSX } from "preact";
import type { Shading } from "../generated/types";
import { change, choice, type Keys } from "../shared/link";
import { Menu } from "../shared/menu";
import { type Prose, say, TERM, TERMS, t } from "../shared/prose";
import { termKeys } from "../shared/term-keys";
import { Cards, Heading, ModeChoice } from "./layout";
import { TermPicture, useLook } from "./picture";
import { TermBoxes, termsIn, useAtOnce } from "./terms";

export const SHADINGS: Record<Shading, [name: string, question: Prose]> = {
  multiples: ["Multiples", say`Which ${TERMS} are multiples of ${t(0)}?`],
  divisors: ["Divisors", say`Which ${TERMS} divide ${t(0)}?`],
  gcd: ["gcd", say`Where is the gcd of two ${TERMS}?`],
  lcm: ["lcm", say`Where is the lcm of two ${TERMS}?`],
};

export function BasicsMode({ keys }: { keys: Keys }): JSX.Element {
  const typed = termsIn(keys);
  const shading = choice(keys.shading, SHADINGS, "multiples");
  const look = useLook(keys.axes);
  const { answer: picture, failure } = useAtOnce("shading_picture", {
    terms: { ...typed, terms: typed.terms.slice(0, 2) },
    looking: look.looking,
    shading,
  });
  return (
    <main class="criteria">
      <div class="stack left">
        <Heading
          mode="basics"
          title={SHADINGS[shading][1]}
          hint={say`Each square is a ${TERM}. Click one for ${t(1)}, or drag ${t(0)}.`}
        />
        <TermPicture
          look={look}
          picture={picture}
          clicked={1}
          isStale={Boolean(failure)}
          onMove={(moved, hint) => change({ ...termKeys([...moved, ...typed.terms.slice(2)]), ...hint })}
        />
      </div>
      <div class="stack">
        <TermBoxes
          terms={typed.terms}
          shown={2}
          failure={failure}
          alongside={picture?.is_natural ? { vars: undefined } : {}}
        >
          <Menu name="Options">{() => <ModeChoice mode="basics" />}</Menu>
        </TermBoxes>
        <div class="row">
          {Object.entries(SHADINGS).map(([key, [name]]) => (
            <button
              key={key}
              type="button"
              aria-pressed={key === shading}
              onClick={() => change({ shading: key })}
            >
              {name}
            </button>
          ))}
        </div>
        <Cards cards={picture?.cards ?? []} isStale={Boolean(failure)} />
      </div>
    </main>
  );
}
