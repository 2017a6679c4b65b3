import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type Advice, StartupError } from "../../chat/ports.js";
import { decodeText } from "../../input/decoder.js";
import { DEFAULT_TIME_LIMITS, type TimeLimits } from "../../input/limits.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The process's variables over those of ./.env. `process.env` is left alone, so threads inherit no token from the file. */
export async function readEnvironment(): Promise<Environment> {
  const file = await readDotenv();
  return file ? { ...file, ...process.env } : process.env;
}

/** What ./.env sets, if there is such a file. */
export async function readDotenv(): Promise<Environment | undefined> {
  const bytes = readIfPresent(resolve(".env"));
  if (!bytes) return undefined;
  const { parse } = await import("dotenv");
  return parse(decodeText(bytes));
}

/** The locale of the person at the terminal. */
export function systemLocale(environment: Environment): string | undefined {
  const named = environment.LC_ALL || environment.LC_MESSAGES || environment.LANG;
  // Windows has no such variables. Elsewhere Intl would say nothing new, and is slow to start.
  return named || (process.platform === "win32" ? new Intl.DateTimeFormat().resolvedOptions().locale : undefined);
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A folder named .env is a Python virtual environment.
    if (code === "ENOENT" || code === "EISDIR") return undefined;
    throw new StartupError("startup-unreadable-file", { path, reason: String(code) });
  }
}

/** How one setting is read. */
export interface Format<T> {
  /** Says what the value must be. It is also given the setting's `name`. */
  readonly expected: Advice;
  /** Returns nothing for a value that does not fit. */
  parse(text: string): T | undefined;
}

export interface SettingsReader {
  /** Nothing where the setting is empty or mistaken. */
  read<T>(name: string, format: Format<T>): T | undefined;
  refuse(mistake: Advice): void;
}

/**
 * Throws one `StartupError` with a line for every mistake. No line repeats a value: it may be a misplaced token.
 * Each setting that is asked for is added to `names`.
 */
export function readChecked<T>(environment: Environment, build: (reader: SettingsReader) => T, names?: Set<string>): T {
  const mistakes: Advice[] = [];
  const settings = build({
    refuse: (mistake) => void mistakes.push(mistake),
    read(name, { expected, parse }) {
      names?.add(name);
      const text = unwrap(environment[name] ?? "");
      if (text === "") return undefined;
      const value = parse(text);
      if (value === undefined) mistakes.push({ id: expected.id, args: { ...expected.args, name } });
      return value;
    },
  });
  if (mistakes.length > 0) throw new StartupError(mistakes);
  return settings;
}

export function format<T>(id: string, parse: Format<T>["parse"], args?: Advice["args"]): Format<T> {
  return { expected: { id, args }, parse };
}

export function wholeNumber(min: number, max: number): Format<number> {
  const fits = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  const args = { min: BigInt(min), max: BigInt(max) };
  return format("setting-whole-number", (text) => (fits(text) ? Number(text) : undefined), args);
}

// `set` on Windows and `docker run --env-file` keep the quotes, and copying from a web page adds invisible marks.
function unwrap(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^["'“‘«](.*)["'”’»]$/, "$1")
    .trim();
}

/** All that the one-shot command line needs, so that a mistake in the bot's settings does not stop it. */
export interface ComputeSettings {
  readonly threads: number;
  readonly limits: TimeLimits;
}

const SECONDS = wholeNumber(1, 86_400);

export function computeSettings({ read, refuse }: SettingsReader): ComputeSettings {
  const threads = read("THREADS", wholeNumber(1, 1024)) ?? availableParallelism();
  const maxSeconds = read("MAX_TIME_LIMIT_SECONDS", SECONDS) ?? DEFAULT_TIME_LIMITS.maxSeconds;
  const defaultSeconds =
    read("TIME_LIMIT_SECONDS", SECONDS) ?? Math.min(DEFAULT_TIME_LIMITS.defaultSeconds, maxSeconds);
  if (defaultSeconds > maxSeconds) {
    refuse({ id: "setting-limit-above-max", args: { max: BigInt(maxSeconds) } });
  }
  return { threads, limits: { defaultSeconds, maxSeconds } };
}
