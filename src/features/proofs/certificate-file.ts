import type { Certificate, PariBlock, ProofBlock } from "../../engine/proofs/certificate.js";

type Field = readonly [name: string, value: bigint];

/** A certificate of MPU's blocks in the text format of Math::Prime::Util. */
export function certificateText({ n, blocks }: Certificate): string {
  const parts = blocks.map((block) => {
    const lines = fieldsOf(block).map(([name, value]) => `${name} ${value}`);
    return [`Type ${block.type}`, ...lines, ...(block.type === "BLS5" ? ["----"] : [])].join("\n");
  });
  return `${["[MPU - Primality Certificate]\nVersion 1.0", `Proof for:\nN ${n}`, ...parts].join("\n\n")}\n`;
}

/** A block's fields, named and ordered as in its format. */
export function fieldsOf(block: ProofBlock): Field[] {
  if (block.type === "PARI") return pariFields(block);
  if (block.type === "Lucas") {
    return [["N", block.n], ...block.qs.map((q, index): Field => [`Q[${index + 1}]`, q]), ["A", block.a]];
  }
  if (block.type === "BLS5") {
    const qs = block.factors.map(({ q }, index): Field => [`Q[${index}]`, q]);
    return [["N", block.n], ...qs.slice(1), ...block.factors.map(({ a }, index): Field => [`A[${index}]`, a])];
  }
  const { type, ...fields } = block;
  return Object.entries(fields).map(([name, value]) => [name.toUpperCase(), value]);
}

function pariFields({ type, n, ...rest }: PariBlock): Field[] {
  return [["N", n], ...Object.entries(rest)];
}
