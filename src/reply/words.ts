import { createRequire } from "node:module";
import type * as Fluent from "@fluent/bundle";
import { type Language, loadMessages } from "./language.js";
import { math, type Term } from "./notation.js";
import { isTerm, lineText, type Piece, type RichText, spans } from "./reply.js";

// Importing a CommonJS package starts a parser that takes a tenth of a one-shot command's time. This does not.
const { FluentBundle, FluentNumber }: typeof Fluent = createRequire(import.meta.url)("@fluent/bundle");

/** A `number` selects a plural form and is grouped in thousands; a `bigint` is printed digit for digit. */
export type MessageArgs = Readonly<Record<string, Piece>>;

// Two noncharacters. The first stands on both sides of a message's own text, to tell that from its arguments.
// Fluent takes only strings and numbers, so any other argument goes through it as its name, after the second.
const EDGE = "\uFDD0";
const NAMED = "\uFDD1";
const REFERENCE = /"type":"mesg","name":"([^"]+)"/g;
const MARKS = /([`$])/;

const loaded = new Map<Language, Words>();

export function wordsFor(language: Language): Words {
  const words = loaded.get(language) ?? new Words(language);
  loaded.set(language, words);
  return words;
}

/** The messages of one language. In a message, `backticks` mark code and $dollars$ a formula; in an argument, nothing. */
export class Words {
  readonly #bundle: Fluent.FluentBundle;
  readonly #json: Buffer;

  constructor(readonly language: Language) {
    this.#bundle = new FluentBundle(language, { useIsolating: false, transform: (text) => EDGE + text + EDGE });
    this.#json = loadMessages(language);
  }

  /** A message is read on its first use, since a one-shot command needs ten of over a thousand. */
  has(id: string): boolean {
    if (this.#bundle.hasMessage(id)) return true;
    const start = this.#json.indexOf(`{"id":${JSON.stringify(id)},`);
    if (start < 0) return false;
    const line = this.#json.toString("utf8", start, this.#json.indexOf("\n", start));
    this.#bundle.addResource({ body: [JSON.parse(line)] });
    for (const [, referred = ""] of line.matchAll(REFERENCE)) this.has(referred);
    return true;
  }

  plain(id: string, args?: MessageArgs): string {
    return lineText(this.rich(id, args));
  }

  /** `show` writes each `bigint` among the arguments. */
  rich(id: string, args: MessageArgs = {}, show = (value: bigint): Term => value): RichText {
    const pattern = this.has(id) && this.#bundle.getMessage(id)?.value;
    if (!pattern) throw new RangeError(`no message "${id}" in ${this.language}`);
    const variables: Record<string, Fluent.FluentVariable> = {};
    const named: Record<string, Piece> = {};
    for (const [name, value] of Object.entries(args)) {
      variables[name] = toVariable(name, value);
      named[name] = typeof value === "bigint" ? show(value) : value;
    }
    return readMarks(this.#bundle.formatPattern(pattern, variables), named);
  }
}

function toVariable(name: string, value: Piece): Fluent.FluentVariable {
  if (typeof value === "string") return value.replaceAll(EDGE, "\uFFFD");
  if (typeof value !== "number") return EDGE + NAMED + name + EDGE;
  return Number.isInteger(value) && value >= 0 && value < 1000 ? new Count(value) : value;
}

/** Every language writes it as plain digits, and starting `Intl.NumberFormat` is slow. */
class Count extends FluentNumber {
  override toString(): string {
    return String(this.value);
  }
}

function readMarks(message: string, args: MessageArgs): RichText {
  const pieces: Piece[] = [];
  // What follows an opening mark: the message's own text, with one argument between each two parts of it.
  let open: { mark: string; own: string[]; values: Piece[] } | undefined;
  let isOwn = true;
  for (const part of message.split(EDGE)) {
    isOwn = !isOwn;
    if (part === "") continue;
    if (!isOwn || part.startsWith(NAMED)) {
      (open?.values ?? pieces).push(isOwn ? (args[part.slice(1)] ?? "") : part);
      open?.own.push("");
      continue;
    }
    for (const text of MARKS.test(part) ? part.split(MARKS) : [part]) {
      if (open?.mark === text) {
        pieces.push(marked(open.mark, open.own, open.values));
        open = undefined;
      } else if (open) open.own[open.own.length - 1] += text;
      else if (text === "`" || text === "$") open = { mark: text, own: [""], values: [] };
      else pieces.push(text);
    }
  }
  if (open) throw new RangeError(`a message does not close its ${open.mark}`);
  return spans(...pieces.map(asTyped));
}

/** A formula that is given text as an argument, such as a number with its count of digits, is text as a whole. */
function marked(mark: string, own: readonly string[], values: readonly Piece[]): Piece {
  if (mark === "$" && values.every(isTerm)) return math(own, ...values);
  const text = own.map((part, index) => part + lineText(spans(asTyped(values[index] ?? "")))).join("");
  return mark === "`" ? [{ text, style: "code" }] : text;
}

/** Outside a formula, a `bigint` keeps the minus of the keyboard. */
function asTyped(piece: Piece): Piece {
  return typeof piece === "bigint" ? String(piece) : piece;
}
