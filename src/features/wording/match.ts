// From what a sentence mentions to the lines that it may mean.
import { ALGORITHMS } from "../../algorithms/catalog.js";
import { METHODS } from "../../engine/primality/test-primality.js";
import { splitCommand } from "../../input/command-line.js";
import type { Invocation } from "../../reply/reply.js";
import { FORMS } from "./forms.js";
import { ALWAYS_ALLOWED, INTENTS } from "./intents.js";
import { type Sentence, type Value, WEAK_ROLES } from "./sentence.js";

export interface Match {
  readonly lines: readonly Invocation[];
  /** There is one line, and it is what was asked. */
  readonly isSure: boolean;
}

const SLOT = /\{([\w|]+)(?::(\w+))?(?:=(\w+))?\}/g;
/** Ways to lay out a command's own algorithm. They are no entries of the catalogue. */
const LAYOUTS = new Map([
  ["binary", ["gcd"]],
  ["squares", ["powmod"]],
  ["left-to-right", ["powmod"]],
  ["right-to-left", ["powmod"]],
  ["qs", ["factor"]],
]);
const isTest = (name: string): boolean => (METHODS as readonly string[]).includes(name);

/** The commands that take a method, its usual one first. */
export function commandsWith(method: string): string[] {
  const own = isTest(method) ? ["isprime"] : (LAYOUTS.get(method) ?? []);
  const named = ALGORITHMS.filter((algorithm) => algorithm.method?.word === method);
  // Pocklington's theorem builds a prime too, but its name alone asks for the proof.
  const others = named.flatMap((algorithm) => algorithm.method?.of ?? []);
  return [...own, ...others.filter((name) => name !== "genprime"), ...others];
}

export function matchSentence(sentence: Sentence): Match | undefined {
  const match = firstMatch(sentence, INTENTS) ?? matchByName(sentence);
  const [line] = match?.lines ?? [];
  // A bare number is tested, but "the length of 561" did not ask for that.
  const asksNothing = [...sentence.mentions.keys()].every(
    (name) => name !== "whether" && ALWAYS_ALLOWED.includes(name),
  );
  const isBare =
    sentence.options.length === 0 && sentence.values.every(({ role }) => role === "n" || WEAK_ROLES.includes(role));
  const isGuess = line?.name === "isprime" && asksNothing && isBare && sentence.hasFillers;
  return isGuess ? { lines: [line, { ...line, name: "factor" }], isSure: false } : match;
}

/** A command's name with its numbers as the command itself takes them. A method's name stands for its command. */
function matchByName(sentence: Sentence): Match | undefined {
  const names = [...sentence.mentions].flatMap(([name, kind]) => (kind === "command" ? [name] : []));
  const implied = [...sentence.mentions].flatMap(([name, kind]) => (kind === "method" ? commandsWith(name) : []));
  const name = names.find((named) => !ALWAYS_ALLOWED.includes(named)) ?? implied[0];
  if (!name || sentence.values.length + sentence.options.length === 0) return undefined;
  const named = { ...sentence, mentions: new Map(sentence.mentions).set(name, "command") };
  return firstMatch(named, [...INTENTS, [`${name} symbol?`, `${name} [{n}]`]]);
}

function firstMatch(sentence: Sentence, intents: typeof INTENTS): Match | undefined {
  for (const [mentions, template] of intents) {
    const left = unaccounted(sentence, mentions);
    if (!left) continue;
    const templates = template.split(/ OR ?/);
    const lines = templates.filter(Boolean).map((one) => lineOf(one, sentence, left));
    if (lines.every((line) => line !== undefined)) return { lines, isSure: templates.length === 1 };
  }
  return undefined;
}

/** The methods that a row does not speak of. Nothing if the row needs more, or the sentence says more. */
function unaccounted({ mentions }: Sentence, row: string): string[] | undefined {
  const left = new Map(mentions);
  for (const term of row.split(" ").filter(Boolean)) {
    const present = term.split(/[|?]/).filter((name) => mentions.has(name));
    if (present.length === 0 && !term.endsWith("?")) return undefined;
    for (const name of present) left.delete(name);
  }
  for (const name of ALWAYS_ALLOWED) left.delete(name);
  return [...left.values()].every((kind) => kind === "method") ? [...left.keys()] : undefined;
}

function lineOf(template: string, sentence: Sentence, methods: readonly string[]): Invocation | undefined {
  const [pattern = "", asks] = template.split(" ?");
  const slots = new Slots(sentence, methods);
  const parts = pattern.split(/\[(.*?)\]/).map((part, at) => slots.fill(part) ?? (at % 2 === 1 ? "" : undefined));
  if (parts.includes(undefined) || slots.values.length > 0) return undefined;
  const { name, text } = splitCommand(parts.join(""));
  const [method, second] = slots.methods;
  const hasMethod = pattern.split(" ").some((word) => commandsWith(word).length > 0);
  if (second || (method && (asks || hasMethod || !commandsWith(method).includes(name)))) return undefined;
  if (pattern === name && slots.options.length > 0) return undefined;
  const line = [text, method, ...slots.options].join(" ").replace(/ +/g, " ").trim();
  // /isprime would only pass a proof on to /prove.
  const command = method && name === "isprime" ? (commandsWith(method)[0] ?? name) : name;
  return { name: command, text: line, ...(asks && { options: { asks } }) };
}

/** What a sentence has left to put in a line. */
class Slots {
  readonly values: Value[];
  methods: readonly string[];
  options: readonly string[];

  constructor(sentence: Sentence, methods: readonly string[]) {
    this.values = [...sentence.values];
    this.methods = methods;
    this.options = sentence.options;
  }

  fill(template: string): string | undefined {
    let isWhole = true;
    const text = template.replace(SLOT, (_, roles: string, form?: string, byDefault?: string) => {
      const typed = this.take(roles.split("|")) ?? byDefault;
      const value = typed !== undefined && form ? FORMS[form]?.(typed) : typed;
      isWhole &&= value !== undefined;
      return value ?? "";
    });
    return isWhole ? text : undefined;
  }

  private take(roles: readonly string[]): string | undefined {
    for (const role of roles) {
      const value = this.special(role) ?? this.withRole(role);
      if (value !== undefined) return value;
    }
    // A preposition alone does not make a number anything else: "a test for 91", "apply it to 91".
    const weak = roles.includes("n") ? this.values.find(({ role }) => WEAK_ROLES.includes(role)) : undefined;
    return weak && this.withRole(weak.role);
  }

  private withRole(role: string, skipped = 0): string | undefined {
    const value = this.values.filter((candidate) => candidate.role === role)[skipped];
    if (value) this.values.splice(this.values.indexOf(value), 1);
    return value?.text;
  }

  /** The slots that are no single number. */
  private special(slot: string): string | undefined {
    switch (slot) {
      case "second":
        return this.withRole("n", 1) ?? (this.values.length === 1 ? this.withRole("n") : undefined);
      case "sole": {
        // "How many numbers below 30 are coprime to 30?"
        const [text, other] = new Set(this.values.splice(0).map((value) => value.text));
        return other === undefined ? text : undefined;
      }
      case "base":
        return this.takeOption(/^(?:[aа]|bases?|основание)=/i);
      case "congruences":
        return this.congruences();
      case "bound":
        return this.bound();
      case "key": {
        const letters = this.options.map((option) => option.split("=")[0]?.toLowerCase());
        const has = (...names: string[]): boolean => names.every((name) => letters.includes(name));
        return has("p", "q") || has("n", "e") || has("n", "d") || has("n", "phi") ? "" : undefined;
      }
      case "wanted": {
        const wanted = [this.fill("digits={digits}"), this.fill("a={base}")].filter(Boolean);
        return wanted.length > 0 ? wanted.join(" ") : undefined;
      }
      case "tests": {
        const tests = this.methods.filter(isTest);
        this.methods = this.methods.filter((method) => !isTest(method));
        return tests.join(" ");
      }
      default:
        return undefined;
    }
  }

  /** Not if the words give it too, so that the command reports the clash. */
  private takeOption(key: RegExp): string | undefined {
    const option = this.values.some(({ role }) => role === "base") ? undefined : this.options.find((o) => key.test(o));
    this.options = this.options.filter((other) => other !== option);
    return option?.replace(key, "");
  }

  /** In `2 mod 3, 3 mod 5` the text after a `mod` runs on to the next residue. */
  private congruences(): string | undefined {
    if (this.values.filter(({ role }) => role === "mod").length < 2) return undefined;
    const line = this.values.map(({ role, text }, at) => `${role === "mod" ? " mod " : at > 0 ? ", " : ""}${text}`);
    const isSystem = this.values.every(({ role }) => role === "mod" || role === "n" || role === "for");
    const congruences = line.join("").split(/[,;]\s|[;\n]/);
    if (!isSystem || !congruences.every((one) => one.split(" mod ").length === 2)) return undefined;
    this.values.length = 0;
    return congruences.join(", ");
  }

  /** Lists of pseudoprimes stop short of their bound, and hold only odd numbers. */
  private bound(): string | undefined {
    const last = this.take(["upTo", "to"]);
    if (last === undefined) return this.withRole("before");
    return /^\d*[13579]$/.test(last) ? FORMS.more?.(last) : last;
  }
}
