/** n = divisor^count · rest, for n ≠ 0. Squaring the divisor takes 2⁶⁵⁵³⁵ apart in a few dozen divisions. */
export function removePowers(n: bigint, divisor: bigint): { rest: bigint; count: number } {
  if (n % divisor !== 0n) return { rest: n, count: 0 };
  const { rest, count } = removePowers(n / divisor, divisor * divisor);
  return rest % divisor === 0n ? { rest: rest / divisor, count: 2 * count + 2 } : { rest, count: 2 * count + 1 };
}
