/** A number below this needs no block of its own: fixed bases settle it. */
export const SMALL_BELOW = 1n << 64n;

/** Blocks that together prove n prime. */
export interface Certificate {
  readonly n: bigint;
  /** MPU's blocks come in any order. PARI's form a chain, in which each proves the q of the one before. */
  readonly format: "mpu" | "pari";
  readonly blocks: readonly ProofBlock[];
}

/** "n is prime if every q is". The fields are those of Math::Prime::Util (MPU) and of PARI/GP. */
export type ProofBlock = SmallBlock | OneFactorBlock | LucasBlock | Bls5Block | Bls15Block | CurveBlock | PariBlock;

export interface SmallBlock {
  readonly type: "Small";
  readonly n: bigint;
}

export interface OneFactorBlock {
  readonly type: "Pocklington" | "BLS3";
  readonly n: bigint;
  readonly q: bigint;
  readonly a: bigint;
}

export interface LucasBlock {
  readonly type: "Lucas";
  readonly n: bigint;
  readonly qs: readonly bigint[];
  readonly a: bigint;
}

export interface Bls5Block {
  readonly type: "BLS5";
  readonly n: bigint;
  /** Prime factors of n − 1, each with its base. The first is 2. */
  readonly factors: readonly { readonly q: bigint; readonly a: bigint }[];
}

export interface Bls15Block {
  readonly type: "BLS15";
  readonly n: bigint;
  readonly q: bigint;
  readonly lp: bigint;
  readonly lq: bigint;
}

/** The curve y² = x³ + ax + b has m points modulo n, and (x, y) is one of them. */
export interface CurveBlock {
  readonly type: "ECPP";
  readonly n: bigint;
  readonly a: bigint;
  readonly b: bigint;
  readonly m: bigint;
  readonly q: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

/** A curve with m = n + 1 − t = s·q points, whose b follows from the point. */
export interface PariBlock {
  readonly type: "PARI";
  readonly n: bigint;
  readonly t: bigint;
  readonly s: bigint;
  readonly a: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

/** The numbers whose primality a block that holds relies on. */
export function premisesOf(block: ProofBlock): readonly bigint[] {
  switch (block.type) {
    case "Small":
      return [];
    case "Lucas":
      return block.qs;
    case "BLS5":
      return block.factors.map(({ q }) => q);
    case "PARI":
      return [(block.n + 1n - block.t) / block.s];
    default:
      return [block.q];
  }
}
