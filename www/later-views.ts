// These views are fetched when one of them is first wanted, which keeps the first screen light.

import { EXPERIMENTS_KEYS, ExperimentsView } from "./experiments/view";
import { idealExamples } from "./ideal/examples";
import { IDEAL_KEYS, IdealView } from "./ideal/view";
import { LEARN_KEYS, LearnView } from "./learn/view";
import { ordersExamples } from "./orders/examples";
import { ORDERS_KEYS, OrdersView } from "./orders/view";
import type { Views } from "./shared/view";

export const LATER_VIEWS: Views = {
  ideal: { View: IdealView, examples: idealExamples, keys: IDEAL_KEYS },
  orders: { View: OrdersView, examples: ordersExamples, keys: ORDERS_KEYS },
  experiments: { View: ExperimentsView, keys: EXPERIMENTS_KEYS },
  learn: { View: LearnView, keys: LEARN_KEYS },
};
