import { abs, bitLength, mod } from "../../engine/arithmetic/bits.js";
import { gcd, jacobi, modInverse, modPow } from "../../engine/arithmetic/modular.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { eulerPhi, multiplicativeOrder, QUICKLY_FACTORED_BELOW } from "../../engine/factoring/factorize.js";
import type { Run } from "../../engine/run.js";
import { type Compound, type Expression, isOperation, type Label } from "../../input/notebook/statement.js";
import { type Quantity, quantity } from "../sheet.js";

/** In lowest terms, with a positive `bottom`. */
export interface Ratio {
  readonly top: bigint;
  readonly bottom: bigint;
}

/** What gives a term its meaning. */
export interface Scope {
  readonly run: Run;
  /** The problem's own, which a term need not name. */
  readonly modulus?: bigint;
  /** Whether (a/n) is a Jacobi symbol, where n is odd. */
  readonly readsSymbols: boolean;
  /** The longest exact value to compute. */
  readonly maxBits?: number;
  letter(label: Label): bigint | undefined;
  /** For what cannot be computed here, but is in the right working. */
  lookUp(quantity: Quantity): bigint | undefined;
}

const MAX_EXACT_BITS = 2 ** 17;
const MAX_EXACT_FACTORIAL = 1_000n;
const MAX_REDUCED_FACTORIAL = 20_000n;

/** A term's exact value. Nothing, if it has none, is too large, or holds an unknown letter. */
export function exactValue(term: Expression, scope: Scope): Ratio | undefined {
  if (term.kind === "number") return ratio(term.value, 10n ** BigInt(term.places ?? 0));
  if (term.kind === "label") return ratio(scope.letter(term));
  const named = term.op === "^" || term.op === "mod" ? undefined : quantityOf(term, scope);
  if (named) return ratio(valueOfQuantity(named, scope));
  const [first, second, third] = term.args;
  if (!first) return undefined;
  if (term.op === "mod" && second) return remainder(first, second, scope);
  if (term.op === "power" && second && third)
    return remainder({ ...term, op: "^", args: [first, second] }, third, scope);
  if (term.op === "!") return ratio(factorial(first, scope));
  if (term.op === "lcm" && second && third)
    return exactValue({ ...term, args: [{ ...term, args: [first, second] }, ...term.args.slice(2)] }, scope);
  if (term.op === "inverse") return ratio(modularInverse(term, scope));
  if (term.op === "⌊" || term.op === "⌈" || term.op === "isqrt") return rounded(term, first, scope);
  const x = exactValue(first, scope);
  if (x && term.op === "√")
    return x.bottom === 1n && x.top >= 0n && integerRoot(x.top, 2) ** 2n === x.top
      ? ratio(integerRoot(x.top, 2))
      : undefined;
  const y =
    x && second && !third ? exactValue(second, term.op === "^" ? { ...scope, readsSymbols: false } : scope) : undefined;
  return x && y ? combine(term.op, x, y, scope.maxBits) : undefined;
}

export function integerValue(term: Expression | undefined, scope: Scope): bigint | undefined {
  const value = term && exactValue(term, scope);
  return value?.bottom === 1n ? value.top : undefined;
}

/** A term's remainder, found without its exact value where that would be huge. */
export function residueOf(term: Expression, modulus: bigint, scope: Scope): bigint | undefined {
  const [first, second] = term.kind === "operation" ? term.args : [];
  const op = term.kind === "operation" ? term.op : "";
  if (first && op === "!") return factorial(first, scope, modulus);
  if (first && second && (op === "^" || op === "+" || op === "-" || op === "·")) {
    const x = residueOf(first, modulus, scope);
    const y = op === "^" ? integerValue(second, { ...scope, readsSymbols: false }) : residueOf(second, modulus, scope);
    if (x !== undefined && y !== undefined) {
      if (op !== "^") return mod(op === "·" ? x * y : op === "+" ? x + y : x - y, modulus);
      const base = y < 0n ? modInverse(x, modulus, scope.run) : x;
      return base === undefined ? undefined : modPow(base, abs(y), modulus, scope.run);
    }
    if (op === "^") return undefined;
  }
  const value = exactValue(term, scope);
  const inverse = value && (value.bottom === 1n ? 1n : modInverse(value.bottom, modulus, scope.run));
  return value && inverse !== undefined ? mod(value.top * inverse, modulus) : undefined;
}

/** To the precision of a double, for roots and logarithms. */
export function roughValue(term: Expression, scope: Scope): number {
  const exact = exactValue(term, scope);
  if (exact || term.kind !== "operation") return exact ? Number(exact.top) / Number(exact.bottom) : Number.NaN;
  const [x = Number.NaN, y = Number.NaN] = term.args.map((arg) => roughValue(arg, scope));
  const values: Record<string, number> = {
    "+": x + y,
    "-": x - y,
    "·": x * y,
    "/": x / y,
    "^": x ** y,
    "√": Math.sqrt(x),
    ln: Math.log(x),
  };
  return values[term.op] ?? Number.NaN;
}

/** The modulus that a term names. An unknown letter there is the problem's. */
export function modulusOf(term: Expression, scope: Scope): bigint | undefined {
  const modulus = integerValue(term, scope) ?? (term.kind === "label" ? scope.modulus : undefined);
  return modulus !== undefined && modulus > 0n ? modulus : undefined;
}

/** The quantity that a term stands for, if it is one that a cell can hold. */
export function quantityOf(term: Expression, scope: Scope): Quantity | undefined {
  if (term.kind !== "operation") return undefined;
  const [first, second] = term.args;
  if (first && second && term.op === "mod" && modulusOf(second, scope) === scope.modulus)
    return quantityOf(first, scope);
  if (!/^(?:\^|\/|mod|power|inverse|symbol|gcd|list|phi|order|U|V)$/.test(term.op)) return undefined;
  if (term.op === "/" && !scope.readsSymbols) return undefined;
  const args = term.args.map((arg) => integerValue(arg, { ...scope, readsSymbols: false }));
  if (!args.every((arg) => arg !== undefined)) return undefined;
  const [a = 0n, b = scope.modulus ?? 0n] = args;
  switch (term.op) {
    case "/":
    case "symbol":
      return b > 0n && b % 2n === 1n && (term.op === "symbol" || term.isBracketed || a % b !== 0n)
        ? quantity("symbol", a, b)
        : undefined;
    case "power":
      return args[2] === scope.modulus && args.length === 3 ? quantity("^", a, b) : undefined;
    case "inverse":
      return b === scope.modulus ? quantity("^", a, -1n) : undefined;
    case "list":
      return args.length === 2 ? quantity("gcd", a, b) : undefined;
    case "order":
      return a === scope.modulus ? quantity("order", b, a) : quantity("order", a, b);
    default:
      return quantity(term.op as Quantity["op"], ...args);
  }
}

function valueOfQuantity(named: Quantity, scope: Scope): bigint | undefined {
  const { op, args } = named;
  const [a = 0n, b = 0n] = args;
  const { run, modulus } = scope;
  if (op === "symbol") return BigInt(jacobi(a, b, run));
  if (op === "gcd") return args.reduce((shared, arg) => gcd(shared, arg, run), 0n);
  if (op === "^")
    return modulus
      ? residueOf({ kind: "operation", op, args: args.map((value) => ({ kind: "number", value })) }, modulus, scope)
      : undefined;
  if (op === "phi" && args.length === 1 && a > 0n && a < QUICKLY_FACTORED_BELOW) return eulerPhi(a, run);
  if (op === "order" && b > 0n && b < QUICKLY_FACTORED_BELOW && gcd(a, b) === 1n) return multiplicativeOrder(a, b, run);
  return scope.lookUp(named);
}

function remainder(term: Expression, modulusTerm: Expression, scope: Scope): Ratio | undefined {
  const modulus = modulusOf(modulusTerm, scope);
  return modulus ? ratio(residueOf(term, modulus, scope)) : undefined;
}

function factorial(term: Expression, scope: Scope, modulus?: bigint): bigint | undefined {
  const last = integerValue(term, scope);
  if (last === undefined || last < 0n || last > (modulus ? MAX_REDUCED_FACTORIAL : MAX_EXACT_FACTORIAL))
    return undefined;
  scope.run.checkTime();
  let product = 1n;
  for (let k = 1n; k <= last; k++) product = modulus ? (product * k) % modulus : product * k;
  return modulus ? product % modulus : product;
}

function modularInverse({ args: [first, second] }: Compound, scope: Scope): bigint | undefined {
  const [a, modulus] = [integerValue(first, scope), second && modulusOf(second, scope)];
  return a !== undefined && modulus ? modInverse(a, modulus, scope.run) : undefined;
}

function rounded({ op }: Compound, inner: Expression, scope: Scope): Ratio | undefined {
  const plain = { ...scope, readsSymbols: false };
  const square =
    op === "isqrt"
      ? integerValue(inner, plain)
      : isOperation(inner, "√")
        ? integerValue(inner.args[0], plain)
        : undefined;
  if (square !== undefined && square >= 0n) {
    const root = integerRoot(square, 2);
    return ratio(op === "⌈" && root * root < square ? root + 1n : root);
  }
  const exact = exactValue(inner, plain);
  if (exact)
    return ratio(
      (exact.top + (op === "⌈" ? mod(-exact.top, exact.bottom) : -mod(exact.top, exact.bottom))) / exact.bottom,
    );
  const rough = Math[op === "⌈" ? "ceil" : "floor"](roughValue(inner, plain));
  return Number.isSafeInteger(rough) ? ratio(BigInt(rough)) : undefined;
}

function combine(op: string, x: Ratio, y: Ratio, maxBits = MAX_EXACT_BITS): Ratio | undefined {
  const size = (value: Ratio): number => bitLength(value.top) + bitLength(value.bottom) - 2;
  if (op === "^" || op === "power") {
    if (y.bottom !== 1n || (size(x) > 0 && (size(x) + 1) * Number(abs(y.top)) > maxBits)) return undefined;
    const exponent = size(x) > 0 || y.top === 0n ? abs(y.top) : 2n + (y.top & 1n);
    return y.top < 0n
      ? ratio(x.bottom ** exponent, x.top ** exponent)
      : { top: x.top ** exponent, bottom: x.bottom ** exponent };
  }
  if (size(x) + size(y) > 2 * maxBits) return undefined;
  const [left, right, bottom] = [x.top * y.bottom, y.top * x.bottom, x.bottom * y.bottom];
  if (op === "+" || op === "-") return ratio(op === "+" ? left + right : left - right, bottom);
  if (op === "·") return ratio(x.top * y.top, bottom);
  if (op === "/") return ratio(left, right);
  if (bottom !== 1n || right <= 0n) return undefined;
  if (op === "lcm") return ratio(abs(left * right), gcd(left, right));
  return op === "//" ? ratio((left - mod(left, right)) / right) : undefined;
}

function ratio(top: bigint | undefined, bottom = 1n): Ratio | undefined {
  if (top === undefined || bottom === 0n) return undefined;
  if (bottom === 1n) return { top, bottom };
  const shared = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return { top: top / shared, bottom: bottom / shared };
}
