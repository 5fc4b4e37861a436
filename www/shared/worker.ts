// A worker that holds one engine. Its first message is the compiled engine, and each other one a call.

import * as steps from "../generated/steps.js";
import * as views from "../generated/views.js";
import * as whole from "../generated/whole.js";
import { type Bindings, replyOf } from "./calls";

const ENGINES = { steps, views, whole };
export type WorkerEngine = keyof typeof ENGINES;

type Message = { engine: WorkerEngine; module: WebAssembly.Module } | { name: string; request: unknown };

let engine: Bindings;

self.onmessage = ({ data }: MessageEvent<Message>) => {
  if ("name" in data) {
    self.postMessage(replyOf(engine, data.name, data.request));
    return;
  }
  ENGINES[data.engine].initSync({ module: data.module });
  engine = ENGINES[data.engine];
};
self.postMessage("running");
