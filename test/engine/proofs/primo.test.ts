import { beforeAll, describe, expect, it } from "vitest";
import { findFlaw } from "../../../src/engine/proofs/verifier/verify.js";
import { Run } from "../../../src/engine/run.js";
import { readCertificate } from "../../../src/input/certificate/read.js";
import { InputError } from "../../../src/input/input-error.js";
import { ask } from "../../features/answers.js";
import { factorsOf, range } from "../oracles.js";
import { skipPari } from "./peers.js";
import { brokenConditions, fieldsIn, primoText, soundSteps, typeOf } from "./primo.js";

const flawOf = (text) => findFlaw(readCertificate(text));
const isPrime = (n) => n > 1n && factorsOf(Number(n)).length === 1;

/** From `N=7 S=2 R=3 B=3`. A curve's W follows from S·R unless it is given. */
function stepOf(line) {
  const step = Object.fromEntries(line.split(" ").map((field) => [field[0], BigInt(field.slice(2))]));
  return "T" in step ? { W: step.N + 1n - step.S * step.R, ...step } : step;
}

// The condition, a step that breaks it, and the other conditions that it cannot be broken without.
// A forgery is for a composite N and a prime R: but for that one condition, it would be a proof.
const FORGERIES = [
  ["pocklington-size", "N=121 S=24 R=5 B=81"],
  ["fermat", "N=75 S=2 R=37 B=72"],
  ["power-coprime", "N=117 S=4 R=29 B=64"],
  ["product-n-minus-1", "N=341 S=6 R=271 B=283"],
  ["s-divides-n-minus-1", "N=91 S=8 R=11 B=3"],
  ["bls15-size", "N=65 S=22 R=3 Q=23"],
  ["bls15-cofactor-term", "N=115 S=4 R=29 Q=58"],
  ["bls15-half-term", "N=33 S=2 R=17 Q=11"],
  ["product-n-plus-1", "N=65 S=12 R=5 Q=22"],
  ["s-divides-n-plus-1", "N=65 S=12 R=5 Q=22"],
  ["n-coprime-to-6", "N=93 S=2 R=43 A=37 B=-1 T=48"],
  ["twist-coprime", "N=77 S=1 R=71 A=34 B=6 T=12"],
  ["twist-coprime", "N=535 S=7 R=73 J=-234 T=121"],
  ["curve-smooth", "N=91 S=2 R=37 A=-20 B=-44 T=4"],
  ["curve-smooth", "N=95 S=1 R=97 J=-35 T=92"],
  ["curve-q-size", "N=121 S=23 R=5 A=-45 B=-15 T=61"],
  ["curve-q-size", "N=49 S=5 R=11 J=-6 T=27"],
  ["cofactor-point", "N=133 S=3 R=37 A=-62 B=-17 T=113"],
  ["cofactor-point", "N=77 S=3 R=23 J=26 T=48"],
  // The point has order R modulo one prime of N, and S takes it to infinity modulo the other.
  ["invertible", "N=545 S=9 R=61 A=5 B=6 T=6"],
  ["invertible", "N=155 S=4 R=41 J=1 T=3"],
  ["order-point", "N=100160063 S=1 R=100160069 A=335 B=282 T=266"],
  ["order-point", "N=100160063 S=1 R=100160069 J=267 T=128"],
];
const OTHER_BREAKS = [
  ["n-odd", "N=38 S=1 R=37 B=39", "s-even", "power-coprime"],
  ["s-even", "N=91 S=1 R=90 B=55"],
  ["a-above-one", "N=7 S=2 R=3 B=-2"],
  ["n-odd", "N=106 S=1 R=107 Q=54", "s-even", "bls15-half-term"],
  ["s-even", "N=7 S=1 R=8 Q=3", "q-odd"],
  ["q-odd", "N=7 S=4 R=2 Q=6"],
  ["bls15-symbol", "N=45 S=2 R=23 Q=1", "bls15-half-term"],
  ["bls15-symbol", "N=13 S=2 R=7 Q=5", "bls15-half-term"],
  ["n-coprime-to-6", "N=357 S=7 R=53 J=-1 T=339", "curve-smooth"],
  ["s-positive", "N=43 S=-3 R=-13 A=18 B=21 T=40", "curve-q-size"],
  ["s-positive", "N=401 S=-2 R=-193 J=101 T=290", "curve-q-size"],
  ["coefficient-range", "N=43 S=3 R=13 A=61 B=21 T=40"],
  ["coefficient-range", "N=43 S=3 R=13 A=18 B=-22 T=40"],
  ["j-range", "N=401 S=2 R=193 J=502 T=290"],
  ["j-range", "N=401 S=2 R=193 J=-300 T=290"],
  ["t-range", "N=97 S=3 R=31 A=0 B=-21 T=150"],
  ["t-range", "N=193 S=2 R=107 J=-38 T=-95"],
  ["s-divides-m", "N=89 S=4 R=23 W=-3 A=5 B=5 T=2"],
  ["s-divides-m", "N=59 S=4 R=17 W=-9 J=-25 T=1"],
  ["hasse", "N=53 S=3 R=29 A=2 B=0 T=8"],
  ["hasse", "N=37 S=2 R=31 J=14 T=4"],
];

describe.skipIf(skipPari).each([3, 4])("a step of Primo's format %i", (format) => {
  const inFormat = ([condition]) => !condition.startsWith(format === 3 ? "s-divides" : "product");
  const breaks = [...FORGERIES, ...OTHER_BREAKS].filter(inFormat);
  let steps = [];
  beforeAll(() => {
    steps = soundSteps();
  });

  it("breaks in each case below what its row says, and no more, in PARI's judgement", () => {
    const judged = brokenConditions(
      format,
      breaks.map(([, line]) => stepOf(line)),
    );
    expect(judged).toEqual(breaks.map(([condition, , ...others]) => [condition, ...others]));
    for (const { N, R } of FORGERIES.map(([, line]) => stepOf(line)))
      expect([N, R].map(isPrime)).toEqual([false, true]);
  });

  it.each(breaks)("is caught breaking %s: %s", async (condition, line) => {
    const step = stepOf(line);
    const text = primoText(format, [step]);
    expect(flawOf(text)).toMatchObject({ kind: "broken", index: 0, condition });
    // The reply has no letter but the step's own, and those that it defines.
    const letters = [..."NSRPVL", ...fieldsIn(format, step), ..."JAB".repeat(Number("T" in step))];
    for (const language of ["en", "ru"]) {
      const [, , stated] = (await ask(`/verify ${text}`, language)).text.split("\n");
      const used = stated.replace("A step", "").match(/\b[A-Z](?![a-z])/g) ?? [];
      expect(used.length, stated).toBeGreaterThan(0);
      expect(
        used.filter((letter) => !letters.includes(letter)),
        stated,
      ).toEqual([]);
    }
  });

  it.each([
    ["S = 1 and R above N, which MPU's block refuses", "N=79 S=1 R=83 J=-27 T=16"],
    ["R equal to N", "N=43 S=1 R=43 J=-18 T=4"],
    ["A and B from 0 to N − 1, as CM writes them", "N=97 S=3 R=31 A=0 B=76 T=53"],
    ["R just above S", "N=7 S=2 R=3 B=3"],
    ["R below S, for N + 1", "N=29 S=6 R=5 Q=3"],
  ])("holds with %s", (_, line) => {
    expect(brokenConditions(format, [stepOf(line)])).toEqual([[]]);
    expect(flawOf(primoText(format, [stepOf(line)]))).toBeUndefined();
  });

  it("gets PARI's judgement when any field of any step is changed", () => {
    expect(new Set(steps.map(typeOf))).toEqual(new Set([1, 2, 3, 4]));
    expect(flawOf(primoText(format, steps))).toBeUndefined();
    const changes = steps.flatMap((step, index) =>
      fieldsIn(format, step).flatMap((name) => {
        const value = step[name];
        const others = new Set([
          value + 1n,
          value - 1n,
          value + 2n,
          -value,
          2n * value,
          value / 16n,
          value + step.N,
          0n,
        ]);
        others.delete(value);
        return [...others].map((other) => ({ index, name, step: { ...step, [name]: other } }));
      }),
    );
    const judged = brokenConditions(
      format,
      changes.map(({ step }) => step),
    );
    for (const [place, { index, name, step }] of changes.entries()) {
      const flaw = flawOf(primoText(format, steps.with(index, step)));
      if (judged[place].length > 0) {
        expect(flaw, name).toMatchObject({ kind: "broken", index });
        expect(judged[place], name).toContain(flaw.condition);
      } else {
        // Another witness, or the same curve by other numbers, is a proof too. Another order never is.
        expect("SRW").not.toContain(name);
        expect(flaw, name).toBeUndefined();
      }
    }
  });

  it("proves no small composite, whatever its fields", { tags: "slow" }, () => {
    const small = range(-3, 4).map(BigInt);
    const witnesses = range(1, 12).map(BigInt);
    const proven = range(2, 77)
      .map(BigInt)
      .filter((N) =>
        [1n, 2n, 3n, 4n].some((S) =>
          [
            ...witnesses.flatMap((value) => [
              { R: (N - 1n) / S, B: value },
              { R: (N + 1n) / S, Q: value },
            ]),
            ...small.flatMap((W) =>
              small.flatMap((value) =>
                [{ J: value }, { A: value, B: 1n }].map((curve) => ({ R: (N + 1n - W) / S, W, ...curve, T: 2n })),
              ),
            ),
          ].some((fields) => !flawOf(primoText(format, [{ N, S, ...fields }]))),
        ),
      );
    expect(proven.length).toBeGreaterThan(15);
    expect(proven.filter((N) => !isPrime(N))).toEqual([]);
  });

  it("must lead to a prime below 2⁶⁴", () => {
    const ends = [steps.slice(0, -1), [stepOf("N=31 S=2 R=15 B=3")]].map((chain) => flawOf(primoText(format, chain)));
    expect(ends).toMatchObject(
      format === 3
        ? [
            { index: steps.length - 1, condition: "small-size" },
            { index: 1, condition: "small-prime" },
          ]
        : [
            { index: steps.length - 2, kind: "unproven" },
            { index: 0, kind: "not-prime", q: 15n },
          ],
    );
  });

  it("cannot be left out, or serve another number", () => {
    for (const index of steps.keys())
      expect(flawOf(primoText(format, steps.toSpliced(index, 1), { n: steps[0].N }))).toBeDefined();
    expect(flawOf(primoText(format, steps, { n: steps[0].N + 2n }))).toMatchObject({ kind: "broken", index: 0 });
    expect(flawOf(primoText(format, [], { n: 3_825_123_056_546_413_051n }))).toBeDefined();
  });

  it.each(["TestCount", "BinarySize", "DecimalSize", "HexadecimalSize"])("is not read under a false %s", (claim) => {
    for (const change of [-1, 1]) {
      const text = primoText(format, steps).replace(
        new RegExp(`(?<=\\b${claim}=)\\d+`),
        (count) => Number(count) + change,
      );
      expect(flawOf(text)).toMatchObject({ kind: "header", claim });
    }
  });

  it("proves nothing in a file that is cut anywhere before its last field", () => {
    const whole = primoText(format, steps);
    for (const text of [whole, whole.replace(/TestCount=\d+/, "")]) {
      const lastValue = text.lastIndexOf("=", text.indexOf("[Signature]")) + 1;
      // A candidate that is cut to a few digits is another number, and may be a small prime.
      const provenAt = (length) => {
        try {
          const certificate = readCertificate(text.slice(0, length));
          return !findFlaw(certificate) && (text === whole || certificate.n === steps[0].N);
        } catch (error) {
          if (error instanceof InputError) return false;
          throw error;
        }
      };
      expect(range(0, lastValue).filter(provenAt)).toEqual([]);
    }
  });
});

it("finds on three threads what it finds on one", { tags: "slow" }, () => {
  // y² = x³ + x has p + 1 points modulo a prime p ≡ 3 (mod 4), so this step holds. In MPU's order it may repeat.
  const n = 2n ** 521n - 1n;
  const sound = { type: "PrimoCurve", n, s: 2n, w: 0n, a: 1n, b: 0n, t: 5n };
  const blocks = Array(120).fill(sound);
  const flawWith = (changed) => findFlaw({ n, format: "mpu", blocks: changed }, new Run({ threads: 3 }));
  expect(flawWith(blocks)).toEqual({ kind: "unproven", index: 119, q: 2n ** 520n });
  const broken = blocks.with(117, { ...sound, w: 2n }).with(118, { ...sound, s: 0n });
  expect(flawWith(broken)).toMatchObject({ index: 117, condition: "order-point" });
});
