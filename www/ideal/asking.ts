// This file lists what the Ideal view can be asked, and the engine's questions behind each topic.

import type { Labels, Operation, Question, Understood } from "../generated/types";
import { choice, type Keys } from "../shared/link";

export const QUESTIONS = {
  solutions: "What are the solutions?",
  member: "Is a polynomial in the ideal?",
  eliminate: "What is left if I eliminate a variable?",
  implicit: "What equation does my parametrised curve satisfy?",
  compare: "How does it compare or combine with another ideal?",
  ring: "What is the quotient ring?",
  hilbert: "What is the Hilbert function?",
  components: "How does a monomial ideal decompose?",
};
export const OF_TWO: Record<Operation | "compare", string> = {
  compare: "Equal?",
  intersect: "Intersection",
  quotient: "Quotient",
  saturate: "Saturation",
};
/** The lex basis is a part of the solutions' working. */
export const ASKED = { ...QUESTIONS, ...OF_TWO, triangular: "" };

export type Topic = keyof typeof QUESTIONS;

export const topicIn = ({ ask = "" }: Keys): Topic =>
  Object.hasOwn(OF_TWO, ask) ? "compare" : choice(ask, QUESTIONS, "solutions");

export function labelsFor(topic: Topic): Labels {
  if (topic === "hilbert") return "degrees";
  if (topic === "components") return "corners";
  return "terms";
}

/** Returns what the user has given for a topic. `sample` is only for a built-in example. */
export function subjectOf(
  topic: Topic,
  keys: Keys,
  understood?: Understood,
  sample?: string,
): string | undefined {
  const variables = understood?.variables ?? [];
  function ticked(listed: string | undefined, usual: string[]): string | undefined {
    if (!understood) return undefined;
    if (listed === undefined) return usual.join();
    return variables.filter((name) => listed.split(",").includes(name)).join();
  }
  switch (topic) {
    case "member":
      return keys.member ?? understood?.named[0]?.text ?? sample;
    case "eliminate":
      return ticked(keys.eliminate, variables.slice(0, 1));
    case "implicit":
      return ticked(keys.parameters, understood?.parameters ?? []);
    case "compare":
      return (keys.other ?? understood?.other) || undefined;
    case "ring":
      return keys.multiply ?? (understood && (variables[0] ?? "1"));
    default:
      return undefined;
  }
}

/** Returns the engine's questions for a topic. The first of them gives the answer. */
export function questionsOf(topic: Topic, keys: Keys, of: string | undefined): Question[] {
  if (topic === "solutions")
    return [{ kind: "size" }, { kind: "solutions" }, { kind: "cofactors", of: "1" }, { kind: "triangular" }];
  if (topic === "hilbert" || topic === "components") return [{ kind: topic }];
  if (topic === "ring" && !of?.trim()) return [{ kind: "ring" }];
  if (of === undefined || of.trim() === "") return [];
  const operation = choice(keys.ask, OF_TWO, "compare");
  switch (topic) {
    case "member":
      return (["member", "cofactors", "radical"] as const).map((kind) => ({ kind, of }));
    case "eliminate":
      return (["eliminate", "extend"] as const).map((kind) => ({ kind, of }));
    case "implicit":
      return (["implicit", "covered"] as const).map((kind) => ({ kind, of }));
    case "compare":
      return [operation === "compare" ? { kind: "compare", of } : { kind: "combine", of: [operation, of] }];
    case "ring":
      return [{ kind: "ring" }, { kind: "multiply", of }];
  }
}
