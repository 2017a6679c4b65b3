export const VECTOR: u32 = 16;
/** Terms are worked four at a time, so that three go on while one waits for a result. */
export const GROUP: u32 = 64;

export let r: u32 = 0;
/** The length of the transform for r terms. */
export let longest: u32 = 0;
export let limbs: u32 = 0;

// V8 would build a vector again in each turn of a loop, division and all, but it reads a global where it is told to.
export let radix = f64x2(0, 0);
export let perRadix = f64x2(0, 0);
export let oneHalf = f64x2(0, 0);
/** For the parts of a transform in three, the longest first: what takes the factor length/2 out of its results. */
export let longScale = f64x2(0, 0);
export let middleScale = f64x2(0, 0);
export let shortScale = f64x2(0, 0);

/**
 * 2 · limbs − 1 planes, the lowest limb first, each with a vector for each term. The polynomial is in the first `limbs`
 * of them, and its square takes them all. Each has a group to spare at its end.
 */
export let planes: u32 = 0;
/** From one plane to the next. */
export let stride: u32 = 0;
/** For each node of the transform, t, t² and t³ as pairs of doubles. */
export let twiddles: u32 = 0;
/** For each limb j, as vectors: limb j of n, then radix^j / n. */
export let modulus: u32 = 0;
/** For each limb j, as vectors: limb j of radix^(limbs + k) modulo n, for each k below `limbs`. */
export let residues: u32 = 0;
/** Room for a group for each limb. */
export let scratch: u32 = 0;

export function configure(
  ringDegree: u32,
  transformLength: u32,
  limbCount: u32,
  limbRadix: f64,
  planeStride: u32,
  planesAt: u32,
  twiddlesAt: u32,
  modulusAt: u32,
  residuesAt: u32,
  scratchAt: u32,
): void {
  r = ringDegree;
  longest = transformLength;
  limbs = limbCount;
  radix = f64x2.splat(limbRadix);
  perRadix = f64x2.splat(1 / limbRadix);
  oneHalf = f64x2.splat(0.5);
  longScale = f64x2.splat(3.5 / f64(transformLength));
  middleScale = f64x2.splat(7 / f64(transformLength));
  shortScale = f64x2.splat(14 / f64(transformLength));
  stride = planeStride;
  planes = planesAt;
  twiddles = twiddlesAt;
  modulus = modulusAt;
  residues = residuesAt;
  scratch = scratchAt;
}

/** Zeroes these terms in the first `count` planes. */
export function clearTerms(from: u32, to: u32, count: u32): void {
  for (let plane = planes; plane < planes + count * stride; plane += stride) {
    for (let at = plane + from * VECTOR; at < plane + to * VECTOR; at += VECTOR) v128.store(at, f64x2.splat(0));
  }
}
