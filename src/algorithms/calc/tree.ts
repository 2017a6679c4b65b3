import { type Arithmetic, Calculator, type Operation } from "../../input/arithmetic.js";
import { evaluate } from "../../input/expression.js";
import { InputError } from "../../input/input-error.js";
import { normalize } from "../../input/normalize.js";
import { joinGroups, splitAt } from "../../input/number.js";
import { quote, type Tokens, tokenize } from "../../input/tokens.js";

/** An expression, with the exact value of each part that has one. */
export interface Tree {
  /** Absent for a number. */
  readonly op?: Exclude<Operation, "<<">;
  readonly args: readonly Tree[];
  readonly exact?: bigint;
  /** Why there is no exact value: it is too large, or no integer. Modulo n it may still have one. */
  readonly refusal?: InputError;
}

const MODULO = /^(?:mod|modulo|мод|модулю|%)$/i;
const MAX_OPERATIONS = 200;

export function leaf(exact: bigint): Tree {
  return { args: [], exact };
}

export function exactOf({ exact, refusal }: Tree): bigint {
  if (exact === undefined) throw refusal;
  return exact;
}

/** `<expression> [mod n]` */
export function readCalculation(text: string): { tree: Tree; n?: bigint } {
  const { expression, modulus } = splitModulus(tokenize(normalize(text).replace(/\s?[=≡]\s?\??$/, "")));
  const builder = new TreeBuilder();
  const tree = evaluate(joinGroups(expression), builder);
  const n = modulus && exactOf(evaluate(joinGroups(modulus), builder));
  if (n === undefined) exactOf(tree);
  else if (n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n });
  return { tree, n };
}

/** `a mod n`, `a (mod n)` and `(a mod n)`. */
function splitModulus(tokens: Tokens): { expression: Tokens; modulus?: Tokens } {
  const [at, second] = tokens.flatMap(({ text }, index) => (MODULO.test(text) ? [index] : []));
  if (at === undefined) return { expression: tokens };
  const before = tokens.slice(0, tokens[at - 1]?.text.toLowerCase() === "по" ? at - 1 : at);
  const depth =
    before.filter(({ text }) => /^[([{]$/.test(text)).length -
    before.filter(({ text }) => /^[)\]}]$/.test(text)).length;
  const modulus = tokens.slice(at + 1, depth > 0 ? -1 : undefined);
  const isInside =
    depth > 1 ||
    (depth === 1 &&
      (tokens.at(-1)?.text !== ")" ||
        modulus.some(({ text }) => text === ")") !== modulus.some(({ text }) => text === "(")));
  const opener =
    depth === 0 ? -1 : before.at(-1)?.text === "(" ? before.length - 1 : before[0]?.text === "(" ? 0 : undefined;
  if (second !== undefined || isInside || opener === undefined) throw new InputError("bad-number", "calc-one-modulus");
  const expression = before.filter((_, index) => index !== opener);
  // A program takes % before a sum, and a textbook takes mod after it.
  if (tokens[at]?.text === "%" && [expression, modulus].some((part) => splitAt(part, ["+", "-"]).length > 1))
    throw new InputError("ambiguous-number", "calc-percent-order", { text: quote(tokens) });
  return { expression, modulus };
}

class TreeBuilder implements Arithmetic<Tree> {
  readonly #calculator = new Calculator();
  #operations = 0;

  literal(value: bigint): Tree {
    return leaf(this.#calculator.literal(value));
  }

  negate(tree: Tree): Tree {
    return tree.op ? this.apply("*", leaf(-1n), tree, () => "") : leaf(-exactOf(tree));
  }

  apply(operation: Operation, a: Tree, b: Tree, text: () => string): Tree {
    if (++this.#operations > MAX_OPERATIONS)
      throw new InputError("too-large", "calc-too-long", { limit: MAX_OPERATIONS });
    if (operation === "<<") return this.apply("*", a, this.apply("^", leaf(2n), b, text), text);
    const node = { op: operation, args: operation === "!" || operation === "#" ? [a] : [a, b] };
    try {
      return { ...node, exact: this.#calculator.apply(operation, exactOf(a), exactOf(b), text) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...node, refusal: error };
    }
  }
}
