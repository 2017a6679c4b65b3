// At each point of the transform, half the square of the limbs as a polynomial in the radix: the product of each two
// different limbs once, and half of each limb's square. `im` leads from a real part to its imaginary one.
import { limbs, oneHalf, stride, VECTOR } from "./state";

/** For an even count of points. */
export function squarePoints(first: u32, end: u32, im: u32): void {
  if (limbs === 5) squareFiveLimbs(first, end, im);
  else for (let at = first; at < end; at += 2 * VECTOR) squareTwoPoints(at, im);
}

/** Going from the top limb down, it overwrites none that it still needs. */
function squareTwoPoints(lowest: u32, im: u32): void {
  const next = stride;
  const half = oneHalf;
  const top = lowest + (limbs - 1) * next;
  for (let middle = top, at = top + (top - lowest); ; middle -= next, at -= 2 * next) {
    const aRe = v128.load(middle);
    const aIm = v128.load(middle + im);
    const bRe = v128.load(middle, VECTOR);
    const bIm = v128.load(middle + im, VECTOR);
    const below = middle - next;
    inline.always(
      addProducts(
        at,
        below,
        middle + next,
        min(middle - lowest, top - middle),
        next,
        im,
        halfSquareRe(aRe, aIm, half),
        f64x2.mul(aRe, aIm),
        halfSquareRe(bRe, bIm, half),
        f64x2.mul(bRe, bIm),
      ),
    );
    if (middle === lowest) return;
    const cRe = v128.load(below);
    const cIm = v128.load(below + im);
    const dRe = v128.load(below, VECTOR);
    const dIm = v128.load(below + im, VECTOR);
    inline.always(
      addProducts(
        at - next,
        below - next,
        middle + next,
        min(below - lowest, top - middle),
        next,
        im,
        productRe(aRe, aIm, cRe, cIm),
        productIm(aRe, aIm, cRe, cIm),
        productRe(bRe, bIm, dRe, dIm),
        productIm(bRe, bIm, dRe, dIm),
      ),
    );
  }
}

/** To the two points' sums so far, adds the products of the limbs from `left` down with those from `right` up. */
function addProducts(
  at: u32,
  left: u32,
  right: u32,
  span: u32,
  next: u32,
  im: u32,
  firstRe: v128,
  firstIm: v128,
  secondRe: v128,
  secondIm: v128,
): void {
  for (const end = right + span; right < end; left -= next, right += next) {
    const aRe = v128.load(left);
    const aIm = v128.load(left + im);
    const bRe = v128.load(right);
    const bIm = v128.load(right + im);
    firstRe = f64x2.add(firstRe, productRe(aRe, aIm, bRe, bIm));
    firstIm = f64x2.add(firstIm, productIm(aRe, aIm, bRe, bIm));
    const cRe = v128.load(left, VECTOR);
    const cIm = v128.load(left + im, VECTOR);
    const dRe = v128.load(right, VECTOR);
    const dIm = v128.load(right + im, VECTOR);
    secondRe = f64x2.add(secondRe, productRe(cRe, cIm, dRe, dIm));
    secondIm = f64x2.add(secondIm, productIm(cRe, cIm, dRe, dIm));
  }
  v128.store(at, firstRe);
  v128.store(at + im, firstIm);
  v128.store(at, secondRe, VECTOR);
  v128.store(at + im, secondIm, VECTOR);
}

/** Five limbs are the most that stay in the processor's registers, and with fewer a proof is short in any case. */
function squareFiveLimbs(first: u32, end: u32, im: u32): void {
  const next = stride;
  const half = oneHalf;
  for (let re = first; re < end; re += VECTOR) {
    const imag = re + im;
    const aRe = v128.load(re);
    const aIm = v128.load(imag);
    const bRe = v128.load(re + next);
    const bIm = v128.load(imag + next);
    const cRe = v128.load(re + 2 * next);
    const cIm = v128.load(imag + 2 * next);
    const dRe = v128.load(re + 3 * next);
    const dIm = v128.load(imag + 3 * next);
    const eRe = v128.load(re + 4 * next);
    const eIm = v128.load(imag + 4 * next);
    v128.store(re + 8 * next, halfSquareRe(eRe, eIm, half));
    v128.store(imag + 8 * next, f64x2.mul(eRe, eIm));
    v128.store(re + 7 * next, productRe(dRe, dIm, eRe, eIm));
    v128.store(imag + 7 * next, productIm(dRe, dIm, eRe, eIm));
    v128.store(re + 6 * next, f64x2.add(productRe(cRe, cIm, eRe, eIm), halfSquareRe(dRe, dIm, half)));
    v128.store(imag + 6 * next, f64x2.add(productIm(cRe, cIm, eRe, eIm), f64x2.mul(dRe, dIm)));
    v128.store(re + 5 * next, f64x2.add(productRe(bRe, bIm, eRe, eIm), productRe(cRe, cIm, dRe, dIm)));
    v128.store(imag + 5 * next, f64x2.add(productIm(bRe, bIm, eRe, eIm), productIm(cRe, cIm, dRe, dIm)));
    v128.store(
      re + 4 * next,
      f64x2.add(f64x2.add(productRe(aRe, aIm, eRe, eIm), productRe(bRe, bIm, dRe, dIm)), halfSquareRe(cRe, cIm, half)),
    );
    v128.store(
      imag + 4 * next,
      f64x2.add(f64x2.add(productIm(aRe, aIm, eRe, eIm), productIm(bRe, bIm, dRe, dIm)), f64x2.mul(cRe, cIm)),
    );
    v128.store(re + 3 * next, f64x2.add(productRe(aRe, aIm, dRe, dIm), productRe(bRe, bIm, cRe, cIm)));
    v128.store(imag + 3 * next, f64x2.add(productIm(aRe, aIm, dRe, dIm), productIm(bRe, bIm, cRe, cIm)));
    v128.store(re + 2 * next, f64x2.add(productRe(aRe, aIm, cRe, cIm), halfSquareRe(bRe, bIm, half)));
    v128.store(imag + 2 * next, f64x2.add(productIm(aRe, aIm, cRe, cIm), f64x2.mul(bRe, bIm)));
    v128.store(re + next, productRe(aRe, aIm, bRe, bIm));
    v128.store(imag + next, productIm(aRe, aIm, bRe, bIm));
    v128.store(re, halfSquareRe(aRe, aIm, half));
    v128.store(imag, f64x2.mul(aRe, aIm));
  }
}

function productRe(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f64x2.sub(f64x2.mul(aRe, bRe), f64x2.mul(aIm, bIm));
}

function productIm(aRe: v128, aIm: v128, bRe: v128, bIm: v128): v128 {
  return f64x2.add(f64x2.mul(aRe, bIm), f64x2.mul(aIm, bRe));
}

function halfSquareRe(re: v128, im: v128, half: v128): v128 {
  return f64x2.mul(f64x2.sub(f64x2.mul(re, re), f64x2.mul(im, im)), half);
}
