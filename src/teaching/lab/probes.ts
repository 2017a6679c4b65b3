// Ways to make the inputs that a program is tried on. All but one stay under 2⁶², which a 64-bit sum still holds.
import type { Dice } from "../questions/dice.js";
import type { ProgramInput } from "./task.js";

/** Commas part the inputs, and spaces their numbers. */
export function inputsOf(list: string): ProgramInput[] {
  return list.split(", ").map((input) => input.split(" ").map(BigInt));
}

export function singly(numbers: string | readonly (number | bigint)[]): ProgramInput[] {
  return (typeof numbers === "string" ? numbers.split(" ") : numbers).map((n) => [BigInt(n)]);
}

/** Every input whose numbers lie in these ranges, ends included. */
export function gridOf(...ranges: readonly (readonly [number, number])[]): ProgramInput[] {
  return ranges.reduce<ProgramInput[]>(
    (starts, [low, high]) =>
      starts.flatMap((start) => Array.from({ length: high - low + 1 }, (_, at) => [...start, BigInt(low + at)])),
    [[]],
  );
}

export function ofBits(dice: Dice, bits: number): bigint {
  return dice.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
}

export function repeated(inputs: readonly ProgramInput[], times: number): ProgramInput[] {
  return inputs.flatMap((input) => Array<ProgramInput>(times).fill(input));
}
