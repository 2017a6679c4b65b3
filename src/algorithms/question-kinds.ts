import type { Kind } from "../teaching/questions/kind.js";
import type { Topic } from "../teaching/questions/topics.js";
import { aksModulus } from "./aks/questions/aks-modulus.js";
import { aksStep } from "./aks/questions/aks-step.js";
import { polynomial } from "./aks/questions/polynomial.js";
import { countLiars } from "./fermat/questions/count-liars.js";
import { interpretFermat } from "./fermat/questions/interpret-fermat.js";
import { korselt } from "./fermat/questions/korselt.js";
import { whyCarmichael } from "./fermat/questions/why-carmichael.js";
import { binaryGcd } from "./gcd/questions.js";
import { jacobiMeaning } from "./jacobi/questions/jacobi-meaning.js";
import { jacobiSymbol } from "./jacobi/questions/jacobi-symbol.js";
import { millerBound } from "./miller/questions.js";
import { breakProgram } from "./mr/questions/break-program.js";
import { buildChain } from "./mr/questions/build-chain.js";
import { factorFromRoot } from "./mr/questions/factor-from-root.js";
import { pickWitness } from "./mr/questions/pick-witness.js";
import { readChain } from "./mr/questions/read-chain.js";
import { split } from "./mr/questions/split.js";
import { wrongLine } from "./mr/questions/wrong-line.js";
import { phi } from "./phi/questions.js";
import { modularPower } from "./powmod/questions.js";
import { errorBound } from "./primality/questions/error-bound.js";
import { testsFooled } from "./primality/questions/tests-fooled.js";
import { ssRound } from "./ss/questions.js";
import { classify } from "./trial/questions.js";

/** Within a topic, the easiest first. Stored answers name their kind, so a kind is never renamed or removed. */
export const KINDS: Readonly<Record<Topic, readonly Kind[]>> = {
  basics: [classify, modularPower, binaryGcd, phi],
  fermat: [interpretFermat, whyCarmichael, korselt, countLiars],
  jacobi: [jacobiSymbol, jacobiMeaning, ssRound],
  mr: [split, buildChain, readChain, pickWitness, factorFromRoot, wrongLine, breakProgram],
  guarantees: [errorBound, testsFooled, millerBound],
  aks: [polynomial, aksModulus, aksStep],
};
