// This tool divides any polynomial by the list, line by line. The reader may choose the divisors.

import type { JSX } from "preact";
import { documentOffers } from "../../export/offers";
import { useExports } from "../../export/registry";
import { useStripExports } from "../../export/strip";
import type { Dividing } from "../../generated/types";
import { Card } from "../../shared/card";
import { isExample } from "../../shared/example-text";
import { Action, Select, TextBox } from "../../shared/fields";
import { change, wholeNumber } from "../../shared/link";
import { NamedPolynomials } from "../../shared/named";
import { f, say } from "../../shared/prose";
import { Text, Unfolded } from "../../shared/typeset";
import { Controls, linePlayer } from "../../stage/controls";
import { useFrame } from "../../stage/frame";
import { Stage } from "../../stage/stage";
import { stepIn } from "../running";
import { type ModeProps, SystemEditor, SystemLine } from "../system";
import { useAbout } from "../use-run";
import { BackToSteps, GIVEN_LIST } from "./frame";

/** Reads a list of numbers that count from 1, and passes over anything else in it. */
function indices(text: string): number[] {
  const listed = text.split(",").map((number) => wholeNumber(number) ?? 0);
  return listed.filter((number) => number > 0).map((number) => number - 1);
}

const numbers = (list: number[]): string => list.map((k) => k + 1).join();

/** This is said over the list's leading terms, until there is something to divide. */
const INVITATION = {
  title: ["What do you want to divide?"],
  sentence: ["Type a polynomial in the box. It is then divided by your list, one line at a time."],
  cards: [],
};

export function Divide(props: ModeProps): JSX.Element {
  const { keys, run, editor } = props;
  const frame = useFrame();
  const isByHand = keys.picks !== undefined;
  const named = run.understood?.named ?? [];
  const given = keys.dividend ?? named[0]?.text;
  // Only a built-in example is given a sample to divide.
  const isAsking = given === undefined ? !isExample(props.start.system) : given.trim() === "";
  const division = {
    step: stepIn(keys),
    dividend: given ?? null,
    first: indices(keys.first ?? ""),
    picks: isByHand ? indices(keys.picks ?? "") : null,
    is_long: true,
  };
  const request = frame.viewing && {
    subject: isAsking ? GIVEN_LIST : { division },
    line: wholeNumber(keys.line) ?? null,
    viewing: frame.viewing,
  };
  const { kept: played, failure, isFresh } = useAbout(run, "play", request ?? null, run.progress?.is_done);
  const dividing = played?.facts.dividing;
  const beat = played && (dividing ? played.beat : { ...played.beat, ...INVITATION, views: [] });
  // A finished division stays finished, so that a change shows in its remainder at once.
  const again = { line: keys.line && beat?.line !== beat?.lines ? "1" : undefined };
  function setDividend(dividend: string): void {
    change({ dividend, picks: isByHand ? "" : undefined, ...again });
  }
  const long = dividing?.long;
  useExports({ groups: documentOffers("The long division", "division", long && !failure ? [long] : []) });
  useStripExports(dividing && !failure ? { start: props.start, subject: { division } } : undefined);
  const lists: Record<string, string> = { 0: "the given list" };
  if (wholeNumber(keys.step)) lists[division.step] = `the list at pair ${division.step}`;
  lists.end = run.progress?.is_done ? "the Gröbner basis" : "the list so far";
  return (
    <>
      <SystemLine {...props} list={beat} />
      <Stage
        frame={frame}
        beat={beat}
        name={dividing ? "The division" : "The list"}
        isStale={Boolean(run.failure ?? failure)}
        overlay={
          keys.long &&
          long && (
            <Unfolded.Provider value={true}>
              <Card card={long} />
            </Unfolded.Provider>
          )
        }
        actions={
          <>
            <Action
              kind="plain small"
              isOff={!long}
              onClick={() => change({ long: keys.long ? undefined : "1" })}
            >
              {keys.long ? "Picture" : "Long division"}
            </Action>
            <BackToSteps />
          </>
        }
        above={
          <>
            <SystemEditor {...props} />
            <div class="dividing">
              <TextBox
                label="Divide this"
                rows={1}
                text={keys.dividend ?? dividing?.dividend ?? ""}
                failure={failure}
                variables={run.understood?.variables}
                placeholder="Type a polynomial"
                onEdit={setDividend}
              />
              <Select
                label="By"
                value={keys.step ?? "0"}
                choices={lists}
                onChoose={(step) => change({ step: step === "0" ? undefined : step, ...again })}
              />
            </div>
            <NamedPolynomials named={named} text={given ?? ""} onChoose={setDividend} />
            {dividing && isByHand && <Picks dividing={dividing} />}
            {dividing && !isByHand && <Order order={dividing.order} again={again} />}
          </>
        }
      />
      <Controls
        player={linePlayer(beat, isFresh, (line) => change({ line: line?.toString() }))}
        onMove={editor.close}
        isHeld={editor.isHeld}
      />
    </>
  );
}

function Order({ order, again }: { order: number[]; again: { line?: string } }): JSX.Element {
  const putFirst = (k: number): void =>
    change({ first: numbers([k, ...order.filter((other) => other !== k)]), ...again });
  return (
    <div class="row divisors">
      <span class="label">In this order</span>
      {order.map((k, at) => (
        <button
          key={k}
          type="button"
          aria-label={`Try f${k + 1} first`}
          title="Try this one first"
          onClick={() => at > 0 && putFirst(k)}
        >
          <Text>{f(k)}</Text>
        </button>
      ))}
      <button type="button" class="plain small" onClick={() => change({ picks: "", line: undefined })}>
        Let me pick
      </button>
    </div>
  );
}

function Picks({ dividing: { picks, fitting } }: { dividing: Dividing }): JSX.Element {
  const keep = (list: number[]): void => change({ picks: numbers(list), line: undefined });
  return (
    <div class="row divisors">
      {fitting.map((k, at) => (
        <Action key={at} kind="primary" onClick={() => keep([...picks, k])}>
          <Text>{say`Use ${f(k)}`}</Text>
        </Action>
      ))}
      <Action isOff={picks.length === 0} onClick={() => keep(picks.slice(0, -1))}>
        Undo
      </Action>
      <button type="button" class="plain small" onClick={() => change({ picks: undefined, line: undefined })}>
        Take the first that fits
      </button>
    </div>
  );
}
