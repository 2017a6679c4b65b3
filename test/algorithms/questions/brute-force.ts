// Definitions carried out literally, on small numbers. Nothing here comes from src/.

export const upTo = (low, high) => Array.from({ length: Math.max(0, high - low + 1) }, (_, index) => low + index);

export function primeFactors(n) {
  const factors = [];
  for (let rest = n, p = 2; rest > 1; ) {
    if (p * p > rest) p = rest;
    if (rest % p === 0) {
      factors.push(p);
      rest /= p;
    } else p++;
  }
  return factors;
}

export const isPrime = (n) => primeFactors(n).length === 1;

export const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

export function pow(a, e, n) {
  if (e === 0) return 1;
  const half = pow(a, Math.floor(e / 2), n);
  return (((half * half) % n) * (e % 2 ? a : 1)) % n;
}

export const isSquareModulo = (a, n) => upTo(0, n - 1).some((x) => (x * x) % n === a % n);

export const jacobi = (a, n) =>
  primeFactors(n).reduce((sign, p) => (a % p === 0 ? 0 : isSquareModulo(a, p) ? sign : 0 - sign), 1);

/** All s values. */
export function chain(n, a) {
  const values = [];
  for (let e = n - 1; e % 2 === 0; e /= 2) values.unshift(pow(a, e / 2, n));
  return values;
}

export const passesFermat = (n, a) => pow(a, n - 1, n) === 1;
export const passesSs = (n, a) => gcd(a, n) === 1 && pow(a, (n - 1) / 2, n) === (jacobi(a, n) + n) % n;
export const passesMr = (n, a) => chain(n, a)[0] === 1 || chain(n, a).includes(n - 1);

function remembered(compute) {
  const known = new Map();
  return (n) => (known.has(n) ? known : known.set(n, compute(n))).get(n);
}

/** By the Chinese remainder theorem, it is enough to try every coprime base modulo each prime power. */
export const isCarmichael = remembered((n) => {
  const factors = primeFactors(n);
  const powers = factors.map((p) => p ** factors.filter((other) => other === p).length);
  return !isPrime(n) && powers.every((q) => upTo(1, q).every((a) => gcd(a, q) > 1 || pow(a, n - 1, q) === 1));
});

export const fermatLiarCount = remembered((n) => upTo(1, n - 1).filter((a) => passesFermat(n, a)).length);

export function order(n, r) {
  let k = 1;
  for (let value = n % r; value !== 1; value = (value * n) % r) k++;
  return k;
}

export const aksModulus = remembered((n) => {
  let r = 2;
  while (gcd(n, r) > 1 || order(n, r) <= Math.log2(n) ** 2) r++;
  return r;
});
