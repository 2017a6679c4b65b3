import { exactSquareRoot } from "../../arithmetic/roots.js";
import type { PariBlock } from "../certificate.js";
import { need } from "./condition.js";

/** For a step that holds. Its proof needs none of these values, but a reader of the file would trust them. */
export function checkDerived({ n, t, s, a, x, y, derived }: PariBlock): void {
  if (!derived) return;
  const { d, m, q } = derived;
  const multiple = t * t - 4n * n;
  need(d < 0n && multiple % d === 0n && exactSquareRoot(multiple / d) !== undefined, "derived-d");
  need(m === n + 1n - t, "derived-m");
  need(s * q === m, "derived-q");
  need((derived.a - a) % n === 0n && (y * y - x * (x * x + a) - derived.b) % n === 0n, "derived-curve");
}
