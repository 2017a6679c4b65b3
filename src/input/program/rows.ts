// Pasted output: rows of an input and its answer, from the lines that /lab gives out or from the student's own loop.
import { InputError } from "../input-error.js";
import { MAX_LINE_CHARACTERS } from "../limits.js";
import { answerOfError, isAnswer, type ProgramAnswer, readOutput, type Sought, shortened } from "./output.js";

import { promptsIn, wantOf } from "./prompts.js";
import { isRefusal, verdictIn } from "./verdict.js";

export interface PastedRow {
  readonly input: readonly bigint[];
  readonly answer: ProgramAnswer;
}

const MAX_ROWS = 5_000;
const MAX_ROW_LENGTH = 3_000;
// Past this, deciding each row would take the time that only a number of one's own choosing deserves.
const MAX_DIGITS = 620;
// `17 [True]AA[False]BA`: an answer is spelt out once, and is a letter from then on.
const LETTERED = /^(\d+) ((?:(?:\[[^[\]]*\])?[A-Z])+)$/;
const INTEGER = /(?:(?<![\d\p{L})])[-−])?(?<![\d.\p{L}_])\d+(?![\d]|\.\d)/gu;
const ERROR = /\b(?:\w{1,40}Error|\w{0,40}Exception)\b.*/;
const HANG = /KeyboardInterrupt|^[^\p{L}\d]*(?:hangs?|timeout|завис\p{L}*)[^\p{L}\d]*$/iu;
const NUMBERING = /^(?:\d{1,3}[.)] +|(?:test|case|тест) ?[#№]?\d+ ?[:.)] *)(?=\D*\d)/iu;
const SETTING = /(?<!\p{L})(?:k|t|rounds|iterations|раундов) ?= ?\d+/giu;
const SUBJECT = /(?<!\p{L})(?:n ?[=:]|number|testing|checking|числ[оа]|проверяем)\D{0,3}(\d+)/iu;
const BASE =
  /(?<!\p{L})(?:(?:[a-mo-z]|[а-я])\d? ?= ?|(?:round|base|iteration|witness|divisor|factor|by|свидетел\p{L}+|делител\p{L}+|на|раунд|основани\p{L}+|итерация):? ?)-?\d+/giu;

/** A row with no number goes on from the one above. `arity` is how many numbers an input has. */
export function readRows(text: string, arity: number, sought: Sought): PastedRow[] {
  const lines = withoutTracebacks(text)
    .replace(/```\w*|`/g, "")
    // A long rule or gap says nothing, and would make the patterns below slow.
    .replace(/[^\p{L}\d\n;]{23,}/gu, (run) => run.slice(0, 20) + run.slice(-2))
    .split(/[;\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const pieces = lines.flatMap((line) =>
    sought.values === 0 && line.length <= MAX_LINE_CHARACTERS ? rowsInLine(line) : [line],
  );
  if (pieces.some(({ length }) => length > MAX_ROW_LENGTH))
    throw new InputError("too-large", "program-row-too-long", { limit: MAX_ROW_LENGTH });
  if (pieces.length > MAX_ROWS) throw new InputError("too-large", "program-too-many-rows", { limit: MAX_ROWS });
  const isLettered = sought.values === 0 && pieces.some((line) => LETTERED.test(line) && line.includes("["));
  return isLettered ? readLettered(pieces, sought) : readFree(pieces, arity, sought);
}

/** Only the error stays: the numbers of the lines above it are no inputs. */
function withoutTracebacks(text: string): string {
  return text.replace(
    /Traceback \(most recent call last\)[\s\S]{0,5000}?(?=\b\w+(?:Error|Interrupt)\b)|^\tat .*/gm,
    "\n",
  );
}

/** The error that ends a pasted crash. */
export function errorIn(text: string): string | undefined {
  return ERROR.exec(withoutTracebacks(text))?.[0];
}

const VERDICT = String.raw`(?<!\p{L})(?:true|false|yes|no|prime|composite|simple|complex|да|нет|(?:не)?простое|простым|составное)(?!\p{L})`;
/** Just after a verdict that is followed by a number, and then by another verdict. */
const ROW_END = new RegExp(String.raw`(?<=${VERDICT})(?=(?:(?!${VERDICT})\D){0,80}\d.{0,200}?${VERDICT})`, "iu");

/** A list that was printed whole, or lines whose breaks Discord has turned into spaces. */
function rowsInLine(line: string): string[] {
  if (LETTERED.test(line)) return [line];
  if (/^[^\p{L}\d]*(?:\d+[^\p{L}\d]+[01](?:[^\p{L}\d]+|$)){2,}$/u.test(line)) return line.match(/\d+\D+[01]/g) ?? [];
  return line.replace(/\((\d+), ?([^()]*)\)/g, "$1 $2").split(ROW_END);
}

function readLettered(lines: readonly string[], sought: Sought): PastedRow[] {
  const spelt = new Map<string, string>();
  return lines.flatMap((line, at) => {
    const [, digits, letters = ""] = LETTERED.exec(line) ?? /^(\d+)(?: |$)/.exec(line) ?? [];
    if (digits === undefined) return [];
    const input = [integerOf(digits)];
    if (letters === "") return at === 0 ? [] : [{ input, answer: cutShort(line.slice(digits.length)) }];
    return [...letters.matchAll(/(?:\[([^\]]*)\])?(.)/g)].map(([, text, letter = ""]) => {
      if (text !== undefined) spelt.set(letter, text);
      const meant = spelt.get(letter);
      return { input, answer: meant === undefined ? { got: "unread", shown: line } : answerOfText(meant, [], sought) };
    });
  });
}

function readFree(lines: readonly string[], arity: number, sought: Sought): PastedRow[] {
  const rows: { input: bigint[]; lines: string[]; typed: string; isAnswered: boolean; isSure: boolean }[] = [];
  for (const typed of lines) {
    const line = typed.replace(NUMBERING, "").replace(SETTING, " ");
    const last = rows.at(-1);
    const isWaiting = last !== undefined && !last.isAnswered && last.isSure;
    const { input, rest, isSure } =
      sought.values === 0 ? subjectOf(line, isWaiting) : { ...leadingNumbers(line, arity), isSure: false };
    const isAnswered =
      sought.values > 0 || verdictIn(rest) !== undefined || isRefusal(rest) || ERROR.test(rest) || HANG.test(rest);
    // Several lines on one number, as with three tests, are one run; the same line again is another.
    const isSame =
      last &&
      String(last.input) === String(input) &&
      !(last.isAnswered && last.lines.slice(-9).some((other) => sameKind(other, rest)));
    // A number in the working, with no answer on its line, is no input.
    if (input && !isSame && (isAnswered || isSure)) rows.push({ input, lines: [rest], typed, isAnswered, isSure });
    else if (last) {
      last.lines.push(rest);
      last.typed = `${last.typed}\n${typed}`.slice(-MAX_ROW_LENGTH);
      last.isAnswered ||= isAnswered;
    }
  }
  const isOurs = rows.some(({ lines }) => /^\[.*\]$/.test(lines[0] ?? ""));
  return rows.map(({ input, lines, typed }, at) => {
    const [, ours] = /^\[(.*)\]$/.exec(lines[0] ?? "") ?? [];
    if (isOurs && ours === undefined && at > 0) return { input, answer: cutShort(lines.join("\n")) };
    const answer = answerOfText(ours ?? lines.join("\n"), input, sought);
    // The student may just have copied too little.
    if (answer.got === "none" && ours === undefined && !/None|undefined/.test(typed))
      return { input, answer: { got: "unread", shown: shortened(typed) } };
    // What is left of a row without its input would only puzzle.
    return { input, answer: isAnswer(answer.got) && answer.shown ? { ...answer, shown: shortened(typed) } : answer };
  });
}

/** Whether two lines differ only in what they answer. */
function sameKind(first: string, second: string): boolean {
  const label = (line: string): string => /ferma|ферма|solov|солов|rabin|рабин/i.exec(line)?.[0] ?? "";
  return first !== "" && label(first) === label(second);
}

/** `isSure`: the line calls it the number, or is nothing else. While such a one waits for its verdict, no other starts a row. */
function subjectOf(line: string, isWaiting: boolean): { input?: bigint[]; rest: string; isSure: boolean } {
  const [prompt] = promptsIn(line);
  const typedIn = prompt && /^\s*(\d+)/.exec(line.slice(prompt.index + prompt.text.length));
  if (prompt && wantOf(prompt.text))
    return { rest: line.slice(prompt.index + prompt.text.length).replace(/^\s*\d+/, ""), isSure: false };
  const outside = line.replace(/\([^()]*\p{L}{2}[^()]*\)/gu, " ").replace(BASE, " ");
  const named = typedIn?.[1] ?? (/random|случайн/i.test(line) ? undefined : SUBJECT.exec(line)?.[1]);
  const isFirst =
    /^[^\p{L}\d]*\d/u.test(outside) && !/[=≡^*]/.test(outside.replace(/=>/g, "").replace(/^[^=]*=[^\d=]*[01]?$/, ""));
  const digits = named ?? (isWaiting && !isFirst ? undefined : outside.match(INTEGER)?.[0]);
  // A lone 1 or 0 is the answer to the number above it.
  const isBit = /^\D*[01][^\p{L}\d]*$/u.test(line) && !/^[01] +\p{L}/u.test(line) && named === undefined;
  if (digits === undefined || isBit) return { rest: line, isSure: false };
  const rest = line.replace(new RegExp(`(?<!\\d)${digits}(?!\\d)(?!.*:\\s*${digits}(?!\\d))`), "").trim();
  return { input: [integerOf(digits)], rest, isSure: named !== undefined || /^\d+\W?(?: None)?$/.test(line) };
}

function leadingNumbers(line: string, arity: number): { input?: bigint[]; rest: string } {
  const numbers = [...line.matchAll(INTEGER)].slice(0, arity);
  const last = numbers[arity - 1];
  if (!last) return { rest: line };
  // In `3^5 ≡ 5 (mod 7)` the modulus comes after the answer.
  const [, value, modulus] = /[=≡] ?(-?\d+) ?\(?mod (\d+)\)?[^\p{L}\d]*$/u.exec(line) ?? [];
  const input = numbers.map(([digits]) => integerOf(digits));
  if (value && modulus && line.match(INTEGER)?.length === arity + 1)
    return { input: [...input.slice(0, -1), integerOf(modulus)], rest: value };
  return { input, rest: line.slice(last.index + last[0].length).trim() };
}

function answerOfText(text: string, input: readonly bigint[], sought: Sought): ProgramAnswer {
  const error = /^!(.*)/.exec(text)?.[1] ?? ERROR.exec(text)?.[0];
  if (error !== undefined) return answerOfError(error);

  if (HANG.test(text)) return { got: "hang" };
  const isNothing = /^[^\p{L}\d]*(?:None|undefined|nothing|null)?[^\p{L}\d]*$/u.test(text);
  return isNothing ? { got: "none" } : readOutput(text, sought.values > 0 && /\D/.test(text) ? input : [], sought);
}

/** The lines print an input before its answer, so one with no answer is where the program stopped. */
function cutShort(rest: string): ProgramAnswer {
  const isStopped = /^[^\p{L}\d]*(?:\^C|$)|Interrupt/u.test(rest);
  return isStopped ? { got: "hang" } : { got: "crash", shown: shortened(rest) };
}

function integerOf(digits: string): bigint {
  if (digits.length > MAX_DIGITS) throw new InputError("too-large", "program-number-too-long", { limit: MAX_DIGITS });
  return BigInt(digits.replace("−", "-"));
}
