import { readTimedNumbers } from "../../chat/timed.js";
import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { multiplicativeOrder } from "../../engine/factoring/factorize.js";
import { InputError } from "../../input/input-error.js";
import { joined, math } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { type Cell, quantity, record, type Sheet, type Working } from "../../teaching/sheet.js";
import { placed, writeOmitted } from "../../teaching/writing.js";
import { factorization, factorsOf, productOfPhis, writeDoubt } from "../phi/phi.js";

/** a is coprime to n. */
interface OrderInput {
  readonly a: bigint;
  readonly n: bigint;
}

const MAX_CYCLE_SHOWN = 12n;
// A student may list more powers, or try more divisors, than the bot would show.
const MAX_LISTED = 400n;
const QUICKLY_FACTORED_BELOW = 1n << 64n;
const BUDGET_SHARES = 16;

export const order: Algorithm<OrderInput, bigint> = {
  kind: "algorithm",
  name: "order",
  command: { argument: { name: "numbers", required: true }, examples: ["2 561", "17 23", "10 999983"] },
  lines: { brief: 10, steps: 24 },
  spellings: ["multiplicative order", "порядок", "показатель"],
  work: (input, sheet) => work(input, sheet, byPrimes),
  conventions: [(input, sheet) => work(input, sheet, byDivisors)],
  fast: ({ a, n }, run) => shortOrder({ a, n }) ?? multiplicativeOrder(a, n, run),
  givens: ({ a, n }) => ({ letters: { a, n }, modulus: n }),
  draw(dice) {
    const [a, n] = [dice.between(2, 20), dice.between(21, 400)];
    return gcd(a, n) === 1n ? { a, n } : order.draw(dice);
  },
  print: ({ a, n }) => `order ${a} ${n}`,
  lineFor: ({ op, args: [a, n] }) => (op === "order" && n ? `order ${a} ${n}` : undefined),
  read(text, context) {
    const { numbers: input, run } = readTimedNumbers(text, ["a", "n"], context);
    if (input.n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n: input.n });
    const shared = gcd(input.a, input.n);
    if (shared !== 1n) throw new InputError("bad-number", "order-none", { ...input, gcd: shared });
    return { input, run };
  },
  solve({ a, n }, run) {
    const working = record(order.work, { a, n }, run, { candidate: BUDGET_SHARES * bitLength(n) });
    const value = working.result;
    return {
      json: () => ({ a: String(a), n: String(n), value: String(value) }),
      write(writer, lines): void {
        writer.verdict("🧮", "order-title", {
          a: writer.counted(a),
          n: writer.counted(n),
          value: writer.counted(value),
        });
        if (n > 1n && mod(a, n) !== a) writer.text("lab-reduced", { a, reduced: mod(a, n), n });
        if (n > 1n) writeOrder(writer, { a: mod(a, n), n }, working, lines);
        else writer.text("lab-modulo-one");
      },
    };
  },
};

function work(input: OrderInput, sheet: Sheet, search: typeof byPrimes): bigint {
  const { a, n } = input;
  // Factoring a large n could take for ever, and adds nothing to a short cycle.
  let right = n >= QUICKLY_FACTORED_BELOW ? shortOrder(input) : undefined;
  let phi = 0n;
  if (right === undefined) {
    const product = productOfPhis(n, sheet);
    sheet.row("totient");
    phi = sheet.value({ id: "phi", right: product, letters: "phi k", is: [quantity("phi", n)] });
    right = search(input, phi, sheet);
  }
  for (let k = 1n, power = 1n; k <= right && right <= MAX_LISTED; k++) {
    sheet.row("power");
    sheet.value({ id: "k", right: k, role: "aside", letters: "k d exponent" });
    power = sheet.value({ ...powerCell(input, k, (power * mod(a, n)) % n), role: "extra" });
  }
  return sheet.answer({
    right,
    letters: "order k d m t δ",
    is: [quantity("order", a, n)],
    slips: () => [{ id: "order-as-phi", value: phi }],
  });
}

/** Starts from φ(n), and divides by each of its primes while the power stays 1. */
function byPrimes(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  const exponents = new Map<bigint, number>();
  // Each p − 1 is factored apart, which is far easier than factoring their product.
  for (const [p, k] of factorsOf(input.n, sheet)) {
    for (const [factor, count] of [...factorsOf(p - 1n, sheet), [p, k - 1] as const]) {
      if (count > 0) exponents.set(factor, (exponents.get(factor) ?? 0) + count);
    }
  }
  const primes = [...exponents.keys()].sort((x, y) => (x < y ? -1 : 1));
  sheet.row("primes", { restated: primes });
  for (const prime of primes) {
    sheet.row("factor");
    sheet.value({ id: "prime", right: prime, role: "aside" });
    sheet.value({ id: "exponent", right: BigInt(exponents.get(prime) ?? 0), role: "aside" });
  }
  let k = phi;
  for (const prime of primes) {
    for (let residue = 1n; residue === 1n && k % prime === 0n && k > 0n; ) {
      sheet.row("candidate", { restated: [k] });
      sheet.value({ id: "prime", right: prime, role: "aside", letters: "p q" });
      const exponent = sheet.value({ id: "k", right: k / prime, role: "extra", letters: "k/p k d exponent" });
      residue = sheet.value(powerCell(input, exponent, modPow(input.a, exponent, input.n, sheet.run)));
      if (residue === 1n) k = exponent;
    }
  }
  return k;
}

/** Tries the divisors of φ(n) from the least. */
function byDivisors(input: OrderInput, phi: bigint, sheet: Sheet): bigint {
  if (phi > 25n * MAX_LISTED) return byPrimes(input, phi, sheet);
  let found: bigint | undefined;
  for (let k = 1n; k <= phi; k++) {
    if (phi % k !== 0n) continue;
    sheet.row("candidate");
    sheet.value({ id: "k", right: k, role: "extra", letters: "k d exponent" });
    const cell = powerCell(input, k, modPow(input.a, k, input.n));
    if (sheet.value({ ...cell, role: found ? "extra" : undefined }) === 1n % input.n) found ??= k;
  }
  return found ?? phi;
}

function powerCell({ a, n }: OrderInput, k: bigint, right: bigint): Cell {
  return { id: "power", right, modulus: n, letters: "r x y power", is: [quantity("^", a, k)] };
}

function shortOrder({ a, n }: OrderInput): bigint | undefined {
  for (let k = 1n, power = mod(a, n); k <= MAX_CYCLE_SHOWN; k++, power = mod(power * a, n))
    if (power === 1n % n) return k;
  return undefined;
}

/** The candidates tried for the order of a in 0…n−1, and its powers if they are few. */
function writeOrder(writer: Writer, { a, n }: OrderInput, working: Working<bigint>, limit: number): void {
  const { number, cell } = writer;
  const [value, phi] = [working.result, working.rows<"phi">("totient").head[0]?.phi];
  writer.text("order-meaning", { power: math`${number(a)}ᵏ`, n });
  if (phi && value > 1n) {
    const ofN = working.rows<"prime" | "exponent">("prime").head;
    const ofPhi = working.rows<"prime" | "exponent">("factor").head;
    const candidates = working.rows<"prime" | "k" | "power">("candidate");
    if (ofN[0]?.prime !== n) writer.formula(math`${number(n)} = ${factorization(writer, ofN, limit)}`);
    const factored = ofPhi[0]?.prime === phi ? [] : [factorization(writer, ofPhi, limit)];
    writer.formula(joined([math`φ(${number(n)})`, number(phi), ...factored], " = "));
    writer.text("order-rule", { phi });
    const rows = placed(writer, candidates, limit).map((at) =>
      at ? [cell(at.item.prime), cell(at.item.k), spans(cell(at.item.power), at.item.power === 1n ? " ✓" : "")] : ["…"],
    );
    writer.table([math`p`, math`k/p`, math`a^(k/p)`], rows);
    writeOmitted(writer, candidates);
    writer.text(value === phi ? "order-primitive-root" : "order-end", { a, n, value });
    writeDoubt(writer, [...ofN, ...ofPhi]);
  }
  if (value > MAX_CYCLE_SHOWN) return;
  const cycle = working.rows<"power">("power").head.slice(0, Number(MAX_CYCLE_SHOWN));
  const powers = cycle.map(({ power }) => number(power));
  writer.text("order-cycle", { a, powers: joined(powers, " → ") });
}
