import {
  type Certificate,
  isPrimoBlock,
  type ProofBlock,
  premisesOf,
  SMALL_BELOW,
} from "../../engine/proofs/certificate.js";
import { DOTS, type Formula, math, parseFormula } from "../../reply/notation.js";
import type { Piece, RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";

const ROWS_IN_BRIEF = 6;
const BLOCKS_IN_STEPS = 5;
const FIELDS_IN_STEPS = 9;

const FAMILIES: ByType = { PARI: "ECPP", PrimoMinus: "Pocklington", PrimoPlus: "BLS15", PrimoCurve: "ECPP" };

/** For the steps that do not state their next prime. */
const NEXT_PRIME: ByType = {
  PARI: "Q = (N + 1 − t)/s",
  PrimoMinus: "R = (N − 1)/S",
  PrimoPlus: "R = (N + 1)/S",
  PrimoCurve: "R = (N + 1 − W)/S",
};

type ByType = Readonly<Partial<Record<ProofBlock["type"], string>>>;
type Field = readonly [name: string, value: bigint];

/** A sound certificate in a few lines: its numbers, how each is proven, and where the chain ends. */
export function writeChain(writer: Writer, { blocks }: Certificate): void {
  const { next } = lettersOf(blocks[0]);
  if (blocks.length > 1) {
    writer.text("chain-intro", { count: blocks.length, next });
    const row = (block: ProofBlock): Piece[] => [
      writer.cell(block.n),
      String(String(block.n).length),
      writer.phrase(`block-short-${familyOf(block)}`),
    ];
    writer.table(
      ["chain-column-prime", "chain-column-digits", "chain-column-by"].map((id) => writer.phrase(id)),
      writer.some(blocks, ROWS_IN_BRIEF).map((block) => (block ? row(block) : ["…", "", ""])),
    );
  }
  const last = blocks.at(-1);
  const premises = last ? premisesOf(last) : [];
  const [q] = premises;
  if (q === undefined || premises.some((premise) => premise >= SMALL_BELOW)) return;
  if (last?.type === "BLS5" || last?.type === "Lucas") writer.text("chain-end-several");
  else writer.text("chain-end", { q, next });
}

/** Why the block's kind of step is a proof. */
export function writeReason(writer: Writer, block: ProofBlock): void {
  writer.text(`block-why-${familyOf(block)}`, lettersOf(block));
}

/** What the block's format calls the next prime, and the base. */
function lettersOf(block: ProofBlock | undefined): { next: Formula; base: Formula } {
  const isPrimo = block !== undefined && isPrimoBlock(block);
  return { next: parseFormula(isPrimo ? "R" : "Q"), base: parseFormula(isPrimo ? "B" : "A") };
}

/** Every block with its fields and what was checked. Each kind's reason is given once. */
export function writeBlocks(writer: Writer, { blocks }: Certificate): void {
  const explained = new Set<string>();
  for (const entry of writer.some([...blocks.entries()], BLOCKS_IN_STEPS)) {
    writer.gap();
    if (!entry) {
      writer.formula(DOTS);
      continue;
    }
    const [index, block] = entry;
    writer.heading("block-heading", { step: index + 1, method: blockName(writer, block) });
    writeFields(writer, block);
    const next = "r" in block ? undefined : NEXT_PRIME[block.type];
    if (next) writer.formula(math`${parseFormula(next)} = ${writer.number(premisesOf(block)[0] ?? 0n)}`);
    if (explained.has(block.type)) continue;
    explained.add(block.type);
    writer.text(`block-checks-${block.type}`);
    writeReason(writer, block);
  }
}

export function writeFields(writer: Writer, block: ProofBlock): void {
  for (const field of writer.some(fieldsOf(block), FIELDS_IN_STEPS)) {
    writer.formula(field ? math`${parseFormula(field[0])} = ${writer.number(field[1])}` : DOTS);
  }
}

export function blockName(writer: Writer, block: ProofBlock): RichText {
  return writer.phrase(`block-name-${familyOf(block)}`);
}

function familyOf({ type }: ProofBlock): string {
  return FAMILIES[type] ?? type;
}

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
  if (block.type === "PARI") {
    const { type, n, derived, ...rest } = block;
    return [["N", n], ...Object.entries(rest)];
  }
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
