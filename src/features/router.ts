import type { CommandInfo } from "../chat/command.js";
import { textOfAttachment } from "../input/attachment.js";
import { questionText, splitCommand } from "../input/command-line.js";
import { checkLine } from "../input/guard.js";
import { InputError } from "../input/input-error.js";
import type { Invocation } from "../reply/reply.js";
import { COMMAND_NAMES } from "./list.js";

/** What a message with no slash asks for, in a private chat: a command, a test of a number, or else the way in. */
export function invocationOfText(text: string): Invocation {
  const command = splitCommand(text);
  if (COMMAND_NAMES.includes(command.name)) return command;
  const question = questionText(text);
  return question === undefined ? { name: "help", text: "" } : { name: "isprime", text: question };
}

const ARGUMENTS = ["n", "numbers", "working"];

/** Whether a command's argument can be too long for a message, and so may come as a text file. */
export function takesNumberFile({ argument }: CommandInfo): boolean {
  return ARGUMENTS.includes(argument?.name ?? "");
}

/** The invocation as if the file's text had been typed before its options. */
export function withFileTypedIn(invocation: Invocation, command: CommandInfo): Invocation {
  const { attachment, ...typed } = invocation;
  if (!attachment || !takesNumberFile(command)) return invocation;
  const content = textOfAttachment(attachment).trim();
  if (content === "") throw new InputError("bad-number", "file-no-number");
  const text = `${content} ${typed.text}`.trim();
  checkLine(text);
  return { ...typed, text };
}
