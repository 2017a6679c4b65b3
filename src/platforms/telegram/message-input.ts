import type { Document, Message } from "grammy/types";
import type { CommandInfo } from "../../chat/command.js";
import { splitCommand } from "../../input/command-line.js";
import { holdsPrivateKey } from "../../input/guard.js";
import type { RequestInput } from "../../queue/request.js";
import { documentOf, rivalsFile } from "./documents.js";
import { type Content, restoreMarks, type Typed, typedIn } from "./markup.js";
import { isLong, type LongMessages, looksCut } from "./message-records.js";

const ADDRESSEE = /^\/[\p{L}\d_-]*@(\w+)/u;
// A quote is cut at 1,024 characters, and then trimmed.
const CUT_QUOTE_LENGTH = 1020;

export interface MessageContext {
  readonly botName: string;
  readonly commands: readonly CommandInfo[];
  readonly longMessages: LongMessages;
}

export interface Asked {
  readonly input: RequestInput;
  readonly document?: Document;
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
  if (isTalk) {
    const doubt = isLaterPart ? "telegram-cut-rest" : own.doubt;
    return refusalOf({ ...own, doubt }) ?? { input: { kind: "text", text: own.text } };
  }
  if (!isCommand) return undefined;

  const { name, text } = splitCommand(own.text);
  const addressee = ADDRESSEE.exec(own.text)?.[1]?.toLowerCase();
  const command = commands.find((known) => known.name === name);
  const isOurs = addressee === undefined ? isPrivate || command !== undefined : addressee === botName.toLowerCase();
  if (!isOurs) return undefined;
  if (command && rivalsFile(message, command, text)) return refusalOf({ text, doubt: "telegram-file-or-number" });
  const document = command && documentOf(message, command, text);
  // `/cancel` or `/help` sent as a reply is complete as it is.
  const needsText = command?.argument?.required === true || command?.options?.some(({ type }) => type === "file");
  const argument = text === "" && needsText && !document ? await replied(message, longMessages) : { ...own, text };
  return refusalOf(argument) ?? { input: { kind: "command", name, text: argument.text }, document };
}

/** The quoted part if there is one; and of a command, what follows its name. */
async function replied({ quote, reply_to_message: message }: Message, longMessages: LongMessages): Promise<Reading> {
  let reading: Reading = { text: "" };
  if (quote) reading = withDoubt(restoreMarks(quote), quote.text.length >= CUT_QUOTE_LENGTH && "telegram-quote-cut");
  else if (message) {
    reading = readingOf(message);
    if (await longMessages.isLaterPart(message)) reading = { ...reading, doubt: "telegram-cut-rest" };
  }
  return reading.text.startsWith("/") ? { ...reading, text: splitCommand(reading.text).text } : reading;
}

function readingOf(message: Content): Reading {
  const typed = typedIn(message);
  // Android cuts a text before it eats the marks, and the desktop app after.
  const isCut = message.text !== undefined && (looksCut(typed.text) || looksCut(message.text));
  return withDoubt(typed, isCut && "telegram-cut");
}

function withDoubt({ text, isUnclear }: Typed, cut: string | false): Reading {
  return { text, doubt: cut || (isUnclear ? "telegram-markup-unclear" : undefined) };
}

/** A private key is left to the intake's refusal, which does not ask for it again as a file. */
function refusalOf({ text, doubt }: Reading): Asked | undefined {
  return doubt && !holdsPrivateKey(text) ? { input: { kind: "garbled", messageId: doubt } } : undefined;
}
