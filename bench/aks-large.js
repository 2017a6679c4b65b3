// aks-fast on a prime of 256 bits, run to the end within the greatest time limit that a user may ask for.
import { ours, seededPrime } from "./aks/provers.js";

const LIMIT_SECONDS = 300;

export function* run() {
  const options = { method: "aks-fast", threads: 2, limitSeconds: LIMIT_SECONDS };
  const { isProven, ms, estimateSeconds, megabytes } = ours(seededPrime(256), options);
  yield {
    name: "aks-fast, 256 bits, two threads",
    value: isProven ? ms / 1000 : Number.NaN,
    unit: "s",
    atMost: LIMIT_SECONDS,
    note: isProven ? `${Math.round(megabytes)} MB` : `unfinished, with an estimate of ${Math.round(estimateSeconds)} s`,
  };
}
