import { createHash } from "node:crypto";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import type { Archive } from "../../store/archive.js";
import { FORMAT_VERSION } from "../../store/format.js";
import { isBackedUp } from "../../store/table.js";
import { placeOfKey } from "../../store/tables/index.js";
import { FORMAT } from "./format.js";

/** Never overwrites. Only its owner can read the file, since it holds names and scores. */
export function writeBackup(archive: Archive, path: string, begunAt: Date): Promise<void> {
  return pipeline(
    sealed(linesOf(archive, begunAt)),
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
