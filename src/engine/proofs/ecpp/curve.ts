import { mod } from "../../arithmetic/bits.js";
import type { Run } from "../../run.js";
import type { CurveBlock } from "../certificate.js";
import { classPolynomialRoot } from "./class-polynomial.js";
import { jOfInvariant, usesGamma3 } from "./invariant.js";
import { associates, type CurveOrder } from "./orders.js";
import { NotAField, type PrimeField } from "./prime-field.js";

type CurvePoint = Pick<CurveBlock, "a" | "b" | "x" | "y">;

/** From a random number, a curve and a point on it. Nothing if that curve is a twist of the one wanted. */
type Draw = (random: bigint) => CurvePoint | undefined;

// At least one draw in six gives the right twist.
const MAX_DRAWS = 400;
// The cofactor sends one point in q to infinity. From here on that never happens.
const SAFE_Q = 1n << 128n;

/**
 * The curve that has m points, and a point on it whose order q divides. Residue symbols tell it from its twists, so
 * only the verifier has to multiply by q.
 */
export function buildCurve(order: CurveOrder, q: bigint, field: PrimeField, run: Run): CurveBlock {
  const { n } = field;
  const { m, discriminant } = order;
  const draw = discriminant.D >= -4 ? drawByUnit(order, field) : drawBySign(order, field, run);
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    run.checkTime();
    const found = draw(run.random.between(2n, n - 2n));
    if (found && (q >= SAFE_Q || !isMultipleZero(m / q, found, n))) return { type: "ECPP", n, ...found, m, q };
  }
  throw new NotAField();
}

/**
 * For D = −3 and −4, after Gauss: the trace of y² = x³ + b is that of the primary associate times the sextic symbol
 * of 4b, and the trace of y² = x³ + ax is that times the quartic symbol of −a.
 */
function drawByUnit(order: CurveOrder, field: PrimeField): Draw {
  const { n } = field;
  const isSextic = order.discriminant.D === -3;
  const primary = associates(order, order.discriminant.D).find(({ v }) => v % (isSextic ? 3n : 2n) === 0n);
  if (!primary) throw new NotAField();
  const isOne = isSextic ? mod(primary.u, 3n) === 2n : mod(primary.u / 2n + primary.v, 4n) === 1n;
  const trace = isOne ? primary.u : -primary.u;
  return (y) => {
    const c = (y * y - 1n) % n;
    const symbol = isSextic ? field.power(4n * c, n / 6n) : field.power(-c, n / 4n);
    if ((symbol * trace - order.u) % n !== 0n) return undefined;
    return isSextic ? { a: 0n, b: c, x: 1n, y } : { a: c, b: 0n, x: 1n, y };
  };
}

/** With c = x³ + 3kx + 2k, the twist of that curve by c has the point (cx, c²), which needs no square root. */
function drawBySign(order: CurveOrder, field: PrimeField, run: Run): Draw {
  const { n } = field;
  const root = classPolynomialRoot(order.discriminant, field, run);
  const j = jOfInvariant(root, order.discriminant.D, field);
  const k = mod(j * field.inverse(1728n - j), n);
  const wanted = field.symbol(3n * j) * symbolOfGamma3(root, order, field) * signOfFrobenius(order);
  return (x) => {
    const c = (x * (x * x + 3n * k) + 2n * k) % n;
    if (field.symbol(c) !== wanted) return undefined;
    const y = (c * c) % n;
    return { a: (3n * k * y) % n, b: (2n * k * c * y) % n, x: (c * x) % n, y };
  };
}

/** The Legendre symbol of γ₃, or what stands for it where γ₃ lies outside the field. */
function symbolOfGamma3(root: bigint, { discriminant, v }: CurveOrder, field: PrimeField): number {
  const { n } = field;
  const { D, factors } = discriminant;
  if (usesGamma3(D)) return field.symbol(root * field.rootOfProduct(factors));
  const quartic = field.power(root - 1728n, n / 4n);
  if (v % 2n === 0n) return quartic === 1n ? 1 : -1;
  // The symbol is ±i. Three imaginary roots multiply to −√D, so then i changes its sign along with v.
  const sign = factors.filter((factor) => factor < 0).length % 4 === 3 ? -1 : 1;
  return (quartic * field.rootOfProduct([-4])) % n === 2n ? sign : -sign;
}

/**
 * Frobenius multiplies a fourth root of the curve's Δ by a character of its residue x + yω modulo 4, where ω is
 * (1 + √D)/2 or √D/2, as in the method of Rubin and Silverberg.
 */
function signOfFrobenius({ discriminant: { D }, u, v }: CurveOrder): number {
  const x = Number(mod((D % 2 === 0 ? u : u - v) / 2n, 4n));
  const y = Number(mod(v, 4n));
  const signOf = (odd: number): number => 2 - (odd & 3);
  if (x % 2 === 0) return -signOf(y);
  if ((D & 7) === 0) return y % 2 === 0 ? signOf(x + y) : -signOf(y) * signOf(D >> 3);
  if ((D & 7) !== 5) return signOf(x);
  return y % 2 === 0 ? signOf(x + y) : signOf(x) * signOf(D >> 2);
}

/** Whether k·(x, y) is the point at infinity, by Montgomery's ladder on X/Z alone. */
function isMultipleZero(k: bigint, { a, b, x }: CurvePoint, n: bigint): boolean {
  type Ratio = readonly [bigint, bigint];
  const double = ([X, Z]: Ratio): Ratio => [
    ((X * X - a * Z * Z) ** 2n - 8n * b * X * Z ** 3n) % n,
    (4n * Z * (X ** 3n + (a * X + b * Z) * Z * Z)) % n,
  ];
  const add = ([X, Z]: Ratio, [U, W]: Ratio): Ratio => {
    const below = (X * W - U * Z) ** 2n;
    return [(2n * (X * W + U * Z) * (X * U + a * Z * W) + 4n * b * (Z * W) ** 2n - x * below) % n, below % n];
  };
  let [low, high]: [Ratio, Ratio] = [
    [1n, 0n],
    [x, 1n],
  ];
  for (const bit of k.toString(2)) {
    [low, high] = bit === "1" ? [add(low, high), double(high)] : [double(low), add(low, high)];
  }
  return low[1] === 0n;
}
