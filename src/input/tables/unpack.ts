import { strFromU8, Unzip, UnzipInflate } from "fflate";
import { InputError } from "../input-error.js";

// A gradebook of 5,000 rows and 100 columns unpacks to about half of this.
const MAX_UNPACKED_BYTES = 40 * 2 ** 20;
const MAX_PARTS = 1000;
// Deflate expands a thousandfold at most, so one step overshoots the limit by 4 MB at most.
const STEP_BYTES = 4096;

/** The XML files of a zip archive, by path. It counts the bytes that come out, since the declared sizes may lie. */
export function unpackXml(archive: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>();
  let [count, size] = [0, 0];
  const unzip = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    count++;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(file.name, strFromU8(Buffer.concat(chunks)));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += STEP_BYTES) {
    unzip.push(archive.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= archive.length);
    if (size > MAX_UNPACKED_BYTES || count > MAX_PARTS) throw new InputError("too-large", "table-unpacks-large");
  }
  return parts;
}
