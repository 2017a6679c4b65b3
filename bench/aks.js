// Both AKS tests against the fastest peers.
import { ours, pari, perl } from "./aks/provers.js";
import { peak, race, speed } from "./aks/race.js";

const fast = (n) => ours(n, { method: "aks-fast" });
const gmp = (n) => perl("Math::Prime::Util::GMP", n);

export function* run() {
  const native = race(64, 5, fast, (n) => perl("Math::Prime::Util", n));
  yield { name: "aks-fast, 64 bits", unit: "× MPU's speed", atLeast: 1, ...speed(native) };

  const against = { unit: "× MPU::GMP's speed" };
  yield { name: "aks-fast, 89 bits", ...against, atLeast: 10, ...speed(race(89, 5, fast, gmp)) };
  const largest = race(127, 3, fast, gmp);
  yield { name: "aks-fast, 127 bits", ...against, atLeast: 12, ...speed(largest) };
  yield { name: "aks-fast, 127 bits, peak memory", value: peak(largest, "own"), unit: "MB", atMost: 300 };

  for (const bits of [20, 30]) {
    const { value, note } = speed(race(bits, 3, (n) => ours(n, { method: "aks" }), pari));
    yield { name: `aks, ${bits} bits`, value: 1 / value, unit: "× PARI's time", atMost: 2, note };
  }
}
