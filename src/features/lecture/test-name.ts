import { isRoundMethod, type RoundMethod } from "../../engine/primality/test-primality.js";
import { findMethod } from "../../input/method-name.js";
import { findSpelling } from "../../input/suggest.js";

// Pseudoprimes have names of their own, besides those of the tests that they fool.
const SPELLINGS = {
  ss: ["euler", "euler-jacobi", "эйлер", "эйлера", "эйлеровы", "эйлера-якоби"],
  mr: ["strong", "сильные", "сильное", "сильно"],
} as const;

/** One of the three tests that a base can fool, by any of its names in either language. */
export function findFoolableTest(name: string): RoundMethod | undefined {
  const word = name.trim().replace(/[\s\p{Pd}]+/gu, "-");
  const method = findSpelling<"ss" | "mr">(word, SPELLINGS) ?? findMethod(word);
  return method && isRoundMethod(method) ? method : undefined;
}
