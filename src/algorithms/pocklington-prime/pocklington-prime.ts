import { randomBytes } from "node:crypto";
import { startRun } from "../../chat/timed.js";
import { bitLength } from "../../engine/arithmetic/bits.js";
import { Random } from "../../engine/random.js";
import { type BuildStep, buildPrime } from "../../engine/search/built-prime.js";
import { readPrimeSize } from "../../input/prime-size.js";
import { DOTS, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Worked } from "../../teaching/algorithm.js";
import { asMethod, methodWord } from "../../teaching/method.js";
import { gcdLine } from "../../teaching/writing.js";
import { POCKLINGTON } from "../pocklington/pocklington.js";

interface PrimeSize {
  readonly bits: number;
  /** One that the user typed. */
  readonly seed?: string;
}

const METHOD = methodWord(["genprime"], "pocklington", `${POCKLINGTON}|provable|proven|доказуемо\\p{L}*`);
const LINES_PER_STEP = 4;
// The request's own seed has 64 bits, which would leave most primes out of reach.
const SEED_BYTES = 64;

/** A prime that comes with its proof, built up from smaller ones. */
export const pocklingtonPrime: Worked<PrimeSize> = asMethod(METHOD, {
  kind: "algorithm",
  name: "pocklington-prime",
  command: { examples: ["24 pocklington seed=7", "256 pocklington"] },
  lines: { brief: 12, steps: 28 },
  spellings: ["provable primes", "building a prime", "maurer", "построение простых чисел", "доказуемо простые числа"],
  read(text, context) {
    const { bits, seed, limit } = readPrimeSize(text, false);
    return { input: { bits, seed }, run: startRun(context, limit, seed) };
  },
  solve({ bits, seed }, run) {
    const steps = buildPrime(bits, new Random(seed ?? randomBytes(SEED_BYTES).toString("hex")), run);
    const { n } = steps.at(-1) as BuildStep;
    const chain = steps.map(({ n, q, r }) => ({ n: String(n), q: String(q), r: String(r), base: "2" }));
    return {
      isTimeBound: seed === undefined,
      topics: ["pocklington", "pocklington-prime"],
      json: () => ({ bits, seed, method: "pocklington", value: String(n), verdict: "prime", chain }),
      write(writer, lines): void {
        writer.verdict("✅", "pocklington-prime-title", { bits, value: writer.counted(n) });
        writer.text("pocklington-prime-rule", { first: steps[0]?.q ?? 0n });
        for (const step of writer.some(steps, lines / LINES_PER_STEP)) {
          writer.gap();
          if (step) writeStep(writer, step);
          else writer.formula(DOTS);
        }
        writer.gap();
        writer.text(seed === undefined ? "genprime-from-crypto" : "genprime-from-seed", { seed: seed ?? "" });
        writer.text("genprime-no-secret");
        // Last, since a chat that has no room for it drops the end, and "All steps" has a file.
        if (writer.cuts(n)) writer.text("search-digits", { digits: String(n) });
      },
    };
  },
} satisfies Worked<PrimeSize>);

function writeStep(writer: Writer, { n, q, r, power, tried }: BuildStep): void {
  const { number } = writer;
  writer.heading("pocklington-prime-step", { bits: bitLength(n), count: tried });
  writer.formula(math`n = ${number(r)} · ${number(q)} + 1 = ${number(n)}`);
  writer.formula(math`2ⁿ⁻¹ ≡ 1, 2ʳ ≡ ${number(power)}  (mod n)`);
  writer.formula(gcdLine(writer, power - 1n, math`n`, 1n));
}
