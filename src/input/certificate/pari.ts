import { type Certificate, type ProofBlock, SMALL_BELOW } from "../../engine/proofs/certificate.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { checkStepCount, checkStepNumber, readField } from "./fields.js";

/** Each `#` stands for an integer, and anything may follow. */
function patternOf(shape: string): RegExp {
  return new RegExp(`^${shape.replace(/[[\]*]/g, "\\$&").replaceAll("#", "(-?\\d+)")}`);
}

const VECTOR_STEP = patternOf("[#,#,#,#,[#,#]]$");
const EXPORTED_STEP = patternOf("N=#t=#s=#a=#D=#m=#q=#E=[#,#]P=[#,#]");
const MAGMA_STEP = patternOf("[*#,#,-1,#,[*#,#*],[*#,#,1*],[*[*#,1*]*]*]$");
const SMALL_EXPORT = /isprime\.Indeed,ispseudoprime\((\d+)\)=1and(\d+)<2\^64/;

/** The value of PARI/GP's `primecert`, or what `primecertexport` makes of it for people or for Magma. */
export function readPari(text: string): Certificate {
  // Spaces mean nothing to GP, so this also mends wrapped numbers.
  const packed = text.replace(/\s+/g, "");
  const lone = /^(?:%\d+=)?(-?\d+);?$/.exec(packed)?.[1];
  if (lone !== undefined) return loneNumber(readField(lone));
  if (/\[\d+\]N=/.test(packed)) return chain("pari", exportedSteps(packed));
  if (packed.includes("isprime.Indeed")) return loneNumber(exportedSmallPrime(text, packed));
  if (packed.includes("[*[*")) return chain("magma", magmaSteps(packed));
  if (packed.includes("Operationnotsupported")) throw new InputError("bad-number", "certificate-magma-small");
  return chain("pari", vectorSteps(packed));
}

function chain(format: Certificate["format"], blocks: ProofBlock[]): Certificate {
  return { n: (blocks[0] as ProofBlock).n, format, blocks };
}

function loneNumber(n: bigint): Certificate {
  if (n >= SMALL_BELOW) throw new InputError("bad-number", "certificate-lone-number");
  return { n, format: "pari", blocks: [{ type: "Small", n }] };
}

/** The text names its number three times. */
function exportedSmallPrime(text: string, packed: string): bigint {
  const [, tested, compared] = SMALL_EXPORT.exec(packed) ?? [];
  if (tested === undefined) throw new InputError("bad-number", "certificate-cut");
  if (packed.split("isprime.Indeed", 3).length > 2) throw new InputError("bad-number", "certificate-several");
  const claimed = /(?<![\d-])(-?\d+)\s*is\s*prime\s*\./.exec(text)?.[1];
  if (claimed !== tested || compared !== tested) throw new InputError("bad-number", "certificate-small-differs");
  return readField(tested);
}

function exportedSteps(packed: string): ProofBlock[] {
  const [, ...parts] = packed.split(/\[(\d+)\](?=N=)/);
  const numbers = parts.filter((_, index) => index % 2 === 0);
  const steps = parts.filter((_, index) => index % 2 === 1);
  if (numbers.lastIndexOf("1") > 0) throw new InputError("bad-number", "certificate-several");
  for (const [index, typed] of numbers.entries()) checkStepNumber(typed, index + 1);
  if (!/P=\[[^[\]]*\]/.test(steps.at(-1) ?? "")) throw new InputError("bad-number", "certificate-cut");
  return readSteps(steps, EXPORTED_STEP, "certificate-exported-step", (next) => {
    const step = { n: next(), t: next(), s: next(), a: next() };
    const derived = { d: next(), m: next(), q: next(), a: next(), b: next() };
    return { type: "PARI", ...step, x: next(), y: next(), derived };
  });
}

function vectorSteps(packed: string): ProofBlock[] {
  const start = packed.search(/\[\[-?\d/);
  if (start < 0) {
    throw new InputError("bad-number", /\[\d+,\[/.test(packed) ? "certificate-pari-n-minus-1" : "certificate-unknown");
  }
  const end = packed.indexOf("]]]", start);
  if (end < 0) throw new InputError("bad-number", "certificate-cut");
  if (packed.includes("[[", end)) throw new InputError("bad-number", "certificate-several");
  const steps = packed.slice(start + 1, end + 2).split(/(?<=\]\]),/);
  return readSteps(steps, VECTOR_STEP, "certificate-pari-step", (next) => ({
    type: "PARI",
    n: next(),
    t: next(),
    s: next(),
    a: next(),
    x: next(),
    y: next(),
  }));
}

/** Only the shape that PARI writes: a curve with one prime in each step. */
function magmaSteps(packed: string): ProofBlock[] {
  const start = packed.indexOf("[*[*");
  const end = packed.indexOf("*]*]*]*]", start);
  if (end < 0) throw new InputError("bad-number", "certificate-cut");
  if (packed.includes("[*[*", end)) throw new InputError("bad-number", "certificate-several");
  const steps = packed.slice(start + 2, end + 6).split(/(?<=\*\]\*\]\*\]),/);
  return readSteps(steps, MAGMA_STEP, "certificate-magma-step", (next) => {
    const [n, _discriminant, m] = [next(), next(), next()];
    return { type: "ECPP", n, m, a: next(), b: next(), x: next(), y: next(), q: next() };
  });
}

/** `build` takes a step's integers in their order. */
function readSteps(
  steps: readonly string[],
  pattern: RegExp,
  faultId: string,
  build: (next: () => bigint) => ProofBlock,
): ProofBlock[] {
  checkStepCount(steps.length);
  return steps.map((step, index) => {
    const integers = pattern.exec(step)?.slice(1);
    if (!integers) throw new InputError("bad-number", faultId, { step: index + 1, typed: excerpt(step) });
    return build(() => readField(integers.shift() ?? ""));
  });
}
