import { bitLength } from "../../engine/arithmetic/bits.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS, MAX_LIST_LENGTH } from "../../input/limits.js";
import { normalize } from "../../input/normalize.js";
import { readNumber } from "../../input/number.js";
import { lcmOf, type System } from "./work.js";

const MODULO = String.raw`(?:(?<!\p{L})(?:modulo|mod|по модулю|по mod|мод)(?!\p{L})|%)`;
const UNKNOWN = /(?<![\p{L}\\])\p{L}\s?(?:≡|={1,3}|\\equiv)/giu;
const BETWEEN = /[;\n\t]|,(?!\d{3}(?!\d))|(?<!\p{L})(?:and|и)(?!\p{L})|\\\\/giu;
// Where only a space parts two congruences, the second starts at the last value before its "mod".
const NEXT = new RegExp(String.raw`(?<=${MODULO}\s?[^\s]+)\s(?=[^\s]+\s?\(?\s?${MODULO})`, "giu");
const CONGRUENCE = new RegExp(String.raw`^(.+?)\s?(?:\(\s?${MODULO}(.+)\)|${MODULO}(.+))$`, "iu");

/** `2 mod 3, 3 mod 5`, or `x ≡ 2 (mod 3); x ≡ 3 (mod 5)`. */
export function readSystem(text: string): System {
  const line = normalize(text).replace(/\\(?:begin|end)\{cases\}|[$&]|^\{|[.?]$/g, " ");
  const [multiple] = /\d\s?\*?\s?\p{L}\s?(?:≡|=|\\equiv)/u.exec(line) ?? [];
  if (multiple && !new RegExp(String.raw`${MODULO}\s?\d+\s\p{L}\s?[≡=\\]`, "iu").test(line))
    throw new InputError("bad-number", "crt-has-coefficient");
  const parts = line
    .replace(UNKNOWN, ";")
    .split(BETWEEN)
    .flatMap((part) => part.trim().split(NEXT))
    .filter((part) => part !== "");
  if (parts.length === 0) throw new InputError("usage", "crt-needs-congruences");
  if (parts.length > MAX_LIST_LENGTH) throw new InputError("too-large", "crt-too-many", { limit: MAX_LIST_LENGTH });
  const system = parts.map((part) => {
    const [, remainder, inBrackets, modulus = inBrackets] = CONGRUENCE.exec(part) ?? [];
    if (!remainder || !modulus) throw new InputError("usage", "crt-not-a-congruence", { text: excerpt(part) });
    const m = readNumber(modulus);
    if (m <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: m });
    return { r: readNumber(remainder), m };
  });
  const bits = system.reduce((sum, { m }) => sum + bitLength(m), 0);
  if (bits > 2 * MAX_BITS || bitLength(lcmOf(system)) > MAX_BITS)
    throw new InputError("too-large", "crt-too-large", { limit: MAX_BITS });
  return system;
}
