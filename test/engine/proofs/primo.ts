// Primo's certificates for tests: a writer, and a judge of single steps in GP. Neither shares code with the product.
import { checkPrimeSync } from "node:crypto";
import { gp, seededPrime } from "./peers.js";

const hex = (value, mark) =>
  `${value < 0n ? "-" : ""}${mark}${(value < 0n ? -value : value).toString(16).toUpperCase()}`;

/** How versions of Primo, and PARI, write a field. */
export const SPELLINGS = {
  key: (name, value) => `${name}$=${hex(value, "")}`,
  dollar: (name, value) => `${name}=${value === 0n ? 0 : hex(value, "$")}`,
  "0x": (name, value) => `${name}=${hex(value, "0x")}`,
  decimal: (name, value) => `${name}=${value}`,
};

/** 1 is N − 1, 2 is N + 1, 3 a curve by A and B, and 4 a curve by J. */
export const typeOf = (step) => ("J" in step ? 4 : "A" in step ? 3 : "Q" in step ? 2 : 1);

/** The names of the fields that a format writes for a step. */
export function fieldsIn(format, step) {
  return [..."SRWJABQT"].filter((name) => name in step && name !== (format === 3 ? "W" : "R"));
}

/** A step is an object of N and Primo's fields, with both R and W where it is to suit both formats. */
export function primoText(format, steps, { spell = SPELLINGS[format === 3 ? "key" : "dollar"], n = steps[0].N } = {}) {
  const sections = steps.map((step) => [
    ...(format === 3 ? [`Type=${typeOf(step)}`] : []),
    ...fieldsIn(format, step).map((name) => spell(name, step[name])),
  ]);
  if (format === 3) sections.push(["Type=0"]);
  const sizes = { Hexadecimal: 16, Decimal: 10, Binary: 2 };
  return [
    [
      "[PRIMO - Primality Certificate]",
      "Version=4.1.0 - LX64",
      `Format=${format}`,
      `TestCount=${sections.length}`,
      "Status=Candidate certified prime",
    ],
    ["[Comments]", "Proof for a seminar, see [1] where N=7"],
    ["[Running Times (Wall-Clock)]", "1stPhase=1.23s", "Total=1.57s"],
    [
      "[Candidate]",
      "File=C:\\primo\\new[1].in",
      spell("N", n),
      ...Object.entries(sizes).map(([name, base]) => `${name}Size=${n.toString(base).length}`),
    ],
    ...sections.map((lines, index) => [`[${index + 1}]`, ...lines]),
    ["[Signature]", "1$=0123456789ABCDEF", "2$=FEDCBA9876543210"],
  ]
    .map((lines) => `${lines.join("\n")}\n\n`)
    .join("");
}

// Every condition that a step breaks, and not only the first. A curve is worked out modulo each prime of N by itself.
export const JUDGE = `
lucas(k, P, Q, N) = trace(Mod(Mod(1, N) * x, x^2 - P * x + Q)^k);
need(holds, name) = if(!holds, listput(broken, name));
neighbour(N, S, R, e, stated) = my(side = if(e < 0, "minus", "plus")); \
  need(N > 2 && N % 2, "n-odd"); need(S > 0 && S % 2 == 0, "s-even"); \
  need(S * R == N + e, Str(if(stated, "product", "s-divides"), "-n-", side, "-1"));
minus(N, S, R, B, stated) = neighbour(N, S, R, -1, stated); need(S < R, "pocklington-size"); need(B > 1, "a-above-one"); \
  need(Mod(B, N)^(N - 1) == 1, "fermat"); need(gcd(lift(Mod(B, N)^abs(S)) - 1, N) == 1, "power-coprime");
plus(N, S, R, Q, stated) = my(P = 1 + Q % 2); neighbour(N, S, R, 1, stated); need(R > 2 && R % 2, "q-odd"); \
  need(2 * R - 1 > sqrt(N), "bls15-size"); need(kronecker(P^2 - 4 * Q, N) == -1, "bls15-symbol"); \
  need(lucas(abs(S) \\ 2, P, Q, N) != 0, "bls15-cofactor-term"); need(lucas((N + 1) \\ 2, P, Q, N) == 0, "bls15-half-term");
curve(N, S, R, W, A, B, T) = my(L = T^3 + A * T + B, ps = factor(N)[, 1], zeros = 0, misses = 0); \
  need(gcd(N, 6) == 1, "n-coprime-to-6"); need(S > 0, "s-positive"); need(0 <= T && T < N, "t-range"); \
  need(gcd(L, N) == 1, "twist-coprime"); need(gcd(4 * A^3 + 27 * B^2, N) == 1, "curve-smooth"); \
  need(S * R == N + 1 - W, "s-divides-m"); need(W^2 < 4 * N, "hasse"); need(R > (sqrtn(N, 4) + 1)^2, "curve-q-size"); \
  if(gcd(6 * L * (4 * A^3 + 27 * B^2), N) > 1, return); \
  foreach(ps, p, my(E = ellinit([A * L^2, B * L^3], p), U = ellmul(E, [T * L, L^2] * Mod(1, p), S)); \
    zeros += U == [0]; misses += ellmul(E, U, R) != [0]); \
  need(zeros < #ps, "cofactor-point"); need(zeros == 0 || zeros == #ps, "invertible"); need(misses == 0, "order-point");
judge(format, type, N, S, R, W, J, A, B, Q, T) = broken = List(); \
  if(type < 3, W = 4 - 2 * type, format == 3, W = N + 1 - S * R); if(format == 4, R = if(S, (N + 1 - W) \\ S)); \
  if(type == 3, need(-N / 2 <= min(A, B) && max(A, B) < N, "coefficient-range")); \
  if(type == 4, need(abs(J) <= N / 2, "j-range"); A = 3 * J * (1728 - J); B = 2 * J * (1728 - J)^2); \
  if(type == 1, minus(N, S, R, B, format == 3), type == 2, plus(N, S, R, Q, format == 3), curve(N, S, R, W, A, B, T)); \
  Vec(broken);
`;

export function brokenConditions(format, steps) {
  const calls = steps.map((step) => {
    const values = [..."NSRWJABQT"].map((name) => step[name] ?? 0);
    return `print(judge(${format}, ${typeOf(step)}, ${values}))`;
  });
  return gp(`default(realprecision, 200);${JUDGE}${calls.join("\n")}`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The curves of PARI's proof of n, from its export in format 4. */
function curveSteps(n) {
  let N = n;
  const [, ...sections] = gp(`print(primecertexport(primecert(${n}), 1))`).split(/\[\d+\]/);
  return sections.map((section) => {
    const fields = [...section.matchAll(/(\w)=(-?)(\w+)/g)].map(([, name, sign, digits]) => [
      name,
      sign ? -BigInt(digits) : BigInt(digits),
    ]);
    const step = { N, ...Object.fromEntries(fields) };
    N = (N + 1n - step.W) / step.S;
    return { ...step, R: N };
  });
}

/** A step for the least prime S·R + side, with the first of the `witnesses` that holds. */
function stepAbove(R, side, name, witnesses) {
  let S = 2n;
  while (!checkPrimeSync(S * R + side)) S += 2n;
  const steps = witnesses.map((value) => ({ N: S * R + side, S, R, [name]: value }));
  return steps[brokenConditions(3, steps).findIndex((broken) => broken.length === 0)];
}

/** A sound chain with every type of step, and both an odd and an even Q. */
export function soundSteps() {
  const from = (start) => Array.from({ length: 40 }, (_, index) => start + 2n * BigInt(index));
  let steps = [];
  for (let seed = 0; new Set(steps.map(typeOf)).size < 2; seed++) steps = curveSteps(seededPrime(160, String(seed)));
  steps.unshift(stepAbove(steps[0].N, -1n, "Q", from(2n)));
  steps.unshift(stepAbove(steps[0].N, -1n, "Q", from(3n)));
  steps.unshift(stepAbove(steps[0].N, 1n, "B", from(2n)));
  return steps;
}
