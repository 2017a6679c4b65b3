import { gcd, modInverse } from "../../../engine/arithmetic/gcd.js";
import { math } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Finding, Kind } from "../../../teaching/questions/kind.js";
import { drawPrime, isWithin } from "../../../teaching/questions/small-numbers.js";
import { record } from "../../../teaching/sheet.js";
import { writeEuclid } from "../../gcd/gcd.js";
import { workGcd } from "../../gcd/work.js";

const SIZES: ByLevel<Range> = { 1: [15, 99], 2: [101, 600], 3: [601, 1999] };
const PRIMES: ByLevel<Range> = { 1: [3, 19], 2: [7, 43], 3: [17, 89] };

export const factorFromRoot: Kind = {
  name: "factor-from-root",
  version: 1,
  draw(dice, level): Draft | undefined {
    const [p, q] = [drawPrime(dice, PRIMES[level]), drawPrime(dice, PRIMES[level])];
    const n = p * q;
    if (p === q || !isWithin(n, SIZES[level])) return undefined;
    // x ≡ 1 (mod p) and x ≡ −1 (mod q)
    const x = 1n + p * (((q - 2n) * (modInverse(p, q) as bigint)) % q);
    const judge = (answer: bigint): Finding => {
      if (answer > 1n && answer < n && n % answer === 0n) return { isRight: true };
      if (answer === x) return { isRight: false, mistake: "root-as-factor" };
      if (answer === gcd(x, n)) return { isRight: false, mistake: "root-gcd-unshifted" };
      return { isRight: false, mistake: answer === x - 1n || answer === x + 1n ? "root-without-gcd" : undefined };
    };
    if (judge(x - 1n).isRight || judge(x + 1n).isRight) return undefined;
    // Without primes that are no factors, the right option would be the only small number.
    const decoys = [drawPrime(dice, PRIMES[level]), drawPrime(dice, PRIMES[level])];
    if (decoys.some((decoy) => n % decoy === 0n)) return undefined;
    const wrong = [x, dice.pick([x - 1n, x + 1n]), gcd(x, n), ...decoys];
    return {
      facts: { n, x, p, q, below: x - 1n, above: x + 1n },
      right: dice.pick([p, q]),
      wrong: wrong.map((answer) => [answer, judge(answer).mistake]),
      wrongShown: 4,
      typed: { fields: ["p"], judge },
      writeWorking(writer: Writer): void {
        writer.formula(math`${x}² − 1 = ${x - 1n} · ${x + 1n} ≡ 0  (mod ${n})`);
        writeEuclid(writer, record(workGcd, { a: n, b: x - 1n, method: "euclid" }), Number.POSITIVE_INFINITY);
      },
    };
  },
};
