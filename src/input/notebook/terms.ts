import { type Expression, isOperation, type Label, operation, type Relation } from "./statement.js";

export interface Lexeme {
  readonly kind: "number" | "cut" | "garbled" | "raised" | "letter" | "word" | "sign";
  readonly text: string;
  readonly at: number;
  readonly isSpaced: boolean;
}

const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵈᵏˢʳᵉᵗᵐʲⁱᵖᵘ";
const ALPHABET = "a-zа-яёφα-ω";
const INDEX = String.raw`(?:_?\d+|[₀-₉₋]+|_\{-?\d+\}|\[-?\d+\])`;
const LEXEME = new RegExp(
  [
    String.raw`(?<cut>\d{4,}…\d{4,})`,
    String.raw`(?<number>0x[\da-f]+|0b[01]+|\d+(?:\.\d+)?(?![\d${ALPHABET}]*[oоlз]\d))`,
    String.raw`(?<garbled>\d[\d${ALPHABET}]+)`,
    `(?<raised>[${RAISED}]+)`,
    `(?<word>[${ALPHABET}]{2,}(?:['’][a-z]+|_[a-z]{2,})*)`,
    `(?<letter>[${ALPHABET}]${INDEX}?['′]?)`,
    String.raw`(?<sign>//|\S)`,
  ].join("|"),
  "giu",
);

// What a function may be called, and a word that names its value.
const SPELLINGS = {
  gcd: "gcd gcf hcf euclid нод",
  lcm: "lcm нок",
  phi: "φ phi totient eulerphi euler_phi фи",
  order: "ord order znorder n_order порядок",
  power: "pow powmod modpow powermod power_mod",
  symbol: "jacobi legendre kronecker jacobi_symbol legendre_symbol symbol символ якоби лежандра",
  inverse: "inv inverse modinv mod_inverse обратный обратное элемент",
  answer: "answer ans result res ответ результат итог",
  remainder: "remainder remainders rem остаток остатки ост",
  quotient: "quotient quotients частное частные",
  exponent: "exp exponent показатель степ",
  bit: "bit bits бит биты",
  square: "square квадрат",
  "√": "sqrt",
  "⌊": "floor",
  isqrt: "isqrt",
  ln: "ln",
  log: "log",
  mod: "mod остат",
};
const NAMES = new Map(Object.entries(SPELLINGS).flatMap(([name, all]) => all.split(" ").map((word) => [word, name])));
const LETTER_FUNCTIONS: Readonly<Record<string, string>> = { J: "symbol", L: "symbol", U: "U", V: "V", φ: "phi" };
// Cyrillic р and с may stand for the Latin letter that they look like or the one that they sound like.
const LOOK_ALIKES: Readonly<Record<string, string>> = { а: "a", е: "e", к: "k", у: "y", х: "x" };
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "⌊": "⌋", "⌈": "⌉" };
const COPULAS = /^(?:is|equals|рав(?:ен|на|но))$/i;
const MAX_DEPTH = 64;
// Deeper terms would overflow the stack of whatever walks them.
const MAX_OPERATORS = 500;

export function lex(text: string): Lexeme[] {
  return [...text.matchAll(LEXEME)].map(({ groups = {}, index, 0: whole }) => ({
    kind: Object.keys(groups).find((kind) => groups[kind] !== undefined) as Lexeme["kind"],
    text: whole,
    at: index,
    isSpaced: index === 0 || /\s/.test(text.charAt(index - 1)),
  }));
}

/** The label that a letter or a word stands for. */
export function labelOf({ kind, text }: Pick<Lexeme, "kind" | "text">): Label | undefined {
  const name = NAMES.get(text.toLowerCase());
  if (name && name !== "mod") return { kind: "label", name };
  if (kind !== "letter") return undefined;
  const [letter = ""] = text;
  const index = /-?\d+/.exec(text.normalize("NFKC").replace("−", "-"))?.[0];
  return { kind: "label", name: LOOK_ALIKES[letter] ?? letter, ...(index && { index: BigInt(index) }) };
}

/** Reads as much mathematics as stands at a place among lexemes. Where there is none, it stays put. */
export class TermReader {
  at = 0;
  /** Once set, nothing more is read. */
  isTooDeep = false;
  #depth = 0;
  #operators = 0;
  /** The function that the chain starts with. */
  #called: string | undefined;

  constructor(readonly lexemes: readonly Lexeme[]) {}

  /** Terms and the relations between them. */
  chain(): { terms: Expression[]; relations: Relation[] } | undefined {
    this.#operators = 0;
    this.#called = undefined;
    const first = this.#modular();
    if (!first) return undefined;
    this.#called = first.kind === "operation" ? first.op : undefined;
    const [terms, relations] = [[first], [] as Relation[]];
    for (;;) {
      const from = this.at;
      const relation = this.#relation(terms);
      this.#operators = 0;
      const term = relation && this.#modular();
      if (!relation || !term) {
        this.at = from;
        return { terms, relations };
      }
      terms.push(term);
      relations.push(relation);
    }
  }

  /** `mod 11` or `(mod 11)`. */
  modulus(): Expression | undefined {
    return this.#attempt(() => {
      const isBracketed = this.#take("(", "[");
      // `MOD(69169, 561)` is a call.
      if (!this.#take("mod", "Mod", "MOD", "%") || /^\([^)]*,/.test(this.#ahead(9))) return undefined;
      if (!isBracketed) return this.#sum(() => this.#power());
      const modulus = this.#sum();
      return this.#take(")", "]") ? modulus : undefined;
    });
  }

  #relation(terms: readonly Expression[]): Relation | undefined {
    const text = this.lexemes[this.at++]?.text ?? "";
    if (/^[=≡≠≢≈<>≤≥∣∤]$/.test(text)) return text as Relation;
    const [first, second] = terms;
    // "24 is 2 · 12" may as well start a sentence about 2 · 12.
    if (!second && first?.kind === "number") return text === "is" && /^\d+[·^]/.test(this.#ahead()) ? "→" : undefined;
    const isNamed = !second && /^(?:[-+]?\d|\S\S*\()/.test(this.#ahead());
    return isNamed && (COPULAS.test(text) || (first?.kind === "operation" && /^(?:gives|да[её]т)$/.test(text)))
      ? "="
      : undefined;
  }

  #modular(): Expression | undefined {
    let term = this.#sum();
    for (let modulus = term && this.modulus(); term && modulus; modulus = this.modulus()) {
      if (++this.#operators > MAX_OPERATORS) return undefined;
      term = this.#product(operation("mod", term, modulus));
    }
    return term;
  }

  #sum(operand = (): Expression | undefined => this.#product()): Expression | undefined {
    return this.#leftToRight(operand(), (left) => {
      const [sign, next] = [this.lexemes[this.at], this.lexemes[this.at + 1]];
      // `47 -1` is two values.
      const isSigned = sign?.text === "-" && sign.isSpaced && !next?.isSpaced && left.kind !== "operation";
      const op = isSigned ? undefined : this.#take("+", "-", "±");
      const right = op && operand();
      return right ? operation(op, left, right) : undefined;
    });
  }

  #product(first = this.#signed()): Expression | undefined {
    return this.#leftToRight(first, (left) => {
      const op = this.#take("·", "/", "//") ?? (this.#isJuxtaposed(left) ? "·" : undefined);
      const right = op && this.#signed();
      return right ? operation(op, left, right) : undefined;
    });
  }

  /** `2d`, `(2/7)(3/7)`, `2⁴35` and `2 ln n`, but not `263 166`. */
  #isJuxtaposed(left: Expression): boolean {
    const [next, after] = [this.lexemes[this.at], this.lexemes[this.at + 1]];
    if (!next || [next, after].some((lexeme) => /^mod$/i.test(lexeme?.text ?? ""))) return false;
    const isCall =
      (next.kind === "word" || next.text === "φ") &&
      after?.text === "(" &&
      (!next.isSpaced || this.#called !== undefined);
    if (
      /^(?:ln|log|√)$/.test(next.text) ||
      (isCall && (!next.isSpaced || NAMES.get(next.text.toLowerCase()) === this.#called))
    )
      return true;
    if (next.text === "(") return !next.isSpaced || (left.kind === "operation" && /^\( ?\S+ ?[/|]/.test(this.#ahead()));
    return !next.isSpaced && (next.kind === "letter" || (next.kind === "number" && left.kind === "operation"));
  }

  #signed(): Expression | undefined {
    return this.#attempt(() => {
      const sign = this.#take("-", "+", "±");
      if (!sign) return this.#power();
      const term = this.#signed();
      if (!term || sign === "+") return term;
      const zero: Expression = { kind: "number", value: 0n };
      return term.kind === "number" && sign === "-" ? { ...term, value: -term.value } : operation(sign, zero, term);
    });
  }

  #power(): Expression | undefined {
    const primary = this.#primary();
    const base = primary && !this.lexemes[this.at]?.isSpaced && this.#take("!") ? operation("!", primary) : primary;
    const exponent = base && this.#exponent();
    return base && exponent ? operation("^", base, exponent) : base;
  }

  #exponent(): Expression | undefined {
    return this.#attempt(() => {
      const next = this.lexemes[this.at++];
      if (next?.text === "^") return this.#signed();
      if (next?.kind !== "raised") return undefined;
      return new TermReader(lex(next.text.normalize("NFKC").replaceAll("−", "-"))).#sum();
    });
  }

  #primary(): Expression | undefined {
    return this.#attempt(() => {
      const next = this.lexemes[this.at];
      if (!next) return undefined;
      if (Object.hasOwn(CLOSERS, next.text)) return this.#bracket();
      this.at++;
      if (next.kind === "cut") return operation("cut");
      if (next.kind !== "number") return this.#named(next);
      const [whole = "", fraction = ""] = next.text.split(".");
      return { kind: "number", value: BigInt(whole + fraction), ...(fraction && { places: fraction.length }) };
    });
  }

  #named(lexeme: Lexeme): Expression | undefined {
    const label = labelOf(lexeme);
    const name =
      lexeme.text === "√" ? "√" : (LETTER_FUNCTIONS[label?.name ?? ""] ?? NAMES.get(lexeme.text.toLowerCase()));
    if (name === "√" || name === "ln") {
      const [exponent, argument] = [this.#exponent(), this.#primary()];
      return argument && (exponent ? operation("^", operation(name, argument), exponent) : operation(name, argument));
    }
    const lower = this.#attempt(() => this.#subscript());
    const isCall =
      this.lexemes[this.at]?.text === "(" && (name ? name !== "answer" : !this.lexemes[this.at]?.isSpaced && !label);
    const inside = isCall && lexeme.kind !== "sign" ? this.#attempt(() => this.#bracket()) : undefined;
    if (inside && (name !== "mod" || isOperation(inside, "list"))) {
      const args = isOperation(inside, "list")
        ? inside.args
        : name === "symbol" && isOperation(inside, "/")
          ? inside.args
          : [inside];
      return operation(name ?? lexeme.text, ...args, ...(lower ? [lower] : []));
    }
    const index: Expression | undefined = label?.index === undefined ? lower : { kind: "number", value: label.index };
    if ((name === "U" || name === "V") && index) return operation(name, index);
    if (!label && lexeme.kind === "word" && this.lexemes[this.at]?.text === "=")
      return { kind: "label", name: lexeme.text };
    return label && lower ? { kind: "label", name: `${label.name}_` } : label;
  }

  #subscript(): Expression | undefined {
    if (this.#take("_")) return this.#primary();
    let digits = "";
    while (/^[₀-₉]$/.test(this.lexemes[this.at]?.text ?? "")) digits += this.lexemes[this.at++]?.text;
    return digits ? { kind: "number", value: BigInt(digits.normalize("NFKC")) } : undefined;
  }

  #bracket(): Expression | undefined {
    const opener = this.lexemes[this.at++]?.text ?? "";
    const items = [this.#modular()];
    const isSymbol = this.#take("|", "∣");
    if (isSymbol) items.push(this.#modular());
    while (this.#take(",")) items.push(this.#modular());
    const [only] = items;
    if (!only || !items.every((item) => item !== undefined) || !this.#take(CLOSERS[opener] ?? "")) return undefined;
    if (items.length > 1) return operation(isSymbol ? "symbol" : "list", ...items);
    if (opener === "⌊" || opener === "⌈") return operation(opener, only);
    return only.kind === "operation" && opener !== "{" ? { ...only, isBracketed: true } : only;
  }

  #leftToRight(
    first: Expression | undefined,
    extend: (left: Expression) => Expression | undefined,
  ): Expression | undefined {
    for (let term = first; term; ) {
      const left = term;
      term = ++this.#operators > MAX_OPERATORS ? undefined : this.#attempt(() => extend(left));
      if (!term) return left;
    }
    return undefined;
  }

  #attempt(read: () => Expression | undefined): Expression | undefined {
    this.isTooDeep ||= this.#depth >= 3 * MAX_DEPTH;
    if (this.isTooDeep || this.#operators > MAX_OPERATORS) return undefined;
    const from = this.at;
    this.#depth++;
    const term = read();
    this.#depth--;
    if (!term) this.at = from;
    return term;
  }

  #take(...texts: string[]): string | undefined {
    const text = this.lexemes[this.at]?.text ?? "";
    if (!texts.includes(text)) return undefined;
    this.at++;
    return text;
  }

  #ahead(count = 5): string {
    return this.lexemes
      .slice(this.at, this.at + count)
      .map(({ text }) => text)
      .join("");
  }
}
