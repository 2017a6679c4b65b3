import { bitLength } from "../../engine/arithmetic/bits.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { MAX_BITS, MAX_LIST_LENGTH } from "../../input/limits.js";
import { normalize } from "../../input/normalize.js";
import { readNumber } from "../../input/number.js";
import { isCoprime, type Linear, lcmOf } from "./work.js";

const MODULO = String.raw`(?:(?<!\p{L})(?:modulo|mod|по модулю|по mod|мод)(?!\p{L})|%)`;
// The digits before the letter are its coefficient, unless they are the modulus of the congruence before.
const UNKNOWN = new RegExp(
  String.raw`(?:(?<![\d^*+-]\s?|${MODULO}\s?)(-?\d+)\s?\*?\s?|(?<![\p{L}\\\d]))\p{L}\s?(?:≡|={1,3}|\\equiv)\s?`,
  "giu",
);
// Joins a coefficient to its congruence, and cannot be typed: `normalize` leaves no such sign.
const TIMES_X = "×";
const BETWEEN = /[;\n\t]|,(?!\d{3}(?!\d))|(?<!\p{L})(?:and|и)(?!\p{L})|\\\\/giu;
// Where only a space parts two congruences, the second starts at the last value before its "mod".
const NEXT = new RegExp(String.raw`(?<=${MODULO}\s?[^\s]+)\s(?=[^\s]+\s?\(?\s?${MODULO})`, "giu");
const CONGRUENCE = new RegExp(String.raw`^(.+?)\s?(?:\(\s?${MODULO}(.+)\)|${MODULO}(.+))$`, "iu");

/** `2 mod 3, 3 mod 5`, or `x ≡ 2 (mod 3); 4x ≡ 3 (mod 5)`. */
export function readSystem(text: string): readonly Linear[] {
  const line = normalize(text).replace(/\\(?:begin|end)\{cases\}|[$&]|^\{|[.?]$/g, " ");
  const parts = withModuliNamed(line)
    .replace(UNKNOWN, (_, a: string | undefined) => (a ? `;${a}${TIMES_X}` : ";"))
    .split(BETWEEN)
    .flatMap((part) => part.trim().split(NEXT))
    .filter((part) => part !== "");
  if (parts.length === 0) throw new InputError("usage", "crt-needs-congruences");
  if (parts.length > MAX_LIST_LENGTH) throw new InputError("too-large", "crt-too-many", { limit: MAX_LIST_LENGTH });
  const system = parts.map((part) => {
    const [congruence = "", a] = part.split(TIMES_X).reverse();
    const [, remainder, inBrackets, modulus = inBrackets] = CONGRUENCE.exec(congruence) ?? [];
    if (!remainder || !modulus) throw new InputError("usage", "crt-not-a-congruence", { text: excerpt(part) });
    const m = readNumber(modulus);
    if (m <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: m });
    return { ...(a && { a: BigInt(a) }), r: readNumber(remainder), m };
  });
  const bits = system.reduce((sum, { m }) => sum + bitLength(m), 0);
  if (bits > 2 * MAX_BITS || bitLength(lcmOf(system)) > MAX_BITS)
    throw new InputError("too-large", "crt-too-large", { limit: MAX_BITS });
  return system;
}

/** In `1 4 2 9` and `1,2 4,9`, the smaller numbers are the remainders. Any other bare list could be either way round. */
function withModuliNamed(typed: string): string {
  // Three or more pairs, as in `2,3 1,4 3,5`, are not two lists.
  const isPaired = /^(?:\(?\d+, ?\d+\)?(?:[,;]? |$)){3,}$/.test(typed) && /^\(|^\d+,\d+[ ;]/.test(typed);
  const line = isPaired ? [...typed.matchAll(/(\d+), ?(\d+)/g)].map(([, r, m]) => `${r} ${m}`).join(", ") : typed;
  const lists = /^\(?[[(]?(\d+(?:, ?\d+)+)(?:[\])],? ?[[(]| |; ?)(\d+(?:, ?\d+)+)[\])]?\)?$/
    .exec(line)
    ?.slice(1)
    .map((list) => list.split(","));
  const [remainders = [], moduli = []] = lists ?? [];
  if (lists && remainders.length === moduli.length && remainders.every((r, at) => BigInt(r) < BigInt(moduli[at] ?? 0)))
    return remainders.map((r, at) => `${r} mod ${moduli[at]}`).join(", ");
  if (!/^\d+ \d+(?:,? \d+ \d+)+$/.test(line)) return line;
  const pairs = [...line.matchAll(/(\d+) (\d+)/g)];
  const text = pairs.map(([, r, m]) => `${r} mod ${m}`).join(", ");
  const isPlain = pairs.every(([, r = "", m = ""]) => BigInt(r) < BigInt(m));
  // `1 2 3 5` may also be all the remainders and then all the moduli.
  const numbers = line.split(/,? /).map(BigInt);
  const isByHalves =
    !line.includes(",") &&
    pairs.every((_, at) => (numbers[at] ?? 0n) < (numbers[at + pairs.length] ?? 0n)) &&
    new Set(numbers.slice(pairs.length)).size === pairs.length &&
    isCoprime(numbers.slice(pairs.length).map((m) => ({ r: 0n, m })));
  if (isPlain && !isByHalves) return text;
  throw new InputError("ambiguous-number", "crt-needs-mod", {}, [
    { labelId: "button-line", args: { line: `/crt ${excerpt(text)}` }, text },
  ]);
}
