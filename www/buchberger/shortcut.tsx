import type { JSX } from "preact";
import { Card } from "../shared/card";
import { Action } from "../shared/fields";
import { change } from "../shared/link";
import { BasisList } from "../shared/members";
import { useAnswer, useLingering } from "../shared/use-answer";
import { Working } from "../shared/working";
import type { Run } from "./use-run";

type Props = { system: string; run: Run; isWanted: boolean };

/** Says why a run swells, and gives its basis without the steps. */
export function Shortcut({ system, run, isWanted }: Props): JSX.Element | null {
  const swelling = run.isCurrent && !run.progress?.is_done ? run.progress?.swelling : undefined;
  const isSlow = useLingering(Boolean(swelling));
  const asked = useAnswer("shortcut", isWanted && isSlow ? { system } : null);
  if (!swelling || !isSlow) return null;
  const { card, basis } = (isWanted && !asked.isBusy && !asked.failure && asked.answer) || {};
  function take(): void {
    run.pause();
    change({ shortcut: "1" });
  }
  return card && basis ? (
    <Card card={card}>
      <BasisList basis={basis} isAnswer />
    </Card>
  ) : (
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
