import { getDiffieHellman } from "node:crypto";
import { describe, expect, it } from "vitest";
import { gcd, jacobi, modInverse, modPow } from "../../../src/engine/arithmetic/modular.js";
import { nativePower } from "../../../src/engine/arithmetic/openssl-power.js";
import { foldingReducer } from "../../../src/engine/arithmetic/reducer.js";
import { strongLucas } from "../../../src/engine/primality/bpsw.js";
import { Random } from "../../../src/engine/random.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";

const random = new Random("fast paths");
const ofBits = (bits) => random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
const odd = (bits) => ofBits(bits) | 1n;
const residue = (a, n) => ((a % n) + n) % n;

function plainPower(base, exponent, n) {
  let result = 1n % n;
  for (let a = residue(base, n), e = exponent; e > 0n; e >>= 1n, a = (a * a) % n) if (e & 1n) result = (result * a) % n;
  return result;
}

function plainGcd(first, second) {
  let [a, b] = [first, second];
  while (b) [a, b] = [b, a % b];
  return a;
}

function plainJacobi(top, bottom) {
  let [a, n, sign] = [residue(top, bottom), bottom, 1];
  while (a) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** U_k and V_k for P = 1, from the k-th power of the recurrence's matrix. */
function plainLucas(k, Q, n) {
  const times = ([a, b, c, d], [e, f, g, h]) =>
    [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((x) => residue(x, n));
  let power = [1n, 0n, 0n, 1n];
  for (let m = [1n, -Q, 1n, 0n], e = k; e > 0n; e >>= 1n, m = times(m, m)) if (e & 1n) power = times(power, m);
  return { u: power[2], v: (power[0] + power[3]) % n };
}

describe("modPow", () => {
  const sizes = [64, 65, 409, 410, 448, 449, 512, 513, 1024, 1025, 2048, 3072, 3073];
  const largeSizes = [9728, 9729, 10_000, 10_001, 16_384, 16_385];

  it.each([...sizes, ...largeSizes])("is right on both sides of each switch: %i bits", (bits) => {
    const n = odd(bits);
    const exponents = [0n, 1n, 2n, ofBits(12), ofBits(20), 1n << 63n, ofBits(64), ofBits(65), ofBits(130)];
    if (sizes.includes(bits))
      exponents.push(n - 1n, n, n + 1n, ofBits(bits + 15), ofBits(bits + 16), ofBits(2 * bits + 5));
    for (const e of exponents) {
      const a = ofBits(bits + 3);
      expect(modPow(a, e, n)).toBe(plainPower(a, e, n));
    }
    for (const a of [0n, 1n, 2n, -2n, n - 1n, n]) {
      for (const e of [odd(100), 2n * odd(100)]) expect(modPow(a, e, n)).toBe(plainPower(a, e, n));
    }
  });

  it.each([200, 2048, 3073, 10_000, 16_384])("really goes through OpenSSL at %i bits", (bits) => {
    const [a, n] = [ofBits(bits - 1), odd(bits)];
    for (const e of [1n, 2n, ofBits(100)]) expect(nativePower(a, e, n)).toBe(plainPower(a, e, n));
  });

  it.each([
    [65, 65_536],
    [3073, 10_001],
    [10_001, 8_100],
  ])("takes an exponent in pieces: a modulus of %i bits, an exponent of %i", { tags: "slow" }, (bits, exponentBits) => {
    const [a, n, e] = [ofBits(bits - 1), odd(bits), ofBits(exponentBits)];
    expect(nativePower(a, e, n)).toBe(plainPower(a, e, n));
  });

  it.each([200, 2048, 4096, 12_000])("reaches the results 0 and 1 at %i bits", (bits) => {
    const root = odd(bits / 2);
    expect(modPow(root, ofBits(150), root * root)).toBe(0n);
    expect(modPow(root + 1n, ofBits(150) << 70n, root * (root + 2n))).toBe(1n);
  });

  it("is right modulo a prime that OpenSSL knows by name", () => {
    const p = BigInt(`0x${getDiffieHellman("modp16").getPrime("hex")}`);
    expect(modPow(2n, p - 1n, p)).toBe(1n);
    expect(modPow(2n, p + 4n, p)).toBe(32n);
  });

  it.each([1, 2, 63, 64, 700])("is right modulo 2^%i times an odd number", (twos) => {
    for (const n of [1n, 3n, odd(80), odd(600)].map((d) => d << BigInt(twos))) {
      for (const a of [0n, 2n, odd(900), 2n * odd(900)]) {
        for (const e of [BigInt(twos), ofBits(90), 1n << 800n]) expect(modPow(a, e, n)).toBe(plainPower(a, e, n));
      }
    }
  });

  it.each([9_728n, 9_729n, 65_535n])("is right modulo 2^%s − 1", (bits) => {
    const [a, e, n] = [ofBits(Number(bits) - 1), ofBits(70), (1n << bits) - 1n];
    expect(modPow(a, e, n)).toBe(plainPower(a, e, n));
  });

  it.each([2048, 4096, 12_000, 20_000])("stops inside a long power at %i bits", (bits) => {
    let ms = 0;
    const run = new Run({ limitSeconds: 3, now: () => 1000 * ms++ });
    expect(() => modPow(3n, ofBits(65_536), odd(bits), run)).toThrow(OutOfTime);
  });
});

describe("foldingReducer", () => {
  it("reduces any product modulo h·2^m + c", () => {
    for (const h of [1n, 3n, 12n, odd(61), (1n << 62n) - 1n]) {
      for (const c of [-1n, 0n, 1n, odd(120), -odd(120)]) {
        const n = (h << 1100n) + c;
        const reduce = foldingReducer(n);
        for (const x of [0n, 1n, n - 1n, n, 2n * n - 1n, 2n * n, n * n, (n - 1n) ** 2n, ofBits(2300)]) {
          expect([reduce(x), reduce(-x)]).toEqual([x % n, residue(-x, n)]);
        }
      }
    }
  });

  it("leaves other numbers to division", () => {
    expect(foldingReducer(odd(2000))).toBeUndefined();
  });
});

describe("Lehmer's method", () => {
  function check(a, b) {
    const divisor = plainGcd(a, b);
    expect([gcd(a, b), gcd(-b, a)]).toEqual([divisor, divisor]);
    const inverse = modInverse(a, b);
    if (divisor === 1n) expect([inverse >= 0n && inverse < b, (inverse * a) % b]).toEqual([true, 1n % b]);
    else expect(inverse).toBeUndefined();
    if (b & 1n) expect([jacobi(a, b), jacobi(-a, b)]).toEqual([plainJacobi(a, b), plainJacobi(-a, b)]);
  }

  it("is right for all small pairs", () => {
    for (let a = 0n; a < 70n; a++) for (let b = 1n; b < 70n; b++) check(a, b);
  });

  it("is right for every pair of sizes, with and without a shared factor", () => {
    const sizes = [1, 2, 31, 32, 33, 51, 52, 53, 54, 64, 104, 105, 256, 2048];
    for (const first of sizes) {
      for (const second of sizes) {
        for (const shared of [1n, 1n, 1n, odd(10), ofBits(60)]) check(ofBits(first) * shared, odd(second) * shared);
      }
    }
  });

  it("is right when the quotients are all 1, or huge, or at the edge of a double", { tags: "slow" }, () => {
    const quotients = [1n, 1n, 2n, 4n, 1n << 26n, (1n << 52n) - 1n, 1n << 52n, 1n << 53n, odd(200)];
    for (let trial = 0; trial < 200; trial++) {
      let [a, b] = [1n, 0n];
      const kinds = BigInt(trial % quotients.length);
      for (let step = 0; step < 100 + trial; step++) [a, b] = [quotients[random.between(0n, kinds)] * a + b, a];
      check(a, b);
      check(b, a);
    }
    for (let k = 50n; k < 160n; k++)
      for (const gap of [0n, 1n, 2n, 1n << (k - 1n)]) check((1n << k) - gap, (1n << k) - 1n);
  });
});

describe("strongLucas", () => {
  it("shows the terms that the recurrence gives", () => {
    const special = [2n ** 127n - 1n, 2n ** 1279n - 1n, (odd(40) << 1030n) - 1n, (1n << 1100n) + 3n];
    const numbers = [
      ...special,
      ...[4, 8, 16, 64, 65, 300].flatMap((bits) => Array.from({ length: 12 }, () => odd(bits))),
    ];
    const sequences = numbers.map((n) => ({ n, ...strongLucas(n) })).filter(({ outcome }) => outcome === "sequence");
    expect(sequences.length).toBeGreaterThan(30);
    for (const { n, Q, d, u, v } of sequences) {
      expect(u).toBe(plainLucas(d, Q, n).u);
      for (const j of [0, 1, v.head.length - 1].filter((index) => index in v.head)) {
        expect(v.head[j]).toBe(plainLucas(d << BigInt(j), Q, n).v);
      }
    }
  });
});
