import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";

// What English and Russian systems save. Among all that jschardet knows, it takes `561 ферма` for Greek.
const ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "windows-1251", "windows-1252"];
// An endless first line must not fill the memory.
const MAX_START_BYTES = 2 ** 16;

type Decoder = InstanceType<typeof TextDecoder>;

/** It drops a byte order mark. Except in a stream, Node 20 reads Windows-1252 as Latin-1, which has no dashes. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = decoderFor(bytes);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A decoder for the text that starts with these bytes. */
export function decoderFor(bytes: Uint8Array): Decoder {
  // Loading jschardet takes longer than a whole one-shot command, and valid UTF-8 leaves it nothing to tell.
  if (isUtf8(bytes) && !bytes.includes(0)) return new TextDecoder();
  // It misreads digits in UTF-16 with no mark, since with their bytes swapped they look like Chinese letters.
  const [first, second, third, fourth] = bytes;
  if (first && !second && third && fourth === 0) return new TextDecoder("utf-16le");
  if (!first && second && !third && fourth) return new TextDecoder("utf-16be");
  const { detect }: typeof import("jschardet") = createRequire(import.meta.url)("jschardet");
  const name = detect(bytes, { detectEncodings: ENCODINGS }).encoding?.toLowerCase();
  // TextDecoder spells these names otherwise, and has to be told the byte order that a mark gives.
  if (name === "utf-16") return new TextDecoder(first === 0xfe ? "utf-16be" : "utf-16le");
  return new TextDecoder(name?.replace("-sig", "").replace("utf-16-", "utf-16"));
}

/** The text of a stream, piece by piece. Its first whole lines settle the encoding, since a chunk may end anywhere. */
export async function* decodeStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: Decoder | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    start = Buffer.concat([start, chunk]);
    const end = start.lastIndexOf("\n") + 1;
    if (end === 0 && start.length < MAX_START_BYTES) continue;
    decoder = decoderFor(start.subarray(0, end || undefined));
    yield decoder.decode(start, { stream: true });
  }
  yield decoder ? decoder.decode() : decodeText(start);
}
