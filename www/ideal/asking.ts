// What Ideal can be asked, and the engine's questions behind each.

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

export const labelsFor = (topic: Topic): Labels =>
  topic === "hilbert" ? "degrees" : topic === "components" ? "corners" : "terms";

/** What the user has given for a topic. `sample` is only for a built-in example. */
export function subjectOf(
  topic: Topic,
  keys: Keys,
  understood?: Understood,
  sample?: string,
): string | undefined {
  const variables = understood?.variables ?? [];
  const ticked = (listed: string | undefined, usual: string[]): string | undefined =>
    understood && `${listed === undefined ? usual : variables.filter((x) => listed.split(",").includes(x))}`;
  const first = understood && (variables[0] ?? "1");
  const subjects: Partial<Record<Topic, string>> = {
    member: keys.member ?? understood?.named[0]?.text ?? sample,
    eliminate: ticked(keys.eliminate, variables.slice(0, 1)),
    implicit: ticked(keys.parameters, understood?.parameters ?? []),
    compare: (keys.other ?? understood?.other) || undefined,
    ring: keys.multiply ?? first,
  };
  return subjects[topic];
}

/** The first holds the answer. */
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
