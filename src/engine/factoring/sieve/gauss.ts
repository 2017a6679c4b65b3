/** Gaussian elimination modulo 2. Each result has bit i set for the vectors i of a set whose sum is zero. */
export function zeroSums(vectors: readonly bigint[]): bigint[] {
  const count = BigInt(vectors.length);
  const basis: bigint[] = [];
  const sums: bigint[] = [];
  for (const [index, vector] of vectors.entries()) {
    // The low bits record which vectors were added.
    let reduced = (vector << count) | (1n << BigInt(index));
    for (const pivot of basis) {
      const sum = reduced ^ pivot;
      if (sum < reduced) reduced = sum;
    }
    (reduced >> count === 0n ? sums : basis).push(reduced);
  }
  return sums;
}
