import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation } from "../../chat/command.js";
import { orUnfinished, startRun } from "../../chat/timed.js";
import { type Certificate, isPrimoBlock, type ProofBlock } from "../../engine/proofs/certificate.js";
import type { Condition } from "../../engine/proofs/verifier/condition.js";
import { type Flaw, findFlaw } from "../../engine/proofs/verifier/verify.js";
import { checkSlice } from "../../engine/time-slice.js";
import { splitLimit, textOfAttachment } from "../../input/attachment.js";
import { readCertificate } from "../../input/certificate/read.js";
import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { blockName, writeBlocks, writeChain, writeFields } from "./certificate.js";

const CHARACTERS_READ_PER_MS = 20_000;
// Past this the working would be megabytes that repeat the file, and its buttons would have to store the file too.
const MAX_CHARACTERS_WRITTEN_OUT = 250_000;

export const verify: Computation = {
  group: "testing",
  argument: { name: "certificate", required: false },
  options: [{ name: "file", type: "file" }],
  readsCertificate: true,
  examples: ["Proof for: N 2027 Type Pocklington N 2027 Q 1013 A 2", "[[10007, 16, 8, 2, [0, 2]]]"],
  compute({ text, attachment }, context): Answer {
    const { rest, limit } = splitLimit(text);
    if (!attachment && rest === "") throw new InputError("usage", "verify-needs-certificate");
    const run = startRun(context, limit);
    const source = attachment ? textOfAttachment(attachment, { isCertificate: true }) : rest;
    checkSlice(source.length / CHARACTERS_READ_PER_MS);
    if (attachment && /^[\s\p{Cf}]*$/u.test(source)) throw new InputError("bad-number", "file-empty");
    const certificate = readCertificate(source);
    const isLong = source.length > MAX_CHARACTERS_WRITTEN_OUT;
    const unfinished = { valid: false, n: String(certificate.n) };
    const check = (): Answer => answer(certificate, findFlaw(certificate, run), isLong, context.words);
    return orUnfinished(check, unfinished, { noteId: "verify-unfinished", limits: context.limits });
  },
};

function answer(certificate: Certificate, flaw: Flaw | undefined, isLong: boolean, words: Words): Answer {
  const n = String(certificate.n);
  if (!flaw) {
    const write = isLong ? writeOutline : writeValid;
    return {
      json: () => ({ valid: true, n }),
      explain: (writer) => write(writer, certificate, false),
      steps: (writer) => write(writer, certificate, true),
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
  const { n, format, version, blocks } = certificate;
  writer.verdict("✅", "verify-valid", { n: writer.counted(n) });
  if (blocks.every(({ type }) => type === "Small")) {
    writer.text("block-why-Small");
    return;
  }
  if (version === undefined) writer.text(`verify-format-${format}`);
  else writer.text("verify-format-primo", { version });
  writeChain(writer, certificate);
  if (isDetailed) writeBlocks(writer, certificate);
}

/** The working as a phone shows it, even in a file. */
function writeOutline(writer: Writer, certificate: Certificate, isDetailed: boolean): void {
  const short = new Writer(writer.words);
  writeValid(short, certificate, isDetailed);
  writer.blocks.push(...short.blocks);
  if (!isDetailed) return;
  writer.gap();
  writer.text("verify-outline");
}

/** The first step that fails and its condition. It passes no verdict on n. */
function writeFlaw(writer: Writer, { n, format, blocks, claims }: Certificate, flaw: Flaw): void {
  writer.verdict("🚫", "verify-invalid", { n: writer.counted(n) });
  const block = flaw.index === undefined ? undefined : blocks[flaw.index];
  if (block) {
    const step = (flaw.index ?? 0) + 1;
    writer.text("verify-step", { step, count: blocks.length, method: blockName(writer, block) });
  }
  if (flaw.kind === "header") {
    const { claim, found } = flaw;
    const claimed = claims?.[claim] ?? 0n;
    const id = claim !== "TestCount" ? "size" : found < claimed ? "fewer-steps" : "more-steps";
    writer.text(`verify-header-${id}`, { claim, claimed, found });
  } else if (flaw.kind === "broken" && block) {
    writer.text(conditionId(flaw.condition, block, format, writer.words));
    if (flaw.q !== undefined) writer.text("verify-which-q", { q: flaw.q });
    if (isPrimoBlock(block)) writer.text("verify-in-decimal");
    writeFields(writer, block);
  } else if (flaw.kind !== "broken") {
    writer.text(`verify-${flaw.kind}`, { q: writer.counted(flaw.q) });
  }
  writer.gap();
  writer.text("verify-no-verdict");
}

/** A condition in the letters of the certificate's own format, where those differ from MPU's. */
function conditionId(condition: Condition, block: ProofBlock, format: Certificate["format"], words: Words): string {
  const ids = [format, ...(isPrimoBlock(block) ? ["primo"] : [])].map((name) => `condition-${name}-${condition}`);
  return ids.find((id) => words.has(id)) ?? `condition-${condition}`;
}
