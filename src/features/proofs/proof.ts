import { writePrimality } from "../../algorithms/primality/primality.js";
import { TestWriter } from "../../algorithms/primality/test.js";
import { factorText, writeVerdict } from "../../algorithms/primality/verdict.js";
import type { Factorization } from "../../engine/factoring/factorize.js";
import type { Verdict } from "../../engine/primality/steps.js";
import type { Certificate, ProofBlock } from "../../engine/proofs/certificate.js";
import type { Proof } from "../../engine/proofs/prover/prove.js";
import { math } from "../../reply/notation.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { Writer } from "../../reply/writer.js";
import { blockName, writeBlocks, writeChain, writeFields, writeReason } from "./proof-chain.js";
import { writeFormTest } from "./proof-forms.js";

export function verdictOf(proof: Proof): Verdict {
  if (proof.kind === "test") return proof.test.verdict;
  if (proof.kind === "form") return proof.test.isPrime ? "prime" : "composite";
  return proof.kind === "chain" ? "prime" : "unfinished";
}

/** The verdict, the proof behind it, and why that is a proof. `factorization` is what came cheaply of a composite. */
export function writeProof(writer: Writer, proof: Proof, isDetailed: boolean, factorization?: Factorization): void {
  const { n, certificate } = proof;
  const verdict = verdictOf(proof);
  if (proof.kind === "test") {
    writePrimality(writer, proof.test, { isDetailed, truth: { verdict, factorization } });
  } else if (proof.kind === "unfinished") {
    writer.verdict("⏱", "proof-unfinished", { n: writer.counted(n) });
    if (proof.isProbablePrime) writer.text("proof-still-probable");
    writeStopped(writer, proof.stopped, proof.stopped.isEarly);
  } else if (proof.kind === "form") {
    const context = new TestWriter(writer, n, isDetailed);
    writeVerdict(writer, n, verdict);
    writeFormTest(context, proof.test);
    const factors = factorText(writer, factorization);
    if (factors) writer.formula(math`${context.name} = ${factors}`);
  } else {
    writeVerdict(writer, n, verdict);
    writeDescent(writer, proof.certificate, isDetailed);
  }
  if (verdict !== "prime") return;
  writer.gap();
  const isMersenne = proof.kind === "form" && proof.test.method === "lucas-lehmer";
  if (isMersenne) writer.text(certificate ? "proof-mersenne-other" : "proof-mersenne-none");
  if (certificate) writer.text("proof-certificate");
}

function writeDescent(writer: Writer, certificate: Certificate, isDetailed: boolean): void {
  const { blocks } = certificate;
  const main = blocks.find(({ type }) => type === "ECPP") ?? (blocks[0] as ProofBlock);
  writer.text("proof-method", { method: blockName(writer, main) });
  if (isDetailed) {
    writeChain(writer, certificate);
    writeBlocks(writer, certificate);
    return;
  }
  writeReason(writer, main);
  if (blocks.length === 1) writeFields(writer, main);
  else writer.gap();
  writeChain(writer, certificate);
}
