// Chooses the wrong options, so that no habit finds the right one.
import { joined } from "../../reply/notation.js";
import type { Slip } from "../sheet.js";
import type { Dice } from "./dice.js";
import type { Draft, WrongOption } from "./kind.js";
import type { Phrase } from "./phrase.js";

/** A list is ordered by its first number, then by its second. */
type Value = bigint | readonly bigint[];

/** What a mistaken method gives, and the mistake's id. */
export type Mistaken<T = bigint> = readonly [value: T, mistake?: string];

interface Candidates<T> {
  readonly mistaken: readonly Mistaken<T>[];
  /** Plausible wrong values, for a side of the right one that has too few mistaken ones. */
  readonly decoys: readonly T[];
  /** How many wrong options to show. Default: 3. */
  readonly count?: number;
  show?(value: T): Phrase;
}

type Options = Pick<Draft, "right" | "wrong" | "unshown">;

/** The right value takes each place by size equally often. A value that two mistakes give names neither. */
export function around<T extends Value>(dice: Dice, right: T, candidates: Candidates<T>): Options {
  const { show = (value: T): Phrase => joined(listOf(value)) } = candidates;
  const { shown, unshown } = chooseAround(dice, right, candidates);
  const option = ([value, mistake]: Mistaken<T>): WrongOption => [show(value), mistake];
  return { right: show(right), wrong: shown.map(option), unshown: unshown.map(option) };
}

/** The values that `around` makes its options of. */
export function chooseAround<T extends Value>(
  dice: Dice,
  right: T,
  { mistaken, decoys, count = 3 }: Candidates<T>,
): Record<"shown" | "unshown", Mistaken<T>[]> {
  const known = new Map<string, Mistaken<T>>();
  for (const [value, mistake] of mistaken) known.set(`${value}`, known.has(`${value}`) ? [value] : [value, mistake]);
  const spare = new Map(decoys.flatMap((value) => (known.has(`${value}`) ? [] : [[`${value}`, [value] as const]])));
  const [below, above] = [-1, 1].map((side) =>
    [known, spare].map((group) => [...group.values()].filter(([value]) => compare(value, right) === side)),
  ) as [Mistaken<T>[][], Mistaken<T>[][]];
  const wanted = Math.max(Number(dice.between(0, count)), count - above.flat().length);
  const take = ([first = [], rest = []]: Mistaken<T>[][], most: number): Mistaken<T>[] => [
    ...dice.sample(first, most),
    ...dice.sample(rest, most - first.length),
  ];
  const smaller = take(below, wanted);
  const shown = [...smaller, ...take(above, count - smaller.length)];
  const unshown = [...known.values()].filter((each) => each[1] && !shown.includes(each) && compare(each[0], right));
  return { shown, unshown };
}

/**
 * Every verdict that is ever right, since one that came only when right would win by habit, and one wrong argument.
 * `mistaken` has the wrong arguments, and those verdicts that suggest a mistake here.
 */
export function amongVerdicts(
  dice: Dice,
  right: string,
  verdicts: readonly string[],
  mistaken: readonly Mistaken<string>[],
  say: (name: string) => Phrase,
): Options {
  const [argument] = dice.pick(mistaken.filter(([name]) => !verdicts.includes(name)));
  const wrong = [...verdicts.filter((verdict) => verdict !== right), argument];
  return {
    right: say(right),
    wrong: wrong.map((name) => [say(name), mistaken.find(([other]) => other === name)?.[1]]),
  };
}

/** What these slips of an algorithm give, in this order. */
export function valuesOf(slips: readonly Slip[], ids: readonly string[]): Mistaken[] {
  return ids.flatMap((id) => slips.filter((slip) => slip.id === id).map(({ value }): Mistaken => [value, id]));
}

/** The positive numbers within a few steps of this one. */
export function near(value: bigint, step = 1n): bigint[] {
  return [-4n, -3n, -2n, -1n, 1n, 2n, 3n, 4n].map((steps) => value + steps * step).filter((other) => other > 0n);
}

/** A few remainders modulo n on each side of this one. */
export function residues(dice: Dice, value: bigint, n: bigint): bigint[] {
  const sides = [
    [1n, value - 1n],
    [value + 1n, n - 1n],
  ] as const;
  return sides.flatMap(([low, high]) => (low > high ? [] : [1, 2, 3, 4].map(() => dice.between(low, high))));
}

function listOf(value: Value): readonly bigint[] {
  return typeof value === "bigint" ? [value] : value;
}

function compare(first: Value, second: Value): number {
  const others = listOf(second);
  const gaps = listOf(first).map((value, at) => value - (others[at] ?? 0n));
  return Math.sign(Number(gaps.find((gap) => gap !== 0n) ?? 0n));
}
