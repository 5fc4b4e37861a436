// These are the selects, buttons and text boxes that all views share.

import "./fields.css";
import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Failure } from "../generated/types";
import { FileOpener } from "./files";
import type { Prose } from "./prose";
import { Choices } from "./reading";
import { Text } from "./typeset";
import { plainly } from "./words";

export const ORDERS = { lex: "Lex", grlex: "Grlex", grevlex: "Grevlex" };

type SelectProps<T> = {
  label: Prose;
  /** The value is undefined while it is not known. */
  value: T | undefined;
  /** A list keeps its order, which an object does not if its keys are numbers. */
  choices: Record<string, Prose> | [string, Prose][];
  onChoose: (value: T) => void;
};

/** A value that is not among the choices is shown as it is. */
export function Select<T extends string>({ label, value, choices, onChoose }: SelectProps<T>): JSX.Element {
  const id = useId();
  const listed = Array.isArray(choices) ? choices : Object.entries(choices);
  const entries: [string, Prose][] = listed.some(([key]) => key === value)
    ? listed
    : [[value ?? "", value ?? "…"], ...listed];
  return (
    <div class="field">
      <label class="label" for={id}>
        <Text>{label}</Text>
      </label>
      <select
        id={id}
        value={value ?? ""}
        disabled={value === undefined}
        onChange={(event) => onChoose(event.currentTarget.value as T)}
      >
        {entries.map(([key, words]) => (
          <option key={key} value={key}>
            {plainly(words)}
          </option>
        ))}
      </select>
    </div>
  );
}

type ActionProps = { isOff?: boolean; kind?: string; onClick: () => void; children: ComponentChildren };

/** This button keeps the keyboard's focus when it goes off. */
export function Action({ isOff, kind, onClick, children }: ActionProps): JSX.Element {
  return (
    <button type="button" class={kind} aria-disabled={isOff} onClick={() => isOff || onClick()}>
      {children}
    </button>
  );
}

/**
 * Makes a handler for a group of answer boxes, which checks them when Enter is pressed in one.
 * A form would do the same, but a sandboxed frame may forbid forms.
 */
export function onEnter(check: () => void): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.key === "Enter" && !event.isComposing && event.target instanceof HTMLInputElement) check();
  };
}

export const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off" } as const;

/** A box grows with its text up to this many rows, and then scrolls. */
const MAX_ROWS = 9;
const MAX_VARIABLE_KEYS = 12;

type BoxProps = {
  label: string;
  text: string;
  failure?: Failure;
  placeholder?: string;
  rows?: number;
  /** With these, a phone gets a row of keys. */
  variables?: string[];
  /** The engine made no use of these stretches of the text, so they are struck out. */
  passedOver?: [number, number][];
  onOpenFile?: (text: string) => void;
  onEdit: (text: string) => void;
};

/** This box takes polynomials, and underlines the place of a mistake. */
export function TextBox({
  label,
  text,
  failure,
  placeholder,
  rows = 4,
  variables,
  passedOver = [],
  onOpenFile,
  onEdit,
}: BoxProps): JSX.Element {
  const id = useId();
  const backdrop = useRef<HTMLDivElement>(null);
  const { start = 0, end = 0 } = failure?.place ?? {};
  const message = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => revealMistake(message.current), [failure?.message]);
  function follow(box: HTMLTextAreaElement | null): void {
    if (box && backdrop.current) backdrop.current.scrollTop = box.scrollTop;
  }
  return (
    <div class="field boxed">
      <label class="label" for={id}>
        {label}
      </label>
      {onOpenFile && <FileOpener onOpen={onOpenFile} />}
      <div class="text-box">
        {failure?.place && (
          <div class="backdrop" aria-hidden="true" ref={backdrop}>
            {text.slice(0, start)}
            <mark>{text.slice(start, end)}</mark>
            {`${text.slice(end)}\n`}
          </div>
        )}
        <textarea
          {...VERBATIM}
          id={id}
          ref={follow}
          value={text}
          placeholder={placeholder}
          rows={Math.max(rows, text.split("\n", MAX_ROWS).length)}
          style={{ "--rows": rows }}
          aria-invalid={failure?.kind === "input"}
          onInput={(event) => onEdit(event.currentTarget.value)}
          onScroll={(event) => follow(event.currentTarget)}
        />
        {!failure && passedOver.length > 0 && (
          <div class="backdrop" aria-hidden="true" ref={backdrop}>
            {struckOut(text, passedOver)}
          </div>
        )}
      </div>
      {failure && (
        <p role="alert" ref={message}>
          {failure.message}
        </p>
      )}
      {variables && <KeyRow variables={variables} />}
      <Choices text={text} choices={failure?.choices ?? []} onEdit={onEdit} />
    </div>
  );
}

/** Returns the whole text, with a line through each of these stretches. */
function struckOut(text: string, stretches: [number, number][]): ComponentChildren {
  const pieces: ComponentChildren[] = [];
  let done = 0;
  for (const [from, to] of stretches) {
    pieces.push(text.slice(done, from), <s key={from}>{text.slice(from, to)}</s>);
    done = to;
  }
  return [...pieces, `${text.slice(done)}\n`];
}

/** Scrolls to a mistake's message, and within the box to its place unless the user is typing there. */
function revealMistake(message: HTMLElement | null): void {
  const field = message?.parentElement;
  const box = field?.querySelector("textarea");
  const place = field?.querySelector("mark");
  if (box && place && document.activeElement !== box) box.scrollTop = place.offsetTop - box.clientHeight / 2;
  message?.scrollIntoView({ block: "nearest" });
}

/** This row has the keys that a phone's keyboard hides. It types into the box of the field that it is in. */
export function KeyRow({ variables }: { variables: string[] }): JSX.Element {
  function type(button: HTMLElement, text: string): void {
    const box = button.closest(".field")?.querySelector<HTMLInputElement>("textarea, input:not([type])");
    if (!box) return;
    if (document.activeElement !== box) box.focus();
    box.setRangeText(text, box.selectionStart ?? 0, box.selectionEnd ?? 0, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
  }
  const names = new Set([...variables, ...["x", "y", "z"].slice(variables.length)]);
  return (
    <div class="key-row">
      {["^", ...[...names].slice(0, MAX_VARIABLE_KEYS), "(", ")", "+", "-", "/"].map((key) => (
        <button
          key={key}
          type="button"
          tabIndex={-1}
          // The box keeps the focus, and so the keyboard stays up.
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => type(event.currentTarget, key)}
        >
          {key}
        </button>
      ))}
    </div>
  );
}

export function Notes({ notes }: { notes: string[] }): JSX.Element {
  return (
    <>
      {notes.map((note) => (
        <p key={note} class="note">
          {note}
        </p>
      ))}
    </>
  );
}
