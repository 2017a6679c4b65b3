import type { OrderWorking, PhiWorking, PrimePower } from "../../engine/factoring/worked-totient.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import type { Formula } from "../../reply/formula.js";
import { DOTS, joined, math, primePower } from "../../reply/notation.js";
import { spans } from "../../reply/spans.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/test-context.js";
import { writeOmitted } from "../gcd/write.js";

/** φ(n) from the prime powers of n. At most `limit` of them where the writer shortens. */
export function writePhi(writer: Writer, n: bigint, { value, parts, coprimes }: PhiWorking, limit: number): void {
  if (n === 1n) {
    writer.text("phi-of-one");
    return;
  }
  writer.text("phi-meaning", { n });
  if (parts[0]?.prime === n) {
    writer.text("phi-of-prime", { n });
  } else {
    writer.formula(math`${writer.number(n)} = ${factorization(writer, parts, limit)}`);
    writer.text(parts.length > 1 ? "phi-rule" : "phi-rule-power");
    for (const part of writer.some(parts, limit)) writer.formula(part ? phiOfPart(writer, part) : DOTS);
    const factors = writer.list(parts, limit, (part) => writer.number(part.phi), " · ");
    if (parts.length > 1) writer.formula(math`φ(${writer.number(n)}) = ${factors} = ${writer.number(value)}`);
  }
  if (coprimes) writer.text("phi-coprimes", { numbers: coprimes.join(", ") });
  writeDoubt(writer, parts);
}

/** The candidates tried for the order of a in 0…n−1, and its powers if they are few. */
export function writeOrder(writer: Writer, a: bigint, n: bigint, working: OrderWorking, limit: number): void {
  const { value, cycle, search } = working;
  writer.text("order-meaning", { power: math`${writer.number(a)}ᵏ`, n });
  if (search && value > 1n) {
    const { phi, phiFactors, candidates } = search;
    if (phi.parts[0]?.prime !== n)
      writer.formula(math`${writer.number(n)} = ${factorization(writer, phi.parts, limit)}`);
    const factored = phiFactors[0]?.prime === phi.value ? [] : [factorization(writer, phiFactors, limit)];
    writer.formula(joined([math`φ(${writer.number(n)})`, writer.number(phi.value), ...factored], " = "));
    writer.text("order-rule", { phi: phi.value });
    const rows = placed(writer, candidates, limit).map((at) => {
      if (!at) return ["…"];
      const { prime, exponent, residue } = at.item;
      return [writer.cell(prime), writer.cell(exponent), spans(writer.cell(residue), residue === 1n ? " ✓" : "")];
    });
    writer.table([math`p`, math`k/p`, math`a^(k/p)`], rows);
    writeOmitted(writer, candidates);
    writer.text(value === phi.value ? "order-primitive-root" : "order-end", { a, n, value });
    writeDoubt(writer, [...phi.parts, ...phiFactors]);
  }
  if (cycle) writer.text("order-cycle", { a, powers: joined(cycle.map(writer.number), " → ") });
}

function factorization(writer: Writer, powers: readonly PrimePower[], limit: number): Formula {
  return writer.list(powers, limit, ({ prime, exponent }) => primePower(writer.number(prime), exponent), " · ");
}

function phiOfPart({ number }: Writer, { prime, exponent, phi }: PhiWorking["parts"][number]): Formula {
  const lower = exponent > 1 ? [math`${primePower(number(prime), exponent - 1)} · ${number(prime - 1n)}`] : [];
  return joined([math`φ(${primePower(number(prime), exponent)})`, ...lower, number(phi)], " = ");
}

function writeDoubt(writer: Writer, powers: readonly PrimePower[]): void {
  if (powers.some(({ prime }) => prime >= BPSW_PROVEN_BELOW)) writer.text("lab-probable-factors");
}
