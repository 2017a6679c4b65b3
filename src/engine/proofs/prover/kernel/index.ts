// AssemblyScript: trial division of c − t and c + t for many t, by eight primes at a time. Everything is an f64 that
// holds an integer, and arguments are byte addresses. A number is a row of limbs, the lowest first.
import { found } from "./host";

const BLOCK_BYTES: usize = 64;

/**
 * Calls `found` for each of the primes that divides c ± t. The first two rows are the low and high halves of c, and
 * each other row is a t. A row times half a prime must sum to less than 2⁵⁰. `powers` is room for a block a limb.
 */
export function sift(
  primes: usize,
  primesEnd: usize,
  rows: usize,
  offsets: i32,
  limbs: i32,
  radix: f64,
  powers: usize,
): void {
  const scale = f64x2.splat(radix);
  const one = f64x2.splat(1);
  for (let block = primes; block < primesEnd; block += BLOCK_BYTES) {
    // Four sums at a time, since each addition has to wait for the one before it.
    const p0 = v128.load(block);
    const p1 = v128.load(block, 16);
    const p2 = v128.load(block, 32);
    const p3 = v128.load(block, 48);
    const i0 = f64x2.div(one, p0);
    const i1 = f64x2.div(one, p1);
    const i2 = f64x2.div(one, p2);
    const i3 = f64x2.div(one, p3);
    store4(powers, one, one, one, one);
    store4(
      powers + BLOCK_BYTES,
      reduce(scale, p0, i0),
      reduce(scale, p1, i1),
      reduce(scale, p2, i2),
      reduce(scale, p3, i3),
    );
    // From two halves, so that no power has to wait for the one before it.
    for (let k: usize = 2; k <= <usize>limbs; k++) {
      const low = powers + (k >> 1) * BLOCK_BYTES;
      const high = powers + ((k + 1) >> 1) * BLOCK_BYTES;
      store4(
        powers + k * BLOCK_BYTES,
        reduce(f64x2.mul(v128.load(low), v128.load(high)), p0, i0),
        reduce(f64x2.mul(v128.load(low, 16), v128.load(high, 16)), p1, i1),
        reduce(f64x2.mul(v128.load(low, 32), v128.load(high, 32)), p2, i2),
        reduce(f64x2.mul(v128.load(low, 48), v128.load(high, 48)), p3, i3),
      );
    }
    const top = powers + <usize>limbs * BLOCK_BYTES;
    const centre = top + BLOCK_BYTES;
    for (let row = -2, limb = rows; row < offsets; row++) {
      let s0 = f64x2.splat(0);
      let s1 = s0;
      let s2 = s0;
      let s3 = s0;
      for (let at = powers; at < top; at += BLOCK_BYTES, limb += 8) {
        const value = v128.load64_splat(limb);
        s0 = f64x2.add(s0, f64x2.mul(value, v128.load(at)));
        s1 = f64x2.add(s1, f64x2.mul(value, v128.load(at, 16)));
        s2 = f64x2.add(s2, f64x2.mul(value, v128.load(at, 32)));
        s3 = f64x2.add(s3, f64x2.mul(value, v128.load(at, 48)));
      }
      s0 = reduce(s0, p0, i0);
      s1 = reduce(s1, p1, i1);
      s2 = reduce(s2, p2, i2);
      s3 = reduce(s3, p3, i3);
      if (row === -2) store4(centre, s0, s1, s2, s3);
      else if (row === -1) {
        store4(
          centre,
          f64x2.abs(reduce(f64x2.add(v128.load(centre), f64x2.mul(s0, v128.load(top))), p0, i0)),
          f64x2.abs(reduce(f64x2.add(v128.load(centre, 16), f64x2.mul(s1, v128.load(top, 16))), p1, i1)),
          f64x2.abs(reduce(f64x2.add(v128.load(centre, 32), f64x2.mul(s2, v128.load(top, 32))), p2, i2)),
          f64x2.abs(reduce(f64x2.add(v128.load(centre, 48), f64x2.mul(s3, v128.load(top, 48))), p3, i3)),
        );
      } else {
        const hits =
          matches(s0, centre) |
          (matches(s1, centre + 16) << 2) |
          (matches(s2, centre + 32) << 4) |
          (matches(s3, centre + 48) << 6);
        for (let rest = hits; rest !== 0; rest &= rest - 1) found(row, load<f64>(block + ((<usize>ctz(rest)) << 3)));
      }
    }
  }
}

/** The residue nearest to 0. Below 2⁵⁰ the quotient is too exact to round the wrong way. */
function reduce(value: v128, prime: v128, inverse: v128): v128 {
  return f64x2.sub(value, f64x2.mul(prime, f64x2.nearest(f64x2.mul(value, inverse))));
}

function matches(residues: v128, sizes: usize): i32 {
  return i64x2.bitmask(f64x2.eq(f64x2.abs(residues), v128.load(sizes)));
}

function store4(at: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(at, first);
  v128.store(at, second, 16);
  v128.store(at, third, 32);
  v128.store(at, fourth, 48);
}
