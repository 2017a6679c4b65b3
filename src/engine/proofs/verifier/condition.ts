export type Condition =
  | "small-size"
  | "small-prime"
  | "n-odd"
  | "n-coprime-to-6"
  | "q-odd"
  | "q-range"
  | "a-range"
  | "a-above-one"
  | "q-divides-n-minus-1"
  | "q-divides-n-plus-1"
  | "fermat"
  | "power-coprime"
  | "pocklington-size"
  | "bls3-size"
  | "bls3-half-power"
  | "bls3-cofactor-power"
  | "lucas-power"
  | "lucas-complete"
  | "bls5-coprime"
  | "bls5-size"
  | "bls5-square"
  | "bls15-size"
  | "bls15-symbol"
  | "bls15-cofactor-term"
  | "bls15-half-term"
  | "curve-smooth"
  | "point-on-curve"
  | "hasse"
  | "curve-q-size"
  | "q-below-n"
  | "q-proper"
  | "q-divides-m"
  | "s-divides-m"
  | "invertible"
  | "cofactor-point"
  | "order-point"
  | "chain-link"
  | "s-positive"
  | "s-even"
  | "s-divides-n-minus-1"
  | "s-divides-n-plus-1"
  | "product-n-minus-1"
  | "product-n-plus-1"
  | "j-range"
  | "coefficient-range"
  | "t-range"
  | "twist-coprime"
  | "derived-d"
  | "derived-m"
  | "derived-q"
  | "derived-curve";

/** A block's condition does not hold. */
export class Broken extends Error {
  override readonly name = "Broken";

  constructor(
    readonly condition: Condition,
    /** Which Q it fails for, in a block that has several. */
    readonly q?: bigint,
  ) {
    super(condition);
  }
}

export function need(holds: boolean, condition: Condition, q?: bigint): asserts holds {
  if (!holds) throw new Broken(condition, q);
}
