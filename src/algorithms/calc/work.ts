import { abs, mod } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse } from "../../engine/arithmetic/modular.js";
import { eulerPhi, QUICKLY_FACTORED_BELOW } from "../../engine/factoring/factorize.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { quantity, type Sheet } from "../../teaching/sheet.js";
import { modularPower } from "../powmod/work.js";
import { exactOf, type Tree } from "./tree.js";

export interface Calculation {
  readonly tree: Tree;
  readonly n?: bigint;
}

/** One line of the working. `mod` reduces a, and `phi` is φ(a). */
export interface CalcStep {
  readonly op: NonNullable<Tree["op"]> | "mod" | "phi";
  readonly a: bigint;
  readonly b: bigint;
  readonly value: bigint;
  readonly modulus?: bigint;
  /** Its φ is the period of a base that is no unit. */
  readonly isRepeating?: boolean;
}

const FACTORS_PER_CLOCK_CHECK = 4096n;

/** Works the expression from the inside out. `steps` collects its lines. */
export function workCalculation({ tree, n }: Calculation, sheet: Sheet, steps: CalcStep[] = []): bigint {
  const worker = new Evaluation(sheet, steps, n);
  const right = n === undefined ? worker.exact(tree) : worker.residue(tree, n, false);
  return sheet.answer({ right, modulus: n, letters: "x r" });
}

class Evaluation {
  constructor(
    readonly sheet: Sheet,
    readonly steps: CalcStep[],
    /** The problem's own modulus. */
    readonly n: bigint | undefined,
  ) {}

  /** A student's slip in a part is carried on only through sums and products, which cannot fail or grow far. */
  exact(tree: Tree): bigint {
    const { op, args } = tree;
    if (!op || op === "#") return exactOf(tree);
    const [a = 0n, b = 0n] = args.map((arg) => this.exact(arg));
    return this.#step({
      op,
      a,
      b,
      value: op === "+" ? a + b : op === "-" ? a - b : op === "*" ? a * b : exactOf(tree),
    });
  }

  /** With `isInteger`, the part must be a whole number, as an exponent must: a quotient is then no product by an inverse. */
  residue(tree: Tree, modulus: bigint, isInteger: boolean): bigint {
    const {
      op,
      args: [left = tree, right = tree],
    } = tree;
    if (!op || op === "#") return this.#reduced(exactOf(tree), modulus);
    if (op === "^") return this.#power(tree, left, right, modulus, isInteger);
    if (op === "/") return this.#quotient(tree, left, right, modulus, isInteger);
    if (op === "!") {
      const k = this.exact(left);
      if (k < 0n) exactOf(tree);
      const value = this.sheet.once(`${k}! ${modulus}`, () => factorial(k, modulus, this.sheet.run));
      return this.#step({ op, a: k, b: 0n, modulus, value });
    }
    const [a, b] = [this.residue(left, modulus, isInteger), this.residue(right, modulus, isInteger)];
    return this.#step({ op, a, b, modulus, value: mod(op === "+" ? a + b : op === "-" ? a - b : a * b, modulus) });
  }

  #reduced(a: bigint, modulus: bigint): bigint {
    return a >= 0n && a < modulus ? a : this.#step({ op: "mod", a, b: 0n, modulus, value: mod(a, modulus) });
  }

  #quotient(tree: Tree, top: Tree, bottom: Tree, modulus: bigint, isInteger: boolean): bigint {
    if (bottom.exact === undefined || (!isInteger && gcd(bottom.exact, modulus) === 1n && bottom.exact !== 0n)) {
      if (isInteger) exactOf(tree);
      const a = this.residue(top, modulus, false);
      const b = this.#raised(this.residue(bottom, modulus, false), -1n, modulus);
      return this.#step({ op: "*", a, b, modulus, value: (a * b) % modulus });
    }
    const b = this.exact(bottom) && bottom.exact;
    if (b === 0n) throw new InputError("bad-number", "calc-division-by-zero");
    // A multiple of b keeps its quotient's remainder when it is reduced modulo b times as much.
    const a = this.residue(top, modulus * abs(b), true);
    if (a % b !== 0n) throw isInteger ? (tree.refusal ?? new RangeError("no whole quotient")) : noInverse(b, modulus);
    return this.#reduced(this.#step({ op: "/", a, b, value: a / b }), modulus);
  }

  #power(tree: Tree, base: Tree, exponent: Tree, modulus: bigint, isInteger: boolean): bigint {
    const a = this.residue(base, modulus, isInteger);
    const isUnit = gcd(a, modulus, this.sheet.run) === 1n;
    if (exponent.exact === undefined) {
      if (!isLeast(exponent, 1n) && (isInteger || !isUnit || !isTooLarge(exponent))) exactOf(exponent);
      const phi = this.#phi(modulus, !isUnit);
      const rest = this.residue(exponent, phi, true);
      // Past a few steps the powers of any base repeat with the period φ, so a base that is no unit takes one period more.
      return this.#raised(a, isUnit ? rest : rest + phi, modulus);
    }
    const e = this.exact(exponent);
    if (e < 0n && isInteger) exactOf(tree);
    const isReduced = isUnit && e >= modulus && modulus > 2n && modulus < QUICKLY_FACTORED_BELOW;
    return this.#raised(a, isReduced ? this.#reduced(e, this.#phi(modulus)) : e, modulus);
  }

  #phi(a: bigint, isRepeating = false): bigint {
    return this.#step({
      op: "phi",
      isRepeating,
      a,
      b: 0n,
      value: this.sheet.once(`phi ${a}`, () => eulerPhi(a, this.sheet.run)),
    });
  }

  #raised(a: bigint, b: bigint, modulus: bigint): bigint {
    if (b < 0n && modInverse(a, modulus, this.sheet.run) === undefined) throw noInverse(a, modulus);
    const [input, step] = [{ a, e: b, n: modulus }, { op: "^", a, b, modulus } as const];
    if (modulus !== this.n)
      return this.#step({
        ...step,
        value: this.sheet.once(`^ ${a} ${b} ${modulus}`, () => modularPower.fast(input, this.sheet.run)),
      });
    const value = this.sheet.part(modularPower, input, () => ({ id: "power", modulus, is: [quantity("^", a, b)] }));
    this.steps.push({ ...step, value });
    return value;
  }

  #step(step: CalcStep): bigint {
    const { op, a, modulus } = step;
    this.sheet.row("step");
    const value = this.sheet.value({
      id: "step",
      right: step.value,
      modulus,
      is: op === "phi" ? [quantity("phi", a)] : undefined,
    });
    this.steps.push({ ...step, value });
    return value;
  }
}

function noInverse(a: bigint, n: bigint): InputError {
  return new InputError("bad-number", "inverse-none", { a, n, gcd: gcd(a, n) });
}

function isTooLarge({ refusal }: Tree): boolean {
  return refusal?.messageId === "input-too-many-bits";
}

/** Whether it is plainly an integer of at least this size. One that is too large to compute has to be so by its form. */
function isLeast(tree: Tree, least: bigint): boolean {
  const {
    op,
    exact,
    args: [a = tree, b = tree],
  } = tree;
  if (exact !== undefined) return exact >= least;
  if (!isTooLarge(tree)) return false;
  if (op === "-")
    return a.exact === undefined && isLeast(a, 1n) && b.exact !== undefined && b.exact < QUICKLY_FACTORED_BELOW;
  if (op === "!" || op === "#") return isLeast(a, 2n);
  return op !== "/" && isLeast(a, op === "^" ? 2n : 1n) && isLeast(b, 1n);
}

function factorial(k: bigint, modulus: bigint, run: Run): bigint {
  let product = k < modulus ? 1n % modulus : 0n;
  run.begin("steps", k);
  for (let factor = 2n; factor <= k && product !== 0n; factor++) {
    product = (product * factor) % modulus;
    if (factor % FACTORS_PER_CLOCK_CHECK === 0n) run.advance(factor);
  }
  run.end();
  return product;
}
