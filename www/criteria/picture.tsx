import type { JSX } from "preact";
import type { Exploration, Scene } from "../generated/types";
import { Flat } from "../picture/flat";
import { AxisChoice, Captions, exponentsAt, Legend, termText } from "../picture/parts";
import { Solid } from "../picture/solid";
import { change, type Keys, useLink } from "../shared/link";
import { type Prose, say } from "../shared/prose";
import { Text } from "../shared/typeset";

type Props = {
  picture: Exploration;
  /** The term that a click moves, and through which the slice goes. */
  clicked: number;
  areRegions?: boolean;
  isStale: boolean;
  /** Gets all the terms after a move, and the key that keeps the variables as they are. */
  onMove: (terms: string[], keys: Keys, moved: number) => void;
  onFreeze: (lengths: (number | null)[]) => void;
};

/** The diagram of some terms: flat, and for three variables solid too. */
export function TermPicture({ picture, clicked, areRegions, isStale, onMove, onFreeze }: Props): JSX.Element {
  const isGuessing = useLink().keys.present === "0" && areRegions;
  const { variables, exponents } = picture;
  const flat = isGuessing ? withoutRegions(picture.flat) : picture.flat;
  const solid = isGuessing && picture.solid ? withoutRegions(picture.solid) : picture.solid;
  const base = exponents[clicked] ?? [];
  function move(index: number, moved: number[]): void {
    const terms = exponents.with(index, moved).map((term) => termText(variables, term));
    onMove(terms, { vars: `${variables}` === "x,y" ? undefined : `${variables}` }, index);
  }
  const hidden = variables.flatMap((_, x) => (flat.axes.some((axis) => axis.variable === x) ? [] : x));
  const cut = solid?.axes.findIndex((axis) => axis.variable === hidden[0]) ?? 0;
  const layer = solid?.marks.find((mark) => mark.index === clicked)?.at[cut] ?? 0;
  const legend = solid ? [...solid.legend, ...flat.legend] : flat.legend;
  const both = [...flat.captions, ...(solid?.captions ?? [])];
  const captions = new Map(both.map((caption) => [JSON.stringify(caption), caption]));
  const entries = [
    ...new Map<string, Prose>(legend),
    ...(flat.late.length || solid?.late.length ? [LATE] : []),
  ];
  return (
    <div class={`stack picture${solid ? " with-solid" : ""}${isStale ? " stale" : ""}`}>
      <div class="figures">
        {solid && (
          <Solid
            scene={solid}
            name="The terms in three dimensions"
            air="none"
            slice={[cut, layer]}
            onPick={(at) => move(clicked, exponentsAt(solid, at, base))}
          />
        )}
        <Flat
          scene={flat}
          name="The terms on a grid"
          terms={{ variables, base, areRegions: areRegions && !isGuessing, clauses: picture.clauses }}
          mover={{ exponents, clicked, move, freeze: onFreeze }}
        />
      </div>
      <Legend entries={entries} />
      {hidden.length > 0 && (
        <div class="row fields">
          <AxisChoice scene={flat} variables={variables} onChoose={(axes) => change({ axes })} />
          {hidden.map((x) => (
            <label key={variables[x]} class="field">
              <span class="label">
                <Text>{say`Power of ${{ math: picture.symbols[x] ?? [] }}`}</Text>
              </span>
              <input
                type="number"
                min={0}
                value={base[x]}
                onInput={({ currentTarget: box }) => {
                  if (/^\d{1,9}$/.test(box.value)) move(clicked, base.with(x, Number(box.value)));
                }}
              />
            </label>
          ))}
        </div>
      )}
      <Captions captions={[...captions.values()]} />
    </div>
  );
}

const withoutRegions = (scene: Scene): Scene => ({
  ...scene,
  fills: scene.fills.map(() => "none"),
  endless: scene.endless.map(() => null),
  late: [],
  legend: [],
  captions: [],
});

const LATE: [string, string] = ["late", "Extended, but too late"];
