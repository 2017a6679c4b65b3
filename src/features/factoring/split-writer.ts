import type { Split } from "../../engine/factoring/factorize.js";
import type { SieveWorking } from "../../engine/factoring/sieve/quadratic-sieve.js";
import { type Formula, math, power, product } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

/** How one method came to its divisor. */
export function writeSplit(writer: Writer, split: Split): void {
  const { number } = writer;
  const whole = number(split.of);
  if (split.method === "power") {
    writer.formula(math`${whole} = ${power(number(split.root), split.exponent)}`);
    return;
  }
  if (split.method === "fermat") {
    const { multiplier, a, b, divisor } = split;
    writer.formula(math`n = ${whole}`);
    writer.formula(math`a = ${number(a)}`);
    writer.formula(math`b = ${number(b)}`);
    writer.formula(math`a² − b² = ${timesN(multiplier)}`);
    writer.text("factor-gcd", { difference: math`a − b`, n: math`n`, divisor });
  }
  if (split.method === "p-1") writer.text(`factor-p-1-stage-${split.stage}`, { prime: BigInt(split.prime) });
  if (split.method === "ecm") {
    const { curve, sigma, stage, b1, b2 } = split;
    writer.text("factor-ecm-curve", { curve: BigInt(curve), sigma, stage, b1: BigInt(b1), b2: BigInt(b2) });
  }
  if (split.method === "siqs") writeSieving(writer, split.of, split.working);
  writer.formula(math`${whole} = ${number(split.divisor)} · ${number(split.of / split.divisor)}`);
}

export function writeSieving(writer: Writer, n: bigint, working: SieveWorking | undefined): void {
  if (!working) {
    writer.text("factor-sieve-base-prime");
    return;
  }
  const { multiplier, primeCount, greatestPrime, polynomials, relations, pairs, sample, used } = working;
  const base = { count: BigInt(primeCount), greatest: BigInt(greatestPrime), multiple: timesN(multiplier) };
  writer.text("factor-sieve-base", base);
  if (multiplier > 1) writer.text("factor-sieve-multiplier", { multiplier });
  const counts = { polynomials: BigInt(polynomials), relations: BigInt(relations), pairs: BigInt(pairs) };
  writer.text("factor-sieve-relations", counts);
  if (sample) {
    const factors = product(sample.factors.filter((p) => p > 0).map(BigInt));
    writer.text("factor-sieve-sample");
    writer.formula(
      math`${power(writer.number(sample.u), 2)} ≡ ${sample.factors[0] === -1 ? math`−${factors}` : factors}`,
    );
  }
  writer.text("factor-sieve-matrix", { used: BigInt(used) });
  writeCongruence(writer, n, working);
}

/** The sieve's result alone, for the short reply. */
export function writeSquares(writer: Writer, n: bigint, working: SieveWorking): void {
  writer.gap();
  writer.text("factor-squares");
  writeCongruence(writer, n, working);
}

function writeCongruence(writer: Writer, n: bigint, { x, y, divisor }: SieveWorking): void {
  const { number } = writer;
  writer.formula(math`X = ${number(x)}`);
  writer.formula(math`Y = ${number(y)}`);
  writer.formula(math`X² ≡ Y² (mod ${number(n)})`);
  writer.text("factor-gcd", { difference: math`X − Y`, n, divisor });
}

function timesN(multiplier: number): Formula {
  return multiplier === 1 ? math`n` : math`${multiplier} · n`;
}
