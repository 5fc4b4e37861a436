// The engine on the page's own thread, whose answers are drawn with the click.

import * as criteria from "../generated/criteria.js";
import type { CriteriaCalls } from "../generated/types";
import * as views from "../generated/views.js";
import * as whole from "../generated/whole.js";
import { type Bindings, type Reply, replyOf } from "./calls";
import { engineFor, engineModule } from "./loading";
import { publish, storeOf, useStore } from "./store";

export type QuickName = keyof CriteriaCalls;

const ENGINES = { criteria, views, whole };
const isReady = storeOf(false);
let hasBegun = false;
let engine: Bindings;

async function load(): Promise<void> {
  hasBegun = true;
  const name = engineFor("criteria");
  await ENGINES[name].default({ module_or_path: await engineModule(name) });
  engine = ENGINES[name];
  publish(isReady, true);
}

/** Fetches the engine, and says whether `ask` may be called yet. */
export function useQuickEngine(isWanted = true): boolean {
  if (isWanted && !hasBegun) load();
  return useStore(isReady);
}

export function ask<N extends QuickName>(name: N, request: CriteriaCalls[N][0]): Reply<CriteriaCalls[N][1]> {
  return replyOf(engine, name, request);
}
