import { InputError } from "../../input/input-error.js";
import { LANGUAGES, type Language } from "../../reply/language.js";

export const EXIT = { ok: 0, fault: 1, badInput: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

const ROLES = ["all", "gateway", "worker"] as const;

export type Role = (typeof ROLES)[number];

export interface Flags {
  lang?: Language;
  role?: Role;
  out?: string;
  steps?: true;
  json?: true;
  help?: true;
  version?: true;
}

export interface Arguments {
  readonly flags: Flags;
  /** The command's name, then its text. */
  readonly rest: readonly string[];
  /** The part of `rest` that follows `--`. */
  readonly passed?: readonly string[];
  /** The first one. It is not thrown, because --lang and --json still say how to report it. */
  readonly mistake?: InputError;
}

const MAX_ECHOED = 40;

/**
 * Only `-h` and what starts with `--` and a letter are flags. Option parsers, Node's included,
 * would also take `-7` and `-3^2` for flags, and here those are numbers.
 */
export function parseArguments(argv: readonly string[]): Arguments {
  const flags: Flags = {};
  const rest: string[] = [];
  const waiting = [...argv];
  let mistake: InputError | undefined;
  let passed: string[] | undefined;
  for (let word = waiting.shift(); word !== undefined; word = waiting.shift()) {
    const [, name, attached] = /^--([a-z][^=]*)(?:=(.*))?$/is.exec(word === "-h" ? "--help" : word) ?? [];
    if (word === "--") passed = waiting.splice(0);
    else if (name === undefined) rest.push(word);
    else {
      const wrong = setFlag(flags, name, attached, waiting);
      mistake ??= wrong;
    }
  }
  return { flags, rest: [...rest, ...(passed ?? [])], passed, mistake };
}

/** Refuses a flag that would have no effect on this command. */
export function allowOnly(allowed: readonly (keyof Flags)[], flags: Flags): void {
  const stray = (Object.keys(flags) as (keyof Flags)[]).find((name) => !allowed.includes(name));
  if (stray) throw new InputError("bad-option", "cli-stray-flag", { flag: `--${stray}` });
}

/** A flag that needs a value and has none attached takes the first of the later words. */
function setFlag(flags: Flags, name: string, attached: string | undefined, later: string[]): InputError | undefined {
  const takeValue = (): string | undefined => attached ?? (later[0]?.startsWith("--") ? undefined : later.shift());
  const refusal = (id: string, values: readonly string[] = []): InputError =>
    new InputError("bad-option", id, { flag: `--${name.slice(0, MAX_ECHOED)}`, values: values.join(", ") });
  const choose = <T extends string>(values: readonly T[]): T | undefined => {
    const typed = takeValue()?.toLowerCase();
    return values.find((value) => value === typed);
  };
  switch (name) {
    case "steps":
    case "json":
    case "help":
    case "version":
      flags[name] = true;
      return attached === undefined ? undefined : refusal("cli-flag-takes-no-value");
    case "lang":
      flags.lang = choose(LANGUAGES);
      return flags.lang ? undefined : refusal("cli-flag-needs-choice", LANGUAGES);
    case "role":
      flags.role = choose(ROLES);
      return flags.role ? undefined : refusal("cli-flag-needs-choice", ROLES);
    case "out":
      flags.out = takeValue();
      return flags.out ? undefined : refusal("cli-flag-needs-folder");
    default:
      return refusal("cli-unknown-flag");
  }
}
