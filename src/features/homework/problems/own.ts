import { mod } from "../../../engine/arithmetic/bits.js";
import { splitCommand } from "../../../input/command-line.js";
import type { Invocation } from "../../../reply/reply.js";
import { numbersOf, PROBLEM_TYPES } from "./catalog.js";
import type { Giveaway } from "./problem-type.js";
import type { Variant } from "./schema.js";

/** They run or mark whatever problem their text holds. */
const HOSTS = ["check", "demo", "notes", "explain", "lab"];
const COMMANDS = /^(?:calc|compare|crt|factor|gcd|inverse|isprime|jacobi|legendre|order|phi|powmod|prove|rsa|sqrtmod)$/;
const NAMES_BASE = /(?<!\p{L})(?:[aа]|bases?|основани\p{L}*)[\s=:]*-?\d/iu;
// A longer number is no part of a problem for hand work.
const NUMBER = /(?<![\da-z])0x[\da-f]{1,12}(?![\da-f])|(?<![\da-z])0b[01]{1,40}(?!\d)|(?<!\d)\d{1,15}(?!\d)/gi;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;
const DIGIT_GROUP = /(?<=\d)[\s,_'’](?=\d{3}(?!\d))/g;
const NEGATIVE = /(?<![\d)] ?)[-−–](\d{1,15})(?!\d)/g;

/** Whether the command would work or mark this very problem. It compares numbers, and evaluates nothing. */
export function worksProblem(variant: Variant, { name, text, quoted = "", options = {} }: Invocation): boolean {
  const type = PROBLEM_TYPES.find((known) => known.name === variant.name);
  const inner = splitCommand(text).name;
  const command = !HOSTS.includes(name) ? name : COMMANDS.test(inner) && name !== "check" ? inner : undefined;
  const giveaways = (type?.giveaways(numbersOf(variant)) ?? []).filter(
    ({ commands }) => command === undefined || commands.includes(command),
  );
  if (giveaways.length === 0) return false;
  const named = Object.entries(options).map(([option, value]) => `${option}=${value}`);
  const line = [text, ...named, quoted].join(" ; ").replace(SUPERSCRIPTS, "^$& ").normalize("NFKC");
  const numbers = numbersIn(line);
  const isGivenAway = ({ numbers: needed, residue, pairs = [], hasNoBase }: Giveaway): boolean =>
    needed.every((number) => numbers.has(number)) &&
    (!residue || [...numbers].some((number) => mod(number - residue[0], residue[1]) === 0n)) &&
    pairs.every(([r, m]) => hasCongruence(line, r, m)) &&
    !(hasNoBase && NAMES_BASE.test(line));
  return giveaways.some(isGivenAway);
}

/** `1 009` may be one number or two, so it counts as all three. */
function numbersIn(line: string): Set<bigint> {
  const written = [line, line.replace(DIGIT_GROUP, "")].flatMap((reading) => reading.match(NUMBER) ?? []);
  const negatives = [...line.matchAll(NEGATIVE)].map(([, digits]) => `-${digits}`);
  return new Set([...new Set([...written, ...negatives])].map(BigInt));
}

function hasCongruence(line: string, residue: bigint, modulus: bigint): boolean {
  const numbers = (line.replace(/[−–]/g, "-").match(/-?(?<!\d)\d{1,15}(?!\d)/g) ?? []).map(BigInt);
  return numbers.some((number, at) => numbers[at + 1] === modulus && mod(number, modulus) === residue);
}
