import { floorLog2Squared } from "../../../engine/arithmetic/bits.js";
import { gcd } from "../../../engine/arithmetic/gcd.js";
import { multiplicativeOrder } from "../../../engine/factoring/factorize.js";

export interface Order {
  readonly r: bigint;
  readonly order: bigint;
}

/** The order of n modulo each r from `first` on that is coprime to it. It never ends. */
export function* ordersFrom(n: bigint, first: bigint): Generator<Order, never> {
  for (let r = first; ; r++) if (gcd(n, r) === 1n) yield { r, order: multiplicativeOrder(n % r, r) };
}

/** The least r in which the order of n exceeds the bound. Default: AKS's own, ⌊log₂² n⌋. */
export function leastModulus(n: bigint, bound = floorLog2Squared(n)): Order {
  const orders = ordersFrom(n, bound + 2n);
  for (;;) {
    const { value } = orders.next();
    if (value.order > bound) return value;
  }
}
