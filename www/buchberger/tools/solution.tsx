// This tool writes out a whole run as a worked solution, to print or to save.

import type { JSX } from "preact";
import { Offers } from "../../export/offers";
import { TooBig } from "../../export/system";
import { Card } from "../../shared/card";
import { Action } from "../../shared/fields";
import { printPage } from "../../shared/refusals";
import { Unfolded } from "../../shared/typeset";
import { useAnswer } from "../../shared/use-answer";
import { Working } from "../../shared/working";
import { solutionFiles } from "../exports";
import type { ModeProps } from "../system";
import { ToolPage } from "./frame";

export function Solution(props: ModeProps): JSX.Element {
  const { start } = props;
  const asked = useAnswer("solution_cards", { start });
  const { answer: cards = [], failure } = asked;
  const isLimit = failure && failure.kind !== "input";
  return (
    <ToolPage {...props} title="A worked solution" hint="Every pair with its reason, and every division.">
      <Working asked={asked} />
      {isLimit ? (
        <TooBig system={start.system} />
      ) : (
        <Offers offers={solutionFiles(start)}>
          <Action kind="primary" isOff={asked.isBusy || Boolean(failure)} onClick={printPage}>
            Print
          </Action>
        </Offers>
      )}
      <Unfolded.Provider value={true}>
        <div class="sheet awaited" aria-busy={asked.isBusy}>
          {!isLimit && cards.map((card) => <Card card={card} />)}
        </div>
      </Unfolded.Provider>
    </ToolPage>
  );
}
