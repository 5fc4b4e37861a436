// The other views' diagrams, driven by one key of their own, so that a lesson leaves the user's work alone.

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { TermPicture, useLook } from "../criteria/picture";
import { useAtOnce } from "../criteria/terms";
import { StandardTerms } from "../ideal/pictures";
import { WeightLine } from "../orders/ranking";
import { Card } from "../shared/card";
import { change, choice } from "../shared/link";
import { Members } from "../shared/members";
import { useQuickEngine } from "../shared/quick";
import { Tabs } from "../shared/tabs";
import { useAnswer } from "../shared/use-answer";
import { Working } from "../shared/working";
import type { FigureProps as Props } from "./lessons";
import { Dividing, Proving, Settling, Stepping } from "./staged";

const setState = (figure: string): void => change({ figure });

export function LiveFigure({ figure, ...rest }: Props): JSX.Element | null {
  const isReady = useQuickEngine(figure.kind === "lcm");
  if (figure.kind === "division") return <Dividing figure={figure} {...rest} />;
  if (figure.kind === "run") return <Stepping figure={figure} {...rest} />;
  if (figure.kind === "theorem") return <Settling figure={figure} {...rest} />;
  if (figure.kind === "proof") return <Proving figure={figure} {...rest} />;
  if (figure.kind === "ideal") return <Counting figure={figure} {...rest} />;
  if (figure.kind !== "weight") return isReady ? <Terms figure={figure} {...rest} /> : null;
  return <Weighing figure={figure} {...rest} />;
}

function Weighing({ state, onShow }: Props<"weight">): JSX.Element {
  useEffect(() => onShow({ state }));
  return <WeightLine weight={state ?? "3,2"} onWeight={setState} />;
}

function Terms({ figure, state, onShow }: Props<"lcm">): JSX.Element {
  const look = useLook(undefined);
  const request = {
    terms: { terms: state?.split(",") ?? figure.terms, variables: "x,y", order: "grevlex" },
    looking: look.looking,
    shading: "lcm" as const,
  };
  const { answer: picture, failure } = useAtOnce("shading_picture", request);
  const card = picture?.cards[0];
  useEffect(() => onShow({ tone: card?.tone, lcm: picture?.lcm }));
  return (
    <>
      {failure && <p role="alert">{failure.message}</p>}
      <TermPicture
        look={look}
        picture={picture}
        clicked={1}
        isStale={Boolean(failure)}
        onMove={(terms) => setState(`${terms}`)}
      />
      {card && <Card card={{ ...card, lines: [] }} isStatus />}
    </>
  );
}

function Counting({ figure: { systems }, state, onShow }: Props<"ideal">): JSX.Element {
  const names = Object.fromEntries(Object.keys(systems).map((name, at) => [`${at + 1}`, name]));
  const chosen = choice(state, names, "1");
  const asked = useAnswer(
    "overview",
    { system: systems[names[chosen] ?? ""] ?? "", axes: [], labels: "terms" },
    0,
  );
  const overview = asked.answer;
  useEffect(() => onShow({ tone: overview?.card.tone }));
  return (
    <>
      <Tabs label="System" value={chosen} choices={names} onChoose={setState} />
      <Working asked={asked} />
      {overview && (
        <>
          <div class="side-by-side">
            <div class="stack">
              <Members label="Given" name="f" list={overview.given} />
              <Members label="The reduced basis" name="g" list={overview.basis} />
            </div>
            <StandardTerms overview={overview} variables={["x", "y"]} isFlat />
          </div>
          <Card card={overview.card} isStatus />
        </>
      )}
    </>
  );
}
