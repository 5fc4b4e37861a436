// This JavaScript module offers the engine without the page.

import init, { call, __wbg_reset_state as restart } from "./generated/staircase.js";
import type {
  Basis,
  Chain,
  Check,
  Detection,
  Divided,
  Options as EngineOptions,
  IdealFacts,
  Reading,
  Steps,
} from "./generated/types.js";

export type { Basis, Chain, Check, Detection, Divided, IdealFacts, Reading, Steps };

/** These options take a list, as text or as an array. */
const LISTS = [
  "variables",
  "eliminate",
  "parameters",
  "compare",
  "intersect",
  "quotient",
  "saturate",
] as const;

export type Options = Omit<EngineOptions, (typeof LISTS)[number] | "field"> & {
  [name in (typeof LISTS)[number]]?: string | readonly string[];
} & {
  /** The field is `"Q"`, `"GF(7)"`, or the prime itself. */
  field?: string | number | bigint;
};

/** Each answer is the object that the command line prints with `--json`. Bad input throws an `Error`. */
export type Staircase = {
  read(text: string, options?: Options): Reading;
  basis(text: string, options?: Options): Basis;
  steps(text: string, options?: Options): Steps;
  check(text: string, options?: Options): Check;
  ideal(text: string, options?: Options): IdealFacts;
  implicit(text: string, options?: Options): Basis;
  divide(text: string, options?: Options): Divided;
  detect(text: string, options?: Options): Detection;
  chain(terms: readonly string[], options?: Options): Chain;
};

let loading: Promise<unknown> | undefined;
let needsRestart = false;

export async function load(): Promise<Staircase> {
  loading ??= engineBytes().then((bytes) => init({ module_or_path: bytes }));
  await loading;
  const command =
    (name: keyof Staircase) =>
    (input: string | readonly string[], options: Options = {}) => {
      const texts = [...LISTS, "field" as const].map((key) => [key, options[key]?.toString()]);
      return callAndRecover(name, { input, options: { ...options, ...Object.fromEntries(texts) } });
    };
  return {
    read: command("read"),
    basis: command("basis"),
    steps: command("steps"),
    check: command("check"),
    ideal: command("ideal"),
    implicit: command("implicit"),
    divide: command("divide"),
    detect: command("detect"),
    chain: command("chain"),
  };
}

/** Only a failure with a `kind` leaves the engine sound. After any other, the next call gets a fresh one. */
function callAndRecover(name: string, request: object): ReturnType<typeof call> {
  try {
    // The restart waits until now, since there may have been no stack left for it at the failure.
    if (needsRestart) restart();
    needsRestart = false;
    return call(name, request);
  } catch (cause) {
    if (cause instanceof Error && "kind" in cause) throw cause;
    needsRestart = true;
    const message = `The engine stopped, by a bug in Staircase or for lack of memory (${cause}).`;
    throw Object.assign(new Error(message, { cause }), { kind: "bug", place: null });
  }
}

async function engineBytes(): Promise<BufferSource> {
  const address = new URL("./generated/staircase_bg.wasm", import.meta.url);
  if (address.protocol !== "file:") return (await fetch(address)).arrayBuffer();
  // The name is a variable so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(address);
}
