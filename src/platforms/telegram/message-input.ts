import type { Document, Message } from "grammy/types";
import { type CommandInfo, takesFile, takesNumberFile, takesPerson } from "../../chat/command.js";
import type { RequestInput } from "../../chat/request.js";
import { commandNameOf } from "../../features/router.js";
import { splitLimit, TABLE_FILE } from "../../input/attachment.js";
import { splitCommand } from "../../input/command-line.js";
import { holdsPrivateKey } from "../../input/guard.js";
import { hasWorking } from "../../input/page.js";
import { isSourceMessage } from "../../input/program/question.js";
import { type Content, isByBot, restoreMarks, type Typed, typedIn } from "./markup.js";
import { mentionsIn } from "./mentions.js";
import { isLong, type LongMessages, looksCut } from "./message-records.js";

const ADDRESSEE = /^\/[\p{L}\d_-]*@(\w+)/u;
// A quote is cut at 1,024 characters, and then trimmed.
const CUT_QUOTE_LENGTH = 1020;
// A method or an option, and not M127 or n = 561.
const ONLY_OPTIONS = /^(?![mм]_?[\d({]|[np]\s?=)\p{L}/iu;
const NAMED_OPTION = /\p{L}+\s?=\s?\S+(?:(?<=,)\s\S+)*/gu;

export interface MessageContext {
  readonly botName: string;
  readonly commands: readonly CommandInfo[];
  readonly longMessages: LongMessages;
}

export interface Asked {
  readonly input: RequestInput;
  readonly document?: Document;
  /** The document is to be read as bytes. */
  readonly isTable?: boolean;
  readonly isCertificate?: boolean;
}

/** A text, and the message in locales/ that says why it may not be what its sender meant. */
interface Reading {
  readonly text: string;
  readonly doubt?: string;
}

/** What a message asks of this bot. Undefined if it is not meant for it. */
export async function readMessage(message: Message, context: MessageContext): Promise<Asked | undefined> {
  const { botName, commands, longMessages } = context;
  const own = readingOf(message);
  const isPrivate = message.chat.type === "private";
  const isCommand = own.text.startsWith("/");
  const isTalk = isPrivate && !isCommand && own.text !== "";
  const isLaterPart = (isTalk || isLong(message.text ?? "")) && (await longMessages.note(message));
  const fileName = isPrivate && !isCommand ? message.document?.file_name : undefined;
  const owner = commands.find(({ files }) => files?.names.test(fileName ?? ""));
  if (owner) return { input: { kind: "command", name: owner.name, text: own.text }, document: message.document };
  if (TABLE_FILE.test(fileName ?? "")) return { input: { kind: "garbled", messageId: "telegram-table-alone" } };
  if (isTalk) {
    const doubt = isLaterPart ? "telegram-cut-rest" : unlessSource(own).doubt;
    return refusalOf({ ...own, doubt }) ?? { input: { kind: "text", text: own.text } };
  }
  if (!isCommand) return undefined;

  const { name, text } = splitCommand(own.text);
  const addressee = ADDRESSEE.exec(own.text)?.[1]?.toLowerCase();
  const command = commands.find((known) => known.name === (commandNameOf(name) ?? name));
  const isOurs = addressee === undefined ? isPrivate || command !== undefined : addressee === botName.toLowerCase();
  if (!isOurs) return undefined;
  if (command && rivalsFile(message, command, text)) return refusalOf({ text, doubt: "telegram-file-or-number" });
  const document = command && documentOf(message, command, text);
  if (command?.argument?.isPage) return readPage(message, name, document, longMessages);
  if (command?.files) return readWithSource(message, name, document, longMessages);
  if (command && (command.readsTable || takesPerson(command))) {
    // Of the message that it replies to, such a command wants the file or the sender, and never the text.
    const mentions = takesPerson(command) ? mentionsIn(message, botName) : undefined;
    return (
      refusalOf(own) ?? { input: { kind: "command", name, text, mentions }, document, isTable: command.readsTable }
    );
  }
  // `/cancel` or `/help` sent as a reply is complete as it is.
  const needsText = command?.argument?.required === true || command?.options?.some(({ type }) => type === "file");
  const source = text === "" && needsText && !document ? await replied(message, longMessages) : own;
  const argument = source.text.startsWith("/") ? splitCommand(source.text).text : source.text;
  return (
    refusalOf(source) ?? {
      input: { kind: "command", name, text: argument },
      document,
      isCertificate: command?.readsCertificate,
    }
  );
}

/** The message that a page replies to is the page itself, or else may state its problem. */
async function readPage(
  message: Message,
  name: string,
  document: Document | undefined,
  longMessages: LongMessages,
): Promise<Asked> {
  const [own, other] = [readingOf(message, true), await replied(message, longMessages, true)];
  const { text } = splitCommand(own.text);
  const command = other.text.startsWith("/") ? splitCommand(other.text) : { name, text: other.text };
  // Another command's name is part of the problem, as in `gcd 1071 462`.
  const otherText = command.name === name ? command.text : `${command.name} ${command.text}`.trim();
  if (text === "" && !document) return refusalOf(other) ?? { input: { kind: "command", name, text: otherText } };
  // The page may be whole without it, so a doubtful message is only left out.
  const quoted = other.doubt || otherText === "" ? undefined : otherText;
  return refusalOf(own) ?? { input: { kind: "command", name, text, quoted }, document };
}

/** For a command that reads a program or its output, which may be in the message that it replies to. */
async function readWithSource(
  message: Message,
  name: string,
  document: Document | undefined,
  longMessages: LongMessages,
): Promise<Asked> {
  const own = unlessSource(readingOf(message));
  const { reply_to_message: source } = message;
  const other = source && !isByBot(source) ? unlessSource(await replied(message, longMessages)) : undefined;
  const quoted = other?.doubt ? undefined : other?.text || undefined;
  return refusalOf(own) ?? { input: { kind: "command", name, text: splitCommand(own.text).text, quoted }, document };
}

/** Of source code only the names of its functions are read, and its `**` and `__` would always be in doubt. */
function unlessSource(reading: Reading): Reading {
  return isSourceMessage(reading.text) ? { text: reading.text } : reading;
}

/** The quoted part if there is one. */
async function replied(reply: Message, longMessages: LongMessages, isPage = false): Promise<Reading> {
  const { quote, reply_to_message: message } = reply;
  if (quote) {
    const typed = restoreMarks(message && isByBot(message) ? { text: quote.text } : quote, isPage);
    return withDoubt(typed, quote.text.length >= CUT_QUOTE_LENGTH && "telegram-quote-cut");
  }
  if (!message) return { text: "" };
  const reading = readingOf(message, isPage);
  return (await longMessages.isLaterPart(message)) ? { ...reading, doubt: "telegram-cut-rest" } : reading;
}

function readingOf(message: Content, isPage = false): Reading {
  const typed = typedIn(message, isPage);
  // Android cuts a text before it eats the marks, and the desktop app after.
  const isCut = message.text !== undefined && !isByBot(message) && (looksCut(typed.text) || looksCut(message.text));
  return withDoubt(typed, isCut && "telegram-cut");
}

function withDoubt({ text, isUnclear }: Typed, cut: string | false): Reading {
  return { text, doubt: cut || (isUnclear ? "telegram-markup-unclear" : undefined) };
}

/** A private key is left to the intake's refusal, which does not ask for it again as a file. */
function refusalOf({ text, doubt }: Reading): Asked | undefined {
  return doubt && !holdsPrivateKey(text) ? { input: { kind: "garbled", messageId: doubt } } : undefined;
}

/** The file that a command is the caption of, or that it replies to, if the command has nothing else to read. */
function documentOf(message: Message, command: CommandInfo, text: string): Document | undefined {
  const { document: attached, reply_to_message: replied } = message;
  // The bot's own tables are blanks and exports.
  if (command.readsTable) return attached ?? (replied && isByBot(replied) ? undefined : replied?.document);
  if (command.files)
    return attached ?? (hasWorking(text) || (replied && isByBot(replied)) ? undefined : replied?.document);
  if (takesFile(command)) return attached ?? (splitLimit(text).rest === "" ? replied?.document : undefined);
  const document = attached ?? replied?.document;
  if (!document || !takesNumberFile(command)) return undefined;
  if (isText(document) && command.argument?.isPage && text !== "") {
    // Text sent in reply to one of the bot's answers is the working, whatever file that answer has.
    return attached ?? (hasWorking(text) || (replied && isByBot(replied)) ? undefined : document);
  }
  if (isText(document)) return text === "" || ONLY_OPTIONS.test(text) ? document : undefined;
  // A number in the caption of some handout is read from there.
  return text === "" && !replied?.caption && !replied?.text ? document : undefined;
}

/** Whether the line has a number of its own, as `10` or `fermat 341` has, while a text file may be meant instead. */
function rivalsFile(message: Message, command: CommandInfo, text: string): boolean {
  const document = message.document ?? message.reply_to_message?.document;
  if (!document || !isText(document) || !takesNumberFile(command) || text === "") return false;
  if (command.argument?.isPage) return false;
  // A caption is about its file. A line that starts with a number is whole, whatever it replies to.
  if (message.document) return !ONLY_OPTIONS.test(text);
  return ONLY_OPTIONS.test(text) && /\d/.test(text.replace(NAMED_OPTION, ""));
}

function isText({ mime_type: type = "", file_name: name = "" }: Document): boolean {
  return type.startsWith("text/") || /\.txt$/i.test(name);
}
