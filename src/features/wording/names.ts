import { ALGORITHMS } from "../../algorithms/catalog.js";
import { meaningOfName, methodOf } from "./lexicon.js";
import { commandsWith } from "./match.js";

export interface Named {
  readonly command: string;
  readonly method?: string;
}

/** The one of `commands` that a name, a synonym or a method's name stands for. */
export function commandNamed(name: string, commands: readonly string[]): Named | undefined {
  const named = commands.includes(name) ? { command: name } : namedBy(name);
  return named && commands.includes(named.command) ? named : undefined;
}

function namedBy(name: string): Named | undefined {
  const meaning = meaningOfName(name);
  if (meaning?.kind === "command") return { command: meaning.name };
  const algorithm = ALGORITHMS.find((known) => known.name === name || known.spellings?.includes(name));
  if (algorithm && !meaning)
    return { command: algorithm.method?.of[0] ?? algorithm.name, method: algorithm.method?.word };
  const method = meaning?.kind === "method" ? meaning.name : methodOf(name);
  const [command] = method ? commandsWith(method) : [];
  return command ? { command, method } : undefined;
}
