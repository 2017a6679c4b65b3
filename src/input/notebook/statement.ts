/** A number as it was typed. With `places`, it is a decimal fraction: `value` over 10 to that power. */
export interface Literal {
  readonly kind: "number";
  readonly value: bigint;
  readonly places?: number;
}

/** A letter such as `x₁`, or a word that names a value, such as `gcd`. */
export interface Label {
  readonly kind: "label";
  readonly name: string;
  readonly index?: bigint;
}

export interface Compound {
  readonly kind: "operation";
  /** An operator, a function's name, `list`, or `cut` for a number with its middle left out. */
  readonly op: string;
  readonly args: readonly Expression[];
  /** In brackets of its own, a quotient may be a Jacobi symbol. */
  readonly isBracketed?: boolean;
}

export type Expression = Literal | Label | Compound;

/** `→` joins an expression to what it gives, and promises less than `=`. */
export type Relation = "=" | "≡" | "≠" | "≢" | "≈" | "<" | ">" | "≤" | "≥" | "∣" | "∤" | "→";

export type Concluded =
  "prime" | "probable-prime" | "composite" | "witness" | "passes" | "square" | "non-square" | "coprime" | "none";

interface Written {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
  /** It stands in a rule, a question or words that were not understood, so it may not be the student's own belief. */
  readonly isTentative: boolean;
}

/** Terms with a relation between each two. */
export interface Claim extends Written {
  readonly kind: "claim";
  readonly terms: readonly Expression[];
  readonly relations: readonly Relation[];
  /** For a line that starts with `=`: the term that the whole chain began with. */
  readonly head?: Expression;
  /** For such a line: how it reads after each unfinished chain further up, if the lines between are side notes. */
  readonly otherReadings?: readonly Claim[];
}

/** A value with no expression that says where it comes from. */
export interface WrittenValue extends Written {
  readonly kind: "value";
  readonly value: bigint;
  readonly label?: Label;
  /** The label is a table's heading, or stands before a whole list, so it says less than `x = 5` does. */
  readonly isLabelShared?: boolean;
  /** `heading`: first in a list that has a name, and may go over the working again from its start. */
  readonly after?: "arrow" | "ellipsis" | "heading";
}

export interface Conclusion extends Written {
  readonly kind: "conclusion";
  readonly finding: Concluded;
  /** The number that it is said of, where one is named. */
  readonly about?: bigint;
  /** The test that it is said of, where one is named, as in "a Fermat liar". */
  readonly test?: "fermat" | "ss" | "mr";
  /** Set beside the test's result, as in "in fact it is composite". */
  readonly isAside: boolean;
}

export type Statement =
  | Claim
  | WrittenValue
  | Conclusion
  /** A number amid prose. */
  | (Written & { readonly kind: "mention"; readonly value: bigint })
  /** "Modulo 11:", which holds for what follows. */
  | (Written & { readonly kind: "modulus"; readonly modulus: Expression })
  | (Written & { readonly kind: "unread" });

export function operation(op: string, ...args: Expression[]): Compound {
  return { kind: "operation", op, args };
}

export function isOperation<Op extends string>(term: Expression | undefined, op: Op): term is Compound & { op: Op } {
  return term?.kind === "operation" && term.op === op;
}

/** The term and all that is inside it, in the order of writing. */
export function partsOf(term: Expression): Expression[] {
  return term.kind === "operation" ? [term, ...term.args.flatMap(partsOf)] : [term];
}

/** The value of a term that is only an integer, perhaps with its modulus after it. */
export function plainValue(term: Expression | undefined): bigint | undefined {
  const inner = isOperation(term, "mod") ? term.args[0] : term;
  return inner?.kind === "number" && !inner.places ? inner.value : undefined;
}
