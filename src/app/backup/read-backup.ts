import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { InputError } from "../../input/input-error.js";
import { readLines } from "../../platforms/terminal/read-lines.js";
import { errorText } from "../../queue/error-text.js";
import type { Entry } from "../../store/archive.js";
import { FORMAT_VERSION } from "../../store/format.js";
import { ENTRY, HEADER, SEAL } from "./format.js";

// Far above any entry. It only keeps some other file from filling the memory.
const MAX_LINE_CHARACTERS = 2 ** 25;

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
    yield* readLines(
      handle?.createReadStream({ start: 0, autoClose: false }) ?? createReadStream(path),
      MAX_LINE_CHARACTERS,
    );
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
