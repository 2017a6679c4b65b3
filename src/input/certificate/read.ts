import type { Certificate } from "../../engine/proofs/certificate.js";
import { InputError } from "../input-error.js";
import { MAX_CERTIFICATE_WORDS } from "../limits.js";
import { readMpu } from "./mpu.js";
import { readPari } from "./pari.js";
import { PRIMO_MARK, readPrimo } from "./primo.js";

/** A certificate of Math::Prime::Util, PARI/GP or Primo, as a file, a terminal, an e-mail or a chat has left it. */
export function readCertificate(raw: string): Certificate {
  checkWordCount(raw);
  const text = unquote(tidy(raw)).replace(/\\$/gm, "");
  // An echoed string has its words only now.
  checkWordCount(text);
  // A comment in Primo's file may well say "proof for".
  if (PRIMO_MARK.test(text)) return readPrimo(text);
  if (/PRIMO [\d.]{1,12} - Primality/i.test(text)) throw new InputError("bad-number", "certificate-primo-format");
  return /Proof\s+for|\[MPU/i.test(text) ? readMpu(text) : readPari(text);
}

function checkWordCount(text: string): void {
  const gap = /[\s#]+/g;
  for (let count = 0; gap.test(text); count++) {
    if (count < MAX_CERTIFICATE_WORDS) continue;
    throw new InputError("too-large", "certificate-too-many-words", { limit: MAX_CERTIFICATE_WORDS });
  }
}

// A terminal's colours, with or without their escape character.
const COLOURS = /\p{Cc}?\[[\d;]{1,12}m/gu;

function tidy(raw: string): string {
  return raw
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
    .replace(COLOURS, "")
    .replace(/\p{Cf}|[^\P{Cc}\s]/gu, "")
    .replace(/[^\S\n]+/g, " ")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/```(?:[a-z]{1,12}(?=\n))?|`/g, " ")
    .replace(/^[ >]+/gm, "")
    .trim();
}

// The first line of each export, ended as in a quoted string. A backslash elsewhere may be in a comment or a path.
const ECHOED = /(?:Certificate\]|\[1\]|isprime\.)\\[rn]/i;

/** gp echoes a string in quotes, on one line. So every real line break in it comes from wrapping. */
function unquote(text: string): string {
  const packed = text.replace(/\s+/g, "");
  return ECHOED.test(packed) ? packed.replace(/(?:\\r)?\\n/g, "\n").replace(/["“”«»]/g, "\n\n") : text;
}
