import type { JSX } from "preact";
import type { Played } from "../generated/types";
import { BasisList } from "../shared/members";

/** The reduced basis, if this beat has it. While the text is being read again, it is no longer its answer. */
export function Result({ played, isAnswer }: { played?: Played; isAnswer: boolean }): JSX.Element | null {
  if (!played?.basis) return null;
  return (
    <>
      {!played.is_ending && (
        <p class="lines">No pair is left. The next lines tidy the list into this reduced basis:</p>
      )}
      <BasisList basis={played.basis} isAnswer={isAnswer} />
    </>
  );
}
