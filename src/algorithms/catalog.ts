import type { Method } from "../engine/primality/test-primality.js";
import type { Algorithm } from "../teaching/algorithm.js";
import * as list from "./list.js";
import type { PrimalityTest } from "./primality/test.js";

const entries = Object.values(list) as (Algorithm | PrimalityTest)[];

/** All but the primality tests, by name. */
export const ALGORITHMS: readonly Algorithm[] = entries
  .filter((entry) => entry.kind === "algorithm")
  .sort((x, y) => (x.name < y.name ? -1 : 1));

export const TESTS = Object.fromEntries(
  entries.filter(({ kind }) => kind === "test").map((test) => [test.name, test]),
) as Readonly<Record<Method, PrimalityTest>>;

/** The algorithm that a line asks for: a method that it names, or else the command's own. */
export function algorithmFor(command: string, text: string): Algorithm | undefined {
  const named = ALGORITHMS.filter(({ method }) => method?.of.includes(command) && text.search(method.pattern) >= 0);
  // "Lucas" is a part of "Lucas–Lehmer".
  const length = ({ method }: Algorithm): number => (method && text.match(method.pattern)?.[0].length) ?? 0;
  return (
    named.sort((x, y) => length(y) - length(x))[0] ?? ALGORITHMS.find(({ name, method }) => name === command && !method)
  );
}
