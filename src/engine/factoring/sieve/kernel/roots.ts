// Self-initialisation: one inverse for each prime and A, after which each further B costs a subtraction.
import {
  FACTOR,
  FIRST_ROOT,
  factorCount,
  factors,
  firstRoots,
  GAMMA,
  GROUP,
  groups,
  hits,
  INDEX,
  laneOf,
  length,
  mediumCount,
  PREFIX,
  PRIME,
  packings,
  primeCount,
  primes,
  SECOND_ROOT,
  secondRoots,
  shiftRow,
  squareRoots,
} from "./state";

/** The roots (±√D − B)/2A of the first polynomial, and the shifts γ/q, two primes at a time. A prime of A gets junk. */
export function findRoots(): void {
  const lastFactor = factors + (factorCount - 1) * FACTOR;
  for (let index: u32 = 0; index < primeCount; index += 2) {
    const p = pairAt(primes + 4 * index);
    const reciprocal = f64x2.div(f64x2.splat(1), p);
    let product = f64x2.splat(2);
    for (let factor = factors; factor <= lastFactor; factor += FACTOR) {
      v128.store(factor, product, PREFIX);
      product = times(product, primeOf(factor), p, reciprocal);
    }
    const inverseOfTwiceA = invert(product, index, p, reciprocal);
    let inverse = inverseOfTwiceA;
    let sum = f64x2.splat(0);
    for (let term = factorCount; term > 0; term--) {
      const factor = factors + (term - 1) * FACTOR;
      const inverseOfQ = times(inverse, v128.load(factor, PREFIX), p, reciprocal);
      inverse = times(inverse, primeOf(factor), p, reciprocal);
      const shift = times(inverseOfQ, v128.load64_splat(factor, GAMMA), p, reciprocal);
      sum = f64x2.add(sum, shift);
      storeShift(2 * term - 1, index, least(f64x2.neg(shift), p));
      storeShift(2 * term, index, least(shift, p));
    }
    const half = f64x2.mul(f64x2.add(p, f64x2.splat(1)), f64x2.splat(0.5));
    const middle = times(f64x2.sub(f64x2.splat(<f64>length), sum), half, p, reciprocal);
    const offset = times(pairAt(squareRoots + 4 * index), inverseOfTwiceA, p, reciprocal);
    const one = f64x2.splat(1);
    const first = least(times(f64x2.add(middle, offset), one, p, reciprocal), p);
    const second = least(times(f64x2.sub(middle, offset), one, p, reciprocal), p);
    if (index < mediumCount) {
      storeNarrow(laneOf(index) + FIRST_ROOT, first);
      storeNarrow(laneOf(index) + SECOND_ROOT, second);
    } else {
      v128.store64_lane(firstRoots + 4 * index, first, 0);
      v128.store64_lane(secondRoots + 4 * index, second, 0);
    }
  }
}

function pairAt(address: u32): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(address));
}

function primeOf(factor: u32): v128 {
  return f64x2.splat(<f64>load<i32>(primes + 4 * load<u32>(factor, INDEX)));
}

/** a·b modulo p, within ±p/2. Exact, since primes are below 2²². */
function times(a: v128, b: v128, p: v128, reciprocal: v128): v128 {
  const product = f64x2.mul(a, b);
  return f64x2.sub(product, f64x2.mul(f64x2.nearest(f64x2.mul(product, reciprocal)), p));
}

/** By Fermat's little theorem. */
function invert(value: v128, index: u32, p: v128, reciprocal: v128): v128 {
  let exponent = i64x2.sub(v128.load32x2_u(primes + 4 * index), i64x2.splat(2));
  let result = f64x2.splat(1);
  let square = value;
  while (v128.any_true(exponent)) {
    const isOdd = i64x2.neg(v128.and(exponent, i64x2.splat(1)));
    result = v128.bitselect(times(result, square, p, reciprocal), result, isOdd);
    square = times(square, square, p, reciprocal);
    exponent = i64x2.shr_u(exponent, 1);
  }
  return result;
}

/** As integers in 0…p−1, in the two low lanes. */
function least(value: v128, p: v128): v128 {
  return i32x4.trunc_sat_f64x2_s_zero(f64x2.add(value, v128.and(p, f64x2.lt(value, f64x2.splat(0)))));
}

function storeNarrow(address: u32, pair: v128): void {
  v128.store32_lane(address, i16x8.narrow_i32x4_u(pair, pair), 0);
}

function storeShift(row: u32, index: u32, pair: v128): void {
  if (index < mediumCount) storeNarrow(shiftRow(row) + 2 * index, pair);
  else v128.store64_lane(shiftRow(row) + 4 * index, pair, 0);
}

export function moveMediumRoots(row: u32): void {
  const end = groups + (mediumCount >> 3) * GROUP;
  for (let group = groups, at = shiftRow(row); group < end; group += GROUP, at += 16) {
    const p = v128.load(group, PRIME);
    const shift = v128.load(at);
    v128.store(group, lessModulo(v128.load(group, FIRST_ROOT), shift, p), FIRST_ROOT);
    v128.store(group, lessModulo(v128.load(group, SECOND_ROOT), shift, p), SECOND_ROOT);
  }
}

function lessModulo(root: v128, shift: v128, p: v128): v128 {
  return i16x8.add(i16x8.sub(root, shift), v128.andnot(p, i16x8.ge_u(root, shift)));
}

/** Also lists the roots that fall within the sieve, with no branch, and returns the end of that list. */
export function moveLargeRoots(row: u32): u32 {
  const primesAt = primes;
  const firstAt = firstRoots;
  const secondAt = secondRoots;
  const shiftsAt = shiftRow(row);
  const packingsAt = packings;
  const bound = i32x4.splat(length);
  const stride = i32x4.splat(4 << 16);
  let numbers = i32x4(0, 1 << 16, 2 << 16, 3 << 16);
  let listEnd = hits;
  for (let at = 4 * mediumCount, end = 4 * primeCount; at < end; at += 16) {
    const p = v128.load(primesAt + at);
    const shift = v128.load(shiftsAt + at);
    let first = i32x4.sub(v128.load(firstAt + at), shift);
    let second = i32x4.sub(v128.load(secondAt + at), shift);
    first = i32x4.min_u(first, i32x4.add(first, p));
    second = i32x4.min_u(second, i32x4.add(second, p));
    v128.store(firstAt + at, first);
    v128.store(secondAt + at, second);
    const firstMask = i32x4.bitmask(i32x4.sub(first, bound));
    const secondMask = i32x4.bitmask(i32x4.sub(second, bound));
    v128.store(listEnd, i8x16.swizzle(v128.or(first, numbers), v128.load(packingsAt + (firstMask << 4))));
    listEnd += popcnt(firstMask) << 2;
    v128.store(listEnd, i8x16.swizzle(v128.or(second, numbers), v128.load(packingsAt + (secondMask << 4))));
    listEnd += popcnt(secondMask) << 2;
    numbers = i32x4.add(numbers, stride);
  }
  return listEnd;
}

export function fillPackings(): void {
  for (let mask: u32 = 0; mask < 16; mask++) {
    for (let lane: u32 = 0, at = packings + 16 * mask; lane < 4; lane++) {
      if (!(mask & (1 << lane))) continue;
      store<u32>(at, 0x03020100 + lane * 0x04040404);
      at += 4;
    }
  }
}
