import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Fluent from "@fluent/bundle";
import type { Language } from "./language.js";

// Importing a CommonJS package starts a parser that takes a tenth of a one-shot command's time. This does not.
const { FluentBundle, FluentNumber, FluentResource }: typeof Fluent = createRequire(import.meta.url)("@fluent/bundle");

/** A noncharacter. It stands on both sides of a message's own text, to tell that from its arguments. */
export const EDGE = "\uFDD0";

const LOCALES = new URL("../../locales/", import.meta.url);
const NEXT_ENTRY = /\n[a-z#]/gi;
const REFERENCE = /\{ *([a-z][\w-]*) *\}/gi;

/** One language's Fluent messages. Each is parsed on its first use, since a one-shot command needs ten of a thousand. */
export class Messages {
  readonly #bundle: Fluent.FluentBundle;
  readonly #source: string;

  constructor(language: Language) {
    const folder = new URL(`${language}/`, LOCALES);
    const names = readdirSync(folder).filter((name) => name.endsWith(".ftl"));
    this.#source = names.map((name) => `\n${readFileSync(new URL(name, folder), "utf8")}`).join("");
    this.#bundle = new FluentBundle(language, { useIsolating: false, transform: (text) => EDGE + text + EDGE });
  }

  has(id: string): boolean {
    if (this.#bundle.hasMessage(id)) return true;
    const start = this.#source.indexOf(`\n${id} =`);
    if (start < 0) return false;
    NEXT_ENTRY.lastIndex = start + 1;
    const entry = this.#source.slice(start, NEXT_ENTRY.exec(this.#source)?.index);
    this.#bundle.addResource(new FluentResource(entry));
    for (const [, referred = ""] of entry.matchAll(REFERENCE)) this.has(referred);
    return this.#bundle.hasMessage(id);
  }

  format(id: string, args: Readonly<Record<string, string | number>>): string {
    const pattern = this.has(id) && this.#bundle.getMessage(id)?.value;
    if (!pattern) throw new RangeError(`no message "${id}" in locales/${this.#bundle.locales}`);
    const variables = Object.entries(args).map(([name, value]) => [name, isCount(value) ? new Count(value) : value]);
    return this.#bundle.formatPattern(pattern, Object.fromEntries(variables));
  }
}

function isCount(value: string | number): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value < 1000;
}

/** Every language writes it as plain digits, and starting `Intl.NumberFormat` is slow. */
class Count extends FluentNumber {
  override toString(): string {
    return String(this.value);
  }
}
