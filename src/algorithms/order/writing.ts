import { mod } from "../../engine/arithmetic/bits.js";
import { removePowers } from "../../engine/factoring/remove-powers.js";
import { DOTS, type Formula, joined, math, power, primePower, type Term } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Working } from "../../teaching/sheet.js";
import { placed, writeOmitted } from "../../teaching/writing.js";
import { factorization, type PrimePowerRow, writeDoubt } from "../phi/phi.js";
import { MAX_CYCLE_SHOWN, type OrderInput } from "./work.js";

/** One prime power of n, with what was found modulo it. */
interface OrderPart extends PrimePowerRow {
  readonly index: number;
  readonly order: bigint;
}

const LINES_PER_PART = 2.5;
// A longer modulus is hard to read as a subscript.
const MAX_SUBSCRIPT = 10n ** 10n;

/** How the order of a in 0…n−1 was found, and its powers if they are few. */
export function writeOrder(writer: Writer, input: OrderInput, working: Working<bigint>, limit: number): void {
  const { a, n } = input;
  const [value, phi] = [working.result, working.rows<"phi">("totient").head[0]?.phi];
  writer.text("order-meaning", { power: math`${writer.number(a)}ᵏ`, n });
  if (phi && value > 1n) {
    const ofN = factorRows(working, "prime");
    if (ofN[0]?.prime !== n) writer.formula(math`${writer.number(n)} = ${factorization(writer, ofN, limit)}`);
    const parts = working
      .rows<"order">("part")
      .head.map(({ order }, index): OrderPart => ({ ...(ofN[index] as PrimePowerRow), index, order }));
    if (parts.length > 0) writeParts(writer, input, parts, working, limit);
    else writeCandidates(writer, input, phi, working, limit);
    writeDoubt(writer, [...ofN, ...factorRows(working, "factor")]);
  }
  if (value > MAX_CYCLE_SHOWN) return;
  const cycle = working.rows<"power">("power").head.map(({ power }) => writer.number(power));
  writer.text("order-cycle", { a, powers: joined(cycle, " → ") });
}

function writeCandidates(
  writer: Writer,
  { a, n }: OrderInput,
  phi: bigint,
  working: Working<bigint>,
  limit: number,
): void {
  const { cell } = writer;
  const value = working.result;
  const candidates = working.rows<"prime" | "k" | "power">("candidate");
  writer.formula(factoredPhi(writer, n, phi, factorRows(working, "factor"), limit));
  writer.text("order-rule", { phi });
  const rows = placed(writer, candidates, limit).map((at) =>
    at ? [cell(at.item.prime), cell(at.item.k), spans(cell(at.item.power), at.item.power === 1n ? " ✓" : "")] : ["…"],
  );
  writer.table([math`p`, math`k/p`, math`a^(k/p)`], rows);
  writeOmitted(writer, candidates);
  writer.text(value === phi ? "order-primitive-root" : "order-end", { a, n, value });
}

function writeParts(
  writer: Writer,
  { a, n }: OrderInput,
  parts: readonly OrderPart[],
  working: Working<bigint>,
  limit: number,
): void {
  const shown = Math.floor(limit / LINES_PER_PART);
  if (parts.length > 1) writer.text("order-rule-parts");
  for (const part of writer.some(parts, shown)) {
    writer.gap();
    if (part) writePart(writer, a, part, working, limit);
    else writer.formula(DOTS);
  }
  writer.gap();
  const value = working.result;
  const primes = new Set(
    parts.flatMap(({ prime, index }) => [...factorRows(working, `factor ${index}`).map((row) => row.prime), prime]),
  );
  const factors = [...primes]
    .sort((x, y) => (x < y ? -1 : 1))
    .map((prime) => ({ prime, exponent: BigInt(removePowers(value, prime).count), rule: "" }))
    .filter(({ exponent }) => exponent > 0n);
  const factored = factors[0]?.prime === value ? [] : [factorization(writer, factors, limit)];
  const result = joined([...factored, writer.number(value)], " = ");
  const orders = writer.list(parts, shown, ({ order }) => writer.number(order));
  const modulus = writer.cuts(n) ? math`n` : n;
  writer.formula(writer.phrase(parts.length > 1 ? "order-lcm" : "order-lifted", { modulus, orders, result }));
}

function writePart(writer: Writer, a: bigint, part: OrderPart, working: Working<bigint>, limit: number): void {
  const { number } = writer;
  const { prime, exponent, index, order } = part;
  const [lift] = working.rows<"low" | "held">(`lift ${index}`).head;
  const modulus = !lift ? prime ** exponent : prime === 2n ? 4n : prime;
  const [base, low] = [mod(a, modulus), lift?.low ?? order];
  const name = working.rows("part").head.length > 1 ? subscripted(math`k`, index + 1) : math`k`;
  const ord =
    modulus < MAX_SUBSCRIPT ? math`${subscripted(math`ord`, modulus)}(${number(base)})` : lift ? math`t` : name;
  const result = math`${ord} = ${number(low)}`;
  if (base === 1n) {
    writer.text("order-part-one", { a, modulus, result });
  } else {
    const phi = factoredPhi(writer, modulus, modulus - modulus / prime, factorRows(working, `factor ${index}`), limit);
    const candidates = working.rows<"k" | "power">(`candidate ${index}`).head;
    const powers = writer.list(
      candidates,
      Math.ceil(limit / 2),
      (row) => math`${power(number(base), number(row.k))} ≡ ${number(row.power)}`,
    );
    writer.text(base === a ? "order-part" : "order-part-reduced", { a, base, modulus, phi });
    writer.text("order-part-powers", { powers, modulus, result });
  }
  if (!lift) return;
  const raised = (count: bigint): Formula => primePower(number(prime), Number(count));
  const [whole, gained] = [raised(exponent), exponent - lift.held];
  const args = { power: power(number(a), number(low)), held: raised(lift.held), prime, whole, name, low };
  if (gained === 0n) writer.text("order-lift-none", args);
  else
    writer.text("order-lift", { ...args, order: low > 1n ? math`${number(low)} · ${raised(gained)}` : raised(gained) });
}

function factoredPhi(
  writer: Writer,
  n: bigint,
  phi: bigint,
  factors: readonly PrimePowerRow[],
  limit: number,
): Formula {
  const factored = factors[0]?.prime === phi ? [] : [factorization(writer, factors, limit)];
  return joined([math`φ(${writer.number(n)})`, writer.number(phi), ...factored], " = ");
}

function factorRows(working: Working<bigint>, table: string): readonly PrimePowerRow[] {
  return working.rows<"prime" | "exponent">(table).head;
}

function subscripted(base: Formula, index: Term): Formula {
  return { kind: "subscript", base, index: math`${index}` };
}
