import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { LIMIT_OPTION, orUnfinished, startRun } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { isRoundMethod, ROUND_METHODS, type RoundMethod } from "../../engine/primality/test-primality.js";
import { type ExampleRequest, type Examples, findExamples } from "../../engine/pseudoprimes/examples.js";
import type { Run } from "../../engine/run.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findMethod } from "../../input/method-name.js";
import { BASES_ALIASES, readBases, readCount, readSeed, SEED_ALIASES, takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { math, product } from "../../reply/notation.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";

const OPTIONS = {
  digits: ["digit", "цифр", "цифры", "знаков"],
  fools: ["fool", "passes", "обманывает", "проходит"],
  caught: ["catches", "fails", "ловит"],
  a: BASES_ALIASES,
  seed: SEED_ALIASES,
  ...LIMIT_OPTION,
} as const;

const MAX_DIGITS = 300;
const MAX_BASES = 20;
const EXAMPLE_COUNT = 5;
// Longer numbers take longer to build and fill the screen, so one is given.
const MAX_DIGITS_OF_SEVERAL = 40;

const BASES_SHOWN = 10;

// Pseudoprimes have names of their own, besides those of the tests that they fool.
const SPELLINGS = {
  ss: ["euler", "euler-jacobi", "эйлер", "эйлера", "эйлеровы", "эйлера-якоби"],
  mr: ["strong", "сильные", "сильное", "сильно"],
} as const;

export const example: Computation = {
  group: "lecture",
  argument: { name: "order", required: false },
  examples: ["digits=3 fools=fermat caught=ss a=2", "fools=mr a=2,3", "digits=30 fools=ss caught=mr"],
  compute({ text }, context): Answer {
    const { rest, values } = takeOptions(text, OPTIONS);
    if (rest !== "") throw new InputError("bad-option", "example-stray-text", { text: excerpt(rest) });
    const caught = readTests("caught", values.caught)[0];
    const order: ExampleRequest = {
      digits: values.digits ? readCount(values.digits, { name: "digits", min: 1, max: MAX_DIGITS }) : undefined,
      fools: readTests("fools", values.fools).at(-1) ?? (caught ? undefined : "fermat"),
      caught,
      bases: values.a ? readTellingBases(values.a) : [2n],
    };
    const run = startRun(context, values.limit, values.seed && readSeed(values.seed));
    return orUnfinished(() => answer(order, run, context.words), { numbers: null });
  },
};

/** The tests named, weakest first. */
function readTests(key: string, value: string | undefined): RoundMethod[] {
  const named = (value?.split(/[,;+]/) ?? []).map((word) => {
    const test = findFoolableTest(word);
    if (!test) throw new InputError("bad-option", "example-unknown-test", { key, word: excerpt(word) });
    return test;
  });
  return ROUND_METHODS.filter((test) => named.includes(test));
}

function readTellingBases(value: string): bigint[] {
  const bases = readBases(value);
  if (bases.length > MAX_BASES) throw new InputError("too-large", "input-too-many-bases", { limit: MAX_BASES });
  if (bases.some((base) => abs(base) < 2n)) throw new InputError("bad-option", "example-trivial-base");
  return bases;
}

function answer(order: ExampleRequest, run: Run, words: Words): Answer {
  const wanted = (order.digits ?? 0) > MAX_DIGITS_OF_SEVERAL ? 1 : EXAMPLE_COUNT;
  const examples = findExamples(order, wanted, run);
  const n = examples.found[0]?.n;
  return {
    isTimeBound: examples.isCutShort,
    json: () => ({
      numbers: examples.found.map(({ n }) => String(n)),
      factors: examples.found.map(({ factors }) => factors.map(String)),
      method: examples.method,
    }),
    explain: (writer) => writeExamples(writer, order, examples, wanted),
    buttons: n
      ? [commandButton(words.plain("button-compare"), "compare", `${n} a=${order.bases.map((a) => a % n)}`)]
      : [],
  };
}

/** The order as it was read, then the numbers or why there are none. `wanted` is how many were looked for. */
function writeExamples(writer: Writer, order: ExampleRequest, examples: Examples, wanted: number): void {
  const { found, method, isCutShort } = examples;
  const isProvenNone = found.length === 0 && method !== "constructed";
  if (found.length > 0) writer.verdict("🔎", "example-title", { count: found.length });
  else writer.verdict("⚪", isProvenNone ? "example-none" : "example-not-found");
  writeOrder(writer, order);
  writer.gap();
  for (const { n, factors } of found) {
    const isLong = writer.cuts(n);
    writer.hasShortened ||= isLong;
    // The number is the answer, so it is given whole, and as code, to be copied.
    if (isLong) writer.text("example-number", { n: String(n) });
    const factored = math`= ${product(factors, writer.number)}`;
    writer.formula(isLong ? factored : math`${n} ${factored}`);
  }
  writer.gap();
  if (method === "impossible") writer.text(order.fools === order.caught ? "example-same-test" : "example-impossible");
  else if (found.length === 0) writer.text(isProvenNone ? "example-none-why" : "example-not-found-why");
  else if (method === "constructed") writer.text(order.fools ? "example-constructed" : "example-multiplied");
  else if (!isCutShort && found.length < wanted && order.digits !== undefined) writer.text("example-all");
  else writer.text("example-smallest");
  if (isCutShort) writer.text("example-cut-short");
}

function writeOrder(writer: Writer, { digits, fools, caught, bases }: ExampleRequest): void {
  const args = { count: bases.length, bases: writer.list(bases, BASES_SHOWN, writer.cell) };
  writer.text(digits === undefined ? "example-order" : "example-order-digits", { ...args, digits: digits ?? 0 });
  if (fools) writer.text("example-fools", { test: fools, count: bases.length });
  if (caught) writer.text("example-caught", { test: caught, count: bases.length });
  // A number that passes a test is coprime to the bases anyway.
  if (!fools) writer.text("example-coprime", { count: bases.length });
}

/** One of the three tests that a base can fool, by any of its names in either language. */
export function findFoolableTest(name: string): RoundMethod | undefined {
  const word = name.trim().replace(/[\s\p{Pd}]+/gu, "-");
  const method = findSpelling<"ss" | "mr">(word, SPELLINGS) ?? findMethod(word);
  return method && isRoundMethod(method) ? method : undefined;
}
