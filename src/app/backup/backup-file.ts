import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import * as z from "zod";
import { InputError } from "../../input/input-error.js";
import { readLines } from "../../platforms/terminal/text-io.js";
import { placeOfKey } from "../../queue/tables.js";
import { errorText } from "../../queue/trace.js";
import { type Archive, type Entry, FORMAT_VERSION } from "../../store/storage.js";
import { isBackedUp } from "../../store/table.js";

// Far above any entry. It only keeps some other file from filling the memory.
const MAX_LINE_CHARACTERS = 2 ** 25;
const CHECK_EVERY_MS = 1_000;
const MAX_STALL_MS = 10_000;

// A backup is lines of JSON: a header, the entries, and a seal with the digest of all before it. See docs/data.md.

const FORMAT = "primewitness-backup";

const HEADER = z.object({
  format: z.literal(FORMAT),
  v: z.int().positive(),
  createdAt: z.iso.datetime().optional().catch(undefined),
});

const SEAL = z.strictObject({ sha256: z.string() });

// The embedded database refuses a NUL in a name.
const NAME = z.string().refine((name) => !name.includes("\0"));
const HEAD = { key: NAME, expiresAtMs: z.int().optional() };
const VALUE = z.unknown().refine((value) => value !== undefined);

const ENTRY = z.union([
  z.strictObject({ ...HEAD, fields: z.array(z.tuple([NAME, VALUE])) }),
  z.strictObject({ ...HEAD, value: VALUE }),
]);

/** Never overwrites. Only its owner can read the file, since it holds names and scores. */
export function writeBackup(archive: Archive, path: string, begunAt: Date): Promise<void> {
  return pipeline(
    linesOf(archive, begunAt),
    sealed,
    createWriteStream(path, { flags: "wx", mode: 0o600, flush: true }),
  );
}

async function* linesOf(archive: Archive, begunAt: Date): AsyncGenerator<object> {
  yield { format: FORMAT, v: FORMAT_VERSION, createdAt: begunAt.toISOString() };
  for await (const entry of archive.entries()) {
    const { table } = placeOfKey(entry.key);
    const isLasting = entry.expiresAtMs === undefined;
    const isLive = isLasting || entry.expiresAtMs > Date.now();
    // What no table claims is not ours to drop, unless it would go by itself.
    if (isLive && (table ? isBackedUp(table) : isLasting)) yield entry;
  }
}

async function* sealed(lines: AsyncIterable<object>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  for await (const line of lines) {
    const text = `${JSON.stringify(line)}\n`;
    hash.update(text);
    yield text;
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

/** A backup by its name, or one that is open already and is only called that. */
export interface BackupFile {
  readonly path: string;
  readonly handle?: FileHandle;
}

/** Damage may show only at the end, so read it through before acting on any entry. Throws an `InputError`. */
export async function* readBackup(file: BackupFile): AsyncGenerator<Entry & { readonly savedAtMs: number }> {
  const refusal = (id: string, args = {}): InputError => new InputError("bad-option", id, { path: file.path, ...args });
  let savedAtMs = 0;
  const hash = createHash("sha256");
  let [number, isSealed] = [0n, false];
  for await (const line of linesIn(file)) {
    number++;
    if (line === "") continue;
    const json = parse(line);
    if (number === 1n) {
      const { data: header } = HEADER.safeParse(json);
      if (!header) throw refusal("backup-not-a-backup");
      if (header.v > FORMAT_VERSION) throw refusal("backup-newer", { version: BigInt(header.v) });
      savedAtMs = Date.parse(header.createdAt ?? "") || 0;
    } else if (!isSealed && SEAL.safeParse(json).success) {
      if (SEAL.parse(json).sha256 !== hash.copy().digest("hex")) throw refusal("backup-changed");
      isSealed = true;
    } else if (!isSealed && ENTRY.safeParse(json).success) yield { ...(json as Entry), savedAtMs };
    else throw refusal("backup-damaged-line", { line: number });
    // Without the line's own ending, which copying between systems may change.
    hash.update(`${line}\n`);
  }
  if (!isSealed) throw refusal(number === 0n ? "backup-not-a-backup" : "backup-cut-short");
}

async function* linesIn({ path, handle }: BackupFile): AsyncGenerator<string> {
  try {
    const bytes = handle?.createReadStream({ start: 0, autoClose: false }) ?? createReadStream(path);
    yield* readLines(bytes, MAX_LINE_CHARACTERS);
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code ?? errorText(error);
    throw new InputError("bad-option", "backup-unreadable", { path, reason });
  }
}

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** A call to a store that is away or full would wait for ever, so a fault that lasts fails the work. */
export async function unlessStalled<T>(faultNow: () => string | undefined, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const stalled = new Promise<never>((_, reject) => {
    let stalledMs = 0;
    timer = setInterval(() => {
      const fault = faultNow();
      stalledMs = fault ? stalledMs + CHECK_EVERY_MS : 0;
      if (stalledMs >= MAX_STALL_MS) reject(new Error(fault));
    }, CHECK_EVERY_MS);
  });
  return Promise.race([work, stalled]).finally(() => clearInterval(timer));
}

/** A file system's code says it all, and its message would name the draft. */
export function reasonOf(error: unknown): string {
  const { syscall, code } = error as NodeJS.ErrnoException;
  return (syscall && code) || errorText(error);
}
