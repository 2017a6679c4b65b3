import {
  type Certificate,
  HEADER_CLAIMS,
  type HeaderClaim,
  type ProofBlock,
  premisesOf,
} from "../../engine/proofs/certificate.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { checkStepCount, checkStepNumber, isDigits, readField } from "./fields.js";

export const PRIMO_MARK = /\[PRIMO|\[Candidate\]/i;

// Line breaks may have been added or lost, so headings and keys are known by the blank before them.
const STEP_HEADING = /(?<!\S)\[(\d+)\](?!\S)/;
const KEY = /(?<!\S)([a-z]\w{0,30})\s?(\$?)\s?=/i;
const OTHER_HEADING = /^\[[a-z]/im;
const STEP_KEY = /^(?:TYPE|[NSRWABJQT])$/;

/** The fields of format 3's types. Format 4 has no type, and in place of R it has W for a curve. */
const TYPE_FIELDS = ["", "SRB", "SRQ", "SRABT", "SRJT"];

/** A `key=value`, with the key in capitals. */
interface Entry {
  readonly key: string;
  /** The key ends in `$`. */
  readonly isHex: boolean;
  readonly value: string;
}

/** Primo's formats 2 to 4. Comments, timings, the status and the signature prove nothing, and are not read. */
export function readPrimo(text: string): Certificate {
  const [head = "", body, second] = text.split(/\[Candidate\]/i, 3);
  if (second !== undefined) throw new InputError("bad-number", "certificate-several");
  const header = entriesOf(/\[PRIMO[^[\]]*\]([^[]*)/i.exec(head)?.[1] ?? "");
  const stated = integerAt(header, "Format");
  if (stated !== undefined && (stated < 2n || stated > 4n))
    throw new InputError("bad-number", "certificate-primo-format");
  if (body === undefined) throw new InputError("bad-number", "certificate-primo-no-number");

  const [first = "", ...parts] = (body.split(/\[Signature/i, 1)[0] ?? "").split(STEP_HEADING);
  checkStepCount(parts.length / 2);
  const candidate = entriesOf(first, parts.length === 0);
  const n = integerAt(candidate, "N");
  if (n === undefined) throw new InputError("bad-number", "certificate-primo-no-number");
  const version = Number(stated ?? (/Type ?=/i.test(parts[1] ?? "") ? 3 : 4));
  const isFormat3 = version < 4;

  const blocks: ProofBlock[] = [];
  let next: bigint | undefined = n;
  for (let step = 1; 2 * step <= parts.length; step++) {
    checkStepNumber(parts[2 * step - 2] ?? "", step);
    if (next === undefined) throw new InputError("bad-number", "certificate-primo-after-end", { step });
    const isLast = 2 * step === parts.length;
    const block = readStep(entriesOf(parts[2 * step - 1] ?? "", isLast), { n: next, step, isLast, isFormat3 });
    blocks.push(block);
    [next] = premisesOf(block);
  }
  const claims: Partial<Record<HeaderClaim, bigint>> = {};
  for (const claim of HEADER_CLAIMS) claims[claim] = integerAt(claim === "TestCount" ? header : candidate, claim);
  return { n, format: isFormat3 ? "primo3" : "primo4", version, blocks, claims };
}

interface StepPlace {
  readonly n: bigint;
  readonly step: number;
  readonly isLast: boolean;
  readonly isFormat3: boolean;
}

/** Other keys, such as the `Gain` and `Discriminant` of format 2, are remarks. */
function readStep(entries: readonly Entry[], { n, step, isLast, isFormat3 }: StepPlace): ProofBlock {
  const has = (name: string): boolean => entries.some(({ key }) => key === name);
  const field = (name: string): bigint => {
    const value = integerAt(entries, name, step);
    if (value !== undefined) return value;
    throw new InputError("bad-number", isLast ? "certificate-last-step-cut" : "certificate-missing-field", {
      step,
      field: name,
    });
  };
  const type = isFormat3 ? field("Type") : typeOfFields(has);
  const letters = TYPE_FIELDS[Number(type)];
  if (letters === undefined)
    throw new InputError("bad-number", "certificate-type", { step, typed: excerpt(String(type)) });
  const names = isFormat3 ? ["TYPE", ...letters] : [...letters.replace("R", type > 2n ? "W" : "")];
  const stray = entries.find(({ key }) => STEP_KEY.test(key) && !names.includes(key));
  if (stray) throw new InputError("bad-number", "certificate-stray-field", { step, field: stray.key });

  if (type === 0n) return { type: "Small", n };
  const s = field("S");
  const order = isFormat3 ? { r: field("R") } : type > 2n ? { w: field("W") } : {};
  if (type === 1n) return { type: "PrimoMinus", n, s, ...order, b: field("B") };
  if (type === 2n) return { type: "PrimoPlus", n, s, ...order, q: field("Q") };
  const curve = type === 3n ? { a: field("A"), b: field("B") } : { j: field("J") };
  return { type: "PrimoCurve", n, s, ...order, ...curve, t: field("T") };
}

/** The type that format 3 would give a step of format 4. */
function typeOfFields(has: (name: string) => boolean): bigint {
  if (has("A") || (has("B") && (has("W") || has("T")))) return has("J") ? 4n : 3n;
  if (has("J") || has("W") || has("T")) return 4n;
  return has("Q") ? 2n : 1n;
}

/** What ends the text may be followed by a prompt or a remark. So there a number's end is also the section's. */
function entriesOf(section: string, endsText = false): Entry[] {
  const [, ...parts] = (section.split(OTHER_HEADING, 1)[0] ?? "").split(KEY);
  const entries: Entry[] = [];
  for (let index = 0; index < parts.length; index += 3) {
    const [name = "", mark, typed = ""] = parts.slice(index, index + 3);
    const [key, isHex, whole] = [name.toUpperCase(), mark === "$", typed.trim()];
    const value = endsText && isInteger(key) ? leadingNumber(whole, isHex) : whole;
    entries.push({ key, isHex, value });
    if (value !== whole) break;
  }
  return entries;
}

function isInteger(key: string): boolean {
  return STEP_KEY.test(key) || key.endsWith("SIZE");
}

/** The first word, and the pieces that wrapping has broken off it. */
function leadingNumber(text: string, isHex: boolean): string {
  const isWord = isHex || /^[-+]?(?:\$|0x)/i.test(text) ? /\n ?\n|\s\S*?[^\da-f\s]/i : /\n ?\n|\s\S*?[^\d\s]/;
  const end = text.search(isWord);
  return end < 0 ? text : text.slice(0, end);
}

function integerAt(entries: readonly Entry[], name: string, step?: number): bigint | undefined {
  const [entry, repeated] = entries.filter(({ key }) => key === name.toUpperCase());
  if (!entry) return undefined;
  const place = { field: name, step: step ?? 0 };
  if (repeated)
    throw new InputError("bad-number", step ? "certificate-stray-field" : "certificate-repeated-key", place);
  const [, sign = "", mark, digits = ""] = /^([-+]?)(\$|0x)?(.*)$/i.exec(entry.value.replace(/\s+/g, "")) ?? [];
  const base = entry.isHex || mark ? 16 : 10;
  if (isDigits(digits, base)) return readField(sign + digits, base);
  const typed = excerpt(`${name}${entry.isHex ? "$" : ""}=${entry.value}`);
  throw new InputError("bad-number", step ? "certificate-step-bad-number" : "certificate-key-bad-number", {
    ...place,
    typed,
  });
}
