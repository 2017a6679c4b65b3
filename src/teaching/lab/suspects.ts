// Programs that are made of faulty ones: a family of them, one behind a filter of small primes, and two in one.
import { isAnswer } from "../../input/program/output.js";
import { type Forecast, wrongChance } from "./fit.js";
import type { FailedInput } from "./judge.js";
import type { AnswerChances, FaultyProgram, LabTask, ProgramInput } from "./task.js";

/** A program that the student's may be. */
export interface Suspect {
  /** Its bug that shows first. */
  readonly fault: FaultyProgram;
  predict(input: ProgramInput, rounds?: number): Forecast;
}

/** A cause with many forms also stands for one that answers, on each input, as any of them might. */
export function withFamilies(faults: readonly FaultyProgram[]): FaultyProgram[] {
  const families = [...new Set(faults.map(({ cause }) => cause))].flatMap((cause): FaultyProgram[] => {
    const members = faults.filter((fault) => fault.cause === cause && fault.isOfFamily);
    const chances: FaultyProgram["chances"] = (...given) => members.flatMap((member) => member.chances(...given));
    return members[0] && members[1] ? [{ ...members[0], chances }] : [];
  });
  return [...faults, ...families];
}

/** Many programs first divide by the small primes, which hides a bug from them and from their multiples. */
export function behindFilter(task: LabTask, suspect: Suspect, bound: bigint): Suspect {
  const isCaught = (n: bigint): boolean => {
    for (let divisor = 3n; divisor <= bound; divisor += 2n) if (n % divisor === 0n) return true;
    return false;
  };
  return {
    fault: suspect.fault,
    predict: (input, rounds) =>
      isCaught(input[0] ?? 0n) ? [{ [task.expected(input) ?? ""]: 1 }] : suspect.predict(input, rounds),
  };
}

export function withTwoBugs(
  task: LabTask,
  one: FaultyProgram,
  other: FaultyProgram,
  first: FailedInput,
  usual: number,
): Suspect {
  const chanceOf = (fault: FaultyProgram): number =>
    fault.isFlip ? 2 : wrongChance(fault.chances(first.input, usual), first.expected);
  const [earlier, later] = chanceOf(other) > chanceOf(one) + 0.01 ? [other, one] : [one, other];
  return {
    fault: earlier,
    predict(input, rounds = usual) {
      const added = later.chances(input, rounds);
      if (earlier.isFlip) return added.map(flipped);
      const expected = task.expected(input) ?? "";
      return earlier.chances(input, rounds).map((chances) => eitherWrong(chances, added[0] ?? {}, expected));
    },
  };
}

export function flipped({ prime = 0, composite = 0, ...rest }: AnswerChances): AnswerChances {
  return { ...rest, prime: composite, composite: prime };
}

/** The second bug has its turn where the first leaves the answer right. A crash or a hang comes before any answer. */
function eitherWrong(first: AnswerChances, second: AnswerChances, expected: string): AnswerChances {
  const answers = Object.entries(second).filter(([got]) => isAnswer(got.replace("-float", "")));
  const answering = answers.reduce((sum, [, chance]) => sum + chance, 0);
  const both: Record<string, number> = { ...second };
  for (const [got, chance] of answers) both[got] = chance * (first[expected] ?? 0);
  for (const [got, chance] of Object.entries(first))
    if (got !== expected) both[got] = (both[got] ?? 0) + chance * answering;
  return both;
}
