import { type Certificate, type PariBlock, type ProofBlock, SMALL_BELOW } from "../../engine/proofs/certificate.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { MAX_BITS } from "../limits.js";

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

const FIELDS: Readonly<Record<string, RegExp>> = {
  SMALL: /^N$/,
  POCKLINGTON: /^[NQA]$/,
  BLS3: /^[NQA]$/,
  BLS15: /^(?:N|Q|LP|LQ)$/,
  LUCAS: /^(?:N|A|Q\[[1-9]\d*\])$/,
  BLS5: /^(?:N|Q\[[1-9]\d*\]|A\[(?:0|[1-9]\d*)\])$/,
  ECPP: /^[NABMQXY]$/,
  ECPP3: /^[NSRABT]$/,
  ECPP4: /^[NSRJT]$/,
};
const ANY_FIELD = /^(?:[NABMQXYSRJT]|L[PQ]|[QA]\[\d+\])$/;
const BASES: readonly Base[] = [10, 16, 62];

/** The text format of Math::Prime::Util. As there, words outside the blocks are ignored. */
function readMpu(text: string): Certificate {
  const tokens = new MpuTokens(text.slice(Math.max(0, text.search(/\[MPU/i))));
  const blocks: ProofBlock[] = [];
  let n: bigint | undefined;
  for (let word = tokens.peek(); word !== undefined; word = tokens.peek()) {
    tokens.take();
    if (word === "BASE" && /^\d/.test(tokens.peek() ?? "")) {
      tokens.base = readBase(tokens.take());
    } else if (word === "PROOF" && /^FOR:?$/.test(tokens.peek() ?? "")) {
      if (n !== undefined) throw new InputError("bad-number", "certificate-several");
      tokens.take();
      if (tokens.take().toUpperCase() !== "N") throw new InputError("bad-number", "certificate-no-number");
      n = tokens.takeNumber(() => false);
    } else if (word === "TYPE") {
      blocks.push(readBlock(tokens, blocks.length + 1));
    }
  }
  if (n === undefined) throw new InputError("bad-number", "certificate-no-number");
  return { n, format: "mpu", blocks };
}

function readBase(typed: string): Base {
  const base = BASES.find((known) => String(known) === typed);
  if (!base) throw new InputError("bad-number", "certificate-base", { typed: excerpt(typed) });
  return base;
}

function readBlock(tokens: MpuTokens, step: number): ProofBlock {
  const typed = tokens.take();
  const type = typed.toUpperCase();
  const names = Object.hasOwn(FIELDS, type) ? FIELDS[type] : undefined;
  if (!names) throw new InputError("bad-number", "certificate-type", { step, typed: excerpt(typed) });
  const fields = new Map<string, bigint>();
  const isOpen = (word: string): boolean => names.test(word) && !fields.has(word);
  for (let name = tokens.peek(); name !== undefined && ANY_FIELD.test(name); name = tokens.peek()) {
    if (!isOpen(name)) throw new InputError("bad-number", "certificate-stray-field", { step, field: excerpt(name) });
    tokens.take();
    fields.set(name, 0n);
    fields.set(name, tokens.takeNumber(isOpen));
  }
  const field = (name: string): bigint => {
    const value = fields.get(name);
    if (value !== undefined) return value;
    if (tokens.peek() === undefined) throw new InputError("bad-number", "certificate-cut");
    throw new InputError("bad-number", "certificate-missing-field", { step, field: name });
  };
  return buildBlock(type, field, fields);
}

function buildBlock(type: string, field: (name: string) => bigint, fields: ReadonlyMap<string, bigint>): ProofBlock {
  const n = field("N");
  switch (type) {
    case "SMALL":
      return { type: "Small", n };
    case "POCKLINGTON":
    case "BLS3":
      return { type: type === "BLS3" ? type : "Pocklington", n, q: field("Q"), a: field("A") };
    case "BLS15":
      return { type, n, q: field("Q"), lp: field("LP"), lq: field("LQ") };
    case "LUCAS":
      return { type: "Lucas", n, qs: listedQs(field, fields), a: field("A") };
    case "BLS5": {
      const factors = [2n, ...listedQs(field, fields)].map((q, index) => ({ q, a: fields.get(`A[${index}]`) ?? 2n }));
      return { type, n, factors };
    }
    case "ECPP":
      return { type, n, a: field("A"), b: field("B"), m: field("M"), q: field("Q"), x: field("X"), y: field("Y") };
    case "ECPP3":
      return primoCurve(field, field("A"), field("B"));
    default: {
      const j = field("J");
      return primoCurve(field, 3n * j * (1728n - j), 2n * j * (1728n - j) ** 2n);
    }
  }
}

/** Q[1] up to the highest index that any field has. A hole is a missing field. */
function listedQs(field: (name: string) => bigint, fields: ReadonlyMap<string, bigint>): bigint[] {
  const last = [...fields.keys()].reduce((highest, name) => Math.max(highest, Number(name.slice(2, -1))), 0);
  const qs: bigint[] = [];
  while (qs.length < last) qs.push(field(`Q[${qs.length + 1}]`));
  return qs;
}

/** Primo's two kinds of step give no point. With L = T³ + aT + b, (TL, L²) lies on the curve twisted by L. */
function primoCurve(field: (name: string) => bigint, a: bigint, b: bigint): ProofBlock {
  const [n, T, q] = [field("N"), field("T"), field("R")];
  const reduce = (value: bigint): bigint => (n > 0n ? value % n : 0n);
  const L = reduce(T * (T * T + a) + b);
  const y = reduce(L * L);
  return { type: "ECPP", n, a: reduce(a * y), b: reduce(b * y * L), m: field("S") * q, q, x: reduce(T * L), y };
}

interface Token {
  readonly text: string;
  readonly isAloneInLine: boolean;
  readonly followsEmptyLine: boolean;
}

// In text that has lost its line breaks, a comment runs up to the next heading.
const FLAT_COMMENT = /#.*?(?= (?:Type|Proof for|Base \d|Version \d)|$)/g;

/** The words of an MPU certificate. Line breaks may have been added or lost, so they are only hints. */
class MpuTokens {
  base: Base = 10;
  readonly #tokens: Token[] = [];
  #position = 0;

  constructor(text: string) {
    const lines = text.includes("\n") ? text.replace(/#.*/g, "#").split("\n") : [text.replace(FLAT_COMMENT, "")];
    let followsEmptyLine = false;
    for (const line of lines) {
      const words = line.match(/[^ #]+/g) ?? [];
      for (const word of words) {
        this.#tokens.push({ text: word, isAloneInLine: words.length === 1, followsEmptyLine });
        followsEmptyLine = false;
      }
      if (words.length === 0) followsEmptyLine = true;
    }
  }

  /** The next word, in capitals. */
  peek(): string | undefined {
    return this.#tokens[this.#position]?.text.toUpperCase();
  }

  take(): string {
    const token = this.#tokens[this.#position++];
    if (!token) throw new InputError("bad-number", "certificate-cut");
    return token.text;
  }

  /** A value, with any pieces that wrapping has broken off it. `isKey` knows the fields that may come next. */
  takeNumber(isKey: (word: string) => boolean): bigint {
    let text = this.take();
    while (this.#isPiece(isKey)) text += this.take();
    return readField(text, this.base);
  }

  #isPiece(isKey: (word: string) => boolean): boolean {
    const [token, next] = [this.#tokens[this.#position], this.#tokens[this.#position + 1]];
    if (!token || token.followsEmptyLine || /^(?:Type|Base|Proof|Version)$/i.test(token.text)) return false;
    if (/^\d/.test(token.text)) return true;
    if (!isDigits(token.text, this.base)) return false;
    // In base 16, "A" is a field's name or a number's last digit.
    const isLastDigit = token.isAloneInLine && next !== undefined && !next.isAloneInLine;
    return isLastDigit || !isKey(token.text.toUpperCase());
  }
}

export type Base = 10 | 16 | 62;

const DIGITS = { 10: /^\d+$/, 16: /^[\da-f]+$/i, 62: /^[\da-z]+$/i };
// GMP's order.
const BASE_62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

function isDigits(text: string, base: Base): boolean {
  return DIGITS[base].test(text);
}

/** One integer of a certificate. Its size is bounded before it is converted. */
function readField(text: string, base: Base = 10): bigint {
  const digits = text.replace(/^[-+]/, "");
  if (!isDigits(digits, base)) throw new InputError("bad-number", "certificate-bad-number", { typed: excerpt(text) });
  const significant = digits.replace(/^0+(?=.)/, "");
  const mayFit = (significant.length - 1) * Math.log2(base) <= MAX_BITS;
  const value = mayFit ? convert(significant, base) : undefined;
  if (value === undefined || value >> BigInt(MAX_BITS) > 0n) {
    throw new InputError("too-large", "certificate-number-too-large", { limit: MAX_BITS });
  }
  return text.startsWith("-") ? -value : value;
}

function convert(digits: string, base: Base): bigint {
  if (base !== 62) return BigInt(base === 16 ? `0x${digits}` : digits);
  if (digits.length === 1) return BigInt(BASE_62.indexOf(digits));
  const middle = digits.length >> 1;
  const [high, low] = [digits.slice(0, middle), digits.slice(middle)];
  return convert(high, base) * 62n ** BigInt(low.length) + convert(low, base);
}
