import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { LIMIT_OPTION, orUnfinished, progressJson, readTimedNumbers, startRun } from "../../chat/timed.js";
import { abs } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import type { RoundMethod } from "../../engine/primality/test-primality.js";
import { carmichaelNumbersBelow, MAX_CARMICHAEL_BOUND } from "../../engine/pseudoprimes/carmichael.js";
import { MAX_RANGE_WIDTH, type PrimeRange, primesInRange } from "../../engine/pseudoprimes/prime-range.js";
import { MAX_PSEUDOPRIME_BOUND, pseudoprimesBelow } from "../../engine/pseudoprimes/pseudoprime-list.js";
import type { Run } from "../../engine/run.js";
import { checkSlice } from "../../engine/time-slice.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { readNumbers } from "../../input/number.js";
import { BASES_ALIASES, readBases, takeOptions } from "../../input/options.js";
import { findSpelling } from "../../input/suggest.js";
import { DOTS, type Formula, joined } from "../../reply/notation.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { Button, ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import { findFoolableTest } from "./example.js";

// `90..110`, `90 to 110` and `from 90 to 110`, in either language.
const BEFORE_ENDS = /^\s*(?:from|от)\s(?!\s?=)/iu;
const BETWEEN_ENDS = /(?<!\.)\.\.(?!\.)|\s(?:to|до)\s(?!\s?=)/iu;
const NO_LIST = { count: null, numbers: null };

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

type Numbers = readonly (number | bigint)[];

// With its heading, a list of this length still fits a Telegram caption and a phone's screen.
const MAX_INLINE_CHARACTERS = 600;
const MAX_INLINE_DIGITS = 40;
const MAX_PREVIEW_DIGITS = 13;
// About ten pages, which hold every Carmichael number that can be listed.
const MAX_DOCUMENT_CHARACTERS = 30_000;
// Under Discord's 10 MiB. The primes of any allowed range take less than 6 MB.
const MAX_FILE_BYTES = 8_000_000;
const CHARACTERS_PER_MS = 40_000;

export const primes: Computation = {
  group: "lecture",
  argument: { name: "range", required: true },
  examples: ["1 100", "10^12 10^12+200", "1..10^6"],
  compute({ text }, context): Answer {
    const ends = text.replace(BEFORE_ENDS, "").replace(BETWEEN_ENDS, "; ");
    const { numbers, run } = readTimedNumbers(ends, ["from", "to"], context);
    const { from, to } = numbers;
    if (to < from) throw new InputError("bad-number", "primes-backwards");
    if (to - (from < 0n ? 0n : from) > MAX_RANGE_WIDTH)
      throw new InputError("too-large", "primes-too-wide", { limit: MAX_RANGE_WIDTH });
    return orUnfinished(() => rangeAnswer(from, to, primesInRange(from, to, run)), NO_LIST);
  },
};

function rangeAnswer(from: bigint, to: bigint, range: PrimeRange): Answer {
  const { primes, sievedTo, isTested, isProven, stopped } = range;
  const reached = stopped ? stopped.before - 1n : to;
  return {
    isTimeBound: stopped !== undefined,
    json(): JsonFields {
      const ends = { from: String(from), to: String(to) };
      const list = { count: primes.length, proven: isProven, numbers: primes.map(String) };
      if (!stopped) return { ...ends, ...list };
      // A part must not be taken for the whole, so it goes in a field of its own.
      const progress = progressJson(stopped.outOfTime.progress);
      return { ...ends, ...NO_LIST, verdict: "unfinished", progress, partial: { to: String(reached), ...list } };
    },
    explain(writer): void {
      const title = isProven ? "primes-title" : "primes-title-probable";
      const args = { from: writer.counted(from), to: writer.counted(reached), count: BigInt(primes.length) };
      if (stopped) {
        writer.verdict("⏱", "primes-unfinished");
        writeStopped(writer, stopped.outOfTime.progress, stopped.outOfTime.isEarly);
        writer.gap();
        writer.heading(title, args);
      } else {
        writer.verdict("📋", title, args);
      }
      writeNumberList(writer, primes);
      if (sievedTo < 2) return;
      writer.gap();
      writer.text(isTested ? "primes-sieved-and-tested" : "primes-sieved", { bound: BigInt(sievedTo) });
      if (isTested && primes.length > 0) writer.text(isProven ? "primes-test-exact" : "primes-test-probable");
    },
    files: numberListFiles("primes.txt", primes),
  };
}

export const pseudoprimes: Computation = {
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
    return orUnfinished(() => listingAnswer(listing, run, context.words), NO_LIST);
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

function listingAnswer(listing: Listing, run: Run, words: Words): Answer {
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

/** An ascending list: whole if there is room, and otherwise its two ends, with a word on the file. */
function writeNumberList(writer: Writer, numbers: Numbers): void {
  if (numbers.length === 0) return;
  const fitsDocument = writer.length === "full" && characters(numbers) <= MAX_DOCUMENT_CHARACTERS;
  if (isShort(numbers) || fitsDocument) {
    writer.text("number-list", { numbers: numbers.join(", ") });
    return;
  }
  const perEnd = longest(numbers) > MAX_PREVIEW_DIGITS ? 2 : 6;
  const show = (part: Numbers): Formula[] => part.map((n) => writer.number(BigInt(n)));
  const ends = [...show(numbers.slice(0, perEnd)), DOTS, ...show(numbers.slice(-perEnd))];
  writer.text("number-list", { numbers: joined(numbers.length > 2 * perEnd ? ends : show(numbers)) });
  const count = countInFile(numbers);
  writer.text(count < numbers.length ? "number-list-cut" : "number-list-in-file", { count: BigInt(count) });
}

/** One number a line, for a list that a message cannot hold. */
function numberListFiles(name: string, numbers: Numbers): ReplyFile[] {
  if (isShort(numbers)) return [];
  checkSlice(Math.min(characters(numbers), MAX_FILE_BYTES) / CHARACTERS_PER_MS);
  const content = `${numbers.slice(0, countInFile(numbers)).join("\n")}\n`;
  return [{ name, mediaType: "text/plain", encoding: "utf8", content }];
}

function isShort(numbers: Numbers): boolean {
  return longest(numbers) <= MAX_INLINE_DIGITS && characters(numbers) <= MAX_INLINE_CHARACTERS;
}

function characters(numbers: Numbers): number {
  return numbers.length * (longest(numbers) + 2);
}

function countInFile(numbers: Numbers): number {
  return Math.min(numbers.length, Math.floor(MAX_FILE_BYTES / (longest(numbers) + 1)));
}

function longest(numbers: Numbers): number {
  return String(numbers.at(-1) ?? "").length;
}
