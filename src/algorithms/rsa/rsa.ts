import { gcd } from "../../engine/arithmetic/modular.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { type Formula, joined, math, parseFormula, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm, Solution } from "../../teaching/algorithm.js";
import { valueIn } from "../../teaching/method.js";
import { record, Sheet } from "../../teaching/sheet.js";
import { bezoutRowBits, writeBezoutTable } from "../egcd/table.js";
import { inversion } from "../inverse/work.js";
import { writeSquares } from "../powmod/squares.js";
import { readRsa } from "./read.js";
import {
  byLambda,
  goalOf,
  lambdaOf,
  missingExponent,
  NAMES,
  type Name,
  type RsaInput,
  type RsaValues,
  workRsa,
} from "./work.js";

const LINES = { brief: 8, steps: 24 };

/** Textbook RSA: the key, and a message both ways. */
export const rsa: Algorithm<RsaInput, RsaValues> = {
  kind: "algorithm",
  name: "rsa",
  command: {
    argument: { name: "values", required: true },
    examples: ["p=61 q=53 e=17 m=65", "n=3233 e=17 c=2790", "n=3233 phi=3120"],
  },
  lines: LINES,
  spellings: ["рса", "rivest-shamir-adleman", "public key", "открытый ключ"],
  work: (input, sheet) => workRsa(input, sheet),
  conventions: [byLambda],
  givens({ given: { phi, ...letters }, n, primes }) {
    const otherModuli = primes && [(primes[0] - 1n) * (primes[1] - 1n), lambdaOf(...primes)];
    return { letters, modulus: n, otherModuli };
  },
  draw(dice) {
    const [p, q, e] = [dice.prime([41, 67]), dice.prime([71, 113]), dice.pick([5n, 7n, 11n, 13n, 17n])];
    const [n, phi, text] = [p * q, (p - 1n) * (q - 1n), dice.between(100, 999)];
    const given = dice.pick([
      { p, q, e, m: text },
      { p, q, e, m: text },
      { n, e, c: text },
      { n, phi },
    ]);
    return gcd(e, phi) === 1n ? { given, n, primes: [p, q] } : rsa.draw(dice);
  },
  print: ({ given }) =>
    `rsa ${namesIn(given)
      .map((name) => `${name}=${given[name]}`)
      .join(" ")}`,
  lineIn(opening) {
    const lines = opening.replaceAll("φ(n)", "phi").split("\n");
    const line = lines.findLast((text, at) => at < 2 && /\b[npq] ?=.*=/.test(text)) ?? "";
    const given = NAMES.flatMap((name) => (valueIn(line, name) ? [`${name}=${valueIn(line, name)}`] : []));
    return /\bRSA\b/i.test(opening) && given.length > 1 ? `rsa ${given.join(" ")}` : undefined;
  },
  read: readRsa,
  solve(input, run) {
    run.begin("steps", 1);
    const { given } = input;
    const [values, goal] = [workRsa(input, new Sheet(run)), goalOf(given)];
    const writeKey = input.primes && keyWriter(given, values, run);
    return {
      json: () => Object.fromEntries(NAMES.map((name) => [name, values[name]?.toString()])),
      write(writer, lines): void {
        const result = stated(writer, values, goal === "p" ? ["p", "q"] : [goal]);
        writer.verdict("🔐", `rsa-title-${goal === "m" || goal === "c" ? goal : "key"}`, { result });
        writer.text("rsa-given", { given: stated(writer, given, namesIn(given)) });
        writeKey?.(writer, lines);
        writeMessage(writer, given, values, lines);
        if (input.primes?.some((prime) => prime >= BPSW_PROVEN_BELOW)) writer.text("lab-probable-factors");
      },
    };
  },
};

function namesIn(values: RsaValues): Name[] {
  return NAMES.filter((name) => values[name] !== undefined);
}

function letterOf(name: Name): Formula {
  return parseFormula(name === "phi" ? "φ(n)" : name);
}

/** `p = 61, q = 53` */
function stated({ number }: Writer, values: RsaValues, names: readonly Name[]): Formula {
  return joined(names.map((name) => math`${letterOf(name)} = ${number(values[name] ?? 0n)}`));
}

function keyWriter(given: RsaValues, values: RsaValues, run: Run): Solution["write"] {
  const { p = 0n, q = 0n, n = 0n, phi = 0n, e, d } = values;
  const missing = missingExponent(given);
  const table = missing && record(inversion.work, { a: missing.known, n: phi }, run, bezoutRowBits(phi));
  return (writer, lines) => {
    const { number } = writer;
    writer.gap();
    if (given.phi && !given.p && !given.q) writeQuadratic(writer, n, phi, p, q);
    else if (!given.p || !given.q) writer.text("rsa-factored", { n, p, q });
    else writer.formula(math`n = ${number(p)} · ${number(q)} = ${number(n)}`);
    if (!given.phi) writer.formula(math`φ(n) = ${number(p - 1n)} · ${number(q - 1n)} = ${number(phi)}`);
    if (missing && table) {
      const { name, known } = missing;
      if (lines > LINES.brief) writeBezoutTable(writer, known % phi, phi, table.rows<"r" | "x" | "y">("row"), lines);
      writer.formula(
        math`${letterOf(name)} ≡ ${power(number(known), -1)} ≡ ${number(values[name] ?? 0n)}  (mod ${number(phi)})`,
      );
    }
    if (e && d) writer.text("rsa-keys");
  };
}

/** p and q are the roots of x² − (p + q)·x + n. */
function writeQuadratic(writer: Writer, n: bigint, phi: bigint, p: bigint, q: bigint): void {
  const { number } = writer;
  const [sum, gap] = [number(p + q), number(q - p)];
  writer.text("rsa-quadratic");
  writer.formula(math`s = ${number(n)} − ${number(phi)} + 1 = ${sum}`);
  writer.formula(math`√(${power(sum, 2)} − 4 · ${number(n)}) = √${number((q - p) ** 2n)} = ${gap}`);
  writer.formula(math`p = (${sum} − ${gap})/2 = ${number(p)}`);
  writer.formula(math`q = (${sum} + ${gap})/2 = ${number(q)}`);
}

function writeMessage(writer: Writer, given: RsaValues, { n = 0n, e, d, m, c }: RsaValues, lines: number): void {
  const { number } = writer;
  const writePower = (name: "m" | "c", a: bigint, exponent: bigint, value: bigint): void => {
    writer.gap();
    writer.text(name === "c" ? "rsa-encrypt" : "rsa-decrypt");
    if (lines > LINES.brief) writeSquares(writer, { a, e: exponent, n }, lines / 2);
    writer.formula(
      math`${letterOf(name)} ≡ ${power(number(a), number(exponent))} ≡ ${number(value)}  (mod ${number(n)})`,
    );
  };
  if (m === undefined || c === undefined) return;
  if (given.m !== undefined && e) writePower("c", m, e, c);
  if (d) writePower("m", c, d, m);
}
