import { writePrimality } from "../../algorithms/primality/primality.js";
import { factorText, TestWriter, writeVerdict } from "../../algorithms/primality/test-writer.js";
import { eulerPower } from "../../algorithms/ss/ss.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { progressJson, readTimedNumbers } from "../../chat/timed.js";
import type { Factorization } from "../../engine/factoring/factorize.js";
import { findStep, isRound, type Verdict } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { truthsBeside } from "../../engine/primality/truth.js";
import type { Certificate, ProofBlock } from "../../engine/proofs/certificate.js";
import { type FormTest, type Proof, prove as proveNumber } from "../../engine/proofs/prover/prove.js";
import { DOTS, joined, math, power } from "../../reply/notation.js";
import { suggestLimit, writeStopped } from "../../reply/progress-text.js";
import type { Writer } from "../../reply/writer.js";
import { placed } from "../../teaching/writing.js";
import { blockName, certificateText, writeBlocks, writeChain, writeFields, writeReason } from "./certificate.js";

const TERMS_IN_BRIEF = 7;
const TERMS_IN_STEPS = 24;

export const prove: Computation = {
  group: "testing",
  argument: { name: "n", required: true },
  examples: ["10^50+151", "2^127-1", "65537", "3*2^189+1", "2027 pocklington"],
  compute({ text }, context): Answer {
    const { numbers, run } = readTimedNumbers(text, ["n"], context);
    const { n } = numbers;
    const proof = proveNumber(n, run);
    const verdict = verdictOf(proof);
    const steps = proof.kind === "test" ? proof.test.steps : [];
    const known: PrimalityResult = { n, method: "auto", verdict, steps };
    const [truth] = verdict === "composite" ? truthsBeside([known], { watch: context.watch }) : [];
    const certificate = proof.certificate && certificateText(proof.certificate);

    return {
      isTimeBound: verdict === "unfinished",
      json: () => ({ n: String(n), verdict, ...evidenceJson(proof), certificate }),
      explain(writer): void {
        writeProof(writer, proof, false, truth?.factorization);
        if (proof.kind === "unfinished") suggestLimit(writer, proof.stopped, context.limits.maxSeconds);
      },
      steps: verdict === "unfinished" ? undefined : (writer) => writeProof(writer, proof, true, truth?.factorization),
      files: certificate
        ? [{ name: "certificate.txt", mediaType: "text/plain", encoding: "utf8", content: certificate }]
        : [],
    };
  },
};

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

export function verdictOf(proof: Proof): Verdict {
  if (proof.kind === "test") return proof.test.verdict;
  if (proof.kind === "form") return proof.test.isPrime ? "prime" : "composite";
  return proof.kind === "chain" ? "prime" : "unfinished";
}

/** The verdict, the proof behind it, and why that is a proof. `factorization` is what came cheaply of a composite. */
function writeProof(writer: Writer, proof: Proof, isDetailed: boolean, factorization?: Factorization): void {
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
  if (!isDetailed) {
    writeReason(writer, main);
    if (blocks.length === 1) writeFields(writer, main);
    else writer.gap();
  }
  writeChain(writer, certificate);
  if (isDetailed) writeBlocks(writer, certificate);
}

/** The test of Lucas and Lehmer, Pépin or Proth: the form, the computation, and why it decides. */
function writeFormTest(context: TestWriter, test: FormTest): void {
  const { writer, name } = context;
  const outcome = test.isPrime ? "prime" : "composite";
  if (test.method === "lucas-lehmer") {
    writer.text("form-lucas-lehmer", { n: name, form: math`${power(2, test.p)} − 1`, count: test.p - 2 });
    const terms = placed(writer, test.terms, context.isDetailed ? TERMS_IN_STEPS : TERMS_IN_BRIEF);
    const shown = terms.map((term) => (term ? (context.isDetailed ? writer.number : writer.cell)(term.item) : DOTS));
    if (writer.length === "full") for (const term of shown) writer.formula(term);
    else writer.formula(context.modulo(joined(shown, " → ")));
    writer.text(`form-lucas-lehmer-${outcome}`, { n: name });
    return;
  }
  const { k, m, a } = test;
  const twos = power(2, m);
  const form = k === 1n ? math`${twos} + 1` : math`${writer.number(k)} · ${twos} + 1`;
  writer.text(`form-${test.method}`, { n: name, form, twos });
  writer.formula(context.modulo(eulerPower(context, a, test.residue)));
  if (test.isPrime) writer.text("form-power-prime", { n: name, a, twos });
  else writer.text("form-power-composite", { n: name, a });
}
