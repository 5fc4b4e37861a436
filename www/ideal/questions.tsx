// These parts take a question about an ideal and show its answer. Each answer has a worker of its own, so
// that a slow one holds up no other.

import type { ComponentChildren, JSX } from "preact";
import type { Card as CardData, Failure, Question, Understood } from "../generated/types";
import { Card } from "../shared/card";
import { TextBox } from "../shared/fields";
import { change, choice, go, type Keys } from "../shared/link";
import { NamedPolynomials } from "../shared/named";
import { Tabs } from "../shared/tabs";
import { Mathematics } from "../shared/typeset";
import { mistakeIn, useAnswer } from "../shared/use-answer";
import { OpenInSteps } from "../shared/visits";
import { Working } from "../shared/working";
import { OF_TWO, type Topic } from "./asking";

type AnswerProps = {
  system: string | null;
  question?: Question;
  /** This draws the box whose text is asked about, with any mistake in it. */
  children?: (mistake?: Failure) => ComponentChildren;
};

export function Answer({ system, question, children }: AnswerProps): JSX.Element {
  const asked = useAnswer("ask_ideal", system === null || !question ? null : { system, question });
  const { answer: cards = [], failure, isBusy } = asked;
  return (
    <>
      {children?.(mistakeIn(asked))}
      <Working asked={asked} />
      {groupsOf(cards).map((group) => (
        <div
          class={`derivation ${failure ? "stale" : "awaited"}`}
          aria-busy={isBusy}
          inert={Boolean(failure)}
        >
          {group.map((card) => (
            <Card card={card} isStatus>
              {card.system && (
                <OpenInSteps system={card.system} yours={system ?? undefined} kind="plain small">
                  Step through this basis
                </OpenInSteps>
              )}
            </Card>
          ))}
        </div>
      ))}
    </>
  );
}

/** Groups neighbouring cards without a title, so that an answer stands out and its working reads as one page. */
function groupsOf(cards: CardData[]): CardData[][] {
  const groups: CardData[][] = [];
  for (const card of cards) {
    const last = groups.at(-1);
    if (last?.[0]?.title.length === 0 && card.title.length === 0) last.push(card);
    else groups.push([card]);
  }
  return groups;
}

type SubjectProps = { topic: Topic; keys: Keys; text?: string; understood?: Understood; mistake?: Failure };

/** Here the user says what the question is about. */
export function Subject({ topic, keys, text = "", understood, mistake }: SubjectProps): JSX.Element | null {
  const box = (key: string, label: string, rows = 1): JSX.Element => (
    <TextBox
      label={label}
      text={text}
      rows={rows}
      failure={mistake}
      onEdit={(typed) => change({ [key]: typed })}
    />
  );
  const ticks = (key: string, label: string, hint: string): JSX.Element => {
    const { variables = [], symbols = [] } = understood ?? {};
    const chosen = text.split(",");
    const toggle = (name: string): void =>
      change({ [key]: `${variables.filter((x) => chosen.includes(x) !== (x === name))}` });
    return (
      <>
        <fieldset class="row choices">
          <legend class="label">{label}</legend>
          {variables.map((name, x) => (
            <label key={name} class="tick-box">
              <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
              <Mathematics>{symbols[x] ?? []}</Mathematics>
            </label>
          ))}
        </fieldset>
        {understood && !text && <p class="hint">{hint}</p>}
        {mistake && <p role="alert">{mistake.message}</p>}
      </>
    );
  };
  switch (topic) {
    case "member":
      return (
        <>
          {box("member", "Is this polynomial in the ideal?")}
          {!text.trim() && <p class="hint">Type the polynomial that you want to test.</p>}
          <NamedPolynomials
            named={understood?.named ?? []}
            text={text}
            onChoose={(member) => change({ member })}
          />
        </>
      );
    case "eliminate":
      return ticks("eliminate", "Eliminate", "Tick a variable to eliminate.");
    case "implicit":
      return ticks(
        "parameters",
        "The parameters",
        "Under Polynomials, give each coordinate in a line such as x = (1 - t^2)/(1 + t^2).",
      );
    case "ring":
      return box("multiply", "Multiply by");
    case "compare":
      return (
        <>
          {box("other", "Your polynomials generate I, and these J", 2)}
          {!text && <p class="hint">Type the generators of the second ideal.</p>}
          <Tabs
            label="Of the two ideals"
            value={choice(keys.ask, OF_TWO, "compare")}
            choices={OF_TWO}
            onChoose={(ask) => go("ideal", { ask })}
          />
        </>
      );
    default:
      return null;
  }
}
