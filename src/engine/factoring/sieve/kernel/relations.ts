// Factors u² − D with no long arithmetic. The value is followed as a double and modulo 2⁶⁴, where an exact division is
// a product with an inverse. Once the double is below 2⁶², the other is the whole cofactor.
import {
  FACTOR,
  FIRST_ROOT,
  factorCount,
  factors,
  GROUP,
  groups,
  hits,
  INDEX,
  INVERSE,
  inverses,
  LIMIT,
  laneOf,
  length,
  logs,
  mediumCount,
  output,
  outputEnd,
  primes,
  SECOND_ROOT,
  smallCount,
} from "./state";

// A relation is these 32-bit words and then its columns: 0 for −1, 1 for 2, and the odd primes from 2 on.
const WORDS: u32 = 0;
const POLYNOMIAL: u32 = 4;
const X: u32 = 8;
const LARGE_PRIME: u32 = 12;
const FINGERPRINT: u32 = 16;
const COLUMNS: u32 = 20;
const MAX_RELATION_BYTES: u32 = 2048;
const EXACT_BELOW: f64 = <f64>((<u64>1) << 62);

let d: f64 = 0;
let dLow: i64 = 0;
let largePrimeBound: u64 = 0;
let bitsLeftAtMost: i32 = 0;
let a: f64 = 0;
let aLow: i64 = 0;
let b: f64 = 0;
let bLow: i64 = 0;
let polynomial: u32 = 0;
let written: u32 = 0;

export function setNumber(value: f64, low: i64, bound: u32, bitsLeft: i32): void {
  d = value;
  dLow = low;
  largePrimeBound = bound;
  bitsLeftAtMost = bitsLeft;
}

export function setFamily(aValue: f64, aValueLow: i64, bValue: f64, bValueLow: i64): void {
  a = aValue;
  aLow = aValueLow;
  b = bValue;
  bLow = bValueLow;
}

export function moveB(index: u32, by: f64, byLow: i64): void {
  polynomial = index;
  b += by;
  bLow += byLow;
}

/** The words written since the last call. They start at `output`. */
export function takeOutput(): u32 {
  const words = written >> 2;
  written = 0;
  return words;
}

/** Writes a relation, if the value at this place of the sieve gives one. */
export function examine(place: u32, hitsEnd: u32): void {
  const x = <i32>(place - (length >> 1));
  const u = 2 * a * <f64>x + b;
  const uLow = 2 * aLow * <i64>x + bLow;
  const size = u * u - d;
  const low = uLow * uLow - dLow;
  const bits = <i32>((reinterpret<u64>(abs(size) / a) >> 52) - 1023) - <i32>ctz(low);
  if (bits - <i32>load<u8>(place) - smallLogs(place) > bitsLeftAtMost) return;

  const start = output + written;
  if (start + MAX_RELATION_BYTES > outputEnd) return;
  let end = start + COLUMNS;
  for (let factor: u32 = 0; factor < factorCount; factor++)
    end = push(end, load<u32>(factors + factor * FACTOR, INDEX));
  end = listLarge(listMedium(end, place), place, hitsEnd);

  let divisor: f64 = 1;
  let quotient = low;
  for (let at = start + COLUMNS; at < end; at += 4) {
    const index = load<u32>(at) - 2;
    divisor *= <f64>load<i32>(primes + 4 * index);
    quotient *= load<i64>(inverses + 8 * index);
  }
  const rough = size / divisor;
  // The two disagree if a prime of A was listed through its junk roots.
  if (!(abs(rough) < EXACT_BELOW && abs(rough - <f64>quotient) < abs(rough) / 1024)) return;

  const twos = <u32>ctz(quotient);
  let rest = <u64>abs(quotient) >> twos;
  for (let at = start + COLUMNS, listed = end; at < listed; at += 4) {
    const index = load<u32>(at) - 2;
    const p = <u64>load<u32>(primes + 4 * index);
    for (; rest % p === 0; rest /= p) end = push(end, index);
  }
  if (rest > largePrimeBound) return;
  for (let two: u32 = 0; two < twos; two++) end = push(end, -1);
  if (quotient < 0) end = push(end, -2);
  store<u32>(start, (end - start) >> 2, WORDS);
  store<u32>(start, polynomial, POLYNOMIAL);
  store<i32>(start, x, X);
  store<u32>(start, <u32>rest, LARGE_PRIME);
  store<i32>(start, <i32>(low >> 34), FINGERPRINT);
  written = end - output;
}

function push(end: u32, index: u32): u32 {
  store<u32>(end, index + 2);
  return end + 4;
}

/** Two bits for each of the group's primes that divides the value. A root above the place may set them falsely. */
function dividing(group: u32, places: v128): v128 {
  const inverse = v128.load(group, INVERSE);
  const first = i16x8.mul(i16x8.sub(places, v128.load(group, FIRST_ROOT)), inverse);
  const second = i16x8.mul(i16x8.sub(places, v128.load(group, SECOND_ROOT)), inverse);
  return i16x8.le_u(i16x8.min_u(first, second), v128.load(group, LIMIT));
}

function smallLogs(place: u32): i32 {
  const places = i16x8.splat(<i16>place);
  let sums = i16x8.splat(0);
  for (let index: u32 = 0, group = groups; index < smallCount; index += 8, group += GROUP) {
    sums = i16x8.add(sums, v128.and(dividing(group, places), v128.load8x8_u(logs + index)));
  }
  const halves = i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
  return <i32>((halves * 0x0001000100010001) >>> 48);
}

function listMedium(start: u32, place: u32): u32 {
  const places = i16x8.splat(<i16>place);
  let end = start;
  for (let first: u32 = 0, count = mediumCount, group = groups; first < count; first += 8, group += GROUP) {
    for (let mask = i8x16.bitmask(dividing(group, places)) & 0x5555; mask; mask &= mask - 1) {
      const index = first + (ctz(mask) >> 1);
      const root = place % load<u32>(primes + 4 * index);
      const lane = laneOf(index);
      if (root === <u32>load<u16>(lane, FIRST_ROOT) || root === <u32>load<u16>(lane, SECOND_ROOT))
        end = push(end, index);
    }
  }
  return end;
}

function listLarge(start: u32, place: u32, hitsEnd: u32): u32 {
  const places = i16x8.splat(<i16>place);
  let end = start;
  for (let at = hits; at < hitsEnd; at += 64) {
    const low = v128.or(i16x8.eq(v128.load(at), places), i16x8.eq(v128.load(at, 16), places));
    const high = v128.or(i16x8.eq(v128.load(at, 32), places), i16x8.eq(v128.load(at, 48), places));
    if (!(i8x16.bitmask(v128.or(low, high)) & 0x1111)) continue;
    for (let hit = at; hit < min(at + 64, hitsEnd); hit += 4) {
      if (<u32>load<u16>(hit) === place) end = push(end, mediumCount + load<u16>(hit, 2));
    }
  }
  return end;
}
