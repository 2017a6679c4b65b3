import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Fluent from "@fluent/bundle";

export const LANGUAGES = ["en", "ru"] as const;

export type Language = (typeof LANGUAGES)[number];

/** The language for a platform's or the system's locale, such as `ru`, `ru-RU` or `ru_RU.UTF-8`. English by default. */
export function languageOfLocale(locale: string | undefined): Language {
  const primary = locale?.toLowerCase().split(/[-_.]/)[0];
  return LANGUAGES.find((language) => language === primary) ?? "en";
}

/**
 * The parsed messages, as a Fluent resource in JSON with each message on a line of its own. They come from the build,
 * or from the Fluent files where the source runs unbuilt, as it does under test.
 */
export function loadMessages(language: Language): Buffer {
  const saved = parsedFile(language);
  return existsSync(saved) ? readFileSync(saved) : Buffer.from(parseMessages(language));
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
  for (const language of LANGUAGES) writeFileSync(parsedFile(language), parseMessages(language));
}

function parseMessages(language: Language): string {
  const { FluentResource }: typeof Fluent = createRequire(import.meta.url)("@fluent/bundle");
  const sources = messageFiles(language).map((file) => readFileSync(file, "utf8"));
  const lines = new FluentResource(sources.join("\n")).body.map((message) => `${JSON.stringify(message)}\n`);
  return `{"body":[\n${lines.join(",")}]}`;
}

function parsedFile(language: Language): URL {
  return new URL(`messages-${language}.json`, import.meta.url);
}
