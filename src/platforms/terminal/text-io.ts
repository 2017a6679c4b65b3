import type { Writable } from "node:stream";
import { decodeStream } from "../../input/decoder.js";
import { refusalOfLine } from "../../input/guard.js";
import type { InputError } from "../../input/input-error.js";
import { MAX_LINE_CHARACTERS } from "../../input/limits.js";

// Escape sequences start with a control character; the others in this class reorder the text around them.
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;
const KEY_START = /^-+\s*BEGIN [^-]*-+$/;
const KEY_BODY = /^(?:[A-Za-z\d+/]{16,}={0,2}|(?:[A-Za-z\d+/=]{4})*|(?:Proc-Type|DEK-Info):.*)$/;
const KEY_END = /^-+\s*END /;

/** Writes a line that is safe for a terminal. Resolves to false if the reader has gone, as `head` does. */
export function print(stream: Writable, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    stream.write(`${printable(text)}\n`, (error) => {
      if (error && !isClosedPipe(error)) reject(error);
      else resolve(!error);
    });
  });
}

function isClosedPipe({ code }: NodeJS.ErrnoException): boolean {
  return code === "EPIPE" || code === "ECONNRESET" || code === "ERR_STREAM_DESTROYED";
}

/** Text that cannot drive a terminal. Line feeds stay. */
export function printable(text: string): string {
  return text.replaceAll("\t", " ").replace(UNPRINTABLE, "\uFFFD");
}

/** One line of JSON, with escapes for the control characters that `JSON.stringify` lets through. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * The lines of a stream, ended by LF or CRLF. A line past the limit is cut just after it,
 * so that the reader can still refuse it and memory stays bounded.
 */
export async function* readLines(
  input: AsyncIterable<Uint8Array>,
  maxCharacters = MAX_LINE_CHARACTERS,
): AsyncGenerator<string> {
  let line = "";
  for await (const text of decodeStream(input)) {
    for (const [index, part] of text.split("\n").entries()) {
      if (index > 0) {
        yield line.replace(/\r$/, "");
        line = "";
      }
      line = (line + part).slice(0, maxCharacters + "\r\n".length);
    }
  }
  if (line !== "") yield line.replace(/\r$/, "");
}

/**
 * Returns a function that sees every line in turn, and gives the refusal for one that must not be read.
 * A pasted private key arrives line by line and only its first gives it away, so the rest get that line's refusal.
 */
export function createLineGuard(): (line: string) => InputError | undefined {
  let openKey: InputError | undefined;
  return (line) => {
    const text = line.trim();
    if (openKey && KEY_BODY.test(text)) return openKey;
    const refusal = openKey && KEY_END.test(text) ? openKey : refusalOfLine(line);
    openKey = KEY_START.test(text) ? refusal : undefined;
    return refusal;
  };
}
