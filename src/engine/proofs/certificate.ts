/** A number below this needs no block of its own: fixed bases settle it. */
export const SMALL_BELOW = 1n << 64n;

/** Blocks that together prove n prime. */
export interface Certificate {
  readonly n: bigint;
  /** MPU's blocks come in any order. The others form a chain, in which each proves the q of the one before. */
  readonly format: "mpu" | "pari" | "magma" | "primo3" | "primo4";
  readonly blocks: readonly ProofBlock[];
  /** The `Format` of a Primo file. Its format 2 has the steps of 3. */
  readonly version?: number;
  /** What a Primo file says of itself. */
  readonly claims?: Readonly<Partial<Record<HeaderClaim, bigint>>>;
}

export const HEADER_CLAIMS = ["TestCount", "BinarySize", "DecimalSize", "HexadecimalSize"] as const;
export type HeaderClaim = (typeof HEADER_CLAIMS)[number];

/** "n is prime if every q is". The fields are those of Math::Prime::Util (MPU), PARI/GP and Primo. */
export type ProofBlock =
  SmallBlock | OneFactorBlock | LucasBlock | Bls5Block | Bls15Block | CurveBlock | PariBlock | PrimoBlock;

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
export type PariBlock = BlockOf<"PARI", "t" | "s" | "a" | "x" | "y"> & { readonly derived?: PariDerived };

/** What `primecertexport` adds to a step. All of it follows from the rest. */
export type PariDerived = Readonly<Record<"d" | "m" | "q" | "a" | "b", bigint>>;

/** A group of s·r elements, with r the next prime. Format 3 states r, and format 4 leaves it to be worked out. */
export type PrimoBlock = (PrimoMinusBlock | PrimoPlusBlock | PrimoCurveBlock) & { readonly r?: bigint };
export type PrimoMinusBlock = BlockOf<"PrimoMinus", "s" | "b">;
export type PrimoPlusBlock = BlockOf<"PrimoPlus", "s" | "q">;

/** The curve is given by a and b or by its invariant j, and its order by w as n + 1 − w, or else by r. */
export type PrimoCurveBlock = (
  | BlockOf<"PrimoCurve", "s" | "a" | "b" | "t">
  | BlockOf<"PrimoCurve", "s" | "j" | "t">
) & { readonly w?: bigint };

export function isPrimoBlock(block: ProofBlock): block is PrimoBlock {
  return block.type.startsWith("Primo");
}

/** Where s does not divide the order, the block is broken and this has no meaning. */
export function nextPrimeOf(block: PrimoBlock): bigint {
  if (block.r !== undefined) return block.r;
  const trace = block.type === "PrimoCurve" ? (block.w ?? 0n) : block.type === "PrimoMinus" ? 2n : 0n;
  return block.s > 0n ? (block.n + 1n - trace) / block.s : 0n;
}

/** y² = x³ + ax + b. */
export function curveOfInvariant(j: bigint): { a: bigint; b: bigint } {
  return { a: 3n * j * (1728n - j), b: 2n * j * (1728n - j) ** 2n };
}

/** Primo gives no point. With l = t³ + at + b, the point (tl, l²) lies on the curve twisted by l. */
export function twistThrough(
  t: bigint,
  curve: { a: bigint; b: bigint },
  n: bigint,
): Record<"a" | "b" | "x" | "y", bigint> {
  const reduce = (value: bigint): bigint => (n > 0n ? value % n : 0n);
  const l = reduce(t * (t * t + curve.a) + curve.b);
  const y = reduce(l * l);
  return { a: reduce(curve.a * y), b: reduce(curve.b * y * l), x: reduce(t * l), y };
}

/** The numbers whose primality a block that holds relies on. A thread may ask this of one that is not yet checked. */
export function premisesOf(block: ProofBlock): readonly bigint[] {
  if (isPrimoBlock(block)) return [nextPrimeOf(block)];
  switch (block.type) {
    case "Small":
      return [];
    case "Lucas":
      return block.qs;
    case "BLS5":
      return block.factors.map(({ q }) => q);
    case "PARI":
      return [block.s > 0n ? (block.n + 1n - block.t) / block.s : 0n];
    default:
      return [block.q];
  }
}
