import type { Random } from "../engine/random.js";
import { type Formula, math, parseFormula } from "../reply/notation.js";
import type { Writer } from "../reply/writer.js";
import { type Cell, reduced, type Slip } from "./sheet.js";

export type Facts = Readonly<Record<string, bigint>>;

/** A demonstration is a run told as cues: things to state, and values for a class to predict. */
export type Cue = Remark | Prediction;

/** Its words are the message `demo-says-<says>`. */
export interface Remark {
  readonly says: string;
  readonly facts: Facts;
}

/** Its words are `demo-asks-<asks>` and `demo-result-<asks>`, and `demo-option-<word>` for an option that is a word. */
export interface Prediction {
  readonly asks: string;
  readonly facts: Facts;
  readonly answer: bigint | string;
  /** Distinct, the answer among them, in an order that does not give it away. */
  readonly options: readonly (bigint | string)[];
  /** What gives the answer, with its numbers, for the messages to show. */
  readonly sum?: Formula;
  /** The mistaken methods behind the wrong options, where they have a name. */
  readonly slips?: readonly Slip[];
  /** Why the answer is so, where that takes more than the result's line. */
  writeReason?(writer: Writer): void;
}

const MAX_OPTIONS = 4;
const NEAR = 12n;
const SYMBOL_VALUES = [-1n, 0n, 1n];
const FIRST_TERMS_ASKED = 3;
const LAST_TERMS_ASKED = 2;

/** The answer and the first few other numbers among `rivals`, in ascending order. */
export function askNumber(asks: string, facts: Facts, answer: bigint, rivals: readonly bigint[]): Prediction {
  const options = [...new Set([answer, ...rivals])].slice(0, MAX_OPTIONS).sort((a, b) => (a < b ? -1 : 1));
  return { asks, facts, answer, options };
}

export function askYesNo(asks: string, facts: Facts, isSo: boolean): Prediction {
  return { asks, facts, answer: isSo ? "yes" : "no", options: ["yes", "no"] };
}

/** A cell's value, against what its slips give. `expected` are always on offer, as what a class expects of a prime. */
export function askCell(cell: Cell, expected: readonly bigint[], random: Random, more: Facts = {}): Prediction {
  const { id, right, modulus, is: [own, squared] = [] } = cell;
  const [first = 0n, exponent = 0n] = own?.args ?? [];
  const facts = {
    base: first,
    index: first,
    ...(own?.op === "^" && { exponent, previous: squared?.args[0] ?? 0n }),
    ...more,
  };
  const made = cell.slips?.() ?? [];
  // A Jacobi symbol has three values, even where it is compared with a residue.
  if (own?.op === "symbol") {
    const slips = made.filter(({ value }) => SYMBOL_VALUES.includes(value));
    return { ...askNumber(id, facts, right, SYMBOL_VALUES), slips };
  }
  const slips = made.map((slip) => ({ ...slip, value: reduced(slip.value, cell) }));
  const others = modulus ? [modulus - 1n, random.between(2n, modulus - 2n), random.between(2n, modulus - 2n)] : [];
  return { ...askNumber(id, facts, right, [...expected, ...slips.map(({ value }) => value), ...others]), slips };
}

/** The value of a cell's own sum, against its slips and some numbers near it. */
export function askShown(cell: Cell, random: Random): Prediction {
  const { id, right, modulus, is: [own] = [] } = cell;
  const slips = (cell.slips?.() ?? []).map((slip) => ({ ...slip, value: reduced(slip.value, cell) }));
  const [first = 0n, second = 0n] = own?.args ?? [];
  const near = (): bigint => reduced(right + random.between(-NEAR, NEAR), cell);
  // A gcd is told apart from the other divisors, and not from its neighbours.
  const others =
    own?.op === "gcd"
      ? [1n, second, first, 0n]
      : [...(right < 0n ? [-right] : []), near(), near(), near(), reduced(right + 1n, cell)];
  const facts: Facts = id === "power" && modulus ? { base: first, exponent: second, modulus } : {};
  const asked = askNumber("sum", facts, right, [
    ...slips.slice(0, MAX_OPTIONS - 2).map(({ value }) => value),
    ...others,
  ]);
  const sum = cell.shows?.();
  return { ...asked, slips, sum: sum && id.length === 1 ? math`${parseFormula(id)} = ${sum}` : sum };
}

/** The two ends of a sequence too long to ask about, with `undefined` for its middle. */
export function ends<T>(items: readonly T[], first: number, last: number): (T | undefined)[] {
  return items.length <= first + last + 1 ? [...items] : [...items.slice(0, first), undefined, ...items.slice(-last)];
}

/** A chain of squarings, with a remark in place of its middle if it is long. */
export function shortened(chain: readonly Prediction[]): Cue[] {
  const count = BigInt(chain.length - FIRST_TERMS_ASKED - LAST_TERMS_ASKED);
  return ends(chain, FIRST_TERMS_ASKED, LAST_TERMS_ASKED).map(
    (cue) => cue ?? { says: "squarings-skipped", facts: { count } },
  );
}
