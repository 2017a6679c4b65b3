import type { Method } from "../engine/primality/test-primality.js";
import { splitCommand } from "../input/command-line.js";
import type { Algorithm, Worked } from "../teaching/algorithm.js";
import * as list from "./list.js";
import type { PrimalityTest } from "./primality/test.js";

const entries = Object.values(list) as (Worked | PrimalityTest)[];

/** All but the primality tests, by name. */
export const ALGORITHMS: readonly Worked[] = entries
  .filter((entry) => entry.kind === "algorithm")
  .sort((x, y) => (x.name < y.name ? -1 : 1));

/** Those of them that are worked by hand. */
export const MARKED: readonly Algorithm[] = ALGORITHMS.filter((entry): entry is Algorithm => "work" in entry);

export const TESTS = Object.fromEntries(
  entries.filter(({ kind }) => kind === "test").map((test) => [test.name, test]),
) as Readonly<Record<Method, PrimalityTest>>;

/** The algorithm that a line asks for: a method that it names, or else the command's own. */
export function algorithmFor(command: string, text: string): Worked | undefined {
  const named = ALGORITHMS.filter(({ method }) => method?.of.includes(command) && text.search(method.pattern) >= 0);
  // "Lucas" is a part of "Lucas–Lehmer".
  const length = ({ method }: Worked): number => (method && text.match(method.pattern)?.[0].length) ?? 0;
  return (
    named.sort((x, y) => length(y) - length(x))[0] ?? ALGORITHMS.find(({ name, method }) => name === command && !method)
  );
}

/**
 * The algorithm that a problem names, with the text for its `read`. The command may be left out before a method's word,
 * as in `8051 rho`, unless a primality test has that word too.
 */
export function algorithmIn(line: string): { algorithm: Worked; text: string } | undefined {
  const { name, text } = splitCommand(line);
  const spelt = ALGORITHMS.find((known) => known.name === name || known.spellings?.includes(name));
  const named = algorithmFor(name, text) ?? algorithmFor(spelt?.name ?? "", text) ?? spelt;
  if (named) return { algorithm: named, text };
  const hosts = /^\P{L}/u.test(line) ? ["prove", "gcd", "factor"] : [];
  const algorithm = hosts
    .map((host) => algorithmFor(host, line))
    .find((found) => found?.method && !(found.method.word in TESTS));
  return algorithm && { algorithm, text: line };
}
