// Seeded composites of 20 to 50 digits, in the shapes that trouble a quadratic sieve. OpenSSL tells the primes.
import { checkPrimeSync, createHash } from "node:crypto";

const MIN_DIGITS = 20;
const MAX_DIGITS = 50;

/** Each gives the primes of a number, with repeats, from the number's digits and a maker of primes. */
const SHAPES = {
  balanced: (digits, prime) => [prime(digits / 2), prime(digits / 2)],
  "a prime power": (digits, prime, index) => {
    const exponent = 2 + (index % 4);
    return Array(exponent).fill(prime(digits / exponent));
  },
  "a square times a prime": (digits, prime) => [...Array(2).fill(prime(digits * 0.35)), prime(digits * 0.3)],
  "three factors": (digits, prime) => [prime(digits / 3), prime(digits / 3), prime(digits / 3)],
  "very unequal factors": (digits, prime) => [prime(7), prime(digits - 7)],
  "a factor just past the factor base": (digits, prime) => [
    prime(digits / 12 + 1.6),
    prime(digits - digits / 12 - 1.6),
  ],
  "a factor inside the factor base": (digits, prime, index) => {
    const small = 0.5 + (index % 5) * 0.4;
    return [prime(small), prime(digits - small)];
  },
};

export function sieveNumbers(count) {
  const shapes = Object.entries(SHAPES);
  return Array.from({ length: count }, (_, index) => {
    const [shape, primesOf] = shapes[index % shapes.length];
    // 12 and the 31 sizes are coprime, so a short run has both ends of the range too.
    const digits = MIN_DIGITS + ((index * 12) % (MAX_DIGITS - MIN_DIGITS + 1));
    for (let attempt = 0; ; attempt++) {
      let draws = 0;
      const primes = primesOf(digits - 0.5, (size) => primeOf(size, `${index} ${attempt} ${draws++}`), index);
      const n = primes.reduce((product, p) => product * p);
      if (String(n).length === digits) return { shape, n, primes: primes.sort((a, b) => Number(a - b)) };
    }
  });
}

/** An odd prime within a fifth of 10^log10, or the next one up. */
export function primeOf(log10, seed) {
  const near = BigInt(Math.round(10 ** log10));
  const draw = BigInt(`0x${createHash("sha512").update(String(seed)).digest("hex")}`);
  let p = (near - near / 5n + (draw % (1n + (2n * near) / 5n))) | 1n;
  while (!checkPrimeSync(p)) p += 2n;
  return p;
}
