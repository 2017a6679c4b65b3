// AssemblyScript: sieves the values of (2Ax + B)² − D for one A and its many B, and lists those that are smooth.
// lanczos.ts solves the matrix that they make.
import { examine, moveB, setFamily } from "./relations";
import { fillPackings, findRoots, moveLargeRoots, moveMediumRoots } from "./roots";
import { FACTOR, factors, GAMMA, INDEX, length, TERM, TERM_LOW } from "./state";
import { strikeLarge, strikeMedium } from "./strike";

export {
  beginSolving,
  combine,
  layOutMatrix,
  listMembers,
  members,
  ones,
  rowEnds,
  solution,
  solveRound,
} from "./lanczos";
export { setNumber, takeOutput } from "./relations";
export { layOut, output, setPrime } from "./state";

export function setFactor(factor: u32, index: u32, gamma: f64, term: f64, termLow: i64): void {
  const at = factors + factor * FACTOR;
  store<u32>(at, index, INDEX);
  store<f64>(at, gamma, GAMMA);
  store<f64>(at, term, TERM);
  store<i64>(at, termLow, TERM_LOW);
}

/** Call it after `setFactor`. B is the sum of the terms. */
export function beginFamily(a: f64, aLow: i64, b: f64, bLow: i64): void {
  setFamily(a, aLow, b, bLow);
  fillPackings();
  findRoots();
}

/** Polynomials come in order from 0. In number i, the bits of Gray's code for i tell which terms of B are negative. */
export function sievePolynomial(polynomial: u32, threshold: u32): void {
  let row: u32 = 0;
  if (polynomial === 0) {
    moveB(0, 0, 0);
  } else {
    const term = ctz(polynomial);
    const turnsPositive = (polynomial >> (term + 1)) & 1;
    const times = turnsPositive ? 2 : -2;
    const at = factors + term * FACTOR;
    moveB(polynomial, <f64>times * load<f64>(at, TERM), <i64>times * load<i64>(at, TERM_LOW));
    row = 2 * term + 1 + turnsPositive;
  }
  moveMediumRoots(row);
  const hitsEnd = moveLargeRoots(row);
  memory.fill(0, 0, length);
  strikeMedium();
  strikeLarge(hitsEnd);
  scan(threshold, hitsEnd);
}

function scan(threshold: u32, hitsEnd: u32): void {
  const least = i8x16.splat(<i8>threshold);
  for (let at: u32 = 0, end = length; at < end; at += 128) {
    if (!i8x16.bitmask(i8x16.ge_u(i8x16.max_u(greatestOfFour(at), greatestOfFour(at + 64)), least))) continue;
    for (let from = at; from < at + 128; from += 32) {
      let mask = i8x16.bitmask(i8x16.ge_u(v128.load(from), least));
      mask |= i8x16.bitmask(i8x16.ge_u(v128.load(from, 16), least)) << 16;
      for (; mask; mask &= mask - 1) examine(from + ctz(mask), hitsEnd);
    }
  }
}

function greatestOfFour(at: u32): v128 {
  return i8x16.max_u(i8x16.max_u(v128.load(at), v128.load(at, 16)), i8x16.max_u(v128.load(at, 32), v128.load(at, 48)));
}
