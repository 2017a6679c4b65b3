import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { progressJson, readTimedNumbers } from "../../chat/timed.js";
import { findStep, isRound } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { truthsBeside } from "../../engine/primality/truth.js";
import { type Proof, prove as proveNumber } from "../../engine/proofs/prover/prove.js";
import { suggestLimit } from "../../reply/progress-text.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { certificateText } from "./certificate-file.js";
import { verdictOf, writeProof } from "./proof.js";

export const prove: Computation = {
  kind: "computation",
  name: "prove",
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["10^50+151", "2^127-1", "65537", "3*2^189+1"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    const proof = proveNumber(n, run);
    const verdict = verdictOf(proof);
    const steps = proof.kind === "test" ? proof.test.steps : [];
    const known: PrimalityResult = { n, method: "auto", verdict, steps };
    const [truth] = verdict === "composite" ? truthsBeside([known], { watch: context.watch }) : [];
    const certificate = proof.certificate && certificateText(proof.certificate);
    const write = (writer: Writer, isDetailed: boolean): void =>
      writeProof(writer, proof, isDetailed, truth?.factorization);
    return {
      isTimeBound: verdict === "unfinished",
      json: () => ({ n: String(n), verdict, ...evidenceJson(proof), certificate }),
      explain(writer): void {
        write(writer, false);
        if (proof.kind === "unfinished") suggestLimit(writer, proof.stopped, context.limits.maxSeconds);
      },
      steps: verdict === "unfinished" ? undefined : (writer) => write(writer, true),
      files: certificate ? [certificateFile(certificate)] : [],
    };
  },
};

function certificateFile(content: string): ReplyFile {
  return { name: "certificate.txt", mediaType: "text/plain", encoding: "utf8", content };
}

function evidenceJson(proof: Proof): JsonFields {
  if (proof.kind === "unfinished") return { progress: progressJson(proof.stopped) };
  if (proof.kind === "chain") {
    return { method: proof.certificate.blocks.some(({ type }) => type === "ECPP") ? "ecpp" : "bls" };
  }
  if (proof.kind === "form") {
    const { test } = proof;
    return { method: test.method, witness: !test.isPrime && "a" in test ? String(test.a) : undefined };
  }
  const { steps, verdict, n } = proof.test;
  if (verdict !== "composite") return { method: "auto" };
  const witness = steps.filter(isRound).find(({ passed }) => !passed)?.base;
  const divisor = n % 2n === 0n ? 2n : findStep(steps, "trial")?.divisor;
  return { method: "auto", witness: witness?.toString(), divisor: divisor?.toString() };
}
