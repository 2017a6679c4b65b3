import type { ComputeContext } from "../chat/command.js";
import { LIMIT_OPTION, startRun } from "../chat/timed.js";
import type { Run } from "../engine/run.js";
import type { OptionSpecs } from "../input/key-values.js";
import { readNumbers } from "../input/number.js";
import { LIMIT_ALIASES, takeOptions } from "../input/options.js";
import type { MethodWord, Worked } from "./algorithm.js";

/** `spellings` is a pattern for all the ways to write the word. A space in it stands for a space or any dash. */
export function methodWord(of: MethodWord["of"], word: string, spellings: string): MethodWord {
  const lead = String.raw`(?:(?:by|using|with|via|по) )?(?:the )?(?:(?:method|(?:метод|тест|теорем|алгоритм)\p{L}*)(?: ?= ?| ))?`;
  const tail = "(?:['’]s)?(?: (?:method|test|theorem|algorithm|метод\\p{L}*))?";
  const source = `${lead}(?:${spellings})${tail}`.replaceAll(" ", String.raw`[\s\p{Pd}−]`);
  return { of, word, pattern: new RegExp(String.raw`(?<![\p{L}\d])${source}(?![\p{L}\d]|\s?=)`, "giu") };
}

/** The algorithm as a method of other commands. Its `read` gets the line without the method's word. */
export function asMethod<A extends Worked>(method: MethodWord, algorithm: A): A {
  const read: Worked["read"] = (text, context) => algorithm.read(text.replace(method.pattern, "\t").trim(), context);
  return { ...algorithm, method, read };
}

/** The first number of a page's opening, if that names the method. */
export function subjectOf({ pattern }: MethodWord, opening: string): string | undefined {
  const rest = opening.replace(pattern, " ");
  return rest === opening ? undefined : (valueIn(rest, "n") ?? /\d+(?![\d…])/.exec(rest)?.[0]);
}

/** The first number that a text gives to a letter, as in `n = 91`. */
export function valueIn(text: string, letter: string): string | undefined {
  return new RegExp(String.raw`(?<![\p{L}\d])${letter} ?= ?([-−]?\d+)(?![\d…²³⁴-⁹^]| ?[-+−·*])`, "u").exec(text)?.[1];
}

/** The number that a method works on, and its options as they were typed. */
export interface Subject<Name extends string> {
  readonly n: bigint;
  readonly values: Partial<Record<Name, string>>;
  readonly run: Run;
}

/** Reads a line of one number and options, and starts the clock. */
export function readSubject<Name extends string>(
  text: string,
  options: OptionSpecs<Name>,
  context: ComputeContext,
): Subject<Name> {
  const { rest, values } = takeOptions<Name | "n" | "limit">(text, { ...options, n: [], ...LIMIT_OPTION });
  // The reader of numbers takes hints from the spelling of a line, so one with no options stays as it was typed.
  const [n = 0n] = readNumbers(text.includes("=") ? `${rest}\t${values.n ?? ""}` : text, ["n"]);
  return { n, values, run: startRun(context, values.limit) };
}

/** Starts the clock with a line's `limit=`, and leaves any other `=` in it. */
export function takeLimit(text: string, context: ComputeContext): { rest: string; run: Run } {
  const [option = "", limit] =
    new RegExp(String.raw`(?<!\p{L})(?:${LIMIT_ALIASES.join("|")}) ?= ?(\S+)`, "iu").exec(text) ?? [];
  return { rest: text.replace(option, " ").trim(), run: startRun(context, limit) };
}
