import { ALGORITHMS, TESTS } from "../../algorithms/catalog.js";
import { writePrimality } from "../../algorithms/primality/primality.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, ComputeContext } from "../../chat/command.js";
import { compareTests } from "../../engine/primality/compare.js";
import { METHODS, type PrimalityOptions, testPrimality } from "../../engine/primality/test-primality.js";
import { type Truth, truthsBeside } from "../../engine/primality/truth.js";
import { Run } from "../../engine/run.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findMethod } from "../../input/method-name.js";
import { findSpelling } from "../../input/suggest.js";
import type { Writer } from "../../reply/writer.js";
import type { Worked } from "../../teaching/algorithm.js";
import { writeComparison } from "../primality/compare.js";

/** Its words are the messages `topic-<name>` and `topic-<name>-text`. */
interface Page {
  /** Other names for it. A method's are those that /isprime knows. */
  readonly spellings?: readonly string[];
  /** Computes the example and writes it. */
  example(writer: Writer, context: ComputeContext): void;
  /** What its button runs. */
  readonly next: readonly [name: string, text: string];
}

const PAGES: Readonly<Record<string, Page>> = {
  ...Object.fromEntries(
    METHODS.map((method) => {
      const [n, options, next] = TESTS[method].example;
      return [method, { example: tested(n, { ...options, method }), next: ["isprime", next] }];
    }),
  ),
  carmichael: {
    spellings: ["carmichael numbers", "korselt", "кармайкл", "кармайкла", "числа кармайкла", "корсельт"],
    example: tested(561n, { method: "fermat", bases: [2n, 5n, 7n] }),
    next: ["compare", "1729 a=2,3,5,7"],
  },
  witness: {
    spellings: ["witnesses", "liar", "liars", "pseudoprime", "pseudoprimes", "свидетель", "свидетели", "лжец", "лжецы"],
    example(writer, { seed }): void {
      const tests = compareTests(221n, { bases: [174n, 137n] }, new Run({ seed }));
      writeComparison(writer, { tests, truth: truthsBeside([tests.mr], { seed })[0] as Truth });
    },
    next: ["compare", "561 a=2,3,5"],
  },
  error: {
    spellings: [
      "errors",
      "error bound",
      "error bounds",
      "bounds",
      "probability",
      "ошибка",
      "оценка ошибки",
      "вероятность",
    ],
    example: tested(10_007n, { method: "mr", rounds: 2 }),
    next: ["isprime", "999983 mr 20"],
  },
  grh: {
    spellings: ["riemann", "огр", "риман", "гипотеза римана"],
    example: tested(7n, { method: "miller" }),
    next: ["isprime", "2^61-1 miller"],
  },
  ...Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm.name, pageOf(algorithm)])),
};

const TOPICS = Object.keys(PAGES);
const SPELLINGS = Object.fromEntries(
  Object.entries(PAGES).flatMap(([topic, { spellings }]) => (spellings ? [[topic, spellings]] : [])),
);

export const explain: Computation = {
  group: "coursework",
  argument: { name: "topic", required: false, suggestions: TOPICS },
  examples: ["mr", "carmichael", "error"],
  compute({ text }, context): Answer {
    const { words } = context;
    if (text.trim() === "") {
      return {
        json: () => ({ topics: TOPICS }),
        explain: (writer) => writer.text("topic-choose"),
        buttons: TOPICS.map((topic) => commandButton(words.plain(`topic-${topic}`), "explain", topic)),
      };
    }
    const topic = findSpelling(text.trim(), SPELLINGS) ?? findMethod(text);
    if (!topic)
      throw new InputError("bad-option", "topic-unknown", { typed: excerpt(text.trim()), topics: TOPICS.join(", ") });
    const { example, next } = PAGES[topic] as Page;
    const [name, line] = next;
    return {
      json: () => ({ topic, text: words.plain(`topic-${topic}-text`) }),
      explain(writer): void {
        writer.verdict("📖", `topic-${topic}`);
        writer.text(`topic-${topic}-text`);
        writer.gap();
        writer.heading("topic-example");
        example(writer, context);
      },
      buttons: [commandButton(words.plain("button-try-line", { name, text: line }), name, line)],
    };
  },
};

function pageOf(algorithm: Worked): Page {
  const { name, method, spellings = [], lines, command } = algorithm;
  const [first = "", second = first] = command.examples;
  return {
    spellings,
    example(writer, context): void {
      const { input, run } = algorithm.read(first, context);
      algorithm.solve(input, run, context.words).write(writer, lines.brief);
    },
    next: [method?.of[0] ?? name, second],
  };
}

function tested(n: bigint, options: PrimalityOptions): Page["example"] {
  return (writer, { seed }) => {
    const result = testPrimality(n, { ...options, seed });
    writePrimality(writer, result, { truth: truthsBeside([result], { seed })[0] });
  };
}
