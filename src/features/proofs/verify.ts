import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, startRun } from "../../chat/timed.js";
import type { Certificate } from "../../engine/proofs/certificate.js";
import { type Flaw, findFlaw } from "../../engine/proofs/verifier/verify.js";
import { splitLimit, textOfAttachment } from "../../input/attachment.js";
import { readCertificate } from "../../input/certificate/read.js";
import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import { blockName, writeBlocks, writeChain, writeFields } from "./certificate.js";

export const verify: Computation = {
  group: "testing",
  argument: { name: "certificate", required: false },
  options: [{ name: "file", type: "file" }],
  examples: ["Proof for: N 2027 Type Pocklington N 2027 Q 1013 A 2", "[[10007, 16, 8, 2, [0, 2]]]"],
  compute({ text, attachment }, context): Answer {
    const { rest, limit } = splitLimit(text);
    if (!attachment && rest === "") throw new InputError("usage", "verify-needs-certificate");
    const run = startRun(context, limit);
    const source = attachment ? textOfAttachment(attachment) : rest;
    if (attachment && /^[\s\p{Cf}]*$/u.test(source)) throw new InputError("bad-number", "file-empty");
    const certificate = readCertificate(source);
    const unfinished = { valid: false, n: String(certificate.n) };
    return orUnfinished(() => answer(certificate, findFlaw(certificate, run), context.words), unfinished);
  },
};

function answer(certificate: Certificate, flaw: Flaw | undefined, words: Words): Answer {
  const n = String(certificate.n);
  if (!flaw) {
    return {
      json: () => ({ valid: true, n }),
      explain: (writer) => writeValid(writer, certificate, false),
      steps: (writer) => writeValid(writer, certificate, true),
    };
  }
  const step = flaw.index === undefined ? null : flaw.index + 1;
  const condition = flaw.kind === "broken" ? flaw.condition : flaw.kind;
  return {
    json: () => ({ valid: false, n, failure: { step, condition, q: flaw.q?.toString() } }),
    explain: (writer) => writeFlaw(writer, certificate, flaw),
    buttons: [commandButton(words.plain("button-prove"), "prove", n)],
  };
}

function writeValid(writer: Writer, certificate: Certificate, isDetailed: boolean): void {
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
function writeFlaw(writer: Writer, { n, blocks }: Certificate, flaw: Flaw): void {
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
