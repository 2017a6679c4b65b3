import { readSentence, type Surroundings } from "./sentence.js";
import type { Label, Statement } from "./statement.js";
import { labelOf, lex } from "./terms.js";

export interface Column {
  /** Where on the line it starts, by which a row with empty places is read. */
  readonly at: number;
  /** Absent for a column that only counts or describes the rows. */
  readonly label?: Label;
}

interface Place {
  readonly text: string;
  readonly at: number;
}

const COUNTING = /^(?:[ij№#]|no\.?|step|row|шаг|итерация|действие)$/i;
const NUMBERS = /^[\s\d|&,✓✔…-]*\d[\s\d|&,✓✔…-]*$/;
const LEADING_NUMBER = /^([\s|]*)(-?\d+)(?=[\s|&,]+-?\d)/;

/** The columns that a line names, if it has no number of its own and a row of numbers follows it. */
export function headingOf(line: string, next: string): Column[] | undefined {
  if (/[=≡:]/.test(line) || /[=≡:]/.test(next) || !/\d/.test(next) || /\p{L}{3}/u.test(next)) return undefined;
  const places = placesOf(line.replace(/ mod \S+/g, "%").replace(/ ?([·/^-]) /g, "$1"), line);
  const isName = ({ text }: Place): boolean => text === "" || (/[\p{L}№#]/u.test(text) && text.split(" ").length <= 3);
  if (places.length < 2 || !places.every(isName) || placesOf(next, next).length < 2) return undefined;
  return places.map(({ text, at }) => ({
    at,
    label: COUNTING.test(text) || text === "" ? undefined : columnLabel(text),
  }));
}

/** Nothing, if the line is no row of the table. */
export function readRow(line: string, columns: readonly Column[], surroundings: Surroundings): Statement[] | undefined {
  const places = placesOf(line, line);
  const isWhole = places.length === columns.length;
  if (!NUMBERS.test(line) && !(isWhole && /\d/.test(line) && /\S(?: {2}|\t)|[|&]/.test(line)))
    return line.trim() === "…" ? [] : undefined;
  const isAligned =
    places.length > 1 && places.every(({ at }) => columns.some((column) => column.at === at)) && /\S {2}/.test(line);
  return places.flatMap(({ text, at }, index) => {
    const column = isWhole ? columns[index] : isAligned ? columns.find((other) => other.at === at) : undefined;
    if (column && !column.label) return [];
    return readSentence(text, { ...surroundings, column: column?.label });
  });
}

/** The lines without a first column that counts 0, 1, 2, … or 1, 2, 3, … */
export function withoutCounter(lines: readonly string[]): string[] {
  const firsts = lines.flatMap((line) => LEADING_NUMBER.exec(line)?.[2] ?? []).map(Number);
  const [start = 0] = firsts;
  const counts = firsts.length > 1 && start <= 1 && firsts.every((first, index) => first === start + index);
  return lines.map((line) => (counts ? line.replace(LEADING_NUMBER, "$1") : line));
}

/** By the strongest separator that the line has. Single spaces part `compact`, in which no name has one. */
function placesOf(compact: string, line: string): Place[] {
  const bars = line.replace(/^ *\||\| *$/g, "");
  if (/[|&\t]/.test(bars)) return bars.split(/[|&\t]/).map((text) => ({ text: text.trim(), at: -1 }));
  const found = /\S {2,}\S/.test(line) ? line.matchAll(/\S+(?: \S+)*/g) : compact.matchAll(/[^\s,]+/g);
  return [...found].map(({ 0: text, index }) => ({ text, at: index }));
}

function columnLabel(text: string): Label {
  const [first, second] = lex(text.replace(/(?:_\{?[ijk]\}?|[ᵢⱼₖ]|\.)$/, ""));
  const label = first && !second ? labelOf(first) : undefined;
  if (label) return { kind: "label", name: label.name };
  if (/[\^⁰¹²³⁴-⁹ⁿᵈᵏ]/.test(text)) return { kind: "label", name: "power" };
  return { kind: "label", name: /mod|%/.test(text) ? "remainder" : text.replaceAll(" ", "") };
}
