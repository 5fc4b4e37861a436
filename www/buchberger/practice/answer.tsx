// This tool checks a basis that the student has worked out elsewhere.

import type { JSX } from "preact";
import { Hints } from "../../picture/hints";
import { Card } from "../../shared/card";
import { Notes, TextBox } from "../../shared/fields";
import { change } from "../../shared/link";
import { mistakeIn, useAnswer } from "../../shared/use-answer";
import { Verdict, Working } from "../../shared/working";
import type { ModeProps } from "../system";
import { ToolPage } from "../tools/frame";

/** Where there are hints, the cards after these are kept back until the student has taken them. */
const CARDS_BEFORE_HINTS = 2;

export function CheckAnswer(props: ModeProps): JSX.Element {
  const { start, keys, run } = props;
  const text = keys.answer ?? "";
  const review = useAnswer(
    "review",
    text.trim() && !run.failure ? { system: start.system, answer: text } : null,
  );
  const { cards = [], help } = review.answer ?? {};
  return (
    <ToolPage {...props} title="Is your basis right?" hint="Any Gröbner basis of the same ideal is.">
      <TextBox
        label="Your basis"
        text={text}
        failure={mistakeIn(review)}
        variables={run.understood?.variables}
        placeholder="From your homework, or as another program printed it"
        onEdit={(answer) => change({ answer: answer || undefined })}
      />
      <Notes notes={review.answer?.notes ?? []} />
      <Working asked={review} />
      <Verdict cards={help ? cards.slice(0, CARDS_BEFORE_HINTS) : cards} asked={review} />
      {help && !review.failure && (
        <Hints key={text} help={help}>
          {cards.slice(CARDS_BEFORE_HINTS).map((card) => (
            <Card card={card} />
          ))}
        </Hints>
      )}
    </ToolPage>
  );
}
