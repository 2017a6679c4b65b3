import { constants, createPrivateKey, createPublicKey, publicEncrypt } from "node:crypto";
import type { Run } from "../run.js";
import { checkSlice } from "../time-slice.js";
import { bitLength } from "./bits.js";
import { windowedPower } from "./windowed-power.js";

type Raise = (base: bigint, exponent: bigint) => bigint;

/** base^exponent modulo an odd n, for a base in 2…n−2 and a positive exponent, in one call that cannot be stopped. */
export type NativePower = (base: bigint, exponent: bigint, n: bigint) => bigint;

export interface NativeRoute {
  readonly power: NativePower;
  readonly maxExponent: bigint;
}

// OpenSSL's own limits. The longest call is a whole power at 10,000 bits, which takes about half a second.
const RSA_ANY_EXPONENT_BITS = 3_072;
const DH_MAX_BITS = 10_000;
const RSA_MAX_BITS = 16_384;
const RSA_SHORT_EXPONENT = (1n << 64n) - 1n;
const DH_EXPONENT = (1n << BigInt(DH_MAX_BITS)) - 1n;

const Tag = { integer: 0x02, octets: 0x04, oid: 0x06, sequence: 0x30 } as const;
const DH_KEY_AGREEMENT_OID = "2a864886f70d010301";

const trusted = new Map<NativePower, boolean>();

class Refused extends Error {}

// OpenSSL squares in 0.6 of the time when the modulus fills whole blocks, which pays for a quarter more length.
const BLOCK_BITS = 512;
const WORD_BITS = 64;
const MAX_STRETCH = 1.25;
// An exponent that is only this much too long is finished in BigInt.
const FEW_BITS = 16;
// Pieces this short and this many are cheaper to combine in BigInt than by one more call each.
const SHORT_PIECE_BITS = 64;
const MANY_PIECES = 128;
const WINDOW_BITS = 5;
// The share of the time that then goes on the squarings.
const SQUARING_SHARE = 0.6;
// A call cannot be stopped. It takes about 2 ms at 2,048 bits, and a quarter of a second at 10,000.
const NOTICEABLE_FROM = 1n << 2048n;
const BIT_STEPS_PER_MS = 4e9;

/** A power modulo an odd n through OpenSSL, for a reduced base. Undefined where OpenSSL will not do it. */
export function nativePower(base: bigint, exponent: bigint, n: bigint, run?: Run): bigint | undefined {
  const multiple = fillingBlocks(n);
  const value = powerModulo(base, exponent, multiple, run);
  return value === undefined ? undefined : value % n;
}

/** An odd multiple of n that is quicker to work with, or n. */
function fillingBlocks(n: bigint): bigint {
  const bits = bitLength(n);
  const filled = Math.ceil(bits / BLOCK_BITS) * BLOCK_BITS;
  const leavesBestRoute = bits <= DH_MAX_BITS && filled > DH_MAX_BITS;
  if (filled - bits < WORD_BITS || filled > MAX_STRETCH * bits || leavesBestRoute) return n;
  return (n << BigInt(filled - bits)) - n;
}

function powerModulo(base: bigint, exponent: bigint, n: bigint, run?: Run): bigint | undefined {
  const route = nativeRoute(n);
  if (!route) return undefined;
  const power: Raise = (a, e) => callOpenSsl(route.power, a, e, n);
  run?.checkTime();
  try {
    if (exponent <= route.maxExponent) return power(base, exponent);
    const width = bitLength(route.maxExponent) - 1;
    const excess = bitLength(exponent) - width;
    if (excess > FEW_BITS) return inPieces(power, base, splitExponent(exponent, width), n, run);
    let result = power(base, exponent >> BigInt(excess));
    for (const bit of exponent.toString(2).slice(width)) {
      result = (result * result) % n;
      if (bit === "1") result = (result * base) % n;
    }
    return result;
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

function callOpenSsl(power: NativePower, base: bigint, exponent: bigint, n: bigint): bigint {
  // These make no key that a library need accept.
  if (exponent === 0n) return 1n;
  if (base <= 1n) return base;
  if (base === n - 1n) return exponent % 2n === 0n ? 1n : base;
  if (n > NOTICEABLE_FROM) checkSlice((bitLength(n) ** 2 * bitLength(exponent)) / BIT_STEPS_PER_MS);
  try {
    return power(base, exponent, n);
  } catch (cause) {
    throw new Refused("OpenSSL refused the key", { cause });
  }
}

/** An exponent's digits in base 2^width, the lowest first. */
interface Pieces {
  readonly width: number;
  readonly digits: readonly bigint[];
}

function splitExponent(exponent: bigint, width: number): Pieces {
  const digits: bigint[] = [];
  for (let rest = exponent; rest > 0n; rest >>= BigInt(width)) digits.push(BigInt.asUintN(width, rest));
  return { width, digits };
}

/** The product of (base^(2^(width·i)))^digit(i). */
function inPieces(power: Raise, base: bigint, pieces: Pieces, n: bigint, run?: Run): bigint {
  const { width, digits } = pieces;
  const isShared = width < SHORT_PIECE_BITS && digits.length >= MANY_PIECES;
  const bases: bigint[] = [];
  let result = 1n;
  for (const [index, digit] of digits.entries()) {
    const current = index === 0 ? base : power(bases[index - 1] as bigint, 1n << BigInt(width));
    bases.push(current);
    run?.checkTime(isShared ? (SQUARING_SHARE * index) / digits.length : (index + 0.5) / digits.length);
    if (isShared) continue;
    result = (result * power(current, digit)) % n;
    run?.checkTime((index + 1) / digits.length);
  }
  return isShared ? productOfPowers(bases, pieces, n, run) : result;
}

/** Pippenger's method: in each window of the digits, the bases that need the same power are multiplied first. */
function productOfPowers(bases: readonly bigint[], { width, digits }: Pieces, n: bigint, run?: Run): bigint {
  const windows = Math.ceil(width / WINDOW_BITS);
  let result = 1n;
  for (let window = windows - 1; window >= 0; window--) {
    const buckets = Array<bigint>(1 << WINDOW_BITS).fill(1n);
    for (const [index, digit] of digits.entries()) {
      const value = Number(BigInt.asUintN(WINDOW_BITS, digit >> BigInt(window * WINDOW_BITS)));
      if (value > 0) buckets[value] = ((buckets[value] as bigint) * (bases[index] as bigint)) % n;
    }
    for (let bit = 0; bit < WINDOW_BITS; bit++) result = (result * result) % n;
    // Bucket v is in v of these running products.
    let running = 1n;
    for (const bucket of buckets.slice(1).reverse()) {
      running = (running * bucket) % n;
      result = (result * running) % n;
    }
    run?.checkTime(1 - ((1 - SQUARING_SHARE) * window) / windows);
  }
  return result;
}

/**
 * How `node:crypto` can raise to a power modulo an odd n. Neither way is a documented use, so
 * each must agree with BigInt once in this thread before it is offered.
 */
function nativeRoute(n: bigint): NativeRoute | undefined {
  const modulusBits = bitLength(n);
  if (modulusBits <= RSA_ANY_EXPONENT_BITS) return ifTrusted(rsaPower, n - 1n);
  if (modulusBits > RSA_MAX_BITS) return undefined;
  const whole = modulusBits <= DH_MAX_BITS ? ifTrusted(diffieHellmanPower, DH_EXPONENT) : undefined;
  return whole ?? ifTrusted(rsaPower, RSA_SHORT_EXPONENT);
}

function ifTrusted(power: NativePower, maxExponent: bigint): NativeRoute | undefined {
  if (!trusted.has(power)) trusted.set(power, agreesWithBigInt(power));
  return trusted.get(power) ? { power, maxExponent } : undefined;
}

function agreesWithBigInt(power: NativePower): boolean {
  const root = 3n ** 170n;
  const n = root * root;
  const samples = [
    [7n ** 190n, 5n ** 50n],
    [n - 2n, 1n << 63n],
    [2n, 1n],
    [root, 2n],
    [root + 1n, root],
  ] as const;
  try {
    return samples.every(([a, e]) => power(a, e, n) === windowedPower(a, e, (x) => x % n));
  } catch {
    return false;
  }
}

/** Unpadded encryption under the public key (n, exponent). */
function rsaPower(base: bigint, exponent: bigint, n: bigint): bigint {
  const modulus = bytesOf(n);
  const jwk = { kty: "RSA", n: modulus.toString("base64url"), e: bytesOf(exponent).toString("base64url") };
  const key = createPublicKey({ key: jwk, format: "jwk" });
  return integerOf(publicEncrypt({ key, padding: constants.RSA_NO_PADDING }, bytesOf(base, modulus.length)));
}

/** The public half of the private key `exponent` in the group (n, base). Importing it does not test n for primality. */
function diffieHellmanPower(base: bigint, exponent: bigint, n: bigint): bigint {
  const group = der(Tag.sequence, derInteger(n), derInteger(base));
  const algorithm = der(Tag.sequence, der(Tag.oid, Buffer.from(DH_KEY_AGREEMENT_OID, "hex")), group);
  const key = der(Tag.sequence, derInteger(0n), algorithm, der(Tag.octets, derInteger(exponent)));
  const publicKey = createPublicKey(createPrivateKey({ key, format: "der", type: "pkcs8" }));
  // SEQUENCE { algorithm, BIT STRING { a zero byte, INTEGER } }
  const fields = readDer(publicKey.export({ format: "der", type: "spki" })).content;
  const bitString = readDer(readDer(fields).rest).content;
  return integerOf(readDer(bitString.subarray(1)).content);
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const size = parts.reduce((total, part) => total + part.length, 0);
  const longSize = bytesOf(BigInt(size));
  const header = size < 0x80 ? [tag, size] : [tag, 0x80 + longSize.length, ...longSize];
  return Buffer.concat([Buffer.from(header), ...parts]);
}

function derInteger(value: bigint): Buffer {
  const bytes = bytesOf(value);
  // A leading 1 bit would make it negative.
  return der(Tag.integer, Buffer.alloc(bytes.readUInt8(0) >> 7), bytes);
}

function readDer(bytes: Buffer): { content: Buffer; rest: Buffer } {
  const first = bytes.readUInt8(1);
  const start = first < 0x80 ? 2 : 2 + first - 0x80;
  const end = start + (first < 0x80 ? first : bytes.readUIntBE(2, start - 2));
  return { content: bytes.subarray(start, end), rest: bytes.subarray(end) };
}

function bytesOf(value: bigint, length?: number): Buffer {
  const hex = value.toString(16);
  return Buffer.from(hex.padStart(2 * (length ?? Math.ceil(hex.length / 2)), "0"), "hex");
}

function integerOf(bytes: Buffer): bigint {
  return BigInt(`0x${bytes.toString("hex")}`);
}
