// A pasted text may name polynomials besides its generators, and the reader can ask about those.

import type { JSX } from "preact";
import type { Named } from "../generated/types";
import { Action } from "./fields";
import { Mathematics } from "./typeset";

type Props = {
  /** The system's text names these polynomials besides its generators. */
  named: Named[];
  /** This is the text in the box. */
  text: string;
  onChoose: (text: string) => void;
};

/** Offers the polynomials that a text names, unless the only one is in the box already. */
export function NamedPolynomials({ named, text, onChoose }: Props): JSX.Element | null {
  if (named.every((polynomial) => polynomial.text === text)) return null;
  return (
    <fieldset class="row" aria-label="Polynomials that your text names">
      <span class="small">Your text names</span>
      {named.map((polynomial) => (
        <Action isOff={polynomial.text === text} onClick={() => onChoose(polynomial.text)}>
          <Mathematics>{polynomial.formula}</Mathematics>
        </Action>
      ))}
    </fieldset>
  );
}
