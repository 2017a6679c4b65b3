import { type Arithmetic, checkSize, type Operation, tooManyBits } from "./arithmetic.js";
import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { MAX_BITS, MAX_NESTING } from "./limits.js";
import { quote, spotOf, type Token, type Tokens, unexpected } from "./tokens.js";

const MAX_DIGITS = Math.ceil(MAX_BITS * Math.log10(2));

export const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/**
 * The value of one expression.
 *
 *     shift   = sum | signed "<<" signed
 *     sum     = term { ("+" | "-") term }
 *     term    = signed { ("*" | "/") signed | bracket }
 *     signed  = { "+" | "-" } postfix [ "^" signed ]
 *     postfix = atom [ "!" | "#" ]
 *     atom    = number | bracket | "M" atom | "\frac" bracket bracket
 *     bracket = "(" shift ")"
 */
export function evaluate<Value>(tokens: Tokens, arithmetic: Arithmetic<Value>): Value {
  if (tokens.length === 0) throw new InputError("usage", "input-no-number");
  return new Parser(tokens, arithmetic).whole();
}

class Parser<Value> {
  private at = 0;
  private readonly depth = { brackets: 0, powers: 0 };

  constructor(
    private readonly tokens: Tokens,
    private readonly arithmetic: Arithmetic<Value>,
  ) {}

  whole(): Value {
    const value = this.shift();
    if (this.next) throw this.stray(this.next);
    return value;
  }

  private get next(): Token | undefined {
    return this.tokens[this.at];
  }

  private shift(): Value {
    const from = this.at;
    const first = this.signed();
    if (!this.take("<<")) {
      const value = this.sum(from, first);
      this.refuseBareShift("<<");
      return value;
    }
    const places = this.signed();
    this.refuseBareShift("+", "-", "*", "/", "<<");
    return this.apply("<<", first, places, from);
  }

  /** Python reads 1<<61-1 as 1<<60, and PARI as (1<<61)-1. */
  private refuseBareShift(...operators: string[]): void {
    if (this.next && operators.includes(this.next.text)) {
      throw new InputError("ambiguous-number", "input-shift-order", { spot: spotOf(this.next) });
    }
  }

  private sum(from: number, first: Value): Value {
    let value = this.term(from, first);
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) {
      value = this.apply(sign, value, this.term(this.at, this.signed()), from);
    }
    return value;
  }

  private term(from: number, first: Value): Value {
    let value = first;
    let operator: "*" | "/" | undefined;
    for (;;) {
      // 6/2(1+2) has two readings, so a product needs its sign after a division.
      operator = operator !== "/" && this.atUnsignedFactor() ? "*" : this.take("*", "/");
      if (!operator) return value;
      value = this.apply(operator, value, this.signed(), from);
    }
  }

  /** 2(3+4) and (3)(11) are products, but 101(2) may name a radix. */
  private atUnsignedFactor(): boolean {
    if (this.next?.text !== "(" || this.next.gap !== "none") return false;
    return this.tokens[this.at - 1]?.text === ")" || this.tokens[this.at + 2]?.text !== ")";
  }

  private signed(): Value {
    let negative = false;
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) negative = negative !== (sign === "-");
    const from = this.at;
    let value = this.postfix();
    if (this.take("^")) {
      const exponent = this.nested("powers", () => this.signed());
      value = this.apply("^", value, exponent, from);
    }
    return negative ? this.arithmetic.negate(value) : value;
  }

  private postfix(): Value {
    const from = this.at;
    const value = this.atom();
    const operator = this.take("!", "#");
    if (operator === "!" && this.next?.text === "!") {
      throw new InputError("ambiguous-number", "input-double-factorial", { spot: spotOf(this.next) });
    }
    return operator ? this.apply(operator, value, value, from) : value;
  }

  private atom(): Value {
    const from = this.at;
    const token = this.next;
    if (!token) throw new InputError("bad-number", "input-unfinished", { text: this.textFrom(0) });
    this.at++;
    if (token.kind === "number") return this.arithmetic.literal(readLiteral(token.text));
    if (token.kind === "prefix") {
      const operand = (): Value => (this.next?.kind === "prefix" ? this.fail(this.next) : this.atom());
      if (token.text.startsWith("\\")) return this.apply("/", operand(), operand(), from);
      const [one, two] = [this.arithmetic.literal(1n), this.arithmetic.literal(2n)];
      return this.apply("-", this.apply("^", two, operand(), from), one, from);
    }
    const closer = CLOSER_OF.get(token.text) ?? this.fail(token);
    const value = this.nested("brackets", () => this.shift());
    if (!this.next) throw new InputError("bad-number", "input-unclosed", { spot: spotOf(token) });
    if (this.next.text !== closer) throw this.stray(this.next);
    this.at++;
    return value;
  }

  private nested(kind: "brackets" | "powers", read: () => Value): Value {
    if (++this.depth[kind] > MAX_NESTING) throw new InputError("too-large", "input-too-deep", { limit: MAX_NESTING });
    const value = read();
    this.depth[kind]--;
    return value;
  }

  private take<Sign extends Operation>(...symbols: Sign[]): Sign | undefined {
    const symbol = symbols.find((candidate) => candidate === this.next?.text);
    if (symbol) this.at++;
    return symbol;
  }

  private apply(operation: Operation, a: Value, b: Value, from: number): Value {
    return this.arithmetic.apply(operation, a, b, () => this.textFrom(from));
  }

  private textFrom(from: number): string {
    return quote(this.tokens.slice(from, this.at));
  }

  private stray(token: Token): InputError {
    const startsValue = token.kind === "number" || token.text === "(";
    return startsValue ? new InputError("bad-number", "input-no-operator", { spot: spotOf(token) }) : unexpected(token);
  }

  private fail(token: Token): never {
    throw unexpected(token);
  }
}

/** The value of one number token: decimal, grouped, scientific, hex, octal or binary. */
function readLiteral(token: string): bigint {
  const plain = token.toLowerCase().replace(/n$/, "").replace("х", "x").replace("е", "e");
  const text = excerpt(token);
  if (/^0[xbo]/.test(plain)) return checkSize(readRadix(plain.replaceAll("_", ""), text), () => text);
  return checkSize(plain.includes("e") ? readScientific(plain, text) : readDecimal(plain, text), () => text);
}

function readRadix(plain: string, text: string): bigint {
  if (/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/.test(plain)) return BigInt(plain);
  throw new InputError("bad-number", "input-wrong-digit", { text });
}

function readDecimal(plain: string, text: string): bigint {
  if (/^\d+$/.test(plain)) return BigInt(plain);
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(plain)) {
    throw new InputError("ambiguous-number", "input-dot-or-group", { text, whole: plain.replace(".", "") });
  }
  if (/^[1-9]\d{0,2}([,._'])\d{3}(?:\1\d{3})*$/.test(plain)) return BigInt(plain.replace(/\D/g, ""));
  if (/^\d+\.0+$/.test(plain)) {
    const value = BigInt(plain.slice(0, plain.indexOf(".")));
    if (value > Number.MAX_SAFE_INTEGER) throw new InputError("ambiguous-number", "input-rounded", { text });
    return value;
  }
  if (/^\d+\.\d+$/.test(plain)) throw new InputError("bad-number", "input-not-integer", { text });
  throw new InputError("bad-number", /^\d+,\d+$/.test(plain) ? "input-decimal-comma" : "input-bad-groups", { text });
}

function readScientific(plain: string, text: string): bigint {
  const parts = /^(\d+)(?:([.,])(\d+))?e([+-]?)(\d+)$/.exec(plain);
  if (!parts) throw new InputError("bad-number", "input-bad-groups", { text });
  const [, whole = "", point, fraction = "", sign = "", power = ""] = parts;
  const exponent = Number(sign + power);
  if (looksRounded(fraction.length, exponent, sign === "+")) {
    throw new InputError("ambiguous-number", "input-rounded", { text });
  }
  // 1,000e3 is a thousand or a million, depending on the country.
  if (point === "," && fraction.length === 3) throw new InputError("bad-number", "input-bad-groups", { text });
  const mantissa = BigInt(whole + fraction);
  const zeros = exponent - fraction.length;
  if (mantissa === 0n) return 0n;
  if (zeros > MAX_DIGITS) throw tooManyBits(() => text);
  if (zeros >= 0) return mantissa * 10n ** BigInt(zeros);
  if (-zeros > plain.length || mantissa % 10n ** BigInt(-zeros) !== 0n) {
    throw new InputError("bad-number", "input-not-integer", { text });
  }
  return mantissa / 10n ** BigInt(-zeros);
}

/** Programs print a plus and many decimals; spreadsheets begin to round at 10¹¹, and doubles at about 10¹⁶. */
function looksRounded(decimals: number, exponent: number, hasPlus: boolean): boolean {
  if (decimals === 0 || (exponent <= decimals && exponent < 16)) return false;
  return [hasPlus, decimals >= 4, exponent >= 11].filter(Boolean).length >= 2;
}
