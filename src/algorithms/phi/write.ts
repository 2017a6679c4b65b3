import type { OrderWorking, PhiWorking, PrimePower } from "../../engine/factoring/worked-totient.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/scene.js";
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
    writer.formula(`${writer.number(n)} = ${factorization(writer, parts, limit)}`);
    writer.text(parts.length > 1 ? "phi-rule" : "phi-rule-power");
    const shown = writer.some(parts, limit);
    for (const part of shown) writer.formula(part ? phiOfPart(writer, part) : "…");
    const factors = shown.map((part) => (part ? writer.number(part.phi) : "…")).join(" · ");
    if (parts.length > 1) writer.formula(`φ(${writer.number(n)}) = ${factors} = ${writer.number(value)}`);
  }
  if (coprimes) writer.text("phi-coprimes", { numbers: coprimes.join(", ") });
  writeDoubt(writer, parts);
}

/** The candidates tried for the order of a in 0…n−1, and its powers if they are few. */
export function writeOrder(writer: Writer, a: bigint, n: bigint, working: OrderWorking, limit: number): void {
  const { value, cycle, search } = working;
  writer.text("order-meaning", { power: `${writer.number(a)}ᵏ`, n });
  if (search && value > 1n) {
    const { phi, phiFactors, candidates } = search;
    if (phi.parts[0]?.prime !== n) writer.formula(`${writer.number(n)} = ${factorization(writer, phi.parts, limit)}`);
    const factored = phiFactors[0]?.prime === phi.value ? "" : ` = ${factorization(writer, phiFactors, limit)}`;
    writer.formula(`φ(${writer.number(n)}) = ${writer.number(phi.value)}${factored}`);
    writer.text("order-rule", { phi: phi.value });
    const rows = placed(writer, candidates, limit).map((at) => {
      if (!at) return ["…"];
      const { prime, exponent, residue } = at.item;
      return [writer.cell(prime), writer.cell(exponent), `${writer.cell(residue)}${residue === 1n ? " ✓" : ""}`];
    });
    writer.table(["p", "k/p", "a^(k/p)"], rows);
    writeOmitted(writer, candidates);
    writer.text(value === phi.value ? "order-primitive-root" : "order-end", { a, n, value });
    writeDoubt(writer, [...phi.parts, ...phiFactors]);
  }
  if (cycle) writer.text("order-cycle", { a, powers: cycle.map((residue) => writer.number(residue)).join(" → ") });
}

function factorization(writer: Writer, powers: readonly PrimePower[], limit: number): string {
  return writer
    .some(powers, limit)
    .map((part) => (part ? primePower(writer, part) : "…"))
    .join(" · ");
}

function primePower(writer: Writer, { prime, exponent }: PrimePower): string {
  return exponent === 1 ? writer.number(prime) : power(writer.number(prime), exponent);
}

function phiOfPart(writer: Writer, part: PhiWorking["parts"][number]): string {
  const { prime, exponent, phi } = part;
  const lower = `${primePower(writer, { prime, exponent: exponent - 1 })} · ${writer.number(prime - 1n)} = `;
  return `φ(${primePower(writer, part)}) = ${exponent > 1 ? lower : ""}${writer.number(phi)}`;
}

function writeDoubt(writer: Writer, powers: readonly PrimePower[]): void {
  if (powers.some(({ prime }) => prime >= BPSW_PROVEN_BELOW)) writer.text("lab-probable-factors");
}
