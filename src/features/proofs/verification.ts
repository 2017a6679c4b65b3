import type { Certificate } from "../../engine/proofs/certificate.js";
import type { Flaw } from "../../engine/proofs/verifier/verify.js";
import type { Writer } from "../../reply/writer.js";
import { blockName, writeBlocks, writeChain, writeFields } from "./proof-chain.js";

export function writeValid(writer: Writer, certificate: Certificate, isDetailed: boolean): void {
  const { n, format, blocks } = certificate;
  writer.verdict("✅", "verify-valid", { n: writer.counted(n) });
  if (blocks.every(({ type }) => type === "Small")) {
    writer.text("block-why-Small");
    return;
  }
  writer.text(`verify-format-${format}`);
  writeChain(writer, certificate);
  if (isDetailed) writeBlocks(writer, certificate);
}

/** The first step that fails and its condition. It passes no verdict on n. */
export function writeFlaw(writer: Writer, { n, blocks }: Certificate, flaw: Flaw): void {
  writer.verdict("🚫", "verify-invalid", { n: writer.counted(n) });
  const block = flaw.index === undefined ? undefined : blocks[flaw.index];
  if (block) {
    const step = (flaw.index ?? 0) + 1;
    writer.text("verify-step", { step, count: blocks.length, method: blockName(writer, block) });
  }
  if (flaw.kind === "broken") {
    writer.text(`condition-${flaw.condition}`);
    if (flaw.q !== undefined) writer.text("verify-which-q", { q: flaw.q });
    if (block) writeFields(writer, block);
  } else {
    writer.text(`verify-${flaw.kind}`, { q: writer.counted(flaw.q) });
  }
  writer.gap();
  writer.text("verify-no-verdict");
}
