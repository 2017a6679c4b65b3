import type { ComputeContext } from "../../chat/command.js";
import { LIMIT_OPTION, startRun } from "../../chat/timed.js";
import { bitLength } from "../../engine/arithmetic/bits.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import { primePowers, QUICKLY_FACTORED_BELOW } from "../../engine/factoring/factorize.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS } from "../../input/limits.js";
import { readNumber } from "../../input/number.js";
import { takeOptions } from "../../input/options.js";
import { lambdaOf, NAMES, type RsaInput, type RsaValues } from "./work.js";

const OPTIONS = {
  p: [],
  q: [],
  n: ["modulus", "модуль"],
  phi: ["φ", "ϕ", "фи", "ф", "totient"],
  e: [],
  d: [],
  m: ["message", "сообщение"],
  c: ["cipher", "ciphertext", "шифр", "шифртекст"],
  ...LIMIT_OPTION,
} as const;
const LEAST = { p: 2n, q: 2n, n: 6n, phi: 1n, e: 1n, d: 1n, m: 0n, c: 0n };

/** Reads what is given, finds p and q where they are needed, and refuses values that do not make one key. */
export function readRsa(text: string, context: ComputeContext): { input: RsaInput; run: Run } {
  const { rest, values } = takeOptions(withNames(text).replace(/\(n\)(?=\s?=)/giu, ""), OPTIONS);
  const given: RsaValues = Object.fromEntries(
    NAMES.flatMap((name) => (values[name] ? [[name, readNumber(values[name])]] : [])),
  );
  const { p, q, e, d, m, c, phi } = given;
  const n = p !== undefined && q !== undefined ? p * q : given.n;
  if (rest !== "" || n === undefined) throw new InputError("usage", "rsa-needs-values");
  if (bitLength(n) > MAX_BITS)
    throw new InputError("too-large", "input-too-many-bits", { text: "p · q", limit: MAX_BITS });
  const low = NAMES.find((name) => (given[name] ?? LEAST[name]) < LEAST[name]);
  if (low) throw new InputError("bad-number", "input-option-too-small", { name: low, min: LEAST[low] });
  const long = (["m", "c"] as const).find((name) => (given[name] ?? 0n) >= n);
  if (long) throw new InputError("bad-number", "rsa-too-long", { name: long, n });
  if ((m ?? c) !== undefined && !e && !d) throw new InputError("usage", "rsa-needs-exponent");
  const run = startRun(context, values.limit);
  const hasItsKey = (m !== undefined && e) || (c !== undefined && d);
  const primes = hasItsKey && !(p ?? q ?? phi) && n >= QUICKLY_FACTORED_BELOW ? undefined : primesOf(given, n, run);
  if (primes) checkKey(given, primes);
  if (m !== undefined && c !== undefined && (e ? modPow(m, e, n, run) !== c : modPow(c, d ?? 0n, n, run) !== m))
    throw new InputError("bad-number", "rsa-texts-differ");
  return { input: { given, n, primes }, run };
}

function primesOf({ p, q, n: stated = 0n, phi }: RsaValues, n: bigint, run: Run): [bigint, bigint] {
  const known = p ?? q;
  if ((stated || n) !== n || (known && n % known !== 0n))
    throw new InputError("bad-number", "rsa-not-the-product", { n: stated });
  const primes = known ? [p ?? n / known, q ?? n / known] : phi ? fromPhi(n, phi) : [...primePowers(n, run).keys()];
  const [first = 1n, second = 1n] = primes;
  if (first * second !== n || first === second || primes.length !== 2)
    throw new InputError("bad-number", "rsa-not-two-primes", { n });
  const factor = primes.find((prime) => !isProbablePrime(prime, run));
  if (factor) throw new InputError("bad-number", known ? "rsa-not-prime" : "rsa-not-two-primes", { n, factor });
  return [first, second];
}

/** p + q = n − φ + 1 */
function fromPhi(n: bigint, phi: bigint): bigint[] {
  const sum = n - phi + 1n;
  const gap = sum > 0n && sum * sum >= 4n * n ? exactSquareRoot(sum * sum - 4n * n) : undefined;
  if (gap === undefined) throw new InputError("bad-number", "rsa-wrong-phi", { n, phi });
  return [(sum - gap) / 2n, (sum + gap) / 2n];
}

function checkKey({ e, d, phi: stated }: RsaValues, [p, q]: readonly [bigint, bigint]): void {
  const phi = (p - 1n) * (q - 1n);
  if (stated && stated !== phi) throw new InputError("bad-number", "rsa-wrong-phi", { n: p * q, phi: stated });
  for (const [name, value = 1n] of Object.entries({ e, d })) {
    const shared = gcd(value, phi);
    if (shared !== 1n) throw new InputError("bad-number", "rsa-not-coprime", { name, value, phi, gcd: shared });
  }
  if (e && d && (e * d - 1n) % lambdaOf(p, q) !== 0n)
    throw new InputError("bad-number", "rsa-exponents-differ", { phi });
}

/** Bare numbers that start with two primes are p, q, e and m, in the order of every textbook. */
function withNames(text: string): string {
  const numbers = /^\d{1,30}(?:[, ]+\d{1,30}){1,3}$/.test(text) ? text.split(/[, ]+/) : [];
  const isKey = numbers.length > 0 && numbers.slice(0, 2).every((number) => isProbablePrime(BigInt(number)));
  return isKey ? numbers.map((number, at) => `${"pqem"[at]}=${number}`).join(" ") : text;
}
