// The engines that run in workers, and are fetched when first wanted.

import type { ExtraCalls, StepsCalls, ViewCalls } from "../generated/types";
import { breakdown, type Reply } from "./calls";
import { engineFor, engineModule, retried } from "./loading";
import type { WorkerEngine } from "./worker";
import EngineWorker from "./worker?worker&inline";

type Calls = StepsCalls & ViewCalls & ExtraCalls;
export type Name = keyof Calls;
export type Request<N extends Name> = Calls[N][0];
export type Answer<N extends Name> = Calls[N][1];

/** The smallest engine that has each call. For every other call it is `views`. */
const LEAST_ENGINE: Partial<Record<Name, WorkerEngine>> = {
  decoded: "steps",
  headed: "steps",
  may_be_script: "steps",
  start: "steps",
  advance: "steps",
  play: "steps",
  all_pairs: "steps",
  jump: "steps",
  identity: "steps",
  what_if: "steps",
  experiment: "whole",
  experiment_more: "whole",
  figure: "whole",
  strip: "whole",
  as_latex: "whole",
  solution: "whole",
  answers: "whole",
  document: "whole",
  script: "whole",
  written_basis: "whole",
} satisfies Record<keyof ExtraCalls, "whole"> & Record<keyof StepsCalls, "steps">;

/** The `steps` engine plays only these arguments, as `Player::light` says. */
const LIGHT_ARGUMENTS = ["step", "chain", "set"];

function leastEngineFor(name: Name, request: object): WorkerEngine {
  if (name === "play") {
    const { subject } = request as Request<"play">;
    if (!LIGHT_ARGUMENTS.some((kind) => kind in subject)) return "views";
  }
  return LEAST_ENGINE[name] ?? "views";
}

/** One call, in a worker that ends with it. */
export async function askOnce<N extends Name>(name: N, request: Request<N>): Promise<Reply<Answer<N>>> {
  const remote = new Remote();
  return remote.ask(name, request).finally(() => remote.close());
}

/** A worker that has said it is running. It waits for the user to try again if none starts. */
async function startedWorker(): Promise<Worker> {
  for (;;) {
    try {
      const worker = new EngineWorker();
      await new Promise((onmessage, onerror) => Object.assign(worker, { onmessage, onerror }));
      return worker;
    } catch {
      await retried(
        "The browser would not start a worker, in which Staircase computes. This site’s security policy may forbid it.",
      );
    }
  }
}

type Waiter = { since: number; settle: (reply: Reply<never>) => void };

/** An engine of its own in a worker, which answers in the order asked. Its calls choose the engine. */
export class Remote {
  #engine: WorkerEngine | undefined;
  #worker: Promise<Worker> | undefined;
  #readySince = Number.POSITIVE_INFINITY;
  #waiting: Waiter[] = [];

  ask<N extends Name>(name: N, request: Request<N>): Promise<Reply<Answer<N>>> {
    const least = leastEngineFor(name, request);
    if (least === "views") this.prepareForViews();
    if (!this.#worker) this.#start(least);
    this.#worker?.then((worker) => worker.postMessage({ name, request }));
    return new Promise((settle) => this.#waiting.push({ since: performance.now(), settle }));
  }

  /** Makes sure that the engine can read this text. Only `steps` cannot read scripts, and it can tell one. */
  async prepareToRead(system: string): Promise<void> {
    const { answer: mayBeScript } = await this.ask("may_be_script", { system });
    if (mayBeScript) this.prepareForViews();
  }

  /** Makes sure that the engine has all that `views` has. A lighter one is closed, with its run. */
  prepareForViews(): void {
    if (this.#engine === "steps") this.close();
    if (!this.#worker) this.#start("views");
  }

  /** How long the engine has been at the oldest unanswered call, in milliseconds. */
  get delay(): number {
    const [oldest] = this.#waiting;
    return oldest ? Math.max(performance.now() - Math.max(oldest.since, this.#readySince), 0) : 0;
  }

  /** Ends the worker and forgets its run. Calls under way are never answered. */
  close(): void {
    this.#worker?.then((worker) => worker.terminate());
    this.#worker = undefined;
    this.#readySince = Number.POSITIVE_INFINITY;
    this.#waiting = [];
  }

  #start(least: WorkerEngine): void {
    const engine = engineFor(least);
    const own = Promise.all([startedWorker(), engineModule(engine)]).then(([worker, module]) => {
      this.#readySince = performance.now();
      worker.postMessage({ engine, module });
      worker.onmessage = ({ data }) => {
        if (own === this.#worker) this.#waiting.shift()?.settle(data);
      };
      worker.onerror = ({ message }) => {
        if (own === this.#worker) this.#breakDown(message);
      };
      return worker;
    });
    this.#engine = engine;
    this.#worker = own;
  }

  #breakDown(cause: string): void {
    for (const { settle } of this.#waiting) settle({ failure: breakdown(cause) });
    this.close();
  }
}
