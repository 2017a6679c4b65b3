import { algorithmIn, MARKED, TESTS } from "../../algorithms/catalog.js";
import { writeSquaresOnly } from "../../algorithms/powmod/squares.js";
import { demoScript, writePrimality } from "../../algorithms/primality/primality.js";
import { TestWriter } from "../../algorithms/primality/test-writer.js";
import { commandButton, runButton } from "../../chat/buttons.js";
import type { Action, ComputeContext, ComputeThenStore } from "../../chat/command.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { BaseChoice } from "../../engine/primality/steps.js";
import { isRoundMethod, METHODS, type Method, settle, testPrimality } from "../../engine/primality/test-primality.js";
import { truthsBeside } from "../../engine/primality/truth.js";
import { Random } from "../../engine/random.js";
import { splitCommand } from "../../input/command-line.js";
import { InputError } from "../../input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../../input/limits.js";
import { findMethod } from "../../input/method-name.js";
import { readTestLine } from "../../input/test-line.js";
import { math, power, termText } from "../../reply/notation.js";
import type { Block } from "../../reply/reply.js";
import type { MessageArgs, Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import type { Worked } from "../../teaching/algorithm.js";
import type { Cue, Facts, Prediction } from "../../teaching/cue.js";
import { slipSentence } from "../../teaching/writing.js";
import type { Lesson, Slide } from "./tables.js";
import { workedCues } from "./worked.js";

const work: ComputeThenStore<Lesson> = {
  compute: ({ text, options = {} }, context) => prepareLesson(text, options, context),
  store: async (lesson, invocation, context) => (await import("./demo.js")).startDemo(lesson, invocation, context),
};

type Named = Readonly<Record<string, string>>;

interface DemoLine extends BaseChoice {
  readonly n: bigint;
  readonly method: Method;
  readonly seed?: string;
}

const DEFAULT_ROUNDS = 2;
const MAX_ROUNDS = 5;
const SQUARES_SHOWN = 14;
// A class waits for the first slide. Within these bounds the test takes some tens of milliseconds at the most.
const MAX_DIGITS = 12;
// A composite fails its first polynomial check, and a prime goes through them all.
const MAX_AKS_PRIME = 4_000n;

export const demo: Action = {
  group: "lecture",
  argument: { name: "n", required: true },
  options: [
    { name: "method", type: "text", suggestions: METHODS },
    { name: "bases", type: "text" },
  ],
  examples: ["561 mr a=2", "561 fermat a=2,3", "221 ss seed=7", "31 aks", "factor 8051 rho", "crt 2 mod 3, 3 mod 5"],
  checksAdmin: true,
  act: (invocation, context) => context.compute(invocation),
  work,
  moves: async () => (await import("./demo.js")).findMove,
};

export function prepareLesson(text: string, named: Named, context: Pick<ComputeContext, "words" | "seed">): Lesson {
  const meant = algorithmIn(`${text} ${named.method ?? ""}${named.bases ? ` a=${named.bases}` : ""}`.trim());
  return meant
    ? workedLesson(meant.algorithm, meant.text, context)
    : testLesson(text.replace(/^\/?isprime\s/i, ""), named, context);
}

function workedLesson(meant: Worked, text: string, { words, seed }: Pick<ComputeContext, "words" | "seed">): Lesson {
  const algorithm = MARKED.find((known) => known === meant && words.has(`demo-says-rule-${known.name}`));
  if (!algorithm) throw new InputError("bad-option", "demo-other-algorithm");
  if (/limit|лимит/iu.test(text)) throw new InputError("bad-option", "demo-no-limit");
  const { input, run } = algorithm.read(text, { words, seed, limits: DEFAULT_TIME_LIMITS, threads: 1 });
  const line = algorithm.print(input);
  if (line.match(/\d+/g)?.some(({ length }) => length > MAX_DIGITS))
    throw new InputError("too-large", "demo-too-large", { method: algorithm.name, digits: MAX_DIGITS });
  const cues = workedCues(algorithm, input, new Random(`${seed}:options`));
  const [title, ending] = [new Writer(words), new Writer(words)];
  title.verdict("🎓", `topic-${algorithm.name}`);
  title.text("demo-problem", { line: `/${line}` });
  algorithm.solve(input, run, words).write(ending, algorithm.lines.brief);
  return {
    language: words.language,
    title: title.blocks,
    slides: toSlides(words, algorithm.givens(input).tested ?? 0n, cues),
    ending: ending.blocks,
    endingButtons: [
      runButton(words.plain("button-steps"), "new", { ...splitCommand(line), view: "steps" }),
      commandButton(words.plain("button-why"), "explain", algorithm.name),
    ],
  };
}

function testLesson(text: string, named: Named, context: Pick<ComputeContext, "words" | "seed">): Lesson {
  const { words } = context;
  const { n, method, rounds, bases, seed = context.seed } = readDemoLine(text, named);
  const result = testPrimality(n, { method, rounds, bases, seed });
  const [truth] = truthsBeside([result], { seed });
  const choice = bases ? ` a=${bases.join(",")}` : rounds ? ` k=${rounds}` : "";
  const line = `${n} ${method}${choice} seed=${seed}`;
  const [title, ending] = [new Writer(words), new Writer(words)];
  title.verdict("🎓", "demo-title", { method: words.plain(`method-${method}`), n });
  writePrimality(ending, result, { truth });
  ending.gap();
  ending.text("demo-replay", { line });
  return {
    language: words.language,
    title: title.blocks,
    // The options have a stream of their own, so that the bases are those that /isprime draws from the seed.
    slides: toSlides(words, n, demoScript(result, new Random(`${seed}:options`))),
    ending: ending.blocks,
    endingButtons: [
      runButton(words.plain("button-steps"), "new", { name: "isprime", text: line, view: "steps" }),
      commandButton(words.plain("button-why"), "explain", method),
    ],
  };
}

function readDemoLine(typed: string, named: Named): DemoLine {
  // A test's name alone is shown on its own example.
  const alone = findMethod(typed);
  const text = alone ? `${TESTS[alone === "aks-fast" ? "aks" : alone].example[0]} ${alone}` : typed;
  const { numbers, method = "mr", rounds, bases, seed, limitSeconds } = readTestLine(text, named, DEFAULT_TIME_LIMITS);
  const [n] = numbers;
  if (n === undefined || numbers.length > 1) throw new InputError("usage", "demo-one-number");
  if (limitSeconds) throw new InputError("bad-option", "demo-no-limit");
  const digits = TESTS[method].demoDigits ?? MAX_DIGITS;
  if (n >= 10n ** BigInt(digits)) throw new InputError("too-large", "demo-too-large", { method, digits });
  if (settle(n)) throw new InputError("bad-number", "demo-settled", { n });
  if (method === "aks" && n > MAX_AKS_PRIME && isProbablePrime(n)) {
    throw new InputError("too-large", "demo-aks-prime-too-large", { n, limit: MAX_AKS_PRIME });
  }
  if ((bases?.length ?? rounds ?? 0) > MAX_ROUNDS) {
    throw new InputError("too-large", "demo-too-many-rounds", { limit: MAX_ROUNDS });
  }
  const base = bases?.find((given) => mod(given, n) === 0n);
  if (base !== undefined) throw new InputError("bad-option", "base-is-multiple", { base, n });
  if (bases) return { n, method, seed, bases: bases.map((given) => mod(given, n)) };
  return { n, method, seed, rounds: isRoundMethod(method) ? (rounds ?? DEFAULT_ROUNDS) : undefined };
}

function toSlides(words: Words, n: bigint, cues: readonly Cue[]): Slide[] {
  const slides: Slide[] = [];
  let lead = new Writer(words);
  for (const cue of cues) {
    if ("says" in cue) {
      lead.text(`demo-says-${cue.says}`, argsOf(n, cue.facts));
    } else {
      slides.push(toSlide(words, n, cue, lead.blocks));
      lead = new Writer(words);
    }
  }
  return slides;
}

function toSlide(words: Words, n: bigint, cue: Prediction, lead: readonly Block[]): Slide {
  const { asks, facts, answer, options } = cue;
  const written = (write: (writer: Writer) => void): Block[] => {
    const writer = new Writer(words);
    write(writer);
    return writer.blocks;
  };
  const context = new TestWriter(new Writer(words), n, false);
  const label = (option: Prediction["answer"]): string =>
    typeof option === "bigint" ? termText(context.writer.number(option)) : words.plain(`demo-option-${option}`);
  const isResidue = asks === "power" || asks === "square";
  const shown = typeof answer === "bigint" && isResidue ? context.residue(answer) : answer;
  const sum = cue.sum && { sum: cue.sum };
  const args = { ...argsOf(n, facts), ...sum, answer: shown };
  cue.writeReason?.(context.writer);
  return {
    lead,
    question: written((writer) => {
      if (asks !== "square") writeSquaresFor(writer, { modulus: n, ...facts });
      writer.heading(`demo-asks-${asks}`, args);
    }),
    options: options.map((option) => {
      const slip = option === answer ? undefined : cue.slips?.find(({ value }) => value === option);
      if (!slip) return { label: label(option) };
      const why = written((writer) => writer.text("demo-why-wrong", { option, sentence: slipSentence(writer, slip) }));
      return { label: label(option), why };
    }),
    right: options.indexOf(answer),
    // The verdict is followed by the whole answer, and needs no line of its own.
    result: asks === "verdict" ? [] : written((writer) => writer.text(`demo-result-${asks}`, args)),
    reason: context.writer.blocks,
  };
}

/** What a class needs to work out a power. The table stops short where its last square would be the answer. */
function writeSquaresFor(writer: Writer, { base, exponent, modulus }: Facts): void {
  if (base === undefined || !exponent || !modulus || exponent <= 2n) return;
  const isSquareOnly = (exponent & (exponent - 1n)) === 0n;
  writeSquaresOnly(
    writer,
    { a: mod(base, modulus), e: isSquareOnly ? exponent / 2n : exponent, n: modulus },
    SQUARES_SHOWN,
  );
}

/** The facts, with the powers among them set as powers. */
function argsOf(n: bigint, facts: Facts): MessageArgs {
  const { base, exponent, s, r, a, degree } = facts;
  return {
    ...facts,
    n,
    ...(base !== undefined && exponent !== undefined && { power: power(base, exponent) }),
    ...(s !== undefined && { twos: power(2, s) }),
    ...(r !== undefined && { xToN: power(math`x`, n), ring: math`${power(math`x`, r)} − 1` }),
    ...(a !== undefined && { binomial: power(math`x + ${a}`, n) }),
    ...(degree !== undefined && { term: power(math`x`, degree) }),
    ...(facts.count !== undefined && { count: Number(facts.count) }),
  };
}
