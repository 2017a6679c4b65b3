import { findSpelling } from "../input/suggest.js";
import type { Kind } from "../teaching/questions/kind.js";
import { DRILLS, type Drill } from "../teaching/questions/question.js";
import { ALGORITHMS } from "./catalog.js";
import { congruences } from "./crt/questions.js";
import { bezoutPair } from "./egcd/questions.js";
import { lucasLehmerTerm } from "./lucas-lehmer/questions.js";
import { pocklingtonCondition } from "./pocklington/questions.js";
import { powerBySquares, powerFromRight } from "./powmod/questions.js";
import { rhoRow } from "./rho/questions.js";

/** Each is named as its kind is. */
export const DRILL_KINDS: Readonly<Record<Drill, Kind>> = {
  egcd: bezoutPair,
  squares: powerBySquares,
  "right-to-left": powerFromRight,
  crt: congruences,
  rho: rhoRow,
  pocklington: pocklingtonCondition,
  "lucas-lehmer": lucasLehmerTerm,
};

const SPELLINGS: Readonly<Partial<Record<Drill, readonly string[]>>> = {
  ...Object.fromEntries(DRILLS.map((drill) => [drill, ALGORITHMS.find(({ name }) => name === drill)?.spellings ?? []])),
  egcd: ["xgcd", "extended euclid", "bezout", "inverse", "безу", "обратный", "обратный элемент"],
  squares: ["table of squares", "квадраты", "таблица квадратов"],
  "right-to-left": ["rtl", "справа налево"],
};

/** The drill that a name or a command's words ask for, as in `rho` or `gcd extended`. */
export function findDrill(text: string): Drill | undefined {
  const afterCommand = text.replace(/^\/?(?:gcd|powmod|factor|prove|isprime)\s+/i, "");
  const asMethod = ALGORITHMS.filter(({ method }) => method && afterCommand.replace(method.pattern, "") === "");
  return (
    findSpelling(afterCommand, SPELLINGS) ??
    DRILLS.find((drill) => text !== "" && asMethod.some(({ name }) => name === drill))
  );
}
