import { readTimedNumbers } from "../../chat/timed.js";
import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { multiplicativeOrder } from "../../engine/factoring/factorize.js";
import { InputError } from "../../input/input-error.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { record } from "../../teaching/sheet.js";
import { byDivisors, byPrimePowers, byPrimes, type OrderInput, shortOrder, workBy } from "./work.js";
import { writeOrder } from "./writing.js";

const BUDGET_SHARES = 16;

export const order: Algorithm<OrderInput, bigint> = {
  kind: "algorithm",
  name: "order",
  command: { argument: { name: "numbers", required: true }, examples: ["2 561", "17 23", "10 999983"] },
  lines: { brief: 10, steps: 24 },
  spellings: ["multiplicative order", "порядок", "показатель"],
  work: workBy(byPrimePowers),
  conventions: [workBy(byPrimes), workBy(byDivisors)],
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
