import { MIN_BITS } from "../engine/search/search.js";
import { InputError } from "./input-error.js";
import { MAX_BITS } from "./limits.js";
import { readNumbers } from "./number.js";
import { LIMIT_ALIASES, readSeed, SEED_ALIASES, takeOptions } from "./options.js";

const OPTIONS = { bits: ["bit", "бит", "биты", "битов"], seed: SEED_ALIASES, limit: LIMIT_ALIASES } as const;
// `2048 bits`, `2048-bit`.
const UNIT_WORD = /(?<=\d)[\s-]?(?:bits?|бит(?:а|ов|ное)?)(?![\p{L}\d])/iu;

/** A line of /genprime: the size of the prime, and its options. */
export function readPrimeSize(text: string, isSafe: boolean): { bits: number; seed?: string; limit?: string } {
  const { rest, values } = takeOptions(text, OPTIONS);
  const [bits = 0n] = readNumbers(`${rest.replace(UNIT_WORD, "")}\t${values.bits ?? ""}`, ["bits"]);
  if (bits > MAX_BITS) throw new InputError("too-large", "genprime-too-large", { limit: MAX_BITS });
  if (bits < MIN_BITS[isSafe ? "safe" : "plain"])
    throw new InputError("bad-number", isSafe ? "genprime-none-safe" : "genprime-none");
  return { bits: Number(bits), seed: values.seed && readSeed(values.seed), limit: values.limit };
}
