import { readTimedNumbers } from "../../chat/timed.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { BPSW_PROVEN_BELOW, isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { joined, math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { quantity, record, Sheet } from "../../teaching/sheet.js";
import { factorization, factorsOf } from "../phi/phi.js";
import {
  type Attempt,
  BASES_BY_HAND,
  chosenBase,
  workConditions,
  workPrimes,
  writeAttempts,
  writePowers,
} from "../proving/bases.js";

interface RootSearch {
  /** The least, if there is one. */
  readonly root?: bigint;
  readonly attempts: readonly Attempt[];
}

const ROOT_LETTERS = "g a r α generator";
// Nobody lists all the powers for a larger modulus.
const MAX_LISTED_N = 50n;
const MAX_LISTED_ROOTS = 24;
// Past this, there are always more roots than that.
const MAX_LISTED_PHI = 90n;

/** A primitive root modulo n. */
export const primroot: Algorithm<{ readonly n: bigint }, RootSearch> = {
  kind: "algorithm",
  name: "primroot",
  command: { argument: { name: "n", required: true }, examples: ["41", "50", "8"] },
  lines: { brief: 10, steps: 32 },
  spellings: [
    "primitive root",
    "primitive roots",
    "generator",
    "znprimroot",
    "первообразный",
    "первообразный корень",
    "примитивный корень",
    "образующий элемент",
  ],
  work,
  conventions: [byPowers],
  givens: ({ n }) => ({ letters: { n }, modulus: n }),
  judge: ({ finding }, { root }) => (finding === "none" ? root === undefined : undefined),
  draw(dice) {
    const n = dice.pick([
      dice.prime([23, 199]),
      dice.prime([23, 199]),
      2n * dice.prime([23, 47]),
      dice.pick([49n, 50n, 81n, 121n]),
    ]);
    return work({ n }, new Sheet()).attempts.length <= BASES_BY_HAND ? { n } : primroot.draw(dice);
  },
  print: ({ n }) => `primroot ${n}`,
  lineIn(opening) {
    const [, n] = /^[^\n\d]*(?:primitive root|первообразн)[^\n\d]*(\d+)/iu.exec(opening) ?? [];
    return n && `primroot ${n}`;
  },
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(
      text.replace(/^\s*(?:mod|modulo|по модулю)\s/iu, ""),
      ["n"],
      context,
    );
    if (input.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", input);
    return { input, run };
  },
  solve({ n }, run) {
    const working = record(work, { n }, run);
    const { root, attempts } = working.result;
    const [phi = 1n, primes] = [
      working.rows<"phi">("totient").head[0]?.phi,
      working.rows<"prime" | "exponent">("prime").head,
    ];
    const count = primes.reduce((rest, { prime }) => rest - rest / prime, phi);
    return {
      json: () => ({ n: String(n), value: root?.toString() ?? null, count: root === undefined ? "0" : String(count) }),
      write(writer, lines): void {
        const { number } = writer;
        if (root === undefined) writer.verdict("🚫", "primroot-none", { n: writer.counted(n) });
        else writer.verdict("🧮", "primroot-title", { n: writer.counted(n), root });
        if (root === undefined || n <= 2n) {
          writer.text(n <= 2n ? "primroot-trivial" : "primroot-why-none");
          return;
        }
        writer.text("primroot-rule");
        const factored = primes[0]?.prime === phi ? [] : [factorization(writer, primes, lines)];
        writer.formula(joined([math`φ(${number(n)})`, number(phi), ...factored], " = "));
        writeAttempts(writer, n, attempts, lines);
        writer.text("primroot-end", { root, phi, count });
        if (count > 1n) writer.text("primroot-others", { root, phi });
        const roots = allRoots(root, phi, n);
        if (roots.length > 1) writer.formula(joined(roots.map(number)));
        if (n >= BPSW_PROVEN_BELOW) writer.text("lab-probable-factors");
        writePowers(writer, n, attempts, lines);
      },
    };
  },
};

function work({ n }: { readonly n: bigint }, sheet: Sheet): RootSearch {
  const attempts: Attempt[] = [];
  if (n <= 2n) return { root: sheet.answer({ right: n - 1n, modulus: n }), attempts };
  const p = sheet.once("prime", () => primeOfCyclic(n, sheet.run));
  if (!p) return { attempts };
  const odd = p > 2n && n % 2n === 0n ? n / 2n : n;
  const order = odd - odd / p;
  sheet.row("totient");
  sheet.value({ id: "phi", right: order, role: "extra", letters: "phi m", is: [quantity("phi", n)] });
  const powers = new Map(factorsOf(p - 1n, sheet));
  for (let rest = odd / p; rest > 1n; rest /= p) powers.set(p, (powers.get(p) ?? 0) + 1);
  const primes = workPrimes(order, powers, sheet);
  const accepts = (g: bigint): boolean =>
    gcd(g, n) === 1n && primes.every((q) => modPow(g, order / q, n, sheet.run) !== 1n);
  for (let next = 2n; ; next++) {
    if (gcd(next, n) > 1n) continue;
    const a = chosenBase(next, n, sheet);
    const conditions = workConditions(a, order, n, primes, sheet);
    attempts.push({ a, conditions });
    if (conditions.every(({ holds }) => holds) && gcd(a, n) === 1n)
      return { root: answer(a, n, order, accepts, sheet), attempts };
    next = a;
  }
}

/** Any one root finishes the working, and the others may follow it. */
function answer(root: bigint, n: bigint, phi: bigint, accepts: (g: bigint) => boolean, sheet: Sheet): bigint {
  const cell = { modulus: n, letters: ROOT_LETTERS, accepts };
  const given = sheet.answer({ ...cell, right: root });
  const others = sheet.once(`roots ${root}`, () => allRoots(root, phi, n)).filter((other) => other !== root);
  for (const right of others) sheet.alsoAnswer({ ...cell, right, role: "extra" });
  return given;
}

/** None if they are too many to list. */
function allRoots(root: bigint, phi: bigint, n: bigint): bigint[] {
  if (phi > MAX_LISTED_PHI) return [];
  const exponents = Array.from({ length: Number(phi) }, (_, k) => BigInt(k)).filter((k) => gcd(k, phi) === 1n);
  if (exponents.length > MAX_LISTED_ROOTS) return [];
  return exponents.map((k) => modPow(root, k, n)).sort((a, b) => Number(a - b));
}

/** From the definition: all the powers of each candidate. */
function byPowers({ n }: { readonly n: bigint }, sheet: Sheet): RootSearch {
  const found = sheet.once("search", () => work({ n }, new Sheet(sheet.run)));
  if (n > MAX_LISTED_N || found.attempts.length === 0) return work({ n }, sheet);
  const coprimes = Array.from({ length: Number(n) }, (_, k) => BigInt(k)).filter((k) => gcd(k, n) === 1n);
  const powersOf = (g: bigint): bigint[] => [...new Set(coprimes.map((_, k) => modPow(g, BigInt(k + 1), n)))];
  for (const { a } of found.attempts) {
    for (const [at, right] of powersOf(chosenBase(a, n, sheet)).entries()) {
      sheet.row("power", { restated: [BigInt(at + 1)] });
      sheet.value({ id: "power", right, modulus: n, role: "extra", mustFollow: at > 0 });
    }
  }
  const accepts = (g: bigint): boolean => gcd(g, n) === 1n && powersOf(g).length === coprimes.length;
  answer(found.root ?? 0n, n, BigInt(coprimes.length), accepts, sheet);
  return found;
}

/** The p of an n > 2 that is 4, pᵏ or 2pᵏ. Any other n has no primitive root, and need not be factored to tell. */
function primeOfCyclic(n: bigint, run: Run): bigint | undefined {
  if (n % 4n === 0n) return n === 4n ? 2n : undefined;
  let base = n % 2n === 0n ? n / 2n : n;
  while (!isProbablePrime(base, run)) {
    const power = perfectPower(base, run);
    if (!power) return undefined;
    base = power.root;
  }
  return base;
}
