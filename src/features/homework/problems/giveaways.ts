import type { Giveaway } from "./problem-type.js";

/** The commands that tell the factors of a number, or whether it has any. */
export const ON_ONE_NUMBER = ["factor", "isprime", "compare", "prove", "carmichael", "liars", "phi"];

export function powerGiveaway(a: bigint, e: bigint, n: bigint): Giveaway {
  return { commands: ["powmod", "calc", "rsa"], numbers: [e, n], residue: [a, n] };
}

export function symbolGiveaway(a: bigint, n: bigint): Giveaway {
  return { commands: ["jacobi", "legendre", "sqrtmod", "isprime", "compare"], numbers: [n], residue: [a, n] };
}

/** Any test of n with this base or with none, and each power that the problem asks for. */
export function testGiveaways(a: bigint, n: bigint, exponents: readonly bigint[]): Giveaway[] {
  const commands = ["isprime", "compare", "prove"];
  return [
    { commands, numbers: [n], residue: [a, n] },
    { commands, numbers: [n], hasNoBase: true },
    ...exponents.map((e) => powerGiveaway(a, e, n)),
  ];
}
