// Every mode of Steps shows the system in one line, with its settings and its text box.

import type { JSX } from "preact";
import type { Criteria, Remainders, Selection, Start } from "../generated/types";
import { Action, Notes, Select } from "../shared/fields";
import { change, choice, type Keys } from "../shared/link";
import { Menu } from "../shared/menu";
import { SystemSettings, SystemText } from "../shared/system";
import { OF_THE_OLD_RUN } from "../shared/system-keys";
import { Text } from "../shared/typeset";
import { Cast, type CastList } from "../stage/cast";
import type { Editor } from "./editor";
import { OPENING_SYSTEM } from "./examples";
import type { Run } from "./use-run";

export const CRITERIA: Record<Criteria, string> = {
  none: "None",
  coprime: "Coprime",
  chain: "Coprime, chain",
  extended: "Up to extended",
  "gebauer-moeller": "Gebauer–Möller",
};
export const SELECTIONS: Record<Selection, string> = {
  normal: "Smallest lcm",
  fifo: "Oldest",
  sugar: "Smallest sugar",
};

export const REMAINDERS: Record<Remainders, string> = { monic: "Made monic", unscaled: "As they come" };

/** Until the engine has read the text, the line shows this many of its characters. */
const LONGEST_AS_TYPED = 300;

export function startIn(keys: Keys): Start {
  return {
    system: keys.system ?? OPENING_SYSTEM,
    criteria: choice(keys.criteria, CRITERIA, "extended"),
    selection: choice(keys.select, SELECTIONS, "normal"),
    remainders: choice(keys.remainders, REMAINDERS, "monic"),
  };
}

/** Each mode of the view is given these. */
export type ModeProps = { start: Start; keys: Keys; run: Run; editor: Editor };

/** Shows the list and the order in force, with the ways to change them. */
export function SystemLine({ start, keys, run, editor, list }: ModeProps & { list?: CastList }): JSX.Element {
  const restart = { ...OF_THE_OLD_RUN, step: keys.step === "end" ? "end" : undefined };
  function edit(): void {
    editor.hold();
    requestAnimationFrame(() => document.querySelector<HTMLElement>(".system textarea")?.focus());
  }
  return (
    <div class="system-line">
      {list ? (
        <Cast list={list} />
      ) : (
        <p class="cast as-typed">{start.system.slice(0, LONGEST_AS_TYPED).replaceAll("\n", "; ")}</p>
      )}
      <p class="setting">{run.understood && <Text>{run.understood.setting}</Text>}</p>
      <Action onClick={edit}>Edit</Action>
      <Menu name="Settings">
        {(close) => (
          <SystemSettings
            system={start.system}
            understood={run.understood}
            restart={restart}
            onTypeOver={() => {
              close();
              editor.hold();
            }}
          >
            <Select
              label="Criteria"
              value={start.criteria}
              choices={CRITERIA}
              onChoose={(criteria) => change({ criteria, ...restart })}
            />
            <Select
              label="Selection"
              value={start.selection}
              choices={SELECTIONS}
              onChoose={(select) => change({ select, ...restart })}
            />
            <Select
              label="Remainders"
              value={start.remainders}
              choices={REMAINDERS}
              onChoose={(remainders) => change({ remainders, ...restart })}
            />
          </SystemSettings>
        )}
      </Menu>
    </div>
  );
}

/** Shows the text box if it is open. The notes on a doubtful text show either way, until the stepping begins. */
export function SystemEditor({ start, keys, run, editor }: ModeProps): JSX.Element | null {
  if (!editor.isOpen) {
    if (keys.step || keys.tool) return null;
    return <Notes notes={run.understood?.notes ?? []} />;
  }
  function finish(): void {
    editor.close();
    document.querySelector<HTMLElement>(".system-line > button")?.focus();
  }
  return (
    <div class={editor.isHeld ? "stack system editor in-use" : "stack system editor"} onFocusIn={editor.hold}>
      <SystemText system={start.system} understood={run.understood} failure={run.failure} rows={2}>
        <Action isOff={Boolean(run.failure)} onClick={finish}>
          Done
        </Action>
      </SystemText>
    </div>
  );
}
