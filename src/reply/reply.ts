import type { Attachment } from "../input/attachment.js";
import type { Language } from "./language.js";
import { type Formula, parseFormula, type Term, termText } from "./notation.js";

/** A run of literal text. It is never markup: each renderer escapes it. */
export interface Span {
  readonly text: string;
  /** Whatever a user typed is echoed as `code`, so that it pings nobody. */
  readonly style?: "code" | "bold";
  /**
   * Where each formula in the text starts and ends. A formula is stored as its Unicode, which takes a fraction of the
   * tree's room, and `partsOf` gives the trees back.
   */
  readonly math?: readonly (readonly [start: number, end: number])[];
}

export type RichText = readonly Span[];

/** A table's cell or a line of working. A string is text with no formula in it. */
export type Line = string | RichText;

/** Each block starts on a line of its own. */
export type Block =
  /** The first line of an answer: an emoji, then the text in bold. */
  | { readonly kind: "verdict"; readonly mark: string; readonly text: RichText }
  | { readonly kind: "heading"; readonly text: RichText }
  | { readonly kind: "text"; readonly text: RichText }
  /** One line of working. It is set as ordinary text, so that it wraps on a phone. */
  | { readonly kind: "formula"; readonly text: Line }
  | { readonly kind: "table"; readonly header: readonly Line[]; readonly rows: readonly (readonly Line[])[] }
  /** An empty line. */
  | { readonly kind: "gap" };

export interface ReplyFile {
  readonly name: string;
  /** A file of type `image/png` is shown as a picture. */
  readonly mediaType: string;
  readonly encoding: "utf8" | "base64";
  readonly content: string;
}

/** A command as it was typed, or as a button repeats it. */
export interface Invocation {
  readonly name: string;
  /** Everything after the command's name. */
  readonly text: string;
  /** The message that a page was sent in reply to, which may state its problem. */
  readonly quoted?: string;
  /** Discord's named options. */
  readonly options?: Readonly<Record<string, string>>;
  readonly attachment?: Attachment;
  /** For a command with a `person` option: those whom it names, or whose message it replies to. */
  readonly mentions?: readonly Mention[];
  /** Which form of the answer to show. Default: the short explanation. */
  readonly view?: View;
  /** Stands in for the request's seed, so that a button replays the run that it sits under. */
  readonly seed?: string;
}

/** Someone whom a command names. Of a Telegram `@name`, a bot learns nothing more than that name. */
export type Mention =
  | { readonly kind: "person" | "role"; readonly id: string; readonly name: string; readonly username?: string }
  | { readonly kind: "username"; readonly username: string };

/** `export` is the working as documents. `inline` is the answer with no buttons, in the moment that typing allows. */
export type View = "answer" | "steps" | "export" | "inline";

/** Where a button's result appears: in a new message, in place of the button's message, or only to the presser. */
export type ButtonMode = "new" | "edit" | "toast";

export interface Button {
  readonly label: string;
  readonly mode: ButtonMode;
  /** A command to run, or a ready reply when running again would be slow or give another result. */
  readonly press: { readonly run: Invocation } | { readonly show: Reply };
  /** On Telegram the button is then a link, which opens the private chat and sends `/start` with this parameter. */
  readonly opens?: Reply["opens"];
  /** For a "toast" that runs a command: a press opens this form first, and what is typed becomes the command's text. */
  readonly form?: ButtonForm;
}

export interface ButtonForm {
  readonly title: string;
  readonly label: string;
  /** Shown above the box. */
  readonly blocks?: readonly Block[];
  readonly isLong?: boolean;
}

/** A button as a platform sees it, once its command is in the store. */
export interface KeyedButton extends Pick<Button, "opens"> {
  readonly label: string;
  /** At most 64 ASCII characters. */
  readonly key: string;
}

/** One message, as plain JSON that knows no platform. */
export interface Reply<B = Button> {
  readonly language: Language;
  readonly blocks: readonly Block[];
  /** Rows of at most five. */
  readonly buttons?: readonly (readonly B[])[];
  readonly files?: readonly ReplyFile[];
  /** After an "edit" button: shown to the presser alone, as a toast is, and the button's message stays as it was. */
  readonly isAside?: boolean;
  /** A whole room waits for it, so in a busy chat it goes first. */
  readonly isUrgent?: boolean;
  /** For a toast on Telegram: opens the private chat with the bot, and sends `/start` with this parameter. */
  readonly opens?: { readonly botName: string; readonly parameter: string };
  /** It asks for a number, so the terminal does not take the next bare one for a button's. */
  readonly awaitsNumber?: boolean;
}

export type KeyedReply = Reply<KeyedButton>;

/** What a line is made of. A string is always text. */
export type Piece = Line | Term;

// These read the same as text, which takes less room.
const BARE_NUMBERS = /^[\d,… ]*$/;

/** The pieces side by side. */
export function spans(...pieces: readonly Piece[]): RichText {
  const line: Span[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string") append(line, { text: piece });
    else if (isTerm(piece)) append(line, formulaSpan(termText(piece)));
    else for (const span of piece) append(line, span);
  }
  return line;
}

/** A span's text and its formulas, in order. */
export function partsOf({ text, math = [] }: Span): (string | Formula)[] {
  const parts = math.flatMap(([start, end], index) => [
    text.slice(math[index - 1]?.[1] ?? 0, start),
    parseFormula(text.slice(start, end)),
  ]);
  return [...parts, text.slice(math.at(-1)?.[1] ?? 0)];
}

/** The piece in its shortest form. */
export function toLine(piece: Piece): Line {
  const line = spans(piece);
  return line.some(({ style, math }) => style || math) ? line : lineText(line);
}

export function lineText(line: Line): string {
  return typeof line === "string" ? line : line.reduce((text, span) => text + span.text, "");
}

/** Code is not put inside bold: Telegram forbids it, and on Discord asterisks in the code would end the bold. */
export function inBold(line: RichText): RichText {
  return line.map((span) => ({ text: span.text, style: span.style ?? "bold" }));
}

export function isTerm(piece: Piece): piece is Term {
  return typeof piece !== "string" && !Array.isArray(piece);
}

function formulaSpan(text: string): Span {
  return BARE_NUMBERS.test(text) ? { text } : { text, math: [[0, text.length]] };
}

function append(line: Span[], span: Span): void {
  const last = line.at(-1);
  if (span.text === "") return;
  if (!last || last.style || span.style) {
    line.push(span);
    return;
  }
  const [text, shift] = [last.text + span.text, last.text.length];
  const moved = span.math?.map(([start, end]) => [start + shift, end + shift] as const);
  const math = last.math && moved ? [...last.math, ...moved] : (last.math ?? moved);
  line[line.length - 1] = math ? { text, math } : { text };
}
