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

/** A block of this type, with n and these other numbers. */
type BlockOf<Type, Field extends string = never> = { readonly type: Type } & Readonly<Record<"n" | Field, bigint>>;

export type SmallBlock = BlockOf<"Small">;
export type OneFactorBlock = BlockOf<"Pocklington" | "BLS3", "q" | "a">;
export type LucasBlock = BlockOf<"Lucas", "a"> & { readonly qs: readonly bigint[] };
export type Bls15Block = BlockOf<"BLS15", "q" | "lp" | "lq">;

/** The factors are prime factors of n − 1, each with its base. The first is 2. */
export type Bls5Block = BlockOf<"BLS5"> & { readonly factors: readonly { readonly q: bigint; readonly a: bigint }[] };

/** The curve y² = x³ + ax + b has m points modulo n, and (x, y) is one of them. */
export type CurveBlock = BlockOf<"ECPP", "a" | "b" | "m" | "q" | "x" | "y">;

/** A curve with m = n + 1 − t = s·q points, whose b follows from the point. */
export type PariBlock = BlockOf<"PARI", "t" | "s" | "a" | "x" | "y">;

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
