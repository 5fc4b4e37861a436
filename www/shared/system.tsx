// Several views share one system of polynomials. This file has its text box and its settings.

import "./system.css";
import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Failure, Understood } from "../generated/types";
import { askOnce } from "./engine";
import { Action, Notes, ORDERS, Select, TextBox } from "./fields";
import { change, go, type Keys, useLink } from "./link";
import { CAPITAL_TERM, say } from "./prose";
import { Choices, Found } from "./reading";
import { OF_THE_OLD_LIST, OF_THE_OLD_RUN, startOf, without } from "./system-keys";
import { Text } from "./typeset";
import { useAnswer } from "./use-answer";
import { TEXTBOOK, words } from "./words";

/** Asks how the text is read, and remembers the last text that could be read. */
export function useSystem(system: string, hasDenominators = false): Props & { readable: string | null } {
  const {
    answer: understood,
    failure,
    isBusy,
  } = useAnswer("understand", { system, has_denominators: hasDenominators });
  const readable = useRef<string | null>(null);
  if (!isBusy && !failure) readable.current = system;
  return { system, understood, failure, readable: readable.current };
}

const FIELDS = {
  Q: "Rationals",
  "GF(2)": "GF(2)",
  "GF(3)": "GF(3)",
  "GF(7)": "GF(7)",
  "GF(32003)": "GF(32003)",
};
const HAS_DENOMINATOR = /=.*\/[ (\d+-]*[a-z]/;
const OTHER = "other";
/** With more variables than this, there are too many arrangements to list them all. */
const MAX_PERMUTED = 3;

type Props = {
  system: string;
  understood?: Understood;
  failure?: Failure;
  /** A new order or field changes these keys besides the text. */
  restart?: Keys;
  /** This is false where the answer does not depend on the order. */
  hasOwnOrder?: boolean;
  children?: ComponentChildren;
};

/** Shows the text of the system, how it was read, and its settings. The children are further settings. */
export function SystemBox({ children, rows, ...props }: Props & { rows?: number }): JSX.Element {
  return (
    <div class="stack system">
      <SystemText {...props} rows={rows} />
      <SystemSettings {...props}>{children}</SystemSettings>
    </div>
  );
}

export function SystemText({
  system: text,
  understood,
  failure,
  rows,
  children,
}: Props & { rows?: number }): JSX.Element {
  const { view, keys } = useLink();
  // This keeps the settings as they were last chosen, while the text is being typed over.
  const [typed, setTyped] = useState<{ text: string; order?: string; field?: string }>();
  const before = typed?.text === text ? typed : undefined;
  const chosen = (key: "order" | "field"): string | undefined =>
    before && !understood?.[`names_${key}`] ? before[key] : understood?.[key];
  function edit(system: string): void {
    setTyped({ text: system, order: chosen("order"), field: chosen("field") });
    change({ system, yours: undefined, ...OF_THE_OLD_LIST });
  }
  async function keep(key: string, value: string): Promise<void> {
    const { answer: system } = await askOnce("headed", { system: text, key, value });
    if (system !== undefined) edit(system);
  }
  function lost(key: "order" | "field"): JSX.Element | undefined {
    const old = chosen(key);
    const now = understood?.[key];
    if (!old || old === now) return undefined;
    return (
      <p class="note changed" aria-live="polite">
        The {key} was {old}, and with this text it is {now}.{" "}
        <button type="button" class="plain" onClick={() => keep(key, old)}>
          Keep {old}
        </button>
      </p>
    );
  }
  const isAskingForCurve = view === "ideal" && keys.ask === "implicit";
  const offersCurve = failure && HAS_DENOMINATOR.test(text) && !isAskingForCurve;
  return (
    <>
      <div class="pasted">
        <TextBox
          label="Polynomials"
          onOpenFile={(opened) => go(view, startOf(opened))}
          text={text}
          failure={failure}
          rows={rows}
          variables={understood?.variables ?? []}
          placeholder="One to a line, such as x^2 y - 1/2 z. Or paste your homework, or a program’s script."
          passedOver={understood?.passed_over}
          onEdit={edit}
        />
        {!failure && understood && understood.found.length > 0 && <Found understood={understood} />}
      </div>
      <div class="reading">
        <p class="small">{!failure && <Text>{understood?.summary ?? ""}</Text>}</p>
        {children}
      </div>
      {!failure && [lost("order"), lost("field"), <Notes key="notes" notes={understood?.notes ?? []} />]}
      {!failure && understood?.named[0] && (
        <div class="row readings">
          <Action
            onClick={() => go("steps", { system: text, tool: "divide", dividend: undefined, long: "1" })}
          >
            Divide it by the list
          </Action>
          <Action onClick={() => go("ideal", { system: text, ask: "member", member: undefined })}>
            Is it in the ideal?
          </Action>
        </div>
      )}
      {offersCurve && (
        <div class="row readings">
          <Action onClick={() => go("ideal", { system: text, ask: "implicit" })}>
            Find this curve’s equation
          </Action>
        </div>
      )}
      {!failure && <Choices text={text} choices={understood?.choices ?? []} onEdit={edit} />}
    </>
  );
}

/** `onTypeOver` is told when a choice has to be finished in the text. */
export function SystemSettings({
  system: text,
  understood,
  restart,
  hasOwnOrder = true,
  onTypeOver,
  children,
}: Props & { onTypeOver?: () => void }): JSX.Element {
  const { variables = [], order, field } = understood ?? {};
  const latest = useRef({ text, turn: Promise.resolve() });
  latest.current.text = text;

  // The text is the one place that holds these three, so that it means the same wherever it is pasted.
  function setHeader(key: string, value: string, isToEdit = false): void {
    // Quick choices wait their turn, so that each builds on the one before.
    latest.current.turn = latest.current.turn.then(async () => {
      const { answer: system } = await askOnce("headed", { system: latest.current.text, key, value });
      if (system === undefined) return;
      latest.current.text = system;
      change({ system, ...OF_THE_OLD_RUN, ...restart });
      if (!isToEdit) return;
      onTypeOver?.();
      requestAnimationFrame(() => selectInBox(system, `${key}: `, value));
    });
  }
  const templates = orderTemplates(variables);
  const arrangements =
    variables.length <= MAX_PERMUTED ? permutations(variables) : [variables, variables.toReversed()];
  return (
    <div class="settings">
      {hasOwnOrder && (
        <Select
          label={say`${CAPITAL_TERM} order`}
          value={order}
          choices={{ ...ORDERS, weights: "Weights…", matrix: "A matrix…" }}
          onChoose={(chosen) => setHeader("order", templates[chosen] ?? chosen, chosen in templates)}
        />
      )}
      <Select
        label="Variable order"
        value={understood && variables.join(", ")}
        choices={{
          ...Object.fromEntries(arrangements.map((names) => [names.join(", "), names.join(" ≻ ")])),
          [OTHER]: "Another…",
        }}
        onChoose={(chosen) =>
          setHeader("variables", chosen === OTHER ? variables.join(", ") : chosen, chosen === OTHER)
        }
      />
      <Select
        label="Field"
        value={field}
        choices={{ ...FIELDS, [OTHER]: "Another prime…" }}
        onChoose={(chosen) => setHeader("field", chosen === OTHER ? "GF(101)" : chosen, chosen === OTHER)}
      />
      {children}
      <TextbookTick restart={restart} />
    </div>
  );
}

/** Returns a weight order and a matrix order of the right size, for the reader to type over. */
function orderTemplates(variables: string[]): Record<string, string> {
  const ones = variables.map(() => 1);
  const rows = ones.map((_, row) => ones.map((_, column) => (row + column < ones.length ? 1 : 0)));
  return { weights: `weights(${ones.length ? ones : 1})`, matrix: `matrix(${rows.join("; ")})` };
}

function TextbookTick({ restart }: { restart?: Keys }): JSX.Element {
  const isTextbook = words() === "textbook";
  function toggle(): void {
    const settings = isTextbook ? without(...Object.keys(TEXTBOOK)) : TEXTBOOK;
    change({ ...settings, ...OF_THE_OLD_RUN, tried: undefined, ...restart });
  }
  return (
    <label
      class="tick-box textbook"
      title="Cox, Little and O’Shea’s words and symbols, unscaled remainders, oldest pair first, and no criteria"
    >
      <input type="checkbox" checked={isTextbook} onChange={toggle} />
      As in the textbook (Cox, Little, O’Shea)
    </label>
  );
}

/** Selects the part of a header line that the user is to type over: what is in brackets, or all of it. */
function selectInBox(system: string, key: string, value: string): void {
  const box = document.querySelector<HTMLTextAreaElement>(".system textarea");
  const start = system.indexOf(key + value) + key.length;
  box?.focus();
  box?.setSelectionRange(start + value.indexOf("(") + 1, start + value.replace(/\)$/, "").length);
}

function permutations(names: string[]): string[][] {
  if (names.length < 2) return [names];
  return names.flatMap((first, at) => permutations(names.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}
