import { type Certificate, curveOfInvariant, type ProofBlock, twistThrough } from "../../engine/proofs/certificate.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { type Base, checkStepCount, isDigits, readField } from "./fields.js";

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
export function readMpu(text: string): Certificate {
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
      checkStepCount(blocks.length + 1);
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
      return primoCurve(field, { a: field("A"), b: field("B") });
    default:
      return primoCurve(field, curveOfInvariant(field("J")));
  }
}

/** Q[1] up to the highest index that any field has. A hole is a missing field. */
function listedQs(field: (name: string) => bigint, fields: ReadonlyMap<string, bigint>): bigint[] {
  const last = [...fields.keys()].reduce((highest, name) => Math.max(highest, Number(name.slice(2, -1))), 0);
  const qs: bigint[] = [];
  while (qs.length < last) qs.push(field(`Q[${qs.length + 1}]`));
  return qs;
}

/** Primo's two kinds of curve, as MPU's own. */
function primoCurve(field: (name: string) => bigint, curve: { a: bigint; b: bigint }): ProofBlock {
  const [n, q] = [field("N"), field("R")];
  const { a, b, x, y } = twistThrough(field("T"), curve, n);
  return { type: "ECPP", n, a, b, m: field("S") * q, q, x, y };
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
    const bare = text.includes("\n") ? text.replace(/#.*/g, "#") : text.replace(FLAT_COMMENT, "");
    let followsEmptyLine = false;
    for (const line of bare.split("\n")) {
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
