import { power } from "./notation.js";
import type { RichText } from "./reply.js";
import type { Words } from "./words.js";

const YEAR_SECONDS = 365.25 * 86_400;

// Each unit is used until the next one gives a count of about two.
const UNITS = [
  { id: "duration-seconds", seconds: 1, below: 120 },
  { id: "duration-minutes", seconds: 60, below: 120 },
  { id: "duration-hours", seconds: 3_600, below: 48 },
  { id: "duration-days", seconds: 86_400, below: 730 },
  { id: "duration-years", seconds: YEAR_SECONDS, below: 1e6 },
] as const;

/** An estimate, to two digits at most: `40 s`, `3 hours`, `10¹⁴ years`. It takes a logarithm, as it can be vast. */
export function roughDuration(words: Words, log10Seconds: number): RichText {
  const unit = UNITS.find(({ seconds, below }) => log10Seconds < Math.log10(seconds * below));
  if (!unit)
    return words.rich("duration-ages", { power: power(10, Math.round(log10Seconds - Math.log10(YEAR_SECONDS))) });
  const count = Number((10 ** log10Seconds / unit.seconds).toPrecision(2));
  return words.rich(unit.id, { count: Math.max(1, Math.round(count)) });
}
