// Fetching the engines, and saying so while something waits for one.

import type { JSX } from "preact";
import criteria from "../generated/criteria_bg.wasm?url";
import steps from "../generated/steps_bg.wasm?url";
import views from "../generated/views_bg.wasm?url";
import whole from "../generated/whole_bg.wasm?url";
import { publish, storeOf, useStore } from "./store";

const ADDRESSES = { criteria, steps, views, whole };
export type EngineName = keyof typeof ADDRESSES;

const NO_WORKERS =
  "This site’s security policy forbids the workers in which Staircase computes. Its Content-Security-Policy needs “worker-src blob:”.";
const NO_WASM =
  "This site’s security policy forbids WebAssembly, in which Staircase computes. Its Content-Security-Policy needs “script-src 'wasm-unsafe-eval'”.";

/** `share` is how much has come, if the host tells the size. `refusal` is a policy's, and explains any trouble. */
const state = storeOf<{ waiting: number; share?: number; trouble?: string; refusal?: string }>({
  waiting: 0,
});
const update = (changes: Partial<typeof state.value>): void => publish(state, { ...state.value, ...changes });
const compiled = new Map<EngineName, Promise<WebAssembly.Module>>();
const arrived = new Set<EngineName>();
let retries: (() => void)[] = [];

addEventListener("securitypolicyviolation", ({ blockedURI, effectiveDirective }) => {
  if (effectiveDirective === "worker-src") update({ refusal: NO_WORKERS });
  else if (blockedURI === "wasm-eval") update({ refusal: NO_WASM });
});

/** Tells the user what went wrong, and settles when they ask to try again. */
export function retried(trouble: string): Promise<void> {
  update({ trouble });
  return new Promise((retry) => retries.push(retry));
}

/** Streaming compilation would fail on hosts that mistake wasm's media type. */
async function compile(address: string): Promise<WebAssembly.Module> {
  const { ok, status, headers, body } = await fetch(address);
  if (!ok || !body) throw new Error(`status ${status}`);
  const size = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  let received = 0;
  const counting = new TransformStream({
    transform(chunk, next) {
      received += chunk.length;
      update({ share: size ? received / size : undefined });
      next.enqueue(chunk);
    },
  });
  // The single file holds its engines gzipped.
  const step = address.startsWith("data:application/gzip") ? new DecompressionStream("gzip") : counting;
  return WebAssembly.compile(await new Response(body.pipeThrough(step)).arrayBuffer());
}

function fetched(name: EngineName): Promise<WebAssembly.Module> {
  const module = compiled.get(name) ?? compile(ADDRESSES[name]);
  compiled.set(name, module);
  module.then(
    () => arrived.add(name),
    () => compiled.get(name) === module && compiled.delete(name),
  );
  return module;
}

/**
 * The engine to use where `least` would do. `views` has the calls of `criteria` and `steps`, and `whole`
 * has all calls, so one of these that has been asked for already saves a download.
 */
export function engineFor<E extends EngineName>(least: E): E | "views" | "whole" {
  if (compiled.has("whole") || "singleFile" in document.documentElement.dataset) return "whole";
  if (compiled.has("views") && least !== "whole") return "views";
  return least;
}

/** Starts to fetch an engine that will be wanted. If that fails, it is tried again then. */
export function prefetch(least: EngineName): void {
  fetched(engineFor(least));
}

/** It never fails, but waits for the user to try again. */
export async function engineModule(name: EngineName): Promise<WebAssembly.Module> {
  if (arrived.has(name)) return fetched(name);
  update({ waiting: state.value.waiting + 1 });
  for (;;) {
    try {
      const module = await fetched(name);
      update({ waiting: state.value.waiting - 1, share: undefined });
      return module;
    } catch (error) {
      await retried(`The algebra engine did not load (${(error as Error).message}). Check the connection.`);
    }
  }
}

export function LoadingNotice(): JSX.Element | null {
  const { waiting, share, trouble, refusal } = useStore(state);
  function retry(): void {
    const waiters = retries;
    retries = [];
    update({ trouble: undefined, refusal: undefined });
    for (const goOn of waiters) goOn();
  }
  if (trouble) {
    return (
      <p role="alert" class="banner">
        {refusal ?? trouble} Your work is still in the link.{" "}
        <button type="button" onClick={retry}>
          Try again
        </button>
      </p>
    );
  }
  return waiting > 0 ? (
    <progress class="loading" aria-label="Loading the algebra engine" value={share} />
  ) : null;
}
