import type { Command, Feature } from "../chat/command.js";
import { withLists } from "../chat/lists.js";
import { InputError } from "../input/input-error.js";
import { suggest } from "../input/suggest.js";
import type { Tables } from "../store/table.js";
import { check } from "./check/feature.js";
import { cost } from "./cost/feature.js";
import { course } from "./course/feature.js";
import { daily } from "./daily/feature.js";
import { demo } from "./demo/feature.js";
import { fool } from "./fool/feature.js";
import { general } from "./general/feature.js";
import { gradebook } from "./gradebook/feature.js";
import { homework } from "./homework/feature.js";
import { lab } from "./lab/feature.js";
import { notes } from "./notes/feature.js";
import { practice } from "./practice/feature.js";
import { privacy } from "./privacy/feature.js";
import { questions } from "./questions/feature.js";
import { quiz } from "./quiz/feature.js";
import { records } from "./records/feature.js";
import { sieve } from "./sieve/feature.js";
import { topics } from "./topics/feature.js";
import { withPassedOver } from "./wording/loose.js";
import { withYesOrNo } from "./wording/yes-or-no.js";
import { withMethods, worked } from "./worked/feature.js";

/** Menus and help keep this order. A feature that has more than computations describes itself in its feature.ts. */
export const FEATURES: readonly Feature[] = [
  {
    commands: {
      isprime: async () => (await import("./primality/isprime.js")).isprime,
      compare: async () => (await import("./primality/compare.js")).compare,
    },
  },
  {
    commands: {
      prove: async () => (await import("./proofs/prove.js")).prove,
      verify: async () => (await import("./proofs/verify.js")).verify,
    },
  },
  { commands: { factor: async () => (await import("./factoring/factor.js")).factor } },
  {
    commands: {
      nextprime: async () => (await import("./search/search.js")).nextprime,
      prevprime: async () => (await import("./search/search.js")).prevprime,
      genprime: async () => (await import("./search/search.js")).genprime,
    },
  },
  { commands: { explain: async () => (await import("./explain/explain.js")).explain } },
  sieve,
  check,
  lab,
  notes,
  worked,
  cost,
  demo,
  {
    commands: {
      liars: async () => (await import("./lecture/liars.js")).liars,
      carmichael: async () => (await import("./lecture/carmichael.js")).carmichael,
      pseudoprimes: async () => (await import("./lecture/lists.js")).pseudoprimes,
      example: async () => (await import("./lecture/example.js")).example,
      primes: async () => (await import("./lecture/lists.js")).primes,
    },
  },
  course,
  homework,
  questions,
  gradebook,
  quiz,
  fool,
  practice,
  daily,
  topics,
  records,
  privacy,
  general,
];

const LOADERS = new Map(FEATURES.flatMap(({ commands }) => Object.entries(commands)));

export const COMMAND_NAMES: readonly string[] = [...LOADERS.keys()];

const SHORT_MENU = "isprime prove factor explain check notes gcd inverse jacobi powmod quiz practice help language";

/** A phone's menu has room for the commands that a student needs most. /help leads to the others. */
export function isInShortMenu(name: string): boolean {
  return SHORT_MENU.split(" ").includes(name);
}

const MAX_ECHOED_NAME = 32;

// Even a repeated `import()` resolves its path anew.
const loaded = new Map<string, Command>();

export async function loadCommand(name: string): Promise<Command> {
  const command = loaded.get(name) ?? (await loadAnew(name));
  loaded.set(name, command);
  return command;
}

async function loadAnew(name: string): Promise<Command> {
  const found = await LOADERS.get(name)?.({ names: COMMAND_NAMES, load: loadCommand });
  if (found)
    return "act" in found
      ? { ...found, name, kind: "action" }
      : { ...withPassedOver(name, withYesOrNo(withLists(withMethods(name, found)))), name, kind: "computation" };
  const typed = [...name].slice(0, MAX_ECHOED_NAME).join("");
  const suggestion = suggest(name, COMMAND_NAMES);
  if (suggestion) throw new InputError("unknown-command", "unknown-command-suggestion", { typed, suggestion });
  throw new InputError("unknown-command", "unknown-command", { typed });
}

export function loadCommands(): Promise<Command[]> {
  return Promise.all(COMMAND_NAMES.map(loadCommand));
}

export async function loadTables(): Promise<Tables> {
  return Object.assign({}, ...(await Promise.all(FEATURES.map((feature) => feature.tables?.()))));
}
