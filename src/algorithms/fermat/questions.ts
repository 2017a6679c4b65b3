import { modPow } from "../../engine/arithmetic/modular.js";
import { eulerPhi } from "../../engine/factoring/factorize.js";
import { fermatRound } from "../../engine/primality/rounds.js";
import { countLiars as liarsOf } from "../../engine/pseudoprimes/liars.js";
import { Run } from "../../engine/run.js";
import { type Formula, joined, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { ascending, factored, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { around, type Mistaken, near } from "../../teaching/questions/options.js";
import { message } from "../../teaching/questions/phrase.js";
import { writeRound } from "../primality/questions.js";
import { CARMICHAEL_SIZES, drawFromFamily, fermatLiars } from "./pseudoprimes.js";

const SIZES: ByLevel<Range> = { 1: [91, 700], 2: [200, 999], 3: [700, 1999] };

// Which bases are witnesses, by their places. Level 1 has two bases, and the others three.
const WITNESSES = { prime: [], fooled: [], first: [0], second: [1], third: [2], both: [0, 1] } as const;

/** "Composite" comes with its witness, and in three options. */
export const interpretFermat: Kind<Exclude<keyof typeof WITNESSES, "both">> = {
  name: "interpret-fermat",
  version: 2,
  cases: ["prime", "fooled", "first", "first", "second", "second", "third", "third"],
  draw(dice, level, chosen): Draft | undefined {
    const n = chosen === "prime" ? dice.prime(SIZES[level]) : dice.composite(SIZES[level]);
    // A factor that shows at a glance would answer the question without the test.
    if (n % 3n === 0n || n % 5n === 0n || (chosen !== "prime" && fermatLiars(n).length === 0)) return undefined;
    const places: readonly number[] = WITNESSES[level === 1 && chosen === "third" ? "both" : chosen];
    const drawn = Array.from({ length: level === 1 ? 2 : 3 }, (_, at) =>
      chosen === "prime" || places.includes(at) ? dice.base(n) : dice.pick(fermatLiars(n)),
    );
    const witnesses = drawn.filter((a) => !fermatRound(n, a).passed);
    if (new Set(drawn).size < drawn.length || witnesses.length !== places.length) return undefined;
    const bases = ascending(drawn);
    const line = (a: bigint): Formula => math`${power(a, n - 1n)} ≡ ${modPow(a, n - 1n, n)}`;
    const say = (claim: string) => message(`q-interpret-fermat-${claim}`, { n });
    const isCaught = witnesses.length > 0;
    const claims = bases.map((a) => ({
      text: message(level === 1 ? "q-interpret-fermat-only" : "q-interpret-fermat-witness", { n, a }),
      isRight: witnesses.length === 1 && witnesses[0] === a,
      mistake: level === 1 && witnesses.length === 1 ? "liar-for-witness" : undefined,
    }));
    if (level === 1)
      claims.push({
        text: say("both"),
        isRight: places.length === 2,
        mistake: isCaught ? undefined : "fermat-inverted",
      });
    claims.push({ text: say("open"), isRight: !isCaught, mistake: "witness-doubted" });
    const asPrime = !isCaught
      ? "pass-as-proof"
      : witnesses.length < bases.length
        ? "witness-outvoted"
        : "fermat-inverted";
    const overclaims: WrongOption[] = [
      [say("prime"), asPrime],
      [say("carmichael"), witnesses.length < bases.length ? "pseudoprime-as-carmichael" : undefined],
    ];
    const last = line((witnesses[0] ?? bases[0]) as bigint);
    return {
      facts: { case: isCaught ? "caught" : chosen, n, powers: joined(bases.map(line)), last, factored: factored(n) },
      right: claims.find(({ isRight }) => isRight)?.text ?? "",
      wrong: [
        ...claims.filter(({ isRight }) => !isRight).map(({ text, mistake }): WrongOption => [text, mistake]),
        dice.pick(overclaims),
      ],
      writeWorking(writer: Writer): void {
        for (const a of bases) writeRound(writer, n, fermatRound(n, a));
      },
    };
  },
};

const COUNTED_SIZES: ByLevel<Range> = { 1: [15, 499], 2: [201, 999], 3: [1001, 1999] };
// A count of liars below this is kept only in proportion to its size, since most numbers have 4, 8 or 16.
const COMMON_COUNTS_BELOW = 24;

/** Level 1 states how many solutions each prime factor gives. */
export const countLiars: Kind<"carmichael" | "liars" | "witnesses"> = {
  name: "count-liars",
  version: 2,
  cases: ["carmichael", "liars", "witnesses", "witnesses"],
  draw(dice, level, chosen): Draft | undefined {
    const isCarmichael = chosen === "carmichael";
    const asked = isCarmichael ? dice.pick(["liars", "witnesses"]) : chosen;
    const n = isCarmichael
      ? drawFromFamily(dice, chosen, CARMICHAEL_SIZES[level])
      : dice.composite(COUNTED_SIZES[level]);
    const { factors, counts, terms: parts } = liarsOf(n, new Run());
    const liars = counts.fermat;
    if (new Set(factors).size < factors.length) return undefined;
    if (liars < dice.between(1, COMMON_COUNTS_BELOW)) return undefined;
    const count = (passing: bigint): bigint => (asked === "liars" ? passing : n - 1n - passing);
    const gcds = parts.map((part) => part.fermat);
    const terms = joined(gcds, " · ");
    const family = isCarmichael ? "carmichael" : "other";
    const mistaken: Mistaken[] = [
      isCarmichael ? [count(n - 1n), "liars-not-coprime"] : [count(eulerPhi(n)), "liars-all-coprime"],
      [count((n - 1n) / 4n), "liars-quarter"],
      [count(counts.mr as bigint), liars > 4n ? "liars-strong" : undefined],
      [n - 1n - count(liars), "liar-for-witness"],
    ];
    const step = isCarmichael ? 16n : liars > 8n ? 4n : 1n;
    const decoys = [...near(liars, step), liars / 2n, 2n * liars].filter((other) => other < n).map(count);
    return {
      form: level === 1 && !isCarmichael ? "helped" : undefined,
      facts: { asked, family, n, below: n - 1n, factored: factored(n), terms, liars, witnesses: n - 1n - liars },
      ...around(dice, count(liars), { mistaken, decoys }),
      typed: { fields: ["x"] },
      writeWorking(writer: Writer): void {
        if (isCarmichael) {
          writer.formula(math`φ(${n}) = ${terms} = ${liars}`);
          return;
        }
        for (const { p, fermat } of parts) {
          writer.text("q-count-liars-factor", { p, pLessOne: p - 1n, below: n - 1n, gcd: fermat });
        }
      },
    };
  },
};
