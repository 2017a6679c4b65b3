import { excerpt } from "../excerpt.js";
import { oneLine } from "./identity.js";
import { doubt, headingOf, type SheetRow, wholeText } from "./rows.js";

/** Where a file of questions has what. */
export interface QuestionColumns {
  readonly header: SheetRow;
  readonly question: number;
  readonly explanation?: number;
  readonly options: readonly number[];
  /** The column that points at the right option. Without one, the first option is the right one. */
  readonly key?: number;
}

const LATIN = "abcdefgh";
const CYRILLIC = "абвгдежз";
const LABEL = `[${LATIN}${CYRILLIC}с1-9]`;
const OPTION_WORD = "(?:option|choice|answer|вариант(?: ответа)?|ответ)";
const QUESTION = /^(?:questions?(?: text)?|вопросы?|текст вопроса|формулировка(?: вопроса)?|задание)$/;
const EXPLANATION = /^(?:explanation|feedback|rationale|solution|why|пояснение|объяснение|решение|обоснование)$/;
const WRONG = /^(?:wrong|incorrect|distractor|не ?верн|не ?правильн|дистрактор)/;
const KEY =
  /^(?:(?:right|correct)(?: answer| option| choice)?(?: letter| number| no)?|answer(?: key)?|key|(?:(?:номер|№|буква) )?(?:правильн|верн)\S+(?: ответа?| варианта?)?|ответ|ключ)$/;
const OPTION = new RegExp(`^(?:${OPTION_WORD} (?:[№#] )?)?(${LABEL})$`);
const POINTER = new RegExp(`^(?:${OPTION_WORD} ?)?[(№#]? ?(${LABEL})(?:[.)]|\\.0)?$`);
const LOOK_ALIKES: Readonly<Record<string, string>> = { а: "a", в: "b", с: "c", е: "e" };

/** Nothing if the row is no header. */
export function questionColumnsOf(header: SheetRow): QuestionColumns | undefined {
  const headings = header.cells.map(headingOf);
  const all = (pattern: RegExp): number[] => [...headings.keys()].filter((at) => pattern.test(headings[at] ?? ""));
  const [questions, keys, wrong, labelled] = [all(QUESTION), all(KEY), all(WRONG), all(OPTION)];
  const [question] = questions;
  if (question === undefined || keys.length + wrong.length + labelled.length === 0) return undefined;
  const [key] = keys;
  if (key === undefined || keys.length > 1 || questions.length > 1 || wrong.length > 0 === labelled.length > 0) {
    throw doubt("table-questions-bad-header", header);
  }
  const common = { header, question, explanation: all(EXPLANATION)[0] };
  if (wrong.length > 0) return { ...common, options: [key, ...wrong] };
  return { ...common, key, options: labelled };
}

/** The column of the right option, which the key gives by a letter, a number or the option's own text. */
export function rightColumn(row: SheetRow, columns: QuestionColumns): number {
  const { header, key, options } = columns;
  const answer = oneLine(wholeText(row, key ?? options[0]));
  if (!answer) throw doubt("table-questions-no-answer", row);
  if (key === undefined) return options[0] ?? 0;

  const headingAt = (column: number): string => headingOf(header.cells[column] ?? { text: "" });
  const pointer = POINTER.exec(answer.toLowerCase())?.[1];
  const labels = options.map((column) => OPTION.exec(headingAt(column))?.[1] ?? "");
  const isPointerOnly = /letter|number|no$|номер|№|буква/.test(headingAt(key));
  const textAt = (column: number): string => optionKey(row.cells[column]?.text ?? "");
  const pointed = pointer ? placesOf(pointer, labels).map((place) => options[place]) : [];
  const quoted = isPointerOnly ? [] : options.filter((column) => textAt(column) === optionKey(answer));
  const [first, second] = new Set([...pointed, ...quoted].filter((column) => column !== undefined && textAt(column)));
  const value = excerpt(answer);
  if (first === undefined) throw doubt("table-questions-unknown-answer", row, { value });
  // Under lettered columns of numbers, a number may as well be a value that was left out.
  const isValue = /^\d$/.test(answer) && !isPointerOnly && !labels.includes(answer) && quoted.length === 0;
  if (isValue && options.every((column) => /^[-\d\s.,/]*$/.test(textAt(column)))) {
    throw doubt("table-questions-unknown-answer", row, { value });
  }
  if (second === undefined) return first;
  const shown = (column: number): string => excerpt(row.cells[column]?.text ?? "");
  throw doubt("table-questions-ambiguous-answer", row, { value, first: shown(first), second: shown(second) });
}

/** A Cyrillic `В` among Latin labels is the second by its looks, and the third by its alphabet. */
function placesOf(pointer: string, labels: readonly string[]): number[] {
  if (labels.includes(pointer)) return [labels.indexOf(pointer)];
  const shape = (letter: string): string => LOOK_ALIKES[letter] ?? letter;
  const ordinal = (label: string): number =>
    Number(label) || Math.max(LATIN.indexOf(label), CYRILLIC.indexOf(label)) + 1;
  const byLooks = labels.findIndex((label) => shape(label) === shape(pointer));
  const isLatin = labels.some((label) => /[df]/.test(label)) || !labels.some((label) => /[бгд]/.test(label));
  const byOrder = labels.findIndex((label) => ordinal(isLatin ? shape(label) : label) === ordinal(pointer));
  return [byLooks, byOrder].filter((place) => place >= 0);
}

/** `Yes` and `yes` are one option, but `P` and `p` are two. */
export function optionKey(text: string): string {
  return oneLine(text)
    .replace(/\p{L}{2,}/gu, (word) => word.toLowerCase())
    .replace(/[−–]/g, "-");
}
