import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Fluent from "@fluent/bundle";
import { LANGUAGES, type Language } from "./language.js";

// Importing a CommonJS package starts a parser that takes a tenth of a one-shot command's time. This does not.
const { FluentBundle, FluentNumber, FluentResource }: typeof Fluent = createRequire(import.meta.url)("@fluent/bundle");

/** A noncharacter. It stands on both sides of a message's own text, to tell that from its arguments. */
export const EDGE = "\uFDD0";

/** One language's Fluent messages. */
export class Messages {
  readonly #bundle: Fluent.FluentBundle;

  constructor(language: Language) {
    this.#bundle = new FluentBundle(language, { useIsolating: false, transform: (text) => EDGE + text + EDGE });
    const saved = parsedFile(language);
    this.#bundle.addResource(existsSync(saved) ? JSON.parse(readFileSync(saved, "utf8")) : parseMessages(language));
  }

  has(id: string): boolean {
    return this.#bundle.hasMessage(id);
  }

  format(id: string, args: Readonly<Record<string, string | number>>): string {
    const pattern = this.#bundle.getMessage(id)?.value;
    if (!pattern) throw new RangeError(`no message "${id}" in ${this.#bundle.locales}`);
    const variables = Object.entries(args).map(([name, value]) => [name, isCount(value) ? new Count(value) : value]);
    return this.#bundle.formatPattern(pattern, Object.fromEntries(variables));
  }
}

/** In a checkout: locales/<language>/*.ftl, and every <language>.ftl under src/. */
export function messageFiles(language: Language): string[] {
  const filesIn = (folder: string): string[] => {
    const path = fileURLToPath(new URL(`../../${folder}`, import.meta.url));
    return readdirSync(path, { recursive: true, encoding: "utf8" }).map((name) => join(path, name));
  };
  const shared = filesIn(`locales/${language}`).filter((file) => file.endsWith(".ftl"));
  return [...shared, ...filesIn("src").filter((file) => basename(file) === `${language}.ftl`)].sort();
}

/** For the build. Parsing the files would add a quarter to a one-shot command's time, and reading JSON does not. */
export function saveParsedMessages(): void {
  for (const language of LANGUAGES) writeFileSync(parsedFile(language), JSON.stringify(parseMessages(language)));
}

function parseMessages(language: Language): Fluent.FluentResource {
  return new FluentResource(
    messageFiles(language)
      .map((file) => readFileSync(file, "utf8"))
      .join("\n"),
  );
}

function parsedFile(language: Language): URL {
  return new URL(`messages-${language}.json`, import.meta.url);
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
