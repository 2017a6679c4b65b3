import { mod } from "../../../engine/arithmetic/bits.js";
import { splitCommand } from "../../../input/command-line.js";
import type { Invocation } from "../../../reply/reply.js";
import { numbersOf, PROBLEM_TYPES } from "./catalog.js";
import { LineNumbers } from "./line-numbers.js";
import type { Giveaway } from "./problem-type.js";
import type { Variant } from "./schema.js";

/** They run or mark whatever problem their text holds. */
const HOSTS = ["check", "demo", "notes", "explain"];
const COMMANDS = /^(?:calc|compare|crt|factor|gcd|inverse|isprime|jacobi|legendre|order|phi|powmod|prove|rsa|sqrtmod)$/;
const NAMES_BASE = /(?<!\p{L})(?:[aа]|bases?|основани\p{L}*)[\s=:]*-?\d/iu;

/** Whether the command would work or mark this very problem. It looks at which numbers the line has, in any order. */
export function worksProblem(variant: Variant, { name, text, quoted = "", options = {} }: Invocation): boolean {
  const type = PROBLEM_TYPES.find((known) => known.name === variant.name);
  const inner = splitCommand(text).name;
  // /check marks every claim on a page, whatever problem stands at its head.
  const command = !HOSTS.includes(name) ? name : name !== "check" && COMMANDS.test(inner) ? inner : undefined;
  const giveaways = (type?.giveaways(numbersOf(variant)) ?? []).filter(
    ({ commands }) => command === undefined || commands.includes(command),
  );
  if (giveaways.length === 0) return false;
  const named = Object.entries(options).map(([option, value]) => `${option}=${value}`);
  const line = [text, ...named, quoted].join(" ; ");
  const whole = new LineNumbers(line);
  // One number may turn up by chance in the working of another problem, so it counts only at the head.
  const head = name === "check" ? new LineNumbers(`${text.split(/[:;\n]/, 1)} ; ${quoted}`) : whole;
  const isGivenAway = ({ numbers, residue, pairs = [], hasNoBase }: Giveaway): boolean =>
    numbers.every((number) => (numbers.length === 1 && !residue ? head : whole).has(number)) &&
    (!residue || whole.has(residue[0]) || whole.values.some((value) => mod(value - residue[0], residue[1]) === 0n)) &&
    pairs.every(([r, m]) => whole.inOrder.some((value, at) => whole.inOrder[at + 1] === m && mod(value, m) === r)) &&
    !(hasNoBase && NAMES_BASE.test(line));
  return giveaways.some(isGivenAway);
}
