import type { Words } from "../words.js";

const TIME_UNITS = [
  ["s", 1],
  ["ms", 1e-3],
  ["us", 1e-6],
  ["ns", 1e-9],
] as const;

/** To three digits: `38.2 µs`. */
export function shortDuration(seconds: number, words: Words): string {
  const rounded = Number(seconds.toPrecision(3));
  const [unit, size] = TIME_UNITS.find(([, size]) => rounded >= size) ?? TIME_UNITS[3];
  const amount = (rounded / size).toLocaleString(words.language, { maximumSignificantDigits: 3 });
  return words.plain(`cost-time-${unit}`, { amount });
}
