import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { LIMIT_OPTION, orUnfinished, startRun } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/mod-pow.js";
import type { RoundMethod } from "../../engine/primality/test-primality.js";
import { carmichaelNumbersBelow, MAX_CARMICHAEL_BOUND } from "../../engine/pseudoprimes/carmichael.js";
import { MAX_PSEUDOPRIME_BOUND, pseudoprimesBelow } from "../../engine/pseudoprimes/pseudoprime-list.js";
import type { Run } from "../../engine/run.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { readNumbers } from "../../input/number.js";
import { BASES_ALIASES, readBases, takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import type { Button } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import { findFoolableTest } from "./example.js";
import { numberListFiles, writeNumberList } from "./number-list.js";

type Kind = RoundMethod | "carmichael";

interface Listing {
  readonly kind: Kind;
  readonly below: bigint;
  readonly base: bigint;
}

// An even example is looked for only this far, which takes a millisecond or two.
const MAX_EVEN_EXAMPLE = 2_000n;
const OPTIONS = { a: BASES_ALIASES, below: ["до"], ...LIMIT_OPTION } as const;
const CARMICHAEL = { carmichael: ["кармайкл", "кармайкла", "числа-кармайкла", "carmichael-numbers"] } as const;
// Words with no digits in them, at either end of the line.
const KIND = /^\p{L}[\p{L}\s'’-]*(?=\s|$)|(?<=\s)\p{L}[\p{L}\s'’-]{0,40}$/u;
const FILLER = /(?<!\S)(?:below|under|до|меньше|<)(?!\S)/iu;

export const pseudoprimes: Computation = {
  kind: "computation",
  group: "lecture",
  argument: { name: "list", required: true },
  examples: ["carmichael 10^5", "fermat 2000", "mr 10^6 a=3"],
  compute({ text }, context): Answer {
    const { rest, values } = takeOptions(text, OPTIONS);
    const line = rest.replace(FILLER, " ").trim();
    const kind = readKind(KIND.exec(line)?.[0]);
    const bound = `${line.replace(KIND, "")}\t${values.below ?? ""}`.trim();
    if (bound === "") throw new InputError("usage", "pseudoprimes-usage");
    const [below] = readNumbers(bound, ["below"]) as [bigint];
    const limit = kind === "carmichael" ? MAX_CARMICHAEL_BOUND : MAX_PSEUDOPRIME_BOUND;
    if (below > limit) throw new InputError("too-large", "pseudoprimes-too-far", { kind, limit });
    const listing = { kind, below, base: readBase(kind, values.a) };
    const run = startRun(context, values.limit);
    return orUnfinished(() => answer(listing, run, context.words), { count: null, numbers: null });
  },
};

function readKind(name: string | undefined): Kind {
  if (name === undefined) throw new InputError("usage", "pseudoprimes-usage");
  const kind = findSpelling<"carmichael">(name.trim().replace(/\s+/g, "-"), CARMICHAEL) ?? findFoolableTest(name);
  if (!kind) throw new InputError("bad-option", "pseudoprimes-unknown-kind", { word: excerpt(name) });
  return kind;
}

function readBase(kind: Kind, value: string | undefined): bigint {
  if (value === undefined) return 2n;
  if (kind === "carmichael") throw new InputError("bad-option", "pseudoprimes-no-base");
  const [base, ...others] = readBases(value);
  if (others.length > 0) throw new InputError("bad-option", "pseudoprimes-one-base");
  if (!base) throw new InputError("bad-option", "pseudoprimes-zero-base");
  return base;
}

function answer(listing: Listing, run: Run, words: Words): Answer {
  const { kind, below, base } = listing;
  const bound = below < 0n ? 0 : Number(below);
  const isCarmichael = kind === "carmichael";
  const numbers = isCarmichael ? carmichaelNumbersBelow(bound, run) : [...pseudoprimesBelow(bound, kind, base, run)];
  return {
    json: () => ({
      kind,
      below: String(below),
      base: isCarmichael ? undefined : String(base),
      count: numbers.length,
      numbers: numbers.map(String),
    }),
    explain(writer): void {
      writer.verdict("📋", `pseudoprimes-title-${kind}`, { below, a: base, count: BigInt(numbers.length) });
      writer.text(`pseudoprimes-are-${kind}`, { a: base });
      if (kind === "fermat") writeEvenNote(writer, listing);
      if (abs(base) === 1n) writer.text("pseudoprimes-trivial-base");
      writer.gap();
      writeNumberList(writer, numbers);
    },
    buttons: numbers.slice(0, 1).map((first) => lookButton(listing, BigInt(first), words)),
    files: numberListFiles(`pseudoprimes-${kind}.txt`, numbers),
  };
}

/** Fermat's is the only one of the tests that an even number can take. */
function writeEvenNote(writer: Writer, { below, base }: Listing): void {
  const isOddBase = base % 2n !== 0n;
  for (let n = 4n; isOddBase && n < below && n < MAX_EVEN_EXAMPLE; n += 2n) {
    if (modPow(base, n - 1n, n) !== 1n) continue;
    writer.text("pseudoprimes-even-least", { n });
    return;
  }
  writer.text(isOddBase ? "pseudoprimes-even-uncounted" : "pseudoprimes-even-none");
}

function lookButton({ kind, base }: Listing, n: bigint, words: Words): Button {
  const label = words.plain("button-look-at", { n });
  if (kind === "carmichael") return commandButton(label, "carmichael", String(n));
  return commandButton(label, "compare", `${n} a=${base % n}`);
}
