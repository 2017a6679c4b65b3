import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { oneLine } from "./identity.js";
import { optionKey, type QuestionColumns, questionColumnsOf, rightColumn } from "./question-columns.js";
import { doubt, isFilled, MAX_DATA_ROWS, type SheetRow, type SheetRows, tooManyRows, wholeText } from "./rows.js";
import { readTable } from "./table.js";

export interface OwnQuestion {
  readonly text: string;
  readonly options: readonly string[];
  /** The place of the right option, from 0. */
  readonly correct: number;
  readonly explanation?: string;
}

// What a Telegram quiz poll holds, less room for the question's number.
const MAX_LENGTH = { question: 260, option: 100, explanation: 200 };
const MAX_EXPLANATION_LINES = 3;
const OPTION_COUNT = { least: 2, most: 5 };

/** The questions of every sheet that has a header for them. */
export async function readOwnQuestions(bytes: Uint8Array): Promise<OwnQuestion[]> {
  const sheets = await readTable(bytes);
  const lists = sheets.map(questionsIn).filter((list) => list !== undefined);
  if (lists.length === 0) throw doubt("table-questions-bad-header", sheets[0]?.[0] ?? { number: 1 });
  const questions = lists.flat();
  if (questions.length === 0) throw new InputError("usage", "table-questions-none");
  if (questions.length > MAX_DATA_ROWS) throw tooManyRows();
  return questions;
}

function questionsIn(rows: SheetRows): OwnQuestion[] | undefined {
  let columns: QuestionColumns | undefined;
  const questions: OwnQuestion[] = [];
  for (const row of rows) {
    const named = questionColumnsOf(row);
    if (named) columns = named;
    else if (columns && !isRemark(row, columns)) questions.push(questionOf(asSeen(row, columns), columns));
  }
  return columns && questions;
}

/** A question with no options is a doubt, so only what cannot be one is passed over. */
function isRemark({ cells }: SheetRow, { question, options, key }: QuestionColumns): boolean {
  if ([...options, key].some((column) => column !== undefined && cells[column]?.text)) return false;
  const text = cells[question]?.text ?? "";
  return /^$|^#|^(?:total|topic|section|part|notes?|source|итого|всего|тема|раздел|часть|примечание)(?:$|:| \d)/i.test(
    text,
  );
}

/** Whoever heads the columns in Russian sees a decimal comma. */
function asSeen(row: SheetRow, { header, question }: QuestionColumns): SheetRow {
  if (!/\p{Script=Cyrillic}/u.test(header.cells[question]?.text ?? "")) return row;
  return { ...row, cells: row.cells.map((cell) => (cell.isNumber ? { text: cell.text.replace(".", ",") } : cell)) };
}

function questionOf(row: SheetRow, columns: QuestionColumns): OwnQuestion {
  if (hasStrayCell(row, columns)) throw doubt("table-extra-cells", row);
  const text = linesOf(wholeText(row, columns.question)).join("\n");
  if (!text) throw doubt("table-questions-no-text", row);
  const optionAt = (column: number): string => oneLine(wholeText(row, column));
  const filled = columns.options.filter(optionAt);
  const options = filled.map(optionAt);
  const keys = options.map(optionKey);
  const repeated = options.find((option, place) => keys.indexOf(optionKey(option)) < place);
  if (repeated !== undefined) throw doubt("table-questions-equal-options", row, { value: excerpt(repeated) });
  const correct = filled.indexOf(rightColumn(row, columns));
  if (options.length < OPTION_COUNT.least || options.length > OPTION_COUNT.most) {
    throw doubt("table-questions-option-count", row, { count: options.length, ...OPTION_COUNT });
  }
  const lines = linesOf(wholeText(row, columns.explanation));
  if (lines.length > MAX_EXPLANATION_LINES)
    throw doubt("table-questions-many-lines", row, { limit: MAX_EXPLANATION_LINES });
  const explanation = lines.join("\n");

  refuseLong(row, "question", text);
  for (const option of options) refuseLong(row, "option", option);
  refuseLong(row, "explanation", explanation);
  return { text, options, correct, ...(explanation && { explanation }) };
}

/** An option under no heading, or `gcd(4,6)` split at its comma. */
function hasStrayCell({ cells }: SheetRow, { header, options }: QuestionColumns): boolean {
  return cells.some((cell, column) => {
    const heading = header.cells[column];
    const isUnheaded = !heading || (!isFilled(heading) && options.includes(column - 1));
    const isSplit = /\([^()\]]*$/.test(cells[column - 1]?.text ?? "") && /^[^([]{2,}\)|^\d\)[?.]/.test(cell.text);
    return isFilled(cell) && (isUnheaded || isSplit);
  });
}

function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]/)
    .map(oneLine)
    .filter(Boolean);
}

function refuseLong(row: SheetRow, part: keyof typeof MAX_LENGTH, text: string): void {
  const [length, limit] = [text.length, MAX_LENGTH[part]];
  if (length > limit) throw doubt(`table-questions-long-${part}`, row, { length, limit, value: excerpt(text) });
}
