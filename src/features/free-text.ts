import { questionText, splitCommand } from "../input/command-line.js";
import type { Invocation } from "../reply/reply.js";
import { COMMAND_NAMES } from "./catalog.js";

/** What a message with no slash asks for, in a private chat: a command, a test of a number, or else the way in. */
export function invocationOfText(text: string): Invocation {
  const command = splitCommand(text);
  if (COMMAND_NAMES.includes(command.name)) return command;
  const question = questionText(text);
  return question === undefined ? { name: "help", text: "" } : { name: "isprime", text: question };
}
