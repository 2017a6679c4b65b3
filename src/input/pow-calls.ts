interface Piece {
  readonly kind: string;
  readonly text: string;
}

/** Follows the brackets of a line as it is read, and writes each `pow(a, b)` as `((a)^(b))`. */
export class PowCalls {
  /** For each open bracket, where it and its commas stand, if it is a call's. */
  private readonly open: (number[] | undefined)[] = [];
  private readonly replaced = new Map<number, readonly string[]>();

  /** Whether a comma here parts two arguments, and so is no part of a number. */
  get isInside(): boolean {
    return this.open.at(-1) !== undefined;
  }

  /** Takes note of the last token. */
  follow(tokens: readonly Piece[]): void {
    const at = tokens.length - 1;
    const text = tokens[at]?.text;
    if (text === "(") this.open.push(tokens[at - 1]?.text.toLowerCase() === "pow" ? [at] : undefined);
    if (text === ",") this.open.at(-1)?.push(at);
    if (text !== ")") return;
    const [bracket, comma, third] = this.open.pop() ?? [];
    if (bracket === undefined || comma === undefined || third !== undefined) return;
    this.replaced.set(bracket - 1, ["("]);
    this.replaced.set(comma, [")", "^", "("]);
    this.replaced.set(at, [")", ")"]);
  }

  rewritten<Token extends Piece>(tokens: readonly Token[]): readonly Token[] {
    if (this.replaced.size === 0) return tokens;
    return tokens.flatMap(
      (token, at) => this.replaced.get(at)?.map((text): Token => ({ ...token, kind: "symbol", text })) ?? token,
    );
  }
}
