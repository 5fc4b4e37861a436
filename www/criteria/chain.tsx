// This mode of Criteria shows which middle terms of a chain let the pair of its ends be skipped.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TermsRequest } from "../generated/types";
import { Action, Notes, ORDERS, Select, TextBox, VERBATIM } from "../shared/fields";
import { change, go, type Keys, wholeNumber } from "../shared/link";
import { Menu } from "../shared/menu";
import { CAPITAL_TERM, f, S, say, TERM, TERMS, t } from "../shared/prose";
import { ask } from "../shared/quick";
import { MAX_TERMS, termKeys } from "../shared/term-keys";
import { Text } from "../shared/typeset";
import { useAnswer, useLingering } from "../shared/use-answer";
import { visit } from "../shared/visits";
import { Cards, Heading, ModeChoice, Tick } from "./layout";
import { TermPicture, useLook } from "./picture";
import { SHORTEST_CHAIN, TermBoxes, termsIn, useAtOnce } from "./terms";

const FOLLOWS_YOURS = say`The diagram shows the leading ${TERMS} of your polynomials.`;
const NOT_MOVED = say`Your polynomials are kept, so the ${TERM} did not move. Edit them, or press “Back to ${TERMS}” to move the ${TERMS} freely.`;

export function ChainMode({ keys }: { keys: Keys }): JSX.Element {
  const typed = termsIn(keys);
  const { own } = keys;
  const trial = useAnswer(
    "trial",
    own === undefined ? null : { terms: { ...typed, terms: [], variables: "" }, system: own },
  );
  const isSlow = useLingering(own !== undefined && trial.isBusy);
  const { terms } = typed;
  // The diagram follows the leading terms of the user's own polynomials.
  const awaitsSample = trial.isBusy && own === lastSample;
  let drawn = typed;
  if (own !== undefined && trial.answer && !awaitsSample) {
    drawn = { ...typed, terms: trial.answer.terms, variables: `${trial.answer.variables}` };
  }
  const count = drawn.terms.length;
  const moving = Math.min(Math.max((wholeNumber(keys.moving) ?? 2) - 1, 1), count - 2);
  const size = own === undefined ? Math.max(wholeNumber(keys.size) ?? count, count) : count;
  const look = useLook(keys.axes);
  const { answer: picture, failure } = useAtOnce("chain_picture", {
    terms: drawn,
    looking: look.looking,
    size,
    moving,
    shows_timing: keys.timing === "1",
    shows_below: keys.below === "1",
  });

  // Random polynomials are drawn again for new terms, but the user's own are never replaced by a click.
  const isTyped = own !== undefined && own !== lastSample;
  const [replaced, setReplaced] = useState<string | undefined>(undefined);
  const [refusedFor, setRefusedFor] = useState<string | undefined>(undefined);

  function onMove(moved: string[], hint: Keys, index: number): void {
    if (isTyped) {
      setRefusedFor(own);
      return;
    }
    const isMiddle = index > 0 && index < moved.length - 1;
    const changes = { ...termKeys(moved), ...hint };
    if (isMiddle) changes.moving = index > 1 ? `${index + 1}` : undefined;
    if (own !== undefined) changes.own = sampled({ ...typed, terms: moved, variables: hint.vars ?? "" }).own;
    change(changes);
  }
  function removerOf(k: number): (() => void) | undefined {
    const isMiddle = k > 0 && k < count - 1;
    if (!isMiddle || count <= SHORTEST_CHAIN) return undefined;
    return () => change(termKeys(terms.toSpliced(k, 1)));
  }
  function replaceOwn(replacement: Keys): void {
    if (isTyped) setReplaced(own);
    go("criteria", { ...termKeys(drawn.terms), vars: drawn.variables, ...replacement });
  }
  const bringBack = replaced !== undefined && !isTyped && (
    <Action onClick={() => go("criteria", { own: replaced })}>Bring back my polynomials</Action>
  );
  const tryOwn = count === SHORTEST_CHAIN && (
    <Action onClick={() => change(sampled(typed))}>Try my own polynomials</Action>
  );
  const orTurn = picture?.solid ? ", or turn the box" : ", the ends of the chain";
  const howToMove = say`Click a square to try it as ${t(moving)}, the leading ${TERM} of ${f(moving)}. Drag ${t(0)} and ${t(count - 1)}${orTurn}.`;
  const options = <Options keys={keys} request={drawn} size={size} variables={picture?.variables ?? []} />;
  return (
    <main class="criteria">
      <div class="stack left">
        <Heading
          mode="chain"
          title={say`Which middle ${TERMS} let you skip ${S(0, count - 1)}?`}
          hint={isTyped ? FOLLOWS_YOURS : howToMove}
        />
        <TermPicture
          look={look}
          picture={picture}
          clicked={Math.min(moving, (picture?.exponents.length ?? count) - 2)}
          areRegions
          isStale={Boolean(failure)}
          onMove={onMove}
        />
        <div aria-live="polite">
          {isTyped && refusedFor === own && (
            <p class="note">
              <Text>{NOT_MOVED}</Text>
            </p>
          )}
        </div>
      </div>
      {own === undefined ? (
        <div class="stack">
          <TermBoxes
            terms={terms}
            failure={failure}
            alongside={picture?.is_natural ? { vars: undefined } : {}}
            onRemove={removerOf}
          >
            {options}
          </TermBoxes>
          <Cards
            cards={picture?.cards ?? []}
            hasProof={picture?.has_proof}
            lightsClauses
            isStale={Boolean(failure)}
            more={bringBack || tryOwn}
          />
        </div>
      ) : (
        <div class="stack">
          <TextBox
            label="Three polynomials"
            text={own}
            failure={trial.failure ?? failure}
            onEdit={(text) => change({ own: text })}
          />
          <Notes notes={trial.answer?.notes ?? []} />
          <div class="row">
            <Action onClick={() => replaceOwn(sampled(drawn))}>Draw random ones</Action>
            <Action onClick={() => replaceOwn({ own: undefined })}>
              <Text>{say`Back to ${TERMS}`}</Text>
            </Action>
            {bringBack}
            {isSlow && <Action onClick={trial.stop}>Stop</Action>}
          </div>
          <Cards hasProof cards={trial.answer?.cards ?? []} isStale={Boolean(trial.failure) || isSlow} />
        </div>
      )}
    </main>
  );
}

/** The last sample's leading terms are those in the link, so the diagram need not wait to have it read back. */
let lastSample: string | undefined;

/** Draws random polynomials with these leading terms. */
function sampled(request: TermsRequest): Keys {
  const { answer } = ask("sample", { terms: request, seed: Math.floor(Math.random() * 2 ** 32) });
  lastSample = answer ?? request.terms.join("\n");
  return { own: lastSample };
}

type OptionsProps = { keys: Keys; request: TermsRequest; size: number; variables: string[] };

function Options({ keys, request: { terms, order }, size, variables }: OptionsProps): JSX.Element {
  const last = terms.length - 1;
  const sizes = [...new Set([terms.length, terms.length + 1, terms.length + 2, size])];
  const spare = ["z", "w", "v", "u"].find((name) => !variables.includes(name));
  function addMiddleTerm(): void {
    change({ ...termKeys(terms.toSpliced(last, 0, terms[last] ?? "1")), moving: `${last + 1}` });
  }
  function setProblem(): void {
    const system = `variables: ${variables}\norder: ${order}\n${terms.join("\n")}`;
    visit("steps", system, { tool: "set", task: "chain", pair: `1,${terms.length}` });
  }
  return (
    <Menu name="Options">
      {() => (
        <>
          <ModeChoice mode="chain" />
          <div class="row">
            <Action isOff={terms.length >= MAX_TERMS} onClick={addMiddleTerm}>
              <Text>{say`Add a middle ${TERM}`}</Text>
            </Action>
            <Action isOff={!spare} onClick={() => change({ vars: `${variables},${spare}` })}>
              Add a variable
            </Action>
            <Action onClick={setProblem}>Set a problem</Action>
          </div>
          <Select
            label="Number of polynomials"
            value={`${size}`}
            choices={Object.fromEntries(
              sizes.map((n) => [n, n === terms.length ? `${n}: the chain alone` : `${n}`]),
            )}
            onChoose={(n) => change({ size: Number(n) === terms.length ? undefined : n })}
          />
          <Select
            label={say`${CAPITAL_TERM} order`}
            value={order}
            choices={ORDERS}
            onChoose={(by) => change({ by })}
          />
          <label class="field">
            <span class="label">Variables, greatest first</span>
            <input
              {...VERBATIM}
              value={keys.vars ?? ""}
              placeholder={variables.join(", ")}
              onInput={(event) => change({ vars: event.currentTarget.value || undefined })}
            />
          </label>
          <Tick name="below" isOn={keys.below === "1"}>
            {say`Dot the ${TERMS} below the lcm`}
          </Tick>
          {size === SHORTEST_CHAIN && (
            <Tick name="timing" isOn={keys.timing === "1"}>
              {say`Show which middle ${TERMS} come in time when pairs go by smallest lcm`}
            </Tick>
          )}
        </>
      )}
    </Menu>
  );
}
