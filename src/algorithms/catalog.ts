import type { Method } from "../engine/primality/test-primality.js";
import type { Algorithm } from "../teaching/algorithm.js";
import * as list from "./list.js";
import type { PrimalityTest } from "./primality/test.js";

const entries = Object.values(list) as (Algorithm | PrimalityTest)[];

/** Those with a command of their own, by name. */
export const ALGORITHMS: readonly Algorithm[] = entries
  .filter((entry) => entry.kind === "algorithm")
  .sort((x, y) => (x.name < y.name ? -1 : 1));

export const TESTS = Object.fromEntries(
  entries.filter(({ kind }) => kind === "test").map((test) => [test.name, test]),
) as Readonly<Record<Method, PrimalityTest>>;
