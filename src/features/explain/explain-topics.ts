import { writeJacobi } from "../../algorithms/jacobi/write.js";
import { writePrimality } from "../../algorithms/primality/primality.js";
import { workedJacobi } from "../../engine/arithmetic/jacobi.js";
import { compareTests } from "../../engine/primality/compare.js";
import type { Method } from "../../engine/primality/methods.js";
import { type PrimalityOptions, testPrimality } from "../../engine/primality/test-primality.js";
import { type Truth, truthsBeside } from "../../engine/primality/truth.js";
import { Run } from "../../engine/run.js";
import type { Invocation } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { writeComparison } from "../primality/comparison.js";

/** Its words are the messages `topic-<name>` and `topic-<name>-text`. */
export interface Topic {
  /** Computes the example and writes it. */
  readonly example: (writer: Writer, seed: string) => void;
  /** What its button runs. */
  readonly next: Pick<Invocation, "name" | "text">;
}

const METHOD_TOPICS: Readonly<Record<Method, Topic>> = {
  auto: { example: tested(1_234_577n, {}), next: isprime("2^61-1") },
  trial: { example: tested(97n, { method: "trial" }), next: isprime("1000003 trial") },
  fermat: { example: tested(341n, { method: "fermat", bases: [2n] }), next: isprime("341 fermat a=3") },
  ss: { example: tested(341n, { method: "ss", bases: [2n] }), next: isprime("561 ss a=2") },
  mr: { example: tested(341n, { method: "mr", bases: [2n] }), next: isprime("2047 mr a=2,3") },
  miller: { example: tested(1729n, { method: "miller" }), next: isprime("19 miller") },
  bpsw: { example: tested(2047n, { method: "bpsw" }), next: isprime("2^61-1 bpsw") },
  aks: { example: tested(31n, { method: "aks" }), next: isprime("74513 aks") },
  "aks-fast": { example: tested(2_147_483_647n, { method: "aks-fast" }), next: isprime("2^89-1 aks-fast") },
};

export const TOPICS = {
  ...METHOD_TOPICS,
  carmichael: { example: tested(561n, { method: "fermat", bases: [2n, 5n, 7n] }), next: compare("1729 a=2,3,5,7") },
  jacobi: {
    example: (writer) => writeJacobi(writer, 11n, 19n, workedJacobi(11n, 19n), Number.POSITIVE_INFINITY),
    next: { name: "jacobi", text: "2 15" },
  },
  witness: { example: compared(221n, [174n, 137n]), next: compare("561 a=2,3,5") },
  error: { example: tested(10_007n, { method: "mr", rounds: 2 }), next: isprime("999983 mr 20") },
  grh: { example: tested(7n, { method: "miller" }), next: isprime("2^61-1 miller") },
} as const satisfies Record<string, Topic>;

export type TopicName = keyof typeof TOPICS;

/** Other names for the topics that are not methods. */
export const TOPIC_SPELLINGS: Readonly<Partial<Record<TopicName, readonly string[]>>> = {
  carmichael: ["carmichael numbers", "korselt", "кармайкл", "кармайкла", "числа кармайкла", "корсельт"],
  jacobi: ["jacobi symbol", "legendre", "якоби", "символ якоби", "лежандр"],
  witness: ["witnesses", "liar", "liars", "pseudoprime", "pseudoprimes", "свидетель", "свидетели", "лжец", "лжецы"],
  error: ["errors", "error bound", "error bounds", "bounds", "probability", "ошибка", "оценка ошибки", "вероятность"],
  grh: ["riemann", "огр", "риман", "гипотеза римана"],
};

function tested(n: bigint, options: PrimalityOptions): Topic["example"] {
  return (writer, seed) => {
    const result = testPrimality(n, { ...options, seed });
    writePrimality(writer, result, { truth: truthsBeside([result], { seed })[0] });
  };
}

function compared(n: bigint, bases: readonly bigint[]): Topic["example"] {
  return (writer, seed) => {
    const tests = compareTests(n, { bases }, new Run({ seed }));
    writeComparison(writer, tests, truthsBeside([tests.mr], { seed })[0] as Truth);
  };
}

function isprime(text: string): Topic["next"] {
  return { name: "isprime", text };
}

function compare(text: string): Topic["next"] {
  return { name: "compare", text };
}
