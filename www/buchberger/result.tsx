import type { JSX } from "preact";
import type { Played } from "../generated/types";
import { Action } from "../shared/fields";
import { go } from "../shared/link";
import { BasisList } from "../shared/members";

type Props = {
  played?: Played;
  /** While the text is being read again, the basis is no longer its answer. */
  isAnswer: boolean;
  /** With the text of the system, the end of the run leads on to its solutions. */
  system?: string;
};

/** This is the reduced basis, if the beat has it. */
export function Result({ played, isAnswer, system }: Props): JSX.Element | null {
  const { basis, is_ending } = played?.facts ?? {};
  if (!basis) return null;
  return (
    <>
      {!is_ending && (
        <p class="lines">No pair is left. The next lines tidy the list into this reduced basis:</p>
      )}
      <BasisList basis={basis} isAnswer={isAnswer} />
      {is_ending && system !== undefined && (
        <div class="row extras">
          <Action onClick={() => go("ideal", { system, ask: undefined })}>See the solutions in Ideal</Action>
        </div>
      )}
    </>
  );
}
