import { type Certificate, type PariBlock, SMALL_BELOW } from "../../engine/proofs/certificate.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { readField } from "./field.js";
import { readMpu } from "./mpu.js";

const NUMBER = "(-?\\d+)";
const STEP = new RegExp(`^\\[${NUMBER},${NUMBER},${NUMBER},${NUMBER},\\[${NUMBER},${NUMBER}\\]\\]$`);
// What primecertexport prints. D, m, q and E follow from the rest, and are not read.
const EXPORTED_STEP = new RegExp(`^N=${NUMBER}t=${NUMBER}s=${NUMBER}a=${NUMBER}D=[^P]*P=\\[${NUMBER},${NUMBER}\\]`);

/** A certificate of Math::Prime::Util or PARI/GP, as a file, a terminal, an e-mail or a chat has left it. */
export function readCertificate(raw: string): Certificate {
  const text = tidy(raw);
  if (/\[PRIMO/i.test(text)) throw new InputError("bad-number", "certificate-primo");
  return /Proof\s+for|\[MPU/i.test(text) ? readMpu(text) : readPari(text);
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
    .replace(/^[ >]+|\\$/gm, "")
    .trim();
}

/** What PARI/GP's `primecert` gives: a prime below 2⁶⁴, or a vector of steps [N, t, s, a, [x, y]]. */
function readPari(text: string): Certificate {
  // Spaces mean nothing to GP, so this also mends wrapped numbers.
  const packed = text.replace(/\s/g, "");
  const lone = /^(?:%\d+=)?(-?\d+);?$/.exec(packed)?.[1];
  if (lone !== undefined) return loneNumber(readField(lone));
  const blocks = packed.includes("[1]N=")
    ? packed
        .split(/\[\d+\](?=N=)/)
        .slice(1)
        .map((step, index) => readStep(step, EXPORTED_STEP, index))
    : vectorSteps(packed).map((step, index) => readStep(step, STEP, index));
  return { n: (blocks[0] as PariBlock).n, format: "pari", blocks };
}

function loneNumber(n: bigint): Certificate {
  if (n >= SMALL_BELOW) throw new InputError("bad-number", "certificate-lone-number");
  return { n, format: "pari", blocks: [{ type: "Small", n }] };
}

function vectorSteps(packed: string): string[] {
  const start = packed.search(/\[\[-?\d/);
  if (start < 0) {
    throw new InputError("bad-number", /\[\d+,\[/.test(packed) ? "certificate-pari-n-minus-1" : "certificate-unknown");
  }
  const end = packed.indexOf("]]]", start);
  if (end < 0) throw new InputError("bad-number", "certificate-cut");
  if (packed.includes("[[", end)) throw new InputError("bad-number", "certificate-several");
  return packed.slice(start + 1, end + 2).split(/(?<=\]\]),/);
}

function readStep(step: string, pattern: RegExp, index: number): PariBlock {
  const match = pattern.exec(step);
  if (!match) throw new InputError("bad-number", "certificate-pari-step", { step: index + 1, typed: excerpt(step) });
  const field = (place: number): bigint => readField(match[place] as string);
  return { type: "PARI", n: field(1), t: field(2), s: field(3), a: field(4), x: field(5), y: field(6) };
}
