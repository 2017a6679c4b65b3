// aks-fast on two threads against one. Every process starts cold, and its first proof is timed like any other.
import { ours, seededPrime } from "./aks/provers.js";
import { speed } from "./aks/race.js";

const BITS = 100;
const unit = "× the speed of one";

export function* run() {
  yield { name: "aks-fast, 100 bits, two threads, five proofs in a row", unit, atLeast: 1.7, ...threadGain(9, 5) };
  // A proof takes a fraction of a second, and on a shared machine one pair says little.
  yield { name: "aks-fast, 100 bits, two threads, one proof", unit, atLeast: 1.7, ...threadGain(21, 1) };
}

function threadGain(heats, proofs) {
  const heat = (_, index) => {
    const primes = Array.from({ length: proofs }, (_, offset) => seededPrime(BITS, index * proofs + offset));
    const [own, peer] = [2, 1].map((threads) => ours(primes, { method: "aks-fast", threads }));
    return { own, peer };
  };
  return speed(Array.from({ length: heats }, heat));
}
