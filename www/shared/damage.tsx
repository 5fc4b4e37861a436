// A banner tells the reader which parts of a link could not be read.

import type { JSX } from "preact";
import { type KeyForms, type Keys, mend } from "./link";

type Props = { view: string; keys: Keys; damage: string[]; forms: KeyForms };

export const LONGEST_QUOTATION = 30;
const MAX_NAMED_KEYS = 4;

function quoted(text: string): string {
  if (text.length > LONGEST_QUOTATION) return `“${text.slice(0, LONGEST_QUOTATION)}…”`;
  return `“${text}”`;
}

function fits(forms: KeyForms, key: string, value: string): boolean {
  const form = Object.hasOwn(forms, key) ? forms[key] : undefined;
  if (form === undefined) return false;
  return form instanceof RegExp ? form.test(value) : Object.hasOwn(form, value);
}

/** Says what could not be read in the link. The views pass over such keys. */
export function LinkDamage({ view, keys, damage, forms }: Props): JSX.Element | null {
  const entries = Object.entries(keys).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const unfit = entries.filter(([key, value]) => !fits(forms, key, value));
  const named = unfit.slice(0, MAX_NAMED_KEYS).map(([key, value]) => quoted(value ? `${key}=${value}` : key));
  const sentences = [...damage];
  if (unfit.length > 0) sentences.push(`It has ${named.join(", ")}, which Staircase cannot use.`);
  if (sentences.length === 0) return null;
  const sound = Object.fromEntries(entries.filter((entry) => !unfit.includes(entry)));
  return (
    <p role="alert" class="banner">
      This link could not be read in full. {sentences.join(" ")} The rest is shown.{" "}
      <button type="button" class="plain" onClick={() => mend(view, sound)}>
        Dismiss
      </button>
    </p>
  );
}
