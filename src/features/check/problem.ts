import { algorithmIn, MARKED, TESTS } from "../../algorithms/catalog.js";
import { writePrimality } from "../../algorithms/primality/primality.js";
import type { TestInput } from "../../algorithms/primality/test.js";
import type { ComputeContext, JsonFields } from "../../chat/command.js";
import { startRun } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import { isRoundMethod, METHODS, type Method, testPrimality } from "../../engine/primality/test-primality.js";
import type { Run } from "../../engine/run.js";
import { splitCommand } from "../../input/command-line.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { readNotebook } from "../../input/notebook/notebook.js";
import type { Statement } from "../../input/notebook/statement.js";
import { readTestLine } from "../../input/test-line.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm, Definition } from "../../teaching/algorithm.js";
import { basesIn, problemIn } from "./infer.js";

/** What a page of working is meant to solve, and the page itself. */
export interface Problem {
  readonly definition: Definition<unknown, unknown>;
  readonly input: unknown;
  readonly readings: readonly (readonly Statement[])[];
  readonly run: Run;
  /** What the JSON answer says of it. */
  readonly fields: JsonFields;
  /** Works it in full, and gives what writes that. */
  solve(): (writer: Writer) => void;
}

// A modulus copied from OpenSSL has colons and line breaks of its own.
const END_OF_PROBLEM = /(?:modulus:\s*)?(?:[\da-f]{2}:\s*){4,}[\da-f]{2}|([:：;\n])/giu;
const MAX_BASES = 20;

/** Reads `<any worked command>: <working>`. Where that states no problem, `quoted` or the working itself may. */
export function readProblem(text: string, quoted: string | undefined, context: ComputeContext): Problem {
  const { head, page } = parted(text);
  let refusal: InputError | undefined;
  try {
    if (page.trim() !== "") return problemOf(head, page, context);
  } catch (error) {
    // An error of any other kind means that the problem was understood, and has a fault.
    if (
      !(error instanceof InputError) ||
      !(error.code === "usage" || error.messageId.startsWith("input-")) ||
      error.code === "too-large"
    )
      throw error;
    refusal = error;
  }
  const isTyped = /^\/|^\p{L}/u.test(quoted ?? "") && quoted !== undefined;
  const lines = [
    isTyped ? parted(quoted.replace(/^\/check\S*/i, "")).head : undefined,
    quoted && problemIn(quoted),
    page && !/[=≡]|\p{L}{4}/u.test(head) ? problemIn(head) : undefined,
    problemIn(text),
  ];
  for (const [index, line] of lines.entries()) {
    try {
      if (line) return problemOf(line, index === 2 ? page : text, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  throw refusal ?? new InputError("usage", "check-needs-values");
}

export function parted(text: string): { head: string; page: string } {
  const end = [...text.matchAll(END_OF_PROBLEM)].find(([, separator]) => separator)?.index ?? text.length;
  return { head: text.slice(0, end).trim(), page: text.slice(end + 1) };
}

export function problemOf(line: string, page: string, context: ComputeContext): Problem {
  const { name, text } = splitCommand(line);
  const meant = algorithmIn(line);
  const algorithm = MARKED.find((known) => known === meant?.algorithm);
  if (meant && !algorithm) throw new InputError("bad-option", "check-not-by-hand", { line: excerpt(line) });
  if (meant && algorithm) return algorithmProblem(algorithm, meant.text, page, context);
  return testProblem(name === "isprime" ? text : line, name === "isprime" ? "auto" : "mr", page, context);
}

function algorithmProblem(algorithm: Algorithm, line: string, page: string, context: ComputeContext): Problem {
  const { input: stated, run } = algorithm.read(line, context);
  const readings = readNotebook(page, algorithm.givens(stated).tested);
  const input = algorithm.withBase?.(stated, (exponent, n) => basesIn(readings[0] ?? [], n, exponent, [])) ?? stated;
  const solve = (): ((writer: Writer) => void) => {
    try {
      const { write } = algorithm.solve(input, run, context.words);
      return (writer) => write(writer, algorithm.lines.steps);
    } catch (error) {
      // "There is none" is a right answer too.
      if (!(error instanceof InputError)) throw error;
      return (writer) => writer.text(error.messageId, error.args);
    }
  };
  return { definition: algorithm, input, readings, run, fields: { method: algorithm.name }, solve };
}

function testProblem(line: string, byDefault: Method, page: string, context: ComputeContext): Problem {
  const typed = readTestLine(line, {}, context.limits);
  const {
    numbers: [n, other],
    method = typed.bases || typed.rounds ? "mr" : byDefault,
  } = typed;
  const { definition } = TESTS[method];
  if (!definition) {
    const methods = METHODS.filter((known) => TESTS[known].definition).join(", ");
    throw new InputError("bad-option", "check-other-method", { method, methods });
  }
  if (n === undefined || other !== undefined) throw new InputError("usage", "check-one-number");
  if (n < 2n) throw new InputError("bad-number", "check-below-two", { n });
  if (n % 2n === 0n && !["fermat", "trial", "wilson"].includes(method))
    throw new InputError("bad-number", "check-needs-odd", { n });
  const multiple = typed.bases?.find((base) => mod(base, n) === 0n);
  if (multiple !== undefined) throw new InputError("bad-option", "base-is-multiple", { base: multiple, n });
  const readings = readNotebook(page, n);
  const given = typed.bases?.map((base) => mod(base, n)) ?? [];
  const bases = isRoundMethod(method)
    ? basesIn(readings[0] ?? [], n, ROUND_TESTS[method].exponent(n), given).slice(0, MAX_BASES)
    : [];
  if (isRoundMethod(method) && bases.length === 0) throw new InputError("usage", "check-needs-base");
  if (given.length > MAX_BASES) throw new InputError("too-large", "check-too-many-bases", { limit: MAX_BASES });
  const run = startRun(context, typed.limitSeconds);
  const input: TestInput = { n, bases };
  const solve = (): ((writer: Writer) => void) => {
    const result = testPrimality(n, { method, ...(bases.length > 0 && { bases }) }, run);
    return (writer) => writePrimality(writer, result, { isDetailed: true });
  };
  const fields = { n: String(n), method, base: bases[0]?.toString() };
  return { definition: definition as Problem["definition"], input, readings, run, fields, solve };
}
