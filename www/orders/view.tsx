// The Orders view has one tab for each question about term orders.

import type { JSX } from "preact";
import { ANY, choice, FLAG, go, type KeyForms, type Keys } from "../shared/link";
import { CAPITAL_TERM, say } from "../shared/prose";
import { Tabs } from "../shared/tabs";
import { Text } from "../shared/typeset";
import { FanOfClasses } from "./fan";
import { Finder } from "./find";
import { MatrixTest } from "./matrix";
import { Ranking } from "./ranking";
import { Sorting } from "./sorting";

const PARTS = {
  fan: "Drag the weight",
  sort: "Sort a polynomial",
  find: "Find an order",
  see: "See an order",
  matrix: "Test a matrix",
};
const VIEWS = { fan: FanOfClasses, sort: Sorting, find: Finder, see: Ranking, matrix: MatrixTest };

export const ORDERS_KEYS: KeyForms = {
  show: PARTS,
  weight: ANY,
  method: /^classes$/,
  line: ANY,
  three: FLAG,
  matrix: ANY,
  versus: ANY,
  left: ANY,
  right: ANY,
};

export function OrdersView({ keys }: { keys: Keys }): JSX.Element {
  const part = choice(keys.show, PARTS, "fan");
  const Part = VIEWS[part];
  return (
    <main class="stack orders">
      <h1 class="for-readers">
        <Text>{say`${CAPITAL_TERM} orders`}</Text>
      </h1>
      <Tabs
        label="Question"
        value={part}
        choices={PARTS}
        onChoose={(show) => go("orders", { show: show === "fan" ? undefined : show })}
      />
      <Part keys={keys} />
    </main>
  );
}
