// The trial division that comes before the polynomials. It has an instance of its own, and shares no state with them.

const WORD: u32 = 4;

let tried: u32 = 0;

/** How many primes `leastDivisor` has tried in all its calls. */
export function primesTried(): u32 {
  return tried;
}

/**
 * The least prime that divides n among `count` odd numbers from `first`, or 0. They lie between 3 and 2³¹. The memory
 * begins with n, in words of 32 bits from the highest, and then has a byte for each of the numbers.
 */
export function leastDivisor(words: u32, first: u32, count: u32): u32 {
  const isStruck = words * WORD;
  const last = first + 2 * (count - 1);
  memory.fill(isStruck, 0, count);
  for (let d: u32 = 3; d * d <= last; d += 2) {
    // Any other composite d only strikes what has been struck.
    if ((d > 3 && d % 3 === 0) || (d > 5 && d % 5 === 0)) continue;
    const cofactor = max(d, (first + d - 1) / d) | 1;
    for (let index = (cofactor * d - first) / 2; index < count; index += d) store<u8>(isStruck + index, 1);
  }
  for (let index: u32 = 0; index < count; index++) {
    if (load<u8>(isStruck + index)) continue;
    tried++;
    const prime = first + 2 * index;
    let remainder: u64 = 0;
    for (let at: u32 = 0; at < isStruck; at += WORD) remainder = ((remainder << 32) | load<u32>(at)) % prime;
    if (remainder === 0) return prime;
  }
  return 0;
}
