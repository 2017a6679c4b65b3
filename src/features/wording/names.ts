import { findMethod } from "../../input/method-name.js";
import { meaningOfName } from "./lexicon.js";
import { commandsWith } from "./match.js";

export interface Named {
  readonly command: string;
  readonly method?: string;
}

/** The command that a synonym or a method's name stands for. */
export function namedBy(name: string): Named | undefined {
  const meaning = meaningOfName(name);
  if (meaning?.kind === "command") return { command: meaning.name };
  const method = meaning?.kind === "method" ? meaning.name : findMethod(name);
  const [command] = method ? commandsWith(method) : [];
  return command ? { command, method } : undefined;
}
