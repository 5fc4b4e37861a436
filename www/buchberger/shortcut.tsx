// When a run swells, this card says why, and offers its basis without the steps.

import type { JSX } from "preact";
import { Card } from "../shared/card";
import { Action } from "../shared/fields";
import { change } from "../shared/link";
import { BasisList } from "../shared/members";
import { useAnswer, useLingering } from "../shared/use-answer";
import { Working } from "../shared/working";
import type { Run } from "./use-run";

type Props = { system: string; run: Run; isWanted: boolean };

export function Shortcut({ system, run, isWanted }: Props): JSX.Element | null {
  const swelling = run.isCurrent && !run.progress?.is_done ? run.progress?.swelling : undefined;
  const isSlow = useLingering(Boolean(swelling));
  const asked = useAnswer("shortcut", isWanted && isSlow ? { system } : null);
  if (!swelling || !isSlow) return null;
  const isAnswered = isWanted && !asked.isBusy && !asked.failure;
  if (isAnswered && asked.answer) {
    return (
      <Card card={asked.answer.card}>
        <BasisList basis={asked.answer.basis} isAnswer />
      </Card>
    );
  }
  function take(): void {
    run.pause();
    change({ shortcut: "1" });
  }
  return (
    <Card card={swelling}>
      <Working asked={asked} />
      {!isWanted && (
        <div class="row">
          <Action kind="primary" onClick={take}>
            Get the basis by way of grevlex
          </Action>
        </div>
      )}
    </Card>
  );
}
