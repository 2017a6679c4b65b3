import { ALGORITHMS, TESTS } from "../../algorithms/catalog.js";
import { pocklington } from "../../algorithms/list.js";
import { writePrimality } from "../../algorithms/primality/primality.js";
import type { Computation, ComputeContext } from "../../chat/command.js";
import { compareTests } from "../../engine/primality/compare.js";
import { METHODS, type PrimalityOptions, testPrimality } from "../../engine/primality/test-primality.js";
import { type Truth, truthsBeside } from "../../engine/primality/truth.js";
import { Run } from "../../engine/run.js";
import { math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Worked } from "../../teaching/algorithm.js";
import { factor } from "../factoring/factor.js";
import { primes } from "../lecture/lists.js";
import { writeComparison } from "../primality/compare.js";
import { genprime } from "../search/search.js";

type Example = (writer: Writer) => void;

/** Its words are the messages `topic-<name>` and `topic-<name>-text`. */
export interface Page {
  /** Computes the example. */
  example(context: ComputeContext): Example | Promise<Example>;
  /** What its button runs. */
  readonly next: readonly [name: string, text: string];
}

export const PAGES: Readonly<Record<string, Page>> = {
  ...Object.fromEntries(
    METHODS.map((method) => {
      const [n, options, next] = TESTS[method].example;
      return [method, { example: tested(n, { ...options, method }), next: ["isprime", next] }];
    }),
  ),
  carmichael: {
    example: tested(561n, { method: "fermat", bases: [2n, 5n, 7n] }),
    next: ["compare", "1729 a=2,3,5,7"],
  },
  witness: {
    example: compared(221n, [174n, 137n]),
    next: ["compare", "561 a=2,3,5"],
  },
  error: {
    example: tested(10_007n, { method: "mr", rounds: 2 }),
    next: ["isprime", "999983 mr 20"],
  },
  grh: {
    example: tested(7n, { method: "miller" }),
    next: ["isprime", "2^61-1 miller"],
  },
  compare: { example: compared(561n, [2n]), next: ["compare", "341 a=2"] },
  pseudoprimes: {
    example: tested(341n, { method: "fermat", bases: [2n] }),
    next: ["pseudoprimes", "mr 10^5"],
  },
  cost: { example: () => writeCosts, next: ["cost", ""] },
  sieve: { example: answered(primes, "1 50"), next: ["sieve", "100"] },
  genprime: { example: answered(genprime, "32 seed=1"), next: ["genprime", "256"] },
  factor: { example: answered(factor, "2^32+1"), next: ["factor", "2^67-1"] },
  qs: { example: answered(factor, "87463 qs"), next: ["factor", "2^149-1"] },
  prove: { example: pageOf(pocklington).example, next: ["prove", "10^30+57"] },
  ...Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm.name, pageOf(algorithm)])),
};

function pageOf(algorithm: Worked): Page {
  const { name, method, lines, command } = algorithm;
  const [first = "", second = first] = command.examples;
  return {
    example(context): Example {
      const { input, run } = algorithm.read(first, context);
      const { write } = algorithm.solve(input, run, context.words);
      return (writer) => write(writer, lines.brief);
    },
    next: [method?.of[0] ?? name, second],
  };
}

function tested(n: bigint, options: PrimalityOptions): Page["example"] {
  return ({ seed }) => {
    const result = testPrimality(n, { ...options, seed });
    return (writer) => writePrimality(writer, result, { truth: truthsBeside([result], { seed })[0] });
  };
}

function compared(n: bigint, bases: bigint[]): Page["example"] {
  return ({ seed }) => {
    const tests = compareTests(n, { bases }, new Run({ seed }));
    return (writer) => writeComparison(writer, { tests, truth: truthsBeside([tests.mr], { seed })[0] as Truth });
  };
}

function answered(command: Computation, text: string): Page["example"] {
  return async (context) => (await command.compute({ name: "", text }, context)).explain;
}

/** Trial division goes up to √n, and a round takes at most two products for each bit of n. */
function writeCosts(writer: Writer): void {
  const header = ["bits", "divisions", "products"].map((column) => writer.phrase(`topic-cost-${column}`));
  const rows = [16n, 64n, 256n, 1024n].map((bits) => [bits, power(2n, bits / 2n), math`${2n * bits}`]);
  writer.table(header, rows);
}
