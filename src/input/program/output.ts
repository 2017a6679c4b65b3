// The answer in all that one run of a student's program has printed.
import { cleanText } from "../guard.js";
import { CLOSED_PROMPT, hasPrompt } from "./prompts.js";
import { tasksNamedIn } from "./task-names.js";
import { isRefusal, verdictIn } from "./verdict.js";

/** How a run can end with no answer. `none` is silence, and `unread` is text that holds no answer. */
const NO_ANSWERS = ["crash", "hang", "flood", "refusal", "none", "unread", "ambiguous"] as const;

export interface ProgramAnswer {
  /** `prime`, `composite`, `neither`, the digits of the values with spaces between, or one of `NO_ANSWERS`. */
  readonly got: string;
  /** The text that says so: the line, or the error. */
  readonly shown?: string;
  /** The line that it was read from names the task. */
  readonly isNamed?: boolean;
  /** It is the only verdict, so the program has one test. */
  readonly isAlone?: boolean;
  /** For an ambiguous output, its last verdict. */
  readonly last?: string;
  /** The last numbers of the other lines, any of which `line=` could choose. */
  readonly others?: readonly string[];
}

export interface Sought {
  readonly task: string;
  /** How many numbers the answer is. None: it is a verdict. */
  readonly values: number;
  /** The user's `line=`: a text that the line holds, or its place among the answers. */
  readonly line?: string;
}

export function isAnswer(got: string): boolean {
  return !(NO_ANSWERS as readonly string[]).includes(got);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: programs colour their verdicts
const COLOUR = /\u001b\[[\d;]*[a-z]/gi;
const ROUND_LINE =
  /(?<!\p{L})(?:(?:round|iteration|trial|test|step|base|раунд|итерация|шаг|основание) ?[#№]?|a ?= ?)\d/iu;
const MEASURE =
  /(?<!\p{L})(?:time|elapsed|took|seconds?|ms|steps?|iterations?|врем\p{L}*|секунд\p{L}*|мс|шаг\p{L}*|итераци\p{L}*)(?!\p{L})/iu;
const NUMBER = /(?:(?<![\d\p{L})])[-−])?(?<![\d.\p{L}_])\d+(?:\.\d+)?(?:e[+-]?\d+)?/gu;
const MAX_LINES = 3_000;
const MAX_LINE_LENGTH = 400;
const MAX_SHOWN = 160;
/** More verdicts than this are a log of rounds, and not one for each test. */
const MAX_TESTS = 4;

export function readOutput(output: string, input: readonly bigint[], sought: Sought): ProgramAnswer {
  const lines = output
    .replace(COLOUR, "")
    .split(/[\r\n]+/)
    .slice(-MAX_LINES)
    .flatMap((line) => line.slice(-MAX_LINE_LENGTH).replace(CLOSED_PROMPT, headingOf).split("\n"))
    .map((line) => line.trim())
    .filter(Boolean);
  const found = sought.values > 0 ? valuesAmong(lines, input, sought) : verdictAmong(lines, sought);
  if (found) return found;
  const refusal = lines.findLast((line) => isRefusal(line) && !hasPrompt(line));
  if (refusal) return { got: "refusal", shown: shortened(refusal) };
  const isSilent = lines.every((line) => hasPrompt(line) || /^#\w+$/.test(line));
  return { got: isSilent ? "none" : "unread", shown: shortened(output.replace(COLOUR, "")) };
}

/** Of a prompt there stays only the test that it names, as the heading of what follows. */
function headingOf(prompt: string): string {
  const names = tasksNamedIn(prompt);
  return names.length === 1 ? `\n#${names[0]?.task}\n` : " ";
}

/** The end of a text, on one line. */
export function shortened(text: string): string {
  const line = text
    .trim()
    .slice(-MAX_LINE_LENGTH)
    .replace(/\s*\n\s*/g, " ⏎ ");
  return cleanText(line.length > MAX_SHOWN ? `…${line.slice(-MAX_SHOWN)}` : line);
}

interface Candidate {
  readonly got: string;
  readonly text: string;
  /** The test that its line names, or else the heading above it. */
  readonly task?: string;
  readonly heading?: string;
  readonly isWeak?: boolean;
}

function verdictAmong(lines: readonly string[], { task, line }: Sought): ProgramAnswer | undefined {
  const all = verdictsOf(lines);
  const strong = unlessEmpty(all, ({ isWeak }) => !isWeak);
  if (line !== undefined) return answerOf(chosenBy(line, /^\d+$/.test(line) ? strong : all), true);
  const own = [task, task === "mr" ? "miller" : task]
    .map((name) => all.filter((candidate) => candidate.task === name))
    .find((found) => found.length > 0);
  const meant = own ?? unlessEmpty(strong, (candidate) => candidate.task === undefined);
  const final = unlessEmpty(
    unlessEmpty(meant, ({ isWeak }) => !isWeak),
    ({ text }) => !ROUND_LINE.test(text),
  );
  const isLog = final.length > MAX_TESTS || final.some(({ text }) => ROUND_LINE.test(text));
  // Under a heading, a second verdict may be that of a test which has none.
  const isPlain = own !== undefined && tasksNamedIn(final.at(-1)?.text ?? "").length > 0;
  if (strong.length === 1 && final[0])
    return { ...answerOf(final[0], own !== undefined), got: final[0].got, isAlone: true };
  if (isLog || isPlain || final.every(({ got }) => got === final[0]?.got))
    return answerOf(final.at(-1), own !== undefined);
  return { got: "ambiguous", last: final.at(-1)?.got, shown: shortened(final.map(({ text }) => text).join("\n")) };
}

function verdictsOf(lines: readonly string[]): Candidate[] {
  let section: { task?: string; heading?: string } = {};
  return lines.flatMap((line) => {
    const names = tasksNamedIn(line).filter(({ task }) => !["jacobi", "gcd", "powmod"].includes(task));
    const isOfSeveral = new Set(names.map(({ task }) => task)).size > 1;
    const parts = isOfSeveral
      ? names.map(({ task, index }, at) => ({ task, text: line.slice(index, names[at + 1]?.index) }))
      : (/^[[(]?(?:(?:true|false)[\s,]*){2,4}[\])]?$/i.test(line) ? line.split(/[\s,]+/) : [line]).map((text) => ({
          task: names[0]?.task ?? section.task,
          text,
        }));
    const found = parts.flatMap(({ task, text }) => {
      const said = isRefusal(text) ? undefined : verdictIn(text);
      if (!said || (hasPrompt(text) && line !== lines.at(-1))) return [];
      return [{ got: said.verdict, isWeak: said.isWeak, text, task, heading: section.heading }];
    });
    if (found.length === 0 && names.length > 0) section = isOfSeveral ? {} : { task: names[0]?.task, heading: line };
    return found;
  });
}

function valuesAmong(lines: readonly string[], input: readonly bigint[], sought: Sought): ProgramAnswer | undefined {
  const all = lines.flatMap((text) => {
    const isAside = /must|долж/i.test(text) || (hasPrompt(text) && text !== lines.at(-1));
    const numbers = isAside ? [] : numbersBeside(text, input);
    const task = tasksNamedIn(text).find((named) => named.task === sought.task)?.task;
    return numbers.length > 0 ? [{ got: numbers.slice(-sought.values).join(" "), numbers, text, task }] : [];
  });
  const results = unlessEmpty(all, ({ text }) => !MEASURE.test(text));
  const last = sought.line === undefined ? results.at(-1) : chosenBy(sought.line, all);
  if (!last) return undefined;
  // An answer of several numbers may take a line for each.
  const numbers = results.slice(0, results.indexOf(last) + 1 || undefined).flatMap((line) => line.numbers);
  const got = sought.values > 1 ? numbers.slice(-sought.values).join(" ") : last.got;
  return { ...answerOf(last, last.task !== undefined), got, others: all.flatMap((line) => line.numbers) };
}

/** The numbers of a line, less the input where the line repeats it, as `gcd(12, 18) = 6` and `6 is the gcd of…` do. */
function numbersBeside(line: string, input: readonly bigint[]): string[] {
  const numbersOf = (text: string): string[] =>
    [...text.matchAll(NUMBER)].map(([digits]) => digits.replace("−", "-").replace(/\.0+$/, "").replace(/^-0$/, "0"));
  const outside = line.replace(/\([^()]*\p{L}{3}[^()]*\)[^\p{L}\d]*$/u, "");
  const numbers = numbersOf(/\d/.test(outside) ? outside : line);
  const rest = [...numbers];
  const isEchoed = input.every((value) => rest.includes(String(value)) && rest.splice(rest.indexOf(String(value)), 1));
  if (isEchoed && rest.length > 0) return rest;
  return /\d\D*\bmod \d+[^\p{L}\d]*$/u.test(outside) ? numbers.slice(0, -1) : numbers;
}

function chosenBy<T extends Candidate>(line: string, candidates: readonly T[]): T | undefined {
  if (/^\d+$/.test(line)) return candidates[Number(line) - 1];
  if (/^(?:last|последн\p{L}*)$/iu.test(line)) return candidates.at(-1);
  const holds = (text = ""): boolean => text.toLowerCase().includes(line.toLowerCase());
  return candidates.findLast(({ text }) => holds(text)) ?? candidates.findLast(({ heading }) => holds(heading));
}

function answerOf(candidate: Candidate | undefined, isNamed: boolean): ProgramAnswer | undefined {
  return candidate && { got: candidate.got, shown: shortened(candidate.text), isNamed };
}

/** The items that pass, or all of them if none does. */
function unlessEmpty<T>(items: readonly T[], passes: (item: T) => boolean): readonly T[] {
  return items.some(passes) ? items.filter(passes) : items;
}

const END_OF_INPUT =
  /EOFError|NoSuchElementException|NumberFormatException: (?:null|Cannot parse null|Zero length)|invalid literal for int\(\) with base 10: ''|input string is empty|ERR_USE_AFTER_CLOSE|unexpected end of file/;
const FLOAT_ERROR =
  /float|double|OverflowError: (?:math|\(34|.*too large)|out of range'|all arguments are integers|not an integer|Infinity/i;
const DELIBERATE =
  /^(?:[\w.]*(?:Value|Assertion|Range|Argument|Domain)Error|(?:[\w.]*IllegalArgument)?Exception|Error)\b/;

/** Whether an error says that the program wanted more input than it was sent. */
export function isEndOfInput(error: string): boolean {
  return END_OF_INPUT.test(error);
}

export function isFloatError(error = ""): boolean {
  // A file may have the word in its name.
  return FLOAT_ERROR.test(error.replace(/^\S+:\d+:/, ""));
}

/** An error that the program raised to turn the input down is a refusal, and any other a crash. */
export function answerOfError(error: string, shown = error): ProgramAnswer {
  const message = error.replace(/^[^:]*:?/, "");
  const isMeant = DELIBERATE.test(error) && isRefusal(message) && !/literal|unpack|bound must/.test(message);
  return { got: isMeant || /^AssertionError$/.test(error) ? "refusal" : "crash", shown: shortened(shown) };
}
