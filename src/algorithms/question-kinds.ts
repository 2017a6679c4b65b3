import type { Kind } from "../teaching/questions/kind.js";
import { TOPICS, type Topic } from "../teaching/questions/question.js";
import { polynomial } from "./aks/polynomial-questions.js";
import { aksModulus, aksStep } from "./aks/questions.js";
import { congruences, crtWrongLine } from "./crt/questions.js";
import { bezoutPair, egcdWrongLine } from "./egcd/questions.js";
import { korselt, whyCarmichael } from "./fermat/korselt-questions.js";
import { countLiars, interpretFermat } from "./fermat/questions.js";
import { binaryGcd } from "./gcd/questions.js";
import { jacobiMeaning, jacobiSymbol } from "./jacobi/questions.js";
import { lucasLehmerTerm, lucasLehmerWrongLine } from "./lucas-lehmer/questions.js";
import { millerBound } from "./miller/questions.js";
import { buildChain, split, wrongLine } from "./mr/chain-questions.js";
import { breakProgram } from "./mr/program-questions.js";
import { factorFromRoot, pickWitness, readChain } from "./mr/witness-questions.js";
import { phi } from "./phi/questions.js";
import { pocklingtonCondition, pocklingtonWrongLine } from "./pocklington/questions.js";
import { rightToLeftWrongLine, squaresWrongLine } from "./powmod/line-questions.js";
import { modularPower, powerBySquares, powerFromRight } from "./powmod/questions.js";
import { errorBound, testsFooled } from "./primality/questions.js";
import { rhoRow, rhoWrongLine } from "./rho/questions.js";
import { ssRound } from "./ss/questions.js";
import { classify } from "./trial/questions.js";

/** Within a topic, the easiest first. Stored answers name their kind, so a kind is never renamed or removed. */
const KINDS: Readonly<Record<Topic, readonly Kind[]>> = {
  basics: [classify, modularPower, binaryGcd, phi],
  congruences: [
    bezoutPair,
    powerBySquares,
    powerFromRight,
    congruences,
    egcdWrongLine,
    squaresWrongLine,
    rightToLeftWrongLine,
    crtWrongLine,
  ],
  fermat: [interpretFermat, whyCarmichael, korselt, countLiars],
  jacobi: [jacobiSymbol, jacobiMeaning, ssRound],
  mr: [split, buildChain, readChain, pickWitness, factorFromRoot, wrongLine, breakProgram],
  guarantees: [errorBound, testsFooled, millerBound],
  factoring: [rhoRow, rhoWrongLine],
  proofs: [pocklingtonCondition, lucasLehmerTerm, pocklingtonWrongLine, lucasLehmerWrongLine],
  aks: [polynomial, aksModulus, aksStep],
};

/** In teaching order. The message `quiz-kind-<name>` names each skill. */
export const KINDS_BY_NAME: ReadonlyMap<string, Kind> = new Map(
  TOPICS.flatMap((topic) => KINDS[topic]).map((kind) => [kind.name, kind]),
);

export function kindsOf(topic: Topic): string[] {
  return KINDS[topic].map((kind) => kind.name);
}

export function topicOf(kind: string): Topic {
  const topic = TOPICS.find((candidate) => KINDS[candidate].some(({ name }) => name === kind));
  if (!topic) throw new RangeError(`no kind of question is named "${kind}"`);
  return topic;
}
