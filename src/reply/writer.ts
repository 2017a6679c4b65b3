import { abs } from "../engine/arithmetic/bits.js";
import { checkSlice } from "../engine/time-slice.js";
import { type Formula, joined, math, type Term } from "./notation.js";
import { type Block, type Piece, type Reply, type RichText, toLine } from "./reply.js";
import type { MessageArgs, Words } from "./words.js";

/** `short` cuts long numbers in the middle, for a phone. `full` keeps every digit, for a file. */
export type NumberLength = "short" | "full";

const MAX_WHOLE_DIGITS = 40;
const CUT_FROM = 10n ** BigInt(MAX_WHOLE_DIGITS);
const MAX_WHOLE_CELL_DIGITS = 13;
const SLOW_TO_WRITE_DIGITS = 100;

/** Collects the blocks of a reply. A `bigint` among a message's arguments is shown as `number` shows it. */
export class Writer {
  readonly blocks: Block[] = [];
  /** Whether any digits or rows were left out, so that the reader needs the full text as well. */
  hasShortened = false;

  constructor(
    readonly words: Words,
    readonly length: NumberLength = "short",
  ) {}

  verdict(mark: string, id: string, args?: MessageArgs): void {
    this.blocks.push({ kind: "verdict", mark, text: this.phrase(id, args) });
  }

  heading(id: string, args?: MessageArgs): void {
    this.blocks.push({ kind: "heading", text: this.phrase(id, args) });
  }

  text(id: string, args?: MessageArgs): void {
    this.blocks.push({ kind: "text", text: this.phrase(id, args) });
  }

  /** A line of working. `spans` puts formulas and text into one. */
  formula(line: Formula | RichText): void {
    this.blocks.push({ kind: "formula", text: toLine(line) });
  }

  table(header: readonly Piece[], rows: readonly (readonly Piece[])[]): void {
    this.blocks.push({ kind: "table", header: header.map(toLine), rows: rows.map((cells) => cells.map(toLine)) });
  }

  gap(): void {
    if (this.blocks.length > 0 && this.blocks.at(-1)?.kind !== "gap") this.blocks.push({ kind: "gap" });
  }

  /** A message for a table's cell or another message's argument. */
  phrase(id: string, args?: MessageArgs): RichText {
    return this.words.rich(id, args, this.number);
  }

  /** A number inside a formula or a sentence: `12345678…87654321`. */
  readonly number = (value: bigint): Formula => this.#cut(value, MAX_WHOLE_DIGITS, 8);

  /** A number that the reply is about: if it is cut, its digit count follows. */
  counted(value: bigint): Formula | RichText {
    const number = this.#cut(value, MAX_WHOLE_DIGITS, 10);
    if (!this.cuts(value)) return number;
    return this.words.rich("number-with-digits", { number, digits: String(abs(value)).length });
  }

  /** Whether `number` and `counted` leave digits out of it. */
  cuts(value: bigint): boolean {
    return this.length === "short" && abs(value) >= CUT_FROM;
  }

  /** A number in a table, where a phone has room for few digits. */
  readonly cell = (value: bigint): Formula => this.#cut(value, MAX_WHOLE_CELL_DIGITS, 4);

  /** All the items in full; in short, at most `limit`, from both ends, with `undefined` for the part left out. */
  some<T>(items: readonly T[], limit: number): readonly (T | undefined)[] {
    if (this.length === "full" || items.length <= limit) return items;
    this.hasShortened = true;
    const head = Math.ceil((limit - 1) / 2);
    return [...items.slice(0, head), undefined, ...items.slice(items.length - (limit - 1 - head))];
  }

  /** `some` of the items, each shown as a formula, with a sign between them. */
  list<T>(items: readonly T[], limit: number, show: (item: T) => Term, sign?: string): Formula {
    const shown = this.some(items, limit).map((item) => (item === undefined ? undefined : show(item)));
    return joined(shown, sign);
  }

  #cut(value: bigint, maxDigits: number, keep: number): Formula {
    const digits = String(abs(value));
    if (digits.length > SLOW_TO_WRITE_DIGITS) checkSlice();
    const isCut = this.length === "short" && digits.length > maxDigits;
    this.hasShortened ||= isCut;
    const number: Formula = {
      kind: "number",
      text: isCut ? `${digits.slice(0, keep)}…${digits.slice(-keep)}` : digits,
    };
    return value < 0n ? math`−${number}` : number;
  }
}

/** A reply of one message and no buttons. */
export function notice(words: Words, id: string, args?: MessageArgs): Reply<never> {
  return { language: words.language, blocks: [{ kind: "text", text: words.rich(id, args) }] };
}

/** A notice that never takes the place of the message whose button was pressed. */
export function aside(words: Words, id: string, args?: MessageArgs): Reply<never> {
  return { ...notice(words, id, args), isAside: true };
}
