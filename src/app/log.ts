import { format } from "node:util";
import { type DestinationStream, destination, pino, stdSerializers, stdTimeFunctions } from "pino";
import type { Log } from "../chat/ports.js";
import type { LogLevel } from "./settings/bot-settings.js";

const HIDDEN = "[hidden]";
const SECRET_FIELD = /token$|password|secret|authorization/i;

/** JSON lines on stderr. Each finished line is scrubbed, so it does not matter where in an object a secret hides. */
export function createLog(
  level: LogLevel,
  secrets: readonly string[],
  output: DestinationStream = batching(standardError()),
): Log {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: stdSerializers.err, error: stdSerializers.err },
      hooks: { streamWrite: (line) => scrubLine(line, secrets) },
    },
    output,
  );
}

/** It may be a file on a full disk. The lines then wait, and go out with the first that can. */
function standardError(): DestinationStream {
  return destination({ dest: 2, sync: true }).on("error", () => {});
}

/** Nearly all lines are the steps of requests. Those of one turn of the event loop go out in one write. */
function batching(output: DestinationStream): DestinationStream {
  let waiting = "";
  const flush = (): void => {
    if (waiting !== "") output.write(waiting);
    waiting = "";
  };
  process.once("exit", flush);
  return {
    write(line): void {
      if (waiting === "") setImmediate(flush);
      waiting += line;
      if (!line.includes('"step":')) flush();
    },
  };
}

/** Libraries print warnings and whole error objects to the console, which would bypass the scrubbing. */
export function sendConsoleToLog(log: Log): void {
  const levels = { debug: "debug", log: "info", info: "info", warn: "warn", error: "error" } as const;
  for (const method of Object.keys(levels) as (keyof typeof levels)[]) {
    console[method] = (...parts: unknown[]): void => log[levels[method]]({ source: "console" }, format(...parts));
  }
}

// Secrets that no setting names. The first group of each is what stays.
const SECRET_SHAPES = [
  /(\/(?:webhooks|interactions)\/\d+\/)[^\s/?"']+/g,
  // A Discord interaction token is the base64 of "interaction:…".
  /()aW50ZXJhY3Rpb246[\w+/=-]*/g,
  /(\/bot\d+(?::|%3A))[\w-]+/gi,
  /(:\/\/[^\s:/@]*:)[^\s/]+(?=@)/g,
  /(token\\?["']?\s*[:=]\s*\\?["'])[^"'\\]+/gi,
];

// Nothing but words, numbers and JSON's punctuation, which hides no secret's shape and escapes no character.
const PLAIN_LINE = /^[\w "{}:,.\n-]*$/;
const SUSPECT = /token|password|secret|authorization|Buffer|aW50ZXJhY3Rpb246/i;

/** A line of JSON without its secrets. Most lines plainly have none, and are not parsed. */
function scrubLine(line: string, secrets: readonly string[]): string {
  if (PLAIN_LINE.test(line) && !SUSPECT.test(line) && !secrets.some((secret) => line.includes(secret))) return line;
  return `${JSON.stringify(scrubJson(JSON.parse(line), secrets))}\n`;
}

export function scrubText(text: string, secrets: readonly string[]): string {
  const withoutKnown = secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  return SECRET_SHAPES.reduce((rest, shape) => rest.replace(shape, `$1${HIDDEN}`), withoutKnown);
}

/** Works on parsed JSON, not on its text, so that a password such as `1` or `"` cannot break the line. */
function scrubJson(value: unknown, secrets: readonly string[]): unknown {
  if (typeof value === "string") return scrubText(value, secrets);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => scrubJson(item, secrets));
  // Raw bytes may spell a secret.
  if ("type" in value && value.type === "Buffer") return HIDDEN;
  return Object.fromEntries(
    Object.entries(value).map(([field, item]) => [
      scrubText(field, secrets),
      SECRET_FIELD.test(field) ? HIDDEN : scrubJson(item, secrets),
    ]),
  );
}
