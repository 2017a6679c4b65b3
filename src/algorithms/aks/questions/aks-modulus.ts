import { bitLength, floorLog2Squared, log2 } from "../../../engine/arithmetic/bits.js";
import { perfectPower } from "../../../engine/arithmetic/roots.js";
import { joined, math } from "../../../reply/notation.js";
import { spans } from "../../../reply/spans.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";
import { decimal } from "../../../teaching/questions/phrase.js";
import { leastModulus, type Order, ordersFrom } from "./orders.js";

const SIZES: ByLevel<Range> = { 1: [11, 99], 2: [101, 499], 3: [501, 1999] };
const ORDERS_GIVEN = 8;
const LATER_OPTIONS = 3;

/** Above level 1 the student squares the logarithm. */
export const aksModulus: Kind = {
  name: "aks-modulus",
  version: 1,
  draw(dice, level): Draft | undefined {
    const n = dice.odd(SIZES[level]);
    const [bound, log] = [floorLog2Squared(n), log2(n)];
    // The rounded values must lead to the same answer as the exact ones.
    const rounded = [Number(log.toFixed(2)) ** 2, Number((log ** 2).toFixed(1))];
    if (perfectPower(n) || rounded.some((value) => Math.floor(value) !== Number(bound))) return undefined;
    const orders = ordersFrom(n, bound + 1n);
    const given = Array.from({ length: ORDERS_GIVEN }, () => orders.next().value);
    const found = given.slice(0, -LATER_OPTIONS).find(({ order }) => order > bound);
    if (!found) return undefined;
    const later = dice.shuffle(given.filter(({ r }) => r > found.r)).slice(0, LATER_OPTIONS);
    const unsquared = leastModulus(n, BigInt(bitLength(n) - 1));
    const wrong: WrongOption[] = [
      [(given[0] as Order).r, "aks-r-for-order"],
      [unsquared.r, "aks-log-not-squared"],
      [found.order, "aks-order-for-r"],
      ...later.map(({ r, order }): WrongOption => [r, order > bound ? "aks-r-not-least" : undefined]),
    ];
    const list = joined([unsquared, ...given].map(({ r, order }) => math`${r} → ${order}`));
    const logs = { log: decimal(log, 2), square: decimal(log ** 2, 1), given: level === 1 ? "square" : "log" };
    return {
      facts: { n, bound, orders: list, ...logs, ...found },
      right: found.r,
      wrong,
      wrongShown: 3,
      typed: { fields: ["r"] },
      writeWorking(writer: Writer): void {
        writer.text("q-aks-modulus-start", { bound });
        for (const { r, order } of given.filter((entry) => entry.r <= found.r)) {
          const outcome = order > bound ? [math`${order} > ${bound}`, " ✓"] : [math`${order} ≤ ${bound}`, " ✗"];
          writer.formula(spans(math`r = ${r}`, ": ", ...outcome));
        }
      },
    };
  },
};
