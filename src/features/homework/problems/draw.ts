import { InputError } from "../../../input/input-error.js";
import { LEVELS, type Level } from "../../../teaching/questions/question.js";
import { problemType } from "./catalog.js";
import { Lots } from "./lots.js";
import type { ProblemType } from "./problem-type.js";
import type { Variant } from "./schema.js";

// So many repeats running mean that a pool is dry. After that, little time is spent on looking for a new line.
const REPEATS_UNTIL_DRY = 400;
const REPEATS_WHEN_DRY = 4;
// The answer that was aimed at may have run out before the other.
const REPEATS_ON_ONE_SIDE = 40;

/** For each of `count` students, one variant for each name. No line is repeated or in `taken` until its pool is dry. */
export function drawVariants(request: {
  names: readonly string[];
  level: Level;
  count: number;
  seed: string;
  taken: ReadonlySet<string>;
}): Variant[][] {
  const { names, level, count, seed, taken } = request;
  const [lots, given, dry] = [new Lots(seed), new Set<string>(), new Set<string>()];
  const drawNew = (type: ProblemType, own: readonly Variant[]): Variant => {
    let side = lots.pick([true, false]);
    for (let repeats = 1; ; repeats++) {
      const variant = drawOne(type, lots, level, side);
      const isNew = !taken.has(variant.line) && !given.has(variant.line);
      if (!isNew && repeats >= REPEATS_UNTIL_DRY) dry.add(type.name);
      const mayRepeat = dry.has(type.name) && repeats >= REPEATS_WHEN_DRY;
      if (isNew || (mayRepeat && own.every(({ line }) => line !== variant.line))) return variant;
      if (repeats % REPEATS_ON_ONE_SIDE === 0) side = !side;
    }
  };
  const types = names.map(problemType);
  return Array.from({ length: count }, () => {
    const own: Variant[] = [];
    for (const type of types) {
      const variant = drawNew(type, own);
      given.add(variant.line);
      own.push(variant);
    }
    return own;
  });
}

/** No two problems in a class are the same, so a name that is given three times needs three lines for each student. */
export function checkPools(names: readonly string[], level: Level, classSize: number): void {
  for (const name of new Set(names)) {
    const { pools } = problemType(name);
    const needed = classSize * names.filter((other) => other === name).length;
    if (needed <= pools[level]) continue;
    const enough = LEVELS.find((other) => pools[other] >= needed);
    const args = { name, level, pool: pools[level], needed };
    throw enough
      ? new InputError("bad-option", "problem-pool-small", { ...args, enough })
      : new InputError("bad-option", "problem-pools-small", { ...args, most: Math.max(...Object.values(pools)) });
  }
}

function drawOne(type: ProblemType, lots: Lots, level: Level, side: boolean): Variant {
  for (;;) {
    const drawn = type.draw(lots, level, side);
    if (!drawn) continue;
    const numbers = Object.fromEntries(Object.entries(drawn).map(([letter, value]) => [letter, Number(value)]));
    return { name: type.name, line: type.line(drawn), numbers };
  }
}
